// The eight problems of Javadi and Monagan's "On factorization of multivariate polynomials over algebraic
// number and function fields", beside the times in its table 1. It fails only on a wrong answer.
//
// efactor [RUNS [PROBLEM]]

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include <chert/algebraic.h>

enum { X, Y, U, V, W, C, Z1, Z2, Z3, Z4, Z5, T, S, NVARS };
static const char *names[NVARS] = {"x", "y", "u", "v", "w", "c", "z1", "z2", "z3", "z4", "z5", "t", "s"};
static const slong params[] = {T, S}, gens[] = {Z1, Z2, Z3, Z4, Z5};

// Maple's randpoly: distinct terms, uniform among those of at most some total degree.
typedef struct { int terms, degree, nvars, vars[8]; const char *least, *count; } shape;

typedef struct {
    slong nparams;
    const char *minpolys[5], *factors[2];
    // The paper's seconds for the factors, and for gcd(f1 f2, f1 (f2 + 1)).
    double efactor, gcd;
    // Terms to add to each factor.
    shape random;
} problem;

#define FIRST_FIELD 1, {"z1^2-t", "z2^3-z1*z2^2-t^2*z2+7"}
#define SECOND_FIELD 2, {"z1^2-2", "z2^3+t*z2^2+s"}
// Problem 6 times 3970, with x, y, u, v, w, c for c0 to c5, and z1 to z5 for the roots of 2, 3, 5, 7, 11.
#define QUADRIC(sign) \
    "1985*(19*w^2+3*x^2+23*c^2+7*y^2+11*u^2+15*v^2-2*z5*z3*z1*c*w-4*z3*y*u" sign \
    "2*z1*(6*v*w+z4*z2*v*u+z2*x*y))-2*10681741"

static const problem problems[] = {
    {FIRST_FIELD,
     {"63*x^2*y*t+16*x^2*t^2+7*x*z1^3-43*y^2*t^2-34*y*z1^2*z2-20*x*y*z1^2*z2"
      "+y^2*x^2*(-35*z2*z1+29*t^3*z2-27*t*z1^3+78*t*z1*z2^3+25*t*z2^4+30*z2^5)",
      "-27*x-99*y*z1-81*x*y^2*t-42*t^3*z2+30*x*y*z1^3-21*y*z1^4"
      "+y^2*x*(-85*z2+50*z1^2*z2^2-55*z2^4-64*z1*t^2*z2^2-75*t*z1*z2^3+90*z1^3*z2^2)"},
     259.91, 47.47, {0}},
    {FIRST_FIELD,
     {"-51*z1^2+77*x*z1*z2^2+95*x^4*z2+x^3*z1*z2+55*x*t*z2^3+x*y^2*t*z2"
      "+x^4*y^2*(53*z1*z2-28*z2^2+5*t^2*z1+13*t*z1*z2-10*t^2*z1^2*z2-82*z1^4*z2)",
      "-15*x*y^3-59*x*y^2*t-96*t^2*z1*z2+72*x^4*z1-87*y*t*z2^3+47*t^2*z1^2*z2"
      "+x^4*y^3*(98*z1^3-48*t^3*z1*z2-19*t^2*z1^2*z2+62*t^2*z2^3+37*z1^4*z2+5*z1*z2^4)"},
     296.74, 56.90, {0}},
    {SECOND_FIELD,
     {"x^2+(3+z2*z1*y+t^3)*x+y^2+z2^2*s", "2*t*x^2+(-z2*s^3*y+z2^2*s)*x+5*z1*t^3-3*s*y^2"},
     0.22, 0.16, {0}},
    {SECOND_FIELD,
     {"x^3+y^3+z2*z1*x*y^2+t^3*x^2+x+z2^2*s", "2*t*x^3-3*s*y^3-z2*s^2*t*x*y^2+z2^2*s*x+5*z1*t^3"},
     0.31, 0.19, {0}},
    {SECOND_FIELD,
     {"x^2+(t^3+3*z2*z1*y+w*t)*x+3*s*w*z2+y^2+w^2+z2^2*s",
      "2*t*x^2+(z2^2*s-z2*s^3*y)*x+5*z1*t^3-3*s*y^2-2*w*y*z2*z1+s*t*w^2"},
     0.27, 0.29, {0}},
    {0, {"z1^2-2", "z2^2-3", "z3^2-5", "z4^2-7", "z5^2-11"}, {QUADRIC("-"), QUADRIC("+")}, 88.43, 1.93, {0}},
    {FIRST_FIELD, {"0", "0"}, 58.41, 57.75, {200, 5, 8, {X, Y, U, V, W, T, Z1, Z2}, "-99", "199"}},
    {2, {"z1^2-t*z1-s"}, {"s*x^50+1", "t*x^50+1"}, 72.10, 7.71,
     {6, 50, 4, {X, Z1, T, S}, "0", "100000000000000000000000000000000000000000000000000"}},
};

static fmpz_mpoly_ctx_t ctx;
static flint_rand_t state;

