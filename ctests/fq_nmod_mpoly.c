// fq_nmod.h, fq_nmod_poly.h, fq_nmod_mpoly.h and fq_nmod_mpoly_factor.h. The tests of every family run
// over a field of each size that has its own arithmetic.

#include <flint/fq_nmod_mpoly_factor.h>

static fq_nmod_ctx_t field;
static fq_nmod_t got, given;

static fq_nmod_struct *element(ulong value) { return fq_nmod_set_ui(given, value, field), given; }
static int equals_word(const fq_nmod_mpoly_t f, ulong value, const fq_nmod_mpoly_ctx_t ctx)
{
    return fq_nmod_mpoly_equal_fq_nmod(f, element(value), ctx);
}

#define FAMILY fq_nmod_mpoly
#define DENSE fq_nmod_poly
#define OVER_INTEGERS 0
#define OVER_ANY_SIZE 1
#define OVER_EXTENSION 1
#define OWN_SCALAR fq_nmod
#define GET_fq_nmod(function, ...) (function(got, __VA_ARGS__), got->length > 1 ? -1 : (slong) nmod_poly_get_coeff_ui(got, 0))
#define PASS_fq_nmod element
#define OPEN(ctx, nvars, ord) fq_nmod_mpoly_ctx_init(ctx, nvars, ord, field)
#define OPEN_RANDOM(ctx, state, max_nvars) fq_nmod_mpoly_ctx_init_rand(ctx, state, max_nvars, 8, 3)
#define COEFF_BITS
#define DENSE_INIT(p) fq_nmod_poly_init(p, field)
#define DENSE_CLEAR(p) fq_nmod_poly_clear(p, field)
#define fq_nmod_mpoly_equal_ui equals_word

#include "families/all.h"

#define SCALAR fq_nmod
#include "families/scalars.h"

static void field_operations(void)
{
    CHECK_POLY(M(set_ui)(a, 7, ctx), a, "7"), CHECK_POLY(M(set_fq_nmod_gen)(a, ctx), a, "t");
    CHECK_POLY(M(make_monic)(a, P("t*x+t^2"), ctx), a, "x+t");
    CHECK(M(is_monic)(a, ctx) && !M(is_monic)(P("2*x"), ctx) && !M(is_monic)(P("0"), ctx));
    fq_nmod_gen(given, ctx->fqctx);
    CHECK_POLY(M(scalar_addmul_fq_nmod)(a, a, P("y"), given, ctx), a, "x+t*y+t");
    CHECK_POLY(M(evaluate_one_fq_nmod)(a, a, 1, given, ctx), a, "x+t^2+t");
    M(evaluate_all_fq_nmod)(got, P("x*y^2+z"), (fq_nmod_struct *[]) {given, given, given}, ctx);
    CHECK_POLY(M(set_fq_nmod)(a, got, ctx), a, "t^3+t");
    CHECK(M(quadratic_root)(a, P("t*x"), P("y^2+t*x*y"), ctx));
    CHECK(M(equal)(a, P("y"), ctx) || M(equal)(a, P("-t*x-y"), ctx));
}

static void own_tests(void) { scalars_fq_nmod(), field_operations(); }

#define CHECK_ELEMENT(call, x, text) CHECK_TEXT(((call), fq_nmod_get_str_pretty(x, field)), text)

