//! A sum of three words, which no count of products of two words can overflow.

use crate::kernel::Reciprocal;
use crate::ring::Int;

/// Three words, least significant first: unsigned, or in two's complement.
#[derive(Clone, Copy, Default)]
pub struct Triple([u64; 3]);

impl Triple {
    #[inline(always)]
    fn add_words(&mut self, low: u128, top: u64) {
        let (first, carry) = self.0[0].overflowing_add(low as u64);
        let (second, carry) = self.0[1].carrying_add((low >> 64) as u64, carry);
        self.0 = [first, second, self.0[2].carrying_add(top, carry).0];
    }

    #[inline(always)]
    fn low(self) -> u128 {
        u128::from(self.0[1]) << 64 | u128::from(self.0[0])
    }

    #[inline(always)]
    pub fn add(&mut self, value: u128) {
        self.add_words(value, 0);
    }

    #[inline(always)]
    pub fn add_signed(&mut self, value: i128) {
        self.add_words(value as u128, (value >> 127) as u64);
    }

    /// The residue of the unsigned value.
    #[inline(always)]
    pub fn residue(self, modulus: &Reciprocal) -> u64 {
        match self.0 {
            [_, high, 0] if high < modulus.n => modulus.div_rem(self.low()).1,
            limbs => modulus.reduce_limbs(&limbs),
        }
    }

    /// The signed value.
    #[inline(always)]
    pub fn to_int(self) -> Int {
        let (low, top) = (self.low() as i128, self.0[2] as i64);
        if (low >> 127) as i64 == top {
            return low.into();
        }
        let mut magnitude = self;
        if top < 0 {
            magnitude = Self(self.0.map(|word| !word));
            magnitude.add(1);
        }
        Int::from_limbs(top < 0, &magnitude.0)
    }
}
