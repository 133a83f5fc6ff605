//! Vectors of elements of finite fields whose elements each fit a word.
//!
//! Each representation implements [`Packed`], and the loops over slices are written once against that.

mod carryless;
mod digits;
pub mod slices;
mod zech;

#[cfg(target_arch = "x86_64")]
pub use carryless::WideCarryless;
pub use carryless::{BinaryModulus, Carryless};
pub use digits::{DigitModulus, Digits, ManyDigits, SmallPrime};
pub use zech::Zech;

/// How many products a [`Packed::Sum`] holds.
pub const SUM_CAPACITY: usize = 256;

/// The arithmetic of one ring in every lane of a vector. The words 0 and 1 are its zero and one.
///
/// Memory holds reduced elements; a [`Self::Vector`] holds them in whatever looser form is fastest.
pub trait Packed: Copy {
    /// The lanes in a vector: a divisor of eight.
    const WIDTH: usize;

    type Vector: Copy;
    /// A vector made ready to multiply many others.
    type Multiplier: Copy;
    /// An unreduced sum of at most [`SUM_CAPACITY`] products.
    type Sum: Copy;

    fn splat(self, element: u64) -> Self::Vector;
    /// Reads the first elements of `source`, and zeros if it is shorter than a vector.
    fn load(self, source: &[u64]) -> Self::Vector;
    /// Writes as many elements as `target` has room for.
    fn store(self, target: &mut [u64], a: Self::Vector);

    fn add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn sub(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;

    fn multiplier(self, a: Self::Vector) -> Self::Multiplier;
    /// The sum of at most four products.
    fn combine<const N: usize>(self, terms: [(Self::Vector, Self::Multiplier); N]) -> Self::Vector;

    fn empty_sum(self) -> Self::Sum;
    fn add_product(self, sum: Self::Sum, a: Self::Vector, b: Self::Vector) -> Self::Sum;
    fn reduce_sum(self, sum: Self::Sum) -> Self::Vector;

    #[inline(always)]
    fn mul(self, a: Self::Vector, b: Self::Vector) -> Self::Vector {
        self.reduce_sum(self.add_product(self.empty_sum(), a, b))
    }

    #[inline(always)]
    fn mul_by(self, a: Self::Vector, b: Self::Multiplier) -> Self::Vector {
        self.combine([(a, b)])
    }

    /// The element in the first lane.
    #[inline(always)]
    fn first(self, a: Self::Vector) -> u64 {
        let mut word = [0];
        self.store(&mut word, a);
        word[0]
    }
}

/// The part of [`Packed`] for a vector that is one word.
macro_rules! one_lane {
    () => {
        const WIDTH: usize = 1;

        type Vector = u64;
        type Multiplier = u64;

        #[inline(always)]
        fn splat(self, element: u64) -> u64 {
            element
        }

        #[inline(always)]
        fn load(self, source: &[u64]) -> u64 {
            source.first().copied().unwrap_or(0)
        }

        #[inline(always)]
        fn store(self, target: &mut [u64], a: u64) {
            if let Some(first) = target.first_mut() {
                *first = a;
            }
        }

        #[inline(always)]
        fn multiplier(self, a: u64) -> u64 {
            a
        }

        #[inline(always)]
        fn combine<const N: usize>(self, terms: [(u64, u64); N]) -> u64 {
            let mut sum = self.mul(terms[0].0, terms[0].1);
            for &(a, b) in &terms[1..] {
                sum = self.add(sum, self.mul(a, b));
            }
            sum
        }
    };
}
use one_lane;

/// The part of [`Packed`] for words whose sums are always reduced.
macro_rules! reduced_sums {
    () => {
        type Sum = u64;

        #[inline(always)]
        fn empty_sum(self) -> u64 {
            0
        }

        #[inline(always)]
        fn add_product(self, sum: u64, a: u64, b: u64) -> u64 {
            self.add(sum, self.mul(a, b))
        }

        #[inline(always)]
        fn reduce_sum(self, sum: u64) -> u64 {
            sum
        }
    };
}
use reduced_sums;
