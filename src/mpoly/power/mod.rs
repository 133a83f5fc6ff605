//! Powers and roots.
//!
//! A power comes from the multinomial theorem when no two of its products meet, and otherwise from
//! the FPS recurrence, repeated products or squaring, whichever is estimated to be fastest. Modulo a
//! composite nearly all terms may vanish, which the power to half the exponent shows.

mod coefficients;
mod fps;
mod growth;
mod multinomial;
mod quadratic;
mod sqrt;
#[cfg(test)]
mod tests;

pub use coefficients::SquareRoots;

use super::{Aligned, Poly, PolyRing, View};
use crate::kernel::primes::is_prime;
use crate::mpoly::prelude::*;
use growth::{Growth, Method};

/// Up to this exponent, repeated products need no more work than any other method.
const PLAIN_EXPONENT: u64 = 3;
/// Up to this exponent and this many terms, the products are done before a plan would be.
const TINY_EXPONENT: u64 = 12;
const TINY_TERMS: f64 = 100.0;
/// A power with so many times fewer terms than were planned for is left to products, which pay only for those.
const COLLAPSE: f64 = 8.0;

fn is_tiny(len: usize, exponent: u64) -> bool {
    let _modes = StandardModes::enter();
    growth::choices(exponent as f64, len - 1) <= TINY_TERMS
}

impl<R: Coefficients> PolyRing<R> {
    /// `a` to the power `exponent`, where 0^0 is 1. A power that plainly cannot fit is refused at once.
    pub fn pow(&self, a: View<'_, R::Elem>, exponent: u64) -> Poly<R::Elem> {
        match (a.len(), exponent) {
            (1, 2..) => self.term_power(a, &exponent.into()),
            (0, 1..) => a.to_poly(),
            (_, ..=PLAIN_EXPONENT) => self.pow_rmul(a, exponent),
            (len, ..=TINY_EXPONENT) if is_tiny(len, exponent) => self.pow_rmul(a, exponent),
            _ => match self.ring.characteristic().to_u64().filter(|&p| p <= exponent && is_prime(p)) {
                Some(p) => self.frobenius_power(a, exponent, p),
                None => self.planned_power(self.widened(a, exponent).view(), exponent),
            },
        }
    }

    /// The same for an exponent of any size. A negative one is an error.
    pub fn pow_int(&self, a: View<'_, R::Elem>, exponent: &Int) -> Poly<R::Elem> {
        match (a.len(), exponent.to_u64()) {
            (_, Some(exponent)) => self.pow(a, exponent),
            _ if exponent.is_negative() => raise(ErrorKind::InvalidArgument, "the exponent is negative"),
            (0, _) => a.to_poly(),
            (1, _) => self.term_power(a, exponent),
            _ => growth::refuse(),
        }
    }

    /// A power by repeated products with `a`.
    pub fn pow_rmul(&self, a: View<'_, R::Elem>, exponent: u64) -> Poly<R::Elem> {
        if exponent < 2 || a.is_empty() {
            return if exponent == 0 { self.one() } else { a.to_poly() };
        }
        self.times_power(self.mul(a, a), a, exponent - 2)
    }

    fn times_power(&self, start: Poly<R::Elem>, a: View<'_, R::Elem>, exponent: u64) -> Poly<R::Elem> {
        (0..exponent).fold(start, |power, _| {
            checkpoint();
            self.mul(power.view(), a)
        })
    }

    /// A power by squaring.
    pub fn pow_binary(&self, a: View<'_, R::Elem>, exponent: u64) -> Poly<R::Elem> {
        (0..u64::BITS - exponent.leading_zeros()).rev().fold(self.one(), |power, bit| {
            let square = self.mul(power.view(), power.view());
            if exponent >> bit & 1 == 1 { self.mul(square.view(), a) } else { square }
        })
    }

    /// A power by the FPS recurrence. Where that would divide by zero, products take over.
    pub fn pow_fps(&self, a: View<'_, R::Elem>, exponent: u64) -> Poly<R::Elem> {
        if a.len() < 2 || exponent < 2 {
            return self.pow(a, exponent);
        }
        let _modes = StandardModes::enter();
        let a = self.widened(a, exponent);
        Growth::new(self, a.view()).admit(&[exponent]);
        self.fps_power(a.view(), exponent).unwrap_or_else(|_| self.pow_binary(a.view(), exponent))
    }

