// flint.h, mpoly.h and profiler.h.

#include <flint/fmpq.h>
#include <flint/mpoly.h>
#include <flint/profiler.h>

#include "check.h"

static void basics(void)
{
    CHECK(strcmp(flint_version, FLINT_VERSION) == 0 && __FLINT_RELEASE == __FLINT_RELEASE_NUM(3, 6, 0));
    CHECK(!COEFF_IS_MPZ(COEFF_MAX) && !COEFF_IS_MPZ(COEFF_MIN) && FLINT_UABS(WORD_MIN) == UWORD(1) << 63);

    slong *words = flint_calloc(3, sizeof *words);
    words[1] = 7;
    words = flint_realloc(words, 1 << 20);
    CHECK(words[1] == 7 && words[2] == 0);
    flint_free(words);
    CHECK((words = flint_malloc(0)) != NULL);
    free(words);

    CHECK(flint_get_num_threads() == 1);
    flint_set_num_threads(3);
    flint_cleanup();
    flint_cleanup_master();
    CHECK(flint_get_num_threads() == 3);
    CHECK(flint_set_num_workers(5) == 2 && flint_set_num_workers(0) == 2 && flint_get_num_threads() == 1);
    flint_reset_num_workers(2);
    CHECK(flint_get_num_threads() == 3);
}

static int freed;
static void counted_free(void *block) { freed++, free(block); }

static void memory_functions(void)
{
    void *(*allocate)(size_t), *(*zeroed)(size_t, size_t), *(*reallocate)(void *, size_t), *(*aligned)(size_t, size_t);
    void (*release)(void *), (*aligned_release)(void *);
    __flint_get_all_memory_functions(&allocate, &zeroed, &reallocate, &release, &aligned, &aligned_release);
    __flint_set_all_memory_functions(allocate, zeroed, reallocate, counted_free, aligned, aligned_release);
    flint_free(flint_malloc(1)), aligned_release(aligned(64, 64));
    __flint_set_memory_functions(allocate, zeroed, reallocate, release);
    __flint_get_memory_functions(&allocate, &zeroed, &reallocate, &release);
    flint_free(zeroed(1, 1)), release(flint_malloc(1));
    CHECK(freed == 1);
}

static void formats(void)
{
    char text[100];
    fmpq half = {-1, 2};
    CHECK(flint_sprintf(text, "%wd|%5wu|%wx|%.*f|%%|%s", WORD_MIN, UWORD(7), UWORD(255), 2, 0.5, "z") == 38);
    CHECK(strcmp(text, "-9223372036854775808|    7|ff|0.50|%|z") == 0);
    CHECK_PRINTS(flint_printf("%{fmpq} %{fmpz} %{slong} %w!", &half, &half.den, WORD(-3), WORD(4)), "-1/2 2 -3 4!");
    CHECK_PRINTS(flint_fprintf(stdout, "%c%-*d|%zu %lld", 'a', 3, 1, sizeof half, 1LL << 40), "a1  |16 1099511627776");
}

static void seeds(void)
{
    flint_rand_t a, b;
    flint_rand_init(a);
    flint_randinit(b);
    CHECK(n_randlimb(a) == n_randlimb(b));
    flint_rand_set_seed(a, 1, 2);
    flint_rand_set_seed(b, 2, 1);
    CHECK(n_randlimb(a) != n_randlimb(b));
    int seen = 0;
    for (int i = 0; i < 100; i++) seen |= 1 << mpoly_ordering_randtest(a);
    CHECK(seen == 7);
    flint_rand_clear(a);
    flint_randclear(b);
}

static void orders(void)
{
    mpoly_ctx_t info;
    mpoly_ctx_init(info, 2, ORD_DEGLEX);
    CHECK(info->nvars == 2 && mpoly_ordering_isdeg(info) && !mpoly_ordering_isrev(info));
    CHECK(mpoly_fix_bits(MPOLY_MIN_BITS, info) == 21 && mpoly_fix_bits(65, info) == 128);
    CHECK_PRINTS(mpoly_ordering_print(ORD_DEGREVLEX), "degrevlex");
    CHECK_ERROR(mpoly_ctx_init(info, -1, ORD_LEX), CHERT_INVALID_ARGUMENT, "-1 is negative");
    CHECK_ERROR(mpoly_ctx_init(info, 1, (ordering_t) 3), CHERT_INVALID_ARGUMENT, "no order 3");
    mpoly_ctx_clear(info);
}

static void timers(void)
{
    double cpu, wall;
    fmpz_t f;
    fmpz_init(f);
    TIMEIT_START
    fmpz_fac_ui(f, 1000);
    TIMEIT_STOP_VALUES(cpu, wall);
    CHECK(cpu > 0 && wall > 0);
    fmpz_clear(f);

    timeit_t timer = {{500, 1000}};
    CHECK_PRINTS(timeit_print(timer, 10), "cpu/wall(s): 0.05 0.1\n");
    capture output = begin_capture();
    print_memory_usage();
    char *text = end_capture(output);
    CHECK(sscanf(text, "virt/peak/res/peak(MB): %lf", &cpu) == 1 && cpu > 0);
    flint_free(text);
}

int main(void)
{
    basics();
    memory_functions();
    formats();
    seeds();
    orders();
    allow_doubles(1), timers(), allow_doubles(0);
}
