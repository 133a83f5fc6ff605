//! What fractions ask of their polynomials.

use crate::domains::finite::{FinitePolys, FiniteRing};
use crate::modular::Modular;
use crate::mpoly::prelude::*;

/// The coefficients of a domain's polynomials.
pub type Elem<D> = <<D as Domain>::Ring as Ring>::Elem;

/// A ring of polynomials with GCDs. It may store its coefficients in one ring and compute in another.
pub trait Domain {
    type Ring: Ring;

    /// The ring that adds, scales and compares.
    fn polys(&self) -> &PolyRing<Self::Ring>;

    fn mul(&self, a: View<'_, Elem<Self>>, b: View<'_, Elem<Self>>) -> Poly<Elem<Self>>;

    /// A power whose exponent is not negative.
    fn pow(&self, a: View<'_, Elem<Self>>, exponent: &Int) -> Poly<Elem<Self>>;

    /// `[g, a / g, b / g]` for the normal GCD `g` of two nonzero polynomials, unless that is one.
    fn cancel(&self, a: View<'_, Elem<Self>>, b: View<'_, Elem<Self>>) -> Option<[Poly<Elem<Self>>; 3]>;

    /// The normal GCD of a nonzero coefficient and some others, which in a field is one.
    fn content(&self, first: &Elem<Self>, others: &[Elem<Self>]) -> Elem<Self>;

    /// The unit by which a leading coefficient differs from its normal form.
    fn unit_part(&self, lead: &Elem<Self>) -> Elem<Self>;
}

impl<R: Modular> Domain for PolyRing<R> {
    type Ring = R;

    fn polys(&self) -> &Self {
        self
    }

    fn mul(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Poly<R::Elem> {
        self.mul(a, b)
    }

    fn pow(&self, a: View<'_, R::Elem>, exponent: &Int) -> Poly<R::Elem> {
        self.pow_int(a, exponent)
    }

    fn cancel(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Option<[Poly<R::Elem>; 3]> {
        self.cancel(a, b)
    }

    #[inline]
    fn content(&self, first: &R::Elem, others: &[R::Elem]) -> R::Elem {
        if self.ring.is_one(first) {
            first.clone()
        } else {
            self.ring.content([first].into_iter().chain(others))
        }
    }

    fn unit_part(&self, lead: &R::Elem) -> R::Elem {
        self.ring.unit_part(lead)
    }
}

/// Modulo a composite, a GCD or an inverse may fail.
impl Domain for FinitePolys {
    type Ring = FiniteRing;

    fn polys(&self) -> &PolyRing<FiniteRing> {
        self
    }

    fn mul(&self, a: View<'_, Int>, b: View<'_, Int>) -> Poly<Int> {
        self.mul(a, b)
    }

    fn pow(&self, a: View<'_, Int>, exponent: &Int) -> Poly<Int> {
        self.pow_int(a, exponent)
    }

    fn cancel(&self, a: View<'_, Int>, b: View<'_, Int>) -> Option<[Poly<Int>; 3]> {
        if a.is_constant() || b.is_constant() {
            return None;
        }
        match self.composite_cofactors(a, b) {
            Some(results) => Some(results).filter(|[gcd, ..]| !self.is_one(gcd.view())),
            None => self.cancel(a, b),
        }
    }

    fn content(&self, _: &Int, _: &[Int]) -> Int {
        self.ring.one()
    }

    fn unit_part(&self, lead: &Int) -> Int {
        lead.clone()
    }
}
