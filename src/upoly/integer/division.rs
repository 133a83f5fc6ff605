//! Division over Z.

use crate::kernel::primes::fourier_prime;
use crate::kernel::word::bit_count;
use crate::ring::prelude::*;
use crate::upoly::division::{leading, quotient_by};
use crate::upoly::{self, copied, mul, normalise, normalised, sub};

/// The quotient that leaves each higher term of the remainder smaller than the divisor's leading
/// coefficient. A term that is smaller already stays; another is rounded down.
pub fn div(a: &[Int], b: &[Int]) -> Vec<Int> {
    let lead = leading(b);
    let digit =
        |c: &Int| Some(if c.cmp_abs(lead).is_lt() { Int::ZERO } else { c.div_rem(lead, Rounding::Floor).0 });
    quotient_by(&Integers, a, b, &digit).expect("every digit exists")
}

/// The quotient of [`div`], and its remainder.
pub fn div_rem(a: &[Int], b: &[Int]) -> (Vec<Int>, Vec<Int>) {
    if leading(b).is_unit() {
        return upoly::div_rem(&Integers, a, b);
    }
    let quotient = div(a, b);
    let remainder = sub(&Integers, a, &mul(&Integers, &quotient, b));
    (quotient, remainder)
}

pub fn rem(a: &[Int], b: &[Int]) -> Vec<Int> {
    div_rem(a, b).1
}

/// The quotient, if there is no remainder. Zero divides only zero.
pub fn divides(a: &[Int], b: &[Int]) -> Option<Vec<Int>> {
    if a.is_empty() || a.len() < b.len() {
        return a.is_empty().then(Vec::new);
    }
    let lead = b.last()?;
    if let outcome @ (Ok(_) | Err(Impossible)) = divides_in_words(a, b) {
        return outcome.ok();
    }
    a[0].checked_div(&b[0])?;
    // Mignotte's bound on a factor stops a quotient whose terms would grow without end.
    // One image does so far sooner, once they pass the dividend's by a word.
    let (norm, holds_modulo) = (
        super::norm_bits(a),
        std::cell::LazyCell::new(|| {
            let field = Zn::from(fourier_prime(0).modulus());
            upoly::divides(&field, &super::reduce(&field, a), &super::reduce(&field, b)).is_some()
        }),
    );
    let fits =
        |q: &Int| q.bits() <= norm + (a.len() - b.len()) as u64 && (q.bits() <= norm + 64 || *holds_modulo);
    let quotient = quotient_by(&Integers, a, b, &|c| c.checked_div(lead).filter(fits))?;
    let low = upoly::trimmed(&Integers, &a[..b.len() - 1]);
    (upoly::mul_low(&Integers, &quotient, b, b.len() - 1) == low).then_some(quotient)
}

/// The answer of [`divides`] for a short divisor, unless some number might not fit a word.
fn divides_in_words(a: &[Int], b: &[Int]) -> Outcome<Vec<Int>> {
    /// From here on, products by halves are estimated to be faster.
    const WORDS_LEN: usize = 64;
    let room = 62u64.checked_sub(Int::max_bits(b) + u64::from(bit_count(b.len() as u64))).ok_or(Declined)?;
    Declined.unless(b.len() <= WORDS_LEN && Int::max_bits(a) <= 62)?;
    let mut words = memory::with_capacity(a.len() + b.len());
    words.extend(a.iter().chain(b).map(|c| c.small().unwrap_or_default()));
    let ((rest, divisor), degree) = (words.split_at_mut(a.len()), b.len() - 1);
    for i in (degree..a.len()).rev() {
        let digit = rest[i] / divisor[degree];
        Impossible.unless(digit * divisor[degree] == rest[i])?;
        Declined.unless(digit.unsigned_abs() >> room == 0)?;
        rest[i - degree..i].iter_mut().zip(&*divisor).for_each(|(x, y)| *x -= digit * y);
        rest[i] = digit;
    }
    let (remainder, quotient) = rest.split_at(degree);
    Impossible.unless(remainder.iter().all(|&c| c == 0))?;
    Ok(memory::collect(quotient.iter().map(|&c| c.into())))
}

/// `(q, r, d)` with `lc(b)^d a = q b + r` and `r` shorter than `b`. It scales only where it must.
pub fn pseudo_div_rem(a: &[Int], b: &[Int]) -> (Vec<Int>, Vec<Int>, u64) {
    let lead = leading(b);
    if lead.is_unit() {
        let (quotient, remainder) = upoly::div_rem(&Integers, a, b);
        return (quotient, remainder, 0);
    }
    let mut quotient = memory::filled((a.len() + 1).saturating_sub(b.len()), Int::ZERO);
    let (mut remainder, mut scalings) = (copied(a), 0);
    for i in (0..quotient.len()).rev() {
        checkpoint();
        let top = remainder.pop().unwrap_or_default();
        quotient[i] = top.checked_div(lead).unwrap_or_else(|| {
            Integers.scale(&mut remainder, lead);
            Integers.scale(&mut quotient[i + 1..], lead);
            scalings += 1;
            top
        });
        Integers.add_scaled(&mut remainder[i..], &b[..b.len() - 1], &-&quotient[i]);
    }
    normalise(&Integers, &mut remainder);
    (normalised(&Integers, quotient), remainder, scalings)
}
