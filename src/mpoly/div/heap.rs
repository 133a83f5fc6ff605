//! Division by a heap, after Monagan and Pearce's "Sparse polynomial division using a heap".
//!
//! The terms of `a - sum q_i b_i` are formed in descending order, and each either joins a quotient
//! or is left over. A term of a quotient only changes later ones, so nothing is formed twice.

use super::lead::Lead;
use crate::mpoly::mul::Merge;
use crate::mpoly::prelude::*;

/// A divisor, its quotient so far, and their products that are still to be subtracted.
pub(super) struct Reducer<'a, R: Coefficients, W> {
    pub divisor: View<'a, R::Elem>,
    pub lead: Lead<'a, R>,
    pub quotient: Poly<R::Elem>,
    tail: View<'a, R::Elem>,
    merge: Merge<'a, W>,
}

impl<'a, R: Coefficients, W: Words> Reducer<'a, R, W> {
    pub fn new(polys: &'a PolyRing<R>, words: W, divisor: View<'a, R::Elem>, lead: Lead<'a, R>) -> Self {
        let tail = View { coeffs: &divisor.coeffs[1..], exps: &divisor.exps[words.count()..], ..divisor };
        Self {
            divisor,
            lead,
            quotient: Poly { bits: divisor.bits, ..Poly::default() },
            tail,
            merge: Merge::new(polys.layout(divisor), words, tail.len()),
        }
    }

    /// How many first terms of the quotient have no product left.
    pub fn spent_terms(&self) -> usize {
        self.merge.spent_columns().unwrap_or(self.quotient.len())
    }

    /// Appends a term to the quotient.
    #[inline(always)]
    pub fn push(&mut self, coeff: R::Elem, monomial: &[u64]) {
        self.quotient.push(coeff, monomial);
        self.merge.add_column(self.quotient.len() - 1, self.tail.exps, &self.quotient.exps);
    }
}

impl<R: Coefficients> PolyRing<R> {
    /// Takes the next term of the difference: writes its monomial, and returns the dividend's
    /// coefficient there, if any, and the sum of the products. Returns nothing at the end.
    #[inline(always)]
    pub(super) fn next_term<'a, W: Words>(
        &self,
        rest: &mut View<'a, R::Elem>,
        reducers: &mut [Reducer<'_, R, W>],
        monomial: &mut [u64],
    ) -> Option<(Option<&'a R::Elem>, R::Elem)> {
        let (layout, first) = (self.layout(*rest), rest.exps.get(..monomial.len()));
        let mut greatest = first;
        for top in reducers.iter().filter_map(|reducer| reducer.merge.peek()) {
            greatest = greatest.filter(|greatest| layout.cmp(top, greatest).is_le()).or(Some(top));
        }
        monomial.copy_from_slice(greatest?);
        let mut given = None;
        if first.is_some_and(|first| first.iter().eq(&*monomial)) {
            given = rest.coeffs.split_off_first();
            rest.exps = &rest.exps[monomial.len()..];
        }
        let mut total = self.ring.zero();
        for (index, Reducer { tail, quotient, merge, .. }) in reducers.iter_mut().enumerate() {
            let pairs = merge.pop(monomial, tail.exps, &quotient.exps);
            let sum =
                self.ring.sum_products(pairs.iter().map(|&(i, j)| (&tail.coeffs[i], &quotient.coeffs[j])));
            total = if index == 0 { sum } else { self.ring.add(&total, &sum) };
        }
        Some((given, total))
    }

    /// The exact quotient of operands at one width. It declines one of more than `most` terms.
    pub(super) fn heap_quotient(
        &self,
        spare: &mut Poly<R::Elem>,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
        most: usize,
    ) -> Outcome<Poly<R::Elem>> {
        with_words!(self.layout(a).words(), |words| self.merge_quotient(words, spare, [a, b], most))
    }

    /// The same for any nonzero operands over a domain.
    pub(crate) fn short_quotient(
        &self,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
        most: usize,
    ) -> Outcome<Poly<R::Elem>> {
        let [a, b] = [a, b].map(|operand| self.aligned(operand, a.bits.max(b.bits)));
        self.heap_quotient(&mut Poly::default(), a.view(), b.view(), most)
    }

    fn merge_quotient(
        &self,
        words: impl Words,
        spare: &mut Poly<R::Elem>,
        [mut a, b]: [View<'_, R::Elem>; 2],
        most: usize,
    ) -> Outcome<Poly<R::Elem>> {
        let (layout, zero, dividend, mut bounds) = (self.layout(a), self.ring.zero(), a, None);
        let mut buffer = vec![0; 3 * words.count()];
        let (monomial, rest) = buffer.split_at_mut(words.count());
        let (shifted, last) = rest.split_at_mut(words.count());
        Impossible.unless(layout.div(last, words.at(a.exps, a.len() - 1), words.at(b.exps, b.len() - 1)))?;
        let mut reducers = [Reducer::new(self, words, b, Lead::new(&self.ring, &b.coeffs[0]))];
        reducers[0].quotient = spare.recycled(0, 0, a.bits);
        while let Some((given, sum)) = self.next_term(&mut a, &mut reducers, monomial) {
            let given = given.unwrap_or(&zero);
            if *given == sum {
                continue;
            }
            // Every product lies in the dividend's box. The order alone lets a false quotient run on.
            if reducers[0].quotient.len() >= dividend.len().min(most) {
                let (least, greatest) = bounds.get_or_insert_with(|| layout.field_bounds(dividend.exps));
                Impossible.unless(
                    layout.div(shifted, monomial, least) && layout.div(shifted, greatest, monomial),
                )?;
                Declined.unless(reducers[0].quotient.len() < most)?;
            }
            let fits = !layout.overflows(monomial) && layout.div(shifted, monomial, b.exps);
            Impossible.unless(fits && layout.cmp(shifted, last).is_ge())?;
            let coeff = reducers[0].lead.divide(&self.ring.sub(given, &sum)).ok_or(Impossible)?;
            reducers[0].push(coeff, shifted);
        }
        let [reducer] = reducers;
        Ok(reducer.quotient)
    }
}
