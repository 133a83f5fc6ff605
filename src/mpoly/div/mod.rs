//! Division, behind a dispatcher that estimates each method's time.
//!
//! | method | for |
//! | --- | --- |
//! | `tiny` | one term, or a short dividend in one word |
//! | `scan` | a short divisor in one word, with or without a remainder |
//! | `heap`, `remainder` | short dividends, fields beyond a word, lists of divisors, quasi-division |
//! | `array` | terms that crowd together in their last variables, with or without a remainder |
//! | `hashed` | exact division of scattered terms |
//! | Kronecker's substitution, in `operands` | exact division of terms that fill a box |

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

pub(super) use lead::Lead;

use super::mul::radix::Digits;
use super::mul::{Bounds, HEAP_NANOSECONDS, patience, product_overflows};
use super::{Poly, PolyRing, View};
use crate::ring::Coefficients;
use crate::ring::accumulate::Sizes;
use crate::runtime::{ErrorKind, raise};
use array::Leftover;
use operands::{Failure, Operands};

/// Shorter dividends do not repay the microsecond or two that a plan takes.
const PLANNED_TERMS: usize = 48;
/// How far the arrays follow exponents that grow in a division with remainder, in powers of two.
const GROWTH_STEPS: [u32; 3] = [0, 2, 5];

/// A quotient and a remainder.
type Division<E> = (Poly<E>, Poly<E>);

