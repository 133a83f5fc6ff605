//! Factoring univariate polynomials over a number field.
//!
//! The degrees of the factors modulo a few primes of degree one often prove that there is one factor.
//! Otherwise small problems go to Trager's algorithm, and the others to a lift at one such prime.
//!
//! A polynomial is flat: the coordinates of each coefficient, the constant first.

mod ideal;
mod place;
mod recombine;
#[cfg(test)]
mod tests;

use super::tower::Tower;
use crate::mpoly::prelude::*;
use crate::upoly;
use place::{Local, Survey};

/// Up to this degree of the norm, Trager's algorithm was measured to be about as fast as the lattice or faster.
const TRAGER_DEGREE: usize = 48;

/// A tower of monic polynomials over Z, each flat over the levels below it.
#[derive(Clone, Copy)]
struct Levels<'a>(&'a [Level]);

struct Level {
    degree: usize,
    minimal: Vec<Int>,
}

pub struct NumberField(Vec<Level>);

/// A factor, as the GCD of the polynomial and a selector.
pub struct Part {
    pub degree: usize,
    pub selector: Vec<Int>,
}

impl NumberField {
    /// A tower at values of its parameters, if it is still proven to be a field.
    pub fn at(tower: &Tower, values: &[Int], rng: &mut Rng) -> Option<Self> {
        let (mut levels, mut has_moved) = (Vec::new(), false);
        for (minimal, &degree) in tower.minimal.iter().zip(&tower.degrees) {
            has_moved |= tower.uses(minimal.view(), tower.params());
            let evaluate = |a: Poly<Int>, (var, value)| tower.polys.evaluate_one(a.view(), var, value);
            let minimal = tower.params().zip(values).fold(minimal.clone(), evaluate);
            let minimal = flatten(tower, minimal.view(), (degree + 1) * Levels(&levels).degree());
            if has_moved && !Levels(&levels).parts(&minimal, rng)?.is_empty() {
                return None;
            }
            levels.push(Level { degree, minimal });
        }
        Some(Self(levels))
    }

    /// All but the largest of some coprime factors that multiply to `a`, which no true factor splits. They
    /// are irreducible, and that they divide is all but certain. There is no answer if `a` seems to have
    /// a repeated root or the root zero.
    pub fn parts(&self, mut a: Vec<Int>, rng: &mut Rng) -> Option<Vec<Part>> {
        let content = Int::content(&a);
        a.iter_mut().for_each(|coeff| *coeff = coeff.div_exact(&content));
        Levels(&self.0).parts(&a, rng)
    }
}

impl Levels<'_> {
    fn degree(self) -> usize {
        self.0.iter().map(|level| level.degree).product()
    }

    fn parts(self, a: &[Int], rng: &mut Rng) -> Option<Vec<Part>> {
        let degree = a.len() / self.degree() - 1;
        let mut parts = if degree == 1 {
            Vec::new()
        } else if self.degree() == 1 {
            let part = |(selector, multiplicity): (Vec<_>, _)| {
                (multiplicity == 1).then(|| Part { degree: selector.len() - 1, selector })
            };
            upoly::factor::integer::factor(a).factors.into_iter().map(part).collect::<Option<_>>()?
        } else {
            match Local::choose(self, a, rng) {
                Survey::Degenerate => return None,
                Survey::Irreducible => Vec::new(),
                Survey::Factors(_) if degree * self.degree() <= TRAGER_DEGREE => self.by_trager(a),
                Survey::Factors(local) => {
                    recombine::parts(self, a, &local).unwrap_or_else(|| self.by_trager(a))
                }
            }
        };
        parts.sort_by_key(|part| part.degree);
        parts.pop();
        Some(parts)
    }

    fn tower(self) -> Tower {
        let extend = |tower: Tower, level: &Level| tower.extended(unflatten(&tower, &level.minimal).view());
        self.0.iter().fold(Tower::rational(0), extend)
    }

    /// All the parts of a squarefree polynomial.
    fn by_trager(self, a: &[Int]) -> Vec<Part> {
        let tower = self.tower();
        let part = |selector: Poly<Int>| {
            let degree = tower.polys.degree(selector.view(), 0) as usize;
            let selector = flatten(&tower, selector.view(), (degree + 1) * self.degree());
            Part { degree: degree / self.degree(), selector }
        };
        tower.trager(unflatten(&tower, a).view()).into_iter().map(part).collect()
    }
}

/// The first variable and the generators, each with the weight of its exponent in a flat index.
fn radices(tower: &Tower) -> Vec<(usize, usize)> {
    let generators =
        tower.levels().map(|level| (tower.generator(level), tower.degrees[..level].iter().product()));
    generators.chain([(0, tower.degree())]).collect()
}

fn flatten(tower: &Tower, a: View<'_, Int>, len: usize) -> Vec<Int> {
    let (layout, radices, mut flat) = (tower.polys.layout(a), radices(tower), memory::filled(len, Int::ZERO));
    for (coeff, monomial) in a.terms() {
        let index: usize =
            radices.iter().map(|&(var, radix)| layout.exponent(monomial, var) as usize * radix).sum();
        flat[index] = coeff.clone();
    }
    flat
}

fn unflatten(tower: &Tower, flat: &[Int]) -> Poly<Int> {
    let (radices, mut a) = (radices(tower), Poly::default());
    for (mut index, coeff) in flat.iter().enumerate().rev().filter(|(_, coeff)| !coeff.is_zero()) {
        let mut powers = Vec::new();
        for &(var, radix) in radices.iter().rev() {
            powers.push((var, (index / radix) as u64));
            index %= radix;
        }
        tower.polys.push_powers(&mut a, coeff.clone(), &powers);
    }
    a
}
