//! Integers of a few words that wrap around.

use crate::kernel::Reciprocal;
use crate::kernel::word::wide_mul;
use crate::ring::Int;

/// `N` words, least significant first: unsigned, or in two's complement.
#[derive(Clone, Copy, PartialEq)]
pub struct Wide<const N: usize>(pub(super) [u64; N]);

impl<const N: usize> Default for Wide<N> {
    #[inline(always)]
    fn default() -> Self {
        Self([0; N])
    }
}

impl<const N: usize> Wide<N> {
    #[inline(always)]
    fn extended(low: u128, fill: u64) -> Self {
        Self(std::array::from_fn(|i| if i < 2 { (low >> (64 * i)) as u64 } else { fill }))
    }

    #[inline(always)]
    pub fn unsigned(value: u128) -> Self {
        Self::extended(value, 0)
    }

    #[inline(always)]
    pub fn signed(value: i128) -> Self {
        Self::extended(value as u128, (value >> 127) as u64)
    }

    #[inline(always)]
    pub fn from_int(value: &Int) -> Self {
        debug_assert!(value.bits() <= 64 * N as u64);
        if let Some(small) = value.small() {
            return Self::signed(small.into());
        }
        let limbs = value.limbs();
        Self(std::array::from_fn(|i| limbs.get(i).copied().unwrap_or(0))).negated_if(value.is_negative())
    }

    #[inline(always)]
    pub fn add(&mut self, other: Self) {
        let mut carry = false;
        for (word, other) in self.0.iter_mut().zip(other.0) {
            (*word, carry) = word.carrying_add(other, carry);
        }
    }

    /// Adds a magnitude, or subtracts it.
    #[inline(always)]
    pub fn add_signed(&mut self, magnitude: &[u64; N], negative: bool) {
        let (mut carry, flip) = (negative, u64::from(negative).wrapping_neg());
        for (word, other) in self.0.iter_mut().zip(magnitude) {
            (*word, carry) = word.carrying_add(other ^ flip, carry);
        }
    }

    #[inline(always)]
    pub fn mul(self, other: Self) -> Self {
        let mut product = [0; N];
        for i in 0..N {
            let mut carry = 0;
            for j in 0..N - i {
                (product[i + j], carry) = self.0[i].carrying_mul_add(other.0[j], product[i + j], carry);
            }
        }
        Self(product)
    }

    #[inline(always)]
    pub fn negated_if(self, negate: bool) -> Self {
        let mut result = Self::default();
        result.add_signed(&self.0, negate);
        result
    }

    #[inline(always)]
    pub fn low(self) -> u64 {
        self.0[0]
    }

    #[inline(always)]
    pub fn is_zero(self) -> bool {
        self.0.iter().fold(0, |all, word| all | word) == 0
    }

    /// The residue of the unsigned value.
    #[inline(always)]
    pub fn residue(self, modulus: &Reciprocal) -> u64 {
        let low = |high: u64| u128::from(high) << 64 | u128::from(self.0[0]);
        match self.0[1..] {
            [high] | [high, 0] if high < modulus.n => modulus.div_rem(low(high)).1,
            _ => modulus.reduce_limbs(&self.0),
        }
    }

    /// Whether an odd `n` divides the unsigned value, by Hensel's division with its inverse.
    #[inline(always)]
    pub fn is_multiple_of(self, n: u64, inverse: u64) -> bool {
        let rest = self.0.iter().fold(0, |carry, word| {
            let (difference, borrow) = word.overflowing_sub(carry);
            (wide_mul(difference.wrapping_mul(inverse), n) >> 64) as u64 + u64::from(borrow)
        });
        (rest == 0) | (rest == n)
    }

    /// Whether the signed value needs only the first `words` words.
    #[inline(always)]
    fn fits(self, words: usize) -> bool {
        self.0.iter().skip(words).all(|&word| word as i64 == self.0[words - 1] as i64 >> 63)
    }

    /// The signed value.
    #[inline(always)]
    pub fn to_int(self) -> Int {
        if N == 1 {
            return (self.0[0] as i64).into();
        }
        if self.fits(2) {
            return ((u128::from(self.0[1]) << 64 | u128::from(self.0[0])) as i128).into();
        }
        let negative = (self.0[N - 1] as i64) < 0;
        Int::from_limbs(negative, &self.negated_if(negative).0)
    }
}
