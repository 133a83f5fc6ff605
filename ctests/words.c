// ulong_extras.h, long_extras.h and nmod.h.

#include <flint/long_extras.h>
#include <flint/nmod.h>

#include "check.h"

static void number_theory(void)
{
    CHECK(FLINT_BIT_COUNT(0) == 0 && FLINT_BIT_COUNT(UWORD_MAX) == 64 && FLINT_BIT_COUNT(4) == 3);
    CHECK(n_is_prime(UWORD_MAX_PRIME) && !n_is_prime(1) && n_nextprime(13, 1) == 17);
    CHECK(n_gcd(12, 18) == 6 && n_gcd(0, 5) == 5 && n_invmod(3, 7) == 5);
    CHECK(n_negmod(0, 7) == 0 && n_negmod(2, 7) == 5);
    CHECK(n_pow(0, 0) == 1 && n_pow(3, 4) == 81 && n_pow(2, UWORD(1) << 32) == 0);
    CHECK_ERROR(n_nextprime(UWORD_MAX_PRIME, 1), CHERT_TOO_LARGE, "n_nextprime");
    CHECK_ERROR(n_invmod(2, 4), CHERT_NOT_INVERTIBLE, "2 has no inverse modulo 4");
}

static void residues(void)
{
    nmod_t m;
    const ulong top = UWORD_MAX_PRIME - 1;
    nmod_init(&m, UWORD_MAX_PRIME);
    CHECK(nmod_add(top, top, m) == top - 1 && nmod_add(top, 1, m) == 0 && nmod_sub(0, 1, m) == top);
    CHECK(nmod_neg(0, m) == 0 && nmod_neg(1, m) == top && nmod_mul(top, top, m) == 1);
    CHECK(nmod_inv(2, m) == top / 2 + 1 && nmod_div(6, top, m) == top - 5 && nmod_pow_ui(3, top, m) == 1);
    CHECK(nmod_set_ui(UWORD_MAX, m) == 58 && nmod_set_si(-1, m) == top);
    CHECK_ERROR(nmod_init(&m, 0), CHERT_INVALID_ARGUMENT, "the modulus is zero");
}

static void random_words(void)
{
    int edges = 0;
    flint_rand_t state;
    flint_rand_init(state);
    for (ulong i = 0; i < 2000; i++) {
        ulong bits = i % 65, word = n_randtest(state);
        slong signed_word = z_randtest(state), bounded = z_randint(state, 3);
        edges |= (word == 0) | (word == COEFF_MAX) << 1 | (word == UWORD_MAX) << 2 | (signed_word == WORD_MIN) << 3;
        edges |= (bounded == -2) << 4 | (bounded == 2) << 5 | (n_randint(state, 0) > WORD_MAX) << 6;
        CHECK(FLINT_ABS(bounded) < 3 && n_randint(state, i + 1) <= i && n_urandint(state, i + 1) <= i);
        CHECK(n_randtest_not_zero(state) != 0 && z_randtest_not_zero(state) != 0);
        CHECK(FLINT_BIT_COUNT(n_randbits(state, bits)) == bits);
        CHECK(FLINT_BIT_COUNT(n_randtest_bits(state, bits)) == bits);
        word = n_randprime(state, 2 + i % 63, 1);
        CHECK(n_is_prime(word) && FLINT_BIT_COUNT(word) == 2 + i % 63);
        CHECK(n_is_prime(word = n_randtest_prime(state, 1)));
        edges |= (word == 2) << 7 | (word == UWORD_MAX_PRIME) << 8;
    }
    CHECK(edges == 511);
    CHECK(n_randtest_bits(state, 65) > WORD_MAX && n_randtest_bits(state, -1) > WORD_MAX && n_randbits(state, 200) > WORD_MAX);
    CHECK_ERROR(n_randprime(state, 65, 1), CHERT_INVALID_ARGUMENT, "bits");
}

int main(void)
{
    number_theory();
    residues();
    random_words();
}
