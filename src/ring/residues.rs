//! Many integers to their residues modulo many primes, and back.

use std::hint::select_unpredictable;
use std::ops::Deref;

use super::Int;
use crate::kernel::{Modulus, crt::Crt};
use crate::runtime::{checkpoint, memory, threads};

/// Integers are cut into digits that fit the vector kernels.
const DIGIT_BITS: usize = 50;

/// How many integers are cut up together: their digits stay in cache for all the primes.
const BLOCK: usize = 128;

/// How many integers one thread makes at a time.
const TASK_LEN: usize = 1 << 13;

impl Crt {
    /// For each prime, the residues of the values.
    pub fn reduce(&self, values: &[Int]) -> Vec<Vec<u64>> {
        let rows = |values: &[Int]| (Int::max_bits(values) as usize).div_ceil(DIGIT_BITS);
        let most_rows = rows(values);
        let places: Vec<Vec<u64>> = (self.moduli())
            .map(|m| {
                let radix = m.reduce(1 << DIGIT_BITS);
                std::iter::successors(Some(1), |&place| Some(m.mul(place, radix))).take(most_rows).collect()
            })
            .collect();
        let mut residues: Vec<_> = self.moduli().map(|_| memory::filled(values.len(), 0)).collect();
        let mut digits = memory::filled(most_rows * BLOCK.min(values.len()), 0);
        let mut signs = [0; BLOCK];
        for (index, block) in values.chunks(BLOCK).enumerate() {
            checkpoint();
            let rows = rows(block);
            for (i, value) in block.iter().enumerate() {
                let limbs = value.limbs();
                (0..rows).for_each(|row| digits[row * block.len() + i] = digit(&limbs, row));
                signs[i] = u64::from(value.is_negative()).wrapping_neg();
            }
            for ((modulus, places), residues) in self.moduli().zip(&places).zip(&mut residues) {
                let target = &mut residues[index * BLOCK..][..block.len()];
                modulus.combine_rows(target, &digits, block.len(), &places[..rows]);
                target.iter_mut().zip(&signs).for_each(|(r, sign)| *r = modulus.sub(*r & !sign, *r & sign));
            }
        }
        residues
    }

    /// The integers of least magnitude with these residues, which are given prime by prime. One whose
    /// magnitude is within a part in `p` of half the primes' product may get either sign.
    pub fn combine(&self, residues: &[impl Deref<Target = [u64]> + Sync]) -> Vec<Int> {
        if let ([residues], Some(p)) = (residues, self.moduli().next().map(|modulus| modulus.n as i64)) {
            let signed = |r: i64| select_unpredictable(r > p / 2, r - p, r);
            return memory::collect(residues.iter().map(|&r| signed(r as i64).into()));
        }
        let mut values = memory::filled(residues[0].len(), Int::ZERO);
        threads::for_each(values.chunks_mut(TASK_LEN).enumerate(), |(task, values)| {
            let start = task * TASK_LEN;
            self.for_each_signed(
                residues,
                start..start + values.len(),
                #[inline(always)]
                |i, limbs| values[i - start] = from_twos_complement(limbs),
            );
        });
        values
    }

    /// [`Self::convert`] for the first `len` numbers, on the threads allowed.
    pub fn convert_all(
        &self,
        residues: &[impl Deref<Target = [u64]> + Sync],
        len: usize,
        to: &Modulus,
    ) -> Vec<u64> {
        const TASK_LEN: usize = 1 << 14;
        let mut values = memory::filled(len, 0);
        threads::for_each(values.chunks_mut(TASK_LEN).enumerate(), |(task, target)| {
            self.convert(residues, task * TASK_LEN, to, target);
        });
        values
    }
}

#[inline(always)]
fn digit(limbs: &[u64], index: usize) -> u64 {
    let limb = |i: usize| u128::from(limbs.get(i).copied().unwrap_or(0));
    let (word, shift) = (index * DIGIT_BITS / 64, index * DIGIT_BITS % 64);
    ((limb(word + 1) << 64 | limb(word)) >> shift) as u64 & ((1 << DIGIT_BITS) - 1)
}

/// The integer with these limbs, which are left holding its magnitude.
#[inline(always)]
pub(super) fn from_twos_complement(limbs: &mut [u64]) -> Int {
    let sign = (limbs[limbs.len() - 1] as i64 >> 63) as u64;
    let mut carry = sign != 0;
    for limb in &mut *limbs {
        (*limb, carry) = (*limb ^ sign).overflowing_add(carry.into());
    }
    Int::from_limbs(sign != 0, limbs)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runtime::Rng;

    #[test]
    fn integers_survive_the_round_trip() {
        let mut rng = Rng::new(14);
        for bits in (0..420).step_by(7).chain([48, 98, 148, 1600, 9500]) {
            let largest = (&Int::ONE << bits) - &Int::ONE;
            let sizes: Vec<u64> = (0..140).map(|_| rng.below(bits + 1)).collect();
            let magnitudes: Vec<Int> =
                sizes.iter().map(|&b| Int::random_bits(&mut rng, b)).chain([largest]).collect();
            let values: Vec<Int> = magnitudes.iter().flat_map(|m| [m.clone(), -m]).collect();
            let crt = Crt::for_bits(bits);
            let residues = crt.reduce(&values);
            for (modulus, residues) in crt.moduli().zip(&residues) {
                assert!(values.iter().zip(residues).all(|(value, &r)| value.residue(modulus) == r));
            }
            assert_eq!(crt.combine(&residues), values);
            for to in [1, 2, 32003, u64::MAX].map(Modulus::new) {
                let mut converted = vec![0; magnitudes.len() - 1];
                crt.convert(&crt.reduce(&magnitudes), 1, &to, &mut converted);
                assert!(magnitudes[1..].iter().zip(converted).all(|(value, r)| value.residue(&to) == r));
            }
        }
    }

    #[test]
    fn any_odd_primes_will_do() {
        assert_eq!(
            Crt::new(&[3, 5, 7]).combine(&[vec![2, 2], vec![3, 4], vec![2, 6]]),
            [23.into(), (-1).into()]
        );
    }
}
