//! Eight residues in AVX-512 lanes, multiplied by Montgomery's method with the radix R = 2^52.
//!
//! Lanes lie in `0..2n`. Only multipliers carry the factor R, so memory holds plain residues.
//!
//! Every `unsafe` block here calls instructions that an `Ifma` value proves present.

use std::arch::x86_64::*;

use super::{Butterfly, Packed, Simd};
use crate::kernel::Modulus;
use crate::kernel::cpu::{Level, tuned, with_avx512};

/// The part of [`Packed`] for eight words in a vector, in a type whose values prove AVX-512 present.
macro_rules! eight_lanes {
    () => {
        const WIDTH: usize = 8;

        type Vector = __m512i;

        #[inline(always)]
        fn splat(self, element: u64) -> __m512i {
            unsafe { _mm512_set1_epi64(element as i64) }
        }

        #[inline(always)]
        fn load(self, source: &[u64]) -> __m512i {
            match source.len() {
                8.. => unsafe { _mm512_loadu_si512(source.as_ptr().cast()) },
                len => unsafe { _mm512_maskz_loadu_epi64((1 << len) - 1, source.as_ptr().cast()) },
            }
        }
    };
}
pub(in crate::kernel) use eight_lanes;

#[derive(Clone, Copy)]
pub struct Ifma {
    n: __m512i,
    twice_n: __m512i,
    /// `1 / n` modulo R.
    inverse: __m512i,
    /// R, R^2 and R^3 modulo n.
    radix_powers: [u64; 3],
}

impl Ifma {
    #[inline(always)]
    pub fn run<T>(modulus: &Modulus, kernel: impl FnOnce(Self) -> T) -> T {
        assert!(modulus.level() == Level::Avx512);
        // SAFETY: a modulus has this level only if the processor does.
        unsafe {
            tuned!(with_avx512, || {
                kernel(Self {
                    n: _mm512_set1_epi64(modulus.n as i64),
                    twice_n: _mm512_set1_epi64(2 * modulus.n as i64),
                    inverse: _mm512_set1_epi64(modulus.word_inverse as i64),
                    radix_powers: modulus.radix_powers,
                })
            })
        }
    }

    /// `sum + (a b mod R)`, of the low 52 bits of `a` and `b`.
    #[inline(always)]
    fn low(self, sum: __m512i, a: __m512i, b: __m512i) -> __m512i {
        unsafe { _mm512_madd52lo_epu64(sum, a, b) }
    }

    /// `sum + floor(a b / R)`, likewise.
    #[inline(always)]
    fn high(self, sum: __m512i, a: __m512i, b: __m512i) -> __m512i {
        unsafe { _mm512_madd52hi_epu64(sum, a, b) }
    }

    /// Subtracts `bound` from the lanes that reach it.
    #[inline(always)]
    fn fold(self, a: __m512i, bound: __m512i) -> __m512i {
        unsafe { _mm512_min_epu64(a, _mm512_sub_epi64(a, bound)) }
    }

    /// `(low + high R) / R` modulo n, in `1..=high + low / R + n`.
    #[inline(always)]
    fn montgomery(self, (low, high): (__m512i, __m512i)) -> __m512i {
        let zero = self.splat(0);
        let excess = self.high(zero, self.low(zero, low, self.inverse), self.n);
        unsafe {
            let high = _mm512_add_epi64(_mm512_add_epi64(high, self.n), _mm512_srli_epi64::<52>(low));
            _mm512_sub_epi64(high, excess)
        }
    }

    /// `a b / R`, for `a b < n R`.
    #[inline(always)]
    fn montgomery_product(self, a: __m512i, b: __m512i) -> __m512i {
        self.mul_by(a, (b, self.low(self.splat(0), b, self.inverse)))
    }
}

impl Packed for Ifma {
    eight_lanes!();

    /// `b R` modulo n, and that over n modulo R.
    type Multiplier = (__m512i, __m512i);
    /// The low and the high halves of the products.
    type Sum = (__m512i, __m512i);

    #[inline(always)]
    fn store(self, target: &mut [u64], a: __m512i) {
        unsafe { store(target, self.fold(a, self.n)) }
    }

    #[inline(always)]
    fn add(self, a: __m512i, b: __m512i) -> __m512i {
        self.fold(unsafe { _mm512_add_epi64(a, b) }, self.twice_n)
    }

    #[inline(always)]
    fn sub(self, a: __m512i, b: __m512i) -> __m512i {
        unsafe {
            let difference = _mm512_sub_epi64(a, b);
            _mm512_min_epu64(difference, _mm512_add_epi64(difference, self.twice_n))
        }
    }

    #[inline(always)]
    fn mul(self, a: __m512i, b: __m512i) -> __m512i {
        self.montgomery_product(self.montgomery_product(a, b), self.splat(self.radix_powers[1]))
    }

    #[inline(always)]
    fn multiplier(self, a: __m512i) -> Self::Multiplier {
        let scaled = self.fold(self.montgomery_product(a, self.splat(self.radix_powers[1])), self.n);
        (scaled, self.low(self.splat(0), scaled, self.inverse))
    }

    #[inline(always)]
    fn mul_by(self, a: __m512i, (b, quotient): Self::Multiplier) -> __m512i {
        let zero = self.splat(0);
        let excess = self.high(zero, self.low(zero, a, quotient), self.n);
        unsafe { _mm512_sub_epi64(self.high(self.n, a, b), excess) }
    }

