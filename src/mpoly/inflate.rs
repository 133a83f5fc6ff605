//! Exponents in arithmetic progression: `shift + stride e` for each variable.

use crate::mpoly::prelude::*;

impl<R: Ring> PolyRing<R> {
    /// `a` with `shift + stride e` for each exponent `e`.
    pub fn inflate(&self, a: View<'_, R::Elem>, shifts: &[Int], strides: &[Int]) -> Poly<R::Elem> {
        self.map_exponents(a, |var, exponent| exponent * &strides[var] + &shifts[var])
    }

    /// `a` with `(e - shift) / stride` for each exponent `e`, or zero where the stride is.
    pub fn deflate(&self, a: View<'_, R::Elem>, shifts: &[Int], strides: &[Int]) -> Poly<R::Elem> {
        self.map_exponents(a, |var, exponent| {
            if strides[var].is_zero() {
                return Int::ZERO;
            }
            let quotient = (exponent - &shifts[var]).checked_div(&strides[var]).filter(|q| !q.is_negative());
            quotient.unwrap_or_else(|| {
                raise(ErrorKind::InvalidArgument, "an exponent is not a shift plus a multiple of its stride")
            })
        })
    }

    /// The greatest shifts, and then the greatest strides, by which `a` can be deflated.
    pub fn deflation(&self, a: View<'_, R::Elem>) -> (Vec<Int>, Vec<Int>) {
        let (layout, mut strides) = (self.layout(a), vec![Int::ZERO; self.nvars()]);
        if a.is_empty() {
            return (strides.clone(), strides);
        }
        let shifts = layout.unpack_ints(&layout.field_minima(a.exps));
        for var in self.used_vars(a) {
            for (_, monomial) in a.terms() {
                strides[var] = strides[var].gcd(&(layout.exponent_int(monomial, var) - &shifts[var]));
                if strides[var].is_one() {
                    break;
                }
            }
        }
        (shifts, strides)
    }

    fn map_exponents(&self, a: View<'_, R::Elem>, image: impl Fn(usize, Int) -> Int) -> Poly<R::Elem> {
        let (layout, mut exponents) = (self.layout(a), vec![Int::ZERO; self.nvars()]);
        let mut result = Poly::default();
        self.reserve(&mut result, a.len());
        for (coeff, monomial) in a.terms() {
            for (var, exponent) in exponents.iter_mut().enumerate() {
                *exponent = image(var, layout.exponent_int(monomial, var));
            }
            self.push_term_int(&mut result, coeff.clone(), &exponents);
        }
        self.canonicalise(&mut result);
        result
    }
}
