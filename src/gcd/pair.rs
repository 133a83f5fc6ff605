//! The two inputs of a GCD algorithm, and the proofs of its answers.

use super::{Common, Wanted};
use crate::modular::Modular;
use crate::mpoly::graded::{Exponents, varying};
use crate::mpoly::prelude::*;

/// Two polynomials of at least two terms each, with exponents that fit [`Exponents`].
pub struct Pair<'a, R: Modular> {
    pub polys: &'a PolyRing<R>,
    pub inputs: [View<'a, R::Elem>; 2],
    /// The variables that vary in either input: the axes of `exponents`.
    pub vars: Vec<usize>,
    pub exponents: [Exponents<'a>; 2],
    pub wanted: Wanted,
}

impl<'a, R: Modular> Pair<'a, R> {
    pub fn new(polys: &'a PolyRing<R>, [a, b]: [View<'a, R::Elem>; 2], wanted: Wanted) -> Option<Self> {
        let (order, layouts) = (&polys.order, [polys.layout(a), polys.layout(b)]);
        let (a_bounds, b_bounds) = (layouts[0].field_bounds(a.exps), layouts[1].field_bounds(b.exps));
        let vars = varying(order, &[(layouts[0], &a_bounds), (layouts[1], &b_bounds)]);
        let exponents = [
            Exponents::with_bounds(order, a, &vars, a_bounds)?,
            Exponents::with_bounds(order, b, &vars, b_bounds)?,
        ];
        Some(Self { polys, inputs: [a, b], vars, exponents, wanted })
    }

    /// The number of terms in both.
    pub fn terms(&self) -> usize {
        self.inputs[0].len() + self.inputs[1].len()
    }

    /// The degrees of the two inputs along an axis.
    pub fn degrees_along(&self, axis: usize) -> [u32; 2] {
        self.exponents.each_ref().map(|exponents| exponents.degrees[axis])
    }

    /// The greater degree along each axis.
    pub fn degrees(&self) -> Vec<u32> {
        (0..self.vars.len()).map(|axis| self.degrees_along(axis).into_iter().fold(0, u32::max)).collect()
    }

    /// The axes along which both inputs vary.
    pub fn shared_axes(&self) -> impl Iterator<Item = usize> {
        (0..self.vars.len()).filter(|&axis| !self.degrees_along(axis).contains(&0))
    }

    pub fn shares_a_variable(&self) -> bool {
        self.shared_axes().next().is_some()
    }

    pub fn is_worth_deflating(&self) -> bool {
        Exponents::have_stride(&self.exponents.each_ref())
            || self.exponents.iter().any(Exponents::has_high_monomial)
    }

    /// The quotients by `divisor`, if it divides both inputs.
    pub fn divide(&self, divisor: Poly<R::Elem>) -> Option<Common<R::Elem>> {
        let divide = |input: usize| self.polys.divides(self.inputs[input], divisor.view());
        let quotients = match threads::count() {
            // With more threads, each division uses them all.
            2 => threads::each(self.terms(), divide),
            _ => [Some(divide(0)?), divide(1)],
        };
        let [a, b] = quotients;
        Some(Common { quotients: Some([a?, b?]), divisor })
    }

    /// The same, for the divisor that leaves `cofactor` of one input.
    pub fn divide_by_cofactor(&self, input: usize, cofactor: Poly<R::Elem>) -> Option<Common<R::Elem>> {
        let (divisor, term) = self.polys.split_term(self.polys.divides(self.inputs[input], cofactor.view())?);
        let other = self.polys.divides(self.inputs[1 - input], divisor.view())?;
        let mut quotients = [self.polys.times_term(cofactor, term.view()), other];
        quotients.swap(0, input);
        Some(Common { divisor, quotients: Some(quotients) })
    }

    /// The same for the primitive part in `var` of a candidate, if that has this degree there.
    pub fn divide_by_primitive_part(
        &self,
        candidate: Poly<R::Elem>,
        var: usize,
        degree: u64,
    ) -> Option<Common<R::Elem>> {
        let polys = self.polys;
        let multiple = Some(candidate).filter(|c| !c.is_empty()).map(|c| polys.split_term(c).0)?;
        let content = (polys.degree(multiple.view(), var) == degree)
            .then(|| polys.content_in(multiple.view(), &[var]))?;
        self.divide(polys.div_exact(multiple.view(), content.view()))
    }

    /// Completes the common factor that is greatest among those primitive in `var`, by the contents.
    pub fn with_content(&self, primitive: Outcome<Common<R::Elem>>, var: usize) -> Outcome<Common<R::Elem>> {
        let (polys, inputs) = (self.polys, self.inputs);
        let found = match primitive {
            Err(Impossible) => None,
            outcome => Some(polys.with_quotients(outcome?, inputs)),
        };
        let rests = found.as_ref().map_or(inputs, |[_, a, b]| [a.view(), b.view()]);
        let coefficients = rests.map(|rest| polys.coefficients_in(rest, &[var]));
        let content = polys.gcd_all(coefficients.iter().flatten().map(Poly::view));
        if content.len() == 1 {
            return found
                .map(|[divisor, a, b]| Common { divisor, quotients: Some([a, b]) })
                .ok_or(Impossible);
        }
        let quotients = Some(rests.map(|rest| polys.div_exact(rest, content.view())));
        let divisor = found.map(|[divisor, ..]| polys.mul(divisor.view(), content.view())).unwrap_or(content);
        Ok(Common { divisor, quotients })
    }
}
