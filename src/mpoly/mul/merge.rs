//! The products of two descending lists of monomials, in descending order.
//!
//! This is Johnson's heap with the two savings of Monagan and Pearce's "Sparse polynomial division
//! using a heap". Equal monomials that meet on the way up share a node. And the product at a row and
//! a column enters only after those above it and to its left have gone, so the heap never outgrows
//! the shorter list. The columns may still be growing, as a quotient's are.

use std::cmp::Ordering;

use crate::mpoly::prelude::*;

const END: usize = usize::MAX;

/// The products between two looks at the limits.
const CHECKPOINT_PRODUCTS: usize = 1 << 10;

#[derive(Clone, Copy)]
struct Node {
    /// The top word of the monomial, under the order's mask.
    top: u64,
    /// The first of a chain of rows whose products are equal.
    row: usize,
}

#[derive(Clone, Copy)]
struct Row {
    /// The first column that has not been popped.
    column: usize,
    next_in_chain: usize,
}

/// The state of a merge. The monomials of its rows and columns are passed to each call.
pub struct Merge<'a, W> {
    layout: &'a Layout,
    words: W,
    heap: Vec<Node>,
    rows: Vec<Row>,
    /// The product that each row has in the heap.
    products: Vec<u64>,
    popped: Vec<(usize, usize)>,
    unchecked: usize,
}

impl<'a, W: Words> Merge<'a, W> {
    /// A merge of `rows` rows and no columns yet.
    pub fn new(layout: &'a Layout, words: W, rows: usize) -> Self {
        Self {
            layout,
            words,
            heap: memory::with_capacity(rows),
            rows: memory::filled(rows, Row { column: 0, next_in_chain: END }),
            products: memory::filled(rows * words.count(), 0),
            popped: memory::with_capacity(rows),
            unchecked: 0,
        }
    }

    /// Takes note of a new column. Of columns that come together, only the first need be announced.
    #[inline]
    pub fn add_column(&mut self, column: usize, rows: &[u64], columns: &[u64]) {
        if self.rows.first().is_some_and(|row| row.column == column) {
            self.push(0, rows, columns);
        }
    }

    /// How many first columns have no product left, if there is a row.
    pub fn spent_columns(&self) -> Option<usize> {
        self.rows.last().map(|row| row.column)
    }

    /// The greatest product that is left.
    #[inline]
    pub fn peek(&self) -> Option<&[u64]> {
        self.heap.first().map(|node| self.words.at(&self.products, node.row))
    }

    /// Removes every product equal to `monomial`, which none exceeds. Returns their rows and columns.
    #[inline]
    pub fn pop(&mut self, monomial: &[u64], rows: &[u64], columns: &[u64]) -> &[(usize, usize)] {
        let monomial = self.words.at(monomial, 0);
        self.popped.clear();
        while self.peek().is_some_and(|top| top.iter().zip(monomial).all(|(x, y)| x == y)) {
            let mut row = self.pop_node();
            while row != END {
                self.popped.push((row, self.rows[row].column));
                row = self.rows[row].next_in_chain;
            }
        }
        for index in 0..self.popped.len() {
            let (row, column) = self.popped[index];
            self.rows[row].column = column + 1;
            if self.rows.get(row + 1).is_some_and(|below| below.column == column) {
                self.push(row + 1, rows, columns);
            }
            let exists = (column + 1) * self.words.count() < columns.len();
            if exists && (row == 0 || self.rows[row - 1].column > column + 1) {
                self.push(row, rows, columns);
            }
        }
        self.unchecked += 1 + self.popped.len();
        if self.unchecked >= CHECKPOINT_PRODUCTS {
            self.unchecked = 0;
            checkpoint();
        }
        &self.popped
    }

    #[inline(always)]
    fn cmp(&self, a: Node, b: Node) -> Ordering {
        if self.words.count() == 1 || a.top != b.top {
            return a.top.cmp(&b.top);
        }
        self.layout.cmp(self.words.at(&self.products, a.row), self.words.at(&self.products, b.row))
    }

    #[inline(always)]
    fn push(&mut self, row: usize, rows: &[u64], columns: &[u64]) {
        let (words, last) = (self.words, self.words.count() - 1);
        let product = words.at_mut(&mut self.products, row);
        self.layout.mul(product, words.at(rows, row), words.at(columns, self.rows[row].column));
        let node = Node { top: product[last] ^ self.layout.order_mask()[last], row };
        if self.heap.first().is_some_and(|&root| self.cmp(node, root).is_eq()) {
            return self.chain(0, row);
        }
        let mut place = self.heap.len();
        while place > 0 {
            match self.cmp(node, self.heap[(place - 1) / 2]) {
                Ordering::Less => break,
                Ordering::Equal => return self.chain((place - 1) / 2, row),
                Ordering::Greater => place = (place - 1) / 2,
            }
        }
        self.rows[row].next_in_chain = END;
        let mut hole = self.heap.len();
        self.heap.push(node);
        while hole > place {
            self.heap[hole] = self.heap[(hole - 1) / 2];
            hole = (hole - 1) / 2;
        }
        self.heap[place] = node;
    }

    #[inline(always)]
    fn chain(&mut self, place: usize, row: usize) {
        self.rows[row].next_in_chain = std::mem::replace(&mut self.heap[place].row, row);
    }

    /// Removes the root. The hole sinks to a leaf, and the last node rises from there.
    #[inline(always)]
    fn pop_node(&mut self) -> usize {
        let (root, len) = (self.heap[0], self.heap.len() - 1);
        let (last, mut hole) = (self.heap[len], 0);
        while 2 * hole + 1 < len {
            let left = 2 * hole + 1;
            let child = left + usize::from(self.cmp(self.heap[left], self.heap[left + 1]).is_lt());
            self.heap[hole] = self.heap[child];
            hole = child;
        }
        while hole > 0 && self.cmp(last, self.heap[(hole - 1) / 2]).is_gt() {
            self.heap[hole] = self.heap[(hole - 1) / 2];
            hole = (hole - 1) / 2;
        }
        self.heap[hole] = last;
        self.heap.truncate(len);
        root.row
    }
}

impl<'a, W: Words> Merge<'a, W> {
    /// A merge for the square of a list that is still empty, with room for `rows` monomials.
    pub fn for_square(layout: &'a Layout, words: W, rows: usize) -> Self {
        let mut merge = Self::new(layout, words, rows);
        merge.rows.clear();
        merge
    }

    /// Takes note of a new row and a new column of a square, of which only the upper triangle counts.
    pub fn add_diagonal(&mut self, monomials: &[u64]) {
        let index = self.rows.len();
        memory::reserve(&mut self.rows, 1);
        self.rows.push(Row { column: index, next_in_chain: END });
        if self.products.len() == index * self.words.count() {
            memory::reserve(&mut self.products, self.words.count());
            self.products.resize((index + 1) * self.words.count(), 0);
        }
        self.add_column(index, monomials, monomials);
    }
}
