// Factorization of univariate polynomials modulo a prime.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_NMOD_POLY_FACTOR_H
#define CHERT_FLINT_NMOD_POLY_FACTOR_H

#include "nmod_poly.h"

#ifdef __cplusplus
extern "C" {
#endif

// The product of each of the `num` monic polynomials `p[i]` to the power `exp[i]`.
typedef struct {
  nmod_poly_struct *p;
  slong *exp;
  slong num;
  slong alloc;
} nmod_poly_factor_struct;

typedef nmod_poly_factor_struct nmod_poly_factor_t[1];

// Initialises `result` to one.
void nmod_poly_factor_init(nmod_poly_factor_struct *result);

// Frees what `result` holds.
void nmod_poly_factor_clear(nmod_poly_factor_struct *result);

// Stores the irreducible factors of `f`, and returns its leading coefficient, or 0 for zero.
ulong nmod_poly_factor(nmod_poly_factor_struct *result, const nmod_poly_struct *f);

// The same factors, by the algorithm of Cantor and Zassenhaus.
void nmod_poly_factor_cantor_zassenhaus(nmod_poly_factor_struct *result, const nmod_poly_struct *f);

// The same factors, by Berlekamp's algorithm.
void nmod_poly_factor_berlekamp(nmod_poly_factor_struct *result, const nmod_poly_struct *f);

// The linear factors of `f`, which may not be zero. Their exponents are one, unless `with_multiplicity`.
void nmod_poly_roots(nmod_poly_factor_struct *result, const nmod_poly_struct *f, int with_multiplicity);

// Whether `f` is irreducible. As in FLINT, constants are, and linear polynomials whatever the modulus.
int nmod_poly_is_irreducible(const nmod_poly_struct *f);

#ifdef __cplusplus
}
#endif

#endif
