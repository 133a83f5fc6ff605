// fmpz_poly_factor.h and nmod_poly_factor.h.

#include <flint/fmpz_poly_factor.h>
#include <flint/nmod_poly_factor.h>

#include "check.h"

static void over_the_integers(void)
{
    fmpz_poly_t f;
    fmpz_poly_factor_t result;
    fmpz_poly_init(f), fmpz_poly_factor_init(result);
    fmpz_poly_factor(result, f);
    CHECK(result->c == 0 && result->num == 0);

    // x^4 + 1 splits modulo every prime.
    fmpz_poly_set_coeff_si(f, 11, -6), fmpz_poly_set_coeff_si(f, 3, 6);
    fmpz_poly_factor_squarefree(result, f);
    CHECK(result->c == -6 && result->num == 2 && result->exp[0] == 1 && result->exp[1] == 3);
    CHECK_TEXT(fmpz_poly_get_str_pretty(result->p, "x"), "x^8-1");
    fmpz_poly_factor(result, result->p);
    CHECK(result->c == 1 && result->num == 4);
    CHECK_TEXT(fmpz_poly_get_str_pretty(result->p + 3, "x"), "x^4+1");
    fmpz_poly_clear(f), fmpz_poly_factor_clear(result);
}

// Modulo 2, x^16 - x is the product of the irreducible polynomials of degrees 1, 2 and 4.
static void check_degrees(const nmod_poly_factor_t result)
{
    const slong degrees[] = {1, 1, 2, 4, 4, 4};
    CHECK(result->num == 6);
    for (slong i = 0; i < 6; i++)
        CHECK(nmod_poly_degree(result->p + i) == degrees[i] && result->exp[i] == 1 && nmod_poly_is_irreducible(result->p + i));
}

static void modulo_a_word(void)
{
    nmod_poly_t f, g;
    nmod_poly_factor_t result;
    nmod_poly_init(f, 2), nmod_poly_init(g, 15), nmod_poly_factor_init(result);
    CHECK(nmod_poly_factor(result, f) == 0 && result->num == 0);
    nmod_poly_set_coeff_ui(f, 16, 1), nmod_poly_set_coeff_ui(f, 1, 1);
    CHECK(!nmod_poly_is_irreducible(f) && nmod_poly_factor(result, f) == 1);
    check_degrees(result);
    nmod_poly_factor_berlekamp(result, f), check_degrees(result);
    nmod_poly_factor_cantor_zassenhaus(result, f), check_degrees(result);

    nmod_poly_set_coeff_ui(g, 4, 1), nmod_poly_set_coeff_ui(g, 0, 1);
    CHECK_ERROR(nmod_poly_factor(result, g), CHERT_NOT_INVERTIBLE, "nmod_poly_factor");
    check_degrees(result);
    nmod_poly_zero(g), nmod_poly_set_coeff_ui(g, 0, 3);
    CHECK(nmod_poly_factor(result, g) == 3 && result->num == 0);
    CHECK((nmod_poly_set_coeff_ui(g, 1, 3), nmod_poly_is_irreducible(g)));
    nmod_poly_clear(f), nmod_poly_clear(g), nmod_poly_factor_clear(result);
}

static void roots(void)
{
    nmod_poly_t f;
    nmod_poly_factor_t result;
    nmod_poly_init(f, 7), nmod_poly_factor_init(result);
    CHECK_ERROR(nmod_poly_roots(result, f, 0), CHERT_INVALID_ARGUMENT, "zero");
    // 3 x^2 (x^4 - 1), in which x^2 + 1 has no root.
    const ulong constants[] = {0, 1, 6};
    nmod_poly_set_coeff_ui(f, 6, 3), nmod_poly_set_coeff_ui(f, 2, 4);
    for (int with_multiplicity = 0; with_multiplicity < 2; with_multiplicity++) {
        nmod_poly_roots(result, f, with_multiplicity);
        CHECK(result->num == 3 && result->exp[0] == 1 + with_multiplicity && result->exp[1] == 1 && result->exp[2] == 1);
        for (slong i = 0; i < 3; i++)
            CHECK(result->p[i].length == 2 && result->p[i].coeffs[1] == 1 && result->p[i].coeffs[0] == constants[i]);
    }
    nmod_poly_set_coeff_ui(f, 6, 0), nmod_poly_set_coeff_ui(f, 0, 4), nmod_poly_roots(result, f, 1);
    CHECK(result->num == 0);
    nmod_poly_clear(f), nmod_poly_factor_clear(result);
}

int main(void)
{
    over_the_integers();
    modulo_a_word();
    roots();
}
