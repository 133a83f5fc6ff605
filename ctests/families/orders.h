// Every operation in block orders, against the same one in the lexicographic order.
// The includer defines FAMILY, RING (the arguments that make a context, each after a comma), and
// OWN_METHODS (more checks). It may define HAS_IDEALS and NO_FACTOR_METHODS.

#define F(name) JOIN(FAMILY, name)
#define COMPOSE(how) F(JOIN(compose, how))

// A polynomial in the block order, and the same in the lexicographic one.
typedef struct { F(t) own, lex; } F(pair);

static F(ctx_t) F(block_ctx), F(lex_ctx);
#define ctx F(block_ctx)
#define lex_ctx F(lex_ctx)

// Runs one call in both contexts, where `IN(a)` is the polynomial of a pair and `CTX` the context.
#define IN(a) (side ? (a).lex : (a).own)
#define CTX (side ? lex_ctx : ctx)
#define BOTH(call) for (int side = 0; side < 2; side++) call
#define AGREE(call, result) do { BOTH(call); CHECK(F(agrees)(&(result), 0)); } while (0)
#define AGREE_BUT_UNIT(call, result) do { BOTH(call); CHECK(F(agrees)(&(result), 1)); } while (0)

// Whether the terms descend by the definition of the order, and the two sides are equal.
static int F(agrees)(const F(pair) *a, int but_unit)
{
    ulong before[MAX_VARS], exponents[MAX_VARS];
    for (slong i = 0; i < F(length)(a->own, ctx); i++) {
        F(get_term_exp_ui)(exponents, a->own, i, ctx);
        CHECK(i == 0 || compare_monomials(before, exponents) > 0);
        memcpy(before, exponents, sizeof before);
    }
    F(t) b;
    F(init)(b, lex_ctx);
    COMPOSE(F(gen))(b, a->own, identity, ctx, lex_ctx);
    int agrees = F(equal)(b, a->lex, lex_ctx) ||
                 (but_unit && F(divides)(b, b, a->lex, lex_ctx) && F(total_degree_si)(b, lex_ctx) == 0);
    F(clear)(b, lex_ctx);
    return agrees && F(is_canonical)(a->own, ctx);
}

static void F(draw)(F(pair) *a, int terms, int degree)
{
    do {
        const char *text = random_text(terms, degree);
        AGREE(CHECK(F(set_str_pretty)(IN(*a), text, NULL, CTX) == 0), *a);
    } while (F(is_zero)(a->own, ctx));
}

static void F(arithmetic)(F(pair) *p, int terms, int degree)
{
    F(draw)(p, terms, degree), F(draw)(p + 1, terms, degree), F(draw)(p + 2, 3, degree);
    AGREE(F(sub)(IN(p[3]), IN(p[0]), IN(p[1]), CTX), p[3]);
    AGREE(F(pow_ui)(IN(p[3]), IN(p[2]), 13, CTX), p[3]);
    AGREE(F(pow_ui)(IN(p[3]), IN(p[0]), 2, CTX), p[3]);
    AGREE_BUT_UNIT(CHECK(F(sqrt)(IN(p[4]), IN(p[3]), CTX)), p[4]);
    AGREE(F(mul)(IN(p[3]), IN(p[0]), IN(p[1]), CTX), p[3]);
    AGREE(CHECK(F(divides)(IN(p[4]), IN(p[3]), IN(p[1]), CTX)), p[4]);
    OWN_METHODS;
    AGREE(F(derivative)(IN(p[4]), IN(p[3]), nvars - 1, CTX), p[4]);
    AGREE(F(term_content)(IN(p[4]), IN(p[2]), CTX), p[4]);
    CHECK(F(total_degree_si)(p[3].own, ctx) == F(total_degree_si)(p[3].lex, lex_ctx));

    slong var = draw(nvars);
    CHECK(F(degree_si)(p[3].own, var, ctx) == F(degree_si)(p[3].lex, var, lex_ctx));
    F(univar_t) powers;
    F(univar_init)(powers, ctx);
    F(to_univar)(powers, p[3].own, var, ctx);
    F(from_univar)(p[3].own, powers, var, ctx);
    CHECK(F(agrees)(p + 3, 0));
    F(univar_clear)(powers, ctx);

    // A remainder depends on the order. It must add up, and be one that division leaves alone.
    F(add)(p[3].own, p[3].own, p[2].own, ctx);
    F(divrem)(p[4].own, p[5].own, p[3].own, p[1].own, ctx);
    F(mul)(p[4].own, p[4].own, p[1].own, ctx);
    F(add)(p[4].own, p[4].own, p[5].own, ctx);
    CHECK(F(equal)(p[4].own, p[3].own, ctx) && F(is_canonical)(p[5].own, ctx));
    F(div)(p[4].own, p[5].own, p[1].own, ctx);
    CHECK(F(is_zero)(p[4].own, ctx));

    ulong left[MAX_VARS], right[MAX_VARS];
    F(get_term_monomial)(p[4].own, p[0].own, 0, ctx), F(get_term_exp_ui)(left, p[0].own, 0, ctx);
    F(get_term_monomial)(p[5].own, p[1].own, 0, ctx), F(get_term_exp_ui)(right, p[1].own, 0, ctx);
    CHECK(F(cmp)(p[4].own, p[5].own, ctx) == compare_monomials(left, right));
}

