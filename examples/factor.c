// Factors a polynomial over the integers, through FLINT's interface.
//
//     factor                  a built-in polynomial
//     factor 'x^6-27*y^3'     this one
//     factor --file PATH      the one in a file, in UTF-8 or UTF-16
//
// The variables are the names in the text, in the order in which they first occur.

#define _DEFAULT_SOURCE
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>

// For what FLINT's interface lacks: the cause of a failure, and an interrupt.
#include <chert/chert.h>

#include "input.h"

static const char built_in[] = "x^6*y^2*z - x^6*z^3 - 2*x^3*y^5*z + 2*x^3*y^3*z^3 + y^8*z - y^6*z^3"
                               " + 7*x^6*y^2 - 7*x^6*z^2 - 14*x^3*y^5 + 14*x^3*y^3*z^2 + 7*y^8 - 7*y^6*z^2";

// The library's message, without the name of the function that it starts with.
static const char *library_cause(void)
{
    const char *message = chert_error_message(), *colon = strstr(message, ": ");
    return colon ? colon + 2 : message;
}

static double seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec + 1e-9 * now.tv_nsec;
}

static volatile sig_atomic_t wants_to_stop;
static double started, last_shown;

static void on_interrupt(int signal_number) { wants_to_stop = signal_number; }

// On a terminal, counts the seconds of a long call on the standard error.
static int show_progress(void *activity)
{
    double now = seconds();
    if (now - started > 0.5 && now - last_shown > 0.1 && isatty(STDERR_FILENO)) {
        fprintf(stderr, "\r%s... %.1f s (Ctrl-C stops)\033[K", (const char *) activity, now - started);
        last_shown = now;
    }
    return wants_to_stop;
}

static void begin(char *activity)
{
    signal(SIGINT, on_interrupt), chert_set_interrupt(show_progress, activity);
    started = seconds(), last_shown = 0;
}

// Returns the seconds since `begin`, unless the call has failed.
static double end(int succeeded, const char *failure)
{
    double elapsed = seconds() - started;
    chert_set_interrupt(NULL, NULL), signal(SIGINT, SIG_DFL);
    if (last_shown) fputs("\r\033[K", stderr);
    if (wants_to_stop) fputs("Stopped.\n", stderr), exit(128 + SIGINT);
    if (!succeeded) fail(failure, library_cause());
    return elapsed;
}

// One line for each factor, so that the lines together are the product in FLINT's text form.
static void print_factors(const fmpz_mpoly_factor_t factors, const char **names, const fmpz_mpoly_ctx_t ctx)
{
    int shows_constant = factors->num == 0 || !fmpz_is_one(factors->constant);
    if (shows_constant) flint_printf("  %{fmpz}\n", factors->constant);
    for (slong i = 0; i < factors->num; i++) {
        printf(i > 0 || shows_constant ? "* (" : "  (");
        fmpz_mpoly_print_pretty(factors->poly + i, names, ctx);
        flint_printf(fmpz_is_one(factors->exp + i) ? ")\n" : ")^%{fmpz}\n", factors->exp + i);
    }
}

int main(int argc, char **argv)
{
    int from_file = argc == 3 && strcmp(argv[1], "--file") == 0;
    if (argc > 2 && !from_file) fail("usage", "factor [POLYNOMIAL | --file PATH]");
    char *contents = from_file ? read_file(argv[2]) : NULL;
    const char *text = from_file ? contents : argc == 2 ? argv[1] : built_in, **names;
    if (argc == 1) printf("%s\n\n", text);

    fmpz_mpoly_ctx_t ctx;
    fmpz_mpoly_t poly;
    fmpz_mpoly_factor_t factors;
    slong nvars = find_variables(&names, text);
    fmpz_mpoly_ctx_init(ctx, nvars, ORD_LEX);
    fmpz_mpoly_init(poly, ctx);
    fmpz_mpoly_factor_init(factors, ctx);

    chert_set_error_mode(CHERT_ERRORS_RETURN);
    begin("Reading"), end(fmpz_mpoly_set_str_pretty(poly, text, names, ctx) == 0, "Cannot read the polynomial");
    begin("Factoring");
    double elapsed = end(fmpz_mpoly_factor(factors, poly, ctx), "Cannot factor the polynomial");

    fmpz_mpoly_factor_sort(factors, ctx);
    print_factors(factors, names, ctx);
    flint_printf("\nterms: %wd, variables: %wd, factors: %wd, time: %.3f ms\n", fmpz_mpoly_length(poly, ctx), nvars,
                 factors->num, 1e3 * elapsed);

    fmpz_mpoly_factor_clear(factors, ctx);
    fmpz_mpoly_clear(poly, ctx);
    fmpz_mpoly_ctx_clear(ctx);
    while (nvars > 0) flint_free((void *) names[--nvars]);
    flint_free(names);
    free(contents);
    return EXIT_SUCCESS;
}
