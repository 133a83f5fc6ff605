// Dense univariate polynomials over the integers.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_FMPZ_POLY_H
#define CHERT_FLINT_FMPZ_POLY_H

#include "fmpz.h"
#include "fmpz_vec.h"
#include "nmod_poly.h"

#ifdef __cplusplus
extern "C" {
#endif

// `length` coefficients, the constant first and the last not zero.
typedef struct {
  fmpz *coeffs;
  slong alloc;
  slong length;
} fmpz_poly_struct;

typedef fmpz_poly_struct fmpz_poly_t[1];

// Initialises `f` to zero.
void fmpz_poly_init(fmpz_poly_struct *f);

// Frees what `f` holds.
void fmpz_poly_clear(fmpz_poly_struct *f);

// `f = 0`.
void fmpz_poly_zero(fmpz_poly_struct *f);

// `f = 1`.
void fmpz_poly_one(fmpz_poly_struct *f);

// `f = g`.
void fmpz_poly_set(fmpz_poly_struct *f, const fmpz_poly_struct *g);

// `f = c`.
void fmpz_poly_set_si(fmpz_poly_struct *f, slong c);

// `f = c`.
void fmpz_poly_set_fmpz(fmpz_poly_struct *f, const fmpz *c);

// Exchanges `f` and `g`.
void fmpz_poly_swap(fmpz_poly_struct *f, fmpz_poly_struct *g);

// Whether `f` is 0.
int fmpz_poly_is_zero(const fmpz_poly_struct *f);

// Whether `f` is 1.
int fmpz_poly_is_one(const fmpz_poly_struct *f);

// Whether `f = g`.
int fmpz_poly_equal(const fmpz_poly_struct *f, const fmpz_poly_struct *g);

// One more than the degree.
slong fmpz_poly_length(const fmpz_poly_struct *f);

// The degree, or -1 for zero.
slong fmpz_poly_degree(const fmpz_poly_struct *f);

// The place of the leading coefficient, or null for zero.
fmpz *fmpz_poly_lead(const fmpz_poly_struct *f);

// The place of the coefficient of `x^n`, or null beyond the degree.
fmpz *fmpz_poly_get_coeff_ptr(const fmpz_poly_struct *f, slong n);

// Sets `c` to the coefficient of `x^n`.
void fmpz_poly_get_coeff_fmpz(fmpz *c, const fmpz_poly_struct *f, slong n);

// The coefficient of `x^n`, if it fits.
slong fmpz_poly_get_coeff_si(const fmpz_poly_struct *f, slong n);

// Sets the coefficient of `x^n`.
void fmpz_poly_set_coeff_fmpz(fmpz_poly_struct *f, slong n, const fmpz *c);

// Sets the coefficient of `x^n`.
void fmpz_poly_set_coeff_si(fmpz_poly_struct *f, slong n, slong c);

// Sets the coefficient of `x^n`.
void fmpz_poly_set_coeff_ui(fmpz_poly_struct *f, slong n, ulong c);

// `f = x^n g`.
void fmpz_poly_shift_left(fmpz_poly_struct *f, const fmpz_poly_struct *g, slong n);

// `f = g / x^n`, without the remainder.
void fmpz_poly_shift_right(fmpz_poly_struct *f, const fmpz_poly_struct *g, slong n);

// The coefficients of `g` below `x^n`, in the opposite order.
void fmpz_poly_reverse(fmpz_poly_struct *f, const fmpz_poly_struct *g, slong n);

// `f = -g`.
void fmpz_poly_neg(fmpz_poly_struct *f, const fmpz_poly_struct *g);

// `f = g + h`.
void fmpz_poly_add(fmpz_poly_struct *f, const fmpz_poly_struct *g, const fmpz_poly_struct *h);

// `f = g - h`.
void fmpz_poly_sub(fmpz_poly_struct *f, const fmpz_poly_struct *g, const fmpz_poly_struct *h);

// `f = g h`.
void fmpz_poly_mul(fmpz_poly_struct *f, const fmpz_poly_struct *g, const fmpz_poly_struct *h);

// `f = g^exponent`, where `0^0 = 1`.
void fmpz_poly_pow(fmpz_poly_struct *f, const fmpz_poly_struct *g, ulong exponent);

// `f = c g`.
void fmpz_poly_scalar_mul_fmpz(fmpz_poly_struct *f, const fmpz_poly_struct *g, const fmpz *c);

// `f = g / c`, where `c` must divide `g`.
void fmpz_poly_scalar_divexact_fmpz(fmpz_poly_struct *f, const fmpz_poly_struct *g, const fmpz *c);

// `a = q b + r`, where from the degree of `b` on, the coefficients of `r` are smaller than its leading one.
void fmpz_poly_divrem(fmpz_poly_struct *q, fmpz_poly_struct *r, const fmpz_poly_struct *a, const fmpz_poly_struct *b);

// That quotient alone.
void fmpz_poly_div(fmpz_poly_struct *q, const fmpz_poly_struct *a, const fmpz_poly_struct *b);

// That remainder alone.
void fmpz_poly_rem(fmpz_poly_struct *r, const fmpz_poly_struct *a, const fmpz_poly_struct *b);

// `q = a / b`, where `b` must divide `a`.
void fmpz_poly_divexact(fmpz_poly_struct *q, const fmpz_poly_struct *a, const fmpz_poly_struct *b);

// Sets `q = a / b` and returns 1 if `b` divides `a`. Otherwise returns 0, with `q` zero.
int fmpz_poly_divides(fmpz_poly_struct *q, const fmpz_poly_struct *a, const fmpz_poly_struct *b);

// `c^d a = q b + r`, where `c` leads `b`, and `r` has the lower degree.
void fmpz_poly_pseudo_divrem(fmpz_poly_struct *q, fmpz_poly_struct *r, ulong *d, const fmpz_poly_struct *a, const fmpz_poly_struct *b);

// The greatest common divisor of the coefficients, which is never negative.
void fmpz_poly_content(fmpz *c, const fmpz_poly_struct *f);

// `g` divided by its content, with a positive leading coefficient.
void fmpz_poly_primitive_part(fmpz_poly_struct *f, const fmpz_poly_struct *g);

// The greatest common divisor, whose leading coefficient is not negative.
void fmpz_poly_gcd(fmpz_poly_struct *f, const fmpz_poly_struct *g, const fmpz_poly_struct *h);

// The resultant `r` of primitive `f` and `g`. Unless it is zero, `s f + t g = r`.
void fmpz_poly_xgcd(fmpz *r, fmpz_poly_struct *s, fmpz_poly_struct *t, const fmpz_poly_struct *f, const fmpz_poly_struct *g);

// The resultant, which is zero if either polynomial is.
void fmpz_poly_resultant(fmpz *r, const fmpz_poly_struct *f, const fmpz_poly_struct *g);

// `f = g'`.
void fmpz_poly_derivative(fmpz_poly_struct *f, const fmpz_poly_struct *g);

// `value = f(point)`.
void fmpz_poly_evaluate_fmpz(fmpz *value, const fmpz_poly_struct *f, const fmpz *point);

// `value = f(point)`.
void fmpz_poly_evaluate_fmpq(fmpq *value, const fmpz_poly_struct *f, const fmpq *point);

// `f = g(x + c)`.
void fmpz_poly_taylor_shift(fmpz_poly_struct *f, const fmpz_poly_struct *g, const fmpz *c);

// A new string such as `3*x^2-1`, with `name` for the variable.
char *fmpz_poly_get_str_pretty(const fmpz_poly_struct *f, const char *name);

// Prints that string. Returns a positive number, unless it fails.
int fmpz_poly_print_pretty(const fmpz_poly_struct *f, const char *name);

// A random polynomial of at most `len` coefficients, each of at most `bits` bits.
void fmpz_poly_randtest(fmpz_poly_struct *f, flint_rand_struct *state, slong len, flint_bitcnt_t bits);

#ifdef __cplusplus
}
#endif

#endif
