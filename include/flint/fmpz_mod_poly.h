// Dense univariate polynomials modulo an integer of any size.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_FMPZ_MOD_POLY_H
#define CHERT_FLINT_FMPZ_MOD_POLY_H

#include "fmpz_mod.h"

#ifdef __cplusplus
extern "C" {
#endif

// `length` residues, the constant first and the last not zero.
typedef struct {
  fmpz *coeffs;
  slong alloc;
  slong length;
} fmpz_mod_poly_struct;

typedef fmpz_mod_poly_struct fmpz_mod_poly_t[1];

// Initialises `f` to zero.
void fmpz_mod_poly_init(fmpz_mod_poly_struct *f, const fmpz_mod_ctx_struct *_ctx);

// Frees what `f` holds.
void fmpz_mod_poly_clear(fmpz_mod_poly_struct *f, const fmpz_mod_ctx_struct *_ctx);

// One more than the degree.
slong fmpz_mod_poly_length(const fmpz_mod_poly_struct *f, const fmpz_mod_ctx_struct *_ctx);

// The degree, or -1 for zero.
slong fmpz_mod_poly_degree(const fmpz_mod_poly_struct *f, const fmpz_mod_ctx_struct *_ctx);

// Sets `c` to the coefficient of `x^n`.
void fmpz_mod_poly_get_coeff_fmpz(fmpz *c, const fmpz_mod_poly_struct *f, slong n, const fmpz_mod_ctx_struct *_ctx);

// Sets the coefficient of `x^n` to the residue of `c`.
void fmpz_mod_poly_set_coeff_fmpz(fmpz_mod_poly_struct *f, slong n, const fmpz *c, const fmpz_mod_ctx_struct *ctx);

// Sets `r` to the resultant, which is zero if either polynomial is.
void fmpz_mod_poly_resultant(fmpz *r, const fmpz_mod_poly_struct *f, const fmpz_mod_poly_struct *g, const fmpz_mod_ctx_struct *ctx);

#ifdef __cplusplus
}
#endif

#endif
