//! From the parts of an image to factors over the ring, by dense lifting over finite fields.
//!
//! What is not known to belong to one factor's leading coefficient is imposed on them all, and the
//! polynomial is multiplied by a power of it. The lifted factors are then images of multiples of the
//! true ones, which are their primitive parts.

use super::Subject;
use super::image::Image;
use crate::factor::Factorable;
use crate::lift::classical::{self, Failure, Ideal, Supports};
use crate::modular::{Attempt, Candidate, Problem, Reduction, Request};
use crate::mpoly::prelude::*;
use crate::upoly;

/// Primes, or values of the parameter, to try before blaming the curve.
const ATTEMPTS: usize = 8;

/// One factor of the subject for each part, whose leading coefficient is a multiple of its divisor.
pub fn lift<R: Factorable>(
    subject: &Subject<'_, R>,
    image: &Image<R::Elem>,
    divisors: PolyList<R>,
) -> Result<PolyList<R>, Failure> {
    let (polys, mut leads) = (subject.polys, divisors);
    let unknown = polys.div_exact(subject.lead.view(), subject.product(&leads).view());
    leads.iter_mut().for_each(|lead| *lead = polys.mul(lead.view(), unknown.view()));
    let product = polys.mul(subject.poly, polys.pow(unknown.view(), leads.len() as u64 - 1).view());

    let unlucky = || polys.unlucky_primes(&[subject.poly]);
    let outcome = Attempt::outlast(ATTEMPTS, unlucky, |attempt| {
        let request = Request {
            least_order: classical::least_order(product.len(), attempt.index),
            lead: &product.coeffs[0],
            multiples: &[product.view()],
        };
        let (product, leads, supports) = (&product, &leads[..], Supports::default());
        let mut problem = DenseLift { subject, image, product, leads, supports, longest: 0, refuted: false };
        let factors = R::reconstruct(polys, &mut problem, &request, attempt);
        factors.map(Ok).or(problem.refuted.then_some(Err(Failure::Refuted)))
    });
    outcome.unwrap_or(Err(Failure::BadPoint))
}

struct DenseLift<'a, R: Factorable> {
    subject: &'a Subject<'a, R>,
    image: &'a Image<R::Elem>,
    product: &'a Poly<R::Elem>,
    leads: &'a [Poly<R::Elem>],
    supports: Supports,
    /// The factor that is left to exact division.
    longest: usize,
    /// Factors over the ring would have images in every field, so one field can refute them.
    refuted: bool,
}

impl<R: Factorable> Problem<R> for DenseLift<'_, R> {
    type Answer = PolyList<R>;

    fn images<F: FiniteField>(&mut self, map: &Reduction<'_, R, F>, rng: &mut Rng) -> Option<PolyList<F>> {
        let (Subject { main, others, .. }, Image { curve, parts }) = (self.subject, self.image);
        let (field, polys) = (map.field, self.subject.polys.over(map.field.clone()));
        let value = field.random(rng);
        let coordinate =
            |&var: &usize| (var, upoly::evaluate(field, &map.of_all(&curve.coordinates[var]), &value));
        let ideal = Ideal { main: *main, point: others.iter().map(coordinate).collect() };
        let at_value =
            Ideal { main: *main, point: curve.parameter.map(|var| (var, value)).into_iter().collect() };

        let reduce = |a: &Poly<R::Elem>| map.of_poly(&polys, a.view());
        let parts: Vec<_> = parts.iter().map(|part| at_value.image(&polys, reduce(part).view())).collect();
        let leads: Vec<_> = self.leads.iter().map(reduce).collect();
        let lifted = classical::lift(&polys, &ideal, reduce(self.product).view(), &parts, &leads, rng);
        let mut factors = lifted.inspect_err(|&failure| self.refuted = failure == Failure::Refuted).ok()?;
        self.longest = (0..factors.len()).max_by_key(|&i| factors[i].len())?;
        factors.remove(self.longest);
        self.supports.agree(&polys, &factors).then_some(factors)
    }

    fn accept(&mut self, candidates: Vec<Candidate<R::Elem>>) -> Option<Self::Answer> {
        let subject = self.subject;
        let (mut factors, mut rest) = (Vec::new(), subject.poly.to_poly());
        for Candidate { poly, .. } in candidates {
            let factor = subject.primitive_part(poly.view());
            rest = subject.polys.divides(rest.view(), factor.view())?;
            factors.push(factor);
        }
        factors.insert(self.longest, rest);
        let mut pairs = factors.iter().zip(&self.image.parts);
        pairs.all(|(f, part)| subject.degree(f.view()) == subject.degree(part.view())).then_some(factors)
    }
}
