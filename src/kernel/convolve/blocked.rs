//! Long transforms, in three passes over memory, as in Bailey's "FFTs in external or hierarchical
//! memory".
//!
//! The data are a matrix whose rows are the nodes of one layer. The layers above act on each column
//! alone, so a strip of columns is gathered and taken through all of them in cache. Each row then
//! goes down, is multiplied and comes up. Strips and rows are the threads' tasks.

use std::mem::MaybeUninit;
use std::sync::{Mutex, PoisonError};

use super::Sequence;
use super::buffer::Buffer;
use super::transform::Transform;
use crate::runtime::{checkpoint, threads};

/// Rows are at most this long, so that two fit the second-level cache, unless there are too many.
const ROW_LEN: usize = 1 << 14;
const ROW_COUNTS: (usize, usize) = (16, 256);

/// The words in a strip. Its pieces must be long, or fetching them from memory is slow.
const STRIP_LEN: usize = 1 << 15;

/// The rows that a truncated transform keeps, out of `height`.
#[derive(Clone, Copy)]
struct Matrix {
    height: usize,
    rows: usize,
    row_len: usize,
    strip_width: usize,
}

impl Matrix {
    fn new(len: usize) -> Self {
        let size = len.next_power_of_two();
        let height = (size / ROW_LEN).clamp(ROW_COUNTS.0, ROW_COUNTS.1);
        let row_len = size / height;
        Self { height, rows: len.div_ceil(row_len), row_len, strip_width: (STRIP_LEN / height).min(512) }
    }

    /// Runs `task` on the first column and the pieces of each strip, with room for its whole height.
    fn for_strips<T: Send>(self, data: &mut [T], task: impl Fn(usize, &mut [&mut [T]], &mut [u64]) + Sync) {
        let mut rows: Vec<_> =
            data.chunks_mut(self.row_len).map(|row| row.chunks_mut(self.strip_width)).collect();
        let strips = (0..self.row_len).step_by(self.strip_width);
        let strips =
            strips.map(|column| (column, rows.iter_mut().flat_map(Iterator::next).collect::<Vec<_>>()));
        let spare = Mutex::new(Vec::new());
        let spare = || spare.lock().unwrap_or_else(PoisonError::into_inner);
        threads::for_each(strips, |(column, mut pieces)| {
            checkpoint();
            let mut strip = spare().pop().unwrap_or_else(|| Buffer::aligned(self.height * self.strip_width));
            task(column, &mut pieces, &mut strip);
            spare().push(strip);
        });
    }
}

impl Transform {
    /// As [`Self::product`].
    pub(super) fn blocked_product(&self, a: Sequence, b: Sequence, len: usize) -> Buffer {
        let matrix @ Matrix { row_len, strip_width: width, .. } = Matrix::new(len);
        let mut data = self.down_columns(matrix, a);
        let mut other =
            if a.identity() == b.identity() { Buffer::default() } else { self.down_columns(matrix, b) };
        let mut other_rows = other.chunks_mut(row_len);
        let rows = data.chunks_mut(row_len).enumerate().map(|(node, row)| (node, row, other_rows.next()));
        threads::for_each(rows, |(node, row, mut other)| {
            checkpoint();
            other.iter_mut().for_each(|other| self.down(other, node, self.width));
            self.down(row, node, self.width);
            self.multiply_leaves(row, other, node * row_len / self.width);
            self.up(row, node, self.width);
        });
        matrix.for_strips(&mut data, |_, pieces, strip| {
            let known = matrix.rows * width;
            strip.chunks_mut(width).zip(&*pieces).for_each(|(to, from)| to.copy_from_slice(from));
            strip[known..].fill(0);
            self.up_truncated(strip, 0, width, known);
            self.leave(&mut strip[..known], matrix.height * row_len);
            pieces.iter_mut().zip(strip.chunks(width)).for_each(|(to, from)| to.copy_from_slice(from));
        });
        data
    }

    fn down_columns(&self, matrix: Matrix, factor: Sequence) -> Buffer {
        let (width, rows) = (matrix.strip_width, factor.len().div_ceil(matrix.row_len));
        let task = |column: usize, pieces: &mut [&mut [MaybeUninit<u64>]], strip: &mut [u64]| {
            strip[(rows - 1) * width..].fill(0);
            for (row, piece) in strip.chunks_mut(width).enumerate().take(rows) {
                factor.read(&self.modulus, row * matrix.row_len + column, piece);
            }
            self.enter(&mut strip[..rows * width]);
            self.down_truncated(strip, 0, width, rows * width, matrix.rows * width);
            for (to, from) in pieces.iter_mut().zip(strip.chunks(width)) {
                to.iter_mut().zip(from).for_each(|(to, &from)| *to = MaybeUninit::new(from));
            }
        };
        // SAFETY: the pieces of the strips cover the matrix, and the task writes each in full.
        unsafe { Buffer::filled_by(matrix.rows * matrix.row_len, |data| matrix.for_strips(data, task)) }
    }
}
