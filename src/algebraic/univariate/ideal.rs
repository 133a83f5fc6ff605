//! Small elements of a number field from their images under one `p`-adic embedding (Lenstra; Belabas).
//!
//! The coordinates of the elements whose image vanishes modulo `q` are a lattice of determinant `q`. Its
//! reduced basis has entries near the `D`-th root of `q`, and rounding in that basis recovers what is smaller.

use super::place::Embedding;
use crate::kernel::{cpu::tuned, crt::Crt};
use crate::linalg::{Lattice, row_reduce};
use crate::mpoly::prelude::*;

/// The leading bits of the basis, which steer the reduction.
const SHAPE_BITS: u64 = 14;

/// The most digits between two updates of the exact basis.
const BATCH_DIGITS: usize = 24;

/// The bits after the point with which an element is rounded.
const GUARD_BITS: u64 = 32;

type Matrix<T = Int> = Vec<Vec<T>>;

/// The size of the primes for a field of this degree. Entries swell during a reduction, by about a bit for
/// every four rows as measured from 32 to 100, and must stay exact in a double.
pub fn prime_bits(degree: usize) -> usize {
    39usize.saturating_sub(degree / 4).clamp(14, 26)
}

pub struct Ideal<'a> {
    embedding: &'a Embedding,
    basis: Matrix,
    /// The modulus, in terms of the basis.
    dual: Vec<Int>,
}

impl<'a> Ideal<'a> {
    /// The embedding has `digits` digits modulo the prime of `field`.
    pub fn new(embedding: &'a Embedding, field: &Zn, digits: usize) -> Self {
        let basis = reduced_basis(&embedding.basis, field, digits);
        Self { embedding, dual: dual(&basis, &embedding.modulus), basis }
    }

    /// Multipliers, each with a number of bits. The image of an element whose coordinates are at most `B`,
    /// times a multiplier, is congruent to an integer below `2^bits B`. That holds for any multiplier, so it
    /// does not rest on the reduction.
    pub fn tests(&self) -> impl Iterator<Item = (&Int, u64)> {
        let Embedding { modulus, basis, .. } = self.embedding;
        self.dual.iter().map(|multiplier| {
            let sizes = basis.iter().map(|image| (multiplier * image).symmetric_modulo(modulus).abs());
            (multiplier, sizes.fold(Int::ZERO, |sum, size| sum + &size).bits())
        })
    }

    /// The coordinates of the element with this image that lies nearest to zero.
    pub fn element(&self, image: &Int) -> Vec<Int> {
        let (modulus, shift) = (&self.embedding.modulus, max_bits(&self.basis) + GUARD_BITS);
        let fraction = |dual: &Int| {
            (&(image * dual).symmetric_modulo(modulus) << shift).div_rem(modulus, Rounding::Floor).0
        };
        let sums = combination(&self.dual.iter().map(fraction).collect::<Vec<_>>(), &self.basis);
        let half = &Int::ONE << (shift - 1);
        sums.into_iter().map(|sum| &(sum + &half) >> shift).collect()
    }
}

fn max_bits(matrix: &Matrix) -> u64 {
    matrix.iter().map(|row| Int::max_bits(row)).max().unwrap_or(0)
}

fn combination(factors: &[Int], rows: &Matrix) -> Vec<Int> {
    checkpoint();
    let entry =
        |column: usize| Integers.sum_products(factors.iter().zip(rows.iter().map(|row| &row[column])));
    (0..rows[0].len()).map(entry).collect()
}

fn identity(size: usize) -> Matrix<i64> {
    (0..size).map(|i| (0..size).map(|j| (i == j).into()).collect()).collect()
}

fn widened(matrix: &Matrix<i64>) -> Matrix {
    matrix.iter().map(|row| row.iter().map(|&entry| entry.into()).collect()).collect()
}

/// A matrix times a column, over a number that divides the result.
fn transformed(matrix: &Matrix, column: &[Int], divisor: &Int) -> Vec<Int> {
    matrix.iter().map(|row| Integers.sum_products(row.iter().zip(column)).div_exact(divisor)).collect()
}

/// Goes from each power of the prime to the next, so that the reduction sees only small numbers.
fn reduced_basis(images: &[Int], field: &Zn, mut digits: usize) -> Matrix {
    // The image of each row, over the power of the prime that has been reached.
    let (mut basis, mut excess) = (widened(&identity(images.len())), images.to_vec());
    while digits > 0 {
        let (batch, taken) = batch(leading_bits(&basis), &excess, field, digits.min(BATCH_DIGITS));
        excess = transformed(&batch, &excess, &field.characteristic().pow(taken as u64));
        basis = batch.iter().map(|row| combination(row, &basis)).collect();
        digits -= taken;
    }
    basis
}

