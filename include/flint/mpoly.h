// Monomial orders, and the part of a context that all families of polynomials share.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_FLINT_MPOLY_H
#define CHERT_FLINT_MPOLY_H

#include "flint.h"
#include "ulong_extras.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef enum { ORD_LEX, ORD_DEGLEX, ORD_DEGREVLEX } ordering_t;

// The number of orders.
#define MPOLY_NUM_ORDERINGS 3

// The variables and the order of a context.
typedef struct {
  slong nvars;
  // The fields in a packed monomial.
  slong nfields;
  ordering_t ord;
  // Whether the order compares degrees first.
  int deg;
  // Whether it compares the variables in reverse.
  int rev;
} mpoly_ctx_struct;

typedef mpoly_ctx_struct mpoly_ctx_t[1];

// The width of the narrowest exponent field.
#define MPOLY_MIN_BITS 8

// Describes `nvars` variables in the order `ord`.
void mpoly_ctx_init(mpoly_ctx_struct *info, slong nvars, ordering_t ord);

// Ends the use of a description.
void mpoly_ctx_clear(mpoly_ctx_struct *_info);

// A random order.
ordering_t mpoly_ordering_randtest(flint_rand_struct *state);

// Prints `lex`, `deglex` or `degrevlex`.
void mpoly_ordering_print(ordering_t ord);

// Whether the order compares degrees first.
int mpoly_ordering_isdeg(const mpoly_ctx_struct *info);

// Whether the order compares the variables in reverse.
int mpoly_ordering_isrev(const mpoly_ctx_struct *info);

// The widest fields that take no more words than fields of `bits` bits do.
flint_bitcnt_t mpoly_fix_bits(flint_bitcnt_t bits, const mpoly_ctx_struct *info);

#ifdef __cplusplus
}
#endif

#endif
