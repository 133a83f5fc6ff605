// fmpz_mpoly_q.h: the suites of all fractions, and those that only these have.

#include "harness.h"

#include <flint/fmpz_mpoly_q.h>

#define BASE fmpz_mpoly
#define OPEN(ctx, nvars, ord) fmpz_mpoly_ctx_init(ctx, nvars, ord)
#define COEFF_BITS 70,

#include "families/fractions.h"

FRACTION_SUITE(rationals, 150)
{
    TRY(1, fmpz_mpoly_q_set_fmpq(f, ratio, ctx));
    TRY(1, fmpz_mpoly_q_add_fmpq(f, g, ratio, ctx));
    TRY(1, fmpz_mpoly_q_sub_fmpq(f, g, ratio, ctx));
    TRY(1, fmpz_mpoly_q_mul_fmpq(f, g, ratio, ctx));
    TRY(*c, fmpz_mpoly_q_div_fmpq(f, g, ratio, ctx));
    TRY(*c, fmpz_mpoly_q_div_fmpz(f, g, c, ctx));
    TRY(word, fmpz_mpoly_q_div_si(f, g, word, ctx));
    TRY(1, _fmpz_mpoly_q_add(&f->num, &f->den, &g->num, &g->den, &h->num, &h->den, ctx));
    TRY(1, _fmpz_mpoly_q_sub(&f->num, &f->den, &g->num, &g->den, &h->num, &h->den, ctx));
    TRY(1, _fmpz_mpoly_q_mul(&f->num, &f->den, &g->num, &g->den, &h->num, &h->den, ctx));
    TRY(h->num.length, _fmpz_mpoly_q_div(&f->num, &f->den, &g->num, &g->den, &h->num, &h->den, ctx));
    SHOW(fmpz_mpoly_q_is_fmpz(g, ctx)), SHOW(fmpz_mpoly_q_is_fmpq(g, ctx));
    fmpz_mpoly_q_content(ratio, g, ctx), SHOW_TEXT(fmpq_get_str(NULL, 10, ratio));
    int used[3][MAX_VARS];
    fmpz_mpoly_q_used_vars(used[0], g, ctx);
    fmpz_mpoly_q_used_vars_num(used[1], g, ctx), fmpz_mpoly_q_used_vars_den(used[2], g, ctx);
    for (slong i = 0; i < 3 * nvars; i++) SHOW_TRUTH(used[i % 3][i / 3]);
}
