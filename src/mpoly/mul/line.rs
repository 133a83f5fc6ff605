//! Products of polynomials that are dense along one line of monomials, as univariate ones are.
//!
//! Under the order's mask a monomial of one word is an integer, and a product adds those up to a constant.
//! So if both factors descend in multiples of one step, they multiply as sequences, and need no plan.

use std::borrow::Cow;

use super::pieces::drop_zeros_from;
use crate::mpoly::prelude::*;

/// The step is the least among so many first terms.
const SAMPLED_TERMS: usize = 5;

/// The most entries in a sequence, for each term.
const MOST_SPREAD: u64 = 3;

impl<R: Coefficients> PolyRing<R> {
    /// The product of such factors, the shorter first, in a word that holds it.
    #[inline]
    pub(super) fn line_product(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Outcome<Poly<R::Elem>> {
        let mask = self.layout(a).order_mask()[0];
        let fall = |from: u64, to: u64| (from ^ mask).wrapping_sub(to ^ mask);
        let gaps = |x: View<'_, R::Elem>| {
            x.exps.windows(2).take(SAMPLED_TERMS - 1).map(|pair| fall(pair[0], pair[1])).min()
        };
        let step = gaps(a).min(gaps(b)).filter(|&step| step > 0).ok_or(Declined)?;
        let is_dense = |x: View<'_, R::Elem>| {
            fall(x.exps[0], x.exps[x.len() - 1]) / MOST_SPREAD < step.saturating_mul(x.len() as u64)
        };
        Declined.unless(is_dense(a) && is_dense(b))?;

        let sequence = |x: View<'_, R::Elem>| {
            let len = (fall(x.exps[0], x.exps[x.len() - 1]) / step) as usize + 1;
            let (mut entries, mut index) = (memory::filled(len, self.ring.zero()), 0);
            for (coeff, &word) in x.coeffs.iter().zip(x.exps) {
                let distance = fall(x.exps[0], word);
                index =
                    if distance == (index + 1u64).wrapping_mul(step) { index + 1 } else { distance / step };
                Declined.unless(index * step == distance)?;
                *entries.get_mut(index as usize).ok_or(Declined)? = coeff.clone();
            }
            Ok(entries)
        };
        let is_whole = |x: View<'_, R::Elem>| x.exps.windows(2).all(|pair| fall(pair[0], pair[1]) == step);
        let entries = |x| if is_whole(x) { Ok(Cow::Borrowed(x.coeffs)) } else { sequence(x).map(Cow::Owned) };
        let first = entries(a)?;
        let second = if std::ptr::eq(a.coeffs, b.coeffs) && a.exps == b.exps {
            Cow::Borrowed(&*first)
        } else {
            entries(b)?
        };
        let (coeffs, top) = (self.ring.convolve(&first, &second), (a.exps[0] + b.exps[0]) ^ mask);
        let exps = memory::collect((0..coeffs.len()).map(|i| (top - i as u64 * step) ^ mask));
        let mut product = Poly { coeffs, exps, bits: a.bits };
        drop_zeros_from(&mut product, 0);
        Ok(product)
    }
}
