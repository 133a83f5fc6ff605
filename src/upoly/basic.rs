//! Sums, products, derivatives and shifts.

use crate::ring::Convolve;
use crate::ring::prelude::*;

/// The coefficients without their leading zeros.
#[inline]
pub fn trimmed<'a, R: Ring>(ring: &R, a: &'a [R::Elem]) -> &'a [R::Elem] {
    &a[..a.iter().rposition(|c| !ring.is_zero(c)).map_or(0, |last| last + 1)]
}

/// Drops leading zeros.
#[inline]
pub fn normalise<R: Ring>(ring: &R, a: &mut Vec<R::Elem>) {
    a.truncate(trimmed(ring, a).len());
}

/// The polynomial with these coefficients, which may have leading zeros.
#[inline]
pub fn normalised<R: Ring>(ring: &R, mut a: Vec<R::Elem>) -> Vec<R::Elem> {
    normalise(ring, &mut a);
    a
}

/// Appends zeros until there are at least `len` coefficients.
#[inline]
pub fn pad<E: Clone + Default>(a: &mut Vec<E>, len: usize) {
    if a.len() < len {
        memory::reserve(a, len - a.len());
        a.resize(len, E::default());
    }
}

/// The coefficients below `x^len`.
#[inline]
pub(super) fn low<E>(a: &[E], len: usize) -> &[E] {
    &a[..len.min(a.len())]
}

/// A copy that raises an error where `to_vec` would abort.
#[inline]
pub fn copied<E: Clone>(a: &[E]) -> Vec<E> {
    memory::collect(a.iter().cloned())
}

/// The coefficients in the opposite order.
pub(super) fn reversed<E: Clone>(a: &[E]) -> Vec<E> {
    memory::collect(a.iter().rev().cloned())
}

/// `a += x^shift b`.
pub(super) fn add_shifted<R: Ring>(ring: &R, a: &mut Vec<R::Elem>, b: &[R::Elem], shift: usize) {
    pad(a, shift + b.len());
    a[shift..].iter_mut().zip(b).for_each(|(x, y)| ring.add_assign(x, y));
    normalise(ring, a);
}

pub fn add_assign<R: Ring>(ring: &R, a: &mut Vec<R::Elem>, b: &[R::Elem]) {
    add_shifted(ring, a, b, 0);
}

pub fn sub_assign<R: Ring>(ring: &R, a: &mut Vec<R::Elem>, b: &[R::Elem]) {
    pad(a, b.len());
    a.iter_mut().zip(b).for_each(|(x, y)| ring.sub_assign(x, y));
    normalise(ring, a);
}

pub fn add<R: Ring>(ring: &R, a: &[R::Elem], b: &[R::Elem]) -> Vec<R::Elem> {
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    let mut sum = copied(long);
    add_assign(ring, &mut sum, short);
    sum
}

pub fn sub<R: Ring>(ring: &R, a: &[R::Elem], b: &[R::Elem]) -> Vec<R::Elem> {
    let mut difference = copied(a);
    sub_assign(ring, &mut difference, b);
    difference
}

pub fn neg<R: Ring>(ring: &R, a: &[R::Elem]) -> Vec<R::Elem> {
    memory::collect(a.iter().map(|c| ring.neg(c)))
}

pub fn scale<R: Ring>(ring: &R, a: &[R::Elem], factor: &R::Elem) -> Vec<R::Elem> {
    let mut scaled = copied(a);
    ring.scale(&mut scaled, factor);
    normalised(ring, scaled)
}

/// Divides by the leading coefficient. Zero stays zero.
pub fn make_monic<R: Ring>(ring: &R, a: &mut [R::Elem]) {
    if let Some((lead, rest)) = a.split_last_mut().filter(|(lead, _)| !ring.is_one(lead)) {
        ring.scale(rest, &ring.inv(lead));
        *lead = ring.one();
    }
}

pub fn mul<R: Convolve>(ring: &R, a: &[R::Elem], b: &[R::Elem]) -> Vec<R::Elem> {
    if a.is_empty() || b.is_empty() { Vec::new() } else { normalised(ring, ring.convolve(a, b)) }
}

