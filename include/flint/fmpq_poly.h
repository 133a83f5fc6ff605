// Dense univariate polynomials over the rational numbers.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_FMPQ_POLY_H
#define CHERT_FLINT_FMPQ_POLY_H

#include "fmpq.h"
#include "fmpz_poly.h"

#ifdef __cplusplus
extern "C" {
#endif

// `length` integers, the constant first and the last not zero, over their least denominator `den`.
typedef struct {
  fmpz *coeffs;
  slong alloc;
  slong length;
  fmpz den[1];
} fmpq_poly_struct;

typedef fmpq_poly_struct fmpq_poly_t[1];

// Initialises `f` to zero.
void fmpq_poly_init(fmpq_poly_struct *f);

// Frees what `f` holds.
void fmpq_poly_clear(fmpq_poly_struct *f);

// `f = 0`.
void fmpq_poly_zero(fmpq_poly_struct *f);

// `f = c`.
void fmpq_poly_set_fmpq(fmpq_poly_struct *f, const fmpq *c);

// Whether `f` is 0.
int fmpq_poly_is_zero(const fmpq_poly_struct *f);

// Whether `f = g`.
int fmpq_poly_equal(const fmpq_poly_struct *f, const fmpq_poly_struct *g);

// One more than the degree.
slong fmpq_poly_length(const fmpq_poly_struct *f);

// The degree, or -1 for zero.
slong fmpq_poly_degree(const fmpq_poly_struct *f);

// Sets `c` to the coefficient of `x^n`.
void fmpq_poly_get_coeff_fmpq(fmpq *c, const fmpq_poly_struct *f, slong n);

// Sets the coefficient of `x^n`.
void fmpq_poly_set_coeff_fmpq(fmpq_poly_struct *f, slong n, const fmpq *c);

// Sets the coefficient of `x^n`.
void fmpq_poly_set_coeff_si(fmpq_poly_struct *f, slong n, slong c);

// The resultant, which is zero if either polynomial is.
void fmpq_poly_resultant(fmpq *r, const fmpq_poly_struct *f, const fmpq_poly_struct *g);

// `value = f(point)`.
void fmpq_poly_evaluate_fmpq(fmpq *value, const fmpq_poly_struct *f, const fmpq *point);

// A random polynomial of at most `len` coefficients, whose numerators and denominator have at most
// `bits` bits.
void fmpq_poly_randtest(fmpq_poly_struct *f, flint_rand_struct *state, slong len, flint_bitcnt_t bits);

#define fmpq_poly_numref(f) ((f)->coeffs)
#define fmpq_poly_denref(f) ((f)->den)

#ifdef __cplusplus
}
#endif

#endif
