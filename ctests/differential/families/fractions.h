// The suites of both families of fractions. The including file defines BASE, the family of polynomials.

#include <flint/fmpq.h>

#define JOIN(a, b) JOIN_EXPANDED(a, b)
#define JOIN_EXPANDED(a, b) a##_##b
#define B(name) JOIN(BASE, name)
#define M(name) JOIN(B(q), name)

#ifndef INVERSE_IS_REDUCED
#define INVERSE_IS_REDUCED 0
#endif

enum { MAX_VARS = 5, FORMS = 4 };

static B(ctx_t) ctx;
static slong nvars, word;
static ulong coeff_bits;
// Operands are made of a few forms, so that they have much in common.
static B(struct) forms[FORMS];
// The result `f` is often one of the operands `g` and `h`.
static M(struct) fractions[3], *f, *g = fractions, *h;
static fmpz_t c, stride;
static fmpq_t ratio = {{0, 1}};

static void draw_poly(B(t) a, slong length)
{
    static fmpz exps[MAX_VARS];
    B(zero)(a, ctx);
    while (length--) {
        for (slong i = 0; i < nvars; i++) fmpz_mul_ui(exps + i, stride, draw(2) * draw(3));
        draw_fmpz(c, coeff_bits), B(push_term_fmpz_ffmpz)(a, c, exps, ctx);
    }
    B(sort_terms)(a, ctx), B(combine_like_terms)(a, ctx);
}

static void draw_fraction(M(t) x)
{
    draw_poly(M(numref)(x), draw(8) ? 1 + draw(3) : 0), B(one)(M(denref)(x), ctx);
    for (int factors = draw(5); factors--;) {
        B(struct) *part = draw(3) ? &x->den : &x->num, *form = forms + draw(FORMS);
        if (form->length) B(mul)(part, part, form, ctx);
    }
    M(canonicalise)(x, ctx);
}

static void draw_operands(void)
{
    for (int i = 0; i < 3; i++) draw_fraction(fractions + i);
    // Then a sum cancels.
    if (!draw(4)) M(sub)(fractions + 1, fractions + 1, g, ctx);
    f = fractions + draw(3), h = fractions + !!draw(8);
    draw_fmpz(c, coeff_bits), fmpq_set_fmpz_frac(ratio, c, (fmpz[]) {1 + draw(6)});
    word = coeff_bits < 8 ? draw(7) - 3 : draw_word();
}

static void show(const char *label, const M(t) x)
{
    show_text(label, M(get_str_pretty)(x, NULL, ctx)), HOLDS(M(is_canonical)(x, ctx));
}

static void open_context(void)
{
    nvars = draw(MAX_VARS + 1), coeff_bits = (ulong[]) {2, 2, 7, 70}[draw(4)];
    fmpz_one(stride), fmpz_mul_2exp(stride, stride, draw(6) ? 0 : draw(70));
    OPEN(ctx, nvars, (ordering_t) draw(3));
    for (int i = 0; i < FORMS; i++) B(init)(forms + i, ctx), draw_poly(forms + i, 1 + draw(3));
    for (int i = 0; i < 3; i++) M(init)(fractions + i, ctx);
    draw_operands();
}

static void close_context(void)
{
    for (int i = 0; i < FORMS; i++) B(clear)(forms + i, ctx);
    for (int i = 0; i < 3; i++) M(clear)(fractions + i, ctx);
    B(ctx_clear)(ctx);
}

// A suite whose every round has a context of its own.
#define FRACTION_SUITE(name, rounds)                                                \
    static void JOIN(round, name)(void);                                            \
    SUITE(M(name), rounds) { open_context(), JOIN(round, name)(), close_context(); } \
    static void JOIN(round, name)(void)

// Calls a function on new operands, if they meet the condition, and shows `f`.
#define TRY(condition, call) do { draw_operands(); if (condition) (call), show(#call, f); } while (0)

FRACTION_SUITE(values, 100)
{
    flint_rand_t state;
    TRY(1, (M(set)(f, g, ctx), SHOW(M(equal)(g, h, ctx))));
    TRY(1, M(swap)(f, g, ctx));
    TRY(1, (M(zero)(f, ctx), SHOW(M(is_zero)(g, ctx))));
    TRY(1, (M(one)(f, ctx), SHOW(M(is_one)(g, ctx))));
    TRY(nvars, M(gen)(f, draw(nvars), ctx));
    TRY(1, M(set_fmpz)(f, c, ctx));
    TRY(1, M(set_si)(f, word, ctx));
    // Modulo a prime, FLINT can take a zero denominator for monic.
    draw_poly(&g->num, draw(3)), draw_poly(&g->den, draw(3)), SHOW(g->den.length && M(is_canonical)(g, ctx));
    flint_rand_init(state), M(randtest)(g, state, 4, COEFF_BITS 3, ctx), HOLDS(M(is_canonical)(g, ctx));
    flint_rand_clear(state);
}

