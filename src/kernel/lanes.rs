//! Kernels for many images at once: at consecutive powers of a point, or one in each lane.

use super::Modulus;
use super::simd::{Packed, SUM_CAPACITY, Simd, dispatch};

/// How many images go together. It is the same on every processor, so that all take the same steps.
pub const LANES: usize = 8;

/// A value for each image.
pub type Lanes<E> = [E; LANES];

/// Independent chains of products that it takes to hide the latency of one.
const CHAINS: usize = 4;

impl Modulus {
    /// For the terms of group `g`, which ends before `ends[g]`, sets `sums[g][k]` to the sum of
    /// `terms[i] ratios[i]^(k + 1)`, and then multiplies each term by its ratio to the power [`LANES`].
    pub fn power_sums(&self, sums: &mut [Lanes<u64>], terms: &mut [u64], ratios: &[u64], ends: &[usize]) {
        debug_assert!(ends.is_sorted() && self.are_residues(terms) && self.are_residues(ratios));
        dispatch!(self, |simd| {
            let mut start = 0;
            for (sums, &end) in sums.iter_mut().zip(ends) {
                match end - start {
                    0 => *sums = [0; LANES],
                    _ => group_power_sums(simd, sums, &mut terms[start..end], &ratios[start..end]),
                }
                start = end;
            }
        })
    }

    /// `target[i] = keep target[i] + sum of factor source[i]`, lane by lane, for at most three sources.
    pub fn combine_lanes<const N: usize>(
        &self,
        target: &mut [Lanes<u64>],
        keep: &Lanes<u64>,
        sources: [(&[Lanes<u64>], &Lanes<u64>); N],
    ) {
        const { assert!(N <= 3) };
        debug_assert!(
            self.are_residues(keep) && sources.iter().all(|(_, factor)| self.are_residues(*factor))
        );
        assert!(sources.iter().all(|(source, _)| source.len() >= target.len()));
        dispatch!(self, |simd| {
            for lane in (0..LANES).step_by(simd.width()) {
                let keep = simd.multiplier(simd.load(&keep[lane..]));
                let mut factors = [keep; N];
                for (multiplier, (_, factor)) in factors.iter_mut().zip(sources) {
                    *multiplier = simd.multiplier(simd.load(&factor[lane..]));
                }
                for (i, target) in target.iter_mut().enumerate() {
                    let mut terms = [(simd.load(&target[lane..]), keep); 4];
                    for k in 0..N {
                        terms[k + 1] = (simd.load(&sources[k].0[i][lane..]), factors[k]);
                    }
                    let sum = match N {
                        0 => simd.mul_by(terms[0].0, keep),
                        1 => simd.combine([terms[0], terms[1]]),
                        2 => simd.combine([terms[0], terms[1], terms[2]]),
                        _ => simd.combine(terms),
                    };
                    simd.store(&mut target[lane..], sum);
                }
            }
        })
    }

    /// `target = sum of factors[i] row(i)`, where row `i` starts at `rows[i * stride]`.
    /// The rows may also hold any words below 2^50.
    pub fn combine_rows(&self, target: &mut [u64], rows: &[u64], stride: usize, factors: &[u64]) {
        debug_assert!(self.are_residues(factors));
        dispatch!(self, |simd| sum_rows(simd, target, factors.len(), Scaled { rows, stride, factors }))
    }

    /// `target = sum of a(i) b(n - 1 - i)`, entry by entry, for `n` rows as long as `target`.
    pub fn convolve_rows(&self, target: &mut [u64], a: &[u64], b: &[u64]) {
        debug_assert!(target.is_empty() || a.len().is_multiple_of(target.len()));
        assert_eq!(a.len(), b.len());
        let (stride, count) = (target.len(), a.len().checked_div(target.len()).unwrap_or(0));
        dispatch!(self, |simd| sum_rows(simd, target, count, Reversed { a, b, stride }))
    }
}

