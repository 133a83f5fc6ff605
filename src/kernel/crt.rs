//! Chinese remaindering of many numbers at once, by Garner's algorithm.
//!
//! A number is `v_0 + p_0 (v_1 + p_1 (v_2 + ...))`. Each digit `v_i` is a linear form in the earlier
//! ones and the residue modulo `p_i`, so a block of numbers goes through the vector kernels.

use std::borrow::Cow;
use std::ops::{Deref, Range};

use once_cell::race::OnceBox;

use super::Modulus;
use super::cpu::Level;
use super::primes::{FourierPrime, fourier_prime};
use super::word::wide_mul;
use crate::runtime::{StandardModes, checkpoint, memory};

/// How many numbers go together: their digits stay in the first-level cache.
const BLOCK: usize = 128;

/// One prime, and what it needs to know of those before it.
#[derive(Clone, Debug)]
struct Stage {
    modulus: Modulus,
    /// The weights of the earlier digits and then of the residue.
    weights: Vec<u64>,
    /// The logarithm of the product of the primes so far.
    bits: f64,
}

impl Stage {
    fn new(p: u64, earlier: impl Iterator<Item = u64>) -> Self {
        assert!(p % 2 == 1 && p >> Modulus::VECTOR_BITS == 0);
        let (modulus, mut weights, mut product, mut bits) =
            (Modulus::new(p), Vec::new(), 1, (p as f64).log2());
        for q in earlier {
            weights.push(modulus.neg(product));
            (product, bits) = (modulus.mul(q, product), bits + (q as f64).log2());
        }
        weights.push(1);
        modulus.scale(&mut weights, modulus.invert(product).expect("the primes are distinct"));
        Self { modulus, weights, bits }
    }
}

