// The tests that both families of fractions pass. The including file defines BASE, the family of polynomials.
// The examples are written over the integers, and read modulo a prime by the family of residues.

#include "../check.h"

#define JOIN(a, b) JOIN_EXPANDED(a, b)
#define JOIN_EXPANDED(a, b) a##_##b
#define B(name) JOIN(BASE, name)
#define M(name) JOIN(B(q), name)

#define FAR "100000000000000000000000"
#define Z(value) ((fmpz[]) {value})
#define Q(num, den) ((fmpq[]) {{num, den}})

static const char *names[] = {"x", "y", "z"};
static B(ctx_t) ctx;
static M(t) a, b;

// A fraction from its text. It lasts for the next seven calls.
static M(struct) pool[8];
static M(struct) *F(const char *text)
{
    static int next;
    M(struct) *fraction = pool + next++ % 8;
    check_that(M(set_str_pretty)(fraction, text, names, ctx) == 0, text, __FILE__, __LINE__);
    return fraction;
}

// Compares `a`, after a call, with the quotient of two polynomials that are coprime.
#define CHECK_RESULT(call, num, den) ((call), check_result(num, den, __FILE__, __LINE__))

static void check_result(const char *num, const char *den, const char *file, int line)
{
    B(t) top, bottom;
    B(init)(top, ctx), B(init)(bottom, ctx);
    CHECK(B(set_str_pretty)(top, num, names, ctx) == 0 && B(set_str_pretty)(bottom, den, names, ctx) == 0);
    check_that(B(length)(bottom, ctx) == B(length)(M(denref)(a), ctx), "the denominator's length", file, line);
    B(mul)(top, top, M(denref)(a), ctx), B(mul)(bottom, bottom, M(numref)(a), ctx);
    check_that(B(equal)(top, bottom, ctx), "the value", file, line);
    check_that(M(is_canonical)(a, ctx), "the result is canonical", file, line);
    B(clear)(top, ctx), B(clear)(bottom, ctx);
}

static void values(void)
{
    CHECK(M(is_zero)(a, ctx) && M(is_canonical)(a, ctx) && !M(is_one)(a, ctx));
    CHECK_RESULT(M(one)(a, ctx), "1", "1"), CHECK(M(is_one)(a, ctx) && !M(is_one)(F("1/x"), ctx));
    CHECK_RESULT(M(set)(a, F("x/(y+1)"), ctx), "x", "y+1");
    CHECK(M(equal)(a, F("x*z/(y*z+z)"), ctx) && !M(equal)(a, F("x/y"), ctx) && !M(equal)(a, F("y/(y+1)"), ctx));
    CHECK_RESULT(M(swap)(a, b, ctx), "0", "1"), CHECK_RESULT(M(set)(a, b, ctx), "x", "y+1");
    CHECK_RESULT(M(gen)(a, 2, ctx), "z", "1");
    CHECK_ERROR(M(gen)(a, 3, ctx), CHERT_INVALID_ARGUMENT, "variable 3");
    CHECK_RESULT(M(set_fmpq)(a, Q(-2, 3), ctx), "-2", "3");
    CHECK_RESULT(M(set_fmpz)(a, Z(5), ctx), "5", "1");
    CHECK_RESULT(M(set_si)(a, WORD_MIN, ctx), "-2^63", "1");
    CHECK_RESULT(M(zero)(a, ctx), "0", "1");
}

static void canonical_forms(void)
{
    B(set_str_pretty)(&a->num, "6*x^2-6*y^2", names, ctx), B(set_str_pretty)(&a->den, "-4*x*z-4*y*z", names, ctx);
    CHECK(!M(is_canonical)(a, ctx));
    CHECK_RESULT(M(canonicalise)(a, ctx), "3*y-3*x", "2*z");
    B(zero)(&a->num, ctx), CHECK(!M(is_canonical)(a, ctx));
    CHECK_RESULT(M(canonicalise)(a, ctx), "0", "1");
    B(zero)(&a->den, ctx), CHECK(!M(is_canonical)(a, ctx));
    CHECK_ERROR(M(canonicalise)(a, ctx), CHERT_DIVISION_BY_ZERO, "denominator is zero");
}

