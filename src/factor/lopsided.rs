//! Polynomials of low degree in one variable and high degree in another. A lift pays for the high
//! degree, and these methods only for the terms.
//!
//! Let the polynomial be primitive in the low variable. In an image that keeps its degree there, the
//! degree of each factor is a sum of degrees of the image's factors. So it is irreducible if some images
//! have no such sum in common (Musser). A quadratic needs no lift at all.

use super::{Factorable, Input, Split, quadratic};
use crate::modular::{Attempt, Candidate, Problem, Reduction, Request};
use crate::mpoly::prelude::*;
use crate::upoly::factor::{finite, integer::local::subset_sums};

/// The least high degree, and the least ratio to the low one. By estimate, a few images cost a
/// small share of a lift from there on.
pub const HIGH_DEGREE: u64 = 256;
const RATIO: u64 = 32;

/// An irreducible quadratic survives so many images once in 2^32 times.
const MOST_IMAGES: u64 = 32;

/// Coprime factors of a normal polynomial that no term divides, if it suits these methods.
pub fn split<R: Factorable>(input: &Input<'_, R>) -> Split<R::Elem> {
    let Input { polys, a, degrees, .. } = *input;
    let var =
        (0..degrees.len()).filter(|&var| degrees[var] > 0).min_by_key(|&var| degrees[var]).ok_or(Declined)?;
    let (low, high) = (degrees[var], degrees.iter().copied().fold(0, u64::max));
    Declined.unless(low <= HIGH_DEGREE && high >= HIGH_DEGREE.max(RATIO * low))?;
    Declined.unless(high.saturating_mul(high / HIGH_DEGREE) >= a.len() as u64)?;
    let by_roots = || quadratic::split_within(input, (high as f64).powi(2));
    // In characteristic two nothing soon stops the search for a root that is not there.
    if polys.ring.characteristic() != 2.into()
        && let settled @ (Ok(_) | Err(Impossible)) = by_roots()
    {
        return settled;
    }
    let content = polys.content_in(a, &[var]);
    if content.len() > 1 {
        return Ok(input.parts([polys.div_exact(a, content.view()), content]));
    }
    let images = if low == 2 { MOST_IMAGES } else { (high / HIGH_DEGREE).clamp(4, MOST_IMAGES) };
    let request = Request { least_order: 1000, lead: &a.coeffs[0], multiples: &[a] };
    let mut patterns = Patterns { input, var, images };
    Attempt::repeat(1, |attempt| R::reconstruct(polys, &mut patterns, &request, attempt))
        .unwrap_or_else(by_roots)
}

/// The proof of irreducibility from the degrees of the factors of up to so many images.
struct Patterns<'a, R: Factorable> {
    input: &'a Input<'a, R>,
    var: usize,
    images: u64,
}

impl<R: Factorable> Problem<R> for Patterns<'_, R> {
    type Answer = Split<R::Elem>;

    fn images<F: FiniteField>(&mut self, map: &Reduction<'_, R, F>, rng: &mut Rng) -> Option<PolyList<F>> {
        let (field, polys) = (map.field, self.input.polys.over(map.field.clone()));
        let (a, degree) = (map.of_poly(&polys, self.input.a), self.input.degrees[self.var] as usize);
        let coeffs: Vec<_> =
            (0..=degree as u64).map(|e| polys.coefficient(a.view(), &[(self.var, e)])).collect();
        let mut possible = vec![true; degree];
        for _ in 0..self.images {
            checkpoint();
            let point = memory::collect((0..polys.nvars()).map(|_| field.random_unit(rng)));
            let image: Vec<_> = coeffs.iter().map(|coeff| polys.evaluate(coeff.view(), &point)).collect();
            if field.is_zero(&image[degree]) {
                continue;
            }
            let factors = finite::factor(field, &image).factors;
            let degrees = factors.iter().flat_map(|(f, power)| (0..*power).map(|_| f.len() - 1));
            possible.iter_mut().zip(subset_sums(degrees, degree)).for_each(|(all, this)| *all &= this);
            if !possible[1..].contains(&true) {
                return Some(Vec::new());
            }
        }
        None
    }

    fn accept(&mut self, _: Vec<Candidate<R::Elem>>) -> Option<Self::Answer> {
        Some(Err(Impossible))
    }
}
