// Algebraic fields: see docs/absolute.md for factors over the closure, and docs/algebraic.md for the rest.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_CHERT_ALGEBRAIC_H
#define CHERT_CHERT_ALGEBRAIC_H

#include "chert.h"
#include "../flint/fmpz_mpoly_factor.h"
#include "../flint/fmpz_mod_mpoly.h"
#include "../flint/fq_nmod_mpoly.h"
#include "../flint/fmpz_mpoly.h"

#ifdef __cplusplus
extern "C" {
#endif

// A field Q(t1, ..., tk)(z1, ..., zr). A polynomial of its context stands for one over the field in the
// other variables, and need not be reduced. Threads may share a field.
typedef struct {
  void *field;
} fmpz_mpoly_field_struct;

typedef fmpz_mpoly_field_struct fmpz_mpoly_field_t[1];

// Sets `g` to an absolutely irreducible factor of `a`, over the least field that has one. In `g`,
// the variable `var` stands for a root of `minpoly`, whose degree is the number of such factors.
// Returns 0, with a message and the outputs unchanged, unless `a` is irreducible and free of `var`.
int fmpz_mpoly_factor_absolute(fmpz_mpoly_struct *g, fmpz_poly_struct *minpoly, const fmpz_mpoly_struct *a, slong var, const fmpz_mpoly_ctx_struct *ctx);

// Whether `a` is irreducible over the algebraic closure: 1 or 0, or else -1 on failure.
int fmpz_mpoly_is_absolutely_irreducible(const fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx);

// Sets `g` to an absolutely irreducible factor of `a`, over the least field that has one. In `g`,
// the variable `var` stands for a root of `minpoly`, whose degree is the number of such factors.
// Returns 0, with a message and the outputs unchanged, unless `a` is irreducible and free of `var`.
int nmod_mpoly_factor_absolute(nmod_mpoly_struct *g, nmod_poly_struct *minpoly, const nmod_mpoly_struct *a, slong var, const nmod_mpoly_ctx_struct *ctx);

// Whether `a` is irreducible over the algebraic closure: 1 or 0, or else -1 on failure.
int nmod_mpoly_is_absolutely_irreducible(const nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *ctx);

// Sets `g` to an absolutely irreducible factor of `a`, over the least field that has one. In `g`,
// the variable `var` stands for a root of `minpoly`, whose degree is the number of such factors.
// Returns 0, with a message and the outputs unchanged, unless `a` is irreducible and free of `var`.
int fmpz_mod_mpoly_factor_absolute(fmpz_mod_mpoly_struct *g,
                                   fmpz_mod_poly_struct *minpoly,
                                   const fmpz_mod_mpoly_struct *a,
                                   slong var,
                                   const fmpz_mod_mpoly_ctx_struct *ctx);

// Whether `a` is irreducible over the algebraic closure: 1 or 0, or else -1 on failure.
int fmpz_mod_mpoly_is_absolutely_irreducible(const fmpz_mod_mpoly_struct *a, const fmpz_mod_mpoly_ctx_struct *ctx);

// Sets `g` to an absolutely irreducible factor of `a`, over the least field that has one. In `g`,
// the variable `var` stands for a root of `minpoly`, whose degree is the number of such factors.
// Returns 0, with a message and the outputs unchanged, unless `a` is irreducible and free of `var`.
int fq_nmod_mpoly_factor_absolute(fq_nmod_mpoly_struct *g,
                                  fq_nmod_poly_struct *minpoly,
                                  const fq_nmod_mpoly_struct *a,
                                  slong var,
                                  const fq_nmod_mpoly_ctx_struct *ctx);

// Whether `a` is irreducible over the algebraic closure: 1 or 0, or else -1 on failure.
int fq_nmod_mpoly_is_absolutely_irreducible(const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx);

// `minpolys[i]` is the minimal polynomial of the variable `gens[i]` over the parameters and the earlier
// generators; it need not be monic. Returns 0, with a message, unless they make a field. `k` may be
// cleared either way.
int fmpz_mpoly_field_init(fmpz_mpoly_field_struct *k,
                          const slong *params,
                          slong nparams,
                          const slong *gens,
                          const fmpz_mpoly_struct *minpolys,
                          slong ngens,
                          const fmpz_mpoly_ctx_struct *ctx);

// Frees `k`.
void fmpz_mpoly_field_clear(fmpz_mpoly_field_struct *k, const fmpz_mpoly_ctx_struct *_ctx);

// The degree of `k` over the rational functions of its parameters.
slong fmpz_mpoly_field_degree(const fmpz_mpoly_field_struct *k, const fmpz_mpoly_ctx_struct *_ctx);

// Sets `num / den` to `a`, with each generator's degree below that of its minimal polynomial. Here and
// below, a fraction is in lowest terms, and `den` has only parameters and leads with a positive integer.
// Returns 0 on failure.
int fmpz_mpoly_reduce_algebraic(fmpz_mpoly_struct *num,
                                fmpz_mpoly_struct *den,
                                const fmpz_mpoly_struct *a,
                                const fmpz_mpoly_field_struct *k,
                                const fmpz_mpoly_ctx_struct *ctx);

// Sets `m` to the monic associate of `a`: it is made monic over `k`, and then cleared of denominators.
// Returns 0 on failure.
int fmpz_mpoly_make_monic_algebraic(fmpz_mpoly_struct *m, const fmpz_mpoly_struct *a, const fmpz_mpoly_field_struct *k, const fmpz_mpoly_ctx_struct *ctx);

// If `b` divides `a` over `k`, sets `num / den` to the quotient and returns 1. Otherwise returns 0.
int fmpz_mpoly_divides_algebraic(fmpz_mpoly_struct *num,
                                 fmpz_mpoly_struct *den,
                                 const fmpz_mpoly_struct *a,
                                 const fmpz_mpoly_struct *b,
                                 const fmpz_mpoly_field_struct *k,
                                 const fmpz_mpoly_ctx_struct *ctx);

// Sets `num / den` to the inverse of `a`. Returns 0, with a message, unless `a` is a nonzero element
// of `k`.
int fmpz_mpoly_inv_algebraic(fmpz_mpoly_struct *num,
                             fmpz_mpoly_struct *den,
                             const fmpz_mpoly_struct *a,
                             const fmpz_mpoly_field_struct *k,
                             const fmpz_mpoly_ctx_struct *ctx);

// Sets `num / den` to the product of the conjugates of `a` over the rational functions of the
// parameters. Returns 0 on failure.
int fmpz_mpoly_norm_algebraic(fmpz_mpoly_struct *num,
                              fmpz_mpoly_struct *den,
                              const fmpz_mpoly_struct *a,
                              const fmpz_mpoly_field_struct *k,
                              const fmpz_mpoly_ctx_struct *ctx);

// Sets `g` to the GCD over `k`, as a monic associate. Returns 0 on failure.
int fmpz_mpoly_gcd_algebraic(fmpz_mpoly_struct *g,
                             const fmpz_mpoly_struct *a,
                             const fmpz_mpoly_struct *b,
                             const fmpz_mpoly_field_struct *k,
                             const fmpz_mpoly_ctx_struct *ctx);

// Sets `f` to the irreducible factors of `a` over `k`, as monic associates. The constant is one, or zero
// if `a` is zero over `k`. Returns 0 on failure.
int fmpz_mpoly_factor_algebraic(fmpz_mpoly_factor_struct *f, const fmpz_mpoly_struct *a, const fmpz_mpoly_field_struct *k, const fmpz_mpoly_ctx_struct *ctx);

// The same with bases that are squarefree and coprime.
int fmpz_mpoly_factor_squarefree_algebraic(fmpz_mpoly_factor_struct *f,
                                           const fmpz_mpoly_struct *a,
                                           const fmpz_mpoly_field_struct *k,
                                           const fmpz_mpoly_ctx_struct *ctx);

// Sets `num / den` to the element of `k` that `a` is over the product of the powers in `f`, without its
// constant. Returns 0 if there is none.
int fmpz_mpoly_factor_unit_algebraic(fmpz_mpoly_struct *num,
                                     fmpz_mpoly_struct *den,
                                     const fmpz_mpoly_factor_struct *f,
                                     const fmpz_mpoly_struct *a,
                                     const fmpz_mpoly_field_struct *k,
                                     const fmpz_mpoly_ctx_struct *ctx);

#ifdef __cplusplus
}
#endif

#endif
