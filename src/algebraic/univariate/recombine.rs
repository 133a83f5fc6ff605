//! From the factors at one place to those over the number field, after Belabas's "A relative van Hoeij
//! algorithm over number fields".
//!
//! `a g' / g` adds over products. For a true factor `g` its coefficients are algebraic integers, so the
//! different `d` multiplies them into `Z[z]`, with coordinates that [`bound`] limits. The ideal's tests turn
//! that into the traces of van Hoeij's knapsack, which only joins local factors that no true factor separates.

use super::ideal::Ideal;
use super::place::{Embedding, Local};
use super::{Levels, Part};
use crate::mpoly::prelude::*;
use crate::upoly::factor::integer::hensel;
use crate::upoly::factor::integer::traces::{Trace, Traces};
use crate::upoly::factor::integer::van_hoeij::Knapsack;
use crate::upoly::{derivative, mul};

/// How often the precision may double.
const MAX_DOUBLINGS: usize = 4;

/// All the parts of `a`, the largest last and without its selector. It fails if double precision
/// cannot reduce the lattice.
pub fn parts(levels: Levels<'_>, a: &[Int], local: &Local) -> Option<Vec<Part>> {
    let (field, degree, bound) = (&local.place.field, levels.degree(), bound(levels, a));
    // A test loses the length of a dual vector, which is a little more than the determinant allows.
    let bits = bound + Traces::LEAST_BITS + 4 + u64::from(degree.ilog2()) + degree as u64 / 16;
    let mut digits = ((degree as u64 * bits) as f64 / (field.modulus().n as f64).log2()) as usize + 1;
    let mut knapsack = Knapsack::new(local.factors.len());
    for _ in 0..MAX_DOUBLINGS {
        let embedding = local.place.lift(levels, digits);
        let image = embedding.of(a);
        let lifted = hensel::lift(field, &image, &local.factors, digits);
        let derivatives = lifted.iter().map(|g| logarithmic_derivative(&embedding, &image, g)).collect();
        let ideal = Ideal::new(&embedding, field, digits);
        let recombination = Recombination { local, ideal, embedding: &embedding, derivatives, bound };
        recombination.ideal.tests().next().filter(|&(_, lost)| lost < embedding.modulus.bits())?;
        if let Some(parts) = recombination.run(&mut knapsack) {
            return Some(parts);
        }
        digits *= 2;
    }
    None
}

/// `d a g' / g`, for a monic factor `g` of the image `a`.
fn logarithmic_derivative(embedding: &Embedding, a: &[Int], g: &[Int]) -> Vec<Int> {
    let modulus = &embedding.modulus;
    let digit = |coeff: &Int| Some(coeff.modulo(modulus));
    let quotient = upoly::quotient_by(&Integers, a, g, &digit).expect("every digit exists");
    let slope: Vec<_> =
        derivative(&Integers, g).into_iter().map(|c| (c * &embedding.different).modulo(modulus)).collect();
    checkpoint();
    mul(&Integers, &quotient, &slope).iter().map(|coeff| coeff.modulo(modulus)).collect()
}

struct Recombination<'a> {
    local: &'a Local,
    embedding: &'a Embedding,
    ideal: Ideal<'a>,
    /// The logarithmic derivative of each local factor.
    derivatives: Vec<Vec<Int>>,
    bound: u64,
}

