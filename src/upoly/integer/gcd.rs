//! The GCD over Z, by Brown's and Collins's modular algorithm.
//!
//! Modulo a prime that spares the leading coefficients, the GCD's degree can only be too high. So a
//! candidate of that degree that divides both inputs is the GCD. It is tried as soon as its
//! coefficients look small beside the modulus.

use std::ops::ControlFlow;

use super::{content, divides, next_images, primitive_part};
use crate::kernel::primes::fourier_primes;
use crate::ring::{Int, Integers, Remainders, Ring};
use crate::upoly::{self, copied};

/// A candidate is tried when its coefficients are this many bits short of the modulus. An unfinished
/// coefficient passes once in 2^4 times, and all must.
const SPARE_BITS: u64 = 5;

/// The GCD, with a positive leading coefficient.
pub fn gcd(a: &[Int], b: &[Int]) -> Vec<Int> {
    let [gcd, ..] = gcd_with(a, b, false);
    gcd
}

/// `[g, a / g, b / g]`, where `g` is the [`gcd`]. All are zero if both inputs are.
pub fn gcd_cofactors(a: &[Int], b: &[Int]) -> [Vec<Int>; 3] {
    gcd_with(a, b, true)
}

fn gcd_with(a: &[Int], b: &[Int], cofactors: bool) -> [Vec<Int>; 3] {
    let common = Int::content(std::iter::once(&content(a)).chain(b));
    let found = match (a, b) {
        ([], []) => return Default::default(),
        ([], other) | (other, []) => with_cofactors(primitive_part(other), a, b),
        _ => primitive_gcd(a, b),
    };
    let mut result = found.unwrap_or_else(|| {
        let cofactor = |f: &[Int]| if cofactors { copied(f) } else { Vec::new() };
        [vec![Int::ONE], cofactor(a), cofactor(b)]
    });
    if !common.is_one() {
        Integers.scale(&mut result[0], &common);
        if cofactors {
            result[1..].iter_mut().flatten().for_each(|c| *c = c.div_exact(&common));
        }
    }
    result
}

fn with_cofactors(candidate: Vec<Int>, a: &[Int], b: &[Int]) -> Option<[Vec<Int>; 3]> {
    let (first, second) = (divides(a, &candidate)?, divides(b, &candidate)?);
    Some([candidate, first, second])
}

/// The primitive part of the GCD of nonzero polynomials with its cofactors, unless it is one.
pub fn primitive_gcd(a: &[Int], b: &[Int]) -> Option<[Vec<Int>; 3]> {
    let lead = a[a.len() - 1].gcd(&b[b.len() - 1]);
    let next = |primes: &mut _, known: &Remainders| loop {
        let (field, [f, g]) = next_images(primes, [a, b])?;
        let mut image = Some(upoly::gcd(&field, &f, &g)).filter(|image| image.len() > 1)?;
        if known.primes == 0 || image.len() <= known.values.len() {
            field.scale(&mut image, &field.int(&lead));
            return Some((field, image));
        }
    };
    Remainders::join(&mut fourier_primes(), next, |_, known| {
        let is_settled = Int::max_bits(&known.values) + SPARE_BITS <= known.modulus.bits();
        let found = is_settled.then(|| with_cofactors(primitive_part(&known.values), a, b)).flatten();
        if found.is_some() { ControlFlow::Break(found) } else { ControlFlow::Continue(()) }
    })
}
