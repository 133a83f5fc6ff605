// How much memory Chert holds, and what it still does under a limit on the address space.

#include <flint/fmpq_mpoly.h>
#include <flint/fmpz_vec.h>

#include "child.h"

static long peak_kilobytes(void)
{
    struct rusage usage;
    return getrusage(RUSAGE_SELF, &usage), usage.ru_maxrss;
}

// The integers pass through every size of the pool, and on into the allocator's heap.
static void integers_that_grow_leave_no_memory_behind(void)
{
    enum { COUNT = 100000, LIMBS = 44 };
    fmpz *integers = _fmpz_vec_init(COUNT);
    long before = peak_kilobytes();
    for (int i = 0; i < COUNT; i++) fmpz_one(integers + i);
    for (int limbs = 1; limbs < LIMBS; limbs++)
        for (int i = 0; i < COUNT; i++) fmpz_mul_2exp(integers + i, integers + i, 64);
    // Each has two limbs to spare and two headers, its own and the allocator's.
    long needed = COUNT * (8L * (LIMBS + 2) + 32) / 1024;
    CHECK(fmpz_bits(integers) == 64 * (LIMBS - 1) + 1 && peak_kilobytes() - before < needed * 5 / 4 + 5 * 1024);
}

// A copy of the sum would give its first coefficient a new block.
static void appending_to_a_sum_leaves_its_terms_in_place(void)
{
    fmpq_mpoly_ctx_t ctx;
    fmpq_mpoly_t sum, tail;
    fmpz_mpoly_t integral;
    limit_address_space(1000 << 20), chert_set_error_mode(CHERT_ERRORS_RETURN);
    fmpq_mpoly_ctx_init(ctx, 2, ORD_LEX), fmpq_mpoly_init(sum, ctx), fmpq_mpoly_init(tail, ctx);
    CHECK(fmpq_mpoly_set_str_pretty(sum, "x1^2000*(2^80*x1+x2+1)^5", NULL, ctx) == 0);
    fmpz_mpoly_init(integral, ctx->zctx), fmpz_mpoly_set(integral, sum->zpoly, ctx->zctx);
    fmpz first[] = {sum->zpoly->coeffs[0], integral->coeffs[0]};
    for (ulong i = 1000; i > 0; i--) {
        fmpq_mpoly_zero(tail, ctx);
        fmpq_mpoly_push_term_ui_ui(tail, 2, (ulong[]) {i, 1}, ctx), fmpq_mpoly_push_term_ui_ui(tail, 7, (ulong[]) {i, 0}, ctx);
        fmpq_mpoly_add(sum, sum, tail, ctx), fmpz_mpoly_add(integral, integral, tail->zpoly, ctx->zctx);
        CHECK(sum->zpoly->coeffs[0] == first[0] && integral->coeffs[0] == first[1]);
    }
    CHECK(integral->length == 2021 && fmpz_mpoly_equal(integral, sum->zpoly, ctx->zctx));
}

static void a_power_of_two_needs_only_its_own_room(void)
{
    fmpz f = 8;
    limit_address_space(48 << 20), fmpz_pow_ui(&f, &f, 1 << 26);
    CHECK(fmpz_bits(&f) == (3 << 26) + 1);
}

// GMP would abort in each of these.
static void gmp_is_not_asked_for_what_is_not_there(void)
{
    fmpz f = 3, g = 5, three = 3;
    mpq_t q;
    fmpz_mul_2exp(&f, &f, 1 << 28), fmpz_add_ui(&f, &f, 1), mpq_init(q);
    chert_set_error_mode(CHERT_ERRORS_RETURN), limit_address_space(16 << 20);
    CHECK_ERROR(fmpz_get_mpz(mpq_numref(q), &f), CHERT_OUT_OF_MEMORY, "fmpz_get_mpz");
    CHECK_ERROR(fmpq_get_mpq(q, &(fmpq) {f, 1}), CHERT_OUT_OF_MEMORY, "fmpq_get_mpq");
    CHECK_ERROR(fmpz_is_prime(&f), CHERT_OUT_OF_MEMORY, "fmpz_is_prime");
    CHECK_ERROR(fmpz_nextprime(&g, &f, 0), CHERT_OUT_OF_MEMORY, "fmpz_nextprime");
    CHECK_ERROR(fmpz_invmod(&g, &g, &f), CHERT_OUT_OF_MEMORY, "fmpz_invmod");
    CHECK_ERROR(fmpz_powm(&g, &three, &f, &f), CHERT_OUT_OF_MEMORY, "fmpz_powm");
    fmpz_powm(&g, &g, &three, &f), CHECK(g == 125);
}

int main(void)
{
    CHECK_IN_CHILD(integers_that_grow_leave_no_memory_behind);
    CHECK_IN_CHILD(appending_to_a_sum_leaves_its_terms_in_place);
    CHECK_IN_CHILD(a_power_of_two_needs_only_its_own_room);
    CHECK_IN_CHILD(gmp_is_not_asked_for_what_is_not_there);
}
