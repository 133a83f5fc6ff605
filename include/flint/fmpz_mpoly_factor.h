// Factorization of multivariate polynomials over the integers.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_FMPZ_MPOLY_FACTOR_H
#define CHERT_FLINT_FMPZ_MPOLY_FACTOR_H

#include "fmpz_mpoly.h"
#include "fmpz_poly_factor.h"

#ifdef __cplusplus
extern "C" {
#endif

// `constant` times `num` bases `poly`, each to its power in `exp`.
typedef struct {
  fmpz_t constant;
  fmpz_mpoly_struct *poly;
  slong alloc;
  slong num;
  fmpz *exp;
  slong exp_alloc;
} fmpz_mpoly_factor_struct;

typedef fmpz_mpoly_factor_struct fmpz_mpoly_factor_t[1];

// Frees `f`.
void fmpz_mpoly_factor_clear(fmpz_mpoly_factor_struct *f, const fmpz_mpoly_ctx_struct *_ctx);

// Makes room for `len` bases and their exponents, which a caller may then fill.
void fmpz_mpoly_factor_fit_length(fmpz_mpoly_factor_struct *f, slong len, const fmpz_mpoly_ctx_struct *_ctx);

// The number of bases.
slong fmpz_mpoly_factor_length(const fmpz_mpoly_factor_struct *f, const fmpz_mpoly_ctx_struct *_ctx);

// Sets `b` to the base of index `i`.
void fmpz_mpoly_factor_get_base(fmpz_mpoly_struct *b, const fmpz_mpoly_factor_struct *f, slong i, const fmpz_mpoly_ctx_struct *_ctx);

// Exchanges `b` with the base of index `i`.
void fmpz_mpoly_factor_swap_base(fmpz_mpoly_struct *b, fmpz_mpoly_factor_struct *f, slong i, const fmpz_mpoly_ctx_struct *_ctx);

// The exponent of the base of index `i`, which must fit.
slong fmpz_mpoly_factor_get_exp_si(fmpz_mpoly_factor_struct *f, slong i, const fmpz_mpoly_ctx_struct *_ctx);

// The constant factor.
// It is stored in `c`.
void fmpz_mpoly_factor_get_constant_fmpz(fmpz *c, const fmpz_mpoly_factor_struct *f, const fmpz_mpoly_ctx_struct *ctx);

// Initialises `f` as one.
void fmpz_mpoly_factor_init(fmpz_mpoly_factor_struct *f, const fmpz_mpoly_ctx_struct *ctx);

// Sets `f` to the factorization of `a` into irreducible bases. Returns 0 on failure.
int fmpz_mpoly_factor(fmpz_mpoly_factor_struct *f, const fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx);

// The same into squarefree bases that are coprime.
int fmpz_mpoly_factor_squarefree(fmpz_mpoly_factor_struct *f, const fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx);

// Sorts the powers by exponent, and then by base.
void fmpz_mpoly_factor_sort(fmpz_mpoly_factor_struct *f, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to the product. Returns 0 if that is too large to compute, or an exponent is negative.
int fmpz_mpoly_factor_expand(fmpz_mpoly_struct *a, const fmpz_mpoly_factor_struct *f, const fmpz_mpoly_ctx_struct *ctx);

// Exchanges `f` and `g`.
void fmpz_mpoly_factor_swap(fmpz_mpoly_factor_struct *f, fmpz_mpoly_factor_struct *g, const fmpz_mpoly_ctx_struct *_ctx);

// Sets `f` to `g`.
void fmpz_mpoly_factor_set(fmpz_mpoly_factor_struct *f, const fmpz_mpoly_factor_struct *g, const fmpz_mpoly_ctx_struct *ctx);

// Sets `f` to one.
void fmpz_mpoly_factor_one(fmpz_mpoly_factor_struct *f, const fmpz_mpoly_ctx_struct *ctx);

// Compares by constant, by length, and then power by power: -1, 0 or 1.
int fmpz_mpoly_factor_cmp(const fmpz_mpoly_factor_struct *f, const fmpz_mpoly_factor_struct *g, const fmpz_mpoly_ctx_struct *ctx);

// Writes `f` to the standard output. If `x` is null, the variables are `x1`, `x2`, ...
void fmpz_mpoly_factor_print_pretty(const fmpz_mpoly_factor_struct *f, const char **x, const fmpz_mpoly_ctx_struct *ctx);

// Factors `a` into powers of variables, and bases that have no content in any of their variables.
int fmpz_mpoly_factor_content(fmpz_mpoly_factor_struct *f, const fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx);

// The irreducible factorization by dense lifting with known leading coefficients.
int fmpz_mpoly_factor_wang(fmpz_mpoly_factor_struct *f, const fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx);

// The irreducible factorization by dense lifting with recombination.
int fmpz_mpoly_factor_zassenhaus(fmpz_mpoly_factor_struct *f, const fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx);

// The irreducible factorization by sparse Hensel lifting.
int fmpz_mpoly_factor_zippel(fmpz_mpoly_factor_struct *f, const fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx);

// The constant factor as a fraction.
// It is stored in `c`.
void fmpz_mpoly_factor_get_constant_fmpq(fmpq *c, const fmpz_mpoly_factor_struct *f, const fmpz_mpoly_ctx_struct *_ctx);

#ifdef __cplusplus
}
#endif

#endif
