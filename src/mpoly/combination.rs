//! `s a + t b`, in one merge that writes over the coefficients that the result had.

use std::hint::select_unpredictable;

use super::add::at_least;
use crate::mpoly::prelude::*;

/// A constant and the polynomial that it multiplies.
type Multiple<'a, E> = (&'a E, View<'a, E>);

impl<R: Ring> PolyRing<R> {
    /// `s a + t b`.
    pub fn linear_combination(
        &self,
        a: View<'_, R::Elem>,
        s: &R::Elem,
        b: View<'_, R::Elem>,
        t: &R::Elem,
    ) -> Poly<R::Elem> {
        let mut sum = Poly::default();
        self.linear_combination_into(&mut sum, (s, a), (t, b));
        sum
    }

    /// The same in the storage of `target`, if that has room.
    pub fn linear_combination_into(
        &self,
        target: &mut Poly<R::Elem>,
        (s, a): Multiple<'_, R::Elem>,
        (t, b): Multiple<'_, R::Elem>,
    ) {
        let (bits, room) = (a.bits.max(b.bits), a.len() + b.len());
        let (layout, a, b) = (self.order.layout(bits), self.aligned(a, bits), self.aligned(b, bits));
        let (a, b, zero) = (a.view(), b.view(), self.ring.zero());
        // After an error the target is left zero.
        let mut sum = std::mem::take(target);
        if sum.coeffs.capacity() < room || sum.exps.capacity() < room * layout.words() {
            sum.reset(room, layout.words(), bits);
        }
        sum.bits = bits;
        sum.coeffs.resize_with(room, Default::default);
        sum.exps.resize(room * layout.words(), 0);
        let (mut i, mut j, mut len) = (0, 0, 0);
        with_words!(layout.words(), |words| {
            let (mask, coeffs, exps) =
                (words.at(layout.order_mask(), 0), &mut sum.coeffs[..], &mut sum.exps[..]);
            let mut push = |first: [&R::Elem; 2], second: [&R::Elem; 2], monomial: &[u64]| {
                self.ring.set_two_products(&mut coeffs[len], first, second);
                words.at_mut(exps, len).copy_from_slice(words.at(monomial, 0));
                len += usize::from(!self.ring.is_zero(&coeffs[len]));
            };
            loop {
                let (from_a, from_b) = match (i < a.len(), j < b.len()) {
                    (true, true) => at_least(words.at(a.exps, i), words.at(b.exps, j), mask),
                    (false, false) => break,
                    remaining => remaining,
                };
                let p = select_unpredictable(from_a, a.coeffs.get(i).unwrap_or(&zero), &zero);
                let q = select_unpredictable(from_b, b.coeffs.get(j).unwrap_or(&zero), &zero);
                let (source, index) = select_unpredictable(from_a, (a.exps, i), (b.exps, j));
                push([s, p], [t, q], words.at(source, index));
                (i, j) = (i + usize::from(from_a), j + usize::from(from_b));
            }
        });
        sum.coeffs.truncate(len);
        sum.exps.truncate(len * layout.words());
        *target = sum;
    }
}
