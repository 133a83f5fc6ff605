//! A polynomial seen in one variable, with coefficients in the others.
//!
//! Terms with one exponent of that variable keep their order when it is removed, so nothing is sorted.

use super::{Poly, PolyRing, View};
use crate::monomial::{Layout, Words};
use crate::ring::{Int, Ring};
use crate::runtime::{ErrorKind, memory, raise};

impl<R: Ring> PolyRing<R> {
    /// The exponents of `var` that occur, descending, each with its coefficient.
    pub fn to_univariate(&self, a: View<'_, R::Elem>, var: usize) -> Vec<(Int, Poly<R::Elem>)> {
        let layout = self.layout(a);
        let Ranks { exponents, of_term } = Ranks::new(layout, a.exps, var);
        let mut lengths = memory::filled(exponents.len(), 0);
        of_term.iter().for_each(|&rank| lengths[rank] += 1);
        let empty = lengths.iter().map(|&len| Poly::with_capacity(len, layout.words(), a.bits));
        let mut parts = memory::collect(exponents.into_iter().zip(empty));
        for ((coeff, monomial), rank) in a.terms().zip(of_term) {
            let part = &mut parts[rank].1;
            let index = part.len();
            part.push(coeff.clone(), monomial);
            layout.remove_var(layout.words().at_mut(&mut part.exps, index), var);
        }
        parts.reverse();
        parts
    }

    /// The sum of each coefficient times its power of `var`.
    pub fn join_univariate<'a>(
        &self,
        parts: impl IntoIterator<Item = (Int, View<'a, R::Elem>)>,
        var: usize,
    ) -> Poly<R::Elem> {
        let mut sum = Poly { bits: self.order.bits_for(0), ..Poly::default() };
        for (exponent, part) in parts {
            let power = self.power_of_var(var, &exponent);
            self.append(&mut sum, self.mul_monomial(part, power.view()));
        }
        self.canonicalise(&mut sum);
        sum
    }

    /// `var^exponent`, as a single term even over the ring of one element.
    pub fn power_of_var(&self, var: usize, exponent: &Int) -> Poly<R::Elem> {
        let bits = self.order.bits_for((exponent * &self.order.weights()[var].into()).bits() as usize);
        let layout = self.order.layout(bits);
        let mut power = Poly { coeffs: vec![self.ring.one()], exps: vec![0; layout.words()], bits };
        layout.mul_power_int(&mut power.exps, var, exponent);
        power
    }

    /// Moves the terms of `b` behind those of `a`. The result need not be canonical.
    pub fn append(&self, a: &mut Poly<R::Elem>, mut b: Poly<R::Elem>) {
        self.repack(a, a.bits.max(b.bits));
        self.repack(&mut b, a.bits);
        memory::reserve(&mut a.coeffs, b.len());
        memory::reserve(&mut a.exps, b.exps.len());
        a.coeffs.append(&mut b.coeffs);
        a.exps.append(&mut b.exps);
    }

    /// The coefficient of a product of powers of distinct variables, each given as `(var, exponent)`.
    pub fn coefficient(&self, a: View<'_, R::Elem>, powers: &[(usize, u64)]) -> Poly<R::Elem> {
        let layout = self.layout(a);
        let (mut wanted, mut mask) = (vec![0; layout.words()], vec![0; layout.words()]);
        let mut coefficient = Poly { bits: a.bits, ..Poly::default() };
        if !powers.iter().all(|&(var, exponent)| layout.mul_power(&mut wanted, var, exponent)) {
            return coefficient;
        }
        for &(var, _) in powers {
            let (word, shift) = layout.position(self.order.field_of(var));
            mask[word..][..a.bits.div_ceil(64)].iter_mut().for_each(|m| *m |= layout.field_mask() << shift);
        }
        for (coeff, monomial) in a.terms() {
            if monomial.iter().zip(&wanted).zip(&mask).all(|((x, y), mask)| (x ^ y) & mask == 0) {
                let index = coefficient.len();
                coefficient.push(coeff.clone(), monomial);
                layout.div(layout.words().at_mut(&mut coefficient.exps, index), monomial, &wanted);
            }
        }
        coefficient
    }

    /// The coefficient of the highest power of `var`.
    pub fn leading_coefficient(&self, a: View<'_, R::Elem>, var: usize) -> Poly<R::Elem> {
        match self.degree(a, var) {
            u64::MAX => self.to_univariate(a, var).swap_remove(0).1,
            degree => self.coefficient(a, &[(var, degree)]),
        }
    }

    /// Whether no variable occurs but `var`.
    pub fn is_univariate(&self, a: View<'_, R::Elem>, var: usize) -> bool {
        self.used_vars(a).iter().all(|&used| used == var)
    }

    /// The coefficients of a polynomial in `var` alone, the constant first.
    pub fn to_dense(&self, a: View<'_, R::Elem>, var: usize) -> Vec<R::Elem> {
        let mut dense = memory::filled(dense_len(&self.degree_int(a, var)), self.ring.zero());
        for (coeff, exponent) in a.coeffs.iter().zip(self.layout(a).column(a.exps, var)) {
            dense[exponent as usize] = coeff.clone();
        }
        dense
    }

    /// The polynomial in `var` with these coefficients, the constant first.
    pub fn dense_in(&self, coeffs: &[R::Elem], var: usize) -> Poly<R::Elem> {
        let mut a = Poly::default();
        for (exponent, coeff) in coeffs.iter().enumerate().rev().filter(|(_, c)| !self.ring.is_zero(c)) {
            self.push_powers(&mut a, coeff.clone(), &[(var, exponent as u64)]);
        }
        a
    }
}

/// The length of a dense polynomial of this degree. No memory holds one of 2^40 coefficients.
pub(super) fn dense_len(degree: &Int) -> usize {
    match degree.small() {
        Some(degree) if degree < 1 << 40 => (degree + 1) as usize,
        _ => raise(ErrorKind::TooLarge, "the degree is too large for a dense polynomial"),
    }
}

/// The exponents of one variable, numbered.
pub(super) struct Ranks {
    /// Those that occur, ascending.
    pub exponents: Vec<Int>,
    /// For each term, the index of its exponent.
    pub of_term: Vec<usize>,
}

impl Ranks {
    pub fn new(layout: &Layout, exps: &[u64], var: usize) -> Self {
        let column = || layout.column(exps, var).map(|exponent| exponent as usize);
        let degree = column().max().unwrap_or(0);
        // A table by exponent serves while it is not much longer than the polynomial.
        if layout.is_narrow() && degree <= 4 * column().len() + 64 {
            let (mut table, mut exponents) = (memory::filled(degree + 1, 0), Vec::new());
            column().for_each(|exponent| table[exponent] = 1);
            for (exponent, slot) in table.iter_mut().enumerate().filter(|(_, slot)| **slot == 1) {
                *slot = exponents.len();
                exponents.push(exponent.into());
            }
            return Self { exponents, of_term: memory::collect(column().map(|exponent| table[exponent])) };
        }
        let all = memory::collect(exps.chunks_exact(layout.words()).map(|m| layout.exponent_int(m, var)));
        let mut exponents = memory::collect(all.iter().cloned());
        exponents.sort_unstable();
        exponents.dedup();
        let of_term = memory::collect(all.iter().map(|e| exponents.partition_point(|other| other < e)));
        Self { exponents, of_term }
    }
}
