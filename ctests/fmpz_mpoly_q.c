// fmpz_mpoly_q.h: the tests of all fractions, and those that only these have.

#include <flint/fmpz_mpoly_q.h>

#define BASE fmpz_mpoly
#define COEFF_BITS 70,

#include "families/fractions.h"

#define PARTS(x) fmpz_mpoly_q_numref(x), fmpz_mpoly_q_denref(x)

static void separate_parts(void)
{
    fmpz_mpoly_q_set(a, F("1/(x+1)"), ctx), fmpz_mpoly_q_set(b, F("2/(x^2-1)"), ctx);
    CHECK_RESULT(_fmpz_mpoly_q_add(PARTS(a), PARTS(a), PARTS(b), ctx), "1", "x-1");
    CHECK_RESULT(_fmpz_mpoly_q_sub(PARTS(a), PARTS(b), PARTS(a), ctx), "-1", "x+1");
    CHECK_RESULT(_fmpz_mpoly_q_div(PARTS(a), PARTS(b), PARTS(a), ctx), "-2", "x-1");
    CHECK_RESULT(_fmpz_mpoly_q_mul(PARTS(a), PARTS(a), &b->den, &b->num, ctx), "-x-1", "1");
    fmpz_mpoly_q_zero(b, ctx);
    CHECK_ERROR(_fmpz_mpoly_q_div(PARTS(a), PARTS(a), PARTS(b), ctx), CHERT_DIVISION_BY_ZERO, "_fmpz_mpoly_q_div");
    CHECK_RESULT((void) 0, "-x-1", "1");
}

static void own_tests(void)
{
    int used[3];
    separate_parts();
    CHECK(fmpz_mpoly_q_is_fmpz(F("0"), ctx) && fmpz_mpoly_q_is_fmpz(F("-3"), ctx) && fmpz_mpoly_q_is_fmpq(F("3/2"), ctx));
    CHECK(!fmpz_mpoly_q_is_fmpz(F("3/2"), ctx) && !fmpz_mpoly_q_is_fmpz(F("x"), ctx));
    CHECK(!fmpz_mpoly_q_is_fmpq(F("x/2"), ctx) && !fmpz_mpoly_q_is_fmpq(F("2/x"), ctx));
    fmpq_t content;
    fmpq_init(content), fmpz_mpoly_q_set(a, F("(-6*x-9)/(4*z+8)"), ctx);
    fmpz_mpoly_q_content(content, a, ctx), CHECK(fmpq_equal(content, Q(3, 4))), fmpq_clear(content);
    fmpz_mpoly_q_used_vars(used, a, ctx), CHECK(used[0] && !used[1] && used[2]);
    fmpz_mpoly_q_used_vars_num(used, a, ctx), CHECK(used[0] && !used[1] && !used[2]);
    fmpz_mpoly_q_used_vars_den(used, a, ctx), CHECK(!used[0] && !used[1] && used[2]);
    CHECK_TEXT(fmpz_mpoly_q_get_str_pretty(F("(x+1)/-2"), names, ctx), "(-x-1)/2");
    CHECK_ERROR(fmpz_mpoly_q_div_si(b, a, 0, ctx), CHERT_DIVISION_BY_ZERO, "division by zero");
    CHECK_ERROR(fmpz_mpoly_q_add_fmpq(b, a, Q(1, 0), ctx), CHERT_DIVISION_BY_ZERO, "division by zero");
}

int main(void)
{
    fmpz_mpoly_ctx_init(ctx, 3, ORD_LEX), run_with(own_tests);
    return 0;
}
