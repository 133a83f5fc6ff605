//! The rings Z/n for n in a word.

use std::cell::Cell;

use super::accumulate::Wide;
use super::{Field, FiniteField, Int, Ring};
use crate::kernel::word::wide_mul;
use crate::kernel::{Modulus, primes, thresholds};
use crate::runtime::{ErrorKind, Rng, raise};

/// The integers modulo any `n >= 1`. Elements are words below `n`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Zn(Modulus);

impl Zn {
    pub fn new(n: u64) -> Self {
        if n == 0 {
            raise(ErrorKind::InvalidArgument, "the modulus is zero");
        }
        Self(Modulus::new(n))
    }

    #[inline(always)]
    pub fn modulus(&self) -> &Modulus {
        &self.0
    }

    /// The representative of least magnitude.
    #[inline]
    pub fn symmetric(&self, a: u64) -> i64 {
        if a > self.0.n / 2 { a.wrapping_sub(self.0.n) as i64 } else { a as i64 }
    }
}

impl From<Modulus> for Zn {
    fn from(modulus: Modulus) -> Self {
        Self(modulus)
    }
}

impl Ring for Zn {
    type Elem = u64;

    #[inline]
    fn int(&self, value: &Int) -> u64 {
        value.residue(&self.0)
    }

    fn characteristic(&self) -> Int {
        self.0.n.into()
    }

    #[inline(always)]
    fn add(&self, a: &u64, b: &u64) -> u64 {
        self.0.add(*a, *b)
    }

    #[inline(always)]
    fn sub(&self, a: &u64, b: &u64) -> u64 {
        self.0.sub(*a, *b)
    }

    #[inline(always)]
    fn mul(&self, a: &u64, b: &u64) -> u64 {
        self.0.mul(*a, *b)
    }

    #[inline]
    fn try_inv(&self, a: &u64) -> Option<u64> {
        self.0.invert(*a)
    }

    fn sample(&self, rng: &mut Rng) -> u64 {
        match rng.below(4) {
            0 => self.0.reduce_signed(rng.below(5) as i64 - 2),
            _ => self.random(rng),
        }
    }

    #[inline]
    fn one(&self) -> u64 {
        u64::from(self.0.n > 1)
    }

    fn pow(&self, base: &u64, exponent: u64) -> u64 {
        self.0.pow(*base, exponent)
    }

    #[inline]
    fn scale(&self, target: &mut [u64], factor: &u64) {
        if target.len() >= thresholds::ZN_VECTORS.get() {
            return self.0.scale(target, *factor);
        }
        target.iter_mut().for_each(|x| *x = self.mul(x, factor));
    }

    #[inline]
    fn add_scaled(&self, target: &mut [u64], source: &[u64], factor: &u64) {
        if target.len() >= thresholds::ZN_VECTORS.get() {
            return self.0.add_scaled(target, source, *factor);
        }
        target.iter_mut().zip(source).for_each(|(x, y)| self.add_mul(x, y, factor));
    }

    #[inline]
    fn mul_pointwise(&self, target: &mut [u64], source: &[u64]) {
        self.0.mul_pointwise(target, source);
    }

    #[inline]
    fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        if a.len() >= thresholds::ZN_VECTORS.get() {
            return self.0.dot(a, b);
        }
        a.iter().zip(b).fold(0, |sum, (x, y)| self.add(&sum, &self.mul(x, y)))
    }

    #[inline(always)]
    fn sum_products<'a>(&self, pairs: impl Iterator<Item = (&'a u64, &'a u64)>) -> u64 {
        let mut sum = Wide::<3>::default();
        pairs.for_each(|(&a, &b)| sum.add(Wide::unsigned(wide_mul(a, b))));
        sum.residue(self.modulus())
    }
}

impl Field for Zn {
    fn is_field(&self) -> bool {
        thread_local! {
            // Testing the modulus takes longer than a small GCD or square root.
            static KNOWN_PRIME: Cell<u64> = const { Cell::new(0) };
        }
        let n = self.0.n;
        KNOWN_PRIME.get() == n || primes::is_prime(n).then(|| KNOWN_PRIME.set(n)).is_some()
    }
}

impl FiniteField for Zn {
    fn degree(&self) -> usize {
        1
    }

    fn to_int(&self, a: &u64) -> Option<Int> {
        Some((*a).into())
    }

    #[inline]
    fn random(&self, rng: &mut Rng) -> u64 {
        rng.below(self.0.n)
    }
}
