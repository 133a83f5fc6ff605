//! What the planned methods know about a division, and the choice among them.

use super::array::{Leftover, Plan};
use super::hashed::hashed_cost;
use super::lead::Lead;
use crate::grid::Shape;
use crate::kernel::primes::{FourierPrime, fourier_prime};
use crate::monomial::Field;
use crate::mpoly::mul::estimate::typical_bits;
use crate::mpoly::mul::radix::Digits;
use crate::mpoly::mul::{Bounds, Embedding, MAX_PLANNED_TERMS, kronecker_cost, pieces};
use crate::mpoly::prelude::*;
use crate::mpoly::scalar::as_integer;
use crate::ring::accumulate::Sizes;

/// A quotient's coefficients are first given this many bits more than the operands' differ by.
const SPARE_BITS: u64 = 2;
/// With more products than this for each term of the dividend, a dense product may check them faster.
const DENSE_OVERLAP: f64 = 100.0;
/// A univariate division takes about as long as this many products: from images, and by halves
/// where the coefficients are too long for those.
const DIVISION_PRODUCTS: f64 = 2.0;
const HALVING_PRODUCTS: f64 = 8.0;

/// Why a method that sums in a table stopped.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Failure {
    /// A term is left over, or a term of the quotient lies beyond its bounds.
    Inexact,
    /// A coefficient of the quotient is too large for the table.
    Outgrown,
    /// There are too many terms for the method.
    TooLong,
}

impl Failure {
    #[inline(always)]
    pub fn unless(self, condition: bool) -> Result<(), Self> {
        if condition { Ok(()) } else { Err(self) }
    }
}

/// A dividend and a divisor of several terms, in fields of up to a word.
pub struct Operands<'a, R: Coefficients> {
    pub polys: &'a PolyRing<R>,
    pub layout: &'a Layout,
    pub a: View<'a, R::Elem>,
    pub b: View<'a, R::Elem>,
    /// Those of all products and of the dividend, and those of the divisor.
    pub bounds: [Bounds; 2],
    pub quotient_bounds: Bounds,
    /// A first guess, with the quotient as the first factor.
    pub sizes: Sizes,
    /// A guess at the products of terms.
    pub products: f64,
}

impl<'a, R: Coefficients> Operands<'a, R> {
    /// Whether the planned methods can take these.
    pub fn suit(layout: &Layout, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> bool {
        layout.is_narrow() && a.len().max(b.len()) <= MAX_PLANNED_TERMS
    }

    /// For an exact division, unless the degrees rule that out.
    pub fn exact(polys: &'a PolyRing<R>, a: View<'a, R::Elem>, b: View<'a, R::Elem>) -> Option<Self> {
        let layout = polys.layout(a);
        Self::new(polys, [a, b], [Bounds::of(layout, a.exps), Bounds::of(layout, b.exps)])
    }

    /// For a division with remainder, whose exponents have room to grow `2^growth` times.
    pub fn inexact(polys: &'a PolyRing<R>, [a, b]: [View<'a, R::Elem>; 2], growth: u32) -> Option<Self> {
        let (layout, fields) = (polys.layout(a), polys.order.fields());
        let [dividend, divisor] = [a, b].map(|operand| Bounds::of(layout, operand.exps).greatest);
        let mut greatest = vec![0; layout.words()];
        let leading = (0..fields.len()).rfind(|&field| layout.field(&divisor, field) > 0);
        for field in 0..fields.len() {
            let (own, step) = (layout.field(&dividend, field), layout.field(&divisor, field));
            let room = match leading.map(|top| (top, &fields[top])) {
                // Only the divisor's variables can grow, and not the one that decides its leading term.
                Some((top, _)) if step == 0 || top == field => own,
                Some((top, Field::Degree { vars })) if vars.len() == polys.nvars() => {
                    layout.field(&dividend, top)
                }
                _ => (own + step).saturating_mul(1 << growth).min(layout.field_mask() / 2),
            };
            greatest[layout.position(field).0] |= room.max(step) << layout.position(field).1;
        }
        let bounds = [greatest, divisor].map(|greatest| Bounds { least: vec![0; layout.words()], greatest });
        Self::new(polys, [a, b], bounds)
    }

