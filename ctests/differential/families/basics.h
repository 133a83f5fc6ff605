// Storage, text, comparisons, degrees and terms.

#define OWN(name) M(JOIN(name, OWN_SCALAR))
#define GET_OWN JOIN(GET, OWN_SCALAR)

static void show_exps(void)
{
    for (slong i = 0; i < nvars; i += nvars > 20 ? 139 : 1) show_fmpz("exponent", exps + i);
}

static void show_words(void)
{
    for (slong i = 0; i < nvars; i += nvars > 20 ? 139 : 1) show_ui("exponent", exp_words[i]);
}

FAMILY_SUITE(storage, 200, ANY_MODULUS, ANY_EXPONENTS)
{
    SHOW(M(ctx_nvars)(ctx)), SHOW(M(ctx_ord)(ctx)), SHOW(INFO(ctx)->nvars), SHOW(INFO(ctx)->ord);
    TRY(1, (M(clear)(f, ctx), M(init2)(f, draw(5), ctx)));
    TRY(1, (M(clear)(r, ctx), M(init3)(r, draw(5), 64, ctx), SHOW(TERMS(r)->bits), M(add)(r, r, g, ctx), M(swap)(f, r, ctx)));
    TRY(1, M(fit_length)(f, draw(50), ctx));
    TRY(1, M(realloc)(f, TERMS(f)->length + 1 + draw(3), ctx));
    TRY(1, M(set)(f, g, ctx));
    TRY(1, M(swap)(f, g, ctx));
    TRY(1, (M(one)(f, ctx), SHOW(M(is_one)(g, ctx)), SHOW(M(is_zero)(g, ctx))));
    TRY(nvars, (M(gen)(f, var, ctx), SHOW(M(is_gen)(g, draw(nvars + 1) - 1, ctx))));
    TRY(1, (SHOW(M(equal)(g, h, ctx)), SHOW(M(cmp)(g, h, ctx)), SHOW(M(length)(g, ctx))));
    TRY(1, (M(add_ui)(r, g, u, ctx), SHOW(M(cmp)(g, r, ctx)), SHOW(M(equal)(r, g, ctx))));
    int repacked = M(repack_bits)(r, g, 8 + draw(120), ctx);
    SHOW(repacked);
    if (repacked) SHOW(M(equal)(r, g, ctx)), M(assert_canonical)(r, ctx);
}

FAMILY_SUITE(degrees, 300, ANY_MODULUS, ANY_EXPONENTS)
{
    static int used[MAX_VARS];
    M(degrees_fmpz)(exp_pointers, g, ctx), show_exps();
    SHOW(M(degrees_fit_si)(g, ctx)), SHOW(M(total_degree_fits_si)(g, ctx));
    if (M(degrees_fit_si)(g, ctx)) M(degrees_si)((slong *) exp_words, g, ctx), show_words();
    if (nvars) SHOW_FMPZ(M(degree_fmpz)(d, g, var, ctx), d);
    if (nvars && fmpz_fits_si(d)) SHOW(M(degree_si)(g, var, ctx));
    SHOW_FMPZ(M(total_degree_fmpz)(d, g, ctx), d);
    if (fmpz_fits_si(d)) SHOW(M(total_degree_si)(g, ctx));
    M(used_vars)(used, g, ctx);
    if (nvars) SHOW_TRUTH(used[var]), SHOW_TRUTH(used[nvars - 1]);
}

