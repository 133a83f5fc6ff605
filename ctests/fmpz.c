// fmpz.h and fmpz_vec.h, held against GMP at the edges of the representation.

#include <flint/fmpz_vec.h>

#include "check.h"

static fmpz_t f, g, h, r;
static mpz_t x, y, z, w;

static int same(const fmpz_t ours, const mpz_t theirs)
{
    if (COEFF_IS_MPZ(*ours)) return mpz_sizeinbase(theirs, 2) > 62 && mpz_cmp(COEFF_TO_PTR(*ours), theirs) == 0;
    return mpz_cmp_si(theirs, *ours) == 0;
}

// `f` starts as a copy of `g`, and is also tried in its place.
#define AGREE(ours, theirs, ...)                               \
    do {                                                       \
        fmpz_set(f, g), mpz_set(z, x), theirs;                 \
        CHECK((ours(f, g, ##__VA_ARGS__), same(f, z)));        \
        fmpz_set(f, g);                                        \
        CHECK((ours(f, f, ##__VA_ARGS__), same(f, z)));        \
    } while (0)

static void arithmetic(ulong u, slong s)
{
    AGREE(fmpz_neg, mpz_neg(z, x));
    AGREE(fmpz_abs, mpz_abs(z, x));
    AGREE(fmpz_add, mpz_add(z, x, y), h);
    AGREE(fmpz_add, mpz_add(z, x, x), f);
    AGREE(fmpz_sub, mpz_sub(z, x, y), h);
    AGREE(fmpz_mul, mpz_mul(z, x, y), h);
    AGREE(fmpz_addmul, mpz_addmul(z, x, y), h);
    AGREE(fmpz_submul, mpz_submul(z, x, x), f);
    AGREE(fmpz_mul, mpz_mul(z, x, x), f);
    AGREE(fmpz_gcd, mpz_gcd(z, x, y), h);
    AGREE(fmpz_lcm, mpz_lcm(z, x, y), h);
    AGREE(fmpz_add_ui, mpz_add_ui(z, x, u), u);
    AGREE(fmpz_sub_ui, mpz_sub_ui(z, x, u), u);
    AGREE(fmpz_mul_ui, mpz_mul_ui(z, x, u), u);
    AGREE(fmpz_addmul_ui, mpz_addmul_ui(z, x, u), u);
    AGREE(fmpz_submul_ui, mpz_submul_ui(z, x, u), u);
    AGREE(fmpz_mul_2exp, mpz_mul_2exp(z, x, u % 200), u % 200);
    AGREE(fmpz_fdiv_q_2exp, mpz_fdiv_q_2exp(z, x, u % 200), u % 200);
    AGREE(fmpz_pow_ui, mpz_pow_ui(z, x, u % 5), u % 5);
    mpz_set_si(w, s);
    AGREE(fmpz_add_si, mpz_add(z, x, w), s);
    AGREE(fmpz_sub_si, mpz_sub(z, x, w), s);
    AGREE(fmpz_mul_si, mpz_mul(z, x, w), s);
    CHECK(s == 0 || (fmpz_divexact_si(f, f, s), same(f, x)));
    CHECK(u == 0 || (fmpz_mul_ui(f, g, u), fmpz_divexact_ui(f, f, u), same(f, x)));
    CHECK(u == 0 || fmpz_fdiv_ui(g, u) == mpz_fdiv_ui(x, u));
}

static void division(void)
{
    CHECK(fmpz_divisible(g, h) == !!mpz_divisible_p(x, y));
    if (fmpz_is_zero(h)) return;
    AGREE(fmpz_fdiv_q, mpz_fdiv_q(z, x, y), h);
    AGREE(fmpz_fdiv_r, mpz_fdiv_r(z, x, y), h);
    AGREE(fmpz_cdiv_q, mpz_cdiv_q(z, x, y), h);
    AGREE(fmpz_tdiv_q, mpz_tdiv_q(z, x, y), h);
    AGREE(fmpz_mod, mpz_mod(z, x, y), h);
    CHECK((fmpz_fdiv_qr(f, r, g, h), mpz_fdiv_qr(z, w, x, y), same(f, z) && same(r, w)));
    CHECK((fmpz_tdiv_qr(f, r, g, h), mpz_tdiv_qr(z, w, x, y), same(f, z) && same(r, w)));
    CHECK((fmpz_mul(f, g, h), fmpz_divexact(f, f, h), same(f, x)));
    CHECK(mpz_invert(z, x, y) ? fmpz_invmod(f, g, h) && same(f, z) : !fmpz_invmod(f, g, h));
    fmpz_abs(r, g), mpz_abs(w, x);
    AGREE(fmpz_powm, mpz_powm(z, x, w, y), r, h);
}

static void questions(ulong u, slong s)
{
    CHECK(fmpz_cmp(g, h) == FLINT_SGN(mpz_cmp(x, y)) && fmpz_cmpabs(g, h) == FLINT_SGN(mpz_cmpabs(x, y)));
    CHECK(fmpz_cmp_ui(g, u) == FLINT_SGN(mpz_cmp_ui(x, u)) && fmpz_cmp_si(g, s) == FLINT_SGN(mpz_cmp_si(x, s)));
    CHECK(fmpz_equal(g, h) == !mpz_cmp(x, y) && fmpz_equal_ui(g, u) == !mpz_cmp_ui(x, u));
    CHECK(fmpz_equal_si(g, s) == !mpz_cmp_si(x, s) && fmpz_sgn(g) == mpz_sgn(x));
    CHECK(fmpz_is_one(g) == !mpz_cmp_ui(x, 1) && fmpz_is_pm1(g) == !mpz_cmpabs_ui(x, 1));
    CHECK(fmpz_is_odd(g) == mpz_odd_p(x) && fmpz_is_even(g) == mpz_even_p(x));
    CHECK(fmpz_size(g) == (slong) mpz_size(x) && fmpz_abs_fits_ui(g) == (mpz_size(x) <= 1));
    CHECK(fmpz_sizeinbase(g, 2) == mpz_sizeinbase(x, 2) && fmpz_get_d(g) == mpz_get_d(x));
    CHECK(mpz_fits_slong_p(x) ? fmpz_fits_si(g) && fmpz_get_si(g) == mpz_get_si(x) : !fmpz_fits_si(g));
    CHECK(fmpz_bits(g) == (*g ? mpz_sizeinbase(x, 2) : 0));
    CHECK(fmpz_get_ui(g) == mpz_get_ui(x) && fmpz_is_square(g) == !!mpz_perfect_square_p(x));
    CHECK((fmpz_set_mpz(f, x), same(f, x)) && (fmpz_swap(f, r), same(r, x)));
    CHECK((fmpz_set_ui(f, u), mpz_set_ui(z, u), same(f, z)) && (fmpz_set_si(f, s), mpz_set_si(z, s), same(f, z)));
}

static void conversions(void)
{
    ulong words[3] = {5, 1, 0}, high, low;
    char buffer[8];
    fmpz_set_ui_array(f, words, 3);
    CHECK_PRINTS(CHECK(fmpz_print(f) == 20), "18446744073709551621");
    fmpz_set_uiui(f, 2, 3);
    fmpz_get_uiui(&high, &low, f);
    words[2] = 9;
    fmpz_get_ui_array(words, 3, f);
    CHECK(high == 2 && low == 3 && words[0] == 3 && words[1] == 2 && words[2] == 0);
    CHECK(fmpz_set_str(f, "-ff", 16) == 0 && fmpz_set_str(f, "1-", 10) == -1 && fmpz_set_str(f, "", 10) == -1);
    CHECK(fmpz_get_str(buffer, 8, f) == buffer && strcmp(buffer, "-377") == 0);
    CHECK_PRINTS(fmpz_fprint(stdout, f), "-255");
    CHECK_ERROR(fmpz_get_str(NULL, 63, f), CHERT_INVALID_ARGUMENT, "base");
}

static void number_theory(void)
{
    fmpz *v = _fmpz_vec_init(3);
    fmpz_init_set_si(v, -240), fmpz_init_set_ui(v + 1, 46);
    _fmpz_vec_content(f, v, 3);
    CHECK_FMPZ(f, "2");
    fmpz_xgcd(f, g, h, v, v + 1);
    CHECK(*f == 2 && *g * -240 + *h * 46 == 2);
    CHECK_FMPZ((fmpz_smod(f, v, v + 1), f), "-10");
    CHECK_FMPZ((fmpz_fac_ui(f, 21), f), "51090942171709440000");
    fmpz_init_set(v + 2, f);
    CHECK_FMPZ((fmpz_sqrt(f, v + 2), f), "7147792818");
    CHECK_FMPZ((fmpz_bin_uiui(f, 70, 35), f), "112186277816662845432");
    CHECK_FMPZ((fmpz_set_ui(f, UWORD_MAX_PRIME), fmpz_nextprime(f, f, 1), f), "18446744073709551629");
    CHECK(fmpz_is_prime(f) && fmpz_is_probabprime(f) && !fmpz_is_prime(v + 2));
    CHECK((fmpz_set_si(g, -1), fmpz_pow_fmpz(g, g, f)) && *g == -1);
    CHECK((fmpz_one(f), *f == 1) && (fmpz_zero(v + 2), v[2] == 0));
    CHECK_ERROR(fmpz_sqrt(f, v), CHERT_INVALID_ARGUMENT, "negative");
    CHECK_ERROR(fmpz_fdiv_ui(f, 0), CHERT_DIVISION_BY_ZERO, "fmpz_fdiv_ui");
    CHECK_ERROR(fmpz_powm(f, v + 1, g, v), CHERT_NOT_INVERTIBLE, "no inverse");
    CHECK_ERROR(fmpz_fac_ui(f, UWORD_MAX), CHERT_TOO_LARGE, "fmpz_fac_ui");
    CHECK_ERROR(fmpz_bin_uiui(f, UWORD_MAX, WORD_MAX), CHERT_TOO_LARGE, "fmpz_bin_uiui");
    _fmpz_vec_clear(v, 3);
}

static void random_integers(flint_rand_t state, ulong bits)
{
    CHECK((fmpz_randbits(f, state, bits), fmpz_bits(f) == bits));
    CHECK((fmpz_randtest_unsigned(f, state, bits), fmpz_bits(f) <= bits && fmpz_sgn(f) >= 0));
    CHECK((fmpz_randtest_not_zero(f, state, bits + 1), fmpz_bits(f) <= bits + 1 && !fmpz_is_zero(f)));
    CHECK((fmpz_randm(r, state, f), fmpz_sgn(r) >= 0 && fmpz_cmpabs(r, f) < 0));
}

int main(void)
{
    const ulong sizes[] = {31, 62, 66, 200};
    int edges = 0;
    flint_rand_t state;
    flint_rand_init(state);
    fmpz_init(f), fmpz_init(g), fmpz_init(h), fmpz_init(r), mpz_inits(x, y, z, w, NULL);
    for (int round = 0; round < 10000; round++) {
        fmpz_randtest(g, state, sizes[round % 4]), fmpz_get_mpz(x, g);
        fmpz_randtest(h, state, sizes[round / 4 % 4]), fmpz_get_mpz(y, h);
        edges |= (*g == 0) | (*g == -1) << 1 | (*g == COEFF_MIN) << 2 | fmpz_equal_si(g, COEFF_MAX + 1) << 3;
        ulong u = n_randtest(state);
        arithmetic(u, (slong) u);
        division();
        questions(u, (slong) u);
        random_integers(state, round % 150);
    }
    CHECK(edges == 15);
    conversions();
    number_theory();
    fmpz_clear(f), fmpz_clear(g), fmpz_clear(h), fmpz_clear(r), mpz_clears(x, y, z, w, NULL);
}
