//! Linear Hensel lifting of `B = F G`, with `G` monic, to power series in `s`.
//!
//! The parameters move with `s`, and so do the products of basis elements. So the coordinates of `F` and `G`
//! are multiplied as they stand, at points in `T`, and a second product of series reduces the result.

use super::graded::Derivatives;
use super::residues::{Divisor, Multiples, Residues};
use crate::lift::series::power_rows;
use crate::mpoly::prelude::*;
use crate::ring::Batch;

/// With more points, each of the two matrices would take more than 8 MB.
const MATRIX_POINTS: usize = 1024;

/// The points `1, 2, ...`, at which polynomials in `T` are multiplied.
struct Nodes {
    field: Zn,
    points: Vec<u64>,
    /// The powers of the points, and Lagrange's polynomials, a row for each.
    matrices: Option<[Vec<u64>; 2]>,
}

impl Nodes {
    fn new(field: Zn, count: usize) -> Self {
        let points: Vec<_> = (1..=count as u64).collect();
        let matrices = (count <= MATRIX_POINTS).then(|| {
            let master = upoly::from_roots(&field, &points);
            let mut weights = upoly::evaluate_many(&field, &upoly::derivative(&field, &master), &points);
            field.invert_all(&mut weights);
            let (mut lagrange, mut column) = (memory::filled(count * count, 0), memory::filled(count, 0));
            for k in (0..count).rev() {
                field.mul_pointwise(&mut column, &points);
                field.add_scaled(&mut column, &weights, &master[k + 1]);
                lagrange[k..].iter_mut().step_by(count).zip(&column).for_each(|(entry, x)| *entry = *x);
            }
            [power_rows(&field, &points, count - 1), lagrange]
        });
        Self { field, points, matrices }
    }

    fn combine(&self, matrix: &[u64], factors: &[u64]) -> Vec<u64> {
        let mut sum = memory::filled(self.points.len(), 0);
        self.field.combine_rows(&mut sum, matrix, self.points.len(), factors);
        sum
    }

    fn evaluate(&self, coeffs: &[u64]) -> Vec<u64> {
        match &self.matrices {
            Some([powers, _]) => self.combine(powers, coeffs),
            None => upoly::evaluate_many(&self.field, coeffs, &self.points),
        }
    }

    fn interpolate(&self, values: &[u64]) -> Vec<u64> {
        match &self.matrices {
            Some([_, lagrange]) => self.combine(lagrange, values),
            None => upoly::interpolate(&self.field, &self.points, values).expect("the points are distinct"),
        }
    }
}

/// Coprime images of `F` and `G`, ready to be lifted.
pub struct Pair<'a> {
    ring: &'a Residues,
    images: [Vec<u64>; 2],
    nodes: Nodes,
    f: Divisor,
    g: Multiples,
    /// The inverse of `G` modulo `F`.
    inverse: Multiples,
}

impl<'a> Pair<'a> {
    pub fn new(ring: &'a Residues, [f, g]: [Vec<u64>; 2]) -> Option<Self> {
        Some(Self {
            ring,
            nodes: Nodes::new(ring.field, (f.len() + g.len()) / ring.degree - 1),
            inverse: ring.multiples(&ring.inverse_mod(g.clone(), &f)?),
            f: ring.divisor(&f)?,
            g: ring.multiples(&g),
            images: [f, g],
        })
    }

    /// The `[u, v]` with `u G + v F = error`, where `v` has a lower degree than `G`.
    fn solve(&self, mut error: Vec<u64>) -> [Vec<u64>; 2] {
        let (ring, minus_one) = (self.ring, self.ring.field.neg(&1));
        let ([_, reduced], mut product) = (ring.div_rem(error.clone(), &self.f), Vec::new());
        ring.sub_mul(&mut product, &reduced, &self.inverse);
        let [_, mut u] = ring.div_rem(product, &self.f);
        ring.field.scale(&mut u, &minus_one);
        ring.sub_mul(&mut error, &u, &self.g);
        let [mut v, _] = ring.div_rem(error, &self.f);
        let mut top = v[v.len() - ring.degree..].to_vec();
        ring.sub_mul(&mut v, &top, &self.g);
        ring.field.scale(&mut top, &minus_one);
        ring.sub_mul(&mut u, &top, &self.f.multiples);
        [u, v]
    }
}

