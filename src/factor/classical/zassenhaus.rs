//! Lifting with recombination: products of an image's parts are lifted against the rest, the
//! fewest parts first. Unless Wang's method parts the leading coefficient, which it never does
//! wrongly, both sides get all of it.
//!
//! A lift that fails is a proof. So the first product that lifts gives an irreducible factor, and
//! what is left is irreducible once no product of up to half its parts lifts.

use super::image::{Curve, Image};
use super::{Subject, lifting, wang};
use crate::factor::Factorable;
use crate::factor::subsets::recombine;
use crate::lift::classical::Failure;
use crate::modular::Attempt;
use crate::mpoly::Poly;

const ATTEMPTS: usize = 30;

/// The irreducible factors, unless no curve gives a squarefree image.
pub fn factors<R: Factorable>(subject: &Subject<'_, R>) -> Option<Vec<Poly<R::Elem>>> {
    Attempt::repeat(ATTEMPTS, |attempt| {
        let curve = Curve::random(subject, attempt.index, &mut attempt.rng);
        factors_from(subject, Image::along(subject, curve)?)
    })
}

/// The same from a given image, unless its curve has no good point.
pub fn factors_from<R: Factorable>(
    subject: &Subject<'_, R>,
    image: Image<R::Elem>,
) -> Option<Vec<Poly<R::Elem>>> {
    let (polys, Image { curve, parts }) = (subject.polys, image);
    let (mut factors, mut rest) = (Vec::new(), subject.poly.to_poly());
    recombine(parts, |chosen, others| {
        let halves =
            Image { curve: curve.clone(), parts: vec![subject.product(chosen), subject.product(others)] };
        let whole = Subject::new(polys, rest.view(), subject.main);
        let lead = polys.factor(whole.lead.view());
        let divisors = wang::distribute(&whole, &halves, &lead).unwrap_or_else(|| vec![polys.one(); 2]);
        match lifting::lift(&whole, &halves, divisors) {
            Ok(mut lifted) => {
                rest = lifted.swap_remove(1);
                factors.append(&mut lifted);
                Some(true)
            }
            Err(Failure::Refuted) => Some(false),
            Err(Failure::BadPoint) => None,
        }
    })?;
    factors.push(rest);
    Some(factors)
}
