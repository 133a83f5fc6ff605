//! Factoring by sparse Hensel lifting of one univariate image.
//!
//! [Weights](crate::mpoly::graded::weights) give the polynomial a single top term, so there are no leading
//! coefficients to distribute and no contents to remove. Every factor has a positive degree in
//! `t`, so there are at most as many as the image has parts. If exact division yields that many,
//! all are irreducible. The factor that would take longest comes from the division.

use super::image::{FieldImage, RingImage, Split, Subject};
use super::{Factorable, Input, Known, Part, split_of, squarefree};
use crate::lift::exponential::ExponentialLift;
use crate::lift::series::Points;
use crate::lift::{Lifted, Method, sparse};
use crate::modular::{Attempt, Candidate, Problem, Reduction, Request, Support};
use crate::mpoly::graded::weights::{self, Weights};
use crate::mpoly::graded::{Exponents, Grading};
use crate::mpoly::prelude::*;
use crate::runtime::{Route, route};

const ATTEMPTS: usize = 60;

/// The degree in `t`, over the cube root of the number of terms. A higher degree shortens the lift,
/// and makes the univariate factorization dearer.
const SPREAD: f64 = 1.5;

/// Orders of lifting that cost about as much as splitting an image.
const ORDERS_PER_SPLIT: usize = 128;

/// Splits a polynomial in several variables, or shows it to be irreducible.
pub fn split<R: Factorable>(
    input: &Input<'_, R>,
    exponents: &Exponents<'_>,
    lifts: &[Method],
) -> super::Split<R::Elem> {
    let Input { polys, a, mut known, .. } = *input;
    let inflated = known == Known::Inflated;
    let unlucky = || polys.unlucky_primes(&[a]);
    let parts = Attempt::outlast(ATTEMPTS, unlucky, |attempt| {
        let effort = attempt.index;
        let span = SPREAD * (a.len() as f64).cbrt() * 1.2f64.powi(effort.min(16) as i32);
        let Weights { gradings: [grading], .. } = weights::choose([exponents], span, &mut attempt.rng);
        let lead = &a.coeffs[grading.top_term()];
        let least_order = (16 * (grading.degree() + a.len().isqrt()) as u64 + 1000) << (2 * effort).min(24);
        let subject = &Subject { order: &polys.order, coeffs: a.coeffs, exponents, grading: &grading };
        let mut problem =
            SparseLift { input, subject, lead, lifts, effort, parts: 1, found: None, degenerate: false };
        let parts =
            R::reconstruct(polys, &mut problem, &Request { least_order, lead, multiples: &[a] }, attempt);
        if !problem.degenerate {
            return parts;
        }
        if std::mem::replace(&mut known, Known::Squarefree) != Known::Squarefree {
            let parts = squarefree::parts(polys, a, Known::Squarefree);
            if parts.len() > 1 || !parts[0].multiplicity.is_one() {
                return Some(parts);
            }
        }
        split_inseparable(input, subject.grading)
    });
    let mut parts = parts.ok_or(Declined)?;
    // Deflating a factor of an inflated polynomial again could go round in a circle.
    for part in parts.iter_mut().filter(|part| inflated && part.known != Known::Irreducible) {
        part.known = Known::Inflated;
    }
    split_of(parts)
}

/// In characteristic p, splits off the factors of a squarefree polynomial that are polynomials in
/// `t^p`. For some products every choice of weights has such factors.
fn split_inseparable<R: Factorable>(input: &Input<'_, R>, grading: &Grading) -> Option<Vec<Part<R::Elem>>> {
    let Input { polys, a, .. } = *input;
    let (ring, p) = (&polys.ring, polys.ring.characteristic());
    if p.is_zero() || p > grading.degree().into() {
        return None;
    }
    let mut groups = grading.groups();
    let derivative =
        polys.map_coeffs(a, |coeff| ring.mul(coeff, &ring.int(&groups.next().unwrap_or(0).into())));
    let [inseparable, separable, _] = polys.gcd_cofactors(a, derivative.view());
    let parts = [inseparable, separable].map(|poly| Part::simple(poly, Known::Squarefree));
    parts.iter().all(|part| part.poly.len() > 1).then(|| parts.into())
}

/// What the first field has shown.
struct Found<E> {
    image: Option<RingImage<E>>,
    /// The factors being recovered: each one's part, and its monomials.
    supports: Vec<(usize, Support)>,
}

struct SparseLift<'a, R: Factorable> {
    input: &'a Input<'a, R>,
    subject: &'a Subject<'a, R::Elem>,
    /// The coefficient of the top term.
    lead: &'a R::Elem,
    /// The lifts that are asked for.
    lifts: &'a [Method],
    effort: usize,
    /// A bound on the number of factors, over the field of the images if that extends the ring.
    parts: usize,
    found: Option<Found<R::Elem>>,
    degenerate: bool,
}

