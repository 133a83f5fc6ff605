//! Sums of many products, kept unreduced.

mod wide;

use super::{Int, Integers, Ring, Rounding, Zn};
use crate::kernel::products::{TILE, Triangle};
use crate::kernel::word::wide_mul;
use wide::Triple;

/// How a ring sums the products of two polynomials' coefficients. The defaults suit any ring.
pub trait Accumulate: Ring {
    /// The sum of the products of the pairs.
    #[inline]
    fn sum_products<'a>(&self, pairs: impl Iterator<Item = (&'a Self::Elem, &'a Self::Elem)>) -> Self::Elem {
        let mut sum = self.zero();
        pairs.for_each(|(a, b)| self.add_mul(&mut sum, a, b));
        sum
    }

    /// Multiplies each column of `tile` by the leading block of `matrix`. Rows from `used` on are zero.
    fn transform_tile(&self, matrix: &Triangle<Self::Elem>, tile: &mut [[Self::Elem; TILE]], used: usize) {
        for (row, columns) in matrix.steps(tile.len(), used) {
            let terms = matrix.row(row)[columns.clone()].iter().zip(&tile[columns]);
            tile[row] =
                std::array::from_fn(|lane| self.sum_products(terms.clone().map(|(x, y)| (x, &y[lane]))));
        }
    }

    /// The bits in the largest of the values, in a ring whose elements can grow. Otherwise zero.
    fn growth_bits(&self, _values: &[Self::Elem]) -> u64 {
        0
    }

    /// The quotient and remainder of a coefficient by one that is no unit, where they are defined.
    fn div_rem(&self, _a: &Self::Elem, _b: &Self::Elem) -> Option<(Self::Elem, Self::Elem)> {
        None
    }
}

impl Accumulate for Integers {
    #[inline(always)]
    fn sum_products<'a>(&self, pairs: impl Iterator<Item = (&'a Int, &'a Int)>) -> Int {
        let (mut small, mut large) = (Triple::default(), Int::ZERO);
        for (a, b) in pairs {
            match (a.small(), b.small()) {
                (Some(a), Some(b)) => small.add_signed(i128::from(a) * i128::from(b)),
                _ => large.add_mul(a, b),
            }
        }
        if large.is_zero() { small.to_int() } else { large + &small.to_int() }
    }

    #[inline]
    fn growth_bits(&self, values: &[Int]) -> u64 {
        Int::max_bits(values)
    }

    #[inline]
    fn div_rem(&self, a: &Int, b: &Int) -> Option<(Int, Int)> {
        Some(a.div_rem(b, Rounding::Floor))
    }
}

impl Accumulate for Zn {
    #[inline(always)]
    fn sum_products<'a>(&self, pairs: impl Iterator<Item = (&'a u64, &'a u64)>) -> u64 {
        let mut sum = Triple::default();
        pairs.for_each(|(&a, &b)| sum.add(wide_mul(a, b)));
        sum.residue(self.modulus())
    }

    fn transform_tile(&self, matrix: &Triangle<u64>, tile: &mut [[u64; TILE]], used: usize) {
        self.modulus().transform_tile(matrix, tile, used);
    }
}
