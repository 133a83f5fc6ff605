//! Sums of products of large integers, with 52-bit digits in the lanes of AVX-512 IFMA.
//!
//! A sum's digits are signed. After each change every digit passes its nearest multiple of 2^52 to
//! the next, all at once. That keeps them near `-2^51..2^51`, and leaves all of a zero sum's zero.

use std::arch::x86_64::*;

use crate::kernel::cpu::Level;

/// The bits in a digit.
pub const BITS: usize = 52;
/// The digits in a vector, and the zeros that lie before and after those of a factor.
pub const LANES: usize = 8;
/// With no more digits than this in one of two factors, no lane overflows.
pub const MAX_DIGITS: usize = 512;

const MASK: u64 = (1 << BITS) - 1;

/// Consecutive digits of a sum.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
pub struct Vector([i64; LANES]);

impl Vector {
    #[inline(always)]
    pub fn is_zero(&self) -> bool {
        self.0.iter().fold(0, |all, digit| all | digit) == 0
    }
}

/// Proof that the instructions may be used.
#[derive(Clone, Copy)]
pub struct Kernel(());

impl Kernel {
    pub fn new() -> Option<Self> {
        (Level::current() == Level::Avx512).then_some(Self(()))
    }

    /// Adds or subtracts the product of two factors, each between its two runs of zeros.
    #[inline(always)]
    pub fn add_product(self, sum: &mut [Vector], a: &[u64], b: &[u64], negative: bool) {
        debug_assert!(a.len().min(b.len()) <= MAX_DIGITS + 2 * LANES);
        let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
        assert!(b.len() >= 2 * LANES);
        let (len, b) = (b.len() - 2 * LANES, &b[LANES..]);
        // SAFETY: `self` proves the instructions present. The loads start at `end - k` and one before,
        // which the range of `k` keeps in `0..a.len() - LANES`.
        unsafe {
            let zero = _mm512_setzero_si512();
            let (mut high_below, mut carry) = (zero, zero);
            for (index, vector) in sum.iter_mut().enumerate() {
                // Two digits at a time, in chains of their own. One too many only meets zeros.
                let (mut low, mut high, end) = ([zero; 2], [zero; 2], LANES * (index + 1));
                let mut k = (end + LANES + 1).saturating_sub(a.len());
                while k < end.min(len) {
                    for (i, &digit) in b[k..k + 2].iter().enumerate() {
                        let shifted = _mm512_loadu_si512(a.as_ptr().add(end - k - i).cast());
                        low[i] = _mm512_madd52lo_epu64(low[i], shifted, _mm512_set1_epi64(digit as i64));
                        high[i] = _mm512_madd52hi_epu64(high[i], shifted, _mm512_set1_epi64(digit as i64));
                    }
                    k += 2;
                }
                let (low, high) = (_mm512_add_epi64(low[0], low[1]), _mm512_add_epi64(high[0], high[1]));
                let product = _mm512_add_epi64(low, _mm512_alignr_epi64::<7>(high, high_below));
                (high_below, carry) = (high, self.add(vector, product, negative, carry));
            }
        }
    }

    /// Adds or subtracts a magnitude that is given by its limbs.
    #[inline(always)]
    pub fn add_limbs(self, sum: &mut [Vector], limbs: &[u64], negative: bool) {
        // SAFETY: `self` proves the instructions present.
        let mut carry = unsafe { _mm512_setzero_si512() };
        for (index, vector) in sum.iter_mut().enumerate() {
            carry = self.add(vector, self.split(limbs, index), negative, carry);
        }
    }

    /// Vector number `index` of the digits of a magnitude.
    #[inline(always)]
    pub fn digits(self, limbs: &[u64], index: usize) -> [u64; LANES] {
        // SAFETY: any bits are valid words.
        unsafe { std::mem::transmute(self.split(limbs, index)) }
    }

    #[inline(always)]
    fn split(self, limbs: &[u64], index: usize) -> __m512i {
        // Digit k lies within the four 16-bit pieces from number 13 k / 4 on.
        const PIECES: [u16; 32] = {
            let (mut pieces, mut i) = ([0; 32], 0);
            while i < 32 {
                pieces[i] = (13 * (i / 4) / 4 + i % 4) as u16;
                i += 1;
            }
            pieces
        };
        let first = index * BITS * LANES / 16;
        let present = ((1u64 << (4 * limbs.len()).saturating_sub(first).min(32)) - 1) as u32;
        // SAFETY: `self` proves the instructions present, and the mask keeps the load within the limbs.
        unsafe {
            let pieces = _mm512_maskz_loadu_epi16(present, limbs.as_ptr().cast::<i16>().wrapping_add(first));
            let spread = _mm512_permutexvar_epi16(_mm512_loadu_si512(PIECES.as_ptr().cast()), pieces);
            let aligned = _mm512_srlv_epi64(spread, _mm512_setr_epi64(0, 4, 8, 12, 0, 4, 8, 12));
            _mm512_and_si512(aligned, _mm512_set1_epi64(MASK as i64))
        }
    }

    /// Changes one vector of a sum, given the carries of the one below. Returns its own.
    #[inline(always)]
    fn add(self, vector: &mut Vector, digits: __m512i, negative: bool, carry_below: __m512i) -> __m512i {
        // SAFETY: `self` proves the instructions present, and a `Vector` is aligned.
        unsafe {
            let old = _mm512_load_si512(vector.0.as_ptr().cast());
            let signs = u8::from(negative).wrapping_neg();
            let total = _mm512_mask_sub_epi64(_mm512_add_epi64(old, digits), signs, old, digits);
            let carry = _mm512_srai_epi64::<52>(_mm512_add_epi64(total, _mm512_set1_epi64(1 << (BITS - 1))));
            let rest = _mm512_sub_epi64(total, _mm512_slli_epi64::<52>(carry));
            let new = _mm512_add_epi64(rest, _mm512_alignr_epi64::<7>(carry, carry_below));
            _mm512_store_si512(vector.0.as_mut_ptr().cast(), new);
            carry
        }
    }
}

/// Writes the magnitude of a sum that leaves its top two bits free, and tells whether it is negative.
#[inline(always)]
pub fn to_limbs(sum: &[Vector], limbs: &mut Vec<u64>) -> bool {
    // Each digit outweighs all below it.
    let negative =
        sum.iter().flat_map(|vector| vector.0).rfind(|&digit| digit != 0).is_some_and(|top| top < 0);
    let (sign, mut carry) = (-i64::from(negative), 0);
    limbs.clear();
    for pair in sum.chunks(2) {
        // Sixteen digits fill thirteen limbs.
        let mut block = [0; 14];
        for half in 0..2 {
            let Some(vector) = pair.get(half) else { break };
            for (k, &digit) in vector.0.iter().enumerate() {
                carry += (digit ^ sign) - sign;
                let bit = (half * LANES + k) * BITS;
                let shifted = u128::from(carry as u64 & MASK) << (bit % 64);
                block[bit / 64] |= shifted as u64;
                block[bit / 64 + 1] |= (shifted >> 64) as u64;
                carry >>= BITS;
            }
        }
        limbs.extend_from_slice(&block[..13]);
    }
    negative
}
