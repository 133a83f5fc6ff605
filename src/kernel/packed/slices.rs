//! The slice operations of the ring traits, for any [`Packed`] field.

use super::{Packed, SUM_CAPACITY};
use crate::kernel::lanes::{LANES, Lanes};

/// Independent chains of products, to hide the latency of one.
const CHAINS: usize = 2;

/// The sum of the lanes.
#[inline(always)]
fn total<P: Packed>(field: P, a: P::Vector) -> u64 {
    let (mut lanes, mut len) = ([0; 2 * LANES], P::WIDTH);
    field.store(&mut lanes, a);
    while len > 1 {
        len /= 2;
        let sum = field.add(field.load(&lanes), field.load(&lanes[len..]));
        field.store(&mut lanes, sum);
    }
    lanes[0]
}

#[inline(always)]
pub fn scale<P: Packed>(field: P, target: &mut [u64], factor: u64) {
    let factor = field.multiplier(field.splat(factor));
    for chunk in target.chunks_mut(P::WIDTH) {
        field.store(chunk, field.mul_by(field.load(chunk), factor));
    }
}

#[inline(always)]
pub fn add_scaled<P: Packed>(field: P, target: &mut [u64], source: &[u64], factor: u64) {
    debug_assert!(target.len() == source.len());
    let factor = field.multiplier(field.splat(factor));
    for (target, source) in target.chunks_mut(P::WIDTH).zip(source.chunks(P::WIDTH)) {
        field.store(target, field.add(field.load(target), field.mul_by(field.load(source), factor)));
    }
}

#[inline(always)]
pub fn mul_pointwise<P: Packed>(field: P, target: &mut [u64], source: &[u64]) {
    debug_assert!(target.len() == source.len());
    for (target, source) in target.chunks_mut(P::WIDTH).zip(source.chunks(P::WIDTH)) {
        field.store(target, field.mul(field.load(target), field.load(source)));
    }
}

#[inline(always)]
pub fn dot<P: Packed>(field: P, a: &[u64], b: &[u64]) -> u64 {
    debug_assert!(a.len() == b.len());
    let mut sums = field.splat(0);
    for (a, b) in a.chunks(SUM_CAPACITY * P::WIDTH).zip(b.chunks(SUM_CAPACITY * P::WIDTH)) {
        let mut sum = field.empty_sum();
        for (a, b) in a.chunks(P::WIDTH).zip(b.chunks(P::WIDTH)) {
            sum = field.add_product(sum, field.load(a), field.load(b));
        }
        sums = field.add(sums, field.reduce_sum(sum));
    }
    total(field, sums)
}

/// Replaces each point by the value of the polynomial there.
#[inline(always)]
pub fn horner<P: Packed>(field: P, poly: &[u64], points: &mut [u64]) {
    for points in points.chunks_mut(CHAINS * P::WIDTH) {
        horner_chains::<P, CHAINS>(field, poly, points);
    }
}

/// The same for at most `N` vectors of points.
#[inline(always)]
pub fn horner_chains<P: Packed, const N: usize>(field: P, poly: &[u64], points: &mut [u64]) {
    debug_assert!(points.len() <= N * P::WIDTH);
    let mut chains = [(field.splat(0), field.multiplier(field.splat(0))); N];
    for (chain, points) in chains.iter_mut().zip(points.chunks(P::WIDTH)) {
        chain.1 = field.multiplier(field.load(points));
    }
    for &coefficient in poly.iter().rev() {
        for (value, point) in &mut chains {
            *value = field.add(field.mul_by(*value, *point), field.splat(coefficient));
        }
    }
    for (chain, points) in chains.iter().zip(points.chunks_mut(P::WIDTH)) {
        field.store(points, chain.0);
    }
}