static void F(substitution)(F(pair) *p)
{
    F(draw)(p, 4, 2), F(draw)(p + 1, 3, 2), F(draw)(p + 2, 1, 3);
    F(struct) *images[2][MAX_VARS];
    for (int var = 0; var < nvars; var++) BOTH(images[side][var] = IN(p[var == 0 ? 1 : 2]));
    AGREE(CHECK(COMPOSE(FAMILY)(IN(p[3]), IN(p[0]), images[side], CTX, CTX)), p[3]);
    CHECK(COMPOSE(FAMILY)(p[3].own, p[0].lex, images[0], lex_ctx, ctx) && F(agrees)(p + 3, 0));

    slong var = draw(nvars);
    F(draw)(p, 2 + draw(20), 3), F(draw)(p + 1, 2 + draw(12), 2);
    AGREE(CHECK(F(resultant)(IN(p[3]), IN(p[0]), IN(p[1]), var, CTX)), p[3]);
    if (F(degree_si)(p[1].own, var, ctx) > 0) AGREE(CHECK(F(discriminant)(IN(p[3]), IN(p[1]), var, CTX)), p[3]);
}

// Each base has a partner with its exponent, and the product is right.
static void F(factors)(F(pair) *p, int (*factor)(F(factor_t), const F(t), const F(ctx_t)))
{
    F(factor_t) f[2];
    BOTH(F(factor_init)(f[side], CTX));
    CHECK(factor(f[0], p[3].own, ctx) && F(factor)(f[1], p[3].lex, lex_ctx) && f[0]->num == f[1]->num);
    for (slong i = 0; i < f[0]->num; i++) {
        int partners = 0;
        F(factor_get_base)(p[4].own, f[0], i, ctx);
        for (slong j = 0; j < f[1]->num; j++) {
            F(factor_get_base)(p[4].lex, f[1], j, lex_ctx);
            partners += F(agrees)(p + 4, 1) && f[0]->exp[i] == f[1]->exp[j];
        }
        CHECK(partners == 1);
    }
    CHECK(F(factor_expand)(p[4].own, f[0], ctx) && F(equal)(p[4].own, p[3].own, ctx));
    BOTH(F(factor_clear)(f[side], CTX));
}

