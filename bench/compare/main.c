// `compare` lists the problems. `compare NAME THREADS` prints one's best time, and a digest of its result.

#define _POSIX_C_SOURCE 200809L
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <flint/fmpz.h>
#include <flint/fmpz_mod_mpoly_q.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/fmpz_mpoly_q.h>
#include <flint/nmod_mpoly_factor.h>

#include "problems.h"

// A problem is solved again until this much time has passed.
static const double REPEAT_SECONDS = 0.5;

static void require(int succeeded)
{
    if (!succeeded) exit(EXIT_FAILURE);
}

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

// The caller frees it.
static char *text_of(const problem *p, int index)
{
    char *text;
    size_t length;
    FILE *out = open_memstream(&text, &length);
    p->write(out, p, index);
    require(fclose(out) == 0);
    return text;
}

#define FAMILY(name) fmpz_mpoly_##name
#define OPEN_CONTEXT fmpz_mpoly_ctx_init(ctx, p->nvars, ORD_LEX)
#include "solve.h"

#define FAMILY(name) nmod_mpoly_##name
#define OPEN_CONTEXT nmod_mpoly_ctx_init(ctx, p->nvars, ORD_LEX, p->modulus)
#include "solve.h"

#define FAMILY(name) fmpz_mpoly_q_##name
#define BASE(name) fmpz_mpoly_##name
#define OPEN_CONTEXT fmpz_mpoly_ctx_init(ctx, p->nvars, ORD_LEX)
#include "eliminate.h"

#define FAMILY(name) fmpz_mod_mpoly_q_##name
#define BASE(name) fmpz_mod_mpoly_##name
#define OPEN_CONTEXT fmpz_t n; fmpz_init_set_ui(n, p->modulus), fmpz_mod_mpoly_ctx_init(ctx, p->nvars, ORD_LEX, n)
#include "eliminate.h"

static void measure(const problem *p)
{
    if (p->operation == ELIMINATE) (p->modulus ? fmpz_mod_mpoly_q_measure : fmpz_mpoly_q_measure)(p);
    else (p->modulus ? nmod_mpoly_measure : fmpz_mpoly_measure)(p);
}

int main(int argc, char **argv)
{
    if (argc > 2) flint_set_num_threads(atoi(argv[2]));
    for (const problem *p = problems; p->name; p++) {
        if (argc == 1) puts(p->name);
        else if (strcmp(argv[1], p->name) == 0) measure(p);
    }
}
