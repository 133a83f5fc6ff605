// fmpz.h, fmpz_vec.h and fmpq.h.

#include "harness.h"

#include <flint/fmpq.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_vec.h>
#include <flint/nmod.h>

// Four integers: the result `f` is often one of the operands `g` and `h`.
static fmpz *v, *f, *g, *h, *r;

static void draw_operands(void)
{
    for (int i = 0; i < 4; i++) draw_fmpz(v + i, draw(2) ? 66 : draw(2) ? 6 : 300);
    f = v + draw(3), g = v, h = v + !!draw(8), r = v + 3;
}

#define TRY(condition, call) do { draw_operands(); if (condition) SHOW_FMPZ(call, f); } while (0)

SUITE(fmpz_arithmetic, 1500)
{
    ulong u = draw_word();
    slong s = draw(2) ? u : -u;
    v = _fmpz_vec_init(4);
    TRY(1, fmpz_set(f, g)); TRY(1, fmpz_neg(f, g)); TRY(1, fmpz_abs(f, g)); TRY(1, fmpz_swap(f, h));
    TRY(1, fmpz_add(f, g, h)); TRY(1, fmpz_add_ui(f, g, u)); TRY(1, fmpz_add_si(f, g, s));
    TRY(1, fmpz_sub(f, g, h)); TRY(1, fmpz_sub_ui(f, g, u)); TRY(1, fmpz_sub_si(f, g, s));
    TRY(1, fmpz_mul(f, g, h)); TRY(1, fmpz_mul_ui(f, g, u)); TRY(1, fmpz_mul_si(f, g, s));
    TRY(1, fmpz_addmul(f, g, h)); TRY(1, fmpz_addmul_ui(f, g, u));
    TRY(1, fmpz_submul(f, g, h)); TRY(1, fmpz_submul_ui(f, g, u));
    TRY(1, fmpz_mul_2exp(f, g, u % 200)); TRY(1, fmpz_fdiv_q_2exp(f, g, u % 200));
    TRY(*h, fmpz_fdiv_q(f, g, h)); TRY(*h, fmpz_fdiv_r(f, g, h)); TRY(*h, fmpz_cdiv_q(f, g, h));
    TRY(*h, fmpz_tdiv_q(f, g, h)); TRY(*h, fmpz_mod(f, g, h)); TRY(*h, fmpz_smod(f, g, h));
    TRY(*h, (fmpz_fdiv_qr(f, r, g, h), show_fmpz("r", r)));
    TRY(*h, (fmpz_tdiv_qr(f, r, g, h), show_fmpz("r", r)));
    TRY(*h, (fmpz_mul(r, g, h), fmpz_divexact(f, r, h)));
    TRY(u, (fmpz_mul_ui(g, g, u), fmpz_divexact_ui(f, g, u)));
    TRY(s, (fmpz_mul_si(g, g, s), fmpz_divexact_si(f, g, s)));
    TRY(1, fmpz_pow_ui(f, g, u % 6));
    TRY(1, (fmpz_set_ui(r, u % 6), SHOW(fmpz_pow_fmpz(f, g, r))));
    TRY(fmpz_sgn(h) > 0, (fmpz_abs(r, r), fmpz_powm(f, g, r, h)));
    TRY(fmpz_sgn(g) >= 0, fmpz_sqrt(f, g));
    TRY(1, fmpz_gcd(f, g, h)); TRY(1, fmpz_lcm(f, g, h)); TRY(1, _fmpz_vec_content(f = r, v, u % 4));
    TRY(*h && fmpz_invmod(r, g, h), fmpz_set(f, r));
    TRY(1, fmpz_fac_ui(f, u % 40)); TRY(1, fmpz_bin_uiui(f, u % 80, u % 43)); TRY(1, fmpz_bin_uiui(f, u, 3));
    TRY(fmpz_bits(g) < 80, fmpz_nextprime(f, g, 1));
    SHOW(fmpz_is_prime(f)), SHOW(fmpz_is_probabprime(f));

    fmpz *b = _fmpz_vec_init(2);
    fmpz_xgcd(r, b, b + 1, g, h);
    show_fmpz("xgcd", r), show_fmpz("first cofactor", b), show_fmpz("second cofactor", b + 1);
    _fmpz_vec_clear(b, 2), _fmpz_vec_clear(v, 4);
}

