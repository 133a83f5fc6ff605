//! Single terms. A coefficient that is no multiple of the content makes the content smaller, and
//! scales the other terms; while denominators are bounded, that happens a bounded number of times.

use super::{RationalPoly, RationalPolys, RationalView, multiple_of};
use crate::monomial::Exponents;
use crate::mpoly::prelude::*;
use crate::runtime::limits::may_be_stopped;

impl RationalPolys<'_> {
    /// Rescales `a` until `value` is an integer times its content, and returns that integer. After an
    /// error `a` is as it was.
    #[inline]
    pub(super) fn make_room_for(self, a: &mut RationalPoly, value: &Rational) -> Int {
        if value.is_zero() {
            return Int::ZERO;
        }
        if a.content.is_zero() {
            a.content = value.clone();
            a.primitive.coeffs.fill(Int::ZERO);
            return Int::ONE;
        }
        if a.content.num.is_one()
            && let Some(multiple) = a.content.den.checked_div(&value.den)
        {
            return multiple * &value.num;
        }
        let Rational { num, den } = value / &a.content;
        if !den.is_one() {
            let content = &a.content / &den.clone().into();
            rescale(a, &den, content);
        }
        num
    }

    /// Makes `a` a coefficient times some powers of variables, each given as `(var, exponent)`.
    #[inline]
    pub fn set_term(self, a: &mut RationalPoly, coeff: Rational, powers: &[(usize, u64)]) {
        a.overwrite(|a| {
            self.integers.set_term(&mut a.primitive, u64::from(!coeff.is_zero()).into(), powers);
            a.content = coeff;
        });
    }

    /// Appends a term as it is. The result need not be canonical.
    #[inline]
    pub fn push_exponents(
        self,
        a: &mut RationalPoly,
        coeff: Rational,
        exponents: &(impl Exponents + ?Sized),
    ) {
        // Room comes first, since nothing may fail once the terms are rescaled.
        self.widen(&mut a.primitive, exponents.value_bits(&self.order));
        let len = a.primitive.len();
        self.reserve(&mut a.primitive, len + 1);
        // With one over an integer as the content, later terms need no GCDs.
        let multiple = if a.content.num.is_one() {
            self.make_room_for(a, &coeff)
        } else {
            let content = Rational { num: Int::ONE, den: a.content.den.lcm(&coeff.den) };
            let [factor, multiple] = [&a.content, &coeff].map(|value| multiple_of(value, &content));
            rescale(a, &factor, content);
            multiple
        };
        self.integers.push_exponents(&mut a.primitive, multiple, exponents);
    }

    /// Sets the coefficient of the term of this index. The result need not be canonical.
    pub fn set_term_coeff(self, a: &mut RationalPoly, index: usize, coeff: &Rational) {
        a.primitive.coeffs[index] = self.make_room_for(a, coeff);
    }

    /// Adds neighbouring terms with equal monomials, drops the zeros, and takes out the content.
    pub fn combine_like_terms(self, a: &mut RationalPoly) {
        self.integers.combine_like_terms(&mut a.primitive);
        self.reduce(a);
    }

    /// The coefficient of the monomial with these exponents.
    pub fn coeff(self, a: RationalView<'_>, exponents: &(impl Exponents + ?Sized)) -> Rational {
        a.content.mul_int(&self.integers.coeff(a.primitive, exponents))
    }

    /// The coefficient of the monomial of a single term.
    pub fn coeff_of_monomial(self, a: RationalView<'_>, term: View<'_, Int>) -> Rational {
        a.content.mul_int(&self.integers.coeff_of_monomial(a.primitive, term))
    }

    /// Sets the coefficient of the monomial with these exponents.
    pub fn set_coeff(self, a: &mut RationalPoly, exponents: &(impl Exponents + ?Sized), coeff: Rational) {
        if may_be_stopped() {
            // A sum can be undone.
            let mut monomial = Poly::default();
            self.integers.push_exponents(&mut monomial, Int::ONE, exponents);
            let change = RationalPoly::from_parts(&coeff - &self.coeff(a.view(), exponents), monomial);
            return self.add_assign(a, change.view());
        }
        let multiple = self.make_room_for(a, &coeff);
        self.integers.set_coeff(&mut a.primitive, exponents, multiple);
        self.reduce(a);
    }

    /// A single term with the coefficient one.
    pub fn monomial_of(self, term: View<'_, Int>) -> RationalPoly {
        RationalPoly::from_parts(Rational::ONE, self.integers.monomial_of(term))
    }

    /// The coefficient of a product of powers of distinct variables, each given as `(var, exponent)`.
    pub fn coefficient(self, a: RationalView<'_>, powers: &[(usize, u64)]) -> RationalPoly {
        self.scaled(a.content.clone(), self.integers.coefficient(a.primitive, powers))
    }

    /// A random polynomial over Z with bounded exponents, times a quotient of two more coefficients.
    pub fn random_below(
        self,
        rng: &mut Rng,
        terms: usize,
        bound: impl Fn(usize) -> u64,
        coeff: impl Fn(&mut Rng) -> Int,
    ) -> RationalPoly {
        self.randomly_scaled(self.integers.random_below(rng, terms, bound, &coeff), rng, coeff)
    }

    /// The same with exponents of all sizes that fit fields of `bits` bits.
    pub fn random_packed(
        self,
        rng: &mut Rng,
        terms: usize,
        bits: u64,
        coeff: impl Fn(&mut Rng) -> Int,
    ) -> RationalPoly {
        self.randomly_scaled(self.integers.random_packed(rng, terms, bits, &coeff), rng, coeff)
    }

    fn randomly_scaled(self, a: Poly<Int>, rng: &mut Rng, coeff: impl Fn(&mut Rng) -> Int) -> RationalPoly {
        let [num, den] = [(); 2].map(|()| Some(coeff(rng)).filter(|c| !c.is_zero()).unwrap_or(Int::ONE));
        self.scaled(Rational::new(&num, &den), a)
    }
}

/// Multiplies the integer coefficients by `factor`, and sets the content that makes up for it.
fn rescale(a: &mut RationalPoly, factor: &Int, content: Rational) {
    a.primitive.change_coeffs(|coeffs| Integers.scale(coeffs, factor));
    a.content = content;
}
