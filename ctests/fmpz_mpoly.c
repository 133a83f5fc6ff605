// fmpz_mpoly.h and fmpz_mpoly_factor.h: the tests of every family, and those that only this one has.

#include <flint/fmpz_mpoly_factor.h>

#define FAMILY fmpz_mpoly
#define DENSE fmpz_poly
#define OVER_INTEGERS 1
#define OWN_SCALAR fmpz
#define OPEN(ctx, nvars, ord) fmpz_mpoly_ctx_init(ctx, nvars, ord)
#define OPEN_RANDOM(ctx, state, max_nvars) fmpz_mpoly_ctx_init_rand(ctx, state, max_nvars)
#define COEFF_BITS 70,
#define DENSE_INIT(p) fmpz_poly_init(p)

#include "families/all.h"

#define SCALAR fmpz
#include "families/scalars.h"
#define SCALAR ui
#include "families/scalars.h"
#define SCALAR si
#include "families/scalars.h"

static void integer_coefficients(void)
{
    CHECK(fmpz_mpoly_max_bits(P("8*x+1")) == 4 && fmpz_mpoly_max_bits(P("2^64*x-1")) == -65);
    CHECK_POLY(fmpz_mpoly_scalar_fmma(a, P("x+y"), PASS_fmpz(2), P("y+z"), PASS_fmpz(-2), ctx), a, "2*x-2*z");
    CHECK_POLY(fmpz_mpoly_scalar_divexact_si(a, a, -2, ctx), a, "z-x");
    CHECK_POLY(fmpz_mpoly_scalar_divexact_ui(a, P("2^70*x+2^71"), 4, ctx), a, "2^68*x+2^69");
    CHECK_POLY(fmpz_mpoly_scalar_divexact_fmpz(a, a, a->coeffs, ctx), a, "x+2");
    CHECK_ERROR(fmpz_mpoly_scalar_divexact_ui(a, a, 0, ctx), CHERT_DIVISION_BY_ZERO, "scalar_divexact_ui");
    CHECK_SUCCESS(fmpz_mpoly_scalar_divides_si(a, P("6*x-9"), -3, ctx), a, "3-2*x");
    CHECK_SUCCESS(fmpz_mpoly_scalar_divides_ui(a, P("6*x-9"), 3, ctx), a, "2*x-3");
    CHECK_POLY(CHECK(!fmpz_mpoly_scalar_divides_fmpz(a, a, PASS_fmpz(2), ctx)), a, "0");
    CHECK_POLY((fmpz_mpoly_set(a, P("x+2*y"), ctx), fmpz_mpoly_fit_bits(a, 70, ctx)), a, "x+2*y");
    CHECK(a->bits == 128);
    CHECK_POLY(fmpz_mpoly_primitive_part(a, P("-6*x+9"), ctx), a, "2*x-3");
    CHECK_POLY(fmpz_mpoly_term_content(a, P("-6*x*y+9*y^2"), ctx), a, "3*y");
    CHECK_POLY(fmpz_mpoly_integral(a, big, P("x^2*y+4*x+1"), 0, ctx), a, "x^3*y+6*x^2+3*x");
    CHECK_FMPZ(big, "3");
    CHECK_POLY(fmpz_mpoly_symmetric(a, 2, ctx), a, "x*y+x*z+y*z");
    CHECK_POLY(fmpz_mpoly_symmetric_gens(a, 1, (slong[]) {2, 0}, 2, ctx), a, "x+z");
    CHECK_POLY(fmpz_mpoly_symmetric(a, 4, ctx), a, "0");
}

static void values(void)
{
    fmpz_poly_t dense;
    set_exps(TWO_64, -1, 2);
    CHECK_FMPZ((CHECK(fmpz_mpoly_evaluate_all_fmpz(big, P("x*y^" FAR "-z^3"), exp_pointers, ctx)), big), "18446744073709551608");
    CHECK(!fmpz_mpoly_evaluate_all_fmpz(big, P("z^" FAR), exp_pointers, ctx));
    CHECK_SUCCESS(fmpz_mpoly_evaluate_one_fmpz(a, P("x*y^2+x*y+z"), 1, PASS_fmpz(3), ctx), a, "12*x+z");
    CHECK(!fmpz_mpoly_evaluate_one_fmpz(a, P("z^" FAR), 2, PASS_fmpz(2), ctx));
    // Powers too large for a table.
    CHECK(fmpz_mpoly_evaluate_one_fmpz(a, P("x^9000000*y-3*x^5000000*y+x^3*z+x+5"), 0, PASS_fmpz(1024), ctx));
    CHECK(fmpz_mpoly_equal(a, P("(2^90000000-3*2^50000000)*y+2^30*z+1029"), ctx));
    fmpz_poly_init(dense), fmpz_poly_set_coeff_si(dense, 4, -2);
    CHECK_POLY(fmpz_mpoly_set_gen_fmpz_poly(a, 1, dense, ctx), a, "-2*y^4");
    fmpz_poly_clear(dense);
}

// Any positive scale is right.
static void check_quasi_division(void)
{
    CHECK(fmpz_sgn(big) > 0 && fmpz_mpoly_degree_si(r, 0, ctx) == 0);
    fmpz_mpoly_mul(q, q, P("2*x-y"), ctx), fmpz_mpoly_add(q, q, r, ctx);
    CHECK_POLY(fmpz_mpoly_scalar_divexact_fmpz(q, q, big, ctx), q, "x^2+z");
}

