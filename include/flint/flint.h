// Basic types and macros, memory, errors, threads and random state.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_FLINT_H
#define CHERT_FLINT_FLINT_H

#ifdef __cplusplus
extern "C" {
#endif

#include <alloca.h>
#include <limits.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdio.h>
#ifdef __cplusplus
extern "C++" {
#endif
#include <gmp.h>
#ifdef __cplusplus
}
#endif

// The version of the interface that Chert follows. Programs test FLINT_H to learn that they have it.
#define FLINT_H
#define __FLINT_VERSION 3
#define __FLINT_VERSION_MINOR 6
#define __FLINT_VERSION_PATCHLEVEL 0
#define FLINT_VERSION "3.6.0"
#define __FLINT_RELEASE_NUM(major, minor, patch) (10000 * (major) + 100 * (minor) + (patch))
#define __FLINT_RELEASE 30600
extern char flint_version[];

typedef unsigned long ulong;
typedef long slong;
typedef ulong flint_bitcnt_t;
typedef ulong *nn_ptr;
typedef const ulong *nn_srcptr;

#define FLINT64 1
#define FLINT_BITS 64
#define FLINT_D_BITS 53
#define WORD(digits) (digits##L)
#define UWORD(digits) (digits##UL)
#define WORD_MAX 9223372036854775807L
#define WORD_MIN (-WORD_MAX - 1)
#define UWORD_MAX 18446744073709551615UL
#define UWORD_MIN 0UL
#define WORD_FMT "%l"
#define WORD_WIDTH_FMT "%*l"

#define FLINT_DLL
#define FLINT_INLINE static inline
#define FLINT_FORCE_INLINE static inline __attribute__((always_inline))
#define FLINT_NORETURN __attribute__((noreturn))
#define FLINT_UNUSED(name) name __attribute__((unused))
#define FLINT_SET_BUT_UNUSED(name) name __attribute__((unused))
#define FLINT_LIKELY(condition) __builtin_expect(!!(condition), 1)
#define FLINT_UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#define FLINT_UNREACHABLE __builtin_unreachable()
#define FLINT_TLS_PREFIX __thread
// Marks a copy of an exported function that serves only for inlining.
#define CHERT_INLINE extern __inline__ __attribute__((gnu_inline))

#if defined(FLINT_WANT_ASSERT) && FLINT_WANT_ASSERT + 0
#include <assert.h>
#define FLINT_ASSERT(condition) assert(condition)
#else
#define FLINT_ASSERT(condition)
#endif

#define FLINT_MIN(a, b) ((b) < (a) ? (b) : (a))
#define FLINT_MAX(a, b) ((b) < (a) ? (a) : (b))
#define FLINT_ABS(a) ((slong) (a) >= 0 ? (a) : -(a))
#define FLINT_UABS(a) ((slong) (a) >= 0 ? (ulong) (a) : -(ulong) (a))
#define FLINT_SGN(a) ((slong) (a) < 0 ? -1 : (slong) (a) != 0)
#define FLINT_SWAP(type, a, b) do { type chert_held = (a); (a) = (b); (b) = chert_held; } while (0)
#define FLINT_ARRAY_ALLOC(count, type) ((type *) flint_malloc(sizeof(type) * (count)))
#define FLINT_ARRAY_REALLOC(array, count, type) ((type *) flint_realloc(array, sizeof(type) * (count)))
#define FLINT_TEST_INIT(state) flint_rand_t state; flint_rand_init(state)
#define FLINT_TEST_CLEAR(state) flint_rand_clear(state); flint_cleanup_master()

// An integer: its value if that lies from COEFF_MIN to COEFF_MAX, and otherwise a tagged pointer.
typedef slong fmpz;
typedef fmpz fmpz_t[1];
#define SMALL_FMPZ_BITCOUNT_MAX 62
#define COEFF_MAX 4611686018427387903L
#define COEFF_MIN (-COEFF_MAX)
#define COEFF_IS_MPZ(word) ((slong) (word) > COEFF_MAX)
// The GMP integer behind a large fmpz. It may be read, but not written.
#define COEFF_TO_PTR(word) ((mpz_ptr) (4 * (ulong) (word)))

// A fraction. It is canonical in lowest terms with a positive denominator.
typedef struct {
  fmpz num;
  fmpz den;
} fmpq;
typedef fmpq fmpq_t[1];
#define fmpq_numref(x) (&(x)->num)
#define fmpq_denref(x) (&(x)->den)

typedef enum {
  FLINT_ERROR, FLINT_OVERFLOW, FLINT_IMPINV, FLINT_DOMERR, FLINT_DIVZERO, FLINT_EXPOF, FLINT_INEXACT, FLINT_TEST_FAIL
} flint_err_t;

// Calls the throw handler, or else prints the message, and then calls flint_abort.
FLINT_NORETURN void flint_throw(flint_err_t code, const char *format, ...);

// Sets the function that receives errors. It may leave by longjmp or by a C++ exception.
void flint_set_throw(void (*handler)(flint_err_t, const char *, va_list));

// As in C, with %wd, %wu and %wx for words, and these types as %{type}:
//   slong, ulong, fmpz, fmpq, mpz, mpq, nmod, fmpz_mod_ctx, nmod_poly, fmpz_poly, fmpz_mod_poly, fmpq_poly;
//   slong*, ulong*, fmpz*, fmpq*, each of which takes an array and then its length as an slong.
// From any other type on, the format is printed as it stands, and the result is -1.
int flint_printf(const char *format, ...);
int flint_fprintf(FILE *file, const char *format, ...);
int flint_sprintf(char *target, const char *format, ...);
int flint_snprintf(char *target, size_t room, const char *format, ...);
int flint_vprintf(const char *format, va_list arguments);
int flint_vfprintf(FILE *file, const char *format, va_list arguments);
int flint_vsprintf(char *target, const char *format, va_list arguments);
int flint_vsnprintf(char *target, size_t room, const char *format, va_list arguments);

// The state of a random generator.
typedef struct {
  ulong state;
} flint_rand_struct;

typedef flint_rand_struct flint_rand_t[1];

// A modulus `n`, with the inverse of `n << norm` that turns divisions into products.
typedef struct {
  ulong n;
  ulong ninv;
  flint_bitcnt_t norm;
} nmod_t;

// Flushes the standard output, calls the function given to `flint_set_abort`, and then `abort`.
void flint_abort(void) __attribute__((noreturn));

// Sets the function that `flint_abort` calls. It may leave by `longjmp` or by a C++ exception.
void flint_set_abort(void (*handler)(void));

// Gives the memory that is kept for integers back to the system.
void flint_cleanup(void);

// The same, and ends the worker threads that no call is using. They start again when they are needed.
void flint_cleanup_master(void);

// Lets later calls from this thread use `count` threads, itself included.
void flint_set_num_threads(int count);

// How many threads this one may use.
int flint_get_num_threads(void);

// Lowers the number of threads that may work for this one, and returns what it was.
int flint_set_num_workers(int workers);

// Puts that number back.
void flint_reset_num_workers(int workers);

// Starts a random generator from a fixed seed.
void flint_rand_init(flint_rand_struct *state);

// Ends the use of a random generator.
void flint_rand_clear(flint_rand_struct *_state);

// Restarts a random generator from two seeds.
void flint_rand_set_seed(flint_rand_struct *state, ulong first, ulong second);

// An older name of `flint_rand_init`.
void flint_randinit(flint_rand_struct *state);

// An older name of `flint_rand_clear`.
void flint_randclear(flint_rand_struct *_state);

// A uniform word.
ulong n_randlimb(flint_rand_struct *state);

// A random word below `limit`, or any word if that is zero.
ulong n_randint(flint_rand_struct *state, ulong limit);

// A random word of any length, often a special one such as 0, 1 or `COEFF_MAX`.
ulong n_randtest(flint_rand_struct *state);

// The same, but not zero.
ulong n_randtest_not_zero(flint_rand_struct *state);

// C's `malloc`, except that failure is an error.
void *flint_malloc(size_t bytes);

// C's `calloc`, except that failure is an error.
void *flint_calloc(size_t count, size_t size);

// C's `realloc`, except that failure is an error.
void *flint_realloc(void *block, size_t bytes);

// C's `free`.
void flint_free(void *block);

// Replaces the functions behind those four, and behind the strings and arrays that Chert returns.
// What lies behind a handle stays in `malloc`'s heap.
void __flint_set_memory_functions(void *(*malloc)(size_t), void *(*calloc)(size_t, size_t), void *(*realloc)(void*, size_t), void (*free)(void*));

// The same with a pair for aligned blocks, which Chert only keeps. A null one stands for C's.
void __flint_set_all_memory_functions(void *(*malloc)(size_t),
                                      void *(*calloc)(size_t, size_t),
                                      void *(*realloc)(void*, size_t),
                                      void (*free)(void*),
                                      void *(*aligned_alloc)(size_t, size_t),
                                      void (*aligned_free)(void*));

// Gives the four functions that are in use.
void __flint_get_memory_functions(void *(**malloc)(size_t), void *(**calloc)(size_t, size_t), void *(**realloc)(void*, size_t), void (**free)(void*));

// Gives all six.
void __flint_get_all_memory_functions(void *(**malloc)(size_t),
                                      void *(**calloc)(size_t, size_t),
                                      void *(**realloc)(void*, size_t),
                                      void (**free)(void*),
                                      void *(**aligned_alloc)(size_t, size_t),
                                      void (**aligned_free)(void*));

#ifdef __cplusplus
}
#endif

#endif
