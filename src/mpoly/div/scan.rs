//! Division by a few terms, for monomials of one word.
//!
//! This is the heap's method, in which each term of the divisor walks along the quotient. With so few
//! of them, looking at them all costs less than keeping a heap.

use super::{Division, Lead, Leftover};
use crate::mpoly::prelude::*;

/// The most terms in the divisor after its first.
const MAX_ROWS: usize = 8;
/// The terms between two looks at the limits.
const CHECKED_STEPS: usize = 64;
/// The most terms that a result has room for at the start.
const FIRST_ROOM: usize = 120;

impl<R: Coefficients> PolyRing<R> {
    /// The quotient, and the remainder if it is to be kept. `fits` says whether a monomial may be in the
    /// quotient. It declines fields that overflow in a division with remainder.
    pub(super) fn scanned_division(
        &self,
        spare: &mut Poly<R::Elem>,
        [a, b]: [View<'_, R::Elem>; 2],
        leftover: Leftover,
        fits: &dyn Fn(u64) -> bool,
    ) -> Outcome<Division<R::Elem>> {
        let keeps_remainder = leftover == Leftover::Keep;
        let (ring, layout) = (&self.ring, self.layout(a));
        Declined.unless(a.bits == b.bits && layout.words() == 1 && (1..=MAX_ROWS + 1).contains(&b.len()))?;
        let (mask, guards, rows) = (layout.order_mask()[0], layout.guard_mask()[0], b.len() - 1);
        let lead = Lead::new(ring, &b.coeffs[0]);
        let mut lead = if leftover == Leftover::Refuse { lead } else { lead.rounding_for(a, b) };
        let mut quotient = spare.recycled(a.len().min(FIRST_ROOM), 1, a.bits);
        let mut remainder =
            Poly::with_capacity(if keeps_remainder { FIRST_ROOM.min(2 * a.len()) } else { 0 }, 1, a.bits);
        // Each row's next term of the quotient, and their product. The first `idle` rows have none.
        let (mut columns, mut keys, mut idle, mut given) = ([0; MAX_ROWS], [0; MAX_ROWS], rows, 0);
        for step in 1usize.. {
            if given == a.len() && idle == rows {
                break;
            }
            if step.is_multiple_of(CHECKED_STEPS) {
                checkpoint();
            }
            let first = a.exps.get(given).map(|word| word ^ mask);
            let key = keys[idle..rows].iter().fold(first.unwrap_or(0), |top, &key| top.max(key));
            let (monomial, mut coeff) = (key ^ mask, ring.zero());
            Declined.unless(monomial & guards == 0)?;
            if leftover == Leftover::Drop && key < b.exps[0] ^ mask {
                break;
            }
            if first == Some(key) {
                (coeff, given) = (a.coeffs[given].clone(), given + 1);
            }
            let busy = idle..rows;
            for row in busy {
                if keys[row] == key {
                    ring.sub_mul(&mut coeff, &b.coeffs[row + 1], &quotient.coeffs[columns[row]]);
                    columns[row] += 1;
                    match quotient.exps.get(columns[row]) {
                        Some(word) => keys[row] = (word + b.exps[row + 1]) ^ mask,
                        None => idle += 1,
                    }
                }
            }
            let shifted = monomial.wrapping_sub(b.exps[0]);
            if ring.is_zero(&coeff) {
                continue;
            }
            if shifted & guards == 0 && fits(shifted) {
                let term;
                (term, coeff) = lead.div_rem(&coeff);
                if !ring.is_zero(&term) {
                    quotient.push(term, &[shifted]);
                    (0..std::mem::take(&mut idle))
                        .for_each(|row| keys[row] = (shifted + b.exps[row + 1]) ^ mask);
                }
            }
            match leftover {
                _ if ring.is_zero(&coeff) => {}
                Leftover::Keep => remainder.push(coeff, &[monomial]),
                Leftover::Drop => {}
                _ => return Err(Impossible),
            }
        }
        Ok((quotient, remainder))
    }
}
