// The types of polynomials and fractions modulo an integer of any size.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_FMPZ_MOD_TYPES_H
#define CHERT_FLINT_FMPZ_MOD_TYPES_H

#include "fmpz_types.h"
#include "fmpz_mod_mpoly_factor.h"
#include "fmpz_mod_mpoly_q.h"

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __cplusplus
}
#endif

#endif