/// The steps for up to `most` digits, multiplied together for as long as that fits words, and their number.
fn batch(mut shape: Matrix<f64>, excess: &[Int], field: &Zn, most: usize) -> (Matrix, usize) {
    let (prime, size) = (field.characteristic(), excess.len());
    let modulus = prime.pow(most as u64);
    let (mut excess, mut all) =
        (excess.iter().map(|x| x.modulo(&modulus)).collect::<Vec<_>>(), identity(size));
    let largest = |matrix: &Matrix<i64>| matrix.iter().flatten().fold(0, |most, x| x.abs().max(most)) as f64;
    for taken in 0..most {
        checkpoint();
        let step = sublattice(&mut shape, &excess.iter().map(|x| field.int(x)).collect::<Vec<_>>(), field);
        if taken > 0 && largest(&step) * largest(&all) * size as f64 > Int::SMALL_MAX as f64 {
            return (widened(&all), taken);
        }
        excess = transformed(&widened(&step), &excess, &prime);
        all = step.iter().map(|factors| word_combination(factors, &all)).collect();
    }
    (widened(&all), most)
}

fn word_combination(factors: &[i64], rows: &Matrix<i64>) -> Vec<i64> {
    let mut sum = vec![0; rows.len()];
    tuned!(|| {
        for (factor, row) in factors.iter().zip(rows) {
            sum.iter_mut().zip(row).for_each(|(sum, entry)| *sum += factor * entry);
        }
    });
    sum
}

fn leading_bits(matrix: &Matrix) -> Matrix<f64> {
    let bits = max_bits(matrix);
    let leading = |entry: &Int| (&(entry << SHAPE_BITS) >> bits).to_f64();
    matrix.iter().map(|row| row.iter().map(leading).collect()).collect()
}

/// A basis of the combinations whose residues cancel, reduced for the rows of `shape`, which it then applies to.
fn sublattice(shape: &mut Matrix<f64>, residues: &[u64], field: &Zn) -> Matrix<i64> {
    let (size, pivot) = (shape.len(), residues.iter().position(|&r| r != 0).expect("the embedding is onto"));
    let inverse = field.neg(&field.inv(&residues[pivot]));
    let row = |i: usize| {
        let multiple = field.symmetric(field.mul(&residues[i], &inverse)) as f64;
        let (own, multiple) = if i == pivot { (0.0, field.modulus().n as f64) } else { (1.0, multiple) };
        let metric = shape[i].iter().zip(&shape[pivot]).map(|(x, y)| own * x + multiple * y);
        metric.chain((0..size).map(|j| if j == pivot { multiple } else { f64::from(i == j) })).collect()
    };
    let mut lattice = Lattice { rows: (pivot..size).chain(0..pivot).map(row).collect() };
    lattice.reduce();
    let largest =
        lattice.rows.iter().flat_map(|row| &row[..size]).fold(1.0, |most: f64, x| most.max(x.abs()));
    let scale = (1u64 << SHAPE_BITS) as f64 / largest;
    *shape =
        lattice.rows.iter().map(|row| row[..size].iter().map(|x| (x * scale).round()).collect()).collect();
    lattice.rows.iter().map(|row| row[size..].iter().map(|&x| x as i64).collect()).collect()
}

/// The combination of a reduced basis that is `(modulus, 0, ..., 0)`.
fn dual(basis: &Matrix, modulus: &Int) -> Vec<Int> {
    let size = basis.len();
    let crt = Crt::for_bits(modulus.bits() + size as u64);
    let entries = (0..size).flat_map(|column| {
        let target = if column == 0 { modulus.clone() } else { Int::ZERO };
        basis.iter().map(move |row| row[column].clone()).chain([target])
    });
    let solve = |(modulus, entries): (&_, Vec<u64>)| {
        let mut equations: Vec<_> = entries.chunks(size + 1).map(<[u64]>::to_vec).collect();
        row_reduce(&Zn::from(*modulus), &mut equations);
        equations.iter().map(|row| row[size]).collect::<Vec<_>>()
    };
    crt.combine(&crt.moduli().zip(crt.reduce(&entries.collect::<Vec<_>>())).map(solve).collect::<Vec<_>>())
}
