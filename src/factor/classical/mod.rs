//! The classical algorithms (sections 8.3 and 8.4 of Schultz's paper): factor an image in a main
//! variable, and lift it with imposed leading coefficients.
//!
//! The polynomial is primitive in the main variable, and its [`image`] keeps its degree there. So
//! the image of each factor is a product of one or more of the image's parts. [`wang`] looks for an
//! image in which it is always one. [`zassenhaus`] takes any image, and tries the products.

mod bivariate;
mod image;
mod kaltofen;
mod lifting;
#[cfg(test)]
mod tests;
mod wang;
mod zassenhaus;

use super::{Algorithm, Factorable, Known, Part, squarefree};
use crate::lift::dense;
use crate::mpoly::{Poly, PolyRing, View};
use crate::runtime::{ErrorKind, raise};

/// Splits a polynomial in several variables, or shows it to be irreducible.
pub fn split<R: Factorable>(
    polys: &PolyRing<R>,
    a: View<'_, R::Elem>,
    known: Known,
    algorithm: Algorithm,
) -> Vec<Part<R::Elem>> {
    // Deflating a factor of an inflated polynomial again could go round in a circle.
    let squarefree = if known == Known::Inflated { known } else { Known::Squarefree };
    let repeated_factors = || squarefree::parts(polys, a, squarefree);
    dense::require_moderate_degrees(polys, a);
    let Some(main) = main_variable(polys, a) else { return repeated_factors() };
    // This holds the content, and the factors that are repeated or inseparable.
    let [common, rest, _] = polys.gcd_cofactors(a, polys.derivative(a, main).view());
    if common.len() > 1 {
        if polys.gcd(common.view(), rest.view()).len() > 1 {
            return repeated_factors();
        }
        let known = if known == Known::Nothing { known } else { squarefree };
        return vec![Part::simple(common, known), Part::simple(rest, squarefree)];
    }

    let subject = Subject::new(polys, a, main);
    let factors = if subject.others.len() == 1 && !polys.ring.characteristic().is_zero() {
        bivariate::factors(&subject)
    } else if algorithm == Algorithm::Wang {
        wang::factors(&subject).or_else(|| zassenhaus::factors(&subject))
    } else {
        zassenhaus::factors(&subject)
    };
    let factors =
        factors.unwrap_or_else(|| raise(ErrorKind::TooLarge, "no attempt at the factorization succeeded"));
    factors.into_iter().map(|factor| Part::simple(factor, Known::Irreducible)).collect()
}

/// Of the variables in which `a` has a derivative, that with the shortest leading coefficient and
/// then the lowest degree. Only a p-th power has none. [`bivariate`] minds no leading coefficient.
fn main_variable<R: Factorable>(polys: &PolyRing<R>, a: View<'_, R::Elem>) -> Option<usize> {
    let vars = polys.used_vars(a);
    let minds_lead = vars.len() > 2 || polys.ring.characteristic().is_zero();
    let lead_terms = |var| if minds_lead { polys.leading_coefficient(a, var).len() } else { 0 };
    let separable = vars.into_iter().filter(|&var| !polys.derivative(a, var).is_empty());
    separable.min_by_key(|&var| (lead_terms(var), polys.degree(a, var)))
}

/// A normal polynomial that is primitive and squarefree in its main variable.
struct Subject<'a, R: Factorable> {
    polys: &'a PolyRing<R>,
    poly: View<'a, R::Elem>,
    main: usize,
    others: Vec<usize>,
    /// The leading coefficient in the main variable.
    lead: Poly<R::Elem>,
}

impl<'a, R: Factorable> Subject<'a, R> {
    fn new(polys: &'a PolyRing<R>, poly: View<'a, R::Elem>, main: usize) -> Self {
        let others = polys.used_vars(poly).into_iter().filter(|&var| var != main).collect();
        Self { polys, poly, main, others, lead: polys.leading_coefficient(poly, main) }
    }

    /// The degree in the main variable.
    fn degree(&self, a: View<'_, R::Elem>) -> u64 {
        self.polys.degree(a, self.main)
    }

    fn lead_of(&self, a: &Poly<R::Elem>) -> Poly<R::Elem> {
        self.polys.leading_coefficient(a.view(), self.main)
    }

    /// A nonzero polynomial without its content in the main variable, made normal.
    fn primitive_part(&self, a: View<'_, R::Elem>) -> Poly<R::Elem> {
        let content = self.polys.content_in(a, &[self.main]);
        self.polys.unit_normal(self.polys.div_exact(a, content.view())).0
    }

    fn product<'b>(&self, factors: impl IntoIterator<Item = &'b Poly<R::Elem>>) -> Poly<R::Elem> {
        let polys = self.polys;
        factors.into_iter().fold(polys.one(), |product, factor| polys.mul(product.view(), factor.view()))
    }
}
