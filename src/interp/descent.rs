//! Polynomials modulo a prime from their images: over the field itself, or over an extension when
//! that has too few points. An image that is not defined over the field is multiplied by its conjugates.

use std::cell::Cell;

use super::{Attempt, Candidate, Modular, Problem, Reduction, Request};
use crate::extension::Gf;
use crate::mpoly::{Poly, PolyRing};
use crate::ring::{Field, Zn};
use crate::runtime::{ErrorKind, raise};
use crate::upoly;

impl Modular for Zn {
    fn require_domain(&self) {
        thread_local! {
            // Testing the modulus takes longer than a small GCD.
            static KNOWN_PRIME: Cell<u64> = const { Cell::new(0) };
        }
        let n = self.modulus().n;
        if KNOWN_PRIME.get() != n && !self.is_field() {
            raise(ErrorKind::NotInvertible, format!("the modulus {n} is not prime"));
        }
        KNOWN_PRIME.set(n);
    }

    fn content<'a>(&self, _: impl IntoIterator<Item = &'a u64>) -> u64 {
        1
    }

    fn unit_part(&self, a: &u64) -> u64 {
        *a
    }

    fn dense_gcd(&self, a: &[u64], b: &[u64]) -> [Vec<u64>; 3] {
        let gcd = upoly::gcd(self, a, b);
        let [a, b] = [a, b].map(|multiple| upoly::div(self, multiple, &gcd));
        [gcd, a, b]
    }

    fn reconstruct<P: Problem<Self>>(
        polys: &PolyRing<Self>,
        problem: &mut P,
        request: &Request<'_, u64>,
        attempt: &mut Attempt,
    ) -> Option<P::Answer> {
        let candidates = match extension(polys.ring.modulus().n, request.least_order) {
            None => {
                let copy = |images: &mut [u64], values: &[u64]| images.copy_from_slice(values);
                let images =
                    problem.images(&Reduction { field: &polys.ring, map: &copy }, &mut attempt.rng)?;
                let candidate = |mut poly| {
                    polys.canonicalise(&mut poly);
                    Candidate { poly, conjugates: 1 }
                };
                images.into_iter().map(candidate).collect()
            }
            Some(field) => {
                let embed = |images: &mut [u64], values: &[u64]| {
                    images.iter_mut().zip(values).for_each(|(image, &value)| *image = field.embed(value));
                };
                let images = problem.images(&Reduction { field: &field, map: &embed }, &mut attempt.rng)?;
                let (polys, most) = (polys.over(field), problem.most_conjugates());
                images.into_iter().map(|image| descend(&polys, image, most)).collect::<Option<_>>()?
            }
        };
        problem.accept(candidates)
    }
}

/// An extension of Z/p with `order` elements, or as many as a word allows, unless Z/p has enough.
fn extension(p: u64, order: u64) -> Option<Gf> {
    let orders = std::iter::successors(Some(order), |order| Some(order / 2));
    orders.take_while(|&order| order > p).find_map(|order| Gf::at_least(p, order))
}

/// The product of the conjugates of an image made monic, unless there are more than `most`.
fn descend(polys: &PolyRing<Gf>, mut image: Poly<u64>, most: usize) -> Option<Candidate<u64>> {
    let field = &polys.ring;
    polys.canonicalise(&mut image);
    polys.make_monic(&mut image);
    let conjugate = |a: &Poly<u64>| {
        Some(a.view().map(|&c| field.frobenius(c))).filter(|next| next.coeffs != image.coeffs)
    };
    let others: Vec<_> = std::iter::successors(conjugate(&image), conjugate).take(most).collect();
    let conjugates = Some(others.len() + 1).filter(|&count| count <= most)?;
    let mut poly =
        others.iter().fold(image, |product, other| polys.mul_johnson(product.view(), other.view()));
    for coeff in &mut poly.coeffs {
        *coeff = field.project(*coeff)?;
    }
    Some(Candidate { poly, conjugates })
}
