//! Integers as strings of bits, in which a negative one is its two's complement.

use gmp_mpfr_sys::gmp;

use super::{Int, Rounding};
use crate::runtime::memory;

/// The words of a magnitude or of its negative, without end. Negating is its own inverse.
fn complement_if(negative: bool, limbs: impl Iterator<Item = u64>) -> impl Iterator<Item = u64> {
    let (mask, mut carry) = (u64::from(negative).wrapping_neg(), negative);
    limbs.chain(std::iter::repeat(0)).map(move |limb| {
        let word;
        (word, carry) = (limb ^ mask).overflowing_add(carry.into());
        word
    })
}

impl Int {
    /// Applies an operation that treats each place alone, such as `&`.
    pub fn bitwise(&self, other: &Self, operation: impl Fn(u64, u64) -> u64) -> Self {
        if let (Some(a), Some(b)) = (self.small(), other.small()) {
            return (operation(a as u64, b as u64) as i64).into();
        }
        let (a, b) = (self.limbs(), other.limbs());
        let negative = operation(self.is_negative().into(), other.is_negative().into()) & 1 == 1;
        let words = complement_if(self.is_negative(), a.iter().copied())
            .zip(complement_if(other.is_negative(), b.iter().copied()))
            .map(|(a, b)| operation(a, b));
        let len = a.len().max(b.len()) + 1;
        let mut limbs = memory::with_capacity(len);
        limbs.extend(complement_if(negative, words).take(len));
        Self::from_limbs(negative, &limbs)
    }

    /// The exponent of the greatest power of two that divides this, unless it is zero.
    pub fn trailing_zeros(&self) -> Option<u64> {
        let limbs = self.limbs();
        let first = limbs.iter().position(|&limb| limb != 0)?;
        Some(64 * first as u64 + u64::from(limbs[first].trailing_zeros()))
    }

    /// Bit `index` of the two's complement.
    pub fn signed_bit(&self, index: u64) -> bool {
        self.bit(index) ^ (self.is_negative() && Some(index) > self.trailing_zeros())
    }

    /// Sets that bit, in the same block if that has room.
    pub fn set_signed_bit(&mut self, index: u64, value: bool) {
        if self.signed_bit(index) == value {
            return;
        }
        if let (Some(word), ..63) = (self.small(), index) {
            return *self = (word ^ 1 << index).into();
        }
        let limbs = self.limbs().len().max((index / 64) as usize + 1) + 1;
        // SAFETY: the result has a limb to spare.
        unsafe { self.update(limbs, |z| gmp::mpz_combit(z, index)) }
    }

    /// The quotient by `2^bits`.
    pub fn shift_down(&self, bits: u64, rounding: Rounding) -> Self {
        let is_upward =
            rounding == Rounding::Ceiling || (rounding == Rounding::TowardZero && self.is_negative());
        let is_inexact = || self.trailing_zeros().is_some_and(|zeros| zeros < bits);
        if is_upward && is_inexact() { (self >> bits) + &Self::ONE } else { self >> bits }
    }

    /// The residue in `0..2^bits`.
    pub fn low_bits(&self, bits: u64) -> Self {
        if !self.is_negative() && self.bits() <= bits {
            return self.clone();
        }
        self.bitwise(&((&Self::ONE << bits) - &Self::ONE), |a, b| a & b)
    }
}
