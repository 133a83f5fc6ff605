//! Discrete logarithms of bounded size, in any finite field.
//!
//! Pohlig and Hellman's method takes the digits that the small primes of `q - 1` offer, and
//! Shanks's baby and giant steps search what range is left.

use crate::kernel::primes::small_factors;
use crate::mpoly::prelude::*;

/// The largest base of one digit, which costs a table of that size and a power for each logarithm.
const MAX_RADIX: u64 = 256;

/// The range that steps may search: a thousand of each kind cost little beside an image.
const STEP_RANGE: u64 = 1 << 20;

/// Powers of an element, sorted, each with its exponent.
struct Powers<E>(Vec<(E, u64)>);

impl<E: Ord> Powers<E> {
    fn new<F: FiniteField<Elem = E>>(field: &F, base: &E, count: u64) -> Self {
        let mut powers = memory::collect(
            field.powers(base, count as usize).into_iter().enumerate().map(|(e, x)| (x, e as u64)),
        );
        powers.sort_unstable();
        Self(powers)
    }

    fn exponent(&self, value: &E) -> Option<u64> {
        self.0.binary_search_by(|(power, _)| power.cmp(value)).ok().map(|i| self.0[i].1)
    }
}

/// One digit of Pohlig and Hellman's method.
struct Digit<E> {
    radix: u64,
    /// The power that takes a value whose lower digits are zero into the subgroup of order `radix`.
    cofactor: Int,
    subgroup: Powers<E>,
}

/// Finds `e < range` from `base^e`.
pub struct Logarithm<E> {
    pub base: E,
    inverse: E,
    digits: Vec<Digit<E>>,
    babies: Powers<E>,
    giant: E,
    giant_steps: u64,
}

impl<E: Ord + Clone> Logarithm<E> {
    /// The primes up to [`MAX_RADIX`] in `q - 1`, with their exponents.
    fn smooth_part<F: FiniteField>(field: &F) -> Vec<(u64, u32)> {
        (field.order() - &Int::ONE).to_u64().map_or(Vec::new(), |units| small_factors(units, MAX_RADIX).0)
    }

    /// The largest range in which logarithms are cheap.
    pub fn cheap_range<F: FiniteField<Elem = E>>(field: &F) -> u64 {
        let smooth: u64 = Self::smooth_part(field).iter().map(|&(p, e)| p.pow(e)).product();
        smooth.saturating_mul(STEP_RANGE).min((field.order() - &Int::ONE).to_u64().unwrap_or(u64::MAX))
    }

    /// Picks a base, and makes tables for about `queries` logarithms. With a chance below 1 in 50 the
    /// base's order is less than `range`, so a caller checks what it finds.
    pub fn new<F: FiniteField<Elem = E>>(field: &F, range: u64, queries: usize, rng: &mut Rng) -> Self {
        let (units, primes) = (field.order() - &Int::ONE, Self::smooth_part(field));
        let is_power = |x: &E, p: u64| field.is_one(&field.pow_int(x, &units.div_exact(&p.into())));
        let mut draws = std::iter::repeat_with(|| field.random_unit(rng));
        let base =
            draws.find(|x| !primes.iter().any(|&(p, _)| is_power(x, p))).unwrap_or_else(|| field.one());

        let mut factors = primes.iter().flat_map(|&(p, e)| std::iter::repeat_n(p, e as usize)).peekable();
        let (mut digits, mut covered) = (Vec::new(), 1);
        while covered < range && factors.peek().is_some() {
            let mut radix = 1;
            while let Some(p) = factors.next_if(|p| radix * p <= MAX_RADIX && covered * radix < range) {
                radix *= p;
            }
            covered *= radix;
            let generator = field.pow_int(&base, &units.div_exact(&radix.into()));
            let (cofactor, subgroup) =
                (units.div_exact(&covered.into()), Powers::new(field, &generator, radix));
            digits.push(Digit { radix, cofactor, subgroup });
        }

        let (rest, step) = (range.div_ceil(covered), field.pow(&base, covered));
        let count = rest.saturating_mul(queries as u64).isqrt().clamp(1, rest);
        let (babies, giant) = (Powers::new(field, &step, count), field.inv(&field.pow(&step, count)));
        Self { inverse: field.inv(&base), base, digits, babies, giant, giant_steps: rest.div_ceil(count) }
    }

    /// The exponent of `value`, if there is one in the range. One slightly beyond may be found too.
    pub fn of<F: FiniteField<Elem = E>>(&self, field: &F, value: &E) -> Option<u64> {
        checkpoint();
        let (mut value, mut exponent, mut place) = (value.clone(), 0, 1);
        for Digit { radix, cofactor, subgroup } in &self.digits {
            let part = place * subgroup.exponent(&field.pow_int(&value, cofactor))?;
            value = field.mul(&value, &field.pow(&self.inverse, part));
            (exponent, place) = (exponent + part, place * radix);
        }
        for giants in 0..self.giant_steps {
            if let Some(babies) = self.babies.exponent(&value) {
                return place
                    .checked_mul(giants * self.babies.0.len() as u64 + babies)?
                    .checked_add(exponent);
            }
            value = field.mul(&value, &self.giant);
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kernel::primes::fourier_prime;
    use crate::ring::{Ring, Zn};

    #[test]
    fn finds_exponents_whether_or_not_the_group_is_smooth() {
        let mut rng = Rng::new(9);
        for p in [2, 3, 32003, fourier_prime(0).p, (1 << 62) - 57, u64::MAX - 58] {
            let field = Zn::new(p);
            let cheap = Logarithm::cheap_range(&field);
            for range in [1, cheap.min(1000), cheap] {
                let logarithm = Logarithm::new(&field, range, 20, &mut rng);
                for exponent in (0..20).map(|_| rng.below(range)).chain([range - 1]) {
                    assert_eq!(logarithm.of(&field, &field.pow(&logarithm.base, exponent)), Some(exponent));
                }
            }
        }
    }
}
