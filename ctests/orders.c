// order.h: random block orders in every family, and bad descriptions. An argument multiplies the rounds.

#include "check.h"

#include <chert/order.h>
#include <flint/fmpq_mpoly_factor.h>
#include <flint/fmpz_mod_mpoly_factor.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/fq_nmod_mpoly_factor.h>
#include <flint/nmod_mpoly_factor.h>

#define JOIN(a, b) JOIN_WORDS(a, b)
#define JOIN_WORDS(a, b) a##_##b

enum { MAX_VARS = 6 };
static const slong identity[MAX_VARS] = {0, 1, 2, 3, 4, 5};

// The order under test.
static chert_order_block blocks[MAX_VARS];
static ulong all_weights[MAX_VARS];
static int nblocks, nvars;

static long draw(long bound)
{
    static ulong state = 1;
    state = state * 6364136223846793005u + 1442695040888963407u;
    return (state >> 24) % bound;
}

static void draw_order(void)
{
    static const long heaviest[] = {1, 3, 3, 100, CHERT_MAX_WEIGHT};
    nvars = 2 + draw(MAX_VARS - 1), nblocks = 0;
    for (int first = 0; first < nvars; first += blocks[nblocks++].nvars) {
        chert_order_block *block = blocks + nblocks;
        long most = heaviest[draw(5)];
        block->ord = (ordering_t) draw(3);
        block->nvars = 1 + draw(nvars - first);
        block->weights = most == 1 ? NULL : all_weights + first;
        for (int i = 0; i < block->nvars; i++) all_weights[first + i] = 1 + draw(most);
    }
}

// The order by its definition.
static int compare_monomials(const ulong *a, const ulong *b)
{
    for (const chert_order_block *block = blocks; block < blocks + nblocks; block++) {
        slong degree = 0, n = block->nvars;
        for (slong i = 0; i < n; i++) degree += (a[i] - b[i]) * (block->weights ? block->weights[i] : 1);
        if (block->ord != ORD_LEX && degree != 0) return degree > 0 ? 1 : -1;
        for (slong i = 0; i < n; i++) {
            if (block->ord != ORD_DEGREVLEX && a[i] != b[i]) return a[i] > b[i] ? 1 : -1;
            if (block->ord == ORD_DEGREVLEX && a[n - 1 - i] != b[n - 1 - i]) return a[n - 1 - i] < b[n - 1 - i] ? 1 : -1;
        }
        a += n, b += n;
    }
    return 0;
}

static const char *random_text(int terms, int degree)
{
    static char text[8000];
    char *end = text;
    while (terms-- > 0) {
        end += sprintf(end, "%c%ld", end > text && terms % 2 ? '+' : '-', 1 + draw(50));
        for (int var = 1; var <= nvars; var++) end += sprintf(end, "*x%d^%ld", var, draw(degree + 1));
    }
    return text;
}

// A method that may decline. The product is in p[3], and its factors in p[0] and p[1].
#define PRODUCT_BY(method) \
    if (F(method)(p[4].own, p[0].own, p[1].own, ctx)) CHECK(F(equal)(p[4].own, p[3].own, ctx))
#define QUOTIENT_BY(method) \
    if (F(method)(p[4].own, p[3].own, p[1].own, ctx) >= 0) CHECK(F(equal)(p[4].own, p[0].own, ctx))

#define FAMILY fmpz_mpoly
#define RING
#define OWN_METHODS PRODUCT_BY(mul_array); PRODUCT_BY(mul_dense); QUOTIENT_BY(divides_array)
#define HAS_IDEALS
#include "families/orders.h"

#define FAMILY fmpq_mpoly
#define RING
#define OWN_METHODS
#define NO_FACTOR_METHODS
#include "families/orders.h"

static ulong modulus;
#define FAMILY nmod_mpoly
#define RING , modulus
#define OWN_METHODS PRODUCT_BY(mul_array); PRODUCT_BY(mul_dense); QUOTIENT_BY(divides_dense)
#include "families/orders.h"

