//! A change of exponents that shrinks a polynomial, in the spirit of Berthomieu and Lecerf's
//! "Reduction of bivariate polynomials from convex-dense to dense".
//!
//! Adding a multiple of one variable's exponent to another's is an automorphism of the Laurent
//! polynomials, whose units are terms. So it keeps the factorization, up to monomials.
//!
//! Think of each variable as the column of its exponents. Linear relations between the columns make
//! some of them constant, which leaves as many variables as the support has dimensions. Gauss's
//! reduction then shortens the rest, two at a time. Every change is valid, so a sample of the terms
//! is enough to choose one.

use crate::mpoly::prelude::*;

/// Below this degree in every variable, only the loss of a variable can repay the search.
const LEAST_DEGREE: u64 = 12;

/// Or so few terms, which often shrink to degree one in some variable.
const FEW_TERMS: usize = 6;

/// The search takes about the cube of the number of variables in steps. It may take this many for
/// each term and each unit of degree, which is a small share of what a lift does.
const STEPS_PER_TERM: f64 = 8.0;

/// The factor by which the box of the exponents must shrink to repay the copies. It is an estimate.
const LEAST_GAIN: i64 = 3;

/// Two columns are reduced in logarithmically many sweeps. More may creep, so this cuts them short.
const SWEEPS_PER_BIT: u64 = 2;

/// Adds `factor` times the exponent along `source` to that along `target`.
struct Shear {
    target: usize,
    source: usize,
    factor: Int,
}

/// For each axis, its exponent in each term.
type Columns = Vec<Vec<Int>>;

fn add_multiple(columns: &mut Columns, target: usize, source: usize, factor: &Int) {
    checkpoint();
    let mut column = std::mem::take(&mut columns[target]);
    Integers.add_scaled(&mut column, &columns[source], factor);
    columns[target] = column;
}

/// A product of shears on some variables.
pub struct Change<'a, R: Ring> {
    polys: &'a PolyRing<R>,
    vars: Vec<usize>,
    shears: Vec<Shear>,
}

impl<'a, R: Ring> Change<'a, R> {
    /// A change that shrinks `a` enough, with the result. No monomial divides `a`.
    pub fn shrinking(
        polys: &'a PolyRing<R>,
        a: View<'_, R::Elem>,
        degrees: &[u64],
    ) -> Option<(Self, Poly<R::Elem>)> {
        let vars: Vec<_> = (0..degrees.len()).filter(|&var| degrees[var] > 0).collect();
        let size = degrees.iter().fold(a.len() as f64, |sum, &degree| sum + degree as f64);
        if (vars.len() as f64).powi(3) > STEPS_PER_TERM * size {
            return None;
        }
        let (count, mut change) =
            (a.len().min(4 * vars.len() + 16), Self { polys, vars, shears: Vec::new() });
        let picks = (0..count).map(|i| i * (a.len() - 1) / (count - 1));
        if a.len() > FEW_TERMS
            && degrees.iter().all(|&degree| degree < LEAST_DEGREE)
            && !change.seems_homogeneous(a, picks.clone())
        {
            return None;
        }
        let mut sample = change.columns(a, picks);
        let before = volume(&sample);
        change.flatten(&mut sample);
        change.shorten(&mut sample);
        if volume(&sample) * &LEAST_GAIN.into() > before {
            return None;
        }
        let mut columns = change.columns(a, 0..a.len());
        let before = volume(&columns);
        change.shears.iter().for_each(|s| add_multiple(&mut columns, s.target, s.source, &s.factor));
        let image =
            (volume(&columns) * &LEAST_GAIN.into() <= before).then(|| change.polynomial(a, &columns))?;
        Some((change, image))
    }

    /// The polynomial that no monomial divides, and that this change takes to `a`.
    pub fn undo(&self, a: View<'_, R::Elem>) -> Poly<R::Elem> {
        let mut columns = self.columns(a, 0..a.len());
        self.shears.iter().rev().for_each(|s| add_multiple(&mut columns, s.target, s.source, &-&s.factor));
        self.polynomial(a, &columns)
    }

    /// Whether these terms seem to have one degree under some weights. Rounding can only cost time.
    fn seems_homogeneous(&self, a: View<'_, R::Elem>, terms: impl Iterator<Item = usize>) -> bool {
        const NEGLIGIBLE: f64 = 1e-6;
        let (layout, n) = (self.polys.layout(a), self.vars.len());
        let exponent = |term: usize, var| layout.exponent(a.slice(term..term + 1).exps, var) as f64;
        // An orthogonal basis of the differences so far, which soon fills the space if it is to.
        let mut basis = Vec::with_capacity(n * n);
        let dot = |x: &[f64], y: &[f64]| x.iter().zip(y).map(|(x, y)| x * y).sum::<f64>();
        for term in terms.skip(1) {
            let known = basis.len();
            basis.extend(self.vars.iter().map(|&var| exponent(term, var) - exponent(0, var)));
            let (rows, rest) = basis.split_at_mut(known);
            for row in rows.chunks_exact(n) {
                let share = dot(row, rest) / dot(row, row);
                rest.iter_mut().zip(row).for_each(|(x, y)| *x -= share * y);
            }
            if dot(rest, rest) < NEGLIGIBLE {
                basis.truncate(known);
            } else if basis.len() == n * n {
                return false;
            }
        }
        true
    }

