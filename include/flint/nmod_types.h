// The types of polynomials modulo a word.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_NMOD_TYPES_H
#define CHERT_FLINT_NMOD_TYPES_H

#include "nmod_poly_factor.h"
#include "nmod_mpoly_factor.h"

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __cplusplus
}
#endif

#endif
