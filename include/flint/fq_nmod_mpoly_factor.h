// Factorization of multivariate polynomials over a finite field of word-sized characteristic.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_FQ_NMOD_MPOLY_FACTOR_H
#define CHERT_FLINT_FQ_NMOD_MPOLY_FACTOR_H

#include "fq_nmod_mpoly.h"

#ifdef __cplusplus
extern "C" {
#endif

// `constant` times `num` bases `poly`, each to its power in `exp`.
typedef struct {
  fq_nmod_t constant;
  fq_nmod_mpoly_struct *poly;
  slong alloc;
  slong num;
  fmpz *exp;
  slong exp_alloc;
} fq_nmod_mpoly_factor_struct;

typedef fq_nmod_mpoly_factor_struct fq_nmod_mpoly_factor_t[1];

// Frees `f`.
void fq_nmod_mpoly_factor_clear(fq_nmod_mpoly_factor_struct *f, const fq_nmod_mpoly_ctx_struct *_ctx);

// Makes room for `len` bases and their exponents, which a caller may then fill.
void fq_nmod_mpoly_factor_fit_length(fq_nmod_mpoly_factor_struct *f, slong len, const fq_nmod_mpoly_ctx_struct *_ctx);

// The number of bases.
slong fq_nmod_mpoly_factor_length(const fq_nmod_mpoly_factor_struct *f, const fq_nmod_mpoly_ctx_struct *_ctx);

// Sets `b` to the base of index `i`.
void fq_nmod_mpoly_factor_get_base(fq_nmod_mpoly_struct *b, const fq_nmod_mpoly_factor_struct *f, slong i, const fq_nmod_mpoly_ctx_struct *_ctx);

// Exchanges `b` with the base of index `i`.
void fq_nmod_mpoly_factor_swap_base(fq_nmod_mpoly_struct *b, const fq_nmod_mpoly_factor_struct *f, slong i, const fq_nmod_mpoly_ctx_struct *_ctx);

// The exponent of the base of index `i`, which must fit.
slong fq_nmod_mpoly_factor_get_exp_si(fq_nmod_mpoly_factor_struct *f, slong i, const fq_nmod_mpoly_ctx_struct *_ctx);

// The constant factor.
// It is stored in `c`.
void fq_nmod_mpoly_factor_get_constant_fq_nmod(fq_nmod_struct *c, const fq_nmod_mpoly_factor_struct *f, const fq_nmod_mpoly_ctx_struct *ctx);

// Initialises `f` as one.
void fq_nmod_mpoly_factor_init(fq_nmod_mpoly_factor_struct *f, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `f` to the factorization of `a` into irreducible bases. Returns 0 on failure.
int fq_nmod_mpoly_factor(fq_nmod_mpoly_factor_struct *f, const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx);

// The same into squarefree bases that are coprime.
int fq_nmod_mpoly_factor_squarefree(fq_nmod_mpoly_factor_struct *f, const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx);

// Sorts the powers by exponent, and then by base.
void fq_nmod_mpoly_factor_sort(fq_nmod_mpoly_factor_struct *f, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `a` to the product. Returns 0 if that is too large to compute, or an exponent is negative.
int fq_nmod_mpoly_factor_expand(fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_factor_struct *f, const fq_nmod_mpoly_ctx_struct *ctx);

// Exchanges `f` and `g`.
void fq_nmod_mpoly_factor_swap(fq_nmod_mpoly_factor_struct *f, fq_nmod_mpoly_factor_struct *g, const fq_nmod_mpoly_ctx_struct *_ctx);

// Sets `f` to `g`.
void fq_nmod_mpoly_factor_set(fq_nmod_mpoly_factor_struct *f, const fq_nmod_mpoly_factor_struct *g, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `f` to one.
void fq_nmod_mpoly_factor_one(fq_nmod_mpoly_factor_struct *f, const fq_nmod_mpoly_ctx_struct *ctx);

// Compares by constant, by length, and then power by power: -1, 0 or 1.
int fq_nmod_mpoly_factor_cmp(const fq_nmod_mpoly_factor_struct *f, const fq_nmod_mpoly_factor_struct *g, const fq_nmod_mpoly_ctx_struct *ctx);

// Writes `f` to the standard output. If `x` is null, the variables are `x1`, `x2`, ...
void fq_nmod_mpoly_factor_print_pretty(const fq_nmod_mpoly_factor_struct *f, const char **x, const fq_nmod_mpoly_ctx_struct *ctx);

// Factors `a` into powers of variables, and bases that have no content in any of their variables.
int fq_nmod_mpoly_factor_content(fq_nmod_mpoly_factor_struct *f, const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx);

// The irreducible factorization by dense lifting with known leading coefficients.
int fq_nmod_mpoly_factor_wang(fq_nmod_mpoly_factor_struct *f, const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx);

// The irreducible factorization by dense lifting with recombination.
int fq_nmod_mpoly_factor_zassenhaus(fq_nmod_mpoly_factor_struct *f, const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx);

// The irreducible factorization by sparse Hensel lifting.
int fq_nmod_mpoly_factor_zippel(fq_nmod_mpoly_factor_struct *f, const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx);

#ifdef __cplusplus
}
#endif

#endif
