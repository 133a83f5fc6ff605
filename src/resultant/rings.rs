//! The choice of algorithm over each ring.

use super::evaluation::Resultants;
use super::interpolation::Survey;
use super::{Eliminate, Meter, Terms, Univariate, bounds, by_arithmetic, subresultant};
use crate::extension::{Gf, Inclusion, Multiword};
use crate::kernel::crt::Crt;
use crate::kernel::primes::{FourierPrime, fourier_prime};
use crate::mpoly::{Poly, PolyRing};
use crate::ring::{FiniteField, Int, Integers, Ring, Zn};
use crate::runtime::{memory, threads};
use crate::upoly::copied;

/// The budget for a first try by subresultants: about what a small survey and one image cost.
const FIRST_TRY: f64 = 20_000.0;

/// The resultant by polynomial arithmetic, if that costs less than a share of `rival`, the cost of
/// interpolation. The denser the operands, the less likely that is, and the smaller the share.
///
/// A common factor cuts the subresultants short, so a resultant that seems to be zero modulo the prime
/// of `probe` gets the whole of that cost.
fn race<R: Eliminate, F: FiniteField>(
    polys: &PolyRing<R>,
    [a, b]: [&Terms<R::Elem>; 2],
    survey: &Survey,
    rival: f64,
    probe: impl FnOnce() -> (F, Vec<F::Elem>),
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
    let mut all = memory::with_capacity(a.iter().chain(b).map(|(_, coeff)| coeff.len()).sum());
    a.iter().chain(b).for_each(|(_, coeff)| all.extend_from_slice(&coeff.coeffs));
    all
}

/// The cost of the images for a resultant with coefficients of `bits` bits, and of joining them.
fn modular_cost(survey: &Survey, bits: u64) -> f64 {
    let primes = (bits / FourierPrime::BITS + 1) as f64;
    // A race gives the arithmetic about an eighth of this. It is owed all of the set-up, which only long
    // coefficients cause, and they favour it.
    primes * (survey.cost() + (survey.points() * 0.5 + 10.0) * primes)
        + 8.0 * Crt::setup_cost(primes as usize)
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
            (field, memory::collect(coefficients(a, b).iter().map(|c| field.int(c))))
        };
        race(polys, [a, b], &survey, modular_cost(&survey, bits), probe)
            .unwrap_or_else(|| modular(polys, [a, b], survey, bits))
    }

    fn words(a: &Int) -> usize {
        a.limbs().len()
    }
}

/// Over a finite field: interpolation if that has enough points, and otherwise `with_few_points`.
fn over_field<F: Resultants + Eliminate>(
    polys: &PolyRing<F>,
    [a, b]: [&Terms<F::Elem>; 2],
    with_few_points: impl FnOnce(Survey) -> Poly<F::Elem>,
) -> Poly<F::Elem> {
    let field = &polys.ring;
    let survey = match survey(polys, a, b) {
        Ok(survey) if field.order() > survey.nodes().into() => survey,
        Ok(survey) => return with_few_points(survey),
        Err(resultant) => return resultant,
    };
    let probe = || (field.clone(), coefficients(a, b));
    race(polys, [a, b], &survey, field.slowdown() * survey.cost(), probe).unwrap_or_else(|| {
        let interpolation = survey.prepare();
        interpolation.polynomial(polys, interpolation.image(field, &coefficients(a, b)))
    })
}

/// A resultant is a polynomial in the coefficients. So modulo a composite it can be taken over Z.
fn over_residues<F: Resultants + Eliminate>(
    polys: &PolyRing<F>,
    [a, b]: [&Terms<F::Elem>; 2],
    with_few_points: impl FnOnce(Survey) -> Poly<F::Elem>,
) -> Poly<F::Elem> {
    match &polys.ring {
        field if field.is_field() => over_field(polys, [a, b], with_few_points),
        ring => {
            reduced(polys, &Integers::eliminate(&polys.over(Integers), &lifted(ring, a), &lifted(ring, b)))
        }
    }
}

fn discriminant_over_residues<F: FiniteField + Eliminate>(
    polys: &PolyRing<F>,
    a: &Terms<F::Elem>,
) -> Poly<F::Elem> {
    match polys.ring.is_field() {
        true => polys.discriminant_in_domain(a),
        false => reduced(polys, &polys.over(Integers).discriminant_in_domain(&lifted(&polys.ring, a))),
    }
}

impl Eliminate for Zn {
    /// With too few points, too, the images are those of the resultant over Z.
    fn eliminate(polys: &PolyRing<Self>, a: &Terms<u64>, b: &Terms<u64>) -> Poly<u64> {
        over_residues(polys, [a, b], |survey| {
            let lifts = [a, b].map(|operand| lifted(&polys.ring, operand));
            let bits = bounds::coefficient_bits(&lifts[0], &lifts[1]);
            race(polys, [a, b], &survey, modular_cost(&survey, bits), || (polys.ring, coefficients(a, b)))
                .unwrap_or_else(|| {
                    reduced(polys, &modular(&polys.over(Integers), [&lifts[0], &lifts[1]], survey, bits))
                })
        })
    }

    fn discriminate(polys: &PolyRing<Self>, a: &Terms<u64>) -> Poly<u64> {
        discriminant_over_residues(polys, a)
    }
}

impl Eliminate for Gf {
    /// With too few points, the image is taken over an extension.
    fn eliminate(polys: &PolyRing<Self>, a: &Terms<u64>, b: &Terms<u64>) -> Poly<u64> {
        over_field(polys, [a, b], |survey| {
            let inclusion = Inclusion::of_extension(&polys.ring, survey.nodes() as u64 + 1);
            let Some(inclusion) = inclusion.filter(|larger| larger.field().order() > survey.nodes().into())
            else {
                return unlimited(polys, a, b);
            };
            let (field, values) = (inclusion.field(), coefficients(a, b));
            let mut images = copied(&values);
            inclusion.embed(&mut images, &values);
            let probe = || (field.clone(), copied(&images));
            race(polys, [a, b], &survey, field.slowdown() * survey.cost(), probe).unwrap_or_else(|| {
                let interpolation = survey.prepare();
                let array = inclusion.project(&interpolation.image(field, &images));
                interpolation.polynomial(polys, array.expect("the resultant has its operands' field"))
            })
        })
    }
}

impl Eliminate for Multiword {
    fn eliminate(polys: &PolyRing<Self>, a: &Terms<Self::Elem>, b: &Terms<Self::Elem>) -> Poly<Self::Elem> {
        over_residues(polys, [a, b], |_| unlimited(polys, a, b))
    }

    fn discriminate(polys: &PolyRing<Self>, a: &Terms<Self::Elem>) -> Poly<Self::Elem> {
        discriminant_over_residues(polys, a)
    }

    fn words(_: &Self::Elem) -> usize {
        4
    }
}

/// The operand over Z, with the least coefficients.
fn lifted<F: FiniteField>(ring: &F, a: &Terms<F::Elem>) -> Univariate<Int> {
    let n = ring.characteristic();
    let lift = |c: &F::Elem| ring.to_int(c).expect("the ring is Z/n").symmetric_modulo(&n);
    a.iter().map(|(exponent, coeff)| (exponent.clone(), coeff.view().map(lift))).collect()
}

fn reduced<F: Ring>(polys: &PolyRing<F>, a: &Poly<Int>) -> Poly<F::Elem> {
    polys.map_coeffs(a.view(), |c| polys.ring.int(c))
}