FRACTION_SUITE(arithmetic, 400)
{
    TRY(1, M(add)(f, g, h, ctx));
    TRY(1, M(sub)(f, g, h, ctx));
    TRY(1, M(mul)(f, g, h, ctx));
    TRY(h->num.length, M(div)(f, g, h, ctx));
    TRY(g->num.length, M(inv)(f, g, ctx));
    TRY(1, M(neg)(f, g, ctx));
}

FRACTION_SUITE(integers, 150)
{
    TRY(1, M(add_fmpz)(f, g, c, ctx));
    TRY(1, M(sub_fmpz)(f, g, c, ctx));
    TRY(1, M(mul_fmpz)(f, g, c, ctx));
    TRY(1, M(add_si)(f, g, word, ctx));
    TRY(1, M(sub_si)(f, g, word, ctx));
    TRY(1, M(mul_si)(f, g, word, ctx));
}

// Gives both parts a common factor, which may be a negative number.
static void unreduce(M(t) x)
{
    B(t) factor;
    B(init)(factor, ctx);
    draw(2) ? B(set)(factor, forms + draw(FORMS), ctx) : B(set_si)(factor, (slong) draw(9) - 4, ctx);
    if (factor->length) B(mul)(&x->num, &x->num, factor, ctx), B(mul)(&x->den, &x->den, factor, ctx);
    B(clear)(factor, ctx);
}

// FLINT leaves a denominator under a sum that cancels.
#define TRY_UNREDUCED(condition, call)                                                  \
    do {                                                                                \
        draw_operands();                                                                \
        if (g != h && !draw(5)) draw(2) ? M(neg)(h, g, ctx) : M(set)(h, g, ctx);        \
        unreduce(g), unreduce(h);                                                       \
        if (!draw(5)) B(set)(&h->den, &g->den, ctx);                                    \
        if (!(condition)) break;                                                        \
        call;                                                                           \
        if (M(is_zero)(f, ctx)) M(zero)(f, ctx);                                        \
        show_text(#call, M(get_str_pretty)(f, NULL, ctx));                              \
    } while (0)

FRACTION_SUITE(unreduced, 300)
{
    TRY_UNREDUCED(1, M(add)(f, g, h, ctx));
    TRY_UNREDUCED(1, M(sub)(f, g, h, ctx));
    TRY_UNREDUCED(1, M(mul)(f, g, h, ctx));
    TRY_UNREDUCED(h->num.length, M(div)(f, g, h, ctx));
    TRY_UNREDUCED(1, M(neg)(f, g, ctx));
    // Modulo a prime, FLINT's inverse is in lowest terms.
    TRY_UNREDUCED(g->num.length, (M(inv)(f, g, ctx), INVERSE_IS_REDUCED ? M(canonicalise)(f, ctx) : (void) 0));
    TRY_UNREDUCED(1, M(add_fmpz)(f, g, c, ctx));
    TRY_UNREDUCED(1, M(sub_si)(f, g, word, ctx));
    TRY_UNREDUCED(1, M(mul_fmpz)(f, g, c, ctx));
    TRY_UNREDUCED(1, M(add_fmpq)(f, g, ratio, ctx));
    TRY_UNREDUCED(1, M(mul_fmpq)(f, g, ratio, ctx));
    TRY_UNREDUCED(*c, M(div_fmpq)(f, g, ratio, ctx));
    TRY_UNREDUCED(word, M(div_si)(f, g, word, ctx));
}

FRACTION_SUITE(wider_syntax, 300)
{
    static const char *names[] = {"x", "xy", "y", "a_1", "f[2]"}, *operators[] = {"+", "-", "*", " / "};
    static const char *factors[] = {"1.5", "1e3", "12.25E-1", "7.", "0.0", "3.e+2^2", "inv(3)", "inv(0)", "2^-1^2",
                                    "0^-1^0", "[1+2]", "exp(0)", "sqrt(2-1)", "log(1)", "inv(x+1)^2", "inv x", "x^2^-1", ".5"};
    char text[200] = "";
    for (int count = 1 + draw(4); count--;) {
        strcat(text, factors[draw(sizeof factors / sizeof *factors)]);
        if (count) strcat(text, operators[draw(4)]);
    }
    int status = M(set_str_pretty)(f, text, names, ctx);
    show_si(text, status);
    if (status == 0) show("read", f);
}

FRACTION_SUITE(text, 300)
{
    static const char *names[] = {"x", "xy", "y", "a_1", "f[2]"}, *operators[] = {"+", "-", "*", "/", " / ", "*-"};
    SHOW_PRINTED(M(print_pretty)(g, names, ctx));
    char *texts[] = {M(get_str_pretty)(g, names, ctx), M(get_str_pretty)(h, names, ctx)};
    char *expression = malloc(strlen(texts[0]) + strlen(texts[1]) + 20);
    const char *operator = operators[draw(h->num.length ? 6 : 3)];
    sprintf(expression, "%s%s(%s)^%lu%s", texts[0], operator, texts[1], draw(3), draw(9) ? "" : ")");
    int status = M(set_str_pretty)(f, expression, names, ctx);
    SHOW(status);
    if (status == 0) show("read", f);
    flint_free(texts[0]), flint_free(texts[1]), free(expression);
}
