//! Long sums, after Yan's "The geobucket data structure for polynomials": a polynomial is added only
//! to others of about its length, so each term is merged a logarithmic number of times.

use std::mem::{swap, take};

use crate::mpoly::prelude::*;

/// A sum in progress.
#[derive(Default)]
pub struct Geobucket<E> {
    /// The first summand, so that a sum of one allocates nothing.
    first: Poly<E>,
    /// Bucket `i` has fewer than `4^(i + 1)` terms.
    buckets: Vec<Poly<E>>,
}

impl<E> From<Poly<E>> for Geobucket<E> {
    fn from(first: Poly<E>) -> Self {
        Self { first, buckets: Vec::new() }
    }
}

impl<E: Default> Geobucket<E> {
    /// Whether it holds no terms. A sum that holds some may still be zero.
    pub fn is_empty(&self) -> bool {
        self.first.is_empty() && self.buckets.iter().all(Poly::is_empty)
    }

    pub fn add<R: Ring<Elem = E>>(&mut self, polys: &PolyRing<R>, mut a: Poly<E>) {
        if self.first.is_empty() || self.first.len() <= 4 * a.len() {
            return absorb(polys, &mut self.first, a);
        }
        while !a.is_empty() {
            let level = a.len().ilog2() as usize / 2;
            if self.buckets.len() <= level {
                self.buckets.resize_with(level + 1, Poly::default);
            }
            if self.buckets[level].is_empty() {
                return self.buckets[level] = a;
            }
            absorb(polys, &mut a, take(&mut self.buckets[level]));
        }
    }

    /// Takes the whole sum, and leaves zero.
    pub fn drain<R: Ring<Elem = E>>(&mut self, polys: &PolyRing<R>) -> Poly<E> {
        let mut sum = Poly::default();
        self.buckets.drain(..).chain([take(&mut self.first)]).for_each(|part| absorb(polys, &mut sum, part));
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
