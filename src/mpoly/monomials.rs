//! A polynomial and one monomial: its coefficient there, and their product and quotient.
//!
//! A monomial is passed as a polynomial of one term, whose coefficient is ignored.

use std::cmp::Ordering;

use super::mul::product_overflows;
use crate::mpoly::prelude::*;

impl<R: Ring> PolyRing<R> {
    /// The index of the term with this monomial, packed as those of `a`, or else where it would go.
    pub fn find(&self, a: View<'_, R::Elem>, monomial: &[u64]) -> Result<usize, usize> {
        let layout = self.layout(a);
        with_words!(layout.words(), |words| {
            let (mut low, mut high) = (0, a.len());
            // Terms often arrive in order.
            if high > 0 && layout.cmp(words.at(a.exps, high - 1), monomial).is_gt() {
                return Err(high);
            }
            while low < high {
                let middle = low + (high - low) / 2;
                match layout.cmp(words.at(a.exps, middle), monomial) {
                    Ordering::Greater => low = middle + 1,
                    Ordering::Less => high = middle,
                    Ordering::Equal => return Ok(middle),
                }
            }
            Err(low)
        })
    }

    /// Changes the coefficient of a monomial, packed as those of `a`. A term may come or go.
    pub fn edit_coeff(&self, a: &mut Poly<R::Elem>, monomial: &[u64], edit: impl FnOnce(&mut R::Elem)) {
        let words = monomial.len();
        match self.find(a.view(), monomial) {
            Ok(i) => {
                edit(&mut a.coeffs[i]);
                if self.ring.is_zero(&a.coeffs[i]) {
                    a.coeffs.remove(i);
                    a.exps.drain(i * words..(i + 1) * words);
                }
            }
            Err(i) => {
                let (mut coeff, end) = (self.ring.zero(), a.exps.len());
                edit(&mut coeff);
                if !self.ring.is_zero(&coeff) {
                    memory::reserve(&mut a.coeffs, 1);
                    memory::reserve(&mut a.exps, words);
                    a.coeffs.insert(i, coeff);
                    a.exps.extend_from_slice(monomial);
                    a.exps.copy_within(i * words..end, (i + 1) * words);
                    words.at_mut(&mut a.exps, i).copy_from_slice(monomial);
                }
            }
        }
    }

    /// The greatest monomial that divides every term, with the coefficient one. Zero gives one.
    pub fn monomial_content(&self, a: View<'_, R::Elem>) -> Poly<R::Elem> {
        let layout = self.layout(a);
        if a.is_empty() || a.slice(a.len() - 1..a.len()).is_constant() {
            return self.one();
        }
        let mut least = a.exps[..layout.words()].to_vec();
        layout.gcd_assign(&mut least, a.exps);
        Poly { coeffs: vec![self.ring.one()], exps: least, bits: a.bits }
    }

    /// Makes `term` the greatest monomial that divides two nonzero polynomials, times a nonzero `coeff`.
    #[inline]
    pub fn set_common_term(&self, term: &mut Poly<R::Elem>, coeff: R::Elem, inputs: [View<'_, R::Elem>; 2]) {
        let [short, long] = if inputs[0].len() <= inputs[1].len() { inputs } else { [inputs[1], inputs[0]] };
        if inputs.iter().any(|x| x.slice(x.len() - 1..x.len()).is_constant()) {
            return self.set_term(term, coeff, &[]);
        }
        let layout = self.layout(long);
        if short.bits != long.bits {
            let mut both = self.monomial_content(short);
            self.append(&mut both, self.monomial_content(long));
            return self.set_common_term(term, coeff, [both.view(); 2]);
        }
        term.reset(1, layout.words(), long.bits);
        term.push(coeff, &short.exps[..layout.words()]);
        layout.gcd_assign(&mut term.exps, short.exps);
        if !term.view().is_constant() {
            layout.gcd_assign(&mut term.exps, long.exps);
        }
    }

    /// That monomial alone.
    pub fn common_monomial(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Poly<R::Elem> {
        let mut monomial = Poly::default();
        self.set_common_term(&mut monomial, self.ring.one(), [a, b]);
        monomial
    }

    /// `a *= term`, or after an error nothing.
    #[inline]
    pub fn mul_term_assign(&self, a: &mut Poly<R::Elem>, term: View<'_, R::Elem>) {
        if term.is_constant() || a.is_empty() {
            return self.scale_assign(a, &term.coeffs[0]);
        }
        self.repack(a, a.bits.max(term.bits));
        if product_overflows(self.layout(a.view()), &a.exps, self.aligned(term, a.bits).view().exps) {
            self.repack(a, self.order.bits_for(a.bits));
        }
        let monomial = self.aligned(term, a.bits);
        self.scale_assign(a, &term.coeffs[0]);
        self.mul_packed(a, monomial.view().exps);
    }

    /// `a` times a monomial.
    pub fn mul_monomial(&self, a: View<'_, R::Elem>, monomial: View<'_, R::Elem>) -> Poly<R::Elem> {
        let mut product = a.to_poly();
        self.mul_monomial_assign(&mut product, monomial);
        product
    }

    pub fn mul_monomial_assign(&self, a: &mut Poly<R::Elem>, monomial: View<'_, R::Elem>) {
        self.repack(a, a.bits.max(monomial.bits));
        self.mul_packed(a, self.aligned(monomial, a.bits).view().exps);
    }

    /// The same for a monomial that is packed as those of `a`.
    pub(super) fn mul_packed(&self, a: &mut Poly<R::Elem>, monomial: &[u64]) {
        let (layout, mut overflow) = (self.order.layout(a.bits), false);
        with_words!(layout.words(), |words| {
            for target in a.exps.chunks_exact_mut(words.count()) {
                layout.mul_assign(target, words.at(monomial, 0));
                overflow |= layout.overflows(target);
            }
        });
        // A sum of two fields still fits with its guard bit, so nothing has been lost.
        if overflow {
            self.repack(a, self.order.bits_for(a.bits));
        }
    }

    /// `a` over a monomial, if that divides every term.
    pub fn div_monomial(&self, a: View<'_, R::Elem>, monomial: View<'_, R::Elem>) -> Option<Poly<R::Elem>> {
        let bits = a.bits.max(monomial.bits);
        let (layout, a, monomial) =
            (self.order.layout(bits), self.aligned(a, bits), self.aligned(monomial, bits));
        let (a, monomial) = (a.view(), monomial.view().exps);
        let mut quotient = a.to_poly();
        let exact = with_words!(layout.words(), |words| {
            let mut pairs =
                quotient.exps.chunks_exact_mut(words.count()).zip(a.exps.chunks_exact(words.count()));
            pairs.all(|(target, source)| layout.div(target, source, words.at(monomial, 0)))
        });
        exact.then_some(quotient)
    }
}
