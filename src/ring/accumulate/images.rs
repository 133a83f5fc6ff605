//! Sums of products from their images modulo primes.

use super::Sizes;
use crate::kernel::cpu::Level;
use crate::kernel::crt::Crt;
use crate::kernel::primes::FourierPrime;
use crate::kernel::word::bit_count;
use crate::ring::{Int, Ring, Zn};
use crate::runtime::{memory, threads};

/// Computes sums of products modulo `n`, from the residues of the two lists of factors.
pub type Image<'a> = Box<dyn Fn(&Zn, [&[u64]; 2]) -> Vec<u64> + Sync + 'a>;

pub fn prime_count(bits: u64) -> usize {
    (bits / FourierPrime::BITS) as usize + 1
}

pub fn over_integers(sizes: &Sizes, factors: [&[Int]; 2], image: Image<'_>) -> Vec<Int> {
    let crt = Crt::for_bits(sizes.sum_bits());
    let [a, b] = factors.map(|values| crt.reduce(values));
    let images = each_image(&crt, a[0].len() + b[0].len(), |i, field| image(field, [&a[i], &b[i]]));
    drop((image, a, b));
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

pub fn over_residues(ring: &Zn, sizes: &Sizes, factors: [&[u64]; 2], image: Image<'_>) -> Vec<u64> {
    let crt = Crt::for_bits(lifted_bits(ring, sizes));
    let images = each_image(&crt, factors[0].len() + factors[1].len(), |_, field| {
        let [a, b] = factors.map(|values| memory::collect(values.iter().map(|&x| field.modulus().reduce(x))));
        image(field, [&a, &b])
    });
    drop(image);
    crt.convert_all(&images, images[0].len(), ring.modulus())
}

/// A thread that has a prime to itself finds its data in its own cache.
fn each_image(crt: &Crt, terms: usize, image: impl Fn(usize, &Zn) -> Vec<u64> + Sync) -> Vec<Vec<u64>> {
    let fields: Vec<Zn> = crt.moduli().map(|&modulus| modulus.into()).collect();
    let image = |i| image(i, &fields[i]);
    match threads::shares(terms) {
        1 => (0..fields.len()).map(image).collect(),
        _ => threads::map_in_rounds(fields.len(), image),
    }
}
