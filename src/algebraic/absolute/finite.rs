//! An absolute factor over a finite field.
//!
//! If there are `m`, they are conjugate over the extension of degree `m`, and along any curve the
//! polynomial is a norm from there. So `m` divides the degree, times the multiplicity, of every
//! irreducible factor of every univariate image. Over an extension whose degree is a multiple of `m`,
//! the ordinary factors are the absolute ones.

use super::orbit::exponents;
use super::{Absolute, AbsoluteFactor};
use crate::domains::finite::{Carried, FinitePolys, with_carrier};
use crate::factor::Factorable;
use crate::finite_field::{Coordinates, Embedding, Gf, Multiword};
use crate::kernel::word;
use crate::modular::{Descent, Law, MonomialTable};
use crate::mpoly::prelude::*;
use crate::upoly;

/// The search for a smaller multiple ends after so many images in a row have not lowered it. A needless
/// prime in it survives an image about one time in three, and costs only a larger extension.
const IDLE_IMAGES: usize = 4;

/// The greatest degree of an image.
const MAX_IMAGE_DEGREE: u64 = 1 << 22;

impl<F: Descent + Coordinates> Absolute for F {
    fn split_absolutely(
        polys: &PolyRing<F>,
        a: View<'_, F::Elem>,
        multiple: &Int,
    ) -> Option<AbsoluteFactor<F::Elem>> {
        let multiple = Some(lower_multiple(polys, a, multiple)).filter(|&multiple| multiple > 1)?;
        let (p, degree) = (polys.ring.characteristic(), polys.ring.degree() * multiple as usize);
        match p.to_u64().and_then(|p| Gf::with_degree(p, degree)) {
            Some(field) => split_over(polys, a, field),
            None => split_over(polys, a, Multiword::with_degree(&p, degree)),
        }
    }
}

impl FinitePolys {
    /// As [`PolyRing::factor_absolute`].
    pub fn factor_absolute(&self, a: View<'_, Int>) -> Option<AbsoluteFactor<Int>> {
        with_carrier!(self.ring.carrier(), |ring| {
            let AbsoluteFactor { minpoly, parts } =
                self.over(Clone::clone(ring)).factor_absolute(a.map(|code| ring.decode(code)).view())?;
            let encoded = |Poly { coeffs, exps, bits }| Poly { coeffs: ring.encode_all(coeffs), exps, bits };
            Some(AbsoluteFactor {
                minpoly: ring.encode_all(minpoly),
                parts: parts.into_iter().map(encoded).collect(),
            })
        })
    }

    /// As [`PolyRing::is_absolutely_irreducible`].
    pub fn is_absolutely_irreducible(&self, a: View<'_, Int>) -> bool {
        with_carrier!(self.ring.carrier(), |ring| {
            self.over(Clone::clone(ring)).is_absolutely_irreducible(a.map(|code| ring.decode(code)).view())
        })
    }
}

/// A divisor of `multiple` that the number of absolute factors still divides.
fn lower_multiple<F: FiniteField>(polys: &PolyRing<F>, a: View<'_, F::Elem>, multiple: &Int) -> u64 {
    let (field, exponents) = (&polys.ring, exponents(polys, a, &polys.used_vars(a)));
    let (degrees, mut rng) = (&exponents.degrees, Rng::default());
    let main = (0..degrees.len()).min_by_key(|&axis| degrees[axis]).unwrap_or(0);
    if u64::from(degrees[main]) > MAX_IMAGE_DEGREE {
        raise(ErrorKind::TooLarge, "the degrees are too large");
    }
    let (mut multiple, mut idle) = (multiple.gcd(&degrees[main].into()).to_u64().unwrap_or(1), 0);
    // A tiny field has few lines, so there the curves are x_i = c_i t^(w_i).
    let total: u64 = degrees.iter().map(|&degree| u64::from(degree)).sum();
    let spread = if field.order().bits() <= 3 && 4 * total <= MAX_IMAGE_DEGREE { 4 } else { 1 };
    while multiple > 1 && idle < IDLE_IMAGES {
        let weight = |axis| (rng.below(spread) as i32).max((axis == main).into());
        let powers = exponents.weighted_degrees(&(0..degrees.len()).map(weight).collect::<Vec<_>>());
        let point: Vec<_> = degrees.iter().map(|_| field.random_unit(&mut rng)).collect();
        let values =
            MonomialTable::new(field, Law::Product, &point, degrees, a.len()).values(field, &exponents);
        let mut image = memory::filled(powers.iter().max().map_or(0, |&top| top as usize + 1), field.zero());
        for ((&power, value), coeff) in powers.iter().zip(&values).zip(a.coeffs) {
            field.add_mul(&mut image[power as usize], value, coeff);
        }
        let factors = upoly::factor::finite::factor(field, upoly::trimmed(field, &image)).factors;
        let lower =
            factors.iter().fold(multiple, |m, (f, exponent)| word::gcd(m, (f.len() as u64 - 1) * exponent));
        (multiple, idle) = (lower, if lower < multiple { 0 } else { idle + 1 });
    }
    multiple
}

/// A factor over a large enough extension, unless `a` stays irreducible there.
fn split_over<F: Coordinates, E: Coordinates + Factorable>(
    polys: &PolyRing<F>,
    a: View<'_, F::Elem>,
    extension: E,
) -> Option<AbsoluteFactor<F::Elem>> {
    let embedding = Embedding::new(&polys.ring, extension);
    let (field, a) = (&embedding.field, a.map(|coeff| embedding.embed(&polys.ring, coeff)));
    let factors = polys.over(field.clone()).factor(a.view()).factors;
    let (factor, count) = (&factors[0].0, Some(factors.len()).filter(|&count| count > 1)?);
    let order = polys.ring.order();
    let conjugates = |x: &E::Elem| {
        checkpoint();
        let mut all = vec![x.clone()];
        (1..count).for_each(|i| all.push(field.pow_int(&all[i - 1], &order)));
        all
    };
    // If no coefficient generates their field, then soon the norm of a random element does.
    let (mut rng, one) = (Rng::default(), &Int::ONE);
    let index = (field.order() - one).div_exact(&(order.pow(count as u64) - one));
    let norms = std::iter::repeat_with(|| field.pow_int(&field.random(&mut rng), &index));
    let mut choices = factor.coeffs.iter().cloned().chain(norms).map(|x| conjugates(&x));
    let roots = choices.find(|roots| !roots[1..].contains(&roots[0])).expect("the choices never end");

    // Conjugation permutes the roots and the values alike, so it fixes these polynomials.
    let project = |x| embedding.project(&polys.ring, &x).expect("it lies in the ground field");
    let projected = |poly: Vec<E::Elem>| poly.into_iter().map(project).collect::<Vec<_>>();
    let coordinates =
        |coeff| upoly::interpolate(field, &roots, &conjugates(coeff)).expect("the roots differ");
    let coeffs: Vec<_> = factor.coeffs.iter().map(coordinates).map(projected).collect();
    Some(AbsoluteFactor::new(polys, projected(upoly::from_roots(field, &roots)), factor.view(), &coeffs))
}
