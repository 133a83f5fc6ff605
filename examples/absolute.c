// Factors the determinant of a circulant matrix of order 5 over the algebraic numbers.

#include <stdio.h>

#include <chert/algebraic.h>

int main(void)
{
    const char *names[] = {"a", "b", "c", "d", "e", "z"};
    const slong z = 5;
    fmpz_mpoly_ctx_t ctx;
    fmpz_mpoly_t determinant, g;
    fmpz_mpoly_factor_t rational;
    fmpz_poly_t minpoly;
    fmpz_mpoly_ctx_init(ctx, 6, ORD_LEX);
    fmpz_mpoly_init(determinant, ctx);
    fmpz_mpoly_init(g, ctx);
    fmpz_mpoly_factor_init(rational, ctx);
    fmpz_poly_init(minpoly);

    fmpz_mpoly_set_str_pretty(determinant, "z^5-1", names, ctx);
    fmpz_mpoly_set_str_pretty(g, "a+b*z+c*z^2+d*z^3+e*z^4", names, ctx);
    int found = fmpz_mpoly_resultant(determinant, determinant, g, z, ctx) && fmpz_mpoly_factor(rational, determinant, ctx);

    // Each factor over Q is the product of the conjugates of one absolute factor.
    for (slong i = 0; found && i < rational->num; i++) {
        found = fmpz_mpoly_factor_absolute(g, minpoly, rational->poly + i, z, ctx);
        if (!found) break;
        fmpz_mpoly_print_pretty(g, names, ctx);
        printf(", for each root of ");
        fmpz_poly_print_pretty(minpoly, "z");
        printf("\n");
    }
    if (!found) fprintf(stderr, "%s\n", chert_error_message());

    fmpz_poly_clear(minpoly);
    fmpz_mpoly_factor_clear(rational, ctx);
    fmpz_mpoly_clear(g, ctx);
    fmpz_mpoly_clear(determinant, ctx);
    fmpz_mpoly_ctx_clear(ctx);
    return !found;
}
