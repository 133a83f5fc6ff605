// flint.h, ulong_extras.h, long_extras.h, nmod.h, mpoly.h and profiler.h.

#include "harness.h"

#include <setjmp.h>
#include <unistd.h>

#include <flint/long_extras.h>
#include <flint/mpoly.h>
#include <flint/nmod.h>
#include <flint/profiler.h>
#include <flint/ulong_extras.h>

static jmp_buf landing;

static void on_abort(void) { longjmp(landing, 1); }

static void on_throw(flint_err_t code, const char *format, va_list arguments)
{
    (void) format, (void) arguments;
    SHOW(code);
    longjmp(landing, 1);
}

// The handlers stay set, so this suite's name sorts last.
SUITE(zz_handlers, 1)
{
    flint_set_abort(on_abort);
    flint_set_throw(on_throw);
    if (!setjmp(landing)) flint_abort();
    if (!setjmp(landing)) flint_throw(FLINT_INEXACT, "thrown");
    if (!setjmp(landing)) SHOW(n_invmod(2, 4));
    flint_cleanup_master();
}

SUITE(flint_basics, 20)
{
    char text[100];
    ulong word = draw_word(), *words = flint_calloc(2, sizeof *words);
    words = flint_realloc(words, 64);
    SHOW(words[1]);
    flint_free(words), flint_free(flint_malloc(8));
    SHOW_PRINTED(flint_printf("%s %d %wd %wu %wx %5.2f %%", flint_version, __FLINT_RELEASE, word, word, word, 0.5));
    SHOW_PRINTED(flint_fprintf(stdout, "%25wd|%{ulong}", word, word));
    SHOW(flint_sprintf(text, "%wd and %s", word, "more"));
    SHOW_PRINTED(fputs(text, stdout));
    flint_set_num_threads(1 + draw(3));
    SHOW(flint_get_num_threads());
    int workers = flint_set_num_workers((int) draw(4));
    SHOW(workers);
    SHOW(flint_get_num_threads());
    flint_reset_num_workers(workers);
    SHOW(flint_get_num_threads());
    flint_set_num_threads(1);
    flint_cleanup();
}

static int blocks_taken;

static void *counting_malloc(size_t bytes) { return blocks_taken++, malloc(bytes); }

SUITE(memory_functions, 1)
{
    void *(*take)(size_t), *(*zeroed)(size_t, size_t), *(*resize)(void *, size_t), *(*aligned)(size_t, size_t);
    void *(*chosen)(size_t), (*release)(void *), (*release_aligned)(void *);
    __flint_get_all_memory_functions(&take, &zeroed, &resize, &release, &aligned, &release_aligned);
    __flint_set_memory_functions(counting_malloc, zeroed, resize, release);
    __flint_get_memory_functions(&chosen, &zeroed, &resize, &release);
    SHOW(chosen == counting_malloc);
    flint_free(flint_malloc(8));
    __flint_set_all_memory_functions(take, zeroed, resize, release, aligned, release_aligned);
    flint_free(flint_malloc(8));
    SHOW(blocks_taken);
}

SUITE(timers, 1)
{
    timeit_t timer;
    timeit_start(timer);
    timeit_stop(timer);
    HOLDS(timer->cpu >= 0 && timer->wall >= 0);
    timer->cpu = 1234, timer->wall = 1500;
    SHOW_PRINTED(timeit_print(timer, 10));

    FILE *scratch = tmpfile();
    int saved = dup(STDOUT_FILENO);
    fflush(stdout), dup2(fileno(scratch), STDOUT_FILENO);
    print_memory_usage();
    fflush(stdout), dup2(saved, STDOUT_FILENO);
    HOLDS(lseek(fileno(scratch), 0, SEEK_END) > 0);
}

SUITE(words, 2000)
{
    nmod_t m;
    nmod_init(&m, draw_modulus());
    ulong u = draw_word(), v = draw_word(), a = u % m.n, b = v % m.n;
    SHOW(m.ninv), SHOW(m.norm), SHOW(FLINT_BIT_COUNT(u)), SHOW(n_is_prime(u)), SHOW(n_gcd(u, v));
    SHOW(n_nextprime(u / 2, 1)), SHOW(n_pow(u % 20, v % 14));
    SHOW(nmod_add(a, b, m)), SHOW(nmod_sub(a, b, m)), SHOW(nmod_neg(a, m)), SHOW(nmod_mul(a, b, m));
    SHOW(n_negmod(a, m.n)), SHOW(nmod_pow_ui(a, v, m)), SHOW(nmod_set_ui(u, m)), SHOW(nmod_set_si(u, m));
    if (n_gcd(b, m.n) == 1) SHOW(n_invmod(b, m.n)), SHOW(nmod_inv(b, m)), SHOW(nmod_div(a, b, m));
}

SUITE(words_random, 300)
{
    flint_rand_t state, old;
    ulong bits = 2 + draw(63), limit = draw_word() / 2 + 1, seed = draw(0), word;
    flint_rand_init(state), flint_randinit(old);
    flint_rand_set_seed(state, seed, limit), flint_rand_set_seed(old, seed, limit);
    HOLDS(n_randlimb(state) == n_randlimb(old) && n_randtest(state) == n_randtest(old));
    HOLDS(z_randtest(state) == z_randtest(old));
    HOLDS(n_randint(state, limit) < limit && n_urandint(state, limit) < limit);
    HOLDS((ulong) labs(z_randint(state, limit)) < limit);
    HOLDS(n_randtest_not_zero(state) && z_randtest_not_zero(state));
    HOLDS(FLINT_BIT_COUNT(n_randbits(state, bits)) == bits && FLINT_BIT_COUNT(n_randtest_bits(state, bits)) == bits);
    HOLDS(n_is_prime(word = n_randprime(state, bits, 1)) && FLINT_BIT_COUNT(word) == bits);
    HOLDS(n_randtest_bits(state, 64 + bits) && n_randtest_bits(state, -bits) && n_randbits(state, 64 + bits));
    HOLDS(n_is_prime(n_randtest_prime(state, 1)));
    HOLDS(mpoly_ordering_randtest(state) <= ORD_DEGREVLEX);
    flint_rand_clear(state), flint_randclear(old);
}

SUITE(mpoly_orders, 500)
{
    mpoly_ctx_t info;
    slong nvars = draw(8) ? draw(20) : 700;
    mpoly_ctx_init(info, nvars, (ordering_t) draw(3));
    SHOW(info->nvars), SHOW(mpoly_ordering_isdeg(info)), SHOW(mpoly_ordering_isrev(info));
    SHOW_PRINTED(mpoly_ordering_print(info->ord));
    SHOW_PRINTED(mpoly_ordering_print((ordering_t) 3));
    ulong bits = 1 + draw(150);
    SHOW(mpoly_fix_bits(bits, info));
    mpoly_ctx_clear(info);
}
