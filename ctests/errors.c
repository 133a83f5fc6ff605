// The ways in which a failure reaches the caller.

#include <setjmp.h>
#include <signal.h>
#include <sys/wait.h>

#include "check.h"

static jmp_buf landing;
static flint_err_t thrown_code;
static char thrown_text[600];

static void on_throw(flint_err_t code, const char *format, va_list arguments)
{
    thrown_code = code;
    vsnprintf(thrown_text, sizeof thrown_text, format, arguments);
    longjmp(landing, 1);
}

static void on_abort(void) { longjmp(landing, 1); }

static void divide_by_zero(void)
{
    fmpz one = 1, zero = 0;
    fmpz_fdiv_q(&one, &one, &zero);
}

static void by_default_the_process_aborts_with_the_cause(void)
{
    int ends[2], status;
    char said[200] = "";
    CHECK(pipe(ends) == 0);
    pid_t child = fork();
    if (child == 0) {
        dup2(ends[1], STDERR_FILENO);
        divide_by_zero();
        _exit(0);
    }
    CHECK(waitpid(child, &status, 0) == child && WIFSIGNALED(status) && WTERMSIG(status) == SIGABRT);
    CHECK(read(ends[0], said, sizeof said - 1) > 0 && strstr(said, "fmpz_fdiv_q: division by zero"));
}

#define CHECK_JUMPS(statement) do { if (!setjmp(landing)) { statement; CHECK(!"it returned"); } } while (0)

static void handlers_may_jump(void)
{
    flint_set_throw(on_throw);
    CHECK_JUMPS(divide_by_zero());
    CHECK(thrown_code == FLINT_DIVZERO && strcmp(thrown_text, "fmpz_fdiv_q: division by zero\n") == 0);
    CHECK_JUMPS(flint_throw(FLINT_DOMERR, "%d %s", 7, "up"));
    CHECK(thrown_code == FLINT_DOMERR && strcmp(thrown_text, "7 up") == 0);
    flint_set_throw(NULL);

    flint_set_abort(on_abort);
    CHECK_JUMPS(divide_by_zero());
    CHECK_JUMPS(flint_abort());
    flint_set_abort(NULL);
    chert_error_clear();
}

static void a_failure_code_needs_no_mode(void)
{
    fmpz f = 5, three = 3, huge = 99999999999999;
    CHECK(fmpz_pow_fmpz(&f, &three, &huge) == 0 && f == 5 && chert_error_code() == CHERT_TOO_LARGE);
    CHECK(fmpz_set_str(&f, "x", 10) == -1 && chert_error_code() == CHERT_TOO_LARGE);
    chert_error_clear();
    CHECK(chert_error_code() == CHERT_OK && *chert_error_message() == 0);
}

static int stop_at_once(void *polls) { return ++*(int *) polls; }

static void limits_stop_a_call(void)
{
    fmpz f = 5;
    int polls = 0;
    flint_rand_t state;
    flint_rand_init(state);

    chert_set_memory_limit(1 << 20);
    CHECK_ERROR(fmpz_mul_2exp(&f, &f, 1 << 24), CHERT_OUT_OF_MEMORY, "memory limit");
    chert_set_memory_limit(0);
    CHECK_ERROR(flint_malloc(WORD_MAX), CHERT_OUT_OF_MEMORY, "flint_malloc");

    chert_set_time_limit(1e-9);
    CHECK_ERROR(fmpz_randprime(&f, state, 500, 0), CHERT_TIME_LIMIT, "fmpz_randprime");
    chert_set_time_limit(0);
    CHECK_ERROR(chert_set_time_limit(-1), CHERT_INVALID_ARGUMENT, "negative");

    chert_set_interrupt(stop_at_once, &polls);
    CHECK_ERROR(fmpz_randprime(&f, state, 500, 0), CHERT_INTERRUPTED, "interrupted");
    chert_set_interrupt(NULL, NULL);

    CHECK(f == 5 && polls == 1);
    fmpz_randprime(&f, state, 20, 0);
    CHECK(fmpz_bits(&f) == 20);
}

int main(void)
{
    by_default_the_process_aborts_with_the_cause();
    handlers_may_jump();
    a_failure_code_needs_no_mode();
    limits_stop_a_call();
}
