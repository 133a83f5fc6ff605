// differential [FILTER [SEED]] runs the suites whose names contain the filter.

#include "harness.h"

#include <signal.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

// A round may take so many seconds of processor time. Most take a few milliseconds. Chert gets longer, since
// it is built for debugging and may leave none unanswered. A round that waits without working is ended too.
#ifdef CHERT_INLINE
enum { ROUND_SECONDS = 120 };
#else
enum { ROUND_SECONDS = 20 };
#endif
enum { MAX_SUITES = 1024, WAITING_SECONDS = 600 };

typedef struct { const char *name; int rounds; void (*run)(void); } suite;

static suite suites[MAX_SUITES];
static int suite_count, failures, round_number;
static const char *running;
static ulong state;

void add_suite(const char *name, int rounds, void (*run)(void))
{
    if (suite_count == MAX_SUITES) abort();
    suites[suite_count++] = (suite) {name, rounds, run};
}

// Knuth's linear congruential generator, with the high bits folded onto the weak low ones.
ulong draw(ulong bound)
{
    state = state * 6364136223846793005 + 1442695040888963407;
    ulong word = (state ^ state >> 32) * 0xd6e8feb86659fd93;
    word ^= word >> 32;
    return bound ? word % bound : word;
}

ulong draw_word(void)
{
    static const ulong edges[] = {0, 1, UWORD(1) << 31, UWORD(1) << 32, UWORD(1) << 62, UWORD(1) << 63};
    ulong edge = edges[draw(6)], word = draw(0), shift = draw(64);
    return draw(3) ? word >> shift : edge + word % 3 - 1;
}

ulong draw_prime(void)
{
    static const ulong edges[] = {2, 2, 3, 5, 32003, 2147483647, (UWORD(1) << 50) - 27, (UWORD(1) << 63) - 25, -UWORD(59)};
    if (draw(3)) return edges[draw(9)];
    mpz_t prime;
    mpz_init_set_ui(prime, draw_word() / 2);
    mpz_nextprime(prime, prime);
    ulong word = mpz_get_ui(prime);
    mpz_clear(prime);
    return word;
}

ulong draw_modulus(void)
{
    static const ulong edges[] = {1, 4, 6, 255, UWORD(1) << 32, UWORD(1) << 63, UWORD_MAX};
    ulong edge = edges[draw(7)], word = draw_word() | 2;
    return draw(2) ? draw_prime() : draw(2) ? edge : word;
}

// A number next to 2^edge if that has at most `bits` bits, and otherwise a number of up to `bits` bits.
static void draw_magnitude(fmpz_t f, ulong edge, ulong bits)
{
    mpz_t z;
    mpz_init(z);
    if (edge < bits) {
        mpz_setbit(z, edge);
        mpz_add_ui(z, z, draw(3));
        mpz_sub_ui(z, z, edge ? 2 : 1);
    } else {
        for (ulong i = draw(bits + 1); i-- > 0;)
            if (draw(2)) mpz_setbit(z, i);
    }
    fmpz_set_mpz(f, z);
    mpz_clear(z);
}

void draw_fmpz(fmpz_t f, ulong bits)
{
    static const ulong edges[] = {0, 31, 62, 62, 63, 64, 128};
    draw_magnitude(f, draw(3) ? bits : edges[draw(7)], bits);
    if (draw(2)) fmpz_neg(f, f);
}

void draw_exponent(fmpz_t e, ulong bits)
{
    static const ulong edges[] = {0, 2, 7, 15, 31, 63, 64, 100};
    draw_magnitude(e, edges[draw(8)], bits);
}

void begin(const char *label)
{
    printf("%s/%d %s: ", running, round_number, label);
}

void show_si(const char *label, slong value)
{
    begin(label);
    printf("%ld\n", value);
}

void show_ui(const char *label, ulong value)
{
    begin(label);
    printf("%lu\n", value);
}

void show_text(const char *label, char *text)
{
    begin(label);
    puts(text);
    flint_free(text);
}

void show_fmpz(const char *label, const fmpz_t value)
{
    show_text(label, fmpz_get_str(NULL, 10, value));
}

void holds(const char *label, int condition)
{
    show_si(label, condition);
    if (!condition && failures++ < 10) fprintf(stderr, "%s/%d: false: %s\n", running, round_number, label);
}

static int by_name(const void *a, const void *b)
{
    return strcmp(((const suite *) a)->name, ((const suite *) b)->name);
}

// Where a suite's process has come to, for the parent to see: the round, and where its output starts.
static struct progress { int round; off_t offset; } *progress;

// Runs the rounds from the present one on. The timer ends the process if one of them stalls.
static void run_rounds(const suite *s, ulong seed)
{
    for (; (round_number = progress->round) < s->rounds; progress->round++) {
        progress->offset = lseek(STDOUT_FILENO, 0, SEEK_CUR);
        if (setitimer(ITIMER_PROF, &(struct itimerval) {{0, 0}, {ROUND_SECONDS, 0}}, NULL) != 0) abort();
        alarm(WAITING_SECONDS);
        state = seed << 32 | round_number;
        for (const char *c = running; *c; c++) state = draw(0) + *c;
        s->run(), fflush(stdout);
    }
    exit(failures > 0);
}

// A round that stalls or crashes leaves one line that says so, and the suite goes on. Returns whether all claims held.
static int run_suite(const suite *s, ulong seed)
{
    running = s->name;
    for (progress->round = 0;; progress->round++) {
        int status;
        pid_t child = fork();
        if (child == 0) run_rounds(s, seed);
        if (child < 0 || waitpid(child, &status, 0) != child) abort();
        if (WIFEXITED(status)) return WEXITSTATUS(status) == 0;
        if (ftruncate(STDOUT_FILENO, progress->offset) == 0) lseek(STDOUT_FILENO, progress->offset, SEEK_SET);
        int stalled = WTERMSIG(status) == SIGPROF || WTERMSIG(status) == SIGALRM;
        printf("%s/%d unanswered: it %s\n", running, progress->round, stalled ? "stalls" : "crashes");
        fflush(stdout);
    }
}

int main(int argc, char **argv)
{
    const char *filter = argc > 1 ? argv[1] : "";
    ulong seed = argc > 2 ? strtoul(argv[2], NULL, 10) : 0;
    int passed = 1;
    progress = mmap(NULL, sizeof *progress, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (progress == MAP_FAILED) abort();
    qsort(suites, suite_count, sizeof *suites, by_name);
    for (const suite *s = suites; s < suites + suite_count; s++)
        if (strstr(s->name, filter)) passed &= run_suite(s, seed);
    if (!running) fprintf(stderr, "No suite's name contains '%s'.\n", filter);
    return !passed || !running;
}
