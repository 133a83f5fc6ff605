//! Bringing terms into canonical form.

use std::mem::take;

use crate::mpoly::prelude::*;
use crate::runtime::limits;

impl<R: Ring> PolyRing<R> {
    /// Sorts the terms, adds those with equal monomials, and drops the zeros.
    pub fn canonicalise(&self, a: &mut Poly<R::Elem>) {
        self.sort_terms(a);
        self.combine_like_terms(a);
    }

    /// Puts the monomials in descending order. After an error they are as they were.
    pub fn sort_terms(&self, a: &mut Poly<R::Elem>) {
        let layout = self.layout(a.view());
        with_words!(layout.words(), |words| {
            if a.exps.chunks_exact(words.count()).is_sorted_by(|x, y| layout.cmp(x, y).is_ge()) {
                return;
            }
            match words.count() {
                1 if a.len() <= limits::PIECE_TERMS || !limits::has_budget() => {
                    sort_words(a, layout.order_mask()[0])
                }
                _ => sort_by_index(a, layout, words),
            }
        })
    }

    /// Adds neighbouring terms with equal monomials, and drops the zeros.
    pub fn combine_like_terms(&self, a: &mut Poly<R::Elem>) {
        with_words!(a.view().words(), |words| self.combine(a, words));
    }

    #[inline(always)]
    fn combine(&self, a: &mut Poly<R::Elem>, words: impl Words) {
        let (mut kept, mut next, count) = (0, 0, words.count());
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
                    a.exps.copy_within(first * count..(first + 1) * count, kept * count);
                }
                kept += 1;
            }
        }
        a.coeffs.truncate(kept);
        a.exps.truncate(kept * count);
    }

    /// Whether no coefficient is zero, no field overflows, and the monomials descend strictly.
    pub fn is_canonical(&self, a: View<'_, R::Elem>) -> bool {
        let layout = self.layout(a);
        a.exps.len() == a.len() * layout.words()
            && a.terms().all(|(coeff, monomial)| !self.ring.is_zero(coeff) && !layout.overflows(monomial))
            && a.terms().is_sorted_by(|x, y| layout.cmp(x.1, y.1).is_gt())
    }
}

/// Sorts terms whose monomials take one word.
fn sort_words<E: Default>(a: &mut Poly<E>, mask: u64) {
    if a.len() < thresholds::SORT_BUFFERED.get() {
        for next in 1..a.len() {
            let (mut place, monomial) = (next, a.exps[next]);
            while place > 0 && a.exps[place - 1] ^ mask < monomial ^ mask {
                a.exps[place] = a.exps[place - 1];
                a.coeffs.swap(place - 1, place);
                place -= 1;
            }
            a.exps[place] = monomial;
        }
        return;
    }
    let mut terms = memory::with_capacity(a.len());
    terms.extend(a.exps.iter().zip(&mut a.coeffs).map(|(word, coeff)| (word ^ !mask, take(coeff))));
    terms.sort_unstable_by_key(|term| term.0);
    for ((key, coeff), (word, target)) in terms.into_iter().zip(a.exps.iter_mut().zip(&mut a.coeffs)) {
        (*word, *target) = (key ^ !mask, coeff);
    }
}

fn sort_by_index<E: Default>(a: &mut Poly<E>, layout: &Layout, words: impl Words) {
    // The top word that varies decides most comparisons without a look at the monomials.
    let varies = |word: &usize| a.exps.iter().skip(*word).step_by(words.count()).any(|&x| x != a.exps[*word]);
    let top = (0..words.count()).rev().find(varies).unwrap_or(0);
    let mask = !layout.order_mask()[top];
    let mut keys = memory::collect((0..a.len()).map(|i| (words.at(&a.exps, i)[top] ^ mask, i)));
    let monomial = |key: &(u64, usize)| words.at(&a.exps, key.1);
    if limits::has_budget() {
        let mut comparisons = 0usize;
        keys.sort_unstable_by(|x, y| {
            comparisons += 1;
            if comparisons.is_multiple_of(16 * limits::PIECE_TERMS) {
                limits::checkpoint();
            }
            x.0.cmp(&y.0).then_with(|| layout.cmp(monomial(y), monomial(x)))
        });
    } else {
        keys.sort_unstable_by_key(|&(key, _)| key);
        for ties in keys.chunk_by_mut(|x, y| x.0 == y.0).filter(|_| top > 0) {
            ties.sort_unstable_by(|x, y| layout.cmp(monomial(y), monomial(x)));
        }
    }
    let mut sorted = Poly::with_capacity(a.len(), words.count(), a.bits);
    for (_, i) in keys {
        sorted.push(take(&mut a.coeffs[i]), words.at(&a.exps, i));
    }
    *a = sorted;
}
