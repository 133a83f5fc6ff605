//! A polynomial made monic in `t`, with a chosen point moved to `(1, ..., 1)`.

use crate::modular::{Law, MonomialTable, Sequence, Support};
use crate::monomial::Order;
use crate::mpoly::graded::{Exponents, Grading};
use crate::mpoly::prelude::*;

/// The Laurent polynomial `A(p_i x_i t^(w_i))`, divided by its single top term.
pub struct Monic<'a, F: FiniteField> {
    pub field: &'a F,
    pub order: &'a Order,
    pub exponents: &'a Exponents<'a>,
    pub grading: &'a Grading,
    /// The index of the top term.
    pub top: usize,
    /// The coefficients, in the order of the terms.
    pub coeffs: Vec<F::Elem>,
    point: Vec<F::Elem>,
}

/// A factor of a [`Monic`] polynomial, without its top term of one. It is multiplied by the top
/// monomial of the polynomial, which brings it into the same box.
pub struct Lifted<E> {
    /// Which of the univariate factors it comes from.
    pub part: usize,
    pub support: Support,
    pub coeffs: Vec<E>,
}

impl<'a, F: FiniteField> Monic<'a, F> {
    /// No coordinate of the point is zero, nor is the top coefficient.
    pub fn new(
        field: &'a F,
        (order, exponents, grading): (&'a Order, &'a Exponents<'a>, &'a Grading),
        mut coeffs: Vec<F::Elem>,
        point: Vec<F::Elem>,
    ) -> Self {
        let table = MonomialTable::new(field, Law::Product, &point, &exponents.degrees, coeffs.len());
        let share = coeffs.len().div_ceil(threads::shares(coeffs.len()));
        threads::for_each(coeffs.chunks_mut(share).enumerate(), |(index, coeffs)| {
            table.for_each_block(field, &exponents.part(index * share, share), |first, values| {
                field.mul_pointwise(&mut coeffs[first..][..values.len()], values)
            });
        });
        let top = grading.top_term();
        let inverse = field.inv(&coeffs[top]);
        field.scale(&mut coeffs, &inverse);
        Self { field, order, exponents, grading, top, coeffs, point }
    }

    /// The degree in `t`.
    pub fn degree(&self) -> usize {
        self.grading.degree()
    }

    /// The monic polynomial in `t` at the point.
    pub fn image(&self) -> Vec<F::Elem> {
        let mut image = memory::filled(self.degree() + 1, self.field.zero());
        self.grading
            .groups()
            .zip(&self.coeffs)
            .for_each(|(group, coeff)| self.field.add_assign(&mut image[group], coeff));
        image
    }

    /// The sums of the terms times powers of their ratios, which are taken relative to the top term's.
    pub fn sequence<'s>(
        &self,
        grading: &'s Grading,
        table: &MonomialTable<F::Elem>,
    ) -> Sequence<'s, F::Elem> {
        let copy = |block: &mut [F::Elem], first: usize| {
            block.clone_from_slice(&self.coeffs[first..][..block.len()])
        };
        let mut sequence = Sequence::new(self.field, grading, self.exponents, table, &copy);
        self.relative_to_top(&mut sequence.ratios, table);
        sequence
    }

    /// Divides the values of monomials by that of the top one, under the table's law.
    pub fn relative_to_top(&self, values: &mut [F::Elem], table: &MonomialTable<F::Elem>) {
        let mut top = [self.field.zero()];
        table.evaluate(self.field, &mut top, self.exponents, self.top);
        match table.law() {
            Law::Product => self.field.scale(values, &self.field.inv(&top[0])),
            Law::Sum => values.iter_mut().for_each(|value| self.field.sub_assign(value, &top[0])),
        }
    }

    /// The factor of `A` itself, times a monomial, with `lead` as its top coefficient.
    pub fn restore(&self, support: &Support, mut coeffs: Vec<F::Elem>, lead: F::Elem) -> Poly<F::Elem> {
        let (field, mut inverses) = (self.field, self.point.clone());
        field.invert_all(&mut inverses);
        let table = MonomialTable::new(field, Law::Product, &inverses, &self.exponents.degrees, coeffs.len());
        let mut values = support.values(field, self.exponents, &table);
        self.relative_to_top(&mut values, &table);
        field.mul_pointwise(&mut coeffs, &values);
        field.scale(&mut coeffs, &lead);
        let mut factor = support.with_coefficients(coeffs);
        factor.push(lead, self.exponents.monomial(self.top));
        factor
    }
}
