// fmpz_mod.h, fmpz_mod_poly.h, fmpz_mod_mpoly.h and fmpz_mod_mpoly_factor.h. The tests of every family
// run with a modulus of each size that has its own arithmetic.

#include <flint/fmpz_mod_mpoly_factor.h>

static fmpz_t modulus;

#define FAMILY fmpz_mod_mpoly
#define DENSE fmpz_mod_poly
#define OVER_INTEGERS 0
#define OVER_ANY_SIZE 1
#define OWN_SCALAR fmpz
#define OPEN(ctx, nvars, ord) fmpz_mod_mpoly_ctx_init(ctx, nvars, ord, modulus)
#define OPEN_RANDOM(ctx, state, max_nvars) fmpz_mod_mpoly_ctx_init_rand(ctx, state, max_nvars, modulus)
#define COEFF_BITS
#define DENSE_INIT(p) fmpz_mod_poly_init(p, ctx->ffinfo)
#define DENSE_CLEAR(p) fmpz_mod_poly_clear(p, ctx->ffinfo)

#include "families/all.h"

#define SCALAR fmpz
#include "families/scalars.h"
#define NO_GETTERS
#define SCALAR ui
#include "families/scalars.h"
#define SCALAR si
#include "families/scalars.h"

static void residues(void)
{
    const fmpz_mod_ctx_struct *ring = ctx->ffinfo;
    fmpz_t x, y;
    fmpz_init(x), fmpz_init(y);
    CHECK(fmpz_equal(fmpz_mod_ctx_modulus(ring), modulus) && fmpz_equal(fmpz_mod_mpoly_ctx_modulus(ctx), modulus));
    CHECK((fmpz_mod_mpoly_ctx_get_modulus(x, ctx), fmpz_equal(x, modulus)));
    fmpz_mod_set_fmpz(x, PASS_fmpz(-2), ring), fmpz_add_ui(y, x, 2);
    CHECK(fmpz_equal(y, modulus) && fmpz_mod_equal_fmpz(x, PASS_fmpz(-2), ring) && !fmpz_mod_equal_fmpz(x, y, ring));
    CHECK_FMPZ((fmpz_mod_add(y, x, PASS_fmpz(5), ring), y), "3");
    CHECK_FMPZ((fmpz_mod_sub(y, y, x, ring), y), "5");
    CHECK_FMPZ((fmpz_mod_neg(y, x, ring), y), "2");
    CHECK_FMPZ((fmpz_mod_inv(y, x, ring), fmpz_mod_mul(y, y, x, ring), y), "1");
    CHECK_ERROR(fmpz_mod_inv(y, PASS_fmpz(0), ring), CHERT_DIVISION_BY_ZERO, "fmpz_mod_inv");

    fmpz_mod_poly_t f, g;
    DENSE_INIT(f), DENSE_INIT(g), fmpz_mod_poly_set_coeff_fmpz(f, 4, modulus, ring);
    CHECK(fmpz_mod_poly_degree(f, ring) == -1);
    fmpz_mod_poly_set_coeff_fmpz(f, 2, PASS_fmpz(1), ring), fmpz_mod_poly_set_coeff_fmpz(f, 0, PASS_fmpz(-2), ring);
    CHECK(fmpz_mod_poly_length(f, ring) == 3 && (fmpz_mod_poly_get_coeff_fmpz(y, f, 0, ring), fmpz_equal(x, y)));
    CHECK(fmpz_mod_mpoly_get_fmpz_mod_poly(g, P("x-3"), 0, ctx));
    CHECK_FMPZ((fmpz_mod_poly_resultant(y, f, g, ring), y), "7");
    DENSE_CLEAR(f), DENSE_CLEAR(g), fmpz_clear(x), fmpz_clear(y);
}

static void field_operations(void)
{
    CHECK_POLY(fmpz_mod_mpoly_make_monic(a, P("x/2-y+3"), ctx), a, "x-2*y+6");
    CHECK_POLY(fmpz_mod_mpoly_scalar_addmul_fmpz(a, a, a, PASS_fmpz(-3), ctx), a, "-2*x+4*y-12");
    CHECK_POLY(fmpz_mod_mpoly_evaluate_one_fmpz(a, P("x*y^3+y*z"), 1, PASS_fmpz(-2), ctx), a, "-8*x-2*z");
    set_exps("-1", 3, 2);
    CHECK_FMPZ((fmpz_mod_mpoly_evaluate_all_fmpz(big, P("x^" FAR "*y+z^2"), exp_pointers, ctx), big), "7");
    CHECK(fmpz_mod_mpoly_quadratic_root(a, P("x"), P("y^2+x*y"), ctx));
    CHECK(fmpz_mod_mpoly_equal(a, P("y"), ctx) || fmpz_mod_mpoly_equal(a, P("-x-y"), ctx));
    check_gcd(fmpz_mod_mpoly_gcd_subresultant);

    fmpz_mpoly_ctx_t integers;
    fmpz_mpoly_t lift;
    fmpz_mpoly_ctx_init(integers, 3, ORD_DEGLEX), fmpz_mpoly_init(lift, integers);
    CHECK(fmpz_mpoly_set_str_pretty(lift, "y^2-x", names, integers) == 0);
    CHECK_POLY(fmpz_mod_mpoly_set_fmpz_mpoly(a, lift, ctx, integers), a, "y^2-x");
    fmpz_mpoly_clear(lift, integers), fmpz_mpoly_ctx_clear(integers);
    fmpz_mpoly_ctx_init(integers, 3, ORD_LEX), fmpz_mpoly_init(lift, integers);
    fmpz_mod_mpoly_get_fmpz_mpoly(lift, a, integers), fmpz_add_ui(big, lift->coeffs, 1);
    CHECK(lift->length == 2 && fmpz_equal(big, modulus));
    fmpz_mpoly_clear(lift, integers), fmpz_mpoly_ctx_clear(integers);
}

