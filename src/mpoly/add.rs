//! Sums and differences, by merging the terms.
//!
//! Which operand holds the next term is as good as random, so the merges select it without a branch.

use std::hint::select_unpredictable;
use std::mem::{needs_drop, take};
use std::ops::BitXor;

use super::appender::Appender;
use crate::mpoly::prelude::*;

use crate::runtime::{limits, or_undo};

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
    #[inline(always)]
    pub fn add_into(&self, target: &mut Poly<R::Elem>, a: View<'_, R::Elem>, b: View<'_, R::Elem>) {
        self.sum_into::<false>(target, a, b);
    }

    /// `target = a - b`, likewise.
    #[inline(always)]
    pub fn sub_into(&self, target: &mut Poly<R::Elem>, a: View<'_, R::Elem>, b: View<'_, R::Elem>) {
        self.sum_into::<true>(target, a, b);
    }

    /// `a += b`, or after an error nothing. The terms of `a` above all of `b` are not touched.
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
        if a.bits != b.bits {
            return self.align_and_sum_into::<MINUS>(target, a, b);
        }
        let merge = Merge::<R, MINUS> { ring: &self.ring, layout: self.layout(a) };
        target.reset(a.len() + b.len(), merge.layout.words(), a.bits);
        if a.len().max(b.len()) > limits::PIECE_TERMS && limits::has_budget() {
            return self.sum_in_pieces::<MINUS>(target, a, b);
        }
        if b.len() == 1 && a.len() >= thresholds::SUM_FRESH.get() {
            target.assign(a);
            return self.edit_coeff(target, b.exps, |coeff| merge.combine(coeff, &b.coeffs[0]));
        }
        with_words!(merge.layout.words(), |words| merge.forward(words, target, a, b));
    }

    /// The same with checkpoints, into a `target` that is zero and has room.
    #[cold]
    fn sum_in_pieces<const MINUS: bool>(
        &self,
        target: &mut Poly<R::Elem>,
        mut a: View<'_, R::Elem>,
        mut b: View<'_, R::Elem>,
    ) {
        let (words, mut piece) = (self.layout(a).words(), Poly::default());
        // How many of the first terms of `x` are above every term that `y` leaves for the next piece.
        let cut = |x: View<'_, R::Elem>, y: View<'_, R::Elem>| {
            let head = x.slice(0..x.len().min(limits::PIECE_TERMS));
            let next = y.exps.chunks_exact(words).nth(limits::PIECE_TERMS);
            next.map_or(head.len(), |next| self.find(head, next).unwrap_or_else(|place| place))
        };
        while !(a.is_empty() && b.is_empty()) {
            limits::checkpoint();
            let (i, j) = (cut(a, b), cut(b, a));
            self.sum_into::<MINUS>(&mut piece, a.slice(0..i), b.slice(0..j));
            target.coeffs.append(&mut piece.coeffs);
            target.exps.append(&mut piece.exps);
            (a, b) = (a.slice(i..a.len()), b.slice(j..b.len()));
        }
    }

    #[inline(never)]
    fn align_and_sum_into<const MINUS: bool>(
        &self,
        target: &mut Poly<R::Elem>,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
    ) {
        let bits = a.bits.max(b.bits);
        self.sum_into::<MINUS>(target, self.aligned(a, bits).view(), self.aligned(b, bits).view());
    }

    fn sum_assign<const MINUS: bool>(&self, a: &mut Poly<R::Elem>, b: View<'_, R::Elem>) {
        if b.is_empty() {
            return;
        }
        self.repack(a, a.bits.max(b.bits));
        let b = self.aligned(b, a.bits);
        let merge = Merge::<R, MINUS> { ring: &self.ring, layout: self.order.layout(a.bits) };
        let is_careful = needs_drop::<R::Elem>() && limits::may_be_stopped();
        match b.view() {
            View { coeffs: [coeff], exps, .. } => {
                self.edit_coeff(a, exps, |target| merge.combine(target, coeff))
            }
            b if b.len() >= thresholds::SUM_FRESH.get().max(a.len() / 4)
                && (is_careful || merge.has_words(a.view())) =>
            {
                let mut sum = Poly::default();
                self.sum_into::<MINUS>(&mut sum, a.view(), b);
                // Trimming it would leave gaps in the heap that later sums cannot use.
                *a = sum;
            }
            b if is_careful => self.revise(a, b, |old, coeff| merge.sum(old, coeff), |_| ()),
            b => {
                self.reserve(a, a.len() + b.len());
                let change = |j: usize, coeff: &mut R::Elem, is_new: bool| match is_new {
                    true => *coeff = merge.signed(&b.coeffs[j]),
                    false => merge.combine(coeff, &b.coeffs[j]),
                };
                *a = with_words!(merge.layout.words(), |words| merge.backward(words, take(a), b, change));
            }
        }
    }

    /// Gives each monomial of `b` the coefficient `image(that in a, that in b)` in `a`, and then runs
    /// `finish`, which must itself do all or nothing. After an error `a` is as it was.
    pub fn revise(
        &self,
        a: &mut Poly<R::Elem>,
        b: View<'_, R::Elem>,
        image: impl Fn(&R::Elem, &R::Elem) -> R::Elem,
        finish: impl FnOnce(&mut Poly<R::Elem>),
    ) {
        self.repack(a, a.bits.max(b.bits));
        let (b, zero) = (self.aligned(b, a.bits), self.ring.zero());
        let old = |monomial| self.find(a.view(), monomial).map_or(&zero, |i| &a.coeffs[i]);
        let coeffs = memory::collect(b.view().terms().map(|(coeff, monomial)| image(old(monomial), coeff)));
        self.reserve(a, a.len() + 2 * coeffs.len());
        // An exchange only moves coefficients, so it cannot fail, and a second one undoes the first.
        let merge = Merge::<R, false> { ring: &self.ring, layout: self.order.layout(a.bits) };
        let exchange = |(a, coeffs): &mut (&mut Poly<R::Elem>, Vec<R::Elem>)| {
            let swap = |j: usize, coeff: &mut R::Elem, _| std::mem::swap(coeff, &mut coeffs[j]);
            **a = merge.backward(merge.layout.words(), take(a), b.view(), swap);
        };
        or_undo(&mut (a, coeffs), |state| (exchange(state), finish(state.0)).1, exchange);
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
    fn sum(&self, a: &R::Elem, b: &R::Elem) -> R::Elem {
        if MINUS { self.ring.sub(a, b) } else { self.ring.add(a, b) }
    }

    #[inline(always)]
    fn combine(&self, a: &mut R::Elem, b: &R::Elem) {
        if MINUS { self.ring.sub_assign(a, b) } else { self.ring.add_assign(a, b) }
    }

    /// Fills `sum`, which is zero and has room.
    #[inline(always)]
    fn forward(
        &self,
        words: impl Words,
        sum: &mut Poly<R::Elem>,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
    ) {
        let mask = words.at(self.layout.order_mask(), 0);
        let mut sum = Appender::new(sum, words, a.len() + b.len());
        let (mut i, mut j) = match *mask {
            [mask] => self.forward_by_keys::<u64, 1>(&mut sum, a, b, [mask]),
            [low, high] => self.forward_by_keys::<u128, 2>(&mut sum, a, b, [low, high]),
            _ => (0, 0),
        };
        while i < a.len() && j < b.len() {
            let ((p, x), (q, y)) = ((&a.coeffs[i], words.at(a.exps, i)), (&b.coeffs[j], words.at(b.exps, j)));
            let (from_a, from_b) = at_least(x, y, mask);
            let coeff = match self.ring.quick_sum([p, q], [from_a, from_b], MINUS) {
                Some(sum) => sum,
                None if from_a && from_b => self.sum(p, q),
                None if from_b => self.signed(q),
                None => p.clone(),
            };
            if !self.ring.is_zero(&coeff) {
                sum.push(coeff, select_unpredictable(from_a, x, y));
            }
            (i, j) = (i + usize::from(from_a), j + usize::from(from_b));
        }
        (i..a.len()).for_each(|i| _ = sum.push(a.coeffs[i].clone(), words.at(a.exps, i)));
        (j..b.len()).for_each(|j| _ = sum.push(self.signed(&b.coeffs[j]), words.at(b.exps, j)));
    }

    /// Merges while coefficients are single words, and returns how far it came in each operand. Every
    /// step adds two coefficients, of which one may have been replaced by zero, and fetches the
    /// following monomials before it knows which it will need.
    #[inline(always)]
    fn forward_by_keys<K: Key<N>, const N: usize>(
        &self,
        sum: &mut Appender<'_, R::Elem, impl Words>,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
        mask: [u64; N],
    ) -> (usize, usize) {
        let ([x, after_a @ ..], [y, after_b @ ..]) =
            (&a.exps.as_chunks().0[..a.len()], &b.exps.as_chunks().0[..b.len()])
        else {
            return (0, 0);
        };
        let mask = K::join(mask);
        let (mut x, mut y, mut i, mut j) = (K::join(*x) ^ mask, K::join(*y) ^ mask, 0, 0);
        while i < after_a.len() && j < after_b.len() {
            let (from_a, from_b) = (x >= y, y >= x);
            let Some(coeff) = self.ring.quick_sum([&a.coeffs[i], &b.coeffs[j]], [from_a, from_b], MINUS)
            else {
                break;
            };
            if !self.ring.is_zero(&coeff) {
                sum.push(coeff, &(select_unpredictable(from_a, x, y) ^ mask).split());
            }
            x = select_unpredictable(from_a, K::join(after_a[i]) ^ mask, x);
            y = select_unpredictable(from_b, K::join(after_b[j]) ^ mask, y);
            (i, j) = (i + usize::from(from_a), j + usize::from(from_b));
        }
        (i, j)
    }

    /// Whether a sample of the coefficients costs nothing to copy.
    fn has_words(&self, a: View<'_, R::Elem>) -> bool {
        a.coeffs
            .iter()
            .step_by(a.len() / 8 + 1)
            .all(|coeff| self.ring.quick_sum([coeff; 2], [true, false], MINUS).is_some())
    }

    /// Merges from the least terms up, into the room behind `a`, and then closes the gap. `change` sees
    /// the index of each term of `b`, its coefficient in `a`, and whether that is a new zero.
    #[inline(never)]
    fn backward(
        &self,
        words: impl Words,
        mut a: Poly<R::Elem>,
        b: View<'_, R::Elem>,
        mut change: impl FnMut(usize, &mut R::Elem, bool),
    ) -> Poly<R::Elem> {
        let count = words.count();
        let (mut i, mut j, mut k) = (a.len(), b.len(), a.len() + b.len());
        a.coeffs.resize_with(k, Default::default);
        a.exps.resize(k * count, 0);
        let (coeffs, exps, mask) =
            (&mut a.coeffs[..k], &mut a.exps[..k * count], words.at(self.layout.order_mask(), 0));
        while j > 0 {
            j -= 1;
            let (y, mut equal) = (words.at(b.exps, j), false);
            while i > 0 {
                let (above, below) = at_least(words.at(exps, i - 1), y, mask);
                if above {
                    equal = below;
                    break;
                }
                (i, k) = (i - 1, k - 1);
                coeffs.swap(i, k);
                exps.copy_within(i * count..(i + 1) * count, k * count);
            }
            k -= 1;
            words.at_mut(exps, k).copy_from_slice(y);
            i -= usize::from(equal);
            let mut coeff = if equal { take(&mut coeffs[i]) } else { self.ring.zero() };
            change(j, &mut coeff, !equal);
            let vanishes = self.ring.is_zero(&coeff);
            coeffs[k] = coeff;
            k += usize::from(vanishes);
        }
        a.coeffs.drain(i..k);
        a.exps.drain(i * count..k * count);
        a
    }
}

