//! Random words, and number theory on words.

use super::prelude::*;
use crate::kernel::{primes, word};
use crate::runtime::{ErrorKind, raise};

header!("flint/ulong_extras.h", includes "flint.h");
verbatim!(before, "#define UWORD_MAX_PRIME 18446744073709551557UL");
verbatim!(
    after,
    "CHERT_INLINE flint_bitcnt_t FLINT_BIT_COUNT(ulong n) { return n ? 64 - __builtin_clzl(n) : 0; }"
);

/// A count that is not from 0 to 64 stands for 64.
fn word_bits(bits: impl TryInto<u32>) -> u32 {
    bits.try_into().unwrap_or(64).min(64)
}

export! {
    /// The number of bits in `n`; none for zero.
    #[allow(non_snake_case)]
    fn FLINT_BIT_COUNT(n: ulong) -> flint_bitcnt_t { word::bit_count(n).into() }

    /// A uniform word of exactly `bits` bits. A count that is not from 0 to 64 stands for 64.
    fn n_randbits(state: *mut flint_rand_struct, bits: std::ffi::c_uint) -> ulong {
        (*state).rng().word_of_bits(word_bits(bits))
    }

    /// A uniform word below `limit`, or any word if that is zero.
    fn n_urandint(state: *mut flint_rand_struct, limit: ulong) -> ulong { (*state).rng().uniform_below(limit) }

    /// The same, but often with long runs of zeros and ones.
    fn n_randtest_bits(state: *mut flint_rand_struct, bits: c_int) -> ulong {
        (*state).rng().test_word_of_bits(word_bits(bits))
    }

    /// A random prime of exactly `bits` bits, from 2 to 64. It is always proved.
    fn n_randprime(state: *mut flint_rand_struct, bits: ulong, _proved: c_int) -> ulong {
        require(bits >= 2, "a prime has at least two bits");
        require(bits <= 64, "a word has at most 64 bits");
        (*state).rng().prime_of_bits(word_bits(bits))
    }

    /// A random prime of any length, often next to a power of two. It is always proved.
    fn n_randtest_prime(state: *mut flint_rand_struct, _proved: c_int) -> ulong { (*state).rng().test_prime() }

    /// Whether `n` is prime.
    fn n_is_prime(n: ulong) -> c_int { primes::is_prime(n).into() }

    /// The least prime above `n`, which must fit a word. It is always proved.
    fn n_nextprime(n: ulong, _proved: c_int) -> ulong {
        primes::next_prime(n).unwrap_or_else(|| raise(ErrorKind::TooLarge, "no larger prime fits a word"))
    }

    /// The greatest common divisor.
    fn n_gcd(a: ulong, b: ulong) -> ulong { word::gcd(a, b) }

    /// `base` to the power `exponent`, modulo 2^64.
    fn n_pow(base: ulong, exponent: ulong) -> ulong {
        let high = base.wrapping_pow(1 << 16).wrapping_pow(1 << 16).wrapping_pow((exponent >> 32) as u32);
        high.wrapping_mul(base.wrapping_pow(exponent as u32))
    }

    /// The inverse of `a` modulo `n`, which must exist.
    fn n_invmod(a: ulong, n: ulong) -> ulong { super::nmod::inverse(a, n) }

    /// The negative of a residue `a` modulo `n`.
    fn n_negmod(a: ulong, n: ulong) -> ulong { if a == 0 { 0 } else { n.wrapping_sub(a) } }
}