static void text(void)
{
    CHECK_TEXT(M(get_str_pretty)(F("(x+1)/(y+z)"), names, ctx), "(x+1)/(y+z)");
    CHECK_PRINTS(M(print_pretty)(F("x*y+1"), NULL, ctx), "x1*x2+1");
    CHECK_RESULT(M(set)(a, F("x^-2*y + 1/(1+1/z)"), ctx), "y*(z+1)+x^2*z", "x^2*(z+1)");
    CHECK_RESULT(M(set)(a, F("\xef\xbb\xbf(x \xe2\x88\x92 y)**-1\r\n * 1\\\n2\t/ z^" FAR ";"), ctx), "12", "(x-y)*z^" FAR);
    const char *faults[][2] = {{"x/(y-y)", "division by zero at line 1, column 3"}, {"0^-1", "division by zero"},
                               {"2x", "expected an operator"}, {"1.5/x", "decimal point"}, {"1/w", "unknown name"},
                               {"1/(x", "never closed"}, {"", "the end of the text"}, {"(x+1)^-" FAR, "not fit"}};
    for (int i = 0; i < 8; i++) {
        M(one)(a, ctx), chert_error_clear();
        CHECK_RESULT(CHECK(M(set_str_pretty)(a, faults[i][0], names, ctx) == -1), "0", "1");
        check_that(!!strstr(chert_error_message(), faults[i][1]), chert_error_message(), __FILE__, __LINE__);
    }
}

static void arithmetic(void)
{
    CHECK_RESULT(M(add)(a, F("1/x"), F("1/(y+1)"), ctx), "x+y+1", "x*(y+1)");
    CHECK_RESULT(M(add)(a, F("1/(x^2-y^2)"), F("z/(x+y)^2"), ctx), "x+y+z*(x-y)", "(x-y)*(x+y)^2");
    CHECK_RESULT(M(sub)(a, F("1/(x*(x+y))"), F("-1/(y*(x+y))"), ctx), "1", "x*y");
    CHECK_RESULT(M(add)(a, a, a, ctx), "2", "x*y");
    CHECK_RESULT(M(mul)(a, a, a, ctx), "4", "x^2*y^2");
    CHECK_RESULT(M(mul)(a, F("x*(z+1)/6"), a, ctx), "2*z+2", "3*x*y^2");
    CHECK_RESULT(M(div)(a, a, F("(1-z^2)/y"), ctx), "-2", "3*x*y*(z-1)");
    CHECK_RESULT(M(inv)(a, a, ctx), "-3*x*y*(z-1)", "2");
    CHECK_RESULT(M(neg)(a, F("1/x"), ctx), "-1", "x");
    CHECK_ERROR(M(div)(a, a, F("0"), ctx), CHERT_DIVISION_BY_ZERO, "division by zero");
    CHECK_ERROR(M(inv)(a, F("0"), ctx), CHERT_DIVISION_BY_ZERO, "division by zero");
    CHECK_RESULT(M(sub)(a, F("0"), a, ctx), "1", "x");
    CHECK_RESULT(M(sub)(a, a, a, ctx), "0", "1");
}

static void wider_syntax(void)
{
    const char *texts[][3] = {
        {"1.5*x", "3*x", "2"},        {"1e3", "1000", "1"},       {"2.50E-1+1.", "5", "4"},   {"0.0e9", "0", "1"},
        {"1.5e+2^2", "22500", "1"},   {"(1.5)/x", "3", "2*x"},    {"y/1.5/2", "y", "3"},      {"inv(x)", "1", "x"},
        {"y/inv (x+1)^2", "y*(x+1)^2", "1"}, {"-inv x*y", "-y", "x"}, {"[x+1]*2", "2*x+2", "1"}, {"x^2^-1", "1", "x^2"},
        {"x^-1^-1^3", "x^3", "1"},    {"exp(x-x)+sqrt(1)*y+log(z/z)", "y+1", "1"}};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) CHECK_RESULT(M(set)(a, F(texts[i][0]), ctx), texts[i][1], texts[i][2]);
    const char *faults[] = {"x/inv(0)", "0^-1^0", "0^-1^-1", "sqrt(x)", "log(0)", "invx", "inv", ".5", "1e", "1e+x", "1.2.3", "x^2.0"};
    for (size_t i = 0; i < sizeof faults / sizeof *faults; i++)
        check_that(M(set_str_pretty)(a, faults[i], names, ctx) == -1, faults[i], __FILE__, __LINE__);
    // A variable hides a function or a bracket of its name, but not one that its name only begins.
    const char *odd_names[] = {"inv", "[a]", "s"};
    CHECK_RESULT(CHECK(M(set_str_pretty)(a, "inv/[a]+sin(0)*s", odd_names, ctx) == 0), "x", "y");
    chert_error_clear();
}

// A quotient just as it is given. It lasts as those of `F` do.
static M(struct) *raw(const char *num, const char *den)
{
    M(struct) *x = F("0");
    CHECK(B(set_str_pretty)(&x->num, num, names, ctx) == 0 && B(set_str_pretty)(&x->den, den, names, ctx) == 0);
    return x;
}

