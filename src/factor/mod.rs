//! Factorization.
//!
//! The dispatcher takes the cheap ways out, and leaves the rest to [`hensel`], or on request to
//! the [`classical`] algorithms.

mod classical;
mod content;
mod dumas;
mod hensel;
mod image;
mod integer_image;
mod lopsided;
mod polygon;
mod primitive;
mod quadratic;
mod recombine;
mod squarefree;
#[cfg(test)]
mod tests;
mod translate;

pub use image::Factorable;

use crate::interp::Exponents;
use crate::lift::dense;
use crate::mpoly::{Poly, PolyRing, View};
use crate::ring::{Int, Ring};
use crate::runtime::{ErrorKind, catch, checkpoint, raise};
use polygon::Effort;

/// The greatest degree of a dense univariate factorization, which would take days.
const MAX_UNIVARIATE_DEGREE: u32 = 1 << 22;

/// The greatest degree at which any two variables are lifted as they stand. Beyond it, a power of the
/// characteristic among the multiplicities is worth a GCD to find.
const MODERATE_DEGREE: u32 = 1 << 12;

/// A constant times powers of coprime polynomials. These are monic over a field, and over Z
/// primitive with a positive leading coefficient.
#[derive(Clone, Debug)]
pub struct Factorization<E, P = Poly<E>> {
    pub constant: E,
    pub factors: Vec<(P, Int)>,
}

/// A method for splitting polynomials in several variables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Algorithm {
    /// Whichever promises to be fastest.
    Best,
    /// Sparse Hensel lifting of all the variables at once, where the characteristic allows that.
    Exponential,
    /// Sparse Hensel lifting, one variable at a time.
    Zippel,
    /// Dense Hensel lifting with known leading coefficients.
    Wang,
    /// Dense Hensel lifting with recombination.
    Zassenhaus,
}

/// What is known about a polynomial that is normal and that no term divides.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Known {
    Nothing,
    Squarefree,
    /// It is irreducible as a polynomial in powers of its variables, and may not be squarefree.
    Inflated,
    Irreducible,
}

/// A polynomial, unless it is the input, which is not worth copying.
type Changed<E> = Option<Poly<E>>;

/// A factor on the way, with its multiplicity in the polynomial that it was split from.
struct Part<E> {
    poly: Poly<E>,
    multiplicity: Int,
    known: Known,
}

impl<E> Part<E> {
    fn simple(poly: Poly<E>, known: Known) -> Self {
        Self { poly, multiplicity: Int::ONE, known }
    }
}

impl<R: Ring> PolyRing<R> {
    /// The factorization of one term, or of zero.
    #[inline]
    pub fn factors_of_term(&self, a: View<'_, R::Elem>) -> Factorization<R::Elem> {
        let mut factors = Vec::new();
        if !a.is_constant() {
            let power = |var| (self.generator(var), self.degree_int(a, var));
            factors.extend(self.used_vars(a).into_iter().map(power));
        }
        Factorization { constant: a.coeffs.first().cloned().unwrap_or_default(), factors }
    }
}

impl<R: Factorable> PolyRing<R> {
    /// The factorization into irreducible polynomials. Degrees beyond any method raise an error.
    pub fn factor(&self, a: View<'_, R::Elem>) -> Factorization<R::Elem> {
        self.factor_by(a, Algorithm::Best)
    }

    /// The same by a given algorithm.
    pub fn factor_by(&self, a: View<'_, R::Elem>, algorithm: Algorithm) -> Factorization<R::Elem> {
        let (mut result, rest) = self.factor_term(a);
        let parts =
            rest.map(|rest| self.split(rest.as_ref().map_or(a, Poly::view), Known::Nothing, algorithm));
        let mut pending = parts.unwrap_or_default();
        while let Some(Part { poly, multiplicity, known }) = pending.pop() {
            checkpoint();
            if known == Known::Irreducible {
                result.factors.push((poly, multiplicity));
                continue;
            }
            let parts = self.split(poly.view(), known, algorithm).into_iter();
            pending
                .extend(parts.map(|part| Part { multiplicity: &multiplicity * &part.multiplicity, ..part }));
        }
        result
    }

