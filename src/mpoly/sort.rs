//! Bringing terms into canonical form.

use std::cmp::Reverse;
use std::mem::take;

use super::{Poly, PolyRing, View};
use crate::monomial::Words;
use crate::ring::Ring;
use crate::runtime::memory;

impl<R: Ring> PolyRing<R> {
    /// Sorts the terms, adds those with equal monomials, and drops the zeros.
    pub fn canonicalise(&self, a: &mut Poly<R::Elem>) {
        self.sort_terms(a);
        self.combine_like_terms(a);
    }

    /// Puts the monomials in descending order.
    pub fn sort_terms(&self, a: &mut Poly<R::Elem>) {
        let layout = self.layout(a.view());
        let (words, mask) = (layout.words(), layout.order_mask());
        if a.exps.chunks_exact(words).is_sorted_by(|x, y| layout.cmp(x, y).is_ge()) {
            return;
        }
        // The top word that varies decides most comparisons without a look at the monomials.
        let varies = |word: &usize| a.exps.iter().skip(*word).step_by(words).any(|&x| x != a.exps[*word]);
        let top = (0..words).rev().find(varies).unwrap_or(0);
        let mut keys = memory::collect((0..a.len()).map(|i| (a.exps[i * words + top] ^ mask[top], i)));
        keys.sort_unstable_by_key(|&(key, _)| Reverse(key));
        if top > 0 {
            for ties in keys.chunk_by_mut(|x, y| x.0 == y.0) {
                ties.sort_unstable_by(|x, y| layout.cmp(words.at(&a.exps, y.1), words.at(&a.exps, x.1)));
            }
        }
        let mut sorted = Poly::with_capacity(a.len(), words, a.bits);
        for (_, i) in keys {
            sorted.push(take(&mut a.coeffs[i]), words.at(&a.exps, i));
        }
        *a = sorted;
    }

    /// Adds neighbouring terms with equal monomials, and drops the zeros.
    pub fn combine_like_terms(&self, a: &mut Poly<R::Elem>) {
        let words = a.view().words();
        let (mut kept, mut next) = (0, 0);
        while next < a.len() {
            let first = next;
            let mut sum = take(&mut a.coeffs[first]);
            next += 1;
            while next < a.len() && words.at(&a.exps, next).iter().eq(words.at(&a.exps, first)) {
                self.ring.add_assign(&mut sum, &a.coeffs[next]);
                next += 1;
            }
            if !self.ring.is_zero(&sum) {
                a.coeffs[kept] = sum;
                if kept != first {
                    a.exps.copy_within(first * words..(first + 1) * words, kept * words);
                }
                kept += 1;
            }
        }
        a.coeffs.truncate(kept);
        a.exps.truncate(kept * words);
    }

    /// Whether no coefficient is zero, no field overflows, and the monomials descend strictly.
    pub fn is_canonical(&self, a: View<'_, R::Elem>) -> bool {
        let layout = self.layout(a);
        a.exps.len() == a.len() * layout.words()
            && a.terms().all(|(coeff, monomial)| !self.ring.is_zero(coeff) && !layout.overflows(monomial))
            && a.terms().is_sorted_by(|x, y| layout.cmp(x.1, y.1).is_gt())
    }
}
