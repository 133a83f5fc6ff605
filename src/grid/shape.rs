//! The exponents in a box that stay within a total degree, numbered in lexicographic order.

use crate::runtime::{ErrorKind, memory, raise};

/// The exponents `e` with each `e[v] <= degrees[v]` and their sum at most a total. They are
/// numbered from zero in ascending lexicographic order: the last variable runs fastest.
#[derive(Clone, Debug)]
pub struct Shape {
    degrees: Vec<usize>,
    total: usize,
    /// At `v (total + 2) + t`, for all but the last variable: the sum, over budgets below `t`, of
    /// the ways to spend at most that budget on the variables after `v`.
    cumulative: Vec<usize>,
    len: usize,
}

impl Shape {
    /// Pass `usize::MAX` as the total for a whole box. Too large a shape raises an error.
    pub fn new(degrees: &[usize], total: usize) -> Self {
        let degrees: Vec<usize> = degrees.iter().map(|&degree| degree.min(total)).collect();
        let total = degrees.iter().fold(0, |sum: usize, &degree| sum.saturating_add(degree)).min(total);
        let too_large =
            || -> ! { raise(ErrorKind::TooLarge, "a dense array would have more than 2^31 entries") };
        if total >= Self::MAX_LEN {
            too_large();
        }
        let [_, .., last] = degrees[..] else {
            return Self { degrees, total, cumulative: Vec::new(), len: total + 1 };
        };
        let mut cumulative = memory::filled((degrees.len() - 1) * (total + 2), 0);
        let mut ways = memory::collect((0..total + 1).map(|t| t.min(last) + 1));
        for (sums, &degree) in cumulative.chunks_exact_mut(total + 2).zip(&degrees).rev() {
            (0..=total).for_each(|t| sums[t + 1] = sums[t] + ways[t]);
            (0..=total).for_each(|t| ways[t] = sums[t + 1] - sums[t.saturating_sub(degree)]);
            if ways[total] > Self::MAX_LEN {
                too_large();
            }
        }
        Self { degrees, total, cumulative, len: ways[total] }
    }

    /// The most exponents in a shape.
    pub const MAX_LEN: usize = 1 << 31;

    /// The size that [`Self::new`] would give, without its limit. It takes time linear in the total.
    pub fn count(degrees: &[usize], total: usize) -> f64 {
        if degrees.iter().fold(0, |sum: usize, &degree| sum.saturating_add(degree)) <= total {
            return degrees.iter().map(|&degree| degree as f64 + 1.0).product();
        }
        let (mut ways, mut sums) = (memory::filled(total + 1, 1.0), memory::filled(total + 2, 0f64));
        for &degree in degrees.iter().filter(|&&degree| degree > 0) {
            (0..=total).for_each(|t| sums[t + 1] = sums[t] + ways[t]);
            (0..=total).for_each(|t| ways[t] = (sums[t + 1] - sums[t.saturating_sub(degree)]).min(1e200));
        }
        ways[total]
    }

    /// The number of exponents: at least one.
    #[inline]
    pub fn size(&self) -> usize {
        self.len
    }

    /// The greatest exponent of each variable.
    #[inline]
    pub fn degrees(&self) -> &[usize] {
        &self.degrees
    }

    /// The greatest sum of exponents.
    #[inline]
    pub fn total(&self) -> usize {
        self.total
    }

    /// Whether the total excludes nothing.
    pub fn is_box(&self) -> bool {
        self.degrees.iter().sum::<usize>() == self.total
    }

    /// The number of some exponents that lie in the shape. Those that are missing at the end are zero.
    #[inline]
    pub fn index(&self, exponents: impl IntoIterator<Item = usize>) -> usize {
        let (mut index, mut budget, mut row) = (0, self.total, 0);
        for exponent in exponents {
            let sums = self.cumulative.get(row + budget + 1 - exponent..row + budget + 2);
            index += sums.map_or(exponent, |sums| sums[exponent] - sums[0]);
            (budget, row) = (budget - exponent, row + self.total + 2);
        }
        index
    }

    /// Visits, in order, each run of exponents that differ in the last variable alone. The arguments
    /// are the exponents of the other variables, and the length of the run.
    #[inline]
    pub fn for_each_run(&self, mut visit: impl FnMut(&[usize], usize)) {
        let Some((&last, degrees)) = self.degrees.split_last() else { return visit(&[], 1) };
        let (mut exponents, mut budget) = (vec![0; degrees.len()], self.total);
        loop {
            visit(&exponents, last.min(budget) + 1);
            let mut var = degrees.len();
            loop {
                let Some(next) = var.checked_sub(1) else { return };
                var = next;
                if budget > 0 && exponents[var] < degrees[var] {
                    break;
                }
                budget += std::mem::take(&mut exponents[var]);
            }
            exponents[var] += 1;
            budget -= 1;
        }
    }

    /// Visits all the exponents in order.
    #[inline]
    pub fn for_each(&self, mut visit: impl FnMut(&[usize])) {
        let mut exponents = vec![0; self.degrees.len().max(1)];
        self.for_each_run(|others, len| {
            exponents[..others.len()].copy_from_slice(others);
            for last in 0..len {
                exponents[others.len()] = last;
                visit(&exponents[..self.degrees.len()]);
            }
        });
    }
}
