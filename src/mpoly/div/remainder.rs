//! Division with a remainder, by one divisor or a list, on the heap.

use super::heap::Reducer;
use super::{Lead, refuse_zero};
use crate::mpoly::prelude::*;

/// The quotients by a list of divisors, and the remainder.
type Division<E> = (Vec<Poly<E>>, Poly<E>);

/// Given a coefficient and the leading one that is to divide it, a factor to scale everything by.
type Rescale<E> = fn(&E, &E) -> Option<E>;

/// What a division is to find.
#[derive(Clone, Copy, PartialEq)]
enum Wanted {
    Quotient,
    QuotientAndRemainder,
    /// The quotients by a list, and the remainder.
    Everything,
}

impl<R: Coefficients> PolyRing<R> {
    /// The quotient of [`Self::div_rem`], by Monagan and Pearce's heap.
    pub fn div_monagan_pearce(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Poly<R::Elem> {
        self.reduce_by_heap(a, &[b], Wanted::Quotient, |_, _| None).1.0.swap_remove(0)
    }

    /// [`Self::div_rem`] by Monagan and Pearce's heap.
    pub fn div_rem_monagan_pearce(
        &self,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
    ) -> (Poly<R::Elem>, Poly<R::Elem>) {
        let (mut quotients, remainder) =
            self.reduce_by_heap(a, &[b], Wanted::QuotientAndRemainder, |_, _| None).1;
        (quotients.swap_remove(0), remainder)
    }

    /// The `q_i` and `r` with `a = r + sum q_i b_i`. Each term is reduced by the divisors in turn.
    pub fn div_rem_list(&self, a: View<'_, R::Elem>, divisors: &[View<'_, R::Elem>]) -> Division<R::Elem> {
        self.reduce_by_heap(a, divisors, Wanted::Everything, |_, _| None).1
    }

