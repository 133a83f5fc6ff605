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

static void with_integers(void)
{
    fmpz five = 5, minus_three = -3;
    fmpq_set_si(a, 1, 6), fmpq_set_si(b, -3, 4);
    CHECK_FMPQ(fmpq_add_si(a, a, -2), "-11/6");
    CHECK_FMPQ(fmpq_add_ui(a, a, UWORD_MAX), "110680464442257309679/6");
    CHECK_FMPQ(fmpq_sub_ui(a, a, UWORD_MAX), "-11/6");
    CHECK_FMPQ(fmpq_sub_si(a, a, -3), "7/6");
    CHECK_FMPQ(fmpq_add_fmpz(a, a, fmpq_denref(a)), "43/6");
    CHECK_FMPQ(fmpq_sub_fmpz(a, a, &five), "13/6");
    CHECK(fmpq_cmp_si(a, -3) > 0 && fmpq_cmp_ui(a, 2) > 0 && fmpq_cmp_ui(a, 3) < 0 && fmpq_cmp_fmpz(a, &five) < 0);
    CHECK(!fmpq_equal_si(a, 13) && !fmpq_equal_ui(a, 13) && !fmpq_equal_fmpz(a, fmpq_numref(a)));
    CHECK_FMPQ(fmpq_mul_si(a, a, -4), "-26/3");
    CHECK_FMPQ(fmpq_addmul(a, a, b), "-13/6");
    CHECK_FMPQ(fmpq_submul(a, b, b), "-131/48");
    CHECK_FMPQ(fmpq_pow_fmpz(a, b, &minus_three), "-64/27");
    CHECK(fmpq_height_bits(a) == 7 && (fmpq_height(fmpq_numref(a), a), a->num == 64));
    CHECK_FMPQ(fmpq_mul_ui(a, b, 4), "-3");
    CHECK(fmpq_equal_si(a, -3) && fmpq_equal_fmpz(a, &minus_three) && !fmpq_equal_ui(a, -3) && !fmpq_is_pm1(a));
    CHECK((fmpq_set_si(a, -1, 2), !fmpq_is_pm1(a)) && (fmpq_set_si(a, -1, 1), fmpq_is_pm1(a)));
    fmpz_one_2exp(fmpq_numref(c), 70);
    CHECK(fmpq_pow_fmpz(a, a, fmpq_numref(c)) && fmpq_equal_ui(a, 1) && !fmpq_pow_fmpz(b, b, fmpq_numref(c)) && b->num == -3);
    CHECK_FMPQ(_fmpq_gcd(&a->num, &a->den, (fmpz[]) {8}, (fmpz[]) {6}, (fmpz[]) {-20}, (fmpz[]) {10}), "2/3");
    CHECK(fmpq_mod_fmpz(fmpq_numref(c), b, &five) && c->num == 3 && !fmpq_mod_fmpz(fmpq_numref(c), b, (fmpz[]) {6}));
    CHECK_FMPQ((fmpq_zero(a), fmpq_div_2exp(a, a, UWORD_MAX), fmpq_mul_2exp(a, a, UWORD_MAX)), "0");
}

// From beyond the least double to beyond the greatest.
static void scales(ulong bits)
{
    CHECK((fmpq_div_2exp(a, b, bits), mpq_div_2exp(z, x, bits), fmpq_set_mpq(c, z), fmpq_equal(a, c)));
    CHECK(fmpq_get_d(a) == mpq_get_d(z));
    CHECK((fmpq_mul_2exp(a, b, bits), mpq_mul_2exp(z, x, bits), fmpq_set_mpq(c, z), fmpq_equal(a, c)));
    CHECK(fmpq_get_d(a) == mpq_get_d(z));
}

// Every residue of small moduli, against a search.
static void small_reconstructions(void)
{
    for (fmpz m = 3; m < 70; m++)
        for (fmpz top = 1; 2 * top < m; top++)
            for (fmpz residue = 0, bottom = (m - 1) / (2 * top); residue < m; residue++) {
                fmpq expected = {0, 0};
                for (slong den = 1; den <= bottom; den++)
                    for (slong num = -top; num <= top; num++)
                        if ((residue * den - num) % m == 0 && n_gcd(labs(num), den) == 1) expected = (fmpq) {num, den};
                CHECK(fmpq_reconstruct_fmpz_2(a, &residue, &m, &top, &bottom) == (expected.den != 0));
                CHECK(!expected.den || fmpq_equal(a, &expected));
            }
}

// With the least modulus that is enough.
static void large_reconstruction(flint_rand_t state, ulong bits)
{
    fmpz_t m, residue, top;
    fmpz_init(m), fmpz_init(residue), fmpz_init(top);
    fmpq_randtest_not_zero(b, state, bits), fmpz_abs(top, fmpq_numref(b));
    fmpz_fmma(m, top, fmpq_denref(b), top, fmpq_denref(b)), fmpz_add_ui(m, m, 1);
    CHECK(fmpq_mod_fmpz(residue, b, m) && fmpq_reconstruct_fmpz_2(a, residue, m, top, fmpq_denref(b)) && fmpq_equal(a, b));
    fmpq_height(top, b), fmpz_fmma(m, top, top, top, top);
    do fmpz_add_ui(m, m, 1);
    while (!fmpq_mod_fmpz(residue, b, m));
    CHECK(fmpq_reconstruct_fmpz(a, residue, m) && fmpq_equal(a, b));
    fmpz_clear(m), fmpz_clear(residue), fmpz_clear(top);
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
        scales(round % 1200);
        large_reconstruction(state, round % 100 ? 3 * bits : 20000);
    }
    examples();
    with_integers();
    small_reconstructions();
    fmpq_clear(a), fmpq_clear(b), fmpq_clear(c), mpq_clears(x, y, z, NULL);
}
