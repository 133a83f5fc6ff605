//! The resultant from its values, after Collins's "The calculation of multivariate polynomial resultants".
//!
//! The resultant is the determinant of the Sylvester matrix, which commutes with evaluation as long as
//! the degrees are taken as written. So no point is unlucky, and the [bounds](super::bounds) say how
//! many points prove the result.

use super::evaluation::{Evaluator, Resultants, invert_by_halves, sylvester_determinant};
use super::{Terms, bounds};
use crate::grid::{Grid, Nodes, Shape};
use crate::kernel::word::gcd;
use crate::mpoly::prelude::*;
use crate::upoly;

/// Limits that keep all the bounds within a word.
const MAX_MAIN_DEGREE: u64 = 1 << 22;
const MAX_EXPONENT: u64 = 1 << 32;

/// With several variables, interpolation takes matrices of this order at most, and this many points.
const MAX_NODES: usize = 1 << 12;
const MAX_POINTS: f64 = (1u64 << 28) as f64;

/// Evaluation is quadratic in the degrees of the coefficients, where their products are not. By a count
/// of operations, products win from this many exponents of one variable for each power of the main one.
const MAX_EXPONENTS_PER_DEGREE: usize = 256;

/// The most entries in a table of the powers of one variable's points.
const MAX_POWERS: usize = 1 << 26;

/// A variable whose exponents are all multiples of `stride`, and are divided by that.
struct Variable {
    var: usize,
    stride: u64,
    /// A bound on its degree in the resultant.
    degree: usize,
    /// Its exponent in each term of the operands.
    column: Vec<u64>,
}

/// What is known of a resultant before any arithmetic.
pub struct Survey {
    degrees: [usize; 2],
    /// The row of each term: the coefficients of `a`, and then those of `b`.
    rows: Vec<usize>,
    /// By ascending degree, so that the runs in the last are long.
    variables: Vec<Variable>,
    /// A bound on the total degree.
    total: usize,
    /// If the resultant is homogeneous, one variable is set to one, and is restored from the total.
    restored: Option<Variable>,
    points: f64,
}

impl Survey {
    /// Declines if the resultant, or the tables for it, could be too large.
    pub fn new<R: Ring>(polys: &PolyRing<R>, a: &Terms<R::Elem>, b: &Terms<R::Elem>) -> Option<Self> {
        let small = |exponent: &Int| exponent.to_u64().filter(|&e| e < MAX_MAIN_DEGREE).map(|e| e as usize);
        let degrees = [small(&a[0].0)?, small(&b[0].0)?];
        let mut rows = memory::with_capacity(a.iter().chain(b).map(|(_, coeff)| coeff.len()).sum());
        for (f, first) in [(a, 0), (b, degrees[0] + 1)] {
            for (exponent, coeff) in f {
                rows.resize(rows.len() + coeff.len(), first + small(exponent)?);
            }
        }
        let mut survey = Self { degrees, rows, variables: Vec::new(), total: 0, restored: None, points: 0.0 };
        for var in used_vars(polys, a, b) {
            let mut column = memory::with_capacity(survey.rows.len());
            for (_, coeff) in a.iter().chain(b) {
                let layout = Some(polys.layout(coeff.view())).filter(|layout| layout.is_narrow())?;
                column.extend(layout.column(&coeff.exps, var));
            }
            survey.add_variable(var, column).ok()?;
        }
        survey.variables.sort_by_key(|variable| variable.degree);
        survey.bound_total();
        survey.count_points().ok()?;
        Some(survey)
    }

    fn add_variable(&mut self, var: usize, mut column: Vec<u64>) -> Outcome<()> {
        let stride = column.iter().fold(0, |stride, &e| if stride == 1 { 1 } else { gcd(stride, e) });
        Declined.unless(column.iter().all(|&e| e < MAX_EXPONENT))?;
        if stride > 1 {
            column.iter_mut().for_each(|e| *e /= stride);
        }
        let degree = self.degree_bound(column.iter().map(|&e| e as i64)).max(0) as usize;
        self.variables.push(Variable { var, stride, degree, column });
        // Each variable at least doubles the terms of a box, and soon those of a simplex too.
        Declined.unless(self.variables.len() <= 32)
    }

    /// The resultant's degree under the grading that gives the terms these degrees.
    fn degree_bound(&self, of_terms: impl Iterator<Item = i64>) -> i64 {
        let mut heights = memory::filled(self.degrees[0] + self.degrees[1] + 2, None);
        for (&row, degree) in self.rows.iter().zip(of_terms) {
            heights[row] = heights[row].max(Some(degree));
        }
        bounds::degree(heights.split_at(self.degrees[0] + 1).into())
    }

    fn bound_total(&mut self) {
        let totals = (0..self.rows.len())
            .map(|term| self.variables.iter().map(|v| v.column[term] as i64).sum::<i64>());
        let (greatest, least) =
            (self.degree_bound(totals.clone()), -self.degree_bound(totals.map(|total| -total)));
        self.total = greatest.max(0) as usize;
        if greatest == least {
            self.restored = self.variables.pop();
        }
    }

