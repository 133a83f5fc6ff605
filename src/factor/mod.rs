//! Factorization.
//!
//! A method splits a polynomial into coprime parts that are smaller or of which more is known, or proves it
//! irreducible. The parts go through the table again.

mod bivariate;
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
mod separable;
mod squarefree;
mod subsets;
#[cfg(test)]
mod tests;
mod translate;

pub use image::Factorable;

use crate::lift;
use crate::mpoly::graded::Exponents;
use crate::mpoly::prelude::*;
use crate::runtime::{Route, catch, methods, route};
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

/// Up to these, contents and quadratics cost so little that they come before a change of exponents, which
/// would hide them.
const LOW_DEGREE: u64 = 24;
const FEW_TERMS: usize = 64;

methods! { "factor", "irreducible";
    /// Of degree one in a variable, it is its content there times an irreducible polynomial.
    Linear,
    /// It is a power of the characteristic.
    Frobenius,
    /// Few terms of the factors meet, so that the terms show a factor.
    Translates,
    /// Gao's test on shadows of the Newton polytope.
    Gao,
    /// A unimodular change of exponents shrinks the polytope.
    Unimodular,
    /// Of degree two in a variable, it needs only a square root.
    Quadratic,
    /// A factor is free of some variable.
    Content,
    /// A factor's exponents lie on a line.
    Segment,
    /// Dumas's criterion for `a x^n + b`.
    Dumas,
    /// A low degree in one variable beside a high one: the degrees of the images' factors.
    Lopsided,
    /// It is a polynomial in powers of its variables.
    Deflation,
    /// Repeated factors are parted by GCDs.
    Squarefree,
    /// One variable occurs.
    Univariate,
    /// Two variables over a finite field, lifted as they stand.
    Bivariate,
    /// The main method: one univariate image under weights, and a sparse [lift](crate::lift::Method).
    Hensel,
    /// The same with the lift that goes one variable at a time.
    Zippel,
    /// Dense lifting with known leading coefficients.
    Wang,
    /// Dense lifting with recombination.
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

/// What a method takes: a normal polynomial that no term divides, with its degree in each variable.
struct Input<'a, R: Ring> {
    polys: &'a PolyRing<R>,
    a: View<'a, R::Elem>,
    degrees: &'a [u64],
    known: Known,
}

impl<R: Ring> Input<'_, R> {
    /// Two coprime factors, of which as much is known as of their product.
    fn parts(&self, factors: [Poly<R::Elem>; 2]) -> Vec<Part<R::Elem>> {
        factors.map(|poly| Part::simple(poly, self.known)).into()
    }
}

/// What a method answers.
type Split<E> = Outcome<Vec<Part<E>>>;

