#include "problems.h"

static unsigned long state = 1;

// Marsaglia's xorshift generator, with Vigna's multiplier.
long draw(long bound)
{
    state ^= state >> 12, state ^= state << 25, state ^= state >> 27;
    return (state * 0x2545f4914f6cdd1d >> 16) % bound;
}

static void write_coefficient(FILE *out, long largest)
{
    char sign = draw(2) ? '+' : '-';
    fprintf(out, "%c%ld", sign, 1 + draw(largest));
}

// Random terms, uniform over the monomials of total degree at most `degree`, as Maple's `randpoly` has them.
static void write_by_total_degree(FILE *out, int nvars, int degree, int terms)
{
    while (terms-- > 0) {
        write_coefficient(out, 99);
        for (int var = 1, left = degree; var <= nvars; var++) {
            int exponent = 0;
            while (draw(left + nvars + 1 - var) < left) exponent++, left--;
            fprintf(out, "*x%d^%d", var, exponent);
        }
    }
}

// Random terms with a degree below `first` in x1, and at most `degree` in the others.
static void write_by_partial_degrees(FILE *out, int nvars, int first, int degree, int terms)
{
    while (terms-- > 0) {
        write_coefficient(out, 1L << 30);
        for (int var = 1; var <= nvars; var++) fprintf(out, "*x%d^%ld", var, draw(var == 1 ? first : degree + 1));
    }
}

// Fateman's dense benchmark: f and f + 1, where f = (1 + x1 + ... + xn)^degree.
static void fateman(FILE *out, const problem *p, int index)
{
    fprintf(out, "%d+(1", index + (p->operation == FACTOR));
    for (int var = 1; var <= p->nvars; var++) fprintf(out, "+x%d", var);
    fprintf(out, ")^%d", p->degree);
}

// Monagan and Pearce's sparse benchmark.
static void pearce(FILE *out, const problem *p, int index)
{
    fprintf(out, index ? "(1+x5+x4+2*x3^2+3*x2^3+5*x1^5)^%d" : "(1+x1+x2+2*x3^2+3*x4^3+5*x5^5)^%d", p->degree);
}

static void sparse(FILE *out, const problem *p, int index)
{
    (void) index;
    write_by_partial_degrees(out, p->nvars, p->degree + 1, p->degree, p->terms);
}

static void simplex(FILE *out, const problem *p, int index)
{
    (void) index;
    write_by_total_degree(out, p->nvars, p->degree, p->terms);
}

// Every monomial with each exponent at most the degree.
static void dense(FILE *out, const problem *p, int index)
{
    (void) index;
    long count = 1;
    for (int var = 0; var < p->nvars; var++) count *= p->degree + 1;
    while (count-- > 0) {
        write_coefficient(out, 1L << 14);
        for (long var = 1, rest = count; var <= p->nvars; var++, rest /= p->degree + 1)
            fprintf(out, "*x%ld^%ld", var, rest % (p->degree + 1));
    }
}

// Benchmark 1 of Monagan and Tuncer's talk on sparse Hensel lifting: zero is a bad point for every variable.
static void monagan_tuncer(FILE *out, const problem *p, int index)
{
    fprintf(out, "x1^%d+", p->degree);
    for (int var = 2; index == 0 && var <= p->nvars; var++) fprintf(out, "x%d*", var);
    fputs("(0", out);
    write_by_total_degree(out, p->nvars, p->degree, p->terms - 1);
    fputs(")", out);
}

// Their parallel benchmarks: monic factors with one degree in every variable.
static void monic(FILE *out, const problem *p, int index)
{
    (void) index;
    fprintf(out, "x1^%d", p->degree);
    write_by_partial_degrees(out, p->nvars, p->degree, p->degree, p->terms - 1);
}

// The determinant of the cyclic matrix of order nvars + 1, with one for its last variable.
static void cyclic(FILE *out, const problem *p, int index)
{
    int order = index ? 1 : p->nvars + 1;
    for (int entry = 0; entry < order * order; entry++) {
        int var = (entry % order - entry / order + order) % order + 1;
        fprintf(out, var < order ? "x%d;" : "1;", var);
    }
}

// The determinant of the symmetric Toeplitz matrix.
static void toeplitz(FILE *out, const problem *p, int index)
{
    if (index) fputs("1", out);
    for (int row = 0; !index && row < p->nvars; row++)
        for (int column = 0; column < p->nvars; column++)
            fprintf(out, "x%d;", 1 + (row < column ? column - row : row - column));
}

// The kinds of forms in the identities between Feynman integrals, with d, s, t and m as x1 to x4.
static void write_form(FILE *out)
{
    static const char *forms[] = {
        "x1-2", "x1-3", "x1-4", "2*x1-7", "3*x1-10", "x2", "x3", "x4", "x2+x3", "x2-4*x4", "x3-x4",
        "x2*x3-4*x4*(x2+x3)", "(x2-x4)^2+x2*x3"};
    fprintf(out, "(%s)", forms[draw(sizeof forms / sizeof *forms)]);
}

