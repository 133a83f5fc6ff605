// Multivariate rational functions over the rational numbers.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_FMPZ_MPOLY_Q_H
#define CHERT_FLINT_FMPZ_MPOLY_Q_H

#include "fmpz.h"
#include "fmpz_vec.h"
#include "fmpq.h"
#include "fmpz_mpoly.h"

#ifdef __cplusplus
extern "C" {
#endif

// A fraction in lowest terms, whose denominator is monic or has a positive leading coefficient.
typedef struct {
  fmpz_mpoly_struct num;
  fmpz_mpoly_struct den;
} fmpz_mpoly_q_struct;

typedef fmpz_mpoly_q_struct fmpz_mpoly_q_t[1];

#define fmpz_mpoly_q_numref(x) (&(x)->num)
#define fmpz_mpoly_q_denref(x) (&(x)->den)

// Frees `x`.
void fmpz_mpoly_q_clear(fmpz_mpoly_q_struct *x, const fmpz_mpoly_ctx_struct *_ctx);

// Exchanges `x` and `y`.
void fmpz_mpoly_q_swap(fmpz_mpoly_q_struct *x, fmpz_mpoly_q_struct *y, const fmpz_mpoly_ctx_struct *_ctx);

// Sets `res` to `x`.
void fmpz_mpoly_q_set(fmpz_mpoly_q_struct *res, const fmpz_mpoly_q_struct *x, const fmpz_mpoly_ctx_struct *_ctx);

// Whether `x` is zero.
int fmpz_mpoly_q_is_zero(const fmpz_mpoly_q_struct *x, const fmpz_mpoly_ctx_struct *_ctx);

// Initialises `res` as zero.
void fmpz_mpoly_q_init(fmpz_mpoly_q_struct *res, const fmpz_mpoly_ctx_struct *ctx);

// Sets `res` to zero.
void fmpz_mpoly_q_zero(fmpz_mpoly_q_struct *res, const fmpz_mpoly_ctx_struct *ctx);

// Sets `res` to one.
void fmpz_mpoly_q_one(fmpz_mpoly_q_struct *res, const fmpz_mpoly_ctx_struct *ctx);

// Sets `res` to the variable of index `i`.
void fmpz_mpoly_q_gen(fmpz_mpoly_q_struct *res, slong i, const fmpz_mpoly_ctx_struct *ctx);

// Sets `res` to the integer `c`.
void fmpz_mpoly_q_set_fmpz(fmpz_mpoly_q_struct *res, const fmpz *c, const fmpz_mpoly_ctx_struct *ctx);

// The same from a word.
void fmpz_mpoly_q_set_si(fmpz_mpoly_q_struct *res, slong c, const fmpz_mpoly_ctx_struct *ctx);

// Brings `x`, whose denominator must not be zero, to its canonical form.
void fmpz_mpoly_q_canonicalise(fmpz_mpoly_q_struct *x, const fmpz_mpoly_ctx_struct *ctx);

// Whether `x` and its two parts are canonical.
int fmpz_mpoly_q_is_canonical(const fmpz_mpoly_q_struct *x, const fmpz_mpoly_ctx_struct *ctx);

// Whether `x` is one.
int fmpz_mpoly_q_is_one(const fmpz_mpoly_q_struct *x, const fmpz_mpoly_ctx_struct *ctx);

// Whether `x` equals `y`.
int fmpz_mpoly_q_equal(const fmpz_mpoly_q_struct *x, const fmpz_mpoly_q_struct *y, const fmpz_mpoly_ctx_struct *ctx);

// The text of `f`, which the caller frees. If `x` is null, the variables are `x1`, `x2`, ...
char *fmpz_mpoly_q_get_str_pretty(const fmpz_mpoly_q_struct *f, const char **x, const fmpz_mpoly_ctx_struct *ctx);

// Writes it to the standard output.
void fmpz_mpoly_q_print_pretty(const fmpz_mpoly_q_struct *f, const char **x, const fmpz_mpoly_ctx_struct *ctx);

// Sets `res` to a quotient of random polynomials of up to `length` terms, with exponents
// below `exp_bound`.
void fmpz_mpoly_q_randtest(fmpz_mpoly_q_struct *res,
                           flint_rand_struct *state,
                           slong length,
                           ulong coeff_bits,
                           slong exp_bound,
                           const fmpz_mpoly_ctx_struct *ctx);

// Sets `res` to `-x`.
void fmpz_mpoly_q_neg(fmpz_mpoly_q_struct *res, const fmpz_mpoly_q_struct *x, const fmpz_mpoly_ctx_struct *ctx);

// Sets `res` to `1 / x`.
void fmpz_mpoly_q_inv(fmpz_mpoly_q_struct *res, const fmpz_mpoly_q_struct *x, const fmpz_mpoly_ctx_struct *ctx);

// Sets `res` to `x + y`.
void fmpz_mpoly_q_add(fmpz_mpoly_q_struct *res, const fmpz_mpoly_q_struct *x, const fmpz_mpoly_q_struct *y, const fmpz_mpoly_ctx_struct *ctx);

// Sets `res` to `x - y`.
void fmpz_mpoly_q_sub(fmpz_mpoly_q_struct *res, const fmpz_mpoly_q_struct *x, const fmpz_mpoly_q_struct *y, const fmpz_mpoly_ctx_struct *ctx);

// Sets `res` to `x y`.
void fmpz_mpoly_q_mul(fmpz_mpoly_q_struct *res, const fmpz_mpoly_q_struct *x, const fmpz_mpoly_q_struct *y, const fmpz_mpoly_ctx_struct *ctx);

// Sets `res` to `x / y`.
void fmpz_mpoly_q_div(fmpz_mpoly_q_struct *res, const fmpz_mpoly_q_struct *x, const fmpz_mpoly_q_struct *y, const fmpz_mpoly_ctx_struct *ctx);

// Reads an expression in decimals, the variables, `+ - * / ^`, `inv` and brackets, and returns 0.
// Otherwise sets `res` to zero and returns -1, and `chert_error_message` tells why and where.
int fmpz_mpoly_q_set_str_pretty(fmpz_mpoly_q_struct *res, const char *text, const char **x, fmpz_mpoly_ctx_struct *ctx);

// Sets `res` to `x + c`.
void fmpz_mpoly_q_add_fmpq(fmpz_mpoly_q_struct *res, const fmpz_mpoly_q_struct *x, const fmpq *c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `res` to `x - c`.
void fmpz_mpoly_q_sub_fmpq(fmpz_mpoly_q_struct *res, const fmpz_mpoly_q_struct *x, const fmpq *c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `res` to `x * c`.
void fmpz_mpoly_q_mul_fmpq(fmpz_mpoly_q_struct *res, const fmpz_mpoly_q_struct *x, const fmpq *c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `res` to `x / c`.
void fmpz_mpoly_q_div_fmpq(fmpz_mpoly_q_struct *res, const fmpz_mpoly_q_struct *x, const fmpq *c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `res` to `x + c`.
void fmpz_mpoly_q_add_fmpz(fmpz_mpoly_q_struct *res, const fmpz_mpoly_q_struct *x, const fmpz *c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `res` to `x - c`.
void fmpz_mpoly_q_sub_fmpz(fmpz_mpoly_q_struct *res, const fmpz_mpoly_q_struct *x, const fmpz *c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `res` to `x * c`.
void fmpz_mpoly_q_mul_fmpz(fmpz_mpoly_q_struct *res, const fmpz_mpoly_q_struct *x, const fmpz *c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `res` to `x / c`.
void fmpz_mpoly_q_div_fmpz(fmpz_mpoly_q_struct *res, const fmpz_mpoly_q_struct *x, const fmpz *c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `res` to `x + c`.
void fmpz_mpoly_q_add_si(fmpz_mpoly_q_struct *res, const fmpz_mpoly_q_struct *x, slong c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `res` to `x - c`.
void fmpz_mpoly_q_sub_si(fmpz_mpoly_q_struct *res, const fmpz_mpoly_q_struct *x, slong c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `res` to `x * c`.
void fmpz_mpoly_q_mul_si(fmpz_mpoly_q_struct *res, const fmpz_mpoly_q_struct *x, slong c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `res` to `x / c`.
void fmpz_mpoly_q_div_si(fmpz_mpoly_q_struct *res, const fmpz_mpoly_q_struct *x, slong c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `res` to the number `c`.
void fmpz_mpoly_q_set_fmpq(fmpz_mpoly_q_struct *res, const fmpq *c, const fmpz_mpoly_ctx_struct *ctx);

// Whether `x` is an integer.
int fmpz_mpoly_q_is_fmpz(const fmpz_mpoly_q_struct *x, const fmpz_mpoly_ctx_struct *ctx);

// Sets `used[i]` to whether the variable of index `i` occurs.
void fmpz_mpoly_q_used_vars(int *used, const fmpz_mpoly_q_struct *f, const fmpz_mpoly_ctx_struct *ctx);

// The same for the numerator.
void fmpz_mpoly_q_used_vars_num(int *used, const fmpz_mpoly_q_struct *f, const fmpz_mpoly_ctx_struct *ctx);

// The same for the denominator.
void fmpz_mpoly_q_used_vars_den(int *used, const fmpz_mpoly_q_struct *f, const fmpz_mpoly_ctx_struct *ctx);

// Whether `x` is a rational number.
int fmpz_mpoly_q_is_fmpq(const fmpz_mpoly_q_struct *x, const fmpz_mpoly_ctx_struct *_ctx);

// Sets `res` to the content of the numerator over that of the denominator, or to one if `x` is zero.
void fmpz_mpoly_q_content(fmpq *res, const fmpz_mpoly_q_struct *x, const fmpz_mpoly_ctx_struct *_ctx);

// Sets `num / den` to `(x_num / x_den) + (y_num / y_den)`.
void _fmpz_mpoly_q_add(fmpz_mpoly_struct *num,
                       fmpz_mpoly_struct *den,
                       const fmpz_mpoly_struct *x_num,
                       const fmpz_mpoly_struct *x_den,
                       const fmpz_mpoly_struct *y_num,
                       const fmpz_mpoly_struct *y_den,
                       const fmpz_mpoly_ctx_struct *ctx);

// Sets `num / den` to `(x_num / x_den) - (y_num / y_den)`.
void _fmpz_mpoly_q_sub(fmpz_mpoly_struct *num,
                       fmpz_mpoly_struct *den,
                       const fmpz_mpoly_struct *x_num,
                       const fmpz_mpoly_struct *x_den,
                       const fmpz_mpoly_struct *y_num,
                       const fmpz_mpoly_struct *y_den,
                       const fmpz_mpoly_ctx_struct *ctx);

// Sets `num / den` to `(x_num / x_den) * (y_num / y_den)`.
void _fmpz_mpoly_q_mul(fmpz_mpoly_struct *num,
                       fmpz_mpoly_struct *den,
                       const fmpz_mpoly_struct *x_num,
                       const fmpz_mpoly_struct *x_den,
                       const fmpz_mpoly_struct *y_num,
                       const fmpz_mpoly_struct *y_den,
                       const fmpz_mpoly_ctx_struct *ctx);

// Sets `num / den` to `(x_num / x_den) / (y_num / y_den)`.
void _fmpz_mpoly_q_div(fmpz_mpoly_struct *num,
                       fmpz_mpoly_struct *den,
                       const fmpz_mpoly_struct *x_num,
                       const fmpz_mpoly_struct *x_den,
                       const fmpz_mpoly_struct *y_num,
                       const fmpz_mpoly_struct *y_den,
                       const fmpz_mpoly_ctx_struct *ctx);

CHERT_INLINE int fmpz_mpoly_q_is_zero(const fmpz_mpoly_q_struct *x, const fmpz_mpoly_ctx_struct *ctx) { return (void) ctx, !x->num.length; }

#ifdef __cplusplus
}
#endif

#endif
