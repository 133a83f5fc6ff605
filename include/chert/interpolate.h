// Interpolation of a polynomial that the caller can evaluate modulo primes. Answers are probably right: see docs/interpolation.md.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_CHERT_INTERPOLATE_H
#define CHERT_CHERT_INTERPOLATE_H

#include "chert.h"
#include "../flint/fmpz_mpoly.h"
#include "../flint/nmod_mpoly.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef enum { CHERT_NEWTON, CHERT_ZIPPEL, CHERT_BEN_OR_TIWARI } chert_interpolation;

// Sets `*value` to the polynomial at `point` modulo the prime `mod.n`, and returns one of the
// `CHERT_POINT_` codes. It runs on the calling thread, may call Chert, and must return.
typedef int (*chert_black_box)(ulong *value, const ulong *point, nmod_t mod, void *data);

// The black box has set the value.
#define CHERT_POINT_OK 0

// The black box has no value at this point, or for this prime. It will be asked at others.
#define CHERT_POINT_REFUSED 1

// The interpolation is to stop, and return 0.
#define CHERT_POINT_ABORT 2

// Sets `a` to the polynomial behind `evaluate`, whose degree in variable `i` is at most `degrees[i]`.
// Returns 1, or else 0 with `a` unchanged and the cause in `chert_error_message`.
int chert_nmod_mpoly_interpolate(nmod_mpoly_struct *a,
                                 chert_interpolation how,
                                 const ulong *degrees,
                                 chert_black_box evaluate,
                                 void *data,
                                 const nmod_mpoly_ctx_struct *ctx);

// The same over Z, where no coefficient has more than `bits` bits. A generous bound costs nothing.
int chert_fmpz_mpoly_interpolate(fmpz_mpoly_struct *a,
                                 chert_interpolation how,
                                 const ulong *degrees,
                                 flint_bitcnt_t bits,
                                 chert_black_box evaluate,
                                 void *data,
                                 const fmpz_mpoly_ctx_struct *ctx);

#ifdef __cplusplus
}
#endif

#endif
