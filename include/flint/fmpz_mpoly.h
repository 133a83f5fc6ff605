// Multivariate polynomials over the integers.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_FMPZ_MPOLY_H
#define CHERT_FLINT_FMPZ_MPOLY_H

#include "fmpz.h"
#include "fmpz_vec.h"
#include "fmpq.h"
#include "fmpz_poly.h"
#include "mpoly.h"

#ifdef __cplusplus
extern "C" {
#endif

// A polynomial. Callers may read `coeffs`, `length` and `bits`.
typedef struct {
  fmpz *coeffs;
  ulong *exps;
  slong alloc;
  slong length;
  flint_bitcnt_t bits;
  slong exps_alloc;
  slong words;
} fmpz_mpoly_struct;

typedef fmpz_mpoly_struct fmpz_mpoly_t[1];

// `length` nonzero polynomials `coeffs`, for descending powers `exps` of a main variable.
typedef struct {
  fmpz_mpoly_struct *coeffs;
  slong alloc;
  slong length;
  fmpz *exps;
  slong exps_alloc;
} fmpz_mpoly_univar_struct;

typedef fmpz_mpoly_univar_struct fmpz_mpoly_univar_t[1];

// `length` polynomials `p`.
typedef struct {
  fmpz_mpoly_struct *p;
  slong alloc;
  slong length;
} fmpz_mpoly_vec_struct;

typedef fmpz_mpoly_vec_struct fmpz_mpoly_vec_t[1];

#define fmpz_mpoly_vec_entry(vec, i) ((vec)->p + (i))

// The variables and their order. Callers may read `minfo`.
typedef struct {
  mpoly_ctx_struct minfo[1];
  void *ring;
} fmpz_mpoly_ctx_struct;

typedef fmpz_mpoly_ctx_struct fmpz_mpoly_ctx_t[1];

// Initialises a context of `nvars` variables in the order `ord`.
void fmpz_mpoly_ctx_init(fmpz_mpoly_ctx_struct *ctx, slong nvars, ordering_t ord);

// Initialises a context of up to `max_nvars` variables in a random order.
void fmpz_mpoly_ctx_init_rand(fmpz_mpoly_ctx_struct *ctx, flint_rand_struct *state, slong max_nvars);

// As `fmpz_mpoly_sqrt`, by a heap. The result is checked whatever `_check` says.
int fmpz_mpoly_sqrt_heap(fmpz_mpoly_struct *q, const fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx, int _check);

// The most bits in a coefficient, negated if any coefficient is negative.
slong fmpz_mpoly_max_bits(const fmpz_mpoly_struct *a);

// The number of variables.
slong fmpz_mpoly_ctx_nvars(const fmpz_mpoly_ctx_struct *ctx);

// The monomial order.
ordering_t fmpz_mpoly_ctx_ord(const fmpz_mpoly_ctx_struct *ctx);

// Frees a context.
void fmpz_mpoly_ctx_clear(fmpz_mpoly_ctx_struct *ctx);

// Initialises `a` as zero.
void fmpz_mpoly_init(fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *_ctx);

// Frees `a`.
void fmpz_mpoly_clear(fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *_ctx);

// Exchanges `a` and `b`.
void fmpz_mpoly_swap(fmpz_mpoly_struct *a, fmpz_mpoly_struct *b, const fmpz_mpoly_ctx_struct *_ctx);

// Sets `a` to `b`.
void fmpz_mpoly_set(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz_mpoly_ctx_struct *_ctx);

// Sets `a` to zero.
void fmpz_mpoly_zero(fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *_ctx);

// Initialises `a` as zero, with room for `alloc` terms.
void fmpz_mpoly_init2(fmpz_mpoly_struct *a, slong alloc, const fmpz_mpoly_ctx_struct *ctx);

// The same, with exponent fields of `bits` bits.
void fmpz_mpoly_init3(fmpz_mpoly_struct *a, slong alloc, flint_bitcnt_t bits, const fmpz_mpoly_ctx_struct *ctx);

// Makes room for `length` terms.
void fmpz_mpoly_fit_length(fmpz_mpoly_struct *a, slong length, const fmpz_mpoly_ctx_struct *ctx);

// Leaves room for just `alloc` terms, and drops any terms beyond them.
void fmpz_mpoly_realloc(fmpz_mpoly_struct *a, slong alloc, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b` with fields of `mpoly_fix_bits(bits)` bits. Returns 0 if they are too narrow.
int fmpz_mpoly_repack_bits(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, flint_bitcnt_t bits, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to one.
void fmpz_mpoly_one(fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to the variable of index `var`.
void fmpz_mpoly_gen(fmpz_mpoly_struct *a, slong var, const fmpz_mpoly_ctx_struct *ctx);

// The text of `a`, which the caller frees. If `x` is null, the variables are `x1`, `x2`, ...
char *fmpz_mpoly_get_str_pretty(const fmpz_mpoly_struct *a, const char **x, const fmpz_mpoly_ctx_struct *ctx);

// Writes the text of `a` to a file. Returns a positive number on success.
int fmpz_mpoly_fprint_pretty(FILE *file, const fmpz_mpoly_struct *a, const char **x, const fmpz_mpoly_ctx_struct *ctx);

// Writes it to the standard output.
int fmpz_mpoly_print_pretty(const fmpz_mpoly_struct *a, const char **x, const fmpz_mpoly_ctx_struct *ctx);

// Reads an expression in integers, the variables, `+ - * / ^` and brackets, and returns 0.
// Otherwise sets `a` to zero and returns -1, and `chert_error_message` tells why and where.
int fmpz_mpoly_set_str_pretty(fmpz_mpoly_struct *a, const char *text, const char **x, const fmpz_mpoly_ctx_struct *ctx);

// Whether `a` is zero.
int fmpz_mpoly_is_zero(const fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *_ctx);

// Whether `a` is one.
int fmpz_mpoly_is_one(const fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx);

// Whether `a` is the variable of index `var`, or any variable if `var` is negative.
int fmpz_mpoly_is_gen(const fmpz_mpoly_struct *a, slong var, const fmpz_mpoly_ctx_struct *ctx);

// Whether `a` equals `b`.
int fmpz_mpoly_equal(const fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz_mpoly_ctx_struct *ctx);

// Compares by length, then by the monomials, then by the coefficients: -1, 0 or 1.
int fmpz_mpoly_cmp(const fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz_mpoly_ctx_struct *ctx);

// Whether no coefficient is zero and the monomials descend strictly.
int fmpz_mpoly_is_canonical(const fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx);

// It is an error unless `a` is canonical.
void fmpz_mpoly_assert_canonical(const fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx);

// Whether the degree in every variable fits an `slong`.
int fmpz_mpoly_degrees_fit_si(const fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx);

// The degree in each variable, or -1 for zero.
void fmpz_mpoly_degrees_fmpz(fmpz **degrees, const fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx);

// The same as words, which they must fit.
void fmpz_mpoly_degrees_si(slong *degrees, const fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx);

// The degree in one variable, or -1 for zero.
void fmpz_mpoly_degree_fmpz(fmpz *degree, const fmpz_mpoly_struct *a, slong var, const fmpz_mpoly_ctx_struct *ctx);

// The same as a word, which it must fit.
slong fmpz_mpoly_degree_si(const fmpz_mpoly_struct *a, slong var, const fmpz_mpoly_ctx_struct *ctx);

// Whether the total degree fits an `slong`.
int fmpz_mpoly_total_degree_fits_si(const fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx);

// The total degree, or -1 for zero.
void fmpz_mpoly_total_degree_fmpz(fmpz *degree, const fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx);

// The same as a word, which it must fit.
slong fmpz_mpoly_total_degree_si(const fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx);

// Sets `used[i]` to whether the variable of index `i` occurs.
void fmpz_mpoly_used_vars(int *used, const fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx);

// The number of terms.
slong fmpz_mpoly_length(const fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *_ctx);

// Sets `a` to the terms of `b` in reverse.
void fmpz_mpoly_reverse(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz_mpoly_ctx_struct *_ctx);

// Drops terms from the end, or appends zero terms.
void fmpz_mpoly_resize(fmpz_mpoly_struct *a, slong length, const fmpz_mpoly_ctx_struct *ctx);

// Sets `m` to the monomial of the term of index `i`.
void fmpz_mpoly_get_term_monomial(fmpz_mpoly_struct *m, const fmpz_mpoly_struct *a, slong i, const fmpz_mpoly_ctx_struct *ctx);

// Whether every exponent of the term of index `i` fits an `slong`.
int fmpz_mpoly_term_exp_fits_si(const fmpz_mpoly_struct *a, slong i, const fmpz_mpoly_ctx_struct *ctx);

// Whether every exponent of the term of index `i` fits a `ulong`.
int fmpz_mpoly_term_exp_fits_ui(const fmpz_mpoly_struct *a, slong i, const fmpz_mpoly_ctx_struct *ctx);

// The exponents of the term of index `i`.
void fmpz_mpoly_get_term_exp_fmpz(fmpz **exp, const fmpz_mpoly_struct *a, slong i, const fmpz_mpoly_ctx_struct *ctx);

// The same as words, which they must fit.
void fmpz_mpoly_get_term_exp_ui(ulong *exp, const fmpz_mpoly_struct *a, slong i, const fmpz_mpoly_ctx_struct *ctx);

// The same as signed words, which they must fit.
void fmpz_mpoly_get_term_exp_si(slong *exp, const fmpz_mpoly_struct *a, slong i, const fmpz_mpoly_ctx_struct *ctx);

// The exponent of one variable in the term of index `i`, which must fit.
ulong fmpz_mpoly_get_term_var_exp_ui(const fmpz_mpoly_struct *a, slong i, slong var, const fmpz_mpoly_ctx_struct *ctx);

// The same as a signed word.
slong fmpz_mpoly_get_term_var_exp_si(const fmpz_mpoly_struct *a, slong i, slong var, const fmpz_mpoly_ctx_struct *ctx);

// Sets the exponents of the term of index `i`, which stays where it is.
void fmpz_mpoly_set_term_exp_fmpz(fmpz_mpoly_struct *a, slong i, fmpz *const *exp, const fmpz_mpoly_ctx_struct *ctx);

// The same from words.
void fmpz_mpoly_set_term_exp_ui(fmpz_mpoly_struct *a, slong i, const ulong *exp, const fmpz_mpoly_ctx_struct *ctx);

// Puts the monomials in descending order, and combines nothing.
void fmpz_mpoly_sort_terms(fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx);

// Adds neighbouring terms with equal monomials, and drops the zeros.
void fmpz_mpoly_combine_like_terms(fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx);

// Sets `c` to the coefficient in `a` of the product of the powers `vars[i]^exps[i]`.
void fmpz_mpoly_get_coeff_vars_ui(fmpz_mpoly_struct *c,
                                  const fmpz_mpoly_struct *a,
                                  const slong *vars,
                                  const ulong *exps,
                                  slong length,
                                  const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b + c`.
void fmpz_mpoly_add(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz_mpoly_struct *c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b - c`.
void fmpz_mpoly_sub(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz_mpoly_struct *c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `-b`.
void fmpz_mpoly_neg(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to the derivative of `b` by the variable of index `var`.
void fmpz_mpoly_derivative(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, slong var, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b c`.
void fmpz_mpoly_mul(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz_mpoly_struct *c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `q` to `a / b` and returns 1, or else to zero and returns 0.
int fmpz_mpoly_divides(fmpz_mpoly_struct *q, const fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b^k`. Returns 0 if that is too large to compute.
int fmpz_mpoly_pow_ui(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, ulong k, const fmpz_mpoly_ctx_struct *ctx);

// The same for any `k` that is not negative.
int fmpz_mpoly_pow_fmpz(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz *k, const fmpz_mpoly_ctx_struct *ctx);

// Sets `q` to a square root of `a` and returns 1, or else sets it to zero and returns 0.
int fmpz_mpoly_sqrt(fmpz_mpoly_struct *q, const fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx);

// Whether `a` is a square.
int fmpz_mpoly_is_square(const fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx);

// Sets `q` to the quotient of `a` by `b`, and drops the remainder.
void fmpz_mpoly_div(fmpz_mpoly_struct *q, const fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz_mpoly_ctx_struct *ctx);

// Sets `q` and `r` to the quotient and the remainder of `a` by `b`.
void fmpz_mpoly_divrem(fmpz_mpoly_struct *q, fmpz_mpoly_struct *r, const fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz_mpoly_ctx_struct *ctx);

// Writes `a` as the remainder `r` plus `len` products `q[i] b[i]`.
void fmpz_mpoly_divrem_ideal(fmpz_mpoly_struct **q,
                             fmpz_mpoly_struct *r,
                             const fmpz_mpoly_struct *a,
                             fmpz_mpoly_struct *const *b,
                             slong len,
                             const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b` with `c[i]` for its variable `i`.
// `b` belongs to `ctx_b`, and the rest to `ctx`.
// Returns 0 if the result is too large to compute.
int fmpz_mpoly_compose_fmpz_mpoly(fmpz_mpoly_struct *a,
                                  const fmpz_mpoly_struct *b,
                                  fmpz_mpoly_struct *const *c,
                                  const fmpz_mpoly_ctx_struct *ctx_b,
                                  const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b` with the variable `c[i]` of `ctx` for its variable `i`, or zero if
// `c[i]` is negative. Only the variables that occur need an index in range.
void fmpz_mpoly_compose_fmpz_mpoly_gen(fmpz_mpoly_struct *a,
                                       const fmpz_mpoly_struct *b,
                                       const slong *c,
                                       const fmpz_mpoly_ctx_struct *ctx_b,
                                       const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b` with `shift[v] + stride[v] e` for each exponent `e` of the variable `v`.
// None of those may be negative.
void fmpz_mpoly_inflate(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz *shift, const fmpz *stride, const fmpz_mpoly_ctx_struct *ctx);

// Initialises `a` as zero.
void fmpz_mpoly_univar_init(fmpz_mpoly_univar_struct *a, const fmpz_mpoly_ctx_struct *_ctx);

// Frees `a`.
void fmpz_mpoly_univar_clear(fmpz_mpoly_univar_struct *a, const fmpz_mpoly_ctx_struct *_ctx);

// Exchanges `a` and `b`.
void fmpz_mpoly_univar_swap(fmpz_mpoly_univar_struct *a, fmpz_mpoly_univar_struct *b, const fmpz_mpoly_ctx_struct *_ctx);

// Makes room for `length` terms.
void fmpz_mpoly_univar_fit_length(fmpz_mpoly_univar_struct *a, slong length, const fmpz_mpoly_ctx_struct *_ctx);

// The number of terms.
slong fmpz_mpoly_univar_length(const fmpz_mpoly_univar_struct *a, const fmpz_mpoly_ctx_struct *_ctx);

// Whether the degree in the main variable fits an `slong`.
int fmpz_mpoly_univar_degree_fits_si(const fmpz_mpoly_univar_struct *a, const fmpz_mpoly_ctx_struct *_ctx);

// The exponent of the term of index `i`, which must fit.
slong fmpz_mpoly_univar_get_term_exp_si(fmpz_mpoly_univar_struct *a, slong i, const fmpz_mpoly_ctx_struct *_ctx);

// Sets `c` to the coefficient of the term of index `i`.
void fmpz_mpoly_univar_get_term_coeff(fmpz_mpoly_struct *c, const fmpz_mpoly_univar_struct *a, slong i, const fmpz_mpoly_ctx_struct *_ctx);

// Exchanges `c` with the coefficient of the term of index `i`.
void fmpz_mpoly_univar_swap_term_coeff(fmpz_mpoly_struct *c, fmpz_mpoly_univar_struct *a, slong i, const fmpz_mpoly_ctx_struct *_ctx);

// Sets `a` to `b` with the variable of index `var` as the main one.
void fmpz_mpoly_to_univar(fmpz_mpoly_univar_struct *a, const fmpz_mpoly_struct *b, slong var, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b` with the variable of index `var` for the main one.
void fmpz_mpoly_from_univar(fmpz_mpoly_struct *a, const fmpz_mpoly_univar_struct *b, slong var, const fmpz_mpoly_ctx_struct *ctx);

// It is an error unless the exponents descend strictly, and the coefficients are canonical
// and not zero.
void fmpz_mpoly_univar_assert_canonical(fmpz_mpoly_univar_struct *a, const fmpz_mpoly_ctx_struct *ctx);

// Sets `g` to the GCD, monic or with a positive leading coefficient. Returns 0 on failure.
int fmpz_mpoly_gcd(fmpz_mpoly_struct *g, const fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz_mpoly_ctx_struct *ctx);

// The same, with `abar = a / g` and `bbar = b / g`.
int fmpz_mpoly_gcd_cofactors(fmpz_mpoly_struct *g,
                             fmpz_mpoly_struct *abar,
                             fmpz_mpoly_struct *bbar,
                             const fmpz_mpoly_struct *a,
                             const fmpz_mpoly_struct *b,
                             const fmpz_mpoly_ctx_struct *ctx);

// Sets `g` to the GCD of the coefficients of `a` as a polynomial in `vars`, which may repeat.
// With none, it is a copy of `a`, monic over Q. Returns 0 on failure.
int fmpz_mpoly_content_vars(fmpz_mpoly_struct *g, const fmpz_mpoly_struct *a, slong *vars, slong length, const fmpz_mpoly_ctx_struct *ctx);

// Sets `r` to the resultant in the variable of index `var`. Returns 0 on failure.
int fmpz_mpoly_resultant(fmpz_mpoly_struct *r, const fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, slong var, const fmpz_mpoly_ctx_struct *ctx);

// Sets `d` to the discriminant in the variable of index `var`. Returns 0 on failure.
int fmpz_mpoly_discriminant(fmpz_mpoly_struct *d, const fmpz_mpoly_struct *a, slong var, const fmpz_mpoly_ctx_struct *ctx);

// The GCD by Brown's dense interpolation.
int fmpz_mpoly_gcd_brown(fmpz_mpoly_struct *g, const fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz_mpoly_ctx_struct *ctx);

// The GCD by Hensel lifting.
int fmpz_mpoly_gcd_hensel(fmpz_mpoly_struct *g, const fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz_mpoly_ctx_struct *ctx);

// The GCD by Zippel's sparse interpolation.
int fmpz_mpoly_gcd_zippel(fmpz_mpoly_struct *g, const fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz_mpoly_ctx_struct *ctx);

// The GCD by Ben-Or and Tiwari's sparse interpolation.
int fmpz_mpoly_gcd_zippel2(fmpz_mpoly_struct *g, const fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz_mpoly_ctx_struct *ctx);

// Sets `m` to the term of index `i`.
void fmpz_mpoly_get_term(fmpz_mpoly_struct *m, const fmpz_mpoly_struct *a, slong i, const fmpz_mpoly_ctx_struct *_ctx);

// Sets `q` to the quotient of `a` by `b`, and drops the remainder. Uses a heap.
void fmpz_mpoly_div_monagan_pearce(fmpz_mpoly_struct *q, const fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz_mpoly_ctx_struct *ctx);

// Sets `q` and `r` to the quotient and the remainder of `a` by `b`. Uses a heap.
void fmpz_mpoly_divrem_monagan_pearce(fmpz_mpoly_struct *q,
                                      fmpz_mpoly_struct *r,
                                      const fmpz_mpoly_struct *a,
                                      const fmpz_mpoly_struct *b,
                                      const fmpz_mpoly_ctx_struct *ctx);

// Writes `a` as the remainder `r` plus `len` products `q[i] b[i]`. Uses a heap.
void fmpz_mpoly_divrem_ideal_monagan_pearce(fmpz_mpoly_struct **q,
                                            fmpz_mpoly_struct *r,
                                            const fmpz_mpoly_struct *a,
                                            fmpz_mpoly_struct *const *b,
                                            slong len,
                                            const fmpz_mpoly_ctx_struct *ctx);

// As `divides`, by a heap.
int fmpz_mpoly_divides_monagan_pearce(fmpz_mpoly_struct *q, const fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz_mpoly_ctx_struct *ctx);

// Sets `q` to `a / b`. It is an error unless that is exact.
void fmpz_mpoly_divexact(fmpz_mpoly_struct *q, const fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b c` by Johnson's heap.
void fmpz_mpoly_mul_johnson(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz_mpoly_struct *c, const fmpz_mpoly_ctx_struct *ctx);

// Composes by Horner's rule.
int fmpz_mpoly_compose_fmpz_mpoly_horner(fmpz_mpoly_struct *a,
                                         const fmpz_mpoly_struct *b,
                                         fmpz_mpoly_struct *const *c,
                                         const fmpz_mpoly_ctx_struct *ctx_b,
                                         const fmpz_mpoly_ctx_struct *ctx);

// The same term by term, summed in a geobucket.
int fmpz_mpoly_compose_fmpz_mpoly_geobucket(fmpz_mpoly_struct *a,
                                            const fmpz_mpoly_struct *b,
                                            fmpz_mpoly_struct *const *c,
                                            const fmpz_mpoly_ctx_struct *ctx_b,
                                            const fmpz_mpoly_ctx_struct *ctx);

// Undoes `inflate`. Each quotient must be exact, and a stride of zero gives the exponent zero.
void fmpz_mpoly_deflate(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz *shift, const fmpz *stride, const fmpz_mpoly_ctx_struct *ctx);

// The least exponent of each variable, and the GCD of the others' distances from it.
void fmpz_mpoly_deflation(fmpz *shift, fmpz *stride, const fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to zero.
void fmpz_mpoly_univar_zero(fmpz_mpoly_univar_struct *a, const fmpz_mpoly_ctx_struct *_ctx);

// Sets the coefficient of the power `e` of the main variable.
void fmpz_mpoly_univar_set_coeff_ui(fmpz_mpoly_univar_struct *a, ulong e, const fmpz_mpoly_struct *c, const fmpz_mpoly_ctx_struct *_ctx);

// Sets `r` to the resultant in the main variable. Returns 0 on failure.
int fmpz_mpoly_univar_resultant(fmpz_mpoly_struct *r, const fmpz_mpoly_univar_struct *a, const fmpz_mpoly_univar_struct *b, const fmpz_mpoly_ctx_struct *ctx);

// Sets `d` to the discriminant in the main variable. Returns 0 on failure.
int fmpz_mpoly_univar_discriminant(fmpz_mpoly_struct *d, const fmpz_mpoly_univar_struct *a, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b c` by one dense product. Returns 0 if that would be too large.
int fmpz_mpoly_mul_dense(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz_mpoly_struct *c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b c` by heaps, on the threads that are allowed.
void fmpz_mpoly_mul_heap_threaded(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz_mpoly_struct *c, const fmpz_mpoly_ctx_struct *ctx);

// As `divides`, by a heap on one thread. `divides` itself is faster, and uses the threads allowed.
int fmpz_mpoly_divides_heap_threaded(fmpz_mpoly_struct *q, const fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b c` by accumulating in arrays. Returns 0 if they would be too large.
int fmpz_mpoly_mul_array(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz_mpoly_struct *c, const fmpz_mpoly_ctx_struct *ctx);

// The same: both use the threads that are allowed.
int fmpz_mpoly_mul_array_threaded(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz_mpoly_struct *c, const fmpz_mpoly_ctx_struct *ctx);

// Widens the exponent fields to at least `bits` bits.
void fmpz_mpoly_fit_bits(fmpz_mpoly_struct *a, flint_bitcnt_t bits, const fmpz_mpoly_ctx_struct *ctx);

// The GCD by a subresultant remainder sequence.
int fmpz_mpoly_gcd_subresultant(fmpz_mpoly_struct *g, const fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz_mpoly_ctx_struct *ctx);

// Where the coefficient of the term of index `i` is stored.
fmpz *fmpz_mpoly_term_coeff_ref(fmpz_mpoly_struct *a, slong i, const fmpz_mpoly_ctx_struct *_ctx);

// Whether `a` is a constant.
int fmpz_mpoly_is_fmpz(const fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *_ctx);

// Sets the coefficient in `a` of the monomial of `m`, which must have one term.
void fmpz_mpoly_set_coeff_fmpz_monomial(fmpz_mpoly_struct *a, const fmpz *c, const fmpz_mpoly_struct *m, const fmpz_mpoly_ctx_struct *ctx);

// The value of `a`, which must be a constant.
// It is stored in `c`.
void fmpz_mpoly_get_fmpz(fmpz *c, const fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx);

// The coefficient in `a` of the monomial of `m`, which must have one term.
// It is stored in `c`.
void fmpz_mpoly_get_coeff_fmpz_monomial(fmpz *c, const fmpz_mpoly_struct *a, const fmpz_mpoly_struct *m, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to the constant `c`.
void fmpz_mpoly_set_fmpz(fmpz_mpoly_struct *a, const fmpz *c, const fmpz_mpoly_ctx_struct *ctx);

// Whether `a` is the constant `c`.
int fmpz_mpoly_equal_fmpz(const fmpz_mpoly_struct *a, const fmpz *c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b + c`.
void fmpz_mpoly_add_fmpz(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz *c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b - c`.
void fmpz_mpoly_sub_fmpz(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz *c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b c`.
void fmpz_mpoly_scalar_mul_fmpz(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz *c, const fmpz_mpoly_ctx_struct *ctx);

// Appends a term as it is, in amortised constant time.
void fmpz_mpoly_push_term_fmpz_ffmpz(fmpz_mpoly_struct *a, const fmpz *c, const fmpz *exp, const fmpz_mpoly_ctx_struct *ctx);

// Appends a term as it is, in amortised constant time.
void fmpz_mpoly_push_term_fmpz_ui(fmpz_mpoly_struct *a, const fmpz *c, const ulong *exp, const fmpz_mpoly_ctx_struct *ctx);

// Appends a term as it is, in amortised constant time.
void fmpz_mpoly_push_term_fmpz_fmpz(fmpz_mpoly_struct *a, const fmpz *c, fmpz *const *exp, const fmpz_mpoly_ctx_struct *ctx);

// Sets the coefficient of the monomial with these exponents.
void fmpz_mpoly_set_coeff_fmpz_ui(fmpz_mpoly_struct *a, const fmpz *c, const ulong *exp, const fmpz_mpoly_ctx_struct *ctx);

// Sets the coefficient of the monomial with these exponents.
void fmpz_mpoly_set_coeff_fmpz_fmpz(fmpz_mpoly_struct *a, const fmpz *c, fmpz *const *exp, const fmpz_mpoly_ctx_struct *ctx);

// Sets the coefficient of the term of index `i`. A zero stays there.
void fmpz_mpoly_set_term_coeff_fmpz(fmpz_mpoly_struct *a, slong i, const fmpz *c, const fmpz_mpoly_ctx_struct *ctx);

// The coefficient of the monomial with these exponents.
// It is stored in `c`.
void fmpz_mpoly_get_coeff_fmpz_ui(fmpz *c, const fmpz_mpoly_struct *a, const ulong *exp, const fmpz_mpoly_ctx_struct *ctx);

// The coefficient of the monomial with these exponents.
// It is stored in `c`.
void fmpz_mpoly_get_coeff_fmpz_fmpz(fmpz *c, const fmpz_mpoly_struct *a, fmpz *const *exp, const fmpz_mpoly_ctx_struct *ctx);

// The coefficient of the term of index `i`.
// It is stored in `c`.
void fmpz_mpoly_get_term_coeff_fmpz(fmpz *c, const fmpz_mpoly_struct *a, slong i, const fmpz_mpoly_ctx_struct *_ctx);

// Sets `a` to the constant `c`.
void fmpz_mpoly_set_ui(fmpz_mpoly_struct *a, ulong c, const fmpz_mpoly_ctx_struct *ctx);

// Whether `a` is the constant `c`.
int fmpz_mpoly_equal_ui(const fmpz_mpoly_struct *a, ulong c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b + c`.
void fmpz_mpoly_add_ui(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, ulong c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b - c`.
void fmpz_mpoly_sub_ui(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, ulong c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b c`.
void fmpz_mpoly_scalar_mul_ui(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, ulong c, const fmpz_mpoly_ctx_struct *ctx);

// Appends a term as it is, in amortised constant time.
void fmpz_mpoly_push_term_ui_ffmpz(fmpz_mpoly_struct *a, ulong c, const fmpz *exp, const fmpz_mpoly_ctx_struct *ctx);

// Appends a term as it is, in amortised constant time.
void fmpz_mpoly_push_term_ui_ui(fmpz_mpoly_struct *a, ulong c, const ulong *exp, const fmpz_mpoly_ctx_struct *ctx);

// Appends a term as it is, in amortised constant time.
void fmpz_mpoly_push_term_ui_fmpz(fmpz_mpoly_struct *a, ulong c, fmpz *const *exp, const fmpz_mpoly_ctx_struct *ctx);

// Sets the coefficient of the monomial with these exponents.
void fmpz_mpoly_set_coeff_ui_ui(fmpz_mpoly_struct *a, ulong c, const ulong *exp, const fmpz_mpoly_ctx_struct *ctx);

// Sets the coefficient of the monomial with these exponents.
void fmpz_mpoly_set_coeff_ui_fmpz(fmpz_mpoly_struct *a, ulong c, fmpz *const *exp, const fmpz_mpoly_ctx_struct *ctx);

// Sets the coefficient of the term of index `i`. A zero stays there.
void fmpz_mpoly_set_term_coeff_ui(fmpz_mpoly_struct *a, slong i, ulong c, const fmpz_mpoly_ctx_struct *ctx);

// The coefficient of the monomial with these exponents.
ulong fmpz_mpoly_get_coeff_ui_ui(const fmpz_mpoly_struct *a, const ulong *exp, const fmpz_mpoly_ctx_struct *ctx);

// The coefficient of the monomial with these exponents.
ulong fmpz_mpoly_get_coeff_ui_fmpz(const fmpz_mpoly_struct *a, fmpz *const *exp, const fmpz_mpoly_ctx_struct *ctx);

// The coefficient of the term of index `i`.
ulong fmpz_mpoly_get_term_coeff_ui(const fmpz_mpoly_struct *a, slong i, const fmpz_mpoly_ctx_struct *_ctx);

// Sets `a` to the constant `c`.
void fmpz_mpoly_set_si(fmpz_mpoly_struct *a, slong c, const fmpz_mpoly_ctx_struct *ctx);

// Whether `a` is the constant `c`.
int fmpz_mpoly_equal_si(const fmpz_mpoly_struct *a, slong c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b + c`.
void fmpz_mpoly_add_si(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, slong c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b - c`.
void fmpz_mpoly_sub_si(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, slong c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b c`.
void fmpz_mpoly_scalar_mul_si(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, slong c, const fmpz_mpoly_ctx_struct *ctx);

// Appends a term as it is, in amortised constant time.
void fmpz_mpoly_push_term_si_ffmpz(fmpz_mpoly_struct *a, slong c, const fmpz *exp, const fmpz_mpoly_ctx_struct *ctx);

// Appends a term as it is, in amortised constant time.
void fmpz_mpoly_push_term_si_ui(fmpz_mpoly_struct *a, slong c, const ulong *exp, const fmpz_mpoly_ctx_struct *ctx);

// Appends a term as it is, in amortised constant time.
void fmpz_mpoly_push_term_si_fmpz(fmpz_mpoly_struct *a, slong c, fmpz *const *exp, const fmpz_mpoly_ctx_struct *ctx);

// Sets the coefficient of the monomial with these exponents.
void fmpz_mpoly_set_coeff_si_ui(fmpz_mpoly_struct *a, slong c, const ulong *exp, const fmpz_mpoly_ctx_struct *ctx);

// Sets the coefficient of the monomial with these exponents.
void fmpz_mpoly_set_coeff_si_fmpz(fmpz_mpoly_struct *a, slong c, fmpz *const *exp, const fmpz_mpoly_ctx_struct *ctx);

// Sets the coefficient of the term of index `i`. A zero stays there.
void fmpz_mpoly_set_term_coeff_si(fmpz_mpoly_struct *a, slong i, slong c, const fmpz_mpoly_ctx_struct *ctx);

// The coefficient of the monomial with these exponents.
slong fmpz_mpoly_get_coeff_si_ui(const fmpz_mpoly_struct *a, const ulong *exp, const fmpz_mpoly_ctx_struct *ctx);

// The coefficient of the monomial with these exponents.
slong fmpz_mpoly_get_coeff_si_fmpz(const fmpz_mpoly_struct *a, fmpz *const *exp, const fmpz_mpoly_ctx_struct *ctx);

// The coefficient of the term of index `i`.
slong fmpz_mpoly_get_term_coeff_si(const fmpz_mpoly_struct *a, slong i, const fmpz_mpoly_ctx_struct *_ctx);

// Sets `a` to a sum of `length` random terms, with exponents below `exp_bound`.
void fmpz_mpoly_randtest_bound(fmpz_mpoly_struct *a,
                               flint_rand_struct *state,
                               slong length,
                               flint_bitcnt_t coeff_bits,
                               ulong exp_bound,
                               const fmpz_mpoly_ctx_struct *ctx);

// The same with a bound for each variable.
void fmpz_mpoly_randtest_bounds(fmpz_mpoly_struct *a,
                                flint_rand_struct *state,
                                slong length,
                                flint_bitcnt_t coeff_bits,
                                ulong *exp_bounds,
                                const fmpz_mpoly_ctx_struct *ctx);

// The same with exponents that fit fields of `exp_bits` bits, and often only just.
void fmpz_mpoly_randtest_bits(fmpz_mpoly_struct *a,
                              flint_rand_struct *state,
                              slong length,
                              flint_bitcnt_t coeff_bits,
                              flint_bitcnt_t exp_bits,
                              const fmpz_mpoly_ctx_struct *ctx);

// Whether no variable occurs but that of index `var`.
int fmpz_mpoly_is_fmpz_poly(const fmpz_mpoly_struct *a, slong var, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b` and returns 1, if `b` is a polynomial in that variable alone and not too long.
int fmpz_mpoly_get_fmpz_poly(fmpz_poly_struct *a, const fmpz_mpoly_struct *b, slong var, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b` in the variable of index `var`.
void fmpz_mpoly_set_fmpz_poly(fmpz_mpoly_struct *a, const fmpz_poly_struct *b, slong var, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b` with `c[i]` for its variable `i`. Returns 0 if that is too large to compute.
int fmpz_mpoly_compose_fmpz_poly(fmpz_poly_struct *a, const fmpz_mpoly_struct *b, fmpz_poly_struct *const *c, const fmpz_mpoly_ctx_struct *ctx);

// Initialises `vec` as `len` zeros.
void fmpz_mpoly_vec_init(fmpz_mpoly_vec_struct *vec, slong len, const fmpz_mpoly_ctx_struct *_ctx);

// Frees `vec`.
void fmpz_mpoly_vec_clear(fmpz_mpoly_vec_struct *vec, const fmpz_mpoly_ctx_struct *_ctx);

// Exchanges `x` and `y`.
void fmpz_mpoly_vec_swap(fmpz_mpoly_vec_struct *x, fmpz_mpoly_vec_struct *y, const fmpz_mpoly_ctx_struct *_ctx);

// Makes room for `len` entries.
void fmpz_mpoly_vec_fit_length(fmpz_mpoly_vec_struct *vec, slong len, const fmpz_mpoly_ctx_struct *_ctx);

// Drops entries from the end, or appends zeros.
void fmpz_mpoly_vec_set_length(fmpz_mpoly_vec_struct *vec, slong len, const fmpz_mpoly_ctx_struct *_ctx);

// Sets `dest` to `src`.
void fmpz_mpoly_vec_set(fmpz_mpoly_vec_struct *dest, const fmpz_mpoly_vec_struct *src, const fmpz_mpoly_ctx_struct *_ctx);

// Appends `f`.
void fmpz_mpoly_vec_append(fmpz_mpoly_vec_struct *vec, const fmpz_mpoly_struct *f, const fmpz_mpoly_ctx_struct *_ctx);

// Writes `vec` to the standard output.
void fmpz_mpoly_vec_print(const fmpz_mpoly_vec_struct *vec, const fmpz_mpoly_ctx_struct *ctx);

// The index of `f` in `vec`, to which it is appended if it is not there.
slong fmpz_mpoly_vec_insert_unique(fmpz_mpoly_vec_struct *vec, const fmpz_mpoly_struct *f, const fmpz_mpoly_ctx_struct *ctx);

// Sets `res` to the normalised entries of `src`, without zeros and repeats.
void fmpz_mpoly_vec_set_primitive_unique(fmpz_mpoly_vec_struct *res, const fmpz_mpoly_vec_struct *src, const fmpz_mpoly_ctx_struct *ctx);

// Sets `res` to the S-polynomial of `f` and `g`.
void fmpz_mpoly_spoly(fmpz_mpoly_struct *res, const fmpz_mpoly_struct *f, const fmpz_mpoly_struct *g, const fmpz_mpoly_ctx_struct *ctx);

// Sets `res` to the normalised remainder of `f` by the entries of `vec`.
void fmpz_mpoly_reduction_primitive_part(fmpz_mpoly_struct *res,
                                         const fmpz_mpoly_struct *f,
                                         const fmpz_mpoly_vec_struct *vec,
                                         const fmpz_mpoly_ctx_struct *ctx);

// Whether `g` is a Gröbner basis and, unless `f` is null, its ideal holds the entries of `f`.
int fmpz_mpoly_vec_is_groebner(const fmpz_mpoly_vec_struct *g, const fmpz_mpoly_vec_struct *f, const fmpz_mpoly_ctx_struct *ctx);

// Whether the entries are normalised and not zero, and none can be reduced by another.
int fmpz_mpoly_vec_is_autoreduced(const fmpz_mpoly_vec_struct *f, const fmpz_mpoly_ctx_struct *ctx);

// Sets `h` to the reduced form of the Gröbner basis `g`.
void fmpz_mpoly_vec_autoreduction_groebner(fmpz_mpoly_vec_struct *h, const fmpz_mpoly_vec_struct *g, const fmpz_mpoly_ctx_struct *ctx);

// Sets `g` to a Gröbner basis for `f`, by Buchberger's algorithm.
void fmpz_mpoly_buchberger_naive(fmpz_mpoly_vec_struct *g, const fmpz_mpoly_vec_struct *f, const fmpz_mpoly_ctx_struct *ctx);

// The same within limits. If one is passed, returns 0, and `g` only generates the ideal.
int fmpz_mpoly_buchberger_naive_with_limits(fmpz_mpoly_vec_struct *g,
                                            const fmpz_mpoly_vec_struct *f,
                                            slong ideal_len_limit,
                                            slong poly_len_limit,
                                            slong bits,
                                            const fmpz_mpoly_ctx_struct *ctx);

// Sets `vec` to `len` random nonzero polynomials of up to `poly_len` terms.
void fmpz_mpoly_vec_randtest_not_zero(fmpz_mpoly_vec_struct *vec,
                                      flint_rand_struct *state,
                                      slong len,
                                      slong poly_len,
                                      slong bits,
                                      ulong exp_bound,
                                      fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b / c`. It is an error unless that is exact.
void fmpz_mpoly_scalar_divexact_fmpz(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz *c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b / c` and returns 1 if that is exact, or else sets it to zero and returns 0.
int fmpz_mpoly_scalar_divides_fmpz(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz *c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b / c`. It is an error unless that is exact.
void fmpz_mpoly_scalar_divexact_ui(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, ulong c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b / c` and returns 1 if that is exact, or else sets it to zero and returns 0.
int fmpz_mpoly_scalar_divides_ui(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, ulong c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b / c`. It is an error unless that is exact.
void fmpz_mpoly_scalar_divexact_si(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, slong c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b / c` and returns 1 if that is exact, or else sets it to zero and returns 0.
int fmpz_mpoly_scalar_divides_si(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, slong c, const fmpz_mpoly_ctx_struct *ctx);

// Sets `h` to `f` with every entry reduced by the others.
void fmpz_mpoly_vec_autoreduction(fmpz_mpoly_vec_struct *h, const fmpz_mpoly_vec_struct *f, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b c + d e`.
void fmpz_mpoly_scalar_fmma(fmpz_mpoly_struct *a,
                            const fmpz_mpoly_struct *b,
                            const fmpz *c,
                            const fmpz_mpoly_struct *d,
                            const fmpz *e,
                            const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b` over its content, with a positive leading coefficient.
void fmpz_mpoly_primitive_part(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz_mpoly_ctx_struct *ctx);

// Sets `m` to the GCD of the terms of `a`, with a positive coefficient, or to zero if `a` is zero.
void fmpz_mpoly_term_content(fmpz_mpoly_struct *m, const fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to an integral of `scale b`, for the least positive `scale` that has one.
void fmpz_mpoly_integral(fmpz_mpoly_struct *a, fmpz *scale, const fmpz_mpoly_struct *b, slong var, const fmpz_mpoly_ctx_struct *ctx);

// Sets `value` to `a` at the point `vals`. Returns 0 if that is too large to compute.
int fmpz_mpoly_evaluate_all_fmpz(fmpz *value, const fmpz_mpoly_struct *a, fmpz *const *vals, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b` with `val` for one variable. Returns 0 if that is too large to compute.
int fmpz_mpoly_evaluate_one_fmpz(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, slong var, const fmpz *val, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b` in the variable of index `var`.
void fmpz_mpoly_set_gen_fmpz_poly(fmpz_mpoly_struct *a, slong var, const fmpz_poly_struct *b, const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to `b^k` by Monagan and Pearce's recurrence.
void fmpz_mpoly_pow_fps(fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, ulong k, const fmpz_mpoly_ctx_struct *ctx);

// As `fmpz_mpoly_divides`, in arrays. Returns -1 if they would be too large.
int fmpz_mpoly_divides_array(fmpz_mpoly_struct *q, const fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz_mpoly_ctx_struct *ctx);

// As `fmpz_mpoly_divrem`, in arrays. Returns 0 if they would be too large.
int fmpz_mpoly_divrem_array(fmpz_mpoly_struct *q,
                            fmpz_mpoly_struct *r,
                            const fmpz_mpoly_struct *a,
                            const fmpz_mpoly_struct *b,
                            const fmpz_mpoly_ctx_struct *ctx);

// Sets `q` to the quotient of `scale a` by `b`, for a positive `scale` that needs no fractions.
void fmpz_mpoly_quasidiv(fmpz *scale, fmpz_mpoly_struct *q, const fmpz_mpoly_struct *a, const fmpz_mpoly_struct *b, const fmpz_mpoly_ctx_struct *ctx);

// The same with the remainder `r`, no term of which the leading monomial of `b` divides.
void fmpz_mpoly_quasidivrem(fmpz *scale,
                            fmpz_mpoly_struct *q,
                            fmpz_mpoly_struct *r,
                            const fmpz_mpoly_struct *a,
                            const fmpz_mpoly_struct *b,
                            const fmpz_mpoly_ctx_struct *ctx);

// The same by a heap.
void fmpz_mpoly_quasidivrem_heap(fmpz *scale,
                                 fmpz_mpoly_struct *q,
                                 fmpz_mpoly_struct *r,
                                 const fmpz_mpoly_struct *a,
                                 const fmpz_mpoly_struct *b,
                                 const fmpz_mpoly_ctx_struct *ctx);

// The same for `len` divisors, so that `scale a` is `r` plus the sum of the `q[i] b[i]`.
void fmpz_mpoly_quasidivrem_ideal(fmpz *scale,
                                  fmpz_mpoly_struct **q,
                                  fmpz_mpoly_struct *r,
                                  const fmpz_mpoly_struct *a,
                                  fmpz_mpoly_struct *const *b,
                                  slong len,
                                  const fmpz_mpoly_ctx_struct *ctx);

// Sets `a` to the elementary symmetric polynomial of degree `k` in all the variables.
void fmpz_mpoly_symmetric(fmpz_mpoly_struct *a, ulong k, const fmpz_mpoly_ctx_struct *ctx);

// The same in `n` distinct variables.
void fmpz_mpoly_symmetric_gens(fmpz_mpoly_struct *a, ulong k, slong *vars, slong n, const fmpz_mpoly_ctx_struct *ctx);

CHERT_INLINE void fmpz_mpoly_init(fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx)
{
  const fmpz_mpoly_struct zero = {0, 0, 0, 0, MPOLY_MIN_BITS, 0, 1};
  (void) ctx, *a = zero;
}

CHERT_INLINE void fmpz_mpoly_swap(fmpz_mpoly_struct *a, fmpz_mpoly_struct *b, const fmpz_mpoly_ctx_struct *ctx)
{
  const fmpz_mpoly_struct first = *a;
  (void) ctx, *a = *b, *b = first;
}

CHERT_INLINE slong fmpz_mpoly_length(const fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx) { return (void) ctx, a->length; }
CHERT_INLINE int fmpz_mpoly_is_zero(const fmpz_mpoly_struct *a, const fmpz_mpoly_ctx_struct *ctx) { return (void) ctx, !a->length; }

#define fmpz_mpoly_divides_heap_threaded fmpz_mpoly_divides_heap_threaded

#ifdef __cplusplus
}
#endif

#endif
