//! Sums and differences, by merging the terms.
//!
//! Which operand holds the next term is as good as random, so the merges select it without a branch.

use std::hint::select_unpredictable;
use std::mem::take;

use super::scalar::as_integer;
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

    #[inline]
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
        with_words!(merge.layout.words(), |words| merge.forward(words, target, a, b));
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
        match b.view() {
            View { coeffs: [coeff], exps, .. } => {
                self.edit_coeff(a, exps, |target| merge.combine(target, coeff))
            }
            b => {
                memory::reserve(&mut a.coeffs, b.len());
                memory::reserve(&mut a.exps, b.exps.len());
                *a = with_words!(merge.layout.words(), |words| merge.backward(words, take(a), b));
            }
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
    #[inline(never)]
    fn forward(
        &self,
        words: impl Words,
        sum: &mut Poly<R::Elem>,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
    ) {
        let (ring, mask, zero) = (self.ring.clone(), words.at(self.layout.order_mask(), 0), self.ring.zero());
        let mut sum = Appender::new(sum, words, a.len() + b.len());
        let (mut a, mut b) = (Terms::new(a, words, mask[0]), Terms::new(b, words, mask[0]));
        while let (Some((p, x)), Some((q, y))) = (a.first(), b.first()) {
            let (from_a, from_b) =
                if words.count() == 1 { (a.key >= b.key, b.key >= a.key) } else { at_least(x, y, mask) };
            let coeff = if is_immediate(p) && is_immediate(q) || from_a && from_b {
                let (p, q) = (select_unpredictable(from_a, p, &zero), select_unpredictable(from_b, q, &zero));
                if MINUS { ring.sub(p, q) } else { ring.add(p, q) }
            } else if from_a {
                p.clone()
            } else {
                self.signed(q)
            };
            if !ring.is_zero(&coeff) {
                sum.push(coeff, select_unpredictable(from_a, x, y));
            }
            a.skip_if(from_a);
            b.skip_if(from_b);
        }
        sum.extend(a.rest(), Clone::clone);
        sum.extend(b.rest(), |coeff| self.signed(coeff));
    }

    /// Merges from the least terms up, into the room behind `a`, and then closes the gap.
    #[inline(never)]
    fn backward(&self, words: impl Words, mut a: Poly<R::Elem>, b: View<'_, R::Elem>) -> Poly<R::Elem> {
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
            if equal {
                i -= 1;
                let mut coeff = take(&mut coeffs[i]);
                self.combine(&mut coeff, &b.coeffs[j]);
                let vanishes = self.ring.is_zero(&coeff);
                coeffs[k] = coeff;
                k += usize::from(vanishes);
            } else {
                coeffs[k] = self.signed(&b.coeffs[j]);
            }
        }
        a.coeffs.drain(i..k);
        a.exps.drain(i * count..k * count);
        a
    }
}

/// Whether an element lies in its own bytes, so that adding zero to it costs less than a branch.
#[inline(always)]
fn is_immediate<E: 'static>(a: &E) -> bool {
    as_integer(a).map_or(!std::mem::needs_drop::<E>(), |a| a.small().is_some())
}

/// Whether `x >= y`, and whether `y >= x`.
#[inline(always)]
fn at_least(x: &[u64], y: &[u64], mask: &[u64]) -> (bool, bool) {
    let (x, y) = match (x, y, mask) {
        ([x0, x1], [y0, y1], [m0, m1]) => {
            let join = |low: &u64, high: &u64| u128::from(high ^ m1) << 64 | u128::from(low ^ m0);
            return (join(x0, x1) >= join(y0, y1), join(y0, y1) >= join(x0, x1));
        }
        _ => {
            let word = (1..x.len()).rev().find(|&i| x[i] != y[i]).unwrap_or(0);
            (x[word] ^ mask[word], y[word] ^ mask[word])
        }
    };
    (x >= y, y >= x)
}

/// The terms of an operand that are still to come.
struct Terms<'a, E, W> {
    all: View<'a, E>,
    words: W,
    next: usize,
    /// The first word of the next monomial under `mask`. It is fetched before it is known to be needed.
    key: u64,
    mask: u64,
}

impl<'a, E, W: Words> Terms<'a, E, W> {
    #[inline(always)]
    fn new(a: View<'a, E>, words: W, mask: u64) -> Self {
        let all = View { exps: &a.exps[..a.len() * words.count()], ..a };
        Self { all, words, next: 0, key: all.exps.first().map_or(0, |word| word ^ mask), mask }
    }

    #[inline(always)]
    fn first(&self) -> Option<(&'a E, &'a [u64])> {
        let (coeff, start) = (self.all.coeffs.get(self.next)?, self.next * self.words.count());
        // SAFETY: there is a monomial for each coefficient.
        Some((coeff, unsafe { self.all.exps.get_unchecked(start..start + self.words.count()) }))
    }

    #[inline(always)]
    fn skip_if(&mut self, taken: bool) {
        if self.words.count() == 1 {
            let following = self.all.exps[(self.next + 1).min(self.all.len() - 1)] ^ self.mask;
            self.key = select_unpredictable(taken, following, self.key);
        }
        self.next += usize::from(taken);
    }

    #[inline(always)]
    fn rest(mut self) -> impl Iterator<Item = (&'a E, &'a [u64])> {
        std::iter::from_fn(move || self.first().inspect(|_| self.next += 1))
    }
}

/// Fills a polynomial that is zero, with the length in a register.
struct Appender<'a, E, W: Words> {
    poly: &'a mut Poly<E>,
    coeffs: *mut E,
    exps: *mut u64,
    words: W,
    len: usize,
    room: usize,
}

impl<'a, E, W: Words> Appender<'a, E, W> {
    #[inline(always)]
    fn new(poly: &'a mut Poly<E>, words: W, room: usize) -> Self {
        assert!(
            poly.is_empty() && room <= poly.coeffs.capacity() && room * words.count() <= poly.exps.capacity()
        );
        Self { coeffs: poly.coeffs.as_mut_ptr(), exps: poly.exps.as_mut_ptr(), poly, words, len: 0, room }
    }

    #[inline(always)]
    fn push(&mut self, coeff: E, monomial: &[u64]) {
        assert!(self.len < self.room);
        let count = self.words.count();
        // SAFETY: both vectors have room for the term.
        unsafe {
            self.coeffs.add(self.len).write(coeff);
            self.exps.add(self.len * count).copy_from_nonoverlapping(monomial[..count].as_ptr(), count);
        }
        self.len += 1;
    }

    #[inline(always)]
    fn extend<'b>(&mut self, terms: impl Iterator<Item = (&'b E, &'b [u64])>, image: impl Fn(&E) -> E)
    where
        E: 'b,
    {
        for (coeff, monomial) in terms {
            self.push(image(coeff), monomial);
        }
    }
}

impl<E, W: Words> Drop for Appender<'_, E, W> {
    #[inline(always)]
    fn drop(&mut self) {
        // SAFETY: so many terms have been written.
        unsafe {
            self.poly.coeffs.set_len(self.len);
            self.poly.exps.set_len(self.len * self.words.count());
        }
    }
}
