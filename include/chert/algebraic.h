// Factorization over the algebraic closure: see docs/absolute.md.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_CHERT_ALGEBRAIC_H
#define CHERT_CHERT_ALGEBRAIC_H

#include "chert.h"
#include "../flint/fmpz_mpoly_factor.h"

#ifdef __cplusplus
extern "C" {
#endif

// Sets `g` to an absolutely irreducible factor of `a`, over the least field that has one. In `g`,
// the variable `var` stands for a root of `minpoly`, whose degree is the number of such factors.
// Returns 0, with a message and the outputs unchanged, unless `a` is irreducible and free of `var`.
int fmpz_mpoly_factor_absolute(fmpz_mpoly_struct *g, fmpz_poly_struct *minpoly, const fmpz_mpoly_struct *a, slong var, const fmpz_mpoly_ctx_struct *ctx);

// Whether `a` is irreducible over the algebraic closure: 1 or 0, or else -1 on failure.
int fmpz_mpoly_is_absolutely_irreducible(const fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx);

#ifdef __cplusplus
}
#endif

#endif
