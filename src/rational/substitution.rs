//! Putting numbers and polynomials in the place of the variables.
//!
//! An image `s P`, with `P` over Z, is substituted in two steps: `x -> s x` scales the terms, and
//! `x -> P` needs no fractions.

use super::{DenseRational, RationalPoly, RationalPolys, RationalView, common_content, multiple_of};
use crate::mpoly::{Poly, Ranks};
use crate::ring::{Int, Integers, Rational, Ring};
use crate::runtime::{checkpoint, memory};

/// By estimate, once clearing the denominators of a point adds this many bits to every term, Horner's
/// rule on fractions is cheaper.
const CLEARED_BITS: f64 = 8192.0;

impl RationalPolys<'_> {
    /// The value of `a` at a point.
    pub fn evaluate(self, a: RationalView<'_>, point: &[Rational]) -> Rational {
        if self.cleared_bits(a, point.iter().enumerate()) > CLEARED_BITS {
            let terms = a.primitive.map(|coeff| self.ring.int(coeff));
            return a.content * &self.over(self.ring).evaluate(terms.view(), point);
        }
        let numerators: Vec<_> = point.iter().map(|value| value.num.clone()).collect();
        self.with_scaled_variables(a, point.iter().map(|value| reciprocal(&value.den)).enumerate(), |a| {
            a.content.mul_int(&self.integers.evaluate(a.primitive, &numerators))
        })
    }

    /// `a` with a constant in the place of `var`.
    pub fn evaluate_one(self, a: RationalView<'_>, var: usize, value: &Rational) -> RationalPoly {
        if self.cleared_bits(a, [(var, value)]) > CLEARED_BITS {
            return self.from_terms(self.over(self.ring).evaluate_one(self.to_terms(a).view(), var, value));
        }
        self.with_scaled_variables(a, [(var, reciprocal(&value.den))], |a| {
            self.scaled(a.content.clone(), self.integers.evaluate_one(a.primitive, var, &value.num))
        })
    }

    fn cleared_bits<'v>(
        self,
        a: RationalView<'_>,
        values: impl IntoIterator<Item = (usize, &'v Rational)>,
    ) -> f64 {
        let fractions = values.into_iter().filter(|(_, value)| !value.den.is_one());
        fractions.map(|(var, value)| self.degree(a.primitive, var) as f64 * value.den.bits() as f64).sum()
    }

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

    /// With `scale = n / d`, a term of exponent `e` gets the factor `n^(e - least) d^(greatest - e)`.
    fn scale_variable(self, a: &mut RationalPoly, var: usize, scale: &Rational) {
        let Ranks { exponents, of_term } =
            Ranks::new(self.layout(a.primitive.view()), &a.primitive.exps, var);
        let (least, greatest) = (&exponents[0], &exponents[exponents.len() - 1]);
        let (num, den) = (Integers.pow_int(&scale.num, least), Integers.pow_int(&scale.den, greatest));
        a.content = &a.content * &Rational { num, den };
        let factors = memory::collect(exponents.iter().map(|exponent| {
            checkpoint();
            Integers.pow_int(&scale.num, &(exponent - least))
                * &Integers.pow_int(&scale.den, &(greatest - exponent))
        }));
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
