//! What differs over Z, where leading coefficients have no inverses.
//!
//! Sums, products and powers are those of the parent module, with the ring [`Integers`].

mod division;
mod gcd;
mod resultant;
#[cfg(test)]
pub(super) mod tests;

pub use division::{div, div_rem, divides, pseudo_div_rem, rem};
pub use gcd::{gcd, gcd_cofactors, primitive_gcd};
pub use resultant::{extended_resultant, resultant};

use crate::kernel::primes::FourierPrime;
use crate::ring::prelude::*;
use crate::upoly::copied;

/// The GCD of the coefficients, which is never negative.
pub fn content(a: &[Int]) -> Int {
    // The outer coefficients are often the smallest.
    Int::content(a.last().into_iter().chain(a))
}

/// The content with the sign of the leading coefficient, and the polynomial divided by that.
pub fn split_content(a: &[Int]) -> (Int, Vec<Int>) {
    let content = if a.last().is_some_and(Int::is_negative) { -content(a) } else { content(a) };
    let part =
        if content.is_one() { copied(a) } else { memory::collect(a.iter().map(|c| c.div_exact(&content))) };
    (content, part)
}

/// The polynomial divided by its content, with a positive leading coefficient.
pub fn primitive_part(a: &[Int]) -> Vec<Int> {
    split_content(a).1
}

/// The image modulo a word.
pub fn reduce(ring: &Zn, a: &[Int]) -> Vec<u64> {
    super::normalised(ring, memory::collect(a.iter().map(|c| ring.int(c))))
}

/// A number of bits that the Euclidean norm does not pass.
pub(super) fn norm_bits(a: &[Int]) -> u64 {
    Int::max_bits(a) + u64::from(a.len().next_power_of_two().ilog2().div_ceil(2))
}

/// The next of the primes that keeps the degrees of two polynomials, and their images.
fn next_images(
    primes: &mut impl Iterator<Item = FourierPrime>,
    [a, b]: [&[Int]; 2],
) -> Option<(Zn, [Vec<u64>; 2])> {
    primes.find_map(|prime| {
        let field = Zn::new(prime.p);
        let images = [reduce(&field, a), reduce(&field, b)];
        (images[0].len() == a.len() && images[1].len() == b.len()).then_some((field, images))
    })
}