    /// A factorization into squarefree polynomials. Where the degrees are beyond a GCD, the ways out
    /// of [`Self::factor`] may still give one.
    pub fn factor_squarefree(&self, a: View<'_, R::Elem>) -> Factorization<R::Elem> {
        let (mut result, rest) = self.factor_term(a);
        let Some(rest) = rest else { return result };
        match catch(|| squarefree::decompose(self, rest.unwrap_or_else(|| a.to_poly()))) {
            Ok(parts) => result.factors.extend(parts),
            Err(error) if error.kind == ErrorKind::TooLarge => return self.factor(a),
            Err(error) => error.raise(),
        }
        result
    }

    /// The factorization of the greatest term that divides `a`, and the rest unless that is one.
    fn factor_term(&self, a: View<'_, R::Elem>) -> (Factorization<R::Elem>, Option<Changed<R::Elem>>) {
        if a.len() <= 1 {
            return (self.factors_of_term(a), None);
        }
        self.ring.require_domain();
        let term = self.greatest_term(a);
        let rest = (!self.is_one(term.view())).then(|| self.div_exact(a, term.view()));
        (self.factors_of_term(term.view()), Some(rest))
    }

    /// Coprime factors of `a` that are smaller, or `a` itself with more known about it.
    fn split(&self, a: View<'_, R::Elem>, known: Known, algorithm: Algorithm) -> Vec<Part<R::Elem>> {
        let layout = self.layout(a);
        let a = self.aligned(
            a,
            if layout.is_narrow() { a.bits } else { self.order.bits_for(layout.value_bits(a.exps)) },
        );
        let degrees = self.degrees(a.view());
        if let Some(var) = degrees.iter().position(|&degree| degree == 1) {
            return content::split_linear(self, a.view(), var, known);
        }
        let p = self.ring.characteristic();
        // A degree beyond a word reads as the greatest word.
        let is_multiple = |&degree: &u64| degree == u64::MAX || Int::from(degree).checked_div(&p).is_some();
        if degrees.iter().all(is_multiple)
            && let Some((poly, multiplicity)) = squarefree::frobenius_root(self, a.view())
        {
            return vec![Part { poly, multiplicity, known }];
        }
        let vars: Vec<_> = (0..degrees.len()).filter(|&var| degrees[var] > 0).collect();
        let exponents = Exponents::new(&self.order, a.view(), &vars);
        if vars.len() > 1
            && algorithm == Algorithm::Best
            && let Some(parts) = self.split_cheaply(a.view(), &degrees, exponents.as_ref(), known)
        {
            return parts;
        }
        let has_stride = || match &exponents {
            Some(exponents) => vars.len() > 1 && Exponents::have_stride(&[exponents]),
            None => self.deflation(a.view()).1.iter().any(|stride| stride.bits() > 1),
        };
        let may_hide_power =
            |&degree: &u64| degree > MODERATE_DEGREE.into() && !p.is_zero() && p <= degree.into();
        match &exponents {
            _ if known != Known::Inflated && has_stride() => self.split_deflated(a.view(), algorithm),
            _ if known == Known::Nothing && degrees.iter().any(may_hide_power) => {
                squarefree::parts(self, a.view(), Known::Squarefree)
            }
            Some(_) if vars.len() > 1 && matches!(algorithm, Algorithm::Wang | Algorithm::Zassenhaus) => {
                classical::split(self, a.view(), known, algorithm)
            }
            Some(exponents) if algorithm == Algorithm::Best && self.suits_bivariate_lifting(exponents) => {
                classical::split(self, a.view(), known, Algorithm::Zassenhaus)
            }
            Some(exponents) if vars.len() > 1 => hensel::split(self, a.view(), exponents, known, algorithm),
            Some(exponents) if exponents.degrees[0] <= MAX_UNIVARIATE_DEGREE => {
                let factors = self.ring.dense_factors(&self.to_dense(a.view(), vars[0])).into_iter();
                let part = |(dense, multiplicity): (Vec<_>, u64)| Part {
                    poly: self.dense_in(&dense, vars[0]),
                    multiplicity: multiplicity.into(),
                    known: Known::Irreducible,
                };
                factors.map(part).collect()
            }
            _ => raise(ErrorKind::TooLarge, "the degrees are too large"),
        }
    }

