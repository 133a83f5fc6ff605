// Sums, products, quotients, roots and resultants.

// With zero divisors, some of FLINT's exact divisions fail.
static int in_domain(void) { return OVER_INTEGERS || n_is_prime(modulus); }

FAMILY_SUITE(ring, 300, ANY_MODULUS, ANY_EXPONENTS)
{
    TRY(1, M(add)(f, g, h, ctx));
    TRY(1, M(sub)(f, g, h, ctx));
    TRY(1, (M(add)(g, g, h, ctx), M(sub)(f, g, h, ctx)));
    TRY(1, M(neg)(f, g, ctx));
    TRY(nvars, M(derivative)(f, g, var, ctx));
    TRY(1, M(mul)(f, g, h, ctx));
    TRY(TERMS(g)->length < 7, SHOW(M(pow_ui)(f, g, draw(6), ctx)));
    TRY(TERMS(g)->length < 7, (fmpz_set_ui(d, draw(4)), SHOW(M(pow_fmpz)(f, g, d, ctx))));
    TRY(TERMS(g)->length, (M(get_term_monomial)(g, g, at, ctx), draw_exponent(d, 110), SHOW(M(pow_fmpz)(f, g, d, ctx))));
}

// Makes `g` a multiple of `h`, or nearly one, more often than not.
static int dividend(void)
{
    if (g != h && draw(3)) M(mul)(g, g, h, ctx), M(add_ui)(g, g, !draw(3), ctx);
    return can_divide(h);
}

// With zero divisors FLINT can miss an exact quotient, so there its side answers by the remainder. And it can leave
// terms in an inexact one, where its manual promises zero.
#ifdef CHERT_INLINE
#define DIVIDES(algorithm, q) algorithm(q, g, h, ctx)
#else
#define DIVIDES(algorithm, q) zero_unless(in_domain() ? algorithm(q, g, h, ctx) : divides_by_remainder(q), q)
static int zero_unless(int exact, M(t) q)
{
    if (!exact) M(zero)(q, ctx);
    return exact;
}

static int divides_by_remainder(M(t) q)
{
    M(t) rest;
    M(init)(rest, ctx), M(divrem)(q, rest, g, h, ctx);
    int exact = M(is_zero)(rest, ctx);
    return M(clear)(rest, ctx), exact;
}
#endif

// How FLINT rounds a quotient of integers depends on the sizes that it has met so far.
static int rounds_alike(void)
{
#if OVER_INTEGERS && !OVER_RATIONALS
    return coeff_bits < 8 || fmpz_is_pm1(h->coeffs);
#else
    return 1;
#endif
}

static void divide_by_list(void (*divide)(M(struct) **, M(t), const M(t), M(struct) *const *, slong, const M(ctx_t)))
{
    M(struct) quotients[3], divisors[3], *q[3], *b[3];
    slong len = 0;
    for (int i = 0; i < 3; i++) M(init)(q[i] = quotients + i, ctx), M(init)(b[i] = divisors + i, ctx);
    for (int tries = 1 + draw(3); tries--; len += can_divide(b[len])) draw_poly(b[len], 1 + draw(3));
    draw_poly(g, draw(9));
    if (len) divide(q, r, g, b, len, ctx), show_poly("remainder", r);
    for (int i = 0; i < 3; i++) show_poly("quotient", q[i]), M(clear)(q[i], ctx), M(clear)(b[i], ctx);
}

FAMILY_SUITE(division, 300, ANY_MODULUS, STRIDES)
{
    TRY(dividend(), show_si("divides", DIVIDES(M(divides), f)));
    TRY(dividend() && rounds_alike(), M(div)(f, g, h, ctx));
    TRY(dividend() && rounds_alike(), (M(divrem)(f, r, g, h, ctx), show_poly("remainder", r)));
    draw_operands();
    if (dividend()) {
        M(divrem)(s, r, g, h, ctx), M(mul)(s, s, h, ctx), M(add)(s, s, r, ctx);
        HOLDS(M(equal)(s, g, ctx));
    }
    divide_by_list(M(divrem_ideal));
}

#if !OVER_RATIONALS
FAMILY_SUITE(heaps, 300, ANY_MODULUS, STRIDES)
{
    TRY(dividend(), SHOW(M(divides_monagan_pearce)(f, g, h, ctx)));
    TRY(dividend() && rounds_alike(), M(div_monagan_pearce)(f, g, h, ctx));
    TRY(dividend() && rounds_alike(), (M(divrem_monagan_pearce)(r, f, g, h, ctx), show_poly("quotient", r)));
    divide_by_list(M(divrem_ideal_monagan_pearce));
}

FAMILY_SUITE(exact_products, 300, ANY_MODULUS, ANY_EXPONENTS)
{
    TRY(1, M(mul_johnson)(f, g, h, ctx));
    TRY(TERMS(h)->length && in_domain(), (M(mul)(r, g, h, ctx), M(divexact)(f, r, h, ctx)));
}

