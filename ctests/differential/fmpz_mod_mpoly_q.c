// fmpz_mod_mpoly_q.h: the suites of all fractions, and those that only these have.

#include "harness.h"

#include <flint/fmpz_mod_mpoly_q.h>

static fmpz_t modulus;

// A prime of one word, or the Mersenne prime of 127 or of 521 bits.
static const fmpz *draw_any_prime(void)
{
    if (draw(4)) fmpz_set_ui(modulus, draw_prime());
    else fmpz_one(modulus), fmpz_mul_2exp(modulus, modulus, draw(4) ? 127 : 521), fmpz_sub_ui(modulus, modulus, 1);
    return modulus;
}

#define BASE fmpz_mod_mpoly
#define OPEN(ctx, nvars, ord) do { ordering_t order = ord; fmpz_mod_mpoly_ctx_init(ctx, nvars, order, draw_any_prime()); } while (0)
#define COEFF_BITS
#define INVERSE_IS_REDUCED 1

#include "families/fractions.h"

FRACTION_SUITE(rationals, 200)
{
    TRY(1, SHOW(fmpz_mod_mpoly_q_set_fmpq(f, ratio, ctx)));
    TRY(1, SHOW(fmpz_mod_mpoly_q_add_fmpq(f, g, ratio, ctx)));
    TRY(1, SHOW(fmpz_mod_mpoly_q_sub_fmpq(f, g, ratio, ctx)));
    TRY(1, SHOW(fmpz_mod_mpoly_q_mul_fmpq(f, g, ratio, ctx)));
    TRY(*c, SHOW(fmpz_mod_mpoly_q_div_fmpq(f, g, ratio, ctx)));
    TRY(1, SHOW(fmpz_mod_mpoly_q_div_fmpz(f, g, c, ctx)));
    TRY(1, SHOW(fmpz_mod_mpoly_q_div_si(f, g, word, ctx)));
    TRY(1, (fmpz_mod(c, c, modulus), fmpz_mod_mpoly_q_add_fmpz_mod(f, g, c, ctx)));
    TRY(1, (fmpz_mod(c, c, modulus), fmpz_mod_mpoly_q_sub_fmpz_mod(f, g, c, ctx)));
    TRY(1, (fmpz_mod(c, c, modulus), fmpz_mod_mpoly_q_mul_fmpz_mod(f, g, c, ctx)));
}
