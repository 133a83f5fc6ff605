// Absolute factorization, in algebraic.h.

#include "check.h"

#include <chert/algebraic.h>

static const char *names[] = {"x", "y", "w", "z"};
enum { Z = 3 };

// A call that must return 0 with a message and go on, although errors abort.
#define CHECK_DECLINES(call, words) \
    do { CHECK((call) == 0 && strstr(chert_error_message(), words)); chert_error_clear(); } while (0)

static void over_the_rationals(ordering_t ord)
{
    fmpz_mpoly_ctx_t ctx;
    fmpz_mpoly_t a, g, m;
    fmpz_poly_t minpoly;
    fmpz_mpoly_ctx_init(ctx, 4, ord);
    fmpz_mpoly_init(a, ctx), fmpz_mpoly_init(g, ctx), fmpz_mpoly_init(m, ctx), fmpz_poly_init(minpoly);
#define READ(f, text) (CHECK(fmpz_mpoly_set_str_pretty(f, text, names, ctx) == 0), f)

    const char *norms[][2] = {
        {"z", "-6*x^3-6*y^3-6"}, {"z^2+1", "x+z*y"}, {"3*z^3-z+1", "x*y-z"}, {"z^4+1", "(z+2)*x^2*w+z^3*y+7"},
        {"z^8-z-1", "x^2+z*y*w+z^2*y+123456789123456789123456789"},
    };
    for (int i = 0; i < 5; i++) {
        CHECK(fmpz_mpoly_resultant(a, READ(m, norms[i][0]), READ(g, norms[i][1]), Z, ctx));
        CHECK(fmpz_mpoly_is_absolutely_irreducible(a, ctx) == (i == 0));
        fmpz_mpoly_set(g, a, ctx);
        CHECK(fmpz_mpoly_factor_absolute(g, minpoly, g, Z, ctx));
        CHECK(fmpz_poly_degree(minpoly) == fmpz_mpoly_degree_si(m, Z, ctx));
        fmpz_mpoly_set_fmpz_poly(m, minpoly, Z, ctx);
        CHECK(fmpz_mpoly_resultant(g, m, g, Z, ctx));
        fmpz_mpoly_primitive_part(g, g, ctx), fmpz_mpoly_primitive_part(a, a, ctx);
        CHECK(fmpz_mpoly_equal(g, a, ctx));
    }

    CHECK(fmpz_mpoly_factor_absolute(g, minpoly, READ(a, "9*x^2-50*y^2"), Z, ctx));
    CHECK_DECLINES(fmpz_mpoly_factor_absolute(g, minpoly, READ(a, "x^4+4*y^4"), Z, ctx), "reducible");
    CHECK_DECLINES(fmpz_mpoly_factor_absolute(g, minpoly, READ(a, "(x^2+y^2)^2"), Z, ctx), "reducible");
    CHECK_DECLINES(fmpz_mpoly_factor_absolute(g, minpoly, READ(a, "0"), Z, ctx), "constant");
    CHECK_DECLINES(fmpz_mpoly_factor_absolute(g, minpoly, READ(a, "7"), Z, ctx), "constant");
    CHECK_DECLINES(fmpz_mpoly_factor_absolute(g, minpoly, READ(a, "x^2+z^2"), Z, ctx), "occurs");
    CHECK_DECLINES(fmpz_mpoly_factor_absolute(g, minpoly, READ(a, "x^4000000000-2"), Z, ctx), "too large");
    CHECK_ERROR(fmpz_mpoly_factor_absolute(g, minpoly, a, 4, ctx), CHERT_INVALID_ARGUMENT, "out of range");
    CHECK_TEXT(fmpz_poly_get_str_pretty(minpoly, "z"), "z^2-2");
    CHECK(fmpz_mpoly_equal(g, READ(m, "3*x-5*y*z"), ctx) || fmpz_mpoly_equal(g, READ(m, "5*y*z-3*x"), ctx));

    CHECK(fmpz_mpoly_is_absolutely_irreducible(READ(a, "x^1000003+y^1000000+w"), ctx) == 1);
    CHECK(fmpz_mpoly_is_absolutely_irreducible(READ(a, "x^1000000+y^1000000+1"), ctx) == 1);
    CHECK(fmpz_mpoly_is_absolutely_irreducible(READ(a, "x^4000000000+y^2"), ctx) == 0);
    CHECK(fmpz_mpoly_is_absolutely_irreducible(READ(a, "x*y+x"), ctx) == 0);
    CHECK(fmpz_mpoly_is_absolutely_irreducible(READ(a, "1"), ctx) == 0);
    fmpz_mpoly_clear(a, ctx), fmpz_mpoly_clear(g, ctx), fmpz_mpoly_clear(m, ctx), fmpz_poly_clear(minpoly);
    fmpz_mpoly_ctx_clear(ctx);
}

