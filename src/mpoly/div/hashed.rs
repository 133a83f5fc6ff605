//! Exact division by hashing, for terms too scattered for arrays.
//!
//! The dividend is sorted already, and nearly every product falls on one of its terms. So it is cut
//! into pieces that fit the cache. The products of the known quotient that fall in a piece find
//! their cells through a hash table; then the cells are read in order, and each that is not zero
//! gives a term of the quotient. Once the quotient is whole, the pieces are independent.

use std::ops::Range;

use super::Operands;
use super::lead::Lead;
use super::operands::Failure;
use super::piece::{Piece, Side};
use crate::kernel::search::count_while;
use crate::mpoly::mul::{MAX_PLANNED_TERMS, pieces};
use crate::mpoly::prelude::*;
use crate::ring::accumulate::{Profile, Sizes, Sums};

/// The terms in a piece, unless there are so many rows that their runs would be too short.
const PIECE_TERMS: usize = 1 << 11;
/// The least mean length of a run, whose end costs a misprediction.
const RUN_TERMS: usize = 8;
/// The pieces in a thread's task. It begins with a binary search in every row.
const TASK_PIECES: usize = 16;

/// About the time in nanoseconds for some products and a dividend.
pub fn hashed_cost(layout: &Layout, profile: Profile, products: f64, terms: usize) -> f64 {
    let words = layout.words() as f64;
    products * (3.0 + words + profile.nanoseconds) + terms as f64 * (2.5 + words)
}

/// Consecutive ranges of terms, for a product with this many rows.
fn cut(terms: Range<usize>, rows: usize, pieces: usize) -> impl Iterator<Item = Range<usize>> {
    let len = PIECE_TERMS.max(RUN_TERMS * rows).saturating_mul(pieces).min(MAX_PLANNED_TERMS);
    terms.clone().step_by(len).map(move |start| start..terms.end.min(start + len))
}

/// A piece with its sums.
struct Table<'a, E, W> {
    piece: Piece<'a, W>,
    sums: Box<dyn Sums<E>>,
    /// 0, 1, 2 and so on.
    cells: Vec<u32>,
}

impl<E, W: Words> Table<'_, E, W> {
    /// Sums the products that fall in a piece, less its given terms.
    fn fill(
        &mut self,
        given: View<'_, E>,
        terms: Range<usize>,
        [rows, columns]: [Side<'_>; 2],
        cursors: &mut [usize],
    ) {
        self.piece.load(given.exps, terms.clone());
        self.cells.extend(self.cells.len() as u32..terms.len() as u32);
        self.sums.grow(terms.len());
        self.sums.subtract(&self.cells, &given.coeffs[terms]);
        self.piece.place_rows(rows, columns, cursors, &mut |piece| flush(piece, &mut *self.sums));
    }

    /// The next cell that is not zero, and its sum. `next` is the first given cell not yet read.
    fn take_first(&mut self, next: &mut usize) -> Option<(usize, E)> {
        loop {
            let given = self.piece.given_before_strays(*next);
            let found = self.sums.take_first(given.clone());
            *next = found.as_ref().map_or(given.end, |(cell, _)| cell + 1);
            if found.is_some() {
                return found;
            }
            let stray = self.piece.pop_stray()?;
            if let found @ Some(_) = self.sums.take_first(stray..stray + 1) {
                return found;
            }
        }
    }
}

fn flush<E>(piece: &mut Piece<'_, impl Words>, sums: &mut dyn Sums<E>) {
    sums.grow(piece.cells());
    sums.add_products(&piece.products);
    piece.products.clear();
    checkpoint();
}

