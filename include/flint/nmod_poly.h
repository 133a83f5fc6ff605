// Dense univariate polynomials modulo a word.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_NMOD_POLY_H
#define CHERT_FLINT_NMOD_POLY_H

#include "nmod.h"

#ifdef __cplusplus
extern "C" {
#endif

// `length` residues, the constant first and the last not zero.
typedef struct {
  ulong *coeffs;
  slong alloc;
  slong length;
  nmod_t mod;
} nmod_poly_struct;

// A growing sequence modulo a prime, and its shortest linear recurrence.
typedef struct {
  void *state;
  nmod_poly_struct v;
  nmod_poly_struct r;
} nmod_berlekamp_massey_struct;

typedef nmod_poly_struct nmod_poly_t[1];

typedef nmod_berlekamp_massey_struct nmod_berlekamp_massey_t[1];

// Initialises `f` to zero modulo `n`.
void nmod_poly_init(nmod_poly_struct *f, ulong n);

// Initialises `f` to zero with a prepared modulus.
void nmod_poly_init_mod(nmod_poly_struct *f, nmod_t modulus);

// Frees what `f` holds.
void nmod_poly_clear(nmod_poly_struct *f);

// `f = 0`.
void nmod_poly_zero(nmod_poly_struct *f);

// `f = g`.
void nmod_poly_set(nmod_poly_struct *f, const nmod_poly_struct *g);

// Whether `f` is 0.
int nmod_poly_is_zero(const nmod_poly_struct *f);

// Whether `f = g`.
int nmod_poly_equal(const nmod_poly_struct *f, const nmod_poly_struct *g);

// One more than the degree.
slong nmod_poly_length(const nmod_poly_struct *f);

// The degree, or -1 for zero.
slong nmod_poly_degree(const nmod_poly_struct *f);

// The coefficient of `x^n`.
ulong nmod_poly_get_coeff_ui(const nmod_poly_struct *f, slong n);

// Sets the coefficient of `x^n` to the residue of `c`.
void nmod_poly_set_coeff_ui(nmod_poly_struct *f, slong n, ulong c);

// `f = g + h`.
void nmod_poly_add(nmod_poly_struct *f, const nmod_poly_struct *g, const nmod_poly_struct *h);

// `f = g - h`.
void nmod_poly_sub(nmod_poly_struct *f, const nmod_poly_struct *g, const nmod_poly_struct *h);

// `f = g h`.
void nmod_poly_mul(nmod_poly_struct *f, const nmod_poly_struct *g, const nmod_poly_struct *h);

// `a = q b + r`, where `r` has a lower degree than `b`, whose leading coefficient must be a unit.
void nmod_poly_divrem(nmod_poly_struct *q, nmod_poly_struct *r, const nmod_poly_struct *a, const nmod_poly_struct *b);

// The monic greatest common divisor, or zero if both are zero. Modulo a composite, an inverse may be lacking.
void nmod_poly_gcd(nmod_poly_struct *f, const nmod_poly_struct *g, const nmod_poly_struct *h);

// The resultant, which is zero if either polynomial is.
ulong nmod_poly_resultant(const nmod_poly_struct *f, const nmod_poly_struct *g);

// `f(point)`.
ulong nmod_poly_evaluate_nmod(const nmod_poly_struct *f, ulong point);

// A random polynomial of at most `len` coefficients.
void nmod_poly_randtest(nmod_poly_struct *f, flint_rand_struct *state, slong len);

// Initialises `b` to an empty sequence modulo the prime `p`.
void nmod_berlekamp_massey_init(nmod_berlekamp_massey_struct *b, ulong p);

// Frees what `b` holds.
void nmod_berlekamp_massey_clear(nmod_berlekamp_massey_struct *b);

// Empties the sequence.
void nmod_berlekamp_massey_start_over(nmod_berlekamp_massey_struct *b);

// Appends a value.
void nmod_berlekamp_massey_add_point(nmod_berlekamp_massey_struct *b, ulong value);

// Appends `len` values.
void nmod_berlekamp_massey_add_points(nmod_berlekamp_massey_struct *b, const ulong *values, slong len);

// Brings `V` and `R` up to date, and returns whether that changed `V`.
int nmod_berlekamp_massey_reduce(nmod_berlekamp_massey_struct *b);

// The number of values.
slong nmod_berlekamp_massey_point_count(const nmod_berlekamp_massey_struct *b);

// `V`, the recurrence at the last reduction.
const nmod_poly_struct *nmod_berlekamp_massey_V_poly(const nmod_berlekamp_massey_struct *b);

// `R`, whose degree is below that of `V` exactly when all the values obey the recurrence.
const nmod_poly_struct *nmod_berlekamp_massey_R_poly(const nmod_berlekamp_massey_struct *b);

#ifdef __cplusplus
}
#endif

#endif
