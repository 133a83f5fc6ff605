//! The ring Z.

use std::hint::select_unpredictable;

use super::accumulate::{Accumulator, Mixed};
use super::traits::by_operators;
use super::{Int, Ring, Rounding};
use crate::runtime::Rng;

/// The integers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Integers;

impl Ring for Integers {
    type Elem = Int;

    by_operators!();

    #[inline]
    fn int(&self, value: &Int) -> Int {
        value.clone()
    }

    fn try_inv(&self, a: &Int) -> Option<Int> {
        a.is_unit().then(|| a.clone())
    }

    fn sample(&self, rng: &mut Rng) -> Int {
        let bits = [2, 8, 30, 62, 63, 64, 128, 200][rng.index(8)];
        let magnitude = match rng.below(4) {
            0 => (&Int::ONE << bits) - &rng.below(3).into(),
            _ => Int::random_bits(rng, bits),
        };
        if rng.below(2) == 0 { -magnitude } else { magnitude }
    }

    #[inline]
    fn add_assign(&self, target: &mut Int, a: &Int) {
        *target += a;
    }

    #[inline]
    fn sub_assign(&self, target: &mut Int, a: &Int) {
        *target -= a;
    }

    #[inline(always)]
    fn quick_sum(&self, [a, b]: [&Int; 2], [keep_a, keep_b]: [bool; 2], minus: bool) -> Option<Int> {
        let (a, b) =
            (select_unpredictable(keep_a, a.small()?, 0), select_unpredictable(keep_b, b.small()?, 0));
        let sum = if minus { a - b } else { a + b };
        (-Int::SMALL_MAX..=Int::SMALL_MAX).contains(&sum).then(|| sum.into())
    }

    #[inline]
    fn add_mul(&self, target: &mut Int, a: &Int, b: &Int) {
        target.add_mul(a, b);
    }

    #[inline]
    fn sub_mul(&self, target: &mut Int, a: &Int, b: &Int) {
        target.sub_mul(a, b);
    }

    #[inline(always)]
    fn set_two_products(&self, target: &mut Int, [a, b]: [&Int; 2], [c, d]: [&Int; 2]) {
        match (a.small(), b.small(), c.small(), d.small()) {
            (Some(a), Some(b), Some(c), Some(d)) => {
                *target = (i128::from(a) * i128::from(b) + i128::from(c) * i128::from(d)).into()
            }
            _ => target.set_large_products([a, b], [c, d]),
        }
    }

    #[inline]
    fn try_div(&self, a: &Int, b: &Int) -> Option<Int> {
        if b.is_zero() { None } else { a.checked_div(b) }
    }

    fn scale(&self, target: &mut [Int], factor: &Int) {
        target.iter_mut().for_each(|x| *x *= factor);
    }

    fn pow(&self, base: &Int, exponent: u64) -> Int {
        base.pow(exponent)
    }

    fn pow_int(&self, base: &Int, exponent: &Int) -> Int {
        // Past a word only the parity matters: any base but 0, 1 and -1 is refused as too large.
        base.pow(exponent.to_u64().unwrap_or(u64::MAX - u64::from(!exponent.is_odd())))
    }

    #[inline(always)]
    fn sum_products<'a>(&self, pairs: impl Iterator<Item = (&'a Int, &'a Int)>) -> Int {
        let mut sum = Default::default();
        pairs.for_each(|(a, b)| Mixed.add_product(&mut sum, a, b));
        Mixed.finish(sum)
    }

    #[inline]
    fn growth_bits(&self, values: &[Int]) -> u64 {
        Int::max_bits(values)
    }

    #[inline]
    fn div_rem(&self, a: &Int, b: &Int, rounding: Rounding) -> Option<(Int, Int)> {
        Some(a.div_rem(b, rounding))
    }
}
