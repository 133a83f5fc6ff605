//! Evaluation and interpolation at many points, and transposed Vandermonde systems.
//!
//! With `M` the product of the `x - m_i`, the series `sum v_k / x^(k+1)` of the power sums
//! `v_k = sum c_i m_i^k` is `N / M` with `N(m_i) = c_i M'(m_i)` (Kaltofen and Lakshman). Bernstein's
//! scaled remainder tree takes such a series down to the values of `N` by middle products.

use super::basic::{add_assign, copied, derivative, mul, normalised, pad, reversed};
use super::division::{div_series, rem};
use crate::ring::prelude::*;
use crate::ring::{Batch, Convolve};

/// The monic polynomial with these roots.
pub fn from_roots<R: Convolve>(ring: &R, roots: &[R::Elem]) -> Vec<R::Elem> {
    if roots.len() >= thresholds::FROM_ROOTS_HALVED.get() {
        let (left, right) = roots.split_at(roots.len() / 2);
        return mul(ring, &from_roots(ring, left), &from_roots(ring, right));
    }
    let mut poly = vec![ring.zero(); roots.len() + 1];
    poly[roots.len()] = ring.one();
    for (done, root) in roots.iter().enumerate() {
        for i in roots.len() - done - 1..roots.len() {
            let (lower, upper) = poly.split_at_mut(i + 1);
            ring.sub_mul(&mut lower[i], &upper[0], root);
        }
    }
    normalised(ring, poly)
}

/// A set of points, as a tree of the polynomials that vanish on its halves.
#[derive(Clone, Debug)]
pub struct Points<R: Convolve> {
    master: Vec<R::Elem>,
    parts: Parts<R>,
}

#[derive(Clone, Debug)]
enum Parts<R: Convolve> {
    /// So few points that Horner's rule is faster than halving.
    Few(Vec<R::Elem>),
    Halves(Box<[Points<R>; 2]>),
}

impl<R: Convolve + Batch> Points<R> {
    pub fn new(ring: &R, points: &[R::Elem]) -> Self {
        checkpoint();
        if points.len() <= ring.fast_product_len() {
            return Self { master: from_roots(ring, points), parts: Parts::Few(copied(points)) };
        }
        let (left, right) = points.split_at(points.len() / 2);
        let halves = [Self::new(ring, left), Self::new(ring, right)];
        Self { master: mul(ring, &halves[0].master, &halves[1].master), parts: Parts::Halves(halves.into()) }
    }

    /// The monic polynomial whose roots are the points.
    pub fn master(&self) -> &[R::Elem] {
        &self.master
    }

    fn count(&self) -> usize {
        self.master.len() - 1
    }

    /// The values of a polynomial at the points.
    pub fn evaluate(&self, ring: &R, poly: &[R::Elem]) -> Vec<R::Elem> {
        if let Parts::Few(points) = &self.parts {
            return ring.horner(poly, points);
        }
        let mut numerator = rem(ring, poly, &self.master);
        pad(&mut numerator, self.count());
        let mut series = div_series(ring, &reversed(&numerator), &reversed(&self.master), self.count());
        pad(&mut series, self.count());
        self.numerator_values(ring, &series)
    }

    /// The values of `N`, given the first terms of `N / M` in `1 / x`.
    fn numerator_values(&self, ring: &R, series: &[R::Elem]) -> Vec<R::Elem> {
        let mut values = memory::with_capacity(self.count());
        if self.count() > 0 {
            self.descend(ring, &reversed(&series[..self.count()]), &mut values);
        }
        values
    }

    /// Here the series has its last term first, like a polynomial.
    fn descend(&self, ring: &R, series: &[R::Elem], values: &mut Vec<R::Elem>) {
        checkpoint();
        let n = self.count();
        match &self.parts {
            Parts::Few(points) => {
                values.extend(ring.horner(&ring.convolve_range(series, &self.master, n..2 * n), points));
            }
            Parts::Halves(halves) => {
                for (half, other) in halves.iter().zip(halves.iter().rev()) {
                    half.descend(ring, &ring.convolve_range(series, &other.master, other.count()..n), values);
                }
            }
        }
    }

