//! GCDs, resultants and factorizations.

use super::{RationalPoly, RationalPolys, RationalTarget, RationalView};
use crate::factor::Factorization;
use crate::gcd::Method;
use crate::mpoly::prelude::*;

impl RationalPoly {
    /// The monic multiple of a primitive polynomial, or zero.
    pub fn monic(primitive: Poly<Int>) -> Self {
        let den = primitive.coeffs.first().cloned().unwrap_or(Int::ONE);
        Self::from_parts(Rational { num: Int::ONE, den }, primitive)
    }
}

impl RationalPolys<'_> {
    /// The monic GCD. Degrees beyond any method raise an error.
    pub fn gcd(self, a: RationalView<'_>, b: RationalView<'_>) -> RationalPoly {
        self.gcd_by(a, b, &[])
    }

    /// The same by one of the given methods.
    pub fn gcd_by(self, a: RationalView<'_>, b: RationalView<'_>, methods: &[Method]) -> RationalPoly {
        RationalPoly::monic(self.integers.gcd_by(a.primitive, b.primitive, methods))
    }

    /// The monic GCD of the operand and `b`.
    pub fn gcd_to(self, target: RationalTarget<'_, '_>, b: RationalView<'_>) {
        let gcd = self.gcd(target.operand(), b);
        target.commit(gcd);
    }

    /// [`Self::gcd_cofactors`] of two operands.
    pub fn gcd_cofactors_to(self, gcd: &mut RationalPoly, [a, b]: [RationalTarget<'_, '_>; 2]) {
        let [common, first, second] = self.gcd_cofactors(a.operand(), b.operand());
        *gcd = (a.commit(first), b.commit(second), common).2;
    }

    /// `[g, a / g, b / g]`, where `g` is the monic GCD. All are zero if both inputs are.
    pub fn gcd_cofactors(self, a: RationalView<'_>, b: RationalView<'_>) -> [RationalPoly; 3] {
        let [gcd, first, second] = self.integers.gcd_cofactors(a.primitive, b.primitive);
        let gcd = RationalPoly::monic(gcd);
        let [first, second] = [(a, first), (b, second)].map(|(input, cofactor)| {
            RationalPoly::from_parts(input.content.mul_int(&gcd.content.den), cofactor)
        });
        [gcd, first, second]
    }

    /// The monic GCD of the coefficients of `a` as a polynomial in some variables.
    pub fn content_in(self, a: RationalView<'_>, vars: &[usize]) -> RationalPoly {
        RationalPoly::monic(self.integers.content_in(a.primitive, vars))
    }

    /// The resultant in `var`, which is zero if either polynomial is.
    pub fn resultant(self, a: RationalView<'_>, b: RationalView<'_>, var: usize) -> RationalPoly {
        let resultant = self.integers.resultant(a.primitive, b.primitive, var);
        if resultant.is_empty() {
            return RationalPoly::default();
        }
        let [first, second] = [(a, b), (b, a)]
            .map(|(x, other)| self.ring.pow_int(x.content, &self.degree_int(other.primitive, var)));
        self.scaled(&first * &second, resultant)
    }

    /// The discriminant in `var`. That of a nonzero constant `c` is `1 / c^2`, which must exist.
    pub fn discriminant(self, a: RationalView<'_>, var: usize) -> RationalPoly {
        let discriminant = self.integers.discriminant(a.primitive, var);
        if discriminant.is_empty() {
            return RationalPoly::default();
        }
        // It is homogeneous of degree 2 n - 2 in the coefficients.
        let square = a.content.pow(2);
        let content = match self.degree_int(a.primitive, var) - &Int::ONE {
            exponent if exponent.is_negative() => square.inverse(),
            exponent => self.ring.pow_int(&square, &exponent),
        };
        self.scaled(content, discriminant)
    }

    /// The factorization into irreducible polynomials over Z. Degrees beyond any method raise an error.
    pub fn factor(self, a: RationalView<'_>) -> Factorization<Rational, RationalPoly> {
        with_content(a.content, self.integers.factor(a.primitive))
    }

    /// A factorization into squarefree polynomials over Z.
    pub fn factor_squarefree(self, a: RationalView<'_>) -> Factorization<Rational, RationalPoly> {
        with_content(a.content, self.integers.factor_squarefree(a.primitive))
    }

    /// The product of `constant` and some powers, with the content that `wanted` gives for each base.
    pub fn rescale_factors<'a>(
        self,
        constant: &Rational,
        powers: impl Iterator<Item = (Int, RationalView<'a>)>,
        wanted: impl Fn(Poly<Int>) -> RationalPoly,
    ) -> Factorization<Rational, RationalPoly> {
        let mut constant = constant.clone();
        let rescale = |(exponent, base): (Int, RationalView<'_>)| {
            let rescaled = wanted(base.primitive.to_poly());
            let ratio = base.content / &rescaled.content;
            let ratio = if exponent.is_negative() { ratio.inverse() } else { ratio };
            constant = &constant * &self.ring.pow_int(&ratio, &exponent.abs());
            (rescaled, exponent)
        };
        let factors = powers.map(rescale).collect();
        Factorization { constant, factors }
    }
}

fn with_content(content: &Rational, found: Factorization<Int>) -> Factorization<Rational, RationalPoly> {
    let lift = |(base, exponent)| (RationalPoly::from_parts(Rational::ONE, base), exponent);
    Factorization {
        constant: content.mul_int(&found.constant),
        factors: found.factors.into_iter().map(lift).collect(),
    }
}
