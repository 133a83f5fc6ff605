//! Division of coefficients by a divisor's leading one.

use crate::kernel::word::bit_count;
use crate::mpoly::prelude::*;

/// The bits of an integer that is held in a word.
const SMALL_BITS: u64 = 62;

/// A nonzero coefficient, made ready to divide many others.
pub struct Lead<'a, R: Ring> {
    ring: &'a R,
    value: &'a R::Elem,
    inverse: Option<R::Elem>,
    rounding: Rounding,
}

impl<'a, R: Ring> Lead<'a, R> {
    /// Raises an error if `value` is no unit and the ring cannot divide with a remainder.
    #[inline]
    pub fn new(ring: &'a R, value: &'a R::Elem) -> Self {
        let divides = || ring.div_rem(&ring.zero(), value, Rounding::Floor).is_some();
        let inverse = ring.try_inv(value).or_else(|| (!divides()).then(|| ring.inv(value)));
        Self { ring, value, inverse, rounding: Rounding::Floor }
    }

    /// Rounds as FLINT is seen to with a single divisor: towards zero while the divisor is small
    /// and the quotient promises to be, and otherwise down.
    pub fn rounding_for(mut self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Self {
        if self.inverse.is_none() {
            let [dividend, divisor] = [a, b].map(|operand| self.ring.growth_bits(operand.coeffs));
            if divisor <= SMALL_BITS
                && dividend <= SMALL_BITS + divisor + u64::from(bit_count(b.len() as u64))
            {
                self.rounding = Rounding::TowardZero;
            }
        }
        self
    }

    pub fn inverse(&self) -> Option<&R::Elem> {
        self.inverse.as_ref()
    }

    /// The exact quotient, if there is one.
    #[inline]
    pub fn divide(&self, a: &R::Elem) -> Option<R::Elem> {
        match &self.inverse {
            Some(inverse) => Some(self.ring.mul(a, inverse)),
            None => self.ring.try_div(a, self.value),
        }
    }

    /// The quotient and the remainder.
    #[inline]
    pub fn div_rem(&mut self, a: &R::Elem) -> (R::Elem, R::Elem) {
        if let Some(inverse) = &self.inverse {
            return (self.ring.mul(a, inverse), self.ring.zero());
        }
        let division = self.ring.div_rem(a, self.value, self.rounding).expect("the ring divided before");
        if self.rounding != Rounding::Floor
            && self.ring.growth_bits(std::slice::from_ref(&division.0)) > SMALL_BITS
        {
            self.rounding = Rounding::Floor;
            return self.div_rem(a);
        }
        division
    }
}
