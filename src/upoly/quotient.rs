//! Arithmetic modulo one polynomial. A remainder is a product by a matrix, or two half products by
//! Barrett's method.

use super::basic::{copied, low, make_monic, mul, normalised, pad, reversed};
use super::division::{inverse_series, leading, rem};
use crate::ring::prelude::*;
use crate::ring::{Batch, Convolve};

/// The polynomials modulo a fixed one. Elements are remainders.
#[derive(Clone, Debug)]
pub struct QuotientRing<R: Convolve + Batch> {
    ring: R,
    /// Monic, of degree `n`.
    modulus: Vec<R::Elem>,
    reducer: Reducer<R::Elem>,
}

#[derive(Clone, Debug)]
enum Reducer<E> {
    /// The remainders of `x^n, ..., x^(2n - 1)`.
    Matrix(Vec<E>),
    /// The quotient of `x^(2n - 1)`.
    Reciprocal(Vec<E>),
}

impl<R: Convolve + Batch> QuotientRing<R> {
    pub fn new(ring: &R, modulus: &[R::Elem]) -> Self {
        leading(modulus);
        let (n, mut modulus) = (modulus.len() - 1, copied(modulus));
        make_monic(ring, &mut modulus);
        let reducer = if n < thresholds::QUOTIENT_TRIANGLES.get() && n <= ring.fast_product_len() {
            let mut rows = Vec::with_capacity(n * n);
            rows.extend(modulus[..n].iter().map(|c| ring.neg(c)));
            for start in (1..n).map(|i| i * n) {
                rows.push(ring.zero());
                rows.extend_from_within(start - n..start - 1);
                let (done, row) = rows.split_at_mut(start);
                ring.add_scaled(row, &done[..n], &done[start - 1]);
            }
            Reducer::Matrix(rows)
        } else {
            let mut reciprocal = inverse_series(ring, &reversed(&modulus), n);
            pad(&mut reciprocal, n);
            reciprocal.reverse();
            Reducer::Reciprocal(reciprocal)
        };
        Self { ring: ring.clone(), modulus, reducer }
    }

    pub fn base(&self) -> &R {
        &self.ring
    }

    /// The modulus, made monic.
    pub fn modulus(&self) -> &[R::Elem] {
        &self.modulus
    }

    pub fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    /// The remainder of any polynomial.
    pub fn reduce(&self, mut a: Vec<R::Elem>) -> Vec<R::Elem> {
        let (ring, n) = (&self.ring, self.degree());
        let excess = a.len().saturating_sub(n);
        if excess > n {
            return rem(ring, &a, &self.modulus);
        }
        match &self.reducer {
            _ if excess == 0 => {}
            Reducer::Matrix(rows) if n < thresholds::QUOTIENT_VECTORS.get() => {
                let (remainder, high) = a.split_at_mut(n);
                for (i, c) in remainder.iter_mut().enumerate() {
                    ring.add_assign(c, &ring.sum_products(high.iter().zip(rows[i..].iter().step_by(n))));
                }
            }
            Reducer::Matrix(rows) => {
                let mut remainder = vec![ring.zero(); n];
                ring.combine_rows(&mut remainder, rows, n, &a[n..]);
                ring.add_scaled(&mut a[..n], &remainder, &ring.one());
            }
            Reducer::Reciprocal(reciprocal) => {
                let quotient =
                    ring.convolve_range(&a[n..], &reciprocal[n - excess..], excess - 1..2 * excess - 1);
                let multiple = ring.convolve_range(&quotient, low(&self.modulus, n), 0..n);
                ring.add_scaled(&mut a[..n], &multiple, &ring.neg(&ring.one()));
            }
        }
        a.truncate(n);
        normalised(ring, a)
    }

    pub fn mul(&self, a: &[R::Elem], b: &[R::Elem]) -> Vec<R::Elem> {
        self.reduce(mul(&self.ring, a, b))
    }

    /// A power whose exponent is not negative. A linear base costs only the squarings.
    pub fn pow(&self, base: &[R::Elem], exponent: &Int) -> Vec<R::Elem> {
        let base = self.reduce(copied(base));
        (0..exponent.bits()).rev().fold(self.reduce(vec![self.ring.one()]), |power, bit| {
            checkpoint();
            let square = mul(&self.ring, &power, &power);
            match (exponent.bit(bit), base.len()) {
                (false, _) => self.reduce(square),
                (true, 2) => {
                    let mut product = square.clone();
                    product.push(self.ring.zero());
                    self.ring.euclid_step(
                        &mut product,
                        &square,
                        &[base[0].clone(), self.ring.zero(), base[1].clone()],
                    );
                    self.reduce(product)
                }
                (true, _) => self.mul(&self.reduce(square), &base),
            }
        })
    }
}

/// `base^exponent` modulo a polynomial, for an exponent that is not negative.
pub fn pow_mod<R: Convolve + Batch>(
    ring: &R,
    base: &[R::Elem],
    exponent: &Int,
    modulus: &[R::Elem],
) -> Vec<R::Elem> {
    QuotientRing::new(ring, modulus).pow(base, exponent)
}
