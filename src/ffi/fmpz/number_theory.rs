//! GCDs, roots, modular powers, factorials and primes.

use crate::ffi::prelude::*;
use crate::ring::Int;

export! {
    /// `f = g^exponent` modulo `m`. A negative exponent needs an invertible `g`.
    fn fmpz_powm(f: *mut fmpz, g: *const fmpz, exponent: *const fmpz, m: *const fmpz) {
        *f = (*g).pow_mod(&*exponent, &*m);
    }

    /// The integer part of the square root of `g`, which may not be negative.
    fn fmpz_sqrt(f: *mut fmpz, g: *const fmpz) {
        require(!(*g).is_negative(), "the operand is negative");
        *f = (*g).isqrt();
    }

    /// Whether `f` is a square.
    fn fmpz_is_square(f: *const fmpz) -> c_int { (*f).is_square().into() }

    /// The greatest common divisor, which is never negative.
    fn fmpz_gcd(f: *mut fmpz, g: *const fmpz, h: *const fmpz) { *f = (*g).gcd(&*h) }

    /// The least common multiple, which is never negative.
    fn fmpz_lcm(f: *mut fmpz, g: *const fmpz, h: *const fmpz) { *f = (*g).lcm(&*h) }

    /// The greatest common divisor `d`, and cofactors with `d = a f + b g`.
    fn fmpz_xgcd(d: *mut fmpz, a: *mut fmpz, b: *mut fmpz, f: *const fmpz, g: *const fmpz) {
        [*d, *a, *b] = (*f).extended_gcd_signed(&*g);
    }

    /// Sets `f` to the inverse of `g` in `0..|m|` and returns 1, or returns 0 if there is none.
    fn fmpz_invmod(f: *mut fmpz, g: *const fmpz, m: *const fmpz) -> c_int {
        (*g).inverse_mod(&*m).map(|inverse| *f = inverse).is_some().into()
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
