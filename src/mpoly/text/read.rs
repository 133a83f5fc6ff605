//! The meaning of an expression as a polynomial.

use super::{Names, Notation, Values};
use crate::mpoly::prelude::*;

/// Causes for refusing a text, which other kinds of values give too.
pub const DIVISION_BY_ZERO: &str = "division by zero";
pub const INEXACT_QUOTIENT: &str = "the quotient is no polynomial";

impl<R: Coefficients + Notation> PolyRing<R> {
    /// Reads an expression whose quotients are all exact.
    pub fn parse(&self, text: impl AsRef<[u8]>, names: Names<'_>) -> Result<Poly<R::Elem>, Error> {
        self.parse_in(self, text.as_ref(), names)
    }
}

/// The body of [`Values`] for a type that has the methods of a [`PolyRing`] over a ring.
macro_rules! polynomial_values {
    ($ring:ty) => {
        type Value = Poly<<$ring as Ring>::Elem>;

        fn embed(&self, a: Self::Value) -> Self::Value {
            a
        }

        fn sum(&self, a: Self::Value, b: Self::Value) -> Self::Value {
            let (mut long, short) = if a.len() < b.len() { (b, a) } else { (a, b) };
            self.add_assign(&mut long, short.view());
            long
        }

        fn product(&self, mut a: Self::Value, b: Self::Value) -> Self::Value {
            let [coeff] = &b.coeffs[..] else { return self.mul(a.view(), b.view()) };
            self.scale_assign(&mut a, coeff);
            if !b.view().is_constant() {
                self.mul_monomial_assign(&mut a, b.view());
            }
            a
        }

        fn quotient(&self, a: Self::Value, b: Self::Value) -> Result<Self::Value, &'static str> {
            match b.coeffs.first() {
                None if self.is_trivial() => Ok(Poly::default()),
                None => Err($crate::mpoly::text::DIVISION_BY_ZERO),
                Some(lead) if self.ring.try_div(lead, lead).is_none() => {
                    Err("the divisor's leading coefficient has no inverse")
                }
                Some(_) => self.divides(a.view(), b.view()).ok_or($crate::mpoly::text::INEXACT_QUOTIENT),
            }
        }

        fn power(&self, a: Self::Value, exponent: &Int) -> Result<Self::Value, &'static str> {
            if exponent.is_negative() {
                return Err("a polynomial has no negative powers, but there is one");
            }
            Ok(self.pow_int(a.view(), exponent))
        }
    };
}
pub(crate) use polynomial_values;

impl<R: Coefficients + Notation> Values<R> for PolyRing<R> {
    polynomial_values!(R);
}
