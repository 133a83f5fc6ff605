//! Values at rational points. The powers of each coordinate are brought to one denominator, so that
//! the sums are over Z and only the result is reduced.

use super::{RationalPoly, RationalPolys, RationalView};
use crate::mpoly::Ranks;
use crate::mpoly::prelude::*;

/// By estimate, once the powers of a point have this many bits, Horner's rule on fractions is cheaper
/// than a product by them for every term.
const CLEARED_BITS: u128 = 8192;

/// With more variables, most are likely to be missing from each term, which Horner's rule exploits.
const TABLE_VARS: usize = 48;

/// A variable on the way through the terms.
struct Level {
    var: usize,
    /// Where its cleared powers start.
    table: usize,
    /// Its exponent in the last term.
    exponent: usize,
    /// The sum of the latest terms that agree with that one up to this variable, without those powers.
    sum: Int,
}

impl RationalPolys<'_> {
    /// The value of `a` at a point.
    pub fn evaluate(self, a: RationalView<'_>, point: &[Rational]) -> Rational {
        if a.is_constant() || point.iter().all(|value| value.den.is_one()) {
            let integers: Vec<_> = point.iter().map(|value| value.num.clone()).collect();
            return a.content.mul_int(&self.integers.evaluate(a.primitive, &integers));
        }
        self.evaluate_by_tables(a, point).unwrap_or_else(|_| {
            let terms = a.primitive.map(|coeff| self.ring.int(coeff));
            a.content * &self.over(self.ring).evaluate(terms.view(), point)
        })
    }

    /// Terms that share their first exponents share the products by those powers.
    fn evaluate_by_tables(self, a: RationalView<'_>, point: &[Rational]) -> Outcome<Rational> {
        let (layout, degrees) = (self.layout(a.primitive), self.degrees(a.primitive));
        let used = || degrees.iter().copied().enumerate().filter(|&(_, degree)| degree > 0);
        let bits: u128 = used().map(|(var, degree)| u128::from(degree) * height(&point[var])).sum();
        let entries: u128 = used().map(|(_, degree)| u128::from(degree) + 1).sum();
        Declined.unless(bits <= CLEARED_BITS && used().count() <= TABLE_VARS)?;
        Declined.unless(entries <= 8 * a.primitive.len() as u128 + 16)?;

        let (mut powers, mut den) = (Vec::with_capacity(entries as usize), a.content.den.clone());
        let level = |(var, degree): (usize, u64)| {
            let table = powers.len();
            push_cleared_powers(&mut powers, &point[var], degree as usize);
            den *= &powers[table];
            Level { var, table, exponent: 0, sum: Int::ZERO }
        };
        let (mut levels, mut total): (Vec<_>, _) = (used().map(level).collect(), Int::ZERO);
        let mut close = |levels: &mut [Level], first: usize| {
            for depth in (first..levels.len()).rev() {
                let (outer, [inner, ..]) = levels.split_at_mut(depth) else { continue };
                let sum = outer.last_mut().map_or(&mut total, |outer| &mut outer.sum);
                sum.add_mul(&std::mem::take(&mut inner.sum), &powers[inner.table + inner.exponent]);
            }
        };
        for (coeff, monomial) in a.primitive.terms() {
            checkpoint();
            let exponent = |level: &Level| layout.exponent(monomial, level.var) as usize;
            let shared = levels.iter().take_while(|level| level.exponent == exponent(level)).count();
            close(&mut levels, shared);
            levels[shared..].iter_mut().for_each(|level| level.exponent = exponent(level));
            levels.last_mut().ok_or(Declined)?.sum += coeff;
        }
        close(&mut levels, 0);
        Ok(Rational::new(&(total * &a.content.num), &den))
    }

    /// `a` with a constant in the place of `var`.
    pub fn evaluate_one(self, a: RationalView<'_>, var: usize, value: &Rational) -> RationalPoly {
        if value.den.is_one() || a.is_empty() {
            return self.scaled(a.content.clone(), self.integers.evaluate_one(a.primitive, var, &value.num));
        }
        let Ranks { exponents, of_term } = Ranks::new(self.layout(a.primitive), a.primitive.exps, var);
        if exponents[exponents.len() - 1]
            .to_u64()
            .is_none_or(|top| u128::from(top) * height(value) > CLEARED_BITS)
        {
            return self.from_terms(self.over(self.ring).evaluate_one(self.to_terms(a).view(), var, value));
        }
        let (common, powers) = cleared_powers(value, &exponents);
        self.scaled(a.content * &common, self.substitute_powers(a.primitive, var, &powers, &of_term))
    }
}

fn height(value: &Rational) -> u128 {
    value.num.bits().max(value.den.bits()).into()
}

/// The powers of `n / d` to some ascending exponents, as a fraction times the integers
/// `n^(e - least) d^(greatest - e)`.
pub(super) fn cleared_powers(value: &Rational, exponents: &[Int]) -> (Rational, Vec<Int>) {
    let (least, greatest) = (&exponents[0], &exponents[exponents.len() - 1]);
    let parts = |up: &Int, down: &Int| (Integers.pow_int(&value.num, up), Integers.pow_int(&value.den, down));
    let (num, den) = parts(least, greatest);
    let powers = memory::collect(exponents.iter().map(|exponent| {
        checkpoint();
        let (up, down) = parts(&(exponent - least), &(greatest - exponent));
        up * &down
    }));
    (Rational { num, den }, powers)
}

/// Appends the same integers for all exponents up to `degree`, each from the one before.
fn push_cleared_powers(powers: &mut Vec<Int>, value: &Rational, degree: usize) {
    powers.push(value.den.pow(degree as u64));
    for _ in 0..degree {
        powers.push(powers[powers.len() - 1].div_exact(&value.den) * &value.num);
    }
}
