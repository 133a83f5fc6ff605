// The functions that take or give a coefficient of the kind SCALAR.
// With NO_COEFFICIENT_ACCESS, the family gets and sets no single coefficients of that kind. With
// NO_GETTERS, it gets them only as its own kind.

#define S(name) M(JOIN(name, SCALAR))
#define S_THEN(name, exponent) JOIN(S(name), exponent)
#ifdef NO_GETTERS
#define GET GET_OWN
#define G OWN
#else
#define GET JOIN(GET, SCALAR)
#define G S
#endif
#define PASS JOIN(PASS, SCALAR)

static void JOIN(scalars, SCALAR)(void)
{
    const ulong xz[] = {1, 0, 1};
    CHECK_POLY(S(set)(a, PASS(7), ctx), a, "7");
    CHECK(S(equal)(a, PASS(7), ctx) && !S(equal)(a, PASS(0), ctx) && !S(equal)(P("7*x"), PASS(7), ctx));
    CHECK_POLY(S(add)(a, P("x"), PASS(2), ctx), a, "x+2");
    CHECK_POLY(S(scalar_mul)(a, a, PASS(3), ctx), a, "3*x+6");
    CHECK_POLY(S(sub)(a, a, PASS(6), ctx), a, "3*x");
    CHECK_POLY(S(scalar_mul)(b, a, PASS(0), ctx), b, "0");

#ifndef NO_COEFFICIENT_ACCESS
    set_exps(FAR, 1, 0);
    CHECK_POLY(S_THEN(set_coeff, ui)(a, PASS(4), xz, ctx), a, "4*x*z+3*x");
    CHECK(GET(JOIN(G(get_coeff), fmpz), a, exp_pointers, ctx) == 0);
    CHECK_POLY(S_THEN(set_coeff, fmpz)(a, PASS(5), exp_pointers, ctx), a, "5*x^" FAR "*y+4*x*z+3*x");
    CHECK(GET(JOIN(G(get_coeff), fmpz), a, exp_pointers, ctx) == 5 && GET(JOIN(G(get_coeff), ui), a, xz, ctx) == 4);
    CHECK_POLY(S_THEN(set_coeff, fmpz)(a, PASS(0), exp_pointers, ctx), a, "4*x*z+3*x");
    CHECK_POLY(S(set_term_coeff)(a, 1, PASS(9), ctx), a, "4*x*z+9*x");
    CHECK(GET(G(get_term_coeff), a, 1, ctx) == 9);
    CHECK_ERROR(S(set_term_coeff)(a, 2, PASS(1), ctx), CHERT_INVALID_ARGUMENT, "index 2");
#endif

    M(set)(a, P("4*x*z+9*x"), ctx), set_exps("200", 1, 0), S_THEN(push_term, ui)(a, PASS(1), xz, ctx);
    S_THEN(push_term, fmpz)(a, PASS(0), exp_pointers, ctx);
    CHECK_TERMS(S_THEN(push_term, ffmpz)(a, PASS(2), exps, ctx), a, "4*x*z+9*x+x*z+0*x^200*y+2*x^200*y");
}

#undef SCALAR
#undef GET
#undef G
