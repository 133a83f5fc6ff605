//! Greatest common divisors.
//!
//! The dispatcher takes the cheap ways out, and leaves to an [`Algorithm`] two polynomials of
//! moderate degree. That finds their common factor up to a term, and proves it.

mod brown;
mod content;
mod deflation;
mod euclid;
mod hensel;
mod leading;
mod pair;
mod separated;
mod short;
mod sparse;
mod subresultant;
#[cfg(test)]
mod tests;
mod trial;
mod zippel;

use crate::interp::Modular;
use crate::mpoly::{Poly, PolyRing, View};
use crate::runtime::{ErrorKind, raise};
use pair::{Common, Pair};

/// A method for the GCD of polynomials in several variables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Algorithm {
    /// Whichever promises to be fastest.
    Best,
    /// Dense evaluation and interpolation.
    Brown,
    /// Sparse interpolation of the GCD or a cofactor, by Berlekamp-Massey.
    BenOrTiwari,
    /// Hensel lifting of one univariate GCD.
    Hensel,
    /// Sparse interpolation, one variable at a time.
    Zippel,
    /// A subresultant remainder sequence.
    Subresultant,
}

impl<R: Modular> PolyRing<R> {
    /// The GCD, monic over a field and with a positive leading coefficient over Z.
    /// Degrees beyond any method raise an error.
    pub fn gcd(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Poly<R::Elem> {
        self.gcd_by(a, b, Algorithm::Best)
    }

    /// The GCD by a given algorithm.
    pub fn gcd_by(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>, algorithm: Algorithm) -> Poly<R::Elem> {
        if a.is_empty() || b.is_empty() {
            return self.unit_normal(if a.is_empty() { b } else { a }.to_poly()).0;
        }
        let (divisor, term) = match self.short_divisor(a, b, algorithm, true) {
            Some(divisor) if divisor.is_empty() => return self.common_term(a, b),
            Some(divisor) => (divisor, self.common_term(a, b)),
            None => match self.general_common_factor(a, b, algorithm, true) {
                Common::Nothing => return self.common_term(a, b),
                Common::Factor { divisor, quotients: [a, b] } => {
                    (divisor, self.common_term(a.view(), b.view()))
                }
            },
        };
        self.unit_normal(self.times_term(divisor, term.view())).0
    }

    /// `[g, a / g, b / g]`, where `g` is the [GCD](Self::gcd). All are zero if both inputs are.
    pub fn gcd_cofactors(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> [Poly<R::Elem>; 3] {
        if a.is_empty() || b.is_empty() {
            let (gcd, unit) = self.unit_normal(if a.is_empty() { b } else { a }.to_poly());
            let [a, b] =
                [a, b].map(|x| self.constant(if x.is_empty() { self.ring.zero() } else { unit.clone() }));
            return [gcd, a, b];
        }
        self.cancel(a, b).unwrap_or_else(|| [self.one(), a.to_poly(), b.to_poly()])
    }

    /// The same for two nonzero polynomials, unless they are coprime.
    pub fn cancel(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Option<[Poly<R::Elem>; 3]> {
        let Common::Factor { divisor, quotients } = self.common_factor(a, b, Algorithm::Best) else {
            let has_constant = |x: View<'_, R::Elem>| x.slice(x.len() - 1..x.len()).is_constant();
            if (has_constant(a) || has_constant(b)) && self.ring.is_one(&self.common_content(a, b)) {
                return None;
            }
            let term = Some(self.common_term(a, b)).filter(|term| !self.is_one(term.view()))?;
            let [a, b] = [a, b].map(|input| self.div_exact(input, term.view()));
            return Some([term, a, b]);
        };
        let mut term = self.common_term(quotients[0].view(), quotients[1].view());
        let unit = self.ring.unit_part(&divisor.coeffs[0]);
        if !self.ring.is_one(&unit) {
            term.coeffs[0] = self.ring.mul(&term.coeffs[0], &self.ring.inv(&unit));
        }
        let [a, b] = quotients.map(|quotient| self.over_term(quotient, term.view()));
        let gcd = self.times_term(divisor, term.view());
        (!self.is_one(gcd.view())).then_some([gcd, a, b])
    }

    /// A common divisor of two nonzero polynomials, which leaves them at most a term in common.
    fn common_factor(
        &self,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
        algorithm: Algorithm,
    ) -> Common<R::Elem> {
        match self.short_divisor(a, b, algorithm, false) {
            Some(divisor) if divisor.is_empty() => Common::Nothing,
            Some(divisor) => {
                Common::Factor { quotients: [a, b].map(|x| self.div_exact(x, divisor.view())), divisor }
            }
            None => self.general_common_factor(a, b, algorithm, false),
        }
    }

    /// The ways out that need no quotients, with the result of [`short::divisor`].
    fn short_divisor(
        &self,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
        algorithm: Algorithm,
        alone: bool,
    ) -> Option<Poly<R::Elem>> {
        self.ring.require_domain();
        if a.len() == 1 || b.len() == 1 || self.are_plainly_disjoint(a, b) {
            return Some(Poly::default());
        }
        (algorithm == Algorithm::Best).then(|| short::divisor(self, [a, b], alone))?
    }

    fn general_common_factor(
        &self,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
        algorithm: Algorithm,
        alone: bool,
    ) -> Common<R::Elem> {
        if let Some(common) = self.proportional(a, b) {
            return common;
        }
        let pair = match Pair::new(self, [a, b], alone) {
            Some(pair) if !pair.shares_a_variable() => return Common::Nothing,
            Some(pair) if !pair.is_worth_deflating() => pair,
            _ => return deflation::common_factor(self, a, b, algorithm, alone),
        };
        pair.common_factor(algorithm)
    }

    /// Whether monomials of one word show, without any allocation, that no variable varies in both.
    fn are_plainly_disjoint(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> bool {
        let varying = |x: View<'_, R::Elem>| {
            (x.words() == 1).then(|| [x.exps.iter().fold(0, |all, word| all | word ^ x.exps[0])])
        };
        varying(a).zip(varying(b)).is_some_and(|(first, second)| {
            let (x, y) = (self.layout(a), self.layout(b));
            (0..self.nvars()).all(|var| x.exponent(&first, var) == 0 || y.exponent(&second, var) == 0)
        })
    }

    /// The answer for polynomials that differ only by terms as factors, whatever their degrees.
    fn proportional(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Option<Common<R::Elem>> {
        let ring = &self.ring;
        (a.len() == b.len()).then_some(())?;
        let [a, b] = [a, b].map(|x| self.aligned(x, a.bits.max(b.bits)));
        let (a, b) = (a.view(), b.view());
        // Guard bits leave room for the products of two monomials.
        let mut products = vec![0; 2 * a.words()];
        let (left, right) = products.split_at_mut(a.words());
        let in_ratio = |((x, m), (y, n))| {
            self.layout(a).mul(left, m, b.exps);
            self.layout(a).mul(right, n, a.exps);
            left == right && ring.mul(x, &b.coeffs[0]) == ring.mul(y, &a.coeffs[0])
        };
        a.terms().zip(b.terms()).skip(1).all(in_ratio).then_some(())?;
        let (divisor, term) = self.split_term(a.to_poly());
        Some(Common::Factor { divisor, quotients: [term, self.greatest_term(b)] })
    }
}

impl<R: Modular> Pair<'_, R> {
    fn common_factor(&self, algorithm: Algorithm) -> Common<R::Elem> {
        let found = match algorithm {
            Algorithm::Best | Algorithm::Hensel | Algorithm::Zippel if self.vars.len() == 1 => {
                Some(self.univariate())
            }
            Algorithm::Best => trial::common_factor(self)
                .or_else(|| leading::common_factor(self))
                .or_else(|| separated::common_factor(self))
                .or_else(|| self.by_estimates()),
            Algorithm::Brown => brown::common_factor(self),
            Algorithm::Hensel => hensel::common_factor(self),
            Algorithm::BenOrTiwari => sparse::common_factor(self, f64::INFINITY),
            Algorithm::Zippel => zippel::common_factor(self),
            Algorithm::Subresultant => subresultant::common_factor(self),
        };
        found.unwrap_or_else(|| raise(ErrorKind::TooLarge, "no attempt at the GCD succeeded"))
    }

    /// Sparse interpolation costs by the size of the answer, which is unknown. So it runs until it
    /// has spent what the dense algorithm would.
    fn by_estimates(&self) -> Option<Common<R::Elem>> {
        let budget = brown::cost(self);
        if sparse::likely_cost(self) > budget {
            return brown::common_factor(self).or_else(|| sparse::common_factor(self, f64::INFINITY));
        }
        sparse::common_factor(self, budget).or_else(|| brown::common_factor(self))
    }
}
