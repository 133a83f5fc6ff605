//! The schoolbook product, with a few vectors of sums in registers and one reduction for each.

use std::ops::Range;

use super::Sequence;
use crate::kernel::Modulus;
use crate::kernel::simd::{SUM_CAPACITY, Simd, dispatch};
use crate::runtime::{checkpoint, memory};

/// The vectors of sums. Two hide a product's latency, and more would spend longer on the padding.
pub(super) const SUMS: usize = 2;

/// The zeros at each end of the longer factor: as many as there are sums at most.
pub(super) const PADDING: usize = 8 * SUMS;

/// Work space of these sizes is taken from the stack.
const STACK_WORDS: [usize; 2] = [96, 320];

pub(super) fn product(modulus: &Modulus, a: Sequence, b: Sequence, range: Range<usize>) -> Vec<u64> {
    let (a, b) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    let len = a.len() + b.len() + 2 * PADDING;
    let space: &mut [u64] = match len {
        _ if len <= STACK_WORDS[0] => &mut [0; STACK_WORDS[0]],
        _ if len <= STACK_WORDS[1] => &mut [0; STACK_WORDS[1]],
        _ => &mut memory::filled(len, 0),
    };
    let (short, padded) = space[..len].split_at_mut(a.len());
    b.read(modulus, 0, &mut padded[PADDING..]);
    let short = match a {
        Sequence::Residues(residues) => residues,
        _ => {
            a.read(modulus, 0, short);
            short
        }
    };
    let mut product = memory::filled(range.len(), 0);
    for (block, target) in product.chunks_mut(SUM_CAPACITY).enumerate() {
        checkpoint();
        let start = range.start + block * SUM_CAPACITY;
        dispatch!(modulus, |simd| {
            let width = SUMS * simd.width();
            for (i, target) in target.chunks_mut(width).enumerate() {
                coefficients(simd, target, short, padded, start + i * width);
            }
        });
    }
    product
}

/// Sets `target` to the coefficients from `start` on.
#[inline(always)]
fn coefficients<S: Simd>(simd: S, target: &mut [u64], a: &[u64], padded: &[u64], start: usize) {
    let terms = (start + 2 * PADDING + 1).saturating_sub(padded.len())..a.len().min(start + target.len());
    let mut windows =
        padded[..PADDING + start - terms.start + SUMS * S::WIDTH].windows(SUMS * S::WIDTH).rev();
    let mut sums = [simd.empty_sum(); SUMS];
    for (round, a) in a[terms].chunks(SUM_CAPACITY - 1).enumerate() {
        if round > 0 {
            for sum in &mut sums {
                *sum = simd.add_to_sum(simd.empty_sum(), simd.reduce_sum(*sum));
            }
        }
        for (&a, window) in a.iter().zip(&mut windows) {
            for (i, sum) in sums.iter_mut().enumerate() {
                *sum = simd.add_product(*sum, simd.splat(a), simd.load(&window[i * S::WIDTH..]));
            }
        }
    }
    for (target, sum) in target.chunks_mut(S::WIDTH).zip(sums) {
        simd.store(target, simd.reduce_sum(sum));
    }
}
