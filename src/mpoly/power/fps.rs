//! Powers by the FPS recurrence of Monagan and Pearce's "Sparse polynomial powering using heaps",
//! as in section 5 of Schultz's paper.
//!
//! Give each monomial a weight that adds under products, and let `D` multiply each term by its
//! weight. Then `g = f^k` satisfies `f Dg = k g Df`. Measure weights down from the leading terms; the
//! coefficients of one monomial in that equation then give, for a new term of weight `w`,
//!
//! ```text
//! w f_0 g_new = sum of ((k + 1) w_j - w) f_j g_i,   over the j > 0 and i that meet there.
//! ```
//!
//! The weights here are the numbers of the terms of `f` in its own small mixed radix. They are
//! positive, and far smaller than packed exponents. Modulo `p` the equation says nothing of a term
//! whose weight `p` divides, so `p` must pass `k` times the greatest of them.

use super::scale_monomials;
use crate::monomial::Field;
use crate::mpoly::mul::Merge;
use crate::mpoly::prelude::*;

impl<R: Coefficients> PolyRing<R> {
    /// The power of several terms whose fields hold it, unless the ring cannot divide by a weight.
    pub(super) fn fps_power(&self, f: View<'_, R::Elem>, k: u64) -> Outcome<Poly<R::Elem>> {
        with_words!(self.layout(f).words(), |words| self.fps_recurrence(words, f, k))
    }

    fn fps_recurrence(&self, words: impl Words, f: View<'_, R::Elem>, k: u64) -> Outcome<Poly<R::Elem>> {
        let (ring, layout, tail) = (&self.ring, self.layout(f), f.slice(1..f.len()));
        let (weights, characteristic) = (self.weights(f), ring.characteristic());
        let is_large_prime = |p: &Int| weights.iter().all(|weight| weight * &k.into() < *p) && p.is_prime();
        Declined.unless(characteristic.is_zero() || is_large_prime(&characteristic))?;
        let weights = memory::collect(weights.iter().map(|weight| ring.int(weight)));
        let successor = ring.int(&(Int::from(k) + &Int::ONE));
        let scaled = memory::collect(weights.iter().map(|weight| ring.mul(weight, &successor)));
        let [mut first, mut last] = [0, f.len() - 1].map(|term| words.at(f.exps, term).to_vec());
        scale_monomials(&mut first, k);
        scale_monomials(&mut last, k);
        let mut power = Poly { coeffs: vec![ring.pow(&f.coeffs[0], k)], exps: first, bits: f.bits };
        let (mut known_weights, mut factors) = (vec![ring.zero()], Vec::new());
        let (mut product, mut monomial) = (vec![0; words.count()], vec![0; words.count()]);
        let mut inverted = (
            ring.one(),
            if characteristic.is_zero() {
                ring.zero()
            } else {
                ring.try_inv(&f.coeffs[0]).ok_or(Declined)?
            },
        );
        let mut merge = Merge::new(layout, words, tail.len());
        merge.add_column(0, tail.exps, &power.exps);
        while let Some(top) = merge.peek() {
            product.copy_from_slice(top);
            let pairs = merge.pop(&product, tail.exps, &power.exps);
            // A field that is negative or too large sets its guard, and the power has no such term.
            if !layout.div(&mut monomial, &product, f.exps) {
                continue;
            }
            if layout.cmp(&monomial, &last).is_lt() {
                break;
            }
            let weight = ring.add(&weights[pairs[0].0], &known_weights[pairs[0].1]);
            factors.clear();
            factors.extend(
                pairs.iter().map(|&(j, _)| ring.mul(&ring.sub(&scaled[j], &weight), &tail.coeffs[j])),
            );
            let sum = ring.sum_products(factors.iter().zip(pairs.iter().map(|&(_, i)| &power.coeffs[i])));
            let divisor = || ring.mul(&weight, &f.coeffs[0]);
            let coeff = if characteristic.is_zero() {
                ring.try_div(&sum, &divisor()).ok_or(Declined)?
            } else {
                // Terms of one weight come together, and share an inverse.
                if inverted.0 != weight {
                    inverted = (weight.clone(), ring.try_inv(&divisor()).ok_or(Declined)?);
                }
                ring.mul(&sum, &inverted.1)
            };
            if !ring.is_zero(&coeff) {
                power.push(coeff, &monomial);
                memory::reserve(&mut known_weights, 1);
                known_weights.push(weight);
                merge.add_column(power.len() - 1, tail.exps, &power.exps);
            }
        }
        Ok(power)
    }

    /// The weight of each term after the first.
    fn weights(&self, f: View<'_, R::Elem>) -> Vec<Int> {
        let (layout, mut numbers) = (self.layout(f), memory::filled(f.len(), Int::ZERO));
        let (least, greatest) = layout.field_bounds(f.exps);
        for (field, kind) in self.order.fields().iter().enumerate().rev() {
            let span = layout.field_int(&greatest, field) - &layout.field_int(&least, field);
            // The leading fields are enough once they set the first term apart.
            if span.is_zero() || numbers[0] != numbers[1] {
                continue;
            }
            let (radix, is_reversed) =
                (span + &Int::ONE, matches!(kind, Field::Exponent { reversed: true, .. }));
            for (number, (_, monomial)) in numbers.iter_mut().zip(f.terms()) {
                let digit = layout.field_int(monomial, field);
                *number = &*number * &radix + &if is_reversed { digit } else { -digit };
            }
        }
        memory::collect(numbers[1..].iter().map(|number| number - &numbers[0]))
    }
}
