// fmpq_mpoly.h, fmpq_mpoly_factor.h and fmpq_poly.h: the tests of every family, and those that only this one has.

#include <flint/fmpq_mpoly_factor.h>

#define FAMILY fmpq_mpoly
#define OVER_INTEGERS 1
#define OVER_RATIONALS 1
#define OWN_SCALAR fmpq
#define OPEN(ctx, nvars, ord) fmpq_mpoly_ctx_init(ctx, nvars, ord)
#define OPEN_RANDOM(ctx, state, max_nvars) fmpq_mpoly_ctx_init_rand(ctx, state, max_nvars)
#define COEFF_BITS 70,
#define GET_fmpq(function, ...) (function(value, __VA_ARGS__), value->den == 1 ? value->num : -1)
#define PASS_fmpq(num) Q(num, 1)

#define Q(num, den) ((fmpq[]) {{num, den}})
#define CHECK_FMPQ(call, expected) CHECK_TEXT(((call), fmpq_get_str(NULL, 10, value)), expected)

static fmpq_t value = {{0, 1}};

#include "families/all.h"

#define SCALAR fmpq
#include "families/scalars.h"
#define NO_COEFFICIENT_ACCESS
#define SCALAR fmpz
#include "families/scalars.h"
#define SCALAR ui
#include "families/scalars.h"
#define SCALAR si
#include "families/scalars.h"

static void contents(void)
{
    CHECK_TEXT(fmpq_mpoly_get_str_pretty(P("(2*y-x^2)/2-z-7/3"), names, ctx), "-1/2*x^2 + y - z - 7/3");
    fmpq_mpoly_set(a, P("-4/3*x+2/5"), ctx);
    CHECK(fmpq_equal(a->content, Q(-2, 15)) && fmpq_mpoly_content_ref(a, ctx) == a->content);
    CHECK_TEXT(fmpz_mpoly_get_str_pretty(fmpq_mpoly_zpoly_ref(a, ctx), names, ctx->zctx), "10*x-3");
    CHECK_FMPQ(fmpq_mpoly_content(value, a, ctx), "2/15");
    CHECK_FMPZ((fmpq_mpoly_get_denominator(big, a, ctx), big), "15");
    CHECK_FMPQ(fmpq_mpoly_get_term_coeff_fmpq(value, a, 0, ctx), "-4/3");
    fmpz_mpoly_scalar_mul_si(a->zpoly, a->zpoly, -6, ctx->zctx);
    CHECK(!fmpq_mpoly_is_canonical(a, ctx));
    CHECK_POLY(fmpq_mpoly_reduce(a, ctx), a, "8*x-12/5");
    CHECK(!fmpq_mpoly_is_monic(a, ctx) && fmpq_mpoly_is_monic(P("x-1/3"), ctx) && !fmpq_mpoly_is_monic(P("0"), ctx));
    CHECK_POLY(fmpq_mpoly_make_monic(a, a, ctx), a, "x-3/10");
    CHECK_ERROR(fmpq_mpoly_make_monic(a, P("0"), ctx), CHERT_DIVISION_BY_ZERO, "make_monic");
    CHECK_POLY(fmpq_mpoly_fit_bits(a, 100, ctx), a, "x-3/10"), CHECK(a->zpoly->bits >= 100);
    CHECK_POLY(fmpq_mpoly_scalar_mul_fmpq(a, a, a->content, ctx), a, "x/10-3/100");

    fmpq_mpoly_zero(a, ctx), fmpq_mpoly_resize(a, 2, ctx), fmpq_mpoly_set_term_coeff_fmpq(a, 1, Q(2, 3), ctx);
    CHECK_TERMS(fmpq_mpoly_push_term_fmpq_ui(a, Q(-5, 7), (ulong[]) {1, 0, 0}, ctx), a, "0+2/3-5/7*x");
    CHECK_POLY((fmpq_mpoly_sort_terms(a, ctx), fmpq_mpoly_combine_like_terms(a, ctx)), a, "2/3-5*x/7");
    CHECK_POLY(fmpq_mpoly_set_coeff_fmpq_ui(a, Q(0, 1), (ulong[]) {1, 0, 0}, ctx), a, "2/3");
}

