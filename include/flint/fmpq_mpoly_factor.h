// Factorization of multivariate polynomials over the rational numbers.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_FMPQ_MPOLY_FACTOR_H
#define CHERT_FLINT_FMPQ_MPOLY_FACTOR_H

#include "fmpq_mpoly.h"
#include "fmpz_mpoly_factor.h"

#ifdef __cplusplus
extern "C" {
#endif

// `constant` times `num` bases `poly`, each to its power in `exp`.
typedef struct {
  fmpq_t constant;
  fmpq_mpoly_struct *poly;
  slong alloc;
  slong num;
  fmpz *exp;
  slong exp_alloc;
} fmpq_mpoly_factor_struct;

typedef fmpq_mpoly_factor_struct fmpq_mpoly_factor_t[1];

// Frees `f`.
void fmpq_mpoly_factor_clear(fmpq_mpoly_factor_struct *f, const fmpq_mpoly_ctx_struct *_ctx);

// Makes room for `len` bases and their exponents, which a caller may then fill.
void fmpq_mpoly_factor_fit_length(fmpq_mpoly_factor_struct *f, slong len, const fmpq_mpoly_ctx_struct *_ctx);

// The number of bases.
slong fmpq_mpoly_factor_length(const fmpq_mpoly_factor_struct *f, const fmpq_mpoly_ctx_struct *_ctx);

// Sets `b` to the base of index `i`.
void fmpq_mpoly_factor_get_base(fmpq_mpoly_struct *b, const fmpq_mpoly_factor_struct *f, slong i, const fmpq_mpoly_ctx_struct *_ctx);

// Exchanges `b` with the base of index `i`.
void fmpq_mpoly_factor_swap_base(fmpq_mpoly_struct *b, fmpq_mpoly_factor_struct *f, slong i, const fmpq_mpoly_ctx_struct *_ctx);

// The exponent of the base of index `i`, which must fit.
slong fmpq_mpoly_factor_get_exp_si(fmpq_mpoly_factor_struct *f, slong i, const fmpq_mpoly_ctx_struct *_ctx);

// The constant factor.
// It is stored in `c`.
void fmpq_mpoly_factor_get_constant_fmpq(fmpq *c, const fmpq_mpoly_factor_struct *f, const fmpq_mpoly_ctx_struct *ctx);

// Initialises `f` as one.
void fmpq_mpoly_factor_init(fmpq_mpoly_factor_struct *f, const fmpq_mpoly_ctx_struct *ctx);

// Sets `f` to the factorization of `a` into irreducible bases. Returns 0 on failure.
int fmpq_mpoly_factor(fmpq_mpoly_factor_struct *f, const fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *ctx);

// The same into squarefree bases that are coprime.
int fmpq_mpoly_factor_squarefree(fmpq_mpoly_factor_struct *f, const fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *ctx);

// Sorts the powers by exponent, and then by base.
void fmpq_mpoly_factor_sort(fmpq_mpoly_factor_struct *f, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to the product. Returns 0 if that is too large to compute, or an exponent is negative.
int fmpq_mpoly_factor_expand(fmpq_mpoly_struct *a, const fmpq_mpoly_factor_struct *f, const fmpq_mpoly_ctx_struct *ctx);

// Makes the bases monic. Returns 0 if the constant would be too large.
int fmpq_mpoly_factor_make_monic(fmpq_mpoly_factor_struct *f, const fmpq_mpoly_ctx_struct *ctx);

// Makes them primitive over the integers, with positive leading coefficients. Likewise.
int fmpq_mpoly_factor_make_integral(fmpq_mpoly_factor_struct *f, const fmpq_mpoly_ctx_struct *ctx);

#ifdef __cplusplus
}
#endif

#endif
