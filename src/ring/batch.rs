//! Operations on many images at once, in which modular algorithms spend their time.

use super::{Ring, Zn};
pub use crate::kernel::lanes::{LANES, Lanes};
use crate::kernel::products::{TILE, Triangle};
use crate::runtime::{checkpoint, memory};

/// The loops that treat many images or points alike, and so run in vectors.
pub trait Batch: Ring {
    /// For the terms of group `g`, which ends before `ends[g]`, sets `sums[g][k]` to the sum of
    /// `terms[i] ratios[i]^(k + 1)`, and then multiplies each term by its ratio to the power [`LANES`].
    fn power_sums(
        &self,
        sums: &mut [Lanes<Self::Elem>],
        terms: &mut [Self::Elem],
        ratios: &[Self::Elem],
        ends: &[usize],
    );

    /// `target[i] = keep target[i] + sum of factor source[i]`, lane by lane, for at most three sources.
    fn combine_lanes<const N: usize>(
        &self,
        target: &mut [Lanes<Self::Elem>],
        keep: &Lanes<Self::Elem>,
        sources: [Scaled<'_, Self::Elem>; N],
    );

    /// `target = sum of factors[i] row(i)`, where row `i` starts at `rows[i * stride]`.
    fn combine_rows(
        &self,
        target: &mut [Self::Elem],
        rows: &[Self::Elem],
        stride: usize,
        factors: &[Self::Elem],
    );

    /// `target = sum of a(i) b(n - 1 - i)`, entry by entry, for `n` rows as long as `target`.
    fn convolve_rows(&self, target: &mut [Self::Elem], a: &[Self::Elem], b: &[Self::Elem]);

    /// Multiplies each column of `tile` by the leading block of `matrix`. Rows from `used` on are zero.
    fn transform_tile(&self, matrix: &Triangle<Self::Elem>, tile: &mut [[Self::Elem; TILE]], used: usize) {
        for (row, columns) in matrix.steps(tile.len(), used) {
            let (mut sums, factors) = (<[Self::Elem; TILE]>::default(), &matrix.row(row)[columns.clone()]);
            self.combine_rows(&mut sums, tile[columns].as_flattened(), TILE, factors);
            tile[row] = sums;
        }
    }

    /// The values of a polynomial at each of the points, by Horner's rule.
    fn horner(&self, poly: &[Self::Elem], points: &[Self::Elem]) -> Vec<Self::Elem> {
        let mut values = memory::filled(points.len(), self.zero());
        for coefficient in poly.iter().rev() {
            checkpoint();
            self.mul_pointwise(&mut values, points);
            values.iter_mut().for_each(|value| self.add_assign(value, coefficient));
        }
        values
    }
}

/// A sequence in each lane, and a factor for each lane.
pub type Scaled<'a, E> = (&'a [Lanes<E>], &'a Lanes<E>);

impl Batch for Zn {
    fn power_sums(&self, sums: &mut [Lanes<u64>], terms: &mut [u64], ratios: &[u64], ends: &[usize]) {
        self.modulus().power_sums(sums, terms, ratios, ends);
    }

    fn combine_lanes<const N: usize>(
        &self,
        target: &mut [Lanes<u64>],
        keep: &Lanes<u64>,
        sources: [Scaled<'_, u64>; N],
    ) {
        self.modulus().combine_lanes(target, keep, sources);
    }

    fn combine_rows(&self, target: &mut [u64], rows: &[u64], stride: usize, factors: &[u64]) {
        self.modulus().combine_rows(target, rows, stride, factors);
    }

    fn convolve_rows(&self, target: &mut [u64], a: &[u64], b: &[u64]) {
        self.modulus().convolve_rows(target, a, b);
    }

    fn transform_tile(&self, matrix: &Triangle<u64>, tile: &mut [[u64; TILE]], used: usize) {
        self.modulus().transform_tile(matrix, tile, used);
    }

    fn horner(&self, poly: &[u64], points: &[u64]) -> Vec<u64> {
        let mut values = memory::collect(points.iter().copied());
        self.modulus().horner(poly, &mut values);
        values
    }
}

/// Checks a ring's operations against their definitions.
#[cfg(test)]
pub(crate) fn check_batch<R: Batch>(r: &R) {
    let mut rng = crate::runtime::Rng::new(8);
    let mut sample = |len: usize| (0..len).map(|_| r.sample(&mut rng)).collect::<Vec<_>>();
    let sum = |terms: &mut dyn Iterator<Item = R::Elem>| terms.fold(r.zero(), |sum, x| r.add(&sum, &x));

    let ends = [0, 1, 8, 41, 41, 110, 20_000];
    let (first, ratios) = (sample(20_000), sample(20_000));
    let (mut terms, mut sums) = (first.clone(), vec![Lanes::<R::Elem>::default(); ends.len()]);
    r.power_sums(&mut sums, &mut terms, &ratios, &ends);
    let term = |i: usize, k: usize| r.mul(&first[i], &r.pow(&ratios[i], k as u64));
    for (g, k) in (0..ends.len()).flat_map(|g| (0..LANES).map(move |k| (g, k))) {
        assert_eq!(sums[g][k], sum(&mut (ends[g.saturating_sub(1)]..ends[g]).map(|i| term(i, k + 1))));
    }
    assert!((0..terms.len()).all(|i| terms[i] == term(i, LANES)));

    let [x, y, z, factors] = [(); 4].map(|()| sample(5 * LANES).as_chunks::<LANES>().0.to_vec());
    let mut combined = x.clone();
    r.combine_lanes(&mut combined, &factors[0], [(&y, &factors[1]), (&z, &factors[2])]);
    for (i, lane) in (0..5).flat_map(|i| (0..LANES).map(move |lane| (i, lane))) {
        let mut products = [&x, &y, &z].into_iter().zip(&factors).map(|(a, b)| r.mul(&a[i][lane], &b[lane]));
        assert_eq!(combined[i][lane], sum(&mut products));
    }

    for (width, count) in [(1, 0), (3, 4200), (8, 5), (45, 9)] {
        let (a, b, mut target) = (sample(width * count), sample(width * count), sample(width));
        r.combine_rows(&mut target, &a, width, &b[..count]);
        assert!(
            (0..width).all(|j| target[j] == sum(&mut (0..count).map(|i| r.mul(&a[i * width + j], &b[i]))))
        );
        r.convolve_rows(&mut target, &a, &b);
        let product = |i: usize, j: usize| r.mul(&a[i * width + j], &b[(count - 1 - i) * width + j]);
        assert!((0..width).all(|j| target[j] == sum(&mut (0..count).map(|i| product(i, j)))));
    }
}

#[test]
fn the_kernels_meet_the_definitions() {
    crate::kernel::simd::test_moduli().for_each(|modulus| check_batch(&Zn::from(modulus)));
}
