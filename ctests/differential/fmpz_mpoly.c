// fmpz_mpoly.h and fmpz_mpoly_factor.h: the suites of every family, and those that only this one has.

#include "harness.h"

#include <flint/fmpq.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/fmpz_poly.h>

#define FAMILY fmpz_mpoly
#define DENSE fmpz_poly
#define OVER_INTEGERS 1
#define OWN_SCALAR fmpz
#define OWN_VALUE c
#define OPEN(ctx, nvars, ord) fmpz_mpoly_ctx_init(ctx, nvars, ord)
#define OPEN_RANDOM(ctx, state, max_nvars) fmpz_mpoly_ctx_init_rand(ctx, state, max_nvars)
#define COEFF_BITS 70,
#define DENSE_INIT(p) fmpz_poly_init(p)
#define DENSE_SET_COEFF(p, i) fmpz_poly_set_coeff_fmpz(p, i, c)
#define SHOW_DENSE(p) SHOW_TEXT(fmpz_poly_get_str_pretty(p, "t"))
#define GET_fmpz(function, ...) SHOW_FMPZ(function(d, __VA_ARGS__), d)
#define GET_si(function, ...) SHOW(function(__VA_ARGS__))

#include "families/all.h"
#include "families/ideals.h"

#define SCALAR fmpz
#define VALUE c
#include "families/scalars.h"
#define SCALAR ui
#define VALUE u
#include "families/scalars.h"
#define SCALAR si
#define VALUE (slong) u
#include "families/scalars.h"

