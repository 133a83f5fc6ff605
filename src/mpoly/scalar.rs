//! Operations on the coefficients alone.

use super::mul::pieces::drop_zeros_from;
use crate::mpoly::prelude::*;
use crate::runtime::limits;

impl<R: Ring> PolyRing<R> {
    pub fn neg(&self, a: View<'_, R::Elem>) -> Poly<R::Elem> {
        a.map(|coeff| self.ring.neg(coeff))
    }

    /// The same in the storage of `target`, if that has room.
    #[inline]
    pub fn neg_into(&self, target: &mut Poly<R::Elem>, a: View<'_, R::Elem>) {
        target.assign_map(a, |coeff| self.ring.neg(coeff));
    }

    pub fn neg_assign(&self, a: &mut Poly<R::Elem>) {
        a.change_coeffs(|coeffs| coeffs.iter_mut().for_each(|coeff| *coeff = self.ring.neg(coeff)));
    }

    /// `a` times a constant.
    pub fn scale(&self, a: View<'_, R::Elem>, factor: &R::Elem) -> Poly<R::Elem> {
        self.map_coeffs(a, |coeff| self.ring.mul(coeff, factor))
    }

    pub fn scale_assign(&self, a: &mut Poly<R::Elem>, factor: &R::Elem) {
        if self.ring.is_one(factor) {
            return;
        }
        a.change_coeffs(|coeffs| self.ring.scale(coeffs, factor));
        self.drop_zeros(a);
    }

    /// `a` over a constant, if that divides every coefficient.
    pub fn divides_scalar(&self, a: View<'_, R::Elem>, divisor: &R::Elem) -> Option<Poly<R::Elem>> {
        if let Some(inverse) = self.ring.try_inv(divisor) {
            return Some(self.scale(a, &inverse));
        }
        let mut quotient = Poly::with_capacity(a.len(), a.words(), a.bits);
        for coeff in a.coeffs {
            quotient.coeffs.push(self.ring.try_div(coeff, divisor)?);
        }
        quotient.exps.extend_from_slice(a.exps);
        Some(quotient)
    }

    /// Divides by the leading coefficient, which must be a unit. Zero stays zero.
    pub fn make_monic(&self, a: &mut Poly<R::Elem>) {
        if let Some(lead) = a.coeffs.first() {
            self.scale_assign(a, &self.ring.inv(lead));
        }
    }

    /// The image of a polynomial in the same variables under a map of its coefficients into this ring.
    pub fn map_coeffs<E>(&self, a: View<'_, E>, image: impl FnMut(&E) -> R::Elem) -> Poly<R::Elem> {
        let mut mapped = a.map(image);
        self.drop_zeros(&mut mapped);
        mapped
    }

    /// Removes the terms whose coefficients are zero.
    pub fn drop_zeros(&self, a: &mut Poly<R::Elem>) {
        drop_zeros_from(a, 0);
    }
}

impl PolyRing<Integers> {
    /// The content, with the sign of the leading coefficient.
    pub fn signed_content(&self, a: View<'_, Int>) -> Int {
        let content = Int::content_of_slice(a.coeffs);
        if a.coeffs.first().is_some_and(Int::is_negative) { -content } else { content }
    }

    /// Divides by that, and returns it.
    pub fn make_primitive(&self, a: &mut Poly<Int>) -> Int {
        let content = self.signed_content(a.view());
        if !content.is_one() && !a.is_empty() {
            a.change_coeffs(|coeffs| Int::div_exact_all(coeffs, &content));
        }
        content
    }
}

impl<E: Clone> Poly<E> {
    /// Lets `change` work on all the coefficients, or after an error on none. Room for a term is kept.
    #[inline]
    pub fn change_coeffs(&mut self, change: impl Fn(&mut [E])) {
        if !(std::mem::needs_drop::<E>() && limits::may_be_stopped()) {
            return change(&mut self.coeffs);
        }
        let mut changed = memory::with_capacity(self.len() + 1);
        for piece in self.coeffs.chunks(limits::PIECE_TERMS) {
            let start = changed.len();
            changed.extend_from_slice(piece);
            change(&mut changed[start..]);
            if changed.len() < self.len() {
                limits::checkpoint();
            }
        }
        self.coeffs = changed;
    }
}

/// The element as an integer, if that is its type. This is decided when compiling.
#[inline(always)]
pub(super) fn as_integer<E: 'static>(a: &E) -> Option<&Int> {
    (a as &dyn std::any::Any).downcast_ref()
}
