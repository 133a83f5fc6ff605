// fmpz_mod_mpoly_q.h: the tests of all fractions, modulo primes of one word and of two, and its own.

#include <flint/fmpz_mod_mpoly_q.h>

#define BASE fmpz_mod_mpoly
#define COEFF_BITS

#include "families/fractions.h"

static fmpz_t modulus;

static void own_tests(void)
{
    CHECK_RESULT(fmpz_mod_mpoly_q_add_fmpz_mod(a, F("1/(2*x)"), Z(3), ctx), "6*x+1", "2*x");
    CHECK(fmpz_is_one(a->den.coeffs));
    CHECK_RESULT(fmpz_mod_mpoly_q_sub_fmpz_mod(a, a, Z(2), ctx), "2*x+1", "2*x");
    CHECK_RESULT(fmpz_mod_mpoly_q_mul_fmpz_mod(a, a, Z(4), ctx), "4*x+2", "x");
    CHECK(fmpz_mod_mpoly_q_div_si(b, a, 2, ctx) && fmpz_mod_mpoly_q_set_fmpq(b, Q(1, 2), ctx));

    const fmpq pole = {1, *modulus}, root = {*modulus, 2};
    CHECK(!fmpz_mod_mpoly_q_set_fmpq(a, &pole, ctx) && !fmpz_mod_mpoly_q_add_fmpq(a, a, &pole, ctx));
    CHECK(!fmpz_mod_mpoly_q_sub_fmpq(a, a, &pole, ctx) && !fmpz_mod_mpoly_q_mul_fmpq(a, a, &pole, ctx));
    CHECK(!fmpz_mod_mpoly_q_div_fmpq(a, a, &root, ctx) && !fmpz_mod_mpoly_q_div_fmpz(a, a, modulus, ctx));
    CHECK_RESULT(CHECK(!fmpz_mod_mpoly_q_div_si(a, a, 0, ctx)), "4*x+2", "x");
    CHECK_RESULT(fmpz_mod_mpoly_q_mul_fmpz(a, a, modulus, ctx), "0", "1");
}

static void composite_modulus(void)
{
    fmpz_mod_mpoly_ctx_init(ctx, 3, ORD_LEX, Z(6)), fmpz_mod_mpoly_q_init(a, ctx);
    CHECK(!fmpz_mod_mpoly_q_set_fmpq(a, Q(1, 2), ctx) && fmpz_mod_mpoly_q_set_str_pretty(a, "1/(2*x)", names, ctx) == -1);
    fmpz_mod_mpoly_q_set_si(a, 3, ctx);
    CHECK_ERROR(fmpz_mod_mpoly_q_inv(a, a, ctx), CHERT_NOT_INVERTIBLE, "no inverse");
    CHECK_RESULT((void) 0, "3", "1");
    CHECK(fmpz_mod_mpoly_q_set_str_pretty(a, "1/(x+1)+1/x+1/y", names, ctx) == 0);
    CHECK_TEXT(fmpz_mod_mpoly_q_get_str_pretty(a, names, ctx), "(x^2+2*x*y+x+y)/(x^2*y+x*y)");
    fmpz_mod_mpoly_q_clear(a, ctx), fmpz_mod_mpoly_ctx_clear(ctx);
}

int main(void)
{
    const char *primes[] = {"101", "170141183460469231731687303715884105727"};
    for (int i = 0; i < 2; i++)
        fmpz_set_str(modulus, primes[i], 10), fmpz_mod_mpoly_ctx_init(ctx, 3, ORD_LEX, modulus), run_with(own_tests);
    composite_modulus(), fmpz_clear(modulus);
    return 0;
}
