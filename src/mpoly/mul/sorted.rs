//! The product by sorting, for terms too scattered for arrays.
//!
//! A sample of the products gives splitters that cut the result into pieces of about one size. The
//! products in a piece are a run of each row; they are listed, sorted in the cache, and summed.

use std::cmp::Ordering;

use super::radix::{Digit, encode};
use super::{Bounds, Factors, pieces};
use crate::kernel::products::sort::{Item, sort};
use crate::kernel::search::count_while;
use crate::mpoly::prelude::*;
use crate::ring::accumulate::{Product, Sums};

/// The products in a piece, unless there are so many rows that their runs would be too short.
const PIECE_PRODUCTS: usize = 1 << 13;
/// The least mean length of a run, whose end costs a misprediction.
const RUN_PRODUCTS: usize = 8;
/// The samples for each splitter. Pieces then differ from their mean by about a third.
const OVERSAMPLING: usize = 8;
/// The pieces in a task. It begins with a binary search in every row.
const TASK_PIECES: usize = 8;
/// The products that are summed at once.
const CHUNK: usize = 512;

/// A product, by its row and its column.
type Pair = (usize, usize);

/// Keys that ascend as the monomials descend: for each of their words, the most significant first,
/// those of the rows and those of the columns. A product's key is their sum, word by word.
struct Keys(Vec<[Vec<u64>; 2]>);

impl Keys {
    fn new(layout: &Layout, mut digits: &[Digit], operands: [(&[u64], &Bounds); 2]) -> Self {
        let mut words = Vec::new();
        while words.is_empty() || !digits.is_empty() {
            let mut range = Some(1u64);
            let fits = |digit: &&Digit| {
                range = range.and_then(|range| range.checked_mul(digit.radix));
                range.is_some()
            };
            let leading;
            (digits, leading) = digits.split_at(digits.len() - digits.iter().rev().take_while(fits).count());
            words.push(operands.map(|(exps, bounds)| {
                let mut keys = memory::with_capacity(exps.len() / layout.words());
                encode(layout, leading, exps, bounds, &mut |batch| keys.extend_from_slice(batch));
                keys
            }));
        }
        Self(words)
    }

    fn cmp(&self, x: Pair, y: Pair) -> Ordering {
        let key = |(i, j): Pair| self.0.iter().map(move |[rows, columns]| rows[i] + columns[j]);
        key(x).cmp(key(y))
    }

    /// The products at which one piece ends and the next begins.
    fn splitters(&self) -> Vec<Pair> {
        let (rows, columns, mut rng) = (self.0[0][0].len(), self.0[0][1].len(), Rng::new(0));
        let count = rows * columns / PIECE_PRODUCTS.max(RUN_PRODUCTS * rows);
        let samples = if count == 0 { 0 } else { (count + 1) * OVERSAMPLING };
        let mut samples = memory::collect((0..samples).map(|_| (rng.index(rows), rng.index(columns))));
        samples.sort_unstable_by(|&x, &y| self.cmp(x, y));
        samples.into_iter().step_by(OVERSAMPLING).skip(1).collect()
    }

    /// Sorts items that tie in the words before `word`, and gives each the position of its first equal.
    fn refine(&self, items: &mut [Item], spare: &mut [Item], word: usize, mut position: usize) {
        for ties in items.chunk_by_mut(|x, y| x.key == y.key) {
            match self.0.get(word) {
                Some([rows, columns]) if ties.len() > 1 => {
                    ties.iter_mut()
                        .for_each(|item| item.key = rows[item.row as usize] + columns[item.column as usize]);
                    sort(ties, spare);
                    self.refine(ties, spare, word + 1, position);
                }
                _ => ties.iter_mut().for_each(|item| item.key = position as u64),
            }
            position += ties.len();
        }
    }
}

/// Lists the pieces one after another.
#[derive(Default)]
struct Lister {
    /// For each row, the first column that is still to come.
    cursors: Vec<usize>,
    items: Vec<Item>,
    spare: Vec<Item>,
}

impl Lister {
    fn seek(&mut self, keys: &Keys, start: Option<Pair>) {
        let [rows, columns] = &keys.0[0];
        let cursor =
            |i| start.map_or(0, |start| count_while(columns.len(), |j| keys.cmp((i, j), start).is_lt()));
        self.cursors = memory::collect((0..rows.len()).map(cursor));
    }

