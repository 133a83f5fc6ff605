//! The choice of a prime, and the factors modulo it.

use crate::kernel::primes::is_prime;
use crate::ring::{Int, Zn};
use crate::runtime::Rng;
use crate::upoly::factor::finite::DegreeSplit;
use crate::upoly::integer::reduce;
use crate::upoly::{derivative, gcd, make_monic};

/// The first prime to try. Its field has transforms of length 2^16, but no small odd roots of unity,
/// which would split cyclotomic polynomials completely. A large prime makes the lifting short.
const FIRST_PRIME: u64 = 17_179_867_951 << 16 | 1;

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
        let others = (1 << 49..1 << 50).rev().filter(|&p| p != FIRST_PRIME && is_prime(p));
        let splits = std::iter::once(FIRST_PRIME).chain(others).filter_map(|p| split(Zn::new(p), f));
        let (mut possible, mut best) = (vec![true; f.len()], None);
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

fn split(field: Zn, f: &[Int]) -> Option<(Zn, DegreeSplit<u64>)> {
    let mut image = reduce(&field, f);
    if image.len() < f.len() || image[0] == 0 || gcd(&field, &image, &derivative(&field, &image)).len() > 1 {
        return None;
    }
    make_monic(&field, &mut image);
    Some((field, DegreeSplit::new(&field, &image)))
}

fn subset_sums(terms: impl Iterator<Item = usize>, len: usize) -> Vec<bool> {
    let mut reached = vec![false; len];
    reached[0] = true;
    for term in terms {
        (term..len).rev().for_each(|sum| reached[sum] |= reached[sum - term]);
    }
    reached
}

#[test]
fn the_first_prime_is_as_described() {
    assert!(is_prime(FIRST_PRIME) && is_prime(FIRST_PRIME >> 16) && FIRST_PRIME % (1 << 16) == 1);
}
