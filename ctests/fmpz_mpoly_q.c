// fmpz_mpoly_q.h: the tests of all fractions, and those that only these have.

#include <flint/fmpz_mpoly_q.h>

#define BASE fmpz_mpoly
#define COEFF_BITS 70,

#include "families/fractions.h"

static void own_tests(void)
{
    int used[3];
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
