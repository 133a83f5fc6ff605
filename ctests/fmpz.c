// fmpz.h and fmpz_vec.h, held against GMP at the edges of the representation.

#include <flint/fmpz_mod.h>
#include <flint/fmpz_vec.h>
#include <flint/nmod.h>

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

static void products(ulong u, slong s)
{
    mpz_set_si(w, s);
    AGREE(fmpz_addmul_si, mpz_addmul(z, x, w), s);
    AGREE(fmpz_submul_si, mpz_submul(z, x, w), s);
    AGREE(fmpz_fmma, (mpz_mul(z, x, y), mpz_addmul(z, x, x)), h, f, g);
    AGREE(fmpz_fmms, (mpz_mul(z, x, y), mpz_submul(z, y, y)), h, h, h);
    AGREE(fmpz_gcd_ui, mpz_gcd_ui(z, x, u), u);
    fmpz_set_si(r, s);
    AGREE(fmpz_gcd3, (mpz_gcd(z, x, y), mpz_gcd(z, z, w)), h, r);
    CHECK((fmpz_ui_pow_ui(f, u, u % 5), mpz_ui_pow_ui(z, u, u % 5), same(f, z)));
    CHECK((fmpz_one_2exp(f, u % 200), mpz_ui_pow_ui(z, 2, u % 200), same(f, z)));
    CHECK((fmpz_neg_ui(f, u), mpz_set_ui(z, u), mpz_neg(z, z), same(f, z)));
}

static void single_bits(ulong i)
{
    AGREE(fmpz_and, mpz_and(z, x, y), h);
    AGREE(fmpz_or, mpz_ior(z, x, y), h);
    AGREE(fmpz_xor, mpz_xor(z, x, y), h);
    AGREE(fmpz_cdiv_q_2exp, mpz_cdiv_q_2exp(z, x, i), i);
    AGREE(fmpz_tdiv_q_2exp, mpz_tdiv_q_2exp(z, x, i), i);
    AGREE(fmpz_fdiv_r_2exp, mpz_fdiv_r_2exp(z, x, i), i);
    CHECK(fmpz_tstbit(g, i) == mpz_tstbit(x, i) && fmpz_val2(g) == (*g ? mpz_scan1(x, 0) : 0));
    CHECK((fmpz_set(f, g), fmpz_setbit(f, i), mpz_set(z, x), mpz_setbit(z, i), same(f, z)));
    CHECK((fmpz_set(f, g), fmpz_clrbit(f, i), mpz_set(z, x), mpz_clrbit(z, i), same(f, z)));
    CHECK(fmpz_tstbit(g, UWORD_MAX) == (mpz_sgn(x) < 0));
}

static void division_by_words(ulong u, slong s)
{
    nmod_t modulus;
    mpz_set_si(w, s);
    CHECK(fmpz_divisible_si(g, s) == !!mpz_divisible_p(x, w));
    if (u == 0) return;
    AGREE(fmpz_fdiv_q_si, mpz_fdiv_q(z, x, w), s);
    AGREE(fmpz_cdiv_q_si, mpz_cdiv_q(z, x, w), s);
    AGREE(fmpz_tdiv_q_si, mpz_tdiv_q(z, x, w), s);
    AGREE(fmpz_fdiv_q_ui, mpz_fdiv_q_ui(z, x, u), u);
    AGREE(fmpz_cdiv_q_ui, mpz_cdiv_q_ui(z, x, u), u);
    AGREE(fmpz_tdiv_q_ui, mpz_tdiv_q_ui(z, x, u), u);
    AGREE(fmpz_mod_ui, mpz_mod_ui(z, x, u), u);
    ulong residue = mpz_fdiv_ui(x, u);
    nmod_init(&modulus, u);
    CHECK(fmpz_mod_ui(f, g, u) == residue && fmpz_get_nmod(g, modulus) == residue);
    CHECK(fmpz_tdiv_ui(g, u) == mpz_tdiv_ui(x, u));
    CHECK((fmpz_set_ui(r, u), fmpz_smod(r, g, r), fmpz_set_ui_smod(f, residue, u), fmpz_equal(f, r)));
}

// GMP estimates a root in doubles.
static int gmp_root(ulong degree)
{
    int is_exact = (allow_doubles(1), mpz_root(z, x, degree) != 0);
    return allow_doubles(0), is_exact;
}

