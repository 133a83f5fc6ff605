// Fractions. Operands must be canonical, and results are.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_FMPQ_H
#define CHERT_FLINT_FMPQ_H

#include "fmpz.h"

#ifdef __cplusplus
extern "C" {
#endif

// Initialises `x` to zero.
void fmpq_init(fmpq *x);

// Frees what `x` holds.
void fmpq_clear(fmpq *x);

// `x = 0`.
void fmpq_zero(fmpq *x);

// `x = 1`.
void fmpq_one(fmpq *x);

// `x = y`, canonical or not.
void fmpq_set(fmpq *x, const fmpq *y);

// `x = num / den`.
void fmpq_set_si(fmpq *x, slong num, ulong den);

// `x = num / den`.
void fmpq_set_ui(fmpq *x, ulong num, ulong den);

// `x = f`.
void fmpq_set_fmpz(fmpq *x, const fmpz *f);

// `x = num / den`.
void fmpq_set_fmpz_frac(fmpq *x, const fmpz *num, const fmpz *den);

// Reads `num` or `num/den` as it stands, without reducing it. Returns 0, or -1 with `x` zero.
int fmpq_set_str(fmpq *x, const char *text, int base);

// `x = y`.
void fmpq_set_mpq(fmpq *x, mpq_srcptr y);

// `y = x`.
void fmpq_get_mpq(mpq_ptr y, const fmpq *x);

// The value, rounded towards zero.
double fmpq_get_d(const fmpq *x);

// Writes `x` in a base from 2 to 62 into `buffer`, or into a new string if that is null.
char *fmpq_get_str(char *buffer, int base, const fmpq *x);

// Writes `x` in decimal, and returns the number of bytes, or a negative number on failure.
int fmpq_fprint(FILE *file, const fmpq *x);

// The same on the standard output.
int fmpq_print(const fmpq *x);

// Brings `x` to lowest terms with a positive denominator.
void fmpq_canonicalise(fmpq *x);

// Whether `x` is in lowest terms with a positive denominator.
int fmpq_is_canonical(const fmpq *x);

// Exchanges `x` and `y`.
void fmpq_swap(fmpq *x, fmpq *y);

// Whether `x` is 0.
int fmpq_is_zero(const fmpq *x);

// Whether `x` is 1.
int fmpq_is_one(const fmpq *x);

// Whether `x` is 1 or -1.
int fmpq_is_pm1(const fmpq *x);

// Whether `x = y`.
int fmpq_equal(const fmpq *x, const fmpq *y);

// Whether `x = f`.
int fmpq_equal_fmpz(fmpq *x, fmpz *f);

// Whether `x = f`.
int fmpq_equal_si(fmpq *x, slong f);

// Whether `x = f`.
int fmpq_equal_ui(fmpq *x, ulong f);

// The sign of `x - y`.
int fmpq_cmp(const fmpq *x, const fmpq *y);

// The sign of `x - f`.
int fmpq_cmp_fmpz(const fmpq *x, const fmpz *f);

// The sign of `x - f`.
int fmpq_cmp_si(const fmpq *x, slong f);

// The sign of `x - f`.
int fmpq_cmp_ui(const fmpq *x, ulong f);

// The sign of `x`.
int fmpq_sgn(const fmpq *x);

// The larger of the magnitudes of the numerator and the denominator.
void fmpq_height(fmpz *height, const fmpq *x);

// The number of bits in that.
flint_bitcnt_t fmpq_height_bits(const fmpq *x);

// `x = -y`.
void fmpq_neg(fmpq *x, const fmpq *y);

// `x = |y|`.
void fmpq_abs(fmpq *x, const fmpq *y);

// `x = 1 / y`.
void fmpq_inv(fmpq *x, const fmpq *y);

// `x = y + z`.
void fmpq_add(fmpq *x, const fmpq *y, const fmpq *z);

// `x = y - z`.
void fmpq_sub(fmpq *x, const fmpq *y, const fmpq *z);

// `x = y z`.
void fmpq_mul(fmpq *x, const fmpq *y, const fmpq *z);

// `x = y / z`.
void fmpq_div(fmpq *x, const fmpq *y, const fmpq *z);

// `x += y z`.
void fmpq_addmul(fmpq *x, const fmpq *y, const fmpq *z);

// `x -= y z`.
void fmpq_submul(fmpq *x, const fmpq *y, const fmpq *z);

// `x = y + f`.
void fmpq_add_fmpz(fmpq *x, const fmpq *y, const fmpz *f);

// `x = y + f`.
void fmpq_add_si(fmpq *x, const fmpq *y, slong f);

// `x = y + f`.
void fmpq_add_ui(fmpq *x, const fmpq *y, ulong f);

// `x = y - f`.
void fmpq_sub_fmpz(fmpq *x, const fmpq *y, const fmpz *f);

// `x = y - f`.
void fmpq_sub_si(fmpq *x, const fmpq *y, slong f);

// `x = y - f`.
void fmpq_sub_ui(fmpq *x, const fmpq *y, ulong f);

// `x = y f`.
void fmpq_mul_fmpz(fmpq *x, const fmpq *y, const fmpz *f);

// `x = y f`.
void fmpq_mul_si(fmpq *x, const fmpq *y, slong f);

// `x = y f`.
void fmpq_mul_ui(fmpq *x, const fmpq *y, ulong f);

// `x = y / f`.
void fmpq_div_fmpz(fmpq *x, const fmpq *y, const fmpz *f);

// `x = 2^bits y`.
void fmpq_mul_2exp(fmpq *x, const fmpq *y, flint_bitcnt_t bits);

// `x = y / 2^bits`.
void fmpq_div_2exp(fmpq *x, const fmpq *y, flint_bitcnt_t bits);

// `x = y^exponent`, where `0^0 = 1`.
void fmpq_pow_si(fmpq *x, const fmpq *y, slong exponent);

// The same for any exponent. Returns 1, or 0 if the power is too large.
int fmpq_pow_fmpz(fmpq *x, const fmpq *y, const fmpz *exponent);

// The greatest fraction of which `y` and `z` are integer multiples, or zero if both are zero.
void fmpq_gcd(fmpq *x, const fmpq *y, const fmpq *z);

// The same for `p / q` and `r / s`, which need not be canonical, as `num / den` with the sign of `q s`.
void _fmpq_gcd(fmpz *num, fmpz *den, const fmpz *p, const fmpz *q, const fmpz *r, const fmpz *s);

// Sets `f` to the residue of `x` in `0..m` and returns 1, or returns 0 if it has none.
int fmpq_mod_fmpz(fmpz *f, const fmpq *x, const fmpz *m);

// Sets `x` to the fraction whose residue modulo `m` is `f`, with its parts within the bounds, and returns 1.
// Returns 0 if there is none. Twice the product of the bounds must be below `m`.
int fmpq_reconstruct_fmpz_2(fmpq *x, const fmpz *f, const fmpz *m, const fmpz *num_bound, const fmpz *den_bound);

// The same, where both bounds are the square root of `(m - 1) / 2`.
int fmpq_reconstruct_fmpz(fmpq *x, const fmpz *f, const fmpz *m);

// The quotient of two random integers of exactly `bits` bits.
void fmpq_randbits(fmpq *x, flint_rand_struct *state, flint_bitcnt_t bits);

// The quotient of two random integers of at most `bits` bits, often next to powers of two.
void fmpq_randtest(fmpq *x, flint_rand_struct *state, flint_bitcnt_t bits);

// The same, but not zero.
void fmpq_randtest_not_zero(fmpq *x, flint_rand_struct *state, flint_bitcnt_t bits);

#ifdef __cplusplus
}
#endif

#endif
