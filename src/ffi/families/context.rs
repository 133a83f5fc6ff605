//! What the contexts of the families share.

use std::sync::Arc;

use super::prelude::*;
use crate::ffi::mpoly::MPOLY_NUM_ORDERINGS;
use crate::runtime::Rng;

/// The ring of polynomials behind a context, which C sees as an untyped pointer.
pub trait Boxed: Sized {
    type Ring: Ring;

    fn pointer(&self) -> *mut c_void;

    fn allocate(ring: Self::Ring, info: &mpoly_ctx_struct) -> *mut c_void {
        Box::into_raw(Box::new(PolyRing { ring, order: Arc::new(info.order()) })).cast()
    }

    /// # Safety
    /// The pointer came from [`Self::allocate`], and has not been released.
    #[inline(always)]
    unsafe fn polys(&self) -> &PolyRing<Self::Ring> {
        unsafe { &*self.pointer().cast() }
    }

    /// # Safety
    /// Likewise, or else the context is all zeros, as it is afterwards and after a failed `ctx_init`.
    unsafe fn release(&mut self) {
        unsafe {
            if !self.pointer().is_null() {
                drop(Box::<PolyRing<Self::Ring>>::from_raw(self.pointer().cast()));
            }
            std::ptr::write_bytes(self, 0, 1);
        }
    }
}

/// From zero to `max_nvars` variables in a random order.
pub fn random_shape(rng: &mut Rng, max_nvars: slong) -> mpoly_ctx_struct {
    let nvars = rng.index(count(max_nvars, "number of variables") + 1);
    mpoly_ctx_struct::new(nvars as slong, rng.below(MPOLY_NUM_ORDERINGS as u64) as ordering_t)
}
