//! Vectors of residues, behind one interface for the three instruction sets.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
pub(super) mod ifma;
mod scalar;
#[cfg(target_arch = "x86_64")]
mod wide;

pub use super::packed::Packed;
pub use scalar::Scalar;
#[cfg(target_arch = "x86_64")]
pub use {avx2::Avx2, ifma::Ifma, wide::WideIfma};

/// Residues modulo one [`Modulus`](super::Modulus), in every lane of a vector.
///
/// A value of the type is proof that the processor has its instructions. Its sums hold [`SUM_CAPACITY`]
/// vectors or products, and one factor of each product may be loaded from any words below 2^50.
pub trait Simd: Packed {
    /// The last lane of `before`, and then all but the last of `a`.
    fn shift_in(self, before: Self::Vector, a: Self::Vector) -> Self::Vector;

    fn add_to_sum(self, sum: Self::Sum, a: Self::Vector) -> Self::Sum;

    /// The sum of the lanes, as a word congruent to it.
    fn total(self, a: Self::Vector) -> u64;
    /// Stores the sum of the lanes of each vector.
    fn store_totals(self, target: &mut [u64; 8], vectors: &[Self::Vector; 8]);

    #[inline(always)]
    fn width(self) -> usize {
        Self::WIDTH
    }
}

/// The lazy arithmetic of transforms, after Harvey's "Faster arithmetic for number-theoretic
/// transforms", for odd moduli of up to 50 bits.
///
/// A vector is *tight* or *loose*, by how far its lanes may be from reduced. Tight ones are loose
/// too, and [`Packed::load`] gives a tight one.
pub trait Butterfly: Simd {
    /// Tables hold their roots times 2 to this power, and [`Self::mul_wrapped`] divides by it.
    const RADIX_BITS: u64;

    type Twiddle: Copy;

    fn twiddle(self, entry: u64) -> Self::Twiddle;
    /// The tight product of a loose vector.
    fn twist(self, a: Self::Vector, w: Self::Twiddle) -> Self::Vector;
    fn tighten(self, a: Self::Vector) -> Self::Vector;
    /// The loose sum and difference of tight vectors.
    fn spread(self, a: Self::Vector, b: Self::Vector) -> (Self::Vector, Self::Vector);
    /// The tight product of loose vectors, as polynomials modulo `x^WIDTH - c`.
    fn mul_wrapped(self, a: Self::Vector, b: Self::Vector, c: Self::Twiddle) -> Self::Vector;

    /// Stands for [`Self::tighten`] where each lane meets that once in two layers of butterflies.
    #[inline(always)]
    fn tighten_if_needed(self, a: Self::Vector) -> Self::Vector {
        self.tighten(a)
    }

    /// The result of [`Self::twist`], made fit for [`Packed::store`].
    #[inline(always)]
    fn settle(self, a: Self::Vector) -> Self::Vector {
        a
    }
}

/// How many terms a sum of a [`Simd`] holds.
pub const SUM_CAPACITY: usize = 2048;

/// Evaluates the body with `simd` bound to the [`Simd`] of the modulus, compiled for its level.
///
/// Only what is inlined into the body gets the instructions. So a kernel's helpers are
/// `#[inline(always)]`, and it uses loops where other code would pass closures to iterators.
/// After `narrow`, the modulus has at most 50 bits, and the body may use [`Butterfly`].
macro_rules! dispatch {
    (@on $token:ident, $modulus:ident, |$simd:ident| $body:expr) => {
        $crate::kernel::simd::$token::run($modulus, #[inline(always)] |$simd| $body)
    };
    (narrow $modulus:expr, |$simd:ident| $body:expr) => {{
        let modulus: &$crate::kernel::Modulus = $modulus;
        match modulus.level() {
            #[cfg(target_arch = "x86_64")]
            $crate::kernel::cpu::Level::Avx512 => $crate::kernel::simd::dispatch!(@on Ifma, modulus, |$simd| $body),
            #[cfg(target_arch = "x86_64")]
            $crate::kernel::cpu::Level::Avx2 => $crate::kernel::simd::dispatch!(@on Avx2, modulus, |$simd| $body),
            _ => $crate::kernel::simd::dispatch!(@on Scalar, modulus, |$simd| $body),
        }
    }};
    ($modulus:expr, |$simd:ident| $body:expr) => {{
        let modulus: &$crate::kernel::Modulus = $modulus;
        match modulus.is_wide() {
            #[cfg(target_arch = "x86_64")]
            true => $crate::kernel::simd::dispatch!(@on WideIfma, modulus, |$simd| $body),
            _ => $crate::kernel::simd::dispatch!(narrow modulus, |$simd| $body),
        }
    }};
}
pub(crate) use dispatch;

/// Moduli of every kind at every available level, for testing kernels against plain arithmetic.
#[cfg(test)]
pub(crate) fn test_moduli() -> impl Iterator<Item = super::Modulus> {
    let moduli = [
        1,
        2,
        3,
        4,
        (1 << 50) - 2,
        255,
        32003,
        (1 << 23) - 1,
        (1 << 31) - 1,
        (1 << 50) - 27,
        (1 << 50) - 1,
        (1 << 50) + 55,
        (1 << 62) - 57,
        (1 << 62) + 1,
        1 << 63,
        u64::MAX - 58,
    ];
    super::cpu::Level::available().flat_map(move |level| moduli.map(|n| super::Modulus::with_level(n, level)))
}
