//! Sums of many products, kept unreduced.
//!
//! A sum that is formed at once goes through [`Ring::sum_products`]. Sums that grow side by
//! side live in a table of [`Sums`], whose form the ring picks from the [`Sizes`] of the operands.

#[cfg(target_arch = "x86_64")]
mod digits;
mod images;
mod sums;
#[cfg(test)]
mod tests;
mod wide;
mod words;

pub use images::Image;
pub use sums::{Accumulator, Product, Profile, Run, Sizes, Sums, Table};

use super::{Int, Integers, Ring, Zn};
use crate::kernel::word::bit_count;
pub use words::Plain;
use words::{Limbs, Magnitudes, Residues, Small, Wrapping};
pub(super) use {wide::Wide, words::Mixed};

/// How a ring sums all the products of two polynomials' coefficients: in a table, or from images.
pub trait Accumulate: Ring {
    /// An empty table for sums of these sizes. One of [`Plain`] sums suits any ring.
    fn sums(&self, _sizes: &Sizes) -> Box<dyn Sums<Self::Elem>>;

    /// How many images [`Self::by_images`] takes, or with no `points` a long univariate product.
    /// A ring that has no such images has no dense methods.
    fn image_count(&self, _sizes: &Sizes, _points: Option<usize>) -> Option<usize>;

    /// Sums of products of the factors, from their images in rings where `0..points` differ by units.
    fn by_images(
        &self,
        _sizes: &Sizes,
        _points: usize,
        _factors: [&[Self::Elem]; 2],
        _image: Image<'_>,
    ) -> Option<Vec<Self::Elem>> {
        None
    }
}

/// Sums of one fixed size are wasteful when the largest is this many times the typical one.
const UNEVEN_RATIO: u64 = 4;

/// Beyond this size, digits gain little on GMP's products by one word, which pay only for the factors that are long.
#[cfg(target_arch = "x86_64")]
const LONG_BITS: u64 = 1 << 13;

impl Accumulate for Integers {
    fn sums(&self, sizes: &Sizes) -> Box<dyn Sums<Int>> {
        let [first, second] = sizes.factors;
        let words = (sizes.sum_bits() + 1).div_ceil(64);
        let room = (64 * words).saturating_sub(2 + sizes.count_bits() + second).max(first);
        match (words, first.max(second) < 64) {
            (..=1, _) => return Table::boxed(Small::<1>, 0.6, room),
            (2, true) => return Table::boxed(Small::<2>, 0.9, room.min(63)),
            (3, true) => return Table::boxed(Small::<3>, 1.3, room.min(63)),
            (2, _) => return Table::boxed(Wrapping::<2>, 1.4, room),
            (3, _) => return Table::boxed(Wrapping::<3>, 2.7, room),
            (4, _) => return Table::boxed(Wrapping::<4>, 4.5, room),
            _ => {}
        }
        #[cfg(target_arch = "x86_64")]
        if sizes.sum_bits() <= UNEVEN_RATIO * sizes.typical
            && (first.min(second) >= 64 || first.max(second) <= LONG_BITS)
            && let Some(table) = digits::DigitTable::new(sizes)
        {
            return Box::new(table);
        }
        match first.max(second) {
            _ if sizes.sum_bits() > UNEVEN_RATIO * sizes.typical => gmp_sums(sizes, words, room),
            ..=192 if words <= 7 => Table::boxed(Magnitudes::<3, 7>, 6.0, room.min(192)),
            ..=256 if words <= 9 => Table::boxed(Magnitudes::<4, 9>, 9.0, room.min(256)),
            _ => gmp_sums(sizes, words, room),
        }
    }

    fn image_count(&self, sizes: &Sizes, _: Option<usize>) -> Option<usize> {
        Some(images::prime_count(sizes.sum_bits()))
    }

    fn by_images(&self, sizes: &Sizes, _: usize, factors: [&[Int]; 2], image: Image<'_>) -> Option<Vec<Int>> {
        Some(images::over_integers(sizes, factors, image))
    }
}

/// A table for sums of `words` words, whose products are left to GMP.
fn gmp_sums(sizes: &Sizes, words: u64, room: u64) -> Box<dyn Sums<Int>> {
    let limbs = sizes.typical as f64 / 128.0;
    // The factors have `limbs` each, unless one is never that long.
    let short = limbs.min(sizes.factors[0].min(sizes.factors[1]).div_ceil(64) as f64);
    let nanoseconds = 15.0 + 0.6 * short * (2.0 * limbs - short);
    match words + 1 {
        _ if sizes.sum_bits() > UNEVEN_RATIO * sizes.typical => {}
        ..=10 => return Table::boxed(Limbs::<10>, nanoseconds, room),
        11..=18 => return Table::boxed(Limbs::<18>, nanoseconds, room),
        19..=34 => return Table::boxed(Limbs::<34>, nanoseconds, room),
        _ => {}
    }
    let (nanoseconds, owned_bytes) = if limbs < 1.0 {
        (3.0, 0)
    } else {
        (20.0 + 0.6 * short.powf(0.8) * (2.0 * limbs - short), 32 + sizes.typical as usize / 8)
    };
    let cell_bytes = size_of::<<Mixed as Accumulator>::Sum>() + owned_bytes;
    Table::with_profile(Mixed, Profile { cell_bytes, nanoseconds, room: u64::MAX })
}

impl Accumulate for Zn {
    fn sums(&self, sizes: &Sizes) -> Box<dyn Sums<u64>> {
        let modulus = **self.modulus();
        // What is subtracted counts as one more product.
        match 2 * bit_count(modulus.n) + bit_count(sizes.terms as u64) {
            ..=64 => Table::boxed(Residues::<1>::new(modulus), 0.6, u64::MAX),
            65..=128 => Table::boxed(Residues::<2>::new(modulus), 0.9, u64::MAX),
            _ => Table::boxed(Residues::<3>::new(modulus), 1.1, u64::MAX),
        }
    }

    fn image_count(&self, sizes: &Sizes, points: Option<usize>) -> Option<usize> {
        let is_own = points.is_some_and(|points| images::is_own_image(self, points));
        Some(if is_own { 1 } else { images::prime_count(images::lifted_bits(self, sizes)) })
    }

    fn by_images(
        &self,
        sizes: &Sizes,
        points: usize,
        factors: [&[u64]; 2],
        image: Image<'_>,
    ) -> Option<Vec<u64>> {
        let is_own = images::is_own_image(self, points);
        Some(if is_own { image(self, factors) } else { images::over_residues(self, sizes, factors, image) })
    }
}
