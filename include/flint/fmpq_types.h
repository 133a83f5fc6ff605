// The types of rational numbers, and of polynomials over them.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_FMPQ_TYPES_H
#define CHERT_FLINT_FMPQ_TYPES_H

#include "fmpz_types.h"
#include "fmpq_mpoly_factor.h"

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __cplusplus
}
#endif

#endif
