// fmpq_mpoly.h, fmpq_mpoly_factor.h and fmpq_poly.h: the suites of every family, and those that only this one has.

#include "harness.h"

#include <flint/fmpq_mpoly_factor.h>
#include <flint/fmpq_poly.h>

#define FAMILY fmpq_mpoly
#define DENSE fmpq_poly
#define OVER_INTEGERS 1
#define OVER_RATIONALS 1
#define OWN_SCALAR fmpq
#define OWN_VALUE ratio
#define OPEN(ctx, nvars, ord) fmpq_mpoly_ctx_init(ctx, nvars, ord)
#define OPEN_RANDOM(ctx, state, max_nvars) fmpq_mpoly_ctx_init_rand(ctx, state, max_nvars)
#define COEFF_BITS 70,
#define DENSE_INIT(p) fmpq_poly_init(p)
#define DENSE_SET_COEFF(p, i) fmpq_poly_set_coeff_fmpq(p, i, ratio)
#define SHOW_DENSE(p) show_dense(p)
#define SHOW_FMPQ(call) ((call), show_text(#call, fmpq_get_str(NULL, 10, value)))
#define GET_fmpq(function, ...) SHOW_FMPQ(function(value, __VA_ARGS__))

static fmpq_t value = {{0, 1}};

static void show_dense(const fmpq_poly_t p)
{
    show_fmpz("denominator", fmpq_poly_denref(p));
    for (slong i = 0; i <= fmpq_poly_length(p); i++) SHOW_FMPQ(fmpq_poly_get_coeff_fmpq(value, p, i));
}

// FLINT declares this function, but does not define it.
#pragma weak fmpq_mpoly_reverse
static void reverse(fmpq_mpoly_t a, const fmpq_mpoly_t b, const fmpq_mpoly_ctx_t ctx)
{
    if (fmpq_mpoly_reverse) fmpq_mpoly_reverse(a, b, ctx);
    else fmpq_mpoly_set(a, b, ctx), fmpz_mpoly_reverse(a->zpoly, a->zpoly, ctx->zctx);
}
#define fmpq_mpoly_reverse reverse

#include "families/all.h"

#define SCALAR fmpq
#define VALUE ratio
#include "families/scalars.h"
#define NO_COEFFICIENT_ACCESS
#define SCALAR fmpz
#define VALUE c
#include "families/scalars.h"
#define SCALAR ui
#define VALUE u
#include "families/scalars.h"
#define SCALAR si
#define VALUE (slong) u
#include "families/scalars.h"

static void show_parts(fmpq_mpoly_t a)
{
    SHOW_TEXT(fmpq_get_str(NULL, 10, fmpq_mpoly_content_ref(a, ctx)));
    for (slong i = 0; i < fmpq_mpoly_zpoly_ref(a, ctx)->length; i++)
        show_fmpz("integer", fmpq_mpoly_zpoly_term_coeff_ref(a, i, ctx));
}

FAMILY_SUITE(contents, 300, ANY_MODULUS, ANY_EXPONENTS)
{
    show_parts(g), SHOW_FMPQ(fmpq_mpoly_content(value, g, ctx)), SHOW_FMPZ(fmpq_mpoly_get_denominator(d, g, ctx), d);
    TRY(g->zpoly->length, (fmpq_mpoly_make_monic(f, g, ctx), SHOW(fmpq_mpoly_is_monic(g, ctx))));
    TRY(1, (fmpz_mpoly_scalar_mul_fmpz(f->zpoly, f->zpoly, c, ctx->zctx), fmpq_mpoly_reduce(f, ctx)));
    TRY(1, fmpq_mpoly_fit_bits(f, 8 + draw(57), ctx));
    TRY(nvars, fmpq_mpoly_integral(f, g, var, ctx));
    TRY(*c, fmpq_mpoly_scalar_div_fmpq(f, g, ratio, ctx));
    TRY(*c, fmpq_mpoly_scalar_div_fmpz(f, g, c, ctx));
    TRY(u, fmpq_mpoly_scalar_div_ui(f, g, u, ctx));
    TRY(u, fmpq_mpoly_scalar_div_si(f, g, u, ctx));
}

FAMILY_SUITE(rational_values, 300, ANY_MODULUS, LOW_DEGREES)
{
    static fmpq point[MAX_VARS], *pointers[MAX_VARS];
    if (nvars < 3 && !draw(4)) degree = 200;
    for (slong i = 0; i < nvars; i++) draw_scalars(), fmpq_set(pointers[i] = point + i, ratio);
    draw_poly(g, draw(60)), SHOW_FMPQ(SHOW(fmpq_mpoly_evaluate_all_fmpq(value, g, pointers, ctx)));
    TRY(nvars, SHOW(fmpq_mpoly_evaluate_one_fmpq(f, g, var, ratio, ctx)));
}

FAMILY_SUITE(normal_factors, 100, ANY_MODULUS, LOW_DEGREES)
{
    fmpq_mpoly_factor_t product;
    if (nvars > 20) return;
    fmpq_mpoly_factor_init(product, ctx), draw_product(draw(4), 3), SHOW(fmpq_mpoly_factor(product, g, ctx));
    SHOW(fmpq_mpoly_factor_make_monic(product, ctx)), show_factors(product);
    SHOW(fmpq_mpoly_factor_make_integral(product, ctx)), show_factors(product);
    fmpq_mpoly_factor_clear(product, ctx);
}

FAMILY_SUITE(fmpq_poly, 300, ANY_MODULUS, LOW_DEGREES)
{
    fmpq_poly_t p, q;
    flint_rand_t state;
    fmpq_poly_init(p), fmpq_poly_init(q), flint_rand_init(state);
    fmpq_poly_set_fmpq(p, ratio), draw_dense(q);
    for (slong i = draw(12); i--;) {
        draw_scalars();
        if (draw(2)) fmpq_poly_set_coeff_fmpq(p, draw(draw(9) ? 5 : 80), ratio);
        else fmpq_poly_set_coeff_si(p, draw(5), draw(2) * u);
    }
    show_dense(p), SHOW(fmpq_poly_degree(p)), SHOW(fmpq_poly_is_zero(p)), SHOW(fmpq_poly_equal(p, q));
    SHOW_FMPQ(fmpq_poly_resultant(value, p, q)), SHOW_FMPQ(fmpq_poly_evaluate_fmpq(value, p, ratio));
    fmpq_poly_randtest(p, state, 6, 30), HOLDS(fmpq_poly_length(p) <= 6 && fmpz_sgn(p->den) > 0);
    fmpq_poly_zero(p), show_dense(p);
    fmpq_poly_clear(p), fmpq_poly_clear(q), flint_rand_clear(state);
}
