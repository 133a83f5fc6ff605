// Times a problem in one family of polynomials. The includer defines FAMILY(name) and OPEN_CONTEXT.

// Expansion by minors: `minors[s]` has the first rows and the set `s` of columns.
static void FAMILY(read_determinant)(FAMILY(t) result, char *text, const FAMILY(ctx_t) ctx)
{
    int count = 0, order = 1;
    for (const char *c = text; *c; c++) count += *c == ';';
    while (order * order < count) order++;
    FAMILY(struct) *minors = flint_malloc(sizeof *minors << order);
    FAMILY(t) entry, product;
    FAMILY(init)(entry, ctx), FAMILY(init)(product, ctx);
    for (int set = 0; set < 1 << order; set++) FAMILY(init)(minors + set, ctx);
    FAMILY(one)(minors, ctx);
    for (int i = 0; i < count; i++) {
        int row = i / order, column = i % order;
        require(FAMILY(set_str_pretty)(entry, strtok(i ? NULL : text, ";"), NULL, ctx) == 0);
        for (int set = 0; set < 1 << order; set++) {
            if (__builtin_popcount(set) != row || set >> column & 1) continue;
            FAMILY(struct) *larger = minors + (set | 1 << column);
            FAMILY(mul)(product, minors + set, entry, ctx);
            (__builtin_parity(set >> column) ? FAMILY(sub) : FAMILY(add))(larger, larger, product, ctx);
        }
    }
    FAMILY(swap)(result, minors + (1 << order) - 1, ctx);
    for (int set = 0; set < 1 << order; set++) FAMILY(clear)(minors + set, ctx);
    FAMILY(clear)(entry, ctx), FAMILY(clear)(product, ctx), flint_free(minors);
}

static void FAMILY(read)(FAMILY(t) result, const problem *p, int index, const FAMILY(ctx_t) ctx)
{
    char *text = text_of(p, index);
    FAMILY(init)(result, ctx);
    if (strchr(text, ';')) FAMILY(read_determinant)(result, text, ctx);
    else require(FAMILY(set_str_pretty)(result, text + (*text == '+'), NULL, ctx) == 0);
    free(text);
}

// Digests the length, and the text of up to ten thousand evenly spaced terms.
static ulong FAMILY(digest)(const FAMILY(t) a, const FAMILY(ctx_t) ctx)
{
    slong length = FAMILY(length)(a, ctx);
    ulong digest = length;
    FAMILY(t) term;
    FAMILY(init)(term, ctx);
    for (slong i = 0; i < length; i += length / 10000 + 1) {
        FAMILY(get_term)(term, a, i, ctx);
        char *text = FAMILY(get_str_pretty)(term, NULL, ctx);
        for (const char *c = text; *c; c++) digest = digest * 1000003 + *c;
        flint_free(text);
    }
    FAMILY(clear)(term, ctx);
    return digest;
}

// Solves the problem into new outputs, and returns the seconds that took. Digests the result if asked to.
static double FAMILY(solve)(ulong *digest, operation op, const FAMILY(t) a, const FAMILY(t) b, const FAMILY(ctx_t) ctx)
{
    FAMILY(t) result;
    FAMILY(factor_t) factors;
    FAMILY(init)(result, ctx), FAMILY(factor_init)(factors, ctx);
    double start = now();
    switch (op) {
    case MUL: FAMILY(mul)(result, a, b, ctx); break;
    case DIVIDES: require(FAMILY(divides)(result, a, b, ctx)); break;
    case GCD: require(FAMILY(gcd)(result, a, b, ctx)); break;
    case RESULTANT: require(FAMILY(resultant)(result, a, b, 0, ctx)); break;
    case FACTOR: require(FAMILY(factor)(factors, a, ctx)); break;
    case ELIMINATE: require(0);
    }
    double seconds = now() - start;
    if (digest) {
        *digest = FAMILY(digest)(result, ctx);
        for (slong i = 0; i < factors->num; i++)
            *digest += FAMILY(digest)(factors->poly + i, ctx) * (2 * fmpz_get_ui(factors->exp + i) + 1);
    }
    FAMILY(clear)(result, ctx), FAMILY(factor_clear)(factors, ctx);
    return seconds;
}

static void FAMILY(measure)(const problem *p)
{
    FAMILY(ctx_t) ctx;
    FAMILY(t) a, b, common;
    OPEN_CONTEXT;
    FAMILY(read)(a, p, 0, ctx), FAMILY(read)(b, p, 1, ctx);
    if (p->operation == DIVIDES || p->operation == FACTOR) FAMILY(mul)(a, a, b, ctx);
    if (p->operation == GCD) {
        FAMILY(read)(common, p, 2, ctx);
        FAMILY(mul)(a, a, common, ctx), FAMILY(mul)(b, b, common, ctx);
    }
    ulong digest;
    double start = now(), best = FAMILY(solve)(&digest, p->operation, a, b, ctx);
    while (now() - start < REPEAT_SECONDS) best = fmin(best, FAMILY(solve)(NULL, p->operation, a, b, ctx));
    printf("%.9f %016lx\n", best, digest);
}

#undef FAMILY
#undef OPEN_CONTEXT
