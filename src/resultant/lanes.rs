//! Univariate resultants over any field, one in each lane and without an inversion.
//!
//! Let `a` and `b` have the degrees `m >= n`, and let `c` lead `b`. The remainder `r` of `c^(m-n+1) a` is taken
//! to have the degree `n - 1`. Then `res(a, b) = (-1)^(m n) res(b, r) / c^((m-n+1)(n-1))`.

use crate::ring::FiniteField;
use crate::ring::batch::Lanes;
use crate::runtime::checkpoint;

/// The numerators and the denominators. A lane in which a remainder's degree falls short gets a
/// denominator of zero. The degrees are `m >= n >= 1`, and the operands are overwritten.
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
