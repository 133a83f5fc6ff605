//! A factor over a number field from its images, in terms of the generator with the smallest polynomial.

use super::generator::{Generator, Image};
use super::minpoly::Minpoly;
use super::reduction;
use crate::kernel::crt::Crt;
use crate::ring::Int;

/// Residues this many bits below the modulus are taken for the integers. Being wrong costs a proof.
const MARGIN_BITS: u64 = 8;

/// How many of the shortest minimal polynomials are simplified before one is chosen, and how many
/// short integers are tried.
const FINALISTS: usize = 6;

/// The conjugates modulo several primes.
pub struct Images {
    images: Vec<Image>,
    candidates: Vec<Candidate>,
    /// Whether short integers have been sought.
    is_reduced: bool,
}

/// A generator, with its polynomial modulo each prime.
struct Candidate {
    generator: Generator,
    polynomials: Vec<Vec<u64>>,
}

impl Images {
    pub fn new(first: Image) -> Self {
        let generators = first.generators();
        let mut this = Self { images: vec![first], candidates: Vec::new(), is_reduced: false };
        generators.into_iter().for_each(|generator| this.add_candidate(generator));
        this
    }

    fn add_candidate(&mut self, generator: Generator) {
        let polynomials: Option<_> = self.images.iter().map(|image| image.polynomial(&generator)).collect();
        self.candidates.extend(polynomials.map(|polynomials| Candidate { generator, polynomials }));
    }

    /// Takes in another prime, and drops the generators that have no image there.
    pub fn push(&mut self, image: Image) {
        self.candidates
            .retain_mut(|c| image.polynomial(&c.generator).map(|f| c.polynomials.push(f)).is_some());
        self.images.push(image);
    }

    /// A minimal polynomial, and the coefficients of an associate of the factor, once they have settled.
    pub fn factor(&mut self) -> Option<(Minpoly, Vec<Vec<Int>>)> {
        let crt = Crt::new(&self.images.iter().map(|image| image.field.modulus().n).collect::<Vec<_>>());
        let (index, minpoly) = self.best(&crt)?;
        let coeffs = self.coefficients(&crt, index, &minpoly)?;
        if self.is_reduced || !reduction::is_worthwhile(&minpoly) {
            return Some((minpoly, coeffs));
        }
        let quotient = |index: usize| match &self.candidates[index].generator {
            Generator::Quotient(quotient) => Some(quotient),
            Generator::Integer(_) => None,
        };
        let others = (0..self.candidates.len()).filter(|&other| other != index);
        let other =
            others.max_by_key(|&other| quotient(other).is_some_and(|q| q.is_mixed())).unwrap_or(index);
        let partner = self.minpoly(&crt, other)?.simplified();
        let integers =
            reduction::short_integers([(quotient(index)?, &minpoly), (quotient(other)?, &partner)], &coeffs);
        let generators = integers.into_iter().filter(|integer| self.images[0].is_generator(integer));
        let first = self.candidates.len();
        for generator in generators.take(FINALISTS).collect::<Vec<_>>() {
            self.add_candidate(generator);
        }
        self.is_reduced = true;
        // Their polynomials have the leading coefficient as a content, and may need another prime.
        let are_settled = (first..self.candidates.len()).all(|index| self.minpoly(&crt, index).is_some());
        if are_settled { self.factor() } else { None }
    }

    /// The integers with these residues, if they are too small to be chance.
    fn integers(crt: &Crt, residues: &[Vec<u64>]) -> Option<Vec<Int>> {
        let bits: u64 = crt.moduli().map(|modulus| u64::from(modulus.n.ilog2())).sum();
        Some(crt.combine(residues)).filter(|values| Int::max_bits(values) + MARGIN_BITS < bits)
    }

    fn minpoly(&self, crt: &Crt, index: usize) -> Option<Minpoly> {
        Self::integers(crt, &self.candidates[index].polynomials).map(|poly| Minpoly::new(&poly))
    }

    /// The candidate with the smallest polynomial, among those that have settled.
    fn best(&self, crt: &Crt) -> Option<(usize, Minpoly)> {
        let mut settled: Vec<_> =
            (0..self.candidates.len()).filter_map(|index| Some((index, self.minpoly(crt, index)?))).collect();
        settled.sort_by_cached_key(|(_, minpoly)| minpoly.size());
        let finalists =
            settled.into_iter().take(FINALISTS).map(|(index, minpoly)| (index, minpoly.simplified()));
        finalists.min_by_key(|(_, minpoly)| minpoly.size())
    }

    fn coefficients(&self, crt: &Crt, index: usize, minpoly: &Minpoly) -> Option<Vec<Vec<Int>>> {
        let Candidate { generator, polynomials } = &self.candidates[index];
        let residues = self.images.iter().zip(polynomials).map(|(image, f)| image.numerators(generator, f));
        let numerators = Self::integers(crt, &residues.collect::<Option<Vec<_>>>()?)?;
        Some(minpoly.rewrite(numerators.chunks(self.images[0].count())))
    }
}
