//! GF(2^k) for `k <= 64`, as bits, with carry-less products and Barrett's reduction.
//!
//! One factor is shifted to the top of its word, so that a product's high word is its quotient by `x^k`.
//! Over GF(2) the quotient that Barrett's method estimates from that is exact.

#[cfg(target_arch = "x86_64")]
use std::arch::x86_64::*;

use super::{Packed, one_lane};
use crate::kernel::cpu::Level;
#[cfg(target_arch = "x86_64")]
use crate::kernel::{cpu::tuned, cpu::with_avx512, simd::ifma};

/// A polynomial over GF(2) of degree `64 - shift`.
#[derive(Clone, Copy, Debug)]
pub struct BinaryModulus {
    /// The polynomial times `x^shift`, and the quotient of `x^128` by that, each less its `x^64`.
    shifted: u64,
    reciprocal: u64,
    shift: u32,
    level: Level,
}

impl BinaryModulus {
    /// `x^degree + tail`, with no instructions beyond `cap`.
    pub fn new(degree: u32, tail: u64, cap: Level) -> Self {
        debug_assert!((1..=64).contains(&degree));
        let shifted = tail << (64 - degree);
        let step = |(quotient, remainder): (u64, u64), _| {
            (quotient << 1 | remainder >> 63, remainder << 1 ^ if remainder >> 63 == 1 { shifted } else { 0 })
        };
        let reciprocal = (0..64).fold((0, shifted), step).0;
        Self { shifted, reciprocal, shift: 64 - degree, level: cap.min(Level::current()) }
    }

    #[inline(always)]
    pub fn level(&self) -> Level {
        self.level
    }

    /// The inverse of a nonzero element of a field, by Euclid's algorithm.
    pub fn invert(&self, a: u64) -> u64 {
        if a == 1 {
            return 1;
        }
        // The first step cancels the modulus's leading term, which a word may not hold.
        let (lift, mask) = (64 - self.shift - a.ilog2(), u64::MAX >> self.shift);
        let (mut u, mut v) = ((self.shifted >> self.shift ^ a << lift) & mask, a);
        let (mut s, mut t) = (1 << lift, 1);
        while u > 1 {
            (u, v, s, t) = std::hint::select_unpredictable(u < v, (v, u, t, s), (u, v, s, t));
            let shift = v.leading_zeros() - u.leading_zeros();
            (u, s) = (u ^ v << shift, s ^ t << shift);
        }
        s
    }
}

/// One element to a word.
#[derive(Clone, Copy)]
pub struct Carryless(pub BinaryModulus);

impl Carryless {
    #[inline(always)]
    fn product(self, a: u64, b: u64) -> Double {
        #[cfg(target_arch = "x86_64")]
        if self.0.level > Level::Scalar {
            // SAFETY: the level has the instruction. The intrinsic would not be inlined into plain code.
            return unsafe {
                let (mut x, y) = (_mm_cvtsi64_si128(a as i64), _mm_cvtsi64_si128(b as i64));
                std::arch::asm!(
                    "vpclmulqdq {0}, {0}, {1}, 0",
                    inout(xmm_reg) x,
                    in(xmm_reg) y,
                    options(pure, nomem, nostack),
                );
                Double(x)
            };
        }
        Double::new(portable_product(a, b))
    }
}

/// Two words, which stay in a vector register while they are summed.
#[derive(Clone, Copy)]
pub struct Double(Register);

#[cfg(target_arch = "x86_64")]
type Register = __m128i;
#[cfg(not(target_arch = "x86_64"))]
type Register = [u64; 2];

impl Double {
    #[inline(always)]
    fn new(bits: u128) -> Self {
        // SAFETY: vectors and words are plain bits.
        Self(unsafe { std::mem::transmute::<u128, Register>(bits) })
    }

    #[inline(always)]
    fn bits(self) -> u128 {
        // SAFETY: likewise.
        unsafe { std::mem::transmute::<Register, u128>(self.0) }
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        #[cfg(target_arch = "x86_64")]
        // SAFETY: every such processor has SSE2.
        return Self(unsafe { _mm_xor_si128(self.0, other.0) });
        #[cfg(not(target_arch = "x86_64"))]
        Self::new(self.bits() ^ other.bits())
    }
}

impl Default for Double {
    #[inline(always)]
    fn default() -> Self {
        Self::new(0)
    }
}

/// Integer products of every fifth bit: the carries die out in the gaps.
fn portable_product(a: u64, b: u64) -> u128 {
    const FIFTHS: u128 = 0x2108_4210_8421_0842_1084_2108_4210_8421;
    let part = |x: u64, i: usize| u128::from(x & (FIFTHS << i) as u64);
    let class =
        |k: usize| (0..5).fold(0, |sum, i| sum ^ (part(a, i) * part(b, (k + 5 - i) % 5))) & FIFTHS << k;
    (0..5).fold(0, |product, k| product | class(k))
}

