//! Coefficients on known monomials.
//!
//! At the points `s r^k`, a term `c m` has the values `c m(s) m(r)^k`. So `t` terms take `t` values
//! and one transposed Vandermonde system, and a further value shows whether there are other terms.

use super::BlackBox;
use crate::mpoly::prelude::*;
use crate::upoly::TransposedVandermonde;

/// Ratios to try for one at which the monomials differ. A try costs no values.
const DRAWS: usize = 8;

/// The points `start ratio^k` for `k = 1, 2, ...`, coordinate by coordinate.
pub struct Progression<'a, E> {
    pub start: &'a [E],
    pub ratio: &'a [E],
}

impl<E: Clone> Progression<'_, E> {
    /// What a black box says at each point.
    pub(super) fn values<F: FiniteField<Elem = E>>(
        self,
        field: &F,
        black_box: &mut BlackBox<'_, F>,
    ) -> impl Iterator<Item = Option<E>> {
        let mut point = self.start.to_vec();
        std::iter::repeat_with(move || {
            checkpoint();
            field.mul_pointwise(&mut point, self.ratio);
            black_box(field, &point)
        })
    }
}

/// The values of each of some polynomials.
pub type Sequences<E> = Vec<Vec<E>>;

/// At least so many values of each polynomial along a progression, unless a point is bad.
pub type Sampler<'a, E> = dyn FnMut(Progression<'_, E>, usize) -> Option<Sequences<E>> + 'a;

/// The monomials of some polynomials. Their coefficients are kept apart, in the same order.
pub struct Skeleton {
    /// For each polynomial, the exponents of each term.
    pub groups: Vec<Vec<Vec<u32>>>,
}

impl Skeleton {
    /// The group and the exponents of each term.
    pub fn terms(&self) -> impl Iterator<Item = (usize, &[u32])> {
        let groups = self.groups.iter().enumerate();
        groups.flat_map(|(group, terms)| terms.iter().map(move |term| (group, &term[..])))
    }

    /// The coefficients of polynomials in `axes` variables, unless they have other monomials.
    pub fn coefficients<F: FiniteField>(
        &self,
        field: &F,
        axes: usize,
        sampler: &mut Sampler<'_, F::Elem>,
        rng: &mut Rng,
    ) -> Option<Vec<F::Elem>> {
        let systems = Systems::new(field, self, axes, rng)?;
        systems.solve(&systems.sample(&[], sampler)?)
    }
}

/// The value of a monomial at a point.
pub(super) fn monomial_at<R: Ring>(ring: &R, exponents: &[u32], point: &[R::Elem]) -> R::Elem {
    let powers = point.iter().zip(exponents).filter(|(_, e)| **e != 0).map(|(x, &e)| ring.pow(x, e.into()));
    powers.fold(ring.one(), |product, power| ring.mul(&product, &power))
}

/// The systems of a skeleton in the first few variables. They serve for any values of the others.
pub(super) struct Systems<'a, F: FiniteField> {
    field: &'a F,
    ratio: Vec<F::Elem>,
    groups: Vec<TransposedVandermonde<F>>,
}

impl<'a, F: FiniteField> Systems<'a, F> {
    pub fn new(field: &'a F, skeleton: &Skeleton, axes: usize, rng: &mut Rng) -> Option<Self> {
        (0..DRAWS).find_map(|_| {
            let ratio: Vec<_> = (0..axes).map(|_| field.random_unit(rng)).collect();
            let system = |terms: &Vec<Vec<u32>>| {
                checkpoint();
                let nodes = memory::collect(terms.iter().map(|term| monomial_at(field, term, &ratio)));
                // Starting at the first power avoids the point (1, ..., 1), which is often a bad one.
                TransposedVandermonde::shifted(field, &nodes, 1)
            };
            Some(Self { field, groups: skeleton.groups.iter().map(system).collect::<Option<_>>()?, ratio })
        })
    }

    /// The values that [`Self::solve`] needs, with the other variables at `rest`.
    pub fn sample(&self, rest: &[F::Elem], sampler: &mut Sampler<'_, F::Elem>) -> Option<Sequences<F::Elem>> {
        let ones = |count| vec![self.field.one(); count];
        let (start, ratio) =
            ([&ones(self.ratio.len()), rest].concat(), [&self.ratio[..], &ones(rest.len())].concat());
        let count = self.groups.iter().map(|system| system.master().len()).max()?;
        sampler(Progression { start: &start, ratio: &ratio }, count)
    }

    /// The coefficients, unless the values show other monomials.
    pub fn solve(&self, sequences: &[Vec<F::Elem>]) -> Option<Vec<F::Elem>> {
        let (field, mut coefficients) = (self.field, Vec::new());
        for (system, values) in self.groups.iter().zip(sequences) {
            let values = &values[..system.master().len()];
            if !field.is_zero(&field.dot(system.master(), values)) {
                return None;
            }
            if values.len() > 1 {
                memory::reserve(&mut coefficients, values.len());
                coefficients.extend(system.solve(field, values));
            }
        }
        Some(coefficients)
    }
}
