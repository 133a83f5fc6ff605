// Factors a polynomial over the function field Q(t)(z), where z^2 = t^3.

#include <stdio.h>

#include <chert/algebraic.h>

int main(void)
{
    const char *names[] = {"x", "y", "z", "t"};
    const slong gens[] = {2}, params[] = {3};
    fmpz_mpoly_ctx_t ctx;
    fmpz_mpoly_t minpoly, a, num, den;
    fmpz_mpoly_field_t K;
    fmpz_mpoly_factor_t f;
    fmpz_mpoly_ctx_init(ctx, 4, ORD_LEX);
    fmpz_mpoly_init(minpoly, ctx);
    fmpz_mpoly_init(a, ctx);
    fmpz_mpoly_init(num, ctx);
    fmpz_mpoly_init(den, ctx);
    fmpz_mpoly_factor_init(f, ctx);
    fmpz_mpoly_set_str_pretty(minpoly, "z^2 - t^3", names, ctx);
    fmpz_mpoly_set_str_pretty(a, "z*(x^2 - t*y^2)", names, ctx);

    int done = fmpz_mpoly_field_init(K, params, 1, gens, minpoly, 1, ctx)
        && fmpz_mpoly_factor_algebraic(f, a, K, ctx)
        && fmpz_mpoly_factor_unit_algebraic(num, den, f, a, K, ctx);
    if (done) {
        printf("(");
        fmpz_mpoly_print_pretty(num, names, ctx);
        printf(") / (");
        fmpz_mpoly_print_pretty(den, names, ctx);
        for (slong i = 0; i < f->num; i++) {
            printf(") * (");
            fmpz_mpoly_print_pretty(f->poly + i, names, ctx);
        }
        printf(")\n");
    } else {
        fprintf(stderr, "%s\n", chert_error_message());
    }

    fmpz_mpoly_field_clear(K, ctx);
    fmpz_mpoly_factor_clear(f, ctx);
    fmpz_mpoly_clear(minpoly, ctx);
    fmpz_mpoly_clear(a, ctx);
    fmpz_mpoly_clear(num, ctx);
    fmpz_mpoly_clear(den, ctx);
    fmpz_mpoly_ctx_clear(ctx);
    return !done;
}
