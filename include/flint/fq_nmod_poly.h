// Dense univariate polynomials over a finite field of word-sized characteristic.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_FQ_NMOD_POLY_H
#define CHERT_FLINT_FQ_NMOD_POLY_H

#include "fmpz.h"
#include "fq_nmod.h"

#ifdef __cplusplus
extern "C" {
#endif

// `length` coefficients, in a form that only the field can read.
typedef struct {
  fmpz *codes;
  slong alloc;
  slong length;
} fq_nmod_poly_struct;

typedef fq_nmod_poly_struct fq_nmod_poly_t[1];

// Initialises `f` to zero.
void fq_nmod_poly_init(fq_nmod_poly_struct *f, const fq_nmod_ctx_struct *_ctx);

// Frees what `f` holds.
void fq_nmod_poly_clear(fq_nmod_poly_struct *f, const fq_nmod_ctx_struct *_ctx);

// `f = 0`.
void fq_nmod_poly_zero(fq_nmod_poly_struct *f, const fq_nmod_ctx_struct *_ctx);

// Whether `f` is 0.
int fq_nmod_poly_is_zero(const fq_nmod_poly_struct *f, const fq_nmod_ctx_struct *_ctx);

// One more than the degree.
slong fq_nmod_poly_length(const fq_nmod_poly_struct *f, const fq_nmod_ctx_struct *_ctx);

// The degree, or -1 for zero.
slong fq_nmod_poly_degree(const fq_nmod_poly_struct *f, const fq_nmod_ctx_struct *_ctx);

// Sets `c` to the coefficient of `x^n`.
void fq_nmod_poly_get_coeff(fq_nmod_struct *c, const fq_nmod_poly_struct *f, slong n, const fq_nmod_ctx_struct *ctx);

// Sets the coefficient of `x^n`.
void fq_nmod_poly_set_coeff(fq_nmod_poly_struct *f, slong n, const fq_nmod_struct *c, const fq_nmod_ctx_struct *ctx);

// The same from an integer.
void fq_nmod_poly_set_coeff_fmpz(fq_nmod_poly_struct *f, slong n, const fmpz *c, const fq_nmod_ctx_struct *ctx);

// `c = f(point)`.
void fq_nmod_poly_evaluate_fq_nmod(fq_nmod_struct *c, const fq_nmod_poly_struct *f, const fq_nmod_struct *point, const fq_nmod_ctx_struct *ctx);

// A random polynomial of at most `len` coefficients.
void fq_nmod_poly_randtest(fq_nmod_poly_struct *f, flint_rand_struct *state, slong len, const fq_nmod_ctx_struct *ctx);

#ifdef __cplusplus
}
#endif

#endif