impl Recombination<'_> {
    fn run(&self, knapsack: &mut Knapsack) -> Option<Vec<Part>> {
        let mut tried = usize::MAX;
        let mut attempt = |knapsack: &Knapsack| {
            let groups = knapsack.groups();
            if groups.len() >= tried || groups.len() > knapsack.dimension() {
                return None;
            }
            tried = groups.len();
            self.parts(groups)
        };
        attempt(knapsack).or_else(|| self.traces().find_map(|trace| knapsack.feed(&trace, &mut attempt)))
    }

    /// Each test of each coefficient but the leading one, which only counts the degree.
    fn traces(&self) -> impl Iterator<Item = Trace> {
        let modulus = &self.embedding.modulus;
        let tests = self.ideal.tests().filter_map(|(multiplier, lost)| {
            Some((multiplier, (modulus.bits() - 1).checked_sub(lost + self.bound).filter(|&bits| bits > 0)?))
        });
        tests.flat_map(move |(multiplier, bits)| {
            (0..self.derivatives[0].len() - 1).rev().map(move |power| {
                checkpoint();
                let fraction = |derivative: &Vec<Int>| {
                    (&(&derivative[power] * multiplier).modulo(modulus) << (bits + 64))
                        .div_rem(modulus, Rounding::Floor)
                        .0
                };
                Trace { fractions: self.derivatives.iter().map(fraction).collect(), bits }
            })
        })
    }

    /// The parts that the groups stand for, if they are within the bound. The selector of a factor is the
    /// logarithmic derivative of its cofactor.
    fn parts(&self, mut groups: Vec<Vec<usize>>) -> Option<Vec<Part>> {
        let degree = |group: &Vec<usize>| group.iter().map(|&i| self.local.factors[i].len() - 1).sum();
        groups.sort_by_key(degree);
        let last = Part { degree: degree(&groups.pop()?), selector: Vec::new() };
        let part = |group: &Vec<usize>| {
            let coefficient = |power: usize| {
                let others = self.derivatives.iter().enumerate().filter(|(i, _)| !group.contains(i));
                let element =
                    self.ideal.element(&others.fold(Integers.zero(), |sum, (_, other)| sum + &other[power]));
                (Int::max_bits(&element) <= self.bound).then_some(element)
            };
            let coeffs: Vec<_> = (0..self.derivatives[0].len()).map(coefficient).collect::<Option<_>>()?;
            Some(Part { degree: degree(group), selector: coeffs.concat() })
        };
        groups.iter().map(part).chain([Some(last)]).collect()
    }
}

/// The bits in the coordinates of `d a g' / g`.
///
/// Dividing a polynomial by a monic linear factor leaves coefficients no larger than the sum of its own.
/// That limits each conjugate of a coefficient `c` of `a g' / g`. And by Lagrange's formula, `d c` is the sum
/// over the conjugates of `c` times the product of the minimal polynomials, each over its linear factor.
fn bound(levels: Levels<'_>, a: &[Int]) -> u64 {
    // All sizes are logarithms, and hold for every conjugate.
    let (mut basis, mut total) = (vec![0.0], (a.len() as f64).log2());
    let sizes = |a: &[Int], basis: &[f64]| -> Vec<f64> {
        let size = |coeff: &[Int]| sum_of(coeff.iter().zip(basis).map(|(x, element)| log(x) + element));
        a.chunks(basis.len()).map(size).collect()
    };
    for level in levels.0 {
        let minimal = sizes(&level.minimal, &basis);
        total += sum_of(minimal.iter().copied());
        let root = root_size(&minimal[..level.degree]);
        (0..basis.len() * (level.degree - 1)).for_each(|i| basis.push(basis[i] + root));
    }
    (total + sum_of(sizes(a, &basis).into_iter())) as u64 + 2
}

/// Cauchy's bound on the roots of a monic polynomial with these lower coefficients: a radius, at least
/// one, at which the leading term outweighs the others. It is at most twice the one at which it outweighs each.
fn root_size(lower: &[f64]) -> f64 {
    let gaps = || lower.iter().rev().zip(1..).map(|(&size, gap)| (size, f64::from(gap)));
    let least = gaps().map(|(size, gap)| size / gap).fold(0.0, f64::max);
    let outweighs = |radius: &f64| sum_of(gaps().map(|(size, gap)| size - gap * radius)) < -0.01;
    (1..8).map(|eighths| least + f64::from(eighths) / 8.0).find(outweighs).unwrap_or(least + 1.0)
}

fn log(x: &Int) -> f64 {
    x.small().map_or(x.bits() as f64, |small| (small.abs() as f64).log2())
}

/// The logarithm of a sum, from those of its terms.
fn sum_of(logs: impl Iterator<Item = f64> + Clone) -> f64 {
    let most = logs.clone().fold(f64::MIN, f64::max);
    most + logs.map(|log| (log - most).exp2()).sum::<f64>().log2()
}
