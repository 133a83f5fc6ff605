// Times Gaussian elimination in one family of fractions. The includer defines FAMILY(name), its polynomials
// BASE(name), and OPEN_CONTEXT.
//
// As in the reduction of Feynman integrals, a sparse system expresses its unknowns by a few masters. It is
// the product of two sparse triangular matrices whose pivots are products of small forms, so that all
// denominators stay such products.

#ifndef MASTERS
#define MASTERS 3
#endif

static void FAMILY(read)(FAMILY(t) result, const problem *p, int index, BASE(ctx_t) ctx)
{
    char *text = text_of(p, index);
    require(FAMILY(set_str_pretty)(result, text, NULL, ctx) == 0);
    free(text);
}

static FAMILY(struct) *FAMILY(new_matrix)(int entries, const BASE(ctx_t) ctx)
{
    FAMILY(struct) *matrix = flint_malloc(entries * sizeof *matrix);
    for (int i = 0; i < entries; i++) FAMILY(init)(matrix + i, ctx);
    return matrix;
}

// Subtracts a multiple of one row from another.
static void FAMILY(sub_multiple)(
    FAMILY(struct) *row, const FAMILY(t) factor, const FAMILY(struct) *other, int width, const BASE(ctx_t) ctx)
{
    FAMILY(t) product;
    FAMILY(init)(product, ctx);
    for (int column = 0; column < width; column++) {
        if (FAMILY(is_zero)(other + column, ctx)) continue;
        FAMILY(mul)(product, factor, other + column, ctx), FAMILY(sub)(row + column, row + column, product, ctx);
    }
    FAMILY(clear)(product, ctx);
}

static FAMILY(struct) *FAMILY(new_system)(const problem *p, BASE(ctx_t) ctx)
{
    int rows = p->terms, width = rows + MASTERS;
    FAMILY(struct) *matrix = FAMILY(new_matrix)(rows * width, ctx), *factor = FAMILY(new_matrix)(1, ctx);
    for (int row = 0; row < rows; row++) {
        FAMILY(read)(matrix + row * width + row, p, 0, ctx);
        // The later unknowns are the simpler ones, and each equation reaches well towards them.
        for (int i = 0, first = row + 1 + (rows - row) / 2; i < p->degree; i++)
            FAMILY(read)(matrix + row * width + first + draw(width - first), p, 1, ctx);
    }
    for (int row = rows - 1; row > 0; row--)
        for (int i = 0; i < p->degree; i++) {
            FAMILY(read)(factor, p, 1, ctx);
            FAMILY(sub_multiple)(matrix + row * width, factor, matrix + draw(row) * width, width, ctx);
        }
    return matrix;
}

// Clears a column in some rows, by the row that has one there.
static void FAMILY(clear_column)(FAMILY(struct) *matrix, int width, int column, int from, int to, const BASE(ctx_t) ctx)
{
    FAMILY(t) factor;
    FAMILY(init)(factor, ctx);
    for (int row = from; row < to; row++) {
        if (FAMILY(is_zero)(matrix + row * width + column, ctx)) continue;
        FAMILY(set)(factor, matrix + row * width + column, ctx);
        FAMILY(sub_multiple)(matrix + row * width, factor, matrix + column * width, width, ctx);
    }
    FAMILY(clear)(factor, ctx);
}

static void FAMILY(eliminate)(FAMILY(struct) *matrix, int rows, int width, const BASE(ctx_t) ctx)
{
    for (int row = 0; row < rows; row++) {
        FAMILY(struct) *pivot = matrix + row * width + row;
        for (int i = width - row - 1; i >= 0; i--)
            if (!FAMILY(is_zero)(pivot + i, ctx)) FAMILY(div)(pivot + i, pivot + i, pivot, ctx);
        FAMILY(clear_column)(matrix, width, row, row + 1, rows, ctx);
    }
    for (int row = rows - 1; row > 0; row--) FAMILY(clear_column)(matrix, width, row, 0, row, ctx);
}

static void FAMILY(measure)(const problem *p)
{
    int rows = p->terms, width = rows + MASTERS;
    BASE(ctx_t) ctx;
    OPEN_CONTEXT;
    FAMILY(struct) *system = FAMILY(new_system)(p, ctx), *matrix = FAMILY(new_matrix)(rows * width, ctx);
    double best = INFINITY;
    for (double first = now(); now() - first < REPEAT_SECONDS;) {
        for (int i = 0; i < rows * width; i++) FAMILY(set)(matrix + i, system + i, ctx);
        double start = now();
        FAMILY(eliminate)(matrix, rows, width, ctx);
        best = fmin(best, now() - start);
    }
    ulong digest = 0;
    for (int i = 0; i < rows * width; i++) {
        char *text = FAMILY(get_str_pretty)(matrix + i, NULL, ctx);
        for (const char *c = text; *c; c++) digest = digest * 1000003 + *c;
        flint_free(text);
    }
    printf("%.9f %016lx\n", best, digest);
}

#undef FAMILY
#undef BASE
#undef OPEN_CONTEXT
