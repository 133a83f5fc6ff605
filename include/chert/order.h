// Contexts with block and weighted orders: see docs/orders.md.
// Made from src/ffi by `make headers`: do not edit.

#ifndef CHERT_CHERT_ORDER_H
#define CHERT_CHERT_ORDER_H

#include "chert.h"
#include "../flint/fmpq_mpoly.h"
#include "../flint/fmpz_mod_mpoly.h"
#include "../flint/fq_nmod_mpoly.h"

#ifdef __cplusplus
extern "C" {
#endif

// The next `nvars` variables, which are compared by `ord` where all earlier blocks are equal.
typedef struct {
  ordering_t ord;
  slong nvars;
  // What each variable counts in the block's degree, from 1 to `CHERT_MAX_WEIGHT`. Null means 1 for all.
  const ulong *weights;
} chert_order_block;

// The greatest weight. With it, the degrees that GCDs and factoring accept still fit a word.
#define CHERT_MAX_WEIGHT 4294967295

// As the family's `ctx_init`, for the variables of `nblocks` blocks. Earlier blocks decide first.
// The context keeps no pointer to them.
void fmpz_mpoly_ctx_init_blocks(fmpz_mpoly_ctx_struct *ctx, const chert_order_block *blocks, slong nblocks);

// As the family's `ctx_init`, for the variables of `nblocks` blocks. Earlier blocks decide first.
// The context keeps no pointer to them.
void fmpq_mpoly_ctx_init_blocks(fmpq_mpoly_ctx_struct *ctx, const chert_order_block *blocks, slong nblocks);

// As the family's `ctx_init`, for the variables of `nblocks` blocks. Earlier blocks decide first.
// The context keeps no pointer to them.
void nmod_mpoly_ctx_init_blocks(nmod_mpoly_ctx_struct *ctx, const chert_order_block *blocks, slong nblocks, ulong modulus);

// As the family's `ctx_init`, for the variables of `nblocks` blocks. Earlier blocks decide first.
// The context keeps no pointer to them.
void fmpz_mod_mpoly_ctx_init_blocks(fmpz_mod_mpoly_ctx_struct *ctx, const chert_order_block *blocks, slong nblocks, const fmpz *modulus);

// As the family's `ctx_init`, for the variables of `nblocks` blocks. Earlier blocks decide first.
// The context keeps no pointer to them.
void fq_nmod_mpoly_ctx_init_blocks(fq_nmod_mpoly_ctx_struct *ctx, const chert_order_block *blocks, slong nblocks, const fq_nmod_ctx_struct *fqctx);

#ifdef __cplusplus
}
#endif

#endif
