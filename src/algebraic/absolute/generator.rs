//! A generator of the field of a factor's coefficients, and the factor in terms of it, modulo p.
//!
//! Let `u` and `v` be integer combinations of the coefficients of the monic factor, and `l` the
//! leading coefficient of the product of its conjugates. By Gauss's lemma `F = l Norm(v z - u)` has
//! integer coefficients. So has `N = Trace(c F / (v z - u))` for each coefficient `c`, and at the
//! root `u / v` of `F` these are the `c` times one constant. This is Rouillier's rational univariate
//! representation. Its integers are about as long as those of the product, and need no rational
//! reconstruction.

use super::minpoly::Minpoly;
use super::orbit::Orbit;
use crate::mpoly::prelude::*;
use crate::upoly;

/// The most quotients of two coefficients whose minimal polynomials are compared.
const MAX_CANDIDATES: usize = 24;

/// The multipliers in a mixture of coefficients, which is unrelated to any quotient of two.
const MIXTURE: [u64; 8] = [1, 2, 3, 5, 7, 4, 6, 9];

/// An integer combination of coefficients over another coefficient, each named by its term.
#[derive(Clone)]
pub struct Quotient {
    numerator: Vec<(usize, u64)>,
    denominator: usize,
}

impl Quotient {
    /// `u` and `v`, from coefficients that are polynomials.
    pub fn of<R: Ring>(&self, ring: &R, coeffs: &[Vec<R::Elem>]) -> [Vec<R::Elem>; 2] {
        let mut sum = Vec::new();
        for &(term, multiplier) in &self.numerator {
            let multiple = upoly::scale(ring, &coeffs[term], &ring.int(&multiplier.into()));
            upoly::add_assign(ring, &mut sum, &multiple);
        }
        [sum, coeffs[self.denominator].clone()]
    }

    /// Whether several coefficients are combined.
    pub fn is_mixed(&self) -> bool {
        self.numerator.len() > 1
    }
}

/// An element of the field, which every prime can compute from the coefficients.
#[derive(Clone)]
pub enum Generator {
    Quotient(Quotient),
    /// An algebraic integer: the sum of polynomials in quotients, each after an affine change.
    Integer(Vec<(Quotient, Minpoly, Vec<Int>)>),
}

/// All the absolute factors modulo a prime.
pub struct Image {
    pub field: Zn,
    /// The leading coefficient of their product.
    pub lead: u64,
    pub orbits: Vec<Orbit>,
}

impl Image {
    pub fn count(&self) -> usize {
        self.orbits.iter().map(|orbit| orbit.field.degree()).sum()
    }

    /// Elements that tell all the factors apart: quotients of two coefficients, and a mixture or else
    /// a short sum.
    pub fn generators(&self) -> Vec<Generator> {
        let terms = self.orbits[0].coeffs.len();
        let quotients = (0..terms).flat_map(|denominator| {
            let others = (0..terms).rev().filter(move |&term| term != denominator);
            others.map(move |term| Quotient { numerator: vec![(term, 1)], denominator })
        });
        let mixture = Quotient { numerator: (1..terms).zip(MIXTURE).collect(), denominator: 0 };
        let all = quotients.take(MAX_CANDIDATES).chain([mixture]).map(Generator::Quotient);
        let mut generators: Vec<_> = all.filter(|generator| self.is_generator(generator)).collect();
        if generators.len() < 2 {
            generators.extend(self.generating_sum());
        }
        generators
    }

    /// Adds each multiple of a coefficient that gives more conjugates. A pair of factors rules out at
    /// most one multiplier at each step.
    fn generating_sum(&self) -> Option<Generator> {
        let (mut numerator, mut reached) = (Vec::new(), 1);
        for multiplier in 1..=(self.count() as u64).saturating_pow(3) {
            for term in 1..self.orbits[0].coeffs.len() {
                numerator.push((term, multiplier));
                let sum = Generator::Quotient(Quotient { numerator: numerator.clone(), denominator: 0 });
                match self.conjugates(&sum) {
                    count if count == self.count() => return Some(sum),
                    count if count > reached => reached = count,
                    _ => _ = numerator.pop(),
                }
            }
        }
        None
    }

    pub fn is_generator(&self, element: &Generator) -> bool {
        self.conjugates(element) == self.count()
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
            let ([root, inverse], traces) = (orbit.value(generator)?, orbit.traces());
            let powers = std::iter::successors(Some(root.clone()), |x| Some(orbit.field.mul(x, &root)));
            let sums: Vec<_> = powers.take(orbit.field.degree()).map(|x| dot(prime, &x, &traces)).collect();
            let norm = prime.inv(&upoly::resultant(prime, orbit.field.modulus(), &inverse));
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
            let ([root, inverse], traces) = (orbit.value(generator)?, orbit.traces());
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
    /// `u / v` and `1 / v`. An integer has the denominator one.
    fn value(&self, generator: &Generator) -> Option<[Vec<u64>; 2]> {
        let prime = self.field.base();
        let divide = |[u, v]: [Vec<u64>; 2]| {
            let inverse = upoly::inverse_mod(prime, &v, self.field.modulus())?;
            Some([self.field.mul(&u, &inverse), inverse])
        };
        let parts = match generator {
            Generator::Quotient(quotient) => return divide(quotient.of(prime, &self.coeffs)),
            Generator::Integer(parts) => parts,
        };
        let mut sum = Vec::new();
        for (quotient, change, poly) in parts {
            let [u, v] = quotient.of(prime, &self.coeffs);
            let [x, _] = divide(change.of_quotient(prime, &u, &v))?;
            let step = |value: Vec<u64>, c| upoly::add(prime, &self.field.mul(&value, &x), &[prime.int(c)]);
            upoly::add_assign(prime, &mut sum, &poly.iter().rfold(Vec::new(), step));
        }
        Some([sum, vec![1]])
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
