//! The two inputs of a GCD algorithm, and the proofs of its answers.

use crate::interp::{Exponents, Modular, varying};
use crate::mpoly::{Poly, PolyRing, View};
use crate::runtime::{ErrorKind, memory, raise, threads};

/// The greatest degree of a dense univariate GCD, which takes minutes and gigabytes.
const MAX_UNIVARIATE_DEGREE: u32 = 1 << 26;

/// What two polynomials have in common, apart from a term.
pub enum Common<E> {
    Nothing,
    Factor { divisor: Poly<E>, quotients: [Poly<E>; 2] },
}

/// Two polynomials of at least two terms each, with exponents that fit [`Exponents`].
pub struct Pair<'a, R: Modular> {
    pub polys: &'a PolyRing<R>,
    pub inputs: [View<'a, R::Elem>; 2],
    /// The variables that vary in either input: the axes of `exponents`.
    pub vars: Vec<usize>,
    pub exponents: [Exponents<'a>; 2],
    /// Whether the quotients serve only to show the term that they have in common.
    pub is_divisor_enough: bool,
}

impl<'a, R: Modular> Pair<'a, R> {
    pub fn new(
        polys: &'a PolyRing<R>,
        [a, b]: [View<'a, R::Elem>; 2],
        is_divisor_enough: bool,
    ) -> Option<Self> {
        let (order, layouts) = (&polys.order, [polys.layout(a), polys.layout(b)]);
        let (a_bounds, b_bounds) = (layouts[0].field_bounds(a.exps), layouts[1].field_bounds(b.exps));
        let vars = varying(order, &[(layouts[0], &a_bounds), (layouts[1], &b_bounds)]);
        let exponents = [
            Exponents::with_bounds(order, a, &vars, a_bounds)?,
            Exponents::with_bounds(order, b, &vars, b_bounds)?,
        ];
        Some(Self { polys, inputs: [a, b], vars, exponents, is_divisor_enough })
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

    pub fn shares_a_variable(&self) -> bool {
        (0..self.vars.len()).any(|axis| !self.degrees_along(axis).contains(&0))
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
        Some(Common::Factor { quotients: [a?, b?], divisor })
    }

    /// The same, for the divisor that leaves `cofactor` of one input.
    pub fn divide_by_cofactor(&self, input: usize, cofactor: Poly<R::Elem>) -> Option<Common<R::Elem>> {
        let (divisor, term) = self.polys.split_term(self.polys.divides(self.inputs[input], cofactor.view())?);
        let other = self.polys.divides(self.inputs[1 - input], divisor.view())?;
        let mut quotients = [self.polys.times_term(cofactor, term.view()), other];
        quotients.swap(0, input);
        Some(Common::Factor { divisor, quotients })
    }

    /// Completes a common factor that is greatest among those primitive in `var`, by the contents.
    pub fn with_content(&self, common: Common<R::Elem>, var: usize) -> Common<R::Elem> {
        let polys = self.polys;
        let rests = match &common {
            Common::Nothing => self.inputs,
            Common::Factor { quotients, .. } => quotients.each_ref().map(Poly::view),
        };
        let coefficients = rests.map(|rest| polys.coefficients_in(rest, &[var]));
        let content = polys.gcd_all(coefficients.iter().flatten().map(Poly::view));
        if content.len() == 1 {
            return common;
        }
        let quotients = rests.map(|rest| polys.div_exact(rest, content.view()));
        match common {
            Common::Nothing => Common::Factor { divisor: content, quotients },
            Common::Factor { divisor, .. } => {
                Common::Factor { divisor: polys.mul(divisor.view(), content.view()), quotients }
            }
        }
    }

    /// The common factor of inputs in which one variable varies.
    pub fn univariate(&self) -> Common<R::Elem> {
        let polys = self.polys;
        if self.degrees_along(0).iter().any(|&degree| degree > MAX_UNIVARIATE_DEGREE) {
            raise(ErrorKind::TooLarge, "the degrees are too large");
        }
        let [a, b] = [0, 1].map(|i| {
            let mut dense = memory::filled(self.exponents[i].degrees[0] as usize + 1, polys.ring.zero());
            let terms = self.exponents[i].column(0).zip(self.inputs[i].coeffs);
            terms.for_each(|(exponent, coeff)| dense[exponent as usize] = coeff.clone());
            dense
        });
        let [gcd, a, b] = polys.ring.dense_gcd(&a, &b);
        if gcd.len() == 1 {
            return Common::Nothing;
        }
        // The last term holds the input's least power of every variable.
        let quotients = [(a, self.inputs[0]), (b, self.inputs[1])].map(|(dense, input)| {
            let (mut quotient, last) =
                (polys.dense_in(&dense, self.vars[0]), input.slice(input.len() - 1..input.len()));
            if !last.is_constant() {
                polys.mul_monomial_assign(&mut quotient, last);
            }
            quotient
        });
        Common::Factor { divisor: polys.dense_in(&gcd, self.vars[0]), quotients }
    }
}