    #[inline(always)]
    fn combine<const N: usize>(self, terms: [(__m512i, Self::Multiplier); N]) -> __m512i {
        const { assert!(N <= 4) };
        let mut sum = self.empty_sum();
        for (a, (b, _)) in terms {
            sum = self.add_product(sum, a, b);
        }
        // Each product is below n R / 2.
        if N <= 2 { self.montgomery(sum) } else { self.fold(self.montgomery(sum), self.twice_n) }
    }

    #[inline(always)]
    fn empty_sum(self) -> Self::Sum {
        (self.splat(0), self.splat(0))
    }

    #[inline(always)]
    fn add_product(self, (low, high): Self::Sum, a: __m512i, b: __m512i) -> Self::Sum {
        (self.low(low, a, b), self.high(high, a, b))
    }

    #[inline(always)]
    fn reduce_sum(self, (low, high): Self::Sum) -> __m512i {
        // Three digits in radix R, each times its power of R and one more, are below 3 n R.
        let high = unsafe { _mm512_add_epi64(high, _mm512_srli_epi64::<52>(low)) };
        let top = unsafe { _mm512_srli_epi64::<52>(high) };
        let [first, second, third] = self.radix_powers;
        let sum = self.add_product(self.empty_sum(), low, self.splat(first));
        let sum = self.add_product(sum, high, self.splat(second));
        let sum = self.add_product(sum, top, self.splat(third));
        self.fold(self.montgomery(sum), self.twice_n)
    }
}

impl Simd for Ifma {
    #[inline(always)]
    fn shift_in(self, before: __m512i, a: __m512i) -> __m512i {
        unsafe { _mm512_alignr_epi64::<7>(a, before) }
    }

    #[inline(always)]
    fn add_to_sum(self, (low, high): Self::Sum, a: __m512i) -> Self::Sum {
        (unsafe { _mm512_add_epi64(low, a) }, high)
    }

    #[inline(always)]
    fn total(self, a: __m512i) -> u64 {
        unsafe { _mm512_reduce_add_epi64(a) as u64 }
    }

    #[inline(always)]
    fn store_totals(self, target: &mut [u64; 8], v: &[__m512i; 8]) {
        self.store(target, totals(self, v));
    }
}

/// Tight lanes are below 2n, and loose ones below 4n.
impl Butterfly for Ifma {
    const RADIX_BITS: u64 = 52;

    type Twiddle = Self::Multiplier;

    #[inline(always)]
    fn twiddle(self, entry: u64) -> Self::Twiddle {
        (self.splat(entry), self.low(self.splat(0), self.splat(entry), self.inverse))
    }

    #[inline(always)]
    fn twist(self, a: __m512i, w: Self::Twiddle) -> __m512i {
        self.mul_by(a, w)
    }

    #[inline(always)]
    fn tighten(self, a: __m512i) -> __m512i {
        self.fold(a, self.twice_n)
    }

    #[inline(always)]
    fn spread(self, a: __m512i, b: __m512i) -> (__m512i, __m512i) {
        unsafe { (_mm512_add_epi64(a, b), _mm512_sub_epi64(_mm512_add_epi64(a, self.twice_n), b)) }
    }

    #[inline(always)]
    fn mul_wrapped(self, a: __m512i, b: __m512i, c: Self::Twiddle) -> __m512i {
        let (a, wrapped, b) = (self.fold(self.tighten(a), self.n), self.twist(b, c), self.tighten(b));
        let mut sum = self.empty_sum();
        macro_rules! add_terms {
            ($($k:literal)*) => {$(unsafe {
                let shifted = if $k == 0 { b } else { _mm512_alignr_epi64::<{ (8 - $k) % 8 }>(b, wrapped) };
                sum = self.add_product(sum, _mm512_permutexvar_epi64(self.splat($k), a), shifted);
            })*};
        }
        add_terms!(0 1 2 3 4 5 6 7);
        // Eight products below 2 n^2 are below 4 n R.
        let four_n = unsafe { _mm512_add_epi64(self.twice_n, self.twice_n) };
        self.tighten(self.fold(self.montgomery(sum), four_n))
    }
}

/// Writes as many lanes as `target` has room for.
///
/// # Safety
/// The processor has AVX-512.
#[inline(always)]
pub(in crate::kernel) unsafe fn store(target: &mut [u64], a: __m512i) {
    match target.len() {
        8.. => unsafe { _mm512_storeu_si512(target.as_mut_ptr().cast(), a) },
        len => unsafe { _mm512_mask_storeu_epi64(target.as_mut_ptr().cast(), (1 << len) - 1, a) },
    }
}

/// The sum of the lanes of each vector.
#[inline(always)]
pub(super) fn totals(simd: impl Simd<Vector = __m512i>, v: &[__m512i; 8]) -> __m512i {
    // A transposition that adds as it goes: each round halves the number of vectors.
    macro_rules! merge {
        ($even:expr, $odd:expr, $a:expr, $b:expr) => {{
            let (a, b) = ($a, $b);
            unsafe { simd.add($even(a, b), $odd(a, b)) }
        }};
    }
    let mut pairs = [v[0]; 4];
    for (i, pair) in pairs.iter_mut().enumerate() {
        *pair = merge!(_mm512_unpacklo_epi64, _mm512_unpackhi_epi64, v[2 * i], v[2 * i + 1]);
    }
    let first = merge!(_mm512_shuffle_i64x2::<0x88>, _mm512_shuffle_i64x2::<0xdd>, pairs[0], pairs[1]);
    let second = merge!(_mm512_shuffle_i64x2::<0x88>, _mm512_shuffle_i64x2::<0xdd>, pairs[2], pairs[3]);
    merge!(_mm512_shuffle_i64x2::<0x88>, _mm512_shuffle_i64x2::<0xdd>, first, second)
}
