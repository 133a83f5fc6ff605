//! The multivariate Diophantine equation of Hensel lifting (algorithm 5 in Schultz's paper).
//!
//! Given factors `f_i` with cofactors `b_i`, it asks for `sum d_i b_i = t`, where each `d_i` has a
//! lower degree in the main variable than `f_i`. Wang's solver expands everything in the last
//! variable, and finds each order from an equation in one variable fewer. That takes a univariate
//! solution for each term of a dense answer, so the [`SparseSolver`] goes first where it needs fewer.

use std::cell::OnceCell;

use super::Ideal;
use super::fractions::PartialFractions;
use super::sparse::SparseSolver;
use super::taylor::Series;
use crate::mpoly::prelude::*;

/// How many univariate solutions of the dense solver cost as much as one of the sparse solver, which
/// also prepares each point and checks its answer. An estimate.
const SPARSE_OVERHEAD: f64 = 2.0;

/// The equation in the main variable and the first few of the ideal.
pub struct Diophantine<'a, F: FiniteField> {
    polys: &'a PolyRing<F>,
    ideal: &'a Ideal<F::Elem>,
    /// For each variable, the greatest degree of any `d_i b_i` that is of use.
    bounds: &'a [u64],
    univariate: PartialFractions<F::Elem>,
    levels: Vec<Level<F::Elem>>,
    sparse: Option<SparseSolver<'a, F>>,
}

/// The cofactors in the variables up to one, and their series in it once the dense solver needs them.
struct Level<E> {
    cofactors: Vec<Poly<E>>,
    series: OnceCell<Vec<Series<E>>>,
}

impl<'a, F: FiniteField> Diophantine<'a, F> {
    /// The equation in the main variable alone, unless two factors have a common root.
    pub fn new(
        polys: &'a PolyRing<F>,
        ideal: &'a Ideal<F::Elem>,
        bounds: &'a [u64],
        factors: &[Vec<F::Elem>],
    ) -> Option<Self> {
        let univariate = PartialFractions::new(&polys.ring, factors)?;
        Some(Self { polys, ideal, bounds, univariate, levels: Vec::new(), sparse: None })
    }

    /// Takes in the next variable of the ideal, with the factors of `product` that are lifted to it.
    pub fn add_variable(&mut self, product: View<'_, F::Elem>, factors: &[Poly<F::Elem>], rng: &mut Rng) {
        let (polys, point) = (self.polys, &self.ideal.point);
        let cofactors = match factors {
            [f, g] => vec![g.clone(), f.clone()],
            _ => factors.iter().map(|factor| polys.div_exact(product, factor.view())).collect(),
        };
        self.levels.push(Level { cofactors, series: OnceCell::new() });

        let vars: Vec<_> = point[..self.levels.len()].iter().map(|(var, _)| *var).collect();
        let orders =
            |&var: &usize| factors.iter().fold(0, |most, f| polys.degree(f.view(), var).max(most)) + 1;
        let dense_solutions: f64 = vars.iter().map(|var| orders(var) as f64).product();
        // The equations to come belong to the next variable. At zero its orders share no monomials.
        let is_generic = point.get(vars.len()).is_some_and(|(_, value)| !polys.ring.is_zero(value));
        let most_points = (dense_solutions / SPARSE_OVERHEAD) as usize;
        self.sparse = is_generic
            .then(|| SparseSolver::new(polys, (self.ideal.main, &vars), factors, most_points, rng))
            .flatten();
    }

    /// The `d_i`, if there are any within the bounds. In the main variable, `target` must have a
    /// lower degree than the product of the factors.
    pub fn solve(&self, target: View<'_, F::Elem>) -> Option<PolyList<F>> {
        self.solve_sparse(target).or_else(|| self.solve_dense(target))
    }

    /// The sparse solver's answer, if it is right.
    pub(super) fn solve_sparse(&self, target: View<'_, F::Elem>) -> Option<PolyList<F>> {
        let (polys, solution) = (self.polys, self.sparse.as_ref()?.guess(target));
        let mut sum = Poly::default();
        for (d, cofactor) in solution.iter().zip(&self.levels.last()?.cofactors) {
            polys.add_assign(&mut sum, polys.mul(d.view(), cofactor.view()).view());
        }
        polys.equal(sum.view(), target).then_some(solution)
    }

    pub(super) fn solve_dense(&self, target: View<'_, F::Elem>) -> Option<PolyList<F>> {
        self.solve_within(&self.levels, target)
    }

    fn solve_within(&self, levels: &[Level<F::Elem>], target: View<'_, F::Elem>) -> Option<PolyList<F>> {
        let (polys, main) = (self.polys, self.ideal.main);
        let Some((level, lower)) = levels.split_last() else {
            let numerators = self.univariate.numerators(&polys.ring, &polys.to_dense(target, main));
            return Some(numerators.iter().map(|numerator| polys.dense_in(numerator, main)).collect());
        };
        checkpoint();
        let (var, value) = &self.ideal.point[lower.len()];
        let expand = |a: View<'_, F::Elem>| polys.taylor_series(a, *var, value);
        let cofactors =
            level.series.get_or_init(|| level.cofactors.iter().map(|b| expand(b.view())).collect());

        let (mut errors, mut solution) = (expand(target), vec![Series::new(); cofactors.len()]);
        for order in 0.. {
            let Some(error) = errors.get(order) else { break };
            if error.is_empty() {
                continue;
            }
            let terms = self.solve_within(lower, error.view())?;
            for ((d, series), cofactor) in terms.iter().zip(&mut solution).zip(cofactors) {
                if d.is_empty() {
                    continue;
                }
                if (order + cofactor.len() - 1) as u64 > self.bounds[*var] {
                    return None;
                }
                polys.add_to_order(series, order, d.view());
                let negated = polys.neg(d.view());
                for (higher, b) in cofactor.iter().enumerate().skip(1).filter(|(_, b)| !b.is_empty()) {
                    let product = polys.mul(negated.view(), b.view());
                    polys.add_to_order(&mut errors, order + higher, product.view());
                }
            }
        }
        Some(solution.into_iter().map(|series| polys.taylor_sum(series, *var, value)).collect())
    }
}
