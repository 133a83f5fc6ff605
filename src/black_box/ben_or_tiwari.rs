//! Ben-Or and Tiwari's interpolation, with Kaltofen and Lee's early termination (section 6.3 of
//! Schultz's paper).
//!
//! The values at `s r^k` obey a recurrence whose roots are the monomials at `r`. If `r` is the
//! Kronecker substitution of one element, their logarithms are the exponents. If that range is too
//! large for logarithms, `r` is random, and [`shifts`] finds the exponents a block at a time.

use super::skeleton::monomial_at;
use super::{Interpolation, Progression, Skeleton};
use crate::modular::shifts::{self, Block};
use crate::modular::{Logarithm, Samples, Spectrum};
use crate::mpoly::prelude::*;

/// The base of the logarithms is needed before the terms are counted, so its tables suit this many.
const LIKELY_TERMS: usize = 256;

/// The sequence grows by one part in this between searches for its recurrence. That bounds the
/// values wasted, and keeps the number of searches logarithmic.
const GROWTH: usize = 64;

/// The exponents of the terms, and their values at the start.
type Terms<E> = (Vec<Vec<u32>>, Vec<E>);

impl<F: FiniteField> Interpolation<'_, '_, F> {
    /// The terms of the polynomial, if the random choices are lucky. The caller checks them.
    pub fn ben_or_tiwari(&mut self, rng: &mut Rng) -> Option<(Skeleton, Vec<F::Elem>)> {
        let (field, degrees) = (&self.polys.ring, self.degrees);
        let start: Vec<_> = degrees.iter().map(|_| field.random_unit(rng)).collect();
        let (terms, mut coeffs) = match &Block::cut(degrees, Logarithm::cheap_range(field))[..] {
            [block] => self.by_logarithms(block, &start, rng)?,
            _ => self.by_shifts(&start, rng)?,
        };
        let mut at_start: Vec<_> = terms.iter().map(|term| monomial_at(field, term, &start)).collect();
        field.invert_all(&mut at_start);
        field.mul_pointwise(&mut coeffs, &at_start);
        Some((Skeleton { groups: vec![terms] }, coeffs))
    }

    fn by_logarithms(&mut self, block: &Block, start: &[F::Elem], rng: &mut Rng) -> Option<Terms<F::Elem>> {
        let (field, degrees) = (&self.polys.ring, self.degrees);
        let logarithm = Logarithm::new(field, block.range, LIKELY_TERMS, rng);
        let ratio: Vec<_> =
            block.radices(degrees).iter().map(|&radix| field.pow(&logarithm.base, radix)).collect();
        let spectrum = self.spectrum(Progression { start, ratio: &ratio }, rng)?;
        let exponents = |node| block.decode(vec![0; degrees.len()], degrees, logarithm.of(field, node)?);
        Some((spectrum.nodes.iter().map(exponents).collect::<Option<_>>()?, spectrum.coefficients))
    }

    fn by_shifts(&mut self, start: &[F::Elem], rng: &mut Rng) -> Option<Terms<F::Elem>> {
        let (field, degrees) = (&self.polys.ring, self.degrees);
        let ratio: Vec<_> = degrees.iter().map(|_| field.random_unit(rng)).collect();
        let spectrum = self.spectrum(Progression { start, ratio: &ratio }, rng)?;
        if degrees.is_empty() {
            return Some((vec![Vec::new(); spectrum.nodes.len()], spectrum.coefficients));
        }
        let resample = &mut |shift: &[F::Elem], count| {
            let (mut shifted, mut samples) = (start.to_vec(), Samples::new(1));
            field.mul_pointwise(&mut shifted, shift);
            let points = Progression { start: &shifted, ratio: &ratio };
            for value in points.values(field, self.black_box).take(count) {
                samples.push([value?]);
            }
            Some(samples)
        };
        let terms =
            shifts::find_exponents(field, std::slice::from_ref(&spectrum), (&ratio, degrees), resample, rng)?;
        Some((terms, spectrum.coefficients))
    }

    /// Takes values until they show their recurrence, or more terms than the degrees allow.
    fn spectrum(&mut self, points: Progression<'_, F::Elem>, rng: &mut Rng) -> Option<Spectrum<F::Elem>> {
        /// More values than any field needs to confirm a recurrence.
        const CONFIRMING: f64 = 32.0;
        let (field, degrees) = (&self.polys.ring, self.degrees);
        let most = 2.0 * degrees.iter().map(|&degree| f64::from(degree) + 1.0).product::<f64>() + CONFIRMING;
        let (mut values, mut samples) = (points.values(field, self.black_box), Samples::new(1));
        while samples.count() as f64 <= most {
            for value in values.by_ref().take(1 + samples.count() / GROWTH) {
                samples.push([value?]);
            }
            if samples.settle(field) {
                return samples.spectrum(field, 0, None, rng);
            }
        }
        None
    }
}
