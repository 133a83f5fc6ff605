// Residues modulo an integer of any size.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_FMPZ_MOD_H
#define CHERT_FLINT_FMPZ_MOD_H

#include "fmpz.h"

#ifdef __cplusplus
extern "C" {
#endif

// A positive modulus.
typedef struct fmpz_mod_ctx {
  fmpz_t n;
  void *ring;
} fmpz_mod_ctx_struct;

typedef fmpz_mod_ctx_struct fmpz_mod_ctx_t[1];

// Initialises a context for a positive modulus.
void fmpz_mod_ctx_init(fmpz_mod_ctx_struct *ctx, const fmpz *n);

// Frees a context.
void fmpz_mod_ctx_clear(fmpz_mod_ctx_struct *ctx);

// The modulus, which belongs to the context.
const fmpz *fmpz_mod_ctx_modulus(const fmpz_mod_ctx_struct *ctx);

// Sets `a` to the residue of any integer `b`.
void fmpz_mod_set_fmpz(fmpz *a, const fmpz *b, const fmpz_mod_ctx_struct *ctx);

// Whether `a` is the residue of any integer `b`.
int fmpz_mod_equal_fmpz(const fmpz *a, const fmpz *b, const fmpz_mod_ctx_struct *ctx);

// Whether the residue `a` is one.
int fmpz_mod_is_one(const fmpz *a, const fmpz_mod_ctx_struct *ctx);

// `a = b + c`. Here and below the operands are residues.
void fmpz_mod_add(fmpz *a, const fmpz *b, const fmpz *c, const fmpz_mod_ctx_struct *ctx);

// `a = b - c`.
void fmpz_mod_sub(fmpz *a, const fmpz *b, const fmpz *c, const fmpz_mod_ctx_struct *ctx);

// `a = -b`.
void fmpz_mod_neg(fmpz *a, const fmpz *b, const fmpz_mod_ctx_struct *ctx);

// `a = b c`.
void fmpz_mod_mul(fmpz *a, const fmpz *b, const fmpz *c, const fmpz_mod_ctx_struct *ctx);

// `a = 1 / b`. It is an error unless that exists.
void fmpz_mod_inv(fmpz *a, const fmpz *b, const fmpz_mod_ctx_struct *ctx);

// Sets `a` to a solution of `a c = b` and returns 1, or returns 0 if there is none.
int fmpz_mod_divides(fmpz *a, const fmpz *b, const fmpz *c, const fmpz_mod_ctx_struct *ctx);

// `a = b^exponent`, where `0^0 = 1`.
void fmpz_mod_pow_ui(fmpz *a, const fmpz *b, ulong exponent, const fmpz_mod_ctx_struct *ctx);

#ifdef __cplusplus
}
#endif

#endif
