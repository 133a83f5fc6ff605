//! A hash table over consecutive monomials of a dividend, and the products that fall among them.

use std::ops::Range;

use crate::kernel::search::count_while;
use crate::mpoly::prelude::*;
use crate::ring::accumulate::Product;

/// A probe that meets another monomial is mispredicted, so the table is kept nearly empty.
const SLOTS_PER_CELL: usize = 8;
/// The golden ratio's fraction of a word, for Fibonacci hashing.
pub const MULTIPLIER: u64 = 0x9e37_79b9_7f4a_7c15;
const VACANT: u32 = u32::MAX;

/// The monomials of one operand, and the number in a table of its first coefficient.
#[derive(Clone, Copy)]
pub struct Side<'a> {
    pub exps: &'a [u64],
    pub base: usize,
}

/// Each monomial has a cell: first the given ones, in order, and then strays that only products have.
pub struct Piece<'a, W> {
    layout: &'a Layout,
    words: W,
    /// The monomial of each cell, and room for one more.
    monomials: Vec<u64>,
    slots: Vec<u32>,
    given: usize,
    /// Whether products below the last given monomial are left for a later piece.
    has_floor: bool,
    /// A heap of the strays that are still to be read, the greatest on top.
    strays: Vec<u32>,
    /// The products that have been placed, for the caller to sum and clear.
    pub products: Vec<Product>,
}

impl<'a, W: Words> Piece<'a, W> {
    pub fn new(layout: &'a Layout, words: W) -> Self {
        let (monomials, slots, strays, products) = Default::default();
        Self { layout, words, monomials, slots, given: 0, has_floor: false, strays, products }
    }

    /// Starts a new piece, of the terms in `range`.
    pub fn load(&mut self, exps: &[u64], range: Range<usize>) {
        let words = self.words.count();
        (self.given, self.has_floor) = (range.len(), range.end * words < exps.len());
        self.monomials.clear();
        memory::reserve(&mut self.monomials, (range.len() + 1) * words);
        self.monomials.extend_from_slice(&exps[range.start * words..range.end * words]);
        self.monomials.resize((range.len() + 1) * words, 0);
        self.strays.clear();
        self.rehash();
    }

    pub fn cells(&self) -> usize {
        self.monomials.len() / self.words.count() - 1
    }

    #[inline(always)]
    pub fn monomial(&self, cell: usize) -> &[u64] {
        self.words.at(&self.monomials, cell)
    }

    fn rehash(&mut self) {
        let (cells, len) = (self.cells(), (SLOTS_PER_CELL * self.cells() * 3 / 4).next_power_of_two().max(2));
        self.slots.clear();
        memory::reserve(&mut self.slots, len);
        self.slots.resize(len, VACANT);
        let slots = &mut self.slots[..];
        for (monomial, cell) in self.monomials.chunks_exact(self.words.count()).zip(0..cells as u32) {
            let mut slot = home(monomial, len);
            while slots[slot] != VACANT {
                slot = (slot + 1) & (len - 1);
            }
            slots[slot] = cell;
        }
    }

    /// Places the products of one row with the columns from `start` on, as far as the piece reaches.
    /// Returns the first column that is left.
    #[inline(always)]
    pub fn place_row(&mut self, rows: Side<'_>, row: usize, columns: Side<'_>, start: usize) -> usize {
        let (words, mut column) = (self.words, start);
        let (factor, count) = (words.at(rows.exps, row), columns.exps.len() / words.count());
        while column < count {
            let next = self.cells();
            let (known, product) = self.monomials.split_at_mut(next * words.count());
            let product = words.at_mut(product, 0);
            for ((word, x), y) in product.iter_mut().zip(factor).zip(words.at(columns.exps, column)) {
                *word = x + y;
            }
            if self.has_floor && self.layout.cmp(product, words.at(known, self.given - 1)).is_lt() {
                break;
            }
            let mut slot = home(product, self.slots.len());
            let cell = loop {
                match self.slots[slot] {
                    VACANT => break self.add_stray(slot),
                    cell if is_equal(product, words.at(known, cell as usize)) => break cell,
                    _ => slot = (slot + 1) & (self.slots.len() - 1),
                }
            };
            memory::reserve(&mut self.products, 1);
            self.products
                .push(Product { cell, factors: [(rows.base + row) as u32, (columns.base + column) as u32] });
            column += 1;
        }
        column
    }

