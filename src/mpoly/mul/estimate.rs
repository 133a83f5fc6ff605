//! What can be told about a product before computing it.

use crate::kernel::search::count_while;
use crate::mpoly::prelude::*;
use crate::ring::accumulate::Sizes;

/// The coefficients that are looked at to find a typical size.
const SIZE_SAMPLES: usize = 16;

/// About how many different monomials there are among the products of two descending lists.
///
/// A monomial that arises `r` times is drawn `r` times as often, so the mean of `1 / r` over random
/// products is the share that is distinct.
pub fn distinct_products(layout: &Layout, a: &[u64], b: &[u64], samples: usize) -> f64 {
    let (a, b) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    let (mut rng, mut buffer) = (Rng::new(0), vec![0; 2 * layout.words()]);
    let (product, partner) = buffer.split_at_mut(layout.words());
    with_words!(layout.words(), |words| {
        let (rows, columns, partner) =
            (a.len() / words.count(), b.len() / words.count(), words.at_mut(partner, 0));
        let mut share = 0.0;
        for _ in 0..samples {
            layout.mul(product, words.at(a, rng.index(rows)), words.at(b, rng.index(columns)));
            let is_factor = |row: &&[u64]| {
                layout.div(partner, product, row) && {
                    let index = count_while(columns, |j| layout.cmp(words.at(b, j), partner).is_gt());
                    index < columns && words.at(b, index) == partner
                }
            };
            share += 1.0 / a.chunks_exact(words.count()).filter(is_factor).count() as f64;
        }
        share / samples as f64 * rows as f64 * columns as f64
    })
}

/// The bits in an average coefficient, by a sample.
pub fn typical_bits<R: Ring>(ring: &R, coeffs: &[R::Elem]) -> u64 {
    let samples = coeffs.chunks(coeffs.len().div_ceil(SIZE_SAMPLES));
    let count = samples.len() as u64;
    samples.map(|chunk| ring.growth_bits(&chunk[chunk.len() / 2..][..1])).sum::<u64>() / count
}

/// The sizes of the sums in the product of polynomials with these coefficients.
pub fn product_sizes<R: Ring>(ring: &R, a: &[R::Elem], b: &[R::Elem]) -> Sizes {
    Sizes {
        factors: [ring.growth_bits(a), ring.growth_bits(b)],
        typical: typical_bits(ring, a) + typical_bits(ring, b),
        terms: a.len().min(b.len()),
        subtracted: 0,
    }
}
