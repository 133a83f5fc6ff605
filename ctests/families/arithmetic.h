// Sums, products, quotients, roots and resultants.

static void sums(void)
{
    CHECK_POLY(M(add)(a, P("x^2+y"), P("x^" FAR "-y+1"), ctx), a, "x^" FAR "+x^2+1");
    CHECK_POLY(M(sub)(a, a, P("x^" FAR "+z"), ctx), a, "x^2-z+1");
    CHECK_POLY(M(add)(a, P("z+y"), a, ctx), a, "x^2+y+1");
    CHECK_POLY(M(sub)(a, P("y"), a, ctx), a, "-x^2-1");
    CHECK_POLY(M(add)(a, a, a, ctx), a, "-2*x^2-2");
    CHECK_POLY(M(neg)(b, a, ctx), b, "2*x^2+2");
    CHECK_POLY(M(neg)(b, b, ctx), b, "-2*x^2-2");
    CHECK_POLY(M(sub)(a, a, a, ctx), a, "0");
    CHECK_POLY(M(derivative)(a, P("x*y^3+y*z+x"), 1, ctx), a, "3*x*y^2+z");
}

static void products(void)
{
    CHECK_POLY(M(mul)(r, P("x+y+z"), P("x-y+z"), ctx), r, "x^2+2*x*z+z^2-y^2");
    CHECK_SUCCESS(M(pow_ui)(a, P("x+2"), 3, ctx), a, "x^3+6*x^2+12*x+8");
    fmpz_set_str(big, FAR, 10);
    CHECK(!M(pow_fmpz)(a, a, big, ctx));
    CHECK_SUCCESS(M(pow_fmpz)(a, P("-y"), big, ctx), a, "y^" FAR);
    CHECK_ERROR(M(pow_fmpz)(a, a, PASS_fmpz(-1), ctx), CHERT_INVALID_ARGUMENT, "negative");
}

static void check_divides(int (*divides)(M(t), const M(t), const M(t), const M(ctx_t)))
{
    CHECK_SUCCESS(divides(q, P("x^3-y^3"), P("x-y"), ctx), q, "x^2+x*y+y^2");
    CHECK_POLY(CHECK(divides(q, P("x^3+y^3"), P("x-y"), ctx) == 0), q, "0");
    CHECK_ERROR(divides(q, P("x"), P("0"), ctx), CHERT_DIVISION_BY_ZERO, "divides");
}

static void check_remainders(void (*div)(M(t), const M(t), const M(t), const M(ctx_t)),
                             void (*divrem)(M(t), M(t), const M(t), const M(t), const M(ctx_t)),
                             void (*by_list)(M(struct) **, M(t), const M(t), M(struct) *const *, slong, const M(ctx_t)))
{
    M(struct) *list[] = {q, b}, *divisors[] = {P("x*y-1"), P("y^2-1")};
    M(set)(a, P("x^2*y+x*y^2+y^2"), ctx);
    CHECK_POLY(div(q, a, divisors[0], ctx), q, "x+y");
    by_list(list, r, a, divisors, 2, ctx);
    CHECK_VALUE(r, "x+y+1"), CHECK_VALUE(q, "x+y"), CHECK_VALUE(b, "1");
    divrem(q, a, a, divisors[1], ctx);
    CHECK_VALUE(q, "x+1"), CHECK_VALUE(a, "x^2*y+x+1");
    CHECK_ERROR(divrem(q, a, a, P("0"), ctx), CHERT_DIVISION_BY_ZERO, "divrem");
    CHECK_VALUE(a, "x^2*y+x+1");
}

static void quotients(void)
{
    check_divides(M(divides)), check_remainders(M(div), M(divrem), M(divrem_ideal));
}

static void roots(void)
{
    CHECK(M(is_square)(P("(x+2*y*z+3)^2"), ctx) && !M(is_square)(P("x^2+y^2"), ctx));
    CHECK(M(sqrt)(a, P("(x+2*y*z+3)^2"), ctx));
    CHECK(M(equal)(a, P("x+2*y*z+3"), ctx) || (!OVER_INTEGERS && M(equal)(a, P("-x-2*y*z-3"), ctx)));
    CHECK_POLY(CHECK(!M(sqrt)(a, P("x^2+1"), ctx)), a, "0");
}

static void resultants(void)
{
    CHECK_SUCCESS(M(resultant)(a, P("x^2+y^2-1"), P("x-z"), 0, ctx), a, "y^2+z^2-1");
    CHECK_SUCCESS(M(discriminant)(a, P("y^3+x*y+z"), 1, ctx), a, "-4*x^3-27*z^2");
}

#if !OVER_RATIONALS
static void named_products(void)
{
    const char *product = "x^2+2*x*z+z^2-y^2";
    M(set)(a, P("x+y+z"), ctx), M(set)(b, P("x-y+z"), ctx);
    CHECK_POLY(M(mul_johnson)(r, a, b, ctx), r, product);
#if !OVER_EXTENSION
    CHECK_SUCCESS(M(mul_dense)(r, a, b, ctx), r, product);
    CHECK(!M(mul_dense)(r, P("x^" FAR "+x+y"), b, ctx));
#endif
#if !OVER_ANY_SIZE
    CHECK_POLY(M(mul_heap_threaded)(r, a, b, ctx), r, product);
    CHECK_SUCCESS(M(mul_array)(r, a, b, ctx), r, product);
    CHECK_SUCCESS(M(mul_array_threaded)(r, a, b, ctx), r, product);
    CHECK(!M(mul_array)(r, P("x^" FAR "+x+y"), b, ctx));
#endif
}

static void named_quotients(void)
{
    check_divides(M(divides_monagan_pearce));
#if !OVER_ANY_SIZE
    check_divides(M(divides_heap_threaded));
#endif
    check_remainders(M(div_monagan_pearce), M(divrem_monagan_pearce), M(divrem_ideal_monagan_pearce));
    CHECK_POLY(M(divexact)(a, P("x^2-1"), P("x+1"), ctx), a, "x-1");
    CHECK_ERROR(M(divexact)(a, a, P("x+1"), ctx), CHERT_INVALID_ARGUMENT, "not exact");
    CHECK_VALUE(a, "x-1");
}

static void univar_resultants(void)
{
    M(univar_t) f, g;
    M(univar_init)(f, ctx), M(univar_init)(g, ctx);
    M(univar_set_coeff_ui)(f, 0, P("z"), ctx), M(univar_set_coeff_ui)(f, 2, P("x"), ctx);
    M(univar_set_coeff_ui)(f, 1, P("y"), ctx), M(univar_set_coeff_ui)(g, 1, P("1"), ctx);
    CHECK_SUCCESS(M(univar_discriminant)(a, f, ctx), a, "y^2-4*x*z");
    CHECK_SUCCESS(M(univar_resultant)(a, f, g, ctx), a, "z");
    M(univar_clear)(f, ctx), M(univar_clear)(g, ctx);
}
#endif
