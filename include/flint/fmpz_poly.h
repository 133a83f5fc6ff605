// Dense univariate polynomials over the integers.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_FMPZ_POLY_H
#define CHERT_FLINT_FMPZ_POLY_H

#include "fmpz.h"
#include "fmpz_vec.h"
#include "nmod_poly.h"

#ifdef __cplusplus
extern "C" {
#endif

// `length` coefficients, the constant first and the last not zero.
typedef struct {
  fmpz *coeffs;
  slong alloc;
  slong length;
} fmpz_poly_struct;

typedef fmpz_poly_struct fmpz_poly_t[1];

#ifdef __cplusplus
}
#endif

#endif