    /// The ways out for several variables. A change of exponents hides contents and quadratics, so it
    /// comes first only where high degrees would make them dear.
    fn split_cheaply(
        &self,
        a: View<'_, R::Elem>,
        degrees: &[u64],
        exponents: Option<&Exponents<'_>>,
        known: Known,
    ) -> Option<Vec<Part<R::Elem>>> {
        const LOW_DEGREE: u64 = 24;
        const FEW_TERMS: usize = 64;
        if let parts @ Some(_) = exponents.and_then(|_| translate::split(self, a, degrees, known)) {
            return parts;
        }
        let whole = || vec![Part::simple(a.to_poly(), Known::Irreducible)];
        let by_shadows = |effort| polygon::proves_irreducible(self.layout(a), a.exps, degrees, effort);
        if by_shadows(Effort::First) {
            return Some(whole());
        }
        let shrunk = || polygon::split_shrunk(self, a, degrees);
        let as_it_stands =
            || quadratic::split(self, a, degrees).or_else(|| content::split(self, a, exponents?, known));
        let parts = match a.len() <= FEW_TERMS && degrees.iter().all(|&degree| degree <= LOW_DEGREE) {
            true => {
                as_it_stands().or_else(shrunk).or_else(|| polygon::split_segment(self, a, exponents?, known))
            }
            false => shrunk()
                .or_else(as_it_stands)
                .or_else(|| polygon::split_parallel_edges(self, a, exponents?, known)),
        };
        // By now there is no content. Images cost more over finite fields, and so justify further shadows.
        let is_proven = || {
            dumas::proves_irreducible(self, a, degrees)
                || (!self.ring.characteristic().is_zero() && by_shadows(Effort::Further))
        };
        parts
            .or_else(|| (exponents.is_some() && is_proven()).then(whole))
            .or_else(|| lopsided::split(self, a, degrees, known))
    }

    /// Modulo p, the pieces of an image are joined by a dense lift along a line. With two variables that is
    /// as much as lifting them as they stand, and weights would only raise its degree.
    /// They keep the lower of two unequal degrees only if an end in that variable is a single term.
    fn suits_bivariate_lifting(&self, exponents: &Exponents<'_>) -> bool {
        let (&[x, y], false) = (&exponents.degrees[..], self.ring.characteristic().is_zero()) else {
            return false;
        };
        let is_single = |end: u32| exponents.column(usize::from(y < x)).filter(|&e| e == end).count() == 1;
        x.max(y) <= MODERATE_DEGREE
            || (x.min(y) <= lopsided::HIGH_DEGREE as u32
                && u64::from(x.max(y)) <= dense::MAX_DEGREE
                && !is_single(0)
                && !is_single(x.min(y)))
    }

    /// The factors of `a` as a polynomial in powers of its variables.
    fn split_deflated(&self, a: View<'_, R::Elem>, algorithm: Algorithm) -> Vec<Part<R::Elem>> {
        let (shifts, strides) = self.deflation(a);
        let deflated = self.deflate(a, &shifts, &strides);
        let part = |(base, multiplicity): (Poly<_>, Int)| Part {
            poly: self.unit_normal(self.inflate(base.view(), &shifts, &strides)).0,
            multiplicity,
            known: Known::Inflated,
        };
        self.factor_by(deflated.view(), algorithm).factors.into_iter().map(part).collect()
    }
}
