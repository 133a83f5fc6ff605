//! Random polynomials, for tests and benchmarks.

use super::{Poly, PolyRing};
use crate::ring::Ring;
use crate::runtime::Rng;

impl<R: Ring> PolyRing<R> {
    /// The sum of `terms` terms with exponents uniform in `0..=degree` and coefficients from `coeff`.
    pub fn random(
        &self,
        rng: &mut Rng,
        terms: usize,
        degree: u64,
        mut coeff: impl FnMut(&mut Rng) -> R::Elem,
    ) -> Poly<R::Elem> {
        self.polynomial((0..terms).map(|_| {
            let exponents: Vec<u64> = (0..self.nvars()).map(|_| rng.below(degree + 1)).collect();
            (coeff(rng), exponents)
        }))
    }

    /// The same with coefficients from [`Ring::sample`].
    pub fn sample(&self, rng: &mut Rng, terms: usize, degree: u64) -> Poly<R::Elem> {
        self.random(rng, terms, degree, |rng| self.ring.sample(rng))
    }
}
