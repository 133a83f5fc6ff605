//! Four residues as doubles, after van der Hoeven, Lecerf and Quintin's "Modular SIMD arithmetic".
//!
//! Lanes are integers in `-n..=n`. A fused multiply-add gives the rounding error of a product
//! exactly, and for n < 2^50 the estimated quotient is within 3/4 of the true one.
//!
//! Every `unsafe` block here calls instructions that an `Avx2` value proves present.

use std::arch::x86_64::*;

use super::{Butterfly, Packed, Simd};
use crate::kernel::Modulus;
use crate::kernel::cpu::{Level, tuned, with_avx2};
use crate::runtime::StandardModes;

/// Adding this rounds a number below 2^51 to an integer, and leaves it in the low bits.
const ROUNDER: f64 = (3u64 << 51) as f64;

#[derive(Clone, Copy)]
pub struct Avx2 {
    n: __m256d,
    reciprocal: __m256d,
    rounder: __m256d,
    /// Whether a sum of four products is exact as a double, even with a loose factor in each.
    is_small: bool,
}

impl Avx2 {
    #[inline(always)]
    pub fn run<T>(modulus: &Modulus, kernel: impl FnOnce(Self) -> T) -> T {
        assert!(modulus.level() == Level::Avx2);
        let _modes = StandardModes::enter();
        // SAFETY: a modulus has this level only if the processor does.
        unsafe {
            tuned!(with_avx2, || {
                let n = modulus.n as i64 as f64;
                kernel(Self {
                    n: _mm256_set1_pd(n),
                    reciprocal: _mm256_set1_pd(1.0 / n),
                    rounder: _mm256_set1_pd(ROUNDER),
                    is_small: modulus.n >> 23 == 0,
                })
            })
        }
    }

    /// `a` less the multiple of n that is nearest to it.
    #[inline(always)]
    fn reduce(self, a: __m256d) -> __m256d {
        unsafe {
            let quotient = _mm256_sub_pd(_mm256_fmadd_pd(a, self.reciprocal, self.rounder), self.rounder);
            _mm256_fnmadd_pd(quotient, self.n, a)
        }
    }

    #[inline(always)]
    fn doubles(self, integers: __m256i) -> __m256d {
        unsafe {
            let biased = _mm256_add_epi64(integers, _mm256_castpd_si256(self.rounder));
            _mm256_sub_pd(_mm256_castsi256_pd(biased), self.rounder)
        }
    }

    #[inline(always)]
    fn integers(self, a: __m256d) -> __m256i {
        unsafe {
            let biased = _mm256_castpd_si256(_mm256_add_pd(a, self.rounder));
            _mm256_sub_epi64(biased, _mm256_castpd_si256(self.rounder))
        }
    }

    #[inline(always)]
    fn first_lanes(self, len: usize) -> __m256i {
        unsafe { _mm256_cmpgt_epi64(_mm256_set1_epi64x(len as i64), _mm256_setr_epi64x(0, 1, 2, 3)) }
    }
}

impl Packed for Avx2 {
    const WIDTH: usize = 4;

    type Vector = __m256d;
    type Multiplier = __m256d;
    /// Signed integers.
    type Sum = __m256i;

    #[inline(always)]
    fn splat(self, residue: u64) -> __m256d {
        unsafe { _mm256_set1_pd(residue as i64 as f64) }
    }

    #[inline(always)]
    fn load(self, source: &[u64]) -> __m256d {
        self.doubles(match source.len() {
            4.. => unsafe { _mm256_loadu_si256(source.as_ptr().cast()) },
            len => unsafe { _mm256_maskload_epi64(source.as_ptr().cast(), self.first_lanes(len)) },
        })
    }

    #[inline(always)]
    fn store(self, target: &mut [u64], a: __m256d) {
        // Arithmetic leaves lanes strictly inside `-n..n`, so one correction is enough.
        let a = self.integers(unsafe {
            let negative = _mm256_cmp_pd::<_CMP_LT_OQ>(a, _mm256_setzero_pd());
            _mm256_add_pd(a, _mm256_and_pd(negative, self.n))
        });
        match target.len() {
            4.. => unsafe { _mm256_storeu_si256(target.as_mut_ptr().cast(), a) },
            len => unsafe { _mm256_maskstore_epi64(target.as_mut_ptr().cast(), self.first_lanes(len), a) },
        }
    }

    #[inline(always)]
    fn add(self, a: __m256d, b: __m256d) -> __m256d {
        self.reduce(unsafe { _mm256_add_pd(a, b) })
    }

    #[inline(always)]
    fn sub(self, a: __m256d, b: __m256d) -> __m256d {
        self.reduce(unsafe { _mm256_sub_pd(a, b) })
    }

    #[inline(always)]
    fn mul(self, a: __m256d, b: __m256d) -> __m256d {
        unsafe {
            let rounded = _mm256_mul_pd(a, b);
            _mm256_add_pd(self.reduce(rounded), _mm256_fmsub_pd(a, b, rounded))
        }
    }