/// A monomial of `N` words as one integer.
trait Key<const N: usize>: Copy + Ord + BitXor<Output = Self> {
    fn join(words: [u64; N]) -> Self;
    fn split(self) -> [u64; N];
}

impl Key<1> for u64 {
    #[inline(always)]
    fn join([word]: [u64; 1]) -> Self {
        word
    }

    #[inline(always)]
    fn split(self) -> [u64; 1] {
        [self]
    }
}

impl Key<2> for u128 {
    #[inline(always)]
    fn join([low, high]: [u64; 2]) -> Self {
        Self::from(high) << 64 | Self::from(low)
    }

    #[inline(always)]
    fn split(self) -> [u64; 2] {
        [self as u64, (self >> 64) as u64]
    }
}

/// Whether `x >= y`, and whether `y >= x`.
#[inline(always)]
pub(super) fn at_least(x: &[u64], y: &[u64], mask: &[u64]) -> (bool, bool) {
    let (x, y) = match (x, y, mask) {
        ([x0, x1], [y0, y1], [m0, m1]) => {
            let join = |low: &u64, high: &u64| u128::join([low ^ m0, high ^ m1]);
            return (join(x0, x1) >= join(y0, y1), join(y0, y1) >= join(x0, x1));
        }
        _ => {
            let word = (1..x.len()).rev().find(|&i| x[i] != y[i]).unwrap_or(0);
            (x[word] ^ mask[word], y[word] ^ mask[word])
        }
    };
    (x >= y, y >= x)
}
