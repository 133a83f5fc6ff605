//! What the Newton polytope, the convex hull of the exponents, says about factors.
//!
//! The polytope of a product is the Minkowski sum of those of its factors. So [`gao`] can prove a
//! polynomial irreducible without looking at a coefficient, and [`unimodular`] can move all the
//! factors into a smaller box at once. [`segment`] finds the factors whose polytope has one dimension.

mod gao;
mod segment;
#[cfg(test)]
mod tests;
mod unimodular;

pub use gao::{Effort, proves_irreducible};
pub use segment::{split_parallel_edges, split_segment};

use super::{Factorable, Input, Known, Part, Split, split_of};
use crate::mpoly::prelude::*;
use unimodular::Change;

/// The irreducible factors of a normal polynomial in several variables that no term divides, if
/// its polytope can be made much smaller.
pub fn split_shrunk<R: Factorable>(&Input { polys, a, degrees, .. }: &Input<'_, R>) -> Split<R::Elem> {
    let (change, image) = Change::shrinking(polys, a, degrees).ok_or(Declined)?;
    let part = |(base, multiplicity): (Poly<_>, _)| Part {
        poly: polys.unit_normal(change.undo(base.view())).0,
        multiplicity,
        known: Known::Irreducible,
    };
    split_of(polys.factor(image.view()).factors.into_iter().map(part))
}