// Over a field without a square root of -1, the norm of x^2 + z y + 1 splits in two, and Fermat's curve not at all.
#define OVER_FINITE_FIELD(family, dense, ring, dense_ring)                                                    \
    do {                                                                                                      \
        family##_ctx_t ctx;                                                                                   \
        family##_t a, g, m;                                                                                   \
        dense##_t minpoly;                                                                                    \
        family##_ctx_init(ctx, 4, ORD_DEGREVLEX, ring);                                                       \
        family##_init(a, ctx), family##_init(g, ctx), family##_init(m, ctx);                                  \
        dense##_init(minpoly, dense_ring);                                                                    \
        CHECK(family##_set_str_pretty(a, "(x^2+1)^2+y^2", names, ctx) == 0);                                  \
        CHECK(family##_is_absolutely_irreducible(a, ctx) == 0);                                               \
        CHECK(family##_factor_absolute(g, minpoly, a, Z, ctx) && minpoly->length == 3);                       \
        family##_set_##dense(m, minpoly, Z, ctx);                                                             \
        CHECK(family##_resultant(g, m, g, Z, ctx) && family##_equal(g, a, ctx));                              \
        CHECK(family##_set_str_pretty(a, "x^4+y^4+w^4", names, ctx) == 0);                                    \
        CHECK(family##_is_absolutely_irreducible(a, ctx) == 1);                                               \
        CHECK(family##_factor_absolute(g, minpoly, a, Z, ctx) && minpoly->length == 2);                       \
        CHECK(family##_equal(g, a, ctx));                                                                     \
        CHECK_DECLINES(family##_factor_absolute(g, minpoly, a, 0, ctx), "occurs");                            \
        CHECK(family##_set_str_pretty(a, "x^2-y^2", names, ctx) == 0);                                        \
        CHECK_DECLINES(family##_factor_absolute(g, minpoly, a, Z, ctx), "reducible");                         \
        family##_clear(a, ctx), family##_clear(g, ctx), family##_clear(m, ctx), family##_ctx_clear(ctx);      \
        CLEAR_##dense(minpoly, dense_ring);                                                                   \
    } while (0)
#define CLEAR_nmod_poly(f, ring) nmod_poly_clear(f)
#define CLEAR_fmpz_mod_poly fmpz_mod_poly_clear
#define CLEAR_fq_nmod_poly fq_nmod_poly_clear

static void over_finite_fields(void)
{
    const ulong primes[] = {3, 32003, (UWORD(1) << 61) - 1};
    const char *long_primes[] = {"7", "170141183460469231731687303715884105727"};
    for (int i = 0; i < 3; i++) {
        fq_nmod_ctx_t field;
        fq_nmod_ctx_init_ui(field, primes[i], 3, "a");
        OVER_FINITE_FIELD(nmod_mpoly, nmod_poly, primes[i], primes[i]);
        OVER_FINITE_FIELD(fq_nmod_mpoly, fq_nmod_poly, field, field);
        fq_nmod_ctx_clear(field);
    }
    for (int i = 0; i < 2; i++) {
        fmpz_t p = {0};
        fmpz_mod_ctx_t field;
        fmpz_set_str(p, long_primes[i], 10);
        fmpz_mod_ctx_init(field, p);
        OVER_FINITE_FIELD(fmpz_mod_mpoly, fmpz_mod_poly, p, field);
        fmpz_mod_ctx_clear(field), fmpz_clear(p);
    }
}

static void modulo_a_composite(void)
{
    nmod_mpoly_ctx_t ctx;
    nmod_mpoly_t a;
    nmod_poly_t minpoly;
    nmod_mpoly_ctx_init(ctx, 4, ORD_LEX, 15);
    nmod_mpoly_init(a, ctx), nmod_poly_init(minpoly, 15);
    CHECK(nmod_mpoly_set_str_pretty(a, "x^2+y^2", names, ctx) == 0);
    CHECK_DECLINES(nmod_mpoly_factor_absolute(a, minpoly, a, Z, ctx), "not prime");
    CHECK_DECLINES(nmod_mpoly_is_absolutely_irreducible(a, ctx) + 1, "not prime");
    nmod_mpoly_clear(a, ctx), nmod_poly_clear(minpoly), nmod_mpoly_ctx_clear(ctx);
}

int main(void)
{
    for (int ord = 0; ord < 3; ord++) over_the_rationals((ordering_t) ord);
    over_finite_fields();
    modulo_a_composite();
    return 0;
}
