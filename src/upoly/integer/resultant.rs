//! Resultants over Z, by Collins's modular algorithm, with enough primes for Hadamard's bound, or for
//! low degrees by his subresultant sequence.

use std::ops::ControlFlow;

use super::next_images;
#[cfg(test)]
use super::reduce;
use crate::kernel::primes::fourier_primes;
use crate::ring::Remainders;
use crate::ring::prelude::*;
use crate::upoly::{self, normalised};

/// For polynomials of positive degree (Cohen, "A course in computational algebraic number theory", 3.3.7).
fn by_subresultants(a: &[Int], b: &[Int]) -> Int {
    let both_odd = |a: &[Int], b: &[Int]| a.len().is_multiple_of(2) && b.len().is_multiple_of(2);
    let mut negative = a.len() < b.len() && both_odd(a, b);
    let (mut a, mut b) = if a.len() < b.len() { (b.to_vec(), a.to_vec()) } else { (a.to_vec(), b.to_vec()) };
    let (mut g, mut h) = (Int::ONE, Int::ONE);
    while b.len() > 1 {
        checkpoint();
        negative ^= both_odd(&a, &b);
        let (gap, degree) = (a.len() - b.len(), b.len() - 1);
        for shift in (0..=gap).rev() {
            let top = -a.pop().unwrap_or_default();
            Integers.scale(&mut a, &b[degree]);
            Integers.add_scaled(&mut a[shift..], &b[..degree], &top);
        }
        let divisor = &g * &h.pow(gap as u64);
        a.iter_mut().for_each(|c| *c = c.div_exact(&divisor));
        g = b[degree].clone();
        if gap > 0 {
            h = g.pow(gap as u64).div_exact(&h.pow(gap as u64 - 1));
        }
        (a, b) = (b, normalised(&Integers, a));
    }
    let degree = a.len() as u64 - 1;
    let resultant = b.first().map_or(Int::ZERO, |last| last.pow(degree).div_exact(&h.pow(degree - 1)));
    if negative { -resultant } else { resultant }
}

/// The bits in Hadamard's bound on the minors of the Sylvester matrix, and one for the sign.
fn hadamard_bits(a: &[Int], b: &[Int]) -> u64 {
    let rows = |f: &[Int], other: &[Int]| Integers.dot(f, f).bits() * (other.len() as u64 - 1);
    (rows(a, b) + rows(b, a)).div_ceil(2) + 1
}

/// Joins integers that the bound covers, from such images as there are modulo primes that keep the degrees.
fn join_images(a: &[Int], b: &[Int], image: impl Fn(&Zn, &[u64], &[u64]) -> Option<Vec<u64>>) -> Vec<Int> {
    let bits = hadamard_bits(a, b);
    let next = |primes: &mut _, _: &Remainders| {
        std::iter::from_fn(|| next_images(primes, [a, b]))
            .find_map(|(field, [f, g])| Some((field, image(&field, &f, &g)?)))
    };
    let joined =
        Remainders::join(&mut fourier_primes(), next, |_, known| match known.modulus.bits() > bits {
            true => ControlFlow::Break(Some(std::mem::take(&mut known.values))),
            false => ControlFlow::Continue(()),
        });
    joined.expect("the primes end only with an error")
}

/// The resultant, which is zero if either polynomial is.
pub fn resultant(a: &[Int], b: &[Int]) -> Int {
    match (a, b) {
        ([], _) | (_, []) => Int::ZERO,
        ([constant], other) | (other, [constant]) => constant.pow(other.len() as u64 - 1),
        _ if a.len().max(b.len()) < thresholds::INT_RESULTANT_MODULAR.get() => by_subresultants(a, b),
        _ => join_images(a, b, |field, f, g| Some(vec![upoly::resultant(field, f, g)])).remove(0),
    }
}

/// The resultant `r`, and `s`, `t` of least degree with `s a + t b = r`. They are zero if `r` is.
/// Two constants must be coprime.
pub fn extended_resultant(a: &[Int], b: &[Int]) -> (Int, Vec<Int>, Vec<Int>) {
    let resultant = resultant(a, b);
    let mut s = match (a, b) {
        _ if resultant.is_zero() => return (resultant, Vec::new(), Vec::new()),
        ([a], [b]) => a.extended_gcd(b)[1..].to_vec(),
        _ => join_images(a, b, |field, f, g| {
            let scale = Some(resultant.residue(field.modulus())).filter(|&r| r != 0)?;
            let [_, mut s, t] = upoly::extended_gcd(field, f, g);
            s.resize(g.len() - 1, 0);
            s.extend(t);
            s.resize(f.len() + g.len() - 2, 0);
            field.scale(&mut s, &scale);
            Some(s)
        }),
    };
    let t = s.split_off(if a.len() + b.len() == 2 { 1 } else { b.len() - 1 });
    (resultant, normalised(&Integers, s), normalised(&Integers, t))
}

#[test]
fn subresultants_agree_with_the_image_modulo_a_prime() {
    let (field, mut rng) = (Zn::new(u64::MAX - 58), crate::runtime::Rng::new(26));
    for _ in 0..2000 {
        let [a, b] = [(); 2].map(|()| {
            let lower: Vec<i64> = (0..1 + rng.index(7)).map(|_| rng.below(3) as i64 - 1).collect();
            super::tests::poly(&[&lower[..], &[2 - 5 * rng.below(2) as i64]].concat())
        });
        let expected = upoly::resultant(&field, &reduce(&field, &a), &reduce(&field, &b));
        assert_eq!(field.int(&by_subresultants(&a, &b)), expected);
    }
}
