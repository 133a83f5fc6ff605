//! The reduction of Lenstra, Lenstra and Lovász, for bases of small integers.
//!
//! The basis is held exactly, in doubles. A triangular factor in floating point only chooses the row
//! operations, so rounding can make the basis worse but cannot change the lattice. What is concluded
//! from the basis is proven separately, by [`Lattice::discard_long`].

use crate::kernel::cpu::tuned;
use crate::runtime::{StandardModes, checkpoint};

/// Lovász's constant. A larger one gives shorter rows for more swaps; this is a usual middle.
const DELTA: f64 = 0.9;

/// Between swaps, a coefficient is reduced only when it passes this. It saves most row operations.
const LAZY_COEFFICIENT: f64 = 4.0;

/// Sums and products of integers are exact below this.
const EXACT: f64 = (1u64 << 52) as f64;

/// How often the factor is recomputed before a basis is left as it is.
const MAX_PASSES: usize = 20;

/// A lattice, by linearly independent rows of integers below 2^52.
#[derive(Clone, Debug, Default)]
pub struct Lattice {
    pub rows: Vec<Vec<f64>>,
}

impl Lattice {
    /// Reduces the basis, as far as double precision allows.
    pub fn reduce(&mut self) {
        let _modes = StandardModes::enter();
        tuned!(|| {
            for _ in 0..MAX_PASSES {
                if Reduction::new(&mut self.rows).run() {
                    break;
                }
            }
        });
    }

    /// Drops final rows that no vector of squared length at most `bound` involves.
    ///
    /// The Cholesky factor `R` that is computed for a matrix has a backward error of at most about
    /// `n u` times the diagonal in each entry (Demmel; Rump, "Verification of positive definiteness").
    /// So once the Gram matrix `G` has lost `n` times that from its diagonal, and as much again for its
    /// own rounding, `G - R^T R` is positive semidefinite. A vector whose last nonzero coordinate is the
    /// `i`-th is then at least as long as `R_ii`.
    pub fn discard_long(&mut self, bound: f64) {
        let _modes = StandardModes::enter();
        let (n, columns) = (self.rows.len(), self.rows.first().map_or(0, Vec::len));
        let shrink = 1.0 - f64::EPSILON * (n * (n + columns + 4)) as f64;
        let mut factor: Vec<Vec<f64>> = Vec::with_capacity(n);
        tuned!(|| {
            for row in &self.rows {
                let mut entries = Vec::with_capacity(factor.len() + 1);
                for (j, (other, earlier)) in self.rows.iter().zip(&factor).enumerate() {
                    entries.push((dot(row, other) - dot(&entries, &earlier[..j])) / earlier[j]);
                }
                entries.push((shrink * dot(row, row) - dot(&entries, &entries)).sqrt());
                factor.push(entries);
            }
        });
        // A failed factorization leaves NaN in the last row, and then nothing is dropped.
        let is_long = |i: &usize| factor[*i][*i] * factor[*i][*i] > bound * (1.0 + 1e-9);
        self.rows.truncate(n - (0..n).rev().take_while(is_long).count());
    }
}

#[inline(always)]
fn dot(a: &[f64], b: &[f64]) -> f64 {
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<8>(), b.as_chunks::<8>());
    let mut sums = [0.0; 8];
    for (a, b) in a.iter().zip(b) {
        for i in 0..8 {
            sums[i] += a[i] * b[i];
        }
    }
    sums.iter().sum::<f64>() + a_rest.iter().zip(b_rest).map(|(x, y)| x * y).sum::<f64>()
}

#[inline(always)]
fn sub_scaled(target: &mut [f64], source: &[f64], factor: f64) {
    for (x, y) in target.iter_mut().zip(source) {
        *x -= factor * y;
    }
}

#[inline(always)]
fn largest(row: &[f64]) -> f64 {
    f64::from_bits(row.iter().fold(0, |most, x| most.max(x.abs().to_bits())))
}

/// One pass of the algorithm, from one computation of the triangular factor.
struct Reduction<'a> {
    rows: &'a mut [Vec<f64>],
    /// Each row's coordinates in an orthonormal frame. Those past the diagonal mean nothing.
    factor: Vec<Vec<f64>>,
    /// The magnitudes on the diagonal.
    diagonal: Vec<f64>,
    /// A bound on the entries of each row.
    sizes: Vec<f64>,
}

