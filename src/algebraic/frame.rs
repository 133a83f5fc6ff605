//! The way from a caller's polynomials to those of a tower, and back.
//!
//! The tower has only the variables that occur. Its generators are the caller's times the leading
//! coefficients of their minimal polynomials, which makes them integral.

use super::algebra::Algebra;
use super::field::AlgebraicField;
use super::tower::{Fraction, Tower};
use crate::factor::Factorization;
use crate::mpoly::prelude::*;

pub struct Frame<'a> {
    field: &'a AlgebraicField,
    polys: &'a PolyRing<Integers>,
    pub tower: Tower,
    /// The tower's variable for each of the caller's, and the other way round.
    inward: Vec<Option<usize>>,
    outward: Vec<Option<usize>>,
    /// The generators that are scaled, each with its scale.
    scales: Vec<(usize, Poly<Int>)>,
    _modes: StandardModes,
}

impl<'a> Frame<'a> {
    pub fn new(field: &'a AlgebraicField, polys: &'a PolyRing<Integers>, inputs: &[View<'_, Int>]) -> Self {
        if polys.nvars() != field.nvars {
            raise(ErrorKind::InvalidArgument, "the field belongs to another context");
        }
        let mut vars: Vec<_> = inputs.iter().flat_map(|&input| polys.used_vars(input)).collect();
        vars.sort_unstable();
        vars.dedup();
        vars.retain(|var| !field.gens.contains(var) && !field.params.contains(var));
        let mut outward: Vec<_> = vars.into_iter().map(Some).collect();
        outward.resize(outward.len().max(1), None);
        let narrow = &field.constants.tower;
        let tower = narrow.widened(outward.len() - 1);
        outward.extend(field.gens.iter().rev().chain(&field.params).copied().map(Some));
        let mut inward = vec![None; polys.nvars()];
        for (own, var) in outward.iter().enumerate() {
            var.inspect(|&var| inward[var] = Some(own));
        }
        let scaled = field.scales.iter().enumerate().filter(|(_, scale)| !narrow.polys.is_one(scale.view()));
        let scales = scaled
            .map(|(level, scale)| (tower.generator(level), tower.adopt(narrow, scale.view())))
            .collect();
        Self { field, polys, tower, inward, outward, scales, _modes: StandardModes::enter() }
    }

    pub fn algebra(&self) -> Algebra<'_> {
        Algebra::new(&self.tower, &self.field.constants)
    }

    /// The caller's polynomial, reduced but not in lowest terms.
    pub fn import(&self, a: View<'_, Int>) -> Fraction {
        let polys = &self.tower.polys;
        let (mut numerator, mut denominator) = (self.polys.rename(a, &self.inward, polys), polys.one());
        for (var, scale) in &self.scales {
            let degree = polys.degree_int(numerator.view(), *var).max(Int::ZERO);
            denominator = polys.mul(denominator.view(), polys.pow_int(scale.view(), &degree).view());
            numerator =
                scale_powers(polys, numerator.view(), *var, scale.view(), |exponent| &degree - exponent);
        }
        Fraction { numerator: self.tower.reduce(numerator), denominator }
    }

    /// `a` in the caller's generators, but still in the tower's variables.
    fn unscaled(&self, a: Poly<Int>) -> Poly<Int> {
        let polys = &self.tower.polys;
        self.scales
            .iter()
            .fold(a, |a, (var, scale)| scale_powers(polys, a.view(), *var, scale.view(), Int::clone))
    }

    fn rename(&self, a: View<'_, Int>) -> Poly<Int> {
        self.tower.polys.rename(a, &self.outward, self.polys)
    }

    /// The caller's fraction, in lowest terms and with a denominator that leads with a positive integer.
    pub fn export(&self, a: Fraction) -> Fraction {
        let Fraction { numerator, denominator } =
            self.tower.fraction(self.unscaled(a.numerator), a.denominator);
        let [mut numerator, mut denominator] = [numerator, denominator].map(|part| self.rename(part.view()));
        if denominator.coeffs[0].is_negative() {
            [&mut numerator, &mut denominator].into_iter().for_each(|part| self.polys.neg_assign(part));
        }
        Fraction { numerator, denominator }
    }

    /// The monic associate in the caller's order.
    pub fn associate(&self, a: View<'_, Int>) -> Poly<Int> {
        let (tower, mut numbers) = (&self.tower, 1usize..);
        let numbered = tower.skeleton(a).view().map(|_| numbers.next().unwrap_or(1).into());
        let Some(number) = self.rename(numbered.view()).coeffs.first().and_then(Int::to_u64) else {
            return Poly::default();
        };
        let leading = number as usize - 1;
        let mut associate = tower.associate(a, leading);
        if !self.scales.is_empty() {
            associate = tower.primitive(self.unscaled(associate));
        }
        if self.rename(tower.coefficient(associate.view(), leading).view()).coeffs[0].is_negative() {
            tower.polys.neg_assign(&mut associate);
        }
        self.rename(associate.view())
    }

    /// The caller's factorization, from a method that factors nonzero polynomials up to units.
    pub fn factorization(
        &self,
        a: View<'_, Int>,
        method: impl FnOnce(&Algebra<'_>, Poly<Int>) -> Vec<(Poly<Int>, Int)>,
    ) -> Factorization<Int> {
        let a = self.import(a).numerator;
        if a.is_empty() {
            return Factorization { constant: Int::ZERO, factors: Vec::new() };
        }
        let factors = method(&self.algebra(), a).into_iter();
        let factors = factors.map(|(base, e)| (self.associate(base.view()), e)).collect();
        Factorization { constant: Int::ONE, factors }
    }
}

/// `a` with the coefficient of each power of `var` multiplied by some power of `scale`.
pub fn scale_powers(
    polys: &PolyRing<Integers>,
    a: View<'_, Int>,
    var: usize,
    scale: View<'_, Int>,
    power: impl Fn(&Int) -> Int,
) -> Poly<Int> {
    let mut parts = polys.to_univariate(a, var);
    for (exponent, coeff) in &mut parts {
        *coeff = polys.mul(coeff.view(), polys.pow_int(scale, &power(exponent)).view());
    }
    polys.join_univariate(parts.iter().map(|(exponent, coeff)| (exponent.clone(), coeff.view())), var)
}
