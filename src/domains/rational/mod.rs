//! Polynomials over Q, each a rational content times a primitive polynomial over Z.
//!
//! By Gauss's lemma, products, exact quotients, GCDs and factors of primitive polynomials are
//! primitive. So every operation is one over Z, beside some arithmetic on the contents.

mod arithmetic;
mod dense;
mod evaluate;
mod factors;
mod substitution;
mod terms;
#[cfg(test)]
mod tests;
mod text;

pub use dense::DenseRational;

use std::cmp::Ordering;
use std::ops::Deref;

use crate::mpoly::Destination;
use crate::mpoly::prelude::*;
use crate::ring::Rationals;
use crate::runtime::or_undo;

/// `content` times `primitive`. It is canonical when both are zero, or else when `primitive` is a
/// canonical polynomial with coprime coefficients, of which the first is positive.
#[derive(Clone, Debug, Default)]
pub struct RationalPoly {
    pub content: Rational,
    pub primitive: Poly<Int>,
}

/// A borrowed [`RationalPoly`].
#[derive(Clone, Copy, Debug)]
pub struct RationalView<'a> {
    pub content: &'a Rational,
    pub primitive: View<'a, Int>,
}

/// The [`Destination`] of a polynomial over Q.
pub type RationalTarget<'t, 'v> = Destination<'t, RationalPoly, RationalView<'v>>;

impl RationalTarget<'_, '_> {
    #[inline(always)]
    pub fn operand(&self) -> RationalView<'_> {
        match self {
            Self::Spare(_, operand) => *operand,
            Self::Operand(operand) => operand.view(),
        }
    }
}

/// The polynomials over Q. Questions about monomials go to the ring over Z, to which this dereferences.
#[derive(Clone, Copy, Debug)]
pub struct RationalPolys<'a> {
    pub ring: Rationals,
    pub integers: &'a PolyRing<Integers>,
}

impl RationalPoly {
    /// The product of a number and a polynomial that is primitive already, where either may be zero.
    #[inline]
    pub fn from_parts(content: Rational, primitive: Poly<Int>) -> Self {
        if content.is_zero() || primitive.is_empty() { Self::default() } else { Self { content, primitive } }
    }

    #[inline(always)]
    pub fn view(&self) -> RationalView<'_> {
        RationalView { content: &self.content, primitive: self.primitive.view() }
    }

    /// Makes this zero, and keeps its storage.
    #[inline]
    pub fn clear(&mut self) {
        self.content = Rational::ZERO;
        self.primitive.clear();
    }

    /// Lets `write` give this a new value. After an error it is zero.
    #[inline(always)]
    pub fn overwrite(&mut self, write: impl FnOnce(&mut Self)) {
        or_undo(self, write, Self::clear);
    }

    /// Makes this a copy of `a`, in its own storage if that has room.
    #[inline]
    pub fn assign(&mut self, a: RationalView<'_>) {
        self.overwrite(|target| {
            target.primitive.assign(a.primitive);
            target.content.num.clone_from(&a.content.num);
            target.content.den.clone_from(&a.content.den);
        });
    }

    /// Puts the terms in the opposite order.
    pub fn reverse(&mut self) {
        self.primitive.reverse();
    }
}

impl RationalView<'_> {
    /// Whether this is zero.
    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.primitive.is_empty()
    }

    /// Whether no variable occurs.
    #[inline]
    pub fn is_constant(self) -> bool {
        self.primitive.is_constant()
    }

    pub fn is_monic(self) -> bool {
        self.content.num.is_one() && self.primitive.coeffs.first() == Some(&self.content.den)
    }

    /// The coefficient of the term of this index.
    #[inline]
    pub fn coeff(self, index: usize) -> Rational {
        self.content.mul_int(&self.primitive.coeffs[index])
    }

    /// Lends the term of this index, as a polynomial of one term even if its coefficient is zero.
    #[inline]
    pub fn with_term<T>(self, index: usize, work: impl FnOnce(RationalView<'_>) -> T) -> T {
        let primitive = View { coeffs: &[Int::ONE], ..self.primitive.slice(index..index + 1) };
        work(RationalView { content: &self.coeff(index), primitive })
    }

    pub fn to_poly(self) -> RationalPoly {
        RationalPoly { content: self.content.clone(), primitive: self.primitive.to_poly() }
    }
}

