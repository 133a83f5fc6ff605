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
    CHECK_DECLINES(fmpz_mpoly_factor_absolute(g, minpoly, READ(a, "x^4000000000+x^2+y^2"), Z, ctx), "too large");
    CHECK_ERROR(fmpz_mpoly_factor_absolute(g, minpoly, a, 4, ctx), CHERT_INVALID_ARGUMENT, "out of range");
    CHECK_TEXT(fmpz_poly_get_str_pretty(minpoly, "z"), "z^2-2");
    CHECK(fmpz_mpoly_equal(g, READ(m, "3*x-5*y*z"), ctx) || fmpz_mpoly_equal(g, READ(m, "5*y*z-3*x"), ctx));

    CHECK(fmpz_mpoly_is_absolutely_irreducible(READ(a, "x^1000003+y^1000000+w"), ctx) == 1);
    CHECK(fmpz_mpoly_is_absolutely_irreducible(READ(a, "x^4000000000+y^2"), ctx) == 0);
    CHECK(fmpz_mpoly_is_absolutely_irreducible(READ(a, "x*y+x"), ctx) == 0);
    CHECK(fmpz_mpoly_is_absolutely_irreducible(READ(a, "1"), ctx) == 0);
    fmpz_mpoly_clear(a, ctx), fmpz_mpoly_clear(g, ctx), fmpz_mpoly_clear(m, ctx), fmpz_poly_clear(minpoly);
    fmpz_mpoly_ctx_clear(ctx);
}

int main(void)
{
    for (int ord = 0; ord < 3; ord++) over_the_rationals((ordering_t) ord);
    return 0;
}
