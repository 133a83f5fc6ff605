//! Values of polynomials.
//!
//! Residues have one size, so tables of powers serve them best. Integers grow with their exponents:
//! for them long sums are joined in halves, which keeps time and memory close to the size of the result.

use super::horner::{Algebra, Multiplier};
use super::scalar::as_integer;
use super::univariate::Ranks;
use crate::mpoly::prelude::*;

/// Terms whose values stay in the first-level cache together.
const BLOCK: usize = 512;

/// With more variables, most are likely to be missing from each term, which Horner's rule exploits.
const TABLE_VARS: usize = 48;

/// The most bits to hold in a table of powers of an integer: 16 MB.
const TABLE_BITS: u64 = 1 << 27;

/// By estimate, so few terms are evaluated one by one before Horner's rule has set up its stacks.
const FEW_TERMS: usize = 32;

impl<R: Ring> PolyRing<R> {
    /// The value of `a` at a point.
    pub fn evaluate(&self, a: View<'_, R::Elem>, point: &[R::Elem]) -> R::Elem {
        if a.len() <= FEW_TERMS && self.layout(a).is_narrow() && self.layout(a).value_bits(a.exps) <= 3 {
            return self.evaluate_term_by_term(a, point);
        }
        self.evaluate_by_tables(a, point)
            .unwrap_or_else(|| self.horner(a, &Scalars { ring: &self.ring, point }))
    }

    /// For exponents so low that a power is no cheaper than repeated products.
    fn evaluate_term_by_term(&self, a: View<'_, R::Elem>, point: &[R::Elem]) -> R::Elem {
        let (layout, ring, mut sum) = (self.layout(a), &self.ring, self.ring.zero());
        for (coeff, monomial) in a.terms() {
            let mut product = ring.one();
            layout.for_each_power(monomial, |var, exponent| {
                let power = (1..exponent).fold(point[var].clone(), |power, _| ring.mul(&power, &point[var]));
                product = ring.mul(&product, &power);
            });
            ring.add_mul(&mut sum, coeff, &product);
        }
        sum
    }

    fn evaluate_by_tables(&self, a: View<'_, R::Elem>, point: &[R::Elem]) -> Option<R::Elem> {
        let (layout, ring) = (self.layout(a), &self.ring);
        if ring.characteristic().is_zero() || !layout.is_narrow() {
            return None;
        }
        let degrees = self.degrees(a);
        let used = || degrees.iter().enumerate().filter(|&(_, &degree)| degree > 0);
        if used().count() > TABLE_VARS || used().any(|(_, &degree)| degree > 8 * a.len() as u64) {
            return None;
        }
        let tables: Vec<_> =
            used().map(|(var, &degree)| (var, ring.powers(&point[var], degree as usize + 1))).collect();
        let (mut sum, mut values, mut factors) = (ring.zero(), Vec::new(), Vec::new());
        for (coeffs, exps) in a.coeffs.chunks(BLOCK).zip(a.exps.chunks(BLOCK * layout.words())) {
            checkpoint();
            coeffs.clone_into(&mut values);
            for (var, table) in &tables {
                factors.clear();
                factors.extend(layout.column(exps, *var).map(|exponent| table[exponent as usize].clone()));
                ring.mul_pointwise(&mut values, &factors);
            }
            values.iter().for_each(|value| ring.add_assign(&mut sum, value));
        }
        Some(sum)
    }

    /// `a` with a constant in the place of `var`.
    pub fn evaluate_one(&self, a: View<'_, R::Elem>, var: usize, value: &R::Elem) -> Poly<R::Elem> {
        if self.ring.is_zero(value) {
            return self.coefficient(a, &[(var, 0)]);
        }
        let layout = self.layout(a);
        let Ranks { exponents, of_term } = Ranks::new(layout, a.exps, var);
        let bits =
            as_integer(value).filter(|_| self.ring.characteristic().is_zero()).map_or(0, |v| v.bits() - 1);
        let add = |sum: u64, exponent: &Int| sum.saturating_add(exponent.to_u64().unwrap_or(u64::MAX));
        if bits > 0 && exponents.iter().fold(0, add).saturating_mul(bits) > TABLE_BITS {
            return self.evaluate_one_in_halves(a, var, value);
        }
        self.substitute_powers(a, var, &self.powers_at(value, &exponents), &of_term)
    }

