//! Operands whose denominator is a number. Their GCDs are those of coefficients, so the result can go
//! straight into the storage that the target has.

use super::{Domain, Elem, Fraction, FractionView, Fractions, Operand};
use crate::mpoly::prelude::*;
use crate::mpoly::with_monomial;

impl<D: Domain> Fractions<'_, D> {
    /// Lends the image of the quotient of two coprime integers, unless that of the second is zero.
    #[inline]
    pub fn with_number<T>(&self, num: &Int, den: &Int, work: impl FnOnce(Operand<'_, D>) -> T) -> Option<T> {
        let (polys, ring) = (self.0.polys(), &self.0.polys().ring);
        let mut parts = [ring.int(num), Some(ring.int(den)).filter(|den| !ring.is_zero(den))?];
        let unit = self.0.unit_part(&parts[1]);
        if !ring.is_one(&unit) {
            ring.scale(&mut parts, &ring.inv(&unit));
        }
        let bits = polys.order.bits_for(0);
        Some(with_monomial(polys.order.layout(bits).words(), |one| {
            let [num, den] = [&parts[..1], &parts[1..]].map(|coeffs| View { coeffs, exps: one, bits });
            work(FractionView { num: if ring.is_zero(&parts[0]) { num.slice(0..0) } else { num }, den })
        }))
    }

    /// `target = s x + t y` for signs `s` and `t`, if the sum of the numerators needs only constant
    /// factors. Tells whether that was so.
    pub(super) fn sum_over_number(
        &self,
        target: &mut Fraction<Elem<D>>,
        (s, x): (&Elem<D>, Operand<'_, D>),
        (t, y): (&Elem<D>, Operand<'_, D>),
    ) -> bool {
        if !y.den.is_constant() || !(x.den.is_constant() || y.num.is_constant()) {
            return false;
        }
        let (polys, ring) = (self.0.polys(), &self.0.polys().ring);
        let common = match x.den.coeffs == y.den.coeffs && x.den.is_constant() {
            true => y.den.coeffs[0].clone(),
            false => self.0.content(&y.den.coeffs[0], x.den.coeffs),
        };
        let (factor, other) = match x.den.is_constant() {
            true => (self.exact_quotient(&x.den.coeffs[0], &common), y.num),
            false if ring.is_one(&common) => (y.num.coeffs[0].clone(), x.den),
            false => return false,
        };
        let scale = self.exact_quotient(&y.den.coeffs[0], &common);
        polys.linear_combination_into(
            &mut target.num,
            (&ring.mul(s, &scale), x.num),
            (&ring.mul(t, &factor), other),
        );
        if target.num.is_empty() {
            self.set_term(target, ring.zero(), &[]);
            return true;
        }
        let cancelled = self.0.content(&common, &target.num.coeffs);
        target.den.assign(x.den);
        self.rescale(&mut target.den.coeffs, &scale, &cancelled);
        self.rescale(&mut target.num.coeffs, &ring.one(), &cancelled);
        true
    }

    /// `target = x y`, if the second is a number. Tells whether it is. Neither is zero.
    pub(super) fn product_with_number(
        &self,
        target: &mut Fraction<Elem<D>>,
        x: Operand<'_, D>,
        y: Operand<'_, D>,
    ) -> bool {
        if !y.num.is_constant() || !y.den.is_constant() {
            return false;
        }
        let (p, q) = (&y.num.coeffs[0], &y.den.coeffs[0]);
        let (below, above) = match x.den.coeffs == y.den.coeffs && x.den.is_constant() {
            true => (self.0.polys().ring.one(), self.0.polys().ring.one()),
            false => (self.0.content(p, x.den.coeffs), self.0.content(q, x.num.coeffs)),
        };
        target.assign(x);
        self.rescale(&mut target.num.coeffs, &self.exact_quotient(p, &below), &above);
        self.rescale(&mut target.den.coeffs, &self.exact_quotient(q, &above), &below);
        true
    }

    /// Divides by `divisor`, which must be exact, and multiplies by `factor`.
    #[inline]
    fn rescale(&self, values: &mut [Elem<D>], factor: &Elem<D>, divisor: &Elem<D>) {
        let ring = &self.0.polys().ring;
        if !ring.is_one(divisor) {
            values.iter_mut().for_each(|value| *value = self.exact_quotient(value, divisor));
        }
        if !ring.is_one(factor) {
            ring.scale(values, factor);
        }
    }

    #[inline]
    fn exact_quotient(&self, value: &Elem<D>, divisor: &Elem<D>) -> Elem<D> {
        let ring = &self.0.polys().ring;
        if ring.is_one(divisor) {
            value.clone()
        } else {
            // A content divides, so only a zero divisor fails, for want of an inverse.
            ring.try_div(value, divisor).unwrap_or_else(|| ring.mul(value, &ring.inv(divisor)))
        }
    }
}
