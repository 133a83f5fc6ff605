//! The values of a resultant on a grid.
//!
//! The operands lose one variable at a time, at all of its points at once. What is left at each point
//! of the grid is a pair of univariate polynomials, and these go through the kernel a block at a time.

use std::ops::Range;

use crate::finite_field::{Gf, Multiword};
use crate::grid::Shape;
use crate::kernel::cpu;
use crate::mpoly::prelude::*;
use crate::ring::batch::LANES;
use crate::upoly::{copied, lanes};

/// The most pairs in a block. They share one inversion.
const BLOCK: usize = 256;

/// The entries in a block of pairs of high degree, so that it stays in the second-level cache.
const BLOCK_ENTRIES: usize = 1 << 16;

/// The points in one thread's task: a few hundred microseconds of work at least.
const TASK_POINTS: usize = 1 << 11;

/// A field that may take several univariate resultants at once.
pub trait Resultants: FiniteField {
    /// As [`Modulus::resultants`](crate::kernel::Modulus::resultants). A zero denominator declines a pair.
    fn resultants(
        &self,
        [numerators, denominators]: [&mut [Self::Elem]; 2],
        rows: &[Self::Elem],
        stride: usize,
        degrees: [usize; 2],
    ) {
        if degrees[1] >= 2 * self.fast_product_len() {
            return;
        }
        let blocks = numerators.chunks_mut(LANES).zip(denominators.chunks_mut(LANES));
        for (first, (numerators, denominators)) in (0..).step_by(LANES).zip(blocks) {
            let lanes =
                |row: &[Self::Elem]| std::array::from_fn(|lane| row[first + lane % numerators.len()].clone());
            let mut pairs: Vec<_> = rows.chunks(stride).map(lanes).collect();
            let (a, b) = pairs.split_at_mut(degrees[0] + 1);
            for (target, values) in [numerators, denominators].into_iter().zip(lanes::resultants(self, a, b))
            {
                target.iter_mut().zip(values).for_each(|(target, value)| *target = value);
            }
        }
    }

    /// How much longer an image takes than in the vectors of a 50-bit prime.
    fn slowdown(&self) -> f64;
}

impl Resultants for Gf {
    fn slowdown(&self) -> f64 {
        10.0
    }
}

impl Resultants for Multiword {
    fn slowdown(&self) -> f64 {
        if self.is_inline() { 60.0 } else { 400.0 }
    }
}

impl Resultants for Zn {
    fn slowdown(&self) -> f64 {
        match self.modulus() {
            modulus if modulus.is_wide() => 2.5,
            modulus if modulus.level() == cpu::Level::Scalar => 4.0,
            _ => 1.0,
        }
    }

    fn resultants(&self, fractions: [&mut [u64]; 2], rows: &[u64], stride: usize, degrees: [usize; 2]) {
        /// By a count of products, from here on a half-GCD beats a lane's share of quadratic work.
        const MAX_DEGREE: usize = 4096;
        if degrees[1] < MAX_DEGREE && fractions[0].len() > 1 {
            self.modulus().resultants(fractions, rows, stride, degrees);
        }
    }
}

/// How one variable is substituted. The input is a list of polynomials in that variable, and the
/// value of each is a coefficient in the next level's input.
struct Level {
    /// The exponents that occur, ascending. Coefficient `i` of a polynomial goes with `exponents[i]`.
    exponents: Vec<u64>,
    /// Where each polynomial ends in the input.
    ends: Vec<usize>,
    /// The place in the input of each term, or of each value from the level before.
    places: Vec<usize>,
}

/// The structure of a pair of operands, which serves for every field.
pub struct Evaluator {
    levels: Vec<Level>,
    /// The row of each value of the last level: the coefficients of `a`, and then those of `b`.
    rows: Vec<usize>,
    degrees: [usize; 2],
}

