//! Exact divisions that are over before a plan could be made: by one term, and of a few in one word.

use super::lead::Lead;
use super::piece::MULTIPLIER;
use crate::mpoly::prelude::*;
use crate::mpoly::with_monomial;

/// The longest dividend for the schoolbook method, and the most that cancellation may add to it.
pub const MAX_TERMS: usize = 256;
const HINTS: usize = 8 * MAX_TERMS;

impl<R: Coefficients> PolyRing<R> {
    /// The quotient by a `b` of one term.
    pub(super) fn term_quotient(
        &self,
        spare: &mut Poly<R::Elem>,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
    ) -> Outcome<Poly<R::Elem>> {
        if self.is_one(b) {
            spare.assign(a);
            return Ok(std::mem::take(spare));
        }
        let (layout, lead) = (self.layout(a), Lead::new(&self.ring, &b.coeffs[0]));
        let Poly { mut coeffs, mut exps, bits } = spare.recycled(a.len(), layout.words(), a.bits);
        exps.resize(a.exps.len(), 0);
        with_words!(layout.words(), |words| for (index, coeff) in a.coeffs.iter().enumerate() {
            Impossible.unless(layout.div(words.at_mut(&mut exps, index), words.at(a.exps, index), b.exps))?;
            coeffs.push(lead.divide(coeff).ok_or(Impossible)?);
        });
        Ok(Poly { coeffs, exps, bits })
    }

    /// `a /= term` for a nonzero `a`, or else nothing.
    pub(super) fn div_term_assign(&self, a: &mut Poly<R::Elem>, term: View<'_, R::Elem>) -> Outcome<()> {
        if self.is_one(term) {
            return Ok(());
        }
        self.repack(a, a.bits.max(term.bits));
        let (layout, term, ring) = (self.layout(a.view()), self.aligned(term, a.bits), &self.ring);
        let (divisor, lead) = (term.view(), Lead::new(ring, &term.view().coeffs[0]));
        with_monomial(layout.words(), |quotient| {
            Impossible
                .unless(a.view().terms().all(|(_, monomial)| layout.div(quotient, monomial, divisor.exps)))?;
            match lead.inverse() {
                Some(inverse) => self.scale_assign(a, inverse),
                None => {
                    let mut coeffs = memory::with_capacity(a.len());
                    a.coeffs
                        .iter()
                        .try_for_each(|x| lead.divide(x).map(|x| coeffs.push(x)))
                        .ok_or(Impossible)?;
                    a.coeffs = coeffs;
                }
            }
            for monomial in a.exps.chunks_exact_mut(quotient.len()).filter(|_| !divisor.is_constant()) {
                layout.div(quotient, monomial, divisor.exps);
                monomial.copy_from_slice(quotient);
            }
            Ok(())
        })
    }

    /// The quotient for monomials of one word, by subtracting each multiple of `b` from a copy of `a`.
    pub(super) fn schoolbook_quotient(
        &self,
        spare: &mut Poly<R::Elem>,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
    ) -> Outcome<Poly<R::Elem>> {
        let (ring, layout) = (&self.ring, self.layout(a));
        let (mask, guards) = (layout.order_mask()[0], layout.guard_mask()[0]);
        let last = a.exps[a.len() - 1].wrapping_sub(b.exps[b.len() - 1]);
        Impossible.unless(last & guards == 0)?;
        let lead = Lead::new(ring, &b.coeffs[0]);
        let (mut keys, mut rest): (Vec<u64>, _) =
            (a.exps.iter().map(|word| word ^ mask).collect(), a.coeffs.to_vec());
        let (mut quotient, mut next) = (spare.recycled(2 * a.len() / b.len() + 2, 1, a.bits), 0);
        // Where a key probably is. Collisions and insertions make some wrong, which costs a search.
        let mut hints = [0u8; HINTS];
        let slot = |key: u64| ((key ^ key >> 29).wrapping_mul(MULTIPLIER) >> (64 - HINTS.ilog2())) as usize;
        keys.iter().enumerate().for_each(|(place, &key)| hints[slot(key)] = place as u8);
        while let Some(skipped) = rest[next..].iter().position(|coeff| !ring.is_zero(coeff)) {
            let (monomial, value) = (keys[next + skipped] ^ mask, &rest[next + skipped]);
            let shifted = monomial.wrapping_sub(b.exps[0]);
            let fits = (monomial | shifted) & guards == 0 && shifted ^ mask >= last ^ mask;
            let coeff = fits.then(|| lead.divide(value)).flatten().ok_or(Impossible)?;
            next += skipped + 1;
            for (x, word) in b.coeffs.iter().zip(b.exps).skip(1) {
                let key = (shifted + word) ^ mask;
                let hint = usize::from(hints[slot(key)]);
                let place = if keys[hint] == key { hint } else { keys.partition_point(|&other| other > key) };
                if keys.get(place) != Some(&key) {
                    Declined.unless(keys.len() < a.len() + MAX_TERMS)?;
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
