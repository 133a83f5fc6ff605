//! A polynomial along the line `y = 1 + z` in one of its variables: between powers of `y` and of `z`.

use super::Pointed;
use super::series::SeriesLift;
use crate::ring::FiniteField;
use crate::runtime::{checkpoint, memory};

/// The changes of basis for one axis, to some number of orders in `z`. Arrays hold a row of
/// `width` coefficients in `t` for each power of `y` or of `z`.
pub struct Line<'a, F: FiniteField> {
    field: &'a F,
    /// The degree in `y`, and the exponent of `y` in the top term.
    pub degree: usize,
    pub top: usize,
    pub orders: usize,
    /// For each order, its coefficient in `y^e` for each `e` from `-top` to `degree`.
    binomials: Vec<F::Elem>,
}

impl<'a, F: FiniteField> Line<'a, F> {
    /// Goes `extra` orders beyond those that a polynomial factor can have.
    pub fn new(pointed: &Pointed<'a, F>, axis: usize, extra: usize) -> Self {
        let (field, degree) = (pointed.field, pointed.exponents.degrees[axis] as usize);
        let top = pointed.exponents.point(pointed.top).nth(axis).unwrap_or(0) as usize;
        let (orders, width) = (degree + 1 + extra, top + degree + 1);
        let mut binomials = memory::filled(orders.saturating_mul(width), field.zero());
        binomials[..width].fill(field.one());
        // Pascal's rule, outwards from the exponent zero, needs no division.
        for row in (width..binomials.len()).step_by(width) {
            checkpoint();
            for at in row + top + 1..row + width {
                binomials[at] = field.add(&binomials[at - 1], &binomials[at - 1 - width]);
            }
            for at in (row..row + top).rev() {
                binomials[at] = field.sub(&binomials[at + 1], &binomials[at - width]);
            }
        }
        Self { field, degree, top, orders, binomials }
    }

    /// The coefficients of `z^order` in `y^e` for `e` from `-shift` to `degree - shift`.
    fn binomials(&self, order: usize, shift: usize) -> &[F::Elem] {
        &self.binomials[order * (self.top + self.degree + 1) + self.top - shift..][..=self.degree]
    }

    /// The coefficient of `z^order` in a polynomial in `y`, divided by `y^shift`.
    pub fn taylor(&self, rows: &[F::Elem], order: usize, shift: usize) -> Vec<F::Elem> {
        let width = rows.len() / (self.degree + 1);
        let mut coefficient = vec![self.field.zero(); width];
        self.field.combine_rows(&mut coefficient, rows, width, self.binomials(order, shift));
        coefficient
    }

    /// Lifts the factors of the pointed polynomial with these rows, which leave out its top term.
    /// Returns every order of all the factors side by side, without their leading coefficients.
    pub fn lift(
        &self,
        series: &mut SeriesLift<'_, F>,
        parts: &[Vec<F::Elem>],
        rows: &[F::Elem],
    ) -> Vec<F::Elem> {
        series.reserve(self.orders - 1);
        let mut lifted = memory::with_capacity(self.orders * rows.len() / (self.degree + 1));
        parts.iter().for_each(|part| lifted.extend_from_slice(&part[..part.len() - 1]));
        (1..self.orders).for_each(|order| lifted.extend(series.step(&self.taylor(rows, order, self.top))));
        lifted
    }

    /// The first `width` columns of lifted series, times `y^top`, as a polynomial in `y`, if they are one.
    pub fn polynomial(&self, lifted: &[F::Elem], width: usize) -> Option<Vec<F::Elem>> {
        let (field, stride) = (self.field, lifted.len() / self.orders);
        let power: Vec<_> =
            (0..=self.top).rev().map(|order| self.binomials(order, 0)[self.top].clone()).collect();
        let mut in_z = memory::filled(self.orders * width, field.zero());
        for (order, row) in in_z.chunks_mut(width).enumerate() {
            let first = order.saturating_sub(self.top);
            field.combine_rows(row, &lifted[first * stride..], stride, &power[first + self.top - order..]);
        }
        if in_z[(self.degree + 1) * width..].iter().any(|x| !field.is_zero(x)) {
            return None;
        }
        // The powers of z = y - 1 have the binomials again, with the sign of the order plus the exponent.
        let negate_odd = |rows: &mut [F::Elem]| {
            rows.chunks_mut(width).skip(1).step_by(2).flatten().for_each(|x| *x = field.neg(x))
        };
        negate_odd(&mut in_z);
        let mut in_y = memory::filled((self.degree + 1) * width, field.zero());
        for (exponent, row) in in_y.chunks_mut(width).enumerate() {
            field.combine_rows(
                row,
                &in_z[exponent * width..],
                width,
                &self.binomials(exponent, 0)[exponent..],
            );
        }
        negate_odd(&mut in_y);
        Some(in_y)
    }
}
