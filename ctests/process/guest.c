// What a caller may do around Chert: fork, exit, cancel and signal its threads, and bring its own allocator.

#define _GNU_SOURCE
#include <dirent.h>
#include <pthread.h>
#include <signal.h>

#include <flint/fmpz_mpoly_factor.h>
#include <flint/fmpz_vec.h>
#include <flint/fq_nmod_mpoly.h>

#include "child.h"

static fmpz_mpoly_ctx_t ctx;
static fmpz_mpoly_t sparse, product;

static void parse(fmpz_mpoly_t a, const char *text) { CHECK(fmpz_mpoly_set_str_pretty(a, text, NULL, ctx) == 0); }

// It needs the pool of integers, the tables of primes and fields, and a layout that the context makes late.
static void use_everything(void)
{
    fmpz_mpoly_t a, b, g;
    fq_nmod_mpoly_ctx_t field;
    fmpz_mpoly_init(a, ctx), fmpz_mpoly_init(b, ctx), fmpz_mpoly_init(g, ctx);
    parse(a, "(2^90*x1+x2^2+x3)*(x1*x2+x3+3)"), parse(b, "(2^90*x1+x2^2+x3)*(x1-x2*x3)");
    CHECK(fmpz_mpoly_gcd(g, a, b, ctx) && g->length == 3);
    parse(a, "x1^1000000000000000000000+1"), CHECK(a->length == 2);
    fq_nmod_mpoly_ctx_init_deg(field, 2, ORD_LEX, 3, 4), fq_nmod_mpoly_ctx_clear(field);
    fmpz_mpoly_clear(a, ctx), fmpz_mpoly_clear(b, ctx), fmpz_mpoly_clear(g, ctx);
}

static void multiply_on_threads(void)
{
    fmpz_mpoly_t c;
    flint_set_num_threads(3), fmpz_mpoly_init(c, ctx), fmpz_mpoly_mul(c, sparse, sparse, ctx);
    CHECK(fmpz_mpoly_equal(c, product, ctx));
    fmpz_mpoly_clear(c, ctx);
}

static void *stay_inside(void *unused)
{
    for (;;) use_everything(), flint_cleanup_master();
    return unused;
}

static void a_child_is_forked_while_threads_are_inside(void)
{
    pthread_t thread;
    multiply_on_threads();
    for (int i = 0; i < 2; i++) CHECK(pthread_create(&thread, NULL, stay_inside, NULL) == 0);
    for (int round = 0; round < 300; round++) CHECK(status_of(round % 100 ? use_everything : multiply_on_threads) == 0);
}

static int stop(void *unused) { return (void) unused, 1; }

static void fail_and_recover(void)
{
    fmpz_mpoly_t a;
    fmpz_mpoly_init(a, ctx), use_everything();
    chert_set_interrupt(stop, NULL);
    CHECK_ERROR(fmpz_mpoly_mul(a, sparse, sparse, ctx), CHERT_INTERRUPTED, "fmpz_mpoly_mul");
    chert_set_interrupt(NULL, NULL), fmpz_mpoly_clear(a, ctx);
}

static void last_words(void)
{
    CHECK(chert_error_code() == CHERT_SYNTAX && strstr(chert_error_message(), "set_str_pretty"));
    fail_and_recover(), multiply_on_threads(), _exit(0);
}

static void exit_handlers_call_the_library(void)
{
    fail_and_recover(), CHECK(fmpz_mpoly_set_str_pretty(product, "(", NULL, ctx) == -1);
    fmpz_mpoly_mul(product, sparse, sparse, ctx), atexit(last_words), exit(1);
}

static pthread_key_t key;
static void destructor(void *unused) { (void) unused, fail_and_recover(); }
static void *end_with_destructor(void *value) { return fail_and_recover(), pthread_setspecific(key, value), NULL; }

static void thread_destructors_call_the_library_and_leave_nothing(void)
{
    size_t before = 0;
    CHECK(pthread_key_create(&key, destructor) == 0);
    for (int round = 0; round < 300; round++) {
        pthread_t thread;
        CHECK(pthread_create(&thread, NULL, end_with_destructor, &key) == 0 && pthread_join(thread, NULL) == 0);
        if (round == 10) before = bytes_in_use();
    }
    CHECK(bytes_in_use() < before + 100000);
}