static void ideals(void)
{
    fmpz_mod_mpoly_vec_t f, g;
    flint_rand_t state;
    M(vec_init)(f, 0, ctx), M(vec_init)(g, 2, ctx), M(vec_fit_length)(f, 9, ctx), flint_rand_init(state);
    M(vec_append)(f, P("2*x+2*y+2*z"), ctx), M(vec_append)(f, P("x*y+y*z+z*x"), ctx);
    CHECK(M(vec_insert_unique)(f, P("x*y*z+1"), ctx) == 2 && M(vec_insert_unique)(f, f->p + 1, ctx) == 1);
    CHECK(!M(vec_is_groebner)(f, NULL, ctx) && !M(vec_is_autoreduced)(f, ctx));
    CHECK(!M(buchberger_naive_with_limits)(g, f, 3, 9, ctx) && M(buchberger_naive_with_limits)(g, f, 9, 9, ctx));
    M(buchberger_naive)(g, f, ctx), M(vec_autoreduction_groebner)(g, g, ctx);
    CHECK_PRINTS(M(vec_print)(g, ctx), "[x1+x2+x3, x2^2+x2*x3+x3^2, x3^3+1]");
    CHECK_POLY(M(reduction_monic_part)(a, P("-2*x^3*z"), g, ctx), a, "z");
    CHECK_POLY(M(spoly)(a, P("x*y+1"), P("y*z+1"), ctx), a, "z-x");
    M(vec_set)(g, f, ctx), M(vec_set_length)(g, 1, ctx), M(vec_append)(g, P("x+y+z"), ctx), M(vec_swap)(f, g, ctx);
    CHECK((M(vec_set_monic_unique)(f, f, ctx), f->length == 1)), CHECK_VALUE(M(vec_entry)(f, 0), "x+y+z");
    CHECK((M(vec_randtest_not_zero)(f, state, 2, 3, 4, ctx), f->length == 2 && f->p[0].length && f->p[1].length));
    M(vec_clear)(f, ctx), M(vec_clear)(g, ctx), flint_rand_clear(state);
}

static void own_tests(void) { scalars_fmpz(), scalars_ui(), scalars_si(), residues(), field_operations(), ideals(); }

static void other_moduli(void)
{
    fmpz_mod_ctx_t ring;
    fmpz_mod_mpoly_factor_t f;
    flint_rand_t state;
    fmpz_set_str(modulus, FAR, 10), OPEN(ctx, 3, ORD_LEX), M(factor_init)(f, ctx), M(init)(a, ctx);
    CHECK_POLY(M(mul)(a, P("10^20*x+1"), P("10^3*y+1"), ctx), a, "10^20*x+10^3*y+1");
    CHECK_ERROR(M(make_monic)(a, a, ctx), CHERT_NOT_INVERTIBLE, "100000000000000000000 has no inverse");
    CHECK(!M(gcd)(a, P("x^2+y+1"), P("x*y+x+2"), ctx) && !M(factor)(f, P("x^2-y^2+x"), ctx));
    CHECK(strstr(chert_error_message(), "not prime"));
    CHECK_SUCCESS(M(resultant)(a, P("2*x^4+y"), P("5*x^3+z"), 0, ctx), a, "625*y^3+8*z^4");
    M(init)(q, ctx), M(init)(r, ctx), without_inverses(), M(clear)(q, ctx), M(clear)(r, ctx);
    M(factor_clear)(f, ctx), M(clear)(a, ctx), M(ctx_clear)(ctx);
    for (int i = 0; i < 16; i++) M(clear)(pool + i, ctx);

    fmpz_mod_ctx_init(ring, PASS_fmpz(1)), fmpz_mod_set_fmpz(modulus, modulus, ring), fmpz_mod_ctx_clear(ring);
    CHECK_ERROR(fmpz_mod_ctx_init(ring, modulus), CHERT_INVALID_ARGUMENT, "modulus is zero"); fmpz_mod_ctx_clear(ring);
    CHECK_ERROR(M(ctx_init)(ctx, 1, ORD_LEX, PASS_fmpz(-5)), CHERT_INVALID_ARGUMENT, "negative"); M(ctx_clear)(ctx);

    int sizes = 0;
    flint_rand_init(state);
    for (int round = 0; round < 50; round++) {
        M(ctx_init_rand_bits)(ctx, state, 2, 100), CHECK(fmpz_bits(M(ctx_modulus)(ctx)) <= 101), M(ctx_clear)(ctx);
        M(ctx_init_rand_bits)(ctx, state, 2, round % 3), CHECK(*M(ctx_modulus)(ctx) > 1), M(ctx_clear)(ctx);
        M(ctx_init_rand_bits_prime)(ctx, state, 2, 128), CHECK(fmpz_is_probabprime(M(ctx_modulus)(ctx)));
        sizes |= 1 << (fmpz_bits(M(ctx_modulus)(ctx)) - 1) / 64, M(ctx_clear)(ctx);
    }
    CHECK(sizes == 3), flint_rand_clear(state);
}

int main(void)
{
    static const ulong primes[][2] = {{7, 27}, {64, 59}, {127, 1}, {255, 19}, {521, 1}};
    for (size_t i = 0; i < sizeof primes / sizeof *primes; i++) {
        fmpz_one(modulus), fmpz_mul_2exp(modulus, modulus, primes[i][0]), fmpz_sub_ui(modulus, modulus, primes[i][1]);
        run_with(own_tests);
    }
    other_moduli();
    return 0;
}
