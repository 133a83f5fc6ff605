// Multivariate polynomials over the rational numbers.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_FMPQ_MPOLY_H
#define CHERT_FLINT_FMPQ_MPOLY_H

#include "fmpq.h"
#include "fmpq_poly.h"
#include "fmpz_mpoly.h"

#ifdef __cplusplus
extern "C" {
#endif

// `content` times `zpoly`, which is primitive with a positive leading coefficient, or else both are zero.
typedef struct {
  fmpq_t content;
  fmpz_mpoly_t zpoly;
} fmpq_mpoly_struct;

typedef fmpq_mpoly_struct fmpq_mpoly_t[1];

// `length` nonzero polynomials `coeffs`, for descending powers `exps` of a main variable.
typedef struct {
  fmpq_mpoly_struct *coeffs;
  slong alloc;
  slong length;
  fmpz *exps;
  slong exps_alloc;
} fmpq_mpoly_univar_struct;

typedef fmpq_mpoly_univar_struct fmpq_mpoly_univar_t[1];

// The context of the integer polynomials. Callers may read `zctx`.
typedef struct {
  fmpz_mpoly_ctx_struct zctx[1];
} fmpq_mpoly_ctx_struct;

typedef fmpq_mpoly_ctx_struct fmpq_mpoly_ctx_t[1];

// Initialises a context of `nvars` variables in the order `ord`.
void fmpq_mpoly_ctx_init(fmpq_mpoly_ctx_struct *ctx, slong nvars, ordering_t ord);

// Initialises a context of up to `max_nvars` variables in a random order.
void fmpq_mpoly_ctx_init_rand(fmpq_mpoly_ctx_struct *ctx, flint_rand_struct *state, slong max_nvars);

// The number of variables.
slong fmpq_mpoly_ctx_nvars(const fmpq_mpoly_ctx_struct *ctx);

// The monomial order.
ordering_t fmpq_mpoly_ctx_ord(const fmpq_mpoly_ctx_struct *ctx);

// Frees a context.
void fmpq_mpoly_ctx_clear(fmpq_mpoly_ctx_struct *ctx);

// Initialises `a` as zero.
void fmpq_mpoly_init(fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *_ctx);

// Frees `a`.
void fmpq_mpoly_clear(fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *_ctx);

// Exchanges `a` and `b`.
void fmpq_mpoly_swap(fmpq_mpoly_struct *a, fmpq_mpoly_struct *b, const fmpq_mpoly_ctx_struct *_ctx);

// Sets `a` to `b`.
void fmpq_mpoly_set(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, const fmpq_mpoly_ctx_struct *_ctx);

// Sets `a` to zero.
void fmpq_mpoly_zero(fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *_ctx);

// Initialises `a` as zero, with room for `alloc` terms.
void fmpq_mpoly_init2(fmpq_mpoly_struct *a, slong alloc, const fmpq_mpoly_ctx_struct *ctx);

// The same, with exponent fields of `bits` bits.
void fmpq_mpoly_init3(fmpq_mpoly_struct *a, slong alloc, flint_bitcnt_t bits, const fmpq_mpoly_ctx_struct *ctx);

// Makes room for `length` terms.
void fmpq_mpoly_fit_length(fmpq_mpoly_struct *a, slong length, const fmpq_mpoly_ctx_struct *ctx);

// Leaves room for just `alloc` terms, and drops any terms beyond them.
void fmpq_mpoly_realloc(fmpq_mpoly_struct *a, slong alloc, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to `b` with fields of `mpoly_fix_bits(bits)` bits. Returns 0 if they are too narrow.
int fmpq_mpoly_repack_bits(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, flint_bitcnt_t bits, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to one.
void fmpq_mpoly_one(fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to the variable of index `var`.
void fmpq_mpoly_gen(fmpq_mpoly_struct *a, slong var, const fmpq_mpoly_ctx_struct *ctx);

// The text of `a`, which the caller frees. If `x` is null, the variables are `x1`, `x2`, ...
char *fmpq_mpoly_get_str_pretty(const fmpq_mpoly_struct *a, const char **x, const fmpq_mpoly_ctx_struct *ctx);

// Writes the text of `a` to a file. Returns a positive number on success.
int fmpq_mpoly_fprint_pretty(FILE *file, const fmpq_mpoly_struct *a, const char **x, const fmpq_mpoly_ctx_struct *ctx);

// Writes it to the standard output.
int fmpq_mpoly_print_pretty(const fmpq_mpoly_struct *a, const char **x, const fmpq_mpoly_ctx_struct *ctx);

// Reads an expression in integers, the variables, `+ - * / ^` and brackets, and returns 0.
// Otherwise sets `a` to zero and returns -1, and `chert_error_message` tells why and where.
int fmpq_mpoly_set_str_pretty(fmpq_mpoly_struct *a, const char *text, const char **x, const fmpq_mpoly_ctx_struct *ctx);

// Whether `a` is zero.
int fmpq_mpoly_is_zero(const fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *_ctx);

// Whether `a` is one.
int fmpq_mpoly_is_one(const fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *ctx);

// Whether `a` is the variable of index `var`, or any variable if `var` is negative.
int fmpq_mpoly_is_gen(const fmpq_mpoly_struct *a, slong var, const fmpq_mpoly_ctx_struct *ctx);

// Whether `a` equals `b`.
int fmpq_mpoly_equal(const fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, const fmpq_mpoly_ctx_struct *ctx);

// Compares by length, then by the monomials, then by the coefficients: -1, 0 or 1.
int fmpq_mpoly_cmp(const fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, const fmpq_mpoly_ctx_struct *ctx);

// Whether no coefficient is zero and the monomials descend strictly.
int fmpq_mpoly_is_canonical(const fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *ctx);

// It is an error unless `a` is canonical.
void fmpq_mpoly_assert_canonical(const fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *ctx);

// Whether the degree in every variable fits an `slong`.
int fmpq_mpoly_degrees_fit_si(const fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *ctx);

// The degree in each variable, or -1 for zero.
void fmpq_mpoly_degrees_fmpz(fmpz **degrees, const fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *ctx);

// The same as words, which they must fit.
void fmpq_mpoly_degrees_si(slong *degrees, const fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *ctx);

// The degree in one variable, or -1 for zero.
void fmpq_mpoly_degree_fmpz(fmpz *degree, const fmpq_mpoly_struct *a, slong var, const fmpq_mpoly_ctx_struct *ctx);

// The same as a word, which it must fit.
slong fmpq_mpoly_degree_si(const fmpq_mpoly_struct *a, slong var, const fmpq_mpoly_ctx_struct *ctx);

// Whether the total degree fits an `slong`.
int fmpq_mpoly_total_degree_fits_si(const fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *ctx);

// The total degree, or -1 for zero.
void fmpq_mpoly_total_degree_fmpz(fmpz *degree, const fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *ctx);

// The same as a word, which it must fit.
slong fmpq_mpoly_total_degree_si(const fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *ctx);

// Sets `used[i]` to whether the variable of index `i` occurs.
void fmpq_mpoly_used_vars(int *used, const fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *ctx);

// The number of terms.
slong fmpq_mpoly_length(const fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *_ctx);

// Sets `a` to the terms of `b` in reverse.
void fmpq_mpoly_reverse(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, const fmpq_mpoly_ctx_struct *_ctx);

// Drops terms from the end, or appends zero terms.
void fmpq_mpoly_resize(fmpq_mpoly_struct *a, slong length, const fmpq_mpoly_ctx_struct *ctx);

// Sets `m` to the monomial of the term of index `i`.
void fmpq_mpoly_get_term_monomial(fmpq_mpoly_struct *m, const fmpq_mpoly_struct *a, slong i, const fmpq_mpoly_ctx_struct *ctx);

// Whether every exponent of the term of index `i` fits an `slong`.
int fmpq_mpoly_term_exp_fits_si(const fmpq_mpoly_struct *a, slong i, const fmpq_mpoly_ctx_struct *ctx);

// Whether every exponent of the term of index `i` fits a `ulong`.
int fmpq_mpoly_term_exp_fits_ui(const fmpq_mpoly_struct *a, slong i, const fmpq_mpoly_ctx_struct *ctx);

// The exponents of the term of index `i`.
void fmpq_mpoly_get_term_exp_fmpz(fmpz **exp, const fmpq_mpoly_struct *a, slong i, const fmpq_mpoly_ctx_struct *ctx);

// The same as words, which they must fit.
void fmpq_mpoly_get_term_exp_ui(ulong *exp, const fmpq_mpoly_struct *a, slong i, const fmpq_mpoly_ctx_struct *ctx);

// The same as signed words, which they must fit.
void fmpq_mpoly_get_term_exp_si(slong *exp, const fmpq_mpoly_struct *a, slong i, const fmpq_mpoly_ctx_struct *ctx);

// The exponent of one variable in the term of index `i`, which must fit.
ulong fmpq_mpoly_get_term_var_exp_ui(const fmpq_mpoly_struct *a, slong i, slong var, const fmpq_mpoly_ctx_struct *ctx);

// The same as a signed word.
slong fmpq_mpoly_get_term_var_exp_si(const fmpq_mpoly_struct *a, slong i, slong var, const fmpq_mpoly_ctx_struct *ctx);

// Sets the exponents of the term of index `i`, which stays where it is.
void fmpq_mpoly_set_term_exp_fmpz(fmpq_mpoly_struct *a, slong i, fmpz *const *exp, const fmpq_mpoly_ctx_struct *ctx);

// The same from words.
void fmpq_mpoly_set_term_exp_ui(fmpq_mpoly_struct *a, slong i, const ulong *exp, const fmpq_mpoly_ctx_struct *ctx);

// Puts the monomials in descending order, and combines nothing.
void fmpq_mpoly_sort_terms(fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *ctx);

// Adds neighbouring terms with equal monomials, and drops the zeros.
void fmpq_mpoly_combine_like_terms(fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *ctx);

// Sets `c` to the coefficient in `a` of the product of the powers `vars[i]^exps[i]`.
void fmpq_mpoly_get_coeff_vars_ui(fmpq_mpoly_struct *c,
                                  const fmpq_mpoly_struct *a,
                                  const slong *vars,
                                  const ulong *exps,
                                  slong length,
                                  const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to `b + c`.
void fmpq_mpoly_add(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, const fmpq_mpoly_struct *c, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to `b - c`.
void fmpq_mpoly_sub(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, const fmpq_mpoly_struct *c, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to `-b`.
void fmpq_mpoly_neg(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to the derivative of `b` by the variable of index `var`.
void fmpq_mpoly_derivative(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, slong var, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to `b c`.
void fmpq_mpoly_mul(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, const fmpq_mpoly_struct *c, const fmpq_mpoly_ctx_struct *ctx);

// Sets `q` to `a / b` and returns 1, or else to zero and returns 0.
int fmpq_mpoly_divides(fmpq_mpoly_struct *q, const fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to `b^k`. Returns 0 if that is too large to compute.
int fmpq_mpoly_pow_ui(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, ulong k, const fmpq_mpoly_ctx_struct *ctx);

// The same for any `k` that is not negative.
int fmpq_mpoly_pow_fmpz(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, const fmpz *k, const fmpq_mpoly_ctx_struct *ctx);

// Sets `q` to a square root of `a` and returns 1, or else sets it to zero and returns 0.
int fmpq_mpoly_sqrt(fmpq_mpoly_struct *q, const fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *ctx);

// Whether `a` is a square.
int fmpq_mpoly_is_square(const fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *ctx);

// Sets `q` to the quotient of `a` by `b`, and drops the remainder.
void fmpq_mpoly_div(fmpq_mpoly_struct *q, const fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, const fmpq_mpoly_ctx_struct *ctx);

// Sets `q` and `r` to the quotient and the remainder of `a` by `b`.
void fmpq_mpoly_divrem(fmpq_mpoly_struct *q, fmpq_mpoly_struct *r, const fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, const fmpq_mpoly_ctx_struct *ctx);

// Writes `a` as the remainder `r` plus `len` products `q[i] b[i]`.
void fmpq_mpoly_divrem_ideal(fmpq_mpoly_struct **q,
                             fmpq_mpoly_struct *r,
                             const fmpq_mpoly_struct *a,
                             fmpq_mpoly_struct *const *b,
                             slong len,
                             const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to `b` with `c[i]` for its variable `i`.
// `b` belongs to `ctx_b`, and the rest to `ctx`.
// Returns 0 if the result is too large to compute.
int fmpq_mpoly_compose_fmpq_mpoly(fmpq_mpoly_struct *a,
                                  const fmpq_mpoly_struct *b,
                                  fmpq_mpoly_struct *const *c,
                                  const fmpq_mpoly_ctx_struct *ctx_b,
                                  const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to `b` with the variable `c[i]` of `ctx` for its variable `i`, or zero if
// `c[i]` is negative. Only the variables that occur need an index in range.
void fmpq_mpoly_compose_fmpq_mpoly_gen(fmpq_mpoly_struct *a,
                                       const fmpq_mpoly_struct *b,
                                       const slong *c,
                                       const fmpq_mpoly_ctx_struct *ctx_b,
                                       const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to `b` with `shift[v] + stride[v] e` for each exponent `e` of the variable `v`.
// None of those may be negative.
void fmpq_mpoly_inflate(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, const fmpz *shift, const fmpz *stride, const fmpq_mpoly_ctx_struct *ctx);

// Initialises `a` as zero.
void fmpq_mpoly_univar_init(fmpq_mpoly_univar_struct *a, const fmpq_mpoly_ctx_struct *_ctx);

// Frees `a`.
void fmpq_mpoly_univar_clear(fmpq_mpoly_univar_struct *a, const fmpq_mpoly_ctx_struct *_ctx);

// Exchanges `a` and `b`.
void fmpq_mpoly_univar_swap(fmpq_mpoly_univar_struct *a, fmpq_mpoly_univar_struct *b, const fmpq_mpoly_ctx_struct *_ctx);

// Makes room for `length` terms.
void fmpq_mpoly_univar_fit_length(fmpq_mpoly_univar_struct *a, slong length, const fmpq_mpoly_ctx_struct *_ctx);

// The number of terms.
slong fmpq_mpoly_univar_length(const fmpq_mpoly_univar_struct *a, const fmpq_mpoly_ctx_struct *_ctx);

// Whether the degree in the main variable fits an `slong`.
int fmpq_mpoly_univar_degree_fits_si(const fmpq_mpoly_univar_struct *a, const fmpq_mpoly_ctx_struct *_ctx);

// The exponent of the term of index `i`, which must fit.
slong fmpq_mpoly_univar_get_term_exp_si(fmpq_mpoly_univar_struct *a, slong i, const fmpq_mpoly_ctx_struct *_ctx);

// Sets `c` to the coefficient of the term of index `i`.
void fmpq_mpoly_univar_get_term_coeff(fmpq_mpoly_struct *c, const fmpq_mpoly_univar_struct *a, slong i, const fmpq_mpoly_ctx_struct *_ctx);

// Exchanges `c` with the coefficient of the term of index `i`.
void fmpq_mpoly_univar_swap_term_coeff(fmpq_mpoly_struct *c, fmpq_mpoly_univar_struct *a, slong i, const fmpq_mpoly_ctx_struct *_ctx);

// Sets `a` to `b` with the variable of index `var` as the main one.
void fmpq_mpoly_to_univar(fmpq_mpoly_univar_struct *a, const fmpq_mpoly_struct *b, slong var, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to `b` with the variable of index `var` for the main one.
void fmpq_mpoly_from_univar(fmpq_mpoly_struct *a, const fmpq_mpoly_univar_struct *b, slong var, const fmpq_mpoly_ctx_struct *ctx);

// It is an error unless the exponents descend strictly, and the coefficients are canonical
// and not zero.
void fmpq_mpoly_univar_assert_canonical(fmpq_mpoly_univar_struct *a, const fmpq_mpoly_ctx_struct *ctx);

// Sets `g` to the GCD, monic or with a positive leading coefficient. Returns 0 on failure.
int fmpq_mpoly_gcd(fmpq_mpoly_struct *g, const fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, const fmpq_mpoly_ctx_struct *ctx);

// The same, with `abar = a / g` and `bbar = b / g`.
int fmpq_mpoly_gcd_cofactors(fmpq_mpoly_struct *g,
                             fmpq_mpoly_struct *abar,
                             fmpq_mpoly_struct *bbar,
                             const fmpq_mpoly_struct *a,
                             const fmpq_mpoly_struct *b,
                             const fmpq_mpoly_ctx_struct *ctx);

// Sets `g` to the GCD of the coefficients of `a` as a polynomial in `vars`, which may repeat.
// With none, it is a copy of `a`, monic over Q. Returns 0 on failure.
int fmpq_mpoly_content_vars(fmpq_mpoly_struct *g, const fmpq_mpoly_struct *a, slong *vars, slong length, const fmpq_mpoly_ctx_struct *ctx);

// Sets `r` to the resultant in the variable of index `var`. Returns 0 on failure.
int fmpq_mpoly_resultant(fmpq_mpoly_struct *r, const fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, slong var, const fmpq_mpoly_ctx_struct *ctx);

// Sets `d` to the discriminant in the variable of index `var`. Returns 0 on failure.
int fmpq_mpoly_discriminant(fmpq_mpoly_struct *d, const fmpq_mpoly_struct *a, slong var, const fmpq_mpoly_ctx_struct *ctx);

// The GCD by Brown's dense interpolation.
int fmpq_mpoly_gcd_brown(fmpq_mpoly_struct *g, const fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, const fmpq_mpoly_ctx_struct *ctx);

// The GCD by Hensel lifting.
int fmpq_mpoly_gcd_hensel(fmpq_mpoly_struct *g, const fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, const fmpq_mpoly_ctx_struct *ctx);

// The GCD by Zippel's sparse interpolation.
int fmpq_mpoly_gcd_zippel(fmpq_mpoly_struct *g, const fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, const fmpq_mpoly_ctx_struct *ctx);

// The GCD by Ben-Or and Tiwari's sparse interpolation.
int fmpq_mpoly_gcd_zippel2(fmpq_mpoly_struct *g, const fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, const fmpq_mpoly_ctx_struct *ctx);

// Widens the exponent fields to at least `bits` bits.
void fmpq_mpoly_fit_bits(fmpq_mpoly_struct *a, flint_bitcnt_t bits, const fmpq_mpoly_ctx_struct *ctx);

// The GCD by a subresultant remainder sequence.
int fmpq_mpoly_gcd_subresultant(fmpq_mpoly_struct *g, const fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, const fmpq_mpoly_ctx_struct *ctx);

// Whether `a` is a constant.
int fmpq_mpoly_is_fmpq(const fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *_ctx);

// Sets the coefficient in `a` of the monomial of `m`, which must have one term.
void fmpq_mpoly_set_coeff_fmpq_monomial(fmpq_mpoly_struct *a, const fmpq *c, const fmpq_mpoly_struct *m, const fmpq_mpoly_ctx_struct *ctx);

// The value of `a`, which must be a constant.
// It is stored in `c`.
void fmpq_mpoly_get_fmpq(fmpq *c, const fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *ctx);

// The coefficient in `a` of the monomial of `m`, which must have one term.
// It is stored in `c`.
void fmpq_mpoly_get_coeff_fmpq_monomial(fmpq *c, const fmpq_mpoly_struct *a, const fmpq_mpoly_struct *m, const fmpq_mpoly_ctx_struct *ctx);

// Sets the coefficient of the monomial with these exponents.
void fmpq_mpoly_set_coeff_fmpq_ui(fmpq_mpoly_struct *a, const fmpq *c, const ulong *exp, const fmpq_mpoly_ctx_struct *ctx);

// The coefficient of the monomial with these exponents.
// It is stored in `c`.
void fmpq_mpoly_get_coeff_fmpq_ui(fmpq *c, const fmpq_mpoly_struct *a, const ulong *exp, const fmpq_mpoly_ctx_struct *ctx);

// Sets the coefficient of the monomial with these exponents.
void fmpq_mpoly_set_coeff_fmpq_fmpz(fmpq_mpoly_struct *a, const fmpq *c, fmpz *const *exp, const fmpq_mpoly_ctx_struct *ctx);

// The coefficient of the monomial with these exponents.
// It is stored in `c`.
void fmpq_mpoly_get_coeff_fmpq_fmpz(fmpq *c, const fmpq_mpoly_struct *a, fmpz *const *exp, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to a sum of `length` random terms, with exponents below `exp_bound`.
void fmpq_mpoly_randtest_bound(fmpq_mpoly_struct *a,
                               flint_rand_struct *state,
                               slong length,
                               flint_bitcnt_t coeff_bits,
                               ulong exp_bound,
                               const fmpq_mpoly_ctx_struct *ctx);

// The same with a bound for each variable.
void fmpq_mpoly_randtest_bounds(fmpq_mpoly_struct *a,
                                flint_rand_struct *state,
                                slong length,
                                flint_bitcnt_t coeff_bits,
                                ulong *exp_bounds,
                                const fmpq_mpoly_ctx_struct *ctx);

// The same with exponents that fit fields of `exp_bits` bits, and often only just.
void fmpq_mpoly_randtest_bits(fmpq_mpoly_struct *a,
                              flint_rand_struct *state,
                              slong length,
                              flint_bitcnt_t coeff_bits,
                              flint_bitcnt_t exp_bits,
                              const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to the constant `c`.
void fmpq_mpoly_set_fmpq(fmpq_mpoly_struct *a, const fmpq *c, const fmpq_mpoly_ctx_struct *ctx);

// Whether `a` is the constant `c`.
int fmpq_mpoly_equal_fmpq(const fmpq_mpoly_struct *a, const fmpq *c, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to `b + c`.
void fmpq_mpoly_add_fmpq(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, const fmpq *c, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to `b - c`.
void fmpq_mpoly_sub_fmpq(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, const fmpq *c, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to `b c`.
void fmpq_mpoly_scalar_mul_fmpq(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, const fmpq *c, const fmpq_mpoly_ctx_struct *ctx);

// Appends a term as it is, in amortised constant time.
void fmpq_mpoly_push_term_fmpq_ffmpz(fmpq_mpoly_struct *a, const fmpq *c, const fmpz *exp, const fmpq_mpoly_ctx_struct *ctx);

// Appends a term as it is, in amortised constant time.
void fmpq_mpoly_push_term_fmpq_ui(fmpq_mpoly_struct *a, const fmpq *c, const ulong *exp, const fmpq_mpoly_ctx_struct *ctx);

// Appends a term as it is, in amortised constant time.
void fmpq_mpoly_push_term_fmpq_fmpz(fmpq_mpoly_struct *a, const fmpq *c, fmpz *const *exp, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to `b / c`.
void fmpq_mpoly_scalar_div_fmpq(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, const fmpq *c, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to the constant `c`.
void fmpq_mpoly_set_fmpz(fmpq_mpoly_struct *a, const fmpz *c, const fmpq_mpoly_ctx_struct *ctx);

// Whether `a` is the constant `c`.
int fmpq_mpoly_equal_fmpz(const fmpq_mpoly_struct *a, const fmpz *c, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to `b + c`.
void fmpq_mpoly_add_fmpz(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, const fmpz *c, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to `b - c`.
void fmpq_mpoly_sub_fmpz(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, const fmpz *c, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to `b c`.
void fmpq_mpoly_scalar_mul_fmpz(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, const fmpz *c, const fmpq_mpoly_ctx_struct *ctx);

// Appends a term as it is, in amortised constant time.
void fmpq_mpoly_push_term_fmpz_ffmpz(fmpq_mpoly_struct *a, const fmpz *c, const fmpz *exp, const fmpq_mpoly_ctx_struct *ctx);

// Appends a term as it is, in amortised constant time.
void fmpq_mpoly_push_term_fmpz_ui(fmpq_mpoly_struct *a, const fmpz *c, const ulong *exp, const fmpq_mpoly_ctx_struct *ctx);

// Appends a term as it is, in amortised constant time.
void fmpq_mpoly_push_term_fmpz_fmpz(fmpq_mpoly_struct *a, const fmpz *c, fmpz *const *exp, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to `b / c`.
void fmpq_mpoly_scalar_div_fmpz(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, const fmpz *c, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to the constant `c`.
void fmpq_mpoly_set_ui(fmpq_mpoly_struct *a, ulong c, const fmpq_mpoly_ctx_struct *ctx);

// Whether `a` is the constant `c`.
int fmpq_mpoly_equal_ui(const fmpq_mpoly_struct *a, ulong c, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to `b + c`.
void fmpq_mpoly_add_ui(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, ulong c, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to `b - c`.
void fmpq_mpoly_sub_ui(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, ulong c, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to `b c`.
void fmpq_mpoly_scalar_mul_ui(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, ulong c, const fmpq_mpoly_ctx_struct *ctx);

// Appends a term as it is, in amortised constant time.
void fmpq_mpoly_push_term_ui_ffmpz(fmpq_mpoly_struct *a, ulong c, const fmpz *exp, const fmpq_mpoly_ctx_struct *ctx);

// Appends a term as it is, in amortised constant time.
void fmpq_mpoly_push_term_ui_ui(fmpq_mpoly_struct *a, ulong c, const ulong *exp, const fmpq_mpoly_ctx_struct *ctx);

// Appends a term as it is, in amortised constant time.
void fmpq_mpoly_push_term_ui_fmpz(fmpq_mpoly_struct *a, ulong c, fmpz *const *exp, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to `b / c`.
void fmpq_mpoly_scalar_div_ui(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, ulong c, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to the constant `c`.
void fmpq_mpoly_set_si(fmpq_mpoly_struct *a, slong c, const fmpq_mpoly_ctx_struct *ctx);

// Whether `a` is the constant `c`.
int fmpq_mpoly_equal_si(const fmpq_mpoly_struct *a, slong c, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to `b + c`.
void fmpq_mpoly_add_si(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, slong c, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to `b - c`.
void fmpq_mpoly_sub_si(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, slong c, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to `b c`.
void fmpq_mpoly_scalar_mul_si(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, slong c, const fmpq_mpoly_ctx_struct *ctx);

// Appends a term as it is, in amortised constant time.
void fmpq_mpoly_push_term_si_ffmpz(fmpq_mpoly_struct *a, slong c, const fmpz *exp, const fmpq_mpoly_ctx_struct *ctx);

// Appends a term as it is, in amortised constant time.
void fmpq_mpoly_push_term_si_ui(fmpq_mpoly_struct *a, slong c, const ulong *exp, const fmpq_mpoly_ctx_struct *ctx);

// Appends a term as it is, in amortised constant time.
void fmpq_mpoly_push_term_si_fmpz(fmpq_mpoly_struct *a, slong c, fmpz *const *exp, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to `b / c`.
void fmpq_mpoly_scalar_div_si(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, slong c, const fmpq_mpoly_ctx_struct *ctx);

// Where the content is stored.
fmpq *fmpq_mpoly_content_ref(fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *_ctx);

// Where the integer polynomial is stored.
fmpz_mpoly_struct *fmpq_mpoly_zpoly_ref(fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *_ctx);

// Where the integer polynomial's coefficient of index `i` is stored.
fmpz *fmpq_mpoly_zpoly_term_coeff_ref(fmpq_mpoly_struct *a, slong i, const fmpq_mpoly_ctx_struct *_ctx);

// Sets `g` to the GCD of the coefficients, which is not negative.
void fmpq_mpoly_content(fmpq *g, const fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *_ctx);

// Sets `d` to the least positive integer for which `d a` has integer coefficients.
void fmpq_mpoly_get_denominator(fmpz *d, const fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *_ctx);

// Sets `c` to the coefficient of the term of index `i`.
void fmpq_mpoly_get_term_coeff_fmpq(fmpq *c, const fmpq_mpoly_struct *a, slong i, const fmpq_mpoly_ctx_struct *_ctx);

// Sets `m` to the term of index `i`.
void fmpq_mpoly_get_term(fmpq_mpoly_struct *m, const fmpq_mpoly_struct *a, slong i, const fmpq_mpoly_ctx_struct *_ctx);

// Whether the leading coefficient is one.
int fmpq_mpoly_is_monic(const fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *_ctx);

// Sets `a` to `b` over its leading coefficient, which must exist.
void fmpq_mpoly_make_monic(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, const fmpq_mpoly_ctx_struct *_ctx);

// Sets the coefficient of the term of index `i`. A zero stays there.
void fmpq_mpoly_set_term_coeff_fmpq(fmpq_mpoly_struct *a, slong i, const fmpq *c, const fmpq_mpoly_ctx_struct *ctx);

// Makes the integer polynomial primitive, with a positive leading coefficient.
void fmpq_mpoly_reduce(fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *ctx);

// Sets `m` to the greatest monomial that divides `a`, or to zero if `a` is zero.
void fmpq_mpoly_term_content(fmpq_mpoly_struct *m, const fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to the integral of `b` that the variable of index `var` divides.
void fmpq_mpoly_integral(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, slong var, const fmpq_mpoly_ctx_struct *ctx);

// Sets `value` to `a` at the point `vals`. Returns 0 if that is too large to compute.
int fmpq_mpoly_evaluate_all_fmpq(fmpq *value, const fmpq_mpoly_struct *a, fmpq *const *vals, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to `b` with `val` for one variable. Returns 0 if that is too large to compute.
int fmpq_mpoly_evaluate_one_fmpq(fmpq_mpoly_struct *a, const fmpq_mpoly_struct *b, slong var, const fmpq *val, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to `b` and returns 1, if `b` is a polynomial in that variable alone and not too long.
int fmpq_mpoly_get_fmpq_poly(fmpq_poly_struct *a, const fmpq_mpoly_struct *b, slong var, const fmpq_mpoly_ctx_struct *ctx);

// Sets `a` to `b` with `c[i]` for its variable `i`. Returns 0 if that is too large to compute.
int fmpq_mpoly_compose_fmpq_poly(fmpq_poly_struct *a, const fmpq_mpoly_struct *b, fmpq_poly_struct *const *c, const fmpq_mpoly_ctx_struct *ctx);

CHERT_INLINE slong fmpq_mpoly_length(const fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *ctx)
{ return (void) ctx, a->zpoly->length; }
CHERT_INLINE int fmpq_mpoly_is_zero(const fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *ctx)
{ return (void) ctx, !a->zpoly->length; }

CHERT_INLINE void fmpq_mpoly_swap(fmpq_mpoly_struct *a, fmpq_mpoly_struct *b, const fmpq_mpoly_ctx_struct *ctx)
{
  const fmpq_mpoly_struct first = *a;
  (void) ctx, *a = *b, *b = first;
}

#ifdef __cplusplus
}
#endif

#endif
