// Factors a polynomial over the integers, through FLINT's interface.
//
//     factor                  a built-in polynomial
//     factor 'x^6-27*y^3'     this one
//     factor --file PATH      the one in a file
//
// The variables are the names in the text, in the order in which they first occur.

#define _POSIX_C_SOURCE 200809L
#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>

// Only for the cause of a failure, which FLINT's interface does not tell.
#include <chert/chert.h>

static const char built_in[] = "x^6*y^2*z - x^6*z^3 - 2*x^3*y^5*z + 2*x^3*y^3*z^3 + y^8*z - y^6*z^3"
                               " + 7*x^6*y^2 - 7*x^6*z^2 - 14*x^3*y^5 + 14*x^3*y^3*z^2 + 7*y^8 - 7*y^6*z^2";

static void fail(const char *what, const char *cause)
{
    fprintf(stderr, "%s: %s\n", what, cause);
    exit(EXIT_FAILURE);
}

// The library's message, without the name of the function that it starts with.
static const char *library_cause(void)
{
    const char *message = chert_error_message(), *colon = strstr(message, ": ");
    return colon ? colon + 2 : message;
}

static char *read_file(const char *path)
{
    char *text = NULL;
    size_t room = 0;
    FILE *file = fopen(path, "rb");
    if (!file) fail(path, strerror(errno));
    ssize_t length = getdelim(&text, &room, '\0', file);
    if (length < 0) fail(path, ferror(file) ? strerror(errno) : "the file is empty");
    if (text[length - 1] == '\0') fail(path, "the file has a zero byte, and is not plain text");
    fclose(file);
    return text;
}

static int starts_name(char c) { return isalpha((unsigned char) c) || c == '_'; }

// Collects the distinct names in the text, and returns their number.
static slong find_variables(const char ***names, const char *text)
{
    slong count = 0;
    *names = NULL;
    while (*text) {
        size_t length = 1;
        if (starts_name(*text)) {
            while (starts_name(text[length]) || isdigit((unsigned char) text[length])) length++;
            slong i = 0;
            while (i < count && (strncmp((*names)[i], text, length) != 0 || (*names)[i][length])) i++;
            if (i == count) {
                *names = flint_realloc(*names, ++count * sizeof **names);
                (*names)[i] = memcpy(flint_calloc(length + 1, 1), text, length);
            }
        }
        text += length;
    }
    return count;
}

static double seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec + 1e-9 * now.tv_nsec;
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
    if (fmpz_mpoly_set_str_pretty(poly, text, names, ctx) != 0) fail("Cannot read the polynomial", library_cause());
    double start = seconds();
    if (!fmpz_mpoly_factor(factors, poly, ctx)) fail("Cannot factor the polynomial", library_cause());
    double elapsed = seconds() - start;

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
