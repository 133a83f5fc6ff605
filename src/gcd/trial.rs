//! The answers that need no interpolation: one input divides the other, or is plainly irreducible.

use super::{Common, Pair};
use crate::modular::Modular;
use crate::mpoly::graded::Exponents;
use crate::mpoly::prelude::*;

/// Dividing this many terms takes about as long as the fixed work of an image.
const SHORT_TERMS: usize = 64;

/// Beyond this ratio of degrees, a division that fails may first fill the box of its quotient. Up to
/// this degree images can take over from it.
const STEEP_RATIO: u32 = 256;
const IMAGE_DEGREE: u32 = 1 << 22;

pub fn common_factor<R: Modular>(pair: &Pair<'_, R>) -> Outcome<Common<R::Elem>> {
    let short = usize::from(pair.inputs[1].len() < pair.inputs[0].len());
    for (divisor, multiple) in [(short, 1 - short), (1 - short, short)] {
        let irreducible = is_plainly_irreducible(&pair.exponents[divisor]);
        // A short divisor can go on dividing a long polynomial for longer than an image takes.
        let [terms, multiple_terms] = [divisor, multiple].map(|input| pair.inputs[input].len());
        let fits = may_divide(&pair.exponents[divisor], &pair.exponents[multiple]);
        Declined.unless(!fits || multiple_terms <= SHORT_TERMS.max(4 * terms))?;
        // A longer divisor is rare, and worth trying only if failing settles the matter.
        if fits && (divisor == short || irreducible) {
            let (primitive, term) = pair.polys.split_term(pair.inputs[divisor].to_poly());
            let mut degrees = pair.exponents[divisor].degrees.iter().zip(&pair.exponents[multiple].degrees);
            let (dividend, most) = (pair.inputs[multiple], SHORT_TERMS + multiple_terms);
            let quotient = match degrees.any(|(&d, &m)| d > 0 && m / STEEP_RATIO > d && m <= IMAGE_DEGREE) {
                true => pair.polys.short_quotient(dividend, primitive.view(), most),
                false => pair.polys.divides(dividend, primitive.view()).ok_or(Impossible),
            };
            if !matches!(quotient, Err(Impossible)) {
                let mut quotients = [term, quotient?];
                quotients.swap(0, divisor);
                return Ok(Common { divisor: primitive, quotients: Some(quotients) });
            }
        }
        Impossible.unless(!irreducible)?;
    }
    Err(Declined)
}

/// Whether the degrees, and the first and the last monomial, allow a division.
fn may_divide(divisor: &Exponents<'_>, multiple: &Exponents<'_>) -> bool {
    let fits = |(first, second): (usize, usize)| {
        let room = multiple.degrees.iter().zip(&divisor.degrees).map(|(m, d)| m.checked_sub(*d));
        let quotient = multiple.point(second).zip(divisor.point(first)).map(|(m, d)| m.checked_sub(d));
        quotient.zip(room).all(|(exponent, room)| exponent.is_some() && exponent <= room)
    };
    [(0, 0), (divisor.terms() - 1, multiple.terms() - 1)].into_iter().all(fits)
}

/// Whether the polynomial is `u x + v`, with `u` and `v` free of `x` and one of them a single term.
fn is_plainly_irreducible(exponents: &Exponents<'_>) -> bool {
    (0..exponents.degrees.len()).filter(|&axis| exponents.degrees[axis] == 1).any(|axis| {
        let mut counts = [0usize; 2];
        exponents.column(axis).all(|coordinate| {
            counts[coordinate as usize] += 1;
            counts[0].min(counts[1]) <= 1
        })
    })
}
