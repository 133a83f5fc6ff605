//! The inner loops of dense univariate arithmetic.

mod integers;
#[cfg(test)]
pub(crate) mod tests;
mod zn;

use std::ops::Range;

use super::Ring;
use crate::runtime::{checkpoint, memory};

/// How a ring multiplies dense univariate polynomials, and runs the loops that are built like that.
pub trait Convolve: Ring {
    /// The coefficients in `range` of the product of two nonempty sequences. The range lies within
    /// the product. [`schoolbook`] suits any ring.
    fn convolve_range(&self, a: &[Self::Elem], b: &[Self::Elem], range: Range<usize>) -> Vec<Self::Elem>;

    /// The `a.len() + b.len() - 1` coefficients of the product of two nonempty sequences.
    #[inline]
    fn convolve(&self, a: &[Self::Elem], b: &[Self::Elem]) -> Vec<Self::Elem> {
        self.convolve_range(a, b, 0..a.len() + b.len() - 1)
    }

    /// About the length from which a product takes half the time of the schoolbook method.
    fn fast_product_len(&self) -> usize;

    /// The length from which [`Self::euclid_step`] repays an inversion that makes its `c` one.
    fn inversion_len(&self) -> usize {
        64
    }

    /// `a = c a + (q0 + q1 x) b`, cut to the length of `a`: a step of Euclid's algorithm.
    fn euclid_step(&self, a: &mut [Self::Elem], b: &[Self::Elem], [c, q0, q1]: &[Self::Elem; 3]) {
        if !self.is_one(c) {
            self.scale(a, c);
        }
        for (shift, q) in [q0, q1].into_iter().enumerate().take(a.len()) {
            let len = b.len().min(a.len() - shift);
            self.add_scaled(&mut a[shift..shift + len], &b[..len], q);
        }
    }
}

/// [`Convolve::convolve_range`] by one row of products for each element of the shorter sequence.
pub fn schoolbook<R: Ring>(ring: &R, a: &[R::Elem], b: &[R::Elem], range: Range<usize>) -> Vec<R::Elem> {
    let (a, b) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    let mut product = memory::filled(range.len(), ring.zero());
    for (i, x) in a.iter().enumerate().filter(|(_, x)| !ring.is_zero(x)) {
        checkpoint();
        let (start, end) = (range.start.max(i), range.end.min(i + b.len()));
        if start < end {
            ring.add_scaled(&mut product[start - range.start..end - range.start], &b[start - i..end - i], x);
        }
    }
    product
}
