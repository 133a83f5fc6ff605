//! Horner's rule for sparse polynomials, with values in any algebra over their ring.
//!
//! The terms are read once, each as its powers from the most significant variable down. A stack holds
//! the powers that the last term had, and under each the sum of what has followed it. When a variable
//! returns with a lower exponent, that sum is multiplied by the difference only. This is right for any
//! order of the terms, and saves the most products when they are in lexicographic order.

use std::collections::BTreeMap;

use crate::monomial::Field;
use crate::mpoly::prelude::*;

/// Where the values lie, with one for each variable.
pub(super) trait Algebra<E> {
    /// The default is zero.
    type Value: Default;
    type Power;

    /// Whether long products are so fast that sums should be joined in halves, and not term by term.
    const BALANCED: bool;

    fn constant(&self, coeff: &E) -> Self::Value;
    fn add(&self, sum: &mut Self::Value, other: Self::Value);
    fn is_zero(&self, value: &Self::Value) -> bool;
    fn power(&self, var: usize, exponent: &Int) -> Self::Power;
    fn mul_power(&self, value: &mut Self::Value, power: &Self::Power);
    fn mul_var(&self, value: &mut Self::Value, var: usize);
}

/// Multiplies by powers of the variables' values, and computes each of those once.
pub(super) struct Multiplier<'a, E, A: Algebra<E>> {
    algebra: &'a A,
    powers: BTreeMap<(usize, Int), A::Power>,
}

impl<'a, E, A: Algebra<E>> Multiplier<'a, E, A> {
    pub fn new(algebra: &'a A) -> Self {
        Self { algebra, powers: BTreeMap::new() }
    }

    #[inline]
    pub fn mul(&mut self, value: &mut A::Value, var: usize, exponent: Int) {
        let algebra = self.algebra;
        if exponent.is_one() {
            algebra.mul_var(value, var);
        } else if !algebra.is_zero(value) {
            let power = self.powers.entry((var, exponent)).or_insert_with_key(|(_, e)| algebra.power(var, e));
            algebra.mul_power(value, power);
        }
    }
}

/// `sum`, waiting for its factor `var^exponent`.
struct Entry<V> {
    var: usize,
    exponent: Int,
    sum: V,
    /// How many exponents of `var` have been joined in this entry.
    weight: usize,
}

struct Horner<'a, E, A: Algebra<E>> {
    multiplier: Multiplier<'a, E, A>,
    /// Neighbours with one variable are summands, with descending exponents. An entry with another
    /// variable belongs to the sum of the one before it.
    stack: Vec<Entry<A::Value>>,
    /// For each power of the last term, the index of its entry.
    path: Vec<usize>,
    total: A::Value,
}

impl<E, A: Algebra<E>> Horner<'_, E, A> {
    fn add_term(&mut self, coeff: &E, powers: &[(usize, Int)]) {
        let open = || self.path.iter().map(|&i| &self.stack[i]).zip(powers);
        let shared =
            open().take_while(|(entry, power)| entry.var == power.0 && entry.exponent == power.1).count();
        let continues =
            open().nth(shared).is_some_and(|(entry, power)| entry.var == power.0 && entry.exponent > power.1);
        while self.path.len() > shared + usize::from(continues) {
            self.close();
        }
        if continues {
            self.path.pop();
            while self.join(|high, low| !A::BALANCED || high <= low) {}
        }
        for (var, exponent) in &powers[shared..] {
            self.path.push(self.stack.len());
            self.stack.push(Entry {
                var: *var,
                exponent: exponent.clone(),
                sum: A::Value::default(),
                weight: 1,
            });
        }
        self.add_to_top(self.multiplier.algebra.constant(coeff));
    }

    /// Joins the last two entries, if they have one variable and their weights are `ready`.
    #[inline]
    fn join(&mut self, ready: impl Fn(usize, usize) -> bool) -> bool {
        let [.., high, low] = &mut self.stack[..] else { return false };
        if high.var != low.var || !ready(high.weight, low.weight) {
            return false;
        }
        self.multiplier.mul(&mut high.sum, high.var, &high.exponent - &low.exponent);
        self.multiplier.algebra.add(&mut high.sum, std::mem::take(&mut low.sum));
        (high.exponent, high.weight) = (std::mem::take(&mut low.exponent), high.weight + low.weight);
        self.stack.pop();
        true
    }

    /// Finishes the last variable of the path.
    fn close(&mut self) {
        while self.join(|_, _| true) {}
        self.path.pop();
        if let Some(Entry { var, exponent, mut sum, .. }) = self.stack.pop() {
            self.multiplier.mul(&mut sum, var, exponent);
            self.add_to_top(sum);
        }
    }

    #[inline]
    fn add_to_top(&mut self, value: A::Value) {
        let sum = self.stack.last_mut().map_or(&mut self.total, |entry| &mut entry.sum);
        self.multiplier.algebra.add(sum, value);
    }
}

impl<R: Ring> PolyRing<R> {
    pub(super) fn horner<A: Algebra<R::Elem>>(&self, a: View<'_, R::Elem>, algebra: &A) -> A::Value {
        let multiplier = Multiplier::new(algebra);
        let mut horner =
            Horner { multiplier, stack: Vec::new(), path: Vec::new(), total: A::Value::default() };
        let ascending = matches!(self.order.fields().first(), Some(Field::Exponent { reversed: true, .. }));
        let mut powers = Vec::new();
        for i in 0..a.len() {
            checkpoint();
            let i = if ascending { a.len() - 1 - i } else { i };
            self.list_powers(&mut powers, a, i);
            horner.add_term(&a.coeffs[i], &powers);
        }
        while !horner.path.is_empty() {
            horner.close();
        }
        horner.total
    }

    /// The powers in term `index`, from the most significant variable down.
    #[inline]
    pub(super) fn list_powers(&self, powers: &mut Vec<(usize, Int)>, a: View<'_, R::Elem>, index: usize) {
        let layout = self.layout(a);
        let monomial = &a.exps[index * layout.words()..][..layout.words()];
        powers.clear();
        layout.for_each_power(monomial, |var, low| {
            powers.push((
                var,
                if layout.is_narrow() { low.into() } else { layout.exponent_int(monomial, var) },
            ));
        });
        powers.reverse();
    }
}
