//! Kaltofen's leading coefficients (section 8.4.2 of Schultz's paper).
//!
//! The factors of a bivariate image show their leading coefficients along a line. That splits the
//! squarefree parts of the whole leading coefficient along the line, and lifting splits them in all
//! variables. It needs no primes. An unlucky point gives less, or something that fails to lift.

use std::collections::BTreeMap;

use super::image::{Curve, Image};
use super::wang::remove_all;
use super::{Subject, lifting};
use crate::factor::Factorable;
use crate::mpoly::prelude::*;

/// Values of the parameter to try. A small field may have no good one.
const TRIES: usize = 4;

impl<R: Factorable> Subject<'_, R> {
    /// For each part, a divisor of its factor's leading coefficient. Their product divides the subject's.
    pub fn kaltofen_leads(&self, image: &Image<R::Elem>, rng: &mut Rng) -> PolyList<R> {
        let polys = self.polys;
        let mut divisors = vec![polys.one(); image.parts.len()];
        let Some(point) = (0..TRIES).find_map(|_| self.image_at_point(image, rng)) else { return divisors };
        let mut pending = polys.factor_squarefree(self.lead.view()).factors;
        for &var in &self.others {
            if pending.iter().all(|(base, _)| polys.degree(base.view(), var) == 0) {
                continue;
            }
            let Some(leads) = self.leads_along(&point, var) else { continue };
            for (base, multiplicity) in
                pending.iter_mut().filter(|(base, _)| polys.degree(base.view(), var) > 0)
            {
                let content = polys.content_in(base.view(), &[var]);
                let primitive = polys.div_exact(base.view(), content.view());
                let inner = Subject::new(polys, primitive.view(), var);
                let Some(shares) = share(&inner, multiplicity, &point.curve, &leads, rng) else { continue };
                for (factor, exponents) in shares {
                    for (divisor, exponent) in divisors.iter_mut().zip(exponents) {
                        *divisor = polys.mul(divisor.view(), polys.pow(factor.view(), exponent).view());
                    }
                }
                *base = content;
            }
        }
        divisors
    }

    /// The image at a random point of its curve, if it keeps its degree and is squarefree there.
    fn image_at_point(&self, image: &Image<R::Elem>, rng: &mut Rng) -> Option<Image<R::Elem>> {
        let (polys, value) = (self.polys, self.polys.ring.int(&rng.word().into()));
        let at_value = |part: &Poly<R::Elem>| match image.curve.parameter {
            Some(var) => polys.evaluate_one(part.view(), var, &value),
            None => part.clone(),
        };
        let parts: Vec<_> = image.parts.iter().map(at_value).collect();
        let whole = self.product(&parts);
        let repeated = polys.gcd(whole.view(), polys.derivative(whole.view(), self.main).view());
        let is_good = self.degree(whole.view()) == self.degree(self.poly) && repeated.view().is_constant();
        is_good.then(|| Image { curve: image.curve.at(&polys.ring, &value), parts })
    }

    /// For each part, the leading coefficient of the bivariate factors that lie over it.
    fn leads_along(&self, point: &Image<R::Elem>, var: usize) -> Option<PolyList<R>> {
        let polys = self.polys;
        let value = point.curve.coordinates[var].first().cloned().unwrap_or_default();
        let mut leads = vec![polys.one(); point.parts.len()];
        for factor in Image::along(self, point.curve.line(&polys.ring, var))?.parts {
            let below = self.primitive_part(polys.evaluate_one(factor.view(), var, &value).view());
            let part =
                point.parts.iter().position(|part| polys.divides(part.view(), below.view()).is_some())?;
            leads[part] = polys.mul(leads[part].view(), self.lead_of(&factor).view());
        }
        Some(leads)
    }
}

/// A factor of the leading coefficient, with its exponent in that of each part.
type Share<E> = (Poly<E>, Vec<u64>);

/// Splits a squarefree part of the leading coefficient by how often its pieces along the line
/// divide each of `leads`.
fn share<R: Factorable>(
    base: &Subject<'_, R>,
    multiplicity: &Int,
    point: &Curve<R::Elem>,
    leads: &[Poly<R::Elem>],
    rng: &mut Rng,
) -> Option<Vec<Share<R::Elem>>> {
    let polys = base.polys;
    let along = point.line(&polys.ring, base.main).restrict(polys, base.poly);
    if base.degree(along.view()) < base.degree(base.poly) {
        return None;
    }
    let mut groups = BTreeMap::<Vec<u64>, Vec<_>>::new();
    for (piece, repeats) in polys.factor(along.view()).factors {
        let exponents: Vec<_> =
            leads.iter().map(|lead| remove_all(polys, &mut lead.clone(), &piece)).collect();
        if !repeats.is_one() || Int::from(exponents.iter().sum::<u64>()) != *multiplicity {
            return None;
        }
        groups.entry(exponents).or_default().push(piece);
    }
    let factors = if groups.len() == 1 {
        vec![base.poly.to_poly()]
    } else {
        let image = Image { curve: point.clone(), parts: groups.values().map(|g| base.product(g)).collect() };
        lifting::lift(base, &image, base.kaltofen_leads(&image, rng)).ok()?
    };
    Some(factors.into_iter().zip(groups.into_keys()).collect())
}
