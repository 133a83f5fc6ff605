// flint_printf and its kin.

#include <pthread.h>

#include <flint/mpoly_types.h>

#include "check.h"

#define CHECK_FORMAT(expected, ...) CHECK_PRINTS(CHECK(flint_printf(__VA_ARGS__) == (int) strlen(expected)), expected)

static fmpq_poly_t rational;

static void numbers(void)
{
    nmod_t modulus;
    fmpz_mod_ctx_t ring;
    mpq_t gmp;
    slong words[] = {-1, 0, 2};
    fmpq ratios[] = {{-3, 2}, {7, 1}};
    nmod_init(&modulus, 7), fmpz_mod_ctx_init(ring, words + 2), mpq_init(gmp), mpq_set_si(gmp, -5, 3);
    CHECK_FORMAT("mod 7, mod 2, -5, -5 / 3, 4", "%{nmod}, %{fmpz_mod_ctx}, %{mpz}, %{mpq}, %d", modulus, ring, mpq_numref(gmp), gmp, 4);
    CHECK_FORMAT("[-1, 0] [18446744073709551615] []", "%{slong*} %{ulong*} %{fmpz*}", words, WORD(2), words, WORD(1), words, WORD(0));
    CHECK_FORMAT("[-1, 0, 2] [-3 / 2, 7] 4", "%{fmpz*} %{fmpq*} %d", words, WORD(3), ratios, WORD(2), 4);
    fmpz_mod_ctx_clear(ring), mpq_clear(gmp);
}

static void polynomials(void)
{
    const slong coeffs[] = {-1, 4, 0, 1, -1};
    fmpz_poly_t f;
    nmod_poly_t g;
    fmpz_mod_poly_t h;
    fmpz_mod_ctx_t ring;
    fmpz_mod_ctx_init(ring, (fmpz[]) {4}), fmpz_poly_init(f), nmod_poly_init(g, 7), fmpz_mod_poly_init(h, ring);
    CHECK_FORMAT("0 0 0 0", "%{fmpz_poly} %{nmod_poly} %{fmpz_mod_poly} %{fmpq_poly}", f, g, h, rational);
    for (slong i = 0; i < 5; i++) {
        fmpz_poly_set_coeff_si(f, i, coeffs[i]), nmod_poly_set_coeff_ui(g, i, 7 + coeffs[i]);
        fmpz_mod_poly_set_coeff_fmpz(h, i, coeffs + i, ring), fmpq_poly_set_coeff_si(rational, i, coeffs[i]);
    }
    fmpq_poly_set_coeff_fmpq(rational, 2, (fmpq[]) {{-1, 2}});
    CHECK_FORMAT("-x^4 + x^3 + 4 * x - 1, 5", "%{fmpz_poly}, %wd", f, f->length);
    CHECK_FORMAT("6 * x^4 + x^3 + 4 * x + 6, 3 * x^4 + x^3 + 3", "%{nmod_poly}, %{fmpz_mod_poly}", g, h);
    CHECK_FORMAT("-x^4 + x^3 - 1 / 2 * x^2 + 4 * x - 1", "%{fmpq_poly}", rational);
    fmpz_poly_clear(f), nmod_poly_clear(g), fmpz_mod_poly_clear(h, ring), fmpz_mod_ctx_clear(ring);
}

static void no_argument_is_misread(void)
{
    int count = 0;
    CHECK_FORMAT("ab 5 %y 6 %", "ab%n %d %y %d %", &count, 5, 6);
    CHECK(count == 2);
    CHECK_PRINTS(CHECK(flint_printf("%d %{arb} %s", 1, &count, "text") == -1), "1 %{arb} %s");
    CHECK_PRINTS(CHECK(flint_printf("%9{fmpz} %s", (fmpz[]) {1}, "text") == -1), "%9{fmpz} %s");
    CHECK_PRINTS(CHECK(flint_printf("%2$s %1$d", 1, "text") == -1), "%2$s %1$d");
}

static void from_lists(const char *format, ...)
{
    char text[20];
    va_list arguments;
    CHECK_PRINTS((va_start(arguments, format), CHECK(flint_vprintf(format, arguments) == 7), va_end(arguments)), "-12 and");
    CHECK_PRINTS((va_start(arguments, format), flint_vfprintf(stdout, format, arguments), va_end(arguments)), "-12 and");
    va_start(arguments, format), CHECK(flint_vsprintf(text, format, arguments) == 7 && !strcmp(text, "-12 and")), va_end(arguments);
    va_start(arguments, format), CHECK(flint_vsnprintf(text, 3, format, arguments) == 7 && !strcmp(text, "-1")), va_end(arguments);
    CHECK(flint_snprintf(text, 4, "%wd", WORD(1234)) == 4 && !strcmp(text, "123") && flint_snprintf(NULL, 0, "%wu", UWORD(10)) == 2);
}

static void *print_for_ever(void *file)
{
    while (flint_fprintf(file, "%{fmpq_poly} %{fmpz}", rational, rational->coeffs) > 0) {}
    return NULL;
}

// Nobody reads the pipe, so the thread comes to wait in the middle of a polynomial.
static void cancellation(void)
{
    int ends[2];
    pthread_t thread;
    void *result;
    fmpq_t large = {{0, 1}};
    fmpz_fac_ui(fmpq_numref(large), 5000), fmpq_poly_set_coeff_fmpq(rational, 9, large), fmpq_clear(large);
    CHECK(pipe(ends) == 0);
    FILE *file = fdopen(ends[1], "w");
    CHECK(setvbuf(file, NULL, _IONBF, 0) == 0 && pthread_create(&thread, NULL, print_for_ever, file) == 0);
    usleep(50000);
    CHECK(pthread_cancel(thread) == 0 && pthread_join(thread, &result) == 0 && result == PTHREAD_CANCELED);
    fclose(file), close(ends[0]);
}

int main(void)
{
    fmpq_poly_init(rational);
    numbers();
    polynomials();
    no_argument_is_misread();
    from_lists("%{fmpz} %s", (fmpz[]) {-12}, "and");
    cancellation();
    fmpq_poly_clear(rational);
}
