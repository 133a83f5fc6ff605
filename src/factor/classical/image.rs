//! Images in the main variable over a domain with primes, where Hilbert's irreducibility theorem
//! makes most images split just as the polynomial does.
//!
//! Over Z the other variables become integers. Over a finite field they become polynomials in a
//! parameter (section 8.4.1 of Schultz's paper), which also serves when the field has few elements.

use super::Subject;
use crate::factor::Factorable;
use crate::mpoly::prelude::*;
use crate::upoly;

/// At first there are this many choices of a coordinate for each variable, so that few coincide.
/// An estimate: more would raise the degree or the height of the image.
const CHOICES: u64 = 8;

/// A substitution for the variables other than the main one.
#[derive(Clone)]
pub struct Curve<E> {
    /// The variable that stands for the parameter. A single point has none.
    pub parameter: Option<usize>,
    /// For each variable, a dense polynomial in the parameter.
    pub coordinates: Vec<Vec<E>>,
}

impl<E: Clone> Curve<E> {
    /// A random curve, from a set that grows with the effort.
    pub fn random<R: Factorable<Elem = E>>(subject: &Subject<'_, R>, effort: usize, rng: &mut Rng) -> Self {
        let (ring, p) = (&subject.polys.ring, subject.polys.ring.characteristic());
        let choices = (CHOICES * subject.others.len() as u64) << effort.min(30);
        let (mut coordinates, mut prime) = (vec![Vec::new(); subject.polys.nvars()], Int::from(CHOICES));
        for &var in &subject.others {
            coordinates[var] = if p.is_zero() {
                // Distinct primes tell the variables apart in leading coefficients.
                prime = (&prime + &rng.below(choices).into()).next_prime();
                vec![ring.int(&if rng.word() & 1 == 0 { prime.clone() } else { -&prime })]
            } else {
                random_polynomial(ring, p.to_u64().unwrap_or(u64::MAX), choices, rng)
            };
        }
        Self { parameter: (!p.is_zero()).then(|| subject.others[0]), coordinates }
    }

    /// The point where the parameter has a value.
    pub fn at<R: Ring<Elem = E>>(&self, ring: &R, value: &E) -> Self {
        let constant = |dense: &Vec<E>| upoly::normalised(ring, vec![upoly::evaluate(ring, dense, value)]);
        Self { parameter: None, coordinates: self.coordinates.iter().map(constant).collect() }
    }

    /// The line through this point along which only `var` varies.
    pub fn line<R: Ring<Elem = E>>(&self, ring: &R, var: usize) -> Self {
        let mut coordinates = self.coordinates.clone();
        coordinates[var] = vec![ring.zero(), ring.one()];
        Self { parameter: Some(var), coordinates }
    }

    /// A polynomial that is free of the main variable, along the curve.
    pub fn restrict<R: Factorable<Elem = E>>(&self, polys: &PolyRing<R>, a: View<'_, E>) -> Poly<E> {
        let coordinates: Vec<_> = self.coordinates.iter().map(Vec::as_slice).collect();
        polys.dense_in(&polys.compose_dense(a, &coordinates), self.parameter.unwrap_or(0))
    }
}

/// One of at least `choices` polynomials of positive degree with coefficients below `p`.
fn random_polynomial<R: Ring>(ring: &R, p: u64, choices: u64, rng: &mut Rng) -> Vec<R::Elem> {
    let degree = (1..).find(|&degree| p.saturating_pow(degree).saturating_mul(p - 1) >= choices).unwrap_or(1);
    let lead = 1 + rng.below(p - 1);
    (0..degree).map(|_| rng.below(p)).chain([lead]).map(|coeff| ring.int(&coeff.into())).collect()
}

/// The subject along a curve, split into coprime parts of positive degree in the main variable.
pub struct Image<E> {
    pub curve: Curve<E>,
    pub parts: Vec<Poly<E>>,
}

impl<E: Clone> Image<E> {
    /// The image with irreducible parts, unless its degree drops or a part is repeated.
    pub fn along<R: Factorable<Elem = E>>(subject: &Subject<'_, R>, curve: Curve<E>) -> Option<Self> {
        let polys = subject.polys;
        let mut coefficients = polys.to_univariate(subject.poly, subject.main);
        coefficients.iter_mut().for_each(|(_, c)| *c = curve.restrict(polys, c.view()));
        if coefficients[0].1.is_empty() {
            return None;
        }
        let image =
            polys.join_univariate(coefficients.iter().map(|(e, c)| (e.clone(), c.view())), subject.main);
        let factors = polys.factor(image.view()).factors.into_iter();
        let parts = factors.filter(|(part, _)| subject.degree(part.view()) > 0);
        let parts = parts.map(|(part, multiplicity)| multiplicity.is_one().then_some(part));
        Some(Self { curve, parts: parts.collect::<Option<_>>()? })
    }
}
