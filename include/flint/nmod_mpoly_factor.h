// Factorization of multivariate polynomials modulo a prime word.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_NMOD_MPOLY_FACTOR_H
#define CHERT_FLINT_NMOD_MPOLY_FACTOR_H

#include "nmod_mpoly.h"

#ifdef __cplusplus
extern "C" {
#endif

// `constant` times `num` bases `poly`, each to its power in `exp`.
typedef struct {
  ulong constant;
  nmod_mpoly_struct *poly;
  slong alloc;
  slong num;
  fmpz *exp;
  slong exp_alloc;
} nmod_mpoly_factor_struct;

typedef nmod_mpoly_factor_struct nmod_mpoly_factor_t[1];

// Frees `f`.
void nmod_mpoly_factor_clear(nmod_mpoly_factor_struct *f, const nmod_mpoly_ctx_struct *_ctx);

// Makes room for `len` bases and their exponents, which a caller may then fill.
void nmod_mpoly_factor_fit_length(nmod_mpoly_factor_struct *f, slong len, const nmod_mpoly_ctx_struct *_ctx);

// The number of bases.
slong nmod_mpoly_factor_length(const nmod_mpoly_factor_struct *f, const nmod_mpoly_ctx_struct *_ctx);

// Sets `b` to the base of index `i`.
void nmod_mpoly_factor_get_base(nmod_mpoly_struct *b, const nmod_mpoly_factor_struct *f, slong i, const nmod_mpoly_ctx_struct *_ctx);

// Exchanges `b` with the base of index `i`.
void nmod_mpoly_factor_swap_base(nmod_mpoly_struct *b, nmod_mpoly_factor_struct *f, slong i, const nmod_mpoly_ctx_struct *_ctx);

// The exponent of the base of index `i`, which must fit.
slong nmod_mpoly_factor_get_exp_si(nmod_mpoly_factor_struct *f, slong i, const nmod_mpoly_ctx_struct *_ctx);

// The constant factor.
ulong nmod_mpoly_factor_get_constant_ui(const nmod_mpoly_factor_struct *f, const nmod_mpoly_ctx_struct *ctx);

// Initialises `f` as one.
void nmod_mpoly_factor_init(nmod_mpoly_factor_struct *f, const nmod_mpoly_ctx_struct *ctx);

// Sets `f` to the factorization of `a` into irreducible bases. Returns 0 on failure.
int nmod_mpoly_factor(nmod_mpoly_factor_struct *f, const nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *ctx);

// The same into squarefree bases that are coprime.
int nmod_mpoly_factor_squarefree(nmod_mpoly_factor_struct *f, const nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *ctx);

// Sorts the powers by exponent, and then by base.
void nmod_mpoly_factor_sort(nmod_mpoly_factor_struct *f, const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to the product. Returns 0 if that is too large to compute, or an exponent is negative.
int nmod_mpoly_factor_expand(nmod_mpoly_struct *a, const nmod_mpoly_factor_struct *f, const nmod_mpoly_ctx_struct *ctx);

// Exchanges `f` and `g`.
void nmod_mpoly_factor_swap(nmod_mpoly_factor_struct *f, nmod_mpoly_factor_struct *g, const nmod_mpoly_ctx_struct *_ctx);

// Sets `f` to `g`.
void nmod_mpoly_factor_set(nmod_mpoly_factor_struct *f, const nmod_mpoly_factor_struct *g, const nmod_mpoly_ctx_struct *ctx);

// Sets `f` to one.
void nmod_mpoly_factor_one(nmod_mpoly_factor_struct *f, const nmod_mpoly_ctx_struct *ctx);

// Compares by constant, by length, and then power by power: -1, 0 or 1.
int nmod_mpoly_factor_cmp(const nmod_mpoly_factor_struct *f, const nmod_mpoly_factor_struct *g, const nmod_mpoly_ctx_struct *ctx);

// Writes `f` to the standard output. If `x` is null, the variables are `x1`, `x2`, ...
void nmod_mpoly_factor_print_pretty(const nmod_mpoly_factor_struct *f, const char **x, const nmod_mpoly_ctx_struct *ctx);

// Factors `a` into powers of variables, and bases that have no content in any of their variables.
int nmod_mpoly_factor_content(nmod_mpoly_factor_struct *f, const nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *ctx);

// The irreducible factorization by dense lifting with known leading coefficients.
int nmod_mpoly_factor_wang(nmod_mpoly_factor_struct *f, const nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *ctx);

// The irreducible factorization by dense lifting with recombination.
int nmod_mpoly_factor_zassenhaus(nmod_mpoly_factor_struct *f, const nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *ctx);

// The irreducible factorization by sparse Hensel lifting.
int nmod_mpoly_factor_zippel(nmod_mpoly_factor_struct *f, const nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *ctx);

#ifdef __cplusplus
}
#endif

#endif
