// The types of every family of multivariate polynomials, and of their contexts.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_MPOLY_TYPES_H
#define CHERT_FLINT_MPOLY_TYPES_H

#include "fmpq_types.h"
#include "fmpz_mod_types.h"
#include "fq_nmod_types.h"

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __cplusplus
}
#endif

#endif
