// nmod_mpoly.h and nmod_mpoly_factor.h: the tests of every family, and those that only this one has.

#include <flint/nmod_mpoly_factor.h>

#define FAMILY nmod_mpoly
#define DENSE nmod_poly
#define OVER_INTEGERS 0
#define OWN_SCALAR ui
#define OPEN(ctx, nvars, ord) nmod_mpoly_ctx_init(ctx, nvars, ord, 101)
#define OPEN_RANDOM(ctx, state, max_nvars) nmod_mpoly_ctx_init_rand(ctx, state, max_nvars, 101)
#define COEFF_BITS
#define DENSE_INIT(p) nmod_poly_init(p, 101)

#include "families/all.h"

#define SCALAR ui
#include "families/scalars.h"

static void use_modulus(ulong modulus)
{
    nmod_mpoly_ctx_clear(ctx), nmod_mpoly_ctx_init(ctx, 3, ORD_LEX, modulus);
    CHECK(nmod_mpoly_ctx_modulus(ctx) == modulus && ctx->mod.n == modulus);
}

static void residues(void)
{
    CHECK_TERMS(nmod_mpoly_add_ui(a, P("x/2-y"), 205, ctx), a, "51*x+100*y+3");
    CHECK_POLY(nmod_mpoly_make_monic(a, a, ctx), a, "x-2*y+6");
    CHECK_POLY(nmod_mpoly_scalar_addmul_ui(a, a, a, 2, ctx), a, "3*x-6*y+18");
    CHECK_POLY(nmod_mpoly_scalar_addmul_ui(b, P("z"), P("x+z"), 100, ctx), b, "-x");
    CHECK(nmod_mpoly_evaluate_all_ui(P("x^" FAR "*y+z^2"), (ulong[]) {2, 104, 10}, ctx) == 2);
    CHECK_POLY(nmod_mpoly_evaluate_one_ui(a, P("x*y^100+y*z"), 1, 103, ctx), a, "x+2*z");
    CHECK_POLY(nmod_mpoly_pow_rmul(a, P("x+y"), 101, ctx), a, "x^101+y^101");
    CHECK_POLY(nmod_mpoly_derivative(a, a, 0, ctx), a, "0");
    CHECK_ERROR(nmod_mpoly_make_monic(b, a, ctx), CHERT_DIVISION_BY_ZERO, "make_monic");
    check_divides(nmod_mpoly_divides_dense);
}

static void a_stopped_sum_spares_the_scaled_operand(void)
{
    nmod_mpoly_set(a, P("x+1"), ctx), nmod_mpoly_set(b, P("(x+y+z+1)^60"), ctx), chert_set_memory_limit(1 << 16);
    CHECK_ERROR(nmod_mpoly_scalar_addmul_ui(a, b, a, 2, ctx), CHERT_OUT_OF_MEMORY, "memory limit");
    chert_set_memory_limit(0), CHECK_VALUE(a, "x+1");
}

static void other_moduli(void)
{
    nmod_mpoly_factor_t f;
    use_modulus(2);
    CHECK_SUCCESS(nmod_mpoly_sqrt(a, P("x^2*y^4+1"), ctx), a, "x*y^2+1");
    CHECK(nmod_mpoly_quadratic_root(a, P("x"), P("y^2+x*y"), ctx));
    CHECK(nmod_mpoly_equal(a, P("y"), ctx) || nmod_mpoly_equal(a, P("x+y"), ctx));
    CHECK(!nmod_mpoly_quadratic_root(a, P("x"), P("y"), ctx));

    use_modulus(UWORD_MAX);
    CHECK_TERMS(nmod_mpoly_add(a, P("-x"), P("-x+1"), ctx), a, "18446744073709551613*x+1");

    use_modulus(6), nmod_mpoly_factor_init(f, ctx);
    CHECK_POLY(nmod_mpoly_mul(a, P("2*x+1"), P("3*y+1"), ctx), a, "2*x+3*y+1");
    CHECK_POLY(nmod_mpoly_scalar_mul_ui(a, a, 3, ctx), a, "3*y+3");
    CHECK_ERROR(nmod_mpoly_make_monic(b, a, ctx), CHERT_NOT_INVERTIBLE, "no inverse");
    CHECK(!nmod_mpoly_gcd(b, P("x^2+y+1"), P("x*y+x+2"), ctx) && !nmod_mpoly_factor(f, P("x^2-y^2+x"), ctx));
    nmod_mpoly_factor_clear(f, ctx);

    use_modulus(10), without_inverses();

    use_modulus(1);
    CHECK_TERMS(nmod_mpoly_gen(a, 0, ctx), a, "0");
    CHECK(nmod_mpoly_is_one(a, ctx) && nmod_mpoly_is_gen(a, 1, ctx) && nmod_mpoly_divides(a, a, a, ctx));
    CHECK_TERMS(nmod_mpoly_divrem(q, r, a, a, ctx), q, "0");

    nmod_mpoly_ctx_t failed;
    CHECK_ERROR(nmod_mpoly_ctx_init(failed, 1, ORD_LEX, 0), CHERT_INVALID_ARGUMENT, "modulus is zero");
    nmod_mpoly_ctx_clear(failed);
}

static void own_tests(void) { scalars_ui(), residues(), a_stopped_sum_spares_the_scaled_operand(), other_moduli(); }

int main(void)
{
    run_with(own_tests);
    return 0;
}
