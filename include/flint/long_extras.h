// Random signed words.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_LONG_EXTRAS_H
#define CHERT_FLINT_LONG_EXTRAS_H

#include "flint.h"
#include "ulong_extras.h"

#ifdef __cplusplus
extern "C" {
#endif

// A random signed word of any length, often a special one such as 0, -1 or `WORD_MIN`.
slong z_randtest(flint_rand_struct *state);

// The same, but not zero.
slong z_randtest_not_zero(flint_rand_struct *state);

// A random word of magnitude below `limit`. Zero, or a limit past `WORD_MAX`, stands for `WORD_MAX`.
slong z_randint(flint_rand_struct *state, ulong limit);

#ifdef __cplusplus
}
#endif

#endif