/// One group of `Batch::power_sums`.
#[inline(always)]
pub fn power_sums<P: Packed>(field: P, target: &mut Lanes<u64>, terms: &mut [u64], ratios: &[u64]) {
    debug_assert!(terms.len() == ratios.len());
    let mut sums = [field.splat(0); LANES];
    for (terms, ratios) in terms.chunks_mut(CHAINS * P::WIDTH).zip(ratios.chunks(CHAINS * P::WIDTH)) {
        let mut chains = [(field.splat(0), field.multiplier(field.splat(0))); CHAINS];
        for (chain, (terms, ratios)) in
            chains.iter_mut().zip(terms.chunks(P::WIDTH).zip(ratios.chunks(P::WIDTH)))
        {
            *chain = (field.load(terms), field.multiplier(field.load(ratios)));
        }
        for sum in &mut sums {
            for (term, ratio) in &mut chains {
                *term = field.mul_by(*term, *ratio);
                *sum = field.add(*sum, *term);
            }
        }
        for (chain, terms) in chains.iter().zip(terms.chunks_mut(P::WIDTH)) {
            field.store(terms, chain.0);
        }
    }
    // Transposed, the lanes of each sum are added by whole vectors.
    let mut columns = [[0; LANES]; LANES];
    for (k, sum) in sums.into_iter().enumerate() {
        let mut lanes = [0; LANES];
        field.store(&mut lanes, sum);
        for (column, lane) in columns[..P::WIDTH].iter_mut().zip(lanes) {
            column[k] = lane;
        }
    }
    for start in (0..LANES).step_by(P::WIDTH) {
        let mut sum = field.splat(0);
        for column in &columns[..P::WIDTH] {
            sum = field.add(sum, field.load(&column[start..]));
        }
        field.store(&mut target[start..], sum);
    }
}

/// `target[i] = keep target[i]` without a source, and `target[i] += factor source[i]` with one.
#[inline(always)]
pub fn scale_lanes<P: Packed>(
    field: P,
    target: &mut [Lanes<u64>],
    source: Option<&[Lanes<u64>]>,
    factor: &Lanes<u64>,
) {
    debug_assert!(source.is_none_or(|source| source.len() >= target.len()));
    for lane in (0..LANES).step_by(P::WIDTH) {
        let factor = field.multiplier(field.load(&factor[lane..]));
        for (i, target) in target.iter_mut().enumerate() {
            let own = field.load(&target[lane..]);
            let value = match source {
                None => field.mul_by(own, factor),
                Some(source) => field.add(own, field.mul_by(field.load(&source[i][lane..]), factor)),
            };
            field.store(&mut target[lane..], value);
        }
    }
}

/// What multiplies each row in [`sum_rows`].
#[derive(Clone, Copy)]
pub enum Weights<'a> {
    /// One element for each row.
    Constants(&'a [u64]),
    /// A row for each row, in the opposite order.
    Reversed(&'a [u64]),
}

/// Sets `target` to the weighted sum of the rows, where row `i` starts at `rows[i * stride]`.
#[inline(always)]
pub fn sum_rows<P: Packed>(field: P, target: &mut [u64], rows: &[u64], stride: usize, weights: Weights) {
    let count = match weights {
        Weights::Constants(factors) => factors.len(),
        Weights::Reversed(rows) => rows.len() / stride.max(1),
    };
    // A sum of logarithms waits for a table at every step, so small sums go several together.
    const CHAINS: usize = 4;
    let chained = if P::WIDTH == 1 && size_of::<P::Sum>() <= size_of::<u128>() {
        target.len() / CHAINS * CHAINS
    } else {
        0
    };
    for start in (0..chained).step_by(CHAINS) {
        sum_columns::<P, CHAINS>(field, &mut target[start..], rows, (start, stride, count), weights);
    }
    for start in (chained..target.len()).step_by(P::WIDTH) {
        sum_columns::<P, 1>(field, &mut target[start..], rows, (start, stride, count), weights);
    }
}

/// `N` vectors of [`sum_rows`]. The target begins at column `start`.
#[inline(always)]
fn sum_columns<P: Packed, const N: usize>(
    field: P,
    target: &mut [u64],
    rows: &[u64],
    (start, stride, count): (usize, usize, usize),
    weights: Weights,
) {
    let mut totals = [field.splat(0); N];
    for first in (0..count).step_by(SUM_CAPACITY) {
        let mut sums = [field.empty_sum(); N];
        // Lanes past the target's end take what follows in memory, and are dropped.
        for i in first..count.min(first + SUM_CAPACITY) {
            for (column, sum) in (0..).step_by(P::WIDTH).zip(&mut sums) {
                let weight = match weights {
                    Weights::Constants(factors) => field.splat(factors[i]),
                    Weights::Reversed(rows) => field.load(&rows[(count - 1 - i) * stride + start + column..]),
                };
                *sum = field.add_product(*sum, field.load(&rows[i * stride + start + column..]), weight);
            }
        }
        for (total, sum) in totals.iter_mut().zip(sums) {
            *total = field.add(*total, field.reduce_sum(sum));
        }
    }
    for (target, total) in target.chunks_mut(P::WIDTH).zip(totals) {
        field.store(target, total);
    }
}