    fn planned_power(&self, a: View<'_, R::Elem>, exponent: u64) -> Poly<R::Elem> {
        let _modes = StandardModes::enter();
        let growth = Growth::new(self, a);
        growth.admit(&[exponent]);
        let methods = growth.methods(exponent);
        if methods[0] != Method::Binary && growth.may_collapse(exponent) {
            let half = self.pow(a, exponent / 2);
            if COLLAPSE * half.len() as f64 <= growth.terms((exponent / 2) as f64) {
                let (power, reached) = match half.len() as u64 / a.len() as u64 <= exponent / 2 {
                    true => (self.mul(half.view(), half.view()), exponent / 2 * 2),
                    false => (half, exponent / 2),
                };
                return self.times_power(power, a, exponent - reached);
            }
        }
        let power = methods.into_iter().find_map(|method| match method {
            Method::Multinomial => Some(self.multinomial_power(a, exponent)),
            Method::Fps => self.fps_power(a, exponent).ok(),
            Method::Repeated => Some(self.pow_rmul(a, exponent)),
            Method::Binary => Some(self.pow_binary(a, exponent)),
        });
        power.expect("products never decline")
    }

    /// In characteristic `p`, the `p`-th power of a sum is the sum of the `p`-th powers. So only
    /// the digits of the exponent in base `p` need real work.
    fn frobenius_power(&self, a: View<'_, R::Elem>, exponent: u64, p: u64) -> Poly<R::Elem> {
        let digits: Vec<u64> = (0..=exponent.ilog(p)).map(|place| exponent / p.pow(place) % p).collect();
        // The survey costs more than a small power does, and only a large exponent gives it cause to refuse.
        if exponent >> 16 != 0 {
            let _modes = StandardModes::enter();
            Growth::new(self, a).admit(&digits);
        }
        let (&first, lower) = digits.split_last().expect("the exponent has a digit");
        lower.iter().rfold(self.pow(a, first), |power, &digit| {
            let power = self.widened(power.view(), p);
            let mut raised =
                power.view().map(|c| if self.ring.is_one(c) { c.clone() } else { self.ring.pow(c, p) });
            scale_monomials(&mut raised.exps, p);
            self.drop_zeros(&mut raised);
            if digit == 0 { raised } else { self.mul(raised.view(), self.pow(a, digit).view()) }
        })
    }

    fn term_power(&self, a: View<'_, R::Elem>, exponent: &Int) -> Poly<R::Elem> {
        let coeff = self.ring.pow_int(&a.coeffs[0], exponent);
        if self.ring.is_zero(&coeff) {
            return self.constant(coeff);
        }
        let Some(exponent) = exponent.to_u64() else {
            let exponents: Vec<Int> =
                self.layout(a).unpack_ints(a.exps).iter().map(|e| e * exponent).collect();
            let mut power = Poly::default();
            self.push_term_int(&mut power, coeff, &exponents);
            return power;
        };
        let a = self.widened(a, exponent);
        let mut exps = memory::collect(a.view().exps.iter().copied());
        scale_monomials(&mut exps, exponent);
        Poly { coeffs: vec![coeff], exps, bits: a.view().bits }
    }

    /// `a` at a width that holds its monomials to the power `exponent`.
    fn widened<'a>(&self, a: View<'a, R::Elem>, exponent: u64) -> Aligned<'a, R::Elem> {
        let layout = self.layout(a);
        if a.is_empty() || layout.value_bits(a.exps) + (exponent.ilog2() as usize) + 1 < a.bits {
            return self.aligned(a, a.bits);
        }
        let greatest = layout.field_bounds(a.exps).1;
        let top = (0..self.order.fields().len()).map(|field| layout.field_int(&greatest, field)).max();
        let bits = (top.unwrap_or_default() * &exponent.into()).bits();
        self.aligned(a, self.order.bits_for(bits as usize).max(a.bits))
    }
}

/// Raises packed monomials to a power that their fields hold.
fn scale_monomials(exps: &mut [u64], exponent: u64) {
    let mut carry = 0;
    exps.iter_mut().for_each(|word| (*word, carry) = word.carrying_mul(exponent, carry));
}
