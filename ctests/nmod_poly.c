// nmod_poly.h.

#include <flint/nmod_poly.h>

#include "check.h"

static void identities(flint_rand_t state, ulong p, slong len)
{
    nmod_poly_t a, b, q, r;
    nmod_poly_init(a, p), nmod_poly_init(b, p), nmod_poly_init_mod(q, a->mod), nmod_poly_init_mod(r, a->mod);
    ulong point = n_randint(state, p);
    nmod_poly_randtest(a, state, len);
    nmod_poly_set_coeff_ui(b, 1, 1), nmod_poly_set_coeff_ui(b, 0, p - point);
    ulong value = nmod_poly_evaluate_nmod(a, point);

    nmod_poly_divrem(q, r, a, b);
    CHECK(nmod_poly_length(a) <= len && nmod_poly_degree(r) < 1 && nmod_poly_get_coeff_ui(r, 0) == value);
    CHECK(nmod_poly_resultant(b, a) == value);
    nmod_poly_mul(q, q, b), nmod_poly_sub(r, a, r);
    CHECK(nmod_poly_equal(q, r));
    nmod_poly_gcd(r, a, b);
    CHECK(value ? nmod_poly_degree(r) == 0 : nmod_poly_equal(r, b));
    nmod_poly_set(r, b), nmod_poly_add(r, r, r);
    CHECK(nmod_poly_is_zero(r) == (p == 2));
    nmod_poly_zero(b);
    CHECK_ERROR(nmod_poly_divrem(q, r, a, b), CHERT_DIVISION_BY_ZERO, "nmod_poly_divrem");
    nmod_poly_clear(a), nmod_poly_clear(b), nmod_poly_clear(q), nmod_poly_clear(r);
}

static void fibonacci_is_recognised(void)
{
    const ulong values[] = {1, 1, 2, 3, 5};
    nmod_berlekamp_massey_t b;
    nmod_berlekamp_massey_init(b, 101);
    const nmod_poly_struct *v = nmod_berlekamp_massey_V_poly(b), *r = nmod_berlekamp_massey_R_poly(b);
    nmod_berlekamp_massey_add_points(b, values, 5);
    CHECK(nmod_berlekamp_massey_reduce(b) && v->length == 3 && r->length < 3);
    CHECK(v->coeffs[0] == v->coeffs[1] && v->coeffs[1] + v->coeffs[2] == 101);
    nmod_berlekamp_massey_add_point(b, 8);
    CHECK(!nmod_berlekamp_massey_reduce(b) && nmod_berlekamp_massey_point_count(b) == 6);
    nmod_berlekamp_massey_start_over(b);
    CHECK(nmod_berlekamp_massey_point_count(b) == 0 && v->length == 1);
    nmod_berlekamp_massey_clear(b);
}

// Modulo 6, the resultant of a product of linear forms `x - root` with `b` is the product of the values of `b`.
static void modulo_a_composite(flint_rand_t state)
{
    nmod_poly_t a, b, form;
    nmod_poly_init(a, 6), nmod_poly_init(b, 6), nmod_poly_init(form, 6);
    nmod_poly_set_coeff_ui(a, 0, 1), nmod_poly_set_coeff_ui(form, 1, 1), nmod_poly_randtest(b, state, 6);
    for (ulong product = 1, factors = 0; factors < 5; factors++) {
        ulong root = n_randint(state, 6), value = nmod_poly_evaluate_nmod(b, root);
        nmod_poly_set_coeff_ui(form, 0, 6 - root), nmod_poly_mul(a, a, form), product = product * value % 6;
        CHECK(nmod_poly_resultant(a, b) == product);
        CHECK(nmod_poly_resultant(b, a) == (a->length % 2 || b->length % 2 ? product : (6 - product) % 6));
    }
    nmod_poly_set_coeff_ui(form, 0, 2), nmod_poly_zero(b), nmod_poly_set_coeff_ui(b, 1, 1), nmod_poly_gcd(a, form, b);
    CHECK(a->length == 1 && a->coeffs[0] == 1);
    nmod_poly_clear(a), nmod_poly_clear(b), nmod_poly_clear(form);
}

int main(void)
{
    flint_rand_t state;
    flint_rand_init(state);
    for (int round = 0; round < 300; round++) identities(state, n_randtest_prime(state, 1), round);
    for (int round = 0; round < 300; round++) modulo_a_composite(state);
    fibonacci_is_recognised();
}
