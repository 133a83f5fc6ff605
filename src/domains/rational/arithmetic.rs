//! Sums, products, quotients, roots and derivatives.

use super::{RationalPoly, RationalPolys, RationalTarget, RationalView, multiple_of};
use crate::mpoly::div::with_remainder::Method;
use crate::mpoly::prelude::*;
use crate::mpoly::{Destination, Target};
use crate::runtime::limits::may_be_stopped;

/// By estimate, a polynomial this many times longer than a summand is worth keeping in place.
const IN_PLACE_RATIO: usize = 4;

/// A quotient and a remainder.
type Division = (RationalPoly, RationalPoly);

impl RationalPolys<'_> {
    /// `target = a + b`, in the storage of `target` if that has room.
    pub fn add_into(self, target: &mut RationalPoly, a: RationalView<'_>, b: RationalView<'_>) {
        if a.is_empty() || b.is_empty() {
            return target.assign(if a.is_empty() { b } else { a });
        }
        let (content, [s, t]) = common_scale(a.content, b.content);
        target.overwrite(|target| {
            self.linear_combination_into(&mut target.primitive, (&s, a.primitive), (&t, b.primitive));
            target.content = content;
            self.reduce(target);
        });
    }

    /// `target = a - b`, likewise.
    pub fn sub_into(self, target: &mut RationalPoly, a: RationalView<'_>, b: RationalView<'_>) {
        self.add_into(target, a, RationalView { content: &-b.content, ..b });
    }

    /// `a += b`, in place if the terms of `a` need no scaling. After an error `a` is as it was.
    pub fn add_assign(self, a: &mut RationalPoly, b: RationalView<'_>) {
        if b.is_empty() {
            return;
        }
        if a.primitive.is_empty() {
            return a.assign(b);
        }
        let (content, [s, t]) = common_scale(&a.content, b.content);
        let is_long = a.primitive.len() > IN_PLACE_RATIO * b.primitive.len();
        if !(s.is_one() && (is_long || t.is_unit() && !may_be_stopped())) {
            *a = self.scaled(content, self.linear_combination(a.primitive.view(), &s, b.primitive, &t));
            return;
        }
        if may_be_stopped() {
            let reduce = |primitive: &mut _| self.reduce_parts(&mut a.content, primitive);
            return self.revise(&mut a.primitive, b.primitive, |old, coeff| coeff * &t + old, reduce);
        }
        match t.small() {
            Some(1) => self.integers.add_assign(&mut a.primitive, b.primitive),
            Some(-1) => self.integers.sub_assign(&mut a.primitive, b.primitive),
            _ => self.integers.add_assign(&mut a.primitive, self.scale(b.primitive, &t).view()),
        }
        self.reduce(a);
    }

    /// `a -= b`, likewise.
    pub fn sub_assign(self, a: &mut RationalPoly, b: RationalView<'_>) {
        self.add_assign(a, RationalView { content: &-b.content, ..b });
    }

    /// `a += constant`.
    pub fn add_constant(self, a: &mut RationalPoly, constant: &Rational) {
        if may_be_stopped() {
            self.add_assign(a, self.constant(constant.clone()).view());
        } else if !constant.is_zero() {
            let multiple = self.make_room_for(a, constant);
            self.integers.add_constant(&mut a.primitive, &multiple);
            self.reduce(a);
        }
    }

    pub fn neg_assign(self, a: &mut RationalPoly) {
        a.content = -&a.content;
    }

    /// `target = -a`, in the storage of `target` if that has room.
    pub fn neg_into(self, target: &mut RationalPoly, a: RationalView<'_>) {
        target.assign(RationalView { content: &-a.content, ..a });
    }

    #[inline]
    pub fn scale_assign(self, a: &mut RationalPoly, factor: &Rational) {
        if factor.is_zero() { a.clear() } else { a.content = &a.content * factor }
    }

    pub fn mul(self, a: RationalView<'_>, b: RationalView<'_>) -> RationalPoly {
        RationalPoly::from_parts(a.content * b.content, self.integers.mul(a.primitive, b.primitive))
    }

    /// The operand times `b`.
    pub fn mul_to(self, target: RationalTarget<'_, '_>, b: RationalView<'_>) {
        let content = target.operand().content * b.content;
        with_primitive(target, content, |target| (self.integers.mul_to(target, b.primitive), true).1);
    }

    /// The operand over `b`. Tells whether that is exact.
    pub fn divides_to(self, target: RationalTarget<'_, '_>, b: RationalView<'_>) -> bool {
        let content = target.operand().content / b.content;
        with_primitive(target, content, |target| self.integers.divides_to(target, b.primitive))
    }

    /// `a` to the power `exponent`, where 0^0 is 1. A power that plainly cannot fit is refused.
    pub fn pow(self, a: RationalView<'_>, exponent: u64) -> RationalPoly {
        self.pow_int(a, &exponent.into())
    }

    /// The same for an exponent of any size. A negative one is an error.
    pub fn pow_int(self, a: RationalView<'_>, exponent: &Int) -> RationalPoly {
        let primitive = self.integers.pow_int(a.primitive, exponent);
        RationalPoly::from_parts(self.ring.pow_int(a.content, exponent), primitive)
    }

    /// The square root with a positive leading coefficient, if there is one.
    pub fn sqrt(self, a: RationalView<'_>) -> Option<RationalPoly> {
        let content = Rational { num: a.content.num.checked_sqrt()?, den: a.content.den.checked_sqrt()? };
        Some(RationalPoly::from_parts(content, self.integers.sqrt(a.primitive)?))
    }

    /// `a / b`, if `b` divides `a`.
    pub fn divides(self, a: RationalView<'_>, b: RationalView<'_>) -> Option<RationalPoly> {
        let quotient = self.integers.divides(a.primitive, b.primitive)?;
        Some(RationalPoly::from_parts(a.content / b.content, quotient))
    }

    /// The quotient of [`Self::div_rem`].
    pub fn div(self, a: RationalView<'_>, b: RationalView<'_>) -> RationalPoly {
        let (x, y) = (a.primitive, b.primitive);
        let integral = match has_unit_lead(b) {
            true => Some(self.integers.div(x, y)),
            false => self.integers.divides(x, y).or_else(|| Some(self.integral_div_rem(x, y)?.0)),
        };
        let (scale, quotient) =
            integral.map_or_else(|| self.quasi_div(x, y), |quotient| (Int::ONE, quotient));
        self.scaled(&(a.content / b.content) / &scale.into(), quotient)
    }

    /// The `q` and `r` with `a = q b + r`, where the leading monomial of `b` divides none of `r`.
    pub fn div_rem(self, a: RationalView<'_>, b: RationalView<'_>) -> Division {
        let (x, y) = (a.primitive, b.primitive);
        let integral =
            if has_unit_lead(b) { Some(self.integers.div_rem(x, y)) } else { self.integral_div_rem(x, y) };
        let unscaled = integral.map(|(quotient, remainder)| (Int::ONE, quotient, remainder));
        let (scale, quotient, remainder) = unscaled.unwrap_or_else(|| self.quasi_div_rem(x, y));
        let content = a.content / &scale.into();
        (self.scaled(&content / b.content, quotient), self.scaled(content, remainder))
    }

    /// The division over Z, which has faster methods, if it turns out to be that over Q.
    fn integral_div_rem(self, a: View<'_, Int>, b: View<'_, Int>) -> Option<(Poly<Int>, Poly<Int>)> {
        let is_long = a.len() >= thresholds::RATIONAL_DIVISION_PLANNED.get();
        a.coeffs.first().filter(|_| is_long)?.checked_div(b.coeffs.first()?)?;
        let Some((quotient, remainder)) = self.div_rem_by(a, b, &[Method::Array]) else {
            return Some((self.integers.divides(a, b)?, Poly::default()));
        };
        let layout = self.order.layout(remainder.bits.max(b.bits));
        let (rest, lead) =
            (self.aligned(remainder.view(), layout.bits()), self.aligned(b.slice(0..1), layout.bits()));
        let mut shifted = vec![0; layout.words()];
        let reducible =
            rest.view().terms().any(|(_, monomial)| layout.div(&mut shifted, monomial, lead.view().exps));
        (!reducible).then_some((quotient, remainder))
    }

    /// The same as [`Self::div_rem`] for a list of divisors. A term is reduced by the first that can.
    pub fn div_rem_list(
        self,
        a: RationalView<'_>,
        divisors: &[RationalView<'_>],
    ) -> (Vec<RationalPoly>, RationalPoly) {
        let primitives: Vec<_> = divisors.iter().map(|divisor| divisor.primitive).collect();
        let (scale, quotients, remainder) = self.integers.quasi_div_rem_list(a.primitive, &primitives);
        let content = a.content / &scale.into();
        let quotients =
            quotients.into_iter().zip(divisors).map(|(q, b)| self.scaled(&content / b.content, q));
        (quotients.collect(), self.scaled(content, remainder))
    }

    pub fn derivative(self, a: RationalView<'_>, var: usize) -> RationalPoly {
        self.scaled(a.content.clone(), self.integers.derivative(a.primitive, var))
    }

    /// The same in the storage of `target`, if that has room.
    pub fn derivative_into(self, target: &mut RationalPoly, a: RationalView<'_>, var: usize) {
        target.overwrite(|target| {
            self.integers.derivative_into(&mut target.primitive, a.primitive, var);
            target.content = a.content.clone();
            self.reduce(target);
        });
    }

    /// The integral that `var` divides.
    pub fn integral(self, a: RationalView<'_>, var: usize) -> RationalPoly {
        let (scale, integral) = self.integers.integral(a.primitive, var);
        self.scaled(a.content / &scale.into(), integral)
    }
}