    /// Places what is left of every row. Each has a cursor: its first column that is still to come.
    pub fn place_rows(
        &mut self,
        rows: Side<'_>,
        columns: Side<'_>,
        cursors: &mut [usize],
        flush: &mut dyn FnMut(&mut Self),
    ) {
        let spent = cursors.partition_point(|&cursor| cursor * self.words.count() == columns.exps.len());
        for (row, cursor) in cursors.iter_mut().enumerate().skip(spent) {
            *cursor = self.place_row(rows, row, columns, *cursor);
            if *cursor == 0 {
                break;
            }
            if self.products.len() >= Self::BATCH {
                flush(self);
            }
        }
        flush(self);
    }

    /// The products that are gathered before they are summed, so that they stay in the cache.
    const BATCH: usize = 1024;

    /// Makes a cell of the monomial after the last.
    #[inline(never)]
    fn add_stray(&mut self, slot: usize) -> u32 {
        let cell = self.cells() as u32;
        self.slots[slot] = cell;
        memory::reserve(&mut self.monomials, self.words.count());
        self.monomials.resize(self.monomials.len() + self.words.count(), 0);
        if 2 * self.cells() > self.slots.len() {
            self.rehash();
        }
        memory::reserve(&mut self.strays, 1);
        self.strays.push(cell);
        self.raise(self.strays.len() - 1, cell);
        cell
    }

    fn is_above(&self, a: u32, b: u32) -> bool {
        self.layout.cmp(self.monomial(a as usize), self.monomial(b as usize)).is_gt()
    }

    /// Puts a stray in a hole of the heap, or above it.
    fn raise(&mut self, mut hole: usize, cell: u32) {
        while hole > 0 && self.is_above(cell, self.strays[(hole - 1) / 2]) {
            self.strays[hole] = self.strays[(hole - 1) / 2];
            hole = (hole - 1) / 2;
        }
        self.strays[hole] = cell;
    }

    /// Removes the greatest stray.
    pub fn pop_stray(&mut self) -> Option<usize> {
        let (&top, &last) = self.strays.first().zip(self.strays.last())?;
        let (len, mut hole) = (self.strays.len() - 1, 0);
        while 2 * hole + 1 < len {
            let left = 2 * hole + 1;
            let child = left + usize::from(self.is_above(self.strays[left + 1], self.strays[left]));
            self.strays[hole] = self.strays[child];
            hole = child;
        }
        self.raise(hole, last);
        self.strays.truncate(len);
        Some(top as usize)
    }

    /// The given cells from `start` on that come before every stray.
    pub fn given_before_strays(&self, start: usize) -> Range<usize> {
        let above = |&stray| count_while(self.given - start, |i| self.is_above((start + i) as u32, stray));
        start..self.strays.first().map_or(self.given, |stray| start + above(stray))
    }
}

#[inline(always)]
fn is_equal(a: &[u64], b: &[u64]) -> bool {
    a.iter().zip(b).fold(0, |all, (x, y)| all | x ^ y) == 0
}

/// The first slot to try, in a table whose length is a power of two.
#[inline(always)]
fn home(monomial: &[u64], slots: usize) -> usize {
    // The shift brings the high fields down, where the product spreads them.
    let hash =
        monomial.iter().fold(0, |hash: u64, &word| (hash ^ word ^ word >> 29).wrapping_mul(MULTIPLIER));
    (hash >> (slots.leading_zeros() + 1)) as usize
}
