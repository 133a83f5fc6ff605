// parser SECONDS SEED: feeds every family's reader with mutated texts, under limits on time and memory.
// With no seconds it takes a fixed few, as a test.
//
// A text must be read or refused with its cause. What is read must be canonical, and its printed text
// must read back as the same. What the integers read, the rationals and the fractions must read too.

#define _POSIX_C_SOURCE 200809L
#include <signal.h>
#include <time.h>

#include <flint/fmpq_mpoly.h>
#include <flint/fmpz_mod_mpoly_q.h>
#include <flint/fmpz_mpoly_q.h>
#include <flint/fq_nmod_mpoly.h>

#include "../check.h"

enum { LONGEST = 600, KEPT = 256, TEST_ROUNDS = 3000, MOST_PRINTED_TERMS = 2000 };

static const char *names[] = {"x", "xy", "y_1", "\xce\xb1"};
static const char *pieces[] = {
    "x", "xy", "y_1", "\xce\xb1", "a", "+", "-", "*", "/", "^", "**", "(", ")", "((((((", "))))))", " ", "\t", "\n", "\r\n", ";",
    "\\\n", "\\", "\xef\xbb\xbf", "\xc2\xa0", "\xe2\x88\x92", "\xe2\x88", ".", "0", "1", "2", "7", "127", "128", "32768", "2147483648",
    "4611686018427387904", "9223372036854775807", "18446744073709551616", "^0", "^2", "^-1", "^-3", "^64", "^1000000",
    "^99999999999999", "^340282366920938463463374607431768211456", "/0", "/(x-x)", "(x+xy+1)", "(x^2-1)/(x+1)", "-(-x)"};
static char kept[KEPT][LONGEST + 1] = {"x", "(x+2*xy)^3-y_1/7", "(x^2-xy^2)/(x-xy)*\xce\xb1**2;", "1/(a*x+1)+x^-2"};
static char text[LONGEST + 1];
static flint_rand_t state;

static size_t draw(size_t bound) { return n_randint(state, bound); }

static void splice(size_t at, size_t removed, const char *inserted, size_t added)
{
    size_t length = strlen(text);
    if (length - removed + added > LONGEST) return;
    memmove(text + at + added, text + at + removed, length - at - removed + 1), memcpy(text + at, inserted, added);
}

static void mutate(void)
{
    size_t length = strlen(text), at = draw(length + 1), some = draw(length - at + 1);
    const char *piece = pieces[draw(sizeof pieces / sizeof *pieces)], *other = kept[draw(KEPT)];
    char byte = 1 + draw(255);
    switch (draw(8)) {
    case 0: splice(at, some, "", 0); break;
    case 1: splice(at, some > 0, &byte, 1); break;
    case 2: splice(at, 0, other, strlen(other)); break;
    case 3: splice(length, 0, ")", 1), splice(0, 0, "(", 1); // Falls through.
    case 4: splice(strlen(text), 0, other, strlen(other)), splice(strlen(text) - strlen(other) * (strlen(text) >= strlen(other)), 0, "+-*/" + draw(4), 1); break;
    default: splice(at, draw(4) ? 0 : some > 0, piece, strlen(piece));
    }
}

static void show_text(int signal_number)
{
    if (write(STDERR_FILENO, text, strlen(text)) < 0 || write(STDERR_FILENO, "\n", 1) < 0) _exit(2);
    _exit(signal_number);
}

static void require(int condition, const char *family, const char *claim)
{
    if (condition) return;
    fprintf(stderr, "%s: %s (%s), on this text:\n", family, claim, chert_error_message());
    show_text(1);
}

static int is_limit(int code) { return code == CHERT_TIME_LIMIT || code == CHERT_OUT_OF_MEMORY || code == CHERT_TOO_LARGE; }

