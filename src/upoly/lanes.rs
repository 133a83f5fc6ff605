//! Univariate GCDs, quotients and resultants, one in each lane.
//!
//! Images of one problem nearly always have remainders of the same degrees. Pseudo-division then
//! runs them in step, and the lanes share the only inversion.

use crate::ring::batch::{LANES, Lanes};
use crate::ring::prelude::*;
use crate::upoly;

/// A polynomial in each lane, the constant first.
pub type Images<E> = Vec<Lanes<E>>;

/// The monic GCDs, if they all have one degree. No lane of `a` has a zero leading coefficient.
pub fn gcd<F: FiniteField>(field: &F, a: &[Lanes<F::Elem>], b: &[Lanes<F::Elem>]) -> Option<Images<F::Elem>> {
    if a.len().max(b.len()) >= thresholds::HALF_GCD_OVER_LANES.get() {
        return lane_by_lane(field, [a, b], |a, b| upoly::gcd(field, a, b));
    }
    // A zero below the constant term lets one pass subtract a multiple of both `b` and `x b`.
    let padded = |poly: &[Lanes<F::Elem>]| [&[Lanes::<F::Elem>::default()], poly].concat();
    let (mut a, mut b) = (padded(a), padded(b));
    loop {
        while b.len() > 1 && b[b.len() - 1].iter().all(|x| field.is_zero(x)) {
            b.pop();
        }
        if b.len() == 1 {
            a.remove(0);
            make_monic(field, &mut a);
            return Some(a);
        }
        if b[b.len() - 1].iter().any(|x| field.is_zero(x)) {
            return lane_by_lane(field, [&a[1..], &b[1..]], |a, b| upoly::gcd(field, a, b));
        }
        if b.len() == 2 {
            return Some(vec![splat(field.one())]);
        }
        checkpoint();
        pseudo_remainder(field, &mut a, &mut b);
        std::mem::swap(&mut a, &mut b);
    }
}

/// Replaces `a` by a multiple of its remainder. Both are padded, and `b` may be scaled.
fn pseudo_remainder<F: FiniteField>(field: &F, a: &mut Images<F::Elem>, b: &mut [Lanes<F::Elem>]) {
    let (len, neg) = (b.len(), |x: &Lanes<F::Elem>| x.each_ref().map(|x| field.neg(x)));
    if a.len() == len + 1 {
        // lb^2 a - (la lb x + lb a' - la b') b, where a' and b' follow the leading coefficients.
        let mut factors = [b[len - 1].clone(), neg(&a[len]), neg(&a[len - 1])];
        field.combine_lanes(
            &mut factors,
            &b[len - 1],
            [(&[Default::default(), Default::default(), b[len - 2].clone()], &a[len])],
        );
        a.truncate(len - 1);
        field.combine_lanes(&mut a[1..], &factors[0], [(b, &factors[1]), (&b[1..], &factors[2])]);
    } else if a.len() == len {
        let factor = neg(&a[len - 1]);
        a.truncate(len - 1);
        field.combine_lanes(a, &b[len - 1], [(b, &factor)]);
    } else if a.len() > len {
        make_monic(field, b);
        let one = splat(field.one());
        while let Some(lead) = (a.len() >= len).then(|| a.pop()).flatten() {
            checkpoint();
            let start = a.len() + 2 - len;
            field.combine_lanes(&mut a[start..], &one, [(&b[1..], &neg(&lead))]);
        }
    }
}

/// The quotients by monic divisors.
pub fn quotient<F: FiniteField>(
    field: &F,
    a: &[Lanes<F::Elem>],
    divisor: &[Lanes<F::Elem>],
) -> Option<Images<F::Elem>> {
    let degree = divisor.len() - 1;
    let mut quotient = memory::collect(a.get(degree..).filter(|top| !top.is_empty())?.iter().cloned());
    if degree.min(quotient.len()) >= thresholds::HALF_GCD_OVER_LANES.get() {
        let mut parts = lane_by_lane(field, [a, divisor], |a, b| upoly::div(field, a, b))?;
        upoly::pad(&mut parts, quotient.len());
        return Some(parts);
    }
    let mut sum = Lanes::<F::Elem>::default();
    for k in (0..quotient.len() - 1).rev() {
        checkpoint();
        let count = degree.min(quotient.len() - 1 - k);
        field.convolve_rows(
            &mut sum,
            quotient[k + 1..][..count].as_flattened(),
            divisor[degree - count..degree].as_flattened(),
        );
        quotient[k].iter_mut().zip(&sum).for_each(|(x, y)| field.sub_assign(x, y));
    }
    Some(quotient)
}

