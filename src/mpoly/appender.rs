//! Writing terms into room that is there already.
//!
//! `Vec::push` keeps its length in memory and may call the allocator. With it, the sum of two
//! polynomials of a dozen terms was measured at half of FLINT's speed.

use crate::mpoly::prelude::*;

/// Fills a polynomial that is zero, with the length in a register.
pub struct Appender<'a, E, W: Words> {
    poly: &'a mut Poly<E>,
    coeffs: *mut E,
    exps: *mut u64,
    words: W,
    len: usize,
    room: usize,
}

impl<'a, E, W: Words> Appender<'a, E, W> {
    #[inline(always)]
    pub fn new(poly: &'a mut Poly<E>, words: W, room: usize) -> Self {
        assert!(
            poly.is_empty() && room <= poly.coeffs.capacity() && room * words.count() <= poly.exps.capacity()
        );
        Self { coeffs: poly.coeffs.as_mut_ptr(), exps: poly.exps.as_mut_ptr(), poly, words, len: 0, room }
    }

    /// Appends a term, and lends its monomial to be changed.
    #[inline(always)]
    pub fn push(&mut self, coeff: E, monomial: &[u64]) -> &mut [u64] {
        assert!(self.len < self.room);
        let count = self.words.count();
        // SAFETY: both vectors have room for the term.
        unsafe {
            let target = self.exps.add(self.len * count);
            target.copy_from_nonoverlapping(monomial[..count].as_ptr(), count);
            self.coeffs.add(self.len).write(coeff);
            self.len += 1;
            std::slice::from_raw_parts_mut(target, count)
        }
    }
}

impl<E, W: Words> Drop for Appender<'_, E, W> {
    #[inline(always)]
    fn drop(&mut self) {
        // SAFETY: so many terms have been written.
        unsafe {
            self.poly.coeffs.set_len(self.len);
            self.poly.exps.set_len(self.len * self.words.count());
        }
    }
}