    fn columns(&self, a: View<'_, R::Elem>, terms: impl ExactSizeIterator<Item = usize> + Clone) -> Columns {
        let (layout, words) = (self.polys.layout(a), a.words());
        let column = |&var| {
            memory::collect(terms.clone().map(|i| layout.exponent_int(&a.exps[i * words..][..words], var)))
        };
        self.vars.iter().map(column).collect()
    }

    /// The coefficients of `a` with these exponents, less the least of each column.
    fn polynomial(&self, a: View<'_, R::Elem>, columns: &Columns) -> Poly<R::Elem> {
        let least: Vec<_> = columns.iter().filter_map(|column| column.iter().min()).collect();
        let (mut result, mut exponents) = (Poly::default(), vec![Int::ZERO; self.polys.nvars()]);
        for (term, coeff) in a.coeffs.iter().enumerate() {
            for ((&var, column), &least) in self.vars.iter().zip(columns).zip(&least) {
                exponents[var] = &column[term] - least;
            }
            self.polys.push_term_int(&mut result, coeff.clone(), &exponents);
        }
        self.polys.sort_terms(&mut result);
        result
    }

    fn shear(&mut self, columns: &mut Columns, target: usize, source: usize, factor: Int) {
        add_multiple(columns, target, source, &factor);
        self.shears.push(Shear { target, source, factor });
    }

    /// Makes one column constant for each relation, by Euclid's algorithm on its weights.
    fn flatten(&mut self, columns: &mut Columns) {
        let mut relations = relations(columns);
        while let Some(mut relation) = relations.pop() {
            let pivot = loop {
                let weighted = || (0..relation.len()).filter(|&axis| !relation[axis].is_zero());
                // Among equal weights, the widest column is the best to lose.
                let key = |&axis: &usize| (relation[axis].abs(), -width(&columns[axis]));
                let pivot = weighted().min_by_key(key).expect("the relations are independent");
                let others: Vec<_> = weighted().filter(|&axis| axis != pivot).collect();
                if others.is_empty() {
                    break pivot;
                }
                for other in others {
                    let factor = nearest_quotient(&relation[other], &relation[pivot]);
                    for weights in relations.iter_mut().chain([&mut relation]) {
                        let moved = &factor * &weights[pivot];
                        weights[other] -= &moved;
                    }
                    self.shear(columns, pivot, other, factor);
                }
            };
            relations.iter_mut().for_each(|weights| weights[pivot] = Int::ZERO);
        }
    }

    /// Lowers the variance of each column by multiples of the others, until none helps.
    fn shorten(&mut self, columns: &mut Columns) {
        let sum = |column: &[Int]| column.iter().fold(Int::ZERO, |sum, x| sum + x);
        let covariance = |a: &[Int], b: &[Int]| Integers.dot(a, b) * &a.len().into() - &(sum(a) * &sum(b));
        let bits = columns.iter().map(|column| Int::max_bits(column)).sum::<u64>();
        for _ in 0..SWEEPS_PER_BIT * bits {
            let done = self.shears.len();
            for source in 0..columns.len() {
                let variance = covariance(&columns[source], &columns[source]);
                for target in (0..columns.len()).filter(|&target| target != source && !variance.is_zero()) {
                    let shared = covariance(&columns[target], &columns[source]);
                    if (&shared + &shared).abs() > variance {
                        self.shear(columns, target, source, -nearest_quotient(&shared, &variance));
                    }
                }
            }
            if self.shears.len() == done {
                break;
            }
        }
    }
}

/// Independent weights under which all the terms have one degree, as many as there are. Each term
/// that some of them fail uses one of those up to mend the others.
fn relations(columns: &Columns) -> Vec<Vec<Int>> {
    let axes = 0..columns.len();
    let mut relations: Vec<Vec<Int>> =
        axes.clone().map(|i| axes.clone().map(|j| i64::from(i == j).into()).collect()).collect();
    for term in 1..columns[0].len() {
        checkpoint();
        let step: Vec<_> = columns.iter().map(|column| &column[term] - &column[0]).collect();
        let Some(index) = relations.iter().position(|weights| !Integers.dot(weights, &step).is_zero()) else {
            continue;
        };
        let pivot = relations.swap_remove(index);
        let pivot_error = Integers.dot(&pivot, &step);
        for weights in &mut relations {
            let error = Integers.dot(weights, &step);
            Integers.scale(weights, &pivot_error);
            Integers.add_scaled(weights, &pivot, &-error);
            let content = Int::content(&*weights);
            weights.iter_mut().for_each(|weight| *weight = weight.div_exact(&content));
        }
    }
    relations
}

fn nearest_quotient(a: &Int, b: &Int) -> Int {
    (a + a + b).div_rem(&(b + b), Rounding::Floor).0
}

fn width(column: &[Int]) -> Int {
    column.iter().max().zip(column.iter().min()).map_or(Int::ZERO, |(greatest, least)| greatest - least)
}

/// The number of monomials in the smallest box that holds the terms.
fn volume(columns: &Columns) -> Int {
    columns.iter().fold(Int::ONE, |volume, column| volume * &(width(column) + &Int::ONE))
}
