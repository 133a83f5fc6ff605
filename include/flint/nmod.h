// Arithmetic modulo a word. Operands are residues, below the modulus, unless a function says otherwise.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_NMOD_H
#define CHERT_FLINT_NMOD_H

#include "flint.h"
#include "ulong_extras.h"

#ifdef __cplusplus
extern "C" {
#endif

// Prepares the nonzero modulus `n`.
void nmod_init(nmod_t *modulus, ulong n);

// `a + b`.
ulong nmod_add(ulong a, ulong b, nmod_t modulus);

// `a - b`.
ulong nmod_sub(ulong a, ulong b, nmod_t modulus);

// `-a`.
ulong nmod_neg(ulong a, nmod_t modulus);

// `a b`.
ulong nmod_mul(ulong a, ulong b, nmod_t modulus);

// `1 / a`, which must exist.
ulong nmod_inv(ulong a, nmod_t modulus);

// `a / b`, where `b` must have an inverse.
ulong nmod_div(ulong a, ulong b, nmod_t modulus);

// `a` to the power `exponent`.
ulong nmod_pow_ui(ulong a, ulong exponent, nmod_t modulus);

// The residue of any word.
ulong nmod_set_ui(ulong a, nmod_t modulus);

// The residue of any signed word.
ulong nmod_set_si(slong a, nmod_t modulus);

CHERT_INLINE ulong nmod_add(ulong a, ulong b, nmod_t m) { return a < m.n - b ? a + b : a - (m.n - b); }
CHERT_INLINE ulong nmod_sub(ulong a, ulong b, nmod_t m) { return a - b + (a < b ? m.n : 0); }
CHERT_INLINE ulong nmod_neg(ulong a, nmod_t m) { return a == 0 ? 0 : m.n - a; }

#ifdef __cplusplus
}
#endif

#endif
