//! A polynomial as C holds it.

use super::output::Stored;
use crate::ffi::prelude::*;
use crate::monomial::Order;
use crate::mpoly::{Poly, View};

/// The parts of a [`Poly`], laid out as `poly_handle!` declares them.
#[repr(C)]
pub struct Handle<E> {
    coeffs: *mut E,
    exps: *mut u64,
    alloc: slong,
    length: slong,
    bits: flint_bitcnt_t,
    exps_alloc: slong,
    /// The words in a monomial, unless there is none.
    words: usize,
}

impl<E> Handle<E> {
    /// The handle that has the monomials, which here is the whole.
    #[inline(always)]
    pub fn terms(&self) -> &Self {
        self
    }

    #[inline(always)]
    pub fn terms_mut(&mut self) -> &mut Self {
        self
    }

    #[inline(always)]
    pub fn view(&self) -> View<'_, E> {
        let length = self.length as usize;
        // SAFETY: the fields are the parts of two vectors.
        let (coeffs, exps) = unsafe { (slice(self.coeffs, length), slice(self.exps, length * self.words)) };
        View { coeffs, exps, bits: self.bits as usize }
    }

    #[inline(always)]
    fn with_words(poly: Poly<E>, likely: usize) -> Self {
        let words = if poly.len() * likely == poly.exps.len() { likely } else { poly.view().words() };
        let ((coeffs, alloc, length), (exps, exps_alloc, _)) =
            (into_parts(poly.coeffs), into_parts(poly.exps));
        Self { coeffs, exps, alloc, length, bits: poly.bits as flint_bitcnt_t, exps_alloc, words }
    }

    /// Frees the storage, if there is any, and leaves zero.
    #[inline(always)]
    pub fn clear(&mut self) {
        if self.alloc | self.exps_alloc != 0 {
            *self = Self::default();
        }
    }
}

impl<E> Lender for Handle<E> {
    type Value = Poly<E>;

    #[inline(always)]
    unsafe fn read(&self) -> Poly<E> {
        let coeffs = unsafe { from_parts(self.coeffs, self.alloc, self.length) };
        let exps = unsafe { from_parts(self.exps, self.exps_alloc, self.length * self.words as slong) };
        Poly { coeffs, exps, bits: self.bits as usize }
    }

    #[inline(always)]
    fn rebuilt(&self, poly: Poly<E>) -> Self {
        Self::with_words(poly, self.words)
    }
}

impl<E> From<Poly<E>> for Handle<E> {
    #[inline(always)]
    fn from(poly: Poly<E>) -> Self {
        Self::with_words(poly, 1)
    }
}

/// Zero.
impl<E> Default for Handle<E> {
    #[inline(always)]
    fn default() -> Self {
        let (coeffs, exps, bits) =
            (std::ptr::null_mut(), std::ptr::null_mut(), Order::MIN_BITS as flint_bitcnt_t);
        Self { coeffs, exps, alloc: 0, length: 0, bits, exps_alloc: 0, words: 1 }
    }
}

impl<E: Clone> Clone for Handle<E> {
    fn clone(&self) -> Self {
        self.view().to_poly().into()
    }
}

impl<E> Drop for Handle<E> {
    #[inline(always)]
    fn drop(&mut self) {
        // SAFETY: the handle is not used again.
        drop(unsafe { self.read() });
    }
}

impl<E: Clone> Stored for Handle<E> {
    type View<'a>
        = View<'a, E>
    where
        E: 'a;

    #[inline(always)]
    fn view(&self) -> View<'_, E> {
        self.view()
    }

    #[inline(always)]
    fn holds(&self, a: View<'_, E>) -> bool {
        std::ptr::eq(self.view().coeffs, a.coeffs)
    }

    #[inline(always)]
    fn assign(&mut self, a: View<'_, E>) {
        self.edit(|target| target.assign(a));
    }
}