    /// The products before `end`, sorted. Those with one monomial have one key.
    fn next_piece(&mut self, keys: &Keys, end: Option<Pair>) -> &[Item] {
        let [rows, columns] = &keys.0[0];
        let limit = end.map_or(u64::MAX, |(i, j)| rows[i] + columns[j]);
        self.items.clear();
        let spent = self.cursors.partition_point(|&cursor| cursor == columns.len());
        for (i, cursor) in self.cursors.iter_mut().enumerate().skip(spent) {
            let (row_key, mut j) = (rows[i], *cursor);
            while let Some(key) = columns.get(j).map(|column_key| row_key + column_key) {
                if key >= limit && (key > limit || end.is_some_and(|end| keys.cmp((i, j), end).is_ge())) {
                    break;
                }
                memory::reserve(&mut self.items, 1);
                self.items.push(Item { key, row: i as u32, column: j as u32 });
                j += 1;
            }
            *cursor = j;
            if j == 0 {
                break;
            }
        }
        if self.spare.len() < self.items.len() {
            self.spare = memory::filled(self.items.capacity(), Item::default());
        }
        sort(&mut self.items, &mut self.spare);
        if keys.0.len() > 1 {
            keys.refine(&mut self.items, &mut self.spare, 1, 0);
        }
        &self.items
    }
}

/// Sums sorted items into terms.
struct Summer<E> {
    sums: Box<dyn Sums<E>>,
    products: Vec<Product>,
    /// 0, 1, 2 and so on.
    cells: Vec<u32>,
}

impl<E: Default + PartialEq> Summer<E> {
    fn push_terms(&mut self, mut items: &[Item], words: usize, operands: [&[u64]; 2], result: &mut Poly<E>) {
        while !items.is_empty() {
            let mut len = items.len().min(CHUNK);
            len += items[len..].iter().take_while(|item| item.key == items[len - 1].key).count();
            let count = assign_cells(&items[..len], words, operands, &mut self.products, &mut result.exps);
            self.sums.grow(count);
            self.cells.extend(self.cells.len() as u32..count as u32);
            self.sums.add_products(&self.products);
            pieces::take_terms(&mut *self.sums, &self.cells[..count], result);
            items = &items[len..];
            checkpoint();
        }
    }
}

/// Gives each monomial of the items a cell, appends it to `exps`, and counts them. It has no branch
/// on whether keys are equal, which could not be predicted.
fn assign_cells(
    items: &[Item],
    words: usize,
    [a, b]: [&[u64]; 2],
    products: &mut Vec<Product>,
    exps: &mut Vec<u64>,
) -> usize {
    let (start, base, room) = (exps.len(), (a.len() / words) as u32, items.len().min(CHUNK) * words);
    memory::reserve(exps, room);
    exps.resize(start + room, 0);
    products.resize(items.len(), Product { cell: 0, factors: [0; 2] });
    let (monomials, mut cell, mut last) = (&mut exps[start..], 0, items[0].key);
    with_words!(words, |words| {
        for (&Item { key, row, column }, product) in items.iter().zip(products) {
            cell += usize::from(key != std::mem::replace(&mut last, key));
            let factors = words.at(a, row as usize).iter().zip(words.at(b, column as usize));
            words.at_mut(monomials, cell).iter_mut().zip(factors).for_each(|(word, (x, y))| *word = x + y);
            *product = Product { cell: cell as u32, factors: [row, base + column] };
        }
    });
    exps.truncate(start + (cell + 1) * words);
    cell + 1
}

impl<R: Coefficients> Factors<'_, R> {
    /// About the time for [`Self::sorted_product`], in nanoseconds.
    pub fn sorted_cost(&self) -> f64 {
        self.products() * (7.0 + 2.0 * self.layout.words() as f64 + self.profile.nanoseconds)
    }

    pub fn sorted_product(&self, digits: &[Digit]) -> Poly<R::Elem> {
        let (a, b) = (self.a, self.b);
        let keys = Keys::new(self.layout, digits, self.operands().map(|(a, bounds)| (a.exps, bounds)));
        let (splitters, threads) = (keys.splitters(), pieces::threads_for(self.sorted_cost()));
        let start = || {
            let mut sums = self.polys.ring.sums(&self.sizes);
            sums.push_factors(a.coeffs);
            sums.push_factors(b.coeffs);
            (Lister::default(), Summer { sums, products: Vec::new(), cells: Vec::new() })
        };
        let step = if threads == 1 { splitters.len() + 1 } else { TASK_PIECES };
        let tasks = (0..splitters.len() + 1).step_by(step);
        pieces::join(threads, self.empty_result(), tasks, start, |(lister, summer), first, result| {
            lister.seek(&keys, splitters[..first].last().copied());
            for piece in first..(first + step).min(splitters.len() + 1) {
                let items = lister.next_piece(&keys, splitters.get(piece).copied());
                summer.push_terms(items, self.layout.words(), [a.exps, b.exps], result);
            }
        })
    }
}
