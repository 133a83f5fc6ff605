// Factorization over a number field, beside Singular's `factorize`. Making the field is part of Chert's time.

#include <chert/algebraic.h>

#include "problems.h"

// A factor with every variable, whose coefficients each have `powers` powers of z.
static void write_factor(FILE *out, const problem *p, int field_degree, int powers, int is_monic)
{
    fputs("(", out);
    if (is_monic) fprintf(out, "x1^%d+", p->degree + 1);
    write_element(out, field_degree, powers, 99);
    for (int i = 1; i < p->terms; i++) {
        fputs("+", out);
        write_element(out, field_degree, powers, 99);
        if (i <= p->nvars) fprintf(out, "*x%d", i);
        write_monomial(out, p->nvars, p->degree - (i <= p->nvars));
    }
    fputs(")", out);
}

// Two monic factors with short coefficients.
static void monic(FILE *out, const problem *p, int field_degree)
{
    write_factor(out, p, field_degree, 2, 1);
    fputs("*", out);
    write_factor(out, p, field_degree, 2, 1);
}

// Two factors in which every coefficient is a general element of the field, the leading one too.
static void general(FILE *out, const problem *p, int field_degree)
{
    write_factor(out, p, field_degree, field_degree, 0);
    fputs("*", out);
    write_factor(out, p, field_degree, field_degree, 0);
}

// Three factors, of which one is squared.
static void repeated(FILE *out, const problem *p, int field_degree)
{
    for (int i = 0; i < 3; i++) {
        write_factor(out, p, field_degree, 2, 0);
        fputs(i < 2 ? "*" : "^2", out);
    }
}

// A product plus one, which is irreducible.
static void irreducible(FILE *out, const problem *p, int field_degree)
{
    general(out, p, field_degree);
    fputs("+1", out);
}

// A difference of powers, which has no z and splits over a cyclotomic field.
static void binomial(FILE *out, const problem *p, int field_degree)
{
    (void) field_degree;
    fprintf(out, "(x1+1)^%d-(x2", p->degree);
    for (int var = 3; var <= p->nvars; var++) fprintf(out, "*x%d", var);
    fprintf(out, ")^%d", p->degree);
}

// The name gives the variables and the degree of the field. z^n - z - 1 has the whole symmetric group.
// The degrees are as low as Singular needs to finish in seconds.
static const problem problems[] = {
    {"extension/2v-2-small", 2, "z^2+1", monic, 2, 4},
    {"extension/2v-2-dense", 2, "z^2-7", general, 12, 200},
    {"extension/2v-5-irreducible", 2, "z^5-z-1", irreducible, 4, 20},
    {"extension/2v-8", 2, "z^8-40*z^6+352*z^4-960*z^2+576", general, 3, 10},
    {"extension/2v-16", 2, "z^16-z-1", monic, 2, 5},
    {"extension/3v-3-repeated", 3, "z^3-2", repeated, 2, 6},
    {"extension/3v-6-binomial", 3, "z^6+z^3+1", binomial, 9, 0},
    {"extension/3v-12", 3, "z^12-z-1", monic, 2, 6},
    {"extension/4v-4", 4, "z^4-10*z^2+1", general, 3, 10},
    {"extension/4v-16", 4, "z^16+1", monic, 1, 5},
    {"extension/5v-7", 5, "z^7-7*z+3", monic, 3, 10},
    {"extension/6v-2", 6, "z^2-z-1", general, 4, 20},
    {NULL, 0, NULL, NULL, 0, 0},
};

static void reduce(instance *in)
{
    fmpz_mpoly_field_t K;
    fmpz_mpoly_t den;
    fmpz_mpoly_init(den, in->ctx);
    if (fmpz_mpoly_field_init(K, NULL, 0, &in->z, in->minpoly, 1, in->ctx))
        fmpz_mpoly_reduce_algebraic(in->f, den, in->f, K, in->ctx);
    fmpz_mpoly_field_clear(K, in->ctx);
    fmpz_mpoly_clear(den, in->ctx);
}

static int solve(const instance *in, slong *degrees)
{
    fmpz_mpoly_field_t K;
    fmpz_mpoly_factor_t f;
    int count = 0;
    fmpz_mpoly_factor_init(f, in->ctx);
    if (fmpz_mpoly_field_init(K, NULL, 0, &in->z, in->minpoly, 1, in->ctx))
        fmpz_mpoly_factor_algebraic(f, in->f, K, in->ctx);
    for (slong i = 0; i < f->num; i++)
        for (slong left = fmpz_get_si(f->exp + i); left > 0; left--) degrees[count++] = factor_degree(f->poly + i, in);
    fmpz_mpoly_field_clear(K, in->ctx);
    fmpz_mpoly_factor_clear(f, in->ctx);
    return count;
}

const suite extension_suite = {
    problems, reduce, solve, 1,
    "proc solve(poly f) {\n"
    "  list found = factorize(f, 2);\n"
    "  intvec all; int count; int i; int j;\n"
    "  for (i = 1; i <= size(found[1]); i++) {\n"
    "    for (j = 1; j <= found[2][i]; j++) { count++; all[count] = deg(found[1][i]); }\n"
    "  }\n"
    "  return (all);\n"
    "}\n",
};
