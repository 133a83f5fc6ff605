//! Derivatives and integrals. Both move every monomial by the same step, so the order stays.

use super::appender::Appender;
use crate::mpoly::prelude::*;

impl<R: Ring> PolyRing<R> {
    pub fn derivative(&self, a: View<'_, R::Elem>, var: usize) -> Poly<R::Elem> {
        let mut derivative = Poly::default();
        self.derivative_into(&mut derivative, a, var);
        derivative
    }

    /// The same in the storage of `target`, if that has room.
    pub fn derivative_into(&self, target: &mut Poly<R::Elem>, a: View<'_, R::Elem>, var: usize) {
        let (layout, ring) = (self.layout(a), &self.ring);
        target.reset(a.len(), layout.words(), a.bits);
        with_words!(layout.words(), |words| {
            let mut target = Appender::new(target, words, a.len());
            for (coeff, monomial) in a.coeffs.iter().zip(a.exps.chunks_exact(words.count())) {
                let coeff = match layout.exponent(monomial, var) {
                    _ if !layout.is_narrow() => {
                        ring.mul(coeff, &ring.int(&layout.exponent_int(monomial, var)))
                    }
                    0 => continue,
                    exponent => ring.mul(coeff, &ring.int(&exponent.into())),
                };
                if !ring.is_zero(&coeff) {
                    layout.div_power(target.push(coeff, monomial), var, 1);
                }
            }
        });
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
