//! Factorization, up to units.
//!
//! Weights give the polynomial a single top monomial, so every factor has a positive degree in `T`. At a
//! point where the minimal polynomials still make a field and the top coefficient does not vanish, there are
//! then at most as many factors as the image has parts. If exact division yields that many, all are
//! irreducible.

use super::algebra::Algebra;
use super::lift::Image;
use super::univariate::{self, NumberField};
use crate::kernel::primes::next_prime;
use crate::modular::Attempt;
use crate::mpoly::prelude::*;

const ATTEMPTS: usize = 40;

/// By estimate, a stride of so few bits saves less than a second factorization costs.
const STRIDE_BITS: u64 = 3;

/// A superfluous part is lifted to a multiple of the terms in a power of `T` before it is given up. From so
/// many terms on, that is estimated to cost more than a larger point, at which such parts are rarer.
const LONG_LIFT: usize = 48;

/// What is known about a polynomial that no variable divides. Each says more than those before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd)]
enum Known {
    Nothing,
    Squarefree,
    /// It has no generator, and is irreducible without them.
    RationallyIrreducible,
    Irreducible,
}

/// A factor on the way, with its multiplicity in the polynomial that it was split from.
type Part = (Poly<Int>, Int, Known);

/// Polynomials with their multiplicities.
type Powers = Vec<(Poly<Int>, Int)>;

