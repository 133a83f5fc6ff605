// Arguments that FLINT's manual does not provide for, and that FLINT answers all the same.

static void lists_of_variables(void)
{
    CHECK_SUCCESS(M(content_vars)(a, P("-x*y-y"), (slong[]) {0, 0}, 2, ctx), a, "y");
    CHECK_SUCCESS(M(content_vars)(a, P("-x*y-y"), NULL, 0, ctx), a, OVER_RATIONALS ? "x*y+y" : "-x*y-y");
    CHECK_POLY(M(get_coeff_vars_ui)(a, P("x*y+y"), NULL, NULL, -1, ctx), a, "x*y+y");
    CHECK_POLY(COMPOSE(gen)(a, P("x*y+1"), (slong[]) {1, 2, 7}, ctx, ctx), a, "y*z+1");
    CHECK_POLY(COMPOSE(gen)(a, P("x^" FAR), (slong[]) {1, WORD_MAX, 3}, ctx, ctx), a, "y^" FAR);
    CHECK_PRINTS(M(print_pretty)(P("2*y"), (const char *[]) {NULL, "y", NULL}, ctx), OVER_EXTENSION ? "(2)*y" : "2*y");
}

static void negative_numbers(void)
{
    fmpz shifts[] = {-2, 1, 0}, strides[] = {1, -1, -1};
    CHECK_POLY(M(inflate)(a, P("x^3*y+x^2"), shifts, strides, ctx), a, "x+y");
    CHECK_ERROR(M(inflate)(a, a, shifts, strides, ctx), CHERT_INVALID_ARGUMENT, "negative");
    CHECK_ERROR(M(inflate)(a, P("x^2*y^2+x^2"), shifts, strides, ctx), CHERT_INVALID_ARGUMENT, "negative");
#if !OVER_RATIONALS
    CHECK_POLY(M(deflate)(a, a, shifts, strides, ctx), a, "x^3*y+x^2");
#endif
    M(resize)(a, -1, ctx), CHECK(M(length)(a, ctx) == 0), M(zero)(a, ctx);
}

static void a_random_term_is_not_zero(void)
{
    flint_rand_t state;
    flint_rand_init(state);
    for (int round = 0; round < 500; round++) {
        M(randtest_bound)(a, state, 1, COEFF_BITS 4, ctx), CHECK(M(length)(a, ctx) == 1);
        M(randtest_bounds)(a, state, 1, COEFF_BITS (ulong[]) {1, 9, 2}, ctx), CHECK(M(length)(a, ctx) == 1);
        M(randtest_bits)(a, state, 1, COEFF_BITS 9, ctx), CHECK(M(length)(a, ctx) == 1);
    }
    flint_rand_clear(state);
}

#if !OVER_INTEGERS && !OVER_EXTENSION
// The modulus must be a multiple of 10 and not of 3.
static void without_inverses(void)
{
    CHECK_SUCCESS(M(gcd)(a, P("3*x*y"), P("x^2+x"), ctx), a, "x");
    CHECK_SUCCESS(M(gcd)(a, P("x*z+z"), P("y*z+z"), ctx), a, "z");
    CHECK_SUCCESS(M(gcd)(a, P("2"), P("5*x+y"), ctx), a, "1");
    CHECK_SUCCESS(M(gcd)(a, P("x^2-y^2"), P("3*x+3*y"), ctx), a, "x+y");
    CHECK_SUCCESS(M(gcd_cofactors)(a, q, r, P("(y+1)*(y+2)"), P("(y+1)*(y+3)"), ctx), a, "y+1");
    CHECK_VALUE(q, "y+2"), CHECK_VALUE(r, "y+3");
    CHECK(!M(gcd)(a, P("x^2+x"), P("x^2+3*x"), ctx));

    CHECK_POLY(M(div)(q, P("y+1"), P("2*x+1"), ctx), q, "0");
    CHECK_POLY(M(divrem)(q, r, P("y+1"), P("2*x+1"), ctx), r, "y+1");
    M(one)(q, ctx), M(divrem_ideal)((M(struct) *[]) {q}, r, P("z"), (M(struct) *[]) {P("2*x+1")}, 1, ctx);
    CHECK_VALUE(q, "0"), CHECK_VALUE(r, "z");
    CHECK_ERROR(M(div)(q, P("x"), P("2*x+1"), ctx), CHERT_NOT_INVERTIBLE, "no inverse");
    CHECK_ERROR(M(div)(q, P("y"), P("0"), ctx), CHERT_DIVISION_BY_ZERO, "division by zero");
}
#endif
