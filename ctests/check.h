// Assertions for the C tests. A failure names its line and ends the test.

#ifndef CHECK_H
#define CHECK_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <chert/chert.h>
#include <flint/fmpz.h>

#define CHECK(condition) check_that((condition) != 0, #condition, __FILE__, __LINE__)

// Compares a string that the library returned, and frees it.
#define CHECK_TEXT(text, expected) check_text(text, expected, __FILE__, __LINE__)

// Compares an integer with its decimal digits.
#define CHECK_FMPZ(f, expected) CHECK_TEXT(fmpz_get_str(NULL, 10, f), expected)

// Compares what a statement writes to the standard output.
#define CHECK_PRINTS(statement, expected) \
    do { capture output = begin_capture(); statement; CHECK_TEXT(end_capture(output), expected); } while (0)

// Checks that a statement fails with this code, and with a message that contains these words.
#define CHECK_ERROR(statement, code, words)                                                    \
    do {                                                                                       \
        chert_set_error_mode(CHERT_ERRORS_RETURN);                                             \
        chert_error_clear();                                                                   \
        statement;                                                                             \
        check_that(chert_error_code() == (code), #statement " gives " #code, __FILE__, __LINE__); \
        check_that(!!strstr(chert_error_message(), words), chert_error_message(), __FILE__, __LINE__); \
        chert_error_clear();                                                                   \
        chert_set_error_mode(CHERT_ERRORS_ABORT);                                              \
    } while (0)

static inline void check_that(int condition, const char *claim, const char *file, int line)
{
    if (condition) return;
    fprintf(stderr, "%s:%d: failed: %s\n", file, line, claim);
    exit(1);
}

static inline void check_text(char *text, const char *expected, const char *file, int line)
{
    if (!text || strcmp(text, expected) != 0) {
        fprintf(stderr, "%s:%d: got \"%s\", not \"%s\"\n", file, line, text ? text : "(null)", expected);
        exit(1);
    }
    flint_free(text);
}

#ifdef __x86_64__
// Rounding upwards, flushing to zero, and a trap on every exception, also on an inexact result.
enum { HOSTILE_FLOATS = 0xc040, STANDARD_FLOATS = 0x1f80, FLOAT_FLAGS = 0x3f };

// Under CHERT_TEST_TRAPS those modes hold, but where a test computes in doubles itself.
static inline void allow_doubles(int allowed)
{
    if (getenv("CHERT_TEST_TRAPS")) __builtin_ia32_ldmxcsr(allowed ? STANDARD_FLOATS : HOSTILE_FLOATS);
}

__attribute__((constructor)) static void set_traps(void) { allow_doubles(0); }

__attribute__((destructor)) static void check_that_the_traps_are_still_set(void)
{
    if (getenv("CHERT_TEST_TRAPS") && (__builtin_ia32_stmxcsr() & ~FLOAT_FLAGS) != HOSTILE_FLOATS)
        fputs("the floating-point modes have changed\n", stderr), _exit(1);
}
#else
static inline void allow_doubles(int allowed) { (void) allowed; }
#endif

typedef struct { FILE *file; int saved; } capture;

static inline capture begin_capture(void)
{
    capture output = {tmpfile(), dup(STDOUT_FILENO)};
    CHECK(output.file && fflush(stdout) == 0 && dup2(fileno(output.file), STDOUT_FILENO) >= 0);
    return output;
}

static inline char *end_capture(capture output)
{
    CHECK(fflush(stdout) == 0 && dup2(output.saved, STDOUT_FILENO) >= 0 && close(output.saved) == 0);
    off_t size = lseek(fileno(output.file), 0, SEEK_END);
    char *text = (char *) flint_calloc(size + 1, 1);
    CHECK(pread(fileno(output.file), text, size, 0) == size && fclose(output.file) == 0);
    return text;
}

#endif