#define CHECK_PARTS(call, num, den) ((call), CHECK(M(equal)(a, raw(num, den), ctx)))

// The parts are those that FLINT gives.
static void unreduced_operands(void)
{
    CHECK_RESULT(M(add)(a, raw("1", "x+1"), raw("-2", "2*x+2"), ctx), "0", "1");
    CHECK_RESULT(M(sub)(a, raw("x", "x*y"), raw("z", "y*z"), ctx), "0", "1");
    CHECK_RESULT(M(sub_si)(a, raw("2*x+2", "x+1"), 2, ctx), "0", "1");
    CHECK_PARTS(M(add)(a, raw("x", "-3"), raw("y", "-3"), ctx), "x+y", "-3");
    CHECK_PARTS(M(add)(a, raw("x", "x"), raw("1", "-y"), ctx), "x-x*y", "-x*y");
    CHECK_PARTS(M(mul)(a, raw("x", "x"), raw("y", "x"), ctx), "x*y", "x^2");
    CHECK_PARTS(M(mul)(a, raw("2*x", "2"), raw("3", "2"), ctx), "6*x", "4");
    CHECK_PARTS(M(div)(a, raw("x", "-y"), raw("z", "z"), ctx), "-x*z", "y*z");
    CHECK_PARTS(M(div_si)(a, raw("x", "-y"), -1, ctx), "-x", "-y");
    CHECK_PARTS(M(neg)(a, raw("x", "-x"), ctx), "-x", "-x");
    CHECK_ERROR(M(add)(a, raw("x", "0"), F("1/y"), ctx), CHERT_DIVISION_BY_ZERO, "denominator is zero");
    CHECK_ERROR(M(mul_si)(a, raw("x", "0"), 2, ctx), CHERT_DIVISION_BY_ZERO, "denominator is zero");
    CHECK_PRINTS(M(print_pretty)(F("y+1"), (const char *[]) {NULL, "y", NULL}, ctx), "y+1");
}

static void scalars(void)
{
    CHECK_RESULT(M(add_fmpq)(a, F("1/(2*x)"), Q(1, 6), ctx), "x+3", "6*x");
    CHECK_RESULT(M(sub_fmpq)(a, a, Q(2, 3), ctx), "1-x", "2*x");
    CHECK_RESULT(M(mul_fmpq)(a, a, Q(-4, 5), ctx), "2*x-2", "5*x");
    CHECK_RESULT(M(div_fmpq)(a, a, Q(-2, 15), ctx), "3-3*x", "x");
    CHECK_RESULT(M(add_fmpz)(a, a, Z(3), ctx), "3", "x");
    CHECK_RESULT(M(sub_fmpz)(a, a, Z(1), ctx), "3-x", "x");
    CHECK_RESULT(M(div_fmpz)(a, a, Z(-6), ctx), "x-3", "6*x");
    CHECK_RESULT(M(mul_fmpz)(a, a, Z(4), ctx), "2*x-6", "3*x");
    CHECK_RESULT(M(add_si)(a, a, -1, ctx), "-x-6", "3*x");
    CHECK_RESULT(M(sub_si)(a, a, 2, ctx), "-7*x-6", "3*x");
    CHECK_RESULT(M(div_si)(a, a, -2, ctx), "7*x+6", "6*x");
    CHECK_RESULT(M(mul_si)(a, a, 0, ctx), "0", "1");
}

static void random_fractions(void)
{
    flint_rand_t state;
    int proper = 0;
    flint_rand_init(state);
    for (int round = 0; round < 100; round++) {
        M(randtest)(a, state, 4, COEFF_BITS 3, ctx);
        CHECK(M(is_canonical)(a, ctx) && B(degree_si)(&a->num, 0, ctx) < 3 && B(degree_si)(&a->den, 2, ctx) < 3);
        proper += a->num.length > 1 && a->den.length > 1;
    }
    CHECK(proper > 10), flint_rand_clear(state);
}

// The context must be open, and is closed.
static void run_with(void (*own_tests)(void))
{
    for (int i = 0; i < 10; i++) M(init)(i < 8 ? pool + i : i == 8 ? a : b, ctx);
    values(), canonical_forms(), text(), arithmetic(), scalars(), random_fractions();
    wider_syntax(), unreduced_operands(), own_tests();
    B(ctx_clear)(ctx);
    for (int i = 0; i < 10; i++) M(clear)(i < 8 ? pool + i : i == 8 ? a : b, ctx);
}
