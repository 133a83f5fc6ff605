//! Exact division. [`with_remainder`] has the other kind.
//!
//! An exact division gives up when the quotient leaves the bounds that the operands' extreme terms set.
//! The planned methods are chosen by estimates of their times, as those for products are.

mod array;
mod hashed;
mod heap;
mod lead;
mod operands;
mod piece;
mod remainder;
mod scan;
#[cfg(test)]
mod tests;
mod tiny;
pub mod with_remainder;

pub(super) use lead::Lead;

use super::mul::radix::Digits;
use super::mul::{Bounds, product_overflows};
use super::{Destination, Poly, PolyRing, Target, View};
use crate::mpoly::prelude::*;
use crate::ring::accumulate::Sizes;
use crate::runtime::{Route, methods, route};
use array::Leftover;
use operands::Operands;

methods! { "divides", "inexact";
    /// The divisor is a single term.
    Term,
    /// Each multiple of the divisor is subtracted from a copy of a short dividend.
    Schoolbook,
    /// Monagan and Pearce's heap, for any input.
    Heap,
    /// The degrees rule out a quotient.
    Degrees,
    /// The heap's method without a heap, for a divisor of a few terms.
    Scan,
    /// The terms fill a box: one univariate division.
    Kronecker,
    /// The terms crowd together in their last variables, and are subtracted in arrays.
    Array,
    /// The terms are scattered, and pieces of the dividend are hashed.
    Hashed,
}

/// A quotient and a remainder.
type Division<E> = (Poly<E>, Poly<E>);

