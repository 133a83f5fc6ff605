//! Long sums, after Yan's "The geobucket data structure for polynomials": a polynomial is added only
//! to others of about its length, so each term is merged a logarithmic number of times.

use std::mem::{swap, take};

use super::{Poly, PolyRing};
use crate::ring::Ring;

/// A sum in progress. Bucket `i` has fewer than `4^(i + 1)` terms.
#[derive(Default)]
pub struct Geobucket<E>(Vec<Poly<E>>);

impl<E: Default> Geobucket<E> {
    pub fn add<R: Ring<Elem = E>>(&mut self, polys: &PolyRing<R>, mut a: Poly<E>) {
        while !a.is_empty() {
            let level = a.len().ilog2() as usize / 2;
            if self.0.len() <= level {
                self.0.resize_with(level + 1, Poly::default);
            }
            if self.0[level].is_empty() {
                return self.0[level] = a;
            }
            absorb(polys, &mut a, take(&mut self.0[level]));
        }
    }

    /// The whole sum, with one more polynomial.
    pub fn total_with<R: Ring<Elem = E>>(self, polys: &PolyRing<R>, mut sum: Poly<E>) -> Poly<E> {
        self.0.into_iter().for_each(|bucket| absorb(polys, &mut sum, bucket));
        sum
    }
}

/// `a += b`, in the storage of the longer.
fn absorb<R: Ring>(polys: &PolyRing<R>, a: &mut Poly<R::Elem>, mut b: Poly<R::Elem>) {
    if a.len() < b.len() {
        swap(a, &mut b);
    }
    polys.add_assign(a, b.view());
}
