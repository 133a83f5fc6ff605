//! The shortest linear recurrence of a growing sequence.
//!
//! With `A = a_1 x^(n-1) + ... + a_n`, the first row `U x^n + V A = R` of the Euclidean sequence
//! with `deg R < n / 2` has the recurrence in `V` (Dornstetter). New values shift both remainders
//! and add to their low terms, and the divisions go on from where they stopped.

use super::basic::{add_shifted, make_monic, mul, reversed, scale};
use super::euclid::Euclid;
use crate::ring::prelude::*;

/// The Berlekamp-Massey algorithm. Pushing values is free; [`Self::reduce`] does the work, in
/// quasi-linear time when many have been pushed.
#[derive(Clone, Debug)]
pub struct BerlekampMassey<F: Field> {
    field: F,
    values: Vec<F::Elem>,
    /// How many of the values the rows account for.
    reduced: usize,
    rows: Euclid<F::Elem, 1>,
}

impl<F: Field> BerlekampMassey<F> {
    pub fn new(field: &F) -> Self {
        let rows = Euclid::new(field, &[field.one()], &[]);
        Self { field: field.clone(), values: Vec::new(), reduced: 0, rows }
    }

    pub fn values(&self) -> &[F::Elem] {
        &self.values
    }

    pub fn push(&mut self, value: F::Elem) {
        memory::reserve(&mut self.values, 1);
        self.values.push(value);
    }

    pub fn extend(&mut self, values: &[F::Elem]) {
        memory::reserve(&mut self.values, values.len());
        self.values.extend_from_slice(values);
    }

    /// Takes in the values pushed so far, and says whether that changed the recurrence.
    pub fn reduce(&mut self) -> bool {
        let new = reversed(&self.values[self.reduced..]);
        if new.is_empty() {
            return false;
        }
        for row in &mut self.rows.0 {
            let old = std::mem::replace(&mut row.remainder, mul(&self.field, &row.cofactors[0], &new));
            add_shifted(&self.field, &mut row.remainder, &old, new.len());
        }
        self.reduced = self.values.len();
        let order = self.order();
        self.rows.reduce_to(&self.field, self.reduced.div_ceil(2), None);
        self.order() != order
    }

    /// The degree of the recurrence at the last reduction.
    pub fn order(&self) -> usize {
        self.rows.0[1].cofactors[0].len().saturating_sub(1)
    }

    /// Reduces, and counts the values that obey the recurrence beyond the `2 order` that fix it.
    /// There are none if some value breaks it.
    pub fn confirmations(&mut self) -> usize {
        self.reduce();
        if self.rows.0[1].remainder.len() <= self.order() { self.reduced - 2 * self.order() } else { 0 }
    }

    /// Reduces, and returns the monic `V`. For values `sum c_i m_i^k`, it is the product of the
    /// `x - m_i` once there are twice as many values as terms.
    pub fn minimal_polynomial(&mut self) -> Vec<F::Elem> {
        self.reduce();
        let mut v = self.rows.0[1].cofactors[0].clone();
        make_monic(&self.field, &mut v);
        v
    }

    /// `[V, R]` at the last reduction, scaled as in the classical Euclidean algorithm.
    pub fn euclidean_row(&self) -> [Vec<F::Elem>; 2] {
        let row = &self.rows.0[1];
        let inverse = self.field.inv(&row.unit);
        [&row.cofactors[0], &row.remainder].map(|f| scale(&self.field, f, &inverse))
    }
}
