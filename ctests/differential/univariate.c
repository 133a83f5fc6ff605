// fmpz_poly.h, nmod_poly.h, and their factorizations.

#include "harness.h"

#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#include <flint/ulong_extras.h>

static slong draw_length(void) { return draw(10) ? draw(7) : draw(70); }

// The result `f` is often one of the operands `g` and `h`.
static fmpz_poly_struct z[5], *f, *g, *h, *r = z + 3, *s = z + 4;
static fmpz_t c;

static void draw_integer_polynomials(void)
{
    for (int i = 0; i < 3; i++) {
        ulong bits = draw(2) ? 4 : draw(2) ? 66 : 150;
        fmpz_poly_zero(z + i);
        for (slong n = draw_length(); n-- > 0;) draw_fmpz(c, bits), fmpz_poly_set_coeff_fmpz(z + i, n, c);
    }
    if (!draw(3)) fmpz_poly_mul(z, z, z + 2), fmpz_poly_mul(z + 1, z + 1, z + 2);
    if (!draw(4)) fmpz_poly_mul(z, z, z + 1);
    f = z + draw(3), g = z, h = z + !!draw(8);
    draw_fmpz(c, 70);
}

#define SHOW_POLY(call, result) ((call), show_text(#call, fmpz_poly_get_str_pretty(result, "x")))
#define TRY(condition, call) do { draw_integer_polynomials(); if (condition) SHOW_POLY(call, f); } while (0)

static void pseudo_division(void)
{
    ulong d;
    fmpz_poly_pseudo_divrem(s, r, &d, g, h);
    HOLDS(fmpz_poly_length(r) < fmpz_poly_length(h));
    fmpz_poly_mul(s, s, h), fmpz_poly_add(s, s, r);
    fmpz_pow_ui(c, fmpz_poly_lead(h), d), fmpz_poly_scalar_mul_fmpz(r, g, c);
    HOLDS(fmpz_poly_equal(r, s));
}

SUITE(fmpz_poly, 300)
{
    ulong u = draw_word();
    slong n = draw(9);
    for (int i = 0; i < 5; i++) fmpz_poly_init(z + i);
    TRY(1, fmpz_poly_set(f, g)); TRY(1, fmpz_poly_swap(f, g)); TRY(1, fmpz_poly_one(f));
    TRY(1, fmpz_poly_set_si(f, u)); TRY(1, fmpz_poly_set_fmpz(f, c));
    TRY(1, fmpz_poly_set_coeff_si(f, n, u)); TRY(1, fmpz_poly_set_coeff_ui(f, n, u));
    TRY(1, fmpz_poly_neg(f, g)); TRY(1, fmpz_poly_add(f, g, h)); TRY(1, fmpz_poly_sub(f, g, h));
    TRY(1, fmpz_poly_mul(f, g, h)); TRY(1, fmpz_poly_pow(f, g, n % 4)); TRY(1, fmpz_poly_derivative(f, g));
    TRY(*c, (fmpz_poly_scalar_mul_fmpz(f, g, c), SHOW_POLY(fmpz_poly_scalar_divexact_fmpz(r, f, c), r)));
    TRY(h->length, fmpz_poly_div(f, g, h)); TRY(h->length, fmpz_poly_rem(f, g, h));
    TRY(h->length, SHOW_POLY(fmpz_poly_divrem(f, r, g, h), r));
    TRY(h->length && fmpz_poly_divides(r, g, h), SHOW_POLY(fmpz_poly_divexact(f, g, h), r));
    TRY(h->length, pseudo_division());
    TRY(1, fmpz_poly_primitive_part(f, g)); TRY(1, fmpz_poly_gcd(f, g, h));

    draw_integer_polynomials();
    SHOW(fmpz_poly_is_zero(g)), SHOW(fmpz_poly_is_one(g)), SHOW(fmpz_poly_equal(g, h));
    SHOW(fmpz_poly_length(g)), SHOW(fmpz_poly_degree(g)), SHOW(!fmpz_poly_get_coeff_ptr(g, n));
    SHOW_FMPZ(fmpz_poly_evaluate_fmpz(c, g, c), c), SHOW_FMPZ(fmpz_poly_content(c, g), c);
    SHOW_FMPZ(fmpz_poly_get_coeff_fmpz(c, g, n), c);
    if (fmpz_fits_si(c)) SHOW(fmpz_poly_get_coeff_si(g, n));
    SHOW_PRINTED(fmpz_poly_print_pretty(g, "name"));
    SHOW_FMPZ(fmpz_poly_resultant(c, g, h), c);
    fmpz_poly_primitive_part(g, g), fmpz_poly_primitive_part(h, h);
    // With the shorter operand first, FLINT returns the resultant of the pair in the other order.
    if (g->length < h->length) fmpz_poly_swap(g, h);
    SHOW_FMPZ(fmpz_poly_xgcd(c, r, s, g, h), c);
    if (*c) {
        fmpz_poly_mul(r, r, g), fmpz_poly_mul(s, s, h);
        SHOW_POLY(fmpz_poly_add(r, r, s), r);
    }

    flint_rand_t state;
    flint_rand_init(state);
    HOLDS((fmpz_poly_randtest(f, state, n, 70), fmpz_poly_length(f) <= n));
    for (int i = 0; i < 5; i++) fmpz_poly_clear(z + i);
}

