//! Small elements of a number field from their images under one `p`-adic embedding (Lenstra; Belabas).
//!
//! The coordinates of the elements whose image vanishes modulo `q` are a lattice of determinant `q`. Its
//! reduced basis has entries near the `D`-th root of `q`, and rounding in that basis recovers what is smaller.

use super::place::Embedding;
use crate::kernel::crt::Crt;
use crate::linalg::{Lattice, row_reduce};
use crate::ring::{Accumulate, Int, Integers, Ring, Rounding, Zn};
use crate::runtime::checkpoint;

/// The leading bits of the basis, which steer the reduction. With a digit they must fit a double.
const SHAPE_BITS: u64 = 18;

/// Steps are multiplied together while their entries are smaller than this, and so stay in a word.
const PENDING_BITS: u64 = 44;

/// The bits after the point with which an element is rounded.
const GUARD_BITS: u64 = 32;

type Matrix = Vec<Vec<Int>>;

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

fn product(a: &Matrix, b: &Matrix) -> Matrix {
    a.iter().map(|row| combination(row, b)).collect()
}

/// Goes from each power of the prime to the next, so that the reduction sees only small numbers.
fn reduced_basis(images: &[Int], field: &Zn, digits: usize) -> Matrix {
    let identity: Matrix =
        (0..images.len()).map(|i| (0..images.len()).map(|j| u32::from(i == j).into()).collect()).collect();
    let (mut basis, mut pending, mut shape) = (identity.clone(), identity.clone(), leading_bits(&identity));
    // The image of each basis element, over the power of the prime that has been reached.
    let (mut excess, prime) = (images.to_vec(), field.characteristic());
    for _ in 0..digits {
        let step =
            sublattice(&mut shape, &excess.iter().map(|image| field.int(image)).collect::<Vec<_>>(), field);
        excess =
            step.iter().map(|row| Integers.sum_products(row.iter().zip(&excess)).div_exact(&prime)).collect();
        pending = product(&step, &pending);
        if max_bits(&pending) > PENDING_BITS {
            basis = product(&std::mem::replace(&mut pending, identity.clone()), &basis);
            shape = leading_bits(&basis);
        }
    }
    product(&pending, &basis)
}

fn leading_bits(matrix: &Matrix) -> Vec<Vec<f64>> {
    let bits = max_bits(matrix);
    matrix
        .iter()
        .map(|row| row.iter().map(|entry| (&(entry << SHAPE_BITS) >> bits).to_f64()).collect())
        .collect()
}

/// A basis of the combinations whose residues cancel, reduced for the rows of `shape`, which it then applies to.
fn sublattice(shape: &mut Vec<Vec<f64>>, residues: &[u64], field: &Zn) -> Matrix {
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
    lattice.rows.iter().map(|row| row[size..].iter().map(|&x| (x as i64).into()).collect()).collect()
}

/// The combination of a reduced basis that is `(modulus, 0, ..., 0)`.
fn dual(basis: &Matrix, modulus: &Int) -> Vec<Int> {
    let size = basis.len();
    let crt = Crt::for_bits(modulus.bits() + size as u64);
    let entries = (0..size).flat_map(|column| {
        basis.iter().map(move |row| row[column].clone()).chain([if column == 0 {
            modulus.clone()
        } else {
            Int::ZERO
        }])
    });
    let solve = |(modulus, entries): (&_, Vec<u64>)| {
        let mut equations: Vec<_> = entries.chunks(size + 1).map(<[u64]>::to_vec).collect();
        row_reduce(&Zn::from(*modulus), &mut equations);
        equations.iter().map(|row| row[size]).collect::<Vec<_>>()
    };
    crt.combine(&crt.moduli().zip(crt.reduce(&entries.collect::<Vec<_>>())).map(solve).collect::<Vec<_>>())
}
