//! Long transforms, in three passes over memory, as in Bailey's "FFTs in external or hierarchical
//! memory".
//!
//! The data are a matrix whose rows are the nodes of one layer. The layers above act on each column
//! alone, so a strip of columns is gathered and taken through all of them in cache. Each row then
//! goes down, is multiplied and comes up. Strips and rows are the threads' tasks.

use super::Sequence;
use super::buffer::Buffer;
use super::transform::Transform;
use crate::runtime::{checkpoint, threads};

/// The most rows. With the strips' width, it makes a strip a quarter of a megabyte at most.
const MAX_ROWS: usize = 256;
const STRIP_WIDTH: usize = 128;
/// The least length of a row: two of them fill a first-level cache.
const MIN_ROW_LEN: usize = 1 << 11;

/// The rows that a truncated transform keeps, out of `height`.
#[derive(Clone, Copy)]
struct Matrix {
    height: usize,
    rows: usize,
    row_len: usize,
}

impl Matrix {
    /// Runs `task` on the first column and the pieces of each strip, with room for its whole height.
    fn for_strips(self, data: &mut [u64], task: impl Fn(usize, &mut [&mut [u64]], &mut [u64]) + Sync) {
        let mut rows: Vec<_> = data.chunks_mut(self.row_len).map(|row| row.chunks_mut(STRIP_WIDTH)).collect();
        let strips = (0..self.row_len).step_by(STRIP_WIDTH);
        let strips =
            strips.map(|column| (column, rows.iter_mut().flat_map(Iterator::next).collect::<Vec<_>>()));
        threads::for_each(strips, |(column, mut pieces)| {
            checkpoint();
            task(column, &mut pieces, &mut Buffer::aligned(self.height * STRIP_WIDTH));
        });
    }
}

impl Transform {
    /// As [`Self::product`].
    pub(super) fn blocked_product(&self, a: Sequence, b: Sequence, len: usize) -> Buffer {
        let size = len.next_power_of_two();
        let row_len = (size / MAX_ROWS).max(MIN_ROW_LEN);
        let matrix = Matrix { height: size / row_len, rows: len.div_ceil(row_len), row_len };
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
            let known = matrix.rows * STRIP_WIDTH;
            strip.chunks_mut(STRIP_WIDTH).zip(&*pieces).for_each(|(to, from)| to.copy_from_slice(from));
            self.up_truncated(strip, 0, STRIP_WIDTH, known);
            self.leave(&mut strip[..known], size);
            scatter(pieces, strip);
        });
        data
    }

    fn down_columns(&self, matrix: Matrix, factor: Sequence) -> Buffer {
        let mut data = Buffer::aligned(matrix.rows * matrix.row_len);
        let filled = factor.len().div_ceil(matrix.row_len) * STRIP_WIDTH;
        matrix.for_strips(&mut data, |column, pieces, strip| {
            for (row, piece) in strip[..filled].chunks_mut(STRIP_WIDTH).enumerate() {
                factor.read(&self.modulus, row * matrix.row_len + column, piece);
            }
            self.enter(&mut strip[..filled]);
            self.down_truncated(strip, 0, STRIP_WIDTH, filled, matrix.rows * STRIP_WIDTH);
            scatter(pieces, strip);
        });
        data
    }
}

fn scatter(pieces: &mut [&mut [u64]], strip: &[u64]) {
    pieces.iter_mut().zip(strip.chunks(STRIP_WIDTH)).for_each(|(to, from)| to.copy_from_slice(from));
}
