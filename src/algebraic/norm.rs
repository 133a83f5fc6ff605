//! Norms and inverses, one level of the tower at a time, by the method of Faddeev and Le Verrier.
//!
//! Let `e_k` be the elementary symmetric functions of the `d` conjugates of `a`. With `b_0 = 1` and
//! `b_k = e_k - a b_(k-1)`, the trace of `a b_(k-1)` is `k e_k`, and `a b_(d-1)` is the norm. That takes `d`
//! products, and divides by nothing but `k`.

use super::tower::{Fraction, Tower};
use crate::mpoly::Geobucket;
use crate::mpoly::prelude::*;

impl Tower {
    /// The product of the conjugates of `a` over the rational functions.
    pub fn norm(&self, a: View<'_, Int>) -> Poly<Int> {
        let (mut norm, mut exponent) = (a.to_poly(), 1);
        for level in self.levels().rev() {
            match self.polys.degree(norm.view(), self.generator(level)) {
                0 => exponent *= self.degrees[level] as u64,
                _ => [_, norm] = self.relative_norm(norm.view(), level),
            }
        }
        self.polys.pow(norm.view(), exponent)
    }

    /// The inverse of a nonzero element of the field.
    pub fn inverse(&self, a: View<'_, Int>) -> Fraction {
        let (mut multiplier, mut product) = (self.polys.one(), a.to_poly());
        for level in self.levels().rev() {
            if self.polys.degree(product.view(), self.generator(level)) > 0 {
                let [outer, primitive] = self.split_content(product);
                let [others, norm] = self.relative_norm(primitive.view(), level);
                let [inner, others] = self.split_content(others);
                multiplier = self.mul(multiplier.view(), others.view());
                product = self.polys.mul(self.over(norm, inner.view()).view(), outer.view());
            }
        }
        self.fraction(multiplier, product)
    }

    /// The primitive multiple of `a` in which the [coefficient](Self::coefficient) of this index is rational.
    pub fn associate(&self, a: View<'_, Int>, index: usize) -> Poly<Int> {
        let inverse = self.inverse(self.coefficient(a, index).view());
        self.primitive(self.mul(a, inverse.numerator.view()))
    }

    /// The product of the other conjugates of `a` over the levels below, and that of them all.
    fn relative_norm(&self, a: View<'_, Int>, level: usize) -> [Poly<Int>; 2] {
        let (polys, traces) = (&self.polys, self.power_sums(level));
        let (mut others, mut product) = (polys.one(), a.to_poly());
        for k in 1..self.degrees[level] {
            checkpoint();
            let mut trace = Geobucket::default();
            for (exponent, coeff) in polys.to_univariate(product.view(), self.generator(level)) {
                trace.add(polys, polys.mul(coeff.view(), traces[index(&exponent)].view()));
            }
            others = self.over(self.reduce(trace.drain(polys)), polys.constant(k.into()).view());
            polys.sub_assign(&mut others, product.view());
            product = self.mul(a, others.view());
        }
        [others, product]
    }

    /// The traces of the powers of a generator over the levels below, by Newton's identities.
    fn power_sums(&self, level: usize) -> Vec<Poly<Int>> {
        let (polys, degree) = (&self.polys, self.degrees[level]);
        let minimal = polys.to_univariate(self.minimal[level].view(), self.generator(level));
        let mut sums = vec![polys.constant(degree.into())];
        for k in 1..degree {
            checkpoint();
            let (mut sum, count) = (Poly::default(), polys.constant(k.into()));
            for (exponent, coeff) in &minimal[1..] {
                let Some(earlier) = (k + index(exponent)).checked_sub(degree) else { break };
                let weight = if earlier == 0 { &count } else { &sums[earlier] };
                polys.sub_assign(&mut sum, polys.mul(coeff.view(), weight.view()).view());
            }
            sums.push(self.reduce(sum));
        }
        sums
    }
}

/// The exponent of a generator in a reduced or a minimal polynomial.
fn index(exponent: &Int) -> usize {
    exponent.to_u64().expect("the degree of a field fits a word") as usize
}
