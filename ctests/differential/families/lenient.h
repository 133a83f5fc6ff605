// Arguments that FLINT's manual does not provide for, and that FLINT answers all the same.

static slong draw_repeated_vars(void)
{
    slong distinct = draw_vars(), count = distinct ? draw(6) : 0;
    for (slong i = distinct; i < count; i++) vars[i] = vars[draw(distinct)];
    return count;
}

FAMILY_SUITE(lenient, 150, PRIME_MODULUS, LOW_DEGREES)
{
    static fmpz shifts[MAX_VARS];
    static int used[MAX_VARS];
    static const char *names[MAX_VARS];
    TRY(1, SHOW(M(content_vars)(f, g, vars, draw_repeated_vars(), ctx)));
    TRY(1, M(get_coeff_vars_ui)(f, g, vars, exp_words, -(slong) draw(2), ctx));
    M(set)(r, g, ctx), M(resize)(r, -1, ctx), SHOW(M(length)(r, ctx)), M(zero)(r, ctx);

    M(used_vars)(used, g, ctx);
    for (slong i = 0; i < nvars; i++) names[i] = used[i] ? "v" : NULL;
    SHOW_PRINTED(M(print_pretty)(g, names, ctx));

    // A negative shift takes back a positive one.
    for (slong i = 0; i < nvars; i++) shifts[i] = draw(3), fmpz_one(exps + i);
    M(inflate)(g, g, shifts, exps, ctx);
    for (slong i = 0; i < nvars; i++) shifts[i] = -shifts[i];
    M(inflate)(g, g, shifts, exps, ctx), show_poly("shifted down", g);
#if !OVER_RATIONALS
    // FLINT does not widen the field of the total degree.
    if (nvars < 20) M(deflate)(r, g, shifts, exps, ctx), show_poly("shifted up", r);
#endif
}

#if !OVER_INTEGERS && !OVER_EXTENSION
FAMILY_SUITE(without_inverses, 200, ANY_MODULUS, LOW_DEGREES)
{
    if (!nvars || !TERMS(h)->length) return;
    // The divisor may lead with a zero divisor, and divides no term.
    M(gen)(s, var, ctx), M(mul)(r, h, s, ctx), M(set_ui)(g, u, ctx);
    M(divrem)(s, polys + 2, g, r, ctx), show_poly("quotient", s), show_poly("remainder", polys + 2);
    M(div)(s, g, r, ctx), show_poly("quotient", s);

    M(get_term_monomial)(s, r, 0, ctx), M(gen)(r, var, ctx), M(add_ui)(g, r, 1, ctx), M(mul)(g, g, r, ctx);
    SHOW(M(gcd)(r, s, g, ctx)), show_poly("gcd with a term", r);
}
#endif
