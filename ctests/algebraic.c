// Number fields and function fields.

#include "check.h"

#include <chert/algebraic.h>

enum { X, Y, Z, U, T, S, NVARS };
static const char *names[NVARS] = {"x", "y", "z", "u", "t", "s"};
static const slong params[] = {T, S}, gens[] = {Z, U};

static fmpz_mpoly_ctx_t ctx;
static fmpz_mpoly_field_t K;
static fmpz_mpoly_t a, b, num, den;
static fmpz_mpoly_factor_t f;

#define CHECK_POLY(poly, expected) CHECK(equals(poly, expected))
#define CHECK_FRACTION(numerator, denominator) CHECK(equals(num, numerator) && equals(den, denominator))

static fmpz_mpoly_struct *set(fmpz_mpoly_t poly, const char *text)
{
    CHECK(fmpz_mpoly_set_str_pretty(poly, text, names, ctx) == 0);
    return poly;
}

static int equals(const fmpz_mpoly_t poly, const char *text)
{
    fmpz_mpoly_t expected;
    fmpz_mpoly_init(expected, ctx);
    int equal = fmpz_mpoly_equal(poly, set(expected, text), ctx);
    fmpz_mpoly_clear(expected, ctx);
    return equal;
}

// Replaces K. The minimal polynomials of z and u may be null.
static int set_field(slong nparams, const char *of_z, const char *of_u)
{
    fmpz_mpoly_struct minpolys[2];
    const char *texts[] = {of_z, of_u};
    slong ngens = !!of_z + !!of_u;
    for (slong i = 0; i < ngens; i++) {
        fmpz_mpoly_init(minpolys + i, ctx);
        set(minpolys + i, texts[i]);
    }
    fmpz_mpoly_field_clear(K, ctx);
    int is_field = fmpz_mpoly_field_init(K, params, nparams, gens, minpolys, ngens, ctx);
    for (slong i = 0; i < ngens; i++) fmpz_mpoly_clear(minpolys + i, ctx);
    return is_field;
}

static slong exponent_of(const char *base)
{
    for (slong i = 0; i < f->num; i++)
        if (equals(f->poly + i, base)) return fmpz_get_si(f->exp + i);
    return 0;
}

// Factors into f, and returns the number of bases.
static slong factor(const char *text)
{
    CHECK(fmpz_mpoly_factor_algebraic(f, set(a, text), K, ctx));
    return f->num;
}