SUITE(fmpz_with_words, 1500)
{
    ulong u = draw_word(), i = draw(2) ? 60 + draw(8) : draw(320), base = draw(2) ? 2 + draw(9) : u | 2;
    slong s = draw(2) ? u : -u, n = 1 + draw(draw(2) ? 4 : 70);
    nmod_t modulus;
    v = _fmpz_vec_init(4), nmod_init(&modulus, draw_modulus());
    TRY(1, fmpz_addmul_si(f, g, s)); TRY(1, fmpz_submul_si(f, g, s)); TRY(1, fmpz_neg_ui(f, u));
    TRY(1, fmpz_fmma(f, g, h, r, v + 2)); TRY(1, fmpz_fmms(f, g, h, r, v + 2));
    TRY(1, fmpz_gcd_ui(f, g, u)); TRY(1, fmpz_gcd3(f, g, h, r));
    TRY(1, fmpz_one_2exp(f, i)); TRY(1, fmpz_ui_pow_ui(f, u, n - 1));
    TRY(1, fmpz_and(f, g, h)); TRY(1, fmpz_or(f, g, h)); TRY(1, fmpz_xor(f, g, h));
    // FLINT does not clear the high bits of a small negative integer.
    TRY(1, fmpz_setbit(f, i)); TRY(i < 62 || fmpz_sgn(f) >= 0 || COEFF_IS_MPZ(*f), fmpz_clrbit(f, i));
    TRY(1, fmpz_cdiv_q_2exp(f, g, i)); TRY(1, fmpz_tdiv_q_2exp(f, g, i)); TRY(1, fmpz_fdiv_r_2exp(f, g, i));
    TRY(u, fmpz_fdiv_q_ui(f, g, u)); TRY(u, fmpz_cdiv_q_ui(f, g, u)); TRY(u, fmpz_tdiv_q_ui(f, g, u));
    TRY(u, fmpz_fdiv_q_si(f, g, s)); TRY(u, fmpz_cdiv_q_si(f, g, s)); TRY(u, fmpz_tdiv_q_si(f, g, s));
    TRY(*h, (fmpz_cdiv_qr(f, r, g, h), show_fmpz("r", r)));
    TRY(u, SHOW(fmpz_mod_ui(f, g, u))); TRY(u, fmpz_set_ui_smod(f, draw(u), u));
    TRY(1, SHOW(fmpz_divides(f, g, h))); TRY(1, (fmpz_mul(r, g, h), SHOW(fmpz_divides(f, r, h))));
    TRY(fmpz_sgn(g) >= 0, (fmpz_sqrtrem(f, r, g), show_fmpz("r", r)));
    TRY(n % 2 || fmpz_sgn(g) >= 0, SHOW_TRUTH(fmpz_root(f, g, n)));
    TRY(n < 9, (fmpz_pow_ui(r, g, n), SHOW_TRUTH(fmpz_root(f, r, n))));
    TRY(*g && fmpz_cmp_ui(h, 1) > 0, (fmpz_pow_ui(r, h, n % 9), fmpz_mul(r, r, g), SHOW(fmpz_remove(f, r, h))));
    SHOW(fmpz_tstbit(g, i)), SHOW(fmpz_val2(g)), SHOW(fmpz_get_nmod(g, modulus));
    if (u) SHOW(fmpz_tdiv_ui(g, u)), SHOW(fmpz_divisible_si(g, s));
    if (draw(2)) fmpz_ui_pow_ui(g, base, n), fmpz_add_si(g, g, draw(3) - 1);
    if (fmpz_sgn(g) > 0) SHOW(fmpz_flog_ui(g, base)), SHOW(fmpz_clog_ui(g, base));
    _fmpz_vec_clear(v, 4);
}