// Defines a function that reads `text` in one family, and returns the error's code.
#define READER(family, base, terms)                                                                          \
    static int read_##family(base##_ctx_t ctx)                                                               \
    {                                                                                                        \
        family##_t a, b;                                                                                     \
        family##_init(a, ctx), family##_init(b, ctx), chert_error_clear();                                   \
        int status = family##_set_str_pretty(a, text, names, ctx), code = chert_error_code();                \
        require(status == (code == CHERT_OK ? 0 : -1), #family, "the status follows the error");             \
        require(code == CHERT_OK || is_limit(code) || code == CHERT_NOT_INVERTIBLE                           \
                    || (code == CHERT_SYNTAX && strstr(chert_error_message(), ", column ")),                 \
                #family, "the error has a cause and a place");                                               \
        if (code == CHERT_OK && (terms) <= MOST_PRINTED_TERMS) {                                             \
            int is_canonical = family##_is_canonical(a, ctx);                                                \
            char *printed = family##_get_str_pretty(a, names, ctx);                                          \
            int is_same = printed && !family##_set_str_pretty(b, printed, names, ctx) && family##_equal(a, b, ctx); \
            require((is_canonical && is_same) || is_limit(chert_error_code()), #family, "the value reads back");    \
            flint_free(printed);                                                                             \
        }                                                                                                    \
        family##_clear(a, ctx), family##_clear(b, ctx);                                                      \
        return code;                                                                                         \
    }

READER(fmpz_mpoly, fmpz_mpoly, a->length)
READER(fmpq_mpoly, fmpq_mpoly, a->zpoly->length)
READER(nmod_mpoly, nmod_mpoly, a->length)
READER(fmpz_mod_mpoly, fmpz_mod_mpoly, a->length)
READER(fq_nmod_mpoly, fq_nmod_mpoly, a->length)
READER(fmpz_mpoly_q, fmpz_mpoly, a->num.length + a->den.length)
READER(fmpz_mod_mpoly_q, fmpz_mod_mpoly, a->num.length + a->den.length)

int main(int argc, char **argv)
{
    CHECK(argc == 3);
    fmpq_mpoly_ctx_t rationals;
    nmod_mpoly_ctx_t composite;
    fmpz_mod_mpoly_ctx_t large;
    fq_nmod_mpoly_ctx_t extension;
    fq_nmod_ctx_t field;
    fmpz_t prime;
    fmpz_init(prime), fmpz_set_str(prime, "170141183460469231731687303715884105727", 10), fq_nmod_ctx_init_ui(field, 3, 2, "a");
    fmpq_mpoly_ctx_init(rationals, 4, ORD_DEGREVLEX), nmod_mpoly_ctx_init(composite, 4, ORD_DEGLEX, 14);
    fmpz_mod_mpoly_ctx_init(large, 4, ORD_LEX, prime), fq_nmod_mpoly_ctx_init(extension, 4, ORD_LEX, field);
    flint_rand_init(state), flint_rand_set_seed(state, strtoul(argv[2], NULL, 10), 1);
    signal(SIGSEGV, show_text), signal(SIGABRT, show_text), signal(SIGALRM, show_text);
    chert_set_error_mode(CHERT_ERRORS_RETURN), chert_set_time_limit(0.02), chert_set_memory_limit(1 << 22);

    time_t seconds = atol(argv[1]), end = time(NULL) + seconds;
    unsigned long rounds = 0, accepted = 0;
    for (; seconds ? time(NULL) < end : rounds < TEST_ROUNDS; rounds++) {
        // A call that ignores its limit is a finding too.
        alarm(60), strcpy(text, kept[draw(rounds < 200 ? 4 : KEPT)]);
        for (size_t count = 1 + draw(3); count--;) mutate();
        int integral = read_fmpz_mpoly(rationals->zctx), rational = read_fmpq_mpoly(rationals);
        int fraction = read_fmpz_mpoly_q(rationals->zctx);
        require(integral != CHERT_OK || rational == CHERT_OK || is_limit(rational), "fmpq_mpoly", "it reads integers");
        require(rational != CHERT_OK || fraction == CHERT_OK || is_limit(fraction), "fmpz_mpoly_q", "it reads polynomials");
        read_nmod_mpoly(composite), read_fmpz_mod_mpoly(large), read_fmpz_mod_mpoly_q(large);
        if (read_fq_nmod_mpoly(extension) == CHERT_OK || fraction == CHERT_OK) {
            // Old texts give way, and short ones come back, so that the texts do not all grow to the limit.
            strcpy(kept[4 + draw(KEPT - 4)], draw(4) ? text : kept[draw(4)]), accepted++;
        }
    }
    printf("%lu texts in 7 families, of which %lu were read.\n", rounds, accepted);
    CHECK(accepted > rounds / 50);
}
