// Multivariate polynomials over a finite field of word-sized characteristic.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_FQ_NMOD_MPOLY_H
#define CHERT_FLINT_FQ_NMOD_MPOLY_H

#include "fq_nmod_poly.h"
#include "nmod_mpoly.h"

#ifdef __cplusplus
extern "C" {
#endif

// A polynomial. Callers may read `length` and `bits`.
typedef struct {
  fmpz *codes;
  ulong *exps;
  slong alloc;
  slong length;
  flint_bitcnt_t bits;
  slong exps_alloc;
  slong words;
} fq_nmod_mpoly_struct;

typedef fq_nmod_mpoly_struct fq_nmod_mpoly_t[1];

// `length` nonzero polynomials `coeffs`, for descending powers `exps` of a main variable.
typedef struct {
  fq_nmod_mpoly_struct *coeffs;
  slong alloc;
  slong length;
  fmpz *exps;
  slong exps_alloc;
} fq_nmod_mpoly_univar_struct;

typedef fq_nmod_mpoly_univar_struct fq_nmod_mpoly_univar_t[1];

// The variables, their order and the field. Callers may read `minfo` and `fqctx`.
typedef struct {
  mpoly_ctx_struct minfo[1];
  fq_nmod_ctx_struct fqctx[1];
  void *ring;
} fq_nmod_mpoly_ctx_struct;

typedef fq_nmod_mpoly_ctx_struct fq_nmod_mpoly_ctx_t[1];

// Initialises a context of `nvars` variables in the order `ord`, with a copy of a field.
void fq_nmod_mpoly_ctx_init(fq_nmod_mpoly_ctx_struct *ctx, slong nvars, ordering_t ord, const fq_nmod_ctx_struct *fqctx);

// The same with the field of `fq_nmod_ctx_init_ui`, whose generator is called `#`.
void fq_nmod_mpoly_ctx_init_deg(fq_nmod_mpoly_ctx_struct *ctx, slong nvars, ordering_t ord, ulong p, slong deg);

// Initialises a context of up to `max_nvars` variables in a random order, over a random field whose
// characteristic has at most `p_bits` bits, or two, and whose degree is at most `deg_bound`, or one.
void fq_nmod_mpoly_ctx_init_rand(fq_nmod_mpoly_ctx_struct *ctx, flint_rand_struct *state, slong max_nvars, flint_bitcnt_t p_bits, slong deg_bound);

// The number of variables.
slong fq_nmod_mpoly_ctx_nvars(const fq_nmod_mpoly_ctx_struct *ctx);

// The monomial order.
ordering_t fq_nmod_mpoly_ctx_ord(const fq_nmod_mpoly_ctx_struct *ctx);

// Frees a context.
void fq_nmod_mpoly_ctx_clear(fq_nmod_mpoly_ctx_struct *ctx);

// Initialises `a` as zero.
void fq_nmod_mpoly_init(fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *_ctx);

// Frees `a`.
void fq_nmod_mpoly_clear(fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *_ctx);

// Exchanges `a` and `b`.
void fq_nmod_mpoly_swap(fq_nmod_mpoly_struct *a, fq_nmod_mpoly_struct *b, const fq_nmod_mpoly_ctx_struct *_ctx);

// Sets `a` to `b`.
void fq_nmod_mpoly_set(fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_struct *b, const fq_nmod_mpoly_ctx_struct *_ctx);

// Sets `a` to zero.
void fq_nmod_mpoly_zero(fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *_ctx);

// Initialises `a` as zero, with room for `alloc` terms.
void fq_nmod_mpoly_init2(fq_nmod_mpoly_struct *a, slong alloc, const fq_nmod_mpoly_ctx_struct *ctx);

// The same, with exponent fields of `bits` bits.
void fq_nmod_mpoly_init3(fq_nmod_mpoly_struct *a, slong alloc, flint_bitcnt_t bits, const fq_nmod_mpoly_ctx_struct *ctx);

// Makes room for `length` terms.
void fq_nmod_mpoly_fit_length(fq_nmod_mpoly_struct *a, slong length, const fq_nmod_mpoly_ctx_struct *ctx);

// Leaves room for just `alloc` terms, and drops any terms beyond them.
void fq_nmod_mpoly_realloc(fq_nmod_mpoly_struct *a, slong alloc, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b` with fields of `mpoly_fix_bits(bits)` bits. Returns 0 if they are too narrow.
int fq_nmod_mpoly_repack_bits(fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_struct *b, flint_bitcnt_t bits, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `a` to one.
void fq_nmod_mpoly_one(fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `a` to the variable of index `var`.
void fq_nmod_mpoly_gen(fq_nmod_mpoly_struct *a, slong var, const fq_nmod_mpoly_ctx_struct *ctx);

// The text of `a`, which the caller frees. If `x` is null, the variables are `x1`, `x2`, ...
char *fq_nmod_mpoly_get_str_pretty(const fq_nmod_mpoly_struct *a, const char **x, const fq_nmod_mpoly_ctx_struct *ctx);

// Writes the text of `a` to a file. Returns a positive number on success.
int fq_nmod_mpoly_fprint_pretty(FILE *file, const fq_nmod_mpoly_struct *a, const char **x, const fq_nmod_mpoly_ctx_struct *ctx);

// Writes it to the standard output.
int fq_nmod_mpoly_print_pretty(const fq_nmod_mpoly_struct *a, const char **x, const fq_nmod_mpoly_ctx_struct *ctx);

// Reads an expression in integers, the variables, `+ - * / ^` and brackets, and returns 0.
// Otherwise sets `a` to zero and returns -1, and `chert_error_message` tells why and where.
int fq_nmod_mpoly_set_str_pretty(fq_nmod_mpoly_struct *a, const char *text, const char **x, const fq_nmod_mpoly_ctx_struct *ctx);

// Whether `a` is zero.
int fq_nmod_mpoly_is_zero(const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *_ctx);

// Whether `a` is one.
int fq_nmod_mpoly_is_one(const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx);

// Whether `a` is the variable of index `var`, or any variable if `var` is negative.
int fq_nmod_mpoly_is_gen(const fq_nmod_mpoly_struct *a, slong var, const fq_nmod_mpoly_ctx_struct *ctx);

// Whether `a` equals `b`.
int fq_nmod_mpoly_equal(const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_struct *b, const fq_nmod_mpoly_ctx_struct *ctx);

// Compares by length, then by the monomials, then by the coefficients: -1, 0 or 1.
int fq_nmod_mpoly_cmp(const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_struct *b, const fq_nmod_mpoly_ctx_struct *ctx);

// Whether no coefficient is zero and the monomials descend strictly.
int fq_nmod_mpoly_is_canonical(const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx);

// It is an error unless `a` is canonical.
void fq_nmod_mpoly_assert_canonical(const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx);

// Whether the degree in every variable fits an `slong`.
int fq_nmod_mpoly_degrees_fit_si(const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx);

// The degree in each variable, or -1 for zero.
void fq_nmod_mpoly_degrees_fmpz(fmpz **degrees, const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx);

// The same as words, which they must fit.
void fq_nmod_mpoly_degrees_si(slong *degrees, const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx);

// The degree in one variable, or -1 for zero.
void fq_nmod_mpoly_degree_fmpz(fmpz *degree, const fq_nmod_mpoly_struct *a, slong var, const fq_nmod_mpoly_ctx_struct *ctx);

// The same as a word, which it must fit.
slong fq_nmod_mpoly_degree_si(const fq_nmod_mpoly_struct *a, slong var, const fq_nmod_mpoly_ctx_struct *ctx);

// Whether the total degree fits an `slong`.
int fq_nmod_mpoly_total_degree_fits_si(const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx);

// The total degree, or -1 for zero.
void fq_nmod_mpoly_total_degree_fmpz(fmpz *degree, const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx);

// The same as a word, which it must fit.
slong fq_nmod_mpoly_total_degree_si(const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `used[i]` to whether the variable of index `i` occurs.
void fq_nmod_mpoly_used_vars(int *used, const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx);

// The number of terms.
slong fq_nmod_mpoly_length(const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *_ctx);

// Sets `a` to the terms of `b` in reverse.
void fq_nmod_mpoly_reverse(fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_struct *b, const fq_nmod_mpoly_ctx_struct *_ctx);

// Drops terms from the end, or appends zero terms.
void fq_nmod_mpoly_resize(fq_nmod_mpoly_struct *a, slong length, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `m` to the monomial of the term of index `i`.
void fq_nmod_mpoly_get_term_monomial(fq_nmod_mpoly_struct *m, const fq_nmod_mpoly_struct *a, slong i, const fq_nmod_mpoly_ctx_struct *ctx);

// Whether every exponent of the term of index `i` fits an `slong`.
int fq_nmod_mpoly_term_exp_fits_si(const fq_nmod_mpoly_struct *a, slong i, const fq_nmod_mpoly_ctx_struct *ctx);

// Whether every exponent of the term of index `i` fits a `ulong`.
int fq_nmod_mpoly_term_exp_fits_ui(const fq_nmod_mpoly_struct *a, slong i, const fq_nmod_mpoly_ctx_struct *ctx);

// The exponents of the term of index `i`.
void fq_nmod_mpoly_get_term_exp_fmpz(fmpz **exp, const fq_nmod_mpoly_struct *a, slong i, const fq_nmod_mpoly_ctx_struct *ctx);

// The same as words, which they must fit.
void fq_nmod_mpoly_get_term_exp_ui(ulong *exp, const fq_nmod_mpoly_struct *a, slong i, const fq_nmod_mpoly_ctx_struct *ctx);

// The same as signed words, which they must fit.
void fq_nmod_mpoly_get_term_exp_si(slong *exp, const fq_nmod_mpoly_struct *a, slong i, const fq_nmod_mpoly_ctx_struct *ctx);

// The exponent of one variable in the term of index `i`, which must fit.
ulong fq_nmod_mpoly_get_term_var_exp_ui(const fq_nmod_mpoly_struct *a, slong i, slong var, const fq_nmod_mpoly_ctx_struct *ctx);

// The same as a signed word.
slong fq_nmod_mpoly_get_term_var_exp_si(const fq_nmod_mpoly_struct *a, slong i, slong var, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets the exponents of the term of index `i`, which stays where it is.
void fq_nmod_mpoly_set_term_exp_fmpz(fq_nmod_mpoly_struct *a, slong i, fmpz *const *exp, const fq_nmod_mpoly_ctx_struct *ctx);

// The same from words.
void fq_nmod_mpoly_set_term_exp_ui(fq_nmod_mpoly_struct *a, slong i, const ulong *exp, const fq_nmod_mpoly_ctx_struct *ctx);

// Puts the monomials in descending order, and combines nothing.
void fq_nmod_mpoly_sort_terms(fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx);

// Adds neighbouring terms with equal monomials, and drops the zeros.
void fq_nmod_mpoly_combine_like_terms(fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `c` to the coefficient in `a` of the product of the powers `vars[i]^exps[i]`.
void fq_nmod_mpoly_get_coeff_vars_ui(fq_nmod_mpoly_struct *c,
                                     const fq_nmod_mpoly_struct *a,
                                     const slong *vars,
                                     const ulong *exps,
                                     slong length,
                                     const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b + c`.
void fq_nmod_mpoly_add(fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_struct *b, const fq_nmod_mpoly_struct *c, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b - c`.
void fq_nmod_mpoly_sub(fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_struct *b, const fq_nmod_mpoly_struct *c, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `-b`.
void fq_nmod_mpoly_neg(fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_struct *b, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `a` to the derivative of `b` by the variable of index `var`.
void fq_nmod_mpoly_derivative(fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_struct *b, slong var, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b c`.
void fq_nmod_mpoly_mul(fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_struct *b, const fq_nmod_mpoly_struct *c, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `q` to `a / b` and returns 1, or else to zero and returns 0.
int fq_nmod_mpoly_divides(fq_nmod_mpoly_struct *q, const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_struct *b, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b^k`. Returns 0 if that is too large to compute.
int fq_nmod_mpoly_pow_ui(fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_struct *b, ulong k, const fq_nmod_mpoly_ctx_struct *ctx);

// The same for any `k` that is not negative.
int fq_nmod_mpoly_pow_fmpz(fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_struct *b, const fmpz *k, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `q` to a square root of `a` and returns 1, or else sets it to zero and returns 0.
int fq_nmod_mpoly_sqrt(fq_nmod_mpoly_struct *q, const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx);

// Whether `a` is a square.
int fq_nmod_mpoly_is_square(const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `q` to the quotient of `a` by `b`, and drops the remainder.
void fq_nmod_mpoly_div(fq_nmod_mpoly_struct *q, const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_struct *b, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `q` and `r` to the quotient and the remainder of `a` by `b`.
void fq_nmod_mpoly_divrem(fq_nmod_mpoly_struct *q,
                          fq_nmod_mpoly_struct *r,
                          const fq_nmod_mpoly_struct *a,
                          const fq_nmod_mpoly_struct *b,
                          const fq_nmod_mpoly_ctx_struct *ctx);

// Writes `a` as the remainder `r` plus `len` products `q[i] b[i]`.
void fq_nmod_mpoly_divrem_ideal(fq_nmod_mpoly_struct **q,
                                fq_nmod_mpoly_struct *r,
                                const fq_nmod_mpoly_struct *a,
                                fq_nmod_mpoly_struct *const *b,
                                slong len,
                                const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b` with `c[i]` for its variable `i`.
// `b` belongs to `ctx_b`, and the rest to `ctx`.
// Returns 0 if the result is too large to compute.
int fq_nmod_mpoly_compose_fq_nmod_mpoly(fq_nmod_mpoly_struct *a,
                                        const fq_nmod_mpoly_struct *b,
                                        fq_nmod_mpoly_struct *const *c,
                                        const fq_nmod_mpoly_ctx_struct *ctx_b,
                                        const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b` with the variable `c[i]` of `ctx` for its variable `i`, or zero if
// `c[i]` is negative. Only the variables that occur need an index in range.
void fq_nmod_mpoly_compose_fq_nmod_mpoly_gen(fq_nmod_mpoly_struct *a,
                                             const fq_nmod_mpoly_struct *b,
                                             const slong *c,
                                             const fq_nmod_mpoly_ctx_struct *ctx_b,
                                             const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b` with `shift[v] + stride[v] e` for each exponent `e` of the variable `v`.
// None of those may be negative.
void fq_nmod_mpoly_inflate(fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_struct *b, const fmpz *shift, const fmpz *stride, const fq_nmod_mpoly_ctx_struct *ctx);

// Initialises `a` as zero.
void fq_nmod_mpoly_univar_init(fq_nmod_mpoly_univar_struct *a, const fq_nmod_mpoly_ctx_struct *_ctx);

// Frees `a`.
void fq_nmod_mpoly_univar_clear(fq_nmod_mpoly_univar_struct *a, const fq_nmod_mpoly_ctx_struct *_ctx);

// Exchanges `a` and `b`.
void fq_nmod_mpoly_univar_swap(fq_nmod_mpoly_univar_struct *a, fq_nmod_mpoly_univar_struct *b, const fq_nmod_mpoly_ctx_struct *_ctx);

// Makes room for `length` terms.
void fq_nmod_mpoly_univar_fit_length(fq_nmod_mpoly_univar_struct *a, slong length, const fq_nmod_mpoly_ctx_struct *_ctx);

// The number of terms.
slong fq_nmod_mpoly_univar_length(const fq_nmod_mpoly_univar_struct *a, const fq_nmod_mpoly_ctx_struct *_ctx);

// Whether the degree in the main variable fits an `slong`.
int fq_nmod_mpoly_univar_degree_fits_si(const fq_nmod_mpoly_univar_struct *a, const fq_nmod_mpoly_ctx_struct *_ctx);

// The exponent of the term of index `i`, which must fit.
slong fq_nmod_mpoly_univar_get_term_exp_si(fq_nmod_mpoly_univar_struct *a, slong i, const fq_nmod_mpoly_ctx_struct *_ctx);

// Sets `c` to the coefficient of the term of index `i`.
void fq_nmod_mpoly_univar_get_term_coeff(fq_nmod_mpoly_struct *c, const fq_nmod_mpoly_univar_struct *a, slong i, const fq_nmod_mpoly_ctx_struct *_ctx);

// Exchanges `c` with the coefficient of the term of index `i`.
void fq_nmod_mpoly_univar_swap_term_coeff(fq_nmod_mpoly_struct *c, fq_nmod_mpoly_univar_struct *a, slong i, const fq_nmod_mpoly_ctx_struct *_ctx);

// Sets `a` to `b` with the variable of index `var` as the main one.
void fq_nmod_mpoly_to_univar(fq_nmod_mpoly_univar_struct *a, const fq_nmod_mpoly_struct *b, slong var, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b` with the variable of index `var` for the main one.
void fq_nmod_mpoly_from_univar(fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_univar_struct *b, slong var, const fq_nmod_mpoly_ctx_struct *ctx);

// It is an error unless the exponents descend strictly, and the coefficients are canonical
// and not zero.
void fq_nmod_mpoly_univar_assert_canonical(fq_nmod_mpoly_univar_struct *a, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `g` to the GCD, monic or with a positive leading coefficient. Returns 0 on failure.
int fq_nmod_mpoly_gcd(fq_nmod_mpoly_struct *g, const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_struct *b, const fq_nmod_mpoly_ctx_struct *ctx);

// The same, with `abar = a / g` and `bbar = b / g`.
int fq_nmod_mpoly_gcd_cofactors(fq_nmod_mpoly_struct *g,
                                fq_nmod_mpoly_struct *abar,
                                fq_nmod_mpoly_struct *bbar,
                                const fq_nmod_mpoly_struct *a,
                                const fq_nmod_mpoly_struct *b,
                                const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `g` to the GCD of the coefficients of `a` as a polynomial in `vars`, which may repeat.
// With none, it is a copy of `a`, monic over Q. Returns 0 on failure.
int fq_nmod_mpoly_content_vars(fq_nmod_mpoly_struct *g, const fq_nmod_mpoly_struct *a, slong *vars, slong length, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `r` to the resultant in the variable of index `var`. Returns 0 on failure.
int fq_nmod_mpoly_resultant(fq_nmod_mpoly_struct *r,
                            const fq_nmod_mpoly_struct *a,
                            const fq_nmod_mpoly_struct *b,
                            slong var,
                            const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `d` to the discriminant in the variable of index `var`. Returns 0 on failure.
int fq_nmod_mpoly_discriminant(fq_nmod_mpoly_struct *d, const fq_nmod_mpoly_struct *a, slong var, const fq_nmod_mpoly_ctx_struct *ctx);

// The GCD by Brown's dense interpolation.
int fq_nmod_mpoly_gcd_brown(fq_nmod_mpoly_struct *g, const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_struct *b, const fq_nmod_mpoly_ctx_struct *ctx);

// The GCD by Hensel lifting.
int fq_nmod_mpoly_gcd_hensel(fq_nmod_mpoly_struct *g, const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_struct *b, const fq_nmod_mpoly_ctx_struct *ctx);

// The GCD by Zippel's sparse interpolation.
int fq_nmod_mpoly_gcd_zippel(fq_nmod_mpoly_struct *g, const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_struct *b, const fq_nmod_mpoly_ctx_struct *ctx);

// The GCD by Ben-Or and Tiwari's sparse interpolation.
int fq_nmod_mpoly_gcd_zippel2(fq_nmod_mpoly_struct *g, const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_struct *b, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `m` to the term of index `i`.
void fq_nmod_mpoly_get_term(fq_nmod_mpoly_struct *m, const fq_nmod_mpoly_struct *a, slong i, const fq_nmod_mpoly_ctx_struct *_ctx);

// Sets `q` to the quotient of `a` by `b`, and drops the remainder. Uses a heap.
void fq_nmod_mpoly_div_monagan_pearce(fq_nmod_mpoly_struct *q,
                                      const fq_nmod_mpoly_struct *a,
                                      const fq_nmod_mpoly_struct *b,
                                      const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `q` and `r` to the quotient and the remainder of `a` by `b`. Uses a heap.
void fq_nmod_mpoly_divrem_monagan_pearce(fq_nmod_mpoly_struct *q,
                                         fq_nmod_mpoly_struct *r,
                                         const fq_nmod_mpoly_struct *a,
                                         const fq_nmod_mpoly_struct *b,
                                         const fq_nmod_mpoly_ctx_struct *ctx);

// Writes `a` as the remainder `r` plus `len` products `q[i] b[i]`. Uses a heap.
void fq_nmod_mpoly_divrem_ideal_monagan_pearce(fq_nmod_mpoly_struct **q,
                                               fq_nmod_mpoly_struct *r,
                                               const fq_nmod_mpoly_struct *a,
                                               fq_nmod_mpoly_struct *const *b,
                                               slong len,
                                               const fq_nmod_mpoly_ctx_struct *ctx);

// As `divides`, by a heap.
int fq_nmod_mpoly_divides_monagan_pearce(fq_nmod_mpoly_struct *q,
                                         const fq_nmod_mpoly_struct *a,
                                         const fq_nmod_mpoly_struct *b,
                                         const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `q` to `a / b`. It is an error unless that is exact.
void fq_nmod_mpoly_divexact(fq_nmod_mpoly_struct *q, const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_struct *b, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b c` by Johnson's heap.
void fq_nmod_mpoly_mul_johnson(fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_struct *b, const fq_nmod_mpoly_struct *c, const fq_nmod_mpoly_ctx_struct *ctx);

// Composes by Horner's rule.
int fq_nmod_mpoly_compose_fq_nmod_mpoly_horner(fq_nmod_mpoly_struct *a,
                                               const fq_nmod_mpoly_struct *b,
                                               fq_nmod_mpoly_struct *const *c,
                                               const fq_nmod_mpoly_ctx_struct *ctx_b,
                                               const fq_nmod_mpoly_ctx_struct *ctx);

// The same term by term, summed in a geobucket.
int fq_nmod_mpoly_compose_fq_nmod_mpoly_geobucket(fq_nmod_mpoly_struct *a,
                                                  const fq_nmod_mpoly_struct *b,
                                                  fq_nmod_mpoly_struct *const *c,
                                                  const fq_nmod_mpoly_ctx_struct *ctx_b,
                                                  const fq_nmod_mpoly_ctx_struct *ctx);

// Undoes `inflate`. Each quotient must be exact, and a stride of zero gives the exponent zero.
void fq_nmod_mpoly_deflate(fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_struct *b, const fmpz *shift, const fmpz *stride, const fq_nmod_mpoly_ctx_struct *ctx);

// The least exponent of each variable, and the GCD of the others' distances from it.
void fq_nmod_mpoly_deflation(fmpz *shift, fmpz *stride, const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `a` to zero.
void fq_nmod_mpoly_univar_zero(fq_nmod_mpoly_univar_struct *a, const fq_nmod_mpoly_ctx_struct *_ctx);

// Sets the coefficient of the power `e` of the main variable.
void fq_nmod_mpoly_univar_set_coeff_ui(fq_nmod_mpoly_univar_struct *a, ulong e, const fq_nmod_mpoly_struct *c, const fq_nmod_mpoly_ctx_struct *_ctx);

// Sets `r` to the resultant in the main variable. Returns 0 on failure.
int fq_nmod_mpoly_univar_resultant(fq_nmod_mpoly_struct *r,
                                   const fq_nmod_mpoly_univar_struct *a,
                                   const fq_nmod_mpoly_univar_struct *b,
                                   const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `d` to the discriminant in the main variable. Returns 0 on failure.
int fq_nmod_mpoly_univar_discriminant(fq_nmod_mpoly_struct *d, const fq_nmod_mpoly_univar_struct *a, const fq_nmod_mpoly_ctx_struct *ctx);

// Whether `a` is a constant.
int fq_nmod_mpoly_is_fq_nmod(const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *_ctx);

// Sets the coefficient in `a` of the monomial of `m`, which must have one term.
void fq_nmod_mpoly_set_coeff_fq_nmod_monomial(fq_nmod_mpoly_struct *a,
                                              const fq_nmod_struct *c,
                                              const fq_nmod_mpoly_struct *m,
                                              const fq_nmod_mpoly_ctx_struct *ctx);

// The value of `a`, which must be a constant.
// It is stored in `c`.
void fq_nmod_mpoly_get_fq_nmod(fq_nmod_struct *c, const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx);

// The coefficient in `a` of the monomial of `m`, which must have one term.
// It is stored in `c`.
void fq_nmod_mpoly_get_coeff_fq_nmod_monomial(fq_nmod_struct *c,
                                              const fq_nmod_mpoly_struct *a,
                                              const fq_nmod_mpoly_struct *m,
                                              const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `a` to the constant `c`.
void fq_nmod_mpoly_set_fq_nmod(fq_nmod_mpoly_struct *a, const fq_nmod_struct *c, const fq_nmod_mpoly_ctx_struct *ctx);

// Whether `a` is the constant `c`.
int fq_nmod_mpoly_equal_fq_nmod(const fq_nmod_mpoly_struct *a, const fq_nmod_struct *c, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b + c`.
void fq_nmod_mpoly_add_fq_nmod(fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_struct *b, const fq_nmod_struct *c, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b - c`.
void fq_nmod_mpoly_sub_fq_nmod(fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_struct *b, const fq_nmod_struct *c, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b c`.
void fq_nmod_mpoly_scalar_mul_fq_nmod(fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_struct *b, const fq_nmod_struct *c, const fq_nmod_mpoly_ctx_struct *ctx);

// Appends a term as it is, in amortised constant time.
void fq_nmod_mpoly_push_term_fq_nmod_ffmpz(fq_nmod_mpoly_struct *a, const fq_nmod_struct *c, const fmpz *exp, const fq_nmod_mpoly_ctx_struct *ctx);

// Appends a term as it is, in amortised constant time.
void fq_nmod_mpoly_push_term_fq_nmod_ui(fq_nmod_mpoly_struct *a, const fq_nmod_struct *c, const ulong *exp, const fq_nmod_mpoly_ctx_struct *ctx);

// Appends a term as it is, in amortised constant time.
void fq_nmod_mpoly_push_term_fq_nmod_fmpz(fq_nmod_mpoly_struct *a, const fq_nmod_struct *c, fmpz *const *exp, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets the coefficient of the monomial with these exponents.
void fq_nmod_mpoly_set_coeff_fq_nmod_ui(fq_nmod_mpoly_struct *a, const fq_nmod_struct *c, const ulong *exp, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets the coefficient of the monomial with these exponents.
void fq_nmod_mpoly_set_coeff_fq_nmod_fmpz(fq_nmod_mpoly_struct *a, const fq_nmod_struct *c, fmpz *const *exp, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets the coefficient of the term of index `i`. A zero stays there.
void fq_nmod_mpoly_set_term_coeff_fq_nmod(fq_nmod_mpoly_struct *a, slong i, const fq_nmod_struct *c, const fq_nmod_mpoly_ctx_struct *ctx);

// The coefficient of the monomial with these exponents.
// It is stored in `c`.
void fq_nmod_mpoly_get_coeff_fq_nmod_ui(fq_nmod_struct *c, const fq_nmod_mpoly_struct *a, const ulong *exp, const fq_nmod_mpoly_ctx_struct *ctx);

// The coefficient of the monomial with these exponents.
// It is stored in `c`.
void fq_nmod_mpoly_get_coeff_fq_nmod_fmpz(fq_nmod_struct *c, const fq_nmod_mpoly_struct *a, fmpz *const *exp, const fq_nmod_mpoly_ctx_struct *ctx);

// The coefficient of the term of index `i`.
// It is stored in `c`.
void fq_nmod_mpoly_get_term_coeff_fq_nmod(fq_nmod_struct *c, const fq_nmod_mpoly_struct *a, slong i, const fq_nmod_mpoly_ctx_struct *_ctx);

// Sets `a` to `b + c d`.
void fq_nmod_mpoly_scalar_addmul_fq_nmod(fq_nmod_mpoly_struct *a,
                                         const fq_nmod_mpoly_struct *b,
                                         const fq_nmod_mpoly_struct *c,
                                         const fq_nmod_struct *d,
                                         const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b` over its leading coefficient, which must exist and have an inverse.
void fq_nmod_mpoly_make_monic(fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_struct *b, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `q` to a solution of `q^2 + a q = b` and returns 1, or else returns 0.
int fq_nmod_mpoly_quadratic_root(fq_nmod_mpoly_struct *q, const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_struct *b, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `m` to the greatest monomial that divides `a`, or to zero if `a` is zero.
void fq_nmod_mpoly_term_content(fq_nmod_mpoly_struct *m, const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `a` to a sum of `length` random terms, with exponents below `exp_bound`.
void fq_nmod_mpoly_randtest_bound(fq_nmod_mpoly_struct *a, flint_rand_struct *state, slong length, ulong exp_bound, const fq_nmod_mpoly_ctx_struct *ctx);

// The same with a bound for each variable.
void fq_nmod_mpoly_randtest_bounds(fq_nmod_mpoly_struct *a, flint_rand_struct *state, slong length, ulong *exp_bounds, const fq_nmod_mpoly_ctx_struct *ctx);

// The same with exponents that fit fields of `exp_bits` bits, and often only just.
void fq_nmod_mpoly_randtest_bits(fq_nmod_mpoly_struct *a, flint_rand_struct *state, slong length, flint_bitcnt_t exp_bits, const fq_nmod_mpoly_ctx_struct *ctx);

// Whether no variable occurs but that of index `var`.
int fq_nmod_mpoly_is_fq_nmod_poly(const fq_nmod_mpoly_struct *a, slong var, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b` and returns 1, if `b` is a polynomial in that variable alone and not too long.
int fq_nmod_mpoly_get_fq_nmod_poly(fq_nmod_poly_struct *a, const fq_nmod_mpoly_struct *b, slong var, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b` in the variable of index `var`.
void fq_nmod_mpoly_set_fq_nmod_poly(fq_nmod_mpoly_struct *a, const fq_nmod_poly_struct *b, slong var, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b` with `c[i]` for its variable `i`. Returns 0 if that is too large to compute.
int fq_nmod_mpoly_compose_fq_nmod_poly(fq_nmod_poly_struct *a,
                                       const fq_nmod_mpoly_struct *b,
                                       fq_nmod_poly_struct *const *c,
                                       const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `a` to the residue of `c`.
void fq_nmod_mpoly_set_ui(fq_nmod_mpoly_struct *a, ulong c, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `a` to the generator of the field.
void fq_nmod_mpoly_set_fq_nmod_gen(fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx);

// Whether the leading coefficient exists and is one.
int fq_nmod_mpoly_is_monic(const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `value` to `a` at the point `vals`.
void fq_nmod_mpoly_evaluate_all_fq_nmod(fq_nmod_struct *value, const fq_nmod_mpoly_struct *a, fq_nmod_struct *const *vals, const fq_nmod_mpoly_ctx_struct *ctx);

// Sets `a` to `b` with `val` for one variable.
void fq_nmod_mpoly_evaluate_one_fq_nmod(fq_nmod_mpoly_struct *a,
                                        const fq_nmod_mpoly_struct *b,
                                        slong var,
                                        const fq_nmod_struct *val,
                                        const fq_nmod_mpoly_ctx_struct *ctx);

CHERT_INLINE void fq_nmod_mpoly_init(fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx)
{
  const fq_nmod_mpoly_struct zero = {0, 0, 0, 0, MPOLY_MIN_BITS, 0, 1};
  (void) ctx, *a = zero;
}

CHERT_INLINE void fq_nmod_mpoly_swap(fq_nmod_mpoly_struct *a, fq_nmod_mpoly_struct *b, const fq_nmod_mpoly_ctx_struct *ctx)
{
  const fq_nmod_mpoly_struct first = *a;
  (void) ctx, *a = *b, *b = first;
}

CHERT_INLINE slong fq_nmod_mpoly_length(const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx) { return (void) ctx, a->length; }
CHERT_INLINE int fq_nmod_mpoly_is_zero(const fq_nmod_mpoly_struct *a, const fq_nmod_mpoly_ctx_struct *ctx) { return (void) ctx, !a->length; }

#ifdef __cplusplus
}
#endif

#endif
