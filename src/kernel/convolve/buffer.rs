//! Words that start on a cache line.

use std::mem::MaybeUninit;
use std::ops::{Deref, DerefMut, Range};

use crate::runtime::memory;

/// The words in a cache line, and in the widest vector.
pub(super) const LINE: usize = 8;

/// A window on a vector of words.
#[derive(Clone, Debug, Default)]
pub struct Buffer {
    words: Vec<u64>,
    start: usize,
}

impl Buffer {
    /// Zeros that start on a cache line.
    pub(super) fn aligned(len: usize) -> Self {
        let mut buffer = Self::with_room(len);
        buffer.words.resize(buffer.start + len, 0);
        buffer
    }

    /// Words that start on a cache line, and that are not written twice as zeros would be.
    ///
    /// # Safety
    /// `fill` writes every word, or unwinds.
    pub(super) unsafe fn filled_by(len: usize, fill: impl FnOnce(&mut [MaybeUninit<u64>])) -> Self {
        let mut buffer = Self::with_room(len);
        fill(&mut buffer.words.spare_capacity_mut()[..len]);
        unsafe { buffer.words.set_len(buffer.start + len) };
        buffer
    }

    fn with_room(len: usize) -> Self {
        let mut words: Vec<u64> = memory::with_capacity(len + LINE - 1);
        let start = words.as_ptr().addr().wrapping_neg() / size_of::<u64>() % LINE;
        words.resize(start, 0);
        Self { words, start }
    }

    pub(super) fn narrowed(mut self, range: Range<usize>) -> Self {
        self.words.truncate(self.start + range.end);
        self.start += range.start;
        self
    }

    #[inline]
    pub fn into_vec(mut self) -> Vec<u64> {
        if self.start > 0 {
            self.words.drain(..self.start);
        }
        self.words
    }
}

impl From<Vec<u64>> for Buffer {
    #[inline]
    fn from(words: Vec<u64>) -> Self {
        Self { words, start: 0 }
    }
}

impl Deref for Buffer {
    type Target = [u64];

    #[inline]
    fn deref(&self) -> &[u64] {
        &self.words[self.start..]
    }
}

impl DerefMut for Buffer {
    #[inline]
    fn deref_mut(&mut self) -> &mut [u64] {
        &mut self.words[self.start..]
    }
}
