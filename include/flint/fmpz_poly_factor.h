// Factorization of univariate polynomials over the integers.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_FMPZ_POLY_FACTOR_H
#define CHERT_FLINT_FMPZ_POLY_FACTOR_H

#include "fmpz_poly.h"

#ifdef __cplusplus
extern "C" {
#endif

// The constant `c` times each of the `num` polynomials `p[i]` to the power `exp[i]`.
typedef struct {
  fmpz c;
  fmpz_poly_struct *p;
  slong *exp;
  slong num;
  slong alloc;
} fmpz_poly_factor_struct;

typedef fmpz_poly_factor_struct fmpz_poly_factor_t[1];

// Initialises `result` to one.
void fmpz_poly_factor_init(fmpz_poly_factor_struct *result);

// Frees what `result` holds.
void fmpz_poly_factor_clear(fmpz_poly_factor_struct *result);

// The signed content of `f`, and its irreducible factors, with positive leading coefficients.
void fmpz_poly_factor(fmpz_poly_factor_struct *result, const fmpz_poly_struct *f);

// The signed content of `f`, and coprime squarefree factors, by increasing exponent.
void fmpz_poly_factor_squarefree(fmpz_poly_factor_struct *result, const fmpz_poly_struct *f);

#ifdef __cplusplus
}
#endif

#endif
