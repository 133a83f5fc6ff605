//! The choice of a prime, and the factors modulo it.

use crate::kernel::primes::{fourier_prime, is_prime};
use crate::ring::prelude::*;
use crate::upoly::factor::finite::DegreeSplit;
use crate::upoly::integer::reduce;
use crate::upoly::{derivative, gcd, make_monic};

/// The first prime to try for a polynomial of at most so many bits. Its powers take half as long as those
/// of a 50-bit prime, and the lifting is short anyway. Either kind has fast transforms and roots.
const SMALL_PRIME: (u64, u64) = (7 << 26 | 1, 64);

/// Another prime costs more than the recombination of this many factors.
const FEW_FACTORS: usize = 16;

/// The most primes that are compared.
const MAX_PRIMES: usize = 4;

/// The irreducible factors modulo a prime that keeps a polynomial squarefree, with its degree and a
/// nonzero constant term.
pub(super) struct Local {
    pub field: Zn,
    pub factors: Vec<Vec<u64>>,
    /// For each degree, whether all the primes that were tried allow a factor of it.
    pub possible: Vec<bool>,
}

impl Local {
    /// The best of a few primes, unless their degrees prove `f` irreducible.
    pub fn choose(f: &[Int]) -> Option<Self> {
        let first = if Int::max_bits(f) <= SMALL_PRIME.1 { SMALL_PRIME.0 } else { fourier_prime(0).p };
        // Later primes have no special form, which would split cyclotomic polynomials completely.
        let others = (1 << 49..1 << 50).rev().filter(|&p| is_prime(p));
        let splits = std::iter::once(first).chain(others).filter_map(|p| split(Zn::new(p), f));
        let (mut possible, mut best) = (memory::filled(f.len(), true), None);
        for (field, split) in splits.take(MAX_PRIMES) {
            possible.iter_mut().zip(subset_sums(split.degrees(), f.len())).for_each(|(a, b)| *a &= b);
            if !possible[1..f.len() - 1].contains(&true) {
                return None;
            }
            let count = split.degrees().count();
            best = best.filter(|&(least, _, _)| least <= count).or(Some((count, field, split)));
            if count <= FEW_FACTORS {
                break;
            }
        }
        let (_, field, split) = best.expect("few primes divide the discriminant");
        Some(Self { field, factors: split.factors(&field, &mut Rng::new(0)), possible })
    }
}

pub fn split(field: Zn, f: &[Int]) -> Option<(Zn, DegreeSplit<u64>)> {
    let mut image = reduce(&field, f);
    if image.len() < f.len() || image[0] == 0 || gcd(&field, &image, &derivative(&field, &image)).len() > 1 {
        return None;
    }
    make_monic(&field, &mut image);
    Some((field, DegreeSplit::new(&field, &image)))
}

pub fn subset_sums(terms: impl Iterator<Item = usize>, len: usize) -> Vec<bool> {
    let mut reached = memory::filled(len, false);
    reached[0] = true;
    for term in terms {
        checkpoint();
        (term..len).rev().for_each(|sum| reached[sum] |= reached[sum - term]);
    }
    reached
}