    #[inline(always)]
    fn multiplier(self, a: __m256d) -> __m256d {
        a
    }

    #[inline(always)]
    fn mul_by(self, a: __m256d, b: __m256d) -> __m256d {
        self.mul(a, b)
    }

    #[inline(always)]
    fn combine<const N: usize>(self, terms: [(__m256d, __m256d); N]) -> __m256d {
        if self.is_small {
            let mut sum = unsafe { _mm256_mul_pd(terms[0].0, terms[0].1) };
            for &(a, b) in &terms[1..] {
                sum = unsafe { _mm256_fmadd_pd(a, b, sum) };
            }
            return self.reduce(sum);
        }
        let mut sum = self.mul(terms[0].0, terms[0].1);
        for &(a, b) in &terms[1..] {
            sum = unsafe { _mm256_add_pd(sum, self.mul(a, b)) };
        }
        self.reduce(sum)
    }

    #[inline(always)]
    fn empty_sum(self) -> __m256i {
        unsafe { _mm256_setzero_si256() }
    }

    #[inline(always)]
    fn add_product(self, sum: __m256i, a: __m256d, b: __m256d) -> __m256i {
        self.add_to_sum(sum, self.mul(a, b))
    }

    #[inline(always)]
    fn reduce_sum(self, sum: __m256i) -> __m256d {
        unsafe {
            // Each half is exact as a double, and so is the high one times 2^32.
            let high = _mm256_permutevar8x32_epi32(sum, _mm256_setr_epi32(1, 3, 5, 7, 0, 0, 0, 0));
            let high = _mm256_mul_pd(_mm256_cvtepi32_pd(_mm256_castsi256_si128(high)), self.splat(1 << 32));
            let low = self.doubles(_mm256_and_si256(sum, _mm256_set1_epi64x(u32::MAX.into())));
            self.add(self.reduce(high), low)
        }
    }
}

impl Simd for Avx2 {
    #[inline(always)]
    fn shift_in(self, before: __m256d, a: __m256d) -> __m256d {
        unsafe { _mm256_shuffle_pd::<0b0101>(_mm256_permute2f128_pd::<0x21>(before, a), a) }
    }

    #[inline(always)]
    fn add_to_sum(self, sum: __m256i, a: __m256d) -> __m256i {
        unsafe { _mm256_add_epi64(sum, self.integers(a)) }
    }

    #[inline(always)]
    fn total(self, a: __m256d) -> u64 {
        let mut lanes = [0; 4];
        self.store(&mut lanes, a);
        lanes.iter().sum()
    }

    #[inline(always)]
    fn store_totals(self, target: &mut [u64; 8], vectors: &[__m256d; 8]) {
        for (target, v) in target.chunks_exact_mut(4).zip(vectors.chunks_exact(4)) {
            let totals = unsafe {
                let (a, b) = (_mm256_hadd_pd(v[0], v[1]), _mm256_hadd_pd(v[2], v[3]));
                self.add(_mm256_permute2f128_pd::<0x20>(a, b), _mm256_permute2f128_pd::<0x31>(a, b))
            };
            self.store(target, totals);
        }
    }
}

/// Tight lanes are within n of zero, and loose ones within 2.5 n. A twiddle is within n / 2, so it
/// takes a lane within `k n`, for `k <= 4`, to one within `(1/2 + k/8) n`.
impl Butterfly for Avx2 {
    const RADIX_BITS: u64 = 0;

    type Twiddle = __m256d;

    #[inline(always)]
    fn twiddle(self, entry: u64) -> __m256d {
        self.reduce(self.doubles(unsafe { _mm256_set1_epi64x(entry as i64) }))
    }

    #[inline(always)]
    fn twist(self, a: __m256d, w: __m256d) -> __m256d {
        self.mul(a, w)
    }

    #[inline(always)]
    fn tighten(self, a: __m256d) -> __m256d {
        self.reduce(a)
    }

    #[inline(always)]
    fn tighten_if_needed(self, a: __m256d) -> __m256d {
        a
    }

    #[inline(always)]
    fn spread(self, a: __m256d, b: __m256d) -> (__m256d, __m256d) {
        unsafe { (_mm256_add_pd(a, b), _mm256_sub_pd(a, b)) }
    }

    #[inline(always)]
    fn mul_wrapped(self, a: __m256d, b: __m256d, c: __m256d) -> __m256d {
        let (a, wrapped) = (self.reduce(a), self.twist(b, c));
        unsafe {
            let by_two = _mm256_permute2f128_pd::<0x21>(wrapped, b);
            self.combine([
                (_mm256_permute4x64_pd::<0x00>(a), b),
                (_mm256_permute4x64_pd::<0x55>(a), _mm256_shuffle_pd::<0b0101>(by_two, b)),
                (_mm256_permute4x64_pd::<0xaa>(a), by_two),
                (_mm256_permute4x64_pd::<0xff>(a), _mm256_shuffle_pd::<0b0101>(wrapped, by_two)),
            ])
        }
    }
}
