//! Exact division, one variable at a time, so that the work is in products of integer polynomials.
//!
//! The divisor is made to lead with a polynomial in the parameters. The quotient may still have a
//! denominator, which divides that times the defect of the field. It is collected as it shows itself.

use std::collections::BTreeMap;

use super::tower::{Fraction, Tower};
use crate::mpoly::Geobucket;
use crate::mpoly::prelude::*;

/// The most variables in the divisor's leading monomial, each of which takes a level of recursion.
const MAX_DEPTH: usize = 500;

/// After so many powers of a variable, a quotient is refused if at that pace it has 2^32 more.
const PACED_TERMS: usize = 1 << 12;

impl Tower {
    /// `a / b` for a nonzero `b`, if that is a polynomial. It need not be in lowest terms.
    pub fn divides(&self, a: View<'_, Int>, b: View<'_, Int>) -> Option<Fraction> {
        let multiplier = self.inverse(self.coefficient(b, 0).view()).numerator;
        let [content, divisor] = self.split_content(self.mul(b, multiplier.view()));
        let Fraction { numerator, denominator } = self.quotient(a.to_poly(), divisor.view(), 0).ok()?;
        Some(Fraction {
            numerator: self.mul(numerator.view(), multiplier.view()),
            denominator: self.polys.mul(denominator.view(), content.view()),
        })
    }

    /// The same up to a unit, for a nonzero `a`. It has the leading coefficient of `a`, up to a rational
    /// function, so that quotients of quotients do not swell.
    pub fn cofactor(&self, a: View<'_, Int>, b: View<'_, Int>) -> Option<Poly<Int>> {
        Some(self.primitive(self.quotient(a.to_poly(), self.associate(b, 0).view(), 0).ok()?.numerator))
    }

    /// The quotient by a polynomial with a rational leading coefficient.
    fn quotient(&self, a: Poly<Int>, b: View<'_, Int>, depth: usize) -> Outcome<Fraction> {
        let polys = &self.polys;
        let Some(&var) = polys.used_vars(b.slice(0..1)).first().filter(|&&var| var < self.vars) else {
            return Ok(match polys.divides(a.view(), b) {
                Some(numerator) => Fraction { numerator, denominator: polys.one() },
                None => self.fraction(a, b.to_poly()),
            });
        };
        if depth == MAX_DEPTH {
            raise(ErrorKind::TooLarge, "the divisor's leading term has too many variables");
        }
        let mut room = polys.degrees_int(a.view());
        room.truncate(self.vars);
        room.iter_mut().zip(polys.degrees_int(b)).for_each(|(room, degree)| *room -= &degree);
        let divisor = polys.to_univariate(b, var);
        let mut division = Division::new(self, a.view(), var);
        while let Some((exponent, mut top)) = division.remainder.pop_last() {
            checkpoint();
            let (top, shift) = (self.reduce(top.drain(polys)), exponent - &divisor[0].0);
            if top.is_empty() {
                continue;
            }
            Impossible.unless(!shift.is_negative())?;
            let Fraction { numerator, denominator } = self.quotient(top, divisor[0].1.view(), depth + 1)?;
            Impossible
                .unless(polys.degrees_int(numerator.view()).iter().zip(&room).all(|(d, room)| d <= room))?;
            division.scale(denominator.view());
            division.push(shift, numerator, &divisor[1..]);
        }
        let parts = division.quotient.iter().map(|(exponent, coeff)| (exponent.clone(), coeff.view()));
        Ok(Fraction { numerator: polys.join_univariate(parts, var), denominator: division.denominator })
    }
}

/// A long division in progress, by the powers of one variable. The remainder is not reduced.
struct Division<'a> {
    tower: &'a Tower,
    quotient: Vec<(Int, Poly<Int>)>,
    remainder: BTreeMap<Int, Geobucket<Int>>,
    denominator: Poly<Int>,
    /// The length of the quotient at which its pace is judged.
    paced_len: usize,
}

impl<'a> Division<'a> {
    fn new(tower: &'a Tower, a: View<'_, Int>, var: usize) -> Self {
        let parts = tower.polys.to_univariate(a, var).into_iter();
        let remainder = parts.map(|(exponent, coeff)| (exponent, coeff.into())).collect();
        let denominator = tower.polys.one();
        Self { tower, quotient: Vec::new(), remainder, denominator, paced_len: PACED_TERMS + a.len() }
    }

    fn scale(&mut self, factor: View<'_, Int>) {
        let polys = &self.tower.polys;
        if !polys.is_one(factor) {
            for sum in self.remainder.values_mut() {
                *sum = polys.mul(sum.drain(polys).view(), factor).into();
            }
            let others = self.quotient.iter_mut().map(|(_, coeff)| coeff).chain([&mut self.denominator]);
            others.for_each(|poly| *poly = polys.mul(poly.view(), factor));
        }
    }

    /// Adds a term to the quotient, and takes its product with the divisor's tail from the remainder.
    fn push(&mut self, shift: Int, coeff: Poly<Int>, tail: &[(Int, Poly<Int>)]) {
        let polys = &self.tower.polys;
        if self.quotient.len() == self.paced_len && shift > &(&self.quotient[0].0 - &shift) << 20 {
            raise(ErrorKind::TooLarge, "the quotient has too many terms");
        }
        let negative = polys.neg(coeff.view());
        for (exponent, other) in tail {
            let sum = self.remainder.entry(exponent + &shift).or_default();
            sum.add(polys, polys.mul(negative.view(), other.view()));
        }
        self.quotient.push((shift, coeff));
    }
}
