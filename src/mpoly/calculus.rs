//! Derivatives and integrals. Both move every monomial by the same step, so the order stays.

use super::{Poly, PolyRing, View};
use crate::monomial::{Words, with_words};
use crate::ring::{Int, Integers, Ring};

impl<R: Ring> PolyRing<R> {
    pub fn derivative(&self, a: View<'_, R::Elem>, var: usize) -> Poly<R::Elem> {
        let layout = self.layout(a);
        let mut derivative = Poly::with_capacity(a.len(), layout.words(), a.bits);
        with_words!(layout.words(), |words| {
            for (coeff, monomial) in a.coeffs.iter().zip(a.exps.chunks_exact(words.count())) {
                let coeff = match layout.exponent_int(monomial, var) {
                    exponent if exponent.is_zero() => continue,
                    exponent => self.ring.mul(coeff, &self.ring.int(&exponent)),
                };
                if !self.ring.is_zero(&coeff) {
                    layout.div_power(derivative.push_copy(words, coeff, monomial), var, 1);
                }
            }
        });
        derivative
    }
}

impl PolyRing<Integers> {
    /// The least positive `scale` for which `scale a` has an integral over Z, and that integral.
    pub fn integral(&self, a: View<'_, Int>, var: usize) -> (Int, Poly<Int>) {
        let mut integral = self.mul_monomial(a, self.generator(var).view());
        let (layout, mut scale) = (self.layout(integral.view()), Int::ONE);
        let exponents = || integral.exps.chunks_exact(layout.words()).map(|m| layout.exponent_int(m, var));
        for (coeff, exponent) in integral.coeffs.iter().zip(exponents()) {
            let denominator = exponent.div_exact(&exponent.gcd(coeff));
            scale *= &denominator.div_exact(&denominator.gcd(&scale));
        }
        for (coeff, exponent) in integral.coeffs.iter_mut().zip(exponents()) {
            *coeff = (&*coeff * &scale).div_exact(&exponent);
        }
        (scale, integral)
    }
}
