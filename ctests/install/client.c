// A FLINT program, for C and for C++. With WITH_CHERT it also uses what FLINT lacks.

#include <stdio.h>
#include <string.h>

#include <flint/fmpz_mpoly.h>
#ifdef WITH_CHERT
#include <chert/order.h>
#endif

int main(void)
{
    fmpz_mpoly_ctx_t ctx;
    fmpz_mpoly_t a, b;
    fmpz_mpoly_ctx_init(ctx, 2, ORD_LEX), fmpz_mpoly_init(a, ctx), fmpz_mpoly_init(b, ctx);
    flint_set_num_threads(2);
    fmpz_mpoly_set_str_pretty(a, "(x1+2^70)*(x1+x2)^2", NULL, ctx), fmpz_mpoly_set_str_pretty(b, "x1^2-x2^2", NULL, ctx);
    if (!fmpz_mpoly_gcd(a, a, b, ctx)) return 1;
    char *text = fmpz_mpoly_get_str_pretty(a, NULL, ctx);
    flint_printf("%s, %wd terms\n", text, a->length);
    int is_right = strcmp(text, "x1+x2") == 0;
#ifdef WITH_CHERT
    // An error unwinds inside the library, which must work however that is linked.
    chert_set_error_mode(CHERT_ERRORS_RETURN), fmpz_mpoly_zero(b, ctx), fmpz_mpoly_div(a, a, b, ctx);
    is_right &= chert_error_code() == CHERT_DIVISION_BY_ZERO;
#endif
    flint_free(text), fmpz_mpoly_clear(a, ctx), fmpz_mpoly_clear(b, ctx), fmpz_mpoly_ctx_clear(ctx);
    return !is_right;
}
