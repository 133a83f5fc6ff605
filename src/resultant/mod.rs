//! Resultants and discriminants.
//!
//! Dense inputs are evaluated and interpolated, at a cost that is known beforehand. Sparse ones do
//! better with polynomial arithmetic, whose cost is not. So where both are possible the arithmetic
//! goes first, on a budget that is a share of the interpolation's cost.

mod bounds;
mod evaluation;
mod interpolation;
mod lanes;
mod meter;
mod minors;
mod rings;
mod subresultant;
#[cfg(test)]
mod tests;

use meter::Meter;

use crate::mpoly::{Poly, PolyRing, View};
use crate::ring::{Coefficients, Int};
use crate::runtime::{ErrorKind, raise};

/// A polynomial in the variable to be eliminated: descending exponents with nonzero coefficients.
pub type Univariate<E> = Vec<(Int, Poly<E>)>;

/// A borrowed [`Univariate`].
pub type Terms<E> = [(Int, Poly<E>)];

/// Up to this degree and these terms in all, a survey would cost as much as the minors do (measured).
const SMALL_DEGREE: u32 = 3;
const SMALL_TERMS: usize = 14;

/// How a ring takes resultants. The plain version serves every integral domain.
pub trait Eliminate: Coefficients {
    /// The resultant of `a` and `b`, whose degrees are `m >= n >= 1`.
    fn eliminate(polys: &PolyRing<Self>, a: &Terms<Self::Elem>, b: &Terms<Self::Elem>) -> Poly<Self::Elem> {
        rings::unlimited(polys, a, b)
    }

    /// The discriminant of `a`, whose degree is at least two.
    fn discriminate(polys: &PolyRing<Self>, a: &Terms<Self::Elem>) -> Poly<Self::Elem> {
        polys.discriminant_in_domain(a)
    }

    /// The words in an element, for estimates of cost.
    fn words(_: &Self::Elem) -> usize {
        1
    }
}

/// The resultant by polynomial arithmetic, unless that passes the meter's budget.
fn by_arithmetic<R: Coefficients>(
    meter: &Meter<'_, R>,
    a: &Terms<R::Elem>,
    b: &Terms<R::Elem>,
) -> Option<Poly<R::Elem>> {
    if a[0].0 <= minors::MAX_DEGREE.into() && !b[0].0.is_one() {
        minors::resultant(meter, [a, b], true)
    } else {
        subresultant::resultant(meter, a, b)
    }
}

impl<R: Eliminate> PolyRing<R> {
    /// The resultant in `var`, which is zero if either polynomial is.
    pub fn resultant(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>, var: usize) -> Poly<R::Elem> {
        self.resultant_of(self.to_univariate(a, var), self.to_univariate(b, var))
    }

    /// The discriminant in `var`. That of a nonzero constant `c` is `1 / c^2`, which must exist.
    pub fn discriminant(&self, a: View<'_, R::Elem>, var: usize) -> Poly<R::Elem> {
        self.discriminant_of(&self.to_univariate(a, var))
    }