    fn box_degrees(&self) -> Vec<usize> {
        let degrees = self.variables.iter().map(|variable| variable.degree.min(self.total));
        if self.variables.is_empty() { vec![0] } else { degrees.collect() }
    }

    /// The most points that one variable needs.
    pub fn nodes(&self) -> usize {
        self.variables.last().map_or(0, |variable| variable.degree.min(self.total)) + 1
    }

    /// The size of the dense array.
    pub fn points(&self) -> f64 {
        self.points
    }

    /// A bound on the distinct exponents of the last variable in the operands.
    fn exponents(&self) -> usize {
        let greatest = self.variables.last().and_then(|variable| variable.column.iter().max());
        self.rows.len().min(greatest.map_or(1, |&exponent| exponent as usize + 1))
    }

    fn count_points(&mut self) -> Outcome<()> {
        let exponents = self.exponents();
        Declined.unless(exponents <= MAX_EXPONENTS_PER_DEGREE * self.degrees[0])?;
        Declined.unless(exponents.saturating_mul(self.nodes()) <= MAX_POWERS)?;
        Declined.unless(self.variables.len() <= 1 || self.nodes() <= MAX_NODES)?;
        self.points = Shape::count(&self.box_degrees(), self.total);
        Declined.unless(self.points <= MAX_POINTS)
    }

    /// The nanoseconds that one image takes in vectors. Measured times are one to three times this.
    pub fn cost(&self) -> f64 {
        let ([m, n], nodes) = (self.degrees.map(|degree| degree as f64), self.nodes() as f64);
        let lanes = self.points.min(8.0) / 8.0;
        let euclid = (0.25 * m * n + 6.0 * (m + n)) / lanes;
        let evaluation = 10.0 + 0.1 * (m + n + 2.0).min(self.rows.len() as f64) * self.exponents() as f64;
        let interpolation = match self.variables.len() {
            0 | 1 => 80.0 * nodes,
            count => self.points * count as f64 * (4.0 + 0.08 * nodes) + 4.0 * nodes * nodes,
        };
        3000.0 + 30.0 * self.rows.len() as f64 + self.points * (evaluation + euclid) + interpolation
    }

    /// The operands' terms, as a share of those that their degrees have room for.
    pub fn density(&self) -> f64 {
        let rows = self.degrees[0] + self.degrees[1];
        let degrees: Vec<usize> = self.box_degrees().iter().map(|degree| degree.div_ceil(rows)).collect();
        self.rows.len() as f64 / ((rows + 2) as f64 * Shape::count(&degrees, self.total.div_ceil(rows)))
    }

    /// The nanoseconds that one value takes in [`Self::seems_zero`].
    pub fn probe_cost(&self) -> f64 {
        let [m, n] = self.degrees;
        (2000 + 20 * self.rows.len() * self.variables.len() + 100 * (m + n) + m * n) as f64
    }

    /// Whether the resultant vanishes at several random points. That proves nothing.
    pub fn seems_zero<F: FiniteField>(&self, field: &F, coeffs: &[F::Elem]) -> bool {
        const TRIALS: usize = 6;
        let mut rng = Rng::new(1);
        (0..TRIALS).all(|_| {
            let mut terms = memory::collect(coeffs.iter().cloned());
            for variable in &self.variables {
                let point = field.random(&mut rng);
                for (t, &e) in terms.iter_mut().zip(&variable.column) {
                    *t = field.mul(t, &field.pow(&point, e));
                }
            }
            let mut pair = memory::filled(self.degrees[0] + self.degrees[1] + 2, field.zero());
            self.rows.iter().zip(&terms).for_each(|(&row, term)| field.add_assign(&mut pair[row], term));
            let (a, b) = pair.split_at(self.degrees[0] + 1);
            field.is_zero(&sylvester_determinant(field, a, b))
        })
    }

    pub fn prepare(mut self) -> Interpolation {
        let mut columns: Vec<_> =
            self.variables.iter_mut().map(|variable| std::mem::take(&mut variable.column)).collect();
        if columns.is_empty() {
            columns.push(memory::filled(self.rows.len(), 0));
        }
        let evaluator = Evaluator::new(&self.rows, &columns, self.degrees);
        let shape = Shape::new(&self.box_degrees(), self.total);
        // One variable is interpolated without a grid's tables, which a width of zero leaves out.
        let grid = Grid::new(shape, usize::from(self.variables.len() > 1));
        Interpolation { survey: self, evaluator, grid }
    }
}

