//! Dense univariate polynomials over Q.

use crate::mpoly::prelude::*;
use crate::ring::Rationals;
use crate::runtime::limits;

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

    /// After an error nothing has changed.
    pub fn set_coeff(&mut self, index: usize, value: &Rational) {
        let is_lost = self.num.get(index).is_some_and(|old| !old.is_zero());
        if value.is_zero() && !is_lost {
            return;
        }
        let Rational { num, den } = value.mul_int(&self.den);
        let needs_copy = (is_lost || !den.is_one()) && limits::may_be_stopped();
        let mut copy = needs_copy
            .then(|| Self { num: memory::collect(self.num.iter().cloned()), den: self.den.clone() });
        let target = copy.as_mut().unwrap_or(self);
        let more = (index + 1).saturating_sub(target.num.len());
        memory::reserve(&mut target.num, more);
        if !den.is_one() {
            Integers.scale(&mut target.num, &den);
            target.den *= &den;
        }
        target.num.resize_with(target.num.len() + more, Int::default);
        target.num[index] = num;
        // The denominator stays the least one unless a coefficient is lost.
        if is_lost {
            target.reduce();
        }
        if let Some(changed) = copy {
            *self = changed;
        }
    }

    /// The resultant, which is zero if either polynomial is.
    pub fn resultant(&self, other: &Self) -> Rational {
        let scale = |a: &Self, b: &Self| a.den.pow(b.num.len().saturating_sub(1) as u64);
        let num = upoly::integer::resultant(&self.num, &other.num);
        Rational::new(&num, &(scale(self, other) * &scale(other, self)))
    }

    pub fn evaluate(&self, point: &Rational) -> Rational {
        let Some(degree) = self.num.len().checked_sub(1) else { return Rationals.zero() };
        Rational::new(&homogeneous_value(&self.num, point), &(point.den.pow(degree as u64) * &self.den))
    }
}

/// The value at `n / d`, times `d` to the degree. Long sums are joined in halves.
fn homogeneous_value(coeffs: &[Int], point: &Rational) -> Int {
    crate::runtime::checkpoint();
    if coeffs.len() >= thresholds::RATIONAL_VALUE_HALVED.get() {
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
