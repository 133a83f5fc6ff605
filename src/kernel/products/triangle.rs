//! A triangular matrix times many vectors at once, one in each lane.

use std::ops::Range;

use crate::kernel::Modulus;
use crate::kernel::simd::{SUM_CAPACITY, Simd, dispatch};

/// The vectors that are transformed together: enough independent sums to hide a product's latency.
pub const TILE: usize = 16;

/// A square matrix that is zero on one side of its diagonal.
#[derive(Clone, Debug)]
pub struct Triangle<E> {
    /// Row by row.
    pub entries: Vec<E>,
    pub size: usize,
    pub is_lower: bool,
}

impl<E> Triangle<E> {
    /// For the product with a vector of `len` entries that are zero from `used` on: the entries that
    /// change, each with those that it depends on, in an order that lets it be done in place.
    #[inline(always)]
    pub fn steps(&self, len: usize, used: usize) -> impl Iterator<Item = (usize, Range<usize>)> + use<E> {
        let is_lower = self.is_lower;
        (0..if is_lower && used > 0 { len } else { used }).map(
            #[inline(always)]
            move |step| if is_lower { (len - 1 - step, 0..used.min(len - step)) } else { (step, step..used) },
        )
    }

    #[inline(always)]
    pub fn row(&self, index: usize) -> &[E] {
        &self.entries[index * self.size..][..self.size]
    }
}

impl Modulus {
    /// Multiplies each column of `tile` by the leading block of `matrix`. Rows from `used` on are zero.
    pub fn transform_tile(&self, matrix: &Triangle<u64>, tile: &mut [[u64; TILE]], used: usize) {
        debug_assert!(tile.len() <= matrix.size && self.are_residues(tile[..used].as_flattened()));
        debug_assert!(tile[used..].iter().all(|row| *row == [0; TILE]));
        dispatch!(self, |simd| {
            for (row, columns) in matrix.steps(tile.len(), used) {
                let (weights, sources) = (&matrix.row(row)[columns.clone()], &tile[columns]);
                tile[row] = match simd.width() {
                    8 => combine_rows::<_, 2>(simd, weights, sources),
                    _ => combine_rows::<_, 4>(simd, weights, sources),
                };
            }
        })
    }
}

/// The weighted sum of some rows, `N` vectors at a time.
#[inline(always)]
fn combine_rows<S: Simd, const N: usize>(simd: S, weights: &[u64], rows: &[[u64; TILE]]) -> [u64; TILE] {
    let mut result = [0; TILE];
    for first in (0..TILE).step_by(N * S::WIDTH) {
        let mut totals = [simd.splat(0); N];
        let mut start = 0;
        while start < weights.len() {
            let end = weights.len().min(start + SUM_CAPACITY);
            let mut sums = [simd.empty_sum(); N];
            for (&weight, row) in weights[start..end].iter().zip(&rows[start..end]) {
                let weight = simd.splat(weight);
                for (k, sum) in sums.iter_mut().enumerate() {
                    *sum =
                        simd.add_product(*sum, simd.load(&row[first + k * S::WIDTH..][..S::WIDTH]), weight);
                }
            }
            for (total, sum) in totals.iter_mut().zip(sums) {
                let sum = simd.reduce_sum(sum);
                *total = if start == 0 { sum } else { simd.add(*total, sum) };
            }
            start = end;
        }
        for (k, total) in totals.into_iter().enumerate() {
            simd.store(&mut result[first + k * S::WIDTH..][..S::WIDTH], total);
        }
    }
    result
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kernel::simd::test_moduli;
    use crate::runtime::Rng;

    #[test]
    fn agrees_with_plain_arithmetic() {
        let mut rng = Rng::new(1);
        for (m, is_lower) in test_moduli().flat_map(|m| [(m, false), (m, true)]) {
            let (size, len, used) = (12, 10, rng.index(11));
            let inside =
                |index: usize| index / size == index % size || (index / size > index % size) == is_lower;
            let entries = (0..size * size).map(|i| if inside(i) { rng.below(m.n) } else { 0 }).collect();
            let matrix = Triangle { entries, size, is_lower };
            let before: Vec<[u64; TILE]> = (0..len)
                .map(|i| std::array::from_fn(|_| if i < used { rng.below(m.n) } else { 0 }))
                .collect();
            let mut after = before.clone();
            m.transform_tile(&matrix, &mut after, used);
            for (i, lane) in (0..len).flat_map(|i| (0..TILE).map(move |lane| (i, lane))) {
                let products = matrix.row(i).iter().zip(&before).map(|(&x, row)| m.mul(x, row[lane]));
                assert_eq!(after[i][lane], products.fold(0, |sum, x| m.add(sum, x)), "{m:?}");
            }
        }
    }
}
