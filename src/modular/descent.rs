//! Polynomials over a finite field from their images: over the field itself, or over an extension when
//! that has too few points. An image that is not defined over the field is multiplied by its conjugates.

use super::{Attempt, Candidate, Modular, Problem, Reduction, Request};
use crate::finite_field::{Gf, Inclusion, Multiword};
use crate::mpoly::prelude::*;

/// A finite ring that is meant to be a field, and may have to be extended.
pub trait Descent: FiniteField {
    /// The candidates from images over a field of `least_order` elements, or as near as can be had.
    fn candidates<P: Problem<Self>>(
        polys: &PolyRing<Self>,
        problem: &mut P,
        _least_order: u64,
        rng: &mut Rng,
    ) -> Option<Vec<Candidate<Self::Elem>>> {
        own_candidates(polys, problem, rng)
    }
}

impl Descent for Multiword {}

impl Descent for Zn {
    fn candidates<P: Problem<Self>>(
        polys: &PolyRing<Self>,
        problem: &mut P,
        least_order: u64,
        rng: &mut Rng,
    ) -> Option<Vec<Candidate<u64>>> {
        descended_candidates(polys, Inclusion::of_prime_field(&polys.ring, least_order), problem, rng)
    }
}

impl Descent for Gf {
    fn candidates<P: Problem<Self>>(
        polys: &PolyRing<Self>,
        problem: &mut P,
        least_order: u64,
        rng: &mut Rng,
    ) -> Option<Vec<Candidate<u64>>> {
        descended_candidates(polys, Inclusion::of_extension(&polys.ring, least_order), problem, rng)
    }
}

impl<F: Descent> Modular for F {
    fn reconstruct<P: Problem<Self>>(
        polys: &PolyRing<Self>,
        problem: &mut P,
        request: &Request<'_, F::Elem>,
        attempt: &mut Attempt,
    ) -> Option<P::Answer> {
        let candidates = F::candidates(polys, problem, request.least_order, &mut attempt.rng)?;
        problem.accept(candidates)
    }
}

fn own_candidates<F: FiniteField, P: Problem<F>>(
    polys: &PolyRing<F>,
    problem: &mut P,
    rng: &mut Rng,
) -> Option<Vec<Candidate<F::Elem>>> {
    let copy = |images: &mut [F::Elem], values: &[F::Elem]| images.clone_from_slice(values);
    let images = problem.images(&Reduction { field: &polys.ring, map: &copy }, rng)?;
    let candidate = |mut poly| {
        polys.canonicalise(&mut poly);
        Candidate { poly, conjugates: 1 }
    };
    Some(images.into_iter().map(candidate).collect())
}

fn descended_candidates<F: FiniteField<Elem = u64>, P: Problem<F>>(
    polys: &PolyRing<F>,
    inclusion: Option<Inclusion<'_>>,
    problem: &mut P,
    rng: &mut Rng,
) -> Option<Vec<Candidate<u64>>> {
    let Some(inclusion) = &inclusion else { return own_candidates(polys, problem, rng) };
    let (field, embed) =
        (inclusion.field(), |images: &mut [u64], values: &[u64]| inclusion.embed(images, values));
    let images = problem.images(&Reduction { field, map: &embed }, rng)?;
    let (polys, most) = (polys.over(field.clone()), problem.most_conjugates());
    images.into_iter().map(|image| descend(&polys, inclusion, image, most)).collect()
}

/// The product of the conjugates of an image made monic, unless there are more than `most`.
fn descend(
    polys: &PolyRing<Gf>,
    inclusion: &Inclusion<'_>,
    mut image: Poly<u64>,
    most: usize,
) -> Option<Candidate<u64>> {
    polys.canonicalise(&mut image);
    polys.make_monic(&mut image);
    if let Some(coeffs) = inclusion.project(&image.coeffs) {
        return Some(Candidate { poly: Poly { coeffs, ..image }, conjugates: 1 });
    }
    let conjugate = |a: &Poly<u64>| {
        Some(a.view().map(|&c| inclusion.conjugate(c))).filter(|next| next.coeffs != image.coeffs)
    };
    let others: Vec<_> = std::iter::successors(conjugate(&image), conjugate).take(most).collect();
    let conjugates = Some(others.len() + 1).filter(|&count| count <= most)?;
    let poly = others.iter().fold(image, |product, other| polys.mul(product.view(), other.view()));
    Some(Candidate { poly: Poly { coeffs: inclusion.project(&poly.coeffs)?, ..poly }, conjugates })
}
