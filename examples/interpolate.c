// Expands the determinant of a symmetric Toeplitz matrix from its values modulo primes.

#include <stdio.h>

#include <chert/interpolate.h>

enum { N = 5 };

// Gaussian elimination. A zero pivot is rare, so the point is refused instead of exchanging rows.
static int determinant(ulong *value, const ulong *point, nmod_t mod, void *calls)
{
    ulong m[N][N];
    ++*(long *) calls;
    for (int i = 0; i < N; i++)
        for (int j = 0; j < N; j++) m[i][j] = point[i > j ? i - j : j - i];
    *value = 1;
    for (int k = 0; k < N; k++) {
        if (m[k][k] == 0) return CHERT_POINT_REFUSED;
        *value = nmod_mul(*value, m[k][k], mod);
        ulong inverse = nmod_inv(m[k][k], mod);
        for (int i = k + 1; i < N; i++) {
            ulong factor = nmod_mul(m[i][k], inverse, mod);
            for (int j = k; j < N; j++) m[i][j] = nmod_sub(m[i][j], nmod_mul(factor, m[k][j], mod), mod);
        }
    }
    return CHERT_POINT_OK;
}

int main(void)
{
    const char *names[N] = {"a", "b", "c", "d", "e"};
    const ulong degrees[N] = {N, N, N, N, N};
    long calls = 0;
    fmpz_mpoly_ctx_t ctx;
    fmpz_mpoly_t f;
    fmpz_mpoly_ctx_init(ctx, N, ORD_LEX);
    fmpz_mpoly_init(f, ctx);
    int found = chert_fmpz_mpoly_interpolate(f, CHERT_BEN_OR_TIWARI, degrees, 64, determinant, &calls, ctx);
    if (found) {
        fmpz_mpoly_print_pretty(f, names, ctx);
        printf("\n%ld terms from %ld values\n", (long) fmpz_mpoly_length(f, ctx), calls);
    } else {
        fprintf(stderr, "%s\n", chert_error_message());
    }
    fmpz_mpoly_clear(f, ctx);
    fmpz_mpoly_ctx_clear(ctx);
    return !found;
}