impl Deref for RationalPolys<'_> {
    type Target = PolyRing<Integers>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        self.integers
    }
}

impl<'a> RationalPolys<'a> {
    #[inline(always)]
    pub fn new(integers: &'a PolyRing<Integers>) -> Self {
        Self { ring: Rationals, integers }
    }

    /// The canonical form of a number times a canonical polynomial over Z.
    pub fn scaled(self, content: Rational, a: Poly<Int>) -> RationalPoly {
        let mut product = RationalPoly { content, primitive: a };
        self.reduce(&mut product);
        product
    }

    /// Moves the content of the integer polynomial, and its sign, into the number.
    #[inline]
    pub fn reduce(self, a: &mut RationalPoly) {
        self.reduce_parts(&mut a.content, &mut a.primitive);
    }

    /// The same for the parts. After an error neither has changed.
    #[inline]
    fn reduce_parts(self, content: &mut Rational, a: &mut Poly<Int>) {
        if content.is_zero() || a.coeffs.iter().all(Int::is_zero) {
            *content = Rational::ZERO;
            return a.clear();
        }
        let common = self.signed_content(a.view());
        if !common.is_one() {
            let product = content.mul_int(&common);
            a.change_coeffs(|coeffs| Int::div_exact_all(coeffs, &common));
            *content = product;
        }
    }

    /// The canonical form of a polynomial whose terms hold their own fractions.
    pub fn from_terms(self, a: Poly<Rational>) -> RationalPoly {
        let content = common_content(&a.coeffs);
        let coeffs = memory::collect(a.coeffs.iter().map(|coeff| multiple_of(coeff, &content)));
        self.scaled(content, Poly { coeffs, exps: a.exps, bits: a.bits })
    }

    /// The reverse of that.
    pub fn to_terms(self, a: RationalView<'_>) -> Poly<Rational> {
        a.primitive.map(|coeff| {
            checkpoint();
            a.content.mul_int(coeff)
        })
    }

    pub fn constant(self, value: Rational) -> RationalPoly {
        RationalPoly::from_parts(value, self.integers.one())
    }

    pub fn is_canonical(self, a: RationalView<'_>) -> bool {
        let is_primitive = |lead: &Int| !lead.is_negative() && Int::content(a.primitive.coeffs).is_one();
        a.content.is_canonical()
            && a.content.is_zero() == a.is_empty()
            && self.integers.is_canonical(a.primitive)
            && a.primitive.coeffs.first().is_none_or(is_primitive)
    }

    pub fn equal(self, a: RationalView<'_>, b: RationalView<'_>) -> bool {
        a.content == b.content && self.integers.equal(a.primitive, b.primitive)
    }

    /// FLINT's total order: by length, by the monomials, by the content's denominator and numerator, and
    /// then by the integer coefficients.
    pub fn compare(self, a: RationalView<'_>, b: RationalView<'_>) -> Ordering {
        let (x, y) = (a.primitive, b.primitive);
        (x.len().cmp(&y.len()))
            .then_with(|| self.integers.compare(x, View { coeffs: x.coeffs, ..y }))
            .then_with(|| {
                (&a.content.den, &a.content.num, x.coeffs).cmp(&(&b.content.den, &b.content.num, y.coeffs))
            })
    }

    pub fn is_one(self, a: RationalView<'_>) -> bool {
        a.content.is_one() && self.integers.is_one(a.primitive)
    }

    /// The value of `a`, if it is a constant.
    #[inline]
    pub fn as_constant(self, a: RationalView<'_>) -> Option<Rational> {
        a.is_constant().then(|| if a.is_empty() { self.ring.zero() } else { a.coeff(0) })
    }

    /// The variable that `a` is, if it is one.
    pub fn as_generator(self, a: RationalView<'_>) -> Option<usize> {
        self.integers.as_generator(a.primitive).filter(|_| a.content.is_one())
    }
}

/// The greatest fraction of which all the values are integer multiples.
fn common_content<'a>(values: impl IntoIterator<Item = &'a Rational>) -> Rational {
    values.into_iter().fold(Rational::ZERO, |content, value| {
        checkpoint();
        content.gcd(value)
    })
}

/// `value / content`, which is known to be an integer.
#[inline]
fn multiple_of(value: &Rational, content: &Rational) -> Int {
    value.num.div_exact(&content.num) * &content.den.div_exact(&value.den)
}
