//! A generator of the field of a factor's coefficients, and the factor in terms of it, modulo p.
//!
//! Let `u` and `v` be integer combinations of the coefficients of the monic factor, and `l` the
//! leading coefficient of the product of its conjugates. By Gauss's lemma `F = l Norm(v z - u)` has
//! integer coefficients. So has `N = Trace(c F / (v z - u))` for each coefficient `c`, and at the
//! root `u / v` of `F` these are the `c` times one constant. This is Rouillier's rational univariate
//! representation. Its integers are about as long as those of the product, and need no rational
//! reconstruction.

use super::orbit::Orbit;
use crate::ring::{Field, Ring, Zn};
use crate::runtime::{checkpoint, memory};
use crate::upoly;

/// The most quotients of two coefficients whose minimal polynomials are compared.
const MAX_CANDIDATES: usize = 24;

/// An integer combination of coefficients over another coefficient, each named by its term.
#[derive(Clone)]
pub struct Generator {
    numerator: Vec<(usize, u64)>,
    denominator: usize,
}

/// All the absolute factors modulo a prime.
pub struct Image {
    pub field: Zn,
    /// The leading coefficient of their product.
    pub lead: u64,
    pub orbits: Vec<Orbit>,
}

impl Image {
    fn count(&self) -> usize {
        self.orbits.iter().map(|orbit| orbit.field.degree()).sum()
    }

    /// Elements that tell all the factors apart: quotients of coefficients, or else one short sum.
    pub fn generators(&self) -> Vec<Generator> {
        let terms = self.orbits[0].coeffs.len();
        let quotients = (0..terms).flat_map(|denominator| {
            let others = (0..terms).rev().filter(move |&term| term != denominator);
            others.map(move |term| Generator { numerator: vec![(term, 1)], denominator })
        });
        let mut generators: Vec<_> = quotients.take(MAX_CANDIDATES).collect();
        generators.retain(|generator| self.conjugates(generator) == self.count());
        if generators.is_empty() {
            generators.extend(self.generating_sum());
        }
        generators
    }

    /// Adds each multiple of a coefficient that gives more conjugates. A pair of factors rules out at
    /// most one multiplier at each step.
    fn generating_sum(&self) -> Option<Generator> {
        let (mut sum, mut reached) = (Generator { numerator: Vec::new(), denominator: 0 }, 1);
        for multiplier in 1..=(self.count() as u64).saturating_pow(3) {
            for term in 1..self.orbits[0].coeffs.len() {
                sum.numerator.push((term, multiplier));
                match self.conjugates(&sum) {
                    count if count == self.count() => return Some(sum),
                    count if count > reached => reached = count,
                    _ => _ = sum.numerator.pop(),
                }
            }
        }
        None
    }

    fn conjugates(&self, generator: &Generator) -> usize {
        self.polynomial(generator)
            .map_or(0, |f| f.len() - upoly::gcd(&self.field, &f, &upoly::derivative(&self.field, &f)).len())
    }

    /// `F`, unless the denominator vanishes in some factor.
    pub fn polynomial(&self, generator: &Generator) -> Option<Vec<u64>> {
        let (prime, mut product) = (&self.field, vec![self.lead]);
        for orbit in &self.orbits {
            checkpoint();
            let ([root, _], traces) = (orbit.quotient(generator)?, orbit.traces());
            let powers = std::iter::successors(Some(root.clone()), |x| Some(orbit.field.mul(x, &root)));
            let sums: Vec<_> = powers.take(orbit.field.degree()).map(|x| dot(prime, &x, &traces)).collect();
            let norm = upoly::resultant(prime, orbit.field.modulus(), &orbit.coeffs[generator.denominator]);
            product =
                upoly::mul(prime, &product, &upoly::scale(prime, &from_power_sums(prime, &sums), &norm));
        }
        Some(product)
    }

    /// The `N` of all the terms, one after another, given `F`.
    pub fn numerators(&self, generator: &Generator, f: &[u64]) -> Option<Vec<u64>> {
        let (prime, count) = (&self.field, self.count());
        let mut numerators = memory::filled(self.orbits[0].coeffs.len() * count, 0);
        for orbit in &self.orbits {
            let ([root, inverse], traces) = (orbit.quotient(generator)?, orbit.traces());
            // Horner's rule gives the coefficients of F / (v z - u).
            let mut coefficient = Vec::new();
            for power in (0..count).rev() {
                checkpoint();
                coefficient = orbit.field.mul(&coefficient, &root);
                upoly::add_assign(prime, &mut coefficient, &upoly::scale(prime, &inverse, &f[power + 1]));
                let form: Vec<_> =
                    (0..orbit.field.degree()).map(|i| dot(prime, &coefficient, &traces[i..])).collect();
                for (target, c) in numerators[power..].iter_mut().step_by(count).zip(&orbit.coeffs) {
                    prime.add_assign(target, &dot(prime, c, &form));
                }
            }
        }
        Some(numerators)
    }
}

impl Orbit {
    /// `u / v` and `1 / v`.
    fn quotient(&self, generator: &Generator) -> Option<[Vec<u64>; 2]> {
        let (prime, mut sum) = (self.field.base(), Vec::new());
        for (term, multiplier) in &generator.numerator {
            upoly::add_assign(prime, &mut sum, &upoly::scale(prime, &self.coeffs[*term], multiplier));
        }
        let inverse = upoly::inverse_mod(prime, &self.coeffs[generator.denominator], self.field.modulus())?;
        Some([self.field.mul(&sum, &inverse), inverse])
    }

    fn traces(&self) -> Vec<u64> {
        power_sums(self.field.base(), self.field.modulus(), 2 * self.field.degree() - 1)
    }
}

/// The dot product with as many of `values` as `a` has.
pub fn dot(field: &Zn, a: &[u64], values: &[u64]) -> u64 {
    field.dot(a, &values[..a.len()])
}

/// The sums of the powers of the roots of a monic polynomial, from the power zero on, by Newton's
/// identities.
pub fn power_sums(field: &Zn, f: &[u64], count: usize) -> Vec<u64> {
    let degree = f.len() - 1;
    let mut sums = vec![degree as u64];
    for k in 1..count {
        let earlier = (k - 1).min(degree);
        let mut sum = dot(field, &sums[k - earlier..], &f[degree - earlier..]);
        if k <= degree {
            field.add_mul(&mut sum, &f[degree - k], &(k as u64));
        }
        sums.push(field.neg(&sum));
    }
    sums
}

/// The monic polynomial with these power sums, from the first power on.
fn from_power_sums(field: &Zn, sums: &[u64]) -> Vec<u64> {
    let mut inverses: Vec<_> = (1..=sums.len() as u64).collect();
    field.invert_all(&mut inverses);
    let mut f = vec![1; sums.len() + 1];
    for (power, inverse) in (0..sums.len()).rev().zip(&inverses) {
        f[power] = field.neg(&field.mul(&dot(field, &f[power + 1..], sums), inverse));
    }
    f
}