impl<'a> Reduction<'a> {
    /// Factors by Householder's reflections.
    #[inline(always)]
    fn new(rows: &'a mut [Vec<f64>]) -> Self {
        let (mut factor, mut diagonal, mut sizes) = (rows.to_vec(), Vec::new(), Vec::new());
        for (i, row) in rows.iter().enumerate() {
            let (done, later) = factor.split_at_mut(i + 1);
            let normal = &mut done[i][i..];
            let length = dot(normal, normal).sqrt().copysign(normal[0]);
            normal[0] += length;
            let scale = 1.0 / (length * normal[0]);
            for other in later {
                let part = dot(&other[i..], normal) * scale;
                sub_scaled(&mut other[i..], normal, part);
            }
            normal[0] = -length;
            diagonal.push(length.abs());
            sizes.push(largest(row));
        }
        Self { rows, factor, diagonal, sizes }
    }

    /// Says whether the basis was found reduced, with the factor still accurate.
    #[inline(always)]
    fn run(mut self) -> bool {
        let (n, mut k, mut swaps) = (self.rows.len(), 1, 0usize);
        while k < n {
            if !self.size_reduce(k, k - 1) || swaps > 1000 * n * n {
                return false;
            }
            let [x, y] = [self.factor[k][k - 1], self.diagonal[k]];
            if DELTA * self.diagonal[k - 1] * self.diagonal[k - 1] > x * x + y * y {
                self.swap(k);
                (k, swaps) = ((k - 1).max(1), swaps + 1);
                if swaps % 4096 == 0 {
                    checkpoint();
                }
                continue;
            }
            let mut large = false;
            for (x, d) in self.factor[k][..k].iter().zip(&self.diagonal) {
                large |= x.abs() > LAZY_COEFFICIENT * d;
            }
            if large && !self.size_reduce(k, 0) {
                return false;
            }
            k += 1;
        }
        for k in 1..n {
            self.size_reduce(k, 0);
        }
        swaps == 0
    }

    /// Reduces row `k` by the rows from `first` on. It stops, and says so, before a step is inexact.
    #[inline(always)]
    fn size_reduce(&mut self, k: usize, first: usize) -> bool {
        let ((rows, row), (factor, own)) = (self.rows.split_at_mut(k), self.factor.split_at_mut(k));
        let (row, own) = (&mut row[0], &mut own[0]);
        for j in (first..k).rev() {
            if own[j].abs() <= 0.51 * self.diagonal[j] {
                continue;
            }
            let q = (own[j] / factor[j][j]).round_ties_even();
            let grown = |sizes: &[f64]| Some(sizes[k] + q.abs() * sizes[j]).filter(|&size| size < EXACT);
            if grown(&self.sizes).is_none() {
                (self.sizes[k], self.sizes[j]) = (largest(row), largest(&rows[j]));
            }
            let Some(size) = grown(&self.sizes) else { return false };
            self.sizes[k] = size;
            sub_scaled(row, &rows[j], q);
            sub_scaled(&mut own[..=j], &factor[j], q);
        }
        true
    }

    /// Exchanges rows `k - 1` and `k`, and restores the triangle by a rotation.
    #[inline(always)]
    fn swap(&mut self, k: usize) {
        self.factor[k - 1][k] = 0.0;
        self.rows.swap(k - 1, k);
        self.factor.swap(k - 1, k);
        self.sizes.swap(k - 1, k);
        let [x, y] = [self.factor[k - 1][k - 1], self.factor[k - 1][k]];
        let length = (x * x + y * y).sqrt();
        let (cosine, sine) = (x / length, y / length);
        for row in &mut self.factor[k - 1..] {
            let [x, y] = [row[k - 1], row[k]];
            (row[k - 1], row[k]) = (cosine * x + sine * y, cosine * y - sine * x);
        }
        (self.diagonal[k - 1], self.diagonal[k]) = (length, self.factor[k][k].abs());
    }
}

#[test]
fn a_knapsack_is_solved_and_its_solution_kept() {
    let mut rng = crate::runtime::Rng::new(19);
    let mut weights: Vec<f64> = (0..6).map(|_| rng.below(1 << 40) as f64).collect();
    weights.push(-weights[0] - weights[2] - weights[3]);
    let row = |i: usize| (0..7).map(|j| f64::from(i == j)).chain([weights[i]]).collect();
    let mut lattice = Lattice { rows: (0..7).map(row).collect() };
    lattice.reduce();
    lattice.discard_long(4.0);
    assert_eq!(lattice.rows.len(), 1);
    assert!(lattice.rows[0].iter().map(|x| x.abs()).eq([1.0, 0.0, 1.0, 1.0, 0.0, 0.0, 1.0, 0.0]));
}
