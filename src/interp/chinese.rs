//! Integer polynomials from their images modulo primes: Chinese remaindering, and then a common
//! denominator by Monagan's maximal-quotient rational reconstruction.

use std::hint::select_unpredictable;

use super::{Attempt, Candidate, Modular, Problem, Reduction, Request};
use crate::kernel::{cpu::tuned, primes::fourier_prime, word::wide_mul};
use crate::mpoly::{Poly, PolyRing};
use crate::ring::{Int, Integers, Ring, Rounding, Zn};
use crate::runtime::{checkpoint, memory};
use crate::upoly;

/// A residue this many bits below the modulus is taken for the integer. Being wrong costs a division.
const MARGIN_BITS: u64 = 8;

/// Denominators up to this size are sought after every prime, and larger ones as the primes double.
pub const QUICK_DENOMINATOR_BITS: u64 = 24;

impl Modular for Integers {
    fn require_domain(&self) {}

    fn content<'a>(&self, values: impl IntoIterator<Item = &'a Int>) -> Int {
        Int::content(values)
    }

    fn unit_part(&self, a: &Int) -> Int {
        a.signum().into()
    }

    fn growing_bits(&self, values: &[Int]) -> u64 {
        Int::max_bits(values)
    }

    fn dense_gcd(&self, a: &[Int], b: &[Int]) -> [Vec<Int>; 3] {
        upoly::integer::gcd_cofactors(a, b)
    }

    fn primitive_gcd(&self, a: &[Int], b: &[Int]) -> Vec<Int> {
        upoly::integer::primitive_part(&self.dense_gcd(a, b)[0])
    }

    fn reconstruct<P: Problem<Self>>(
        polys: &PolyRing<Self>,
        problem: &mut P,
        request: &Request<'_, Int>,
        attempt: &mut Attempt,
    ) -> Option<P::Answer> {
        let (mut residues, mut modulus) = (Vec::<Poly<Int>>::new(), Int::ONE);
        for count in 1usize.. {
            let field = next_field(request.lead, attempt);
            let reduce = |images: &mut [u64], values: &[Int]| reduce_all(&field, images, values);
            let images = problem.images(&Reduction { field: &field, map: &reduce }, &mut attempt.rng)?;
            if count == 1 {
                residues =
                    images.iter().map(|image| image.view().map(|&c| field.symmetric(c).into())).collect();
            } else {
                residues
                    .iter_mut()
                    .zip(&images)
                    .for_each(|(r, i)| combine(&mut r.coeffs, &modulus, &i.coeffs, &field));
            }
            modulus *= &field.characteristic();

            let effort = if count.is_power_of_two() { u64::MAX } else { QUICK_DENOMINATOR_BITS };
            let candidates = residues.iter().map(|residue| {
                let coeffs = clear_denominators(&residue.coeffs, &modulus, effort)?;
                let mut poly = Poly { coeffs, exps: upoly::copied(&residue.exps), bits: residue.bits };
                polys.canonicalise(&mut poly);
                Some(Candidate { poly, conjugates: 1 })
            });
            if let Some(answer) = candidates.collect::<Option<_>>().and_then(|all| problem.accept(all)) {
                return Some(answer);
            }
            // A false image never settles, and this is the only way that it shows.
            if (count.is_power_of_two() && count >= 4 || count % 64 == 0)
                && modulus.bits() > 4 * height_bits(polys, request)
            {
                break;
            }
        }
        None
    }
}

fn next_field(lead: &Int, attempt: &mut Attempt) -> Zn {
    loop {
        checkpoint();
        let field = Zn::from(fourier_prime(attempt.primes_used).modulus());
        attempt.primes_used += 1;
        if field.int(lead) != 0 {
            return field;
        }
    }
}

/// The residues modulo a Fourier prime. Inputs are long, so this is worth more than one division each.
fn reduce_all(field: &Zn, residues: &mut [u64], values: &[Int]) {
    /// Products of a limb and a residue that two words can sum.
    const SUMMED_LIMBS: usize = 1 << 14;
    let (modulus, p) = (field.modulus(), field.modulus().n as i64);
    let reciprocal = i64::MAX / (p >> 7);
    let all_small = tuned(
        #[inline(always)]
        || {
            let mut all_small = true;
            for (residue, value) in residues.iter_mut().zip(values) {
                // The quotient has 13 bits, and their estimate is off by less than one either way.
                let small = value.small().unwrap_or(0);
                let r = small - (((small >> 40) * reciprocal) >> 30) * p;
                let r = (r + (p & r >> 63)) as u64;
                *residue = r.min(r.wrapping_sub(p as u64));
                all_small &= value.small().is_some();
            }
            all_small
        },
    );
    if all_small {
        return;
    }
    let (radix, mut places) = (modulus.reduce_wide(1 << 64), vec![1]);
    for (residue, value) in residues.iter_mut().zip(values).filter(|(_, value)| value.small().is_none()) {
        let limbs = value.limbs();
        if limbs.len() > SUMMED_LIMBS.min(16 * values.len()) {
            *residue = field.int(value);
            continue;
        }
        while places.len() < limbs.len() {
            places.push(modulus.mul(places[places.len() - 1], radix));
        }
        let magnitude =
            modulus.reduce_wide(limbs.iter().zip(&places).map(|(&limb, &place)| wide_mul(limb, place)).sum());
        *residue = select_unpredictable(value.is_negative(), modulus.neg(magnitude), magnitude);
    }
}

