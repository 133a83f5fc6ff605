//! Sums and differences, by merging the terms.
//!
//! Which operand holds the next term is as good as random, so the merges select it without a branch.

use std::hint::select_unpredictable;
use std::mem::take;

use super::{Poly, PolyRing, View};
use crate::monomial::{Layout, Words, with_words};
use crate::ring::Ring;
use crate::runtime::memory;

impl<R: Ring> PolyRing<R> {
    pub fn add(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Poly<R::Elem> {
        let mut sum = Poly::default();
        self.add_into(&mut sum, a, b);
        sum
    }

    pub fn sub(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Poly<R::Elem> {
        let mut difference = Poly::default();
        self.sub_into(&mut difference, a, b);
        difference
    }

    /// `target = a + b`, in the storage of `target` if that has room.
    pub fn add_into(&self, target: &mut Poly<R::Elem>, a: View<'_, R::Elem>, b: View<'_, R::Elem>) {
        self.sum_into::<false>(target, a, b);
    }

    /// `target = a - b`, likewise.
    pub fn sub_into(&self, target: &mut Poly<R::Elem>, a: View<'_, R::Elem>, b: View<'_, R::Elem>) {
        self.sum_into::<true>(target, a, b);
    }

    /// `a += b`. The terms of `a` above all of `b` are not touched.
    pub fn add_assign(&self, a: &mut Poly<R::Elem>, b: View<'_, R::Elem>) {
        self.sum_assign::<false>(a, b);
    }

    /// `a -= b`, likewise.
    pub fn sub_assign(&self, a: &mut Poly<R::Elem>, b: View<'_, R::Elem>) {
        self.sum_assign::<true>(a, b);
    }

    fn sum_into<const MINUS: bool>(
        &self,
        target: &mut Poly<R::Elem>,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
    ) {
        let bits = a.bits.max(b.bits);
        let (a, b) = (self.aligned(a, bits), self.aligned(b, bits));
        let merge = Merge::<R, MINUS> { ring: &self.ring, layout: self.order.layout(bits) };
        target.reset(a.view().len() + b.view().len(), merge.layout.words(), bits);
        *target =
            with_words!(merge.layout.words(), |words| merge.forward(words, take(target), a.view(), b.view()));
    }

    fn sum_assign<const MINUS: bool>(&self, a: &mut Poly<R::Elem>, b: View<'_, R::Elem>) {
        if b.is_empty() {
            return;
        }
        self.repack(a, a.bits.max(b.bits));
        let b = self.aligned(b, a.bits);
        let merge = Merge::<R, MINUS> { ring: &self.ring, layout: self.order.layout(a.bits) };
        let b = b.view();
        memory::reserve(&mut a.coeffs, b.len());
        memory::reserve(&mut a.exps, b.exps.len());
        match b.coeffs {
            [coeff] => self.edit_coeff(a, b.exps, |target| merge.combine(target, coeff)),
            _ => *a = with_words!(merge.layout.words(), |words| merge.backward(words, take(a), b)),
        }
    }
}

/// Merges the terms of `a + b`, or of `a - b`.
struct Merge<'a, R, const MINUS: bool> {
    ring: &'a R,
    layout: &'a Layout,
}

impl<R: Ring, const MINUS: bool> Merge<'_, R, MINUS> {
    #[inline(always)]
    fn signed(&self, b: &R::Elem) -> R::Elem {
        if MINUS { self.ring.neg(b) } else { b.clone() }
    }

    #[inline(always)]
    fn combine(&self, a: &mut R::Elem, b: &R::Elem) {
        if MINUS { self.ring.sub_assign(a, b) } else { self.ring.add_assign(a, b) }
    }

    /// Fills `sum`, which is zero and has room.
    fn forward(
        &self,
        words: impl Words,
        mut sum: Poly<R::Elem>,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
    ) -> Poly<R::Elem> {
        let (mut i, mut j) = (0, 0);
        while i < a.len() && j < b.len() {
            let (x, y) = (words.at(a.exps, i), words.at(b.exps, j));
            if x.iter().eq(y) {
                let (p, q) = (&a.coeffs[i], &b.coeffs[j]);
                let coeff = if MINUS { self.ring.sub(p, q) } else { self.ring.add(p, q) };
                if !self.ring.is_zero(&coeff) {
                    sum.coeffs.push(coeff);
                    sum.exps.extend_from_slice(x);
                }
                (i, j) = (i + 1, j + 1);
                continue;
            }
            let from_a = self.layout.cmp(x, y).is_gt();
            let coeff = select_unpredictable(from_a, &a.coeffs[i], &b.coeffs[j]);
            sum.coeffs.push(if from_a { coeff.clone() } else { self.signed(coeff) });
            sum.exps.extend_from_slice(words.at(select_unpredictable(from_a, x, y), 0));
            (i, j) = (i + usize::from(from_a), j + usize::from(!from_a));
        }
        sum.coeffs.extend_from_slice(&a.coeffs[i..]);
        sum.exps.extend_from_slice(&a.exps[i * words.count()..]);
        sum.coeffs.extend(b.coeffs[j..].iter().map(|coeff| self.signed(coeff)));
        sum.exps.extend_from_slice(&b.exps[j * words.count()..]);
        sum
    }

    /// Merges from the least terms up, into the room behind `a`, and then closes the gap.
    fn backward(&self, words: impl Words, mut a: Poly<R::Elem>, b: View<'_, R::Elem>) -> Poly<R::Elem> {
        let count = words.count();
        let (mut i, mut j, mut k) = (a.len(), b.len(), a.len() + b.len());
        a.coeffs.resize_with(k, Default::default);
        a.exps.resize(k * count, 0);
        while j > 0 {
            let y = words.at(b.exps, j - 1);
            k -= 1;
            while i > 0 && self.layout.cmp(words.at(&a.exps, i - 1), y).is_lt() {
                a.coeffs.swap(i - 1, k);
                a.exps.copy_within((i - 1) * count..i * count, k * count);
                (i, k) = (i - 1, k - 1);
            }
            j -= 1;
            words.at_mut(&mut a.exps, k).copy_from_slice(y);
            if i > 0 && words.at(&a.exps, i - 1).iter().eq(y) {
                i -= 1;
                a.coeffs.swap(i, k);
                self.combine(&mut a.coeffs[k], &b.coeffs[j]);
                k += usize::from(self.ring.is_zero(&a.coeffs[k]));
            } else {
                a.coeffs[k] = self.signed(&b.coeffs[j]);
            }
        }
        a.coeffs.drain(i..k);
        a.exps.drain(i * count..k * count);
        a
    }
}
