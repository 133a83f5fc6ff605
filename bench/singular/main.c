// `fields` lists the problems. `fields NAME THREADS` prints Chert's best time on one, and the degrees of
// the factors. `fields NAME --script` writes a script with which Singular prints the same.

#define _POSIX_C_SOURCE 200809L
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "problems.h"

static const suite *const suites[] = {&extension_suite, &absolute_suite, NULL};

// A problem is solved again until this much time has passed.
static const double REPEAT_SECONDS = 0.5;

enum { MAX_VARS = 9 };
static const char *names[MAX_VARS + 1] = {"x1", "x2", "x3", "x4", "x5", "x6", "x7", "x8", "x9"};

// Marsaglia's xorshift generator, with Vigna's multiplier.
long draw(long bound)
{
    static unsigned long state = 1;
    state ^= state >> 12, state ^= state << 25, state ^= state >> 27;
    return (state * 0x2545f4914f6cdd1d >> 16) % bound;
}

void write_element(FILE *out, int field_degree, int terms, long largest)
{
    fputs("(0", out);
    while (terms-- > 0) {
        char sign = draw(2) ? '+' : '-';
        long coefficient = 1 + draw(largest);
        fprintf(out, "%c%ld*z^%ld", sign, coefficient, draw(field_degree));
    }
    fputs(")", out);
}

void write_monomial(FILE *out, int nvars, int degree)
{
    for (int var = 1; var <= nvars; var++) {
        int exponent = 0;
        while (draw(degree + nvars + 1 - var) < degree) exponent++, degree--;
        fprintf(out, "*x%d^%d", var, exponent);
    }
}

slong factor_degree(const fmpz_mpoly_t g, const instance *in)
{
    slong exponents[MAX_VARS + 1], most = 0;
    for (slong i = 0; i < g->length; i++) {
        slong degree = 0;
        fmpz_mpoly_get_term_exp_si(exponents, g, i, in->ctx);
        for (slong var = 0; var < in->z; var++) degree += exponents[var];
        if (degree > most) most = degree;
    }
    return most;
}

static void parse(fmpz_mpoly_t f, const char *text, const instance *in)
{
    fmpz_mpoly_init(f, in->ctx);
    if (fmpz_mpoly_set_str_pretty(f, text, names, in->ctx) != 0) exit(EXIT_FAILURE);
}

static void open_instance(instance *in, const suite *s, const problem *p)
{
    char *text;
    size_t size;
    FILE *out = open_memstream(&text, &size);
    names[in->z = p->nvars] = "z";
    fmpz_mpoly_ctx_init(in->ctx, p->nvars + 1, ORD_LEX);
    parse(in->minpoly, p->minpoly, in);
    p->write(out, p, fmpz_mpoly_degree_si(in->minpoly, in->z, in->ctx));
    fclose(out);
    parse(in->f, text, in);
    free(text);
    if (s->prepare) s->prepare(in);
}

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

static int ascending(const void *a, const void *b)
{
    return (int) (*(const slong *) a - *(const slong *) b);
}

static void measure(const suite *s, const instance *in)
{
    slong degrees[MAX_FACTORS];
    int count;
    double best = 1e300, first = now();
    do {
        double start = now();
        count = s->solve(in, degrees);
        double seconds = now() - start;
        if (seconds < best) best = seconds;
    } while (now() - first < REPEAT_SECONDS);
    if (count == 0) exit(EXIT_FAILURE);
    qsort(degrees, count, sizeof *degrees, ascending);
    printf("%.9f", best);
    for (int i = 0; i < count; i++) printf("%c%ld", i ? ',' : ' ', (long) degrees[i]);
    puts("");
}

// Singular gets its mean processor time: its clock ticks each 10 ms, and other work would slow its long runs.
// A long polynomial is given in pieces.
static void write_script(const suite *s, const problem *p, const instance *in)
{
    enum { PIECE = 100 };
    printf("LIB \"general.lib\";\n%s\nring r = %s, (x1", s->procedure, s->over_field ? "(0, z)" : "0");
    for (int var = 1; var < p->nvars; var++) printf(", %s", names[var]);
    printf("), dp;\n");
    if (s->over_field) printf("minpoly = %s;\n", p->minpoly);
    printf("poly f = (0");
    fmpz_mpoly_t term;
    fmpz_mpoly_init(term, in->ctx);
    for (slong i = 0; i < in->f->length; i++) {
        fmpz_mpoly_get_term(term, in->f, i, in->ctx);
        fputs(i % PIECE ? " + (" : ");\nf = f + ((", stdout);
        fmpz_mpoly_print_pretty(term, names, in->ctx);
        fputs(")", stdout);
    }
    fmpz_mpoly_clear(term, in->ctx);
    printf(");\n"
           "system(\"--ticks-per-sec\", 1000000);\n"
           "intvec degrees; int runs; int start = timer;\n"
           "while (timer - start < %.0f) { degrees = solve(f); runs++; }\n"
           "string((timer - start) div runs) + \"e-6 \" + string(sort(degrees)[1]);\n"
           "quit;\n",
           1e6 * REPEAT_SECONDS);
}

int main(int argc, char **argv)
{
    for (const suite *const *s = suites; *s; s++)
        for (const problem *p = (*s)->problems; p->name; p++) {
            if (argc < 3) puts(p->name);
            if (argc < 3 || strcmp(argv[1], p->name) != 0) continue;
            instance in;
            open_instance(&in, *s, p);
            if (strcmp(argv[2], "--script") == 0) {
                write_script(*s, p, &in);
            } else {
                flint_set_num_threads(atoi(argv[2]));
                measure(*s, &in);
            }
            return 0;
        }
}
