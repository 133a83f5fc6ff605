// Random contexts and operands for any family, and how results are shown.

#include <sys/resource.h>

#include <flint/fmpq.h>
#include <flint/ulong_extras.h>

#define JOIN(a, b) JOIN_EXPANDED(a, b)
#define JOIN_EXPANDED(a, b) a##_##b
#define M(name) JOIN(FAMILY, name)
#define GET_ui(function, ...) SHOW(function(__VA_ARGS__))

// The rational family keeps its terms and its variables one level down, and lacks some functions.
#ifdef OVER_RATIONALS
#define TERMS(a) (a)->zpoly
#define INFO(ctx) (ctx)->zctx->minfo
#else
#define OVER_RATIONALS 0
#define TERMS(a) (a)
#define INFO(ctx) (ctx)->minfo
#endif

// The two families over finite rings of any size draw a ring of their own, and lack the methods on arrays.
#ifndef OVER_ANY_SIZE
#define OVER_ANY_SIZE 0
#define DENSE_CLEAR JOIN(DENSE, clear)
#endif
#ifndef OVER_EXTENSION
#define OVER_EXTENSION 0
#endif

enum { MAX_VARS = 700, POLYS = 5 };
typedef enum { ANY_MODULUS, PRIME_MODULUS } moduli;
// With strides, exponents are small multiples of numbers of any size, so that divisions stay short.
typedef enum { LOW_DEGREES, STRIDES, ANY_EXPONENTS } exponents;

static M(ctx_t) ctx;
static slong nvars, longest_drawn;
static ulong modulus, degree, coeff_bits;
static exponents kind;
static int strided;
static fmpz strides[MAX_VARS];

// The result `f` is often one of the operands `g` and `h`. `at` is the index of a term of `g`.
static M(struct) polys[POLYS], *f, *g, *h, *r = polys + 3, *s = polys + 4;
static fmpz_t c, d;
#if OVER_RATIONALS
static fmpq_t ratio = {{0, 1}};
#endif
static ulong u, exp_words[MAX_VARS];
static slong var, at, vars[MAX_VARS];
static fmpz exps[MAX_VARS], *exp_pointers[MAX_VARS];

#if OVER_ANY_SIZE
static void draw_ring(moduli allowed), draw_element(void);
static int leads_with_unit(const M(t) a);
#endif

// FLINT's sort recurses once for each bit of a monomial.
__attribute__((constructor)) static void enlarge_stack(void)
{
    struct rlimit stack;
    if (getrlimit(RLIMIT_STACK, &stack) != 0) abort();
    stack.rlim_cur = FLINT_MIN(stack.rlim_max, 100 << 20);
    if (setrlimit(RLIMIT_STACK, &stack) != 0) abort();
}

static void draw_scalars(void)
{
    draw_fmpz(c, coeff_bits), draw_fmpz(d, coeff_bits);
    u = coeff_bits < 8 ? draw(4) : draw_word();
#if OVER_ANY_SIZE
    draw_element();
#endif
#if OVER_RATIONALS
    fmpq_set_fmpz_frac(ratio, c, fmpz_is_zero(d) || draw(3) ? (fmpz[]) {1 + draw(6)} : d);
#endif
}

// In a large context a monomial has a few variables, out of a few that lie far apart.
static void draw_exponents(void)
{
    for (slong i = 0; i < nvars; i++) {
        if (nvars > 5 && (nvars > 20 ? i % 139 || draw(2) : draw(3))) fmpz_zero(exps + i);
        else if (kind == ANY_EXPONENTS && degree > 3) draw_exponent(exps + i, degree);
        else fmpz_mul_ui(exps + i, strides + i, draw(degree + 1));
        exp_words[i] = fmpz_get_ui(exps + i);
    }
}

// Distinct variables, and how many.
static slong draw_vars(void)
{
    slong count = nvars ? 1 + draw(FLINT_MIN(nvars, 4)) : 0, first = draw(nvars + 1), step = nvars > 20 ? 139 : 1;
    for (slong i = 0; i < count; i++) vars[count - 1 - i] = (first + i) * step % (nvars > 20 ? 834 : nvars);
    return count;
}

static void draw_poly(M(t) a, slong length)
{
    M(zero)(a, ctx), length = FLINT_MIN(length, longest_drawn);
    while (length--) draw_scalars(), draw_exponents(), M(JOIN(JOIN(push_term, OWN_SCALAR), ffmpz))(a, OWN_VALUE, exps, ctx);
    M(sort_terms)(a, ctx), M(combine_like_terms)(a, ctx);
    // The libraries may have chosen different widths, so this must not decide what is drawn next.
    ulong bits = draw(4) ? 8 : 8 + draw(130);
    if (bits > TERMS(a)->bits) M(repack_bits)(a, a, bits, ctx);
}

