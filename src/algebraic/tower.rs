//! The ring `Z[t][z][x]` modulo a tower of monic minimal polynomials.
//!
//! The order is lexicographic, with the variables `x` first, then the generators `z` from the last to the
//! first, and then the parameters `t`. So each minimal polynomial leads with a power of its generator, and
//! the terms of one coefficient in the field lie side by side.

use std::ops::Range;

use crate::mpoly::Geobucket;
use crate::mpoly::prelude::*;

/// A degree this many times that of a minimal polynomial is reduced by squaring, and not by division.
const SQUARING_RATIO: u64 = 32;

/// A power is refused if its coefficients, by extrapolation, would have more bits than this.
const MAX_POWER_BITS: u128 = 1 << 32;

/// A polynomial over a field, with its denominators collected.
#[derive(Clone, Debug)]
pub struct Fraction {
    /// A reduced polynomial.
    pub numerator: Poly<Int>,
    /// A polynomial in the parameters.
    pub denominator: Poly<Int>,
}

/// Unless they say otherwise, its operations take and return reduced polynomials.
#[derive(Clone, Debug)]
pub struct Tower {
    pub polys: PolyRing<Integers>,
    /// The number of variables `x`, which is at least one.
    pub vars: usize,
    /// The minimal polynomial at each level, and its degree.
    pub minimal: Vec<Poly<Int>>,
    pub degrees: Vec<usize>,
}

