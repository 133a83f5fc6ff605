//! The interface to number fields and function fields.

use super::algebra::Constants;
use super::frame::{Frame, scale_powers};
use super::tower::{Fraction, Tower};
use crate::factor::Factorization;
use crate::mpoly::prelude::*;

type Polys = PolyRing<Integers>;

/// A field `Q(t_1, ..., t_k)(z_1, ..., z_r)`, whose parameters and generators are variables of a ring of
/// integer polynomials. Each polynomial of that ring stands for one over the field in the other variables.
///
/// Inputs need not be reduced. A [`Fraction`] is in lowest terms, and its denominator leads with a positive
/// integer. GCDs and factors are [monic associates](Self::monic_associate).
///
/// ```
/// use chert::algebraic::AlgebraicField;
/// use chert::monomial::BlockKind;
/// use chert::mpoly::{PolyRing, text::Names};
/// use chert::ring::Integers;
///
/// let polys = PolyRing::new(Integers, BlockKind::Lex, 3);
/// let read = |text| polys.parse(text, Names::Numbered).unwrap();
/// let field = AlgebraicField::new(&polys, &[], &[2], &[read("x3^2 - 2").view()]);
/// assert_eq!(field.factor(&polys, read("x1^2 - 2*x2^2").view()).factors.len(), 2);
/// ```
#[derive(Clone, Debug)]
pub struct AlgebraicField {
    pub(super) nvars: usize,
    pub(super) params: Vec<usize>,
    pub(super) gens: Vec<usize>,
    /// What each generator is multiplied by to give that of the tower.
    pub(super) scales: Vec<Poly<Int>>,
    pub(super) constants: Constants,
}

fn invalid(message: String) -> ! {
    raise(ErrorKind::InvalidArgument, message)
}

