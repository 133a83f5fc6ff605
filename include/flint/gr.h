// Programs include this without using it. Chert has none of FLINT's generic rings.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_GR_H
#define CHERT_FLINT_GR_H

#include "flint.h"

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __cplusplus
}
#endif

#endif