static fmpz_t long_modulus;
#define FAMILY fmpz_mod_mpoly
#define RING , long_modulus
#define OWN_METHODS PRODUCT_BY(mul_dense)
#define HAS_IDEALS
#include "families/orders.h"

static fq_nmod_ctx_t field;
#define FAMILY fq_nmod_mpoly
#define RING , field
#define OWN_METHODS
#include "families/orders.h"

static void descriptions(void)
{
    const ulong ones[] = {1, 1, 1}, uneven[] = {1, 2, 3}, zero[] = {1, 0, 1}, heavy[] = {1, 1, UWORD(1) << 32};
    fmpz_mpoly_ctx_t ctx;
#define OPEN(...) \
    fmpz_mpoly_ctx_init_blocks(ctx, (chert_order_block[]) {__VA_ARGS__}, \
                               sizeof((chert_order_block[]) {__VA_ARGS__}) / sizeof(chert_order_block))

    OPEN({ORD_LEX, 0, NULL}, {ORD_DEGREVLEX, 3, ones});
    CHECK(fmpz_mpoly_ctx_ord(ctx) == ORD_DEGREVLEX && ctx->minfo->nfields == 4 && mpoly_ordering_isdeg(ctx->minfo));
    fmpz_mpoly_ctx_clear(ctx);
    OPEN({ORD_DEGLEX, 3, uneven}, {ORD_DEGREVLEX, 4, NULL});
    CHECK(fmpz_mpoly_ctx_ord(ctx) == ORD_LEX && ctx->minfo->nvars == 7 && ctx->minfo->nfields == 9);
    CHECK(!mpoly_ordering_isdeg(ctx->minfo) && mpoly_fix_bits(8, ctx->minfo) == 12);
    fmpz_mpoly_ctx_clear(ctx);
    fmpz_mpoly_ctx_init_blocks(ctx, NULL, 0);
    CHECK(fmpz_mpoly_ctx_nvars(ctx) == 0);
    fmpz_mpoly_ctx_clear(ctx);

    CHECK_ERROR(OPEN({ORD_DEGLEX, 3, zero}), CHERT_INVALID_ARGUMENT, "weight is zero");
    CHECK_ERROR(OPEN({ORD_DEGLEX, 3, heavy}), CHERT_INVALID_ARGUMENT, "2^32");
    CHECK_ERROR(OPEN({ORD_LEX, -1, NULL}), CHERT_INVALID_ARGUMENT, "negative");
    CHECK_ERROR(OPEN({(ordering_t) 3, 1, NULL}), CHERT_INVALID_ARGUMENT, "no order");
    CHECK_ERROR(fmpz_mpoly_ctx_init_blocks(ctx, NULL, 1), CHERT_INVALID_ARGUMENT, "null");
    CHECK_ERROR(fmpz_mpoly_ctx_init_blocks(ctx, blocks, -1), CHERT_INVALID_ARGUMENT, "negative");
    fmpz_mpoly_ctx_clear(ctx);
}

int main(int argc, char **argv)
{
    int rounds = argc > 1 ? 10 * atoi(argv[1]) : 10;
    descriptions();
    fmpz_mpoly_orders(3 * rounds);
    fmpq_mpoly_orders(rounds);
    modulus = 3, nmod_mpoly_orders(rounds);
    modulus = (UWORD(1) << 61) - 1, nmod_mpoly_orders(rounds);
    fmpz_set_str(long_modulus, "170141183460469231731687303715884105727", 10);
    fmpz_mod_mpoly_orders(rounds / 2);
    fmpz_clear(long_modulus);
    fq_nmod_ctx_init_ui(field, 7, 2, "a");
    fq_nmod_mpoly_orders(rounds / 2);
    fq_nmod_ctx_clear(field);
    return 0;
}