static void algorithms(void)
{
    fmpz_mpoly_struct *list[] = {q};
    fmpz_mpoly_set(a, P("x^2+z"), ctx), fmpz_mpoly_set(b, P("2*x-y"), ctx);
    fmpz_mpoly_quasidivrem(big, q, r, a, b, ctx), check_quasi_division();
    fmpz_mpoly_quasidiv(big, q, a, b, ctx), check_quasi_division();
    fmpz_mpoly_quasidivrem_heap(big, q, r, a, b, ctx), check_quasi_division();
    fmpz_mpoly_quasidivrem_ideal(big, list, r, a, (fmpz_mpoly_struct *[]) {b}, 1, ctx), check_quasi_division();
    check_divides(fmpz_mpoly_divides_array), check_gcd(fmpz_mpoly_gcd_subresultant);
    CHECK_SUCCESS(fmpz_mpoly_divrem_array(q, r, P("x^2+y"), P("x+1"), ctx), r, "y+1");
    CHECK_POLY(fmpz_mpoly_pow_fps(a, P("x-y"), 3, ctx), a, "x^3-3*x^2*y+3*x*y^2-y^3");
    CHECK_SUCCESS(fmpz_mpoly_sqrt_heap(a, P("x^2-2*x*y+y^2"), ctx, 1), a, "x-y");
}

static void vectors(void)
{
    fmpz_mpoly_vec_t v, w;
    flint_rand_t state;
    fmpz_mpoly_vec_init(v, 1, ctx), fmpz_mpoly_vec_init(w, 0, ctx), fmpz_mpoly_vec_fit_length(w, 9, ctx);
    fmpz_mpoly_vec_append(v, P("-2*x"), ctx), fmpz_mpoly_vec_append(v, fmpz_mpoly_vec_entry(v, 1), ctx);
    CHECK(fmpz_mpoly_vec_insert_unique(v, P("y"), ctx) == 3 && fmpz_mpoly_vec_insert_unique(v, P("-2*x"), ctx) == 1);
    CHECK_PRINTS((fmpz_mpoly_vec_set(w, v, ctx), fmpz_mpoly_vec_print(w, ctx)), "[0, -2*x1, -2*x1, x2]");
    CHECK_PRINTS((fmpz_mpoly_vec_set_primitive_unique(v, v, ctx), fmpz_mpoly_vec_print(v, ctx)), "[x1, x2]");
    fmpz_mpoly_vec_set_length(v, 1, ctx), fmpz_mpoly_vec_set_length(v, 2, ctx), fmpz_mpoly_vec_swap(v, w, ctx);
    CHECK_PRINTS(fmpz_mpoly_vec_print(w, ctx), "[x1, 0]");
    flint_rand_init(state), fmpz_mpoly_vec_randtest_not_zero(v, state, 50, 2, 1, 1, ctx), flint_rand_clear(state);
    CHECK(v->length == 50);
    for (slong i = 0; i < 50; i++) CHECK(v->p[i].length == 1);
    fmpz_mpoly_vec_clear(v, ctx), fmpz_mpoly_vec_clear(w, ctx);
}

static void ideals(void)
{
    fmpz_mpoly_vec_t f, g;
    fmpz_mpoly_vec_init(f, 0, ctx), fmpz_mpoly_vec_init(g, 0, ctx);
    CHECK_POLY(fmpz_mpoly_spoly(a, P("4*x*y+1"), P("-6*x*z+y"), ctx), a, "2*y^2+3*z");
    fmpz_mpoly_vec_append(f, P("x+y+z"), ctx), fmpz_mpoly_vec_append(f, P("x*y+y*z+z*x"), ctx);
    fmpz_mpoly_vec_append(f, P("x*y*z-1"), ctx);
    CHECK(!fmpz_mpoly_vec_is_groebner(f, NULL, ctx) && !fmpz_mpoly_vec_is_autoreduced(f, ctx));
    CHECK(!fmpz_mpoly_buchberger_naive_with_limits(g, f, 3, 9, 9, ctx) && g->length == 3);
    CHECK(fmpz_mpoly_buchberger_naive_with_limits(g, f, 9, 9, 9, ctx) && fmpz_mpoly_vec_is_groebner(g, f, ctx));
    fmpz_mpoly_buchberger_naive(g, f, ctx), fmpz_mpoly_vec_autoreduction_groebner(g, g, ctx);
    CHECK_PRINTS(fmpz_mpoly_vec_print(g, ctx), "[x1+x2+x3, x2^2+x2*x3+x3^2, x3^3-1]");
    CHECK_POLY(fmpz_mpoly_reduction_primitive_part(a, P("-2*x^3*z"), g, ctx), a, "z");
    fmpz_mpoly_vec_append(f, P("z"), ctx);
    CHECK(!fmpz_mpoly_vec_is_groebner(g, f, ctx));
    fmpz_mpoly_vec_autoreduction(g, f, ctx);
    CHECK(fmpz_mpoly_vec_is_autoreduced(g, ctx) && g->length == 1 && fmpz_mpoly_is_one(g->p, ctx));
    fmpz_mpoly_vec_clear(f, ctx), fmpz_mpoly_vec_clear(g, ctx);
}

static void own_tests(void)
{
    fmpq_t constant;
    fmpz_mpoly_factor_t f;
    scalars_fmpz(), scalars_ui(), scalars_si(), integer_coefficients(), values(), algorithms(), vectors(), ideals();
    fmpq_init(constant), fmpz_mpoly_factor_init(f, ctx);
    CHECK(fmpz_mpoly_factor(f, P("-4*x+6"), ctx));
    CHECK_TEXT((fmpz_mpoly_factor_get_constant_fmpq(constant, f, ctx), fmpq_get_str(NULL, 10, constant)), "-2");
    fmpq_clear(constant), fmpz_mpoly_factor_clear(f, ctx);
}

int main(void)
{
    run_with(own_tests);
    return 0;
}
