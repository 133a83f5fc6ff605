//! The product by arrays: each [window](super::windows) of the result is summed in the cache, and
//! its touched cells are read off in order. The windows are independent, which gives the threads.

use std::ops::Range;

use super::estimate::distinct_products;
use super::radix::{Decoder, Digit};
use super::windows::{Array, Groups, Schedule, Windows};
use super::{Factors, pieces};
use crate::mpoly::prelude::*;
use crate::ring::accumulate::{Run, Sizes};

/// The products in one task: a few hundred microseconds, whose terms still fit the cache.
const TASK_PRODUCTS: usize = 1 << 17;
/// The cells that are read off at once.
const LIST_CELLS: usize = 1 << 10;
/// The samples for a count of the windows, which need only be right within a small factor.
const WINDOW_SAMPLES: usize = 6;

/// A split into windows, the groups of both factors, and the time that it should take.
pub struct ArrayPlan<'a> {
    windows: Windows<'a>,
    groups: [Groups; 2],
    pub cost: f64,
}

/// One window's pairs of groups within a [`Batch`], and its terms of a given polynomial.
struct Share {
    pairs: Range<usize>,
    given: Range<usize>,
}

/// Consecutive windows.
#[derive(Default)]
struct Batch {
    pairs: Vec<(usize, usize)>,
    shares: Vec<Share>,
}

impl<'a, R: Coefficients> Factors<'a, R> {
    /// The best split, if it costs less than `limit`.
    pub fn plan_array<'d>(&self, digits: &'d [Digit], mut limit: f64) -> Option<ArrayPlan<'d>>
    where
        'a: 'd,
    {
        let (profile, mut best) = (self.profile, None);
        let products = self.products() / if self.is_square() { 2.0 } else { 1.0 };
        for windows in Windows::choices(self.layout, digits, profile.cell_bytes) {
            let base = products * windows.product_cost(profile);
            if base + windows.scan_cost(profile, 1.0) >= limit {
                continue;
            }
            let ArrayPlan { windows, groups, .. } = self.plan_with(windows);
            let pairs = groups[0].count() as f64 * groups[1].count() as f64;
            // Smaller windows only have more pairs.
            if products * profile.nanoseconds + pairs * windows.pair_cost() >= limit {
                break;
            }
            let count = distinct_products(self.layout, &groups[0].heads, &groups[1].heads, WINDOW_SAMPLES);
            let cost = base + pairs * windows.pair_cost() + windows.scan_cost(profile, count);
            if cost < limit {
                (limit, best) = (cost, Some(ArrayPlan { windows, groups, cost }));
            }
        }
        best
    }

    /// The plan for a split that has been chosen already.
    pub fn plan_with<'d>(&self, windows: Windows<'d>) -> ArrayPlan<'d> {
        let groups = [windows.groups(self.a.exps), windows.groups(self.b.exps)];
        let pairs = groups[0].count() as f64 * groups[1].count() as f64;
        let cost = self.products() * windows.product_cost(self.profile) + pairs * windows.pair_cost();
        ArrayPlan { windows, groups, cost }
    }

    pub fn array_product(&self, plan: ArrayPlan<'_>) -> Poly<R::Elem> {
        let (threads, job) = (pieces::threads_for(plan.cost), Job::new(self, plan, self.sizes));
        let decoder = job.windows.decoder();
        let start = || (job.array(), vec![0; self.layout.words()], vec![0; LIST_CELLS]);
        pieces::join(
            threads,
            self.empty_result(),
            job.batches(&[], |_| true),
            start,
            |state, batch, result| {
                let (array, origin, list) = state;
                for share in batch.shares {
                    let pairs = &batch.pairs[share.pairs];
                    array.add_blocks(pairs.iter().map(|&pair| job.block(pair)));
                    job.find_origin(&decoder, pairs[0], origin);
                    while let cells @ [_, ..] = array.marks.drain_into(list) {
                        decoder.extend(&mut result.exps, origin, cells);
                        pieces::take_terms(&mut *array.sums, cells, result);
                    }
                }
            },
        )
    }

    /// Whether `c`, which lies within the product's bounds and on its strides, agrees with the
    /// product in the windows whose heads are `wanted`.
    pub fn array_check(
        &self,
        plan: ArrayPlan<'_>,
        c: View<'_, R::Elem>,
        wanted: impl FnMut(&[u64]) -> bool + Send,
    ) -> bool {
        let sizes = Sizes { subtracted: self.polys.ring.growth_bits(c.coeffs), ..self.sizes };
        let (threads, job) = (pieces::threads_for(plan.cost), Job::new(self, plan, sizes));
        let check = |array: &mut Array<R::Elem>, batch: Batch| {
            batch.shares.into_iter().all(|share| {
                let given = c.slice(share.given);
                array.subtract(&job.windows, given, &self.result_bounds);
                array.add_blocks(batch.pairs[share.pairs].iter().map(|&pair| job.block(pair)));
                array.sums.take_first_marked(&mut array.marks).is_none()
            })
        };
        pieces::all(threads, job.batches(c.exps, wanted), || job.array(), check)
    }
}

