//! An absolute factor over Q, from the factors modulo primes (section 9 of Schultz's paper).
//!
//! A simple root of a univariate image modulo p is a smooth point, and the factor modulo p that has
//! it is absolutely irreducible, since its conjugates would have it too. That factor divides the image
//! of a true one, so its degree bounds their number; and nearly always it is that image, and shows
//! their monomials. By Chebotarev's theorem such primes are never rare.
//!
//! Each further prime gives all the conjugates, an [`Orbit`] for each factor modulo p, and from those
//! come the integers of a [generator](super::generator). A factor whose norm is the polynomial, with as many
//! conjugates as the bound allows, is absolutely irreducible.

use super::generator::Image;
use super::images::Images;
use super::minpoly::Minpoly;
use super::orbit::{Axes, Orbit, Terms};
use super::polytope::leading_ratio;
use super::{AbsoluteFactor, norm};
use crate::kernel::primes::is_prime;
use crate::mpoly::prelude::*;
use crate::upoly::QuotientRing;

/// Each attempt fails only by a prime that divides some integer of the problem.
const ATTEMPTS: usize = 200;

/// The primes have just over this many bits. They have no special form, which would make roots rare
/// for polynomials in powers of a variable.
const PRIME_BITS: u64 = 49;

/// The modular method for a factor of a primitive irreducible polynomial, whose fields are as narrow as can be.
pub struct ModularFactoring<'a> {
    polys: &'a PolyRing<Integers>,
    a: View<'a, Int>,
    last_prime: u64,
    rng: Rng,
}

/// What a prime with an absolutely irreducible factor shows.
struct Outline {
    /// A bound on the number of absolute factors.
    count: usize,
    polys: PolyRing<Zn>,
    /// The factors modulo the prime, and which of them that is.
    factors: Vec<Poly<u64>>,
    index: usize,
}

impl Outline {
    fn support(&self) -> View<'_, u64> {
        self.factors[self.index].view()
    }
}

impl<'a> ModularFactoring<'a> {
    pub fn new(polys: &'a PolyRing<Integers>, a: View<'a, Int>) -> Self {
        Self { polys, a, last_prime: 1 << PRIME_BITS, rng: Rng::default() }
    }

    /// An absolute factor, unless the polynomial is one. `multiple` is a multiple of their number.
    pub fn run(&mut self, multiple: &Int) -> Option<AbsoluteFactor<Int>> {
        for _ in 0..ATTEMPTS + self.polys.unlucky_primes(&[self.a]) {
            let outline = self.outline();
            if outline.count == 1 {
                return None;
            }
            if multiple.modulo_word(outline.count as u64) == 0
                && let Some(factor) = self.reconstruct(&outline)
            {
                return Some(factor);
            }
        }
        raise(ErrorKind::TooLarge, "no attempt at the absolute factorization succeeded")
    }

    /// The polynomial modulo the next prime that keeps all its terms.
    fn next_reduction(&mut self) -> (PolyRing<Zn>, Poly<u64>) {
        loop {
            self.last_prime += 1;
            if is_prime(self.last_prime) {
                checkpoint();
                let polys = self.polys.over(Zn::new(self.last_prime));
                let a = self.a.map(|coeff| polys.ring.int(coeff));
                if !a.coeffs.contains(&0) {
                    return (polys, a);
                }
            }
        }
    }

    /// The monic factors, at the width of the polynomial, unless one is repeated.
    fn factors(&self, polys: &PolyRing<Zn>, a: View<'_, u64>) -> Option<Vec<Poly<u64>>> {
        let simple = |(mut factor, exponent): (Poly<u64>, Int)| {
            polys.repack(&mut factor, self.a.bits);
            exponent.is_one().then_some(factor)
        };
        polys.factor(a).factors.into_iter().map(simple).collect()
    }

    fn outline(&mut self) -> Outline {
        loop {
            let (polys, a) = self.next_reduction();
            if let Some(outline) = self.outline_modulo(polys, a.view()) {
                return outline;
            }
        }
    }

    fn outline_modulo(&mut self, polys: PolyRing<Zn>, a: View<'_, u64>) -> Option<Outline> {
        let (field, axes) = (&polys.ring, Axes::new(&polys, a));
        let point = axes.point(field, 1, &mut self.rng);
        let image = |a: View<'_, u64>| Terms::new(&polys, a, &axes).image(&point);
        let roots = simple_roots(field, &image(a))?;
        let factors = self.factors(&polys, a)?;
        let index = factors.iter().position(|g| upoly::gcd(field, &image(g.view()), &roots).len() > 1)?;
        let count = leading_ratio(&polys, a, factors[index].view())?;
        Some(Outline { count, polys, factors, index })
    }