impl<R: Coefficients> PolyRing<R> {
    /// `a / b`, if `b` divides `a`. Modulo a composite, the leading coefficient of `b` must be a unit.
    pub fn divides(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Option<Poly<R::Elem>> {
        self.with_operands(a, b, |a, b| {
            if b.len() == 1 {
                return self.term_quotient(a, b).ok_or(Failure::Inexact);
            }
            if a.exps.len() == a.len() && a.len() <= tiny::SCHOOLBOOK_TERMS {
                match self.schoolbook_quotient(a, b) {
                    Err(Failure::TooLong) => {}
                    outcome => return outcome,
                }
            } else if a.len() < PLANNED_TERMS {
                return self.heap_quotient(a, b).ok_or(Failure::Inexact);
            }
            self.planned(a, b)?.quotient()
        })
    }

    /// [`Self::divides`] by Monagan and Pearce's heap.
    pub fn divides_monagan_pearce(
        &self,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
    ) -> Option<Poly<R::Elem>> {
        self.with_operands(a, b, |a, b| self.heap_quotient(a, b).ok_or(Failure::Inexact))
    }

    /// [`Self::divides`] by hashing, on the threads allowed. Fields beyond a word go to the heap.
    pub fn divides_hashed(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Option<Poly<R::Elem>> {
        self.with_operands(a, b, |a, b| {
            let operands = self.planned(a, b)?;
            operands.with_room(|sizes| operands.hashed_quotient(sizes))
        })
    }

    /// [`Self::divides`] by arrays, unless they would be too large or too empty.
    pub fn divides_array(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Option<Option<Poly<R::Elem>>> {
        self.unless_declined(a, b, |operands, all| {
            let digits = all.ordered();
            Some(
                operands.array_quotient(all, operands.plan_array(&digits, patience(operands.hashed_cost()))?),
            )
        })
    }

    /// [`Self::divides`] by Kronecker's substitution, unless the terms are too sparse for that.
    pub fn divides_dense(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Option<Option<Poly<R::Elem>>> {
        self.unless_declined(a, b, |operands, all| {
            operands.kronecker_quotient(all, patience(operands.hashed_cost()))
        })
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
        let is_planned = c.len() > tiny::SCHOOLBOOK_TERMS && a.len().min(b.len()) > 1;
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
        let layout = self.layout(c);
        let factors = self.factors(a, b).filter(|_| !product_overflows(layout, a.exps, b.exps))?;
        let leads = (0..layout.words()).all(|word| a.exps[word] + b.exps[word] == c.exps[word]);
        (leads && factors.result_bounds == Bounds::of(layout, c.exps)).then_some(())?;
        let all = Digits::new(&self.order, layout, &factors.result_bounds, &[a.exps, b.exps, c.exps]);
        let (digits, hashed) =
            (all.ordered(), hashed::hashed_cost(layout, factors.profile, factors.products(), c.len()));
        let plan = factors.plan_array(&digits, hashed);
        Some(match (factors.dense_product(&all, plan.as_ref().map_or(hashed, |plan| plan.cost)), plan) {
            (Some(product), _) => self.equal(product.view(), c),
            (None, Some(plan)) => factors.array_check(plan, c, |_| true),
            (None, None) => {
                let sizes = Sizes { subtracted: self.ring.growth_bits(c.coeffs), ..factors.sizes };
                hashed::hashed_check(&self.ring, layout, &sizes, [a, b], c, 0)
            }
        })
    }

    /// The quotient of [`Self::div_rem`].
    pub fn div(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Poly<R::Elem> {
        self.without_heap(a, b, Leftover::Drop)
            .map_or_else(|| self.div_monagan_pearce(a, b), |(quotient, _)| quotient)
    }

    /// The `q` and `r` with `a = q b + r`. Where the leading monomial of `b` divides one of `r`,
    /// the coefficient there is a remainder by the leading one of `b`.
    pub fn div_rem(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Division<R::Elem> {
        self.without_heap(a, b, Leftover::Keep).unwrap_or_else(|| self.div_rem_monagan_pearce(a, b))
    }

    /// A division with remainder by whichever method beats the heap, if any does.
    fn without_heap(
        &self,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
        leftover: Leftover,
    ) -> Option<Division<R::Elem>> {
        let scanned = || self.scanned_division([a, b], leftover, &|_| true).ok();
        let by_arrays = || (a.len() >= PLANNED_TERMS).then(|| self.by_arrays(a, b, leftover, |heap| heap))?;
        if b.len() <= scan::FEW_TERMS { scanned().or_else(by_arrays) } else { by_arrays().or_else(scanned) }
    }

    /// [`Self::div_rem`] by arrays, unless they would be too large or too empty.
    pub fn div_rem_array(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Option<Division<R::Elem>> {
        match a.is_empty() {
            true => Some(self.div_rem_monagan_pearce(a, b)),
            false => self.by_arrays(a, b, Leftover::Keep, patience),
        }
    }

    /// `limit` gives the time allowed, from that of the heap.
    fn by_arrays(
        &self,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
        leftover: Leftover,
        limit: fn(f64) -> f64,
    ) -> Option<Division<R::Elem>> {
        refuse_zero(b);
        let [a, b] = [a, b].map(|operand| self.aligned(operand, a.bits.max(b.bits)));
        Operands::<R>::suit(self.layout(a.view()), a.view(), b.view()).then_some(())?;
        for growth in GROWTH_STEPS {
            let mut operands = Operands::inexact(self, a.view(), b.view(), growth)?;
            let digits = operands.survey(&[]).ordered();
            let heap = HEAP_NANOSECONDS * (operands.products + 2.0 * operands.a.len() as f64);
            let plan = operands.plan_array(&digits, limit(heap))?;
            if let Ok([quotient, remainder]) =
                operands.with_room(|sizes| operands.array_division(&plan, sizes, leftover))
            {
                return Some((quotient, remainder));
            }
        }
        None
    }

    fn planned<'a>(&'a self, a: View<'a, R::Elem>, b: View<'a, R::Elem>) -> Result<Operands<'a, R>, Failure> {
        Operands::<R>::suit(self.layout(a), a, b).then_some(()).ok_or(Failure::TooLong)?;
        Operands::exact(self, a, b).ok_or(Failure::Inexact)
    }

    /// Runs an exact method that may decline.
    fn unless_declined(
        &self,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
        method: impl FnOnce(&Operands<'_, R>, &Digits<'_>) -> Option<Result<Poly<R::Elem>, Failure>>,
    ) -> Option<Option<Poly<R::Elem>>> {
        let mut declined = false;
        let quotient = self.with_operands(a, b, |a, b| {
            let outcome = self.planned(a, b).and_then(|mut operands| {
                let digits = operands.survey(&[a.exps, b.exps]);
                method(&operands, &digits).unwrap_or(Err(Failure::TooLong))
            });
            declined = matches!(outcome, Err(Failure::TooLong | Failure::Outgrown));
            if declined { Ok(Poly::default()) } else { outcome }
        });
        (!declined).then_some(quotient)
    }

    /// Calls `divide` on nonzero operands at one width. Only [`Failure::Inexact`] is an answer: any other
    /// failure leaves the division to the heap.
    ///
    /// An exact division gives up when the quotient leaves the bounds that the operands' extreme
    /// terms set. Zero divisors void those bounds, and then the remainder has the last word.
    #[inline]
    fn with_operands(
        &self,
        a: View<'_, R::Elem>,
        b: View<'_, R::Elem>,
        divide: impl FnOnce(View<'_, R::Elem>, View<'_, R::Elem>) -> Result<Poly<R::Elem>, Failure>,
    ) -> Option<Poly<R::Elem>> {
        if a.is_empty() && (!b.is_empty() || self.ring.is_zero(&self.ring.one())) {
            return Some(a.to_poly());
        }
        refuse_zero(b);
        let bits = a.bits.max(b.bits);
        let (a, b) = (self.aligned(a, bits), self.aligned(b, bits));
        let quotient = match divide(a.view(), b.view()) {
            Ok(quotient) => Some(quotient),
            Err(Failure::Inexact) => None,
            Err(Failure::TooLong | Failure::Outgrown) => self.heap_quotient(a.view(), b.view()),
        };
        quotient.or_else(|| {
            let (quotient, remainder) =
                self.has_zero_divisor(b.view()).then(|| self.div_rem_monagan_pearce(a.view(), b.view()))?;
            remainder.is_empty().then_some(quotient)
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
