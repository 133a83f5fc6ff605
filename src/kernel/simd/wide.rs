//! Eight residues of up to 64 bits in AVX-512 lanes, for an odd modulus too large for [`super::Ifma`].
//!
//! Lanes are always reduced. A multiplier `b` is held as `b R` and `b 2^32 R`, with R = 2^52, one for
//! each half of the other factor. Their sum has only 33 bits more than n, so one round of Montgomery's
//! reduction finishes it.
//!
//! Every `unsafe` block here calls instructions that a `WideIfma` value proves present.

use std::arch::x86_64::*;

use super::{Packed, Simd, ifma};
use crate::kernel::Modulus;
use crate::kernel::cpu::{tuned, with_avx512};

/// `low + high R`, unreduced.
type Column = (__m512i, __m512i);

#[derive(Clone, Copy)]
pub struct WideIfma {
    n: __m512i,
    /// `1 / n` modulo R.
    inverse: __m512i,
    /// `R 2^(32 j)` and `R^2 2^(32 j)` modulo n.
    powers: [[u64; 3]; 2],
}

impl WideIfma {
    #[inline(always)]
    pub fn run<T>(modulus: &Modulus, kernel: impl FnOnce(Self) -> T) -> T {
        assert!(modulus.is_wide());
        // SAFETY: a modulus is wide only if the processor has the level.
        unsafe {
            tuned!(with_avx512, || {
                let [radix, square, _] = modulus.radix_powers;
                let word = modulus.mul(1 << 12, radix);
                kernel(Self {
                    n: _mm512_set1_epi64(modulus.n as i64),
                    inverse: _mm512_set1_epi64(modulus.word_inverse as i64),
                    powers: [
                        [radix, modulus.mul(1 << 32, radix), modulus.mul(word, radix)],
                        [square, modulus.mul(1 << 32, square), modulus.mul(word, square)],
                    ],
                })
            })
        }
    }

    /// The multiplier for `R^i 2^(32 j)`.
    #[inline(always)]
    fn power(self, i: usize, j: usize) -> [__m512i; 2] {
        [self.splat(self.powers[i][j]), self.splat(self.powers[i][j + 1])]
    }

    #[inline(always)]
    fn halves(self, a: __m512i) -> [__m512i; 2] {
        unsafe { [_mm512_and_si512(a, self.splat(u32::MAX.into())), _mm512_srli_epi64::<32>(a)] }
    }

    /// Adds the product of 32 bits by 64.
    #[inline(always)]
    fn add_half_product(self, (low, high): Column, half: __m512i, b: __m512i) -> Column {
        unsafe {
            let high = _mm512_madd52lo_epu64(high, half, _mm512_srli_epi64::<52>(b));
            (_mm512_madd52lo_epu64(low, half, b), _mm512_madd52hi_epu64(high, half, b))
        }
    }
}

impl Packed for WideIfma {
    ifma::eight_lanes!();

    type Multiplier = [__m512i; 2];
    /// The products by the low halves, and by the high ones.
    type Sum = [Column; 2];

    #[inline(always)]
    fn store(self, target: &mut [u64], a: __m512i) {
        unsafe { ifma::store(target, a) }
    }

    #[inline(always)]
    fn add(self, a: __m512i, b: __m512i) -> __m512i {
        self.sub(a, unsafe { _mm512_sub_epi64(self.n, b) })
    }

    #[inline(always)]
    fn sub(self, a: __m512i, b: __m512i) -> __m512i {
        unsafe {
            let difference = _mm512_sub_epi64(a, b);
            _mm512_mask_add_epi64(difference, _mm512_cmplt_epu64_mask(a, b), difference, self.n)
        }
    }

    #[inline(always)]
    fn mul(self, a: __m512i, b: __m512i) -> __m512i {
        self.mul_by(a, self.multiplier(b))
    }

    #[inline(always)]
    fn multiplier(self, a: __m512i) -> [__m512i; 2] {
        [self.mul_by(a, self.power(1, 0)), self.mul_by(a, self.power(1, 1))]
    }

    /// The vectors may hold any words.
    #[inline(always)]
    fn combine<const N: usize>(self, terms: [(__m512i, [__m512i; 2]); N]) -> __m512i {
        let (zero, mut sum) = (self.splat(0), self.empty_sum());
        for (a, b) in terms {
            let a = self.halves(a);
            sum = [self.add_half_product(sum[0], a[0], b[0]), self.add_half_product(sum[1], a[1], b[1])];
        }
        unsafe {
            let low = _mm512_add_epi64(sum[0].0, sum[1].0);
            let high = _mm512_add_epi64(_mm512_add_epi64(sum[0].1, sum[1].1), _mm512_srli_epi64::<52>(low));
            let multiple = _mm512_madd52lo_epu64(zero, low, self.inverse);
            let by_top = _mm512_mullo_epi64(multiple, _mm512_srli_epi64::<52>(self.n));
            self.sub(high, _mm512_madd52hi_epu64(by_top, multiple, self.n))
        }
    }

    #[inline(always)]
    fn empty_sum(self) -> Self::Sum {
        [(self.splat(0), self.splat(0)); 2]
    }

    #[inline(always)]
    fn add_product(self, sum: Self::Sum, a: __m512i, b: __m512i) -> Self::Sum {
        let a = self.halves(a);
        [self.add_half_product(sum[0], a[0], b), self.add_half_product(sum[1], a[1], b)]
    }

    #[inline(always)]
    fn reduce_sum(self, [first, second]: Self::Sum) -> __m512i {
        self.combine([
            (first.0, self.power(0, 0)),
            (second.0, self.power(0, 1)),
            (first.1, self.power(1, 0)),
            (second.1, self.power(1, 1)),
        ])
    }
}

impl Simd for WideIfma {
    #[inline(always)]
    fn shift_in(self, before: __m512i, a: __m512i) -> __m512i {
        unsafe { _mm512_alignr_epi64::<7>(a, before) }
    }

    #[inline(always)]
    fn add_to_sum(self, [first, second]: Self::Sum, a: __m512i) -> Self::Sum {
        let a = self.halves(a);
        unsafe { [(_mm512_add_epi64(first.0, a[0]), first.1), (_mm512_add_epi64(second.0, a[1]), second.1)] }
    }

    #[inline(always)]
    fn total(self, a: __m512i) -> u64 {
        unsafe {
            let a = self.add(a, _mm512_alignr_epi64::<4>(a, a));
            let a = self.add(a, _mm512_alignr_epi64::<2>(a, a));
            _mm_cvtsi128_si64(_mm512_castsi512_si128(self.add(a, _mm512_alignr_epi64::<1>(a, a)))) as u64
        }
    }

    #[inline(always)]
    fn store_totals(self, target: &mut [u64; 8], vectors: &[__m512i; 8]) {
        self.store(target, ifma::totals(self, vectors));
    }
}
