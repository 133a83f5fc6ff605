//! Putting polynomials in the place of the variables.
//!
//! An image `s P`, with `P` over Z, is substituted in two steps: `x -> s x` scales the terms, and
//! `x -> P` needs no fractions.

use super::evaluate::cleared_powers;
use super::{DenseRational, RationalPoly, RationalPolys, RationalView, common_content, multiple_of};
use crate::mpoly::Ranks;
use crate::mpoly::prelude::*;

impl RationalPolys<'_> {
    /// `a` with `images[var]`, which belong to `target`, for each variable.
    pub fn compose(self, a: RationalView<'_>, images: &[RationalView<'_>], target: Self) -> RationalPoly {
        let primitives: Vec<_> = images.iter().map(|image| image.primitive).collect();
        self.with_scaled_variables(a, images.iter().map(|image| image.content.clone()).enumerate(), |a| {
            target.scaled(a.content.clone(), self.integers.compose(a.primitive, &primitives, target.integers))
        })
    }

    /// `a` with a dense univariate polynomial for each variable.
    pub fn compose_dense(self, a: RationalView<'_>, images: &[&DenseRational]) -> DenseRational {
        let numerators: Vec<_> = images.iter().map(|image| &image.num[..]).collect();
        self.with_scaled_variables(a, images.iter().map(|image| reciprocal(&image.den)).enumerate(), |a| {
            DenseRational::scaled(a.content, self.integers.compose_dense(a.primitive, &numerators))
        })
    }

    /// Lends `a` with `s x` for each variable `x` that has a nonzero scale `s`. It need not be primitive.
    fn with_scaled_variables<T>(
        self,
        a: RationalView<'_>,
        scales: impl IntoIterator<Item = (usize, Rational)>,
        work: impl FnOnce(RationalView<'_>) -> T,
    ) -> T {
        let mut scaled = None;
        for (var, scale) in scales.into_iter().filter(|(_, scale)| !scale.is_zero() && !scale.is_one()) {
            if self.degree(a.primitive, var) > 0 {
                self.scale_variable(scaled.get_or_insert_with(|| a.to_poly()), var, &scale);
            }
        }
        work(scaled.as_ref().map_or(a, RationalPoly::view))
    }

    fn scale_variable(self, a: &mut RationalPoly, var: usize, scale: &Rational) {
        let Ranks { exponents, of_term } =
            Ranks::new(self.layout(a.primitive.view()), &a.primitive.exps, var);
        let (common, factors) = cleared_powers(scale, &exponents);
        a.content = &a.content * &common;
        for (coeff, rank) in a.primitive.coeffs.iter_mut().zip(of_term) {
            *coeff *= &factors[rank];
        }
    }

    /// `a` with a variable of `target`, or else zero, for each of its own.
    pub fn rename(self, a: RationalView<'_>, images: &[Option<usize>], target: Self) -> RationalPoly {
        target.scaled(a.content.clone(), self.integers.rename(a.primitive, images, target.integers))
    }

    /// `a` with `shift + stride e` for each exponent `e`.
    pub fn inflate(self, a: RationalView<'_>, shifts: &[Int], strides: &[Int]) -> RationalPoly {
        self.scaled(a.content.clone(), self.integers.inflate(a.primitive, shifts, strides))
    }

    /// The coefficients of a polynomial in `var` alone.
    pub fn to_dense(self, a: RationalView<'_>, var: usize) -> DenseRational {
        DenseRational::scaled(a.content, self.integers.to_dense(a.primitive, var))
    }

    /// The exponents of `var` that occur, descending, each with its coefficient.
    pub fn to_univariate(self, a: RationalView<'_>, var: usize) -> Vec<(Int, RationalPoly)> {
        let parts = self.integers.to_univariate(a.primitive, var).into_iter();
        memory::collect(parts.map(|(exponent, part)| (exponent, self.scaled(a.content.clone(), part))))
    }

    /// The sum of each coefficient times its power of `var`.
    pub fn join_univariate<'a>(
        self,
        parts: impl IntoIterator<Item = (Int, RationalView<'a>)>,
        var: usize,
    ) -> RationalPoly {
        let parts: Vec<_> = parts.into_iter().filter(|(_, part)| !part.content.is_zero()).collect();
        let content = common_content(parts.iter().map(|(_, part)| part.content));
        let integral =
            |part: &RationalView<'_>| self.scale(part.primitive, &multiple_of(part.content, &content));
        let scaled: Vec<Poly<Int>> = memory::collect(parts.iter().map(|(_, part)| integral(part)));
        let terms = parts.into_iter().zip(&scaled).map(|((exponent, _), part)| (exponent, part.view()));
        self.scaled(content, self.integers.join_univariate(terms, var))
    }
}

/// One over a positive integer.
fn reciprocal(den: &Int) -> Rational {
    Rational { num: Int::ONE, den: den.clone() }
}
