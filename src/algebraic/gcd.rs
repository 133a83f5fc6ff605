//! GCDs and squarefree factors, up to units.
//!
//! Weights give one input a single top monomial, whose coefficient is a unit at the point and modulo the
//! prime. So the GCD keeps its degree in `T` there, and divides the GCD of the images. A common divisor of
//! that degree is therefore the GCD, but for a factor free of `T`, and such a factor is a monomial.

use super::algebra::Algebra;
use super::lift::{Image, first_prime};
use crate::modular::Attempt;
use crate::mpoly::prelude::*;

const ATTEMPTS: usize = 40;

/// The coordinates of a random point are below every prime.
const COORDINATES: u64 = 1 << 48;

impl Algebra<'_> {
    pub fn gcd(&self, a: View<'_, Int>, b: View<'_, Int>) -> Poly<Int> {
        let (tower, polys) = (self.tower, &self.tower.polys);
        if a.is_empty() || b.is_empty() || polys.equal(a, b) {
            return if a.is_empty() { b } else { a }.to_poly();
        }
        if tower.is_rational(a) && tower.is_rational(b) {
            return polys.gcd(a, b);
        }
        let [[a_monomial, a], [b_monomial, b]] = [a, b].map(|input| tower.split_monomial(input.to_poly()));
        let monomial = polys.gcd(a_monomial.view(), b_monomial.view());
        let [a_strides, mut strides] =
            [&a, &b].map(|input| polys.deflation(tower.skeleton(input.view()).view()).1);
        if a_strides.iter().zip(&strides).all(|(a, b)| a.is_zero() || b.is_zero()) {
            return monomial;
        }
        for (stride, other) in strides.iter_mut().zip(&a_strides) {
            *stride = stride.gcd(other).max(Int::ONE);
        }
        let gcd = if strides.iter().all(Int::is_one) {
            self.common_factor(a, b)
        } else {
            let shifts = vec![Int::ZERO; polys.nvars()];
            let [a, b] = [a, b].map(|input| tower.tightened(polys.deflate(input.view(), &shifts, &strides)));
            polys.inflate(self.common_factor(a, b).view(), &shifts, &strides)
        };
        polys.mul(gcd.view(), monomial.view())
    }

    /// The GCD of polynomials that no variable divides. A lift needs it to be coprime to its cofactor, which
    /// it is in one of the inputs, or else in most of their combinations.
    fn common_factor(&self, a: Poly<Int>, b: Poly<Int>) -> Poly<Int> {
        let (tower, [short, long]) = (self.tower, if a.len() <= b.len() { [a, b] } else { [b, a] });
        let unlucky = || tower.unlucky_primes(&[short.view(), long.view()]);
        let gcd = Attempt::outlast(ATTEMPTS, unlucky, |attempt| match attempt.index {
            0 => self.lift_gcd(short.view(), long.view(), attempt),
            1 => self.lift_gcd(long.view(), short.view(), attempt),
            index => {
                let multiple = tower.polys.scale(short.view(), &(1 + attempt.rng.index(4 << index)).into());
                let sum =
                    Some(tower.polys.add(long.view(), multiple.view())).filter(|sum| !sum.is_empty())?;
                self.lift_gcd(tower.split_monomial(sum)[1].view(), short.view(), attempt)
            }
        });
        gcd.unwrap_or_else(|| raise(ErrorKind::TooLarge, "no attempt at the GCD succeeded"))
    }

    fn lift_gcd(&self, a: View<'_, Int>, b: View<'_, Int>, attempt: &mut Attempt) -> Option<Poly<Int>> {
        let tower = self.tower;
        if tower.is_constant(a) {
            return Some(tower.polys.one());
        }
        let weights = tower.weights(a, b, &mut attempt.rng);
        let point: Vec<Int> = tower.axes().map(|_| (1 + attempt.rng.below(COORDINATES)).into()).collect();
        let [subject, other] = [a, b].map(|input| tower.graded(input, &weights));
        let selector = |field: &Zn, point: &[u64]| other.image(field, point);
        let (ring, residues) = self.modulo(first_prime(attempt), &point);
        let image = ring.gcd(&subject.image(&ring.field, &residues), selector(&ring.field, &residues))?;
        let gcd = match image.len() / ring.degree - 1 {
            0 => return Some(tower.polys.one()),
            degree if degree == subject.degree => a.to_poly(),
            degree => {
                let image = Image { weights: &weights, point: &point, selector: &selector, degree };
                let [gcd, _] = self.split(a, &image, attempt)?;
                gcd
            }
        };
        tower.cofactor(b, gcd.view()).map(|_| gcd)
    }

    /// Coprime squarefree factors, with their multiplicities, of a polynomial that no variable divides.
    ///
    /// This is Musser's algorithm, which needs no more than associates. Its derivative is `T d/dT`, under
    /// weights that give every factor a positive degree in `T`.
    pub fn squarefree_parts(&self, a: View<'_, Int>) -> Vec<(Poly<Int>, Int)> {
        let tower = self.tower;
        let quotient =
            |a: &Poly<Int>, b: &Poly<Int>| tower.cofactor(a.view(), b.view()).expect("a GCD divides");
        let graded = tower.graded(a, &tower.weights(a, a, &mut Rng::default()));
        let mut powers = graded.grading.groups().map(|group| group / tower.degree());
        let derivative = tower.polys.map_coeffs(a, |coeff| coeff * &powers.next().unwrap_or(0).into());
        let mut repeated = self.gcd(derivative.view(), a);
        let (mut radical, mut parts, mut multiplicity) =
            (quotient(&a.to_poly(), &repeated), Vec::new(), Int::ONE);
        while !tower.is_constant(repeated.view()) {
            let rest = self.gcd(radical.view(), repeated.view());
            let part = quotient(&radical, &rest);
            if !tower.is_constant(part.view()) {
                parts.push((part, multiplicity.clone()));
            }
            (repeated, radical) = (quotient(&repeated, &rest), rest);
            multiplicity += &Int::ONE;
        }
        parts.push((radical, multiplicity));
        parts
    }
}
