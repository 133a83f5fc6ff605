//! A polynomial along the line `y = 1 + z` in one of its variables: between powers of `y` and of `z`.

use super::Monic;
use super::series::SeriesLift;
use crate::mpoly::prelude::*;
use crate::upoly;

/// The most entries in a table of binomials. A longer line takes Taylor shifts, in quasi-linear time.
const MAX_BINOMIALS: usize = 1 << 24;

/// The changes of basis for one axis, to some number of orders in `z`. Arrays hold a row of
/// `width` coefficients in `t` for each power of `y` or of `z`.
pub struct Line<'a, F: FiniteField> {
    field: &'a F,
    /// The degree in `y`, and the exponent of `y` in the top term.
    pub degree: usize,
    pub top: usize,
    pub orders: usize,
    /// For each order, its coefficient in `y^e` for each `e` from `-top` to `degree`. A long line has none.
    binomials: Vec<F::Elem>,
}

impl<'a, F: FiniteField> Line<'a, F> {
    /// Goes `extra` orders beyond those that a polynomial factor can have.
    pub fn new(monic: &Monic<'a, F>, axis: usize, extra: usize) -> Self {
        let (field, degree) = (monic.field, monic.exponents.degrees[axis] as usize);
        let top = monic.exponents.point(monic.top).nth(axis).unwrap_or(0) as usize;
        let (orders, width) = (degree + 1 + extra, top + degree + 1);
        let entries = Some(orders.saturating_mul(width)).filter(|&entries| entries <= MAX_BINOMIALS);
        let mut binomials = memory::filled(entries.unwrap_or(0), field.zero());
        binomials.iter_mut().take(width).for_each(|first| *first = field.one());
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

    /// Every order in `z` of a polynomial in `y`, divided by `y^shift`.
    pub fn expand(&self, rows: &[F::Elem], shift: usize) -> Vec<F::Elem> {
        let (field, width) = (self.field, rows.len() / (self.degree + 1));
        if self.binomials.is_empty() {
            let inverse = upoly::inverse_series(field, &self.power_of_y(shift), self.orders);
            return self.map_columns(rows, [width; 2], self.orders, |column| {
                let shifted = upoly::taylor_shift(field, column, &field.one());
                upoly::mul_low(field, &shifted, &inverse, self.orders)
            });
        }
        let mut orders = memory::filled(self.orders * width, field.zero());
        for (order, row) in orders.chunks_mut(width).enumerate() {
            checkpoint();
            field.combine_rows(row, rows, width, self.binomials(order, shift));
        }
        orders
    }

    fn power_of_y(&self, exponent: usize) -> Vec<F::Elem> {
        upoly::pow(self.field, &[self.field.one(), self.field.one()], exponent as u64)
    }

    /// `height` rows that hold the images of the first `width` of `stride` columns, taken as polynomials.
    fn map_columns(
        &self,
        rows: &[F::Elem],
        [width, stride]: [usize; 2],
        height: usize,
        image: impl Fn(&[F::Elem]) -> Vec<F::Elem>,
    ) -> Vec<F::Elem> {
        let mut images = memory::filled(height * width, self.field.zero());
        for first in 0..width {
            let column = memory::collect(rows[first..].iter().step_by(stride).cloned());
            let entries = images[first..].iter_mut().step_by(width);
            entries.zip(image(upoly::trimmed(self.field, &column))).for_each(|(entry, x)| *entry = x);
        }
        images
    }

    /// Lifts the factors of the monic polynomial with these orders, which leave out its top term.
    /// Returns every order of all the factors side by side, without their leading coefficients.
    pub fn lift(
        &self,
        series: &mut SeriesLift<'_, F>,
        parts: &[Vec<F::Elem>],
        orders: &[F::Elem],
    ) -> Vec<F::Elem> {
        series.reserve(self.orders - 1);
        let mut lifted = memory::with_capacity(orders.len());
        parts.iter().for_each(|part| lifted.extend_from_slice(&part[..part.len() - 1]));
        orders.chunks(orders.len() / self.orders).skip(1).for_each(|row| lifted.extend(series.step(row)));
        lifted
    }

    /// The first `width` columns of lifted series, times `y^top`, as a polynomial in `y`, if they are one.
    pub fn polynomial(&self, lifted: &[F::Elem], width: usize) -> Option<Vec<F::Elem>> {
        let (field, stride) = (self.field, lifted.len() / self.orders);
        let is_polynomial =
            |rows: &[F::Elem]| rows[(self.degree + 1) * width..].iter().all(|x| field.is_zero(x));
        if self.binomials.is_empty() {
            let (power, back) = (self.power_of_y(self.top), field.neg(&field.one()));
            let mut in_y = self.map_columns(lifted, [width, stride], self.orders, |column| {
                upoly::taylor_shift(field, &upoly::mul_low(field, column, &power, self.orders), &back)
            });
            return is_polynomial(&in_y).then(|| {
                in_y.truncate((self.degree + 1) * width);
                in_y
            });
        }
        let power: Vec<_> =
            (0..=self.top).rev().map(|order| self.binomials(order, 0)[self.top].clone()).collect();
        let mut in_z = memory::filled(self.orders * width, field.zero());
        for (order, row) in in_z.chunks_mut(width).enumerate() {
            checkpoint();
            let first = order.saturating_sub(self.top);
            field.combine_rows(row, &lifted[first * stride..], stride, &power[first + self.top - order..]);
        }
        if !is_polynomial(&in_z) {
            return None;
        }
        // The powers of z = y - 1 have the binomials again, with the sign of the order plus the exponent.
        let negate_odd = |rows: &mut [F::Elem]| {
            rows.chunks_mut(width).skip(1).step_by(2).flatten().for_each(|x| *x = field.neg(x))
        };
        negate_odd(&mut in_z);
        let mut in_y = memory::filled((self.degree + 1) * width, field.zero());
        for (exponent, row) in in_y.chunks_mut(width).enumerate() {
            checkpoint();
            let binomials = &self.binomials(exponent, 0)[exponent..];
            field.combine_rows(row, &in_z[exponent * width..], width, binomials);
        }
        negate_odd(&mut in_y);
        Some(in_y)
    }
}

#[test]
fn a_long_line_agrees_with_the_table() {
    use crate::mpoly::PolyRing;
    use crate::mpoly::graded::{Exponents, Grading};
    for field in [2, 32003].map(crate::ring::Zn::new) {
        let polys = PolyRing::new(field, crate::monomial::BlockKind::Lex, 2);
        let a = polys.expr("x1^2*x2^30+x1*x2^100+1");
        let exponents = Exponents::new(&polys.order, a.view(), &[0, 1]).unwrap();
        let grading = Grading::new(exponents.weighted_degrees(&[1, 0]), false);
        let monic = Monic::new(&field, (&polys.order, &exponents, &grading), a.coeffs.clone(), vec![1; 2]);
        let lines = [Line::new(&monic, 1, 3), Line { binomials: Vec::new(), ..Line::new(&monic, 1, 3) }];
        let mut rng = crate::runtime::Rng::new(4);
        let rows: Vec<_> = (0..3 * 101).map(|_| field.random(&mut rng)).collect();
        let mut orders = lines[0].expand(&rows, 30);
        assert_eq!(orders, lines[1].expand(&rows, 30));
        let first_two: Vec<_> = rows.chunks(3).flat_map(|row| &row[..2]).copied().collect();
        lines.iter().for_each(|line| assert_eq!(line.polynomial(&orders, 2).as_ref(), Some(&first_two)));
        orders[3 * 103] ^= 1;
        assert!(lines.iter().all(|line| line.polynomial(&orders, 2).is_none()));
    }
}
