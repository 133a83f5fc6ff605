// GCDs and factorizations.

typedef int (*gcd_function)(M(t), const M(t), const M(t), const M(ctx_t));
typedef int (*factor_function)(M(factor_t), const M(t), const M(ctx_t));

// A factor of one of the shapes that take an algorithm down its rarer paths.
static void draw_factor(M(t) a, slong length)
{
    M(t) other;
    M(init)(other, ctx), draw_poly(a, 1 + draw(length));
    switch (nvars ? draw(9) : 9) {
    case 0: // Free of one variable, and so a content.
        M(get_coeff_vars_ui)(a, a, &var, (ulong[]) {0}, 1, ctx), M(add_ui)(a, a, 1, ctx);
        break;
    case 1: // A leading coefficient of several terms.
        draw_poly(other, 3), M(mul)(other, other, other, ctx), M(add)(a, a, other, ctx);
        break;
    case 2: // A constant term.
        M(add_ui)(a, a, 1 + draw(3), ctx);
        break;
    case 3: // A binomial, which often splits.
        if (TERMS(a)->length) M(get_term_monomial)(a, a, 0, ctx);
        M(sub_ui)(a, a, 1, ctx);
    }
    M(clear)(other, ctx);
}

static void draw_gcd_problem(slong length)
{
    f = polys + draw(3), g = polys, h = polys + 1;
    draw_factor(r, length), draw_factor(g, length), draw_factor(h, length);
    if (!draw(6)) M(mul)(g, g, r, ctx);
    if (draw(6)) M(mul)(g, g, r, ctx), M(mul)(h, h, r, ctx);
    if (!draw(8)) M(derivative)(h, g, var, ctx);
}

FAMILY_SUITE(gcds, 1000, PRIME_MODULUS, STRIDES)
{
    TRY(1, SHOW(M(gcd)(f, g, h, ctx)));
    TRY(nvars, SHOW(M(content_vars)(f, g, vars, draw_vars(), ctx)));
    if (!nvars) return;
    draw_gcd_problem(8), SHOW(M(gcd)(f, g, h, ctx)), show_poly("gcd", f);
    draw_gcd_problem(8), SHOW(M(content_vars)(f, g, &var, 1, ctx)), show_poly("content", f);
    draw_gcd_problem(draw(10) ? 8 : 40), SHOW(M(gcd_cofactors)(r, f, s, g, h, ctx));
    show_poly("gcd", r), show_poly("first cofactor", f), show_poly("second cofactor", s);
}

// Each must give the GCD of the dispatcher, unless it declines.
FAMILY_SUITE(gcd_algorithms, 300, PRIME_MODULUS, LOW_DEGREES)
{
    static const gcd_function algorithms[] = {
        M(gcd_brown), M(gcd_hensel), M(gcd_zippel), M(gcd_zippel2),
#if OVER_INTEGERS || (OVER_ANY_SIZE && !OVER_EXTENSION)
        M(gcd_subresultant),
#endif
    };
    // Modulo 2, FLINT's `gcd_zippel` can crash.
    if (!nvars || nvars > 5 || (!OVER_INTEGERS && modulus == 2)) return;
    draw_gcd_problem(4), SHOW(M(gcd)(r, g, h, ctx)), show_poly("gcd", r);
    for (size_t i = 0; i < sizeof algorithms / sizeof *algorithms; i++)
        HOLDS(!algorithms[i](s, g, h, ctx) || M(equal)(s, r, ctx));
}

static void draw_product(slong factors, slong length)
{
    M(one)(g, ctx);
    while (factors-- && TERMS(g)->length < (nvars < 20 ? 150 : 3)) {
        draw_factor(r, length);
        if (!draw(6)) M(pow_ui)(r, r, modulus < 4 ? modulus : 2, ctx);
        M(mul)(g, g, r, ctx);
    }
}

