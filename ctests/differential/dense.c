// Shifts and roots of univariate polynomials, and the types that flint_printf knows.

#include "harness.h"

#include <flint/fmpq.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_vec.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>

static fmpz_t c;
static fmpq_t ratio = {{0, 1}};

static void draw_ratio(ulong bits)
{
    draw_fmpz(c, bits), fmpq_set_fmpz_frac(ratio, c, (fmpz[]) {1 + draw(3)});
}

static void draw_dense(fmpz_poly_t f, slong length)
{
    ulong bits = draw(2) ? 2 : 80;
    fmpz_poly_zero(f);
    for (slong i = draw(length); i-- > 0;) draw_fmpz(c, bits), fmpz_poly_set_coeff_fmpz(f, i, c);
}

#define TRY(call) (draw_dense(f, length), (call), show_text(#call, fmpz_poly_get_str_pretty(f, "x")))

SUITE(dense_shifts, 400)
{
    slong length = draw(10) ? 7 : 150, n = draw(10);
    fmpz_poly_t f;
    fmpz_poly_init(f), draw_ratio(draw(2) ? 3 : 70);
    TRY(fmpz_poly_shift_left(f, f, n)), TRY(fmpz_poly_shift_right(f, f, n)), TRY(fmpz_poly_reverse(f, f, n));
    TRY(fmpz_poly_taylor_shift(f, f, fmpq_numref(ratio)));
    draw_dense(f, length), fmpz_poly_evaluate_fmpq(ratio, f, ratio), SHOW_TEXT(fmpq_get_str(NULL, 10, ratio));
    fmpz_poly_clear(f);
}

SUITE(dense_roots, 400)
{
    nmod_poly_t f, g;
    nmod_poly_factor_t roots;
    nmod_poly_init(f, draw_prime()), nmod_poly_init_mod(g, f->mod), nmod_poly_factor_init(roots);
    nmod_poly_set_coeff_ui(f, 0, 1 + draw(f->mod.n - 1));
    for (int factors = draw(12); factors--;) {
        slong degree = 1 + draw(2) * draw(3);
        nmod_poly_zero(g), nmod_poly_set_coeff_ui(g, degree, 1), nmod_poly_set_coeff_ui(g, 0, draw_word());
        for (int copies = 1 + draw(2) * draw(4); copies--;) nmod_poly_mul(f, f, g);
    }
    nmod_poly_roots(roots, f, draw(2));
    // They come in any order.
    for (slong rank = 0; rank < roots->num; rank++)
        for (slong i = 0; i < roots->num; i++) {
            slong smaller = 0;
            for (slong j = 0; j < roots->num; j++) smaller += roots->p[j].coeffs[0] < roots->p[i].coeffs[0];
            if (smaller == rank) SHOW_PRINTED(flint_printf("(%{nmod_poly})^%wd", roots->p + i, roots->exp[i]));
        }
    nmod_poly_clear(f), nmod_poly_clear(g), nmod_poly_factor_clear(roots);
}

// Prints through each function that takes a va_list.
static void print_from_list(const char *format, ...)
{
    static char text[4000];
    for (int way = 0; way < 4; way++) {
        va_list arguments;
        va_start(arguments, format);
        text[0] = 0, begin(format);
        int count = way == 0   ? flint_vprintf(format, arguments)
                    : way == 1 ? flint_vfprintf(stdout, format, arguments)
                    : way == 2 ? flint_vsprintf(text, format, arguments)
                               : flint_vsnprintf(text, 1 + draw(40), format, arguments);
        printf("%s, %d bytes\n", text, count);
        va_end(arguments);
    }
}

SUITE(dense_formats, 300)
{
    char text[30];
    slong length = draw(4);
    ulong words[3] = {draw_word(), draw_word(), draw_word()};
    fmpq ratios[3] = {{0, 1}, {-3, 2}, {7, 1}};
    fmpz_poly_t f;
    fmpq_poly_t g;
    nmod_poly_t h;
    fmpz_mod_poly_t k;
    fmpz_mod_ctx_t ring;
    mpq_t gmp;
    fmpz_set_ui(c, draw_modulus()), fmpz_mod_ctx_init(ring, c), mpq_init(gmp);
    fmpz_poly_init(f), fmpq_poly_init(g), nmod_poly_init(h, draw_modulus()), fmpz_mod_poly_init(k, ring);
    draw_dense(f, 6);
    for (slong i = 0; i < f->length; i++) {
        fmpq_set_fmpz_frac(ratio, f->coeffs + i, (fmpz[]) {1 + draw(3)}), fmpq_poly_set_coeff_fmpq(g, i, ratio);
        nmod_poly_set_coeff_ui(h, i, fmpz_get_ui(f->coeffs + i)), fmpz_mod_poly_set_coeff_fmpz(k, i, f->coeffs + i, ring);
    }
    fmpq_get_mpq(gmp, ratio);
    print_from_list("%{fmpz_poly}|%{fmpq_poly}|%{nmod_poly}|%{fmpz_mod_poly}|%wd", f, g, h, k, length);
    print_from_list("%{nmod}|%{fmpz_mod_ctx}|%{mpz}|%{mpq}|%d", h->mod, ring, mpq_numref(gmp), gmp, 5);
    print_from_list("%{ulong*}|%{slong*}|%{fmpz*}|%{fmpq*}", words, length, words, length, f->coeffs, f->length, ratios, length);
    SHOW(flint_snprintf(text, 1 + draw(30), "%wu and %{fmpz}", words[0], c)), SHOW_PRINTED(fputs(text, stdout));
    fmpz_poly_clear(f), fmpq_poly_clear(g), nmod_poly_clear(h), fmpz_mod_poly_clear(k, ring);
    fmpz_mod_ctx_clear(ring), mpq_clear(gmp);
}
