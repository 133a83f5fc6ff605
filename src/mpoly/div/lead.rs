//! Division of coefficients by a divisor's leading one.

use crate::ring::Coefficients;

/// A nonzero coefficient, made ready to divide many others.
pub struct Lead<'a, R: Coefficients> {
    ring: &'a R,
    value: &'a R::Elem,
    inverse: Option<R::Elem>,
}

impl<'a, R: Coefficients> Lead<'a, R> {
    /// Raises an error if `value` is no unit and the ring cannot divide with a remainder.
    #[inline]
    pub fn new(ring: &'a R, value: &'a R::Elem) -> Self {
        let divides = || ring.div_rem(&ring.zero(), value).is_some();
        let inverse = ring.try_inv(value).or_else(|| (!divides()).then(|| ring.inv(value)));
        Self { ring, value, inverse }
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
    pub fn div_rem(&self, a: &R::Elem) -> (R::Elem, R::Elem) {
        match &self.inverse {
            Some(inverse) => (self.ring.mul(a, inverse), self.ring.zero()),
            None => self.ring.div_rem(a, self.value).unwrap_or_else(|| (self.ring.zero(), a.clone())),
        }
    }
}
