// Composition, inflation and the univariate views.

#define COMPOSE(method) JOIN(JOIN(M(compose), FAMILY), method)
#ifndef DENSE_CLEAR
#define DENSE_CLEAR JOIN(DENSE, clear)
#endif
#define IMAGES(x, y, z) ((M(struct) *[]) {P(x), P(y), P(z)})

static void composition(void)
{
    int (*const methods[])(M(t), const M(t), M(struct) *const *, const M(ctx_t), const M(ctx_t)) = {
        JOIN(M(compose), FAMILY),
#if !OVER_RATIONALS
        COMPOSE(horner), COMPOSE(geobucket),
#endif
    };
    for (size_t i = 0; i < sizeof methods / sizeof *methods; i++) {
        M(set)(b, P("x^3*y+2*x*y*z+z^" FAR "+5"), ctx);
        CHECK(methods[i](a, b, IMAGES("y+1", "x-z", "y"), ctx, ctx));
        CHECK_VALUE(a, "(y+1)^3*(x-z)+2*(y+1)*(x-z)*y+y^" FAR "+5");
        CHECK(!methods[i](a, b, IMAGES("x", "y", "z+1"), ctx, ctx));
        CHECK_SUCCESS(methods[i](a, P("x^2+x*y+z"), IMAGES("3*z", "z", "0"), ctx, ctx), a, "12*z^2");
    }
    CHECK_POLY(COMPOSE(gen)(a, P("x*y+x^2+z"), (slong[]) {2, 2, -1}, ctx, ctx), a, "2*z^2");
    CHECK_POLY(COMPOSE(gen)(a, b, (slong[]) {-1, 0, 1}, ctx, ctx), a, "y^" FAR "+5");
    CHECK_ERROR(COMPOSE(gen)(a, b, (slong[]) {0, 1, 3}, ctx, ctx), CHERT_INVALID_ARGUMENT, "variable 3");
}

static void inflation(void)
{
    fmpz shifts[] = {1, 0, 2}, strides[] = {3, 1, 0};
    CHECK_POLY(M(inflate)(a, P("x^2*y+x*z+x+y^3"), shifts, strides, ctx), a, "z^2*(x^7*y+2*x^4+x*y^3)");
}

#if !OVER_RATIONALS
static void deflation(void)
{
    fmpz shifts[] = {1, 0, 2}, strides[] = {3, 1, 0}, found[6] = {9, 9, 9, 9, 9, 9};
    M(set)(a, P("z^2*(x^7*y+2*x^4+x*y^3)"), ctx);
    M(deflation)(found, found + 3, a, ctx);
    CHECK(memcmp(found, shifts, sizeof shifts) == 0 && memcmp(found + 3, strides, sizeof strides) == 0);
    CHECK_POLY(M(deflate)(a, a, shifts, strides, ctx), a, "x^2*y+2*x+y^3");
    CHECK_ERROR(M(deflate)(a, a, shifts, strides, ctx), CHERT_INVALID_ARGUMENT, "stride");
}
#endif

static void univariate_views(void)
{
    M(univar_t) f, g;
    M(univar_init)(f, ctx), M(univar_init)(g, ctx), M(univar_fit_length)(f, 4, ctx);
    CHECK(f->alloc >= 4 && M(is_zero)(f->coeffs + 3, ctx));
    M(to_univar)(g, P("x*y^3+y^3*z+x+y^" FAR), 1, ctx), M(univar_swap)(f, g, ctx), M(univar_assert_canonical)(f, ctx);
    CHECK(M(univar_length)(f, ctx) == 3 && !M(univar_degree_fits_si)(f, ctx));
    CHECK_FMPZ(f->exps, FAR), CHECK(M(univar_get_term_exp_si)(f, 1, ctx) == 3);
    CHECK_POLY(M(univar_get_term_coeff)(a, f, 1, ctx), a, "x+z");
    CHECK_POLY(M(univar_swap_term_coeff)(a, f, 0, ctx), a, "1");
    CHECK_POLY(M(from_univar)(a, f, 1, ctx), a, "(x+z)*(y^" FAR "+y^3)+x");
#if !OVER_RATIONALS
    M(univar_set_coeff_ui)(f, 3, P("0"), ctx), M(univar_set_coeff_ui)(f, 0, P("2"), ctx);
    CHECK_POLY(M(from_univar)(a, f, 1, ctx), a, "(x+z)*y^" FAR "+2");
    M(to_univar)(g, a, 0, ctx), CHECK((M(univar_zero)(g, ctx), g->length == 0) && M(univar_degree_fits_si)(g, ctx));
#endif
    CHECK_ERROR(M(univar_get_term_coeff)(a, f, 3, ctx), CHERT_INVALID_ARGUMENT, "index 3");
    M(zero)(f->coeffs, ctx);
    CHECK_ERROR(M(univar_assert_canonical)(f, ctx), CHERT_INVALID_ARGUMENT, "not canonical");
    M(univar_clear)(f, ctx), M(univar_clear)(g, ctx);
}

#if !OVER_RATIONALS
static void dense_views(void)
{
    JOIN(DENSE, t) dense, composed;
    DENSE_INIT(dense), DENSE_INIT(composed);
    CHECK(JOIN(M(is), DENSE)(P("y^2+1"), 1, ctx) && !JOIN(M(is), DENSE)(P("y^2+x"), 1, ctx));
    CHECK(!JOIN(M(get), DENSE)(dense, P("y^2+x"), 1, ctx) && !JOIN(M(get), DENSE)(dense, P("y^" FAR), 1, ctx));
    CHECK(JOIN(M(get), DENSE)(dense, P("3*y^2+1"), 1, ctx) && dense->length == 3);
    CHECK_POLY(JOIN(M(set), DENSE)(a, dense, 0, ctx), a, "3*x^2+1");
#if OVER_EXTENSION || !OVER_ANY_SIZE
    JOIN(DENSE, struct) *images[] = {dense, dense, dense};
    CHECK(!JOIN(M(compose), DENSE)(composed, P("x^" FAR), images, ctx));
    CHECK(JOIN(M(compose), DENSE)(composed, P("x*y-z^3+2"), images, ctx));
    CHECK_POLY(JOIN(M(set), DENSE)(a, composed, 2, ctx), a, "(3*z^2+1)^2-(3*z^2+1)^3+2");
#endif
    DENSE_CLEAR(dense), DENSE_CLEAR(composed);
}
#endif
