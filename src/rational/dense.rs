//! Dense univariate polynomials over Q.

use crate::ring::{Int, Integers, Rational, Rationals, Ring};
use crate::runtime::memory;
use crate::upoly;

/// Integer coefficients, the constant first and the last not zero, over a positive denominator that
/// has no factor in common with all of them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DenseRational {
    pub num: Vec<Int>,
    pub den: Int,
}

/// Zero.
impl Default for DenseRational {
    fn default() -> Self {
        Self { num: Vec::new(), den: Int::ONE }
    }
}

impl DenseRational {
    /// A number times a polynomial over Z.
    pub fn scaled(content: &Rational, mut num: Vec<Int>) -> Self {
        Integers.scale(&mut num, &content.num);
        let mut product = Self { num, den: content.den.clone() };
        product.reduce();
        product
    }

    fn reduce(&mut self) {
        upoly::normalise(&Integers, &mut self.num);
        let common = Int::content([&self.den].into_iter().chain(self.num.iter().rev()));
        if !common.is_one() {
            self.num.iter_mut().chain([&mut self.den]).for_each(|value| *value = value.div_exact(&common));
        }
    }

    pub fn coeff(&self, index: usize) -> Rational {
        self.num.get(index).map_or(Rational::ZERO, |num| Rational::new(num, &self.den))
    }

    pub fn set_coeff(&mut self, index: usize, value: &Rational) {
        if index >= self.num.len() {
            if value.is_zero() {
                return;
            }
            let more = index + 1 - self.num.len();
            memory::reserve(&mut self.num, more);
            self.num.resize_with(index + 1, Int::default);
        }
        let Rational { num, den } = value.mul_int(&self.den);
        if !den.is_one() {
            Integers.scale(&mut self.num, &den);
            self.den *= &den;
        }
        // The denominator stays the least one unless a coefficient is lost.
        if !std::mem::replace(&mut self.num[index], num).is_zero() {
            self.reduce();
        }
    }

    /// The resultant, which is zero if either polynomial is.
    pub fn resultant(&self, other: &Self) -> Rational {
        let scale = |a: &Self, b: &Self| a.den.pow(b.num.len().saturating_sub(1) as u64);
        Rational::new(
            &upoly::integer::resultant(&self.num, &other.num),
            &(scale(self, other) * &scale(other, self)),
        )
    }

    pub fn evaluate(&self, point: &Rational) -> Rational {
        let Some(degree) = self.num.len().checked_sub(1) else { return Rationals.zero() };
        Rational::new(&homogeneous_value(&self.num, point), &(point.den.pow(degree as u64) * &self.den))
    }
}

/// The value at `n / d`, times `d` to the degree. Long sums are joined in halves.
fn homogeneous_value(coeffs: &[Int], point: &Rational) -> Int {
    /// By estimate, up to this length the halves are too small for fast products.
    const HORNER_LEN: usize = 32;
    crate::runtime::checkpoint();
    if coeffs.len() > HORNER_LEN {
        let (low, high) = coeffs.split_at(coeffs.len() / 2);
        let mut value = homogeneous_value(low, point) * &point.den.pow(high.len() as u64);
        value.add_mul(&homogeneous_value(high, point), &point.num.pow(low.len() as u64));
        return value;
    }
    let (mut value, mut scale) = (Int::ZERO, Int::ONE);
    for coeff in coeffs.iter().rev() {
        value *= &point.num;
        value.add_mul(coeff, &scale);
        scale *= &point.den;
    }
    value
}