    /// The resultant of two polynomials in a further variable, given by descending exponents.
    pub fn univariate_resultant<'a>(
        &self,
        a: impl IntoIterator<Item = (Int, View<'a, R::Elem>)>,
        b: impl IntoIterator<Item = (Int, View<'a, R::Elem>)>,
    ) -> Poly<R::Elem> {
        self.resultant_of(owned(a), owned(b))
    }

    /// The discriminant of such a polynomial.
    pub fn univariate_discriminant<'a>(
        &self,
        a: impl IntoIterator<Item = (Int, View<'a, R::Elem>)>,
    ) -> Poly<R::Elem> {
        self.discriminant_of(&owned(a))
    }

    fn resultant_of(&self, mut a: Univariate<R::Elem>, mut b: Univariate<R::Elem>) -> Poly<R::Elem> {
        let (Some((m, _)), Some((n, _))) = (a.first(), b.first()) else {
            return self.constant(self.ring.zero());
        };
        if m < n {
            let is_odd = m.is_odd() && n.is_odd();
            return self.negated_if(is_odd, self.resultant_of(b, a));
        }
        if n.is_zero() {
            return self.pow_int(b[0].1.view(), m);
        }
        if m <= &SMALL_DEGREE.into()
            && a.iter().chain(&b).map(|(_, coeff)| coeff.len()).sum::<usize>() <= SMALL_TERMS
        {
            return minors::resultant(&Meter::unlimited(self), [&a, &b], false).expect("there is no limit");
        }
        let stride = Int::content(a.iter().chain(&b).map(|(exponent, _)| exponent));
        if stride.is_one() {
            return R::eliminate(self, &a, &b);
        }
        // Each root in `x^stride` stands for `stride` roots in `x`.
        a.iter_mut().chain(&mut b).for_each(|(exponent, _)| *exponent = exponent.div_exact(&stride));
        self.pow_int(R::eliminate(self, &a, &b).view(), &stride)
    }

    fn discriminant_of(&self, a: &Terms<R::Elem>) -> Poly<R::Elem> {
        match a.first().map(|(degree, lead)| (degree.to_u64(), lead.view())) {
            None => self.constant(self.ring.zero()),
            Some((Some(0), lead)) => {
                let inverse = lead.is_constant().then(|| self.ring.try_inv(&lead.coeffs[0])).flatten();
                let inverse = inverse.unwrap_or_else(|| {
                    raise(ErrorKind::NotInvertible, "the polynomial has degree zero, and no inverse")
                });
                self.constant(self.ring.mul(&inverse, &inverse))
            }
            Some((Some(1), _)) => self.one(),
            _ => R::discriminate(self, a),
        }
    }

    /// With `c` leading `a`, the discriminant is `(-1)^(m (m-1) / 2) res(a', a) / c`.
    ///
    /// Unless `m` is zero in the ring, `b = m a - x a'` takes the place of `a`. That makes the problem
    /// smaller, and leaves only the scalar `m^(m-2)` to divide by.
    fn discriminant_in_domain(&self, a: &Terms<R::Elem>) -> Poly<R::Elem> {
        let (m, lead) = (&a[0].0, a[0].1.view());
        let weighted = |weight: &dyn Fn(&Int) -> Int, shift: &Int| -> Univariate<R::Elem> {
            let term = |(e, coeff): &(Int, Poly<_>)| {
                (e - shift, self.scale(coeff.view(), &self.ring.int(&weight(e))))
            };
            a.iter().map(term).filter(|(_, coeff)| !coeff.is_empty()).collect()
        };
        let (derivative, b) = (weighted(&Int::clone, &Int::ONE), weighted(&|e| m - e, &Int::ZERO));
        if derivative.is_empty() || b.is_empty() {
            return self.constant(self.ring.zero());
        }
        let (degree, two) = (self.ring.int(m), Int::from(2));
        let (divisor, power, resultant) = if self.ring.is_zero(&degree) {
            let power = self.pow_int(lead, &(m - &two - &derivative[0].0));
            (self.ring.one(), power, self.resultant_of(a.to_vec(), derivative))
        } else {
            let power = self.pow_int(derivative[0].1.view(), &(m - &Int::ONE - &b[0].0));
            (self.ring.pow_int(&degree, &(m - &two)), power, self.resultant_of(derivative, b))
        };
        let product =
            if self.is_one(power.view()) { resultant } else { self.mul(resultant.view(), power.view()) };
        let divisor = if m.bit(1) { self.ring.neg(&divisor) } else { divisor };
        self.divides_scalar(product.view(), &divisor).expect("the discriminant is a polynomial")
    }
}

/// The last nonzero polynomial in the subresultant sequence of `a` and `b`, whose degrees are
/// `m >= n >= 1`, over an integral domain. It is a multiple of their GCD by a coefficient.
pub fn last_subresultant<R: Coefficients>(
    polys: &PolyRing<R>,
    a: &Terms<R::Elem>,
    b: &Terms<R::Elem>,
) -> Univariate<R::Elem> {
    subresultant::last(&Meter::unlimited(polys), a, b).expect("there is no limit")
}

impl<R: Coefficients> PolyRing<R> {
    fn negated_if(&self, condition: bool, mut a: Poly<R::Elem>) -> Poly<R::Elem> {
        if condition {
            self.neg_assign(&mut a);
        }
        a
    }
}

fn owned<'a, E: Clone + 'a>(terms: impl IntoIterator<Item = (Int, View<'a, E>)>) -> Univariate<E> {
    let nonzero = terms.into_iter().filter(|(_, coeff)| !coeff.is_empty());
    let terms: Univariate<E> = nonzero.map(|(exponent, coeff)| (exponent, coeff.to_poly())).collect();
    if !terms.is_sorted_by(|x, y| x.0 > y.0)
        || terms.last().is_some_and(|(exponent, _)| exponent.is_negative())
    {
        raise(ErrorKind::InvalidArgument, "the exponents do not descend, or one is negative");
    }
    terms
}