impl Tower {
    /// As [`PolyRing::unlucky_primes`], with those that the minimal polynomials bring.
    pub fn unlucky_primes(&self, inputs: &[View<'_, Int>]) -> usize {
        let all: Vec<_> = inputs.iter().copied().chain(self.minimal.iter().map(Poly::view)).collect();
        self.polys.unlucky_primes(&all)
    }

    /// One variable over the rational functions of some parameters.
    pub fn rational(params: usize) -> Self {
        let polys = PolyRing::new(Integers, BlockKind::Lex, 1 + params);
        Self { polys, vars: 1, minimal: Vec::new(), degrees: Vec::new() }
    }

    /// The same field with more variables, which come first.
    pub fn widened(&self, more: usize) -> Self {
        if more == 0 {
            return self.clone();
        }
        let polys = PolyRing::new(Integers, BlockKind::Lex, self.polys.nvars() + more);
        let mut wider =
            Self { polys, vars: self.vars + more, minimal: Vec::new(), degrees: self.degrees.clone() };
        wider.minimal = self.minimal.iter().map(|minimal| wider.adopt(self, minimal.view())).collect();
        wider
    }

    /// Makes the only variable a root of a monic polynomial, and adds a new variable.
    pub fn extended(&self, minimal: View<'_, Int>) -> Self {
        let mut tower = self.widened(1);
        tower.vars = 1;
        tower.minimal.push(tower.adopt(self, minimal));
        tower.degrees.push(self.polys.degree(minimal, 0) as usize);
        tower
    }

    /// A polynomial of a tower from which this one was widened or extended.
    pub fn adopt(&self, narrower: &Self, a: View<'_, Int>) -> Poly<Int> {
        let nvars = self.polys.nvars();
        let images: Vec<_> = (nvars - narrower.polys.nvars()..nvars).map(Some).collect();
        narrower.polys.rename(a, &images, &self.polys)
    }

    /// The degree of the field over the rational functions.
    pub fn degree(&self) -> usize {
        self.degrees.iter().product()
    }

    pub fn levels(&self) -> Range<usize> {
        0..self.degrees.len()
    }

    /// The index of a level's generator among all the variables.
    pub fn generator(&self, level: usize) -> usize {
        self.params().start - 1 - level
    }

    pub fn params(&self) -> Range<usize> {
        self.vars + self.degrees.len()..self.polys.nvars()
    }

    /// Whether any of some variables occurs.
    pub fn uses(&self, a: View<'_, Int>, vars: Range<usize>) -> bool {
        self.polys.used_vars(a).iter().any(|var| vars.contains(var))
    }

    /// Whether `a` is an element of the field.
    pub fn is_constant(&self, a: View<'_, Int>) -> bool {
        !self.uses(a.slice(0..a.len().min(1)), 0..self.vars)
    }

    /// Whether no generator occurs.
    pub fn is_rational(&self, a: View<'_, Int>) -> bool {
        !self.uses(a, self.vars..self.params().start)
    }

    /// The remainder of any polynomial by the minimal ones.
    pub fn reduce(&self, mut a: Poly<Int>) -> Poly<Int> {
        for level in self.levels().rev() {
            a = match self.polys.degree(a.view(), self.generator(level)) / self.degrees[level] as u64 {
                0 => a,
                1..SQUARING_RATIO => self.polys.div_rem(a.view(), self.minimal[level].view()).1,
                _ => self.reduce_powers(a.view(), self.generator(level)),
            };
        }
        a
    }

    /// `a` with each power of a generator reduced.
    fn reduce_powers(&self, a: View<'_, Int>, var: usize) -> Poly<Int> {
        let generator = self.reduce(self.polys.generator(var));
        let (mut sum, mut power, mut reached) = (Geobucket::default(), self.polys.one(), Int::ZERO);
        for (exponent, coeff) in self.polys.to_univariate(a, var).into_iter().rev() {
            power = self.mul(power.view(), self.pow(generator.view(), &(&exponent - &reached)).view());
            sum.add(&self.polys, self.polys.mul(coeff.view(), power.view()));
            reached = exponent;
        }
        sum.drain(&self.polys)
    }

    pub fn mul(&self, a: View<'_, Int>, b: View<'_, Int>) -> Poly<Int> {
        self.reduce(self.polys.mul(a, b))
    }

    pub fn pow(&self, a: View<'_, Int>, exponent: &Int) -> Poly<Int> {
        // A root of unity has powers no larger than a product of two elements is apt to be.
        let levels = self.minimal.iter().zip(&self.degrees);
        let bounded_bits: u64 = levels.map(|(m, &d)| d as u64 * (Int::max_bits(&m.coeffs) + 4)).sum();
        (0..exponent.bits()).rev().fold(self.polys.one(), |power, bit| {
            checkpoint();
            let growth = Int::max_bits(&power.coeffs).saturating_sub(2 * bounded_bits + 64);
            if u128::from(growth) << bit.min(64) > MAX_POWER_BITS {
                raise(ErrorKind::TooLarge, "a power in the field is too large");
            }
            let square = self.mul(power.view(), power.view());
            if exponent.bit(bit) { self.mul(square.view(), a) } else { square }
        })
    }

    /// The bits of a monomial that belong to the first `count` variables.
    fn mask(&self, a: View<'_, Int>, count: usize) -> Vec<u64> {
        let layout = self.polys.layout(a);
        let (mut mask, mut exponents) = (vec![0; layout.words()], vec![Int::ZERO; self.polys.nvars()]);
        exponents[..count].fill((&Int::ONE << (a.bits as u64 - 1)) - &Int::ONE);
        layout.pack_ints(&mut mask, &exponents);
        mask
    }

    /// The terms of `a` that have each monomial in the variables of a mask.
    fn runs<'a>(mut a: View<'a, Int>, mask: &[u64]) -> impl Iterator<Item = View<'a, Int>> {
        std::iter::from_fn(move || {
            let (_, first) = a.terms().next()?;
            let agrees =
                |other: &[u64]| other.iter().zip(first).zip(mask).all(|((x, y), mask)| (x ^ y) & mask == 0);
            let len = a.terms().take_while(|(_, monomial)| agrees(monomial)).count();
            let run = a.slice(0..len);
            a = a.slice(len..a.len());
            Some(run)
        })
    }

    /// A run without the variables of its mask.
    fn unmasked(run: View<'_, Int>, mask: &[u64]) -> Poly<Int> {
        let mut coeff = run.to_poly();
        coeff.exps.iter_mut().zip(mask.iter().cycle()).for_each(|(word, mask)| *word &= !mask);
        coeff
    }

    /// The monomials in `x`, each with the number of terms that have it as its coefficient.
    pub fn skeleton(&self, a: View<'_, Int>) -> Poly<Int> {
        let (mask, mut skeleton) = (self.mask(a, self.vars), Poly { bits: a.bits, ..Poly::default() });
        Self::runs(a, &mask).for_each(|run| skeleton.push(run.len().into(), &run.exps[..mask.len()]));
        skeleton.exps.iter_mut().zip(mask.iter().cycle()).for_each(|(word, mask)| *word &= mask);
        skeleton
    }

    /// The element of the field that goes with a term of the [skeleton](Self::skeleton).
    pub fn coefficient(&self, a: View<'_, Int>, index: usize) -> Poly<Int> {
        let mask = self.mask(a, self.vars);
        Self::runs(a, &mask).nth(index).map_or_else(Poly::default, |run| Self::unmasked(run, &mask))
    }

    /// The GCD of `start` and all the polynomials in the parameters that are coefficients of `a`.
    pub fn content_with(&self, a: View<'_, Int>, start: View<'_, Int>) -> Poly<Int> {
        let integer = Int::content(start.coeffs.iter().chain(a.coeffs));
        if self.params().is_empty() || (start.is_constant() && !start.is_empty()) {
            return self.polys.constant(integer);
        }
        let mask = self.mask(a, self.params().start);
        let coeffs = Self::runs(a, &mask).map(|run| Self::unmasked(run, &mask)).chain([start.to_poly()]);
        let mut coeffs: Vec<_> = coeffs.filter(|coeff| !coeff.is_empty()).collect();
        coeffs.iter_mut().for_each(|coeff| _ = self.polys.make_primitive(coeff));
        self.polys.scale(self.polys.gcd_all(coeffs.iter().map(Poly::view)).view(), &integer)
    }

    /// The content of a nonzero polynomial in `Z[t]`, and its primitive part.
    pub fn split_content(&self, a: Poly<Int>) -> [Poly<Int>; 2] {
        let content = self.content_with(a.view(), Poly::default().view());
        let primitive = self.over(a, content.view());
        [content, primitive]
    }

    pub fn primitive(&self, a: Poly<Int>) -> Poly<Int> {
        let [_, primitive] = self.split_content(a);
        primitive
    }

    /// `a` over a polynomial that divides it without the help of the minimal ones.
    pub fn over(&self, a: Poly<Int>, divisor: View<'_, Int>) -> Poly<Int> {
        if self.polys.is_one(divisor) { a } else { self.polys.div_exact(a.view(), divisor) }
    }

    /// A fraction in lowest terms.
    pub fn fraction(&self, numerator: Poly<Int>, denominator: Poly<Int>) -> Fraction {
        let common = self.content_with(numerator.view(), denominator.view());
        let [numerator, denominator] = [numerator, denominator].map(|part| self.over(part, common.view()));
        Fraction { numerator, denominator }
    }

    /// The greatest monomial in `x` that divides a nonzero polynomial, and the rest, packed tightly.
    pub fn split_monomial(&self, a: Poly<Int>) -> [Poly<Int>; 2] {
        let monomial = self.skeleton(self.polys.monomial_content(a.view()).view());
        let rest = self.tightened(self.over(a, monomial.view()));
        [monomial, rest]
    }

    /// `a` with fields that fit a word, if its exponents do.
    pub fn tightened(&self, mut a: Poly<Int>) -> Poly<Int> {
        let layout = self.polys.layout(a.view());
        if !layout.is_narrow() {
            let bits = self.polys.order.bits_for(layout.value_bits(&a.exps));
            self.polys.repack(&mut a, bits);
        }
        a
    }
}
