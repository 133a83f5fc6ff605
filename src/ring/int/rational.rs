//! Fractions in lowest terms.
//!
//! Sums and products take GCDs of the smallest pieces, after Henrici (Knuth, section 4.5.1).

use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, Div, Mul, Neg, Sub};

use super::Int;
use crate::runtime::{ErrorKind, raise};

/// A fraction, laid out as FLINT's. Operations take and return canonical ones: in lowest terms, with
/// a positive denominator.
#[derive(Clone, PartialEq, Eq)]
#[repr(C)]
pub struct Rational {
    pub num: Int,
    pub den: Int,
}

impl Rational {
    pub const ZERO: Self = Self { num: Int::ZERO, den: Int::ONE };
    pub const ONE: Self = Self { num: Int::ONE, den: Int::ONE };

    /// The canonical form of `num / den`.
    pub fn new(num: &Int, den: &Int) -> Self {
        let (num, den) = cancel(num, den);
        Self::from_coprime(num, den)
    }

    fn from_coprime(num: Int, den: Int) -> Self {
        match den.signum() {
            0 => raise(ErrorKind::DivisionByZero, "division by zero"),
            1 => Self { num, den },
            _ => Self { num: -num, den: -den },
        }
    }

    pub fn is_canonical(&self) -> bool {
        self.den.signum() > 0 && self.num.gcd(&self.den).is_one()
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        self.num.is_zero()
    }

    #[inline]
    pub fn is_one(&self) -> bool {
        self.num.is_one() && self.den.is_one()
    }

    pub fn abs(&self) -> Self {
        Self { num: self.num.abs(), den: self.den.clone() }
    }

    pub fn inverse(&self) -> Self {
        Self::from_coprime(self.den.clone(), self.num.clone())
    }

    /// `self` times an integer.
    #[inline]
    pub fn mul_int(&self, factor: &Int) -> Self {
        let (factor, den) = cancel(factor, &self.den);
        Self { num: factor * &self.num, den }
    }

    /// `self` to the power `exponent`, where 0^0 is 1.
    pub fn pow(&self, exponent: i64) -> Self {
        let [num, den] = [&self.num, &self.den].map(|part| part.pow(exponent.unsigned_abs()));
        if exponent < 0 { Self::from_coprime(den, num) } else { Self { num, den } }
    }

    /// The greatest fraction of which both are integer multiples, or zero if both are zero.
    pub fn gcd(&self, other: &Self) -> Self {
        Self { num: self.num.gcd(&other.num), den: self.den.lcm(&other.den) }
    }

    /// Appends the numerator, and the denominator unless it is one, in a base from 2 to 62.
    pub fn write_digits(&self, text: &mut Vec<u8>, base: i32) {
        self.num.write_digits(text, base);
        if !self.den.is_one() {
            text.push(b'/');
            self.den.write_digits(text, base);
        }
    }

    fn sum(&self, other: &Self, combine: impl Fn(Int, &Int) -> Int) -> Self {
        let common = self.den.gcd(&other.den);
        if common.is_one() {
            let num = combine(&self.num * &other.den, &(&other.num * &self.den));
            return Self { num, den: &self.den * &other.den };
        }
        let (own, others) = (self.den.div_exact(&common), other.den.div_exact(&common));
        let (num, common) = cancel(&combine(&self.num * &others, &(&other.num * &own)), &common);
        Self { num, den: own * &others * &common }
    }
}

/// Divides two integers by their GCD.
#[inline]
fn cancel(a: &Int, b: &Int) -> (Int, Int) {
    let common = if b.is_one() { Int::ONE } else { a.gcd(b) };
    if common.is_one() { (a.clone(), b.clone()) } else { (a.div_exact(&common), b.div_exact(&common)) }
}

impl Default for Rational {
    fn default() -> Self {
        Self::ZERO
    }
}

impl From<Int> for Rational {
    fn from(num: Int) -> Self {
        Self { num, den: Int::ONE }
    }
}

impl Add for &Rational {
    type Output = Rational;

    fn add(self, other: &Rational) -> Rational {
        self.sum(other, |a, b| a + b)
    }
}

impl Sub for &Rational {
    type Output = Rational;

    fn sub(self, other: &Rational) -> Rational {
        self.sum(other, |a, b| a - b)
    }
}

impl Mul for &Rational {
    type Output = Rational;

    fn mul(self, other: &Rational) -> Rational {
        let ((a, d), (c, b)) = (cancel(&self.num, &other.den), cancel(&other.num, &self.den));
        Rational { num: a * &c, den: b * &d }
    }
}

impl Div for &Rational {
    type Output = Rational;

    fn div(self, other: &Rational) -> Rational {
        self.mul(&other.inverse())
    }
}

impl Neg for &Rational {
    type Output = Rational;

    fn neg(self) -> Rational {
        Rational { num: -&self.num, den: self.den.clone() }
    }
}

impl Ord for Rational {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_sign = self.num.signum().cmp(&other.num.signum());
        by_sign.then_with(|| (&self.num * &other.den).cmp(&(&other.num * &self.den)))
    }
}

impl PartialOrd for Rational {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = Vec::new();
        self.write_digits(&mut text, 10);
        f.write_str(&String::from_utf8_lossy(&text))
    }
}

impl fmt::Debug for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runtime::Rng;

    #[test]
    fn agrees_with_the_school_formulas() {
        let mut rng = Rng::new(5);
        for round in 0..4000 {
            let bits = [4, 70][round % 2];
            let [a, c] = [(); 2].map(|()| Int::test_signed(&mut rng, bits));
            let [b, d] = [(); 2].map(|()| Int::test_nonzero(&mut rng, bits));
            let (x, y) = (Rational::new(&a, &b), Rational::new(&c, &d));
            assert!(x.is_canonical());
            assert_eq!(&x + &y, Rational::new(&(&a * &d + &(&c * &b)), &(&b * &d)));
            assert_eq!(&x - &y, Rational::new(&(&a * &d - &(&c * &b)), &(&b * &d)));
            assert_eq!(&x * &y, Rational::new(&(&a * &c), &(&b * &d)));
            assert_eq!(x.cmp(&y) as i32, (&x - &y).num.signum());
            if !y.is_zero() {
                assert_eq!(&x / &y, Rational::new(&(&a * &d), &(&b * &c)));
                assert_eq!(&y.pow(-3) * &y.pow(4), y);
            }
        }
    }
}