    /// Returns the scale and the division. Exponents can grow, so the fields widen until they fit.
    fn reduce_by_heap(
        &self,
        a: View<'_, R::Elem>,
        divisors: &[View<'_, R::Elem>],
        wanted: Wanted,
        rescale: Rescale<R::Elem>,
    ) -> (R::Elem, Division<R::Elem>) {
        divisors.iter().for_each(|&b| refuse_zero(b));
        let mut bits = divisors.iter().fold(a.bits, |bits, b| bits.max(b.bits));
        loop {
            let a = self.aligned(a, bits);
            let aligned: Vec<_> = divisors.iter().map(|&b| self.aligned(b, bits)).collect();
            let lead = |b| lead_for(&self.ring, a.view(), b, wanted);
            let division = with_words!(self.order.layout(bits).words(), |words| {
                let reducers =
                    aligned.iter().map(|b| Reducer::new(self, words, b.view(), lead(b.view()))).collect();
                self.merge_remainder(words, a.view(), reducers, wanted, rescale)
            });
            match division {
                Some(division) => return division,
                None => bits = self.order.round_bits(2 * bits),
            }
        }
    }

    /// Returns nothing if a field overflows.
    fn merge_remainder<W: Words>(
        &self,
        words: W,
        mut a: View<'_, R::Elem>,
        mut reducers: Vec<Reducer<'_, R, W>>,
        wanted: Wanted,
        rescale: Rescale<R::Elem>,
    ) -> Option<(R::Elem, Division<R::Elem>)> {
        let (ring, layout) = (&self.ring, self.layout(a));
        let (mut scale, mut remainder) = (ring.one(), Poly { bits: a.bits, ..Poly::default() });
        // For each quotient, and then for the remainder.
        let mut deferred: Vec<DeferredScaling<R::Elem>> = Vec::new();
        let mut buffer = vec![0; 2 * words.count()];
        let (monomial, shifted) = buffer.split_at_mut(words.count());
        let shifted = words.at_mut(shifted, 0);
        while let Some((given, sum)) = self.next_term(&mut a, &mut reducers, monomial) {
            if layout.overflows(monomial) {
                return None;
            }
            let is_below = |reducer: &Reducer<'_, R, W>| layout.cmp(monomial, reducer.divisor.exps).is_lt();
            if wanted == Wanted::Quotient && reducers.iter().all(is_below) {
                break;
            }
            let mut coeff = match given {
                Some(given) if deferred.is_empty() => ring.sub(given, &sum),
                Some(given) => ring.sub(&ring.mul(given, &scale), &sum),
                None => ring.neg(&sum),
            };
            for index in 0..reducers.len() {
                let divisor = reducers[index].divisor;
                if ring.is_zero(&coeff) || !layout.div(shifted, monomial, divisor.exps) {
                    continue;
                }
                if let Some(factor) = rescale(&coeff, &divisor.coeffs[0]) {
                    deferred.resize_with(reducers.len() + 1, || DeferredScaling(Vec::new()));
                    for (reducer, deferred) in reducers.iter_mut().zip(&mut deferred) {
                        let spent = reducer.spent_terms();
                        ring.scale(&mut reducer.quotient.coeffs[spent..], &factor);
                        deferred.0.push((spent, factor.clone()));
                    }
                    (coeff, scale) = (ring.mul(&coeff, &factor), ring.mul(&scale, &factor));
                    deferred[reducers.len()].0.push((remainder.len(), factor));
                }
                let quotient;
                (quotient, coeff) = reducers[index].lead.div_rem(&coeff);
                if !ring.is_zero(&quotient) {
                    reducers[index].push(quotient, shifted);
                }
            }
            if wanted != Wanted::Quotient && !ring.is_zero(&coeff) {
                remainder.push(coeff, monomial);
            }
        }
        let mut quotients: Vec<_> = reducers.into_iter().map(|reducer| reducer.quotient).collect();
        for (deferred, result) in deferred.into_iter().zip(quotients.iter_mut().chain([&mut remainder])) {
            deferred.apply(ring, &mut result.coeffs);
        }
        Some((scale, (quotients, remainder)))
    }
}

/// Changes of scale that finished terms have missed: how many first terms, and the factor.
struct DeferredScaling<E>(Vec<(usize, E)>);

impl<E> DeferredScaling<E> {
    /// Scales each coefficient once, by all that it has missed.
    fn apply<R: Ring<Elem = E>>(mut self, ring: &R, coeffs: &mut [E]) {
        let mut missed = ring.one();
        while let Some((end, factor)) = self.0.pop() {
            missed = ring.mul(&missed, &factor);
            ring.scale(&mut coeffs[self.0.last().map_or(0, |earlier| earlier.0)..end], &missed);
        }
    }
}

fn lead_for<'a, R: Coefficients>(
    ring: &'a R,
    a: View<'_, R::Elem>,
    b: View<'a, R::Elem>,
    wanted: Wanted,
) -> Lead<'a, R> {
    let lead = Lead::new(ring, &b.coeffs[0]);
    if wanted == Wanted::Everything { lead } else { lead.rounding_for(a, b) }
}

/// The least positive factor that makes `coeff` a multiple of `lead`, unless it is one.
fn missing_factor(coeff: &Int, lead: &Int) -> Option<Int> {
    Some(lead.div_exact(&coeff.gcd(lead)).abs()).filter(|factor| !factor.is_one())
}

impl PolyRing<Integers> {
    /// The scale and the quotient of [`Self::quasi_div_rem`].
    pub fn quasi_div(&self, a: View<'_, Int>, b: View<'_, Int>) -> (Int, Poly<Int>) {
        let (scale, (mut quotients, _)) = self.reduce_by_heap(a, &[b], Wanted::Quotient, missing_factor);
        (scale, quotients.swap_remove(0))
    }

    /// The least positive `s`, and `q` and `r`, with `s a = q b + r` and no monomial of `r`
    /// divisible by the leading one of `b`.
    pub fn quasi_div_rem(&self, a: View<'_, Int>, b: View<'_, Int>) -> (Int, Poly<Int>, Poly<Int>) {
        let (scale, mut quotients, remainder) = self.quasi_div_rem_list(a, &[b]);
        (scale, quotients.swap_remove(0), remainder)
    }

    /// The same for a list of divisors. A term is reduced by the first that can.
    pub fn quasi_div_rem_list(
        &self,
        a: View<'_, Int>,
        divisors: &[View<'_, Int>],
    ) -> (Int, Vec<Poly<Int>>, Poly<Int>) {
        let (scale, (quotients, remainder)) =
            self.reduce_by_heap(a, divisors, Wanted::Everything, missing_factor);
        (scale, quotients, remainder)
    }
}