    /// `a` with `powers[of_term[i]]` in the place of the power of `var` in term `i`.
    pub(crate) fn substitute_powers(
        &self,
        a: View<'_, R::Elem>,
        var: usize,
        powers: &[R::Elem],
        of_term: &[usize],
    ) -> Poly<R::Elem> {
        let layout = self.layout(a);
        let mut result = Poly::with_capacity(a.len(), layout.words(), a.bits);
        with_words!(layout.words(), |words| {
            for ((coeff, monomial), &rank) in a.terms().zip(of_term) {
                layout.remove_var(result.push_copy(words, self.ring.zero(), monomial), var);
                // Terms that differ only in the last variable meet here, and need no sorting.
                let last = result.len() - 1;
                if last > 0 && words.at(&result.exps, last) == words.at(&result.exps, last - 1) {
                    result.coeffs.pop();
                    result.exps.truncate(last * words.count());
                }
                let last = result.len() - 1;
                self.ring.add_mul(&mut result.coeffs[last], coeff, &powers[rank]);
            }
        });
        self.canonicalise(&mut result);
        result
    }

    /// The powers of `base` to ascending exponents, each from the one before.
    fn powers_at(&self, base: &R::Elem, exponents: &[Int]) -> Vec<R::Elem> {
        let (mut power, mut reached) = (self.ring.one(), &Int::ZERO);
        memory::collect(exponents.iter().map(|exponent| {
            checkpoint();
            power = match exponent - reached {
                step if step.is_one() => self.ring.mul(&power, base),
                step => self.ring.mul(&power, &self.ring.pow_int(base, &step)),
            };
            reached = exponent;
            power.clone()
        }))
    }

    /// Joins the coefficients of neighbouring powers of `var` in pairs, until one is left.
    fn evaluate_one_in_halves(&self, a: View<'_, R::Elem>, var: usize, value: &R::Elem) -> Poly<R::Elem> {
        let scalars = Scalars { ring: &self.ring, point: std::slice::from_ref(value) };
        let mut multiplier = Multiplier::new(&scalars);
        let mut parts = self.to_univariate(a, var);
        parts.push((Int::ZERO, Poly::default()));
        while parts.len() > 1 {
            for pair in parts.chunks_exact_mut(2) {
                checkpoint();
                let ((exponent, low), (high_exponent, high)) = (std::mem::take(&mut pair[1]), &mut pair[0]);
                high.coeffs
                    .iter_mut()
                    .for_each(|coeff| multiplier.mul(coeff, 0, &*high_exponent - &exponent));
                self.add_assign(high, low.view());
                *high_exponent = exponent;
            }
            parts = parts.into_iter().step_by(2).collect();
        }
        parts.swap_remove(0).1
    }
}

struct Scalars<'a, R: Ring> {
    ring: &'a R,
    point: &'a [R::Elem],
}

impl<R: Ring> Algebra<R::Elem> for Scalars<'_, R> {
    type Value = R::Elem;
    type Power = R::Elem;
    const BALANCED: bool = true;

    #[inline]
    fn constant(&self, coeff: &R::Elem) -> R::Elem {
        coeff.clone()
    }

    #[inline]
    fn add(&self, sum: &mut R::Elem, other: R::Elem) {
        if self.ring.is_zero(sum) { *sum = other } else { self.ring.add_assign(sum, &other) }
    }

    #[inline]
    fn is_zero(&self, value: &R::Elem) -> bool {
        self.ring.is_zero(value)
    }

    fn power(&self, var: usize, exponent: &Int) -> R::Elem {
        self.ring.pow_int(&self.point[var], exponent)
    }

    #[inline]
    fn mul_power(&self, value: &mut R::Elem, power: &R::Elem) {
        *value = self.ring.mul(value, power);
    }

    #[inline]
    fn mul_var(&self, value: &mut R::Elem, var: usize) {
        self.mul_power(value, &self.point[var]);
    }
}
