//! Sorting short lists without a branch: each key's place is the number of keys above it.

#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::*;

#[cfg(target_arch = "x86_64")]
use crate::kernel::cpu::Level;

/// Lists are padded to a multiple of this many bytes: four vectors, which are ranked together.
pub const BLOCK_BYTES: usize = 128;

macro_rules! ranking {
    ($name:ident, $key:ty, $splat:ident, $greater:ident, $sub:ident) => {
        /// For each of the first `len` keys, how many of those are greater.
        #[inline]
        pub fn $name(keys: &[$key], len: usize, ranks: &mut [$key]) {
            const LANES: usize = BLOCK_BYTES / size_of::<$key>();
            debug_assert!(len.next_multiple_of(LANES) <= keys.len().min(ranks.len()));

            // Left to itself, the compiler makes vectors of the wrong loop.
            #[cfg(target_arch = "x86_64")]
            #[target_feature(enable = "avx2")]
            fn in_vectors(keys: &[$key], blocks: &[[$key; LANES]], ranks: &mut [[$key; LANES]]) {
                for (&block, ranks) in blocks.iter().zip(ranks) {
                    // SAFETY: both types are plain bits.
                    let block: [__m256i; 4] = unsafe { std::mem::transmute(block) };
                    let mut counts = [_mm256_setzero_si256(); 4];
                    for &other in keys {
                        for (count, key) in counts.iter_mut().zip(block) {
                            *count = $sub(*count, $greater($splat(other), key));
                        }
                    }
                    // SAFETY: likewise.
                    *ranks = unsafe { std::mem::transmute::<[__m256i; 4], [$key; LANES]>(counts) };
                }
            }

            let padded = len.next_multiple_of(LANES);
            let (blocks, ranks) = (&keys[..padded], &mut ranks[..padded]);
            #[cfg(target_arch = "x86_64")]
            if Level::current() >= Level::Avx2 {
                // SAFETY: the level was detected.
                return unsafe { in_vectors(&keys[..len], blocks.as_chunks().0, ranks.as_chunks_mut().0) };
            }
            for (rank, key) in ranks.iter_mut().zip(&blocks[..len]) {
                *rank = keys[..len].iter().map(|other| <$key>::from(other > key)).sum();
            }
        }
    };
}
ranking!(rank_words, i64, _mm256_set1_epi64x, _mm256_cmpgt_epi64, _mm256_sub_epi64);
ranking!(rank_halves, i32, _mm256_set1_epi32, _mm256_cmpgt_epi32, _mm256_sub_epi32);