impl<R: Coefficients> Operands<'_, R> {
    pub fn hashed_quotient(&self, sizes: &Sizes) -> Result<Poly<R::Elem>, Failure> {
        with_words!(self.layout.words(), |words| self.hash_pieces(words, sizes))
    }

    fn hash_pieces(&self, words: impl Words, sizes: &Sizes) -> Result<Poly<R::Elem>, Failure> {
        let (&Self { layout, a, b, .. }, ring) = (self, &self.polys.ring);
        let mut table = Table { piece: Piece::new(layout, words), sums: ring.sums(sizes), cells: Vec::new() };
        table.sums.push_factors(b.coeffs);
        let (lead, profile) = (Lead::new(ring, &b.coeffs[0]), table.sums.profile());
        let tail = Side { exps: &b.exps[words.count()..], base: 1 };
        let (mut shifted, mut last) = (vec![0; words.count()], vec![0; words.count()]);
        layout.div(&mut last, words.at(a.exps, a.len() - 1), words.at(b.exps, b.len() - 1));
        // The shorter of the divisor and the quotient gives the rows.
        let least_len = a.len() / b.len();
        let (by_quotient, mut quotient) =
            (least_len < b.len(), Poly::with_capacity(least_len + 1, words.count(), a.bits));
        let mut cursors = memory::filled(if by_quotient { 0 } else { b.len() - 1 }, 0);
        for terms in cut(0..a.len(), least_len.min(b.len()), 1) {
            let rest = a.len() - terms.start;
            if quotient.exps.ends_with(&last)
                && pieces::threads_for(hashed_cost(layout, profile, rest as f64, rest)) > 1
            {
                let sizes =
                    Sizes { factors: [ring.growth_bits(&quotient.coeffs), sizes.factors[1]], ..*sizes };
                let holds = hashed_check(ring, layout, &sizes, [quotient.view(), b], a, terms.start);
                return if holds { Ok(quotient) } else { Err(Failure::Inexact) };
            }
            let known = Side { exps: &quotient.exps, base: b.len() };
            table.fill(a, terms, if by_quotient { [known, tail] } else { [tail, known] }, &mut cursors);
            let mut next = 0;
            while let Some((cell, sum)) = table.take_first(&mut next) {
                let fits = layout.div(&mut shifted, table.piece.monomial(cell), b.exps)
                    && self.quotient_bounds.contains(layout, &shifted)
                    && layout.cmp(&shifted, &last).is_ge();
                let coeff = fits.then(|| lead.divide(&ring.neg(&sum))).flatten().ok_or(Failure::Inexact)?;
                let factor = std::slice::from_ref(&coeff);
                Failure::Outgrown.unless(ring.growth_bits(factor) <= profile.room)?;
                Failure::TooLong.unless(quotient.len() < MAX_PLANNED_TERMS)?;
                table.sums.push_factors(factor);
                quotient.push(coeff, words.at(&shifted, 0));
                let known = Side { exps: &quotient.exps, base: b.len() };
                let placed = table.piece.place_row(known, quotient.len() - 1, tail, 0);
                flush(&mut table.piece, &mut *table.sums);
                match by_quotient {
                    true => cursors.push(placed),
                    false => cursors[..placed].fill(quotient.len()),
                }
            }
        }
        Ok(quotient)
    }
}

/// Whether `c` from term `start` on is the part of the product of the factors that lies below its
/// earlier terms.
pub fn hashed_check<R: Coefficients>(
    ring: &R,
    layout: &Layout,
    sizes: &Sizes,
    factors: [View<'_, R::Elem>; 2],
    c: View<'_, R::Elem>,
    start: usize,
) -> bool {
    let [a, b] = if factors[0].len() <= factors[1].len() { factors } else { [factors[1], factors[0]] };
    let sides = [Side { exps: a.exps, base: 0 }, Side { exps: b.exps, base: a.len() }];
    let cost = hashed_cost(layout, ring.sums(sizes).profile(), a.len() as f64 * b.len() as f64, c.len());
    let threads = pieces::threads_for(cost);
    let tasks = cut(start..c.len(), a.len(), if threads == 1 { usize::MAX } else { TASK_PIECES });
    with_words!(layout.words(), |words| {
        let new_table = || {
            let mut sums = ring.sums(sizes);
            sums.push_factors(a.coeffs);
            sums.push_factors(b.coeffs);
            Table { piece: Piece::new(layout, words), sums, cells: Vec::new() }
        };
        pieces::all(threads, tasks, new_table, |table, terms| {
            let mut cursors =
                seek(layout, sides, terms.start.checked_sub(1).map(|before| words.at(c.exps, before)));
            cut(terms, a.len(), 1).all(|terms| {
                table.fill(c, terms, sides, &mut cursors);
                table.sums.take_first(0..table.piece.cells()).is_none()
            })
        })
    })
}

/// For each row, the first column whose product lies below `ceiling`.
fn seek(layout: &Layout, [rows, columns]: [Side<'_>; 2], ceiling: Option<&[u64]>) -> Vec<usize> {
    let (words, mut product) = (layout.words(), vec![0; layout.words()]);
    memory::collect(rows.exps.chunks_exact(words).map(|row| {
        ceiling.map_or(0, |ceiling| {
            count_while(columns.exps.len() / words, |column| {
                layout.mul(&mut product, row, words.at(columns.exps, column));
                layout.cmp(&product, ceiling).is_ge()
            })
        })
    }))
}
