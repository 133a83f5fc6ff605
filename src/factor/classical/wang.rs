//! Wang's algorithm: all the parts of an image are lifted at once, with the true leading
//! coefficients (section 8.4.1 of Schultz's paper).
//!
//! There are at most as many factors as parts. So if every part lifts, the factors are irreducible.

use super::image::{Curve, Image};
use super::{Subject, lifting};
use crate::factor::{Factorable, Factorization};
use crate::modular::Attempt;
use crate::mpoly::prelude::*;

const ATTEMPTS: usize = 10;

/// From this attempt on, the polynomial may be multiplied by a power of what could not be
/// distributed. Until then another image promises to be cheaper.
const LAST_RESORT: usize = 4;

/// The irreducible factors, unless every image has superfluous parts.
pub fn factors<R: Factorable>(subject: &Subject<'_, R>) -> Option<PolyList<R>> {
    let (polys, mut lead) = (subject.polys, None);
    Attempt::repeat(ATTEMPTS, |attempt| {
        let image = Image::along(subject, Curve::random(subject, attempt.index, &mut attempt.rng))?;
        if image.parts.len() == 1 {
            return Some(vec![subject.poly.to_poly()]);
        }
        let lead = lead.get_or_insert_with(|| polys.factor(subject.lead.view()));
        let divisors = distribute(subject, &image, lead)
            .unwrap_or_else(|| subject.kaltofen_leads(&image, &mut attempt.rng));
        let unknown = polys.div_exact(subject.lead.view(), subject.product(&divisors).view());
        if unknown.len() > 1 && attempt.index < LAST_RESORT {
            return None;
        }
        lifting::lift(subject, &image, divisors).ok()
    })
}

/// The leading coefficient of each part's factor, up to a constant, from the factors of `lead`.
///
/// The value of each of those needs a prime that divides neither the earlier values, nor the
/// constant, nor the content of the image. Then the last value divides a part's leading coefficient,
/// times that content, just as often as its polynomial divides the factor's. And so on, backwards.
pub fn distribute<R: Factorable>(
    subject: &Subject<'_, R>,
    image: &Image<R::Elem>,
    lead: &Factorization<R::Elem>,
) -> Option<PolyList<R>> {
    let polys = subject.polys;
    let value = |a: &Poly<R::Elem>| image.curve.restrict(polys, a.view());
    let mut leads: Vec<_> = image.parts.iter().map(|part| subject.lead_of(part)).collect();
    let content = polys.div_exact(value(&subject.lead).view(), subject.product(&leads).view());

    let values: Vec<_> = lead.factors.iter().map(|(base, _)| value(base)).collect();
    let mut earlier = polys.scale(content.view(), &lead.constant);
    for value in &values {
        if !has_other_prime(polys, value.clone(), &earlier) {
            return None;
        }
        earlier = polys.mul(earlier.view(), value.view());
    }

    leads.iter_mut().for_each(|lead| *lead = polys.mul(lead.view(), content.view()));
    let mut divisors = vec![polys.one(); leads.len()];
    for ((base, multiplicity), value) in lead.factors.iter().zip(&values).rev() {
        let mut placed = 0;
        for (lead, divisor) in leads.iter_mut().zip(&mut divisors) {
            let times = remove_all(polys, lead, value);
            *divisor = polys.mul(divisor.view(), polys.pow(base.view(), times).view());
            placed += times;
        }
        // Superfluous parts may each hold a piece of the value.
        if Int::from(placed) != *multiplicity {
            return None;
        }
    }
    Some(divisors)
}

/// Whether some prime divides `a` and not `b`.
fn has_other_prime<R: Factorable>(polys: &PolyRing<R>, mut a: Poly<R::Elem>, b: &Poly<R::Elem>) -> bool {
    loop {
        let [common, rest, _] = polys.gcd_cofactors(a.view(), b.view());
        if polys.is_one(common.view()) {
            return !polys.is_one(polys.unit_normal(rest).0.view());
        }
        a = rest;
    }
}

/// Divides a nonzero `a` by `b`, which is no unit, as often as possible, and says how often.
pub fn remove_all<R: Factorable>(polys: &PolyRing<R>, a: &mut Poly<R::Elem>, b: &Poly<R::Elem>) -> u64 {
    std::iter::from_fn(|| polys.divides(a.view(), b.view()).map(|quotient| *a = quotient)).count() as u64
}
