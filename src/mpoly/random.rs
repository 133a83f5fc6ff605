//! Random polynomials, for tests and benchmarks.

use crate::mpoly::prelude::*;

impl<R: Ring> PolyRing<R> {
    /// The sum of `terms` terms with exponents uniform in `0..=degree` and coefficients from `coeff`.
    pub fn random(
        &self,
        rng: &mut Rng,
        terms: usize,
        degree: u64,
        coeff: impl FnMut(&mut Rng) -> R::Elem,
    ) -> Poly<R::Elem> {
        self.random_below(rng, terms, |_| degree.wrapping_add(1), coeff)
    }

    /// The same with the exponents of each variable below its bound, where zero stands for 2^64.
    pub fn random_below(
        &self,
        rng: &mut Rng,
        terms: usize,
        bound: impl Fn(usize) -> u64,
        mut coeff: impl FnMut(&mut Rng) -> R::Elem,
    ) -> Poly<R::Elem> {
        self.polynomial((0..terms).map(|_| {
            let draw = |var| if bound(var) == 0 { rng.word() } else { rng.below(bound(var)) };
            let exponents = memory::collect((0..self.nvars()).map(draw));
            (coeff(rng), exponents)
        }))
    }

    /// The same with exponents of all sizes that fit fields of `bits` bits.
    pub fn random_packed(
        &self,
        rng: &mut Rng,
        terms: usize,
        bits: u64,
        mut coeff: impl FnMut(&mut Rng) -> R::Elem,
    ) -> Poly<R::Elem> {
        let (mut sum, value_bits) = (Poly::default(), bits.saturating_sub(1));
        for _ in 0..terms {
            checkpoint();
            let mut exponents =
                memory::collect((0..self.nvars()).map(|_| Int::test_unsigned(rng, value_bits)));
            let excess = (self.order.value_bits_int(&exponents) as u64).saturating_sub(value_bits);
            exponents.iter_mut().for_each(|exponent| *exponent = &*exponent >> excess);
            self.push_term_int(&mut sum, coeff(rng), &exponents);
        }
        self.canonicalise(&mut sum);
        sum
    }

    /// A coefficient that is not zero, unless one is: test suites count on a single term being there.
    pub fn sample_coeff(&self, rng: &mut Rng) -> R::Elem {
        Some(self.ring.sample(rng)).filter(|c| !self.ring.is_zero(c)).unwrap_or_else(|| self.ring.one())
    }

    /// As [`Self::random`], with coefficients from [`Ring::sample`].
    pub fn sample(&self, rng: &mut Rng, terms: usize, degree: u64) -> Poly<R::Elem> {
        self.random(rng, terms, degree, |rng| self.ring.sample(rng))
    }
}
