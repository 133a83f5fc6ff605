//! Seeded randomness, so that the same call takes the same steps on every run and platform.

use rand::{Rng as _, SeedableRng};
use rand_xoshiro::SplitMix64;

/// A generator whose state is one word, as in C's `flint_rand_t`, and which is free to seed.
#[derive(Clone, Debug)]
pub struct Rng(SplitMix64);

impl Rng {
    pub fn new(seed: u64) -> Self {
        Self(SplitMix64::seed_from_u64(seed))
    }

    /// A uniform word.
    #[inline]
    pub fn word(&mut self) -> u64 {
        self.0.random()
    }

    /// A uniform number in `0..bound`, or zero if there is none.
    #[inline]
    pub fn below(&mut self, bound: u64) -> u64 {
        self.0.random_range(0..bound.max(1))
    }

    /// An index in `0..len`.
    #[inline]
    pub fn index(&mut self, len: usize) -> usize {
        self.below(len as u64) as usize
    }
}

impl Default for Rng {
    fn default() -> Self {
        Self::new(0)
    }
}
