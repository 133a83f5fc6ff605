//! The common divisor of many integers, and its removal.
//!
//! The `unsafe` blocks pass GMP read-only operands, nonzero divisors, and results with a limb to spare.

use gmp_mpfr_sys::gmp;

use super::Int;
use crate::kernel::word;

impl Int {
    /// The greatest common divisor of all the values.
    pub fn content<'a>(values: impl IntoIterator<Item = &'a Self>) -> Self {
        let (mut values, mut large) = (values.into_iter(), Self::ZERO);
        let mut content = loop {
            let Some(value) = values.next() else { return large };
            large = large.gcd(value);
            if let Some(small @ 1..) = large.small() {
                break small as u64;
            }
        };
        // Most values leave the content as it is, which a test of divisibility shows soonest.
        while content > 1
            && let Some(value) = values.next()
        {
            content = match value.small() {
                Some(value) => word::gcd(value.unsigned_abs() % content, content),
                None if unsafe { gmp::mpz_divisible_ui_p(value.as_mpz().ptr(), content) } != 0 => content,
                None => word::gcd(value.modulo_word(content), content),
            };
        }
        content.into()
    }

    /// The same for a slice, whose neighbours may have far more in common than all have.
    pub fn content_of_slice(values: &[Self]) -> Self {
        let mut multiple = Self::content(values.first().into_iter().chain(values.last()));
        if multiple.small().is_none() {
            // A sum is cheap beside a GCD, and most often has no more in common with that than all do.
            multiple = multiple.gcd(&values.iter().fold(Self::ZERO, |sum, value| sum + value));
        }
        if multiple.is_one() { multiple } else { Self::content([&multiple].into_iter().chain(values)) }
    }

    /// Divides every value by a divisor of all of them, in place.
    pub fn div_exact_all(values: &mut [Self], divisor: &Self) {
        divisor.require_nonzero();
        let Some(signed) = divisor.small() else {
            return values.iter_mut().for_each(|value| *value = value.div_exact(divisor));
        };
        // An exact quotient by an odd word is the product with its inverse modulo 2^64.
        let (magnitude, twos) = (signed.unsigned_abs(), signed.trailing_zeros());
        let odd = signed >> twos;
        let inverse = word::inverse_mod_word(odd as u64) as i64;
        for value in values {
            if let Some(small) = value.small() {
                *value = Self((small >> twos).wrapping_mul(inverse));
                continue;
            }
            if magnitude > 1 {
                unsafe { value.update(value.limbs().len() + 1, |z| gmp::mpz_divexact_ui(z, z, magnitude)) };
            }
            if signed < 0 {
                *value = -std::mem::take(value);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ring::{Integers, Ring};
    use crate::runtime::Rng;

    #[test]
    fn a_common_factor_is_found_and_removed() {
        let mut rng = Rng::new(24);
        for round in 0..2000 {
            let factor = Int::test_nonzero(&mut rng, [3, 62, 130][round % 3]);
            let values: Vec<_> = (0..round % 5).map(|_| Integers.sample(&mut rng)).collect();
            let mut multiples: Vec<_> = values.iter().map(|value| value * &factor).collect();
            assert_eq!(
                Int::content(&multiples),
                multiples.iter().fold(Int::ZERO, |gcd, value| gcd.gcd(value))
            );
            assert_eq!(Int::content_of_slice(&multiples), Int::content(&multiples));
            Int::div_exact_all(&mut multiples, &factor);
            assert_eq!(multiples, values);
        }
    }
}
