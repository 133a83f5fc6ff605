//! Van Hoeij's knapsack lattice, fed gradually as in Hart, van Hoeij and Novocin's "Practical polynomial
//! factoring in polynomial time".
//!
//! A vector says how often it takes each local factor, and then what its traces add up to modulo one.
//! The true factors give short vectors, and the lattice always contains those. A trace enters a few bits
//! at a time, so that all entries stay small.

use super::traces::Trace;
use super::zassenhaus::Group;
use crate::kernel::word::bit_count;
use crate::linalg::Lattice;
use crate::runtime::memory;

/// The bits fed in one step. Double precision must hold them on top of the basis's own spread.
const STEP_BITS: u64 = 20;

pub struct Knapsack {
    lattice: Lattice,
    /// The number of local factors, which is also the weight of their coordinates.
    count: usize,
    /// The squared length that no true factor's vector passes, with the traces so far fed in full.
    bound: f64,
}

impl Knapsack {
    pub fn new(count: usize) -> Self {
        let row = |i: usize| memory::collect((0..count).map(|j| if i == j { count as f64 } else { 0.0 }));
        Self {
            lattice: Lattice { rows: (0..count).map(row).collect() },
            count,
            bound: (count as f64).powi(3),
        }
    }

    pub fn dimension(&self) -> usize {
        self.lattice.rows.len()
    }

    /// The classes of local factors that every vector takes equally often. No true factor splits one.
    pub fn groups(&self) -> Vec<Group> {
        let column = |j: usize| self.lattice.rows.iter().map(move |row| row[j] as i64);
        let mut order: Vec<usize> = (0..self.count).collect();
        order.sort_by(|&i, &j| column(i).cmp(column(j)));
        order.chunk_by(|&i, &j| column(i).eq(column(j))).map(<[usize]>::to_vec).collect()
    }

    /// For each row, its combination of the words, modulo 2^64.
    fn combinations(&self, words: &[u64]) -> Vec<i64> {
        let term =
            |(&entry, &word): (&f64, &u64)| ((entry / self.count as f64) as i64).wrapping_mul(word as i64);
        self.lattice
            .rows
            .iter()
            .map(|row| row.iter().zip(words).map(term).fold(0, i64::wrapping_add))
            .collect()
    }

    /// Whether some vector fails the trace, judged by the last bits that it has.
    fn learns_from(&self, trace: &Trace) -> bool {
        let sums = self.combinations(&trace.window(trace.bits.saturating_sub(40)));
        sums.iter().any(|sum| sum.unsigned_abs() >> 54 != 0)
    }

    /// Feeds a trace, and calls `done` after each step until that gives an answer.
    ///
    /// With `s` bits fed, the new column holds the fractions times `2^s`, each rounded to an integer. A
    /// true factor's entry is then at most 1 from its trace, and `count / 2` from the rounding.
    pub fn feed<T>(&mut self, trace: &Trace, mut done: impl FnMut(&Self) -> Option<T>) -> Option<T> {
        if !self.learns_from(trace) {
            return None;
        }
        let columns = self.lattice.rows[0].len();
        self.lattice.rows.iter_mut().for_each(|row| row.push(0.0));
        self.lattice.rows.insert(0, (0..=columns).map(|j| f64::from(j == columns)).collect());
        self.bound += (self.count as f64 / 2.0 + 1.0).powi(2);
        // Whether each fraction has been rounded up so far.
        let (mut fed, mut rounded_up) = (0, vec![0; self.count]);
        while fed < trace.bits && self.learns_from(trace) {
            let largest = self.lattice.rows.iter().flatten().fold(0.0, |most: f64, x| most.max(x.abs()));
            let room = 50u64.saturating_sub(u64::from(bit_count(largest as u64)) + 1);
            let step = STEP_BITS.min(trace.bits - fed).min(room);
            if step == 0 {
                break;
            }
            let digit = |(word, up): (&u64, &mut u64)| {
                let was_up = std::mem::replace(up, word >> (63 - step) & 1);
                ((word >> (64 - step)) + *up).wrapping_sub(was_up << step)
            };
            let digits: Vec<u64> = trace.window(fed).iter().zip(&mut rounded_up).map(digit).collect();
            // The weight of a row's first `count` entries makes this sum no larger than the scaled entry.
            let sums = self.combinations(&digits);
            for (row, sum) in self.lattice.rows.iter_mut().zip(sums) {
                row[columns] = row[columns] * (1u64 << step) as f64 + sum as f64;
            }
            fed += step;
            self.lattice.reduce();
            self.lattice.discard_long(self.bound);
            if let Some(answer) = done(self) {
                return Some(answer);
            }
        }
        None
    }
}