impl Evaluator {
    /// Takes each term's row, and a column of exponents for each variable. There is at least one.
    pub fn new(rows: &[usize], columns: &[Vec<u64>], degrees: [usize; 2]) -> Self {
        // Each item of a level is known by one of its terms.
        let (mut items, mut levels) = (memory::collect(0..rows.len()), Vec::new());
        for (var, column) in columns.iter().enumerate() {
            let later = |term: usize| columns[var + 1..].iter().map(move |column| column[term]);
            let compare = |s: usize, t: usize| rows[s].cmp(&rows[t]).then_with(|| later(s).cmp(later(t)));
            let mut exponents = memory::collect(items.iter().map(|&term| column[term]));
            exponents.sort_unstable();
            exponents.dedup();
            let mut order = memory::collect(0..items.len());
            order.sort_by(|&i, &j| compare(items[i], items[j]));
            let (mut ends, mut places, mut groups) = (Vec::new(), memory::filled(items.len(), 0), Vec::new());
            for group in order.chunk_by(|&i, &j| compare(items[i], items[j]).is_eq()) {
                let start = ends.last().copied().unwrap_or(0);
                group
                    .iter()
                    .for_each(|&i| places[i] = start + exponents.partition_point(|&e| e < column[items[i]]));
                ends.push(group.iter().fold(start, |end, &i| end.max(places[i] + 1)));
                groups.push(items[group[0]]);
            }
            levels.push(Level { exponents, ends, places });
            items = groups;
        }
        Self { levels, rows: memory::collect(items.iter().map(|&term| rows[term])), degrees }
    }

    /// The resultant at each point of the shape, where every variable runs through `points`.
    pub fn values<F: Resultants>(
        &self,
        field: &F,
        coeffs: &[F::Elem],
        shape: &Shape,
        points: &[F::Elem],
    ) -> Vec<F::Elem> {
        let powers: Vec<_> = (self.levels.iter().zip(shape.degrees()))
            .map(|(level, &degree)| power_table(field, &points[..=degree], &level.exponents))
            .collect();
        let input = self.levels[0].input(coeffs.iter());
        let mut values = memory::filled(shape.size(), field.zero());
        let (count, mut rest) = (shape.degrees()[0] + 1, &mut values[..]);
        let offset = |first: usize| if first < count { shape.index([first]) } else { shape.size() };
        let step = (TASK_POINTS * count).div_ceil(shape.size());
        let tasks = (0..count).step_by(step).filter_map(|first| {
            let range = first..count.min(first + step);
            Some((rest.split_off_mut(..offset(range.end) - offset(first))?, range))
        });
        let (rows, powers) = (self.degrees[0] + self.degrees[1] + 2, &powers[..]);
        threads::for_each(tasks, |(output, range)| {
            // An odd number of cache lines spreads a column over the whole cache.
            let stride = ((((BLOCK_ENTRIES / rows).min(BLOCK) / 8) | 1) * 8).min(output.len());
            let block = memory::filled(rows * stride, field.zero());
            let mut walk = Walk { evaluator: self, field, shape, powers, block, stride, filled: 0, output };
            walk.descend(0, &input, range, shape.total());
            walk.flush();
        });
        values
    }
}

impl Level {
    fn input<'a, E: Clone + Default + 'a>(&self, items: impl Iterator<Item = &'a E>) -> Vec<E> {
        let mut input = memory::filled(self.ends[self.ends.len() - 1], E::default());
        self.places.iter().zip(items).for_each(|(&place, item)| input[place] = item.clone());
        input
    }

    fn polynomials<'a, E>(&self, input: &'a [E]) -> impl Iterator<Item = &'a [E]> {
        self.ends.iter().scan(0, move |start, &end| Some(&input[std::mem::replace(start, end)..end]))
    }
}

/// A row for each exponent, with that power of each point.
fn power_table<F: FiniteField>(field: &F, points: &[F::Elem], exponents: &[u64]) -> Vec<F::Elem> {
    let mut table = memory::with_capacity(points.len() * exponents.len());
    let (mut row, mut reached) = (memory::filled(points.len(), field.one()), 0);
    for &exponent in exponents {
        let (mut gap, mut square) = (exponent - std::mem::replace(&mut reached, exponent), points.to_vec());
        while gap > 0 {
            if gap % 2 == 1 {
                field.mul_pointwise(&mut row, &square);
            }
            gap /= 2;
            if gap > 0 {
                let base = square.clone();
                field.mul_pointwise(&mut square, &base);
            }
        }
        table.extend_from_slice(&row);
    }
    table
}

/// One thread's way through a part of the grid.
struct Walk<'a, F: Resultants> {
    evaluator: &'a Evaluator,
    field: &'a F,
    shape: &'a Shape,
    powers: &'a [Vec<F::Elem>],
    /// Pairs that wait for the kernel, in the first `filled` columns of rows `stride` long.
    block: Vec<F::Elem>,
    stride: usize,
    filled: usize,
    /// Where the values that are still to come go.
    output: &'a mut [F::Elem],
}

