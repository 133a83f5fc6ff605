//! Roots in a finite field, by Rabin's random splitting.

use super::basic::{add_assign, make_monic, sub};
use super::{QuotientRing, div, gcd};
use crate::ring::{FiniteField, Int};
use crate::runtime::Rng;

/// The roots of a nonzero polynomial, in no order, if it is a product of distinct linear factors.
pub fn distinct_roots<F: FiniteField>(field: &F, poly: &[F::Elem], rng: &mut Rng) -> Option<Vec<F::Elem>> {
    let mut poly = poly.to_vec();
    make_monic(field, &mut poly);
    let x = [field.zero(), field.one()];
    if poly.len() > 2 && QuotientRing::new(field, &poly).pow(&x, &field.order()) != x {
        return None;
    }
    let (mut roots, mut pending) = (Vec::new(), vec![poly]);
    while let Some(f) = pending.pop() {
        if f.len() <= 2 {
            roots.extend(f.get(1).map(|_| field.neg(&f[0])));
            continue;
        }
        let ring = QuotientRing::new(field, &f);
        let mut term = vec![field.random(rng), field.random_unit(rng)];
        let splitter = if field.order().is_odd() {
            sub(field, &ring.pow(&term, &(&field.order() >> 1)), &[field.one()])
        } else {
            (1..field.degree()).fold(term.clone(), |mut trace, _| {
                term = ring.pow(&term, &Int::from(2));
                add_assign(field, &mut trace, &term);
                trace
            })
        };
        let part = gcd(field, &f, &splitter);
        pending.extend([div(field, &f, &part), part]);
    }
    Some(roots)
}
