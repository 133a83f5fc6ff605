//! The ring Q.

use super::traits::by_operators;
use super::{Int, Integers, Rational, Ring};
use crate::runtime::Rng;

/// The rational numbers. Every operation on them takes GCDs, so long computations clear the
/// denominators and work over Z.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Rationals;

impl Ring for Rationals {
    type Elem = Rational;

    by_operators!();

    #[inline]
    fn int(&self, value: &Int) -> Rational {
        value.clone().into()
    }

    fn try_inv(&self, a: &Rational) -> Option<Rational> {
        (!a.is_zero()).then(|| a.inverse())
    }

    fn sample(&self, rng: &mut Rng) -> Rational {
        Rational::new(&Integers.sample(rng), &Integers.sample(rng).abs().max(Int::ONE))
    }

    fn pow(&self, base: &Rational, exponent: u64) -> Rational {
        Rational { num: base.num.pow(exponent), den: base.den.pow(exponent) }
    }

    fn pow_int(&self, base: &Rational, exponent: &Int) -> Rational {
        let [num, den] = [&base.num, &base.den].map(|part| Integers.pow_int(part, exponent));
        Rational { num, den }
    }
}
