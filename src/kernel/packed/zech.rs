//! Small fields of odd characteristic, by Zech's logarithms: `g^e` is the word `e + 1`.

use std::hint::select_unpredictable;

use super::{Packed, one_lane, reduced_sums};

/// For each `e` up to the number of units, the word for `1 + g^e`.
#[derive(Clone, Copy)]
pub struct Zech<'a>(pub &'a [u16]);

impl Zech<'_> {
    #[inline(always)]
    fn units(self) -> u64 {
        self.0.len() as u64 - 1
    }

    /// The inverse of a nonzero element.
    #[inline]
    pub fn invert(self, a: u64) -> u64 {
        if a == 1 { 1 } else { self.units() + 2 - a }
    }
}

impl Packed for Zech<'_> {
    one_lane!();
    reduced_sums!();

    #[inline(always)]
    fn mul(self, a: u64, b: u64) -> u64 {
        let exponent = (a + b).wrapping_sub(2);
        select_unpredictable(
            a.min(b) == 0,
            0,
            exponent.min(exponent.wrapping_sub(self.units())).wrapping_add(1),
        )
    }

    #[inline(always)]
    fn add(self, a: u64, b: u64) -> u64 {
        let (low, high) = (a.min(b), a.max(b));
        select_unpredictable(low == 0, high, self.mul(low, self.0[(high - low) as usize].into()))
    }

    #[inline(always)]
    fn sub(self, a: u64, b: u64) -> u64 {
        self.add(a, self.mul(b, self.units() / 2 + 1))
    }
}