#define SCALAR_QUOTIENTS(S, value)                                                                  \
    TRY(value, (M(scalar_mul_##S)(g, g, value, ctx), M(scalar_divexact_##S)(f, g, value, ctx))); \
    TRY(value, SHOW(M(scalar_divides_##S)(f, g, value, ctx)))

FAMILY_SUITE(integer_coefficients, 300, ANY_MODULUS, ANY_EXPONENTS)
{
    TRY(1, SHOW(fmpz_mpoly_max_bits(g)));
    TRY(1, fmpz_mpoly_scalar_fmma(f, g, c, h, d, ctx));
    TRY(1, fmpz_mpoly_primitive_part(f, g, ctx));
    TRY(nvars, SHOW_FMPZ(fmpz_mpoly_integral(f, d, g, var, ctx), d));
    TRY(g->length, show_fmpz("reference", fmpz_mpoly_term_coeff_ref(g, at, ctx)));
    TRY(1, fmpz_mpoly_fit_bits(f, 8 + draw(57), ctx));
    TRY(1, fmpz_mpoly_symmetric(f, draw(nvars < 10 ? 6 : 2), ctx));
    TRY(1, fmpz_mpoly_symmetric_gens(f, draw(4), vars, draw_vars(), ctx));
    if (fmpz_is_zero(c)) return;
    SCALAR_QUOTIENTS(ui, u);
    SCALAR_QUOTIENTS(si, (slong) u);
    TRY(*c, (fmpz_mpoly_scalar_mul_fmpz(g, g, c, ctx), fmpz_mpoly_scalar_divexact_fmpz(f, g, c, ctx)));
    TRY(*c, SHOW(fmpz_mpoly_scalar_divides_fmpz(f, g, c, ctx)));
}

FAMILY_SUITE(values_anywhere, 300, ANY_MODULUS, LOW_DEGREES)
{
    fmpz_poly_t p;
    fmpz_poly_init(p);
    for (slong i = 0; i < nvars; i++) draw_fmpz(exps + i, draw(2) ? 3 : 70);
    draw_poly(g, draw(200)), SHOW(fmpz_mpoly_evaluate_all_fmpz(d, g, exp_pointers, ctx)), show_fmpz("value", d);
    TRY(nvars, SHOW(fmpz_mpoly_evaluate_one_fmpz(f, g, var, c, ctx)));
    draw_dense(p);
    TRY(nvars, fmpz_mpoly_set_gen_fmpz_poly(f, var, p, ctx));
    fmpz_poly_clear(p);
}

FAMILY_SUITE(values_at_units, 100, ANY_MODULUS, ANY_EXPONENTS)
{
    draw_poly(g, draw(300));
    for (slong i = 0; i < nvars; i++) fmpz_set_si(exps + i, draw(9) ? 1 - 2 * (slong) draw(2) : 0);
    SHOW(fmpz_mpoly_evaluate_all_fmpz(d, g, exp_pointers, ctx)), show_fmpz("value", d);
    if (nvars) SHOW(fmpz_mpoly_evaluate_one_fmpz(g, g, var, exps, ctx)), show_poly("value", g);
}

// Any positive scale is right, so the quotient and the remainder are shown over their common content.
static void show_quasi_division(fmpz_mpoly_struct *q, fmpz_mpoly_struct *r)
{
    HOLDS(fmpz_sgn(d) > 0);
    fmpz_set(c, d);
    for (slong i = 0; i < q->length; i++) fmpz_gcd(c, c, q->coeffs + i);
    for (slong i = 0; i < r->length; i++) fmpz_gcd(c, c, r->coeffs + i);
    SHOW_FMPZ(fmpz_divexact(d, d, c), d);
    fmpz_mpoly_scalar_divexact_fmpz(q, q, c, ctx), show_poly("quotient", q);
    fmpz_mpoly_scalar_divexact_fmpz(r, r, c, ctx), show_poly("remainder", r);
}

FAMILY_SUITE(quasi_division, 200, ANY_MODULUS, STRIDES)
{
    TRY(h->length, (fmpz_mpoly_quasidivrem(d, f, r, g, h, ctx), show_quasi_division(f, r)));
    TRY(h->length, (fmpz_mpoly_quasidivrem_heap(d, f, r, g, h, ctx), show_quasi_division(f, r)));
    TRY(h->length, (fmpz_mpoly_zero(r, ctx), fmpz_mpoly_quasidiv(d, f, g, h, ctx), show_quasi_division(f, r)));
    TRY(h->length, (fmpz_mpoly_quasidivrem_ideal(d, &s, r, g, &h, 1, ctx), show_quasi_division(s, r)));
}

FAMILY_SUITE(constant_factor, 1, ANY_MODULUS, LOW_DEGREES)
{
    fmpq_t fraction;
    fmpz_mpoly_factor_t product;
    fmpq_init(fraction), fmpz_mpoly_factor_init(product, ctx);
    fmpz_set_si(product->constant, -7);
    fmpz_mpoly_factor_get_constant_fmpq(fraction, product, ctx), SHOW_TEXT(fmpq_get_str(NULL, 10, fraction));
    fmpq_clear(fraction), fmpz_mpoly_factor_clear(product, ctx);
}

// FLINT's divisions in arrays go wrong on fields of several words.
static void narrow(fmpz_mpoly_t a) { fmpz_mpoly_repack_bits(a, a, 8, ctx); }

static int divides_narrow_array(fmpz_mpoly_t q, fmpz_mpoly_t a, fmpz_mpoly_t b, const fmpz_mpoly_ctx_t context)
{
    narrow(a), narrow(b);
    return fmpz_mpoly_divides_array(q, a, b, context);
}

FAMILY_SUITE(integer_algorithms, 200, ANY_MODULUS, STRIDES)
{
    TRY(g->length, fmpz_mpoly_pow_fps(f, g, 2 + draw(3), ctx));
    TRY(1, (maybe_square(), SHOW(fmpz_mpoly_sqrt_heap(f, g, ctx, 1))));
    if (!fits_arrays()) return;
    TRY_DIVIDES(divides_narrow_array);
    draw_operands();
    if (!can_divide(h) || !rounds_alike()) return;
    narrow(g), narrow(h);
    if (!fmpz_mpoly_divrem_array(r, s, g, h, ctx)) fmpz_mpoly_divrem(r, s, g, h, ctx);
    show_poly("quotient", r), show_poly("remainder", s);
}
