// When the system refuses memory, or the limit does, a call fails and the next one works.

#include <flint/fmpz_mpoly_factor.h>

#include "child.h"

static fmpz_mpoly_ctx_t ctx;
static fmpz_mpoly_t sparse, wide, result, copy;

static void parse(fmpz_mpoly_t a, const char *text) { CHECK(fmpz_mpoly_set_str_pretty(a, text, NULL, ctx) == 0); }

// The call was refused memory, its operand is whole, and there is room for one of moderate size.
static void check_recovery(void)
{
    check_that(chert_error_code() == CHERT_OUT_OF_MEMORY, chert_error_message(), __FILE__, __LINE__);
    chert_error_clear();
    CHECK(fmpz_mpoly_equal(wide, copy, ctx) && fmpz_mpoly_is_canonical(result, ctx));
    parse(result, "(x1+x2+x3+x4+2^64)^16");
    CHECK(result->length == 4845 && chert_error_code() == CHERT_OK);
}

static void exhaust(void)
{
    fmpz_t huge;
    fmpz_init(huge);
    // One large buffer.
    fmpz_mpoly_mul(result, sparse, sparse, ctx), check_recovery();
    // Millions of integers of a few limbs.
    fmpz_mpoly_pow_ui(result, wide, 3, ctx), check_recovery();
    // One large integer, and GMP's scratch for it.
    fmpz_set_ui(huge, 3), fmpz_pow_ui(huge, huge, 4000000000), CHECK(fmpz_equal_ui(huge, 3)), check_recovery();
    fmpz_clear(huge);
}

// No call is large, so only the system's refusal of a few bytes can tell.
static void exhaust_by_small_calls(void)
{
    enum { MOST = 1 << 20 };
    fmpz_mpoly_struct *many = malloc(MOST * sizeof *many);
    slong count = 0;
    parse(result, "(x1+x2+x3+x4+1)^4");
    for (; count < MOST && chert_error_code() == CHERT_OK; count++)
        fmpz_mpoly_init(many + count, ctx), fmpz_mpoly_set(many + count, result, ctx);
    while (count--) fmpz_mpoly_clear(many + count, ctx);
    free(many), check_recovery();
}

int main(void)
{
    flint_rand_t state;
    flint_rand_init(state), fmpz_mpoly_ctx_init(ctx, 4, ORD_LEX), chert_set_error_mode(CHERT_ERRORS_RETURN);
    fmpz_mpoly_init(sparse, ctx), fmpz_mpoly_init(wide, ctx), fmpz_mpoly_init(result, ctx), fmpz_mpoly_init(copy, ctx);
    fmpz_mpoly_randtest_bound(sparse, state, 30000, 10, 10000, ctx), fmpz_mpoly_randtest_bound(wide, state, 400, 10, 10000, ctx);
    parse(copy, "3^200"), fmpz_mpoly_mul(wide, wide, copy, ctx), fmpz_mpoly_set(copy, wide, ctx);

    for (int threads = 1; threads <= 2; threads++) {
        flint_set_num_threads(threads);
        chert_set_memory_limit(200 << 20), exhaust(), chert_set_memory_limit(0);
    }
    for (rlim_t megabytes = 400; megabytes >= 100; megabytes /= 2) {
        flint_set_num_threads(megabytes == 200 ? 2 : 1);
        limit_address_space(megabytes << 20), exhaust(), exhaust_by_small_calls();
    }
    CHECK_ERROR(fmpz_mpoly_set_str_pretty(result, "(x1+x2+1)^1000000", NULL, ctx), CHERT_TOO_LARGE, "");
    CHECK_ERROR(fmpz_mpoly_set_str_pretty(result, "3^99999999999999", NULL, ctx), CHERT_TOO_LARGE, "2^36 bits");
}