static void roots_and_logarithms(ulong n, ulong base)
{
    if (n % 2 || mpz_sgn(x) >= 0) CHECK((fmpz_set(f, g), fmpz_root(f, f, n) == gmp_root(n) && same(f, z)));
    if (n % 2) CHECK((fmpz_pow_ui(f, g, n), fmpz_root(f, f, n) && same(f, x)));
    if (mpz_cmp_ui(y, 1) > 0) {
        fmpz_pow_ui(f, h, n), fmpz_mul(f, f, g), fmpz_get_mpz(z, f);
        CHECK(fmpz_remove(f, f, h) == (slong) mpz_remove(z, z, y) && same(f, z));
    }
    if (mpz_sgn(x) <= 0) return;
    CHECK((fmpz_set(f, g), fmpz_sqrtrem(f, r, f), mpz_sqrtrem(z, w, x), same(f, z) && same(r, w)));
    slong below = 0;
    for (mpz_set_ui(z, 1); mpz_mul_ui(w, z, base), mpz_cmp(w, x) <= 0; mpz_swap(z, w)) below++;
    CHECK(fmpz_flog_ui(g, base) == below && fmpz_clog_ui(g, base) == below + (mpz_cmp(z, x) != 0));
}

static void congruences(ulong u)
{
    if (mpz_sgn(y) <= 0) return;
    AGREE(fmpz_powm_ui, mpz_powm_ui(z, x, u, y), u, h);
    CHECK(mpz_even_p(y) || fmpz_jacobi(g, h) == mpz_jacobi(x, y));
    CHECK((fmpz_mod(f, g, h), fmpz_negmod(f, f, h), mpz_neg(z, x), mpz_mod(z, z, y), same(f, z)));
    CHECK((fmpz_mod(f, g, h), fmpz_gcdinv(f, r, f, h), mpz_gcd(z, x, y), same(f, z)));
    CHECK(fmpz_sgn(r) >= 0 && fmpz_cmp(r, h) < 0 && (fmpz_submul(f, r, g), fmpz_divisible(f, h)));
    if (u == 0 || mpz_gcd_ui(NULL, y, u) != 1) return;
    fmpz_t word, residue, expected;
    fmpz_init_set_ui(word, u), fmpz_init_set_ui(residue, fmpz_fdiv_ui(g, u)), fmpz_init2(expected, 3);
    for (int is_signed = 0; is_signed < 2; is_signed++) {
        fmpz_mul(r, h, word), (is_signed ? fmpz_smod : fmpz_mod)(expected, g, r);
        (is_signed ? fmpz_smod : fmpz_mod)(f, g, h);
        CHECK((fmpz_CRT_ui(r, f, h, fmpz_get_ui(residue), u, is_signed), fmpz_equal(r, expected)));
        CHECK((fmpz_CRT(f, f, h, residue, word, is_signed), fmpz_equal(f, expected)));
    }
    fmpz_clear(word), fmpz_clear(residue), fmpz_clear(expected);
}

static void other_forms(FILE *file)
{
    slong ours, theirs;
    mpz_t view;
    fmpz_t copy;
    CHECK(fmpz_get_d_2exp(&ours, g) == mpz_get_d_2exp(&theirs, x) && ours == theirs);
    allow_doubles(1);
    volatile double fraction = mpz_get_d(x) / 1000;
    mpz_set_d(z, fraction), allow_doubles(0);
    CHECK((fmpz_set_d(f, fraction), same(f, z)));
    CHECK((flint_mpz_init_set_readonly(view, g), mpz_cmp(view, x) == 0)), flint_mpz_clear_readonly(view);
    CHECK((fmpz_init_set_readonly(copy, x), same(copy, x))), fmpz_clear_readonly(copy);

    rewind(file);
    size_t sizes[] = {fmpz_out_raw(file, g), mpz_out_raw(file, y)};
    gmp_fprintf(file, " \n%Zd;", x), rewind(file);
    CHECK(mpz_inp_raw(z, file) == sizes[0] && mpz_cmp(z, x) == 0 && fmpz_inp_raw(f, file) == sizes[1] && same(f, y));
    CHECK(fmpz_fread(file, f) == 1 && same(f, x) && fgetc(file) == ';');
}