static void fields(void)
{
    CHECK(set_field(0, NULL, NULL) && fmpz_mpoly_field_degree(K, ctx) == 1);
    CHECK(set_field(2, "z^2-2", "u^3+t*u^2+s") && fmpz_mpoly_field_degree(K, ctx) == 6);
    CHECK(set_field(1, "3*t*z-1", "(z+1)*u^2-z^5") && fmpz_mpoly_field_degree(K, ctx) == 2);

    // These return 0 in either error mode.
    CHECK(!set_field(0, "z^2-4", NULL) && strstr(chert_error_message(), "reducible"));
    CHECK_ERROR(CHECK(!set_field(1, "z^2-t", "u^2-4*t^3")), CHERT_INVALID_ARGUMENT, "index 1 is reducible");
    CHECK_ERROR(CHECK(!set_field(0, "(z^2+1)^2", NULL)), CHERT_INVALID_ARGUMENT, "reducible");
    CHECK_ERROR(CHECK(!set_field(0, "z^3+z", NULL)), CHERT_INVALID_ARGUMENT, "reducible");
    CHECK_ERROR(CHECK(!set_field(0, "0", NULL)), CHERT_INVALID_ARGUMENT, "no positive degree");
    CHECK_ERROR(CHECK(!set_field(1, "t", NULL)), CHERT_INVALID_ARGUMENT, "no positive degree");
    CHECK_ERROR(CHECK(!set_field(0, "z^2-2", "(z^2-2)*u+1")), CHERT_INVALID_ARGUMENT, "no positive degree");
    CHECK_ERROR(CHECK(!set_field(0, "z^2-t", NULL)), CHERT_INVALID_ARGUMENT, "variable 4");
    CHECK_ERROR(CHECK(!set_field(0, "z^2-u", "u^2-2")), CHERT_INVALID_ARGUMENT, "variable 3");
    CHECK_ERROR(CHECK(!set_field(0, "z^99999999999999999999-2", NULL)), CHERT_TOO_LARGE, "too large");
    CHECK_ERROR(CHECK(!fmpz_mpoly_factor_algebraic(f, a, K, ctx)), CHERT_INVALID_ARGUMENT, "not initialised");

    const slong twice[] = {T, T}, outside[] = {NVARS, -1};
    set(a, "z^2-2");
    CHECK_ERROR(CHECK(!fmpz_mpoly_field_init(K, twice, 2, gens, a, 1, ctx)), CHERT_INVALID_ARGUMENT, "twice");
    CHECK_ERROR(CHECK(!fmpz_mpoly_field_init(K, gens, 1, gens, a, 1, ctx)), CHERT_INVALID_ARGUMENT, "twice");
    CHECK_ERROR(CHECK(!fmpz_mpoly_field_init(K, outside, 1, gens, a, 1, ctx)), CHERT_INVALID_ARGUMENT, "range");
    CHECK_ERROR(CHECK(!fmpz_mpoly_field_init(K, NULL, 0, outside + 1, a, 1, ctx)), CHERT_INVALID_ARGUMENT, "range");
    CHECK_ERROR(CHECK(!fmpz_mpoly_field_init(K, params, -1, gens, a, 1, ctx)), CHERT_INVALID_ARGUMENT, "negative");

    fmpz_mpoly_ctx_t other;
    fmpz_mpoly_ctx_init(other, 2, ORD_LEX);
    CHECK(fmpz_mpoly_field_init(K, NULL, 0, NULL, NULL, 0, other));
    CHECK_ERROR(CHECK(!fmpz_mpoly_factor_algebraic(f, a, K, ctx)), CHERT_INVALID_ARGUMENT, "another context");
    fmpz_mpoly_ctx_clear(other);
}

static void arithmetic(void)
{
    CHECK(set_field(1, "2*t*z^2-3", NULL));
    CHECK(fmpz_mpoly_reduce_algebraic(num, den, set(a, "x*z^3+4*z^2"), K, ctx));
    CHECK_FRACTION("3*x*z+12", "2*t");
    CHECK(fmpz_mpoly_reduce_algebraic(num, den, set(num, "(2*t*z^2-3)*x"), K, ctx));
    CHECK_FRACTION("0", "1");
    CHECK(fmpz_mpoly_make_monic_algebraic(a, set(a, "-z*x+t"), K, ctx));
    CHECK_POLY(a, "3*x-2*t^2*z");
    CHECK(fmpz_mpoly_inv_algebraic(num, den, set(den, "z+1"), K, ctx));
    CHECK_FRACTION("2*t-2*t*z", "2*t-3");
    CHECK(fmpz_mpoly_norm_algebraic(num, den, set(a, "x-z*y"), K, ctx));
    CHECK_FRACTION("2*t*x^2-3*y^2", "2*t");
    CHECK(fmpz_mpoly_norm_algebraic(num, den, set(a, "0"), K, ctx));
    CHECK_FRACTION("0", "1");
    CHECK(fmpz_mpoly_divides_algebraic(num, den, set(num, "2*t*x^2-3"), set(den, "4*x-4*z"), K, ctx));
    CHECK_FRACTION("t*x+t*z", "2");
    CHECK(!fmpz_mpoly_divides_algebraic(num, den, set(a, "x^2-3"), set(b, "x-z"), K, ctx));
    CHECK_FRACTION("t*x+t*z", "2");
    CHECK(fmpz_mpoly_divides_algebraic(num, den, set(a, "0"), b, K, ctx));
    CHECK_FRACTION("0", "1");

    set(b, "2*t*z^2-3");
    CHECK_ERROR(fmpz_mpoly_divides_algebraic(num, den, a, b, K, ctx), CHERT_DIVISION_BY_ZERO, "by zero");
    CHECK_ERROR(CHECK(!fmpz_mpoly_inv_algebraic(num, den, b, K, ctx)), CHERT_NOT_INVERTIBLE, "nonzero element");
    CHECK_ERROR(fmpz_mpoly_inv_algebraic(num, den, set(a, "x"), K, ctx), CHERT_NOT_INVERTIBLE, "nonzero element");
    CHECK_ERROR(fmpz_mpoly_reduce_algebraic(num, num, a, K, ctx), CHERT_INVALID_ARGUMENT, "one polynomial");
}