    fn new(polys: &'a PolyRing<R>, [a, b]: [View<'a, R::Elem>; 2], bounds: [Bounds; 2]) -> Option<Self> {
        let (ring, layout) = (&polys.ring, polys.layout(a));
        let quotient_bounds = bounds[0].over(layout, &bounds[1])?;
        let [dividend, divisor] = [a, b].map(|operand| ring.growth_bits(operand.coeffs));
        let sizes = Sizes {
            factors: [dividend.saturating_sub(divisor) + SPARE_BITS, divisor],
            typical: typical_bits(ring, a.coeffs),
            terms: b.len(),
            subtracted: dividend,
        };
        let products = a.len() as f64;
        Some(Self { polys, layout, a, b, bounds, quotient_bounds, sizes, products })
    }

    /// The digits of all that the division meets. They also give a better guess at its products: the
    /// quotient fills its box at most about as well as the dividend does, and the more nearly so the
    /// better that is.
    pub fn survey(&mut self, operands: &[&[u64]]) -> Digits<'a> {
        let digits = Digits::new(&self.polys.order, self.layout, &self.bounds[0], operands);
        let ordered = digits.ordered();
        let share = ordered.iter().fold(1.0, |share, digit| {
            let [low, high] = [&self.quotient_bounds.least, &self.quotient_bounds.greatest]
                .map(|m| digit.of(self.layout, m, &self.quotient_bounds));
            share * (low.abs_diff(high) + 1) as f64 / digit.radix as f64
        });
        let density = ordered.iter().fold(self.a.len() as f64, |density, digit| density / digit.radix as f64);
        let overlap = (share * self.b.len() as f64).max(1.0).powf(0.8 + 0.2 * density.min(1.0));
        self.products = self.a.len() as f64 * overlap;
        digits
    }

    pub fn hashed_cost(&self) -> f64 {
        hashed_cost(self.layout, self.polys.ring.sums(&self.sizes).profile(), self.products, self.a.len())
    }

    pub fn scanned_quotient(&self, spare: &mut Poly<R::Elem>) -> Outcome<Poly<R::Elem>> {
        let fits = |monomial| self.quotient_bounds.contains(self.layout, &[monomial]);
        Ok(self.polys.scanned_division(spare, [self.a, self.b], Leftover::Refuse, &fits)?.0)
    }

    /// Repeats a method with larger tables, until they hold the quotient's coefficients.
    pub fn with_room<T>(&self, mut method: impl FnMut(&Sizes) -> Result<T, Failure>) -> Outcome<T> {
        let (mut sizes, mut is_tested) = (self.sizes, false);
        loop {
            match method(&sizes) {
                Err(Failure::Outgrown) => {
                    let room = self.polys.ring.sums(&sizes).profile().room;
                    // True quotients seldom pass their dividends, and false ones grow with every term.
                    if room > sizes.subtracted
                        && !std::mem::replace(&mut is_tested, true)
                        && self.fails_modulo_a_prime()
                    {
                        return Err(Impossible);
                    }
                    sizes.factors[0] = if room < 48 { 62 } else { 2 * room };
                    sizes.typical += sizes.factors[0] / 2;
                }
                Err(Failure::Inexact) => return Err(Impossible),
                outcome => return outcome.or(Err(Declined)),
            }
        }
    }

    /// Whether the coefficients are integers, and the division is not exact modulo a prime.
    fn fails_modulo_a_prime(&self) -> bool {
        let images = self.polys.over(Zn::from(fourier_prime(0).modulus()));
        let image = |a| images.map_coeffs(a, |c| as_integer(c).map_or(0, |c| images.ring.int(c)));
        let divisor = image(self.b);
        !divisor.is_empty() && images.divides(image(self.a).view(), divisor.view()).is_none()
    }

    /// The exact quotient by arrays. Where it pays, the windows that hold none of its terms are checked afterwards.
    pub fn array_quotient(&self, digits: &Digits<'_>, plan: Plan<'_>) -> Outcome<Poly<R::Elem>> {
        if pieces::threads_for(plan.cost) > 1 || self.products > DENSE_OVERLAP * self.a.len() as f64 {
            match self.array_division(&plan, &self.sizes, Leftover::Defer) {
                Ok([candidate, _]) => return self.confirm(digits, plan, candidate),
                // A false quotient grows fast, and only those windows would soon expose it.
                Err(Failure::Outgrown) => {}
                Err(Failure::Inexact) => return Err(Impossible),
                Err(Failure::TooLong) => return Err(Declined),
            }
        }
        self.with_room(|sizes| self.array_division(&plan, sizes, Leftover::Refuse))
            .map(|[quotient, _]| quotient)
    }

    fn confirm(
        &self,
        digits: &Digits<'_>,
        plan: Plan<'_>,
        candidate: Poly<R::Elem>,
    ) -> Outcome<Poly<R::Elem>> {
        Impossible.unless(!candidate.is_empty())?;
        let factors = self.polys.factors(candidate.view(), self.b).ok_or(Declined)?;
        Impossible.unless(factors.result_bounds == self.bounds[0])?;
        let (windows, mut shifted) = (plan.windows.clone(), vec![0; self.layout.words()]);
        let rest = factors.plan_with(plan.windows);
        let holds = match factors.dense_product(factors.plan_dense(digits, rest.cost, &[]).as_ref()) {
            Ok(product) => self.polys.equal(product.view(), self.a),
            Err(_) => factors.array_check(rest, self.a, |head| {
                !self.meets_quotient(&windows, Leftover::Defer, head, &mut shifted)
            }),
        };
        Impossible.unless(holds).map(|()| candidate)
    }

    /// The places of the terms for Kronecker's substitution, if that should take less than `limit`.
    pub fn plan_kronecker(&self, digits: &Digits<'_>, limit: f64) -> Option<Embedding<'a>> {
        let primes = self.polys.ring.image_count(&self.sizes, None)?;
        let products = if primes > FourierPrime::TABULATED { HALVING_PRODUCTS } else { DIVISION_PRODUCTS };
        let pays = |len: f64| products * kronecker_cost(len, primes) < limit;
        let embedding =
            pays(self.a.len() as f64).then(|| Embedding::new(&self.polys.order, self.layout, digits));
        embedding.filter(|embedding| pays(embedding.volume()))
    }

    pub fn kronecker_quotient(&self, embedding: Embedding<'_>) -> Outcome<Poly<R::Elem>> {
        let (&Self { polys, a, b, .. }, ring) = (self, &self.polys.ring);
        // Another term leads in the array, and it must divide as surely as the first.
        Lead::new(ring, &b.coeffs[0]);
        Declined.unless(!polys.has_zero_divisor(b))?;
        let shape = Shape::new(&embedding.degrees(&self.bounds[0]), usize::MAX);
        let operands = [(a, &self.bounds[0]), (b, &self.bounds[1])];
        let [top, bottom] = operands.map(|(operand, bounds)| embedding.origin(operand.exps, bounds));
        let origin: Vec<u64> = top.iter().zip(bottom).map(|(x, y)| x.wrapping_sub(y)).collect();
        let [dividend, divisor] = operands.map(|(operand, bounds)| embedding.array(operand, bounds));
        // The univariate quotient is the true one if its products with the divisor have no carries.
        let degrees = embedding.degrees(&self.quotient_bounds);
        let quotient = self
            .quotient_by_images(&dividend, &divisor)
            .or_else(|| {
                if self.fails_modulo_a_prime() { None } else { upoly::divides(ring, &dividend, &divisor) }
            })
            .filter(|array| {
                is_within(&shape, &degrees, |index| array.get(index).is_none_or(|x| ring.is_zero(x)))
            })
            .map(|array| embedding.polynomial(polys, &shape, array, &origin))
            .filter(|quotient| quotient.exps.chunks_exact(origin.len()).all(|m| !self.layout.overflows(m)));
        quotient.ok_or(Impossible)
    }

    /// Over Z, the univariate quotient from its images, if it is exact and no larger than was guessed.
    fn quotient_by_images(&self, dividend: &[R::Elem], divisor: &[R::Elem]) -> Option<Vec<R::Elem>> {
        let (ring, len) = (&self.polys.ring, (dividend.len() + 1).checked_sub(divisor.len())?);
        let sizes = Sizes {
            factors: [self.sizes.factors[0] + 2 * SPARE_BITS, 0],
            typical: 0,
            terms: 1,
            subtracted: 0,
        };
        if self.sizes.subtracted == 0 || ring.image_count(&sizes, None)? > FourierPrime::TABULATED {
            return None;
        }
        let image = |field: &Zn, [a, b]: [&[u64]; 2]| {
            let is_unlucky = b.last() == Some(&0);
            let mut quotient =
                if is_unlucky { Vec::new() } else { upoly::div(field, upoly::trimmed(field, a), b) };
            upoly::pad(&mut quotient, len);
            quotient
        };
        let quotient =
            upoly::normalised(ring, ring.by_images(&sizes, 0, [dividend, divisor], Box::new(image))?);
        (upoly::mul(ring, &quotient, divisor) == dividend).then_some(quotient)
    }
}

/// Whether an array is zero wherever an exponent passes its degree.
fn is_within(shape: &Shape, degrees: &[usize], is_zero: impl Fn(usize) -> bool) -> bool {
    let (mut start, mut holds) = (0, true);
    shape.for_each_run(|others, len| {
        let is_inside = others.iter().zip(degrees).all(|(exponent, degree)| exponent <= degree);
        let allowed = if is_inside { degrees.last().map_or(len, |last| last + 1) } else { 0 };
        holds &= (start + allowed..start + len).all(&is_zero);
        start += len;
    });
    holds
}