static void refusals(void)
{
    char damaged[] = "-x\x7f\xff\xff\xff" "123";
    FILE *file = fmemopen(damaged, sizeof damaged - 1, "r");
    CHECK(fmpz_fread(file, f) == 0 && fmpz_inp_raw(f, file) == 0 && fmpz_fread(file, f) == 0 && fmpz_out_raw(file, f) == 0);
    fclose(file);
    fmpz_set_si(f, -8);
    CHECK_ERROR(fmpz_root(f, f, 2), CHERT_INVALID_ARGUMENT, "negative");
    CHECK_ERROR(fmpz_root(f, f, 0), CHERT_INVALID_ARGUMENT, "degree");
    CHECK_ERROR(fmpz_sqrtrem(f, r, f), CHERT_INVALID_ARGUMENT, "negative");
    CHECK_ERROR(fmpz_remove(f, f, (fmpz[]) {1}), CHERT_INVALID_ARGUMENT, "factor");
    CHECK_ERROR(fmpz_flog_ui((fmpz[]) {5}, 1), CHERT_INVALID_ARGUMENT, "base");
    CHECK_ERROR(fmpz_set_d(f, __builtin_inf()), CHERT_INVALID_ARGUMENT, "finite");
    CHECK_ERROR(fmpz_CRT_ui(f, f, (fmpz[]) {10}, 1, 4, 1), CHERT_NOT_INVERTIBLE, "coprime");
    CHECK_ERROR(fmpz_clrbit(f, UWORD_MAX), CHERT_TOO_LARGE, "fmpz_clrbit");
    CHECK_ERROR(fmpz_fdiv_r_2exp(f, f, UWORD_MAX), CHERT_TOO_LARGE, "fmpz_fdiv_r_2exp");
    CHECK(*f == -8 && (fmpz_root(f, f, WORD_MAX) == 0 && *f == -1));
}

static void residues(void)
{
    fmpz_mod_ctx_t ring;
    fmpz_mod_ctx_init(ring, (fmpz[]) {12});
    CHECK(fmpz_mod_divides(f, (fmpz[]) {4}, (fmpz[]) {8}, ring) && *f == 2 && !fmpz_mod_divides(r, f, (fmpz[]) {4}, ring));
    CHECK((fmpz_mod_pow_ui(f, f, UWORD_MAX, ring), *f == 8 && !fmpz_mod_is_one(f, ring)));
    CHECK((fmpz_mod_pow_ui(f, f, 0, ring), fmpz_mod_is_one(f, ring)));
    fmpz_mod_ctx_clear(ring);
}

static void division(void)
{
    CHECK(fmpz_divisible(g, h) == !!mpz_divisible_p(x, y));
    CHECK(mpz_divisible_p(x, y) ? fmpz_divides(f, g, h) && (fmpz_mul(f, f, h), same(f, x)) : !fmpz_divides(f, g, h) && !*f);
    if (fmpz_is_zero(h)) return;
    AGREE(fmpz_fdiv_q, mpz_fdiv_q(z, x, y), h);
    AGREE(fmpz_fdiv_r, mpz_fdiv_r(z, x, y), h);
    AGREE(fmpz_cdiv_q, mpz_cdiv_q(z, x, y), h);
    AGREE(fmpz_tdiv_q, mpz_tdiv_q(z, x, y), h);
    AGREE(fmpz_mod, mpz_mod(z, x, y), h);
    CHECK((fmpz_fdiv_qr(f, r, g, h), mpz_fdiv_qr(z, w, x, y), same(f, z) && same(r, w)));
    CHECK((fmpz_cdiv_qr(f, r, g, h), mpz_cdiv_qr(z, w, x, y), same(f, z) && same(r, w)));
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
    CHECK_TEXT(fmpz_get_str(NULL, -16, f), "-FF");
    CHECK(fmpz_sizeinbase(f, 256) == 1 && fmpz_sizeinbase(f, 255) == 2 && fmpz_flog_ui(f, 2) == 7);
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
    for (ulong degree = 1; degree < 20000; degree += 1 + degree / 2) {
        fmpz_fac_ui(g, 1500), fmpz_get_mpz(x, g);
        CHECK(fmpz_root(r, g, degree) == gmp_root(degree) && same(r, z));
    }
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
    FILE *file = tmpfile();
    flint_rand_t state;
    flint_rand_init(state);
    fmpz_init(f), fmpz_init(g), fmpz_init(h), fmpz_init(r), mpz_inits(x, y, z, w, NULL);
    for (int round = 0; round < 10000; round++) {
        fmpz_randtest(g, state, sizes[round % 4]), fmpz_get_mpz(x, g);
        fmpz_randtest(h, state, sizes[round / 4 % 4]), fmpz_get_mpz(y, h);
        edges |= (*g == 0) | (*g == -1) << 1 | (*g == COEFF_MIN) << 2 | fmpz_equal_si(g, COEFF_MAX + 1) << 3;
        ulong u = n_randtest(state);
        arithmetic(u, (slong) u);
        products(u, (slong) u);
        single_bits(round % 3 ? 60 + u % 8 : u % 260);
        division();
        division_by_words(u, (slong) u);
        roots_and_logarithms(1 + round % 7, FLINT_MAX(u, 2));
        congruences(u);
        other_forms(file);
        questions(u, (slong) u);
        random_integers(state, round % 150);
    }
    CHECK(edges == 15);
    conversions();
    number_theory();
    refusals();
    residues();
    fclose(file);
    fmpz_clear(f), fmpz_clear(g), fmpz_clear(h), fmpz_clear(r), mpz_clears(x, y, z, w, NULL);
}