static int by_text(const void *first, const void *second)
{
    return strcmp(*(char *const *) first, *(char *const *) second);
}

// Factors come in any order, so their lines are sorted. Frees them.
static void show_sorted(const char *label, char **lines, slong count)
{
    qsort(lines, count, sizeof *lines, by_text);
    for (slong i = 0; i < count; i++) show_text(label, lines[i]);
    flint_free(lines);
}

// The variable is named after the exponent.
static char *factor_line(const fmpz_poly_t base, slong exponent)
{
    char name[24];
    sprintf(name, "x%ld", exponent);
    return fmpz_poly_get_str_pretty(base, name);
}

static void show_integer_factors(const char *label, void (*factor)(fmpz_poly_factor_t, const fmpz_poly_t))
{
    fmpz_poly_factor_t factors;
    fmpz_poly_factor_init(factors);
    factor(factors, g);
    char **lines = flint_calloc(factors->num + 1, sizeof *lines);
    for (slong i = 0; i < factors->num; i++) lines[i] = factor_line(factors->p + i, factors->exp[i]);
    show_fmpz(label, &factors->c), show_sorted(label, lines, factors->num);
    fmpz_poly_factor_clear(factors);
}

SUITE(fmpz_poly_factor, 300)
{
    for (int i = 0; i < 3; i++) fmpz_poly_init(z + i);
    draw_integer_polynomials();
    if (h->length) fmpz_poly_mul(g, g, h);
    show_integer_factors("irreducible", fmpz_poly_factor);
    show_integer_factors("squarefree", fmpz_poly_factor_squarefree);
    for (int i = 0; i < 3; i++) fmpz_poly_clear(z + i);
}

static nmod_poly_struct m[4], *result, *a, *b;

static void draw_modular_polynomials(void)
{
    for (int i = 0; i < 3; i++) {
        nmod_poly_zero(m + i);
        for (slong n = draw_length(); n-- > 0;) nmod_poly_set_coeff_ui(m + i, n, draw_word());
    }
    if (!draw(3)) nmod_poly_mul(m, m, m + 2), nmod_poly_mul(m + 1, m + 1, m + 2);
    result = m + draw(3), a = m, b = m + !!draw(8);
}

static void show_residues(const char *label, const nmod_poly_t poly)
{
    begin(label);
    for (slong i = 0; i < nmod_poly_length(poly); i++) printf("%lu ", nmod_poly_get_coeff_ui(poly, i));
    putchar('\n');
}