impl<R: Factorable> Problem<R> for SparseLift<'_, R> {
    type Answer = Vec<Part<R::Elem>>;

    fn images<F: FiniteField>(&mut self, map: &Reduction<'_, R, F>, rng: &mut Rng) -> Option<PolyList<F>> {
        let (image, coefficients) = match &self.found {
            Some(found) => {
                let image = found.image.as_ref()?.reduce(self.subject, map)?;
                let points = Points::new(map.field, image.monic.degree(), rng);
                let mut lift = ExponentialLift::new(&image.monic, points.as_ref(), &image.parts, rng)?;
                let coefficients =
                    found.supports.iter().map(|(part, support)| lift.coefficients(*part, support));
                let coefficients: Vec<_> = coefficients.collect::<Option<_>>()?;
                drop(lift);
                (image, coefficients)
            }
            None => match R::split_image(self.subject, map, self.effort, rng) {
                Split::Degenerate => {
                    self.degenerate = true;
                    return None;
                }
                Split::Irreducible => return Some(Vec::new()),
                Split::Parts(image, ring_image) => {
                    self.parts = image.parts.len();
                    let lifted = self.lift(map, &image, rng).ok()?.into_iter();
                    let (supports, coefficients) = lifted.map(|l| ((l.part, l.support), l.coeffs)).unzip();
                    self.found = Some(Found { image: ring_image, supports });
                    (image, coefficients)
                }
            },
        };
        let found = self.found.as_ref()?;
        let factor = |((part, support), coeffs): (&(usize, Support), _)| {
            // A factor's top coefficient divides the polynomial's, and nearly always its image's.
            let lead = found.image.as_ref().and_then(|image| image.parts[*part].last()).unwrap_or(self.lead);
            image.monic.restore(support, coeffs, map.of(&self.input.polys.ring.content([lead, self.lead])))
        };
        Some(found.supports.iter().zip(coefficients).map(factor).collect())
    }

    fn most_conjugates(&self) -> usize {
        self.parts
    }

    fn accept(&mut self, mut candidates: Vec<Candidate<R::Elem>>) -> Option<Self::Answer> {
        let polys = self.input.polys;
        let (mut factors, mut count) = (Vec::<Poly<R::Elem>>::new(), 0);
        let mut rest: Option<Poly<R::Elem>> = None;
        // The longest divisors shrink the dividend soonest.
        candidates.sort_by_key(|candidate| std::cmp::Reverse(candidate.poly.len()));
        for Candidate { poly, conjugates } in candidates {
            let factor = polys.split_term(Some(poly).filter(|poly| poly.len() > 1)?).0;
            if conjugates == 1 || !factors.iter().any(|other| polys.equal(other.view(), factor.view())) {
                rest = Some(polys.divides(rest.as_ref().map_or(self.input.a, Poly::view), factor.view())?);
                factors.push(factor);
                count += conjugates;
            }
        }
        let rest = rest.unwrap_or_else(|| self.input.a.to_poly());
        if rest.len() > 1 {
            factors.push(rest);
            count += 1;
        }
        let known = if count == self.parts { Known::Irreducible } else { Known::Squarefree };
        let progress = known == Known::Irreducible || factors.len() > 1;
        progress.then(|| factors.into_iter().map(|poly| Part::simple(poly, known)).collect())
    }
}

impl<R: Factorable> SparseLift<'_, R> {
    /// One or more factors, by whichever lifting suits the field.
    fn lift<F: FiniteField>(
        &self,
        map: &Reduction<'_, R, F>,
        image: &FieldImage<'_, F>,
        rng: &mut Rng,
    ) -> Outcome<Vec<Lifted<F::Elem>>> {
        let FieldImage { monic, parts } = image;
        let points = Points::new(map.field, monic.degree(), rng);
        // Sparse factors have about the square root of the product's terms.
        let (most, likely) =
            (ExponentialLift::most_orders(map.field), 32 * self.input.a.len().isqrt() / monic.degree());
        let exponential = |rng: &mut Rng| {
            let mut lift = ExponentialLift::new(monic, points.as_ref(), parts, rng).ok_or(Impossible)?;
            // Names for terms from the product alone may mislead, so they have only every other attempt.
            Declined.unless(lift.is_complete() || self.effort.is_multiple_of(2))?;
            let (mut limit, mut effort) =
                ((ORDERS_PER_SPLIT + likely).min(2 * monic.grading.widest() + 8), self.effort);
            while lift.advance(limit.min(most)) == 0 && limit < most {
                // Superfluous parts never settle, so another image must expose them.
                effort += 1;
                match R::split_image(self.subject, map, effort, rng) {
                    Split::Irreducible => return Err(Impossible),
                    Split::Parts(other, _) if other.parts.len() < parts.len() => return Err(Impossible),
                    _ => limit = limit.saturating_mul(4),
                }
            }
            lift.factors(rng).filter(|factors| !factors.is_empty()).ok_or(Declined)
        };
        let route = Route { forced: self.lifts, terms: &[self.input.a.len()] };
        route! { route;
            Exponential if most > likely + 16 => exponential(rng);
            Stepwise => sparse::lift(monic, points.as_ref(), parts, rng).ok_or(Declined);
        }
    }
}