// Its time grows with the square of the number of variables, so most large contexts are passed over.
static int too_slow_for_flint(void) { return nvars > 20 && draw(8); }

static void show_factors(M(factor_t) product)
{
    M(factor_sort)(product, ctx), GET_OWN(OWN(factor_get_constant), product, ctx);
    for (slong i = 0; i < M(factor_length)(product, ctx); i++)
        M(factor_get_base)(r, product, i, ctx), show_poly("base", r), SHOW(M(factor_get_exp_si)(product, i, ctx));
}

// The bases of one exponent may be split in any way, so their product is shown.
FAMILY_SUITE(squarefree, 400, PRIME_MODULUS, LOW_DEGREES)
{
    M(factor_t) product;
    if (too_slow_for_flint()) return;
    M(factor_init)(product, ctx), draw_product(draw(5), 4);
    SHOW(M(factor_squarefree)(product, g, ctx)), M(factor_sort)(product, ctx);
    GET_OWN(OWN(factor_get_constant), product, ctx), M(one)(r, ctx);
    for (slong i = 0; i < product->num; i++) {
        M(mul)(r, r, product->poly + i, ctx);
        if (i + 1 < product->num && fmpz_equal(product->exp + i, product->exp + i + 1)) continue;
        show_fmpz("exponent", product->exp + i), show_poly("part", r), M(one)(r, ctx);
    }
    M(factor_clear)(product, ctx);
}

FAMILY_SUITE(irreducible, 800, PRIME_MODULUS, LOW_DEGREES)
{
    M(factor_t) product, other;
    if (too_slow_for_flint()) return;
    M(factor_init)(product, ctx), M(factor_init)(other, ctx);
    SHOW(M(factor)(other, h, ctx)), show_factors(other);
    draw_product(draw(5), draw(8) ? 5 : 15), SHOW(M(factor)(product, g, ctx)), show_factors(product);
    M(factor_fit_length)(product, draw(12), ctx);
    HOLDS(M(factor_expand)(r, product, ctx) && M(equal)(r, g, ctx));
#if !OVER_RATIONALS
    SHOW(M(factor_cmp)(product, other, ctx));
    M(factor_set)(other, product, ctx), SHOW(M(factor_cmp)(product, other, ctx));
    if (other->num) M(factor_swap_base)(r, other, 0, ctx), SHOW(M(factor_cmp)(product, other, ctx));
    M(factor_one)(other, ctx), M(factor_swap)(product, other, ctx), show_factors(product);
#else
    if (other->num) M(factor_swap_base)(r, other, 0, ctx), show_poly("swapped", r);
#endif
    M(factor_clear)(product, ctx), M(factor_clear)(other, ctx);
}

#if !OVER_RATIONALS
FAMILY_SUITE(contents, 200, PRIME_MODULUS, LOW_DEGREES)
{
    M(factor_t) product;
    if (too_slow_for_flint()) return;
    M(factor_init)(product, ctx), draw_product(draw(5), 3);
    SHOW(M(factor_content)(product, g, ctx)), show_factors(product);
    SHOW_PRINTED(M(factor_print_pretty)(product, NULL, ctx));
    M(factor_clear)(product, ctx);
}

FAMILY_SUITE(factor_algorithms, 200, PRIME_MODULUS, LOW_DEGREES)
{
    static const factor_function algorithms[] = {M(factor_wang), M(factor_zassenhaus), M(factor_zippel)};
    M(factor_t) product, other;
    if (nvars > 4) return;
    M(factor_init)(product, ctx), M(factor_init)(other, ctx);
    draw_product(draw(4), 3), SHOW(M(factor)(product, g, ctx)), show_factors(product);
    for (int i = 0; i < 3; i++)
        HOLDS(!algorithms[i](other, g, ctx) || (M(factor_sort)(other, ctx), M(factor_cmp)(product, other, ctx) == 0));
    M(factor_clear)(product, ctx), M(factor_clear)(other, ctx);
}
#endif
