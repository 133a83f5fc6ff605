//! Resultants and discriminants.
//!
//! Dense inputs are evaluated and interpolated, at a cost that is known beforehand. Sparse ones do
//! better with polynomial arithmetic, whose cost is not. So where both are possible the arithmetic
//! goes first, on a budget that is a share of the interpolation's cost.

mod bounds;
mod evaluation;
mod interpolation;
mod meter;
mod minors;
mod rings;
mod subresultant;
#[cfg(test)]
mod tests;

use interpolation::Survey;
use meter::Meter;
use rings::{Operands, Plan};

use crate::mpoly::prelude::*;
use crate::runtime::{Route, methods, route};

/// A polynomial in the variable to be eliminated: descending exponents with nonzero coefficients.
pub type Univariate<E> = Vec<(Int, Poly<E>)>;

/// A borrowed [`Univariate`].
pub type Terms<E> = [(Int, Poly<E>)];

/// Up to this degree, minors of few terms cost less than a survey.
const SMALL_DEGREE: u32 = 3;

/// The budget for a first try by subresultants: about what a small survey and one image cost.
const FIRST_TRY: f64 = 20_000.0;

methods! { "resultant", "impossible";
    /// An operand is free of the variable.
    Power,
    /// The operands are polynomials in a power of the variable.
    Deflation,
    /// Modulo a composite it is taken over Z, as it is a polynomial in the coefficients.
    OverIntegers,
    /// An expansion of the Bezout matrix by minors.
    Minors,
    /// The subresultant remainder sequence.
    Subresultants,
    /// Evaluation and interpolation, over Z modulo several primes.
    Interpolation,
}

/// How a ring takes resultants.
pub trait Eliminate: Coefficients {
    /// How to interpolate the resultant of operands that have been surveyed, unless there are too few points.
    fn plan<'a>(operands: Operands<'a, Self>, survey: &Survey) -> Option<Plan<'a, Self::Elem>>;

    /// The least integer that gives an element, if the ring is Z/n for a composite `n`.
    fn lift_from_composite(&self, _: &Self::Elem) -> Option<Int> {
        None
    }

    /// The words in an element, for estimates of cost.
    fn words(_: &Self::Elem) -> usize {
        1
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

    fn resultant_of(&self, a: Univariate<R::Elem>, b: Univariate<R::Elem>) -> Poly<R::Elem> {
        self.resultant_by(&a, &b, &[]).expect("arithmetic takes what cannot be interpolated")
    }

    /// The resultant by one of the forced methods, or by the best if there are none.
    pub fn resultant_by(
        &self,
        a: &Terms<R::Elem>,
        b: &Terms<R::Elem>,
        forced: &[Method],
    ) -> Outcome<Poly<R::Elem>> {
        let (Some((m, _)), Some((n, _))) = (a.first(), b.first()) else {
            return Ok(self.constant(self.ring.zero()));
        };
        if m < n {
            return Ok(self.negated_if(m.is_odd() && n.is_odd(), self.resultant_by(b, a, forced)?));
        }
        let terms = [a, b].map(|f| f.iter().map(|(_, coeff)| coeff.len()).sum());
        let (route, _modes) = (Route { forced, terms: &terms }, StandardModes::enter());
        let meter =
            |budget| Meter::new(self, R::words, if forced.is_empty() { budget } else { f64::INFINITY });
        let subresultants = |budget| meter(budget).resultant(a, b);
        route! { route;
            @always Power if n.is_zero() => Ok(self.pow_int(b[0].1.view(), m));
            Minors if m <= &minors::MAX_DEGREE.into(),
                when m <= &SMALL_DEGREE.into() && terms[0] + terms[1] < thresholds::RESULTANT_SURVEYED.get()
                => minors::resultant(&meter(f64::INFINITY), [a, b], false);
            let stride = Int::content(a.iter().chain(b).map(|(exponent, _)| exponent));
            // Each root in `x^stride` stands for `stride` roots in `x`.
            @always Deflation if !stride.is_one() => {
                let [a, b] = [a, b].map(|f| f.iter().map(|(e, c)| (e.div_exact(&stride), c.clone())).collect::<Vec<_>>());
                Ok(self.pow_int(self.resultant_by(&a, &b, forced)?.view(), &stride))
            };
            @always OverIntegers if self.has_composite_modulus()
                => Ok(self.reduced(&self.over(Integers).resultant_by(&self.lifted(a), &self.lifted(b), forced)?));
            // With few powers of the variable the sequence may be over at once.
            Subresultants, when Int::from(2 * (a.len() + b.len())) <= m + n => subresultants(FIRST_TRY);
            // With a linear operand it is only Horner's rule.
            let survey = (!n.is_one() || !forced.is_empty()).then(|| Survey::new(self, a, b)).flatten();
            let plan = survey.and_then(|survey| Some((R::plan(Operands(self, [a, b]), &survey)?, survey)));
            // A common factor cuts the sequence short, so a resultant that seems to be zero gets the whole cost.
            let seems_zero = forced.is_empty() && plan.as_ref().is_some_and(|(plan, survey)| plan.seems_zero(survey));
            let budget = plan.as_ref().map_or(f64::INFINITY, |(plan, survey)| {
                plan.cost / if seems_zero { 1.0 } else { 4.0 + (100.0 * survey.density()).min(12.0) }
            });
            let suits_minors = !seems_zero && m <= &minors::MAX_DEGREE.into() && !n.is_one();
            Minors if suits_minors => minors::resultant(&meter(budget), [a, b], true);
            Subresultants if !suits_minors => subresultants(budget);
            Interpolation => plan.map(|(plan, survey)| (plan.run)(survey)).ok_or(Declined);
        }
    }

    fn has_composite_modulus(&self) -> bool {
        self.ring.lift_from_composite(&self.ring.zero()).is_some()
    }

    /// An operand modulo a composite, over Z.
    fn lifted(&self, a: &Terms<R::Elem>) -> Univariate<Int> {
        rings::lifted(a, |coeff| self.ring.lift_from_composite(coeff).unwrap_or_default())
    }

    fn reduced(&self, a: &Poly<Int>) -> Poly<R::Elem> {
        self.map_coeffs(a.view(), |coeff| self.ring.int(coeff))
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
            _ if self.has_composite_modulus() => {
                self.reduced(&self.over(Integers).discriminant_in_domain(&self.lifted(a)))
            }
            _ => self.discriminant_in_domain(a),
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
    let _modes = StandardModes::enter();
    Meter::unlimited(polys).last_subresultant(a, b).expect("there is no limit")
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
