// GCDs and factorizations.

static void check_gcd(int (*gcd)(M(t), const M(t), const M(t), const M(ctx_t)))
{
    const char *common = "x^2*y+3*x*z+y^2+2";
    M(mul)(a, P(common), P("x*y*z+x+2*z^2+1"), ctx), M(mul)(b, P(common), P("x^2*z-y+5"), ctx);
    CHECK_SUCCESS(gcd(q, a, b, ctx), q, common);
    CHECK_SUCCESS(gcd(a, a, P("x^2*z-y+5"), ctx), a, "1");
    CHECK_SUCCESS(gcd(a, P("0"), P("-x"), ctx), a, "x");
}

static void gcds(void)
{
    check_gcd(M(gcd)), check_gcd(M(gcd_brown)), check_gcd(M(gcd_hensel));
    check_gcd(M(gcd_zippel)), check_gcd(M(gcd_zippel2));
    CHECK_SUCCESS(M(gcd_cofactors)(q, a, b, P("x^2-y^2"), P("3*x*z+3*y*z"), ctx), q, "x+y");
    CHECK_VALUE(a, "x-y"), CHECK_VALUE(b, "3*z");
    M(set)(a, P("x^" FAR "+x*y^" FAR "+y+1"), ctx), M(set)(b, P("x^" FAR "*y^" FAR "+x+y^2"), ctx);
    CHECK_POLY(CHECK(!M(gcd)(q, a, b, ctx)), q, "x+y");
    CHECK_SUCCESS(M(content_vars)(a, P("(z^2+1)*(x*z+y)"), (slong[]) {0, 1}, 2, ctx), a, "z^2+1");
}

static void check_factors(int (*factor)(M(factor_t), const M(t), const M(ctx_t)), M(factor_t) f)
{
    const char *product = "6*z*(x*y+z+1)^2*(x^2+y^3*z+2)*(x+y)";
    CHECK(factor(f, P(product), ctx)), M(factor_sort)(f, ctx);
    CHECK(M(factor_length)(f, ctx) == 4 && GET_OWN(OWN(factor_get_constant), f, ctx) == 6);
    CHECK(M(factor_get_exp_si)(f, 2, ctx) == 1 && f->exp[3] == 2);
    CHECK_POLY(M(factor_get_base)(a, f, 1, ctx), a, "x+y"), CHECK_VALUE(f->poly + 3, "x*y+z+1");
    CHECK_SUCCESS(M(factor_expand)(a, f, ctx), a, product);
}

static void factorizations(void)
{
    M(factor_t) f;
    M(factor_init)(f, ctx);
    CHECK_SUCCESS(M(factor_expand)(a, f, ctx), a, "1");
    check_factors(M(factor), f);
    M(factor_fit_length)(f, 20, ctx), M(factor_fit_length)(f, 1, ctx);
    CHECK(f->alloc >= 20 && f->num == 4 && fmpz_is_zero(f->exp + 19) && M(is_zero)(f->poly + 19, ctx));
    M(set)(f->poly + 4, P("z+1"), ctx), fmpz_set_ui(f->exp + f->num++, 2);
    CHECK_SUCCESS(M(factor_expand)(a, f, ctx), a, "6*z*(x*y+z+1)^2*(x^2+y^3*z+2)*(x+y)*(z+1)^2");
    fmpz_set_si(f->exp + 4, -1), CHECK(!M(factor_expand)(a, f, ctx)), f->num--;
    CHECK_POLY((M(gen)(a, 0, ctx), M(factor_swap_base)(a, f, 0, ctx)), a, "z"), CHECK_VALUE(f->poly, "x");
    CHECK_ERROR(M(factor_get_base)(a, f, 4, ctx), CHERT_INVALID_ARGUMENT, "index 4");
    CHECK(M(factor_squarefree)(f, P("(x^2-y^2)^3"), ctx) && M(factor_get_exp_si)(f, 0, ctx) == 3);
    CHECK_SUCCESS(M(factor_expand)(a, f, ctx), a, "(x^2-y^2)^3");
    CHECK(M(factor)(f, P("0"), ctx) && f->num == 0 && GET_OWN(OWN(factor_get_constant), f, ctx) == 0);
    CHECK(!M(factor)(f, P("(x^" FAR "+x^2*y^2+y^" FAR "+x+y+1)*(x+y+2)"), ctx));
    M(factor_clear)(f, ctx);
}

#if !OVER_RATIONALS
static void factor_containers(void)
{
    M(factor_t) f, g;
    M(factor_init)(f, ctx), M(factor_init)(g, ctx);
    check_factors(M(factor_wang), f), check_factors(M(factor_zassenhaus), f), check_factors(M(factor_zippel), f);
    CHECK(M(factor_cmp)(f, g, ctx) == 1 && (M(factor_set)(g, f, ctx), M(factor_cmp)(f, g, ctx) == 0));
    CHECK_POLY((M(gen)(a, 0, ctx), M(factor_swap_base)(a, g, 0, ctx)), a, "z");
    CHECK(M(factor_cmp)(f, g, ctx) == -1);
    CHECK((M(factor_one)(g, ctx), M(factor_swap)(f, g, ctx), f->num == 0 && g->num == 4));

    CHECK(M(factor_content)(f, P("6*z^2*(y^2-1)*(x+y)^2*(x*z+1)*(x+y+z)"), ctx)), M(factor_sort)(f, ctx);
    CHECK(f->num == 5 && GET_OWN(OWN(factor_get_constant), f, ctx) == 6 && f->exp[3] == 1 && f->exp[4] == 2);
    CHECK_VALUE(f->poly, "y^2-1"), CHECK_VALUE(f->poly + 1, "x*z+1"), CHECK_VALUE(f->poly + 2, "x+y+z");
    CHECK_VALUE(f->poly + 3, "(x+y)^2"), CHECK_VALUE(f->poly + 4, "z");
    CHECK(M(factor_content)(f, P("0"), ctx) && f->num == 0 && GET_OWN(OWN(factor_get_constant), f, ctx) == 0);
    CHECK(M(factor)(f, P("6*z*(x+y)^2"), ctx)), M(factor_sort)(f, ctx);
    char *minus_one = M(get_str_pretty)(P("-1"), names, ctx);
    int is_modular = *minus_one != '-';
    flint_free(minus_one);
    CHECK_PRINTS(M(factor_print_pretty)(f, names, ctx), OVER_EXTENSION ? "(6)\n*((1)*z)^1\n*((1)*x + (1)*y)^2"
                                                        : is_modular   ? "6\n*(z)^1\n*(x+y)^2"
                                                                       : "6*(z)^1*(x+y)^2");
    M(factor_clear)(f, ctx), M(factor_clear)(g, ctx);
}
#endif
