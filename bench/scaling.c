// Prints the time and the peak memory of each operation on 100,000 terms, and on ten times as many.
// The inputs are products of two random polynomials in eight variables, of degree below 12 in each.

#define _DEFAULT_SOURCE
#include <malloc.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include <flint/fmpz_mpoly_factor.h>

enum { READ, PRINT, ADD, MULTIPLY, DIVIDE, GCD, FACTOR, OPERATIONS, RUNS = 3 };
static const char *const NAMES[] = {"reading", "printing", "adding", "multiplying", "dividing", "GCD", "factoring"};

typedef struct { double milliseconds, megabytes; } cost;

static fmpz_mpoly_ctx_t ctx;
static fmpz_mpoly_t parts[3], first, second;
static char *text;

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return 1e3 * time.tv_sec + 1e-6 * time.tv_nsec;
}

// The most that was resident since the last call, which starts again from what is resident now.
static double peak_megabytes(void)
{
    FILE *status = fopen("/proc/self/status", "r"), *reset = fopen("/proc/self/clear_refs", "w");
    char line[200];
    double kilobytes = 0;
    if (!status || !reset) perror("/proc/self"), exit(1);
    while (fgets(line, sizeof line, status)) sscanf(line, "VmHWM: %lf", &kilobytes);
    fputs("5", reset), fclose(reset), fclose(status);
    return kilobytes / 1024;
}

// Whether the result is right, so far as its length shows.
static int perform(int operation, fmpz_mpoly_t a, fmpz_mpoly_factor_t factors, char **printed)
{
    switch (operation) {
    case READ: return fmpz_mpoly_set_str_pretty(a, text, NULL, ctx) == 0 && a->length == first->length;
    case PRINT: return (*printed = fmpz_mpoly_get_str_pretty(first, NULL, ctx)) != NULL;
    case ADD: return fmpz_mpoly_add(a, first, second, ctx), a->length > first->length;
    case MULTIPLY: return fmpz_mpoly_mul(a, parts[0], parts[1], ctx), a->length == first->length;
    case DIVIDE: return fmpz_mpoly_divides(a, first, parts[0], ctx) && a->length == parts[1]->length;
    case GCD: return fmpz_mpoly_gcd(a, first, second, ctx) && a->length == parts[0]->length;
    default: return fmpz_mpoly_factor(factors, first, ctx) && factors->num == 2;
    }
}

static cost measure(int operation)
{
    cost best = {INFINITY, 0};
    for (int run = 0; run < RUNS; run++) {
        fmpz_mpoly_t a;
        fmpz_mpoly_factor_t factors;
        char *printed = NULL;
        fmpz_mpoly_init(a, ctx), fmpz_mpoly_factor_init(factors, ctx);
        malloc_trim(0), peak_megabytes();
        double resident = peak_megabytes(), start = now();
        if (!perform(operation, a, factors, &printed)) printf("%s went wrong.\n", NAMES[operation]), exit(1);
        best.milliseconds = fmin(best.milliseconds, now() - start);
        best.megabytes = fmax(best.megabytes, peak_megabytes() - resident);
        fmpz_mpoly_clear(a, ctx), fmpz_mpoly_factor_clear(factors, ctx), flint_free(printed);
    }
    return best;
}

int main(void)
{
    cost costs[2][OPERATIONS];
    flint_rand_t state;
    flint_rand_init(state), fmpz_mpoly_ctx_init(ctx, 8, ORD_LEX);
    fmpz_mpoly_init(first, ctx), fmpz_mpoly_init(second, ctx);
    for (int i = 0; i < 3; i++) fmpz_mpoly_init(parts[i], ctx);
    for (int size = 0; size < 2; size++) {
        for (int i = 0; i < 3; i++) {
            fmpz_mpoly_zero(parts[i], ctx);
            for (int term = 0; term < (size ? 1000 : 316); term++) {
                ulong exponents[8];
                for (int var = 0; var < 8; var++) exponents[var] = n_randint(state, 12);
                fmpz_mpoly_set_coeff_ui_ui(parts[i], 1 + n_randint(state, 1 << 20), exponents, ctx);
            }
        }
        fmpz_mpoly_mul(first, parts[0], parts[1], ctx), fmpz_mpoly_mul(second, parts[0], parts[2], ctx);
        text = fmpz_mpoly_get_str_pretty(first, NULL, ctx);
        for (int operation = 0; operation < OPERATIONS; operation++) costs[size][operation] = measure(operation);
        flint_free(text);
    }
    puts("| operation | 100,000 terms | 1,000,000 terms | growth in time | growth in memory |\n| --- | ---: | ---: | ---: | ---: |");
    for (int operation = 0; operation < OPERATIONS; operation++) {
        cost less = costs[0][operation], more = costs[1][operation];
        printf("| %s | %.1f ms, %.1f MB | %.1f ms, %.1f MB | %.1f | %.1f |\n", NAMES[operation], less.milliseconds, less.megabytes,
            more.milliseconds, more.megabytes, more.milliseconds / less.milliseconds, more.megabytes / less.megabytes);
    }
}
