// fmpz_poly.h.

#include <flint/fmpz_poly.h>

#include "check.h"

#define CHECK_POLY(call, f, expected) CHECK_TEXT((call, fmpz_poly_get_str_pretty(f, "x")), expected)

static fmpz_poly_t a, b, q, r;
static fmpz_t c;

static void coefficients(void)
{
    CHECK(fmpz_poly_is_zero(a) && fmpz_poly_degree(a) == -1 && !fmpz_poly_lead(a));
    CHECK_POLY((fmpz_poly_set_si(a, -1), fmpz_poly_set_coeff_ui(a, 3, UWORD_MAX)), a, "18446744073709551615*x^3-1");
    CHECK_POLY(fmpz_poly_set_coeff_fmpz(a, 90, fmpz_poly_get_coeff_ptr(a, 0)), a, "-x^90+18446744073709551615*x^3-1");
    CHECK_FMPZ((fmpz_poly_get_coeff_fmpz(c, a, 3), c), "18446744073709551615");
    fmpz_poly_set_coeff_si(a, 90, 0);
    fmpz_poly_set_coeff_si(a, WORD_MAX, 0);
    CHECK(fmpz_poly_length(a) == 4 && fmpz_poly_lead(a) == a->coeffs + 3 && !fmpz_poly_get_coeff_ptr(a, 4));
    CHECK(fmpz_poly_get_coeff_si(a, 0) == -1 && fmpz_poly_get_coeff_si(a, 9) == 0);
    CHECK_ERROR(fmpz_poly_set_coeff_si(a, -1, 1), CHERT_INVALID_ARGUMENT, "index -1");
    CHECK_ERROR(fmpz_poly_set_coeff_si(a, WORD_MAX, 1), CHERT_OUT_OF_MEMORY, "fmpz_poly_set_coeff_si");
    CHECK_POLY(fmpz_poly_set_fmpz(a, fmpz_poly_lead(a)), a, "18446744073709551615");
    CHECK((fmpz_poly_one(b), fmpz_poly_swap(a, b), fmpz_poly_is_one(a)) && !fmpz_poly_is_one(b));
}

static void examples(void)
{
    ulong d;
    fmpz_poly_one(b), fmpz_poly_set_coeff_si(b, 1, -2);
    CHECK_POLY(fmpz_poly_pow(a, b, 3), a, "-8*x^3+12*x^2-6*x+1");
    CHECK_POLY(fmpz_poly_derivative(a, a), a, "-24*x^2+24*x-6");
    CHECK_FMPZ((fmpz_poly_content(c, a), c), "6");
    CHECK_POLY(fmpz_poly_scalar_divexact_fmpz(q, a, c), q, "-4*x^2+4*x-1");
    CHECK_POLY(fmpz_poly_scalar_mul_fmpz(q, b, c), q, "-12*x+6");
    CHECK_POLY(fmpz_poly_primitive_part(q, a), q, "4*x^2-4*x+1");
    CHECK_POLY(fmpz_poly_gcd(q, a, b), q, "2*x-1");
    CHECK_FMPZ((fmpz_poly_evaluate_fmpz(c, a, c), c), "-726");
    CHECK_PRINTS((fmpz_poly_neg(b, b), fmpz_poly_print_pretty(b, "t")), "2*t-1");

    fmpz_poly_one(a), fmpz_poly_set_coeff_si(a, 2, 3);
    CHECK(!fmpz_poly_divides(q, a, b));
    CHECK_POLY(fmpz_poly_div(q, a, b), q, "x");
    CHECK_POLY(fmpz_poly_rem(r, a, b), r, "x^2+x+1");
    CHECK_POLY(fmpz_poly_pseudo_divrem(q, r, &d, a, b), q, "6*x+3");
    CHECK(d == 2 && fmpz_poly_get_coeff_si(r, 0) == 7);
    CHECK_FMPZ((fmpz_poly_resultant(c, a, b), c), "7");
    CHECK_POLY(fmpz_poly_xgcd(c, q, r, a, b), r, "-6*x-3");
    fmpz_poly_zero(b);
    CHECK_ERROR(fmpz_poly_divrem(q, r, a, b), CHERT_DIVISION_BY_ZERO, "fmpz_poly_divrem");
    CHECK_ERROR(fmpz_poly_divides(q, b, b), CHERT_DIVISION_BY_ZERO, "fmpz_poly_divides");
}

static void substitutions(void)
{
    fmpq_t point = {{-2, 3}};
    fmpz_poly_set_si(a, 5), fmpz_poly_set_coeff_si(a, 2, -3);
    CHECK_POLY(fmpz_poly_shift_left(a, a, 2), a, "-3*x^4+5*x^2");
    CHECK_POLY(fmpz_poly_reverse(b, a, 7), b, "5*x^4-3*x^2");
    CHECK_POLY(fmpz_poly_reverse(b, b, 4), b, "-3*x");
    CHECK_POLY(fmpz_poly_shift_right(b, b, 3), b, "0");
    CHECK_POLY((fmpz_poly_shift_left(b, b, WORD_MAX), fmpz_poly_reverse(b, b, WORD_MAX)), b, "0");
    CHECK_POLY(fmpz_poly_shift_right(a, a, 1), a, "-3*x^3+5*x");
    CHECK((fmpz_poly_evaluate_fmpq(point, a, point), point->num == -22 && point->den == 9));
    CHECK_POLY(fmpz_poly_taylor_shift(a, a, fmpz_poly_lead(a)), a, "-3*x^3+27*x^2-76*x+66");
    CHECK_ERROR(fmpz_poly_shift_left(a, a, WORD_MAX), CHERT_OUT_OF_MEMORY, "fmpz_poly_shift_left");
}

static void identities(flint_rand_t state, slong len, ulong bits)
{
    fmpz_poly_randtest(a, state, len, bits), fmpz_poly_randtest(b, state, len / 2, bits);
    CHECK(fmpz_poly_length(a) <= len);
    if (fmpz_poly_is_zero(b)) return;
    fmpz_poly_mul(q, a, b);
    CHECK(fmpz_poly_divides(r, q, b) && fmpz_poly_equal(r, a));
    CHECK((fmpz_poly_divexact(q, q, b), fmpz_poly_equal(q, a)));
    fmpz_poly_set(r, a), fmpz_poly_divrem(q, r, r, b), fmpz_poly_mul(q, q, b);
    CHECK((fmpz_poly_add(b, q, r), fmpz_poly_equal(b, a)) && (fmpz_poly_sub(a, a, q), fmpz_poly_equal(a, r)));
}

int main(void)
{
    flint_rand_t state;
    flint_rand_init(state);
    fmpz_poly_init(a), fmpz_poly_init(b), fmpz_poly_init(q), fmpz_poly_init(r), fmpz_init(c);
    coefficients();
    examples();
    substitutions();
    for (int round = 0; round < 300; round++) identities(state, round % 50, round % 131);
    fmpz_poly_clear(a), fmpz_poly_clear(b), fmpz_poly_clear(q), fmpz_poly_clear(r), fmpz_clear(c);
}
