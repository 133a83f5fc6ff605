//! Polynomials with a main variable, in which they are primitive and separable: what dense lifting needs.

use super::{Factorable, Input, Known, Part, Split, split_of, squarefree};
use crate::lift::classical;
use crate::mpoly::prelude::*;

/// A method that gives all the irreducible factors, unless its attempts fail.
pub type Lifting<R> = fn(&Subject<'_, R>) -> Option<Vec<Poly<<R as Ring>::Elem>>>;

/// Splits a polynomial in several variables: by GCDs until it is such a one, and then by `factors`.
pub fn split<R: Factorable>(input: &Input<'_, R>, factors: Lifting<R>) -> Split<R::Elem> {
    let Input { polys, a, known, .. } = *input;
    // Deflating a factor of an inflated polynomial again could go round in a circle.
    let squarefree = if known == Known::Inflated { known } else { Known::Squarefree };
    let repeated_factors = || Ok(squarefree::parts(polys, a, squarefree));
    classical::require_moderate_degrees(polys, a);
    let Some(main) = main_variable(polys, a) else { return repeated_factors() };
    // This holds the content, and the factors that are repeated or inseparable.
    let [common, rest, _] = polys.gcd_cofactors(a, polys.derivative(a, main).view());
    if common.len() > 1 {
        if polys.gcd(common.view(), rest.view()).len() > 1 {
            return repeated_factors();
        }
        let known = if known == Known::Nothing { known } else { squarefree };
        return Ok(vec![Part::simple(common, known), Part::simple(rest, squarefree)]);
    }
    let factors = factors(&Subject::new(polys, a, main)).ok_or(Declined)?;
    split_of(factors.into_iter().map(|factor| Part::simple(factor, Known::Irreducible)))
}

/// Of the variables in which `a` has a derivative, that with the shortest leading coefficient and
/// then the lowest degree. Only a p-th power has none. [`super::bivariate`] minds no leading coefficient.
fn main_variable<R: Factorable>(polys: &PolyRing<R>, a: View<'_, R::Elem>) -> Option<usize> {
    let vars = polys.used_vars(a);
    let minds_lead = vars.len() > 2 || polys.ring.characteristic().is_zero();
    let lead_terms = |var| if minds_lead { polys.leading_coefficient(a, var).len() } else { 0 };
    let separable = vars.into_iter().filter(|&var| !polys.derivative(a, var).is_empty());
    separable.min_by_key(|&var| (lead_terms(var), polys.degree(a, var)))
}

/// A normal polynomial that is primitive and squarefree in its main variable.
pub struct Subject<'a, R: Factorable> {
    pub polys: &'a PolyRing<R>,
    pub poly: View<'a, R::Elem>,
    pub main: usize,
    pub others: Vec<usize>,
    /// The leading coefficient in the main variable.
    pub lead: Poly<R::Elem>,
}

impl<'a, R: Factorable> Subject<'a, R> {
    pub fn new(polys: &'a PolyRing<R>, poly: View<'a, R::Elem>, main: usize) -> Self {
        let others = polys.used_vars(poly).into_iter().filter(|&var| var != main).collect();
        Self { polys, poly, main, others, lead: polys.leading_coefficient(poly, main) }
    }

    /// The degree in the main variable.
    pub fn degree(&self, a: View<'_, R::Elem>) -> u64 {
        self.polys.degree(a, self.main)
    }

    pub fn lead_of(&self, a: &Poly<R::Elem>) -> Poly<R::Elem> {
        self.polys.leading_coefficient(a.view(), self.main)
    }

    /// A nonzero polynomial without its content in the main variable, made normal.
    pub fn primitive_part(&self, a: View<'_, R::Elem>) -> Poly<R::Elem> {
        let content = self.polys.content_in(a, &[self.main]);
        self.polys.unit_normal(self.polys.div_exact(a, content.view())).0
    }

    pub fn product<'b>(&self, factors: impl IntoIterator<Item = &'b Poly<R::Elem>>) -> Poly<R::Elem> {
        let polys = self.polys;
        factors.into_iter().fold(polys.one(), |product, factor| polys.mul(product.view(), factor.view()))
    }
}
