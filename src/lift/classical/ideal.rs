//! The substitution that lifting undoes.

use crate::mpoly::prelude::*;
use crate::upoly;

/// A value for every variable in use but the main one.
#[derive(Clone, Debug)]
pub struct Ideal<E> {
    pub main: usize,
    /// The variables with their values, in the order in which they are lifted.
    pub point: Vec<(usize, E)>,
}

impl<E: Clone> Ideal<E> {
    /// The images of `a` that keep none of the other variables, the first, the first two, and so on.
    pub fn tower<R: Ring<Elem = E>>(&self, polys: &PolyRing<R>, a: View<'_, E>) -> Vec<Poly<E>> {
        let mut images = vec![a.to_poly()];
        for (above, (var, value)) in self.point.iter().rev().enumerate() {
            images.push(polys.evaluate_one(images[above].view(), *var, value));
        }
        images.reverse();
        images
    }

    /// The image of `a` as a dense polynomial in the main variable.
    pub fn image<R: Ring<Elem = E>>(&self, polys: &PolyRing<R>, a: View<'_, E>) -> Vec<E> {
        let layout = polys.layout(a);
        let mut terms = a.to_poly().coeffs;
        for (var, value) in &self.point {
            let powers = polys.ring.powers(value, polys.degree(a, *var) as usize + 1);
            for (term, exponent) in terms.iter_mut().zip(layout.column(a.exps, *var)) {
                *term = polys.ring.mul(term, &powers[exponent as usize]);
            }
        }
        let mut image = memory::filled(polys.degree(a, self.main) as usize + 1, polys.ring.zero());
        for (term, exponent) in terms.iter().zip(layout.column(a.exps, self.main)) {
            polys.ring.add_assign(&mut image[exponent as usize], term);
        }
        upoly::normalised(&polys.ring, image)
    }
}
