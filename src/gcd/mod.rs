//! Greatest common divisors.
//!
//! A method finds a common factor of several terms that leaves at most a term in common, or proves that there
//! is none. The common term is found here.

mod brown;
mod classical;
mod content;
mod deflation;
mod leading;
mod pair;
mod separated;
mod sparse;
#[cfg(test)]
mod tests;
mod trial;
mod univariate;

use crate::modular::Modular;
use crate::mpoly::prelude::*;
use crate::mpoly::{Destination, Target, with_monomial};
use crate::runtime::{Route, limits, methods, route};
use pair::Pair;

methods! { "gcd", "coprime";
    /// An input is a single term, or no variable varies in both.
    Disjoint,
    /// The inputs differ by terms.
    Proportional,
    /// One variable varies.
    Univariate,
    /// Strides and monomials are taken out of the exponents.
    Deflation,
    /// One input divides the other, or is plainly irreducible.
    Trial,
    /// The GCD of the leading coefficients, in variables that occur on one side only.
    Leading,
    /// The GCDs of the contents in a variable, and of the primitive parts.
    Separated,
    /// Brown's dense interpolation.
    Brown,
    /// The main method: sparse interpolation of the GCD or a cofactor, after Ben-Or and Tiwari.
    Sparse,
    /// Hensel lifting of one univariate GCD.
    Hensel,
    /// Zippel's sparse interpolation, one variable at a time.
    Zippel,
    /// A subresultant remainder sequence.
    Subresultant,
}

/// A common divisor that leaves at most a term in common. Without the quotients, no term divides it.
struct Common<E> {
    divisor: Poly<E>,
    quotients: Option<[Poly<E>; 2]>,
}

/// What the caller needs. A method may give the quotients in any case, or leave them to a division.
#[derive(Clone, Copy, PartialEq)]
enum Wanted {
    Divisor,
    Cofactors,
}

