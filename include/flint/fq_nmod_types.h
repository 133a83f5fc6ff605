// The types of finite fields, and of polynomials over them.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_FQ_NMOD_TYPES_H
#define CHERT_FLINT_FQ_NMOD_TYPES_H

#include "nmod_types.h"
#include "fq_nmod_mpoly_factor.h"

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __cplusplus
}
#endif

#endif
