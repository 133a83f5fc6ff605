//! Arithmetic modulo one word, by Möller and Granlund's "Improved division by invariant integers".

use std::hint::select_unpredictable;

use super::cpu::Level;
use super::word::{inverse_mod, inverse_mod_word, wide_mul};

/// A nonzero divisor `n` and what turns a division by it into products.
/// Residues are words below `n`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reciprocal {
    pub n: u64,
    /// `floor((2^128 - 1) / (n << shift)) - 2^64`.
    pub inverse: u64,
    /// The leading zeros of `n`.
    pub shift: u32,
}

impl Reciprocal {
    #[inline]
    pub const fn new(n: u64) -> Self {
        assert!(n != 0);
        let shift = n.leading_zeros();
        let d = n << shift;
        let inverse = (((!d as u128) << 64 | u64::MAX as u128) / d as u128) as u64;
        Self { n, inverse, shift }
    }

    /// Divides `x << shift`, given as `shifted`, where `x < n 2^64`.
    #[inline(always)]
    fn divide_shifted(&self, shifted: u128) -> (u64, u64) {
        let d = self.n << self.shift;
        let estimate = wide_mul((shifted >> 64) as u64, self.inverse).wrapping_add(shifted);
        let q = ((estimate >> 64) as u64).wrapping_add(1);
        let r = (shifted as u64).wrapping_sub(q.wrapping_mul(d));
        let over = r > estimate as u64;
        let (q, r) = (q.wrapping_sub(over.into()), select_unpredictable(over, r.wrapping_add(d), r));
        if r >= d { (q + 1, (r - d) >> self.shift) } else { (q, r >> self.shift) }
    }

    /// The quotient and remainder of `x < n 2^64`.
    #[inline(always)]
    pub fn div_rem(&self, x: u128) -> (u64, u64) {
        debug_assert!(((x >> 64) as u64) < self.n);
        self.divide_shifted(x << (self.shift & 63))
    }

    /// For the preconditions of kernels.
    pub(super) fn are_residues(&self, words: &[u64]) -> bool {
        words.iter().all(|&word| word < self.n)
    }

    #[inline(always)]
    pub fn reduce(&self, x: u64) -> u64 {
        if x < self.n { x } else { self.div_rem(x.into()).1 }
    }

    #[inline(always)]
    pub fn reduce_signed(&self, x: i64) -> u64 {
        let magnitude = self.reduce(x.unsigned_abs());
        select_unpredictable(x < 0, self.neg(magnitude), magnitude)
    }

    #[inline(always)]
    pub fn reduce_wide(&self, x: u128) -> u64 {
        self.reduce_limbs(&[x as u64, (x >> 64) as u64])
    }

    /// Reduces a number given by its words, least significant first.
    #[inline(always)]
    pub fn reduce_limbs(&self, limbs: &[u64]) -> u64 {
        let Some((&top, rest)) = limbs.split_last() else { return 0 };
        rest.iter().rfold(self.reduce(top), |r, &limb| self.div_rem(u128::from(r) << 64 | u128::from(limb)).1)
    }

    #[inline(always)]
    pub fn add(&self, a: u64, b: u64) -> u64 {
        self.sub(a, self.n - b)
    }

    #[inline(always)]
    pub fn sub(&self, a: u64, b: u64) -> u64 {
        let (difference, borrow) = a.overflowing_sub(b);
        select_unpredictable(borrow, difference.wrapping_add(self.n), difference)
    }

    #[inline(always)]
    pub fn neg(&self, a: u64) -> u64 {
        self.sub(0, a)
    }

    /// `a b`, where only `b` need be a residue.
    #[inline(always)]
    pub fn mul(&self, a: u64, b: u64) -> u64 {
        self.divide_shifted(wide_mul(a, b << self.shift)).1
    }

    pub fn pow(&self, mut base: u64, mut exponent: u64) -> u64 {
        let mut power = self.reduce(1);
        while exponent != 0 {
            power = select_unpredictable(exponent & 1 == 1, self.mul(power, base), power);
            base = self.mul(base, base);
            exponent >>= 1;
        }
        power
    }

    #[inline]
    pub fn invert(&self, a: u64) -> Option<u64> {
        inverse_mod(a, self.n)
    }
}

/// A modulus for the vector kernels. It has the scalar operations of its [`Reciprocal`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Modulus {
    reciprocal: Reciprocal,
    level: Level,
    wide: bool,
    /// `1 / n` modulo 2^64, if `n` is odd.
    pub(super) word_inverse: u64,
    /// 2^52, 2^104 and 2^156 modulo `n`, for Montgomery's reduction in IFMA lanes.
    pub(super) radix_powers: [u64; 3],
}

impl Modulus {
    /// Moduli of up to this many bits run in vectors. Others are [wide](Self::is_wide) or run on words.
    pub const VECTOR_BITS: u32 = 50;

    pub fn new(n: u64) -> Self {
        Self::with_level(n, Level::current())
    }

    /// A modulus whose kernels use no instructions beyond `cap`.
    pub fn with_level(n: u64, cap: Level) -> Self {
        let reciprocal = Reciprocal::new(n);
        // Montgomery's method needs an odd modulus, and doubles do not.
        let best = if n % 2 == 1 { Level::Avx512 } else { Level::Avx2 };
        let level =
            if n >> Self::VECTOR_BITS == 0 { best.min(cap).min(Level::current()) } else { Level::Scalar };
        let radix = reciprocal.reduce(1 << 52);
        let square = reciprocal.mul(radix, radix);
        let radix_powers = [radix, square, reciprocal.mul(square, radix)];
        let wide = n >> Self::VECTOR_BITS != 0 && best.min(cap).min(Level::current()) == Level::Avx512;
        Self { reciprocal, level, wide, word_inverse: inverse_mod_word(n), radix_powers }
    }

    #[inline(always)]
    pub fn level(&self) -> Level {
        self.level
    }

    /// Whether the modulus is too large for its level to be above scalar, and yet has IFMA kernels.
    #[inline(always)]
    pub fn is_wide(&self) -> bool {
        self.wide
    }
}

impl std::ops::Deref for Modulus {
    type Target = Reciprocal;

    #[inline(always)]
    fn deref(&self) -> &Reciprocal {
        &self.reciprocal
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runtime::Rng;

    #[test]
    fn agrees_with_hardware_division() {
        let mut rng = Rng::new(2);
        for round in 0..50_000 {
            let edges = [1, 2, 3, 1 << 32, 1 << 63, u64::MAX];
            let n = edges.get(round % 64).copied().unwrap_or((rng.word() >> rng.below(64)).max(1));
            let (m, wide) = (Reciprocal::new(n), u128::from(n));
            let (a, b, x) = (rng.below(n), n - 1 - rng.below(n.min(3)), wide_mul(rng.word(), rng.word()));
            assert_eq!(u128::from(m.mul(a, b)), wide_mul(a, b) % wide);
            assert_eq!(u128::from(m.add(a, b)), (u128::from(a) + u128::from(b)) % wide);
            assert_eq!(m.sub(m.add(a, b), b), a);
            assert_eq!(u128::from(m.reduce_wide(x)), x % wide);
            assert_eq!(i128::from(m.reduce_signed(x as i64)), i128::from(x as i64).rem_euclid(n.into()));
            assert_eq!(m.div_rem(wide_mul(x as u64, n) + u128::from(a)), (x as u64, a));
            assert_eq!(m.pow(a, 3), m.mul(a, m.mul(a, a)));
        }
    }
}
