//! Square roots, term by term.
//!
//! With `q` the root so far, the leading term of `a - q^2` is twice the product of the first term
//! and the next. The products that matter for that all lie above the first term times the last, so
//! the heap can stop there, and leave the proof to the faster [`PolyRing::is_product`].

use super::SquareRoots;
use crate::monomial::{Layout, Words, with_words};
use crate::mpoly::div::Lead;
use crate::mpoly::mul::Merge;
use crate::mpoly::{Poly, PolyRing, View};

/// The heap finishes shorter squares by itself.
const HEAP_TERMS: usize = 64;

impl<R: SquareRoots> PolyRing<R> {
    /// A square root, if there is one. Over Z its leading coefficient is positive.
    pub fn sqrt(&self, a: View<'_, R::Elem>) -> Option<Poly<R::Elem>> {
        if a.len() < HEAP_TERMS || self.has_characteristic_two() {
            return self.sqrt_heap(a);
        }
        let root = with_words!(self.layout(a).words(), |words| self.root_terms(words, a, false))?;
        self.is_product(root.view(), root.view(), a).then_some(root)
    }

    /// [`Self::sqrt`] on the heap alone.
    pub fn sqrt_heap(&self, a: View<'_, R::Elem>) -> Option<Poly<R::Elem>> {
        if a.is_empty() || self.has_characteristic_two() {
            return self.termwise_root(a);
        }
        with_words!(self.layout(a).words(), |words| self.root_terms(words, a, true))
    }

    pub(super) fn has_characteristic_two(&self) -> bool {
        self.ring.characteristic().to_u64() == Some(2)
    }

    /// The polynomial of the square roots of the terms.
    pub(super) fn termwise_root(&self, a: View<'_, R::Elem>) -> Option<Poly<R::Elem>> {
        let (mut root, mut half) = (Poly::with_capacity(a.len(), a.words(), a.bits), vec![0; a.words()]);
        for (coeff, monomial) in a.terms() {
            halve(self.layout(a), &mut half, monomial)?;
            root.push(self.ring.square_root(coeff)?, &half);
        }
        Some(root)
    }

    /// The only possible root. It is proven if the heap runs `to_the_end`.
    fn root_terms(&self, words: impl Words, a: View<'_, R::Elem>, to_the_end: bool) -> Option<Poly<R::Elem>> {
        let (ring, layout, count) = (&self.ring, self.layout(a), words.count());
        let [mut last, mut monomial, mut next, mut scratch] = std::array::from_fn(|_| vec![0; count]);
        halve(layout, &mut last, words.at(a.exps, a.len() - 1))?;
        let mut root = self.termwise_root(a.slice(0..1))?;
        let doubled = ring.add(&root.coeffs[0], &root.coeffs[0]);
        let (lead, greatest) = (Lead::new(ring, &doubled), layout.field_bounds(a.exps).1);
        let (mut merge, mut given) = (Merge::new(layout, words, 0), a.terms().skip(1).peekable());
        while to_the_end || !root.exps.ends_with(&last) {
            let tops = merge.peek().into_iter().chain(given.peek().map(|term| term.1));
            let Some(top) = tops.max_by(|x, y| layout.cmp(x, y)) else { break };
            monomial.copy_from_slice(top);
            let (tail, exps) = (&root.coeffs[1..], &root.exps[count..]);
            let pairs = merge.pop(&monomial, exps, exps);
            let half =
                ring.sum_products(pairs.iter().filter(|(i, j)| i != j).map(|&(i, j)| (&tail[i], &tail[j])));
            let mut rest =
                given.next_if(|term| term.1 == monomial).map(|term| term.0.clone()).unwrap_or_default();
            ring.sub_assign(&mut rest, &ring.add(&half, &half));
            pairs
                .iter()
                .filter(|(i, j)| i == j)
                .for_each(|&(i, _)| ring.sub_mul(&mut rest, &tail[i], &tail[i]));
            if ring.is_zero(&rest) {
                continue;
            }
            // The square of a term lies within the degrees of `a`, and not below its last term.
            (layout.div(&mut next, &monomial, &root.exps) && layout.cmp(&next, &last).is_ge())
                .then_some(())?;
            (layout.div(&mut scratch, &greatest, &next) && layout.div(&mut monomial, &scratch, &next))
                .then_some(())?;
            root.push(lead.divide(&rest)?, &next);
            merge.add_diagonal(&root.exps[count..]);
        }
        Some(root)
    }
}

/// Writes the square root of a monomial, if it has one.
pub(super) fn halve(layout: &Layout, half: &mut [u64], monomial: &[u64]) -> Option<()> {
    let span = layout.bits().div_ceil(64);
    for (half, words) in half.chunks_exact_mut(span).zip(monomial.chunks_exact(span)) {
        (words[0] % 2 == 0).then_some(())?;
        (0..span).for_each(|i| half[i] = words[i] >> 1 | words.get(i + 1).map_or(0, |above| above << 63));
    }
    // An odd field leaves its last bit in the guard of the one below.
    (!layout.overflows(half)).then_some(())
}
