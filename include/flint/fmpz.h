// Integers of any size.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_FMPZ_H
#define CHERT_FLINT_FMPZ_H

#include "flint.h"
#include "ulong_extras.h"

#ifdef __cplusplus
extern "C" {
#endif

// Writes `f` in decimal, and returns the number of bytes, or a negative number on failure.
int fmpz_fprint(FILE *file, const fmpz *f);

#ifdef __cplusplus
}
#endif

#endif
