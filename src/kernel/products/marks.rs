//! Which cells of an array have been touched.
//!
//! A mark is a byte, so that setting it is a store that waits for nothing.

use std::ops::Range;

use crate::kernel::cpu::tuned;
use crate::runtime::memory;

/// The marks that are read at once.
const BLOCK: usize = 64;

/// A set of cells, read in ascending order.
pub struct Marks {
    bytes: Vec<u8>,
    /// No cell outside this range is marked.
    range: Range<usize>,
}

impl Marks {
    /// The value of a mark.
    pub const SET: u8 = 0xff;

    pub fn new(cells: usize) -> Self {
        Self { bytes: memory::filled(cells.next_multiple_of(BLOCK), 0), range: cells..0 }
    }

    /// The bytes, for the caller to mark cells within `range`.
    #[inline(always)]
    pub fn open(&mut self, range: Range<usize>) -> &mut [u8] {
        debug_assert!(range.end <= self.bytes.len());
        self.range = self.range.start.min(range.start)..self.range.end.max(range.end);
        &mut self.bytes
    }

    /// Unmarks cells in ascending order, up to the first for which `stop` is true. Returns that one.
    #[inline(always)]
    pub fn drain_until(&mut self, mut stop: impl FnMut(usize) -> bool) -> Option<usize> {
        let blocks = self.bytes.as_chunks_mut::<BLOCK>().0;
        let range = self.range.start / BLOCK..self.range.end.div_ceil(BLOCK);
        for (index, block) in range.clone().zip(blocks.get_mut(range).unwrap_or_default()) {
            let mut bits = bit_mask(block);
            while bits != 0 {
                let offset = bits.trailing_zeros() as usize % BLOCK;
                (block[offset], bits) = (0, bits & (bits - 1));
                if stop(index * BLOCK + offset) {
                    self.range.start = index * BLOCK + offset;
                    return Some(self.range.start);
                }
            }
        }
        self.range = self.bytes.len()..0;
        None
    }

    /// Unmarks the first cells, and lists them in `list`.
    /// The list is empty only when no mark is left.
    pub fn drain_into<'a>(&mut self, list: &'a mut [u32]) -> &'a [u32] {
        debug_assert!(list.len() >= BLOCK);
        let blocks = self.bytes.as_chunks_mut::<BLOCK>().0;
        let (mut index, end) = (self.range.start / BLOCK, self.range.end.div_ceil(BLOCK));
        let len = tuned!(|| {
            let mut len = 0;
            while index < end && len + BLOCK <= list.len() {
                let bits = bit_mask(&blocks[index]);
                if bits != 0 {
                    blocks[index] = [0; BLOCK];
                    len += list_bits(&mut list[len..len + BLOCK], bits, (index * BLOCK) as u32);
                }
                index += 1;
            }
            len
        });
        self.range = if index < end { index * BLOCK..self.range.end } else { self.bytes.len()..0 };
        &list[..len]
    }
}

/// Lists the set bits and counts them. It writes eight at a time, since a loop that ended with the
/// bits would be mispredicted for every block.
#[inline(always)]
fn list_bits(list: &mut [u32], mut bits: u64, first: u32) -> usize {
    let count = bits.count_ones() as usize;
    for eight in list.chunks_exact_mut(8) {
        for entry in eight {
            (*entry, bits) = (first + bits.trailing_zeros(), bits & bits.wrapping_sub(1));
        }
        if bits == 0 {
            break;
        }
    }
    count
}

/// One bit for each mark.
#[inline(always)]
fn bit_mask(block: &[u8; BLOCK]) -> u64 {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: every such processor has SSE2, and each load lies within the block.
    unsafe {
        use std::arch::x86_64::*;
        let part = |i: usize| {
            (_mm_movemask_epi8(_mm_loadu_si128(block[16 * i..].as_ptr().cast())) as u64) << (16 * i)
        };
        part(0) | part(1) | part(2) | part(3)
    }
    #[cfg(not(target_arch = "x86_64"))]
    block.as_chunks::<8>().0.iter().enumerate().fold(0, |bits, (i, &eight)| {
        bits | (u64::from_le_bytes(eight) & 0x8040_2010_0804_0201).wrapping_mul(u64::MAX / 255) >> 56
            << (8 * i)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runtime::Rng;

    #[test]
    fn both_drains_give_the_marked_cells_in_order() {
        let (mut rng, mut marks) = (Rng::new(1), Marks::new(1000));
        for round in 0..40 {
            let cells: Vec<usize> = (0..1000).filter(|_| rng.below(1 + round * round) == 0).collect();
            cells.iter().for_each(|&cell| marks.open(cell..cell + 1)[cell] = Marks::SET);
            let mut found: Vec<usize> = (0..3).filter_map(|_| marks.drain_until(|_| true)).collect();
            while let listed @ [_, ..] = marks.drain_into(&mut [0; 200]) {
                found.extend(listed.iter().map(|&cell| cell as usize));
            }
            assert_eq!(found, cells);
            assert_eq!(marks.drain_until(|_| true), None);
        }
    }
}