#[inline(always)]
fn group_power_sums<S: Simd>(simd: S, target: &mut Lanes<u64>, terms: &mut [u64], ratios: &[u64]) {
    let (block, zero) = (CHAINS * S::WIDTH, simd.splat(0));
    let mut totals = [zero; LANES];
    let bulk = terms.len() - terms.len() % block;
    let ((terms, last_terms), (ratios, last_ratios)) = (terms.split_at_mut(bulk), ratios.split_at(bulk));
    for (terms, ratios) in
        terms.chunks_mut(SUM_CAPACITY * S::WIDTH).zip(ratios.chunks(SUM_CAPACITY * S::WIDTH))
    {
        let mut sums = [simd.empty_sum(); LANES];
        for (terms, ratios) in terms.chunks_exact_mut(block).zip(ratios.chunks_exact(block)) {
            let mut chains = [(zero, simd.multiplier(zero)); CHAINS];
            for (i, chain) in chains.iter_mut().enumerate() {
                let (term, ratio) = (simd.load(&terms[i * S::WIDTH..]), simd.load(&ratios[i * S::WIDTH..]));
                *chain = (term, simd.multiplier(ratio));
            }
            for sum in &mut sums {
                for (term, ratio) in &mut chains {
                    *term = simd.mul_by(*term, *ratio);
                    *sum = simd.add_to_sum(*sum, *term);
                }
            }
            for (i, (term, _)) in chains.into_iter().enumerate() {
                simd.store(&mut terms[i * S::WIDTH..], term);
            }
        }
        for (total, sum) in totals.iter_mut().zip(sums) {
            *total = simd.add(*total, simd.reduce_sum(sum));
        }
    }
    for (terms, ratios) in last_terms.chunks_mut(S::WIDTH).zip(last_ratios.chunks(S::WIDTH)) {
        let (mut term, ratio) = (simd.load(terms), simd.multiplier(simd.load(ratios)));
        for total in &mut totals {
            term = simd.mul_by(term, ratio);
            *total = simd.add(*total, term);
        }
        simd.store(terms, term);
    }
    simd.store_totals(target, &totals);
}

/// Consecutive entries: their row, the first of them, and how many there are.
type Segment = (usize, usize, usize);

/// Rows of products to be summed.
trait Products: Copy {
    /// Adds to each sum its vector of the segment.
    fn add<S: Simd, const N: usize>(self, simd: S, sums: &mut [S::Sum; N], segment: Segment);
}

#[derive(Clone, Copy)]
struct Scaled<'a> {
    rows: &'a [u64],
    stride: usize,
    factors: &'a [u64],
}

impl Products for Scaled<'_> {
    #[inline(always)]
    fn add<S: Simd, const N: usize>(self, simd: S, sums: &mut [S::Sum; N], (row, start, len): Segment) {
        let (entries, factor) =
            (&self.rows[row * self.stride + start..][..len], simd.splat(self.factors[row]));
        for (i, sum) in sums.iter_mut().enumerate() {
            *sum = simd.add_product(*sum, simd.load(&entries[i * S::WIDTH..]), factor);
        }
    }
}

#[derive(Clone, Copy)]
struct Reversed<'a> {
    a: &'a [u64],
    b: &'a [u64],
    stride: usize,
}

impl Products for Reversed<'_> {
    #[inline(always)]
    fn add<S: Simd, const N: usize>(self, simd: S, sums: &mut [S::Sum; N], (row, start, len): Segment) {
        let a = &self.a[row * self.stride + start..][..len];
        let b = &self.b[self.b.len() - (row + 1) * self.stride + start..][..len];
        for (i, sum) in sums.iter_mut().enumerate() {
            *sum = simd.add_product(*sum, simd.load(&a[i * S::WIDTH..]), simd.load(&b[i * S::WIDTH..]));
        }
    }
}

#[inline(always)]
fn sum_rows<S: Simd>(simd: S, target: &mut [u64], count: usize, products: impl Products) {
    let block = CHAINS * S::WIDTH;
    let bulk = target.len() - target.len() % block;
    for start in (0..bulk).step_by(block) {
        sum_columns::<S, CHAINS>(simd, &mut target[start..][..block], start, count, products);
    }
    for start in (bulk..target.len()).step_by(S::WIDTH) {
        match target.len() - start >= S::WIDTH {
            true => sum_columns::<S, 1>(simd, &mut target[start..][..S::WIDTH], start, count, products),
            false => sum_columns::<S, 1>(simd, &mut target[start..], start, count, products),
        }
    }
}

#[inline(always)]
fn sum_columns<S: Simd, const N: usize>(
    simd: S,
    target: &mut [u64],
    start: usize,
    count: usize,
    products: impl Products,
) {
    let mut sums = [simd.empty_sum(); N];
    for first in (0..count).step_by(SUM_CAPACITY - 1) {
        if first > 0 {
            for sum in &mut sums {
                *sum = simd.add_to_sum(simd.empty_sum(), simd.reduce_sum(*sum));
            }
        }
        for row in first..count.min(first + SUM_CAPACITY - 1) {
            products.add(simd, &mut sums, (row, start, target.len()));
        }
    }
    for (i, sum) in sums.into_iter().enumerate() {
        simd.store(&mut target[i * S::WIDTH..], simd.reduce_sum(sum));
    }
}
