// fmpq.h, held against GMP.

#include <flint/fmpq.h>

#include "check.h"

#define CHECK_FMPQ(call, expected) CHECK_TEXT((call, fmpq_get_str(NULL, 10, a)), expected)

static fmpq_t a, b, c;
static mpq_t x, y, z;

static void agree(void (*ours)(fmpq *, const fmpq *, const fmpq *), void (*theirs)(mpq_ptr, mpq_srcptr, mpq_srcptr))
{
    fmpq_t expected;
    fmpq_init(expected);
    theirs(z, x, y);
    fmpq_set_mpq(expected, z);
    fmpq_set(a, b);
    ours(a, a, c);
    CHECK(fmpq_equal(a, expected));
    fmpq_clear(expected);
}

static void examples(void)
{
    fmpz six = 6, minus_four = -4;
    CHECK_FMPQ(fmpq_set_si(a, -4, 6), "-2/3");
    CHECK_FMPQ(fmpq_pow_si(a, a, -3), "-27/8");
    CHECK_FMPQ(fmpq_inv(a, a), "-8/27");
    CHECK_FMPQ(fmpq_mul_fmpz(a, a, &six), "-16/9");
    CHECK_FMPQ(fmpq_div_fmpz(a, a, &minus_four), "4/9");
    CHECK_FMPQ(fmpq_neg(a, a), "-4/9");
    CHECK_FMPQ((fmpq_set_ui(b, 10, 3), fmpq_gcd(a, a, b)), "2/9");
    CHECK_FMPQ(fmpq_set_fmpz_frac(a, &six, &minus_four), "-3/2");
    CHECK_PRINTS((fmpq_print(a), fmpq_abs(a, a), fmpq_fprint(stdout, a)), "-3/23/2");
    CHECK_FMPQ((fmpq_set_fmpz(b, &six), fmpq_swap(a, b)), "6");
    CHECK(fmpq_set_str(a, "4/-6", 10) == 0 && !fmpq_is_canonical(a));
    CHECK_FMPQ(fmpq_canonicalise(a), "-2/3");
    CHECK(fmpq_set_str(a, "1/2/3", 10) == -1 && fmpq_is_zero(a));
    CHECK((fmpq_one(a), fmpq_is_one(a)) && (fmpq_zero(b), fmpq_is_zero(b)));
    CHECK_ERROR(fmpq_div(a, a, b), CHERT_DIVISION_BY_ZERO, "fmpq_div");
    CHECK_ERROR(fmpq_set_si(a, 0, 0), CHERT_DIVISION_BY_ZERO, "fmpq_set_si");
    CHECK(fmpq_is_one(a));
}

int main(void)
{
    flint_rand_t state;
    flint_rand_init(state);
    fmpq_init(a), fmpq_init(b), fmpq_init(c), mpq_inits(x, y, z, NULL);
    for (ulong round = 0; round < 2000; round++) {
        ulong bits = 1 + round % 130;
        fmpq_randtest(b, state, bits), fmpq_get_mpq(x, b);
        fmpq_randtest_not_zero(c, state, bits), fmpq_get_mpq(y, c);
        agree(fmpq_add, mpq_add), agree(fmpq_sub, mpq_sub), agree(fmpq_mul, mpq_mul), agree(fmpq_div, mpq_div);
        CHECK(fmpq_cmp(b, c) == FLINT_SGN(mpq_cmp(x, y)) && fmpq_sgn(b) == mpq_sgn(x));
        fmpq_randbits(a, state, bits);
        CHECK(fmpq_is_canonical(a) && fmpz_bits(fmpq_numref(a)) <= bits && fmpz_bits(fmpq_denref(a)) <= bits);
    }
    examples();
    fmpq_clear(a), fmpq_clear(b), fmpq_clear(c), mpq_clears(x, y, z, NULL);
}
