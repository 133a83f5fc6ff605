//! GCDs, modular inverses and resultants over a field.

use super::basic::{copied, make_monic};
use super::euclid::{Euclid, Row};
use crate::ring::prelude::*;

/// The last row whose remainder is not zero, unless both inputs are.
fn last_row<F: Field, const N: usize>(field: &F, a: &[F::Elem], b: &[F::Elem]) -> Row<F::Elem, N> {
    let mut euclid = Euclid::new(field, a, b);
    euclid.reduce_to(field, 1, None);
    let [first, second] = euclid.0;
    // Modulo a composite, rows may have been scaled by zero divisors. Then the inversion of the
    // leading coefficient, which follows, must fail.
    let units = field.mul(&first.unit, &second.unit);
    let mut row = if second.remainder.is_empty() { first } else { second };
    row.unit = units;
    row
}

/// The last row, scaled so that its remainder is monic.
fn monic_row<F: Field, const N: usize>(field: &F, a: &[F::Elem], b: &[F::Elem]) -> Row<F::Elem, N> {
    made_monic(field, last_row(field, a, b))
}

fn made_monic<F: Field, const N: usize>(field: &F, mut row: Row<F::Elem, N>) -> Row<F::Elem, N> {
    if let Some(lead) = row.remainder.last() {
        let inverse = field.mul(&field.inv(&field.mul(lead, &row.unit)), &row.unit);
        row.cofactors.iter_mut().chain([&mut row.remainder]).for_each(|f| field.scale(f, &inverse));
    }
    row
}

/// The monic GCD, or zero if both are zero.
pub fn gcd<F: Field>(field: &F, a: &[F::Elem], b: &[F::Elem]) -> Vec<F::Elem> {
    if a.is_empty() || b.is_empty() {
        let mut other = copied(if a.is_empty() { b } else { a });
        make_monic(field, &mut other);
        return other;
    }
    monic_row::<F, 0>(field, a, b).remainder
}

/// The same in any Z/n. A constant remainder needs no inverse: no other monic polynomial divides it.
pub fn gcd_modulo_composite<F: Field>(ring: &F, a: &[F::Elem], b: &[F::Elem]) -> Vec<F::Elem> {
    if a.is_empty() || b.is_empty() {
        return gcd(ring, a, b);
    }
    let row = last_row::<F, 0>(ring, a, b);
    if row.remainder.len() == 1 { vec![ring.one()] } else { made_monic(ring, row).remainder }
}

/// `[g, s, t]` with `g = s a + t b` the monic GCD, and the cofactors of least degree.
pub fn extended_gcd<F: Field>(field: &F, a: &[F::Elem], b: &[F::Elem]) -> [Vec<F::Elem>; 3] {
    let Row { remainder, cofactors: [t, s], .. } = monic_row(field, a, b);
    if remainder.is_empty() { Default::default() } else { [remainder, s, t] }
}

/// The inverse of `a` modulo a polynomial of positive degree, if they are coprime.
pub fn inverse_mod<F: Field>(field: &F, a: &[F::Elem], modulus: &[F::Elem]) -> Option<Vec<F::Elem>> {
    let Row { remainder, cofactors: [inverse], .. } = monic_row(field, modulus, a);
    (remainder.len() == 1).then_some(inverse)
}

/// The resultant, which is zero if either polynomial is.
pub fn resultant<F: Field>(field: &F, a: &[F::Elem], b: &[F::Elem]) -> F::Elem {
    if a.is_empty() || b.is_empty() {
        return field.zero();
    }
    let (mut euclid, mut log) =
        (Euclid::<_, 0>::new(field, a, b), memory::with_capacity(a.len().min(b.len())));
    euclid.reduce_to(field, 0, Some(&mut log));
    // res(f, g) = (-1)^(deg f deg g) lc(g)^(deg f - deg r) res(g, r), where r = f mod g.
    let mut negative = a.len() < b.len() && a.len().is_multiple_of(2) && b.len().is_multiple_of(2);
    let mut degree = a.len().max(b.len()) - 1;
    let (mut numerator, mut denominator) = (field.one(), field.one());
    for (i, division) in log.iter().enumerate() {
        let fall = division.quotient_degree + log.get(i + 1).map_or(0, |next| next.quotient_degree);
        let power = |x| if fall == 2 { field.mul(x, x) } else { field.pow(x, fall as u64) };
        numerator = field.mul(&numerator, &power(&division.lead));
        denominator = field.mul(&denominator, &power(&division.unit));
        negative ^= degree % 2 == 1 && division.quotient_degree % 2 == 0;
        degree -= division.quotient_degree;
    }
    let inverse = field.inv(&denominator);
    match (degree, negative) {
        (1.., _) => field.zero(),
        (0, false) => field.mul(&numerator, &inverse),
        (0, true) => field.neg(&field.mul(&numerator, &inverse)),
    }
}
