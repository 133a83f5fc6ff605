//! Berlekamp's algorithm. The elements that the `q`-th power fixes are those that are constant modulo
//! each irreducible factor. They are a null space, whose dimension counts the factors.

use crate::linalg::null_space;
use crate::ring::prelude::*;
use crate::upoly::factor::finite::cantor_zassenhaus::split_by_values;
use crate::upoly::{QuotientRing, normalised};

/// The irreducible factors of a monic squarefree polynomial.
pub fn factors<F: FiniteField>(field: &F, f: Vec<F::Elem>, rng: &mut Rng) -> Vec<Vec<F::Elem>> {
    let (n, basis) = (f.len() - 1, fixed_space(&QuotientRing::new(field, &f)));
    let mut pieces = vec![f];
    while pieces.len() < basis.len() {
        let mut element = memory::filled(n, field.zero());
        basis.iter().for_each(|vector| field.add_scaled(&mut element, vector, &field.random(rng)));
        let (element, most) = (normalised(field, element), basis.len() - pieces.len() + 1);
        let split = |piece: &Vec<F::Elem>| {
            let ring = QuotientRing::new(field, piece);
            split_by_values(&ring, &ring.reduce(element.clone()), most.min(ring.degree()), rng)
        };
        pieces = pieces.iter().flat_map(split).collect();
    }
    pieces
}

fn fixed_space<F: FiniteField>(ring: &QuotientRing<F>) -> Vec<Vec<F::Elem>> {
    let (field, n) = (ring.base(), ring.degree());
    memory::admit(n.saturating_mul(n).saturating_mul(size_of::<F::Elem>()));
    let (image, mut power) = (ring.pow(&[field.zero(), field.one()], &field.order()), vec![field.one()]);
    let mut rows: Vec<_> = (0..n).map(|_| memory::filled(n, field.zero())).collect();
    for column in 0..n {
        checkpoint();
        rows.iter_mut().zip(&power).for_each(|(row, c)| row[column] = c.clone());
        field.sub_assign(&mut rows[column][column], &field.one());
        power = ring.mul(&power, &image);
    }
    null_space(field, rows, n)
}
