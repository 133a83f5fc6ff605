//! Division.

mod heap;
mod lead;
mod remainder;
#[cfg(test)]
mod tests;

use super::{Poly, PolyRing, View};
use crate::ring::Coefficients;
use crate::runtime::{ErrorKind, raise};

impl<R: Coefficients> PolyRing<R> {
    /// `a / b`, if `b` divides `a`.
    pub fn divides(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Option<Poly<R::Elem>> {
        self.divides_monagan_pearce(a, b)
    }

    /// [`Self::divides`] by Monagan and Pearce's heap.
    pub fn divides_monagan_pearce(
        &self,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
    ) -> Option<Poly<R::Elem>> {
        self.with_operands(a, b, |a, b| self.heap_quotient(a, b))
    }

    /// `a / b`. It is an error if `b` does not divide `a`.
    pub fn div_exact(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Poly<R::Elem> {
        self.divides(a, b).unwrap_or_else(|| raise(ErrorKind::InvalidArgument, "the division is not exact"))
    }

    /// The quotient of [`Self::div_rem`].
    pub fn div(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Poly<R::Elem> {
        self.div_monagan_pearce(a, b)
    }

    /// The `q` and `r` with `a = q b + r`. Where the leading monomial of `b` divides one of `r`,
    /// the coefficient there is a remainder by the leading one of `b`.
    pub fn div_rem(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> (Poly<R::Elem>, Poly<R::Elem>) {
        self.div_rem_monagan_pearce(a, b)
    }

    /// Calls `divide` on nonzero operands at one width.
    ///
    /// An exact division gives up when the quotient leaves the bounds that the operands' extreme
    /// terms set. Zero divisors void those bounds, and then the remainder has the last word.
    #[inline]
    fn with_operands(
        &self,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
        divide: impl FnOnce(View<'_, R::Elem>, View<'_, R::Elem>) -> Option<Poly<R::Elem>>,
    ) -> Option<Poly<R::Elem>> {
        if a.is_empty() && (!b.is_empty() || self.ring.is_zero(&self.ring.one())) {
            return Some(a.to_poly());
        }
        refuse_zero(b);
        let bits = a.bits.max(b.bits);
        divide(self.aligned(a, bits).view(), self.aligned(b, bits).view()).or_else(|| {
            let (quotient, remainder) =
                self.has_zero_divisor(b).then(|| self.div_rem_monagan_pearce(a, b))?;
            remainder.is_empty().then_some(quotient)
        })
    }

    pub(super) fn has_zero_divisor(&self, a: View<'_, R::Elem>) -> bool {
        let product =
            || a.coeffs.iter().fold(self.ring.one(), |product, coeff| self.ring.mul(&product, coeff));
        !self.ring.characteristic().is_zero() && self.ring.try_inv(&product()).is_none()
    }
}

fn refuse_zero<E>(divisor: View<'_, E>) {
    if divisor.is_empty() {
        raise(ErrorKind::DivisionByZero, "division by zero");
    }
}