/// A lift in progress.
pub struct Series<'a> {
    pair: &'a Pair<'a>,
    subject: Derivatives<'a>,
    /// The derivatives of the products of basis elements, unless they are constant.
    products: Option<Derivatives<'a>>,
    /// For each coordinate, that of every product of basis elements, with the orders descending.
    reductions: Vec<Vec<u64>>,
    /// For each factor and coordinate, its values at the nodes, with the orders ascending.
    values: [Vec<Vec<u64>>; 2],
    /// The values of `F G` before it is reduced, for each order that has a reduction.
    unreduced: Vec<u64>,
    /// The derivatives of `F` so far, from order zero.
    pub derivatives: Vec<Vec<u64>>,
    factorial: u64,
}

impl<'a> Series<'a> {
    pub fn new(pair: &'a Pair<'a>, subject: Derivatives<'a>, products: Option<Derivatives<'a>>) -> Self {
        let empty = vec![Vec::new(); pair.ring.degree];
        let (values, derivatives) = ([empty.clone(), empty.clone()], vec![pair.images[0].clone()]);
        let (reductions, unreduced) = (empty, Vec::new());
        let mut series =
            Self { pair, subject, products, reductions, values, unreduced, derivatives, factorial: 1 };
        series.push_reduction(&pair.ring.products);
        series.open_order();
        series.close_order(&pair.images);
        series
    }

    /// Finds the next derivative of `F`.
    pub fn step(&mut self) {
        let (field, degree, nodes) = (self.pair.ring.field, self.pair.ring.degree, &self.pair.nodes);
        self.factorial = field.mul(&self.factorial, &(self.derivatives.len() as u64));
        let inverse = field.inv(&self.factorial);
        if let Some(products) = self.products.as_mut().map(|products| products.next_times(inverse)) {
            self.push_reduction(&products);
        }
        self.open_order();
        self.multiply();
        let mut error = self.subject.next_times(inverse);
        for (coordinate, reduction) in self.reductions.iter().enumerate() {
            checkpoint();
            let known = nodes.interpolate(&nodes.combine(&self.unreduced, reduction));
            let entries = error[coordinate..].iter_mut().step_by(degree);
            entries.zip(&known).for_each(|(x, y)| field.sub_assign(x, y));
        }
        let coefficients = self.pair.solve(error);
        self.close_order(&coefficients);
        let [mut derivative, _] = coefficients;
        field.scale(&mut derivative, &self.factorial);
        self.derivatives.push(derivative);
    }

    fn push_reduction(&mut self, products: &[u64]) {
        let degree = self.pair.ring.degree;
        for (coordinate, reduction) in self.reductions.iter_mut().enumerate() {
            reduction.splice(..0, products[coordinate..].iter().step_by(degree).copied());
        }
        let more = products.len() / degree * self.pair.nodes.points.len();
        grow(&mut self.unreduced, more);
    }

    /// Adds an order in which both factors are zero.
    fn open_order(&mut self) {
        self.values.iter_mut().flatten().for_each(|values| grow(values, self.pair.nodes.points.len()));
    }

    /// Sets both factors in the last order.
    fn close_order(&mut self, coefficients: &[Vec<u64>; 2]) {
        for (values, poly) in self.values.iter_mut().zip(coefficients) {
            for (coordinate, values) in values.iter_mut().enumerate() {
                let coeffs: Vec<_> =
                    poly[coordinate..].iter().step_by(self.pair.ring.degree).copied().collect();
                let (row, end) = (self.pair.nodes.evaluate(&coeffs), values.len());
                values[end - row.len()..].copy_from_slice(&row);
            }
        }
        if self.products.is_some() {
            self.multiply();
        }
    }

    /// Sets the last order of the unreduced product.
    fn multiply(&mut self) {
        let (ring, width) = (self.pair.ring, self.pair.nodes.points.len());
        let start = self.unreduced.len() - ring.products.len() / ring.degree * width;
        let (sums, mut product) = (&mut self.unreduced[start..], memory::filled(width, 0));
        sums.fill(0);
        for (f, i) in self.values[0].iter().zip(&ring.positions) {
            checkpoint();
            for (g, j) in self.values[1].iter().zip(&ring.positions) {
                ring.field.convolve_rows(&mut product, f, g);
                let sum = &mut sums[(i + j) * width..][..width];
                sum.iter_mut().zip(&product).for_each(|(x, y)| ring.field.add_assign(x, y));
            }
        }
    }
}

fn grow(rows: &mut Vec<u64>, zeros: usize) {
    memory::reserve(rows, zeros);
    rows.resize(rows.len() + zeros, 0);
}