impl Algebra<'_> {
    /// The irreducible factors of a nonzero polynomial.
    pub fn factor(&self, a: Poly<Int>) -> Powers {
        let (mut factors, rest) = self.factor_monomial(a);
        let mut pending = vec![(rest, Int::ONE, Known::Nothing)];
        while let Some((poly, multiplicity, known)) = pending.pop() {
            checkpoint();
            let raised = |(poly, own, known): Part| (poly, own * &multiplicity, known);
            match known {
                _ if self.tower.is_constant(poly.view()) => {}
                Known::Irreducible => factors.push((poly, multiplicity)),
                _ => pending.extend(self.refine(poly, known).into_iter().map(raised)),
            }
        }
        factors
    }

    /// Coprime squarefree factors of a nonzero polynomial.
    pub fn factor_squarefree(&self, a: Poly<Int>) -> Powers {
        let (mut factors, rest) = self.factor_monomial(a);
        if self.tower.is_rational(rest.view()) {
            factors.extend(self.tower.polys.factor_squarefree(rest.view()).factors);
        } else if !self.tower.is_constant(rest.view()) {
            factors.extend(self.squarefree_parts(rest.view()));
        }
        factors.retain(|(poly, _)| !self.tower.is_constant(poly.view()));
        factors
    }

    /// The variables that divide `a`, and the primitive part of the rest.
    fn factor_monomial(&self, a: Poly<Int>) -> (Powers, Poly<Int>) {
        let ([monomial, rest], polys) = (self.tower.split_monomial(a), &self.tower.polys);
        (polys.factors_of_term(monomial.view()).factors, self.tower.primitive(rest))
    }

    /// Coprime factors of `a` that are smaller, or `a` itself with more known about it.
    fn refine(&self, a: Poly<Int>, mut known: Known) -> Vec<Part> {
        let (tower, a) = (self.tower, self.tower.tightened(a));
        if known < Known::RationallyIrreducible && tower.is_rational(a.view()) {
            let known = if tower.degree() == 1 { Known::Irreducible } else { Known::RationallyIrreducible };
            let factors = tower.polys.factor(a.view()).factors;
            return factors.into_iter().map(|(poly, e)| (poly, e, known)).collect();
        }
        if let Some(var) = tower.polys.degrees(a.view())[..tower.vars].iter().position(|&degree| degree == 1)
        {
            let coeffs = tower.polys.to_univariate(a.view(), var);
            let content = self.gcd(coeffs[0].1.view(), coeffs[1].1.view());
            let primitive = tower.cofactor(a.view(), content.view()).expect("the content divides");
            return vec![(primitive, Int::ONE, Known::Irreducible), (content, Int::ONE, Known::Nothing)];
        }
        let unlucky = || tower.unlucky_primes(&[a.view()]);
        let parts = (self.split_deflated(a.view())).or_else(|| {
            Attempt::outlast(ATTEMPTS, unlucky, |attempt| self.split_image(a.view(), &mut known, attempt))
        });
        parts.unwrap_or_else(|| raise(ErrorKind::TooLarge, "no attempt at the factorization succeeded"))
    }

    /// The factors of `a` as a polynomial in high powers of its variables, if there are several.
    fn split_deflated(&self, a: View<'_, Int>) -> Option<Vec<Part>> {
        let (tower, polys) = (self.tower, &self.tower.polys);
        let (shifts, mut strides) = polys.deflation(tower.skeleton(a).view());
        if strides.iter().all(|stride| stride.bits() <= STRIDE_BITS) {
            return None;
        }
        strides.iter_mut().filter(|stride| stride.is_zero()).for_each(|stride| *stride = Int::ONE);
        let factors = self.factor(polys.deflate(a, &shifts, &strides));
        let inflated =
            |(poly, e): (Poly<Int>, Int)| (polys.inflate(poly.view(), &shifts, &strides), e, Known::Nothing);
        (factors.len() > 1 || !factors[0].1.is_one()).then(|| factors.into_iter().map(inflated).collect())
    }

    /// What one image and the lifts of its parts show.
    fn split_image(&self, a: View<'_, Int>, known: &mut Known, attempt: &mut Attempt) -> Option<Vec<Part>> {
        let tower = self.tower;
        let weights = tower.weights(a, a, &mut attempt.rng);
        let graded = tower.graded(a, &weights);
        let effort = attempt.index + (graded.grading.widest() / LONG_LIFT).min(2);
        let point = small_point(&graded.exponents.degrees, &weights, effort, &mut attempt.rng);
        let field = NumberField::at(tower, &point[tower.vars..], &mut attempt.rng)?;
        let image = graded.image(&Integers, &point);
        let ends = [image.chunks(tower.degree()).next()?, image.rchunks(tower.degree()).next()?];
        if ends.iter().any(|end| end.iter().all(Int::is_zero)) {
            return None;
        }
        match field.parts(image, &mut attempt.rng) {
            Some(parts) => self.lift_parts(a, &weights, &point, &parts, attempt),
            None if *known == Known::Nothing => {
                *known = Known::Squarefree;
                let parts = self.squarefree_parts(a);
                let is_news = parts.iter().any(|(_, multiplicity)| !multiplicity.is_one());
                is_news.then(|| parts.into_iter().map(|(poly, e)| (poly, e, Known::Squarefree)).collect())
            }
            None => None,
        }
    }

    /// Divides out a factor for each part but the last, for as long as that succeeds.
    fn lift_parts(
        &self,
        a: View<'_, Int>,
        weights: &[i32],
        point: &[Int],
        parts: &[univariate::Part],
        attempt: &mut Attempt,
    ) -> Option<Vec<Part>> {
        let mut factors = vec![a.to_poly()];
        for part in parts {
            let selector =
                |field: &Zn, _: &[u64]| part.selector.iter().map(|coeff| field.int(coeff)).collect();
            let image = Image { weights, point, selector: &selector, degree: part.degree };
            let Some([factor, rest]) = self.split(factors[0].view(), &image, attempt) else { break };
            factors[0] = rest;
            factors.push(factor);
        }
        let known = match factors.len() {
            count if count > parts.len() => Known::Irreducible,
            1 => return None,
            _ => Known::Squarefree,
        };
        Some(factors.into_iter().map(|poly| (poly, Int::ONE, known)).collect())
    }
}

/// Distinct primes with random signs, which grow with the effort. The smallest go to the highest degrees.
/// Scaling `T` can make one variable of weight one what it likes, so that one is set to one.
fn small_point(degrees: &[u32], weights: &[i32], effort: usize, rng: &mut Rng) -> Vec<Int> {
    let mut axes: Vec<_> = (0..degrees.len()).collect();
    axes.sort_by_key(|&axis| std::cmp::Reverse(degrees[axis]));
    let free = axes.iter().copied().find(|&axis| weights.get(axis).is_some_and(|weight| weight.abs() == 1));
    let (mut point, mut prime) = (vec![Int::ONE; degrees.len()], 1);
    for axis in axes.into_iter().filter(|&axis| Some(axis) != free) {
        prime = next_prime(prime + rng.below(1 << (3 * effort).min(30))).unwrap_or(2);
        point[axis] = Int::from(prime).with_random_sign(rng);
    }
    point
}
