// What a long-running program does: it shares polynomials among its threads, and makes a million calls.

#include <pthread.h>

#include <flint/fmpz_mpoly_factor.h>

#include "child.h"

static fmpz_mpoly_ctx_t ctx;
static fmpz_mpoly_t common, first, second, large;

static void parse(fmpz_mpoly_t a, const char *text) { CHECK(fmpz_mpoly_set_str_pretty(a, text, NULL, ctx) == 0); }

// Checks a GCD and a factorization, and a product that is large enough for the pool.
static void *solve(void *threads)
{
    fmpz_mpoly_t a;
    fmpz_mpoly_factor_t factors;
    fmpz_mpoly_init(a, ctx), fmpz_mpoly_factor_init(factors, ctx), flint_set_num_threads(*(int *) threads);
    for (int round = 0; round < 5; round++) {
        CHECK(fmpz_mpoly_gcd(a, first, second, ctx) && fmpz_mpoly_equal(a, common, ctx));
        CHECK(fmpz_mpoly_factor(factors, first, ctx) && factors->num == 2);
        fmpz_mpoly_mul(a, large, first, ctx);
        CHECK(fmpz_mpoly_divides(a, a, first, ctx) && fmpz_mpoly_equal(a, large, ctx));
    }
    fmpz_mpoly_clear(a, ctx), fmpz_mpoly_factor_clear(factors, ctx);
    return NULL;
}

static void eight_callers_share_their_inputs(void)
{
    pthread_t callers[8];
    static int threads[] = {1, 3};
    for (int i = 0; i < 8; i++) CHECK(pthread_create(callers + i, NULL, solve, threads + i % 2) == 0);
    for (int i = 0; i < 8; i++) CHECK(pthread_join(callers[i], NULL) == 0);
}

static void mixed_calls(flint_rand_t state, long count)
{
    fmpz_mpoly_t a, b, c;
    fmpz_mpoly_factor_t factors;
    fmpz_mpoly_init(a, ctx), fmpz_mpoly_init(b, ctx), fmpz_mpoly_init(c, ctx), fmpz_mpoly_factor_init(factors, ctx);
    while (count--) {
        switch (n_randint(state, count % 20 ? 6 : 9)) {
        case 0: fmpz_mpoly_randtest_bound(a, state, 4, 100, 3, ctx); break;
        case 1: fmpz_mpoly_randtest_bound(b, state, 3, 70, 3, ctx); break;
        case 2: fmpz_mpoly_mul(c, a, b, ctx); break;
        case 3: fmpz_mpoly_sub(c, b, a, ctx); break;
        case 4: fmpz_mpoly_divides(c, c, b, ctx); break;
        case 5: flint_free(fmpz_mpoly_get_str_pretty(c, NULL, ctx)); break;
        case 6: fmpz_mpoly_gcd(c, c, a, ctx); break;
        case 7: fmpz_mpoly_factor(factors, c, ctx); break;
        default: fmpz_mpoly_set_str_pretty(c, "(x1+2^70)^3*(", NULL, ctx), chert_error_clear();
        }
    }
    fmpz_mpoly_clear(a, ctx), fmpz_mpoly_clear(b, ctx), fmpz_mpoly_clear(c, ctx), fmpz_mpoly_factor_clear(factors, ctx);
}

// Some of the calls fail. The slack is less than a byte for each call, and less than a slab of integers.
static void a_million_calls_leave_memory_flat(void)
{
    flint_rand_t state;
    flint_rand_init(state), flint_set_num_threads(1), chert_set_error_mode(CHERT_ERRORS_RETURN);
    mixed_calls(state, 100000);
    size_t before = bytes_in_use();
    mixed_calls(state, 1000000);
    CHECK(bytes_in_use() < before + 200000);
}

int main(void)
{
    fmpz_mpoly_ctx_init(ctx, 3, ORD_LEX);
    fmpz_mpoly_init(common, ctx), fmpz_mpoly_init(first, ctx), fmpz_mpoly_init(second, ctx), fmpz_mpoly_init(large, ctx);
    parse(common, "(x1+2*x2+x3+1)^4+2^80*x2"), parse(first, "(x1-x2+3*x3)^5+x3+7"), parse(second, "(x1*x3-x2+5)^3+x1");
    fmpz_mpoly_mul(first, first, common, ctx), fmpz_mpoly_mul(second, second, common, ctx);
    parse(large, "(1+x1+x2^3+x3^7+x1^9*x2)^16");
    eight_callers_share_their_inputs(), a_million_calls_leave_memory_flat();
}
