//! Fractions. Operands must be canonical, and results are.

use super::prelude::*;
use crate::ring::{Int, Rational, Rationals, Ring};

header!("flint/fmpq.h", includes "fmpz.h");

fn whole(value: impl Into<Int>) -> Rational {
    value.into().into()
}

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
        (*x).den.store_in_mpz(&mut (*y).den);
        (*x).num.store_in_mpz(&mut (*y).num);
    }

    /// The value, rounded towards zero.
    fn fmpq_get_d(x: *const fmpq) -> f64 { (*x).to_f64() }

    /// Writes `x` in a base from 2 to 62 into `buffer`, or into a new string if that is null.
    fn fmpq_get_str(buffer: *mut c_char, base: c_int, x: *const fmpq) -> *mut c_char {
        c_string_in(buffer, &super::fmpz::digits(base, |text, base| (*x).write_digits(text, base)))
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

    /// Whether `x` is 1 or -1.
    fn fmpq_is_pm1(x: *const fmpq) -> c_int { ((*x).num.is_unit() && (*x).den.is_one()).into() }

    /// Whether `x = y`.
    fn fmpq_equal(x: *const fmpq, y: *const fmpq) -> c_int { (*x == *y).into() }

    /// Whether `x = f`.
    fn fmpq_equal_fmpz(x: *mut fmpq, f: *mut fmpz) -> c_int { ((*x).num == *f && (*x).den.is_one()).into() }

    /// Whether `x = f`.
    fn fmpq_equal_si(x: *mut fmpq, f: slong) -> c_int { (*x == whole(f)).into() }

    /// Whether `x = f`.
    fn fmpq_equal_ui(x: *mut fmpq, f: ulong) -> c_int { (*x == whole(f)).into() }

    /// The sign of `x - y`.
    fn fmpq_cmp(x: *const fmpq, y: *const fmpq) -> c_int { (*x).cmp(&*y) as c_int }

    /// The sign of `x - f`.
    fn fmpq_cmp_fmpz(x: *const fmpq, f: *const fmpz) -> c_int { (*x).cmp(&whole((*f).clone())) as c_int }

    /// The sign of `x - f`.
    fn fmpq_cmp_si(x: *const fmpq, f: slong) -> c_int { (*x).cmp(&whole(f)) as c_int }

    /// The sign of `x - f`.
    fn fmpq_cmp_ui(x: *const fmpq, f: ulong) -> c_int { (*x).cmp(&whole(f)) as c_int }

    /// The sign of `x`.
    fn fmpq_sgn(x: *const fmpq) -> c_int { (*x).num.signum() }

    /// The larger of the magnitudes of the numerator and the denominator.
    fn fmpq_height(height: *mut fmpz, x: *const fmpq) { *height = (*x).num.abs().max((*x).den.abs()) }

    /// The number of bits in that.
    fn fmpq_height_bits(x: *const fmpq) -> flint_bitcnt_t { (*x).num.bits().max((*x).den.bits()) }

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

    /// `x += y z`.
    fn fmpq_addmul(x: *mut fmpq, y: *const fmpq, z: *const fmpq) { *x = &*x + &(&*y * &*z) }

    /// `x -= y z`.
    fn fmpq_submul(x: *mut fmpq, y: *const fmpq, z: *const fmpq) { *x = &*x - &(&*y * &*z) }

    /// `x = y + f`.
    fn fmpq_add_fmpz(x: *mut fmpq, y: *const fmpq, f: *const fmpz) { *x = &*y + &whole((*f).clone()) }

    /// `x = y + f`.
    fn fmpq_add_si(x: *mut fmpq, y: *const fmpq, f: slong) { *x = &*y + &whole(f) }

    /// `x = y + f`.
    fn fmpq_add_ui(x: *mut fmpq, y: *const fmpq, f: ulong) { *x = &*y + &whole(f) }

    /// `x = y - f`.
    fn fmpq_sub_fmpz(x: *mut fmpq, y: *const fmpq, f: *const fmpz) { *x = &*y - &whole((*f).clone()) }

    /// `x = y - f`.
    fn fmpq_sub_si(x: *mut fmpq, y: *const fmpq, f: slong) { *x = &*y - &whole(f) }

    /// `x = y - f`.
    fn fmpq_sub_ui(x: *mut fmpq, y: *const fmpq, f: ulong) { *x = &*y - &whole(f) }

    /// `x = y f`.
    fn fmpq_mul_fmpz(x: *mut fmpq, y: *const fmpq, f: *const fmpz) { *x = &*y * &(*f).clone().into() }

    /// `x = y f`.
    fn fmpq_mul_si(x: *mut fmpq, y: *const fmpq, f: slong) { *x = (*y).mul_int(&f.into()) }

    /// `x = y f`.
    fn fmpq_mul_ui(x: *mut fmpq, y: *const fmpq, f: ulong) { *x = (*y).mul_int(&f.into()) }

    /// `x = y / f`.
    fn fmpq_div_fmpz(x: *mut fmpq, y: *const fmpq, f: *const fmpz) { *x = &*y / &(*f).clone().into() }

    /// `x = 2^bits y`.
    fn fmpq_mul_2exp(x: *mut fmpq, y: *const fmpq, bits: flint_bitcnt_t) { *x = (*y).mul_power_of_two(bits) }

    /// `x = y / 2^bits`.
    fn fmpq_div_2exp(x: *mut fmpq, y: *const fmpq, bits: flint_bitcnt_t) { *x = (*y).div_power_of_two(bits) }

    /// `x = y^exponent`, where `0^0 = 1`.
    fn fmpq_pow_si(x: *mut fmpq, y: *const fmpq, exponent: slong) { *x = (*y).pow(exponent) }

    /// The same for any exponent. Returns 1, or 0 if the power is too large.
    fn fmpq_pow_fmpz(x: *mut fmpq, y: *const fmpq, exponent: *const fmpz) -> c_int | 0 {
        let base = if (*exponent).is_negative() { (*y).inverse() } else { (*y).clone() };
        *x = Rationals.pow_int(&base, &(*exponent).abs());
        1
    }

    /// The greatest fraction of which `y` and `z` are integer multiples, or zero if both are zero.
    fn fmpq_gcd(x: *mut fmpq, y: *const fmpq, z: *const fmpq) { *x = (*y).gcd(&*z) }

    /// The same for `p / q` and `r / s`, which need not be canonical, as `num / den` with the sign of `q s`.
    fn _fmpq_gcd(num: *mut fmpz, den: *mut fmpz, p: *const fmpz, q: *const fmpz, r: *const fmpz, s: *const fmpz) {
        let gcd = Rational::new(&*p, &*q).gcd(&Rational::new(&*r, &*s));
        Rational { num: *num, den: *den } = if (*q).signum() == (*s).signum() { gcd } else { -&gcd };
    }

    /// Sets `f` to the residue of `x` in `0..m` and returns 1, or returns 0 if it has none.
    fn fmpq_mod_fmpz(f: *mut fmpz, x: *const fmpq, m: *const fmpz) -> c_int {
        (*x).num.div_mod(&(*x).den, &*m).map(|residue| *f = residue).is_some().into()
    }

    /// Sets `x` to the fraction whose residue modulo `m` is `f`, with its parts within the bounds, and returns 1.
    /// Returns 0 if there is none. Twice the product of the bounds must be below `m`.
    fn fmpq_reconstruct_fmpz_2(
        x: *mut fmpq, f: *const fmpz, m: *const fmpz, num_bound: *const fmpz, den_bound: *const fmpz,
    ) -> c_int {
        require((*m).signum() > 0, "the modulus is not positive");
        Rational::reconstruct(&*f, &*m, &*num_bound, &*den_bound).map(|found| *x = found).is_some().into()
    }

    /// The same, where both bounds are the square root of `(m - 1) / 2`.
    fn fmpq_reconstruct_fmpz(x: *mut fmpq, f: *const fmpz, m: *const fmpz) -> c_int {
        require((*m).signum() > 0, "the modulus is not positive");
        Rational::reconstruct_balanced(&*f, &*m).map(|found| *x = found).is_some().into()
    }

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
