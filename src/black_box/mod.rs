//! Interpolation of a polynomial that can only be evaluated (section 6 of Schultz's paper).
//!
//! Each [`Method`] proposes a polynomial, and values at fresh random points decide whether it is
//! kept. So the chance of a wrong answer depends on that check alone: `docs/interpolation.md` has it.

mod ben_or_tiwari;
mod newton;
mod skeleton;
#[cfg(test)]
mod tests;
pub mod zippel;

pub use skeleton::{Progression, Sampler, Sequences, Skeleton};

use crate::kernel::primes::{fourier_primes, is_prime};
use crate::modular::Attempt;
use crate::mpoly::graded::Exponents;
use crate::mpoly::prelude::*;
use crate::upoly::GcdDomain;

/// Attempts modulo one prime.
const ATTEMPTS: usize = 16;

/// One candidate passes its check wrongly with a chance below two to the minus this, which leaves
/// 2^-64 for all the attempts.
const CHECK_BITS: f64 = 68.0;

/// A modulus that needs more points than this for a check is too small for the sparse methods.
const MAX_CHECKS: f64 = 65536.0;

/// Checks of a candidate over Z, each modulo its own random prime.
const INTEGER_CHECKS: usize = 2;

/// So many refusals in a row end a check.
const MAX_REFUSALS: usize = 64;

/// So many primes in a row that yield no image end the search over Z.
const MAX_BAD_PRIMES: usize = 3;

/// A way to interpolate `t` terms with degrees at most `d_i`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// Dense Newton interpolation, from the product of the `d_i + 1` values.
    Newton,
    /// One variable at a time, from at most about `t` times the sum of the degrees.
    Zippel,
    /// By a linear recurrence, from about `2 t` values.
    BenOrTiwari,
}

/// The value of the unknown polynomial at a point over a field, or nothing to refuse that point.
/// Raising an error abandons the interpolation.
pub type BlackBox<'a, F> = dyn FnMut(&F, &[<F as Ring>::Elem]) -> Option<<F as Ring>::Elem> + 'a;

/// The polynomial behind a black box modulo a prime, given a bound on its degree in each variable.
pub fn modulo_prime(
    polys: &PolyRing<Zn>,
    method: Method,
    degrees: &[u64],
    black_box: &mut BlackBox<'_, Zn>,
) -> Poly<u64> {
    let _modes = StandardModes::enter();
    polys.ring.require_domain();
    let degrees = narrow(polys.nvars(), degrees);
    let mut interpolation = Interpolation::new(polys, method, &degrees, black_box);
    Attempt::repeat(ATTEMPTS, |attempt| interpolation.attempt(&mut attempt.rng)).unwrap_or_else(|| give_up())
}

/// The same over Z, where no coefficient has more than `bits` bits. The black box is asked modulo
/// primes of 50 to 63 bits, as many as the true coefficients need.
pub fn over_integers(
    polys: &PolyRing<Integers>,
    method: Method,
    (degrees, bits): (&[u64], u64),
    black_box: &mut BlackBox<'_, Zn>,
) -> Poly<Int> {
    let _modes = StandardModes::enter();
    let (degrees, mut rng) = (narrow(polys.nvars(), degrees), Rng::default());
    let (mut candidate, mut modulus, mut bad_primes) = (Poly::default(), Int::ONE, 0);
    for prime in fourier_primes() {
        let images = polys.over(Zn::from(prime.modulus()));
        let mut interpolation = Interpolation::new(&images, method, &degrees, black_box);
        let image = interpolation.on_terms_of(&candidate, &mut rng);
        let Some(image) = image.or_else(|| (0..ATTEMPTS / 4).find_map(|_| interpolation.attempt(&mut rng)))
        else {
            bad_primes += 1;
            if bad_primes == MAX_BAD_PRIMES {
                break;
            }
            continue;
        };
        // Garner's step on whole polynomials, so that a later prime may bring new terms.
        let field = &images.ring;
        let error = images.sub(image.view(), images.map_coeffs(candidate.view(), |c| field.int(c)).view());
        let digits = images.scale(error.view(), &field.inv(&field.int(&modulus)));
        polys
            .add_assign(&mut candidate, digits.view().map(|&d| &modulus * &field.symmetric(d).into()).view());
        (modulus, bad_primes) = (modulus * &prime.p.into(), 0);
        if (0..INTEGER_CHECKS).all(|_| agrees_at_random_prime(polys, &candidate, black_box, &mut rng)) {
            return candidate;
        }
        if modulus.bits() > bits.saturating_add(1) {
            raise(ErrorKind::TooLarge, "the values fit no integer polynomial with so few bits");
        }
    }
    give_up()
}

fn give_up() -> ! {
    let causes = "a degree bound is too low, the modulus is too small, or too many points are refused";
    raise(ErrorKind::TooLarge, format!("no polynomial was found: {causes}"))
}

fn narrow(nvars: usize, degrees: &[u64]) -> Vec<u32> {
    if degrees.len() != nvars {
        raise(ErrorKind::InvalidArgument, "each variable needs one degree bound");
    }
    if degrees.iter().any(|&degree| degree > Exponents::MAX_DEGREE) {
        raise(ErrorKind::TooLarge, "a degree bound is above 2^30");
    }
    degrees.iter().map(|&degree| degree as u32).collect()
}

