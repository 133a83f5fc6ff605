//! The text of fractions, such as `(x+1)/(2*y)`.

use super::{Domain, Elem, Fraction, FractionView, Fractions};
use crate::mpoly::prelude::*;
use crate::mpoly::text::{DIVISION_BY_ZERO, Names, Notation, Values};

impl<D: Domain<Ring: Notation>> Fractions<'_, D> {
    /// Reads an expression, which may have any quotients, negative powers, decimals and `inv`.
    pub fn parse(&self, text: impl AsRef<[u8]>, names: Names<'_>) -> Result<Fraction<Elem<D>>, Error> {
        self.0.polys().parse_in(self, text.as_ref(), names)
    }

    /// Gives the text of `x` in pieces.
    pub fn write_text(&self, x: FractionView<'_, Elem<D>>, names: Names<'_>, sink: &mut dyn FnMut(&[u8])) {
        let polys = self.0.polys();
        if polys.is_one(x.den) {
            return polys.write_text(x.num, names, sink);
        }
        let [between, end]: [&[u8]; 2] = if x.den.is_constant() { [b")/", b""] } else { [b")/(", b")"] };
        sink(b"(");
        polys.write_text(x.num, names, sink);
        sink(between);
        polys.write_text(x.den, names, sink);
        sink(end);
    }
}

impl<D: Domain<Ring: Notation>> Values<D::Ring> for Fractions<'_, D> {
    type Value = Fraction<Elem<D>>;
    const ARE_FRACTIONS: bool = true;

    fn zero_or_one(&self, a: &Self::Value) -> Option<u8> {
        if a.num.is_empty() { Some(0) } else { self.0.polys().equal(a.num.view(), a.den.view()).then_some(1) }
    }

    fn embed(&self, a: Poly<Elem<D>>) -> Self::Value {
        self.polynomial(a)
    }

    fn sum(&self, a: Self::Value, b: Self::Value) -> Self::Value {
        self.add(a.view(), b.view())
    }

    fn product(&self, a: Self::Value, b: Self::Value) -> Self::Value {
        self.mul(a.view(), b.view())
    }

    fn quotient(&self, a: Self::Value, b: Self::Value) -> Result<Self::Value, &'static str> {
        if b.num.is_empty() { Err(DIVISION_BY_ZERO) } else { Ok(self.div(a.view(), b.view())) }
    }

    fn power(&self, a: Self::Value, exponent: &Int) -> Result<Self::Value, &'static str> {
        if a.num.is_empty() && exponent.is_negative() {
            Err(DIVISION_BY_ZERO)
        } else {
            Ok(self.pow(a.view(), exponent))
        }
    }
}