/// The variables in the coefficients of two polynomials, ascending.
fn used_vars<R: Ring>(polys: &PolyRing<R>, a: &Terms<R::Elem>, b: &Terms<R::Elem>) -> Vec<usize> {
    let mut used = Vec::new();
    for (_, coeff) in a.iter().chain(b) {
        let layout = polys.layout(coeff.view());
        layout.for_each_power(&layout.union(&coeff.exps), |var, _| used.push(var));
    }
    used.sort_unstable();
    used.dedup();
    used
}

/// All that the images of one resultant share.
pub struct Interpolation {
    survey: Survey,
    evaluator: Evaluator,
    grid: Grid,
}

impl Interpolation {
    /// The dense array of the resultant, from the coefficients of the terms of `a` and then of `b`.
    /// The field must have more than [`Survey::nodes`] elements.
    pub fn image<F: Resultants>(&self, field: &F, coeffs: &[F::Elem]) -> Vec<F::Elem> {
        let points = geometric_points(field, self.survey.nodes());
        let mut array = self.evaluator.values(field, coeffs, self.grid.shape(), &points);
        match self.survey.variables.len() {
            0 => {}
            1 => array = interpolate_geometric(field, &points, array),
            count => self.grid.interpolate(&vec![&Nodes::new(field, points); count], &mut array),
        }
        array
    }

    /// The polynomial of a dense array.
    pub fn polynomial<R: Ring>(&self, polys: &PolyRing<R>, array: Vec<R::Elem>) -> Poly<R::Elem> {
        let Survey { variables, restored, total, .. } = &self.survey;
        let mut degrees = vec![0; polys.nvars()];
        variables.iter().chain(restored).for_each(|v| degrees[v.var] = v.stride * v.degree as u64);
        let layout = polys.order.layout(polys.order.bits_for(polys.order.value_bits(&degrees)));
        let terms = array.iter().filter(|coeff| !polys.ring.is_zero(coeff)).count();
        let mut result = Poly::with_capacity(terms, layout.words(), layout.bits());
        result.exps.resize(terms * layout.words(), 0);
        let (mut coeffs, mut monomials) = (array.into_iter(), result.exps.rchunks_exact_mut(layout.words()));
        self.grid.shape().for_each(|exponents| {
            let Some(coeff) = coeffs.next().filter(|coeff| !polys.ring.is_zero(coeff)) else { return };
            let monomial = monomials.next().expect("the terms were counted");
            let missing = restored.iter().map(|v| (v, total - exponents.iter().sum::<usize>()));
            for (variable, exponent) in variables.iter().zip(exponents.iter().copied()).chain(missing) {
                layout.mul_power(monomial, variable.var, variable.stride * exponent as u64);
            }
            result.coeffs.push(coeff);
        });
        result.coeffs.reverse();
        polys.sort_terms(&mut result);
        result
    }
}

/// The first `count` powers of an element whose order is at least that.
fn geometric_points<F: FiniteField>(field: &F, count: usize) -> Vec<F::Elem> {
    assert!(field.order() > count.into());
    let mut rng = Rng::new(count as u64);
    loop {
        // A generator will do, and more than one unit in ten is one.
        let points = field.powers(&field.random_unit(&mut rng), count);
        if !points[1..].contains(&field.one()) {
            return points;
        }
    }
}

/// The coefficients of the polynomial with these values at `1, q, q^2, ...`, by two products (Bostan
/// and Schost, "Polynomial evaluation and interpolation on special sets of points").
///
/// With `u_i = (q - 1) ... (q^i - 1)` and `t_i = q^(i (i-1) / 2)`, both the divided differences and
/// the expansion of Newton's basis are convolutions with `(-1)^i t_i / u_i`.
fn interpolate_geometric<F: FiniteField>(
    field: &F,
    points: &[F::Elem],
    mut values: Vec<F::Elem>,
) -> Vec<F::Elem> {
    let len = points.len();
    let mut scales = memory::filled(2 * len, field.one());
    let (u, signed_t) = scales.split_at_mut(len);
    for i in 1..len {
        u[i] = field.mul(&u[i - 1], &field.sub(&points[i], &field.one()));
        signed_t[i] = field.neg(&field.mul(&signed_t[i - 1], &points[i - 1]));
    }
    let mut inverses = scales.clone();
    invert_by_halves(field, &mut inverses);
    let ((u, kernel), (over_u, over_t)) = (scales.split_at_mut(len), inverses.split_at_mut(len));
    over_t.iter_mut().skip(1).step_by(2).for_each(|x| *x = field.neg(x));
    field.mul_pointwise(kernel, over_u);
    field.mul_pointwise(u, over_t);
    let convolve = |values: &[F::Elem]| {
        let mut product = upoly::mul_low(field, upoly::trimmed(field, values), kernel, len);
        product.resize(len, field.zero());
        product
    };
    field.mul_pointwise(&mut values, over_u);
    values = convolve(&values);
    field.mul_pointwise(&mut values, u);
    // The second convolution is transposed.
    values.reverse();
    values = convolve(&values);
    values.reverse();
    field.mul_pointwise(&mut values, over_u);
    values
}