impl Packed for Carryless {
    one_lane!();

    type Sum = Double;

    #[inline(always)]
    fn add(self, a: u64, b: u64) -> u64 {
        a ^ b
    }

    #[inline(always)]
    fn sub(self, a: u64, b: u64) -> u64 {
        a ^ b
    }

    #[inline(always)]
    fn empty_sum(self) -> Double {
        Double::default()
    }

    #[inline(always)]
    fn add_product(self, sum: Double, a: u64, b: u64) -> Double {
        sum.plus(self.product(a, b << self.0.shift))
    }

    #[inline(always)]
    fn reduce_sum(self, sum: Double) -> u64 {
        let high = |double: Double| (double.bits() >> 64) as u64;
        let quotient = high(self.product(high(sum), self.0.reciprocal).plus(sum));
        self.product(quotient, self.0.shifted).plus(sum).bits() as u64 >> self.0.shift
    }
}

/// Eight elements in AVX-512 lanes. Every `unsafe` block calls instructions that a value proves present.
#[cfg(target_arch = "x86_64")]
#[derive(Clone, Copy)]
pub struct WideCarryless {
    shifted: __m512i,
    reciprocal: __m512i,
    shift: __m512i,
}

#[cfg(target_arch = "x86_64")]
impl WideCarryless {
    #[inline(always)]
    pub fn run<T>(modulus: &BinaryModulus, kernel: impl FnOnce(Self) -> T) -> T {
        assert!(modulus.level == Level::Avx512);
        // SAFETY: a modulus has this level only if the processor does.
        unsafe {
            tuned!(with_avx512, || {
                kernel(Self {
                    shifted: _mm512_set1_epi64(modulus.shifted as i64),
                    reciprocal: _mm512_set1_epi64(modulus.reciprocal as i64),
                    shift: _mm512_set1_epi64(modulus.shift.into()),
                })
            })
        }
    }

    #[inline(always)]
    fn add_shifted_product(self, [even, odd]: [__m512i; 2], a: __m512i, b: __m512i) -> [__m512i; 2] {
        unsafe {
            [
                self.add(even, _mm512_clmulepi64_epi128::<0>(a, b)),
                self.add(odd, _mm512_clmulepi64_epi128::<0x11>(a, b)),
            ]
        }
    }

    /// The shifted remainders, in the low words.
    #[inline(always)]
    fn remainders(self, sums: __m512i) -> __m512i {
        unsafe {
            let quotients = self.add(sums, _mm512_clmulepi64_epi128::<1>(sums, self.reciprocal));
            self.add(sums, _mm512_clmulepi64_epi128::<1>(quotients, self.shifted))
        }
    }
}

#[cfg(target_arch = "x86_64")]
impl Packed for WideCarryless {
    ifma::eight_lanes!();

    type Multiplier = __m512i;
    /// The products of the even lanes, and of the odd ones.
    type Sum = [__m512i; 2];

    #[inline(always)]
    fn store(self, target: &mut [u64], a: __m512i) {
        unsafe { ifma::store(target, a) }
    }

    #[inline(always)]
    fn add(self, a: __m512i, b: __m512i) -> __m512i {
        unsafe { _mm512_xor_si512(a, b) }
    }

    #[inline(always)]
    fn sub(self, a: __m512i, b: __m512i) -> __m512i {
        self.add(a, b)
    }

    #[inline(always)]
    fn multiplier(self, a: __m512i) -> __m512i {
        unsafe { _mm512_sllv_epi64(a, self.shift) }
    }

    #[inline(always)]
    fn combine<const N: usize>(self, terms: [(__m512i, __m512i); N]) -> __m512i {
        let mut sum = self.empty_sum();
        for (a, b) in terms {
            sum = self.add_shifted_product(sum, a, b);
        }
        self.reduce_sum(sum)
    }

    #[inline(always)]
    fn empty_sum(self) -> Self::Sum {
        [self.splat(0); 2]
    }

    #[inline(always)]
    fn add_product(self, sum: Self::Sum, a: __m512i, b: __m512i) -> Self::Sum {
        self.add_shifted_product(sum, a, self.multiplier(b))
    }

    #[inline(always)]
    fn reduce_sum(self, [even, odd]: Self::Sum) -> __m512i {
        unsafe {
            _mm512_srlv_epi64(_mm512_unpacklo_epi64(self.remainders(even), self.remainders(odd)), self.shift)
        }
    }
}
