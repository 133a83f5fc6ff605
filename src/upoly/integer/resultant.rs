//! Resultants over Z, by Collins's modular algorithm, with enough primes for Hadamard's bound.

use super::{Remainders, reduce};
use crate::kernel::primes::fourier_primes;
use crate::ring::{Int, Integers, Ring, Zn};
use crate::runtime::checkpoint;
use crate::upoly::{self, normalised};

/// The bits in Hadamard's bound on the minors of the Sylvester matrix, and one for the sign.
fn hadamard_bits(a: &[Int], b: &[Int]) -> u64 {
    let rows = |f: &[Int], other: &[Int]| Integers.dot(f, f).bits() * (other.len() as u64 - 1);
    (rows(a, b) + rows(b, a)).div_ceil(2) + 1
}

/// Joins `len` integers that the bound covers, from their images modulo primes that keep the degrees.
fn join_images(
    a: &[Int],
    b: &[Int],
    len: usize,
    image: impl Fn(&Zn, &[u64], &[u64]) -> Option<Vec<u64>>,
) -> Vec<Int> {
    let (bits, mut joined) = (hadamard_bits(a, b), Remainders::new(len));
    for prime in fourier_primes() {
        checkpoint();
        let field = Zn::new(prime.p);
        let (f, g) = (reduce(&field, a), reduce(&field, b));
        if let Some(image) =
            (f.len() == a.len() && g.len() == b.len()).then(|| image(&field, &f, &g)).flatten()
        {
            joined.include(&field, &image);
        }
        if joined.modulus.bits() > bits {
            break;
        }
    }
    joined.values
}

/// The resultant, which is zero if either polynomial is.
pub fn resultant(a: &[Int], b: &[Int]) -> Int {
    match (a, b) {
        ([], _) | (_, []) => Int::ZERO,
        ([constant], other) | (other, [constant]) => constant.pow(other.len() as u64 - 1),
        _ => join_images(a, b, 1, |field, f, g| Some(vec![upoly::resultant(field, f, g)])).remove(0),
    }
}

/// The resultant `r`, and `s`, `t` of least degree with `s a + t b = r`. They are zero if `r` is.
/// Two constants must be coprime.
pub fn extended_resultant(a: &[Int], b: &[Int]) -> (Int, Vec<Int>, Vec<Int>) {
    let resultant = resultant(a, b);
    let mut s = match (a, b) {
        _ if resultant.is_zero() => return (resultant, Vec::new(), Vec::new()),
        ([a], [b]) => a.extended_gcd(b)[1..].to_vec(),
        _ => join_images(a, b, a.len() + b.len() - 2, |field, f, g| {
            let scale = Some(resultant.residue(field.modulus())).filter(|&r| r != 0)?;
            let [_, mut s, t] = upoly::extended_gcd(field, f, g);
            s.resize(g.len() - 1, 0);
            s.extend(t);
            Some(upoly::scale(field, &s, &scale))
        }),
    };
    let t = s.split_off(if a.len() + b.len() == 2 { 1 } else { b.len() - 1 });
    (resultant, normalised(&Integers, s), normalised(&Integers, t))
}
