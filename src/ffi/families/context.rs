//! What the contexts of the families share.

use std::sync::Arc;

use super::prelude::*;
use crate::ffi::mpoly::{MPOLY_NUM_ORDERINGS, block_kind};
use crate::monomial::{Block, BlockKind, Order};
use crate::runtime::Rng;

/// The variables and the order of a new context: what C may read, and what the algorithms do.
pub struct Shape {
    pub info: mpoly_ctx_struct,
    pub order: Arc<Order>,
}

impl Shape {
    /// One of FLINT's three orders.
    pub fn plain(nvars: slong, ord: ordering_t) -> Self {
        let info = mpoly_ctx_struct::new(nvars, ord);
        Self { info, order: Arc::new(Order::new(block_kind(ord), nvars as usize)) }
    }

    /// Any other order is described to C as lexicographic, which promises nothing about degrees.
    pub fn from_blocks(blocks: &[Block]) -> Self {
        let order = Order::from_blocks(blocks);
        let kind = match blocks {
            [block] if order.is_unweighted() => block.kind,
            _ => BlockKind::Lex,
        };
        let plain = mpoly_ctx_struct::new(order.nvars() as slong, kind as ordering_t);
        Self {
            info: mpoly_ctx_struct { nfields: order.fields().len() as slong, ..plain },
            order: order.into(),
        }
    }
}

/// The ring of polynomials behind a context, which C sees as an untyped pointer.
pub trait Boxed: Sized {
    type Polys;

    fn pointer(&self) -> *mut c_void;

    fn allocate(polys: Self::Polys) -> *mut c_void {
        Box::into_raw(Box::new(polys)).cast()
    }

    /// Frees what the fields that C sees own.
    ///
    /// # Safety
    /// They are initialised.
    unsafe fn release_fields(&mut self);

    /// # Safety
    /// The pointer came from [`Self::allocate`], and has not been released.
    #[inline(always)]
    unsafe fn polys(&self) -> &Self::Polys {
        unsafe { &*self.pointer().cast() }
    }

    /// # Safety
    /// Likewise, or else the context is all zeros, as it is afterwards and after a failed `ctx_init`.
    unsafe fn release(&mut self) {
        unsafe {
            if !self.pointer().is_null() {
                drop(Box::<Self::Polys>::from_raw(self.pointer().cast()));
                self.release_fields();
            }
            std::ptr::write_bytes(self, 0, 1);
        }
    }
}

/// From zero to `max_nvars` variables in a random order.
pub fn random_shape(rng: &mut Rng, max_nvars: slong) -> Shape {
    let nvars = rng.index(count(max_nvars, "number of variables") + 1);
    Shape::plain(nvars as slong, rng.below(MPOLY_NUM_ORDERINGS as u64) as ordering_t)
}