/// Bounds the coefficients of any factor of the request's multiples, by Gelfond's inequality.
fn height_bits(polys: &PolyRing<Integers>, request: &Request<'_, Int>) -> u64 {
    let bits = request.multiples.iter().map(|&a| {
        polys
            .degrees(a)
            .iter()
            .fold(Int::max_bits(a.coeffs) + 32, |bits, &degree| bits.saturating_add(degree))
    });
    bits.max().unwrap_or(0).min(1 << 40)
}

/// Extends symmetric residues modulo `modulus` by their images modulo a new prime.
pub fn combine(residues: &mut [Int], modulus: &Int, images: &[u64], field: &Zn) {
    let inverse = field.inv(&field.int(modulus));
    for (residue, image) in residues.iter_mut().zip(images) {
        let digit = field.mul(&field.sub(image, &field.int(residue)), &inverse);
        residue.add_mul(modulus, &field.symmetric(digit).into());
    }
}

/// The residues times a common denominator, if that makes them all small.
pub fn clear_denominators(residues: &[Int], modulus: &Int, denominator_bits: u64) -> Option<Vec<Int>> {
    // The modulus is 1 modulo 2^32, so 1 / 2^k is always k bits below it: the margin has to grow.
    let is_small = |value: &Int| value.bits() + MARGIN_BITS + modulus.bits() / 64 <= modulus.bits();
    let (mut numerators, mut denominator) = (memory::with_capacity::<Int>(residues.len()), Int::ONE);
    for residue in residues {
        let mut numerator = match denominator.is_one() {
            true => residue.clone(),
            false => (residue * &denominator).symmetric_modulo(modulus),
        };
        if !is_small(&numerator) {
            let further;
            (numerator, further) = simplest_fraction(&numerator, modulus, denominator_bits)?;
            denominator *= &further;
            numerators
                .iter_mut()
                .for_each(|earlier| *earlier = (&*earlier * &further).symmetric_modulo(modulus));
            if !is_small(&denominator) || !numerators.iter().all(is_small) {
                return None;
            }
        }
        numerators.push(numerator);
    }
    Some(numerators)
}

/// The fraction with this residue that has the fewest bits, if those are too few to be chance.
fn simplest_fraction(residue: &Int, modulus: &Int, denominator_bits: u64) -> Option<(Int, Int)> {
    let (mut earlier, mut row) = ((modulus.clone(), Int::ZERO), (residue.modulo(modulus), Int::ONE));
    let (mut best, mut best_bits) = (None, modulus.bits() - MARGIN_BITS);
    while !row.0.is_zero() && row.1.bits() <= denominator_bits {
        checkpoint();
        if row.0.bits() + row.1.bits() < best_bits {
            (best_bits, best) = (row.0.bits() + row.1.bits(), Some(row.clone()));
        }
        let (quotient, remainder) = earlier.0.div_rem(&row.0, Rounding::Floor);
        earlier.1.sub_mul(&quotient, &row.1);
        earlier = std::mem::replace(&mut row, (remainder, earlier.1));
    }
    best
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn residues_agree_with_division() {
        let mut rng = crate::runtime::Rng::new(15);
        for index in 0..200 {
            let field = Zn::from(fourier_prime(index).modulus());
            let near_multiples = (-8191..8191i64)
                .step_by(157)
                .flat_map(|q| [-1, 0, 1].map(|r| Int::from(q * field.modulus().n as i64 + r)));
            let values: Vec<_> = (0..200)
                .map(|i| Integers.sample(&mut rng).pow(1 + i % 2 * i))
                .chain(near_multiples)
                .collect();
            let mut residues = vec![0; values.len()];
            reduce_all(&field, &mut residues, &values);
            assert!(residues.iter().zip(&values).all(|(residue, value)| *residue == field.int(value)));
        }
    }

    #[test]
    fn a_power_of_two_is_found_as_a_denominator() {
        let modulus = (0..12).fold(Int::ONE, |product, index| product * &fourier_prime(index).p.into());
        let inverse = Int::from(256).inverse_mod(&modulus).unwrap();
        for numerators in [[256, 1, 257], [256, 1, 254]].map(|row| row.map(Int::from)) {
            let residues = numerators.each_ref().map(|n| (n * &inverse).symmetric_modulo(&modulus));
            let cleared = clear_denominators(&residues, &modulus, u64::MAX).unwrap();
            assert_eq!(cleared.iter().map(Int::abs).collect::<Vec<_>>(), numerators);
        }
    }

    #[test]
    fn a_common_denominator_is_found() {
        let (mut residues, mut modulus) = (vec![Int::ZERO; 3], Int::ONE);
        let fractions = [(7, 1), (-123_456_789_012i64, 35), (999_999_999_989, 21)];
        for index in 0..2 {
            let field = Zn::from(fourier_prime(index).modulus());
            let images = fractions.map(|(n, d)| field.mul(&field.int(&n.into()), &field.inv(&d)));
            combine(&mut residues, &modulus, &images, &field);
            modulus *= &field.characteristic();
        }
        let mut cleared = clear_denominators(&residues, &modulus, u64::MAX).unwrap();
        let sign = cleared[0].signum().into();
        Integers.scale(&mut cleared, &sign);
        assert_eq!(cleared, fractions.map(|(n, d)| Int::from(n * (105 / d as i64))));
        assert_eq!(clear_denominators(&residues, &modulus, 3), None);
    }
}
