//! Products of sequences of residues: by the schoolbook method, or by truncated transforms.

mod blocked;
mod buffer;
mod exact;
mod passes;
mod schoolbook;
#[cfg(test)]
mod tests;
mod transform;

use std::ops::Range;

use super::Modulus;
use super::cpu::{Level, tuned};
use super::primes::FourierPrime;
use crate::runtime::StandardModes;
pub use buffer::Buffer;
pub use exact::Digits;
use transform::Transform;

/// A factor of a product. Words that are not residues need a modulus of exactly 50 bits.
#[derive(Clone, Copy, Debug)]
pub enum Sequence<'a> {
    Residues(&'a [u64]),
    Words(&'a [u64]),
    Signed(&'a [i64]),
}

impl Sequence<'_> {
    #[inline]
    fn len(self) -> usize {
        self.identity().1
    }

    #[inline]
    fn identity(self) -> (usize, usize) {
        match self {
            Self::Residues(words) | Self::Words(words) => (words.as_ptr().addr(), words.len()),
            Self::Signed(words) => (words.as_ptr().addr(), words.len()),
        }
    }

    #[inline]
    fn part(self, range: Range<usize>) -> Self {
        match self {
            Self::Residues(words) => Self::Residues(&words[range]),
            Self::Words(words) => Self::Words(&words[range]),
            Self::Signed(words) => Self::Signed(&words[range]),
        }
    }

    /// Writes the residues of the elements from `start` on, as far as they and `target` go.
    #[inline]
    pub fn read(self, modulus: &Modulus, start: usize, target: &mut [u64]) {
        match self.part(start.min(self.len())..self.len().min(start + target.len())) {
            Self::Residues(words) => target[..words.len()].copy_from_slice(words),
            Self::Words(words) => reduce_words(modulus, target, words.iter().copied(), 0),
            Self::Signed(words) => reduce_words(modulus, target, words.iter().map(|&x| x as u64), 1 << 63),
        }
    }
}

/// Reduces `(word ^ bias) - bias`, by a quotient from the top 31 bits that is at most one short.
fn reduce_words(modulus: &Modulus, target: &mut [u64], words: impl Iterator<Item = u64>, bias: u64) {
    assert_eq!(modulus.n >> FourierPrime::BITS, 1);
    let (n, reciprocal) = (modulus.n, (modulus.inverse >> 49 | 1 << 15) as u32);
    let offset = modulus.neg(modulus.reduce(bias));
    tuned!(|| {
        for (target, word) in target.iter_mut().zip(words) {
            let x = word ^ bias;
            let r = x - (((x >> 33) * u64::from(reciprocal)) >> 32) * n + offset;
            let r = (r as i64 - n as i64) + if r < n { n as i64 } else { 0 };
            *target = (if r < n as i64 { r } else { r - n as i64 }) as u64;
        }
    });
}

/// The lengths of two factors, and which coefficients of their product are wanted.
#[derive(Clone, Debug)]
pub struct Shape {
    /// The part of each factor that reaches the wanted coefficients.
    parts: [Range<usize>; 2],
    /// The wanted coefficients, in the product of the parts.
    range: Range<usize>,
}

impl Shape {
    /// The range is not empty, and lies within the product.
    #[inline]
    pub fn new(a: usize, b: usize, range: Range<usize>) -> Self {
        assert!(range.start < range.end && range.end < a + b);
        let part = |own: usize, other: usize| (range.start + 1).saturating_sub(other)..own.min(range.end);
        let parts = [part(a, b), part(b, a)];
        let skipped = parts[0].start + parts[1].start;
        Self { parts, range: range.start - skipped..range.end - skipped }
    }

    /// The most products that one coefficient sums.
    #[inline]
    pub fn depth(&self) -> usize {
        self.parts[0].len().min(self.parts[1].len())
    }

    /// How many elements are read or written.
    #[inline]
    pub fn volume(&self) -> usize {
        self.full_len() + self.range.len()
    }

    #[inline]
    fn full_len(&self) -> usize {
        self.parts[0].len() + self.parts[1].len() - 1
    }

    /// About how many products the schoolbook method takes.
    #[inline]
    pub fn products(&self) -> f64 {
        let corner = |side: usize| (side * side / 2) as f64;
        let all = self.parts[0].len() as f64 * self.parts[1].len() as f64;
        all - corner(self.range.start) - corner(self.full_len() - self.range.end)
    }

    /// How many values of a transform are needed. Unwanted coefficients may wrap around.
    #[inline]
    fn transform_len(&self) -> usize {
        self.range.end.max(self.full_len() - self.range.start).next_power_of_two().min(self.full_len())
    }

    /// Estimated cycles for the schoolbook method and for transforms, from counts of their instructions.
    #[inline]
    fn costs(&self, level: Level) -> [f64; 2] {
        let (product, output, layer) = match level {
            Level::Avx512 => (0.3, 5.0, 1.3),
            Level::Avx2 => (0.8, 8.0, 2.6),
            Level::Scalar => (2.5, 20.0, 7.0),
        };
        let len = self.transform_len();
        [
            product * self.products() + output * self.range.len() as f64,
            layer * (len * (len.ilog2() as usize + 1)) as f64 + 900.0,
        ]
    }

    /// Estimated cycles for [`Modulus::convolve`] with a Fourier prime.
    #[inline]
    pub fn fourier_cost(&self) -> f64 {
        let [schoolbook, transforms] = self.costs(Level::current());
        schoolbook.min(transforms)
    }

    /// Estimated cycles for [`Modulus::convolve`].
    #[inline]
    pub fn cost(&self, modulus: &Modulus) -> f64 {
        // Wide products in IFMA cost about what narrow ones do in doubles.
        let [schoolbook, transforms] =
            self.costs(if modulus.is_wide() { Level::Avx2 } else { modulus.level() });
        if transforms < schoolbook && Transform::of(modulus, self.transform_len()).is_some() {
            transforms
        } else {
            schoolbook
        }
    }
}

impl Modulus {
    /// The wanted coefficients of a product. It takes quadratic time unless the modulus has the roots
    /// of unity for a transform.
    pub fn convolve(&self, a: Sequence, b: Sequence, shape: &Shape) -> Buffer {
        let _modes = StandardModes::enter();
        debug_assert!(
            [a, b].iter().all(|f| !matches!(f, Sequence::Residues(words) if !self.are_residues(words)))
        );
        let (a, b) = (a.part(shape.parts[0].clone()), b.part(shape.parts[1].clone()));
        let ([schoolbook, transforms], len) = (shape.costs(self.level()), shape.transform_len());
        match (transforms < schoolbook).then(|| Transform::of(self, len)).flatten() {
            Some(transform) => transform.product(a, b, len).narrowed(shape.range.clone()),
            None => schoolbook::product(self, a, b, shape.range.clone()).into(),
        }
    }
}
