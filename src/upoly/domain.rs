//! What a GCD asks of its ring of coefficients, and the GCD of short polynomials over any such ring.

use super::{div, gcd, integer};
use crate::ring::prelude::*;

/// An integral domain with GCDs.
pub trait GcdDomain: Coefficients {
    /// Raises an error unless the ring is a domain.
    fn require_domain(&self) {}

    /// A GCD of the values, of which one at least is not zero. In a field that is one.
    fn content<'a>(&self, values: impl IntoIterator<Item = &'a Self::Elem>) -> Self::Elem;

    /// The unit by which a nonzero leading coefficient differs from its normal form.
    fn unit_part(&self, a: &Self::Elem) -> Self::Elem;

    /// The primitive GCD of two nonzero polynomials, and their quotients by it if those are wanted and it is not one.
    fn primitive_gcd(
        &self,
        a: &[Self::Elem],
        b: &[Self::Elem],
        wants_quotients: bool,
    ) -> [Vec<Self::Elem>; 3];
}

impl GcdDomain for Integers {
    fn content<'a>(&self, values: impl IntoIterator<Item = &'a Int>) -> Int {
        Int::content(values)
    }

    fn unit_part(&self, a: &Int) -> Int {
        a.signum().into()
    }

    fn primitive_gcd(&self, a: &[Int], b: &[Int], _: bool) -> [Vec<Int>; 3] {
        integer::primitive_gcd(a, b).unwrap_or_else(|| [vec![Int::ONE], Vec::new(), Vec::new()])
    }
}

impl<F: FiniteField> GcdDomain for F {
    fn require_domain(&self) {
        if !self.is_field() {
            raise(ErrorKind::NotInvertible, format!("the modulus {} is not prime", self.characteristic()));
        }
    }

    fn content<'a>(&self, _: impl IntoIterator<Item = &'a F::Elem>) -> F::Elem {
        self.one()
    }

    fn unit_part(&self, a: &F::Elem) -> F::Elem {
        a.clone()
    }

    fn primitive_gcd(&self, a: &[F::Elem], b: &[F::Elem], wants_quotients: bool) -> [Vec<F::Elem>; 3] {
        let gcd = gcd(self, a, b);
        let [a, b] =
            [a, b].map(|x| if wants_quotients && gcd.len() > 1 { div(self, x, &gcd) } else { Vec::new() });
        [gcd, a, b]
    }
}

/// The last of the primitive remainder sequence that is not zero, which is primitive unless it is a constant.
/// It works in place and inverts nothing, which is most of the cost for short polynomials.
pub fn last_remainder<'a, R: GcdDomain>(
    ring: &R,
    mut a: &'a mut [R::Elem],
    mut b: &'a mut [R::Elem],
) -> &'a mut [R::Elem] {
    if a.len() < b.len() {
        (a, b) = (b, a);
    }
    while b.len() > 1 {
        let content = ring.content(&*b);
        if !ring.is_one(&content) {
            b.iter_mut().for_each(|x| *x = ring.try_div(x, &content).expect("the content divides"));
        }
        let (lead, tail) = b.split_last().expect("the divisor is not zero");
        while a.len() >= b.len() || a.last().is_some_and(|top| ring.is_zero(top)) {
            let (top, rest) = a.split_last_mut().expect("the dividend is not empty");
            if !ring.is_zero(top) {
                rest.iter_mut().for_each(|x| *x = ring.mul(x, lead));
                rest.iter_mut().rev().zip(tail.iter().rev()).for_each(|(x, y)| ring.sub_mul(x, y, top));
            }
            a = rest;
        }
        if a.is_empty() {
            break;
        }
        (a, b) = (b, a);
    }
    b
}
