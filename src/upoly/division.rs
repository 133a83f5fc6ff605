//! Division with remainder, and of power series.
//!
//! A quotient of `m` terms depends only on the top `m` terms of each operand. It is found term by
//! term, by halves, or from the divisor's reciprocal by Newton's iteration, as `m` grows.

use super::basic::{copied, low, mul_low, normalised, pad, reversed, sub};
use crate::ring::Convolve;
use crate::ring::prelude::*;

/// The terms of a quotient between two looks at the limits.
const CHECKED_TERMS: usize = 64;

pub(super) fn leading<E>(divisor: &[E]) -> &E {
    divisor.last().unwrap_or_else(|| raise(ErrorKind::DivisionByZero, "division by zero"))
}

/// The quotient whose terms are `digit` of each leading term in turn, unless `digit` refuses one.
pub(crate) fn quotient_by<R: Convolve>(
    ring: &R,
    a: &[R::Elem],
    b: &[R::Elem],
    digit: &impl Fn(&R::Elem) -> Option<R::Elem>,
) -> Option<Vec<R::Elem>> {
    let mut top = copied(a.get(b.len() - 1..).unwrap_or_default());
    divide_top(ring, &mut top, b, digit)?;
    Some(normalised(ring, top))
}

/// Replaces the top terms of a dividend by as many terms of the quotient.
fn divide_top<R: Convolve>(
    ring: &R,
    top: &mut [R::Elem],
    b: &[R::Elem],
    digit: &impl Fn(&R::Elem) -> Option<R::Elem>,
) -> Option<()> {
    checkpoint();
    let b = &b[b.len().saturating_sub(top.len())..];
    if b.len() < thresholds::DIVISION_HALVED.get() {
        for i in (0..top.len()).rev() {
            if i % CHECKED_TERMS == CHECKED_TERMS - 1 {
                checkpoint();
            }
            let (term, found) = top[i..].split_first_mut()?;
            // The newest term comes last, since the others' products need not wait for it.
            let len = found.len().min(b.len() - 1);
            let taken = ring.sum_products(found[..len].iter().rev().zip(&b[b.len() - 1 - len..]));
            ring.sub_assign(term, &taken);
            *term = digit(term)?;
        }
        return Some(());
    }
    let (bottom, upper) = top.split_at_mut(top.len() / 2);
    divide_top(ring, upper, b, digit)?;
    let reach = bottom.len().min(b.len() - 1);
    let overlap = ring.convolve_range(upper, b, b.len() - 1 - reach..b.len() - 1);
    bottom.iter_mut().rev().zip(overlap.iter().rev()).for_each(|(x, y)| ring.sub_assign(x, y));
    divide_top(ring, bottom, b, digit)
}

fn div_with_inverse<R: Convolve>(ring: &R, a: &[R::Elem], b: &[R::Elem], inverse: &R::Elem) -> Vec<R::Elem> {
    let len = (a.len() + 1).saturating_sub(b.len());
    if len.min(b.len()) >= thresholds::DIVISION_BY_NEWTON.get() * ring.fast_product_len() {
        let tops = [a, b].map(|f| reversed(&f[f.len().saturating_sub(len)..]));
        let mut quotient = div_series(ring, &tops[0], &tops[1], len);
        pad(&mut quotient, len);
        quotient.reverse();
        return quotient;
    }
    let monic = ring.is_one(inverse);
    let digit = |c: &R::Elem| Some(if monic { c.clone() } else { ring.mul(c, inverse) });
    quotient_by(ring, a, b, &digit).expect("every digit exists")
}

/// `a - q b`, when that is known to be shorter than `b`.
fn remainder<R: Convolve>(ring: &R, a: &[R::Elem], b: &[R::Elem], quotient: &[R::Elem]) -> Vec<R::Elem> {
    let mut remainder = mul_low(ring, quotient, b, b.len() - 1);
    pad(&mut remainder, a.len().min(b.len() - 1));
    remainder.iter_mut().zip(a).for_each(|(r, a)| *r = ring.sub(a, r));
    normalised(ring, remainder)
}

/// The quotient alone.
pub fn div<R: Convolve>(ring: &R, a: &[R::Elem], b: &[R::Elem]) -> Vec<R::Elem> {
    let lead = leading(b);
    if a.len() < b.len() { Vec::new() } else { div_with_inverse(ring, a, b, &ring.inv(lead)) }
}

pub fn div_rem<R: Convolve>(ring: &R, a: &[R::Elem], b: &[R::Elem]) -> (Vec<R::Elem>, Vec<R::Elem>) {
    let quotient = div(ring, a, b);
    let remainder = remainder(ring, a, b, &quotient);
    (quotient, remainder)
}

pub fn rem<R: Convolve>(ring: &R, a: &[R::Elem], b: &[R::Elem]) -> Vec<R::Elem> {
    div_rem(ring, a, b).1
}

/// The quotient, if there is no remainder, over a field or a domain. Zero divides only zero.
pub fn divides<R: Convolve>(ring: &R, a: &[R::Elem], b: &[R::Elem]) -> Option<Vec<R::Elem>> {
    if a.is_empty() || a.len() < b.len() {
        return a.is_empty().then(Vec::new);
    }
    let lead = b.last()?;
    let quotient = match ring.try_inv(lead) {
        Some(inverse) => div_with_inverse(ring, a, b, &inverse),
        None => quotient_by(ring, a, b, &|c| ring.try_div(c, lead))?,
    };
    remainder(ring, a, b, &quotient).is_empty().then_some(quotient)
}

/// `1 / a` modulo `x^len`.
pub fn inverse_series<R: Convolve>(ring: &R, a: &[R::Elem], len: usize) -> Vec<R::Elem> {
    let a = low(a, len.max(1));
    if len <= thresholds::DIVISION_HALVED.get() || a.len() <= 2 {
        let inverse = ring.inv(&a.first().cloned().unwrap_or_default());
        let mut top = memory::filled(len, ring.zero());
        top.last_mut().into_iter().for_each(|last| *last = ring.one());
        divide_top(ring, &mut top, &reversed(a), &|c| Some(ring.mul(c, &inverse)));
        top.reverse();
        return normalised(ring, top);
    }
    let half = len.div_ceil(2);
    let inverse = inverse_series(ring, a, half);
    extend_quotient(ring, &[], a, copied(&inverse), &inverse, half..len)
}

/// `a / b` modulo `x^len`, with Karp and Markstein's last step.
pub fn div_series<R: Convolve>(ring: &R, a: &[R::Elem], b: &[R::Elem], len: usize) -> Vec<R::Elem> {
    let half = len.div_ceil(2);
    let inverse = inverse_series(ring, b, half);
    extend_quotient(ring, a, low(b, len), mul_low(ring, a, &inverse, half), &inverse, half..len)
}

/// Newton's step: adds the terms in `new` to `quotient`, which has the earlier terms of `a / b`.
fn extend_quotient<R: Convolve>(
    ring: &R,
    a: &[R::Elem],
    b: &[R::Elem],
    mut quotient: Vec<R::Elem>,
    inverse: &[R::Elem],
    new: std::ops::Range<usize>,
) -> Vec<R::Elem> {
    if new.is_empty() {
        return quotient;
    }
    pad(&mut quotient, new.start);
    let reached = ring.convolve_range(b, &quotient, new.start..new.end.min(b.len() + new.start - 1));
    let error = sub(ring, low(a, new.end).get(new.start..).unwrap_or_default(), &reached);
    memory::reserve(&mut quotient, new.len());
    quotient.extend(mul_low(ring, &error, inverse, new.len()));
    normalised(ring, quotient)
}