impl AlgebraicField {
    /// `minpolys[i]` is the minimal polynomial of the variable `gens[i]` over the parameters and the earlier
    /// generators, and need not be monic. It is an error unless they make a field.
    pub fn new(polys: &Polys, params: &[usize], gens: &[usize], minpolys: &[View<'_, Int>]) -> Self {
        let (nvars, mut is_taken) = (polys.nvars(), vec![false; polys.nvars()]);
        for &var in params.iter().chain(gens) {
            match is_taken.get_mut(var) {
                None => invalid(format!("the variable {var} is out of range: there are {nvars}")),
                Some(true) => invalid(format!("the variable {var} is listed twice")),
                Some(is_taken) => *is_taken = true,
            }
        }
        if gens.len() != minpolys.len() {
            invalid("each generator needs one minimal polynomial".into());
        }
        let _modes = StandardModes::enter();
        let constants = Constants::new(Tower::rational(params.len()));
        let field = Self { nvars, params: params.to_vec(), gens: Vec::new(), scales: Vec::new(), constants };
        gens.iter().zip(minpolys).fold(field, |field, (&var, &minpoly)| field.adjoin(polys, var, minpoly))
    }

    fn adjoin(&self, polys: &Polys, var: usize, minpoly: View<'_, Int>) -> Self {
        let name = format!("the minimal polynomial of index {}", self.gens.len());
        let is_foreign =
            |other: &usize| *other != var && !self.params.contains(other) && !self.gens.contains(other);
        if let Some(other) = polys.used_vars(minpoly).into_iter().find(is_foreign) {
            invalid(format!("{name} has the variable {other}, which is no parameter or earlier generator"));
        }
        let frame = Frame::new(self, polys, &[minpoly]);
        let (tower, minimal) = (&frame.tower, frame.import(minpoly).numerator);
        if tower.is_constant(minimal.view()) {
            invalid(format!("{name} has no positive degree in its generator"));
        }
        let degree = tower.polys.degree_int(minimal.view(), 0);
        Constants::admit(&tower.degrees, &degree);
        if !matches!(&frame.algebra().factor(minimal.clone())[..], [(_, multiplicity)] if multiplicity.is_one())
        {
            invalid(format!("{name} is reducible"));
        }
        let minimal = tower.polys.unit_normal(tower.associate(minimal.view(), 0)).0;
        let scale = tower.coefficient(minimal.view(), 0);
        let scaled =
            scale_powers(&tower.polys, minimal.view(), 0, scale.view(), |exponent| &degree - exponent);
        let extended = tower.extended(tower.tightened(tower.over(scaled, scale.view())).view());
        let scales = self.scales.iter().chain([&scale]).map(|scale| extended.adopt(tower, scale.view()));
        Self {
            nvars: self.nvars,
            params: self.params.clone(),
            gens: [&self.gens[..], &[var]].concat(),
            scales: scales.collect(),
            constants: Constants::new(extended),
        }
    }

    /// The degree over the rational functions of the parameters.
    pub fn degree(&self) -> usize {
        self.constants.tower.degree()
    }

    /// `a` with each generator's degree below that of its minimal polynomial.
    pub fn reduce(&self, polys: &Polys, a: View<'_, Int>) -> Fraction {
        let frame = Frame::new(self, polys, &[a]);
        frame.export(frame.import(a))
    }

    /// The reduced multiple of `a` that has no content in `Z[t]`, and whose leading coefficient has no
    /// generator and leads with a positive integer. That of zero is zero.
    pub fn monic_associate(&self, polys: &Polys, a: View<'_, Int>) -> Poly<Int> {
        let frame = Frame::new(self, polys, &[a]);
        frame.associate(frame.import(a).numerator.view())
    }

    /// `a / b`, if that is a polynomial over the field. It is an error if `b` is zero there.
    pub fn divides(&self, polys: &Polys, a: View<'_, Int>, b: View<'_, Int>) -> Option<Fraction> {
        let frame = Frame::new(self, polys, &[a, b]);
        Some(frame.export(quotient(&frame.tower, &frame.import(a), &frame.import(b))?))
    }

    /// The inverse of `a`, if it is a nonzero element of the field.
    pub fn inverse(&self, polys: &Polys, a: View<'_, Int>) -> Option<Fraction> {
        let frame = Frame::new(self, polys, &[a]);
        let (tower, a) = (&frame.tower, frame.import(a));
        (!a.numerator.is_empty() && tower.is_constant(a.numerator.view())).then(|| {
            let Fraction { numerator, denominator } = tower.inverse(a.numerator.view());
            let numerator = tower.polys.mul(numerator.view(), a.denominator.view());
            frame.export(Fraction { numerator, denominator })
        })
    }

    /// The product of the conjugates of `a` over the rational functions of the parameters.
    pub fn norm(&self, polys: &Polys, a: View<'_, Int>) -> Fraction {
        let frame = Frame::new(self, polys, &[a]);
        let (tower, a) = (&frame.tower, frame.import(a));
        let a = tower.fraction(a.numerator, a.denominator);
        let [numerator, denominator] = [a.numerator, a.denominator].map(|part| tower.norm(part.view()));
        frame.export(Fraction { numerator, denominator })
    }

    /// The greatest common divisor.
    pub fn gcd(&self, polys: &Polys, a: View<'_, Int>, b: View<'_, Int>) -> Poly<Int> {
        let frame = Frame::new(self, polys, &[a, b]);
        let [a, b] = [a, b].map(|input| frame.import(input).numerator);
        frame.associate(frame.algebra().gcd(a.view(), b.view()).view())
    }

    /// The irreducible factors. The constant is one, or zero if `a` is zero over the field.
    pub fn factor(&self, polys: &Polys, a: View<'_, Int>) -> Factorization<Int> {
        Frame::new(self, polys, &[a]).factorization(a, |algebra, a| algebra.factor(a))
    }

    /// The same with factors that are only squarefree and coprime.
    pub fn factor_squarefree(&self, polys: &Polys, a: View<'_, Int>) -> Factorization<Int> {
        Frame::new(self, polys, &[a]).factorization(a, |algebra, a| algebra.factor_squarefree(a))
    }

    /// The element of the field that `a` is over a product of powers, if there is one. Zero is its own unit.
    pub fn unit(&self, polys: &Polys, a: View<'_, Int>, powers: &[(Int, View<'_, Int>)]) -> Option<Fraction> {
        let frame =
            Frame::new(self, polys, &powers.iter().map(|(_, base)| *base).chain([a]).collect::<Vec<_>>());
        let (tower, mut rest) = (&frame.tower, frame.import(a));
        for (exponent, base) in powers {
            let Fraction { numerator, denominator } = frame.import(*base);
            if exponent.is_negative() || numerator.is_empty() {
                return None;
            }
            let [numerator, denominator] =
                [numerator, denominator].map(|part| tower.pow(part.view(), exponent));
            rest = quotient(tower, &rest, &Fraction { numerator, denominator })?;
        }
        tower.is_constant(rest.numerator.view()).then(|| frame.export(rest))
    }
}

fn quotient(tower: &Tower, a: &Fraction, b: &Fraction) -> Option<Fraction> {
    if b.numerator.is_empty() {
        raise(ErrorKind::DivisionByZero, "division by zero");
    }
    let Fraction { numerator, denominator } = tower.divides(a.numerator.view(), b.numerator.view())?;
    let product = |a: &Poly<Int>, b: &Poly<Int>| tower.polys.mul(a.view(), b.view());
    Some(tower.fraction(product(&numerator, &b.denominator), product(&denominator, &a.denominator)))
}
