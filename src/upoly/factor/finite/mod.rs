//! Factorization over a finite field, into monic factors.
//!
//! Each function raises an error if the ring turns out not to be a field.

mod cantor_zassenhaus;
mod classical;
#[cfg(test)]
pub(crate) mod tests;

pub(super) use cantor_zassenhaus::DegreeSplit;

use super::Factors;
use crate::ring::prelude::*;
use crate::upoly::{copied, derivative, div, gcd, make_monic};

/// The irreducible factors, by the algorithm of Cantor and Zassenhaus.
pub fn factor<F: FiniteField>(field: &F, poly: &[F::Elem]) -> Factors<F::Elem> {
    let mut rng = Rng::new(0);
    squarefree(field, poly).refined(|part| DegreeSplit::new(field, &part).factors(field, &mut rng))
}

/// The irreducible factors, by Berlekamp's algorithm.
pub fn factor_berlekamp<F: FiniteField>(field: &F, poly: &[F::Elem]) -> Factors<F::Elem> {
    let mut rng = Rng::new(0);
    squarefree(field, poly).refined(|part| classical::berlekamp::factors(field, part, &mut rng))
}

/// Whether the polynomial has positive degree and no factor of smaller positive degree.
pub fn is_irreducible<F: FiniteField>(field: &F, poly: &[F::Elem]) -> bool {
    match &squarefree(field, poly).factors[..] {
        [(monic, 1)] => DegreeSplit::is_trivial(field, monic),
        _ => false,
    }
}

/// Coprime squarefree factors, one for each exponent, by Musser's algorithm.
pub fn squarefree<F: FiniteField>(field: &F, poly: &[F::Elem]) -> Factors<F::Elem> {
    if poly.len() > 2 && !field.is_field() {
        raise(ErrorKind::NotInvertible, "the modulus is not prime");
    }
    let (mut rest, mut factors, mut scale) = (copied(poly), Vec::new(), 1);
    make_monic(field, &mut rest);
    while rest.len() > 1 {
        // `simple` has once each factor whose exponent is at least `exponent`, and prime to `p`.
        let repeated = gcd(field, &rest, &derivative(field, &rest));
        let (mut simple, mut exponent) = (div(field, &rest, &repeated), scale);
        rest = repeated;
        while simple.len() > 1 {
            checkpoint();
            let higher = gcd(field, &simple, &rest);
            if higher.len() < simple.len() {
                factors.push((div(field, &simple, &higher), exponent));
            }
            (rest, simple, exponent) = (div(field, &rest, &higher), higher, exponent + scale);
        }
        // What is left is a p-th power.
        let Some(p) = field.characteristic().to_u64().filter(|_| rest.len() > 1) else { break };
        (rest, scale) =
            (memory::collect(rest.iter().step_by(p as usize).map(|c| field.pth_root(c))), scale * p);
    }
    Factors { constant: poly.last().cloned().unwrap_or_default(), factors }
}
