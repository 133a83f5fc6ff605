// The types of integers, and of polynomials and fractions over them.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_FMPZ_TYPES_H
#define CHERT_FLINT_FMPZ_TYPES_H

#include "fmpz_mpoly_factor.h"
#include "fmpz_mpoly_q.h"

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __cplusplus
}
#endif

#endif
