//! The inverses of powers: roots, logarithms and multiplicities.

use super::{Int, Rational, Rounding};
use crate::kernel::word::bit_count;

impl Int {
    /// The root of a positive degree, rounded towards zero, and whether it is exact. If the degree is even,
    /// this is not negative.
    pub fn root(&self, degree: u64) -> (Self, bool) {
        assert!(degree > 0 && (degree % 2 == 1 || !self.is_negative()));
        let magnitude = self.abs();
        let root = if degree == 2 { self.isqrt() } else { magnitude.floor_root(degree) };
        let is_exact = root.pow(degree) == magnitude;
        (if self.is_negative() { -root } else { root }, is_exact)
    }

    /// Newton's steps fall to the root from above. They start from the root of the leading bits, which has so many
    /// more bits than the degree that each step doubles those that are right.
    fn floor_root(&self, degree: u64) -> Self {
        let bits = self.bits().div_ceil(degree);
        let dropped = bits.saturating_sub(bit_count(degree).into()) / 2;
        if dropped == 0 {
            return (0..bits).rev().fold(Self::ZERO, |root, bit| {
                Some(&root + &(&Self::ONE << bit))
                    .filter(|larger| larger.pow(degree) <= *self)
                    .unwrap_or(root)
            });
        }
        let mut root = &((self >> (dropped * degree)).floor_root(degree) + &Self::ONE) << dropped;
        loop {
            let (mut sum, _) = self.div_rem(&root.pow(degree - 1), Rounding::Floor);
            sum.add_mul(&root, &(degree - 1).into());
            let (next, _) = sum.div_rem(&degree.into(), Rounding::Floor);
            if next >= root {
                return root;
            }
            root = next;
        }
    }

    /// The exponent of the greatest power of `base >= 2` that is at most this, and that power. It is
    /// zero if there is none.
    pub fn floor_log(&self, base: &Self) -> (u64, Self) {
        if base > self {
            return (0, Self::ONE);
        }
        let square_is_larger = 2 * base.bits() - 1 > self.bits();
        let (half, even) = if square_is_larger { (0, Self::ONE) } else { self.floor_log(&(base * base)) };
        let odd = &even * base;
        if odd <= *self { (2 * half + 1, odd) } else { (2 * half, even) }
    }

    /// How often `factor >= 2` divides this, which is not zero, and what is left.
    pub fn remove(&self, factor: &Self) -> (u64, Self) {
        let Some(quotient) = self.checked_div(factor) else { return (0, self.clone()) };
        let (pairs, rest) = quotient.remove(&(factor * factor));
        rest.checked_div(factor).map_or((2 * pairs + 1, rest), |rest| (2 * pairs + 2, rest))
    }
}

impl Rational {
    /// `self 2^bits`.
    pub fn mul_power_of_two(&self, bits: u64) -> Self {
        let cancelled = self.den.trailing_zeros().unwrap_or(0).min(bits);
        Self { num: &self.num << (bits - cancelled), den: &self.den >> cancelled }
    }

    /// `self / 2^bits`.
    pub fn div_power_of_two(&self, bits: u64) -> Self {
        let cancelled = self.num.trailing_zeros().unwrap_or(bits).min(bits);
        Self { num: &self.num >> cancelled, den: &self.den << (bits - cancelled) }
    }
}