impl<R: Modular> PolyRing<R> {
    /// The GCD, monic over a field and with a positive leading coefficient over Z.
    /// Degrees beyond any method raise an error.
    pub fn gcd(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Poly<R::Elem> {
        self.gcd_by(a, b, &[])
    }

    /// The GCD by one of the given methods. It is an error if they decline.
    pub fn gcd_by(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>, methods: &[Method]) -> Poly<R::Elem> {
        self.gcd_in(&mut Poly::default(), [a, b], methods)
    }

    /// The GCD of the operand and `b`. Spare storage, too, stays as it is if every method declines.
    pub fn gcd_to(&self, target: Target<'_, '_, R::Elem>, b: View<'_, R::Elem>) {
        target.replace(|spare, a| Some(self.gcd_in(spare, [a, b], &[])));
    }

    fn gcd_in(
        &self,
        spare: &mut Poly<R::Elem>,
        inputs: [View<'_, R::Elem>; 2],
        forced: &[Method],
    ) -> Poly<R::Elem> {
        if let Some(zero) = inputs.iter().position(|input| input.is_empty()) {
            return self.unit_normal(inputs[1 - zero].to_poly()).0;
        }
        let Some(Common { divisor, quotients }) = self.proven_common_factor(inputs, forced, Wanted::Divisor)
        else {
            self.common_term_into(spare, inputs);
            return std::mem::take(spare);
        };
        let term =
            self.common_term(quotients.as_ref().map_or(inputs, |both| both.each_ref().map(Poly::view)));
        self.unit_normal(self.times_term(divisor, term.view())).0
    }

    /// `[g, a / g, b / g]`, where `g` is the [GCD](Self::gcd). All are zero if both inputs are.
    pub fn gcd_cofactors(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> [Poly<R::Elem>; 3] {
        let mut results: [Poly<R::Elem>; 3] = Default::default();
        let [gcd, first, second] = &mut results;
        self.gcd_cofactors_to(gcd, [Destination::Spare(first, a), Destination::Spare(second, b)]);
        results
    }

    /// The same for two operands. Where they have only a term in common, all storage is kept.
    pub fn gcd_cofactors_to(&self, gcd: &mut Poly<R::Elem>, [first, second]: [Target<'_, '_, R::Elem>; 2]) {
        let inputs = [first.operand(), second.operand()];
        let [a, b];
        if let Some(zero) = inputs.iter().position(|input| input.is_empty()) {
            let unit;
            (*gcd, unit) = self.unit_normal(inputs[1 - zero].to_poly());
            [a, b] =
                inputs.map(|x| self.constant(if x.is_empty() { self.ring.zero() } else { unit.clone() }));
        } else if let Some(common) = self.proven_common_factor(inputs, &[], Wanted::Cofactors) {
            [*gcd, a, b] = self.cofactors(common, inputs);
        } else {
            self.common_term_into(gcd, inputs);
            // Each division does all or nothing, but the second could fail after the first.
            if self.is_one(gcd.view()) || !limits::may_be_stopped() {
                return assert!(self.divides_to(first, gcd.view()) && self.divides_to(second, gcd.view()));
            }
            [a, b] = inputs.map(|input| self.div_exact(input, gcd.view()));
        }
        first.commit(a);
        second.commit(b);
    }

    /// [`Self::gcd_cofactors`] for two nonzero polynomials, unless their GCD is one.
    pub fn cancel(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Option<[Poly<R::Elem>; 3]> {
        if let Some(common) = self.proven_common_factor([a, b], &[], Wanted::Cofactors) {
            return Some(self.cofactors(common, [a, b])).filter(|[gcd, ..]| !self.is_one(gcd.view()));
        }
        let has_constant = |x: View<'_, R::Elem>| x.slice(x.len() - 1..x.len()).is_constant();
        if (has_constant(a) || has_constant(b)) && self.ring.is_one(&self.common_content([a, b])) {
            return None;
        }
        let term = Some(self.common_term([a, b])).filter(|term| !self.is_one(term.view()))?;
        let [a, b] = [a, b].map(|input| self.div_exact(input, term.view()));
        Some([term, a, b])
    }

    /// The normal GCD and its cofactors, from a common divisor that lacks only a term.
    fn cofactors(&self, common: Common<R::Elem>, inputs: [View<'_, R::Elem>; 2]) -> [Poly<R::Elem>; 3] {
        let [divisor, a, b] = self.with_quotients(common, inputs);
        let mut term = self.common_term([a.view(), b.view()]);
        let unit = self.ring.unit_part(&divisor.coeffs[0]);
        if !self.ring.is_one(&unit) {
            term.coeffs[0] = self.ring.mul(&term.coeffs[0], &self.ring.inv(&unit));
        }
        [
            self.times_term(divisor, term.view()),
            self.over_term(a, term.view()),
            self.over_term(b, term.view()),
        ]
    }

    fn with_quotients(&self, common: Common<R::Elem>, inputs: [View<'_, R::Elem>; 2]) -> [Poly<R::Elem>; 3] {
        let [a, b] =
            common.quotients.unwrap_or_else(|| inputs.map(|x| self.div_exact(x, common.divisor.view())));
        [common.divisor, a, b]
    }

    /// The common factor of two nonzero polynomials, unless they have at most a term in common.
    #[inline]
    fn proven_common_factor(
        &self,
        inputs: [View<'_, R::Elem>; 2],
        forced: &[Method],
        wanted: Wanted,
    ) -> Option<Common<R::Elem>> {
        self.ring.require_domain();
        match self.common_factor(inputs, forced, wanted) {
            Err(Declined) => raise(ErrorKind::TooLarge, "no attempt at the GCD succeeded"),
            outcome => outcome.ok(),
        }
    }

    /// Sparse interpolation costs by the size of the answer, which is unknown. So it runs until it has spent what
    /// the dense method would. In one variable, Hensel's and Zippel's methods are the univariate GCD.
    fn common_factor(
        &self,
        inputs: [View<'_, R::Elem>; 2],
        forced: &[Method],
        wanted: Wanted,
    ) -> Outcome<Common<R::Elem>> {
        let [a, b] = inputs;
        let route = Route { forced, terms: &[a.len(), b.len()] };
        let takes_univariate =
            [Method::Univariate, Method::Hensel, Method::Zippel].into_iter().any(|m| route.allows(m));
        route! { route;
            @always Disjoint if a.len() == 1 || b.len() == 1 || self.are_plainly_disjoint(a, b) => Err(Impossible);
            @always Proportional if a.len() == b.len() => self.proportional(a, b);
            let var = univariate::plain_variable(self, inputs);
            Univariate if var.is_some() => univariate::common_factor(self, inputs, var.ok_or(Declined)?, wanted);
            let (_modes, pair) = (StandardModes::enter(), Pair::new(self, inputs, wanted));
            @always Disjoint if pair.as_ref().is_some_and(|pair| !pair.shares_a_variable()) => Err(Impossible);
            @always Deflation if pair.as_ref().is_none_or(Pair::is_worth_deflating)
                => deflation::common_factor(self, inputs, forced, wanted, pair.is_some());
            let pair = &pair.ok_or(Declined)?;
            @always Univariate if pair.vars.len() == 1 && takes_univariate
                => univariate::common_factor(self, inputs, pair.vars[0], wanted);
            Trial => trial::common_factor(pair);
            Leading => leading::common_factor(pair);
            Separated => separated::common_factor(pair);
            let (dense_cost, is_best) = (brown::cost(pair), forced.is_empty());
            let is_dense = sparse::likely_cost(pair) > dense_cost;
            Brown, when is_dense => brown::common_factor(pair);
            Sparse => sparse::common_factor(pair, if is_best && !is_dense { dense_cost } else { f64::INFINITY });
            Brown if is_best && !is_dense => brown::common_factor(pair);
            Hensel, when false => classical::hensel::common_factor(pair);
            Zippel, when false => classical::zippel::common_factor(pair);
            Subresultant, when false => classical::subresultant::common_factor(pair);
        }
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

    /// The answer for inputs of one length that differ only by terms as factors, whatever their degrees.
    fn proportional(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Outcome<Common<R::Elem>> {
        let ([a, b], ring) = ([a, b].map(|x| self.aligned(x, a.bits.max(b.bits))), &self.ring);
        let (a, b) = (a.view(), b.view());
        // Guard bits leave room for the products of two monomials.
        Declined.unless(with_monomial(2 * a.words(), |products| {
            let (left, right) = products.split_at_mut(a.words());
            a.terms().zip(b.terms()).skip(1).all(|((x, m), (y, n))| {
                self.layout(a).mul(left, m, b.exps);
                self.layout(a).mul(right, n, a.exps);
                left == right && ring.mul(x, &b.coeffs[0]) == ring.mul(y, &a.coeffs[0])
            })
        }))?;
        let (divisor, term) = self.split_term(a.to_poly());
        Ok(Common { divisor, quotients: Some([term, self.greatest_term(b)]) })
    }
}