/// Lets `compute` find the primitive part of a result with this content, and tells whether it has.
#[inline(always)]
fn with_primitive(
    target: RationalTarget<'_, '_>,
    content: Rational,
    compute: impl FnOnce(Target<'_, '_, Int>) -> bool,
) -> bool {
    let (is_found, result) = match target {
        Destination::Operand(a) => (compute(Destination::Operand(&mut a.primitive)), a),
        Destination::Spare(spare, a) => {
            // It stays zero unless there is a result.
            spare.clear();
            (compute(Destination::Spare(&mut spare.primitive, a.primitive)), spare)
        }
    };
    if is_found {
        result.content = content;
    }
    is_found
}

/// The greatest fraction with the sign of `a` of which both are integer multiples, and those integers.
#[inline]
fn common_scale(a: &Rational, b: &Rational) -> (Rational, [Int; 2]) {
    if a.den == b.den && a.num.cmp_abs(&b.num).is_eq() {
        return (a.clone(), [Int::ONE, (a.num.signum() * b.num.signum()).into()]);
    }
    let common = if a.num.is_negative() { -&a.gcd(b) } else { a.gcd(b) };
    let multiples = [multiple_of(a, &common), multiple_of(b, &common)];
    (common, multiples)
}

/// Whether division by the primitive part needs no fractions.
fn has_unit_lead(b: RationalView<'_>) -> bool {
    b.primitive.coeffs.first().is_some_and(Int::is_one)
}
