//! Primes of degree one: a prime `p` and a simple root modulo `p` of each minimal polynomial in turn. Such a
//! place embeds the field in the `p`-adic numbers. On average every prime has one, whatever the Galois group.

use super::Levels;
use super::ideal::prime_bits;
use crate::kernel::primes::next_prime;
use crate::mpoly::prelude::*;
use crate::upoly::derivative;
use crate::upoly::factor::integer::local::{split, subset_sums};

/// The most places that are compared. Fields of low degree take fewer, since their lifts are cheap.
const MAX_PLACES: usize = 8;

/// A polynomial that has a repeated root at so many places probably has one.
const MAX_FAILURES: usize = 2;

pub struct Place {
    pub field: Zn,
    roots: Vec<u64>,
}

/// A place modulo a power of its prime.
pub struct Embedding {
    pub modulus: Int,
    /// The image of each basis element.
    pub basis: Vec<Int>,
    /// The image of the product of the derivatives of the minimal polynomials.
    pub different: Int,
}

impl Embedding {
    fn of_rationals(modulus: Int) -> Self {
        Self { modulus, basis: vec![Int::ONE], different: Int::ONE }
    }

    /// The image of a flat polynomial.
    pub fn of(&self, a: &[Int]) -> Vec<Int> {
        let image =
            |coeff: &[Int]| Integers.sum_products(coeff.iter().zip(&self.basis)).modulo(&self.modulus);
        a.chunks(self.basis.len()).map(image).collect()
    }

    /// Adds a level, from the image of its minimal polynomial and a root of that.
    fn extend(&mut self, minimal: &[Int], root: &Int) {
        let below = self.basis.len();
        for i in 0..below * (minimal.len() - 2) {
            self.basis.push((&self.basis[i] * root).modulo(&self.modulus));
        }
        let [_, slope] = value_and_slope(minimal, root, &self.modulus);
        self.different = (slope * &self.different).modulo(&self.modulus);
    }
}

fn value_and_slope(a: &[Int], point: &Int, modulus: &Int) -> [Int; 2] {
    a.iter().rev().fold([Int::ZERO, Int::ZERO], |[value, slope], coeff| {
        [(&value * point + coeff).modulo(modulus), (slope * point + &value).modulo(modulus)]
    })
}

impl Place {
    /// A place above the prime, if taking any root at each level leads to one.
    fn above(levels: Levels<'_>, field: Zn, rng: &mut Rng) -> Option<(Self, Embedding)> {
        let (mut roots, mut embedding) = (Vec::new(), Embedding::of_rationals(field.characteristic()));
        for level in levels.0 {
            let minimal = embedding.of(&level.minimal);
            let reduced = upoly::integer::reduce(&field, &minimal);
            let frobenius = upoly::pow_mod(&field, &[0, 1], &field.characteristic(), &reduced);
            let linear = upoly::gcd(&field, &reduced, &upoly::sub(&field, &frobenius, &[0, 1]));
            let is_simple = |root: &u64| upoly::evaluate(&field, &derivative(&field, &reduced), root) != 0;
            let root = upoly::distinct_roots(&field, &linear, rng)?.into_iter().find(is_simple)?;
            embedding.extend(&minimal, &root.into());
            roots.push(root);
        }
        Some((Self { field, roots }, embedding))
    }

    /// The embedding to so many digits, by Newton's iteration.
    pub fn lift(&self, levels: Levels<'_>, digits: usize) -> Embedding {
        let power = |digits: usize| self.field.characteristic().pow(digits as u64);
        let mut embedding = Embedding::of_rationals(power(digits));
        for (level, &root) in levels.0.iter().zip(&self.roots) {
            let (minimal, mut root) = (embedding.of(&level.minimal), Int::from(root));
            for halvings in (0..digits.next_power_of_two().ilog2()).rev() {
                checkpoint();
                let modulus = power(digits.div_ceil(1 << halvings));
                let [value, slope] = value_and_slope(&minimal, &root, &modulus);
                root.sub_mul(&value, &slope.inverse_mod(&modulus).expect("the root is simple"));
                root = root.modulo(&modulus);
            }
            embedding.extend(&minimal, &root);
        }
        embedding
    }
}

/// The monic irreducible factors at a place that keeps a polynomial squarefree and of its degree.
pub struct Local {
    pub place: Place,
    pub factors: Vec<Vec<u64>>,
}

/// What a few places show.
pub enum Survey {
    Degenerate,
    Irreducible,
    /// The polynomial is squarefree, and this place has the fewest factors.
    Factors(Local),
}

impl Local {
    pub fn choose(levels: Levels<'_>, a: &[Int], rng: &mut Rng) -> Survey {
        let (len, largest) = (a.len() / levels.degree(), 1 << prime_bits(levels.degree()));
        let mut prime = largest - rng.below(largest / 4);
        let (mut possible, mut splits, mut failures) = (vec![true; len], Vec::new(), 0);
        while splits.len() < MAX_PLACES.min(1 + levels.degree() / 2) {
            checkpoint();
            prime = next_prime(prime).expect("there is a prime with a place");
            let Some((place, embedding)) = Place::above(levels, Zn::new(prime), rng) else { continue };
            let Some((_, split)) = split(place.field, &embedding.of(a)) else {
                failures += 1;
                if splits.is_empty() && failures == MAX_FAILURES {
                    return Survey::Degenerate;
                }
                continue;
            };
            possible.iter_mut().zip(subset_sums(split.degrees(), len)).for_each(|(a, b)| *a &= b);
            if !possible[1..len - 1].contains(&true) {
                return Survey::Irreducible;
            }
            splits.push((place, split));
        }
        let best = splits.into_iter().min_by_key(|(_, split)| split.degrees().count());
        let (place, split) = best.expect("there is a place");
        Survey::Factors(Self { factors: split.factors(&place.field, rng), place })
    }
}