impl<F: Resultants> Walk<'_, F> {
    /// Gives variable `var` the points in `range`. Its index and the later ones add up to `total` at most.
    fn descend(&mut self, var: usize, input: &[F::Elem], range: Range<usize>, total: usize) {
        let (level, degrees) = (&self.evaluator.levels[var], self.shape.degrees());
        let Some(next) = self.evaluator.levels.get(var + 1) else { return self.push(var, input, range) };
        let mut values = memory::filled(level.ends.len() * range.len(), self.field.zero());
        for (row, polynomial) in values.chunks_exact_mut(range.len()).zip(level.polynomials(input)) {
            self.field.combine_rows(row, &self.powers[var][range.start..], degrees[var] + 1, polynomial);
        }
        for (column, index) in range.clone().enumerate() {
            let input = next.input(values[column..].iter().step_by(range.len()));
            self.descend(var + 1, &input, 0..degrees[var + 1].min(total - index) + 1, total - index);
        }
    }

    /// Evaluates in the last variable, into the block.
    fn push(&mut self, var: usize, input: &[F::Elem], mut range: Range<usize>) {
        let Evaluator { levels, rows, .. } = self.evaluator;
        let points = self.shape.degrees()[var] + 1;
        while !range.is_empty() {
            let len = range.len().min(self.stride - self.filled);
            for (row, polynomial) in rows.iter().zip(levels[var].polynomials(input)) {
                let target = &mut self.block[row * self.stride + self.filled..][..len];
                self.field.combine_rows(target, &self.powers[var][range.start..], points, polynomial);
            }
            (range.start, self.filled) = (range.start + len, self.filled + len);
            if self.filled == self.stride {
                self.flush();
            }
        }
    }

    fn flush(&mut self) {
        checkpoint();
        let (field, degrees) = (self.field, self.evaluator.degrees);
        let values =
            self.output.split_off_mut(..std::mem::take(&mut self.filled)).expect("each point has a place");
        let mut denominators = memory::filled(values.len(), field.zero());
        field.resultants([values, &mut denominators], &self.block, self.stride, degrees);
        for (column, denominator) in denominators.iter_mut().enumerate().filter(|(_, d)| field.is_zero(d)) {
            let pair: Vec<_> = self.block[column..].iter().step_by(self.stride).cloned().collect();
            let (a, b) = pair.split_at(degrees[0] + 1);
            (values[column], *denominator) = (sylvester_determinant(field, a, b), field.one());
        }
        invert_by_halves(field, &mut denominators);
        field.mul_pointwise(values, &denominators);
    }
}

/// The resultant for the degrees that the lengths give, although leading coefficients may be zero.
pub fn sylvester_determinant<F: FiniteField>(field: &F, a: &[F::Elem], b: &[F::Elem]) -> F::Elem {
    let (f, g) = (upoly::trimmed(field, a), upoly::trimmed(field, b));
    let (lead_a, lead_b) = (&a[a.len() - 1], &b[b.len() - 1]);
    let signed_lead_b = if b.len() % 2 == 0 { field.neg(lead_b) } else { lead_b.clone() };
    let lost_in_a = field.pow(&signed_lead_b, (a.len() - f.len()) as u64);
    let lost_in_b = field.pow(lead_a, (b.len() - g.len()) as u64);
    field.mul(&field.mul(&lost_in_a, &lost_in_b), &upoly::resultant(field, f, g))
}

/// Montgomery's trick on whole halves of the slice, so that its products run in vectors.
pub fn invert_by_halves<F: FiniteField>(field: &F, values: &mut [F::Elem]) {
    if values.len() < 16 {
        return field.invert_all(values);
    }
    let half = values.len() / 2;
    let mut inverses = copied(&values[half..]);
    field.mul_pointwise(&mut inverses[..half], &values[..half]);
    invert_by_halves(field, &mut inverses);
    let (low, high) = values.split_at_mut(half);
    low.swap_with_slice(&mut high[..half]);
    high[half..].fill(field.one());
    field.mul_pointwise(low, &inverses[..half]);
    field.mul_pointwise(high, &inverses);
}
