//! Where one method takes over from another, for each instruction set.
//!
//! `make tune` measures the numbers on the inputs that `bench/tune.rs` names, and writes them here. Each is the
//! least size at which the later method runs. None decides a result.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use super::cpu::Level;

/// A crossover. Only the program that measures it changes it.
pub struct Threshold {
    pub name: &'static str,
    sizes: [AtomicU32; 3],
}

impl Threshold {
    #[inline(always)]
    pub fn get(&self) -> usize {
        self.sizes[Level::current() as usize].load(Relaxed) as usize
    }

    pub fn set(&self, size: usize) {
        self.sizes[Level::current() as usize].store(size as u32, Relaxed);
    }
}

macro_rules! thresholds {
    ($($(#[$doc:meta])* $name:ident = [$($size:literal),*];)*) => {
        $($(#[$doc])* pub static $name: Threshold = Threshold { name: stringify!($name), sizes: [$(AtomicU32::new($size)),*] };)*
        pub static ALL: &[&Threshold] = &[$(&$name),*];
    };
}

// Scalar, AVX2, AVX-512.
thresholds! {
    /// Terms of the shorter factor, for a convolution along a line.
    MUL_LINE = [2, 2, 2];
    /// Words in all the products of terms, for the heap or a plan over ranking.
    MUL_UNRANKED = [56, 161, 161];
    /// Products of terms, for a plan over the heap.
    MUL_PLANNED = [96, 96, 96];
    /// Terms of the dividend, for a plan over the schoolbook method.
    DIVIDES_UNCOPIED = [257, 257, 257];
    /// Terms of the dividend, for a plan over the heap.
    DIVIDES_PLANNED = [245, 225, 225];
    /// The same in a division with a remainder.
    DIVREM_PLANNED = [229, 202, 202];
    /// Terms of the divisor, for arrays over a scan.
    DIVIDES_UNSCANNED = [5, 5, 5];
    /// The degree of a univariate GCD, for true divisions over pseudo-divisions on the stack.
    GCD_DIVIDING = [9, 8, 9];
    /// The bits that its remainders would reach over Z, for images modulo primes.
    GCD_MODULAR_BITS = [161, 161, 161];
    /// Terms of both operands, for a survey over the minors of a resultant of low degree.
    RESULTANT_SURVEYED = [61, 58, 50];
    /// Added terms, for a merge into a new buffer over one in place.
    SUM_FRESH = [106, 64, 64];
    /// Terms, for a sort in a buffer over insertion.
    SORT_BUFFERED = [16, 18, 16];
    /// Terms of a square, for a check by a product over the heap alone.
    SQRT_PLANNED = [640, 439, 491];
    /// Terms, for a table of the text of powers.
    PRINT_TABULATED = [32, 32, 32];
    /// Terms of a dividend over Q, for an attempt over Z before the quasi-division.
    RATIONAL_DIVISION_PLANNED = [256, 183, 256];
    /// Coefficients, for a value at a fraction by halves over Horner's rule.
    RATIONAL_VALUE_HALVED = [33, 33, 33];
    /// Limbs, for GMP's residue modulo a word over ours.
    RESIDUE_BY_GMP = [5, 5, 5];
    /// Residues in a slice, for a kernel over a plain loop.
    ZN_VECTORS = [4, 6, 4];
    /// Likewise in an extension field.
    GF_VECTORS = [5, 3, 3];
    /// Products of residues, for a kernel over plain loops.
    ZN_CONVOLUTION = [101, 72, 48];
    /// Likewise in an extension field.
    GF_CONVOLUTION = [101, 101, 4];
    /// Products of integers, for a method chosen by estimates over plain loops.
    INT_CONVOLUTION = [48, 42, 48];
    /// Coefficients, for a Taylor shift by halves over Horner's rule.
    SHIFT_HALVED = [64, 225, 355];
    /// Coefficients, for a univariate division by halves over one term by term.
    DIVISION_HALVED = [166, 58, 24];
    /// Multiples of the ring's `fast_product_len`, for Newton's iteration over halves.
    DIVISION_BY_NEWTON = [17, 5, 1];
    /// Likewise, for the half-GCD over Euclid's algorithm.
    HALF_GCD = [2, 2, 1];
    /// Coefficients, for eight half-GCDs over Euclid's algorithm in lanes.
    HALF_GCD_OVER_LANES = [4320, 3703, 8000];
    /// Linear factors, for their product by halves over one by one.
    FROM_ROOTS_HALVED = [21, 16, 16];
    /// The degree of a modulus, for a kernel over plain sums.
    QUOTIENT_VECTORS = [17, 10, 5];
    /// That degree, for two triangular products over one matrix.
    QUOTIENT_TRIANGLES = [129, 129, 129];
    /// Coefficients, for Graeffe's step by products over plain sums.
    GRAEFFE_BY_PRODUCTS = [61, 43, 24];
    /// Coefficients of a univariate resultant over Z, for primes over subresultants.
    INT_RESULTANT_MODULAR = [14, 14, 14];
    /// Digits of a univariate Hensel lift, for doubling them over one at a time.
    LIFT_BY_NEWTON = [100, 100, 600];
}
