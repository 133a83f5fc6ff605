//! Taylor series in one variable, with polynomials in the others as their coefficients.

use crate::mpoly::Geobucket;
use crate::mpoly::prelude::*;

/// The coefficient of each order, from zero on.
pub type Series<E> = Vec<Poly<E>>;

impl<R: Coefficients> PolyRing<R> {
    /// The series of `a` in powers of `var - value`. Its last coefficient is not zero.
    pub fn taylor_series(&self, a: View<'_, R::Elem>, var: usize, value: &R::Elem) -> Series<R::Elem> {
        let mut series = Series::new();
        for (exponent, coefficient) in self.to_univariate(a, var).into_iter().rev() {
            let order = exponent.to_u64().unwrap_or(u64::MAX) as usize;
            memory::reserve(&mut series, order);
            series.resize_with(order, Poly::default);
            series.push(coefficient);
        }
        self.taylor_shift(series, value)
    }

    /// The polynomial with this series in powers of `var - value`.
    pub fn taylor_sum(&self, series: Series<R::Elem>, var: usize, value: &R::Elem) -> Poly<R::Elem> {
        let series = self.taylor_shift(series, &self.ring.neg(value));
        let orders = series.iter().enumerate().rev().filter(|(_, coefficient)| !coefficient.is_empty());
        self.join_univariate(orders.map(|(order, coefficient)| (Int::from(order), coefficient.view())), var)
    }

    /// From the coefficients of `f(y)` to those of `f(y + value)`, by Horner's rule, which holds in any
    /// characteristic. It runs on a table with a row for each order and a column for each monomial.
    fn taylor_shift(&self, series: Series<R::Elem>, value: &R::Elem) -> Series<R::Elem> {
        let ring = &self.ring;
        if ring.is_zero(value) || series.len() < 2 {
            return series;
        }
        let mut columns = Poly::default();
        series.iter().for_each(|coefficient| self.append(&mut columns, coefficient.clone()));
        self.sort_terms(&mut columns);
        let mut monomials = memory::collect(columns.view().terms().map(|(_, monomial)| monomial));
        monomials.dedup();

        let mut rows = memory::collect(series.iter().map(|coefficient| {
            let (mut row, mut column) = (memory::filled(monomials.len(), ring.zero()), 0);
            for (coeff, monomial) in self.aligned(coefficient.view(), columns.bits).view().terms() {
                column += monomials[column..].iter().take_while(|&&other| other != monomial).count();
                row[column] = coeff.clone();
            }
            row
        }));
        for first in 0..rows.len() {
            checkpoint();
            for order in (first + 1..rows.len()).rev() {
                let (lower, higher) = rows.split_at_mut(order);
                ring.add_scaled(&mut lower[order - 1], &higher[0], value);
            }
        }
        memory::collect(rows.into_iter().map(|row| {
            let mut coefficient = Poly { bits: columns.bits, ..Poly::default() };
            let terms = row.into_iter().zip(&monomials).filter(|(coeff, _)| !ring.is_zero(coeff));
            terms.for_each(|(coeff, monomial)| coefficient.push(coeff, monomial));
            coefficient
        }))
    }

    /// One order of the product of two series.
    pub fn product_order(&self, a: &[Poly<R::Elem>], b: &[Poly<R::Elem>], order: usize) -> Poly<R::Elem> {
        let mut sum = Geobucket::default();
        for i in (order + 1).saturating_sub(b.len())..a.len().min(order + 1) {
            if !a[i].is_empty() && !b[order - i].is_empty() {
                sum.add(self, self.mul(a[i].view(), b[order - i].view()));
            }
        }
        sum.drain(self)
    }

    /// Adds to one order of a series, which grows only if that changes it.
    pub fn add_to_order(&self, series: &mut Series<R::Elem>, order: usize, addend: View<'_, R::Elem>) {
        if !addend.is_empty() {
            series.resize_with(series.len().max(order + 1), Poly::default);
            self.add_assign(&mut series[order], addend);
        }
    }
}