static void print_and_abort(void) { flint_printf("the last line"), flint_abort(); }

static void an_abort_keeps_what_was_printed(void)
{
    CHECK_PRINTS(CHECK(WTERMSIG(status_of(print_and_abort)) == SIGABRT), "the last line");
}

static int count_threads(void)
{
    int count = 0;
    DIR *tasks = opendir("/proc/self/task");
    for (struct dirent *task; (task = readdir(tasks));) count += task->d_name[0] != '.';
    return closedir(tasks), count;
}

static void workers_end_with_the_cleanup(void)
{
    for (int round = 0; round < 20; round++) {
        multiply_on_threads(), CHECK(count_threads() > 1);
        flint_cleanup_master(), CHECK(count_threads() == 1);
    }
}

// A worker that took this signal would end the process.
static void workers_leave_signals_to_the_caller(void)
{
    sigset_t signals;
    int taken;
    multiply_on_threads();
    sigemptyset(&signals), sigaddset(&signals, SIGUSR1), pthread_sigmask(SIG_BLOCK, &signals, NULL);
    kill(getpid(), SIGUSR1), usleep(20000);
    CHECK(sigwait(&signals, &taken) == 0 && taken == SIGUSR1);
}

static int doze(void *unused) { return (void) unused, usleep(100), 0; }

static void *print_until_cancelled(void *file)
{
    for (chert_set_interrupt(doze, NULL);;) use_everything(), fmpz_mpoly_fprint_pretty(file, sparse, NULL, ctx);
    return NULL;
}

static void a_thread_is_cancelled_as_it_prints_or_polls(void)
{
    FILE *file = fopen("/dev/null", "w");
    for (int round = 0; round < 10; round++) {
        pthread_t thread;
        void *result;
        CHECK(pthread_create(&thread, NULL, print_until_cancelled, file) == 0), usleep(700 * round);
        CHECK(pthread_cancel(thread) == 0 && pthread_join(thread, &result) == 0 && result == PTHREAD_CANCELED);
    }
    CHECK(fclose(file) == 0);
}

// Its blocks are of no use to `free`, nor those of `malloc` to it.
static int blocks;
static void *shifted_malloc(size_t bytes) { return blocks++, (char *) malloc(bytes + 16) + 16; }
static void *shifted_calloc(size_t count, size_t size) { return memset(shifted_malloc(count * size), 0, count * size); }
static void *shifted_realloc(void *block, size_t bytes) { return (char *) realloc((char *) block - 16, bytes + 16) + 16; }
static void shifted_free(void *block) { blocks--, free((char *) block - 16); }

static void the_callers_allocator_has_all_that_changes_hands(void)
{
    __flint_set_memory_functions(shifted_malloc, shifted_calloc, shifted_realloc, shifted_free);
    fmpz *array = _fmpz_vec_init(3);
    char *texts[] = {fmpz_mpoly_get_str_pretty(product, NULL, ctx), fmpz_get_str(NULL, 10, array), flint_realloc(NULL, 9)};
    CHECK(blocks == 4);
    for (int i = 0; i < 3; i++) flint_free(texts[i]);
    _fmpz_vec_clear(array, 3), CHECK(blocks == 0);
}

int main(void)
{
    fmpz_mpoly_ctx_init(ctx, 3, ORD_LEX), fmpz_mpoly_init(sparse, ctx), fmpz_mpoly_init(product, ctx);
    parse(sparse, "(1+x1+x2^5+x3^11+x1^7*x2^2)^11"), fmpz_mpoly_mul(product, sparse, sparse, ctx);
    CHECK_IN_CHILD(a_child_is_forked_while_threads_are_inside);
    CHECK_IN_CHILD(exit_handlers_call_the_library);
    CHECK_IN_CHILD(thread_destructors_call_the_library_and_leave_nothing);
    CHECK_IN_CHILD(an_abort_keeps_what_was_printed);
    CHECK_IN_CHILD(workers_end_with_the_cleanup);
    CHECK_IN_CHILD(workers_leave_signals_to_the_caller);
    CHECK_IN_CHILD(a_thread_is_cancelled_as_it_prints_or_polls);
    CHECK_IN_CHILD(the_callers_allocator_has_all_that_changes_hands);
}