// A pivot is a product of forms. Another entry is a random linear form, often over a power of one of them.
static void feynman(FILE *out, const problem *p, int index)
{
    (void) p;
    if (index == 0) {
        write_form(out), fputs("*", out), write_form(out);
        return;
    }
    fprintf(out, "(%ld", 1 + draw(4)), fprintf(out, "*x%ld", 1 + draw(4)), write_coefficient(out, 6);
    if (draw(2)) fprintf(out, "*x%ld", 2 + draw(3));
    fputs(")", out);
    if (draw(2)) fputs("/", out), write_form(out), fputs(draw(4) ? "" : "^2", out);
}

#define P31 2147483647UL
#define P62 4611686018427387847UL

const problem problems[] = {
    {"mul/fateman-20", MUL, fateman, 4, 20, 0, 0},
    {"mul/fateman-30", MUL, fateman, 4, 30, 0, 0},
    {"mul/pearce-12", MUL, pearce, 5, 12, 0, 0},
    {"mul/pearce-12-mod-32003", MUL, pearce, 5, 12, 0, 32003},
    {"mul/sparse-8v", MUL, sparse, 8, 30, 2000, 0},
    {"mul/dense-3v", MUL, dense, 3, 40, 0, 0},
    {"mul/dense-2v-mod-p31", MUL, dense, 2, 400, 0, P31},
    {"mul/small", MUL, sparse, 4, 4, 8, 0},

    {"divides/fateman-20", DIVIDES, fateman, 4, 20, 0, 0},
    {"divides/pearce-10", DIVIDES, pearce, 5, 10, 0, 0},
    {"divides/pearce-10-mod-p62", DIVIDES, pearce, 5, 10, 0, P62},
    {"divides/small", DIVIDES, sparse, 4, 4, 8, 0},

    {"gcd/sparse-5v", GCD, simplex, 5, 25, 40, 0},
    {"gcd/sparse-7v", GCD, sparse, 7, 15, 600, 0},
    {"gcd/sparse-7v-mod-p62", GCD, sparse, 7, 15, 600, P62},
    {"gcd/sparse-24v", GCD, sparse, 24, 3, 150, 0},
    {"gcd/sparse-5v-mod-2", GCD, sparse, 5, 8, 100, 2},
    {"gcd/dense-3v", GCD, dense, 3, 20, 0, 0},
    {"gcd/dense-2v-mod-p31", GCD, dense, 2, 200, 0, P31},
    {"gcd/small", GCD, sparse, 3, 3, 5, 0},

    {"resultant/dense-2v", RESULTANT, dense, 2, 15, 0, 0},
    {"resultant/dense-3v-mod-32003", RESULTANT, dense, 3, 5, 0, 32003},
    {"resultant/sparse-4v", RESULTANT, simplex, 4, 6, 30, 0},
    {"resultant/sparse-8v", RESULTANT, sparse, 8, 4, 8, 0},
    {"resultant/small", RESULTANT, sparse, 3, 3, 5, 0},

    {"factor/fateman-15", FACTOR, fateman, 4, 15, 0, 0},
    {"factor/sparse-5v", FACTOR, simplex, 5, 25, 40, 0},
    {"factor/sparse-7v-mod-p62", FACTOR, sparse, 7, 10, 200, P62},
    {"factor/dense-2v", FACTOR, dense, 2, 40, 0, 0},
    {"factor/toeplitz-9", FACTOR, toeplitz, 9, 0, 0, 0},
    {"factor/small", FACTOR, sparse, 3, 2, 4, 0},

    {"fractions/100-rows-of-1", ELIMINATE, feynman, 4, 1, 100, 0},
    {"fractions/60-rows-of-2", ELIMINATE, feynman, 4, 2, 60, 0},
    {"fractions/100-rows-of-3", ELIMINATE, feynman, 4, 3, 100, 0},
    {"fractions/120-rows-of-4", ELIMINATE, feynman, 4, 4, 120, 0},
    {"fractions/100-rows-of-3-mod-p62", ELIMINATE, feynman, 4, 3, 100, P62},

#define CYCLIC(order) {"factor/cyclic-" #order, FACTOR, cyclic, order - 1, 0, 0, 0}
    CYCLIC(7), CYCLIC(8), CYCLIC(9), CYCLIC(10), CYCLIC(11), CYCLIC(12), CYCLIC(13),

#define FIRST(n, t) {"factor/hensel-" #n "v-d35-" #t, FACTOR, monagan_tuncer, n, 35, t, 0}
    FIRST(4, 100), FIRST(5, 100), FIRST(7, 100), FIRST(9, 100),
    FIRST(4, 500), FIRST(5, 500), FIRST(7, 500), FIRST(9, 500),

#define MONIC(n, d, t) {"factor/monic-" #n "v-d" #d "-" #t, FACTOR, monic, n, d, t, 0}
    MONIC(6, 7, 500), MONIC(6, 7, 1000), MONIC(6, 7, 2000), MONIC(6, 7, 4000),
    MONIC(9, 7, 500), MONIC(9, 7, 1000), MONIC(9, 7, 2000), MONIC(9, 7, 4000),
    MONIC(6, 15, 500), MONIC(6, 20, 500), MONIC(6, 40, 500), MONIC(6, 80, 500),
    MONIC(6, 15, 2000), MONIC(6, 20, 2000), MONIC(6, 40, 2000), MONIC(6, 80, 2000),

    {NULL, MUL, NULL, 0, 0, 0, 0},
};
