//! The text of polynomials over Q, such as `1/2*x^2 - y + 3`.

use super::{RationalPoly, RationalPolys, RationalView};
use crate::mpoly::prelude::*;
use crate::mpoly::text::{DIVISION_BY_ZERO, INEXACT_QUOTIENT, Names, Values};
use crate::ring::Rationals;

impl RationalPolys<'_> {
    /// Reads an expression whose quotients are all exact.
    pub fn parse(self, text: impl AsRef<[u8]>, names: Names<'_>) -> Result<RationalPoly, Error> {
        self.over(self.ring).parse_in(&self, text.as_ref(), names)
    }

    /// Gives the text of `a` in pieces.
    pub fn write_text(self, a: RationalView<'_>, names: Names<'_>, sink: &mut dyn FnMut(&[u8])) {
        self.over(self.ring).write_text(self.to_terms(a).view(), names, sink);
    }
}

impl Values<Rationals> for RationalPolys<'_> {
    type Value = RationalPoly;

    fn embed(&self, a: Poly<Rational>) -> RationalPoly {
        self.from_terms(a)
    }

    fn sum(&self, a: RationalPoly, b: RationalPoly) -> RationalPoly {
        let (mut long, short) = if a.primitive.len() < b.primitive.len() { (b, a) } else { (a, b) };
        self.add_assign(&mut long, short.view());
        long
    }

    fn product(&self, a: RationalPoly, b: RationalPoly) -> RationalPoly {
        RationalPoly::from_parts(&a.content * &b.content, self.integers.product(a.primitive, b.primitive))
    }

    fn quotient(&self, a: RationalPoly, b: RationalPoly) -> Result<RationalPoly, &'static str> {
        if b.primitive.is_empty() {
            return Err(DIVISION_BY_ZERO);
        }
        self.divides(a.view(), b.view()).ok_or(INEXACT_QUOTIENT)
    }

    fn power(&self, a: RationalPoly, exponent: &Int) -> Result<RationalPoly, &'static str> {
        let primitive = self.integers.power(a.primitive, exponent)?;
        Ok(RationalPoly::from_parts(self.ring.pow_int(&a.content, exponent), primitive))
    }
}