/// Whether the candidate has the black box's value at a random point, unless that is refused.
fn agrees<F: FiniteField>(
    polys: &PolyRing<F>,
    candidate: &Poly<F::Elem>,
    black_box: &mut BlackBox<'_, F>,
    rng: &mut Rng,
) -> Option<bool> {
    checkpoint();
    let point: Vec<_> = (0..polys.nvars()).map(|_| polys.ring.random(rng)).collect();
    Some(black_box(&polys.ring, &point)? == polys.evaluate(candidate.view(), &point))
}

fn agrees_at_random_prime(
    polys: &PolyRing<Integers>,
    candidate: &Poly<Int>,
    black_box: &mut BlackBox<'_, Zn>,
    rng: &mut Rng,
) -> bool {
    let verdict = (0..MAX_REFUSALS).find_map(|_| {
        let prime = std::iter::repeat_with(|| rng.word() >> 2 | 1 << 62 | 1).find(|&n| is_prime(n))?;
        let images = polys.over(Zn::new(prime));
        agrees(&images, &images.map_coeffs(candidate.view(), |c| images.ring.int(c)), black_box, rng)
    });
    verdict.unwrap_or_else(|| give_up())
}

/// The interpolation of a polynomial over one field.
struct Interpolation<'a, 'b, F: FiniteField> {
    polys: &'a PolyRing<F>,
    method: Method,
    degrees: &'a [u32],
    black_box: &'a mut BlackBox<'b, F>,
    /// The number of random points at which a candidate must be right.
    checks: usize,
}

impl<'a, 'b, F: FiniteField> Interpolation<'a, 'b, F> {
    fn new(
        polys: &'a PolyRing<F>,
        method: Method,
        degrees: &'a [u32],
        black_box: &'a mut BlackBox<'b, F>,
    ) -> Self {
        // A nonzero polynomial is nonzero at a share of the points of at least the product of the
        // `1 - d_i / q` (DeMillo and Lipton, Zippel).
        let order = polys.ring.order().to_f64();
        let log_share: f64 = degrees.iter().map(|&d| (-f64::from(d) / order).ln_1p()).sum();
        let needed = (CHECK_BITS / (-log_share.exp_m1()).log2().abs()).ceil().max(1.0);
        // The dense method is certain, and its check is only for degree bounds that are too low.
        let checks = if method == Method::Newton { needed.min(2.0) } else { needed };
        if degrees.iter().any(|&d| f64::from(d) >= order) || checks > MAX_CHECKS {
            raise(ErrorKind::TooLarge, "the modulus is too small for these degrees");
        }
        Self { polys, method, degrees, black_box, checks: checks as usize }
    }

    fn attempt(&mut self, rng: &mut Rng) -> Option<Poly<F::Elem>> {
        let (field, degrees, black_box) = (&self.polys.ring, self.degrees, &mut *self.black_box);
        let (skeleton, coeffs) = match self.method {
            Method::Newton => self.newton(rng)?,
            Method::Zippel => zippel::interpolate(field, degrees, &mut sampler(field, black_box), rng)?,
            Method::BenOrTiwari => self.ben_or_tiwari(rng)?,
        };
        self.checked(&skeleton, coeffs, rng)
    }

    /// The polynomial, if it has no monomials but those of `known`.
    fn on_terms_of<E>(&mut self, known: &Poly<E>, rng: &mut Rng) -> Option<Poly<F::Elem>> {
        if known.is_empty() {
            return None;
        }
        let (field, layout) = (&self.polys.ring, self.polys.layout(known.view()));
        let axes = self.degrees.len();
        let point = |(_, monomial)| (0..axes).map(|var| layout.exponent(monomial, var) as u32).collect();
        let skeleton = Skeleton { groups: vec![memory::collect(known.view().terms().map(point))] };
        let coeffs = skeleton.coefficients(field, axes, &mut sampler(field, self.black_box), rng)?;
        self.checked(&skeleton, coeffs, rng)
    }

    fn checked(&mut self, skeleton: &Skeleton, coeffs: Vec<F::Elem>, rng: &mut Rng) -> Option<Poly<F::Elem>> {
        let exponents =
            skeleton.terms().map(|(_, point)| point.iter().map(|&e| e.into()).collect::<Vec<u64>>());
        let candidate = self.polys.polynomial(coeffs.into_iter().zip(exponents));
        let mut verdict =
            || (0..MAX_REFUSALS).find_map(|_| agrees(self.polys, &candidate, self.black_box, rng));
        (0..self.checks).all(|_| verdict() == Some(true)).then_some(candidate)
    }
}

/// The black box as a source of one sequence.
fn sampler<F: FiniteField>(
    field: &F,
    black_box: &mut BlackBox<'_, F>,
) -> impl FnMut(Progression<'_, F::Elem>, usize) -> Option<Sequences<F::Elem>> {
    move |progression, count| {
        Some(vec![progression.values(field, black_box).take(count).collect::<Option<_>>()?])
    }
}