/// The answer for these parts, which may be only the polynomial itself.
fn split_of<E>(parts: impl IntoIterator<Item = Part<E>>) -> Split<E> {
    let parts = Vec::from_iter(parts);
    let is_whole = |part: &Part<E>| part.known == Known::Irreducible && part.multiplicity.is_one();
    Impossible.unless(!matches!(&parts[..], [part] if is_whole(part))).map(|()| parts)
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
        self.factor_by(a, &[])
    }

    /// The same by the given methods. It is an error if they decline.
    pub fn factor_by(&self, a: View<'_, R::Elem>, methods: &[Method]) -> Factorization<R::Elem> {
        let (mut result, term) = self.factor_term(a);
        let Some(term) = term else { return result };
        let mut pending = Vec::new();
        // The input is not worth copying unless it is a factor.
        match self.is_one(term.view()).then(|| self.proven_split(a, Known::Nothing, methods)) {
            Some(parts) => {
                pending = parts.unwrap_or_else(|| vec![Part::simple(a.to_poly(), Known::Irreducible)])
            }
            None => pending.push(Part::simple(self.div_exact(a, term.view()), Known::Nothing)),
        }
        while let Some(Part { poly, multiplicity, known }) = pending.pop() {
            checkpoint();
            let raised = |part: Part<_>| Part { multiplicity: &multiplicity * &part.multiplicity, ..part };
            let parts = (known != Known::Irreducible).then(|| self.proven_split(poly.view(), known, methods));
            match parts.flatten() {
                Some(parts) => pending.extend(parts.into_iter().map(raised)),
                None => result.factors.push((poly, multiplicity)),
            }
        }
        result
    }

    /// A factorization into squarefree polynomials. Where the degrees are beyond a GCD, the ways out
    /// of [`Self::factor`] may still give one.
    pub fn factor_squarefree(&self, a: View<'_, R::Elem>) -> Factorization<R::Elem> {
        let (mut result, term) = self.factor_term(a);
        let Some(term) = term else { return result };
        match catch(|| squarefree::decompose(self, self.div_exact(a, term.view()))) {
            Ok(parts) => result.factors.extend(parts),
            Err(error) if error.kind == ErrorKind::TooLarge => return self.factor(a),
            Err(error) => error.raise(),
        }
        result
    }

    /// The factorization of the greatest term that divides `a`, and that term unless it is all.
    fn factor_term(&self, a: View<'_, R::Elem>) -> (Factorization<R::Elem>, Option<Poly<R::Elem>>) {
        let term = (a.len() > 1).then(|| (self.ring.require_domain(), self.greatest_term(a)).1);
        (self.factors_of_term(term.as_ref().map_or(a, Poly::view)), term)
    }

    /// The parts of a normal polynomial that no term divides, unless it is irreducible.
    fn proven_split(
        &self,
        a: View<'_, R::Elem>,
        known: Known,
        forced: &[Method],
    ) -> Option<Vec<Part<R::Elem>>> {
        let layout = self.layout(a);
        let bits = if layout.is_narrow() { a.bits } else { self.order.bits_for(layout.value_bits(a.exps)) };
        match self.split(self.aligned(a, bits).view(), known, forced) {
            Err(Declined) => raise(ErrorKind::TooLarge, "the degrees are too large, or no attempt succeeded"),
            outcome => outcome.ok(),
        }
    }

    fn split(&self, a: View<'_, R::Elem>, known: Known, forced: &[Method]) -> Split<R::Elem> {
        let (degrees, route) = (&self.degrees(a), Route { forced, terms: &[a.len()] });
        let input = &Input { polys: self, a, degrees, known };
        route! { route;
            @always Linear if degrees.contains(&1) => content::split_linear(input);
            let (_modes, p) = (StandardModes::enter(), self.ring.characteristic());
            // A degree beyond a word reads as the greatest word.
            @always Frobenius if !p.is_zero()
                && degrees.iter().all(|&d| d == u64::MAX || Int::from(d).checked_div(&p).is_some())
                => squarefree::frobenius_root(self, a).map(|(poly, multiplicity)| vec![Part { poly, multiplicity, known }]).ok_or(Declined);
            let vars = Vec::from_iter((0..degrees.len()).filter(|&var| degrees[var] > 0));
            let exponents = Exponents::new(&self.order, a, &vars);
            let (several, exponents) = (vars.len() > 1, exponents.as_ref().ok_or(Declined));
            let (fits, is_small) = (several && exponents.is_ok(), a.len() <= FEW_TERMS && degrees.iter().all(|&d| d <= LOW_DEGREE));
            let by_shadows = |effort| irreducible_if(polygon::proves_irreducible(self.layout(a), a.exps, degrees, effort));
            Translates if fits => translate::split(input);
            Gao if several => by_shadows(Effort::First);
            Unimodular if several && !is_small => polygon::split_shrunk(input);
            Quadratic if several => quadratic::split(input);
            Content if fits => content::split(input, exponents?);
            Unimodular if several && is_small => polygon::split_shrunk(input);
            Segment if fits && is_small => polygon::split_segment(input, exponents?);
            Segment if fits && !is_small => polygon::split_parallel_edges(input, exponents?);
            // These two need to know that there is no content. Images cost more over finite fields, and so
            // justify further shadows.
            let is_primitive = fits && route.allows(Method::Content);
            Dumas if is_primitive => irreducible_if(dumas::proves_irreducible(self, a, degrees));
            Gao if is_primitive, when !p.is_zero() => by_shadows(Effort::Further);
            Lopsided if several => lopsided::split(input);
            @always Deflation if known != Known::Inflated && match exponents {
                Ok(exponents) => several && Exponents::have_stride(&[exponents]),
                Err(_) => self.deflation(a).1.iter().any(|stride| stride.bits() > 1),
            } => Ok(self.split_deflated(a, forced));
            @always Squarefree if known == Known::Nothing && !p.is_zero()
                && degrees.iter().any(|&d| d > MODERATE_DEGREE.into() && p <= d.into())
                => Ok(squarefree::parts(self, a, Known::Squarefree));
            let exponents = exponents?;
            @always Univariate if !several => self.split_univariate(a, vars[0]);
            // In two variables over a finite field, Wang's and Zassenhaus's methods come down to this one.
            let is_plane = vars.len() == 2 && !p.is_zero();
            Bivariate if is_plane, when Self::suits_bivariate_lifting(exponents) => separable::split(input, bivariate::factors);
            Hensel if several => hensel::split(input, exponents, &[]);
            Zippel if several, when false => hensel::split(input, exponents, &[lift::Method::Stepwise]);
            Wang if several, when false
                => separable::split(input, if is_plane { bivariate::factors } else { classical::wang::factors });
            Zassenhaus if several, when false
                => separable::split(input, if is_plane { bivariate::factors } else { classical::zassenhaus::factors });
        }
    }

    fn split_univariate(&self, a: View<'_, R::Elem>, var: usize) -> Split<R::Elem> {
        Declined.unless(self.degree(a, var) <= MAX_UNIVARIATE_DEGREE.into())?;
        let part = |(dense, multiplicity): (Vec<_>, u64)| Part {
            poly: self.dense_in(&dense, var),
            multiplicity: multiplicity.into(),
            known: Known::Irreducible,
        };
        split_of(self.ring.dense_factors(&self.to_dense(a, var)).into_iter().map(part))
    }

    /// Modulo p, the pieces of an image are joined by a dense lift along a line. With two variables that is
    /// as much as lifting them as they stand, and weights would only raise its degree.
    /// They keep the lower of two unequal degrees only if an end in that variable is a single term.
    fn suits_bivariate_lifting(exponents: &Exponents<'_>) -> bool {
        let (x, y) = (exponents.degrees[0], exponents.degrees[1]);
        let is_single = |end: u32| exponents.column(usize::from(y < x)).filter(|&e| e == end).count() == 1;
        x.max(y) <= MODERATE_DEGREE
            || (x.min(y) <= lopsided::HIGH_DEGREE as u32
                && u64::from(x.max(y)) <= lift::classical::MAX_DEGREE
                && !is_single(0)
                && !is_single(x.min(y)))
    }

    /// The factors of `a` as a polynomial in powers of its variables.
    fn split_deflated(&self, a: View<'_, R::Elem>, forced: &[Method]) -> Vec<Part<R::Elem>> {
        let (shifts, strides) = self.deflation(a);
        let deflated = self.deflate(a, &shifts, &strides);
        let part = |(base, multiplicity): (Poly<_>, Int)| Part {
            poly: self.unit_normal(self.inflate(base.view(), &shifts, &strides)).0,
            multiplicity,
            known: Known::Inflated,
        };
        self.factor_by(deflated.view(), forced).factors.into_iter().map(part).collect()
    }
}

/// The answer of a test that can only prove a polynomial irreducible.
fn irreducible_if<E>(is_proven: bool) -> Split<E> {
    Err(if is_proven { Impossible } else { Declined })
}