static void scalar_quotients(void)
{
    CHECK_POLY(fmpq_mpoly_scalar_div_fmpq(a, P("x+2"), Q(-2, 3), ctx), a, "-3/2*x-3");
    CHECK_POLY(fmpq_mpoly_scalar_div_fmpz(a, a, PASS_fmpz(3), ctx), a, "-x/2-1");
    CHECK_POLY(fmpq_mpoly_scalar_div_si(a, a, -2, ctx), a, "x/4+1/2");
    CHECK_POLY(fmpq_mpoly_scalar_div_ui(b, a, UWORD_MAX, ctx), b, "(x+2)/4/(" TWO_64 "-1)");
    CHECK_ERROR(fmpq_mpoly_scalar_div_ui(a, b, 0, ctx), CHERT_DIVISION_BY_ZERO, "division by zero");
    CHECK_VALUE(a, "x/4+1/2");
}

static void rational_arithmetic(void)
{
    CHECK_POLY(fmpq_mpoly_sub(a, P("x/6+y/10"), P("x/6-y/15"), ctx), a, "y/6");
    CHECK_POLY(fmpq_mpoly_add_fmpq(a, a, Q(-3, 4), ctx), a, "(2*y-9)/12");
    CHECK_POLY(fmpq_mpoly_integral(a, P("x^2*y+y/2"), 0, ctx), a, "x^3*y/3+x*y/2");
    CHECK_POLY(fmpq_mpoly_divrem(q, r, P("x^2/5+y"), P("2*x+1/3"), ctx), q, "x/10-1/60"), CHECK_VALUE(r, "y+1/180");
    CHECK_SUCCESS(fmpq_mpoly_sqrt(a, P("(1/2-x/3)^2"), ctx), a, "x/3-1/2");
    CHECK(!fmpq_mpoly_is_square(P("x^2/2"), ctx) && !fmpq_mpoly_is_square(P("-x^2"), ctx));
    CHECK_SUCCESS(fmpq_mpoly_gcd_cofactors(q, a, b, P("4*x^2-1"), P("x*y/3+y/6"), ctx), q, "x+1/2");
    CHECK_VALUE(a, "4*x-2"), CHECK_VALUE(b, "y/3"), check_gcd(fmpq_mpoly_gcd_subresultant);
    CHECK_SUCCESS(fmpq_mpoly_resultant(a, P("x/2+5"), P("x^3/3"), 0, ctx), a, "-125/3");
    CHECK_SUCCESS(fmpq_mpoly_discriminant(a, P("x^2/2+y/3"), 0, ctx), a, "-2/3*y");
    fmpz_set_str(big, FAR, 10), CHECK(!fmpq_mpoly_pow_fmpz(a, P("x/2"), big, ctx));
    CHECK(fmpq_mpoly_set_str_pretty(a, "x^-1", names, ctx) == -1 && fmpq_mpoly_set_str_pretty(a, "x/y", names, ctx) == -1);
}

static void values(void)
{
    fmpq *point[] = {Q(1, 2), Q(-1, 1), Q(2, 3)};
    CHECK_FMPQ(CHECK(fmpq_mpoly_evaluate_all_fmpq(value, P("x^2*z/5+y^" FAR), point, ctx)), "31/30");
    CHECK(!fmpq_mpoly_evaluate_all_fmpq(value, P("x^" FAR), point, ctx));
    CHECK_SUCCESS(fmpq_mpoly_evaluate_one_fmpq(a, P("x^3*y+x*z/7"), 0, Q(2, 3), ctx), a, "8/27*y+2/21*z");
    CHECK(!fmpq_mpoly_evaluate_one_fmpq(a, P("x^" FAR "+1"), 0, Q(1, 3), ctx));
    CHECK(fmpq_mpoly_compose_fmpq_mpoly(a, P("x^3/2+x*y+z"), IMAGES("2/3*y+1", "-z/5", "0"), ctx, ctx));
    CHECK_VALUE(a, "(2/3*y+1)^3/2-(2/3*y+1)*z/5");
}

