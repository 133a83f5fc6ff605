//! The changes of basis between powers, Newton's polynomials and values, in one variable.
//!
//! Newton's polynomial `N_j` is the product of `x - p_k` over `k < j`. It is monic of degree `j` and
//! vanishes at the first `j` points, so all four matrices are triangular, and their leading blocks
//! serve for the first few points.

use std::sync::OnceLock;

use crate::kernel::products::Triangle;
use crate::ring::prelude::*;

/// A change of basis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    PowersToNewton,
    NewtonToValues,
    ValuesToNewton,
    NewtonToPowers,
}

impl Step {
    pub const INTERPOLATION: [Self; 2] = [Self::ValuesToNewton, Self::NewtonToPowers];
}

/// Distinct points for one variable. Each matrix is made when first used, in quadratic time.
#[derive(Debug)]
pub struct Nodes<F: Field> {
    field: F,
    points: Vec<F::Elem>,
    matrices: [OnceLock<Triangle<F::Elem>>; 4],
}

impl<F: Field> Nodes<F> {
    pub fn new(field: &F, points: Vec<F::Elem>) -> Self {
        Self { field: field.clone(), points, matrices: Default::default() }
    }

    pub fn points(&self) -> &[F::Elem] {
        &self.points
    }

    pub(super) fn field(&self) -> &F {
        &self.field
    }

    pub(super) fn matrix(&self, step: Step) -> &Triangle<F::Elem> {
        self.matrices[step as usize].get_or_init(|| {
            let size = self.points.len();
            let mut entries = memory::filled(size.saturating_mul(size), self.field.zero());
            match step {
                Step::PowersToNewton => self.expand_powers(&mut entries),
                Step::NewtonToValues => self.evaluate_basis(&mut entries),
                Step::ValuesToNewton => self.divided_differences(&mut entries),
                Step::NewtonToPowers => self.expand_basis(&mut entries),
            }
            Triangle { entries, size, is_lower: matches!(step, Step::NewtonToValues | Step::ValuesToNewton) }
        })
    }

    /// Fills a matrix from its first column, which starts with `ones` ones, and a rule for the next.
    fn fill_columns(&self, entries: &mut [F::Elem], ones: usize, advance: impl Fn(usize, &mut [F::Elem])) {
        let size = self.points.len();
        let mut column = memory::filled(size, self.field.zero());
        column[..ones].fill(self.field.one());
        for j in 0..size {
            checkpoint();
            entries[j..].iter_mut().step_by(size).zip(&column).for_each(|(entry, x)| entry.clone_from(x));
            if j + 1 < size {
                advance(j, &mut column);
            }
        }
    }

    /// Column `j` is `x^j` in Newton's basis, where `x N_i = N_(i+1) + p_i N_i`.
    fn expand_powers(&self, entries: &mut [F::Elem]) {
        self.fill_columns(entries, 1, |j, column| {
            let before = column[..=j].to_vec();
            self.field.mul_pointwise(&mut column[..=j], &self.points[..=j]);
            column[1..].iter_mut().zip(&before).for_each(|(x, y)| self.field.add_assign(x, y));
        });
    }

    /// Column `j` is the coefficients of `N_j`.
    fn expand_basis(&self, entries: &mut [F::Elem]) {
        self.fill_columns(entries, 1, |j, column| {
            let before = column[..=j].to_vec();
            column[..j + 2].rotate_right(1);
            self.field.add_scaled(&mut column[..=j], &before, &self.field.neg(&self.points[j]));
        });
    }

    /// Column `j` is the values of `N_j`.
    fn evaluate_basis(&self, entries: &mut [F::Elem]) {
        self.fill_columns(entries, self.points.len(), |j, column| {
            self.field.mul_pointwise(column, &self.differences(j));
        });
    }

    /// Entry `(i, j)` is the inverse of the product of `p_j - p_k` over the other `k <= i`.
    fn divided_differences(&self, entries: &mut [F::Elem]) {
        let (field, size) = (&self.field, self.points.len());
        let mut row = memory::filled(size, field.one());
        for k in 0..size {
            let mut differences = self.differences(k);
            differences[k] = field.one();
            field.mul_pointwise(&mut row, &differences);
        }
        field.invert_all(&mut row);
        for (i, target) in entries.chunks_exact_mut(size).enumerate().rev() {
            checkpoint();
            target[..=i].clone_from_slice(&row[..=i]);
            field.mul_pointwise(&mut row[..i], &self.differences(i)[..i]);
        }
    }

    /// Every point less point `k`.
    fn differences(&self, k: usize) -> Vec<F::Elem> {
        memory::collect(self.points.iter().map(|point| self.field.sub(point, &self.points[k])))
    }
}
