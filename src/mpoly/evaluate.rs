//! Values of polynomials.

use super::univariate::Ranks;
use super::{Poly, PolyRing, View};
use crate::ring::{Int, Ring};
use crate::runtime::{checkpoint, memory};

impl<R: Ring> PolyRing<R> {
    /// `a` with a constant in the place of `var`.
    pub fn evaluate_one(&self, a: View<'_, R::Elem>, var: usize, value: &R::Elem) -> Poly<R::Elem> {
        if self.ring.is_zero(value) {
            return self.coefficient(a, &[(var, 0)]);
        }
        let layout = self.layout(a);
        let ranks = Ranks::new(layout, a.exps, var);
        let powers = self.powers_at(value, &ranks.exponents);
        let mut of_term = ranks.of_term.iter();
        let mut result = a.map(|coeff| self.ring.mul(coeff, &powers[*of_term.next().unwrap_or(&0)]));
        result.exps.chunks_exact_mut(layout.words()).for_each(|monomial| layout.remove_var(monomial, var));
        self.canonicalise(&mut result);
        result
    }

    /// The powers of `base` to ascending exponents, each from the one before.
    fn powers_at(&self, base: &R::Elem, exponents: &[Int]) -> Vec<R::Elem> {
        let (mut power, mut reached) = (self.ring.one(), &Int::ZERO);
        memory::collect(exponents.iter().map(|exponent| {
            checkpoint();
            power = self.ring.mul(&power, &self.ring.pow_int(base, &(exponent - reached)));
            reached = exponent;
            power.clone()
        }))
    }
}
