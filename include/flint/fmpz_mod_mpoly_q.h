// Multivariate rational functions modulo a prime of any size.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_FMPZ_MOD_MPOLY_Q_H
#define CHERT_FLINT_FMPZ_MOD_MPOLY_Q_H

#include "fmpz.h"
#include "fmpz_vec.h"
#include "fmpq.h"
#include "fmpz_mod.h"
#include "fmpz_mod_mpoly.h"

#ifdef __cplusplus
extern "C" {
#endif

// A fraction in lowest terms, whose denominator is monic or has a positive leading coefficient.
typedef struct {
  fmpz_mod_mpoly_struct num;
  fmpz_mod_mpoly_struct den;
} fmpz_mod_mpoly_q_struct;

typedef fmpz_mod_mpoly_q_struct fmpz_mod_mpoly_q_t[1];

#define fmpz_mod_mpoly_q_numref(x) (&(x)->num)
#define fmpz_mod_mpoly_q_denref(x) (&(x)->den)

// Frees `x`.
void fmpz_mod_mpoly_q_clear(fmpz_mod_mpoly_q_struct *x, const fmpz_mod_mpoly_ctx_struct *_ctx);

// Exchanges `x` and `y`.
void fmpz_mod_mpoly_q_swap(fmpz_mod_mpoly_q_struct *x, fmpz_mod_mpoly_q_struct *y, const fmpz_mod_mpoly_ctx_struct *_ctx);

// Sets `res` to `x`.
void fmpz_mod_mpoly_q_set(fmpz_mod_mpoly_q_struct *res, const fmpz_mod_mpoly_q_struct *x, const fmpz_mod_mpoly_ctx_struct *_ctx);

// Whether `x` is zero.
int fmpz_mod_mpoly_q_is_zero(const fmpz_mod_mpoly_q_struct *x, const fmpz_mod_mpoly_ctx_struct *_ctx);

// Initialises `res` as zero.
void fmpz_mod_mpoly_q_init(fmpz_mod_mpoly_q_struct *res, const fmpz_mod_mpoly_ctx_struct *ctx);

// Sets `res` to zero.
void fmpz_mod_mpoly_q_zero(fmpz_mod_mpoly_q_struct *res, const fmpz_mod_mpoly_ctx_struct *ctx);

// Sets `res` to one.
void fmpz_mod_mpoly_q_one(fmpz_mod_mpoly_q_struct *res, const fmpz_mod_mpoly_ctx_struct *ctx);

// Sets `res` to the variable of index `i`.
void fmpz_mod_mpoly_q_gen(fmpz_mod_mpoly_q_struct *res, slong i, const fmpz_mod_mpoly_ctx_struct *ctx);

// Sets `res` to the integer `c`.
void fmpz_mod_mpoly_q_set_fmpz(fmpz_mod_mpoly_q_struct *res, const fmpz *c, const fmpz_mod_mpoly_ctx_struct *ctx);

// The same from a word.
void fmpz_mod_mpoly_q_set_si(fmpz_mod_mpoly_q_struct *res, slong c, const fmpz_mod_mpoly_ctx_struct *ctx);

// Brings `x`, whose denominator must not be zero, to its canonical form.
void fmpz_mod_mpoly_q_canonicalise(fmpz_mod_mpoly_q_struct *x, const fmpz_mod_mpoly_ctx_struct *ctx);

// Whether `x` and its two parts are canonical.
int fmpz_mod_mpoly_q_is_canonical(const fmpz_mod_mpoly_q_struct *x, const fmpz_mod_mpoly_ctx_struct *ctx);

// Whether `x` is one.
int fmpz_mod_mpoly_q_is_one(const fmpz_mod_mpoly_q_struct *x, const fmpz_mod_mpoly_ctx_struct *ctx);

// Whether `x` equals `y`.
int fmpz_mod_mpoly_q_equal(const fmpz_mod_mpoly_q_struct *x, const fmpz_mod_mpoly_q_struct *y, const fmpz_mod_mpoly_ctx_struct *ctx);

// The text of `f`, which the caller frees. If `x` is null, the variables are `x1`, `x2`, ...
char *fmpz_mod_mpoly_q_get_str_pretty(const fmpz_mod_mpoly_q_struct *f, const char **x, const fmpz_mod_mpoly_ctx_struct *ctx);

// Writes it to the standard output.
void fmpz_mod_mpoly_q_print_pretty(const fmpz_mod_mpoly_q_struct *f, const char **x, const fmpz_mod_mpoly_ctx_struct *ctx);

// Sets `res` to a quotient of random polynomials of up to `length` terms, with exponents
// below `exp_bound`.
void fmpz_mod_mpoly_q_randtest(fmpz_mod_mpoly_q_struct *res, flint_rand_struct *state, slong length, slong exp_bound, const fmpz_mod_mpoly_ctx_struct *ctx);

// Sets `res` to `-x`.
void fmpz_mod_mpoly_q_neg(fmpz_mod_mpoly_q_struct *res, const fmpz_mod_mpoly_q_struct *x, const fmpz_mod_mpoly_ctx_struct *ctx);

// Sets `res` to `1 / x`.
void fmpz_mod_mpoly_q_inv(fmpz_mod_mpoly_q_struct *res, const fmpz_mod_mpoly_q_struct *x, const fmpz_mod_mpoly_ctx_struct *ctx);

// Sets `res` to `x + y`.
void fmpz_mod_mpoly_q_add(fmpz_mod_mpoly_q_struct *res,
                          const fmpz_mod_mpoly_q_struct *x,
                          const fmpz_mod_mpoly_q_struct *y,
                          const fmpz_mod_mpoly_ctx_struct *ctx);

// Sets `res` to `x - y`.
void fmpz_mod_mpoly_q_sub(fmpz_mod_mpoly_q_struct *res,
                          const fmpz_mod_mpoly_q_struct *x,
                          const fmpz_mod_mpoly_q_struct *y,
                          const fmpz_mod_mpoly_ctx_struct *ctx);

// Sets `res` to `x y`.
void fmpz_mod_mpoly_q_mul(fmpz_mod_mpoly_q_struct *res,
                          const fmpz_mod_mpoly_q_struct *x,
                          const fmpz_mod_mpoly_q_struct *y,
                          const fmpz_mod_mpoly_ctx_struct *ctx);

// Sets `res` to `x / y`.
void fmpz_mod_mpoly_q_div(fmpz_mod_mpoly_q_struct *res,
                          const fmpz_mod_mpoly_q_struct *x,
                          const fmpz_mod_mpoly_q_struct *y,
                          const fmpz_mod_mpoly_ctx_struct *ctx);

// Reads an expression in decimals, the variables, `+ - * / ^`, `inv` and brackets, and returns 0.
// Otherwise sets `res` to zero and returns -1, and `chert_error_message` tells why and where.
int fmpz_mod_mpoly_q_set_str_pretty(fmpz_mod_mpoly_q_struct *res, const char *text, const char **x, fmpz_mod_mpoly_ctx_struct *ctx);

// Sets `res` to `x + c`.
void fmpz_mod_mpoly_q_add_fmpz(fmpz_mod_mpoly_q_struct *res, const fmpz_mod_mpoly_q_struct *x, const fmpz *c, const fmpz_mod_mpoly_ctx_struct *ctx);

// Sets `res` to `x - c`.
void fmpz_mod_mpoly_q_sub_fmpz(fmpz_mod_mpoly_q_struct *res, const fmpz_mod_mpoly_q_struct *x, const fmpz *c, const fmpz_mod_mpoly_ctx_struct *ctx);

// Sets `res` to `x * c`.
void fmpz_mod_mpoly_q_mul_fmpz(fmpz_mod_mpoly_q_struct *res, const fmpz_mod_mpoly_q_struct *x, const fmpz *c, const fmpz_mod_mpoly_ctx_struct *ctx);

// Sets `res` to `x + c`.
void fmpz_mod_mpoly_q_add_fmpz_mod(fmpz_mod_mpoly_q_struct *res, const fmpz_mod_mpoly_q_struct *x, const fmpz *c, const fmpz_mod_mpoly_ctx_struct *ctx);

// Sets `res` to `x - c`.
void fmpz_mod_mpoly_q_sub_fmpz_mod(fmpz_mod_mpoly_q_struct *res, const fmpz_mod_mpoly_q_struct *x, const fmpz *c, const fmpz_mod_mpoly_ctx_struct *ctx);

// Sets `res` to `x * c`.
void fmpz_mod_mpoly_q_mul_fmpz_mod(fmpz_mod_mpoly_q_struct *res, const fmpz_mod_mpoly_q_struct *x, const fmpz *c, const fmpz_mod_mpoly_ctx_struct *ctx);

// Sets `res` to `x + c`.
void fmpz_mod_mpoly_q_add_si(fmpz_mod_mpoly_q_struct *res, const fmpz_mod_mpoly_q_struct *x, slong c, const fmpz_mod_mpoly_ctx_struct *ctx);

// Sets `res` to `x - c`.
void fmpz_mod_mpoly_q_sub_si(fmpz_mod_mpoly_q_struct *res, const fmpz_mod_mpoly_q_struct *x, slong c, const fmpz_mod_mpoly_ctx_struct *ctx);

// Sets `res` to `x * c`.
void fmpz_mod_mpoly_q_mul_si(fmpz_mod_mpoly_q_struct *res, const fmpz_mod_mpoly_q_struct *x, slong c, const fmpz_mod_mpoly_ctx_struct *ctx);

// Sets `res` to `x + c` and returns 1, or returns 0 if a denominator has no inverse.
int fmpz_mod_mpoly_q_add_fmpq(fmpz_mod_mpoly_q_struct *res, const fmpz_mod_mpoly_q_struct *x, const fmpq *c, const fmpz_mod_mpoly_ctx_struct *ctx);

// Sets `res` to `x - c` and returns 1, or returns 0 if a denominator has no inverse.
int fmpz_mod_mpoly_q_sub_fmpq(fmpz_mod_mpoly_q_struct *res, const fmpz_mod_mpoly_q_struct *x, const fmpq *c, const fmpz_mod_mpoly_ctx_struct *ctx);

// Sets `res` to `x * c` and returns 1, or returns 0 if a denominator has no inverse.
int fmpz_mod_mpoly_q_mul_fmpq(fmpz_mod_mpoly_q_struct *res, const fmpz_mod_mpoly_q_struct *x, const fmpq *c, const fmpz_mod_mpoly_ctx_struct *ctx);

// Sets `res` to `x / c` and returns 1, or returns 0 if a denominator has no inverse.
int fmpz_mod_mpoly_q_div_fmpq(fmpz_mod_mpoly_q_struct *res, const fmpz_mod_mpoly_q_struct *x, const fmpq *c, const fmpz_mod_mpoly_ctx_struct *ctx);

// Sets `res` to `x / c` and returns 1, or returns 0 if a denominator has no inverse.
int fmpz_mod_mpoly_q_div_fmpz(fmpz_mod_mpoly_q_struct *res, const fmpz_mod_mpoly_q_struct *x, const fmpz *c, const fmpz_mod_mpoly_ctx_struct *ctx);

// Sets `res` to `x / c` and returns 1, or returns 0 if a denominator has no inverse.
int fmpz_mod_mpoly_q_div_si(fmpz_mod_mpoly_q_struct *res, const fmpz_mod_mpoly_q_struct *x, slong c, const fmpz_mod_mpoly_ctx_struct *ctx);

// Sets `res` to the number `c` and returns 1, or returns 0 if its denominator has no inverse.
int fmpz_mod_mpoly_q_set_fmpq(fmpz_mod_mpoly_q_struct *res, const fmpq *c, const fmpz_mod_mpoly_ctx_struct *ctx);

CHERT_INLINE int fmpz_mod_mpoly_q_is_zero(const fmpz_mod_mpoly_q_struct *x, const fmpz_mod_mpoly_ctx_struct *ctx) { return (void) ctx, !x->num.length; }

#ifdef __cplusplus
}
#endif

#endif
