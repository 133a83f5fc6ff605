//! Cutting a result into windows, each small enough to be summed in an array in the cache.
//!
//! A monomial's leading fields are its head, and the number of its last few digits is its offset.
//! Both add under products. The terms of an operand with one head form a group; the product of two
//! groups lies in one window, and a heap over the groups alone finds each window's share.

use std::ops::Range;

use super::radix::{Decoder, Digit, encode};
use super::{Bounds, Merge};
use crate::kernel::products::Marks;
use crate::monomial::Fixed;
use crate::mpoly::prelude::*;
use crate::ring::accumulate::{Profile, Run, Sums};

/// The most memory for one window. Past this, sorting or hashing in the cache does better.
const MAX_WINDOW_BYTES: u64 = 24 << 20;
/// The most rows and columns in one call, which bounds its footprint and its time.
const BLOCK_SIDE: usize = 256;
/// With this many products for each cell, marking all the cells beats marking each product's.
const FULL_RATIO: usize = 3;

/// How monomials are split into heads and offsets.
#[derive(Clone)]
pub struct Windows<'a> {
    pub layout: &'a Layout,
    digits: &'a [Digit],
    head_mask: Vec<u64>,
    /// The cells in a window.
    pub cells: usize,
}

impl<'a> Windows<'a> {
    /// Each split whose windows have room for cells of this size, the largest window first.
    pub fn choices(layout: &'a Layout, digits: &'a [Digit], cell_bytes: usize) -> impl Iterator<Item = Self> {
        let cells =
            |count: usize| digits[..count].iter().fold(1, |cells: u64, d| cells.saturating_mul(d.radix));
        let fits = |&count: &usize| cells(count) <= MAX_WINDOW_BYTES / cell_bytes as u64;
        let most = (1..=digits.len()).take_while(fits).count();
        (usize::from(!digits.is_empty())..=most).rev().map(move |count| {
            let mut head_mask = vec![0; layout.words()];
            if let Some((word, shift)) = digits.get(count).map(|digit| layout.position(digit.field)) {
                head_mask[word..].fill(u64::MAX);
                head_mask[word] <<= shift;
            }
            Self { layout, digits: &digits[..count], head_mask, cells: cells(count) as usize }
        })
    }

    /// The time for a product into a cell of a window, in nanoseconds, by the cache that it fits.
    pub fn product_cost(&self, profile: Profile) -> f64 {
        let lines = profile.cell_bytes.div_ceil(64) as f64;
        match self.cells * profile.cell_bytes {
            ..0x1_0000 => profile.nanoseconds,
            0x1_0000..0x40_0000 => profile.nanoseconds + 0.25 * lines,
            _ => profile.nanoseconds + 3.0 * lines,
        }
    }

    /// The time for a pair of groups to pass through the heap and start its loops, likewise.
    pub fn pair_cost(&self) -> f64 {
        45.0 + 10.0 * self.layout.words() as f64
    }

    /// The time to make the array, and to look through it for `count` windows.
    pub fn scan_cost(&self, profile: Profile, count: f64) -> f64 {
        self.cells as f64 * (0.1 * profile.cell_bytes as f64 + 0.012 * count) + 80.0 * count
    }

    pub fn decoder(&self) -> Decoder {
        Decoder::new(self.layout, self.digits)
    }

    #[inline]
    pub fn head(&self, monomial: &[u64]) -> impl Iterator<Item = u64> {
        monomial.iter().zip(&self.head_mask).map(|(word, mask)| word & mask)
    }

    /// Whether two monomials or heads have one head.
    #[inline(always)]
    pub fn share_head(&self, a: &[u64], b: &[u64]) -> bool {
        a.iter().zip(b).zip(&self.head_mask).all(|((x, y), mask)| (x ^ y) & mask == 0)
    }

    /// How many of the first monomials have this head.
    pub fn count_with_head(&self, exps: &[u64], head: &[u64]) -> usize {
        let words = self.layout.words();
        let has_head =
            |index: usize| index * words < exps.len() && self.share_head(words.at(exps, index), head);
        let mut step = 1;
        while has_head(step - 1) {
            step *= 2;
        }
        let mut count = step / 2;
        step = count / 2;
        while step > 0 {
            count += if has_head(count + step - 1) { step } else { 0 };
            step /= 2;
        }
        count
    }

    /// The groups of an operand, still without their offsets.
    pub fn groups(&self, exps: &[u64]) -> Groups {
        let mut groups = Groups::default();
        with_words!(self.layout.words(), |words| {
            let len = exps.len() / words.count();
            for index in 1..=len {
                let previous = words.at(exps, index - 1);
                if index == len || !self.share_head(previous, words.at(exps, index)) {
                    groups.close(self.head(previous), index);
                }
            }
        });
        groups
    }

    /// Appends the offsets of monomials of an operand with these bounds.
    pub fn push_offsets(&self, offsets: &mut Vec<u32>, exps: &[u64], bounds: &Bounds) {
        memory::reserve(offsets, exps.len() / self.layout.words());
        encode(self.layout, self.digits, exps, bounds, &mut |batch| {
            offsets.extend(batch.iter().map(|&x| x as u32))
        });
    }
}

