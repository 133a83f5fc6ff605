//! The meaning of an expression as a polynomial.
//!
//! A product of numbers and powers of variables goes straight into a list of terms, which is put in
//! order once. Only brackets and quotients call for polynomial arithmetic.

use std::mem::replace;

use super::grammar::{self, Atom, Dictionary, Semantics};
use super::{Names, Notation};
use crate::mpoly::{Geobucket, Poly, PolyRing};
use crate::ring::{Coefficients, Int};
use crate::runtime::Error;

impl<R: Coefficients + Notation> PolyRing<R> {
    /// Reads an expression whose quotients are all exact.
    pub fn parse(&self, text: impl AsRef<[u8]>, names: Names<'_>) -> Result<Poly<R::Elem>, Error> {
        self.parse_bytes(text.as_ref(), names)
    }

    fn parse_bytes(&self, text: &[u8], names: Names<'_>) -> Result<Poly<R::Elem>, Error> {
        let names = Dictionary::new(names, self.nvars(), self.ring.generator().map(|(name, _)| name));
        let expansion = Expansion(self);
        Ok(expansion.total(grammar::read(text, &names, &expansion)?))
    }
}

struct Expansion<'a, R>(&'a PolyRing<R>);

#[derive(Default)]
struct Sum<E> {
    /// Single terms, as they came.
    terms: Poly<E>,
    others: Geobucket<E>,
}

/// A coefficient, times powers of variables, times perhaps a polynomial.
struct Product<E> {
    coeff: E,
    powers: Vec<(usize, u64)>,
    rest: Option<Poly<E>>,
}

impl<R: Coefficients + Notation> Semantics for Expansion<'_, R> {
    type Sum = Sum<R::Elem>;
    type Product = Product<R::Elem>;

    fn one(&self) -> Self::Product {
        Product { coeff: self.0.ring.one(), powers: Vec::new(), rest: None }
    }

    #[inline(always)]
    fn apply(
        &self,
        product: &mut Self::Product,
        divide: bool,
        base: Atom<Self::Sum>,
        exponent: Int,
    ) -> Result<(), &'static str> {
        let ring = &self.0.ring;
        match (base, exponent.small()) {
            (Atom::Name(var), Some(exponent @ 0..)) if !divide && var < self.0.nvars() => {
                product.powers.push((var, exponent as u64));
            }
            (Atom::Number(number), Some(1)) if !divide => {
                product.coeff = ring.mul(&product.coeff, &ring.int(&number))
            }
            (base, _) => return self.apply_polynomial(product, divide, base, &exponent),
        }
        Ok(())
    }

    #[inline]
    fn add(&self, sum: &mut Self::Sum, product: &mut Self::Product, negative: bool) {
        let polys = self.0;
        if negative {
            product.coeff = polys.ring.neg(&product.coeff);
        }
        if product.rest.is_some() {
            return sum.others.add(polys, self.expand(product));
        }
        polys.push_powers(&mut sum.terms, replace(&mut product.coeff, polys.ring.one()), &product.powers);
        product.powers.clear();
    }
}

impl<R: Coefficients + Notation> Expansion<'_, R> {
    #[inline(never)]
    fn apply_polynomial(
        &self,
        product: &mut Product<R::Elem>,
        divide: bool,
        base: Atom<Sum<R::Elem>>,
        exponent: &Int,
    ) -> Result<(), &'static str> {
        let polys = self.0;
        if exponent.is_negative() {
            return Err("a polynomial has no negative powers, but there is one");
        }
        let base = match base {
            Atom::Number(number) => polys.constant(polys.ring.int(&number)),
            Atom::Name(var) if var < polys.nvars() => polys.generator(var),
            Atom::Name(_) => polys.constant(polys.ring.generator().unwrap_or_default().1),
            Atom::Bracket(sum) => self.total(sum),
        };
        let factor = if exponent.is_one() { base } else { polys.pow_int(base.view(), exponent) };
        product.rest = Some(match (divide, product.rest.take()) {
            (false, None) => factor,
            (false, Some(rest)) => polys.mul(rest.view(), factor.view()),
            (true, rest) => {
                product.rest = rest;
                self.quotient(&self.expand(product), &factor)?
            }
        });
        Ok(())
    }

    fn quotient(&self, a: &Poly<R::Elem>, b: &Poly<R::Elem>) -> Result<Poly<R::Elem>, &'static str> {
        let ring = &self.0.ring;
        match b.coeffs.first() {
            None if ring.is_zero(&ring.one()) => Ok(Poly::default()),
            None => Err("division by zero"),
            Some(lead) if ring.try_div(lead, lead).is_none() => {
                Err("the divisor's leading coefficient has no inverse")
            }
            Some(_) => self.0.divides(a.view(), b.view()).ok_or("the quotient is no polynomial"),
        }
    }

    /// The value of a product, which becomes one.
    fn expand(&self, product: &mut Product<R::Elem>) -> Poly<R::Elem> {
        let polys = self.0;
        let term = polys.term(replace(&mut product.coeff, polys.ring.one()), &product.powers);
        product.powers.clear();
        match product.rest.take() {
            Some(mut rest) if !term.is_empty() => {
                polys.scale_assign(&mut rest, &term.coeffs[0]);
                if !term.view().is_constant() {
                    polys.mul_monomial_assign(&mut rest, term.view());
                }
                rest
            }
            _ => term,
        }
    }

    fn total(&self, Sum { mut terms, mut others }: Sum<R::Elem>) -> Poly<R::Elem> {
        self.0.canonicalise(&mut terms);
        others.add(self.0, terms);
        others.drain(self.0)
    }
}
