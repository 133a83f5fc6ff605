//! The value of an expression, among polynomials or in a ring that contains them.
//!
//! A product of numbers and powers of variables goes straight into a list of terms, which is put in
//! order once. Only brackets and quotients call for the arithmetic of the values.

use std::mem::replace;

use super::grammar::{self, Atom, Dictionary, Semantics};
use super::{Names, Notation};
use crate::mpoly::prelude::*;

/// A ring that contains the polynomials over `R`. An operation may say why it has no meaning.
pub trait Values<R: Notation> {
    type Value;
    /// Whether text has the wider syntax of fractions.
    const ARE_FRACTIONS: bool = false;

    /// Which of the two `a` is, if either. Only fractions are asked.
    fn zero_or_one(&self, _a: &Self::Value) -> Option<u8> {
        None
    }

    fn embed(&self, a: Poly<R::Elem>) -> Self::Value;
    fn sum(&self, a: Self::Value, b: Self::Value) -> Self::Value;
    fn product(&self, a: Self::Value, b: Self::Value) -> Self::Value;
    fn quotient(&self, a: Self::Value, b: Self::Value) -> Result<Self::Value, &'static str>;
    fn power(&self, a: Self::Value, exponent: &Int) -> Result<Self::Value, &'static str>;
}

impl<R: Notation> PolyRing<R> {
    /// Reads an expression in these variables as one of the `values`.
    pub fn parse_in<V: Values<R>>(
        &self,
        values: &V,
        text: &[u8],
        names: Names<'_>,
    ) -> Result<V::Value, Error> {
        let names = Dictionary::new(names, self.nvars(), self.ring.generator().map(|(name, _)| name));
        let expansion = Expansion { polys: self, values };
        Ok(expansion.total(grammar::read(text, &names, &expansion)?))
    }
}

struct Expansion<'a, R, V> {
    polys: &'a PolyRing<R>,
    values: &'a V,
}

struct Sum<E, T> {
    /// Single terms, as they came.
    terms: Poly<E>,
    /// Sums of the other summands, with their number. Equal numbers are joined, so that each summand
    /// takes part in a logarithmic number of additions.
    others: Vec<(T, usize)>,
}

impl<E, T> Default for Sum<E, T> {
    fn default() -> Self {
        Self { terms: Poly::default(), others: Vec::new() }
    }
}

/// A coefficient, times powers of variables, times perhaps a value.
struct Product<E, T> {
    coeff: E,
    powers: Vec<(usize, u64)>,
    rest: Option<T>,
}

impl<R: Notation, V: Values<R>> Semantics for Expansion<'_, R, V> {
    type Sum = Sum<R::Elem, V::Value>;
    type Product = Product<R::Elem, V::Value>;
    const OF_FRACTIONS: bool = V::ARE_FRACTIONS;

    fn zero_or_one(&self, sum: Self::Sum) -> Option<u8> {
        self.values.zero_or_one(&self.total(sum))
    }

    fn one(&self) -> Self::Product {
        Product { coeff: self.polys.ring.one(), powers: Vec::new(), rest: None }
    }

    #[inline(always)]
    fn apply(
        &self,
        product: &mut Self::Product,
        divide: bool,
        base: Atom<Self::Sum>,
        exponent: Int,
    ) -> Result<(), &'static str> {
        let ring = &self.polys.ring;
        match (base, exponent.small()) {
            (Atom::Name(var), Some(exponent @ 0..)) if !divide && var < self.polys.nvars() => {
                memory::reserve(&mut product.powers, 1);
                product.powers.push((var, exponent as u64));
            }
            (Atom::Number(number), Some(1)) if !divide => {
                product.coeff = ring.mul(&product.coeff, &ring.int(&number))
            }
            (base, _) => return self.apply_value(product, divide, base, &exponent),
        }
        Ok(())
    }

    #[inline]
    fn add(&self, sum: &mut Self::Sum, product: &mut Self::Product, negative: bool) {
        let polys = self.polys;
        if negative {
            product.coeff = polys.ring.neg(&product.coeff);
        }
        if product.rest.is_some() {
            return self.add_value(sum, self.expand(product));
        }
        polys.push_powers(&mut sum.terms, replace(&mut product.coeff, polys.ring.one()), &product.powers);
        product.powers.clear();
    }
}

impl<R: Notation, V: Values<R>> Expansion<'_, R, V> {
    #[inline(never)]
    fn apply_value(
        &self,
        product: &mut Product<R::Elem, V::Value>,
        divide: bool,
        base: Atom<Sum<R::Elem, V::Value>>,
        exponent: &Int,
    ) -> Result<(), &'static str> {
        let (polys, values) = (self.polys, self.values);
        if let Atom::Number(number) = &base
            && divide
            && exponent.is_one()
            && let Some(quotient) = polys.ring.try_div(&product.coeff, &polys.ring.int(number))
        {
            product.coeff = quotient;
            return Ok(());
        }
        let base = match base {
            Atom::Number(number) => values.embed(polys.constant(polys.ring.int(&number))),
            Atom::Name(var) if var < polys.nvars() => values.embed(polys.generator(var)),
            Atom::Name(_) => values.embed(polys.constant(polys.ring.generator().unwrap_or_default().1)),
            Atom::Bracket(sum) => self.total(sum),
        };
        let factor = if exponent.is_one() { base } else { values.power(base, exponent)? };
        product.rest = Some(match product.rest.take_if(|_| !divide) {
            _ if divide => values.quotient(self.expand(product), factor)?,
            Some(rest) => values.product(rest, factor),
            None => factor,
        });
        Ok(())
    }

    /// The value of a product, which becomes one.
    fn expand(&self, product: &mut Product<R::Elem, V::Value>) -> V::Value {
        let (polys, values) = (self.polys, self.values);
        let term = polys.term(replace(&mut product.coeff, polys.ring.one()), &product.powers);
        product.powers.clear();
        match product.rest.take() {
            Some(rest) if polys.is_one(term.view()) => rest,
            Some(rest) => values.product(rest, values.embed(term)),
            None => values.embed(term),
        }
    }

    fn add_value(&self, sum: &mut Sum<R::Elem, V::Value>, mut value: V::Value) {
        let mut count = 1;
        while let Some((other, _)) = sum.others.pop_if(|other| other.1 == count) {
            (value, count) = (self.values.sum(other, value), 2 * count);
        }
        sum.others.push((value, count));
    }

    fn total(&self, Sum { mut terms, mut others }: Sum<R::Elem, V::Value>) -> V::Value {
        self.polys.canonicalise(&mut terms);
        let last = others.pop_if(|_| terms.is_empty());
        let last = last.map_or_else(|| self.values.embed(terms), |(value, _)| value);
        others.into_iter().rfold(last, |sum, (value, _)| self.values.sum(value, sum))
    }
}
