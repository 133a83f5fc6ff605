//! The choice of algorithm over Z and modulo a word.

use super::interpolation::Survey;
use super::{Eliminate, Meter, Terms, Univariate, bounds, by_arithmetic, subresultant};
use crate::kernel::cpu::Level;
use crate::kernel::crt::Crt;
use crate::kernel::primes::{FourierPrime, fourier_prime};
use crate::mpoly::{Poly, PolyRing};
use crate::ring::{Field, Int, Integers, Ring, Zn};
use crate::runtime::{memory, threads};

/// How much longer an image takes on plain words than in vectors.
const SCALAR_SLOWDOWN: f64 = 4.0;

/// The budget for a first try by subresultants: about what a small survey and one image cost.
const FIRST_TRY: f64 = 20_000.0;

/// The resultant by polynomial arithmetic, if that costs less than a share of `rival`, the cost of
/// interpolation. The denser the operands, the less likely that is, and the smaller the share.
///
/// A common factor cuts the subresultants short, so a resultant that seems to be zero modulo the prime
/// of `probe` gets the whole of that cost.
fn race<R: Eliminate>(
    polys: &PolyRing<R>,
    [a, b]: [&Terms<R::Elem>; 2],
    survey: &Survey,
    rival: f64,
    probe: impl FnOnce() -> (Zn, Vec<u64>),
) -> Option<Poly<R::Elem>> {
    if rival > 16.0 * survey.probe_cost() {
        let (field, coeffs) = probe();
        if survey.seems_zero(&field, &coeffs) {
            return subresultant::resultant(&Meter::new(polys, R::words, rival), a, b);
        }
    }
    let share = 1.0 / (4.0 + (100.0 * survey.density()).min(12.0));
    by_arithmetic(&Meter::new(polys, R::words, share * rival), a, b)
}

/// A survey, or else the resultant, where arithmetic is the only way or is over at once.
///
/// With a linear operand it is only Horner's rule, and with few powers of the variable it may be as short.
fn survey<R: Eliminate>(
    polys: &PolyRing<R>,
    a: &Terms<R::Elem>,
    b: &Terms<R::Elem>,
) -> Result<Survey, Poly<R::Elem>> {
    if Int::from(2 * (a.len() + b.len())) <= &a[0].0 + &b[0].0
        && let Some(resultant) = subresultant::resultant(&Meter::new(polys, R::words, FIRST_TRY), a, b)
    {
        return Err(resultant);
    }
    (!b[0].0.is_one()).then(|| Survey::new(polys, a, b)).flatten().ok_or_else(|| unlimited(polys, a, b))
}

pub(super) fn unlimited<R: Eliminate>(
    polys: &PolyRing<R>,
    a: &Terms<R::Elem>,
    b: &Terms<R::Elem>,
) -> Poly<R::Elem> {
    by_arithmetic(&Meter::unlimited(polys), a, b).expect("there is no limit")
}

fn coefficients<E: Clone>(a: &Terms<E>, b: &Terms<E>) -> Vec<E> {
    a.iter().chain(b).flat_map(|(_, coeff)| coeff.coeffs.iter().cloned()).collect()
}

/// The cost of the images for a resultant with coefficients of `bits` bits, and of joining them.
fn modular_cost(survey: &Survey, bits: u64) -> f64 {
    let primes = (bits / FourierPrime::BITS + 1) as f64;
    primes * (survey.cost() + (survey.points() * 0.5 + 10.0) * primes)
}

/// Collins's algorithm: an image modulo each of enough primes. No prime is unlucky.
pub(super) fn modular(
    polys: &PolyRing<Integers>,
    [a, b]: [&Terms<Int>; 2],
    survey: Survey,
    bits: u64,
) -> Poly<Int> {
    memory::admit((survey.points() * (bits / 8) as f64) as usize);
    let (interpolation, crt) = (survey.prepare(), Crt::for_bits(bits));
    let problems: Vec<_> = crt.moduli().zip(crt.reduce(&coefficients(a, b))).collect();
    let image = |i: usize| interpolation.image(&Zn::from(*problems[i].0), &problems[i].1);
    let images = threads::map_in_rounds(problems.len(), image);
    let array = crt.combine(&images);
    drop(images);
    interpolation.polynomial(polys, array)
}

impl Eliminate for Integers {
    fn eliminate(polys: &PolyRing<Self>, a: &Terms<Int>, b: &Terms<Int>) -> Poly<Int> {
        let survey = match survey(polys, a, b) {
            Ok(survey) => survey,
            Err(resultant) => return resultant,
        };
        let bits = bounds::coefficient_bits(a, b);
        let probe = || {
            let field = Zn::from(fourier_prime(0).modulus());
            (field, coefficients(a, b).iter().map(|c| field.int(c)).collect())
        };
        race(polys, [a, b], &survey, modular_cost(&survey, bits), probe)
            .unwrap_or_else(|| modular(polys, [a, b], survey, bits))
    }

    fn words(a: &Int) -> usize {
        a.limbs().len()
    }
}

/// A resultant is a polynomial in the coefficients. So where the modulus is composite, or has too
/// few points, it can be taken over Z and reduced.
impl Eliminate for Zn {
    fn eliminate(polys: &PolyRing<Self>, a: &Terms<u64>, b: &Terms<u64>) -> Poly<u64> {
        let (field, integers) = (&polys.ring, polys.over(Integers));
        if !field.is_field() {
            return reduced(polys, &Integers::eliminate(&integers, &lifted(field, a), &lifted(field, b)));
        }
        let survey = match survey(polys, a, b) {
            Ok(survey) => survey,
            Err(resultant) => return resultant,
        };
        let probe = || (*field, coefficients(a, b));
        if field.modulus().n > survey.nodes() as u64 {
            let slowdown = if field.modulus().level() == Level::Scalar { SCALAR_SLOWDOWN } else { 1.0 };
            return race(polys, [a, b], &survey, slowdown * survey.cost(), probe).unwrap_or_else(|| {
                let interpolation = survey.prepare();
                interpolation.polynomial(polys, interpolation.image(field, &coefficients(a, b)))
            });
        }
        let lifts = [lifted(field, a), lifted(field, b)];
        let bits = bounds::coefficient_bits(&lifts[0], &lifts[1]);
        race(polys, [a, b], &survey, modular_cost(&survey, bits), probe)
            .unwrap_or_else(|| reduced(polys, &modular(&integers, [&lifts[0], &lifts[1]], survey, bits)))
    }

    fn discriminate(polys: &PolyRing<Self>, a: &Terms<u64>) -> Poly<u64> {
        match polys.ring.is_field() {
            true => polys.discriminant_in_domain(a),
            false => reduced(polys, &polys.over(Integers).discriminant_in_domain(&lifted(&polys.ring, a))),
        }
    }
}

fn lifted(ring: &Zn, a: &Terms<u64>) -> Univariate<Int> {
    a.iter()
        .map(|(exponent, coeff)| (exponent.clone(), coeff.view().map(|&c| ring.symmetric(c).into())))
        .collect()
}

fn reduced(polys: &PolyRing<Zn>, a: &Poly<Int>) -> Poly<u64> {
    polys.map_coeffs(a.view(), |c| polys.ring.int(c))
}
