//! Powers and roots.

use super::{Poly, PolyRing, View};
use crate::ring::{Coefficients, Int};
use crate::runtime::{ErrorKind, raise};

impl<R: Coefficients> PolyRing<R> {
    /// `a` to the power `exponent`, where 0^0 is 1.
    pub fn pow(&self, a: View<'_, R::Elem>, exponent: u64) -> Poly<R::Elem> {
        self.pow_int(a, &exponent.into())
    }

    /// The same for an exponent of any size. A negative one is an error.
    pub fn pow_int(&self, a: View<'_, R::Elem>, exponent: &Int) -> Poly<R::Elem> {
        if exponent.is_negative() {
            raise(ErrorKind::InvalidArgument, "the exponent is negative");
        }
        match (a.len(), exponent.to_u64()) {
            (_, Some(0)) => self.one(),
            (0, _) | (_, Some(1)) => a.to_poly(),
            (1, _) => self.term_power(a, exponent),
            (_, Some(exponent)) => self.pow_rmul(a, exponent),
            (_, None) => raise(ErrorKind::TooLarge, "the power would have too many terms"),
        }
    }

    /// A power by repeated products with `a`.
    pub fn pow_rmul(&self, a: View<'_, R::Elem>, exponent: u64) -> Poly<R::Elem> {
        (0..exponent).fold(self.one(), |power, _| self.mul(power.view(), a))
    }

    fn term_power(&self, a: View<'_, R::Elem>, exponent: &Int) -> Poly<R::Elem> {
        let coeff = self.ring.pow_int(&a.coeffs[0], exponent);
        if self.ring.is_zero(&coeff) {
            return self.constant(coeff);
        }
        let layout = self.layout(a);
        let scaled = |word: &u64| word.wrapping_mul(exponent.to_u64().unwrap_or(0));
        if layout.value_bits(a.exps) + (exponent.bits() as usize) < a.bits.min(64) && layout.is_narrow() {
            return Poly { coeffs: vec![coeff], exps: a.exps.iter().map(scaled).collect(), bits: a.bits };
        }
        let exponents: Vec<Int> = layout.unpack_ints(a.exps).iter().map(|e| e * exponent).collect();
        let mut power = Poly::default();
        self.push_term_int(&mut power, coeff, &exponents);
        power
    }
}