    /// Takes primes until the factor is proven, or one of them shows that the outline is wrong.
    fn reconstruct(&mut self, outline: &Outline) -> Option<AbsoluteFactor<Int>> {
        let mut images = Images::new(self.next_image(outline, Some((&outline.polys, &outline.factors)))?);
        // By Mahler's inequality, and with room for the multipliers in a generator.
        let degrees: u64 = self.polys.degrees(self.a).iter().sum();
        let most_bits = 2 * (Int::max_bits(self.a.coeffs) + degrees) + 64 * outline.count as u64;
        let most_primes = most_bits.div_ceil(PRIME_BITS);
        for primes in 1..=most_primes {
            if (primes == most_primes || primes.is_multiple_of(1 + primes / 8))
                && let Some((minpoly, coeffs)) = images.factor()
                && let Some(factor) = self.prove(outline, minpoly, &coeffs)
            {
                return Some(factor);
            }
            images.push(self.next_image(outline, None)?);
        }
        None
    }

    /// The conjugates modulo a prime, starting with one whose factors are `known`. A prime with long
    /// orbits is passed over, until passing over has cost as much as those would.
    fn next_image(
        &mut self,
        outline: &Outline,
        mut known: Option<(&PolyRing<Zn>, &[Poly<u64>])>,
    ) -> Option<Image> {
        let (support, mut spent) = (outline.support(), 0.0);
        loop {
            let (polys, factors) = match known.take() {
                Some((polys, factors)) => (polys.clone(), factors.to_vec()),
                None => {
                    let (polys, a) = self.next_reduction();
                    let factors = self.factors(&polys, a.view())?;
                    (polys, factors)
                }
            };
            let counts = factors.iter().map(|factor| leading_ratio(&polys, factor.view(), support));
            let counts: Vec<_> = counts.collect::<Option<_>>()?;
            spent += factoring_cost(self.a.len(), support.len());
            if counts.iter().map(|&count| orbit_cost(support.len(), count)).sum::<f64>() > spent {
                continue;
            }
            let orbit = |(factor, count): (&Poly<u64>, usize)| match count {
                1 => (factor.exps == support.exps).then(|| Orbit::single(&polys.ring, &factor.coeffs)),
                _ => Orbit::new(&polys, factor.view(), support, count, &mut self.rng),
            };
            let orbits = factors.iter().zip(counts).map(orbit).collect::<Option<_>>()?;
            return Some(Image { field: polys.ring, lead: polys.ring.int(&self.a.coeffs[0]), orbits });
        }
    }

    /// The monic associate of a factor with these coefficients, if its norm is the polynomial.
    fn prove(&self, outline: &Outline, minpoly: Minpoly, coeffs: &[Vec<Int>]) -> Option<AbsoluteFactor<Int>> {
        let monic = minpoly.monic_associate(coeffs)?;
        let bits = |coeffs: &&[Vec<Int>]| coeffs.iter().map(|c| Int::max_bits(c)).max();
        let shorter = [&monic, coeffs].into_iter().min_by_key(bits)?;
        let others = outline.factors.iter().enumerate().filter(|(index, _)| *index != outline.index);
        let others: Vec<_> = others.map(|(_, factor)| factor.view()).collect();
        let factor = norm::Factor { minpoly: &minpoly.poly, monomials: outline.support(), coeffs: shorter };
        let is_proven = factor.has_norm(self.polys, self.a, (&outline.polys, &others));
        is_proven.then(|| AbsoluteFactor::new(self.polys, minpoly.poly, outline.support(), &monic))
    }
}

/// The product of the linear factors of a squarefree polynomial, if it is that and has any.
fn simple_roots(field: &Zn, f: &[u64]) -> Option<Vec<u64>> {
    if f.len() <= 2 || upoly::gcd(field, f, &upoly::derivative(field, f)).len() != 1 {
        return None;
    }
    let power = QuotientRing::new(field, f).pow(&[0, 1], &field.characteristic());
    Some(upoly::gcd(field, f, &upoly::sub(field, &power, &[0, 1]))).filter(|roots| roots.len() > 1)
}

/// A rough time in nanoseconds for factoring modulo a prime, from the terms of the product and a factor.
fn factoring_cost(terms: usize, factor_terms: usize) -> f64 {
    5e5 + terms as f64 * (200.0 + 0.5 * factor_terms as f64)
}

/// The same for the linear system of an orbit.
fn orbit_cost(terms: usize, count: usize) -> f64 {
    if count == 1 { 0.0 } else { 0.15 * ((terms * count) as f64).powi(3) }
}
