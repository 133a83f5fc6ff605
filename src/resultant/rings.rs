//! How each ring interpolates a resultant.

use super::evaluation::Resultants;
use super::interpolation::Survey;
use super::{Eliminate, Terms, Univariate, bounds};
use crate::finite_field::{Gf, Inclusion, Multiword};
use crate::kernel::crt::Crt;
use crate::kernel::primes::{FourierPrime, fourier_prime};
use crate::mpoly::prelude::*;
use crate::upoly::copied;

/// A way to interpolate, and about its cost in nanoseconds.
pub struct Plan<'a, E> {
    pub cost: f64,
    vanishes_at_a_point: Box<dyn Fn(&Survey) -> bool + 'a>,
    pub run: Box<dyn FnOnce(Survey) -> Poly<E> + 'a>,
}

impl<E> Plan<'_, E> {
    /// Whether the resultant is zero at a point, if that is cheap to ask.
    pub fn seems_zero(&self, survey: &Survey) -> bool {
        self.cost > 16.0 * survey.probe_cost() && (self.vanishes_at_a_point)(survey)
    }
}

/// Two operands in their ring.
pub struct Operands<'a, R: Ring>(pub &'a PolyRing<R>, pub [&'a Terms<R::Elem>; 2]);

fn coefficients<E: Clone>(a: &Terms<E>, b: &Terms<E>) -> Vec<E> {
    let mut all = memory::with_capacity(a.iter().chain(b).map(|(_, coeff)| coeff.len()).sum());
    a.iter().chain(b).for_each(|(_, coeff)| all.extend_from_slice(&coeff.coeffs));
    all
}

/// The cost of the images for a resultant with coefficients of `bits` bits, and of joining them.
fn modular_cost(survey: &Survey, bits: u64) -> f64 {
    let primes = (bits / FourierPrime::BITS + 1) as f64;
    // A race gives the arithmetic only a share of this. The set-up counts for more, since only long
    // coefficients cause it, and they favour the arithmetic.
    primes * (survey.cost() + (survey.points() * 0.5 + 10.0) * primes)
        + 4.0 * Crt::setup_cost(primes as usize)
}

/// Collins's algorithm: an image modulo each of enough primes. No prime is unlucky.
pub(super) fn modular(
    Operands(polys, [a, b]): Operands<'_, Integers>,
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
    fn plan<'a>(Operands(polys, [a, b]): Operands<'a, Self>, survey: &Survey) -> Option<Plan<'a, Int>> {
        let (bits, field) = (bounds::coefficient_bits(a, b), Zn::from(fourier_prime(0).modulus()));
        let images = move || memory::collect(coefficients(a, b).iter().map(|c| field.int(c)));
        Some(Plan {
            cost: modular_cost(survey, bits),
            vanishes_at_a_point: Box::new(move |survey| survey.seems_zero(&field, &images())),
            run: Box::new(move |survey| modular(Operands(polys, [a, b]), survey, bits)),
        })
    }

    fn words(a: &Int) -> usize {
        a.limbs().len()
    }
}

/// Over a field that has points enough.
fn over_own_field<'a, F: Resultants>(
    Operands(polys, [a, b]): Operands<'a, F>,
    survey: &Survey,
) -> Option<Plan<'a, F::Elem>> {
    (polys.ring.order() > survey.nodes().into()).then(|| Plan {
        cost: polys.ring.slowdown() * survey.cost(),
        vanishes_at_a_point: Box::new(|survey| survey.seems_zero(&polys.ring, &coefficients(a, b))),
        run: Box::new(|survey| {
            let interpolation = survey.prepare();
            interpolation.polynomial(polys, interpolation.image(&polys.ring, &coefficients(a, b)))
        }),
    })
}

fn least_integer<F: FiniteField>(ring: &F, a: &F::Elem) -> Int {
    ring.to_int(a).expect("the ring is Z/n").symmetric_modulo(&ring.characteristic())
}

impl Eliminate for Zn {
    /// With too few points, the images are those of the resultant over Z.
    fn plan<'a>(Operands(polys, [a, b]): Operands<'a, Self>, survey: &Survey) -> Option<Plan<'a, u64>> {
        over_own_field(Operands(polys, [a, b]), survey).or_else(|| {
            let [f, g] = [a, b].map(|operand| lifted(operand, |c| least_integer(&polys.ring, c)));
            let bits = bounds::coefficient_bits(&f, &g);
            Some(Plan {
                cost: modular_cost(survey, bits),
                vanishes_at_a_point: Box::new(|survey| survey.seems_zero(&polys.ring, &coefficients(a, b))),
                run: Box::new(move |survey| {
                    polys.reduced(&modular(Operands(&polys.over(Integers), [&f, &g]), survey, bits))
                }),
            })
        })
    }

    fn lift_from_composite(&self, a: &u64) -> Option<Int> {
        (!self.is_field()).then(|| least_integer(self, a))
    }
}

impl Eliminate for Gf {
    /// With too few points, the image is taken over an extension.
    fn plan<'a>(Operands(polys, [a, b]): Operands<'a, Self>, survey: &Survey) -> Option<Plan<'a, u64>> {
        over_own_field(Operands(polys, [a, b]), survey).or_else(|| {
            let inclusion = Inclusion::of_extension(&polys.ring, survey.nodes() as u64 + 1)?;
            let field =
                Some(inclusion.field().clone()).filter(|field| field.order() > survey.nodes().into())?;
            let values = coefficients(a, b);
            let mut images = copied(&values);
            inclusion.embed(&mut images, &values);
            let probed = copied(&images);
            Some(Plan {
                cost: field.slowdown() * survey.cost(),
                vanishes_at_a_point: Box::new(move |survey| survey.seems_zero(&field, &probed)),
                run: Box::new(move |survey| {
                    let interpolation = survey.prepare();
                    let array = inclusion.project(&interpolation.image(inclusion.field(), &images));
                    interpolation.polynomial(polys, array.expect("the resultant has its operands' field"))
                }),
            })
        })
    }
}

impl Eliminate for Multiword {
    fn plan<'a>(operands: Operands<'a, Self>, survey: &Survey) -> Option<Plan<'a, Self::Elem>> {
        over_own_field(operands, survey)
    }

    fn lift_from_composite(&self, a: &Self::Elem) -> Option<Int> {
        (!self.is_field()).then(|| least_integer(self, a))
    }

    fn words(_: &Self::Elem) -> usize {
        4
    }
}

/// The operand over Z.
pub fn lifted<E>(a: &Terms<E>, lift: impl Fn(&E) -> Int) -> Univariate<Int> {
    a.iter().map(|(exponent, coeff)| (exponent.clone(), coeff.view().map(&lift))).collect()
}
