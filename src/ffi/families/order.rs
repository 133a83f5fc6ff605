//! Contexts with block and weighted orders: see docs/orders.md.

use super::fmpq_mpoly::fmpq_mpoly_ctx_struct;
use super::fmpz_mod_mpoly::fmpz_mod_mpoly_ctx_struct;
use super::fmpz_mpoly::fmpz_mpoly_ctx_struct;
use super::fq_nmod_mpoly::fq_nmod_mpoly_ctx_struct;
use super::nmod_mpoly::nmod_mpoly_ctx_struct;
use super::prelude::*;
use crate::ffi::fq_nmod::fq_nmod_ctx_struct;
use crate::ffi::mpoly::block_kind;
use crate::monomial::{Block, BlockKind};

header!("chert/order.h", includes "chert.h", "../flint/fmpq_mpoly.h", "../flint/fmpz_mod_mpoly.h", "../flint/fq_nmod_mpoly.h");

/// The greatest weight. With it, the degrees that GCDs and factoring accept still fit a word.
pub const CHERT_MAX_WEIGHT: ulong = 0xffff_ffff;

/// The next `nvars` variables, which are compared by `ord` where all earlier blocks are equal.
#[repr(C)]
pub struct chert_order_block {
    pub ord: ordering_t,
    pub nvars: slong,
    /// What each variable counts in the block's degree, from 1 to `CHERT_MAX_WEIGHT`. Null means 1 for all.
    pub weights: *const ulong,
}

impl chert_order_block {
    unsafe fn read(&self) -> Block {
        let (kind, len) = (block_kind(self.ord), count(self.nvars, "number of variables"));
        let mut weights = memory::filled(len, 1);
        if !self.weights.is_null() {
            let given = unsafe { slice(self.weights, len) };
            require(!given.contains(&0), "a weight is zero");
            require(given.iter().all(|&weight| weight <= CHERT_MAX_WEIGHT), "a weight is 2^32 or more");
            // Scaling the exponents does not change a lexicographic order.
            if kind != BlockKind::Lex {
                weights.copy_from_slice(given);
            }
        }
        Block { kind, weights }
    }
}

unsafe fn shape(blocks: *const chert_order_block, nblocks: slong) -> Shape {
    let len = count(nblocks, "number of blocks");
    require(len == 0 || !blocks.is_null(), "the list of blocks is null");
    let blocks = unsafe { slice(blocks, len) }.iter().map(|block| unsafe { block.read() });
    let mut blocks = memory::collect(blocks);
    blocks.retain(|block| !block.weights.is_empty());
    Shape::from_blocks(&blocks)
}

/// The further parameters are those that the family's `ctx_init` takes after the order, each with
/// what its context is made from.
macro_rules! block_context {
    ($family:ident $(, $name:ident: $type:ty => $value:expr)?) => {
        pastey::paste! { export! {
            /// As the family's `ctx_init`, for the variables of `nblocks` blocks. Earlier blocks decide first.
            /// The context keeps no pointer to them.
            fn [<$family _ctx_init_blocks>](
                ctx: *mut [<$family _ctx_struct>], blocks: *const chert_order_block, nblocks: slong $(, $name: $type)?
            ) {
                ctx.write_bytes(0, 1);
                ctx.write([<$family _ctx_struct>]::new(shape(blocks, nblocks) $(, $value)?));
            }
        } }
    };
}

block_context!(fmpz_mpoly);
block_context!(fmpq_mpoly);
block_context!(nmod_mpoly, modulus: ulong => modulus);
block_context!(fmpz_mod_mpoly, modulus: *const fmpz => &*modulus);
block_context!(fq_nmod_mpoly, fqctx: *const fq_nmod_ctx_struct => (*fqctx).copy());