FAMILY_SUITE(terms, 300, ANY_MODULUS, ANY_EXPONENTS)
{
    TRY(1, (M(resize)(f, draw(9), ctx), SHOW(M(is_canonical)(f, ctx))));
    TRY(1, (M(reverse)(f, g, ctx), show_poly("reversed", f), M(sort_terms)(f, ctx)));
    TRY(TERMS(g)->length, M(get_term)(f, g, at, ctx));
    TRY(TERMS(g)->length, M(get_term_monomial)(f, g, at, ctx));
    TRY(TERMS(f = g)->length, M(set_term_exp_ui)(f, at, exp_words, ctx));
    TRY(TERMS(f = g)->length, (M(set_term_exp_fmpz)(f, 0, exp_pointers, ctx), M(sort_terms)(f, ctx), M(combine_like_terms)(f, ctx)));
    TRY(TERMS(h)->length, (M(get_term_monomial)(r, h, 0, ctx), GET_OWN(JOIN(OWN(get_coeff), monomial), g, r, ctx)));
    TRY(TERMS(h)->length, (M(get_term_monomial)(r, h, 0, ctx), JOIN(OWN(set_coeff), monomial)(f, OWN_VALUE, r, ctx)));
    TRY(1, SHOW(OWN(is)(g, ctx)));
    TRY(OWN(is)(g, ctx), GET_OWN(OWN(get), g, ctx));
    TRY(1, M(term_content)(f, g, ctx));

    draw_operands();
    slong count = draw_vars();
    ulong powers[4];
    for (slong i = 0; i < count; i++) powers[i] = exp_words[vars[i]];
    if (count) M(get_coeff_vars_ui)(f, g, vars, powers, count, ctx), show_poly("coefficient", f);

    draw_operands();
    if (!TERMS(g)->length) return;
    int fits_si = M(term_exp_fits_si)(g, at, ctx), fits_ui = M(term_exp_fits_ui)(g, at, ctx);
    SHOW(fits_si), SHOW(fits_ui);
    M(get_term_exp_fmpz)(exp_pointers, g, at, ctx), show_exps();
    if (fits_ui) M(get_term_exp_ui)(exp_words, g, at, ctx), show_words();
    if (fits_si) M(get_term_exp_si)((slong *) exp_words, g, at, ctx), show_words();
    if (nvars && fmpz_abs_fits_ui(exps + var)) SHOW(M(get_term_var_exp_ui)(g, at, var, ctx));
    if (nvars && fmpz_fits_si(exps + var)) SHOW(M(get_term_var_exp_si)(g, at, var, ctx));
}

// Appends a random expression. Without quotients, every one is valid.
static char *write_expression(char *end, const char **names, int depth)
{
    static const char *operators[] = {"+", "-", "*", "*", " - ", "*-", "+ +"};
    for (int factors = 1 + draw(3); factors--;) {
        ulong form = draw(depth ? 5 : 4);
        if (form == 4) *end++ = '(', end = write_expression(end, names, depth - 1), *end++ = ')';
        else if (form && nvars) end += sprintf(end, "%s", names[draw(FLINT_MIN(nvars, 5))]);
        else end += sprintf(end, "%lu", draw(2) ? draw(4) : draw_word());
        if (!draw(4)) end += sprintf(end, "^%lu", draw(3));
        if (factors) end += sprintf(end, "%s", operators[draw(7)]);
    }
    *end = 0;
    return end;
}

FAMILY_SUITE(text, 400, ANY_MODULUS, ANY_EXPONENTS)
{
    static char storage[MAX_VARS][16], expression[4096];
    const char *names[MAX_VARS] = {"x", "xy", "y", "a_1", "f[2]"};
    for (int i = 5; i < MAX_VARS; i++) sprintf(storage[i], "v%d", i), names[i] = storage[i];
    SHOW_PRINTED(M(print_pretty)(g, names, ctx)), SHOW_PRINTED(M(fprint_pretty)(stdout, h, NULL, ctx));
    draw_poly(g, draw(150));
    const char **chosen = draw(2) ? names : NULL;
    char *text = M(get_str_pretty)(g, chosen, ctx);
    SHOW(M(set_str_pretty)(r, text, chosen, ctx)), show_poly("read", r), flint_free(text);
    char *end = write_expression(expression, names, 2);
    if (!draw(4)) strcpy(end, (const char *[]) {"/1", ")", "+", "^", "*q", "^-1", ".5"}[draw(7)]);
    int status = M(set_str_pretty)(r, expression, names, ctx);
    begin(expression), printf("%d\n", status);
    if (status == 0) show_poly("expression", r);
}

// The libraries' random streams differ, so only the bounds can be compared.
FAMILY_SUITE(random, 60, ANY_MODULUS, LOW_DEGREES)
{
    M(ctx_t) other;
    flint_rand_t state;
    flint_rand_init(state), flint_rand_set_seed(state, draw(0), draw(0));
    OPEN_RANDOM(other, state, 3), HOLDS(INFO(other)->nvars <= 3), M(ctx_clear)(other);
    M(randtest_bound)(g, state, 9, COEFF_BITS 5, ctx);
    HOLDS(M(is_canonical)(g, ctx) && TERMS(g)->length <= 9 && (!nvars || M(degree_si)(g, var, ctx) < 5));
    for (slong i = 0; i < nvars; i++) exp_words[i] = 1 + i % 4;
    M(randtest_bounds)(g, state, 9, COEFF_BITS exp_words, ctx);
    HOLDS(M(is_canonical)(g, ctx) && TERMS(g)->length <= 9 && (!nvars || M(degree_si)(g, var, ctx) <= var % 4));
    ulong bits = 8 + draw(200);
    M(randtest_bits)(g, state, 9, COEFF_BITS bits, ctx);
    HOLDS(M(is_canonical)(g, ctx) && TERMS(g)->length <= 9 && M(repack_bits)(r, g, bits, ctx));
    flint_rand_clear(state);
}
