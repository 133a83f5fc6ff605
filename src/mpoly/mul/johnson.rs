//! Johnson's product: the terms come out of a heap in order, for any ring and any exponents.

use super::pieces::threads_for;
use super::{HEAP_NANOSECONDS, Merge, Method};
use crate::mpoly::prelude::*;

impl<R: Coefficients> PolyRing<R> {
    /// `a b`, by heaps on the threads allowed, each of which takes some of the terms of the longer factor.
    pub fn mul_heap_threaded(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Poly<R::Elem> {
        let ((a, b), _modes) = (if a.len() <= b.len() { (a, b) } else { (b, a) }, StandardModes::enter());
        let count = threads_for(HEAP_NANOSECONDS * a.len() as f64 * b.len() as f64).min(b.len());
        let share =
            |i| self.mul_by(a, b.slice(b.len() * i / count..b.len() * (i + 1) / count), &[Method::Heap]);
        let shares = threads::map(count, share).into_iter().flatten();
        shares.reduce(|sum, share| self.add(sum.view(), share.view())).unwrap_or_default()
    }

    pub(super) fn heap_product(
        &self,
        spare: &mut Poly<R::Elem>,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
    ) -> Poly<R::Elem> {
        let product = spare.recycled(a.len() + b.len(), self.layout(a).words(), a.bits);
        with_words!(self.layout(a).words(), |words| self.merge_product(words, product, [a, b]))
    }

    fn merge_product(
        &self,
        words: impl Words,
        mut product: Poly<R::Elem>,
        [a, b]: [View<'_, R::Elem>; 2],
    ) -> Poly<R::Elem> {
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
