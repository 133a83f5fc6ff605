//! Arithmetic modulo one polynomial, by Barrett's method: a remainder costs two half products.

use super::basic::{low, make_monic, mul, normalised, pad, reversed};
use super::division::{inverse_series, leading, rem};
use crate::ring::{Convolve, Int};
use crate::runtime::checkpoint;

/// The polynomials modulo a fixed one. Elements are remainders.
#[derive(Clone, Debug)]
pub struct QuotientRing<R: Convolve> {
    ring: R,
    /// Monic, of degree `n`.
    modulus: Vec<R::Elem>,
    /// The quotient of `x^(2n - 1)` by the modulus.
    reciprocal: Vec<R::Elem>,
}

impl<R: Convolve> QuotientRing<R> {
    pub fn new(ring: &R, modulus: &[R::Elem]) -> Self {
        leading(modulus);
        let mut modulus = modulus.to_vec();
        make_monic(ring, &mut modulus);
        let mut reciprocal = inverse_series(ring, &reversed(&modulus), modulus.len() - 1);
        pad(&mut reciprocal, modulus.len() - 1);
        reciprocal.reverse();
        Self { ring: ring.clone(), modulus, reciprocal }
    }

    pub fn base(&self) -> &R {
        &self.ring
    }

    /// The modulus, made monic.
    pub fn modulus(&self) -> &[R::Elem] {
        &self.modulus
    }

    pub fn degree(&self) -> usize {
        self.reciprocal.len()
    }

    /// The remainder of any polynomial.
    pub fn reduce(&self, mut a: Vec<R::Elem>) -> Vec<R::Elem> {
        let (ring, n) = (&self.ring, self.degree());
        let excess = a.len().saturating_sub(n);
        if excess > n {
            return rem(ring, &a, &self.modulus);
        }
        if excess == 1 {
            let factor = ring.neg(&a[n]);
            ring.add_scaled(&mut a[..n], &self.modulus[..n], &factor);
        } else if excess > 1 {
            let quotient =
                ring.convolve_range(&a[n..], &self.reciprocal[n - excess..], excess - 1..2 * excess - 1);
            let multiple = ring.convolve_range(&quotient, low(&self.modulus, n), 0..n);
            a.iter_mut().zip(&multiple).for_each(|(x, y)| ring.sub_assign(x, y));
        }
        a.truncate(n);
        normalised(ring, a)
    }

    pub fn mul(&self, a: &[R::Elem], b: &[R::Elem]) -> Vec<R::Elem> {
        self.reduce(mul(&self.ring, a, b))
    }

    /// A power whose exponent is not negative. A linear base costs only the squarings.
    pub fn pow(&self, base: &[R::Elem], exponent: &Int) -> Vec<R::Elem> {
        let base = self.reduce(base.to_vec());
        (0..exponent.bits()).rev().fold(self.reduce(vec![self.ring.one()]), |power, bit| {
            checkpoint();
            let square = mul(&self.ring, &power, &power);
            match (exponent.bit(bit), base.len()) {
                (false, _) => self.reduce(square),
                (true, ..=2) => self.mul(&square, &base),
                (true, _) => self.mul(&self.reduce(square), &base),
            }
        })
    }
}

/// `base^exponent` modulo a polynomial, for an exponent that is not negative.
pub fn pow_mod<R: Convolve>(ring: &R, base: &[R::Elem], exponent: &Int, modulus: &[R::Elem]) -> Vec<R::Elem> {
    QuotientRing::new(ring, modulus).pow(base, exponent)
}