static void gcds(void)
{
    CHECK(set_field(2, "z^2-2", "u^3+t*u^2+s"));
    CHECK(fmpz_mpoly_gcd_algebraic(a, set(a, "(z*x^2+u*y+t)*(x-u^4)*y"), set(b, "(2*x^2+z*u*y+z*t)*y^2"), K, ctx));
    CHECK_POLY(a, "(2*x^2+z*u*y+z*t)*y");
    CHECK(fmpz_mpoly_gcd_algebraic(b, set(a, "x^2-2*y^2"), set(b, "(x-z*y)^2"), K, ctx));
    CHECK_POLY(b, "x-z*y");
    CHECK(fmpz_mpoly_gcd_algebraic(num, set(a, "t*z*(x-u)"), set(b, "t*z*(x+u)"), K, ctx));
    CHECK_POLY(num, "1");
    CHECK(fmpz_mpoly_gcd_algebraic(num, set(a, "z^2-2"), set(b, "-z*t*x+t"), K, ctx));
    CHECK_POLY(num, "2*x-z");
    CHECK(fmpz_mpoly_gcd_algebraic(a, a, a, K, ctx));
    CHECK_POLY(a, "0");
    CHECK(set_field(1, NULL, NULL) && fmpz_mpoly_gcd_algebraic(num, set(a, "2*t*(x^2-t^2)"), set(b, "t^2-t*x"), K, ctx));
    CHECK_POLY(num, "x-t");
}

static void factors(void)
{
    CHECK(set_field(1, "z^2-t^3", NULL));
    CHECK(factor("6*t*z*y^2*(x^2-t)*(t*x+z)^2*(x*y+z^3)") == 4 && fmpz_is_one(f->constant));
    CHECK(exponent_of("y") == 2 && exponent_of("t*x-z") == 1 && exponent_of("t*x+z") == 3);
    CHECK(exponent_of("x*y+t^3*z") == 1);
    CHECK(fmpz_mpoly_factor_unit_algebraic(num, den, f, a, K, ctx));
    CHECK_FRACTION("6*z", "t");
    CHECK(!fmpz_mpoly_factor_unit_algebraic(num, den, f, set(b, "x+1"), K, ctx));
    CHECK(fmpz_mpoly_factor_squarefree_algebraic(f, set(a, "(x^2-t)*(t*x+z)*(y^2-t)"), K, ctx) && f->num == 2);
    CHECK(exponent_of("t*x+z") == 2 && exponent_of("(t*x-z)*(y^2-t)") == 1);
    CHECK(factor("(t+1)*z") == 0 && fmpz_is_one(f->constant));
    CHECK(factor("x*(z^2-t^3)") == 0 && fmpz_is_zero(f->constant));
    CHECK(factor("x^2-t*y^2") == 2 && fmpz_mpoly_factor_algebraic(f, f->poly, K, ctx) && f->num == 1);

    CHECK(set_field(0, NULL, NULL) && factor("-6*(x^4-4)") == 2 && exponent_of("x^2-2") == 1);
    CHECK(set_field(1, NULL, NULL) && factor("t*(t+1)*(x^2-t^2)") == 2 && exponent_of("x-t") == 1);
    CHECK(set_field(0, "z^2-2", "u^2+1") && factor("x^4+y^4") == 4 && exponent_of("2*x+z*(u+1)*y") == 1);
    CHECK(set_field(0, "5*z^3-2", NULL) && factor("5*x^3-2*y^3") == 2 && exponent_of("x-z*y") == 1);
}