/// The numerators and the denominators of the resultants, which need no inversion.
///
/// Let `c` lead `b`. The remainder `r` of `c^(m-n+1) a` is taken to have the degree `n - 1`. Then
/// `res(a, b) = (-1)^(m n) res(b, r) / c^((m-n+1)(n-1))`. A lane in which a remainder's degree falls short
/// gets a denominator of zero. The degrees are `m >= n >= 1`, and the operands are overwritten.
pub fn resultants<'a, F: FiniteField>(
    field: &F,
    mut a: &'a mut [Lanes<F::Elem>],
    mut b: &'a mut [Lanes<F::Elem>],
) -> [Lanes<F::Elem>; 2] {
    let ones = || -> Lanes<F::Elem> { std::array::from_fn(|_| field.one()) };
    // Each `c` stays in `scale`, which joins the denominator once for every later remainder.
    let (mut scale, mut denominator, mut is_negated) = (ones(), ones(), false);
    while let [tail @ .., lead] = &*b
        && !tail.is_empty()
    {
        is_negated ^= a.len().is_multiple_of(2) && b.len().is_multiple_of(2);
        while a.len() >= b.len() {
            checkpoint();
            let (top, rest) = a.split_last_mut().expect("the dividend is no shorter");
            let (low, high) = rest.split_at_mut(rest.len() - tail.len());
            field.combine_lanes(low, lead, []);
            field.combine_lanes(high, lead, [(tail, &top.each_ref().map(|x| field.neg(x)))]);
            if tail.len() > 1 {
                field.mul_pointwise(&mut scale, lead);
            }
            a = rest;
        }
        if tail.len() > 1 {
            field.mul_pointwise(&mut denominator, &scale);
        }
        (a, b) = (b, a);
    }
    [b[0].each_ref().map(|x| if is_negated { field.neg(x) } else { x.clone() }), denominator]
}

/// Multiplies each lane by its factor.
pub fn scale<F: FiniteField>(field: &F, a: &mut [Lanes<F::Elem>], factors: &Lanes<F::Elem>) {
    field.combine_lanes(a, factors, []);
}

fn make_monic<F: FiniteField>(field: &F, a: &mut [Lanes<F::Elem>]) {
    let mut inverses = a[a.len() - 1].clone();
    field.invert_all(&mut inverses);
    scale(field, a, &inverses);
}

fn splat<E: Clone>(value: E) -> Lanes<E> {
    std::array::from_fn(|_| value.clone())
}

/// The results of an operation on each lane alone, if they all have one length.
fn lane_by_lane<F: FiniteField>(
    field: &F,
    operands: [&[Lanes<F::Elem>]; 2],
    operation: impl Fn(&[F::Elem], &[F::Elem]) -> Vec<F::Elem>,
) -> Option<Images<F::Elem>> {
    let mut results = Images::<F::Elem>::new();
    for lane in 0..LANES {
        let [a, b] = operands
            .map(|poly| upoly::normalised(field, memory::collect(poly.iter().map(|x| x[lane].clone()))));
        let result = operation(&a, &b);
        if lane == 0 {
            results = memory::filled(result.len(), Default::default());
        } else if result.len() != results.len() {
            return None;
        }
        results.iter_mut().zip(result).for_each(|(lanes, x)| lanes[lane] = x);
    }
    Some(results)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ring::Zn;
    use crate::runtime::Rng;

    #[test]
    fn lanes_agree_with_single_polynomials() {
        let mut rng = Rng::new(10);
        // Modulo 101 the lanes often fall out of step.
        for field in [101, (1 << 50) - 27, u64::MAX - 58].map(Zn::new) {
            for _ in 0..200 {
                let [g, a, b]: [Images<u64>; 3] = [(); 3].map(|()| {
                    (0..=rng.index(9)).map(|_| std::array::from_fn(|_| field.random_unit(&mut rng))).collect()
                });
                let [a, b] =
                    [a, b].map(|x| lane_by_lane(&field, [&x, &g], |x, g| upoly::mul(&field, x, g)).unwrap());
                let found = gcd(&field, &a, &b);
                assert_eq!(found, lane_by_lane(&field, [&a, &b], |a, b| upoly::gcd(&field, a, b)));
                if let Some(g) = found {
                    assert_eq!(
                        quotient(&field, &a, &g),
                        lane_by_lane(&field, [&a, &g], |a, g| upoly::div(&field, a, g))
                    );
                }
            }
        }
    }
}
