// Absolute factorization, beside Singular's `absFactorize`. Each operand is the norm of a random factor.

#include <chert/algebraic.h>

#include "problems.h"

// A monic factor. Each other coefficient has two powers of z.
static void sparse(FILE *out, const problem *p, int field_degree)
{
    fprintf(out, "x1^%d+1", p->degree);
    for (int i = 2; i < p->terms; i++) {
        fputs("+", out);
        write_element(out, field_degree, 2, 9);
        // Every variable occurs.
        if (i <= p->nvars) fprintf(out, "*x%d", i);
        write_monomial(out, p->nvars, p->degree - (i <= p->nvars));
    }
}

// A linear form whose coefficients are small powers of z, as in the determinant of a circulant matrix.
static void powers(FILE *out, const problem *p, int field_degree)
{
    fputs("x1", out);
    for (int var = 2; var <= p->nvars; var++) fprintf(out, "+z^%d*x%d", (var - 1) % field_degree, var);
    fputs("+1", out);
}

// Every coefficient is a general element of the field, the leading one too.
static void general(FILE *out, const problem *p, int field_degree)
{
    write_element(out, field_degree, field_degree, 9);
    for (int i = 1; i < p->terms; i++) {
        fputs("+", out);
        write_element(out, field_degree, field_degree, 9);
        if (i <= p->nvars) fprintf(out, "*x%d^%d", i, p->degree);
        else write_monomial(out, p->nvars, p->degree);
    }
}

// The name gives the variables and the degree of the field. z^n - z - 1 has the whole symmetric group.
// The degrees are as low as Singular needs to finish in seconds.
static const problem problems[] = {
    {"absolute/2v-2-small", 2, "z^2+1", sparse, 3, 6},
    {"absolute/2v-2-dense", 2, "z^2-7", general, 6, 60},
    {"absolute/2v-5", 2, "z^5-z-1", general, 2, 10},
    {"absolute/2v-8", 2, "z^8-40*z^6+352*z^4-960*z^2+576", sparse, 2, 4},
    {"absolute/2v-16", 2, "z^16-z-1", powers, 1, 3},
    {"absolute/3v-3", 3, "z^3-2", general, 3, 12},
    {"absolute/3v-12", 3, "z^12-z-1", powers, 1, 4},
    {"absolute/3v-9", 3, "z^9-2", powers, 1, 4},
    {"absolute/4v-4", 4, "z^4-10*z^2+1", sparse, 2, 7},
    {"absolute/4v-7", 4, "z^7-7*z+3", powers, 1, 5},
    {"absolute/5v-6", 5, "z^6+z^3+1", sparse, 1, 7},
    {"absolute/6v-2", 6, "z^2-z-1", sparse, 4, 20},
    {NULL, 0, NULL, NULL, 0, 0},
};

static void take_norm(instance *in)
{
    fmpz_mpoly_resultant(in->f, in->minpoly, in->f, in->z, in->ctx);
}

static int solve(const instance *in, slong *degrees)
{
    fmpz_mpoly_t g;
    fmpz_poly_t minpoly;
    fmpz_mpoly_init(g, in->ctx);
    fmpz_poly_init(minpoly);
    int count = fmpz_mpoly_factor_absolute(g, minpoly, in->f, in->z, in->ctx) ? fmpz_poly_degree(minpoly) : 0;
    for (int i = 0; i < count; i++) degrees[i] = i ? degrees[0] : factor_degree(g, in);
    fmpz_poly_clear(minpoly);
    fmpz_mpoly_clear(g, in->ctx);
    return count;
}

const suite absolute_suite = {
    problems, take_norm, solve, 0,
    "LIB \"absfact.lib\";\n"
    "printlevel = -1;\n"
    "proc solve(poly f) {\n"
    "  def S = absFactorize(f); setring S;\n"
    "  return (deg(absolute_factors[1][2]) : absolute_factors[4]);\n"
    "}\n",
};
