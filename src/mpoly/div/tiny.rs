//! Exact divisions that are over before a plan could be made: by one term, and of a few in one word.

use super::Failure;
use super::lead::Lead;
use super::piece::MULTIPLIER;
use crate::monomial::{Words, with_words};
use crate::mpoly::{Poly, PolyRing, View};
use crate::ring::Coefficients;
use crate::runtime::memory;

/// The longest dividend for the schoolbook method, and the most that cancellation may add to it.
pub const SCHOOLBOOK_TERMS: usize = 256;
const HINTS: usize = 8 * SCHOOLBOOK_TERMS;

impl<R: Coefficients> PolyRing<R> {
    /// The quotient by a `b` of one term.
    pub(super) fn term_quotient(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Option<Poly<R::Elem>> {
        let (layout, lead) = (self.layout(a), Lead::new(&self.ring, &b.coeffs[0]));
        let (mut coeffs, mut exps) = (memory::with_capacity(a.len()), memory::filled(a.exps.len(), 0));
        with_words!(layout.words(), |words| for (index, coeff) in a.coeffs.iter().enumerate() {
            layout.div(words.at_mut(&mut exps, index), words.at(a.exps, index), b.exps).then_some(())?;
            coeffs.push(lead.divide(coeff)?);
        });
        Some(Poly { coeffs, exps, bits: a.bits })
    }

    /// The quotient for monomials of one word, by subtracting each multiple of `b` from a copy of `a`.
    pub(super) fn schoolbook_quotient(
        &self,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
    ) -> Result<Poly<R::Elem>, Failure> {
        let (ring, layout) = (&self.ring, self.layout(a));
        let (mask, guards) = (layout.order_mask()[0], layout.guard_mask()[0]);
        let last = a.exps[a.len() - 1].wrapping_sub(b.exps[b.len() - 1]);
        (last & guards == 0).then_some(()).ok_or(Failure::Inexact)?;
        let lead = Lead::new(ring, &b.coeffs[0]);
        let (mut keys, mut rest): (Vec<u64>, _) =
            (a.exps.iter().map(|word| word ^ mask).collect(), a.coeffs.to_vec());
        let (mut quotient, mut next) = (Poly::with_capacity(2 * a.len() / b.len() + 2, 1, a.bits), 0);
        // Where a key probably is. Collisions and insertions make some wrong, which costs a search.
        let mut hints = [0u8; HINTS];
        let slot = |key: u64| ((key ^ key >> 29).wrapping_mul(MULTIPLIER) >> (64 - HINTS.ilog2())) as usize;
        keys.iter().enumerate().for_each(|(place, &key)| hints[slot(key)] = place as u8);
        while let Some(skipped) = rest[next..].iter().position(|coeff| !ring.is_zero(coeff)) {
            let (monomial, value) = (keys[next + skipped] ^ mask, &rest[next + skipped]);
            let shifted = monomial.wrapping_sub(b.exps[0]);
            let fits = (monomial | shifted) & guards == 0 && shifted ^ mask >= last ^ mask;
            let coeff = fits.then(|| lead.divide(value)).flatten().ok_or(Failure::Inexact)?;
            next += skipped + 1;
            for (x, word) in b.coeffs.iter().zip(b.exps).skip(1) {
                let key = (shifted + word) ^ mask;
                let hint = usize::from(hints[slot(key)]);
                let place = if keys[hint] == key { hint } else { keys.partition_point(|&other| other > key) };
                if keys.get(place) != Some(&key) {
                    (keys.len() < a.len() + SCHOOLBOOK_TERMS).then_some(()).ok_or(Failure::TooLong)?;
                    keys.insert(place, key);
                    rest.insert(place, ring.zero());
                }
                ring.sub_mul(&mut rest[place], &coeff, x);
            }
            quotient.push(coeff, &[shifted]);
        }
        Ok(quotient)
    }
}