static void require(int condition, const char *claim)
{
    if (condition) return;
    fprintf(stderr, "Wrong: %s. %s\n", claim, chert_error_message());
    exit(1);
}

static double seconds(void) { return (double) clock() / CLOCKS_PER_SEC; }

static void add_random(fmpz_mpoly_t f, const shape *random)
{
    fmpz_t least, count, coeff;
    fmpz_init(least);
    fmpz_init(count);
    fmpz_init(coeff);
    fmpz_set_str(least, random->least, 10);
    fmpz_set_str(count, random->count, 10);
    for (slong wanted = f->length + random->terms; f->length < wanted;) {
        ulong exps[NVARS] = {0}, total = 0;
        for (int i = 0; i < random->nvars; i++) total += exps[random->vars[i]] = n_randint(state, random->degree + 1);
        if (total > (ulong) random->degree) continue;
        fmpz_randm(coeff, state, count);
        fmpz_add(coeff, coeff, least);
        fmpz_mpoly_set_coeff_fmpz_ui(f, coeff, exps, ctx);
    }
    fmpz_clear(least);
    fmpz_clear(count);
    fmpz_clear(coeff);
}

static void solve(int number, int runs)
{
    const problem *p = problems + number - 1;
    enum { F1, F2, PRODUCT, OTHER, GCD, MINPOLYS, COUNT = MINPOLYS + 5 };
    fmpz_mpoly_struct polys[COUNT];
    fmpz_mpoly_field_t K;
    fmpz_mpoly_factor_t f;
    slong ngens = 0;
    flint_rand_init(state);
    fmpz_mpoly_factor_init(f, ctx);
    for (int i = 0; i < COUNT; i++) fmpz_mpoly_init(polys + i, ctx);
    for (; ngens < 5 && p->minpolys[ngens]; ngens++)
        require(!fmpz_mpoly_set_str_pretty(polys + MINPOLYS + ngens, p->minpolys[ngens], names, ctx), "the text");
    for (int i = F1; i <= F2; i++) {
        require(!fmpz_mpoly_set_str_pretty(polys + i, p->factors[i], names, ctx), "the text");
        if (p->random.terms) add_random(polys + i, &p->random);
    }
    fmpz_mpoly_mul(polys + PRODUCT, polys + F1, polys + F2, ctx);
    fmpz_mpoly_add(polys + OTHER, polys + PRODUCT, polys + F1, ctx);

    // The time for the factors includes that of making the field, and of reducing the product.
    double factoring = 1e9, gcd = 1e9;
    for (int run = 0; run < runs; run++) {
        if (run) fmpz_mpoly_field_clear(K, ctx);
        double start = seconds();
        require(fmpz_mpoly_field_init(K, params, p->nparams, gens, polys + MINPOLYS, ngens, ctx), "the field");
        require(fmpz_mpoly_factor_algebraic(f, polys + PRODUCT, K, ctx), "the factorization");
        double middle = seconds();
        require(fmpz_mpoly_gcd_algebraic(polys + GCD, polys + PRODUCT, polys + OTHER, K, ctx), "the GCD");
        double end = seconds();
        if (middle - start < factoring) factoring = middle - start;
        if (end - middle < gcd) gcd = end - middle;
    }

    require(f->num == 2 && fmpz_is_one(f->exp) && fmpz_is_one(f->exp + 1), "there are two factors");
    for (int i = F1; i <= F2; i++) require(fmpz_mpoly_make_monic_algebraic(polys + i, polys + i, K, ctx), "an associate");
    int first = fmpz_mpoly_equal(f->poly + 1, polys + F1, ctx);
    require(fmpz_mpoly_equal(f->poly + first, polys + F1, ctx), "one factor is f1");
    require(fmpz_mpoly_equal(f->poly + !first, polys + F2, ctx), "the other is f2");
    require(fmpz_mpoly_equal(polys + GCD, polys + F1, ctx), "the GCD is f1");
    printf("| %d | %.0f | %.2f | %.0f | %.0f | %.2f | %.0f |\n", number, 1e3 * p->efactor, 1e3 * factoring,
           p->efactor / factoring, 1e3 * p->gcd, 1e3 * gcd, p->gcd / gcd);

    for (int i = 0; i < COUNT; i++) fmpz_mpoly_clear(polys + i, ctx);
    fmpz_mpoly_factor_clear(f, ctx);
    fmpz_mpoly_field_clear(K, ctx);
    flint_rand_clear(state);
}

int main(int argc, char **argv)
{
    int runs = argc > 1 ? atoi(argv[1]) : 15, only = argc > 2 ? atoi(argv[2]) : 0;
    require(runs > 0, "the number of runs");
    fmpz_mpoly_ctx_init(ctx, NVARS, ORD_LEX);
    puts("| problem | `efactor`, ms | Chert, ms | ratio | the paper's GCD, ms | Chert, ms | ratio |");
    puts("| --- | --- | --- | --- | --- | --- | --- |");
    for (int number = 1; number <= 8; number++)
        if (!only || number == only) solve(number, runs);
    fmpz_mpoly_ctx_clear(ctx);
    return 0;
}
