//! Integers from their images modulo more and more primes: Chinese remaindering, and then a common
//! denominator by Monagan's maximal-quotient rational reconstruction.

use std::ops::{ControlFlow, Range};

use super::{Int, Ring, Rounding, Zn};
use crate::runtime::{checkpoint, memory};

/// A residue this many bits below the modulus is taken for the integer. Being wrong costs a division.
const MARGIN_BITS: u64 = 8;

/// Denominators up to this size are sought after every prime, and larger ones as the primes double.
const QUICK_DENOMINATOR_BITS: u64 = 24;

/// Integers known modulo a product of primes, as their residues of least magnitude.
pub struct Remainders {
    pub values: Vec<Int>,
    pub modulus: Int,
    pub primes: usize,
}

impl Remainders {
    /// Joins the images that `next` gives until `accept` breaks, or there is no image. One of another length
    /// shows that the earlier primes were unlucky, and begins anew.
    pub fn join<S, T>(
        state: &mut S,
        mut next: impl FnMut(&mut S, &Self) -> Option<(Zn, Vec<u64>)>,
        mut accept: impl FnMut(&mut S, &mut Self) -> ControlFlow<Option<T>>,
    ) -> Option<T> {
        let mut known = Self { values: Vec::new(), modulus: Int::ONE, primes: 0 };
        loop {
            checkpoint();
            let (field, image) = next(state, &known)?;
            if image.len() != known.values.len() {
                known.values = memory::collect(image.iter().map(|&residue| field.symmetric(residue).into()));
                (known.modulus, known.primes) = (Int::ONE, 0);
            } else {
                let inverse = field.inv(&field.int(&known.modulus));
                for (value, residue) in known.values.iter_mut().zip(&image) {
                    let digit = field.mul(&field.sub(residue, &field.int(value)), &inverse);
                    value.add_mul(&known.modulus, &field.symmetric(digit).into());
                }
            }
            known.modulus *= &field.characteristic();
            known.primes += 1;
            if let ControlFlow::Break(answer) = accept(state, &mut known) {
                return answer;
            }
        }
    }

    /// Some of the values times a common denominator, if that makes them all small.
    pub fn numerators(&self, values: Range<usize>) -> Option<Vec<Int>> {
        let effort = if self.primes.is_power_of_two() { u64::MAX } else { QUICK_DENOMINATOR_BITS };
        clear_denominators(&self.values[values], &self.modulus, effort)
    }
}

fn clear_denominators(residues: &[Int], modulus: &Int, denominator_bits: u64) -> Option<Vec<Int>> {
    // The modulus is 1 modulo 2^32, so 1 / 2^k is always k bits below it: the margin has to grow.
    let is_small = |value: &Int| value.bits() + MARGIN_BITS + modulus.bits() / 64 <= modulus.bits();
    let (mut numerators, mut denominator) = (memory::with_capacity::<Int>(residues.len()), Int::ONE);
    for residue in residues {
        let mut numerator = match denominator.is_one() {
            true => residue.clone(),
            false => (residue * &denominator).symmetric_modulo(modulus),
        };
        if !is_small(&numerator) {
            let further;
            (numerator, further) = simplest_fraction(&numerator, modulus, denominator_bits)?;
            denominator *= &further;
            numerators
                .iter_mut()
                .for_each(|earlier| *earlier = (&*earlier * &further).symmetric_modulo(modulus));
            if !is_small(&denominator) || !numerators.iter().all(is_small) {
                return None;
            }
        }
        numerators.push(numerator);
    }
    Some(numerators)
}

/// The fraction with this residue that has the fewest bits, if those are too few to be chance.
fn simplest_fraction(residue: &Int, modulus: &Int, denominator_bits: u64) -> Option<(Int, Int)> {
    let (mut earlier, mut row) = ((modulus.clone(), Int::ZERO), (residue.modulo(modulus), Int::ONE));
    let (mut best, mut best_bits) = (None, modulus.bits() - MARGIN_BITS);
    while !row.0.is_zero() && row.1.bits() <= denominator_bits {
        checkpoint();
        if row.0.bits() + row.1.bits() < best_bits {
            (best_bits, best) = (row.0.bits() + row.1.bits(), Some(row.clone()));
        }
        let (quotient, remainder) = earlier.0.div_rem(&row.0, Rounding::Floor);
        earlier.1.sub_mul(&quotient, &row.1);
        earlier = std::mem::replace(&mut row, (remainder, earlier.1));
    }
    best
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kernel::primes::fourier_prime;

    #[test]
    fn a_power_of_two_is_found_as_a_denominator() {
        let modulus = (0..12).fold(Int::ONE, |product, index| product * &fourier_prime(index).p.into());
        let inverse = Int::from(256).inverse_mod(&modulus).unwrap();
        for numerators in [[256, 1, 257], [256, 1, 254]].map(|row| row.map(Int::from)) {
            let residues = numerators.each_ref().map(|n| (n * &inverse).symmetric_modulo(&modulus));
            let cleared = clear_denominators(&residues, &modulus, u64::MAX).unwrap();
            assert_eq!(cleared.iter().map(Int::abs).collect::<Vec<_>>(), numerators);
        }
    }

    #[test]
    fn a_common_denominator_is_found() {
        let fractions = [(7, 1), (-123_456_789_012i64, 35), (999_999_999_989, 21)];
        let next = |_: &mut (), known: &Remainders| {
            let field = Zn::from(fourier_prime(known.primes).modulus());
            Some((field, fractions.map(|(n, d)| field.mul(&field.int(&n.into()), &field.inv(&d))).into()))
        };
        let cleared = Remainders::join(&mut (), next, |_, known| match known.primes {
            1 => ControlFlow::Continue(()),
            _ => ControlFlow::Break(known.numerators(0..3).zip(Some(clear_denominators(
                &known.values,
                &known.modulus,
                3,
            )))),
        });
        let (cleared, with_little_effort) = cleared.unwrap();
        let sign = i64::from(cleared[0].signum());
        assert_eq!(cleared, fractions.map(|(n, d)| Int::from(sign * n * (105 / d as i64))));
        assert_eq!(with_little_effort, None);
    }
}
