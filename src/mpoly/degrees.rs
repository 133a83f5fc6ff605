//! Degrees, and the variables that occur.

use crate::monomial::Field;
use crate::mpoly::prelude::*;

impl<R: Ring> PolyRing<R> {
    /// The degree in each variable: 0 for zero, and `u64::MAX` for all that pass a word.
    pub fn degrees<E>(&self, a: View<'_, E>) -> Vec<u64> {
        let (layout, mut degrees) = (self.layout(a), vec![0; self.nvars()]);
        if a.is_empty() {
            return degrees;
        }
        if !layout.is_narrow() {
            return self.degrees_int(a).iter().map(saturated).collect();
        }
        layout.for_each_power(&layout.field_maxima(a.exps), |var, degree| degrees[var] = degree);
        degrees
    }

    /// The degree in each variable, or -1 for zero.
    pub fn degrees_int<E>(&self, a: View<'_, E>) -> Vec<Int> {
        if a.is_empty() {
            return vec![Int::from(-1); self.nvars()];
        }
        self.layout(a).unpack_ints(&self.layout(a).field_maxima(a.exps))
    }

    /// One of the [`Self::degrees`].
    pub fn degree<E>(&self, a: View<'_, E>, var: usize) -> u64 {
        if a.is_empty() { 0 } else { saturated(&self.degree_int(a, var)) }
    }

    /// One of the [`Self::degrees_int`].
    pub fn degree_int<E>(&self, a: View<'_, E>, var: usize) -> Int {
        let layout = self.layout(a);
        let leads = self.order.field_of(var) + 1 == self.order.fields().len();
        let exps = if leads && !a.is_empty() { &a.exps[..layout.words()] } else { a.exps };
        if layout.is_narrow() && !a.is_empty() {
            return layout.max_exponent(exps, var).into();
        }
        exps.chunks_exact(layout.words()).map(|m| layout.exponent_int(m, var)).max().unwrap_or((-1).into())
    }

    /// The greatest sum of the exponents of a term, or -1 for zero.
    pub fn total_degree<E>(&self, a: View<'_, E>) -> Int {
        let layout = self.layout(a);
        let mut monomials = a.terms().map(|(_, monomial)| monomial);
        let degree = match self.order.fields().last() {
            Some(Field::Degree { vars }) if vars.len() == self.nvars() && self.order.is_unweighted() => {
                monomials.next().map(|lead| layout.field_int(lead, self.order.fields().len() - 1))
            }
            _ if layout.is_narrow() => {
                let degree = |monomial| {
                    let mut sum = 0;
                    layout.for_each_power(monomial, |_, exponent| sum += u128::from(exponent));
                    sum
                };
                monomials.map(degree).max().map(Int::from)
            }
            _ => monomials.map(|m| layout.unpack_ints(m).iter().fold(Int::ZERO, |sum, e| sum + e)).max(),
        };
        degree.unwrap_or((-1).into())
    }

    /// The variables that occur, in ascending order.
    pub fn used_vars<E>(&self, a: View<'_, E>) -> Vec<usize> {
        let (layout, mut used) = (self.layout(a), Vec::new());
        layout.for_each_power(&layout.union(a.exps), |var, _| used.push(var));
        used.sort_unstable();
        used
    }
}

fn saturated(degree: &Int) -> u64 {
    degree.to_u64().unwrap_or(u64::MAX)
}
