//! Johnson's product: the terms come out of a heap in order, for any ring and any exponents.

use super::pieces::threads_for;
use super::{HEAP_NANOSECONDS, Merge};
use crate::monomial::{Words, with_words};
use crate::mpoly::{Poly, PolyRing, View};
use crate::ring::Coefficients;
use crate::runtime::threads;

impl<R: Coefficients> PolyRing<R> {
    /// `a b`, by Johnson's heap.
    pub fn mul_johnson(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Poly<R::Elem> {
        self.with_factors(a, b, |a, b| self.heap_product(a, b))
    }

    /// The same on the threads allowed, each of which takes some of the terms of the longer factor.
    pub fn mul_heap_threaded(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Poly<R::Elem> {
        self.with_factors(a, b, |a, b| {
            let count = threads_for(HEAP_NANOSECONDS * a.len() as f64 * b.len() as f64).min(b.len());
            let share = |i| self.heap_product(a, b.slice(b.len() * i / count..b.len() * (i + 1) / count));
            let shares = threads::map(count, share).into_iter();
            shares.reduce(|sum, share| self.add(sum.view(), share.view())).unwrap_or_default()
        })
    }

    pub(super) fn heap_product(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Poly<R::Elem> {
        with_words!(self.layout(a).words(), |words| self.merge_product(words, a, b))
    }

    fn merge_product(&self, words: impl Words, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Poly<R::Elem> {
        let mut product = Poly::with_capacity(a.len() + b.len(), words.count(), a.bits);
        let mut merge = Merge::new(self.layout(a), words, a.len());
        merge.add_column(0, a.exps, b.exps);
        let mut buffer = vec![0; words.count()];
        let monomial = words.at_mut(&mut buffer, 0);
        while let Some(top) = merge.peek() {
            monomial.copy_from_slice(top);
            let pairs = merge.pop(monomial, a.exps, b.exps);
            let coeff = self.ring.sum_products(pairs.iter().map(|&(i, j)| (&a.coeffs[i], &b.coeffs[j])));
            if !self.ring.is_zero(&coeff) {
                product.push(coeff, monomial);
            }
        }
        product
    }
}