SUITE(fmpz_congruences, 1500)
{
    ulong u = draw_word(), n = draw_modulus();
    int is_signed = draw(2);
    fmpz_mod_ctx_t ring;
    v = _fmpz_vec_init(6), draw_operands(), h = v + 1, f = v + 2;
    fmpz *m = v + 4, *d = v + 5;
    fmpz_abs(m, r), fmpz_add_ui(m, m, 1), fmpz_mod_ctx_init(ring, m);
    SHOW_FMPZ(fmpz_powm_ui(f, g, u, m), f);
    if (fmpz_is_odd(m)) SHOW(fmpz_jacobi(g, m));
    fmpz_mod(g, g, m), fmpz_mod(h, h, m);
    SHOW_FMPZ(fmpz_negmod(f, g, m), f), SHOW_FMPZ(fmpz_mod_pow_ui(f, g, u, ring), f), SHOW(fmpz_mod_is_one(g, ring));
    SHOW_FMPZ(fmpz_gcdinv(d, f, g, m), d), show_fmpz("inverse", f);
    int divides = fmpz_mod_divides(f, g, h, ring);
    SHOW(divides);
    if (divides) HOLDS((fmpz_mod_mul(f, f, h, ring), fmpz_equal(f, g)));
    if (fmpz_gcd_ui(d, m, n), fmpz_is_one(d) && n > 1) {
        if (is_signed && draw(2)) fmpz_sub(g, g, m);
        fmpz_set_ui(d, n), fmpz_set_ui(h, u % n);
        SHOW_FMPZ(fmpz_CRT_ui(f, g, m, u % n, n, is_signed), f), SHOW_FMPZ(fmpz_CRT(f, g, m, h, d, is_signed), f);
    }
    fmpz_mod_ctx_clear(ring), _fmpz_vec_clear(v, 6);
}

SUITE(fmpz_other_forms, 500)
{
    char text[9] = "", *raw;
    size_t size;
    slong exponent;
    mpz_t view;
    fmpz_t copy;
    v = _fmpz_vec_init(4), draw_operands();
    SHOW_PRINTED(printf("%a", fmpz_get_d_2exp(&exponent, g))), SHOW(exponent);
    SHOW_FMPZ(fmpz_set_d(r, fmpz_get_d(g) / (1 + draw(1000))), r);
    flint_mpz_init_set_readonly(view, g), SHOW_FMPZ(fmpz_init_set_readonly(copy, view), copy);
    fmpz_clear_readonly(copy), flint_mpz_clear_readonly(view);
    // FLINT leaves any value there, not the zero that its manual promises.
    fmpz_init2(copy, draw(4)), SHOW_FMPZ(fmpz_set(copy, g), copy), fmpz_clear(copy);

    FILE *file = open_memstream(&raw, &size);
    SHOW(fmpz_out_raw(file, g)), fclose(file);
    for (size_t i = 0; i < size; i++) SHOW(raw[i]);
    file = fmemopen(raw, size - draw(2), "r");
    SHOW(size = fmpz_inp_raw(r, file)), fclose(file), free(raw);
    if (size) show_fmpz("raw", r);
    for (int i = 0; i < 8; i++) text[i] = "0011299-- \n+x"[draw(13)];
    file = fmemopen(text, 1 + draw(8), "r");
    for (int i = 0; i < 2; i++) SHOW_FMPZ(SHOW(fmpz_fread(file, r)), r), SHOW(ftell(file));
    fclose(file), _fmpz_vec_clear(v, 4);
}