static void F(divisors)(F(pair) *p, int terms, int degree)
{
    int (*const gcds[])(F(t), const F(t), const F(t), const F(ctx_t)) = {
        F(gcd), F(gcd_brown), F(gcd_hensel), F(gcd_zippel), F(gcd_zippel2),
    };
    for (int i = 0; i < 3; i++) F(draw)(p + i, terms, degree);
    BOTH(F(mul)(IN(p[3]), IN(p[0]), IN(p[2]), CTX));
    BOTH(F(mul)(IN(p[4]), IN(p[1]), IN(p[2]), CTX));
    CHECK(F(gcd)(p[5].lex, p[3].lex, p[4].lex, lex_ctx));
    for (int i = 0; i < 5; i++) CHECK(gcds[i](p[5].own, p[3].own, p[4].own, ctx) && F(agrees)(p + 5, 1));
    F(factors)(p, F(factor));
#ifndef NO_FACTOR_METHODS
    F(factors)(p, F(factor_zippel)), F(factors)(p, F(factor_wang)), F(factors)(p, F(factor_zassenhaus));
#endif
    BOTH(F(mul)(IN(p[3]), IN(p[3]), IN(p[2]), CTX));
    F(factors)(p, F(factor));
}

#ifdef HAS_IDEALS
// The curve (t^3, t^4, t^5), whose three equations are homogeneous for those weights.
static void F(elimination)(void)
{
    const char *names[] = {"t", "x", "y", "z"}, *curve[] = {"x-t^3", "y-t^4", "z-t^5"};
    const char *equations[] = {"y^2-x*z", "x^3-y*z", "x^2*y-z^2"};
    const ulong weights[] = {3, 4, 5};
    const chert_order_block order[] = {{ORD_LEX, 1, NULL}, {ORD_DEGREVLEX, 3, weights}};
    F(vec_t) ideal, basis;
    F(t) f;
    F(ctx_init_blocks)(ctx, order, 2 RING);
    F(vec_init)(ideal, 3, ctx), F(vec_init)(basis, 0, ctx), F(init)(f, ctx);
    for (int i = 0; i < 3; i++) CHECK(F(set_str_pretty)(ideal->p + i, curve[i], names, ctx) == 0);
    F(buchberger_naive)(basis, ideal, ctx);
    F(vec_autoreduction_groebner)(basis, basis, ctx);
    CHECK(F(vec_is_groebner)(basis, ideal, ctx));
    slong length = basis->length, free_of_t = 0;
    for (slong i = 0; i < length; i++) free_of_t += F(degree_si)(basis->p + i, 0, ctx) == 0;
    CHECK(free_of_t == 3);
    for (int i = 0; i < 3; i++) {
        CHECK(F(set_str_pretty)(f, equations[i], names, ctx) == 0);
        CHECK(F(vec_insert_unique)(basis, f, ctx) < length);
    }
    F(vec_clear)(ideal, ctx), F(vec_clear)(basis, ctx), F(clear)(f, ctx), F(ctx_clear)(ctx);
}
#endif

static void F(orders)(int rounds)
{
    F(pair) p[6];
    for (int round = 0; round < rounds; round++) {
        draw_order();
        F(ctx_init_blocks)(ctx, blocks, nblocks RING);
        F(ctx_init)(lex_ctx, nvars, ORD_LEX RING);
        CHECK(F(ctx_nvars)(ctx) == nvars);
        for (int i = 0; i < 6; i++) BOTH(F(init)(IN(p[i]), CTX));
        F(arithmetic)(p, 1 + draw(12), 1 << draw(9));
        F(arithmetic)(p, 100, nvars < 3 ? 9 : nvars < 5 ? 3 : 1);
        F(substitution)(p);
        F(divisors)(p, 2 + draw(nvars < 4 ? 20 : 5), 2 + draw(2));
        for (int i = 0; i < 6; i++) BOTH(F(clear)(IN(p[i]), CTX));
        F(ctx_clear)(ctx), F(ctx_clear)(lex_ctx);
    }
#ifdef HAS_IDEALS
    F(elimination)();
#endif
}

#undef ctx
#undef lex_ctx
#undef FAMILY
#undef RING
#undef OWN_METHODS
#undef HAS_IDEALS
#undef NO_FACTOR_METHODS