/// Distinct odd primes of up to 50 bits. The work for each number is quadratic in their count.
#[derive(Clone, Debug)]
pub struct Crt(Vec<Cow<'static, Stage>>);

impl Crt {
    pub fn new(primes: &[u64]) -> Self {
        let stage = |i: usize| Cow::Owned(Stage::new(primes[i], primes[..i].iter().copied()));
        Self((0..primes.len()).map(stage).collect())
    }

    /// The first Fourier primes, as few as determine any magnitude below `2^bits` and its sign.
    pub fn for_bits(bits: u64) -> Self {
        let _modes = StandardModes::enter();
        static STAGES: [OnceBox<Stage>; FourierPrime::TABULATED] = [const { OnceBox::new() }; _];
        let most = (bits / FourierPrime::BITS) as usize + 2;
        // Each stage has a weight for every earlier one.
        memory::admit(most.saturating_sub(STAGES.len()).saturating_mul(4 * most));
        let mut stages: Vec<Cow<Stage>> = Vec::with_capacity(most);
        // The margin covers rounding, and the sign being read from the top digit alone.
        while stages.last().is_none_or(|last| last.bits < bits as f64 + 1.01) {
            let index = stages.len();
            let new = || Stage::new(fourier_prime(index).p, stages.iter().map(|stage| stage.modulus.n));
            stages.push(
                STAGES
                    .get(index)
                    .map_or_else(|| Cow::Owned(new()), |s| Cow::Borrowed(s.get_or_init(|| Box::new(new())))),
            );
        }
        Self(stages)
    }

    /// Rough nanoseconds for the weights of so many Fourier primes. Those of the table are kept.
    pub fn setup_cost(primes: usize) -> f64 {
        primes.saturating_sub(FourierPrime::TABULATED) as f64 * 10.0 * primes as f64
    }

    pub fn moduli(&self) -> impl ExactSizeIterator<Item = &Modulus> {
        self.0.iter().map(|stage| &stage.modulus)
    }

    /// Calls `take` with each block of the numbers in `range` and its digits, a row for each prime.
    fn for_blocks(
        &self,
        residues: &[impl Deref<Target = [u64]>],
        range: Range<usize>,
        mut take: impl FnMut(Range<usize>, &[u64]),
    ) {
        debug_assert!(residues.iter().all(|row| range.end <= row.len()));
        assert_eq!(residues.len(), self.0.len());
        let mut space = memory::filled((self.0.len() + 1) * BLOCK.min(range.len()), 0);
        for start in range.clone().step_by(BLOCK) {
            checkpoint();
            let block = start..range.end.min(start + BLOCK);
            let (digit, digits) = space.split_at_mut(block.len());
            for (i, (stage, residues)) in self.0.iter().zip(residues).enumerate() {
                let row = i * block.len()..(i + 1) * block.len();
                digits[row.clone()].copy_from_slice(&residues[block.clone()]);
                if i > 0 {
                    stage.modulus.combine_rows(digit, digits, block.len(), &stage.weights);
                    digits[row].copy_from_slice(digit);
                }
            }
            take(block.clone(), &digits[..self.0.len() * block.len()]);
        }
    }

    /// Reduces the numbers from `start` on, which are not negative, by another modulus.
    pub fn convert(
        &self,
        residues: &[impl Deref<Target = [u64]>],
        start: usize,
        to: &Modulus,
        target: &mut [u64],
    ) {
        let mut product = to.reduce(1);
        let place = |p: &Modulus| {
            let next = to.mul(p.n, product);
            std::mem::replace(&mut product, next)
        };
        let places: Vec<u64> = self.moduli().map(place).collect();
        let is_scalar = to.level() == Level::Scalar && !to.is_wide();
        self.for_blocks(residues, start..start + target.len(), |block, digits| {
            let target = &mut target[block.start - start..block.end - start];
            // Two or three products of digits sum to less than `n 2^64`, and need a single division.
            let sum =
                |i, rows| (0..rows).map(|row| wide_mul(digits[row * block.len() + i], places[row])).sum();
            match places.len() {
                2 if is_scalar => (0..).zip(target).for_each(|(i, x)| *x = to.div_rem(sum(i, 2)).1),
                3 if is_scalar => (0..).zip(target).for_each(|(i, x)| *x = to.div_rem(sum(i, 3)).1),
                _ => to.combine_rows(target, digits, block.len(), &places),
            }
        });
    }

    /// Calls `take` on each number in `range`, of least magnitude, as limbs in two's complement.
    #[inline]
    pub fn for_each_signed(
        &self,
        residues: &[impl Deref<Target = [u64]>],
        range: Range<usize>,
        mut take: impl FnMut(usize, &mut [u64]),
    ) {
        let primes: Vec<u64> = self.moduli().map(|modulus| modulus.n).collect();
        let mut limbs = vec![0; primes.len()];
        self.for_blocks(residues, range, |block, digits| {
            for (i, index) in block.clone().enumerate() {
                let digit = |row: usize| digits[row * block.len() + i];
                // Fixed counts unroll, and keep the limbs in registers.
                match primes.len() {
                    2 => take(index, from_digits(&mut [0; 2], &primes[..2], digit)),
                    3 => take(index, from_digits(&mut [0; 3], &primes[..3], digit)),
                    4 => take(index, from_digits(&mut [0; 4], &primes[..4], digit)),
                    _ => take(index, from_digits(&mut limbs, &primes, digit)),
                }
            }
        });
    }
}

/// Horner's rule, from a top digit that is taken with its sign.
#[inline(always)]
fn from_digits<'a>(limbs: &'a mut [u64], primes: &[u64], digit: impl Fn(usize) -> u64) -> &'a mut [u64] {
    let last = primes.len() - 1;
    let mut top = digit(last) as i64 - if digit(last) > primes[last] / 2 { primes[last] as i64 } else { 0 };
    let mut len = 0;
    for row in (0..last).rev() {
        let mut carry = digit(row);
        for limb in &mut limbs[..len] {
            let sum = wide_mul(*limb, primes[row]) + u128::from(carry);
            (*limb, carry) = (sum as u64, (sum >> 64) as u64);
        }
        let sum = i128::from(top) * i128::from(primes[row]) + i128::from(carry);
        if 50 * (primes.len() - row) > 64 * (len + 1) {
            (limbs[len], top) = (sum as u64, (sum >> 64) as i64);
            len += 1;
        } else {
            top = sum as i64;
        }
    }
    limbs[len] = top as u64;
    &mut limbs[..=len]
}