static void elements(void)
{
    flint_rand_t state;
    fq_nmod_poly_t f;
    nmod_poly_t plain;
    flint_rand_init(state), fq_nmod_poly_init(f, field), nmod_poly_init(plain, 5);
    CHECK(fq_nmod_ctx_degree(field) == 3 && fq_nmod_ctx_prime(field) == 5);
    CHECK(memcmp(fq_nmod_ctx_modulus(field)->coeffs, (ulong[]) {3, 3, 0, 1}, 4 * sizeof(ulong)) == 0);
    CHECK_ELEMENT(fq_nmod_gen(given, field), given, "t");
    CHECK_ELEMENT(fq_nmod_pow_ui(got, given, 4, field), got, "2*t^2+2*t");
    CHECK_ELEMENT(fq_nmod_sub_one(got, got, field), got, "2*t^2+2*t+4");
    CHECK_ELEMENT(fq_nmod_sub(got, got, given, field), got, "2*t^2+t+4");
    CHECK_ELEMENT(fq_nmod_add(got, got, got, field), got, "4*t^2+2*t+3");
    CHECK_PRINTS((fq_nmod_neg(got, got, field), fq_nmod_print_pretty(got, field)), "t^2+3*t+2");
    CHECK_ELEMENT(fq_nmod_inv(got, given, field), got, "3*t^2+4");
    CHECK((fq_nmod_mul(got, got, given, field), fq_nmod_is_one(got, field)) && !fq_nmod_equal(got, given, field));
    CHECK((fq_nmod_zero(got, field), fq_nmod_is_zero(got, field)) && !fq_nmod_is_one(got, field));
    CHECK_ERROR(fq_nmod_inv(got, got, field), CHERT_DIVISION_BY_ZERO, "fq_nmod_inv");
    CHECK_ELEMENT((nmod_poly_set_coeff_ui(plain, 3, 1), fq_nmod_set_nmod_poly(got, plain, field)), got, "2*t+2");
    CHECK((fq_nmod_get_nmod_poly(plain, got, field), plain->length == 2));

    fq_nmod_poly_set_coeff(f, 2, given, field), fq_nmod_poly_set_coeff_fmpz(f, 0, PASS_fmpz(-1), field);
    CHECK(fq_nmod_poly_degree(f, field) == 2 && fq_nmod_poly_length(f, field) == 3 && !fq_nmod_poly_is_zero(f, field));
    CHECK_ELEMENT(fq_nmod_poly_get_coeff(got, f, 0, field), got, "4");
    CHECK_ELEMENT(fq_nmod_poly_evaluate_fq_nmod(got, f, given, field), got, "2*t+1");
    CHECK_ELEMENT((fq_nmod_one(got, field), fq_nmod_set(given, got, field)), given, "1");
    int lengths = 0;
    for (int round = 0; round < 200; round++) {
        fq_nmod_randtest(got, state, field), lengths |= 1 << got->length;
        fq_nmod_randtest_not_zero(got, state, field), CHECK(!fq_nmod_is_zero(got, field));
        fq_nmod_poly_randtest(f, state, 3, field), CHECK(f->length <= 3);
    }
    CHECK(lengths == 15 && (fq_nmod_poly_zero(f, field), fq_nmod_poly_is_zero(f, field)));

    fq_nmod_ctx_t other;
    nmod_poly_zero(plain), nmod_poly_set_coeff_ui(plain, 2, 2), nmod_poly_set_coeff_ui(plain, 0, 1);
    fq_nmod_ctx_init_modulus(other, plain, "root"), fq_nmod_gen(got, other), fq_nmod_pow_ui(got, got, 3, other);
    CHECK_TEXT(fq_nmod_get_str_pretty(got, other), "2*root"), fq_nmod_ctx_clear(other);
    nmod_poly_set_coeff_ui(plain, 0, 2);
    CHECK_ERROR(fq_nmod_ctx_init_modulus(other, plain, "t"), CHERT_INVALID_ARGUMENT, "not irreducible");
    CHECK_ERROR(fq_nmod_ctx_init_ui(other, 6, 2, "t"), CHERT_NOT_INVERTIBLE, "6 is not prime");
    CHECK_ERROR(fq_nmod_ctx_init_ui(other, 0, 2, "t"), CHERT_INVALID_ARGUMENT, "modulus is zero");
    CHECK_ERROR(fq_nmod_ctx_init_ui(other, 5, 0, "t"), CHERT_INVALID_ARGUMENT, "degree");
    fq_nmod_ctx_clear(other), nmod_poly_clear(plain), fq_nmod_poly_clear(f, field), flint_rand_clear(state);
}

// GF(4) has too few points for any algorithm, and splits what GF(2) does not.
static void four_elements(void)
{
    M(factor_t) f;
    M(ctx_init_deg)(ctx, 3, ORD_LEX, 2, 2), M(init)(a, ctx), M(factor_init)(f, ctx);
    CHECK_TEXT(M(get_str_pretty)(P("x+#^2*y+1"), names, ctx), "x + (#+1)*y + 1");
    CHECK_PRINTS(M(print_pretty)(P("x+#^2*y+1"), names, ctx), "(1)*x + (1*#+1)*y + (1)");
    CHECK(M(factor)(f, P("#*(x^6+x^3*y*z+y^2*z^2)*(x*y+#*z+1)^2"), ctx) && f->num == 3), M(factor_sort)(f, ctx);
    CHECK_VALUE(f->poly, "x^3+#*y*z"), CHECK_VALUE(f->poly + 2, "x*y+#*z+1");
    CHECK_TEXT(fq_nmod_get_str_pretty(f->constant, ctx->fqctx), "#");
    CHECK_SUCCESS(M(sqrt)(a, P("#*x^2+y^4"), ctx), a, "#^2*x+y^2");
    M(factor_clear)(f, ctx), M(clear)(a, ctx), M(ctx_clear)(ctx);
    for (int i = 0; i < 16; i++) M(clear)(pool + i, ctx);
}

// Constants compare by degree, and then from the lowest power up.
static void order_of_factorizations(void)
{
    static const char *ascending[] = {"5", "#", "2*#+1", "#+3", "2*#^2", "#^2+#", "#^2+5"};
    M(factor_t) f, g;
    M(ctx_init_deg)(ctx, 3, ORD_LEX, 7, 3), M(init)(a, ctx), M(factor_init)(f, ctx), M(factor_init)(g, ctx);
    for (size_t i = 0; i < sizeof ascending / sizeof *ascending; i++) {
        CHECK(!M(set_str_pretty)(a, ascending[i], names, ctx) && M(factor)(g, a, ctx));
        CHECK(M(factor_cmp)(f, g, ctx) == -1), M(factor_swap)(f, g, ctx);
    }
    M(factor_clear)(f, ctx), M(factor_clear)(g, ctx), M(clear)(a, ctx), M(ctx_clear)(ctx);
}

static void over_field(ulong p, slong degree, void (*tests)(void))
{
    fq_nmod_ctx_init_ui(field, p, degree, "t"), fq_nmod_init(got, field), fq_nmod_init(given, field);
    tests();
    fq_nmod_clear(got, field), fq_nmod_clear(given, field), fq_nmod_ctx_clear(field);
}

static void every_test(void) { run_with(own_tests); }

int main(void)
{
    static const ulong sizes[][2] = {{101, 1}, {101, 2}, {2147483647, 2}, {UWORD_MAX - 58, 3}, {32003, 6}};
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) over_field(sizes[i][0], sizes[i][1], every_test);
    over_field(5, 3, elements), four_elements(), order_of_factorizations();
    return 0;
}