    /// The sum of `weights[i] M / (x - m_i)`.
    fn combine(&self, ring: &R, weights: &[R::Elem]) -> Vec<R::Elem> {
        match &self.parts {
            Parts::Few(points) => {
                let (n, mut terms) = (points.len(), weights.to_vec());
                let ones = vec![ring.one(); n];
                let mut series = vec![ring.zero(); n];
                for power_sum in series.iter_mut().rev() {
                    *power_sum = ring.dot(&terms, &ones);
                    ring.mul_pointwise(&mut terms, points);
                }
                normalised(ring, ring.convolve_range(&series, &self.master, n..2 * n))
            }
            Parts::Halves(halves) => {
                let [left, right] = &**halves;
                let (first, second) = weights.split_at(left.count());
                let mut sum = mul(ring, &left.combine(ring, first), &right.master);
                add_assign(ring, &mut sum, &mul(ring, &right.combine(ring, second), &left.master));
                sum
            }
        }
    }
}

/// The values of a polynomial at each of the points.
pub fn evaluate_many<R: Convolve + Batch>(ring: &R, poly: &[R::Elem], points: &[R::Elem]) -> Vec<R::Elem> {
    // Building a tree costs about as much as descending it twice.
    if poly.len().min(points.len()) <= 8 * ring.fast_product_len() {
        return ring.horner(poly, points);
    }
    let mut values = memory::with_capacity(points.len());
    values.extend(points.chunks(poly.len()).flat_map(|chunk| Points::new(ring, chunk).evaluate(ring, poly)));
    values
}

/// The polynomial of least degree with these values, unless two of the points are equal.
pub fn interpolate<F: Field>(field: &F, points: &[F::Elem], values: &[F::Elem]) -> Option<Vec<F::Elem>> {
    let TransposedVandermonde { nodes, mut weights } = TransposedVandermonde::new(field, points)?;
    field.mul_pointwise(&mut weights, values);
    Some(if points.is_empty() { Vec::new() } else { nodes.combine(field, &weights) })
}

/// Solves `sum c_i m_i^k = v_k` for the `c_i`, with fixed nodes `m_i` and any number of `v`.
#[derive(Clone, Debug)]
pub struct TransposedVandermonde<F: Field> {
    nodes: Points<F>,
    weights: Vec<F::Elem>,
}

impl<F: Field> TransposedVandermonde<F> {
    /// The system with `k = 0, 1, ...`, unless two nodes are equal.
    pub fn new(field: &F, nodes: &[F::Elem]) -> Option<Self> {
        Self::shifted(field, nodes, 0)
    }

    /// The system with `k = first, first + 1, ...`, unless it is singular.
    pub fn shifted(field: &F, nodes: &[F::Elem], first: u64) -> Option<Self> {
        let tree = Points::new(field, nodes);
        let mut weights = tree.evaluate(field, &derivative(field, &tree.master));
        match first {
            0 => {}
            1 => field.mul_pointwise(&mut weights, nodes),
            _ => weights.iter_mut().zip(nodes).for_each(|(w, m)| *w = field.mul(w, &field.pow(m, first))),
        }
        if weights.iter().any(|weight| field.is_zero(weight)) {
            return None;
        }
        field.invert_all(&mut weights);
        Some(Self { nodes: tree, weights })
    }

    /// The monic polynomial whose roots are the nodes. It annihilates every consistent `v`.
    pub fn master(&self) -> &[F::Elem] {
        self.nodes.master()
    }

    /// The `c_i`, from as many of the first values as there are nodes.
    pub fn solve(&self, field: &F, values: &[F::Elem]) -> Vec<F::Elem> {
        let mut solution = self.nodes.numerator_values(field, values);
        field.mul_pointwise(&mut solution, &self.weights);
        solution
    }
}
