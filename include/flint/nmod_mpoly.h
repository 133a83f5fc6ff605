// Multivariate polynomials modulo a word.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_NMOD_MPOLY_H
#define CHERT_FLINT_NMOD_MPOLY_H

#include "fmpz.h"
#include "nmod.h"
#include "nmod_poly.h"
#include "mpoly.h"

#ifdef __cplusplus
extern "C" {
#endif

// A polynomial. Callers may read `coeffs`, `length` and `bits`.
typedef struct {
  ulong *coeffs;
  ulong *exps;
  slong alloc;
  slong length;
  flint_bitcnt_t bits;
  slong exps_alloc;
  slong words;
} nmod_mpoly_struct;

typedef nmod_mpoly_struct nmod_mpoly_t[1];

// `length` nonzero polynomials `coeffs`, for descending powers `exps` of a main variable.
typedef struct {
  nmod_mpoly_struct *coeffs;
  slong alloc;
  slong length;
  fmpz *exps;
  slong exps_alloc;
} nmod_mpoly_univar_struct;

typedef nmod_mpoly_univar_struct nmod_mpoly_univar_t[1];

// The variables, their order and the modulus. Callers may read `minfo` and `mod`.
typedef struct {
  mpoly_ctx_struct minfo[1];
  nmod_t mod;
  void *ring;
} nmod_mpoly_ctx_struct;

typedef nmod_mpoly_ctx_struct nmod_mpoly_ctx_t[1];

// Initialises a context of `nvars` variables in the order `ord`, with a modulus that is not zero.
void nmod_mpoly_ctx_init(nmod_mpoly_ctx_struct *ctx, slong nvars, ordering_t ord, ulong modulus);

// Initialises a context of up to `max_nvars` variables in a random order.
void nmod_mpoly_ctx_init_rand(nmod_mpoly_ctx_struct *ctx, flint_rand_struct *state, slong max_nvars, ulong modulus);

// The modulus.
ulong nmod_mpoly_ctx_modulus(const nmod_mpoly_ctx_struct *ctx);

// The number of variables.
slong nmod_mpoly_ctx_nvars(const nmod_mpoly_ctx_struct *ctx);

// The monomial order.
ordering_t nmod_mpoly_ctx_ord(const nmod_mpoly_ctx_struct *ctx);

// Frees a context.
void nmod_mpoly_ctx_clear(nmod_mpoly_ctx_struct *ctx);

// Initialises `a` as zero.
void nmod_mpoly_init(nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *_ctx);

// Frees `a`.
void nmod_mpoly_clear(nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *_ctx);

// Exchanges `a` and `b`.
void nmod_mpoly_swap(nmod_mpoly_struct *a, nmod_mpoly_struct *b, const nmod_mpoly_ctx_struct *_ctx);

// Sets `a` to `b`.
void nmod_mpoly_set(nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const nmod_mpoly_ctx_struct *_ctx);

// Sets `a` to zero.
void nmod_mpoly_zero(nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *_ctx);

// Initialises `a` as zero, with room for `alloc` terms.
void nmod_mpoly_init2(nmod_mpoly_struct *a, slong alloc, const nmod_mpoly_ctx_struct *ctx);

// The same, with exponent fields of `bits` bits.
void nmod_mpoly_init3(nmod_mpoly_struct *a, slong alloc, flint_bitcnt_t bits, const nmod_mpoly_ctx_struct *ctx);

// Makes room for `length` terms.
void nmod_mpoly_fit_length(nmod_mpoly_struct *a, slong length, const nmod_mpoly_ctx_struct *ctx);

// Leaves room for just `alloc` terms, and drops any terms beyond them.
void nmod_mpoly_realloc(nmod_mpoly_struct *a, slong alloc, const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b` with fields of `mpoly_fix_bits(bits)` bits. Returns 0 if they are too narrow.
int nmod_mpoly_repack_bits(nmod_mpoly_struct *a, const nmod_mpoly_struct *b, flint_bitcnt_t bits, const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to one.
void nmod_mpoly_one(nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to the variable of index `var`.
void nmod_mpoly_gen(nmod_mpoly_struct *a, slong var, const nmod_mpoly_ctx_struct *ctx);

// The text of `a`, which the caller frees. If `x` is null, the variables are `x1`, `x2`, ...
char *nmod_mpoly_get_str_pretty(const nmod_mpoly_struct *a, const char **x, const nmod_mpoly_ctx_struct *ctx);

// Writes the text of `a` to a file. Returns a positive number on success.
int nmod_mpoly_fprint_pretty(FILE *file, const nmod_mpoly_struct *a, const char **x, const nmod_mpoly_ctx_struct *ctx);

// Writes it to the standard output.
int nmod_mpoly_print_pretty(const nmod_mpoly_struct *a, const char **x, const nmod_mpoly_ctx_struct *ctx);

// Reads an expression in integers, the variables, `+ - * / ^` and brackets, and returns 0.
// Otherwise sets `a` to zero and returns -1, and `chert_error_message` tells why and where.
int nmod_mpoly_set_str_pretty(nmod_mpoly_struct *a, const char *text, const char **x, const nmod_mpoly_ctx_struct *ctx);

// Whether `a` is zero.
int nmod_mpoly_is_zero(const nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *_ctx);

// Whether `a` is one.
int nmod_mpoly_is_one(const nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *ctx);

// Whether `a` is the variable of index `var`, or any variable if `var` is negative.
int nmod_mpoly_is_gen(const nmod_mpoly_struct *a, slong var, const nmod_mpoly_ctx_struct *ctx);

// Whether `a` equals `b`.
int nmod_mpoly_equal(const nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const nmod_mpoly_ctx_struct *ctx);

// Compares by length, then by the monomials, then by the coefficients: -1, 0 or 1.
int nmod_mpoly_cmp(const nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const nmod_mpoly_ctx_struct *ctx);

// Whether no coefficient is zero and the monomials descend strictly.
int nmod_mpoly_is_canonical(const nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *ctx);

// It is an error unless `a` is canonical.
void nmod_mpoly_assert_canonical(const nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *ctx);

// Whether the degree in every variable fits an `slong`.
int nmod_mpoly_degrees_fit_si(const nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *ctx);

// The degree in each variable, or -1 for zero.
void nmod_mpoly_degrees_fmpz(fmpz **degrees, const nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *ctx);

// The same as words, which they must fit.
void nmod_mpoly_degrees_si(slong *degrees, const nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *ctx);

// The degree in one variable, or -1 for zero.
void nmod_mpoly_degree_fmpz(fmpz *degree, const nmod_mpoly_struct *a, slong var, const nmod_mpoly_ctx_struct *ctx);

// The same as a word, which it must fit.
slong nmod_mpoly_degree_si(const nmod_mpoly_struct *a, slong var, const nmod_mpoly_ctx_struct *ctx);

// Whether the total degree fits an `slong`.
int nmod_mpoly_total_degree_fits_si(const nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *ctx);

// The total degree, or -1 for zero.
void nmod_mpoly_total_degree_fmpz(fmpz *degree, const nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *ctx);

// The same as a word, which it must fit.
slong nmod_mpoly_total_degree_si(const nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *ctx);

// Sets `used[i]` to whether the variable of index `i` occurs.
void nmod_mpoly_used_vars(int *used, const nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *ctx);

// The number of terms.
slong nmod_mpoly_length(const nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *_ctx);

// Sets `a` to the terms of `b` in reverse.
void nmod_mpoly_reverse(nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const nmod_mpoly_ctx_struct *_ctx);

// Drops terms from the end, or appends zero terms.
void nmod_mpoly_resize(nmod_mpoly_struct *a, slong length, const nmod_mpoly_ctx_struct *ctx);

// Sets `m` to the monomial of the term of index `i`.
void nmod_mpoly_get_term_monomial(nmod_mpoly_struct *m, const nmod_mpoly_struct *a, slong i, const nmod_mpoly_ctx_struct *ctx);

// Whether every exponent of the term of index `i` fits an `slong`.
int nmod_mpoly_term_exp_fits_si(const nmod_mpoly_struct *a, slong i, const nmod_mpoly_ctx_struct *ctx);

// Whether every exponent of the term of index `i` fits a `ulong`.
int nmod_mpoly_term_exp_fits_ui(const nmod_mpoly_struct *a, slong i, const nmod_mpoly_ctx_struct *ctx);

// The exponents of the term of index `i`.
void nmod_mpoly_get_term_exp_fmpz(fmpz **exp, const nmod_mpoly_struct *a, slong i, const nmod_mpoly_ctx_struct *ctx);

// The same as words, which they must fit.
void nmod_mpoly_get_term_exp_ui(ulong *exp, const nmod_mpoly_struct *a, slong i, const nmod_mpoly_ctx_struct *ctx);

// The same as signed words, which they must fit.
void nmod_mpoly_get_term_exp_si(slong *exp, const nmod_mpoly_struct *a, slong i, const nmod_mpoly_ctx_struct *ctx);

// The exponent of one variable in the term of index `i`, which must fit.
ulong nmod_mpoly_get_term_var_exp_ui(const nmod_mpoly_struct *a, slong i, slong var, const nmod_mpoly_ctx_struct *ctx);

// The same as a signed word.
slong nmod_mpoly_get_term_var_exp_si(const nmod_mpoly_struct *a, slong i, slong var, const nmod_mpoly_ctx_struct *ctx);

// Sets the exponents of the term of index `i`, which stays where it is.
void nmod_mpoly_set_term_exp_fmpz(nmod_mpoly_struct *a, slong i, fmpz *const *exp, const nmod_mpoly_ctx_struct *ctx);

// The same from words.
void nmod_mpoly_set_term_exp_ui(nmod_mpoly_struct *a, slong i, const ulong *exp, const nmod_mpoly_ctx_struct *ctx);

// Puts the monomials in descending order, and combines nothing.
void nmod_mpoly_sort_terms(nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *ctx);

// Adds neighbouring terms with equal monomials, and drops the zeros.
void nmod_mpoly_combine_like_terms(nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *ctx);

// Sets `c` to the coefficient in `a` of the product of the powers `vars[i]^exps[i]`.
void nmod_mpoly_get_coeff_vars_ui(nmod_mpoly_struct *c,
                                  const nmod_mpoly_struct *a,
                                  const slong *vars,
                                  const ulong *exps,
                                  slong length,
                                  const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b + c`.
void nmod_mpoly_add(nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const nmod_mpoly_struct *c, const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b - c`.
void nmod_mpoly_sub(nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const nmod_mpoly_struct *c, const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `-b`.
void nmod_mpoly_neg(nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to the derivative of `b` by the variable of index `var`.
void nmod_mpoly_derivative(nmod_mpoly_struct *a, const nmod_mpoly_struct *b, slong var, const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b c`.
void nmod_mpoly_mul(nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const nmod_mpoly_struct *c, const nmod_mpoly_ctx_struct *ctx);

// Sets `q` to `a / b` and returns 1, or else to zero and returns 0.
int nmod_mpoly_divides(nmod_mpoly_struct *q, const nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b^k`. Returns 0 if that is too large to compute.
int nmod_mpoly_pow_ui(nmod_mpoly_struct *a, const nmod_mpoly_struct *b, ulong k, const nmod_mpoly_ctx_struct *ctx);

// The same for any `k` that is not negative.
int nmod_mpoly_pow_fmpz(nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const fmpz *k, const nmod_mpoly_ctx_struct *ctx);

// Sets `q` to a square root of `a` and returns 1, or else sets it to zero and returns 0.
int nmod_mpoly_sqrt(nmod_mpoly_struct *q, const nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *ctx);

// Whether `a` is a square.
int nmod_mpoly_is_square(const nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *ctx);

// Sets `q` to the quotient of `a` by `b`, and drops the remainder.
void nmod_mpoly_div(nmod_mpoly_struct *q, const nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const nmod_mpoly_ctx_struct *ctx);

// Sets `q` and `r` to the quotient and the remainder of `a` by `b`.
void nmod_mpoly_divrem(nmod_mpoly_struct *q, nmod_mpoly_struct *r, const nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const nmod_mpoly_ctx_struct *ctx);

// Writes `a` as the remainder `r` plus `len` products `q[i] b[i]`.
void nmod_mpoly_divrem_ideal(nmod_mpoly_struct **q,
                             nmod_mpoly_struct *r,
                             const nmod_mpoly_struct *a,
                             nmod_mpoly_struct *const *b,
                             slong len,
                             const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b` with `c[i]` for its variable `i`.
// `b` belongs to `ctx_b`, and the rest to `ctx`.
// Returns 0 if the result is too large to compute.
int nmod_mpoly_compose_nmod_mpoly(nmod_mpoly_struct *a,
                                  const nmod_mpoly_struct *b,
                                  nmod_mpoly_struct *const *c,
                                  const nmod_mpoly_ctx_struct *ctx_b,
                                  const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b` with the variable `c[i]` of `ctx` for its variable `i`, or zero if
// `c[i]` is negative. Only the variables that occur need an index in range.
void nmod_mpoly_compose_nmod_mpoly_gen(nmod_mpoly_struct *a,
                                       const nmod_mpoly_struct *b,
                                       const slong *c,
                                       const nmod_mpoly_ctx_struct *ctx_b,
                                       const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b` with `shift[v] + stride[v] e` for each exponent `e` of the variable `v`.
// None of those may be negative.
void nmod_mpoly_inflate(nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const fmpz *shift, const fmpz *stride, const nmod_mpoly_ctx_struct *ctx);

// Initialises `a` as zero.
void nmod_mpoly_univar_init(nmod_mpoly_univar_struct *a, const nmod_mpoly_ctx_struct *_ctx);

// Frees `a`.
void nmod_mpoly_univar_clear(nmod_mpoly_univar_struct *a, const nmod_mpoly_ctx_struct *_ctx);

// Exchanges `a` and `b`.
void nmod_mpoly_univar_swap(nmod_mpoly_univar_struct *a, nmod_mpoly_univar_struct *b, const nmod_mpoly_ctx_struct *_ctx);

// Makes room for `length` terms.
void nmod_mpoly_univar_fit_length(nmod_mpoly_univar_struct *a, slong length, const nmod_mpoly_ctx_struct *_ctx);

// The number of terms.
slong nmod_mpoly_univar_length(const nmod_mpoly_univar_struct *a, const nmod_mpoly_ctx_struct *_ctx);

// Whether the degree in the main variable fits an `slong`.
int nmod_mpoly_univar_degree_fits_si(const nmod_mpoly_univar_struct *a, const nmod_mpoly_ctx_struct *_ctx);

// The exponent of the term of index `i`, which must fit.
slong nmod_mpoly_univar_get_term_exp_si(nmod_mpoly_univar_struct *a, slong i, const nmod_mpoly_ctx_struct *_ctx);

// Sets `c` to the coefficient of the term of index `i`.
void nmod_mpoly_univar_get_term_coeff(nmod_mpoly_struct *c, const nmod_mpoly_univar_struct *a, slong i, const nmod_mpoly_ctx_struct *_ctx);

// Exchanges `c` with the coefficient of the term of index `i`.
void nmod_mpoly_univar_swap_term_coeff(nmod_mpoly_struct *c, nmod_mpoly_univar_struct *a, slong i, const nmod_mpoly_ctx_struct *_ctx);

// Sets `a` to `b` with the variable of index `var` as the main one.
void nmod_mpoly_to_univar(nmod_mpoly_univar_struct *a, const nmod_mpoly_struct *b, slong var, const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b` with the variable of index `var` for the main one.
void nmod_mpoly_from_univar(nmod_mpoly_struct *a, const nmod_mpoly_univar_struct *b, slong var, const nmod_mpoly_ctx_struct *ctx);

// It is an error unless the exponents descend strictly, and the coefficients are canonical
// and not zero.
void nmod_mpoly_univar_assert_canonical(nmod_mpoly_univar_struct *a, const nmod_mpoly_ctx_struct *ctx);

// Sets `g` to the GCD, monic or with a positive leading coefficient. Returns 0 on failure.
int nmod_mpoly_gcd(nmod_mpoly_struct *g, const nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const nmod_mpoly_ctx_struct *ctx);

// The same, with `abar = a / g` and `bbar = b / g`.
int nmod_mpoly_gcd_cofactors(nmod_mpoly_struct *g,
                             nmod_mpoly_struct *abar,
                             nmod_mpoly_struct *bbar,
                             const nmod_mpoly_struct *a,
                             const nmod_mpoly_struct *b,
                             const nmod_mpoly_ctx_struct *ctx);

// Sets `g` to the GCD of the coefficients of `a` as a polynomial in `vars`, which may repeat.
// With none, it is a copy of `a`, monic over Q. Returns 0 on failure.
int nmod_mpoly_content_vars(nmod_mpoly_struct *g, const nmod_mpoly_struct *a, slong *vars, slong length, const nmod_mpoly_ctx_struct *ctx);

// Sets `r` to the resultant in the variable of index `var`. Returns 0 on failure.
int nmod_mpoly_resultant(nmod_mpoly_struct *r, const nmod_mpoly_struct *a, const nmod_mpoly_struct *b, slong var, const nmod_mpoly_ctx_struct *ctx);

// Sets `d` to the discriminant in the variable of index `var`. Returns 0 on failure.
int nmod_mpoly_discriminant(nmod_mpoly_struct *d, const nmod_mpoly_struct *a, slong var, const nmod_mpoly_ctx_struct *ctx);

// The GCD by Brown's dense interpolation.
int nmod_mpoly_gcd_brown(nmod_mpoly_struct *g, const nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const nmod_mpoly_ctx_struct *ctx);

// The GCD by Hensel lifting.
int nmod_mpoly_gcd_hensel(nmod_mpoly_struct *g, const nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const nmod_mpoly_ctx_struct *ctx);

// The GCD by Zippel's sparse interpolation.
int nmod_mpoly_gcd_zippel(nmod_mpoly_struct *g, const nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const nmod_mpoly_ctx_struct *ctx);

// The GCD by Ben-Or and Tiwari's sparse interpolation.
int nmod_mpoly_gcd_zippel2(nmod_mpoly_struct *g, const nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const nmod_mpoly_ctx_struct *ctx);

// Sets `m` to the term of index `i`.
void nmod_mpoly_get_term(nmod_mpoly_struct *m, const nmod_mpoly_struct *a, slong i, const nmod_mpoly_ctx_struct *_ctx);

// Sets `q` to the quotient of `a` by `b`, and drops the remainder. Uses a heap.
void nmod_mpoly_div_monagan_pearce(nmod_mpoly_struct *q, const nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const nmod_mpoly_ctx_struct *ctx);

// Sets `q` and `r` to the quotient and the remainder of `a` by `b`. Uses a heap.
void nmod_mpoly_divrem_monagan_pearce(nmod_mpoly_struct *q,
                                      nmod_mpoly_struct *r,
                                      const nmod_mpoly_struct *a,
                                      const nmod_mpoly_struct *b,
                                      const nmod_mpoly_ctx_struct *ctx);

// Writes `a` as the remainder `r` plus `len` products `q[i] b[i]`. Uses a heap.
void nmod_mpoly_divrem_ideal_monagan_pearce(nmod_mpoly_struct **q,
                                            nmod_mpoly_struct *r,
                                            const nmod_mpoly_struct *a,
                                            nmod_mpoly_struct *const *b,
                                            slong len,
                                            const nmod_mpoly_ctx_struct *ctx);

// As `divides`, by a heap.
int nmod_mpoly_divides_monagan_pearce(nmod_mpoly_struct *q, const nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const nmod_mpoly_ctx_struct *ctx);

// Sets `q` to `a / b`. It is an error unless that is exact.
void nmod_mpoly_divexact(nmod_mpoly_struct *q, const nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b c` by Johnson's heap.
void nmod_mpoly_mul_johnson(nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const nmod_mpoly_struct *c, const nmod_mpoly_ctx_struct *ctx);

// Composes by Horner's rule.
int nmod_mpoly_compose_nmod_mpoly_horner(nmod_mpoly_struct *a,
                                         const nmod_mpoly_struct *b,
                                         nmod_mpoly_struct *const *c,
                                         const nmod_mpoly_ctx_struct *ctx_b,
                                         const nmod_mpoly_ctx_struct *ctx);

// The same term by term, summed in a geobucket.
int nmod_mpoly_compose_nmod_mpoly_geobucket(nmod_mpoly_struct *a,
                                            const nmod_mpoly_struct *b,
                                            nmod_mpoly_struct *const *c,
                                            const nmod_mpoly_ctx_struct *ctx_b,
                                            const nmod_mpoly_ctx_struct *ctx);

// Undoes `inflate`. Each quotient must be exact, and a stride of zero gives the exponent zero.
void nmod_mpoly_deflate(nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const fmpz *shift, const fmpz *stride, const nmod_mpoly_ctx_struct *ctx);

// The least exponent of each variable, and the GCD of the others' distances from it.
void nmod_mpoly_deflation(fmpz *shift, fmpz *stride, const nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to zero.
void nmod_mpoly_univar_zero(nmod_mpoly_univar_struct *a, const nmod_mpoly_ctx_struct *_ctx);

// Sets the coefficient of the power `e` of the main variable.
void nmod_mpoly_univar_set_coeff_ui(nmod_mpoly_univar_struct *a, ulong e, const nmod_mpoly_struct *c, const nmod_mpoly_ctx_struct *_ctx);

// Sets `r` to the resultant in the main variable. Returns 0 on failure.
int nmod_mpoly_univar_resultant(nmod_mpoly_struct *r, const nmod_mpoly_univar_struct *a, const nmod_mpoly_univar_struct *b, const nmod_mpoly_ctx_struct *ctx);

// Sets `d` to the discriminant in the main variable. Returns 0 on failure.
int nmod_mpoly_univar_discriminant(nmod_mpoly_struct *d, const nmod_mpoly_univar_struct *a, const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b c` by one dense product. Returns 0 if that would be too large.
int nmod_mpoly_mul_dense(nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const nmod_mpoly_struct *c, const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b c` by heaps, on the threads that are allowed.
void nmod_mpoly_mul_heap_threaded(nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const nmod_mpoly_struct *c, const nmod_mpoly_ctx_struct *ctx);

// As `divides`, by a heap on one thread. `divides` itself is faster, and uses the threads allowed.
int nmod_mpoly_divides_heap_threaded(nmod_mpoly_struct *q, const nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b c` by accumulating in arrays. Returns 0 if they would be too large.
int nmod_mpoly_mul_array(nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const nmod_mpoly_struct *c, const nmod_mpoly_ctx_struct *ctx);

// The same: both use the threads that are allowed.
int nmod_mpoly_mul_array_threaded(nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const nmod_mpoly_struct *c, const nmod_mpoly_ctx_struct *ctx);

// Where the coefficient of the term of index `i` is stored.
ulong *nmod_mpoly_term_coeff_ref(nmod_mpoly_struct *a, slong i, const nmod_mpoly_ctx_struct *_ctx);

// Whether `a` is a constant.
int nmod_mpoly_is_ui(const nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *_ctx);

// Sets the coefficient in `a` of the monomial of `m`, which must have one term.
void nmod_mpoly_set_coeff_ui_monomial(nmod_mpoly_struct *a, ulong c, const nmod_mpoly_struct *m, const nmod_mpoly_ctx_struct *ctx);

// The value of `a`, which must be a constant.
ulong nmod_mpoly_get_ui(const nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *ctx);

// The coefficient in `a` of the monomial of `m`, which must have one term.
ulong nmod_mpoly_get_coeff_ui_monomial(const nmod_mpoly_struct *a, const nmod_mpoly_struct *m, const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to the constant `c`.
void nmod_mpoly_set_ui(nmod_mpoly_struct *a, ulong c, const nmod_mpoly_ctx_struct *ctx);

// Whether `a` is the constant `c`.
int nmod_mpoly_equal_ui(const nmod_mpoly_struct *a, ulong c, const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b + c`.
void nmod_mpoly_add_ui(nmod_mpoly_struct *a, const nmod_mpoly_struct *b, ulong c, const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b - c`.
void nmod_mpoly_sub_ui(nmod_mpoly_struct *a, const nmod_mpoly_struct *b, ulong c, const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b c`.
void nmod_mpoly_scalar_mul_ui(nmod_mpoly_struct *a, const nmod_mpoly_struct *b, ulong c, const nmod_mpoly_ctx_struct *ctx);

// Appends a term as it is, in amortised constant time.
void nmod_mpoly_push_term_ui_ffmpz(nmod_mpoly_struct *a, ulong c, const fmpz *exp, const nmod_mpoly_ctx_struct *ctx);

// Appends a term as it is, in amortised constant time.
void nmod_mpoly_push_term_ui_ui(nmod_mpoly_struct *a, ulong c, const ulong *exp, const nmod_mpoly_ctx_struct *ctx);

// Appends a term as it is, in amortised constant time.
void nmod_mpoly_push_term_ui_fmpz(nmod_mpoly_struct *a, ulong c, fmpz *const *exp, const nmod_mpoly_ctx_struct *ctx);

// Sets the coefficient of the monomial with these exponents.
void nmod_mpoly_set_coeff_ui_ui(nmod_mpoly_struct *a, ulong c, const ulong *exp, const nmod_mpoly_ctx_struct *ctx);

// Sets the coefficient of the monomial with these exponents.
void nmod_mpoly_set_coeff_ui_fmpz(nmod_mpoly_struct *a, ulong c, fmpz *const *exp, const nmod_mpoly_ctx_struct *ctx);

// Sets the coefficient of the term of index `i`. A zero stays there.
void nmod_mpoly_set_term_coeff_ui(nmod_mpoly_struct *a, slong i, ulong c, const nmod_mpoly_ctx_struct *ctx);

// The coefficient of the monomial with these exponents.
ulong nmod_mpoly_get_coeff_ui_ui(const nmod_mpoly_struct *a, const ulong *exp, const nmod_mpoly_ctx_struct *ctx);

// The coefficient of the monomial with these exponents.
ulong nmod_mpoly_get_coeff_ui_fmpz(const nmod_mpoly_struct *a, fmpz *const *exp, const nmod_mpoly_ctx_struct *ctx);

// The coefficient of the term of index `i`.
ulong nmod_mpoly_get_term_coeff_ui(const nmod_mpoly_struct *a, slong i, const nmod_mpoly_ctx_struct *_ctx);

// Sets `a` to `b + c d`.
void nmod_mpoly_scalar_addmul_ui(nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const nmod_mpoly_struct *c, ulong d, const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b` over its leading coefficient, which must exist and have an inverse.
void nmod_mpoly_make_monic(nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const nmod_mpoly_ctx_struct *ctx);

// Sets `q` to a solution of `q^2 + a q = b` and returns 1, or else returns 0.
int nmod_mpoly_quadratic_root(nmod_mpoly_struct *q, const nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const nmod_mpoly_ctx_struct *ctx);

// Sets `m` to the greatest monomial that divides `a`, or to zero if `a` is zero.
void nmod_mpoly_term_content(nmod_mpoly_struct *m, const nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to a sum of `length` random terms, with exponents below `exp_bound`.
void nmod_mpoly_randtest_bound(nmod_mpoly_struct *a, flint_rand_struct *state, slong length, ulong exp_bound, const nmod_mpoly_ctx_struct *ctx);

// The same with a bound for each variable.
void nmod_mpoly_randtest_bounds(nmod_mpoly_struct *a, flint_rand_struct *state, slong length, ulong *exp_bounds, const nmod_mpoly_ctx_struct *ctx);

// The same with exponents that fit fields of `exp_bits` bits, and often only just.
void nmod_mpoly_randtest_bits(nmod_mpoly_struct *a, flint_rand_struct *state, slong length, flint_bitcnt_t exp_bits, const nmod_mpoly_ctx_struct *ctx);

// Whether no variable occurs but that of index `var`.
int nmod_mpoly_is_nmod_poly(const nmod_mpoly_struct *a, slong var, const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b` and returns 1, if `b` is a polynomial in that variable alone and not too long.
int nmod_mpoly_get_nmod_poly(nmod_poly_struct *a, const nmod_mpoly_struct *b, slong var, const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b` in the variable of index `var`.
void nmod_mpoly_set_nmod_poly(nmod_mpoly_struct *a, const nmod_poly_struct *b, slong var, const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b` with `c[i]` for its variable `i`. Returns 0 if that is too large to compute.
int nmod_mpoly_compose_nmod_poly(nmod_poly_struct *a, const nmod_mpoly_struct *b, nmod_poly_struct *const *c, const nmod_mpoly_ctx_struct *ctx);

// The value of `a` at the point `vals`.
ulong nmod_mpoly_evaluate_all_ui(const nmod_mpoly_struct *a, const ulong *vals, const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b` with `val` for one variable.
void nmod_mpoly_evaluate_one_ui(nmod_mpoly_struct *a, const nmod_mpoly_struct *b, slong var, ulong val, const nmod_mpoly_ctx_struct *ctx);

// As `nmod_mpoly_divides`, by one dense division. Returns -1 if that would be too large.
int nmod_mpoly_divides_dense(nmod_mpoly_struct *q, const nmod_mpoly_struct *a, const nmod_mpoly_struct *b, const nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b^k`, by repeated products with `b`.
void nmod_mpoly_pow_rmul(nmod_mpoly_struct *a, const nmod_mpoly_struct *b, ulong k, const nmod_mpoly_ctx_struct *ctx);

CHERT_INLINE void nmod_mpoly_init(nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *ctx)
{
  const nmod_mpoly_struct zero = {0, 0, 0, 0, MPOLY_MIN_BITS, 0, 1};
  (void) ctx, *a = zero;
}

CHERT_INLINE void nmod_mpoly_swap(nmod_mpoly_struct *a, nmod_mpoly_struct *b, const nmod_mpoly_ctx_struct *ctx)
{
  const nmod_mpoly_struct first = *a;
  (void) ctx, *a = *b, *b = first;
}

CHERT_INLINE slong nmod_mpoly_length(const nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *ctx) { return (void) ctx, a->length; }
CHERT_INLINE int nmod_mpoly_is_zero(const nmod_mpoly_struct *a, const nmod_mpoly_ctx_struct *ctx) { return (void) ctx, !a->length; }

#define nmod_mpoly_divides_heap_threaded nmod_mpoly_divides_heap_threaded

#ifdef __cplusplus
}
#endif

#endif
