//! One residue to a word, for any modulus. Fixed multipliers are Shoup's.

use std::hint::select_unpredictable;

use super::{Butterfly, Packed, Simd};
#[cfg(target_arch = "x86_64")]
use crate::kernel::cpu::{Level, tuned, with_avx2};
use crate::kernel::word::wide_mul;
use crate::kernel::{Modulus, Reciprocal};

/// The modulus, and its inverse modulo 2^64.
#[derive(Clone, Copy)]
pub struct Scalar(Reciprocal, u64);

impl Scalar {
    #[inline(always)]
    pub fn run<T>(modulus: &Modulus, kernel: impl FnOnce(Self) -> T) -> T {
        let this = Self(**modulus, modulus.word_inverse);
        // Moduli beyond the vectors' reach come here on any processor, and gain by BMI2's products.
        #[cfg(target_arch = "x86_64")]
        if Level::current() >= Level::Avx2 {
            // SAFETY: the level was detected.
            return unsafe { tuned!(with_avx2, || kernel(this)) };
        }
        kernel(this)
    }
}

/// The same word, by way of a register. Otherwise the compiler gathers these loops into vectors, which
/// have no wide product.
#[inline(always)]
fn unvectorised(word: u64) -> u64 {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: there is no instruction.
    unsafe {
        std::arch::asm!("/* {0} */", in(reg) word, options(nomem, nostack, preserves_flags))
    };
    word
}

impl Packed for Scalar {
    const WIDTH: usize = 1;

    type Vector = u64;
    /// A residue `b`, and the quotient and remainder of `b 2^64` by `n`.
    type Multiplier = (u64, (u64, u64));
    /// Two words, and the carries out of them.
    type Sum = (u128, u64);

    #[inline(always)]
    fn splat(self, residue: u64) -> u64 {
        residue
    }

    #[inline(always)]
    fn load(self, source: &[u64]) -> u64 {
        source.first().copied().unwrap_or(0)
    }

    #[inline(always)]
    fn store(self, target: &mut [u64], a: u64) {
        if let Some(first) = target.first_mut() {
            *first = unvectorised(a);
        }
    }

    #[inline(always)]
    fn add(self, a: u64, b: u64) -> u64 {
        self.0.add(a, b)
    }

    #[inline(always)]
    fn sub(self, a: u64, b: u64) -> u64 {
        self.0.sub(a, b)
    }

    #[inline(always)]
    fn mul(self, a: u64, b: u64) -> u64 {
        self.0.mul(a, b)
    }

    #[inline(always)]
    fn multiplier(self, a: u64) -> Self::Multiplier {
        (a, self.0.div_rem(u128::from(a) << 64))
    }

    #[inline(always)]
    fn mul_by(self, a: u64, (b, (scaled, _)): Self::Multiplier) -> u64 {
        // The remainder is below 2n, which needs a second word only for the largest moduli.
        let n = self.0.n;
        let q = (wide_mul(a, scaled) >> 64) as u64;
        if n >> 63 == 0 {
            let r = a.wrapping_mul(b).wrapping_sub(q.wrapping_mul(n));
            r.min(r.wrapping_sub(n))
        } else {
            let r = wide_mul(a, b) - wide_mul(q, n);
            select_unpredictable(r >= n.into(), (r as u64).wrapping_sub(n), r as u64)
        }
    }

    #[inline(always)]
    fn combine<const N: usize>(self, terms: [(u64, Self::Multiplier); N]) -> u64 {
        let n = self.0.n;
        if n.is_multiple_of(2) {
            return terms.iter().fold(0, |sum, &(a, b)| self.add(sum, self.mul_by(a, b)));
        }
        // Montgomery's reduction, of products by `b 2^64`. Their sum is kept below `n 2^64`.
        let product = |&(a, (_, (_, b))): &(u64, Self::Multiplier)| wide_mul(a, b);
        let sum: u128 = match n >> 62 {
            0 => terms.iter().map(product).sum(),
            _ => terms[1..].iter().map(product).fold(product(&terms[0]), |sum, product| {
                let (sum, carry) = sum.overflowing_add(product);
                let high = (sum >> 64) as u64;
                let high = select_unpredictable(carry | (high >= n), high.wrapping_sub(n), high);
                u128::from(high) << 64 | u128::from(sum as u64)
            }),
        };
        self.sub((sum >> 64) as u64, (wide_mul((sum as u64).wrapping_mul(self.1), n) >> 64) as u64)
    }

    #[inline(always)]
    fn empty_sum(self) -> (u128, u64) {
        (0, 0)
    }

    #[inline(always)]
    fn add_product(self, (low, carries): (u128, u64), a: u64, b: u64) -> (u128, u64) {
        let (low, carry) = low.overflowing_add(wide_mul(a, b));
        (low, carries + u64::from(carry))
    }

    #[inline(always)]
    fn reduce_sum(self, (low, carries): (u128, u64)) -> u64 {
        match carries {
            0 => self.0.reduce_wide(low),
            _ => self.0.reduce_limbs(&[low as u64, (low >> 64) as u64, carries]),
        }
    }
}

impl Simd for Scalar {
    #[inline(always)]
    fn shift_in(self, before: u64, _: u64) -> u64 {
        before
    }

    #[inline(always)]
    fn add_to_sum(self, sum: (u128, u64), a: u64) -> (u128, u64) {
        self.add_product(sum, a, 1)
    }

    #[inline(always)]
    fn total(self, a: u64) -> u64 {
        a
    }

    #[inline(always)]
    fn store_totals(self, target: &mut [u64; 8], vectors: &[u64; 8]) {
        *target = *vectors;
    }
}

/// Montgomery's products. Tight words are below 2n, and loose ones below 4n.
impl Butterfly for Scalar {
    const RADIX_BITS: u64 = 64;

    /// The entry, and that over n modulo 2^64.
    type Twiddle = (u64, u64);

    #[inline(always)]
    fn twiddle(self, entry: u64) -> (u64, u64) {
        (entry, entry.wrapping_mul(self.1))
    }

    #[inline(always)]
    fn twist(self, a: u64, (w, quotient): (u64, u64)) -> u64 {
        let excess = (wide_mul(a.wrapping_mul(quotient), self.0.n) >> 64) as u64;
        (wide_mul(a, w) >> 64) as u64 + self.0.n - excess
    }

    #[inline(always)]
    fn tighten(self, a: u64) -> u64 {
        a.min(a.wrapping_sub(2 * self.0.n))
    }

    #[inline(always)]
    fn spread(self, a: u64, b: u64) -> (u64, u64) {
        (a + b, a + 2 * self.0.n - b)
    }

    #[inline(always)]
    fn mul_wrapped(self, a: u64, b: u64, _: (u64, u64)) -> u64 {
        self.twist(a, self.twiddle(b))
    }

    #[inline(always)]
    fn settle(self, a: u64) -> u64 {
        a.min(a.wrapping_sub(self.0.n))
    }
}
