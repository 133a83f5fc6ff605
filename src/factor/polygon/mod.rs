//! What the Newton polytope, the convex hull of the exponents, says about factors.
//!
//! The polytope of a product is the Minkowski sum of those of its factors. So [`gao`] can prove a
//! polynomial irreducible without looking at a coefficient, and [`unimodular`] can move all the
//! factors into a smaller box at once.

mod gao;
#[cfg(test)]
mod tests;
mod unimodular;

use super::{Factorable, Known, Part};
use crate::mpoly::{Poly, PolyRing, View};
use unimodular::Change;

/// The irreducible factors of a normal polynomial in several variables that no term divides, if
/// its polytope proves that it is one, or can be made much smaller.
pub fn split<R: Factorable>(
    polys: &PolyRing<R>,
    a: View<'_, R::Elem>,
    degrees: &[u64],
) -> Option<Vec<Part<R::Elem>>> {
    if gao::proves_irreducible(polys.layout(a), a.exps, degrees) {
        return Some(vec![Part::simple(a.to_poly(), Known::Irreducible)]);
    }
    let (change, image) = Change::shrinking(polys, a, degrees)?;
    let part = |(base, multiplicity): (Poly<_>, _)| Part {
        poly: polys.unit_normal(change.undo(polys, base.view())).0,
        multiplicity,
        known: Known::Irreducible,
    };
    Some(polys.factor(image.view()).factors.into_iter().map(part).collect())
}