impl<R: Coefficients> PolyRing<R> {
    /// `a / b`, if `b` divides `a`. Modulo a composite, the leading coefficient of `b` must be a unit.
    pub fn divides(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Option<Poly<R::Elem>> {
        self.proven_quotient(&mut Poly::default(), a, b)
    }

    /// The operand over `b`. Tells whether that is exact; if not, the operand stays as it is. A single term
    /// changes the operand in place.
    #[inline]
    pub fn divides_to(&self, target: Target<'_, '_, R::Elem>, b: View<'_, R::Elem>) -> bool {
        match target {
            Destination::Operand(a) if b.len() == 1 && !a.is_empty() => self.div_term_assign(a, b).is_ok(),
            target => target.replace(|spare, a| self.proven_quotient(spare, a, b)),
        }
    }

    /// `a / b` by one of the given methods.
    pub fn divides_by(
        &self,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
        methods: &[Method],
    ) -> Outcome<Poly<R::Elem>> {
        self.quotient(&mut Poly::default(), a, b, methods)
    }

    #[inline]
    fn proven_quotient(
        &self,
        spare: &mut Poly<R::Elem>,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
    ) -> Option<Poly<R::Elem>> {
        let outcome = self.quotient(spare, a, b, &[]);
        assert!(!matches!(outcome, Err(Declined)), "the heap takes any division");
        outcome.ok()
    }

    fn quotient(
        &self,
        spare: &mut Poly<R::Elem>,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
        forced: &[Method],
    ) -> Outcome<Poly<R::Elem>> {
        // Over residues, as in FLINT, zero also divides zero.
        if a.is_empty() && (!b.is_empty() || !self.ring.characteristic().is_zero()) {
            return Ok(a.to_poly());
        }
        refuse_zero(b);
        let [a, b] = [a, b].map(|operand| self.aligned(operand, a.bits.max(b.bits)));
        match self.aligned_quotient(spare, a.view(), b.view(), forced) {
            // Zero divisors void the bounds, and then the remainder has the last word.
            Err(Impossible) if self.has_zero_divisor(b.view()) => {
                let (quotient, remainder) = self.div_rem_monagan_pearce(a.view(), b.view());
                Impossible.unless(remainder.is_empty()).map(|()| quotient)
            }
            outcome => outcome,
        }
    }

    fn aligned_quotient(
        &self,
        spare: &mut Poly<R::Elem>,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
        forced: &[Method],
    ) -> Outcome<Poly<R::Elem>> {
        let route = Route { forced, terms: &[a.len(), b.len()] };
        let (is_one_word, suits_plans) = (a.words() == 1, Operands::<R>::suit(self.layout(a), a, b));
        route! { route;
            Term if b.len() == 1 => self.term_quotient(spare, a, b);
            Schoolbook if is_one_word && a.len() <= tiny::MAX_TERMS,
                when a.len() < thresholds::DIVIDES_UNCOPIED.get() => self.schoolbook_quotient(spare, a, b);
            Heap, when !suits_plans || !is_one_word && a.len() < thresholds::DIVIDES_PLANNED.get()
                => self.heap_quotient(spare, a, b, usize::MAX);
            let _modes = Declined.unless(suits_plans).map(|()| StandardModes::enter())?;
            let operands = Operands::exact(self, a, b);
            @always Degrees if operands.is_none() => Err(Impossible);
            let mut operands = operands.ok_or(Declined)?;
            Scan, when is_one_word && b.len() < thresholds::DIVIDES_UNSCANNED.get() => operands.scanned_quotient(spare);
            // The old storage goes first, so that it is never held beside a large result.
            let all = (drop(std::mem::take(spare)), operands.survey(&[a.exps, b.exps])).1;
            let (digits, limit) = (all.ordered(), route.allowance(operands.hashed_cost()));
            let plan = route.allows(Method::Array).then(|| operands.plan_array(&digits, limit)).flatten();
            let limit = plan.as_ref().map_or(limit, |plan| plan.cost);
            let embedding = route.allows(Method::Kronecker).then(|| operands.plan_kronecker(&all, limit)).flatten();
            Kronecker if embedding.is_some() => operands.kronecker_quotient(embedding.ok_or(Declined)?);
            Array if plan.is_some() => operands.array_quotient(&all, plan.ok_or(Declined)?);
            Hashed => operands.with_room(|sizes| operands.hashed_quotient(sizes));
            Heap => self.heap_quotient(spare, a, b, usize::MAX);
        }
    }

    /// `a / b`. It is an error if `b` does not divide `a`.
    pub fn div_exact(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Poly<R::Elem> {
        self.divides(a, b).unwrap_or_else(|| raise(ErrorKind::InvalidArgument, "the division is not exact"))
    }

    /// Whether `a b = c`. Knowing both factors, this needs no memory for a product, and runs on the
    /// threads allowed throughout.
    pub fn is_product(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>, c: View<'_, R::Elem>) -> bool {
        let bits = a.bits.max(b.bits).max(c.bits);
        let [a, b, c] = [a, b, c].map(|operand| self.aligned(operand, bits));
        let (a, b, c) = (a.view(), b.view(), c.view());
        let is_planned = c.len() >= thresholds::DIVIDES_UNCOPIED.get() && a.len().min(b.len()) > 1;
        let check = is_planned.then(|| self.planned_check(a, b, c)).flatten();
        check.unwrap_or_else(|| self.equal(self.mul(a, b).view(), c))
    }

    /// Tells nothing unless the degrees and the leading monomials are as they are over a domain.
    fn planned_check(
        &self,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
        c: View<'_, R::Elem>,
    ) -> Option<bool> {
        let (layout, _modes) = (self.layout(c), StandardModes::enter());
        let factors = self.factors(a, b).filter(|_| !product_overflows(layout, a.exps, b.exps))?;
        let leads = (0..layout.words()).all(|word| a.exps[word] + b.exps[word] == c.exps[word]);
        if !leads || factors.result_bounds != Bounds::of(layout, c.exps) {
            return None;
        }
        let all = Digits::new(&self.order, layout, &factors.result_bounds, &[a.exps, b.exps, c.exps]);
        let (digits, hashed) =
            (all.ordered(), hashed::hashed_cost(layout, factors.profile, factors.products(), c.len()));
        let plan = factors.plan_array(&digits, hashed);
        let dense = factors.plan_dense(&all, plan.as_ref().map_or(hashed, |plan| plan.cost), &[]);
        Some(match (factors.dense_product(dense.as_ref()).ok(), plan) {
            (Some(product), _) => self.equal(product.view(), c),
            (None, Some(plan)) => factors.array_check(plan, c, |_| true),
            (None, None) => {
                let sizes = Sizes { subtracted: self.ring.growth_bits(c.coeffs), ..factors.sizes };
                hashed::hashed_check(&self.ring, layout, &sizes, [a, b], c, 0)
            }
        })
    }

    pub(super) fn has_zero_divisor(&self, a: View<'_, R::Elem>) -> bool {
        let product =
            || a.coeffs.iter().fold(self.ring.one(), |product, coeff| self.ring.mul(&product, coeff));
        !self.ring.characteristic().is_zero() && self.ring.try_inv(&product()).is_none()
    }
}

fn refuse_zero<E>(divisor: View<'_, E>) {
    if divisor.is_empty() {
        raise(ErrorKind::DivisionByZero, "division by zero");
    }
}
