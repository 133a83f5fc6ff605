//! Fractions. Operands must be canonical, and results are.

use gmp_mpfr_sys::gmp;

use super::prelude::*;
use crate::ring::{Int, Rational};

header!("flint/fmpq.h", includes "fmpz.h");

export! {
    /// Initialises `x` to zero.
    fn fmpq_init(x: *mut fmpq) { x.write(Rational::ZERO) }

    /// Frees what `x` holds.
    fn fmpq_clear(x: *mut fmpq) { *x = Rational::ZERO }

    /// `x = 0`.
    fn fmpq_zero(x: *mut fmpq) { *x = Rational::ZERO }

    /// `x = 1`.
    fn fmpq_one(x: *mut fmpq) { *x = Rational::ONE }

    /// `x = y`, canonical or not.
    fn fmpq_set(x: *mut fmpq, y: *const fmpq) { *x = (*y).clone() }

    /// `x = num / den`.
    fn fmpq_set_si(x: *mut fmpq, num: slong, den: ulong) { *x = Rational::new(&num.into(), &den.into()) }

    /// `x = num / den`.
    fn fmpq_set_ui(x: *mut fmpq, num: ulong, den: ulong) { *x = Rational::new(&num.into(), &den.into()) }

    /// `x = f`.
    fn fmpq_set_fmpz(x: *mut fmpq, f: *const fmpz) { *x = (*f).clone().into() }

    /// `x = num / den`.
    fn fmpq_set_fmpz_frac(x: *mut fmpq, num: *const fmpz, den: *const fmpz) { *x = Rational::new(&*num, &*den) }

    /// Reads `num` or `num/den` as it stands, without reducing it. Returns 0, or -1 with `x` zero.
    fn fmpq_set_str(x: *mut fmpq, text: *const c_char, base: c_int) -> c_int | -1 {
        *x = Rational::ZERO;
        let mut parts = bytes(text).splitn(2, |&byte| byte == b'/').map(|part| Int::parse(part, base));
        *x = Rational { num: parts.next().unwrap_or_default(), den: parts.next().unwrap_or(Int::ONE) };
        0
    }

    /// `x = y`.
    fn fmpq_set_mpq(x: *mut fmpq, y: mpq_srcptr) {
        *x = Rational { num: Int::from_mpz(&(*y).num), den: Int::from_mpz(&(*y).den) };
    }

    /// `y = x`.
    fn fmpq_get_mpq(y: mpq_ptr, x: *const fmpq) {
        gmp::mpz_set(&mut (*y).num, (*x).num.as_mpz().ptr());
        gmp::mpz_set(&mut (*y).den, (*x).den.as_mpz().ptr());
    }

    /// Writes `x` in a base from 2 to 62 into `buffer`, or into a new string if that is null.
    fn fmpq_get_str(buffer: *mut c_char, base: c_int, x: *const fmpq) -> *mut c_char {
        let mut text = Vec::new();
        (*x).write_digits(&mut text, super::fmpz::base(base));
        c_string_in(buffer, &text)
    }

    /// Writes `x` in decimal, and returns the number of bytes, or a negative number on failure.
    fn fmpq_fprint(file: *mut FILE, x: *const fmpq) -> c_int { write(file, (*x).to_string()) }

    /// The same on the standard output.
    fn fmpq_print(x: *const fmpq) -> c_int { write(stdout(), (*x).to_string()) }

    /// Brings `x` to lowest terms with a positive denominator.
    fn fmpq_canonicalise(x: *mut fmpq) { *x = Rational::new(&(*x).num, &(*x).den) }

    /// Whether `x` is in lowest terms with a positive denominator.
    fn fmpq_is_canonical(x: *const fmpq) -> c_int { (*x).is_canonical().into() }

    /// Exchanges `x` and `y`.
    fn fmpq_swap(x: *mut fmpq, y: *mut fmpq) { x.swap(y) }

    /// Whether `x` is 0.
    fn fmpq_is_zero(x: *const fmpq) -> c_int { (*x).is_zero().into() }

    /// Whether `x` is 1.
    fn fmpq_is_one(x: *const fmpq) -> c_int { (*x).is_one().into() }

    /// Whether `x = y`.
    fn fmpq_equal(x: *const fmpq, y: *const fmpq) -> c_int { (*x == *y).into() }

    /// The sign of `x - y`.
    fn fmpq_cmp(x: *const fmpq, y: *const fmpq) -> c_int { (*x).cmp(&*y) as c_int }

    /// The sign of `x`.
    fn fmpq_sgn(x: *const fmpq) -> c_int { (*x).num.signum() }

    /// `x = -y`.
    fn fmpq_neg(x: *mut fmpq, y: *const fmpq) { *x = -&*y }

    /// `x = |y|`.
    fn fmpq_abs(x: *mut fmpq, y: *const fmpq) { *x = (*y).abs() }

    /// `x = 1 / y`.
    fn fmpq_inv(x: *mut fmpq, y: *const fmpq) { *x = (*y).inverse() }

    /// `x = y + z`.
    fn fmpq_add(x: *mut fmpq, y: *const fmpq, z: *const fmpq) { *x = &*y + &*z }

    /// `x = y - z`.
    fn fmpq_sub(x: *mut fmpq, y: *const fmpq, z: *const fmpq) { *x = &*y - &*z }

    /// `x = y z`.
    fn fmpq_mul(x: *mut fmpq, y: *const fmpq, z: *const fmpq) { *x = &*y * &*z }

    /// `x = y / z`.
    fn fmpq_div(x: *mut fmpq, y: *const fmpq, z: *const fmpq) { *x = &*y / &*z }

    /// `x = y f`.
    fn fmpq_mul_fmpz(x: *mut fmpq, y: *const fmpq, f: *const fmpz) { *x = &*y * &(*f).clone().into() }

    /// `x = y / f`.
    fn fmpq_div_fmpz(x: *mut fmpq, y: *const fmpq, f: *const fmpz) { *x = &*y / &(*f).clone().into() }

    /// `x = y^exponent`, where `0^0 = 1`.
    fn fmpq_pow_si(x: *mut fmpq, y: *const fmpq, exponent: slong) { *x = (*y).pow(exponent) }

    /// The greatest fraction of which `y` and `z` are integer multiples, or zero if both are zero.
    fn fmpq_gcd(x: *mut fmpq, y: *const fmpq, z: *const fmpq) { *x = (*y).gcd(&*z) }

    /// The quotient of two random integers of exactly `bits` bits.
    fn fmpq_randbits(x: *mut fmpq, state: *mut flint_rand_struct, bits: flint_bitcnt_t) {
        let [num, den] = [bits, bits.max(1)].map(|bits| Int::random_of_bits((*state).rng(), bits));
        *x = Rational::new(&num.with_random_sign((*state).rng()), &den);
    }

    /// The quotient of two random integers of at most `bits` bits, often next to powers of two.
    fn fmpq_randtest(x: *mut fmpq, state: *mut flint_rand_struct, bits: flint_bitcnt_t) {
        *x = Rational::new(&Int::test_signed((*state).rng(), bits), &Int::test_nonzero((*state).rng(), bits));
    }

    /// The same, but not zero.
    fn fmpq_randtest_not_zero(x: *mut fmpq, state: *mut flint_rand_struct, bits: flint_bitcnt_t) {
        require(bits > 0, "only zero has no bits");
        *x = Rational::new(&Int::test_nonzero((*state).rng(), bits), &Int::test_nonzero((*state).rng(), bits));
    }
}