static void factor_normalisations(void)
{
    fmpq_mpoly_factor_t f;
    fmpq_mpoly_factor_init(f, ctx);
    CHECK(fmpq_mpoly_factor(f, P("-(x/2+1/3)^2"), ctx) && fmpq_mpoly_factor_make_monic(f, ctx));
    CHECK(f->num == 1 && fmpq_equal(f->constant, Q(-1, 4))), CHECK_VALUE(f->poly, "x+2/3");
    CHECK(fmpq_mpoly_factor_make_integral(f, ctx) && fmpq_equal(f->constant, Q(-1, 36))), CHECK_VALUE(f->poly, "3*x+2");
    fmpz_set_str(f->exp, FAR, 10);
    CHECK(!fmpq_mpoly_factor_make_monic(f, ctx)), CHECK_VALUE(f->poly, "3*x+2");
    fmpq_mpoly_factor_clear(f, ctx);
}

static void dense(void)
{
    fmpq_poly_t f, g;
    flint_rand_t state;
    fmpq_poly_init(f), fmpq_poly_init(g), flint_rand_init(state);
    CHECK(fmpq_poly_is_zero(f) && fmpq_poly_degree(f) == -1);
    fmpq_poly_set_fmpq(f, Q(1, 2)), fmpq_poly_set_coeff_fmpq(f, 3, Q(1, 7)), fmpq_poly_set_coeff_si(f, 2, -3);
    CHECK(fmpq_poly_length(f) == 4 && *fmpq_poly_denref(f) == 14 && fmpq_poly_numref(f)[2] == -42);
    fmpq_poly_set_coeff_si(f, 3, 0), CHECK(fmpq_poly_degree(f) == 2 && *f->den == 2);
    CHECK_FMPQ(fmpq_poly_get_coeff_fmpq(value, f, 0), "1/2"), CHECK_FMPQ(fmpq_poly_get_coeff_fmpq(value, f, 9), "0");
    CHECK_ERROR(fmpq_poly_set_coeff_si(f, -1, 1), CHERT_INVALID_ARGUMENT, "negative");
    CHECK_FMPQ(fmpq_poly_evaluate_fmpq(value, f, Q(2, 3)), "-5/6");
    CHECK(fmpq_mpoly_get_fmpq_poly(g, P("1/2-3*y^2"), 1, ctx) && fmpq_poly_equal(f, g));
    CHECK(!fmpq_mpoly_get_fmpq_poly(g, P("x*y"), 1, ctx) && !fmpq_mpoly_get_fmpq_poly(g, P("y^" FAR), 1, ctx));
    CHECK(fmpq_mpoly_get_fmpq_poly(g, P("y/5-2/15"), 1, ctx) && !fmpq_poly_equal(f, g));
    CHECK_FMPQ(fmpq_poly_resultant(value, f, g), "-1/30");
    CHECK(fmpq_mpoly_compose_fmpq_poly(f, P("x/2+y^2*z+1"), (fmpq_poly_struct *[]) {f, g, g}, ctx));
    CHECK_FMPQ(fmpq_poly_evaluate_fmpq(value, f, Q(2, 3)), "7/12");
    CHECK(!fmpq_mpoly_compose_fmpq_poly(f, P("x^" FAR), (fmpq_poly_struct *[]) {g, g, g}, ctx));
    int fractions = 0;
    for (int round = 0; round < 50; round++)
        fmpq_poly_randtest(f, state, 5, 20), CHECK(f->length <= 5 && fmpz_bits(f->den) <= 20), fractions += *f->den > 1;
    CHECK(fractions > 0 && (fmpq_poly_zero(f), fmpq_poly_is_zero(f)));
    fmpq_poly_clear(f), fmpq_poly_clear(g), flint_rand_clear(state);
}

static void own_tests(void)
{
    scalars_fmpq(), scalars_fmpz(), scalars_ui(), scalars_si();
    contents(), scalar_quotients(), rational_arithmetic(), values(), factor_normalisations(), dense();
}

int main(void)
{
    run_with(own_tests);
    return 0;
}