SUITE(fmpz_questions, 1500)
{
    ulong u = draw_word(), words[5];
    int base = 2 + draw(61);
    v = _fmpz_vec_init(4);
    draw_operands();
    SHOW(fmpz_is_zero(g)), SHOW(fmpz_is_one(g)), SHOW(fmpz_is_pm1(g)), SHOW(fmpz_is_even(g)), SHOW(fmpz_is_odd(g));
    SHOW(fmpz_equal(g, h)), SHOW(fmpz_equal_si(g, u)), SHOW(fmpz_equal_ui(g, u)), SHOW(fmpz_sgn(g));
    SHOW_SIGN(fmpz_cmp(g, h)); SHOW_SIGN(fmpz_cmpabs(g, h)); SHOW_SIGN(fmpz_cmp_si(g, u)); SHOW_SIGN(fmpz_cmp_ui(g, u));
    SHOW(fmpz_bits(g)), SHOW(fmpz_size(g)), SHOW(fmpz_sizeinbase(g, base)), SHOW(fmpz_abs_fits_ui(g));
    SHOW_TRUTH(fmpz_is_square(g)), SHOW_TRUTH(fmpz_divisible(g, h)), SHOW(fmpz_fdiv_ui(g, u | 1)), SHOW(fmpz_get_ui(g));
    if (fmpz_fits_si(g)) SHOW(fmpz_get_si(g));
    SHOW_PRINTED(printf("%a", fmpz_get_d(g)));
    SHOW_PRINTED(printf(" %d", fmpz_print(g))), SHOW_PRINTED(fmpz_fprint(stdout, g));
    SHOW_TEXT(fmpz_get_str(NULL, base, g)), SHOW(fmpz_sizeinbase(g, 256));
    if (COEFF_IS_MPZ(*g)) SHOW_PRINTED(fputs(fmpz_get_str((char[310]) {0}, -2 - base % 35, g), stdout));

    fmpz_abs(r, g);
    fmpz_get_ui_array(words, 5, r);
    SHOW_FMPZ(fmpz_set_ui_array(r, words, 1 + u % 5), r);
    SHOW_FMPZ(fmpz_set_uiui(r, words[1], u), r);
    fmpz_get_uiui(words, words + 1, r), SHOW(words[0]), SHOW(words[1]);
    mpz_t z;
    mpz_init(z), fmpz_get_mpz(z, g), SHOW_FMPZ(fmpz_set_mpz(r, z), r), mpz_clear(z);
    SHOW_FMPZ(fmpz_set_ui(r, u), r), SHOW_FMPZ(fmpz_set_si(r, u), r), SHOW_FMPZ(fmpz_one(r), r);
    fmpz_clear(r), SHOW_FMPZ(fmpz_init_set(r, g), r);
    fmpz_clear(r), SHOW_FMPZ(fmpz_init_set_ui(r, u), r);
    fmpz_clear(r), SHOW_FMPZ(fmpz_init_set_si(r, u), r);
    fmpz_clear(r), SHOW_FMPZ(fmpz_init(r), r), SHOW_FMPZ(fmpz_zero(g), g);
    _fmpz_vec_clear(v, 4);
}

#define SHOW_FMPQ(call) ((call), show_text(#call, fmpq_get_str(NULL, 10, x)))

SUITE(numbers_from_text, 3000)
{
    char text[8] = "";
    int base = draw(2) ? 10 : draw(2) ? 16 : 2 + draw(61);
    fmpq_t x;
    fmpq_init(x);
    for (int i = draw(7); i-- > 0;) text[i] = "0011223399-- +/aZx"[draw(18)];
    SHOW_PRINTED(printf("'%s' %d", text, base));
    if (fmpz_set_str(fmpq_numref(x), text, base) == 0) show_fmpz("fmpz_set_str", fmpq_numref(x));
    // After a failure FLINT's fraction is not the zero that its manual promises.
    if (fmpq_set_str(x, text, base) == 0) show_text("fmpq_set_str", fmpq_get_str(NULL, 10, x));
    fmpq_clear(x);
}

static fmpq q[3], *x, *y, *z;

