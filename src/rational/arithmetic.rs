//! Sums, products, quotients, roots and derivatives.

use super::{RationalPoly, RationalPolys, RationalView, multiple_of};
use crate::mpoly::{Poly, View};
use crate::ring::{Int, Rational, Ring};
use crate::runtime::memory;

/// A quotient and a remainder.
type Division = (RationalPoly, RationalPoly);

impl RationalPolys<'_> {
    pub fn add(self, a: RationalView<'_>, b: RationalView<'_>) -> RationalPoly {
        let mut sum = RationalPoly::default();
        self.add_into(&mut sum, a, b);
        sum
    }

    pub fn sub(self, a: RationalView<'_>, b: RationalView<'_>) -> RationalPoly {
        self.add(a, RationalView { content: &-b.content, ..b })
    }

    /// `target = a + b`, in the storage of `target` if that has room.
    pub fn add_into(self, target: &mut RationalPoly, a: RationalView<'_>, b: RationalView<'_>) {
        if a.is_empty() || b.is_empty() {
            return target.assign(if a.is_empty() { b } else { a });
        }
        let (content, [s, t]) = common_scale(a.content, b.content);
        target.clear();
        self.combination_into(&mut target.primitive, (&s, a.primitive), (&t, b.primitive));
        target.content = content;
        self.reduce(target);
    }

    /// `target = a - b`, likewise.
    pub fn sub_into(self, target: &mut RationalPoly, a: RationalView<'_>, b: RationalView<'_>) {
        self.add_into(target, a, RationalView { content: &-b.content, ..b });
    }

    /// `a += b`, in place if the terms of `a` need no scaling.
    pub fn add_assign(self, a: &mut RationalPoly, b: RationalView<'_>) {
        if a.primitive.is_empty() || b.is_empty() {
            return if b.is_empty() {
            } else {
                a.assign(b)
            };
        }
        let (content, [s, t]) = common_scale(&a.content, b.content);
        if s.is_one() {
            let coeffs = scaled_coeffs(b.primitive, &t);
            self.integers.add_assign(&mut a.primitive, with_coeffs(b.primitive, &coeffs));
        } else {
            let mut sum = Poly::default();
            self.combination_into(&mut sum, (&s, a.primitive.view()), (&t, b.primitive));
            *a = RationalPoly { content, primitive: sum };
        }
        self.reduce(a);
    }

    /// `a -= b`, likewise.
    pub fn sub_assign(self, a: &mut RationalPoly, b: RationalView<'_>) {
        self.add_assign(a, RationalView { content: &-b.content, ..b });
    }

    /// `target = s a + t b`.
    fn combination_into(
        self,
        target: &mut Poly<Int>,
        (s, a): (&Int, View<'_, Int>),
        (t, b): (&Int, View<'_, Int>),
    ) {
        let (first, second) = (scaled_coeffs(a, s), scaled_coeffs(b, &t.abs()));
        let (a, b) = (with_coeffs(a, &first), with_coeffs(b, &second));
        if t.is_negative() {
            self.integers.sub_into(target, a, b)
        } else {
            self.integers.add_into(target, a, b)
        }
    }

    /// `a += constant`.
    pub fn add_constant(self, a: &mut RationalPoly, constant: &Rational) {
        if !constant.is_zero() {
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

    /// The same, perhaps in the storage of a polynomial that is no longer needed.
    pub fn mul_reusing(self, spare: RationalPoly, a: RationalView<'_>, b: RationalView<'_>) -> RationalPoly {
        let primitive = self.integers.mul_reusing(spare.primitive, a.primitive, b.primitive);
        RationalPoly::from_parts(a.content * b.content, primitive)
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
        if has_unit_lead(b) {
            return self.scaled(a.content / b.content, self.integers.div(a.primitive, b.primitive));
        }
        self.divides(a, b).unwrap_or_else(|| {
            let (scale, quotient) = self.integers.quasi_div(a.primitive, b.primitive);
            self.scaled(&(a.content / b.content) / &scale.into(), quotient)
        })
    }

    /// The `q` and `r` with `a = q b + r`, where the leading monomial of `b` divides none of `r`.
    pub fn div_rem(self, a: RationalView<'_>, b: RationalView<'_>) -> Division {
        let (scale, quotient, remainder) = if has_unit_lead(b) {
            let (quotient, remainder) = self.integers.div_rem(a.primitive, b.primitive);
            (Int::ONE, quotient, remainder)
        } else if let Some(quotient) = self.divides(a, b) {
            return (quotient, RationalPoly::default());
        } else {
            self.integers.quasi_div_rem(a.primitive, b.primitive)
        };
        let content = a.content / &scale.into();
        (self.scaled(&content / b.content, quotient), self.scaled(content, remainder))
    }

    /// The same for a list of divisors. A term is reduced by the first that can.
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
        target.clear();
        self.integers.derivative_into(&mut target.primitive, a.primitive, var);
        target.content = a.content.clone();
        self.reduce(target);
    }

    /// The integral that `var` divides.
    pub fn integral(self, a: RationalView<'_>, var: usize) -> RationalPoly {
        let (scale, integral) = self.integers.integral(a.primitive, var);
        self.scaled(a.content / &scale.into(), integral)
    }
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

/// The coefficients times a factor, unless that is one.
#[inline]
fn scaled_coeffs(a: View<'_, Int>, factor: &Int) -> Option<Vec<Int>> {
    (!factor.is_one()).then(|| memory::collect(a.coeffs.iter().map(|coeff| coeff * factor)))
}

#[inline]
fn with_coeffs<'a>(a: View<'a, Int>, coeffs: &'a Option<Vec<Int>>) -> View<'a, Int> {
    View { coeffs: coeffs.as_deref().unwrap_or(a.coeffs), ..a }
}

/// Whether division by the primitive part needs no fractions.
fn has_unit_lead(b: RationalView<'_>) -> bool {
    b.primitive.coeffs.first().is_some_and(Int::is_one)
}