static void huge_exponents(void)
{
    CHECK(set_field(0, "z^2+1", NULL));
    CHECK(fmpz_mpoly_reduce_algebraic(num, den, set(a, "x*z^100000000000000000003+z^2"), K, ctx));
    CHECK_FRACTION("-x*z-1", "1");
    CHECK(factor("y^100000000000000000000*(x^2+1)") == 3 && exponent_of("x+z") == 1);
    CHECK(factor("x^100000000000000000000+z*y") == 1);
    CHECK(factor("(x^100000000000000000000+z*y)*(x^300000000000000000000+y+1)") == 2);
    CHECK(exponent_of("x^100000000000000000000+z*y") == 1);
    set(a, "x^200000000000000000000+1");
    CHECK(fmpz_mpoly_gcd_algebraic(num, a, set(b, "z*x^100000000000000000000+1"), K, ctx));
    CHECK_POLY(num, "x^100000000000000000000-z");
    CHECK(fmpz_mpoly_divides_algebraic(num, den, a, num, K, ctx));
    CHECK_FRACTION("x^100000000000000000000+z", "1");
    CHECK_ERROR(CHECK(!fmpz_mpoly_divides_algebraic(num, den, a, set(b, "x+z"), K, ctx)), CHERT_TOO_LARGE, "terms");
    set(a, "x^100000000000000000000+z*x+1");
    CHECK_ERROR(CHECK(!fmpz_mpoly_factor_algebraic(f, a, K, ctx)), CHERT_TOO_LARGE, "too large");
    CHECK(set_field(0, "z^2-z-1", NULL));
    set(a, "x+z^100000000000000000000");
    CHECK_ERROR(CHECK(!fmpz_mpoly_reduce_algebraic(num, den, a, K, ctx)), CHERT_TOO_LARGE, "too large");
}

static int stop(void *polls) { return ++*(int *) polls; }

static void cancellation(void)
{
    int polls = 0;
    CHECK(set_field(0, "z^16-z-1", NULL) && factor("x+z") == 1);
    set(a, "(x^300+z*y^299+x*y+1)*(x^299*y+z^9*y^300+x+z)");
    chert_set_interrupt(stop, &polls);
    CHECK_ERROR(CHECK(!fmpz_mpoly_factor_algebraic(f, a, K, ctx)), CHERT_INTERRUPTED, "factor_algebraic");
    chert_set_interrupt(NULL, NULL);
    CHECK(polls > 0 && f->num == 1 && exponent_of("x+z") == 1);
}

// The leading coefficient, and so the monic associate, depends on the order.
static void associates(ordering_t order)
{
    CHECK(set_field(1, "z^2-t", NULL) && factor("(x+z*y^2+1)*(x+y)") == 2);
    CHECK(exponent_of(order == ORD_LEX ? "x+z*y^2+1" : "t*y^2+z*x+z") == 1);
}

int main(void)
{
    for (int order = 0; order < MPOLY_NUM_ORDERINGS; order++) {
        fmpz_mpoly_struct *polys[] = {a, b, num, den};
        fmpz_mpoly_ctx_init(ctx, NVARS, (ordering_t) order);
        for (int i = 0; i < 4; i++) fmpz_mpoly_init(polys[i], ctx);
        fmpz_mpoly_factor_init(f, ctx);
        fields();
        associates((ordering_t) order);
        arithmetic();
        gcds();
        factors();
        huge_exponents();
        cancellation();
        fmpz_mpoly_field_clear(K, ctx);
        fmpz_mpoly_factor_clear(f, ctx);
        for (int i = 0; i < 4; i++) fmpz_mpoly_clear(polys[i], ctx);
        fmpz_mpoly_ctx_clear(ctx);
    }
    return 0;
}
