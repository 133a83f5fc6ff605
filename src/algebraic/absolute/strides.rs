//! Powers of a variable that make no difference to absolute irreducibility.
//!
//! Let `A = B(x^n)`, where the first or the last coefficient of `B` in `x` has a factor just once that
//! is no term. If `B` is absolutely irreducible, then `x` has a simple zero or pole on its hypersurface,
//! so `t^n - x` is irreducible there by Eisenstein's criterion, and `A` is absolutely irreducible too.
//! The converse is plain.

use super::polytope::count_multiple;
use crate::factor::Factorable;
use crate::mpoly::prelude::*;

/// `a` without all such strides, if it has any and its polytope does not already rule out conjugates.
pub fn deflated<R: Factorable>(polys: &PolyRing<R>, a: View<'_, R::Elem>) -> Option<Poly<R::Elem>> {
    let (shifts, strides) = polys.deflation(a);
    let has_strides = shifts.iter().all(Int::is_zero) && strides.iter().any(|stride| stride.bits() > 1);
    if !has_strides || count_multiple(polys, a).is_one() {
        return None;
    }
    let mut smallest: Option<Poly<R::Elem>> = None;
    for (var, stride) in strides.iter().enumerate().filter(|(_, stride)| stride.bits() > 1) {
        let a = smallest.as_ref().map_or(a, Poly::view);
        let faces = [polys.coefficient(a, &[(var, 0)]), polys.leading_coefficient(a, var)];
        if faces.iter().any(|face| has_simple_factor(polys, face.view())) {
            let mut only = vec![Int::ONE; polys.nvars()];
            only[var] = stride.clone();
            smallest = Some(polys.deflate(a, &shifts, &only));
        }
    }
    smallest
}

fn has_simple_factor<R: Factorable>(polys: &PolyRing<R>, a: View<'_, R::Elem>) -> bool {
    polys.factor_squarefree(a).factors.iter().any(|(base, exponent)| base.len() > 1 && exponent.is_one())
}
