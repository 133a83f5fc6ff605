// Dense univariate polynomials modulo a word.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_NMOD_POLY_H
#define CHERT_FLINT_NMOD_POLY_H

#include "nmod.h"

#ifdef __cplusplus
extern "C" {
#endif

// `length` residues, the constant first and the last not zero.
typedef struct {
  ulong *coeffs;
  slong alloc;
  slong length;
  nmod_t mod;
} nmod_poly_struct;

typedef nmod_poly_struct nmod_poly_t[1];

#ifdef __cplusplus
}
#endif

#endif
