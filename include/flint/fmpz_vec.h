// Arrays of integers.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_FMPZ_VEC_H
#define CHERT_FLINT_FMPZ_VEC_H

#include "fmpz.h"

#ifdef __cplusplus
extern "C" {
#endif

// A new array of `len` zeros.
fmpz *_fmpz_vec_init(slong len);

// Frees an array and its `len` integers.
void _fmpz_vec_clear(fmpz *array, slong len);

// Sets `content` to the greatest common divisor of `len` integers.
void _fmpz_vec_content(fmpz *content, const fmpz *array, slong len);

#ifdef __cplusplus
}
#endif

#endif
