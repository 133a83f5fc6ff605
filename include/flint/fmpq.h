// Fractions. Operands must be canonical, and results are.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_FMPQ_H
#define CHERT_FLINT_FMPQ_H

#include "fmpz.h"

#ifdef __cplusplus
extern "C" {
#endif

// Writes `x` in decimal, and returns the number of bytes, or a negative number on failure.
int fmpq_fprint(FILE *file, const fmpq *x);

#ifdef __cplusplus
}
#endif

#endif
