//! Taylor series in one variable, with polynomials in the others as their coefficients.

use crate::mpoly::{Geobucket, Poly, PolyRing, View};
use crate::ring::{Coefficients, Int};
use crate::runtime::{checkpoint, memory};

/// The coefficient of each order, from zero on.
pub type Series<E> = Vec<Poly<E>>;

/// The series of `a` in powers of `var - value`. Its last coefficient is not zero.
pub fn expand<R: Coefficients>(
    polys: &PolyRing<R>,
    a: View<'_, R::Elem>,
    var: usize,
    value: &R::Elem,
) -> Series<R::Elem> {
    let mut series = Series::new();
    for (exponent, coefficient) in polys.to_univariate(a, var).into_iter().rev() {
        let order = exponent.to_u64().unwrap_or(u64::MAX) as usize;
        memory::reserve(&mut series, order);
        series.resize_with(order, Poly::default);
        series.push(coefficient);
    }
    shift(polys, series, value)
}

/// The polynomial with this series in powers of `var - value`.
pub fn sum<R: Coefficients>(
    polys: &PolyRing<R>,
    series: Series<R::Elem>,
    var: usize,
    value: &R::Elem,
) -> Poly<R::Elem> {
    let series = shift(polys, series, &polys.ring.neg(value));
    let orders = series.iter().enumerate().rev().filter(|(_, coefficient)| !coefficient.is_empty());
    polys.join_univariate(orders.map(|(order, coefficient)| (Int::from(order), coefficient.view())), var)
}

/// From the coefficients of `f(y)` to those of `f(y + value)`, by Horner's rule, which holds in any
/// characteristic. It runs on a table with a row for each order and a column for each monomial.
fn shift<R: Coefficients>(polys: &PolyRing<R>, series: Series<R::Elem>, value: &R::Elem) -> Series<R::Elem> {
    let ring = &polys.ring;
    if ring.is_zero(value) || series.len() < 2 {
        return series;
    }
    let mut columns = Poly::default();
    series.iter().for_each(|coefficient| polys.append(&mut columns, coefficient.clone()));
    polys.sort_terms(&mut columns);
    let mut monomials = memory::collect(columns.view().terms().map(|(_, monomial)| monomial));
    monomials.dedup();

    let mut rows = memory::collect(series.iter().map(|coefficient| {
        let (mut row, mut column) = (memory::filled(monomials.len(), ring.zero()), 0);
        for (coeff, monomial) in polys.aligned(coefficient.view(), columns.bits).view().terms() {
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
pub fn product_at<R: Coefficients>(
    polys: &PolyRing<R>,
    a: &[Poly<R::Elem>],
    b: &[Poly<R::Elem>],
    order: usize,
) -> Poly<R::Elem> {
    let mut sum = Geobucket::default();
    for i in (order + 1).saturating_sub(b.len())..a.len().min(order + 1) {
        if !a[i].is_empty() && !b[order - i].is_empty() {
            sum.add(polys, polys.mul(a[i].view(), b[order - i].view()));
        }
    }
    sum.drain(polys)
}

/// Adds to one order of a series, which grows only if that changes it.
pub fn add_at<R: Coefficients>(
    polys: &PolyRing<R>,
    series: &mut Series<R::Elem>,
    order: usize,
    addend: View<'_, R::Elem>,
) {
    if !addend.is_empty() {
        series.resize_with(series.len().max(order + 1), Poly::default);
        polys.add_assign(&mut series[order], addend);
    }
}