// Beyond these inputs, FLINT's methods on arrays may exhaust memory instead of declining.
static inline int fits_arrays(void) { return nvars > 0 && nvars < 6 && !strided; }

// An algorithm may decline, and the libraries need not decline the same inputs.
#define TRY_PRODUCT(algorithm) TRY(1, algorithm(r, g, h, ctx) ? M(swap)(f, r, ctx) : M(mul)(f, g, h, ctx))
#define TRY_DIVIDES(algorithm)                                     \
    do {                                                           \
        draw_operands();                                           \
        if (!dividend()) break;                                    \
        int exact = DIVIDES(algorithm, r);                         \
        if (exact < 0) exact = M(divides)(r, g, h, ctx);           \
        show_si(#algorithm, exact);                                \
        if (exact) show_poly(#algorithm, r);                       \
    } while (0)

#if !OVER_ANY_SIZE
FAMILY_SUITE(algorithms, 200, ANY_MODULUS, STRIDES)
{
    flint_set_num_threads(1 + draw(2));
    TRY(1, M(mul_heap_threaded)(f, g, h, ctx));
    TRY_DIVIDES(M(divides_heap_threaded));
    if (fits_arrays()) {
        TRY_PRODUCT(M(mul_array));
        TRY_PRODUCT(M(mul_array_threaded));
        TRY_PRODUCT(M(mul_dense));
    }
    flint_set_num_threads(1);
}
#endif
#endif

// Long enough for the dispatchers to leave the heap.
FAMILY_SUITE(long_operands, 60, ANY_MODULUS, LOW_DEGREES)
{
    degree = nvars < 2 ? 400 : nvars < 3 ? 25 : 2 + draw(7);
    slong most = nvars < 20 ? 200 : 10;
    draw_poly(r, 20 + draw(most)), draw_poly(s, 20 + draw(most));
    M(mul)(g, r, s, ctx), show_poly("product", g);
    if (TERMS(s)->length && in_domain()) {
        SHOW(M(divides)(f = polys + 1, g, s, ctx)), show_poly("quotient", f);
        M(add_ui)(g, g, 1, ctx), SHOW(M(divides)(r, g, s, ctx));
        M(divrem)(g, r, g, s, ctx), show_poly("quotient", g), show_poly("remainder", r);
    }
    draw_poly(r, draw(12)), SHOW(M(pow_ui)(r, r, 2 + draw(5), ctx)), show_poly("power", r);
}

static void maybe_square(void)
{
    if (draw(3)) M(mul)(g, g, g, ctx), M(add_ui)(g, g, !draw(4), ctx);
}

FAMILY_SUITE(square_roots, 300, PRIME_MODULUS, STRIDES)
{
    maybe_square(), SHOW(M(is_square)(g, ctx)), SHOW(M(sqrt)(f, g, ctx));
    // Modulo a prime, either root is right.
    M(neg)(r, f, ctx), show_poly("root", OVER_INTEGERS || M(cmp)(f, r, ctx) < 0 ? f : r);
}

#if !OVER_INTEGERS
static void try_quadratic_root(void)
{
    draw_operands();
    if (draw(3)) M(add)(s, f, g, ctx), M(mul)(r, s, f, ctx);
    else M(set)(r, h, ctx);
    int found = M(quadratic_root)(s, g, r, ctx);
    SHOW(found);
    if (!found) return;
    M(add)(g, g, s, ctx), M(mul)(g, g, s, ctx);
    HOLDS(M(equal)(g, r, ctx));
}
#endif

// What a failed call leaves in its output is not defined.
static void zero_on_failure(int status)
{
    SHOW(status);
    if (!status) M(zero)(f, ctx);
}

FAMILY_SUITE(resultants, 300, PRIME_MODULUS, LOW_DEGREES)
{
    if (!nvars) return;
    TRY(TERMS(g)->length + TERMS(h)->length < 12, SHOW(M(resultant)(f, g, h, var, ctx)));
    TRY(TERMS(g)->length < 8, zero_on_failure(M(discriminant)(f, g, var, ctx)));
#if !OVER_RATIONALS
    M(univar_t) x, y;
    M(univar_init)(x, ctx), M(univar_init)(y, ctx);
    TRY(TERMS(g)->length + TERMS(h)->length < 12,
        (M(to_univar)(x, g, var, ctx), M(to_univar)(y, h, var, ctx), SHOW(M(univar_resultant)(f, x, y, ctx))));
    TRY(TERMS(g)->length < 8, (M(to_univar)(x, g, var, ctx), zero_on_failure(M(univar_discriminant)(f, x, ctx))));
    // The coefficients may hold every variable.
    draw_univar(x), draw_univar(y), SHOW(M(univar_resultant)(r, x, y, ctx)), show_poly("resultant", r);
    M(univar_clear)(x, ctx), M(univar_clear)(y, ctx);
#endif
}