/// What the threads share.
struct Job<'a, R: Coefficients> {
    factors: &'a Factors<'a, R>,
    windows: Windows<'a>,
    groups: [Groups; 2],
    sizes: Sizes,
    /// In a square, the pairs of groups below the diagonal are skipped and those above it doubled.
    is_square: bool,
}

impl<'a, R: Coefficients> Job<'a, R> {
    fn new(factors: &'a Factors<'a, R>, plan: ArrayPlan<'a>, mut sizes: Sizes) -> Self {
        let (ArrayPlan { windows, mut groups, .. }, is_square) = (plan, factors.is_square());
        windows.push_offsets(&mut groups[0].offsets, factors.a.exps, &factors.bounds[0]);
        windows.push_offsets(&mut groups[1].offsets, factors.b.exps, &factors.bounds[1]);
        sizes.factors[1] += u64::from(is_square);
        Self { factors, windows, groups, sizes, is_square }
    }

    fn array(&self) -> Array<R::Elem> {
        let (Factors { a, b, .. }, ring) = (self.factors, &self.factors.polys.ring);
        let mut sums = ring.sums(&self.sizes);
        sums.push_factors(a.coeffs);
        match self.is_square {
            true => a.coeffs.iter().for_each(|x| sums.push_factors(&[ring.add(x, x)])),
            false => sums.push_factors(b.coeffs),
        }
        Array::new(sums, self.windows.cells)
    }

    #[inline]
    fn block(&self, (row, column): (usize, usize)) -> [Run<'_>; 2] {
        let base = if self.is_square && row == column { 0 } else { self.factors.a.len() };
        [self.groups[0].run(row, 0), self.groups[1].run(column, base)]
    }

    /// Writes the origin of the window in which a pair of groups lands.
    fn find_origin(&self, decoder: &Decoder, (row, column): (usize, usize), origin: &mut [u64]) {
        let (Factors { layout, a, b, .. }, [rows, columns]) = (self.factors, &self.groups);
        let (i, j, words) = (rows.terms(row).start, columns.terms(column).start, layout.words());
        layout.mul(origin, words.at(a.exps, i), words.at(b.exps, j));
        decoder.rewind(origin, rows.offsets[i] + columns.offsets[j]);
    }

    /// The windows that hold a product or one of the monomials `given`, in order.
    fn batches(&self, given: &[u64], mut wanted: impl FnMut(&[u64]) -> bool) -> impl Iterator<Item = Batch> {
        let ([rows, columns], words) = (&self.groups, self.windows.layout.words());
        let (mut schedule, mut head, mut done) =
            (Schedule::new(self.windows.layout, rows.count()), vec![0; words], 0);
        schedule.add_column(0, &rows.heads, &columns.heads);
        std::iter::from_fn(move || {
            let (mut batch, mut work) = (Batch::default(), 0);
            while work < TASK_PRODUCTS && schedule.next_head(&self.windows, &given[done * words..], &mut head)
            {
                let terms = done..done + self.windows.count_with_head(&given[done * words..], &head);
                let (pairs, first) = (schedule.pop(&head, &rows.heads, &columns.heads), batch.pairs.len());
                done = terms.end;
                if wanted(&head) {
                    batch.pairs.extend(pairs.iter().filter(|(row, column)| !self.is_square || row <= column));
                    let sizes = batch.pairs[first..]
                        .iter()
                        .map(|&(i, j)| rows.terms(i).len() * columns.terms(j).len());
                    work += terms.len() + sizes.sum::<usize>();
                    batch.shares.push(Share { pairs: first..batch.pairs.len(), given: terms });
                }
            }
            (work > 0).then_some(batch)
        })
    }
}
