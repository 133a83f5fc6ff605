//! Exact sums of products of polynomials with 50-bit coefficients, for lifting digit by digit.

use super::schoolbook::PADDING;
use crate::kernel::Modulus;
#[cfg(target_arch = "x86_64")]
use crate::kernel::cpu::Level;
use crate::kernel::cpu::tuned;
use crate::kernel::word::wide_mul;
use crate::runtime::memory;

/// A growing list of polynomials of one length: the digits of a polynomial in some base below 2^50.
#[derive(Clone, Debug)]
pub struct Digits {
    /// The rows, with zeros before, between and after them.
    words: Vec<u64>,
    width: usize,
}

impl Digits {
    /// No digits yet, for `width` coefficients.
    pub fn new(width: usize) -> Self {
        Self { words: vec![0; PADDING], width }
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn count(&self) -> usize {
        self.words.len() / (self.width + PADDING)
    }

    /// Appends a digit. Missing coefficients are zero.
    pub fn push(&mut self, digit: &[u64]) {
        debug_assert!(digit.len() <= self.width);
        let len = self.words.len() + self.width + PADDING;
        memory::reserve(&mut self.words, self.width + PADDING);
        self.words.extend_from_slice(digit);
        self.words.resize(len, 0);
    }

    #[inline(always)]
    pub fn digit(&self, index: usize) -> &[u64] {
        &self.padded(index)[PADDING..][..self.width]
    }

    #[inline(always)]
    fn padded(&self, index: usize) -> &[u64] {
        &self.words[index * (self.width + PADDING)..][..self.width + 2 * PADDING]
    }

    /// Adds to `sums` the product of digits `i` of `self` and `k - i` of `other`, for each index `i`.
    /// It is fastest when `self` is the narrower.
    pub fn add_products(
        &self,
        other: &Self,
        k: usize,
        indices: impl Iterator<Item = usize> + Clone,
        sums: &mut [u128],
        #[cfg_attr(not(target_arch = "x86_64"), expect(unused_variables))] base: &Modulus,
    ) {
        debug_assert!(indices.clone().all(|i| i < self.count() && k - i < other.count()));
        assert_eq!(sums.len(), self.width + other.width - 1);
        let pairs = indices.map(|i| (self.digit(i), other.padded(k - i)));
        #[cfg(target_arch = "x86_64")]
        if base.level() == Level::Avx512 {
            return add_in_lanes(base, pairs, sums);
        }
        tuned!(|| {
            for (a, padded) in pairs {
                add_product(a, padded, sums);
            }
        });
    }
}

#[inline(always)]
fn add_product(a: &[u64], padded: &[u64], sums: &mut [u128]) {
    for (k, sum) in sums.iter_mut().enumerate() {
        let first = (k + 2 * PADDING + 1).saturating_sub(padded.len());
        let b = padded[PADDING..=PADDING + k - first].iter().rev();
        *sum += a[first..].iter().zip(b).map(|(&x, &y)| wide_mul(x, y)).sum::<u128>();
    }
}

/// IFMA's sums are exact: they hold the low and the high 52 bits of the products apart.
#[cfg(target_arch = "x86_64")]
fn add_in_lanes<'a>(
    base: &Modulus,
    pairs: impl Iterator<Item = (&'a [u64], &'a [u64])> + Clone,
    target: &mut [u128],
) {
    use super::schoolbook::SUMS;
    use crate::kernel::simd::{Ifma, Packed, SUM_CAPACITY};

    #[inline(always)]
    fn flush(sums: [<Ifma as Packed>::Sum; SUMS], target: &mut [u128]) {
        for ((low, high), target) in sums.into_iter().zip(target.chunks_mut(8)) {
            // SAFETY: vectors and words are plain bits.
            let [low, high]: [[u64; 8]; 2] = unsafe { std::mem::transmute([low, high]) };
            for (i, target) in target.iter_mut().enumerate() {
                *target += u128::from(low[i]) + (u128::from(high[i]) << 52);
            }
        }
    }

    Ifma::run(
        base,
        #[inline(always)]
        |simd| {
            for (block, target) in target.chunks_mut(PADDING).enumerate() {
                let (start, mut sums, mut room) = (block * PADDING, [simd.empty_sum(); SUMS], SUM_CAPACITY);
                for (a, padded) in pairs.clone() {
                    let first = (start + 2 * PADDING + 1).saturating_sub(padded.len());
                    let windows = padded[..2 * PADDING + start - first].windows(PADDING).rev();
                    for (&a, window) in a[first..].iter().zip(windows) {
                        for (i, sum) in sums.iter_mut().enumerate() {
                            *sum = simd.add_product(*sum, simd.splat(a), simd.load(&window[8 * i..]));
                        }
                        room -= 1;
                        if room == 0 {
                            flush(sums, target);
                            (sums, room) = ([simd.empty_sum(); SUMS], SUM_CAPACITY);
                        }
                    }
                }
                flush(sums, target);
            }
        },
    );
}

#[test]
fn sums_are_exact_at_each_level() {
    let mut rng = crate::runtime::Rng::new(17);
    for base in Level::available().map(|level| Modulus::with_level((1 << 50) - 27, level)) {
        for (widths, count) in [([1, 1], 1), ([3, 17], 4), ([33, 16], 2), ([70, 90], 80)] {
            let [mut a, mut b] = widths.map(Digits::new);
            for digits in [&mut a, &mut b] {
                let width = digits.width();
                (0..count)
                    .for_each(|_| digits.push(&(0..width).map(|_| rng.below(base.n)).collect::<Vec<_>>()));
            }
            let mut sums = vec![1; widths[0] + widths[1] - 1];
            a.add_products(&b, count - 1, 0..count, &mut sums, &base);
            for (d, i, j) in (0..count * widths[0] * widths[1])
                .map(|x| (x % count, x / count % widths[0], x / count / widths[0]))
            {
                sums[i + j] -= wide_mul(a.digit(d)[i], b.digit(count - 1 - d)[j]);
            }
            assert!(a.count() == count && sums.iter().all(|&sum| sum == 1));
        }
    }
}
