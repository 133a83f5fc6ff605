//! Integer polynomials from their images modulo primes.

use std::hint::select_unpredictable;
use std::ops::ControlFlow;

use super::{Attempt, Candidate, Modular, Problem, Reduction, Request};
use crate::kernel::{cpu::tuned, primes::fourier_prime, word::wide_mul};
use crate::mpoly::prelude::*;
use crate::ring::Remainders;

impl Modular for Integers {
    fn reconstruct<P: Problem<Self>>(
        polys: &PolyRing<Self>,
        problem: &mut P,
        request: &Request<'_, Int>,
        attempt: &mut Attempt,
    ) -> Option<P::Answer> {
        // Beside the problem, the monomials and the number of terms of each polynomial.
        let mut state = (problem, Vec::<Poly<()>>::new());
        Remainders::join(
            &mut state,
            |(problem, shapes), known| {
                let field = next_field(request.lead, attempt);
                let reduce = |images: &mut [u64], values: &[Int]| reduce_all(&field, images, values);
                let images = problem.images(&Reduction { field: &field, map: &reduce }, &mut attempt.rng)?;
                let mut residues = memory::with_capacity(images.iter().map(Poly::len).sum());
                for Poly { coeffs, exps, bits } in images {
                    residues.extend_from_slice(&coeffs);
                    shapes.extend((known.primes == 0).then(|| Poly {
                        coeffs: vec![(); coeffs.len()],
                        exps,
                        bits,
                    }));
                }
                Some((field, residues))
                    .filter(|(_, residues)| known.primes == 0 || residues.len() == known.values.len())
            },
            |(problem, shapes), known| {
                let mut end = 0;
                let candidates = shapes.iter().map(|shape| {
                    end += shape.len();
                    let coeffs = known.numerators(end - shape.len()..end)?;
                    let mut poly = Poly { coeffs, exps: upoly::copied(&shape.exps), bits: shape.bits };
                    polys.canonicalise(&mut poly);
                    Some(Candidate { poly, conjugates: 1 })
                });
                let answer = candidates.collect::<Option<_>>().and_then(|all| problem.accept(all));
                // A false image never settles, and this is the only way that it shows.
                let is_due = known.primes.is_power_of_two() && known.primes >= 4 || known.primes % 64 == 0;
                let is_over =
                    answer.is_some() || is_due && known.modulus.bits() > 4 * height_bits(polys, request);
                if is_over { ControlFlow::Break(answer) } else { ControlFlow::Continue(()) }
            },
        )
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
    let all_small = tuned!(|| {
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
    });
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
}
