// Random words, and number theory on words.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_ULONG_EXTRAS_H
#define CHERT_FLINT_ULONG_EXTRAS_H

#include "flint.h"

#ifdef __cplusplus
extern "C" {
#endif

#define UWORD_MAX_PRIME 18446744073709551557UL

// The number of bits in `n`; none for zero.
flint_bitcnt_t FLINT_BIT_COUNT(ulong n);

// A uniform word of exactly `bits` bits. A count that is not from 0 to 64 stands for 64.
ulong n_randbits(flint_rand_struct *state, unsigned int bits);

// A uniform word below `limit`, or any word if that is zero.
ulong n_urandint(flint_rand_struct *state, ulong limit);

// The same, but often with long runs of zeros and ones.
ulong n_randtest_bits(flint_rand_struct *state, int bits);

// A random prime of exactly `bits` bits, from 2 to 64. It is always proved.
ulong n_randprime(flint_rand_struct *state, ulong bits, int _proved);

// A random prime of any length, often next to a power of two. It is always proved.
ulong n_randtest_prime(flint_rand_struct *state, int _proved);

// Whether `n` is prime.
int n_is_prime(ulong n);

// The least prime above `n`, which must fit a word. It is always proved.
ulong n_nextprime(ulong n, int _proved);

// The greatest common divisor.
ulong n_gcd(ulong a, ulong b);

// `base` to the power `exponent`, modulo 2^64.
ulong n_pow(ulong base, ulong exponent);

// The inverse of `a` modulo `n`, which must exist.
ulong n_invmod(ulong a, ulong n);

// The negative of a residue `a` modulo `n`.
ulong n_negmod(ulong a, ulong n);

CHERT_INLINE flint_bitcnt_t FLINT_BIT_COUNT(ulong n) { return n ? 64 - __builtin_clzl(n) : 0; }

#ifdef __cplusplus
}
#endif

#endif
