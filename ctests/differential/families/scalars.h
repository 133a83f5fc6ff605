// The functions that take or give a coefficient of the kind SCALAR, whose argument is VALUE.
// With NO_COEFFICIENT_ACCESS, the family gets and sets no single coefficients of that kind. With
// NO_GETTERS, it only sets them.

#define S(name) M(JOIN(name, SCALAR))
#define S_THEN(name, exponent) JOIN(S(name), exponent)
#define GET JOIN(GET, SCALAR)

FAMILY_SUITE(JOIN(scalars, SCALAR), 150, ANY_MODULUS, ANY_EXPONENTS)
{
    TRY(1, (S(set)(f, VALUE, ctx), SHOW(S(equal)(g, VALUE, ctx))));
    TRY(1, S(add)(f, g, VALUE, ctx));
    TRY(1, S(sub)(f, g, VALUE, ctx));
    TRY(1, S(scalar_mul)(f, g, VALUE, ctx));
#if !defined NO_COEFFICIENT_ACCESS && !defined NO_GETTERS
    TRY(TERMS(g)->length, GET(S(get_term_coeff), g, at, ctx));
    TRY(1, GET(S_THEN(get_coeff, ui), g, exp_words, ctx));
    TRY(1, GET(S_THEN(get_coeff, fmpz), g, exp_pointers, ctx));
#endif
#ifndef NO_COEFFICIENT_ACCESS
    TRY((f = g) != NULL, S_THEN(set_coeff, ui)(f, VALUE, exp_words, ctx));
    TRY((f = g) != NULL, S_THEN(set_coeff, fmpz)(f, VALUE, exp_pointers, ctx));
    TRY(TERMS(f = g)->length, (S(set_term_coeff)(f, at, VALUE, ctx), SHOW(M(is_canonical)(f, ctx))));
#endif
    TRY((f = g) != NULL, (S_THEN(push_term, ui)(f, VALUE, exp_words, ctx), SHOW(M(is_canonical)(f, ctx))));
    TRY((f = g) != NULL, (S_THEN(push_term, fmpz)(f, VALUE, exp_pointers, ctx), M(combine_like_terms)(f, ctx)));
    // FLINT takes a negative word for an unsigned one here.
    TRY((f = g) != NULL, (u >>= 1, S_THEN(push_term, ffmpz)(f, VALUE, exps, ctx)));
}

#undef SCALAR
#undef VALUE
