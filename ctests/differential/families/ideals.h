// Vectors and Gröbner bases. NORMAL is the family's word for a normalised polynomial, and with integers
// some functions take a size.

#if OVER_INTEGERS
#define NORMAL primitive
#define SIZE(bits) bits,
#else
#define NORMAL monic
#define SIZE(bits)
#endif

static int by_value(const void *a, const void *b) { return M(cmp)(a, b, ctx); }

// For results whose order is arbitrary.
static void show_sorted(M(vec_t) vec)
{
    if (vec->length) qsort(vec->p, vec->length, sizeof *vec->p, by_value);
    for (slong i = 0; i < vec->length; i++) show_poly("entry", M(vec_entry)(vec, i));
    SHOW(vec->length);
}

FAMILY_SUITE(vectors, 100, PRIME_MODULUS, LOW_DEGREES)
{
    M(vec_t) x, y;
    flint_rand_t state;
    M(vec_init)(x, draw(3), ctx), M(vec_init)(y, 0, ctx), M(vec_fit_length)(y, draw(5), ctx);
    M(vec_append)(x, g, ctx), M(neg)(r, g, ctx), M(vec_append)(x, r, ctx), SHOW(M(vec_insert_unique)(x, h, ctx));
    M(vec_set)(y, x, ctx), M(vec_set_length)(y, draw(7), ctx), M(vec_swap)(x, y, ctx), SHOW_PRINTED(M(vec_print)(x, ctx));
    M(JOIN(JOIN(vec_set, NORMAL), unique))(x, y, ctx), show_sorted(x);
    TRY(1, M(spoly)(f, g, h, ctx));
    flint_rand_init(state), M(vec_randtest_not_zero)(x, state, 3, 4, SIZE(9) 5, ctx), flint_rand_clear(state);
    HOLDS(x->length == 3 && x->p[0].length && x->p[1].length && x->p[2].length);
    M(vec_clear)(x, ctx), M(vec_clear)(y, ctx);
}

FAMILY_SUITE(groebner, 300, PRIME_MODULUS, LOW_DEGREES)
{
    M(vec_t) given, basis;
    M(vec_init)(given, 0, ctx), M(vec_init)(basis, 0, ctx);
    degree = nvars < 3 ? 3 : 1, coeff_bits = 4;
    for (int tries = 1 + draw(3); tries--;) {
        draw_poly(r, 1 + draw(3));
        if (r->length) M(vec_append)(given, r, ctx);
    }
    SHOW(M(vec_is_groebner)(given, NULL, ctx));
    // Over residues, FLINT's test aborts when an entry reduces to zero.
    if (OVER_INTEGERS) SHOW(M(vec_is_autoreduced)(given, ctx));
    TRY(given->length, M(JOIN(JOIN(reduction, NORMAL), part))(f, g, given, ctx));
#if OVER_INTEGERS
    M(vec_autoreduction)(basis, given, ctx), HOLDS(M(vec_is_autoreduced)(basis, ctx));
#else
    M(vec_set)(basis, given, ctx);
#endif
    M(buchberger_naive)(basis, basis, ctx), M(vec_autoreduction_groebner)(basis, basis, ctx), show_sorted(basis);
    SHOW(M(buchberger_naive_with_limits)(basis, given, 1000, 1000, SIZE(10000) ctx));
    HOLDS(M(vec_is_groebner)(basis, given, ctx));
    M(vec_autoreduction_groebner)(basis, basis, ctx), show_sorted(basis);
    SHOW(M(vec_is_autoreduced)(basis, ctx));
    M(vec_clear)(given, ctx), M(vec_clear)(basis, ctx);
}