static void draw_operands(void)
{
    for (int i = 0; i < 3; i++) draw_poly(polys + i, draw(8) ? draw(6) : draw(kind == ANY_EXPONENTS ? 40 : 12));
    f = polys + draw(3), g = polys, h = polys + !!draw(8);
    at = TERMS(g)->length ? draw(TERMS(g)->length) : 0;
    draw_scalars(), draw_exponents();
    if (TERMS(g)->length && draw(2)) M(get_term_exp_fmpz)(exp_pointers, g, at, ctx);
    for (slong i = 0; i < nvars; i++) exp_words[i] = fmpz_get_ui(exps + i);
}

#if !OVER_RATIONALS
// FLINT goes wrong unless each term is appended, so they come in order.
static void draw_univar(M(univar_t) x)
{
    M(univar_zero)(x, ctx);
    for (ulong e = draw(5); e--;) draw_poly(r, draw(3)), M(univar_set_coeff_ui)(x, e, r, ctx);
}
#endif

// A long text is shown by its start and a hash.
static void show_whole(const char *label, const M(t) a)
{
    char *text = M(get_str_pretty)(a, NULL, ctx);
    ulong hash = 0;
    for (const char *next = text; *next; next++) hash = (hash ^ (unsigned char) *next) * 0x100000001b3;
    begin(label), printf("%.150s (%ld terms, %lx)\n", text, TERMS(a)->length, hash);
    flint_free(text);
}

// FLINT prints no sign before a zero coefficient, so other than canonical terms are shown one by one.
static void show_poly(const char *label, const M(t) a)
{
    M(t) term;
    M(init)(term, ctx);
    if (M(is_canonical)(a, ctx)) show_whole(label, a);
    else for (slong i = 0; i < TERMS(a)->length; i++) M(get_term)(term, a, i, ctx), show_whole(label, term);
    M(clear)(term, ctx);
}

// Whether division by `a` is defined.
static int can_divide(const M(t) a)
{
#if OVER_INTEGERS
    return TERMS(a)->length > 0;
#elif OVER_ANY_SIZE
    return a->length > 0 && leads_with_unit(a);
#else
    return TERMS(a)->length > 0 && n_gcd(a->coeffs[0], modulus) == 1;
#endif
}

static void open_context(moduli allowed, exponents wanted)
{
    static const slong counts[] = {0, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 5, 9, 17, MAX_VARS};
    static const ulong sizes[] = {2, 2, 7, 63, 63, 130}, exponent_bits[] = {2, 8, 16, 32, 64, 65, 110};
    nvars = counts[draw(15)], kind = wanted, coeff_bits = sizes[draw(6)];
    // With hundreds of variables, FLINT takes seconds for a GCD or a factorization with longer factors.
    longest_drawn = nvars > 20 && allowed == PRIME_MODULUS ? 6 : WORD_MAX;
    modulus = allowed == PRIME_MODULUS ? draw_prime() : draw_modulus();
#if OVER_ANY_SIZE
    draw_ring(allowed);
#endif
    degree = kind == ANY_EXPONENTS ? exponent_bits[draw(7)] : 1 + draw(nvars < 3 ? 6 : 3);
    var = nvars > 20 ? 139 * draw(6) : nvars ? draw(nvars) : 0;
    strided = kind == STRIDES && draw(2);
    for (slong i = 0; i < nvars; i++) {
        if (strided) draw_exponent(strides + i, 70);
        if (!strided || fmpz_is_zero(strides + i)) fmpz_one(strides + i);
        exp_pointers[i] = exps + i;
    }
    OPEN(ctx, nvars, (ordering_t) draw(3));
    for (int i = 0; i < POLYS; i++) M(init)(polys + i, ctx);
    draw_operands();
}

static void close_context(void)
{
    for (int i = 0; i < POLYS; i++) M(clear)(polys + i, ctx);
    M(ctx_clear)(ctx);
}

// A suite whose every round has a context of its own.
#define FAMILY_SUITE(name, rounds, allowed, wanted)                                                    \
    static void JOIN(round, name)(void);                                                               \
    SUITE(M(name), rounds) { open_context(allowed, wanted), JOIN(round, name)(), close_context(); } \
    static void JOIN(round, name)(void)

// Calls a function on new operands, if they meet the condition, and shows `f`.
#define TRY(condition, call) do { draw_operands(); if (condition) (call), show_poly(#call, f); } while (0)
