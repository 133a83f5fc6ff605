//! The subresultant algorithm, as in Ducos's "Optimizations of the subresultant algorithm".
//!
//! Each subresultant comes from the two before it through products of only two coefficients, where
//! a pseudo-remainder has products of three or more. All divisions are exact in an integral domain.
//! The polynomials are sparse in the main variable too, so its exponents may have any size.

use std::mem::take;

use super::{Meter, Terms, Univariate};
use crate::mpoly::prelude::*;

/// A remainder that needs more than `2^MAX_STEP_BITS` steps would never arrive.
const MAX_STEP_BITS: u64 = 40;

impl<R: Coefficients> Meter<'_, R> {
    /// The resultant of `a` and `b`, whose degrees are `m >= n >= 1`.
    pub fn resultant(&self, a: &Terms<R::Elem>, b: &Terms<R::Elem>) -> Outcome<Poly<R::Elem>> {
        let (degree, coeff) = self.last_subresultant(a, b)?.swap_remove(0);
        Ok(if degree.is_zero() { coeff } else { Poly::default() })
    }

    /// The last subresultant that is not zero, or `b` if that divides `a`.
    pub fn last_subresultant(&self, a: &Terms<R::Elem>, b: &Terms<R::Elem>) -> Outcome<Univariate<R::Elem>> {
        let gap = &a[0].0 - &b[0].0;
        let (mut high, mut low) = (b.to_vec(), self.pseudo_remainder(a, b)?);
        self.negate_if(!gap.is_odd(), &mut low);
        // After a linear divisor the remainder is the answer, and the principal coefficient is not needed.
        if low.is_empty() || b[0].0.is_one() {
            return Ok(if low.is_empty() { high } else { low });
        }
        let mut principal = self.pow(&b[0].1, &gap)?;
        while !low.is_empty() {
            let regular = self.regular(&low, &(&high[0].0 - &low[0].0), &principal)?;
            if low[0].0.is_zero() {
                return Ok(regular);
            }
            low = self.next(&high, &low, &regular, &principal)?;
            (principal, high) = (regular[0].1.clone(), regular);
        }
        Ok(high)
    }

    /// `lc(b)^(m-n+1) a mod b`. A term of `a` is scaled only when the divisor reaches it.
    fn pseudo_remainder(&self, a: &Terms<R::Elem>, b: &Terms<R::Elem>) -> Outcome<Univariate<R::Elem>> {
        let ((n, lead), mut waiting) = (&b[0], a);
        let (mut rest, mut scale) = (Univariate::new(), self.polys.one());
        let mut unused = &a[0].0 - n + &Int::ONE;
        require_feasible(&unused, b);
        while let Some(top) = rest.first().or(waiting.first()).map(|(exponent, _)| exponent - n) {
            let reached;
            (reached, waiting) = waiting.split_at(waiting.partition_point(|(exponent, _)| *exponent >= top));
            self.add_multiple(&mut rest, false, reached, &scale, &Int::ZERO)?;
            if top.is_negative() {
                break;
            }
            let (_, digit) = rest.remove(0);
            self.scale_all(&mut rest, lead)?;
            self.add_multiple(&mut rest, true, &b[1..], &digit, &top)?;
            if !waiting.is_empty() {
                self.scale(&mut scale, lead)?;
            }
            unused -= &Int::ONE;
        }
        if !rest.is_empty() {
            self.scale_all(&mut rest, &self.pow(lead, &unused)?)?;
        }
        Ok(rest)
    }

    /// The multiple `(lc(low) / principal)^(gap - 1) low`, by Lazard's powering with exact divisions.
    fn regular(
        &self,
        low: &Terms<R::Elem>,
        gap: &Int,
        principal: &Poly<R::Elem>,
    ) -> Outcome<Univariate<R::Elem>> {
        let (mut regular, exponent) = (low.to_vec(), gap - &Int::ONE);
        if exponent.is_zero() {
            return Ok(regular);
        }
        let lead = &low[0].1;
        let power = match self.polys.is_one(principal.view()) {
            true => self.pow(lead, &exponent)?,
            false => (0..exponent.bits() - 1).rev().try_fold(lead.clone(), |power, bit| {
                let mut power = self.mul(&power, &power)?;
                self.divide(&mut power, principal)?;
                if exponent.bit(bit) {
                    self.scale(&mut power, lead)?;
                    self.divide(&mut power, principal)?;
                }
                Ok(power)
            })?,
        };
        self.scale_all(&mut regular, &power)?;
        self.divide_all(&mut regular, principal)?;
        Ok(regular)
    }

    /// The subresultant after `low`. Ducos's `H_j` is `lc(regular) x^j mod low`.
    fn next(
        &self,
        high: &Terms<R::Elem>,
        low: &Terms<R::Elem>,
        regular: &Terms<R::Elem>,
        principal: &Poly<R::Elem>,
    ) -> Outcome<Univariate<R::Elem>> {
        let ((d, high_lead), (e, low_lead)) = (&high[0], &low[0]);
        require_feasible(&(d - e), low);
        let (upper, lower) = high[1..].split_at(high[1..].partition_point(|(j, _)| j >= e));
        let (mut sum, mut h, mut index) = (Univariate::new(), regular[1..].to_vec(), e);
        self.negate_if(true, &mut h);
        self.add_multiple(&mut sum, false, lower, &regular[0].1, &Int::ZERO)?;
        for (j, coeff) in upper.iter().rev() {
            self.advance(&mut h, j - index, low)?;
            self.add_multiple(&mut sum, false, &h, coeff, &Int::ZERO)?;
            index = j;
        }
        self.advance(&mut h, d - index - &Int::ONE, low)?;
        self.divide_all(&mut sum, high_lead)?;

        let digit =
            if h.first().is_some_and(|(j, _)| j + &Int::ONE == *e) { h.remove(0).1 } else { Poly::default() };
        self.add_multiple(&mut sum, false, &h, &self.polys.one(), &Int::ONE)?;
        self.scale_all(&mut sum, low_lead)?;
        self.add_multiple(&mut sum, true, &low[1..], &digit, &Int::ZERO)?;
        self.divide_all(&mut sum, principal)?;
        self.negate_if(!(d - e).is_odd(), &mut sum);
        Ok(sum)
    }

    /// `h = x^steps h mod low`.
    fn advance(&self, h: &mut Univariate<R::Elem>, mut steps: Int, low: &Terms<R::Elem>) -> Outcome<()> {
        let (e, lead) = &low[0];
        while !h.is_empty() && !steps.is_zero() {
            let shift = (e - &h[0].0).min(steps.clone());
            h.iter_mut().for_each(|(exponent, _)| *exponent += &shift);
            steps -= &shift;
            if h[0].0 == *e {
                let mut multiple = low[1..].to_vec();
                self.scale_all(&mut multiple, &h.remove(0).1)?;
                self.divide_all(&mut multiple, lead)?;
                self.add_multiple(h, true, &multiple, &self.polys.one(), &Int::ZERO)?;
            }
        }
        Ok(())
    }

    /// Adds or subtracts `factor x^shift b`.
    fn add_multiple(
        &self,
        sum: &mut Univariate<R::Elem>,
        subtract: bool,
        b: &Terms<R::Elem>,
        factor: &Poly<R::Elem>,
        shift: &Int,
    ) -> Outcome<()> {
        if b.is_empty() {
            return Ok(());
        }
        let mut old = take(sum).into_iter().peekable();
        sum.reserve(old.len().max(b.len()) + 1);
        for (exponent, coeff) in b {
            let exponent = exponent + shift;
            sum.extend(std::iter::from_fn(|| old.next_if(|(other, _)| *other > exponent)));
            let mut total = old.next_if(|(other, _)| *other == exponent).unwrap_or_default().1;
            self.accumulate(&mut total, subtract, coeff, factor)?;
            sum.extend((!total.is_empty()).then_some((exponent, total)));
        }
        sum.extend(old);
        Ok(())
    }

    fn scale_all(&self, a: &mut Terms<R::Elem>, factor: &Poly<R::Elem>) -> Outcome<()> {
        a.iter_mut().try_for_each(|(_, coeff)| self.scale(coeff, factor))
    }

    fn divide_all(&self, a: &mut Terms<R::Elem>, divisor: &Poly<R::Elem>) -> Outcome<()> {
        a.iter_mut().try_for_each(|(_, coeff)| self.divide(coeff, divisor))
    }

    fn negate_if(&self, condition: bool, a: &mut Terms<R::Elem>) {
        if condition {
            a.iter_mut().for_each(|(_, coeff)| self.polys.neg_assign(coeff));
        }
    }
}

/// Refuses a division whose quotient has this degree, if the divisor's terms are too close together.
fn require_feasible<E>(quotient_degree: &Int, divisor: &Terms<E>) {
    if let [(high, _), .., (low, _)] = divisor
        && quotient_degree.bits() > (high - low).bits() + MAX_STEP_BITS
    {
        raise(ErrorKind::TooLarge, "the degrees are too far apart");
    }
}