static void draw_fractions(void)
{
    for (int i = 0; i < 3; i++) {
        draw_operands();
        fmpq_set_fmpz(q + i, v);
        if (v[1]) fmpq_set_fmpz_frac(q + i, v, v + 1);
    }
    x = q + draw(3), y = q, z = q + !!draw(8);
}

#define TRY_FMPQ(condition, call) do { draw_fractions(); if (condition) SHOW_FMPQ(call); } while (0)

SUITE(fmpq_arithmetic, 500)
{
    ulong u = draw_word(), w = draw_word();
    mpq_t m;
    v = _fmpz_vec_init(4), fmpq_init(q), fmpq_init(q + 1), fmpq_init(q + 2), mpq_init(m);
    TRY_FMPQ(1, fmpq_set(x, y)); TRY_FMPQ(1, fmpq_swap(x, y)); TRY_FMPQ(1, fmpq_zero(x)); TRY_FMPQ(1, fmpq_one(x));
    TRY_FMPQ(w, fmpq_set_si(x, u, w)); TRY_FMPQ(w, fmpq_set_ui(x, u, w));
    TRY_FMPQ(1, fmpq_neg(x, y)); TRY_FMPQ(1, fmpq_abs(x, y)); TRY_FMPQ(y->num, fmpq_inv(x, y));
    TRY_FMPQ(1, fmpq_add(x, y, z)); TRY_FMPQ(1, fmpq_sub(x, y, z)); TRY_FMPQ(1, fmpq_mul(x, y, z));
    TRY_FMPQ(z->num, fmpq_div(x, y, z)); TRY_FMPQ(1, fmpq_gcd(x, y, z));
    TRY_FMPQ(1, fmpq_mul_fmpz(x, y, r)); TRY_FMPQ(*r, fmpq_div_fmpz(x, y, r));
    TRY_FMPQ(y->num || u % 7 >= 3, fmpq_pow_si(x, y, (slong) (u % 7) - 3));
    TRY_FMPQ(1, (fmpq_get_mpq(m, y), fmpq_set_mpq(x, m)));
    TRY_FMPQ(*r, (fmpz_set(fmpq_denref(x), r), SHOW(fmpq_is_canonical(x)), fmpq_canonicalise(x)));
    SHOW(fmpq_is_zero(y)), SHOW(fmpq_is_one(y)), SHOW(fmpq_equal(y, z)), SHOW(fmpq_sgn(y));
    SHOW_SIGN(fmpq_cmp(y, z));
    SHOW_PRINTED(fmpq_print(y)), SHOW_PRINTED(fmpq_fprint(stdout, z)), SHOW_TEXT(fmpq_get_str(NULL, 2 + u % 35, y));
    _fmpz_vec_clear(v, 4), fmpq_clear(q), fmpq_clear(q + 1), fmpq_clear(q + 2), mpq_clear(m);
}

