//! The linear factors over a finite field. Those of a squarefree polynomial make up its GCD with `x^q - x`.

use super::{Factors, finite};
use crate::ring::prelude::*;
use crate::upoly::{QuotientRing, distinct_roots, gcd, sub};

/// The monic linear factors alone. Their exponents are one, unless `with_multiplicity`.
pub fn factors<F: FiniteField>(field: &F, poly: &[F::Elem], with_multiplicity: bool) -> Factors<F::Elem> {
    let (x, mut rng) = ([field.zero(), field.one()], Rng::new(0));
    let mut found = finite::squarefree(field, poly).refined(|part| {
        if part.len() == 2 {
            return vec![part];
        }
        let frobenius = QuotientRing::new(field, &part).pow(&x, &field.order());
        let roots = distinct_roots(field, &gcd(field, &part, &sub(field, &frobenius, &x)), &mut rng);
        let roots = roots.unwrap_or_else(|| raise(ErrorKind::Internal, "a divisor of x^q - x did not split"));
        roots.iter().map(|root| vec![field.neg(root), field.one()]).collect()
    });
    if !with_multiplicity {
        found.factors.iter_mut().for_each(|(_, exponent)| *exponent = 1);
    }
    found
}
