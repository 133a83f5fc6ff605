//! Random words and integers for callers' tests, which rely on meeting the edge cases often.

use super::Int;
use crate::kernel::primes::is_prime;
use crate::runtime::{Rng, memory};

impl Rng {
    /// An exactly uniform word below `limit`, where zero stands for 2^64.
    pub fn uniform_below(&mut self, limit: u64) -> u64 {
        let largest = limit.wrapping_sub(1);
        loop {
            let candidate = self.word().unbounded_shr(largest.leading_zeros());
            if candidate <= largest {
                return candidate;
            }
        }
    }

    /// A uniform word of exactly `bits <= 64` bits.
    pub fn word_of_bits(&mut self, bits: u32) -> u64 {
        (self.word() | 1 << 63).unbounded_shr(64 - bits)
    }

    /// A word of exactly `bits <= 64` bits, often with few zeros or few ones.
    pub fn test_word_of_bits(&mut self, bits: u32) -> u64 {
        let flips = (0..self.below(3)).fold(0, |flips, _| flips | 1 << self.below(64));
        let pattern = [flips, !flips, self.word(), self.word()][self.index(4)];
        (pattern | 1 << 63).unbounded_shr(64 - bits)
    }

    /// A word of any length, often next to a boundary of some representation.
    pub fn test_word(&mut self) -> u64 {
        if self.below(6) == 0 {
            let boundary: u64 = [0, 0, 1 << 62, 1 << 63][self.index(4)];
            return boundary.wrapping_add(self.below(3)).wrapping_sub(1);
        }
        let bits = self.below(65) as u32;
        self.test_word_of_bits(bits)
    }

    /// The same with either sign.
    pub fn test_signed_word(&mut self) -> i64 {
        let word = self.test_word() as i64;
        if self.below(2) == 0 { word } else { word.wrapping_neg() }
    }

    /// A vector of `len` elements, in which many are often left at their default.
    pub fn test_vector<T: Default>(&mut self, len: usize, mut element: impl FnMut(&mut Self) -> T) -> Vec<T> {
        let spacing = if self.below(2) == 0 { 1 } else { 1 + self.below(len.max(2) as u64) };
        memory::collect((0..len).map(|_| if self.below(spacing) == 0 { element(self) } else { T::default() }))
    }

    /// A uniform prime of exactly `bits` bits, from 2 to 64.
    pub fn prime_of_bits(&mut self, bits: u32) -> u64 {
        loop {
            let candidate = self.word_of_bits(bits);
            if is_prime(candidate) {
                return candidate;
            }
        }
    }

    /// A prime of any length, often next to a power of two.
    pub fn test_prime(&mut self) -> u64 {
        let bits = 2 + self.below(63) as u32;
        (2..=self.test_word_of_bits(bits)).rfind(|&candidate| is_prime(candidate)).unwrap_or(2)
    }
}

impl Int {
    /// A uniform integer of exactly `bits` bits, not negative.
    pub fn random_of_bits(rng: &mut Rng, bits: u64) -> Self {
        bits.checked_sub(1).map_or(Self::ZERO, |low| (&Self::ONE << low) + &Self::random_bits(rng, low))
    }

    /// A uniform integer from zero to below the magnitude of `limit`, which is not zero.
    pub fn random_below(rng: &mut Rng, limit: &Self) -> Self {
        assert!(!limit.is_zero());
        loop {
            let candidate = Self::random_bits(rng, limit.bits());
            if candidate.cmp_abs(limit).is_lt() {
                return candidate;
            }
        }
    }

    /// An integer of at most `bits` bits, not negative, often next to a power of two.
    pub fn test_unsigned(rng: &mut Rng, bits: u64) -> Self {
        let edge = [0, 1, 62, 63, 64, 65, 128, bits][rng.index(8)].min(bits);
        let bits = if rng.below(5) == 0 { edge } else { rng.uniform_below(bits.wrapping_add(1)) };
        if bits <= 64 {
            return rng.test_word_of_bits(bits as u32).into();
        }
        let offset = Self::from(rng.test_word() >> rng.below(64));
        match rng.below(4) {
            0 => (&Self::ONE << (bits - 1)) + &offset,
            1 => (&Self::ONE << bits) - &offset - &Self::ONE,
            _ => Self::random_of_bits(rng, bits),
        }
    }

    /// The same with either sign.
    pub fn test_signed(rng: &mut Rng, bits: u64) -> Self {
        Self::test_unsigned(rng, bits).with_random_sign(rng)
    }

    /// The same but not zero. It has one bit if `bits` is zero.
    pub fn test_nonzero(rng: &mut Rng, bits: u64) -> Self {
        Self::test_unsigned(rng, bits).max(Self::ONE).with_random_sign(rng)
    }

    pub fn with_random_sign(self, rng: &mut Rng) -> Self {
        if rng.below(2) == 0 { self } else { -self }
    }
}