/// The groups of an operand, in order.
#[derive(Default)]
pub struct Groups {
    pub heads: Vec<u64>,
    ends: Vec<usize>,
    /// One for each term.
    pub offsets: Vec<u32>,
}

impl Groups {
    pub fn count(&self) -> usize {
        self.ends.len()
    }

    /// Makes a group of the terms that have none, up to `end`.
    #[inline]
    pub fn close(&mut self, head: impl Iterator<Item = u64>, end: usize) {
        memory::reserve(&mut self.heads, head.size_hint().0);
        memory::reserve(&mut self.ends, 1);
        self.heads.extend(head);
        self.ends.push(end);
    }

    #[inline]
    pub fn terms(&self, group: usize) -> Range<usize> {
        group.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[group]
    }

    /// A group as factors of a table, in which the operand's start at `base`.
    #[inline]
    pub fn run(&self, group: usize, base: usize) -> Run<'_> {
        let terms = self.terms(group);
        Run { first: base + terms.start, offsets: &self.offsets[terms] }
    }
}

/// A [`Merge`] over heads, compiled once for all rings.
pub enum Schedule<'a> {
    One(Merge<'a, Fixed<1>>),
    Many(Merge<'a, usize>),
}

macro_rules! with_merge {
    ($schedule:expr, |$merge:ident| $body:expr) => {
        match $schedule {
            Schedule::One($merge) => $body,
            Schedule::Many($merge) => $body,
        }
    };
}

impl<'a> Schedule<'a> {
    pub fn new(layout: &'a Layout, rows: usize) -> Self {
        match layout.words() {
            1 => Self::One(Merge::new(layout, Fixed, rows)),
            words => Self::Many(Merge::new(layout, words, rows)),
        }
    }

    pub fn add_column(&mut self, column: usize, rows: &[u64], columns: &[u64]) {
        with_merge!(self, |merge| merge.add_column(column, rows, columns))
    }

    /// Writes the greatest head among the products and the monomials of `given`. Tells whether there is one.
    pub fn next_head(&self, windows: &Windows<'_>, given: &[u64], head: &mut [u64]) -> bool {
        let top = with_merge!(self, |merge| merge.peek());
        head.iter_mut().zip(windows.head(given)).for_each(|(word, x)| *word = x);
        if let Some(top) = top.filter(|top| given.is_empty() || windows.layout.cmp(top, head).is_gt()) {
            head.copy_from_slice(top);
        }
        top.is_some() || !given.is_empty()
    }

    pub fn pop(&mut self, head: &[u64], rows: &[u64], columns: &[u64]) -> &[(usize, usize)] {
        with_merge!(self, |merge| merge.pop(head, rows, columns))
    }
}

/// The sums of one window, and which of them have been touched.
pub struct Array<E> {
    pub sums: Box<dyn Sums<E>>,
    pub marks: Marks,
    offsets: Vec<u32>,
}

impl<E> Array<E> {
    pub fn new(mut sums: Box<dyn Sums<E>>, cells: usize) -> Self {
        sums.grow(cells);
        Self { sums, marks: Marks::new(cells), offsets: Vec::new() }
    }

    /// Subtracts terms from an empty window, and returns the offset of the first.
    pub fn subtract(&mut self, windows: &Windows<'_>, given: View<'_, E>, bounds: &Bounds) -> Option<u32> {
        self.offsets.clear();
        windows.push_offsets(&mut self.offsets, given.exps, bounds);
        let (&first, &last) = self.offsets.first().zip(self.offsets.last())?;
        let marks = self.marks.open(first as usize..last as usize + 1);
        self.offsets.iter().for_each(|&offset| marks[offset as usize] = Marks::SET);
        self.sums.subtract(&self.offsets, given.coeffs);
        Some(first)
    }

    /// Adds the products of pairs of runs, none of them empty.
    #[inline]
    pub fn add_blocks<'a>(&mut self, blocks: impl Iterator<Item = [Run<'a>; 2]> + Clone) {
        let (mut low, mut high, mut products) = (usize::MAX, 0, 0);
        for [Run { offsets: a, .. }, Run { offsets: b, .. }] in blocks.clone() {
            low = low.min((a[0] + b[0]) as usize);
            high = high.max((a[a.len() - 1] + b[b.len() - 1]) as usize + 1);
            products += a.len() * b.len();
        }
        if products == 0 {
            return;
        }
        let mut marks = self.marks.open(low..high);
        if products >= FULL_RATIO * (high - low) {
            marks[low..high].fill(Marks::SET);
            marks = &mut [];
        }
        for [a, b] in blocks {
            let (rows, columns) = if a.offsets.len() <= b.offsets.len() { (a, b) } else { (b, a) };
            if columns.offsets.len() <= BLOCK_SIDE {
                self.sums.add_block(rows, columns, marks);
                continue;
            }
            for columns in parts(columns) {
                parts(rows).for_each(|rows| self.sums.add_block(rows, columns, marks));
                checkpoint();
            }
        }
        checkpoint();
    }
}

fn parts(run: Run<'_>) -> impl Iterator<Item = Run<'_>> {
    let firsts = (run.first..).step_by(BLOCK_SIDE);
    run.offsets.chunks(BLOCK_SIDE).zip(firsts).map(|(offsets, first)| Run { first, offsets })
}
