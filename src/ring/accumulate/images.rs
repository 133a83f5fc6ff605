//! Sums of products from their images modulo primes.

use super::Sizes;
use crate::kernel::cpu::Level;
use crate::kernel::crt::Crt;
use crate::kernel::primes::FourierPrime;
use crate::kernel::word::bit_count;
use crate::ring::{Int, Ring, Zn};
use crate::runtime::{memory, threads};

/// How many residues one thread converts at a time.
const TASK_LEN: usize = 1 << 14;

/// Computes sums of products modulo `n`, from the residues of the two lists of factors.
pub type Image<'a> = Box<dyn FnMut(&Zn, [&[u64]; 2]) -> Vec<u64> + 'a>;

pub fn prime_count(bits: u64) -> usize {
    (bits / FourierPrime::BITS) as usize + 1
}

pub fn over_integers(sizes: &Sizes, factors: [&[Int]; 2], mut image: Image<'_>) -> Vec<Int> {
    let crt = Crt::for_bits(sizes.sum_bits());
    let [a, b] = factors.map(|values| crt.reduce(values));
    let residues = crt.moduli().zip(a.into_iter().zip(b));
    let images: Vec<_> = residues.map(|(&p, (a, b))| image(&p.into(), [&a, &b])).collect();
    drop(image);
    crt.combine(&images)
}

/// The bits in a sum of products of residues, taken as integers.
pub fn lifted_bits(ring: &Zn, sizes: &Sizes) -> u64 {
    2 * u64::from(bit_count(ring.modulus().n)) + sizes.count_bits()
}

/// Whether the ring is best as its own image: `0..points` differ by units, and vectors of
/// products modulo several primes would not be faster.
pub fn is_own_image(ring: &Zn, points: usize) -> bool {
    let modulus = ring.modulus();
    let factorial = || (1..points as u64).fold(1, |product, k| modulus.mul(k, product));
    (modulus.level() == Level::Avx512 || Level::current() != Level::Avx512)
        && points as u64 <= modulus.n
        && modulus.n > 1
        && ring.try_inv(&factorial()).is_some()
}

pub fn over_residues(ring: &Zn, sizes: &Sizes, factors: [&[u64]; 2], mut image: Image<'_>) -> Vec<u64> {
    let crt = Crt::for_bits(lifted_bits(ring, sizes));
    let images: Vec<_> = (crt.moduli())
        .map(|p| {
            let [a, b] = factors.map(|values| memory::collect(values.iter().map(|&x| p.reduce(x))));
            image(&(*p).into(), [&a, &b])
        })
        .collect();
    drop(image);
    let mut sums = memory::filled(images[0].len(), 0);
    threads::for_each(sums.chunks_mut(TASK_LEN).enumerate(), |(task, target)| {
        crt.convert(&images, task * TASK_LEN, ring.modulus(), target);
    });
    sums
}
