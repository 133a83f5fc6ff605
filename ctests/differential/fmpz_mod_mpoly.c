// fmpz_mod.h, fmpz_mod_poly.h, fmpz_mod_mpoly.h and fmpz_mod_mpoly_factor.h.

#include "harness.h"

#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_mpoly_factor.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_vec.h>

static fmpz_t n;

#ifndef CHERT_INLINE
// FLINT declares these three, and does not define them.
void fmpz_mod_mpoly_realloc(fmpz_mod_mpoly_t a, slong alloc, const fmpz_mod_mpoly_ctx_t ctx)
{
    fmpz_mod_mpoly_fit_length(a, alloc, ctx);
}

void fmpz_mod_mpoly_reverse(fmpz_mod_mpoly_t a, const fmpz_mod_mpoly_t b, const fmpz_mod_mpoly_ctx_t ctx)
{
    fmpz_mpoly_ctx_t integers;
    fmpz_mpoly_t terms;
    fmpz_mpoly_ctx_init(integers, ctx->minfo->nvars, ctx->minfo->ord), fmpz_mpoly_init(terms, integers);
    fmpz_mod_mpoly_get_fmpz_mpoly(terms, b, integers), fmpz_mpoly_reverse(terms, terms, integers);
    fmpz *exps = _fmpz_vec_init(ctx->minfo->nvars + 1), **pointers = flint_malloc((ctx->minfo->nvars + 1) * sizeof exps);
    for (slong i = 0; i < ctx->minfo->nvars; i++) pointers[i] = exps + i;
    fmpz_mod_mpoly_zero(a, ctx);
    for (slong i = 0; i < terms->length; i++) {
        fmpz_mpoly_get_term_exp_fmpz(pointers, terms, i, integers);
        fmpz_mod_mpoly_push_term_fmpz_fmpz(a, terms->coeffs + i, pointers, ctx);
    }
    _fmpz_vec_clear(exps, ctx->minfo->nvars + 1), flint_free(pointers);
    fmpz_mpoly_clear(terms, integers), fmpz_mpoly_ctx_clear(integers);
}

// The suites copy only sorted irreducible factorizations.
void fmpz_mod_mpoly_factor_set(fmpz_mod_mpoly_factor_t f, const fmpz_mod_mpoly_factor_t g, const fmpz_mod_mpoly_ctx_t ctx)
{
    fmpz_mod_mpoly_t product;
    fmpz_mod_mpoly_init(product, ctx), fmpz_mod_mpoly_factor_expand(product, g, ctx);
    fmpz_mod_mpoly_factor(f, product, ctx), fmpz_mod_mpoly_factor_sort(f, ctx), fmpz_mod_mpoly_clear(product, ctx);
}
#endif

#define FAMILY fmpz_mod_mpoly
#define DENSE fmpz_mod_poly
#define OVER_INTEGERS 0
#define OVER_ANY_SIZE 1
#define OWN_SCALAR fmpz
#define OWN_VALUE c
#define GET_fmpz(function, ...) SHOW_FMPZ(function(d, __VA_ARGS__), d)
#define OPEN(ctx, nvars, ord) fmpz_mod_mpoly_ctx_init(ctx, nvars, ord, n)
#define OPEN_RANDOM(ctx, state, max_nvars) fmpz_mod_mpoly_ctx_init_rand(ctx, state, max_nvars, n)
#define COEFF_BITS
#define DENSE_INIT(p) fmpz_mod_poly_init(p, ctx->ffinfo)
#define DENSE_CLEAR(p) fmpz_mod_poly_clear(p, ctx->ffinfo)
#define DENSE_SET_COEFF(p, i) fmpz_mod_poly_set_coeff_fmpz(p, i, c, ctx->ffinfo)
#define SHOW_DENSE(p) \
    for (slong i = 0; i <= (p)->length; i++) SHOW_FMPZ(fmpz_mod_poly_get_coeff_fmpz(d, p, i, ctx->ffinfo), d)

#include "families/all.h"
#include "families/ideals.h"

#define SCALAR fmpz
#define VALUE c
#include "families/scalars.h"
#define NO_GETTERS
#define SCALAR ui
#define VALUE u
#include "families/scalars.h"
#define SCALAR si
#define VALUE (slong) u
#include "families/scalars.h"

