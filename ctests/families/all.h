// The tests that every family passes. The including file says which family it is.
// The examples are written over the integers, and read modulo 101 by the families of residues.

#include "../check.h"

#define JOIN(a, b) JOIN_EXPANDED(a, b)
#define JOIN_EXPANDED(a, b) a##_##b
#define M(name) JOIN(FAMILY, name)
#define OWN(name) M(JOIN(name, OWN_SCALAR))

// The rational family keeps its terms and its variables one level down, and lacks some functions.
#ifdef OVER_RATIONALS
#define TERMS(a) (a)->zpoly
#define INFO(ctx) (ctx)->zctx->minfo
#define TERM_COEFF(a, i) *M(zpoly_term_coeff_ref)(a, i, ctx)
#else
#define OVER_RATIONALS 0
#define TERMS(a) (a)
#define INFO(ctx) (ctx)->minfo
#endif

// The two families over finite rings of any size lack the methods on arrays, and some others.
#ifdef OVER_ANY_SIZE
#define TERM_COEFF(a, i) GET_OWN(OWN(get_term_coeff), a, i, ctx)
#else
#define OVER_ANY_SIZE 0
#endif
#ifndef TERM_COEFF
#define TERM_COEFF(a, i) *M(term_coeff_ref)(a, i, ctx)
#endif
#ifndef OVER_EXTENSION
#define OVER_EXTENSION 0
#endif

// A coefficient from a function that gives a scalar of each kind.
#define GET_ui(function, ...) ((slong) function(__VA_ARGS__))
#define GET_si(function, ...) function(__VA_ARGS__)
#define GET_fmpz(function, ...) (function(big, __VA_ARGS__), fmpz_get_si(big))
#define GET_OWN JOIN(GET, OWN_SCALAR)
// A small integer as a scalar of each kind.
#define PASS_ui(value) value
#define PASS_si(value) value
#define PASS_fmpz(value) ((fmpz[]) {value})
#define PASS_OWN JOIN(PASS, OWN_SCALAR)

#define TWO_64 "18446744073709551616"
#define FAR "100000000000000000000000"

static const char *names[] = {"x", "y", "z"};
static M(ctx_t) ctx;
static M(t) a, b, q, r;
static fmpz_t big;
static fmpz exps[3], *exp_pointers[] = {exps, exps + 1, exps + 2};

// A polynomial from its text. It lasts for the next fifteen calls.
static M(struct) pool[16];
static M(struct) *P(const char *text)
{
    static int next;
    M(struct) *poly = pool + next++ % 16;
    check_that(M(set_str_pretty)(poly, text, names, ctx) == 0, text, __FILE__, __LINE__);
    return poly;
}

// Compares a polynomial with the value of a text.
#define CHECK_VALUE(poly, text) check_poly(poly, text, __FILE__, __LINE__)
// The same after a call.
#define CHECK_POLY(call, poly, text) ((call), CHECK_VALUE(poly, text))
// The same after a call that must return 1.
#define CHECK_SUCCESS(call, poly, text) CHECK_POLY(CHECK((call) == 1), poly, text)
// Compares the terms, in the order that they have.
#define CHECK_TERMS(call, poly, text) CHECK_TEXT(((call), unspaced(M(get_str_pretty)(poly, names, ctx))), text)

// Some families print spaces around the signs, and brackets around the coefficients.
static char *unspaced(char *text)
{
    char *end = text;
    for (const char *c = text; (*end = *c); c++) end += !strchr(" ()", *c);
    return text;
}

static void check_poly(const M(t) poly, const char *text, const char *file, int line)
{
    char *expected = M(get_str_pretty)(P(text), names, ctx);
    check_text(M(get_str_pretty)(poly, names, ctx), expected, file, line);
    check_that(M(is_canonical)(poly, ctx), "the result is canonical", file, line);
    flint_free(expected);
}

static void set_exps(const char *x, slong y, slong z)
{
    fmpz_set_str(exps, x, 10), fmpz_set_si(exps + 1, y), fmpz_set_si(exps + 2, z);
}

#include "basics.h"
#include "arithmetic.h"
#include "substitution.h"
#include "factors.h"
#include "lenient.h"

static void run_with(void (*own_tests)(void))
{
    M(struct) *all[] = {a, b, q, r};
    OPEN(ctx, 3, ORD_LEX);
    for (int i = 0; i < 20; i++) M(init)(i < 4 ? all[i] : pool + i - 4, ctx);
    contexts(), storage(), text(), comparisons(), degrees(), terms(), own_scalars(), random_polynomials();
#if !OVER_RATIONALS
    named_products(), named_quotients(), univar_resultants(), deflation(), dense_views(), factor_containers();
#endif
    sums(), products(), quotients(), roots(), resultants();
    composition(), inflation(), univariate_views();
    gcds(), factorizations();
    lists_of_variables(), negative_numbers(), a_random_term_is_not_zero();
    own_tests();
    // Destructors often run in this order.
    M(ctx_clear)(ctx);
    for (int i = 0; i < 20; i++) M(clear)(i < 4 ? all[i] : pool + i - 4, ctx);
    fmpz_clear(big), fmpz_clear(exps);
}