#define TRY_MODULAR(condition, call) \
    do { draw_modular_polynomials(); if (condition) (call), show_residues(#call, result); } while (0)

// Whether Euclid's algorithm divides only by polynomials that lead with a unit, until a constant or zero is left.
// That goes to `left`.
static int needs_only_units(ulong *left)
{
    nmod_poly_struct rows[3];
    for (int i = 0; i < 3; i++) nmod_poly_init_mod(rows + i, a->mod);
    nmod_poly_set(rows, a->length < b->length ? b : a), nmod_poly_set(rows + 1, a->length < b->length ? a : b);
    int last = 1;
    for (; rows[last].length > 1 && n_gcd(rows[last].coeffs[rows[last].length - 1], a->mod.n) == 1; last ^= 1)
        nmod_poly_divrem(rows + 2, rows + !last, rows + !last, rows + last);
    int ended = a->length && b->length && rows[last].length <= 1;
    *left = nmod_poly_get_coeff_ui(rows + last, 0);
    for (int i = 0; i < 3; i++) nmod_poly_clear(rows + i);
    return ended;
}

SUITE(nmod_poly, 1000)
{
    ulong n = draw_modulus(), left;
    nmod_poly_init(m, n);
    for (int i = 1; i < 4; i++) nmod_poly_init_mod(m + i, m->mod);
    TRY_MODULAR(1, nmod_poly_set(result, a)); TRY_MODULAR(1, nmod_poly_mul(result, a, b));
    TRY_MODULAR(1, nmod_poly_add(result, a, b)); TRY_MODULAR(1, nmod_poly_sub(result, a, b));
    TRY_MODULAR(n == 1 || (b->length && n_gcd(b->coeffs[b->length - 1], n) == 1),
                (nmod_poly_divrem(result, m + 3, a, b), show_residues("remainder", m + 3)));
    TRY_MODULAR(n_is_prime(n) || needs_only_units(&left), nmod_poly_gcd(result, a, b));
    draw_modular_polynomials();
    // FLINT gives 0 for a constant that is passed twice, but 1 for two copies of it.
    if ((n_is_prime(n) || (needs_only_units(&left) && n_gcd(left, n) == 1)) && (a != b || a->length != 1)) SHOW(nmod_poly_resultant(a, b));
    SHOW(nmod_poly_is_zero(a)), SHOW(nmod_poly_equal(a, b)), SHOW(nmod_poly_degree(a));
    SHOW(nmod_poly_evaluate_nmod(a, draw(n)));

    flint_rand_t state;
    flint_rand_init(state);
    HOLDS((nmod_poly_randtest(a, state, 5), nmod_poly_length(a) <= 5));
    for (int i = 0; i < 4; i++) nmod_poly_clear(m + i);
}

// Returns whether there are factors, and none is repeated. Empties `factors`.
static int show_modular_factors(const char *label, nmod_poly_factor_t factors)
{
    int is_squarefree = factors->num > 0;
    char **lines = flint_calloc(factors->num + 1, sizeof *lines);
    for (slong i = 0; i < factors->num; i++) {
        fmpz_poly_init(z);
        for (slong j = 0; j < factors->p[i].length; j++) fmpz_poly_set_coeff_ui(z, j, factors->p[i].coeffs[j]);
        lines[i] = factor_line(z, factors->exp[i]);
        is_squarefree &= factors->exp[i] == 1;
        fmpz_poly_clear(z);
    }
    show_sorted(label, lines, factors->num);
    nmod_poly_factor_clear(factors), nmod_poly_factor_init(factors);
    return is_squarefree;
}

SUITE(nmod_poly_factor, 500)
{
    ulong p = draw_prime();
    nmod_poly_factor_t factors;
    nmod_poly_factor_init(factors);
    for (int i = 0; i < 3; i++) nmod_poly_init(m + i, p);
    draw_modular_polynomials();
    SHOW(nmod_poly_is_irreducible(a));
    nmod_poly_mul(a, a, b);
    SHOW(nmod_poly_factor(factors, a));
    // FLINT's Berlekamp returns an irreducible polynomial as it is, so it gets a monic one.
    nmod_poly_gcd(a, a, a);
    if (show_modular_factors("factor", factors))
        nmod_poly_factor_berlekamp(factors, a), show_modular_factors("berlekamp", factors);
    if (a->length > 1) nmod_poly_factor_cantor_zassenhaus(factors, a), show_modular_factors("cantor", factors);
    for (int i = 0; i < 3; i++) nmod_poly_clear(m + i);
    nmod_poly_factor_clear(factors);
}

SUITE(nmod_berlekamp_massey, 300)
{
    ulong p = draw_prime(), values[300], period = 1 + draw(150);
    nmod_berlekamp_massey_t sequence;
    nmod_berlekamp_massey_init(sequence, p);
    for (ulong i = 0; i < 300; i++) values[i] = i < period ? draw_word() % p : values[i - period];
    for (slong used = 0, step; used + (step = draw_length()) < 299; used += step + 1) {
        nmod_berlekamp_massey_add_points(sequence, values + used, step);
        nmod_berlekamp_massey_add_point(sequence, values[used + step]);
        SHOW(nmod_berlekamp_massey_reduce(sequence)), SHOW(nmod_berlekamp_massey_point_count(sequence));
        // Both polynomials are defined only up to a common scalar.
        nmod_poly_init(m, p), nmod_poly_init(m + 1, p);
        const nmod_poly_struct *v = nmod_berlekamp_massey_V_poly(sequence);
        nmod_poly_set_coeff_ui(m, 0, n_invmod(v->coeffs[v->length - 1], p));
        nmod_poly_mul(m + 1, m, v), show_residues("V", m + 1);
        nmod_poly_mul(m + 1, m, nmod_berlekamp_massey_R_poly(sequence)), show_residues("R", m + 1);
        nmod_poly_clear(m), nmod_poly_clear(m + 1);
        if (!draw(20)) nmod_berlekamp_massey_start_over(sequence);
    }
    nmod_berlekamp_massey_clear(sequence);
}
