//! GCDs, roots, logarithms, congruences, factorials and primes.

use crate::ffi::prelude::*;
use crate::ring::Int;
use crate::runtime::{ErrorKind, raise};

/// The logarithm of the magnitude rounded down, and whether it is exact.
fn logarithm(f: &Int, base: ulong) -> (slong, bool) {
    require(!f.is_zero(), "the operand is zero");
    require(base >= 2 || f.is_unit(), "the base is below 2");
    let (exponent, power) = f.abs().floor_log(&base.max(2).into());
    (exponent as slong, power.cmp_abs(f).is_eq())
}

fn chinese_remainder(first: [&Int; 2], second: [&Int; 2], is_signed: c_int) -> Int {
    let residue = Int::chinese_remainder(first, second)
        .unwrap_or_else(|| raise(ErrorKind::NotInvertible, "the moduli are not coprime"));
    if is_signed != 0 { residue.symmetric_modulo(&(first[1] * second[1])) } else { residue }
}

export! {
    /// `f = g^exponent` modulo `m`. A negative exponent needs an invertible `g`.
    fn fmpz_powm(f: *mut fmpz, g: *const fmpz, exponent: *const fmpz, m: *const fmpz) {
        *f = (*g).pow_mod(&*exponent, &*m);
    }

    /// The same for a word.
    fn fmpz_powm_ui(f: *mut fmpz, g: *const fmpz, exponent: ulong, m: *const fmpz) {
        *f = (*g).pow_mod(&exponent.into(), &*m);
    }

    /// The integer part of the square root of `g`, which may not be negative.
    fn fmpz_sqrt(f: *mut fmpz, g: *const fmpz) {
        require(!(*g).is_negative(), "the operand is negative");
        *f = (*g).isqrt();
    }

    /// The same, with `r = g - f^2`.
    fn fmpz_sqrtrem(f: *mut fmpz, r: *mut fmpz, g: *const fmpz) {
        require(!(*g).is_negative(), "the operand is negative");
        let root = (*g).isqrt();
        (*r, *f) = (&*g - &(&root * &root), root);
    }

    /// Sets `f` to the root of `g` of a positive degree, rounded towards zero. Returns whether it is exact.
    fn fmpz_root(f: *mut fmpz, g: *const fmpz, degree: slong) -> c_int {
        require(degree > 0, "the degree is not positive");
        require(degree % 2 == 1 || !(*g).is_negative(), "the operand is negative");
        let is_exact;
        (*f, is_exact) = (*g).root(degree as u64);
        is_exact.into()
    }

    /// The logarithm of `|f| >= 1` to a `base >= 2`, rounded down.
    fn fmpz_flog_ui(f: *const fmpz, base: ulong) -> slong { logarithm(&*f, base).0 }

    /// The same, rounded up.
    fn fmpz_clog_ui(f: *const fmpz, base: ulong) -> slong {
        let (exponent, is_exact) = logarithm(&*f, base);
        exponent + slong::from(!is_exact)
    }

    /// Sets `f` to `g` divided by `factor >= 2` as often as that goes, and returns how often; 0 for zero.
    fn fmpz_remove(f: *mut fmpz, g: *const fmpz, factor: *const fmpz) -> slong {
        require(*factor > Int::ONE, "the factor is below 2");
        let multiplicity;
        (multiplicity, *f) = if (*g).is_zero() { (0, Int::ZERO) } else { (*g).remove(&*factor) };
        multiplicity as slong
    }

    /// Whether `f` is a square.
    fn fmpz_is_square(f: *const fmpz) -> c_int { (*f).is_square().into() }

    /// The greatest common divisor, which is never negative.
    fn fmpz_gcd(f: *mut fmpz, g: *const fmpz, h: *const fmpz) { *f = (*g).gcd(&*h) }

    /// The same with a word.
    fn fmpz_gcd_ui(f: *mut fmpz, g: *const fmpz, h: ulong) { *f = (*g).gcd(&h.into()) }

    /// The same of three integers.
    fn fmpz_gcd3(f: *mut fmpz, a: *const fmpz, b: *const fmpz, c: *const fmpz) { *f = (*a).gcd(&*b).gcd(&*c) }

    /// The least common multiple, which is never negative.
    fn fmpz_lcm(f: *mut fmpz, g: *const fmpz, h: *const fmpz) { *f = (*g).lcm(&*h) }

    /// The greatest common divisor `d`, and cofactors with `d = a f + b g`.
    fn fmpz_xgcd(d: *mut fmpz, a: *mut fmpz, b: *mut fmpz, f: *const fmpz, g: *const fmpz) {
        [*d, *a, *b] = (*f).extended_gcd_signed(&*g);
    }

    /// The greatest common divisor `d` of `0 <= f < g`, and a residue `a` with `a f = d` modulo `g`.
    fn fmpz_gcdinv(d: *mut fmpz, a: *mut fmpz, f: *const fmpz, g: *const fmpz) {
        let [gcd, cofactor, _] = (*f).extended_gcd(&*g);
        (*a, *d) = (if cofactor.is_negative() { cofactor + &(*g).abs() } else { cofactor }, gcd);
    }

    /// Sets `f` to the inverse of `g` in `0..|m|` and returns 1, or returns 0 if there is none.
    fn fmpz_invmod(f: *mut fmpz, g: *const fmpz, m: *const fmpz) -> c_int {
        (*g).inverse_mod(&*m).map(|inverse| *f = inverse).is_some().into()
    }

    /// Jacobi's symbol of `f` modulo an odd, positive `m`.
    fn fmpz_jacobi(f: *const fmpz, m: *const fmpz) -> c_int { (*f).jacobi(&*m) }

    /// The integer that is `a` modulo `m` and `b` modulo `n`, which are coprime. It lies in `0..m n`, or if
    /// `is_signed`, has `-m n < 2 f <= m n`.
    fn fmpz_CRT(f: *mut fmpz, a: *const fmpz, m: *const fmpz, b: *const fmpz, n: *const fmpz, is_signed: c_int) {
        *f = chinese_remainder([&*a, &*m], [&*b, &*n], is_signed);
    }

    /// The same with words.
    fn fmpz_CRT_ui(f: *mut fmpz, a: *const fmpz, m: *const fmpz, b: ulong, n: ulong, is_signed: c_int) {
        *f = chinese_remainder([&*a, &*m], [&b.into(), &n.into()], is_signed);
    }

    /// `f = n!`.
    fn fmpz_fac_ui(f: *mut fmpz, n: ulong) { *f = Int::factorial(n) }

    /// The number of ways to choose `k` of `n`.
    fn fmpz_bin_uiui(f: *mut fmpz, n: ulong, k: ulong) { *f = Int::binomial(n, k) }

    /// Whether `f` is prime. Beyond a word this rests on the Baillie-PSW test.
    fn fmpz_is_prime(f: *const fmpz) -> c_int { (*f).is_prime().into() }

    /// The same.
    fn fmpz_is_probabprime(f: *const fmpz) -> c_int { (*f).is_prime().into() }

    /// The least prime above `g`, by the same test.
    fn fmpz_nextprime(f: *mut fmpz, g: *const fmpz, _proved: c_int) { *f = (*g).next_prime() }

    /// A random prime of exactly `bits >= 2` bits, by the same test.
    fn fmpz_randprime(f: *mut fmpz, state: *mut flint_rand_struct, bits: flint_bitcnt_t, _proved: c_int) {
        require(bits >= 2, "a prime has at least two bits");
        *f = Int::random_prime((*state).rng(), bits);
    }
}
