//! The accumulators of Z and Z/n, and the one that suits any ring.

use super::sums::Accumulator;
use super::wide::Wide;
use crate::kernel::Reciprocal;
use crate::kernel::products::add_limb_product;
use crate::kernel::word::{inverse_mod_word, wide_mul};
use crate::ring::{Int, Ring};

/// The ring's own arithmetic.
pub struct Plain<R>(pub R);

impl<R: Ring> Accumulator for Plain<R> {
    type Elem = R::Elem;
    type Factor = R::Elem;
    type Sum = R::Elem;

    fn factor(&self, value: &R::Elem) -> R::Elem {
        value.clone()
    }

    #[inline(always)]
    fn add_product(&self, sum: &mut R::Elem, a: &R::Elem, b: &R::Elem) {
        self.0.add_mul(sum, a, b);
    }

    fn negated(&self, value: &R::Elem) -> R::Elem {
        self.0.neg(value)
    }

    fn finish(&self, sum: R::Elem) -> R::Elem {
        sum
    }
}

/// Residues, summed in `N` words.
pub struct Residues<const N: usize> {
    modulus: Reciprocal,
    /// The most multiples of the modulus in a word.
    multiples: u64,
    /// The inverse of the modulus modulo 2^64, if that is odd.
    inverse: u64,
}

impl<const N: usize> Residues<N> {
    pub fn new(modulus: Reciprocal) -> Self {
        Self { modulus, multiples: u64::MAX / modulus.n, inverse: inverse_mod_word(modulus.n) }
    }
}

impl<const N: usize> Accumulator for Residues<N> {
    type Elem = u64;
    type Factor = u64;
    type Sum = Wide<N>;

    #[inline(always)]
    fn factor(&self, value: &u64) -> u64 {
        debug_assert!(*value < self.modulus.n);
        *value
    }

    #[inline(always)]
    fn add_product(&self, sum: &mut Wide<N>, a: &u64, b: &u64) {
        // Saying that the factors of a one-word sum are short lets vectors multiply them.
        let mask = if N == 1 { u32::MAX.into() } else { u64::MAX };
        sum.add(Wide::unsigned(wide_mul(a & mask, b & mask)));
    }

    #[inline(always)]
    fn negated(&self, value: &u64) -> Wide<N> {
        Wide::unsigned((self.modulus.n - value).into())
    }

    #[inline(always)]
    fn finish(&self, sum: Wide<N>) -> u64 {
        if N > 1 {
            return sum.residue(&self.modulus);
        }
        // Barrett's quotient is short by at most one. A single word implies a small modulus.
        let (x, n) = (sum.low(), self.modulus.n);
        let rest = x - (wide_mul(x, self.multiples) >> 64) as u64 * n;
        rest.min(rest.wrapping_sub(n))
    }

    /// In a division nearly every sum vanishes, and that is cheaper to see than its residue.
    #[inline(always)]
    fn nonzero(&self, sum: Wide<N>) -> Option<u64> {
        let n = self.modulus.n;
        if N > 1 && n % 2 == 1 && sum.is_multiple_of(n, self.inverse) {
            return None;
        }
        Some(self.finish(sum)).filter(|&residue| residue != 0)
    }
}

/// The part of [`Accumulator`] for integers that are summed in `N` words.
macro_rules! signed_sums {
    () => {
        type Elem = Int;
        type Sum = Wide<N>;

        #[inline(always)]
        fn negated(&self, value: &Int) -> Wide<N> {
            Wide::from_int(value).negated_if(true)
        }

        #[inline(always)]
        fn finish(&self, sum: Wide<N>) -> Int {
            sum.to_int()
        }

        #[inline(always)]
        fn nonzero(&self, sum: Wide<N>) -> Option<Int> {
            (!sum.is_zero()).then(|| sum.to_int())
        }
    };
}

/// Integers of one word, summed in `N`.
pub struct Small<const N: usize>;

impl<const N: usize> Accumulator for Small<N> {
    signed_sums!();

    type Factor = i64;

    #[inline(always)]
    fn factor(&self, value: &Int) -> i64 {
        Wide::<1>::from_int(value).low() as i64
    }

    #[inline(always)]
    fn add_product(&self, sum: &mut Wide<N>, a: &i64, b: &i64) {
        sum.add(Wide::signed(i128::from(*a) * i128::from(*b)));
    }
}

/// Integers modulo `2^(64 N)`, for sums that are known to fit.
pub struct Wrapping<const N: usize>;

impl<const N: usize> Accumulator for Wrapping<N> {
    signed_sums!();

    type Factor = Wide<N>;

    #[inline(always)]
    fn factor(&self, value: &Int) -> Wide<N> {
        Wide::from_int(value)
    }

    #[inline(always)]
    fn add_product(&self, sum: &mut Wide<N>, a: &Wide<N>, b: &Wide<N>) {
        sum.add(a.mul(*b));
    }
}

/// Integers of up to `K` limbs, summed in `N = 2 K + 1` words.
pub struct Magnitudes<const K: usize, const N: usize>;

impl<const K: usize, const N: usize> Accumulator for Magnitudes<K, N> {
    signed_sums!();

    /// The limbs, and whether it is negative.
    type Factor = ([u64; K], bool);

    fn factor(&self, value: &Int) -> Self::Factor {
        let limbs = value.limbs();
        (std::array::from_fn(|i| limbs.get(i).copied().unwrap_or(0)), value.is_negative())
    }

    #[inline(always)]
    fn add_product(&self, sum: &mut Wide<N>, (a, a_sign): &Self::Factor, (b, b_sign): &Self::Factor) {
        let mut product = [0; N];
        for i in 0..K {
            for j in 0..K {
                (product[i + j], product[i + K]) =
                    a[i].carrying_mul_add(b[j], product[i + j], product[i + K]);
            }
        }
        sum.add_signed(&product, a_sign != b_sign);
    }
}

/// Integers that GMP multiplies, summed in `N` words. That is one more than any sum needs.
pub struct Limbs<const N: usize>;

impl<const N: usize> Accumulator for Limbs<N> {
    signed_sums!();

    type Factor = Int;

    fn factor(&self, value: &Int) -> Int {
        value.clone()
    }

    fn add_product(&self, sum: &mut Wide<N>, a: &Int, b: &Int) {
        add_limb_product(&mut sum.0, &a.limbs(), &b.limbs(), a.is_negative() != b.is_negative());
    }
}

/// Integers of any size. Products of small ones are summed apart, in three words, which no count
/// of them can overflow: so a few large coefficients do not slow the rest.
pub struct Mixed;

impl Accumulator for Mixed {
    type Elem = Int;
    type Factor = Int;
    type Sum = (Wide<3>, Int);

    fn factor(&self, value: &Int) -> Int {
        value.clone()
    }

    #[inline(always)]
    fn add_product(&self, (small, large): &mut Self::Sum, a: &Int, b: &Int) {
        match (a.small(), b.small()) {
            (Some(a), Some(b)) => Small::<3>.add_product(small, &a, &b),
            _ => large.add_mul(a, b),
        }
    }

    #[inline(always)]
    fn negated(&self, value: &Int) -> Self::Sum {
        match value.small() {
            Some(_) => (Small::<3>.negated(value), Int::ZERO),
            None => (Wide::default(), -value),
        }
    }

    #[inline(always)]
    fn finish(&self, (small, large): Self::Sum) -> Int {
        match large.is_zero() {
            true => small.to_int(),
            false if small.is_zero() => large,
            false => large + &small.to_int(),
        }
    }
}