SUITE(fmpq_with_integers, 1000)
{
    ulong u = draw(2) ? draw_word() : draw(4), bits = draw(draw(2) ? 8 : 400);
    slong s = draw(2) ? u : -u;
    v = _fmpz_vec_init(4), fmpq_init(q), fmpq_init(q + 1), fmpq_init(q + 2);
    TRY_FMPQ(1, fmpq_add_si(x, y, s)); TRY_FMPQ(1, fmpq_add_ui(x, y, u)); TRY_FMPQ(1, fmpq_add_fmpz(x, y, r));
    TRY_FMPQ(1, fmpq_sub_si(x, y, s)); TRY_FMPQ(1, fmpq_sub_ui(x, y, u)); TRY_FMPQ(1, fmpq_sub_fmpz(x, y, r));
    TRY_FMPQ(1, fmpq_mul_si(x, y, s)); TRY_FMPQ(1, fmpq_mul_ui(x, y, u));
    TRY_FMPQ(1, fmpq_addmul(x, y, z)); TRY_FMPQ(1, fmpq_submul(x, y, z));
    TRY_FMPQ(1, fmpq_mul_2exp(x, y, bits)); TRY_FMPQ(1, fmpq_div_2exp(x, y, bits));
    TRY_FMPQ(y->num || u % 7 >= 3, SHOW(fmpq_pow_fmpz(x, y, (fmpz[]) {(slong) (u % 7) - 3})));
    TRY_FMPQ(v[1] && v[3], _fmpq_gcd(&x->num, &x->den, v, v + 1, v + 2, v + 3));
    if (!draw(3)) fmpq_set_si(y, s, 1), fmpz_set_si(r, s + draw(2));
    SHOW(fmpq_is_pm1(y)), SHOW(fmpq_equal_si(y, s)), SHOW(fmpq_equal_ui(y, u)), SHOW(fmpq_equal_fmpz(y, r));
    SHOW_SIGN(fmpq_cmp_si(y, s)); SHOW_SIGN(fmpq_cmp_ui(y, u)); SHOW_SIGN(fmpq_cmp_fmpz(y, r));
    SHOW(fmpq_height_bits(y)), SHOW_FMPZ(fmpq_height(f, y), f), SHOW_PRINTED(printf("%a", fmpq_get_d(y)));

    g = v, h = v + 1, f = v + 2;
    draw_fmpz(r, draw(2) ? 10 : 700), fmpz_abs(r, r), fmpz_add_ui(r, r, 3);
    int found = fmpq_mod_fmpz(f, y, r);
    SHOW(found);
    if (!found) fmpz_mod(f, g, r);
    show_fmpz("residue", f), SHOW(found = fmpq_reconstruct_fmpz(x, f, r));
    if (found) SHOW_FMPQ((void) "balanced");
    fmpz_fdiv_q_2exp(g, r, 3 + draw(fmpz_bits(r))), fmpz_add_ui(g, g, 1);
    fmpz_sub_ui(h, r, 1), fmpz_fdiv_q(h, h, g), fmpz_fdiv_q_2exp(h, h, 1);
    SHOW(found = fmpq_reconstruct_fmpz_2(x, f, r, g, h));
    if (found) SHOW_FMPQ((void) "bounded");
    _fmpz_vec_clear(v, 4), fmpq_clear(q), fmpq_clear(q + 1), fmpq_clear(q + 2);
}

SUITE(numbers_random, 300)
{
    ulong bits = 2 + draw(100), seed = draw(0);
    flint_rand_t state;
    flint_rand_init(state), flint_rand_set_seed(state, seed, bits), fmpq_init(q);
    f = fmpq_numref(q), g = fmpq_denref(q);
    HOLDS((fmpz_randbits(f, state, bits), fmpz_bits(f) == bits));
    HOLDS((fmpz_randtest(f, state, bits), fmpz_bits(f) <= bits));
    HOLDS((fmpz_randtest_unsigned(f, state, bits), fmpz_bits(f) <= bits && fmpz_sgn(f) >= 0));
    HOLDS((fmpz_randtest_not_zero(f, state, bits), fmpz_bits(f) <= bits && *f));
    HOLDS((fmpz_randprime(f, state, bits, 1), fmpz_bits(f) == bits && fmpz_is_prime(f)));
    HOLDS((fmpz_randm(g, state, f), fmpz_sgn(g) >= 0 && fmpz_cmp(g, f) < 0));
    HOLDS((fmpq_randbits(q, state, bits), fmpq_is_canonical(q) && fmpz_bits(f) <= bits && fmpz_bits(g) <= bits));
    HOLDS((fmpq_randtest(q, state, bits), fmpq_is_canonical(q) && fmpz_bits(f) <= bits && fmpz_bits(g) <= bits));
    HOLDS((fmpq_randtest_not_zero(q, state, bits), fmpq_is_canonical(q) && *f));
    fmpq_clear(q), flint_rand_clear(state);
}