/// `a b` modulo `x^len`.
pub fn mul_low<R: Convolve>(ring: &R, a: &[R::Elem], b: &[R::Elem], len: usize) -> Vec<R::Elem> {
    let (a, b) = (low(a, len), low(b, len));
    if a.is_empty() || b.is_empty() {
        return Vec::new();
    }
    normalised(ring, ring.convolve_range(a, b, 0..len.min(a.len() + b.len() - 1)))
}

/// The product of all the factors, by a balanced tree.
pub fn product<R: Convolve>(ring: &R, factors: &[impl AsRef<[R::Elem]>]) -> Vec<R::Elem> {
    match factors {
        [] => normalised(ring, vec![ring.one()]),
        [a] => copied(a.as_ref()),
        [a, b] => mul(ring, a.as_ref(), b.as_ref()),
        _ => {
            let (left, right) = factors.split_at(factors.len() / 2);
            mul(ring, &product(ring, left), &product(ring, right))
        }
    }
}

/// A power, where 0^0 is 1.
pub fn pow<R: Convolve>(ring: &R, a: &[R::Elem], exponent: u64) -> Vec<R::Elem> {
    if exponent == 0 {
        return normalised(ring, vec![ring.one()]);
    }
    let Some(zeros) = a.iter().position(|c| !ring.is_zero(c)) else { return Vec::new() };
    let degree = usize::try_from(exponent).ok().and_then(|exponent| exponent.checked_mul(a.len() - 1));
    let degree = degree.unwrap_or_else(|| raise(ErrorKind::TooLarge, "the power's degree is too large"));
    let mut shifted = memory::with_capacity(degree.saturating_add(1));
    shifted.resize(zeros * exponent as usize, ring.zero());
    shifted.extend(match &a[zeros..] {
        [constant] => vec![ring.pow(constant, exponent)],
        base => (0..exponent.ilog2()).rev().fold(copied(base), |power, bit| {
            let square = mul(ring, &power, &power);
            if exponent >> bit & 1 == 1 { mul(ring, &square, base) } else { square }
        }),
    });
    normalised(ring, shifted)
}

pub fn derivative<R: Ring>(ring: &R, a: &[R::Elem]) -> Vec<R::Elem> {
    let terms = a.iter().enumerate().skip(1).map(|(i, c)| ring.mul(c, &ring.int(&i.into())));
    normalised(ring, memory::collect(terms))
}

pub fn evaluate<R: Ring>(ring: &R, a: &[R::Elem], point: &R::Elem) -> R::Elem {
    // Two chains of Horner's rule, in the square of the point, hide each other's latency.
    let square = ring.mul(point, point);
    let (pairs, top) = a.as_chunks::<2>();
    let (mut even, mut odd) = (top.first().cloned().unwrap_or_default(), ring.zero());
    for [c0, c1] in pairs.iter().rev() {
        (even, odd) = (ring.mul(&even, &square), ring.mul(&odd, &square));
        ring.add_assign(&mut even, c0);
        ring.add_assign(&mut odd, c1);
    }
    ring.add_mul(&mut even, &odd, point);
    even
}

/// `a(x + shift)`.
pub fn taylor_shift<R: Convolve>(ring: &R, a: &[R::Elem], shift: &R::Elem) -> Vec<R::Elem> {
    if ring.is_zero(shift) {
        return copied(a);
    }
    let linear = [shift.clone(), ring.one()];
    if a.len() >= thresholds::SHIFT_HALVED.get() {
        checkpoint();
        let (bottom, top) = a.split_at(a.len() / 2);
        let power = pow(ring, &linear, bottom.len() as u64);
        let mut shifted = mul(ring, &taylor_shift(ring, top, shift), &power);
        add_assign(ring, &mut shifted, &taylor_shift(ring, trimmed(ring, bottom), shift));
        return shifted;
    }
    // Once the top coefficients are shifted, they are multiplied by `x + shift` where they lie.
    let (mut shifted, mut top) = (a.to_vec(), Vec::with_capacity(a.len()));
    for i in (1..a.len()).rev() {
        shifted[i..].clone_into(&mut top);
        ring.add_scaled(&mut shifted[i - 1..a.len() - 1], &top, shift);
    }
    shifted
}
