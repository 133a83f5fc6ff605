// soak FIRST COUNT REPEATS: takes a GCD or a factorization of each numbered random input, and prints the
// number, a digest of the result and the least seconds. It is built against FLINT and against Chert.
// With no repeats it prints the inputs instead.

#define _DEFAULT_SOURCE
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include <flint/fmpq_mpoly_factor.h>
#include <flint/fmpz_mod_mpoly_factor.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/fq_nmod.h>
#include <flint/fq_nmod_mpoly_factor.h>
#include <flint/nmod_mpoly_factor.h>
#include <flint/nmod_poly.h>

#include "inputs.h"

enum { TIMEOUT_SECONDS = 2 };

typedef struct { ulong digest; double seconds; } outcome;

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

// Frees the text.
static ulong digest(char *text)
{
    ulong hash = 1;
    for (char *c = text; *c; c++) hash = mix(hash + *c);
    flint_free(text);
    return hash;
}

// A digest of zero stands for a failure. That of a factorization does not depend on the order of the bases.
#define SOLVER(F, ...)                                                                                  \
    static outcome solve_##F(const input *in, int repeats)                                              \
    {                                                                                                   \
        outcome out = {1, 1e9};                                                                         \
        F##_ctx_t ctx;                                                                                  \
        F##_t a, b, g;                                                                                  \
        F##_factor_t f;                                                                                 \
        F##_ctx_init(ctx, in->nvars, in->order __VA_ARGS__);                                            \
        F##_init(a, ctx), F##_init(b, ctx), F##_init(g, ctx), F##_factor_init(f, ctx);                  \
        int done = !F##_set_str_pretty(a, in->a, NULL, ctx) && !F##_set_str_pretty(b, in->b, NULL, ctx); \
        while (done && repeats--) {                                                                     \
            double start = now();                                                                       \
            done = in->is_gcd ? F##_gcd(g, a, b, ctx) : F##_factor(f, a, ctx);                          \
            double seconds = now() - start;                                                             \
            if (seconds < out.seconds) out.seconds = seconds;                                           \
        }                                                                                               \
        out.digest += digest(F##_get_str_pretty(g, NULL, ctx));                                         \
        for (slong i = 0; i < f->num; i++)                                                              \
            out.digest += fmpz_get_ui(f->exp + i) * digest(F##_get_str_pretty(f->poly + i, NULL, ctx)); \
        out.digest *= done != 0;                                                                        \
        F##_clear(a, ctx), F##_clear(b, ctx), F##_clear(g, ctx), F##_factor_clear(f, ctx);              \
        F##_ctx_clear(ctx);                                                                             \
        return out;                                                                                     \
    }

static fmpz large_primes[COUNT(LARGE_PRIMES)];
static fq_nmod_ctx_t fields[COUNT(FIELDS)];

SOLVER(fmpz_mpoly, )
SOLVER(fmpq_mpoly, )
SOLVER(nmod_mpoly, , WORD_PRIMES[in->ring])
SOLVER(fmpz_mod_mpoly, , large_primes + in->ring)
SOLVER(fq_nmod_mpoly, , fields[in->ring])

static outcome (*const solvers[])(const input *, int) = {
    [INTEGERS] = solve_fmpz_mpoly, [RATIONALS] = solve_fmpq_mpoly, [WORDS] = solve_nmod_mpoly,
    [RESIDUES] = solve_fmpz_mod_mpoly, [EXTENSIONS] = solve_fq_nmod_mpoly};

static void open_rings(void)
{
    for (size_t i = 0; i < COUNT(LARGE_PRIMES); i++) fmpz_set_str(large_primes + i, LARGE_PRIMES[i], 10);
    for (size_t i = 0; i < COUNT(FIELDS); i++) {
        nmod_poly_t modulus;
        nmod_poly_init(modulus, FIELDS[i].prime);
        for (int j = 0; j <= FIELDS[i].degree; j++) nmod_poly_set_coeff_ui(modulus, j, FIELDS[i].modulus[j]);
        fq_nmod_ctx_init_modulus(fields[i], modulus, "a");
        nmod_poly_clear(modulus);
    }
}

static void report(ulong number, int repeats)
{
    static input in;
    draw_input(&in, number);
    if (!repeats) {
        printf("%lu %s, ring %d, order %d\n%s\n%s\n", number, FAMILY_NAMES[in.family], in.ring, in.order, in.a, in.b);
        return;
    }
    alarm(TIMEOUT_SECONDS * repeats);
    outcome out = solvers[in.family](&in, repeats);
    printf("%lu %s/%s %lx %.3g\n", number, FAMILY_NAMES[in.family], in.is_gcd ? "gcd" : "factor", out.digest, out.seconds);
}

// A child does the work, so that the run goes on after an input that ends it.
int main(int argc, char **argv)
{
    if (argc != 4) return fputs("usage: soak FIRST COUNT REPEATS\n", stderr), 2;
    volatile ulong *number = mmap(NULL, sizeof *number, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    ulong end = (*number = strtoul(argv[1], NULL, 10)) + strtoul(argv[2], NULL, 10);
    setvbuf(stdout, NULL, _IOLBF, 0);
    open_rings();
    while (*number < end) {
        if (!fork()) {
            for (; *number < end; ++*number) report(*number, atoi(argv[3]));
            return 0;
        }
        int status;
        if (wait(&status) < 0) return 2;
        int is_late = WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM;
        if (status) printf("%lu %s 0 %d\n", (*number)++, is_late ? "timeout" : "crash", TIMEOUT_SECONDS);
    }
}