// Beside a modulus beyond a word, the word `modulus` is one that is prime exactly when that is.
static void draw_ring(moduli allowed)
{
    static const ulong sizes[] = {65, 127, 128, 129, 255, 256, 257, 400};
    fmpz_set_ui(n, modulus);
    if (draw(3) == 0) return;
    fmpz_one(n), fmpz_mul_2exp(n, n, sizes[draw(8)]), fmpz_sub_ui(n, n, draw(2) ? draw(4) : draw_word());
    if (allowed == PRIME_MODULUS || draw(2))
        while (!fmpz_is_probabprime(n)) fmpz_sub_ui(n, n, 1);
    modulus = fmpz_is_probabprime(n) ? 101 : 100;
}

// Integers of any sign are scalars, and a power spreads one over a large modulus.
static void draw_element(void)
{
    if (coeff_bits > 63) fmpz_pow_ui(c, c, 5);
}

static int leads_with_unit(const M(t) a) { return fmpz_gcd(d, a->coeffs, n), fmpz_is_one(d); }

FAMILY_SUITE(residues, 300, ANY_MODULUS, ANY_EXPONENTS)
{
    fmpz_mod_ctx_t ring;
    fmpz_t result;
    fmpz_mod_ctx_init(ring, n), fmpz_init(result);
    show_fmpz("modulus", fmpz_mod_ctx_modulus(ring)), show_fmpz("modulus", M(ctx_modulus)(ctx));
    SHOW_FMPZ(M(ctx_get_modulus)(result, ctx), result);
    SHOW_FMPZ(fmpz_mod_set_fmpz(result, c, ring), result), SHOW(fmpz_mod_equal_fmpz(result, draw(2) ? c : d, ring));
    fmpz_set(c, result), fmpz_mod_set_fmpz(d, d, ring);
    SHOW_FMPZ(fmpz_mod_add(result, c, d, ring), result), SHOW_FMPZ(fmpz_mod_sub(result, c, d, ring), result);
    SHOW_FMPZ(fmpz_mod_neg(result, c, ring), result), SHOW_FMPZ(fmpz_mod_mul(result, c, d, ring), result);
    if (fmpz_gcd(result, c, n), fmpz_is_one(result) && !fmpz_is_one(n)) SHOW_FMPZ(fmpz_mod_inv(result, c, ring), result);
    fmpz_mod_ctx_clear(ring), fmpz_clear(result);

    TRY(1, M(scalar_addmul_fmpz)(f, g, h, c, ctx));
    TRY(can_divide(g), M(make_monic)(f, g, ctx));
    TRY(nvars, M(evaluate_one_fmpz)(f, g, var, c, ctx));
    draw_poly(g, draw(100));
    for (slong i = 0; i < nvars; i++) draw_fmpz(exps + i, 300);
    SHOW_FMPZ(M(evaluate_all_fmpz)(d, g, exp_pointers, ctx), d);

    fmpz_mpoly_ctx_t integers;
    fmpz_mpoly_t lift;
    fmpz_mpoly_ctx_init(integers, nvars, M(ctx_ord)(ctx)), fmpz_mpoly_init(lift, integers);
    draw_poly(g, draw(9)), M(get_fmpz_mpoly)(lift, g, integers), fmpz_mpoly_scalar_mul_fmpz(lift, lift, c, integers);
    M(set_fmpz_mpoly)(r, lift, ctx, integers), show_poly("reduced", r);
    fmpz_mpoly_clear(lift, integers), fmpz_mpoly_ctx_clear(integers);
}

FAMILY_SUITE(field_algorithms, 300, PRIME_MODULUS, STRIDES)
{
    fmpz_mod_poly_t x, y;
    DENSE_INIT(x), DENSE_INIT(y), draw_dense(x), draw_dense(y);
    SHOW(fmpz_mod_poly_degree(x, ctx->ffinfo)), SHOW(fmpz_mod_poly_length(y, ctx->ffinfo));
    SHOW_FMPZ(fmpz_mod_poly_resultant(d, x, y, ctx->ffinfo), d), DENSE_CLEAR(x), DENSE_CLEAR(y);
    if (fits_arrays()) TRY_PRODUCT(M(mul_dense));
    try_quadratic_root();
}

SUITE(fmpz_mod_mpoly_random_contexts, 20)
{
    flint_rand_t state;
    flint_rand_init(state), flint_rand_set_seed(state, draw(0), draw(0));
    M(ctx_init_rand_bits)(ctx, state, 3, 90), HOLDS(fmpz_sgn(M(ctx_modulus)(ctx)) > 0), M(ctx_clear)(ctx);
    M(ctx_init_rand_bits_prime)(ctx, state, 3, 90), HOLDS(fmpz_is_probabprime(M(ctx_modulus)(ctx))), M(ctx_clear)(ctx);
    flint_rand_clear(state);
}
