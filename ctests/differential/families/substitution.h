// Composition, inflation and the univariate views.

#define COMPOSE(method) JOIN(JOIN(M(compose), FAMILY), method)

// The polynomial is zero.
static void draw_dense(JOIN(DENSE, t) p)
{
    for (slong i = draw(4); i--;) draw_scalars(), DENSE_SET_COEFF(p, i);
}

FAMILY_SUITE(composition, 300, ANY_MODULUS, STRIDES)
{
    enum { MOST = 4 };
    M(ctx_t) source;
    M(t) b;
    M(struct) images[MOST], *pointers[MOST];
    JOIN(DENSE, struct) dense[MOST + 1], *dense_pointers[MOST];
    slong count = draw(MOST + 1), longest = draw(4), gens[MOST];
    OPEN(source, count, (ordering_t) draw(3)), M(init)(b, source);
    for (int terms = draw(12); terms--;) {
        ulong powers[MOST] = {draw(4), draw(3), draw(2) * 3, draw(2)};
        draw_scalars(), JOIN(OWN(set_coeff), ui)(b, OWN_VALUE, powers, source);
    }
    for (int i = 0; i < MOST; i++) {
        M(init)(pointers[i] = images + i, ctx), draw_poly(images + i, draw(5) ? longest : (slong) draw(2));
        DENSE_INIT(dense_pointers[i] = dense + i), draw_dense(dense_pointers[i]);
        gens[i] = draw(nvars + 1) - 1;
    }
    SHOW(JOIN(M(compose), FAMILY)(r, b, pointers, source, ctx)), show_poly("composed", r);
#if !OVER_RATIONALS
    SHOW(COMPOSE(horner)(r, b, pointers, source, ctx)), show_poly("horner", r);
    SHOW(COMPOSE(geobucket)(r, b, pointers, source, ctx)), show_poly("geobucket", r);
#endif
    COMPOSE(gen)(r, b, gens, source, ctx), show_poly("renamed", r);
    DENSE_INIT(dense + MOST);
#if OVER_EXTENSION || !OVER_ANY_SIZE
    SHOW(JOIN(M(compose), DENSE)(dense + MOST, b, dense_pointers, source));
#endif
    SHOW_DENSE(dense + MOST);
    for (int i = 0; i < MOST; i++) M(clear)(images + i, ctx);
    for (int i = 0; i <= MOST; i++) DENSE_CLEAR(dense + i);
    M(clear)(b, source), M(ctx_clear)(source);
}

FAMILY_SUITE(exponents, 200, ANY_MODULUS, ANY_EXPONENTS)
{
    static fmpz shifts[MAX_VARS];
    for (slong i = 0; i < nvars; i++) vars[i] = draw(20) ? (slong) draw(nvars) : -1;
    if (nvars < 20 || TERMS(g)->length < 4) COMPOSE(gen)(r, g, vars, ctx, ctx), show_poly("renamed", r);
    for (slong i = 0; i < nvars; i++) draw_exponent(shifts + i, degree), draw_exponent(exps + i, degree);
    // FLINT's rational family takes the output for the operand.
    if (OVER_RATIONALS) f = g;
    M(inflate)(f, g, shifts, exps, ctx), show_poly("inflated", f);
#if !OVER_RATIONALS
    M(deflation)(shifts, exps, f, ctx), show_exps();
    if (nvars) show_fmpz("shift", shifts + var);
    M(deflate)(g, f, shifts, exps, ctx), show_poly("deflated", g);
#endif
}

static void show_univar(M(univar_t) x)
{
    M(univar_assert_canonical)(x, ctx);
    SHOW(M(univar_length)(x, ctx)), SHOW(M(univar_degree_fits_si)(x, ctx));
    for (slong i = 0; i < x->length; i++) {
        show_fmpz("exponent", x->exps + i), show_poly("coefficient", x->coeffs + i);
        if (fmpz_fits_si(x->exps + i)) SHOW(M(univar_get_term_exp_si)(x, i, ctx));
    }
}

FAMILY_SUITE(univar, 200, ANY_MODULUS, ANY_EXPONENTS)
{
    M(univar_t) x, y;
    if (!nvars) return;
    M(univar_init)(x, ctx), M(univar_init)(y, ctx), M(univar_fit_length)(x, draw(9), ctx);
    M(to_univar)(y, g, var, ctx), M(univar_swap)(x, y, ctx), show_univar(x);
    M(from_univar)(f, x, var, ctx), show_poly("joined", f);
    if (x->length) {
        M(univar_get_term_coeff)(r, x, draw(x->length), ctx), show_poly("copied", r);
        M(univar_swap_term_coeff)(r, x, 0, ctx), show_poly("swapped", r);
    }
#if !OVER_RATIONALS
    draw_univar(x), show_univar(x);
#endif
    M(univar_clear)(x, ctx), M(univar_clear)(y, ctx);
}

FAMILY_SUITE(dense, 100, ANY_MODULUS, LOW_DEGREES)
{
    JOIN(DENSE, t) p;
    if (!nvars) return;
    for (slong i = 0; i < nvars; i++) vars[i] = var;
    COMPOSE(gen)(r, g, vars, ctx, ctx);
    DENSE_INIT(p), SHOW(JOIN(M(get), DENSE)(p, r, var, ctx));
    SHOW_DENSE(p);
#if !OVER_RATIONALS
    TRY(1, SHOW(JOIN(M(is), DENSE)(g, var, ctx)));
    TRY(1, JOIN(M(set), DENSE)(f, p, var, ctx));
#endif
    DENSE_CLEAR(p);
}
