// Finite fields of word-sized characteristic. An element is a reduced polynomial in the generator.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_FQ_NMOD_H
#define CHERT_FLINT_FQ_NMOD_H

#include "nmod_poly.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef nmod_poly_struct fq_nmod_struct;
typedef nmod_poly_t fq_nmod_t;

// A field: Z/p with a root of `modulus`.
typedef struct {
  nmod_t mod;
  nmod_poly_struct modulus[1];
  void *ring;
} fq_nmod_ctx_struct;

typedef fq_nmod_ctx_struct fq_nmod_ctx_t[1];

// Initialises the field of `p^d` elements, whose generator is called `var`. A small field is
// defined by its Conway polynomial.
void fq_nmod_ctx_init_ui(fq_nmod_ctx_struct *ctx, ulong p, slong d, const char *var);

// The same from a polynomial modulo a prime. It is an error unless that is irreducible.
void fq_nmod_ctx_init_modulus(fq_nmod_ctx_struct *ctx, const nmod_poly_struct *modulus, const char *var);

// Frees a context.
void fq_nmod_ctx_clear(fq_nmod_ctx_struct *ctx);

// The degree over Z/p.
slong fq_nmod_ctx_degree(const fq_nmod_ctx_struct *ctx);

// The characteristic.
ulong fq_nmod_ctx_prime(const fq_nmod_ctx_struct *ctx);

// The defining polynomial, which belongs to the context.
const nmod_poly_struct *fq_nmod_ctx_modulus(const fq_nmod_ctx_struct *ctx);

// Initialises `a` to zero.
void fq_nmod_init(fq_nmod_struct *a, const fq_nmod_ctx_struct *ctx);

// Frees what `a` holds.
void fq_nmod_clear(fq_nmod_struct *a, const fq_nmod_ctx_struct *_ctx);

// `a = b`.
void fq_nmod_set(fq_nmod_struct *a, const fq_nmod_struct *b, const fq_nmod_ctx_struct *_ctx);

// Sets `a` to the residue of `c`.
void fq_nmod_set_ui(fq_nmod_struct *a, ulong c, const fq_nmod_ctx_struct *ctx);

// Sets `a` to the value of any polynomial `f` at the generator.
void fq_nmod_set_nmod_poly(fq_nmod_struct *a, const nmod_poly_struct *f, const fq_nmod_ctx_struct *ctx);

// Sets `f` to the least polynomial whose value there is `a`.
void fq_nmod_get_nmod_poly(nmod_poly_struct *f, const fq_nmod_struct *a, const fq_nmod_ctx_struct *ctx);

// Sets `a` to the generator.
void fq_nmod_gen(fq_nmod_struct *a, const fq_nmod_ctx_struct *ctx);

// `a = 0`.
void fq_nmod_zero(fq_nmod_struct *a, const fq_nmod_ctx_struct *_ctx);

// `a = 1`.
void fq_nmod_one(fq_nmod_struct *a, const fq_nmod_ctx_struct *_ctx);

// Whether `a` is 0.
int fq_nmod_is_zero(const fq_nmod_struct *a, const fq_nmod_ctx_struct *_ctx);

// Whether `a` is 1.
int fq_nmod_is_one(const fq_nmod_struct *a, const fq_nmod_ctx_struct *_ctx);

// Whether `a = b`.
int fq_nmod_equal(const fq_nmod_struct *a, const fq_nmod_struct *b, const fq_nmod_ctx_struct *_ctx);

// `a = -b`.
void fq_nmod_neg(fq_nmod_struct *a, const fq_nmod_struct *b, const fq_nmod_ctx_struct *ctx);

// `a = b + c`.
void fq_nmod_add(fq_nmod_struct *a, const fq_nmod_struct *b, const fq_nmod_struct *c, const fq_nmod_ctx_struct *ctx);

// `a = b - c`.
void fq_nmod_sub(fq_nmod_struct *a, const fq_nmod_struct *b, const fq_nmod_struct *c, const fq_nmod_ctx_struct *ctx);

// `a = b - 1`.
void fq_nmod_sub_one(fq_nmod_struct *a, const fq_nmod_struct *b, const fq_nmod_ctx_struct *ctx);

// `a = b c`.
void fq_nmod_mul(fq_nmod_struct *a, const fq_nmod_struct *b, const fq_nmod_struct *c, const fq_nmod_ctx_struct *ctx);

// `a = 1 / b`. It is an error if `b` is zero.
void fq_nmod_inv(fq_nmod_struct *a, const fq_nmod_struct *b, const fq_nmod_ctx_struct *ctx);

// `a = b^e`, where 0^0 is 1.
void fq_nmod_pow_ui(fq_nmod_struct *a, const fq_nmod_struct *b, ulong e, const fq_nmod_ctx_struct *ctx);

// Writes `a` to the standard output, as a polynomial in the generator.
void fq_nmod_print_pretty(const fq_nmod_struct *a, const fq_nmod_ctx_struct *ctx);

// The same text, which the caller frees.
char *fq_nmod_get_str_pretty(const fq_nmod_struct *a, const fq_nmod_ctx_struct *ctx);

// A random element.
void fq_nmod_randtest(fq_nmod_struct *a, flint_rand_struct *state, const fq_nmod_ctx_struct *ctx);

// A random element that is not zero.
void fq_nmod_randtest_not_zero(fq_nmod_struct *a, flint_rand_struct *state, const fq_nmod_ctx_struct *ctx);

#ifdef __cplusplus
}
#endif

#endif
