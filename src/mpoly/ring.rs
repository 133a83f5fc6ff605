//! The ring that polynomials belong to: its constants, its generators, and the widths of their fields.

use std::borrow::Cow;
use std::sync::Arc;

use super::with_monomial;
use crate::monomial::{Exponents, Order};
use crate::mpoly::prelude::*;

/// The polynomials over `ring` in the variables of `order`.
#[derive(Clone, Debug)]
pub struct PolyRing<R> {
    pub ring: R,
    pub order: Arc<Order>,
}

/// A polynomial at a chosen width. Its monomials are copied only if they had another.
pub struct Aligned<'a, E> {
    coeffs: &'a [E],
    exps: Cow<'a, [u64]>,
    bits: usize,
}

impl<E> Aligned<'_, E> {
    #[inline(always)]
    pub fn view(&self) -> View<'_, E> {
        View { coeffs: self.coeffs, exps: &self.exps, bits: self.bits }
    }
}

impl<R: Ring> PolyRing<R> {
    pub fn new(ring: R, kind: BlockKind, nvars: usize) -> Self {
        Self { ring, order: Arc::new(Order::new(kind, nvars)) }
    }

    /// The polynomials in the same variables over another ring.
    pub fn over<S: Ring>(&self, ring: S) -> PolyRing<S> {
        PolyRing { ring, order: self.order.clone() }
    }

    #[inline]
    pub fn nvars(&self) -> usize {
        self.order.nvars()
    }

    /// The layout of the monomials of `a`.
    #[inline]
    pub fn layout<E>(&self, a: View<'_, E>) -> &Layout {
        self.order.layout(a.bits)
    }

    pub fn constant(&self, value: R::Elem) -> Poly<R::Elem> {
        let bits = self.order.bits_for(0);
        if self.ring.is_zero(&value) {
            return Poly { bits, ..Poly::default() };
        }
        Poly { coeffs: vec![value], exps: memory::filled(self.order.layout(bits).words(), 0), bits }
    }

    pub fn one(&self) -> Poly<R::Elem> {
        self.constant(self.ring.one())
    }

    /// The variable `var` as a polynomial.
    pub fn generator(&self, var: usize) -> Poly<R::Elem> {
        self.term(self.ring.one(), &[(var, 1)])
    }

    /// `coeff` times some powers of variables, each given as `(var, exponent)`.
    pub fn term(&self, coeff: R::Elem, powers: &[(usize, u64)]) -> Poly<R::Elem> {
        let mut term = Poly::default();
        self.set_term(&mut term, coeff, powers);
        term
    }

    /// The same in the storage of `a`.
    #[inline(always)]
    pub fn set_term(&self, a: &mut Poly<R::Elem>, coeff: R::Elem, powers: &[(usize, u64)]) {
        a.clear();
        a.bits = self.order.bits_for(0);
        if !self.ring.is_zero(&coeff) {
            self.push_powers(a, coeff, powers);
        }
    }

    /// Whether one equals zero, so that zero is the only polynomial.
    #[inline]
    pub fn is_trivial(&self) -> bool {
        self.ring.is_zero(&self.ring.one())
    }

    /// The sum of terms, given in any order by their coefficients and exponents.
    pub fn polynomial(&self, terms: impl IntoIterator<Item = (R::Elem, impl AsRef<[u64]>)>) -> Poly<R::Elem> {
        let mut sum = Poly::default();
        for (coeff, exponents) in terms {
            checkpoint();
            self.push_term(&mut sum, coeff, exponents.as_ref());
        }
        self.canonicalise(&mut sum);
        sum
    }

    /// Appends a term as it is, widening the fields if need be. The result need not be canonical.
    pub fn push_term(&self, a: &mut Poly<R::Elem>, coeff: R::Elem, exponents: &[u64]) {
        self.push_exponents(a, coeff, exponents);
    }

    /// The same for exponents of any size, none of them negative.
    pub fn push_term_int(&self, a: &mut Poly<R::Elem>, coeff: R::Elem, exponents: &[Int]) {
        self.push_exponents(a, coeff, exponents);
    }

    /// The same for either kind of exponents.
    #[inline]
    pub fn push_exponents(
        &self,
        a: &mut Poly<R::Elem>,
        coeff: R::Elem,
        exponents: &(impl Exponents + ?Sized),
    ) {
        let value_bits = exponents.value_bits(&self.order);
        if value_bits.max(a.bits - 1) >= 64 {
            return self
                .push_wide(a, coeff, value_bits, &|layout, monomial| exponents.pack(layout, monomial));
        }
        let (layout, monomial) = self.push_constant(a, coeff, value_bits);
        exponents.pack(layout, monomial);
    }

    /// Packing fields of several words takes memory, so it is done before the term is there.
    #[cold]
    fn push_wide(
        &self,
        a: &mut Poly<R::Elem>,
        coeff: R::Elem,
        value_bits: usize,
        pack: &dyn Fn(&Layout, &mut [u64]),
    ) {
        let layout = self.widen(a, value_bits);
        with_monomial(layout.words(), |monomial| {
            pack(layout, monomial);
            a.push(coeff, monomial);
        });
    }

    /// The same for a product of powers of variables, which may repeat.
    #[inline(always)]
    pub fn push_powers(&self, a: &mut Poly<R::Elem>, coeff: R::Elem, powers: &[(usize, u64)]) {
        let (layout, monomial) = self.push_constant(a, coeff, 0);
        if !powers.iter().all(|&(var, exponent)| layout.mul_power(monomial, var, exponent)) {
            self.push_powers_again(a, powers);
        }
    }

    /// Takes back a last term that did not fit, and pushes it into wider fields.
    #[cold]
    fn push_powers_again(&self, a: &mut Poly<R::Elem>, powers: &[(usize, u64)]) {
        a.exps.truncate(a.exps.len() - a.view().words());
        let coeff = a.coeffs.pop().unwrap_or_default();
        let mut exponents = memory::filled(self.nvars(), Int::ZERO);
        powers.iter().for_each(|&(var, exponent)| exponents[var] += &exponent.into());
        self.push_term_int(a, coeff, &exponents);
    }

    #[inline(always)]
    fn push_constant<'a>(
        &self,
        a: &'a mut Poly<R::Elem>,
        coeff: R::Elem,
        value_bits: usize,
    ) -> (&Layout, &'a mut [u64]) {
        let (layout, start) = (self.widen(a, value_bits), a.exps.len());
        memory::reserve(&mut a.coeffs, 1);
        memory::reserve(&mut a.exps, layout.words());
        a.coeffs.push(coeff);
        match layout.words() {
            1 => a.exps.push(0),
            words => a.exps.resize(start + words, 0),
        }
        (layout, &mut a.exps[start..])
    }

    /// Makes the fields wide enough for values of `value_bits` bits, and returns their layout.
    #[inline]
    pub(crate) fn widen<E>(&self, a: &mut Poly<E>, value_bits: usize) -> &Layout {
        if value_bits >= a.bits || a.is_empty() {
            self.repack(a, self.order.bits_for(value_bits).max(a.bits));
        }
        self.order.layout(a.bits)
    }

    /// Changes the width of the fields to one that they fit.
    #[inline]
    pub fn repack<E>(&self, a: &mut Poly<E>, bits: usize) {
        if bits != a.bits && !a.is_empty() {
            a.exps = self.order.layout(a.bits).repack(&a.exps, self.order.layout(bits));
        }
        a.bits = bits;
    }

    /// `a` with fields of a width that they fit.
    #[inline]
    pub fn aligned<'a, E>(&self, a: View<'a, E>, bits: usize) -> Aligned<'a, E> {
        let exps = match a.bits == bits || a.is_empty() {
            true => Cow::Borrowed(a.exps),
            false => Cow::Owned(self.layout(a).repack(a.exps, self.order.layout(bits))),
        };
        Aligned { coeffs: a.coeffs, exps, bits }
    }

    pub fn equal(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> bool {
        let bits = a.bits.max(b.bits);
        (std::ptr::eq(a.coeffs, b.coeffs) && std::ptr::eq(a.exps, b.exps))
            || (a.coeffs == b.coeffs && self.aligned(a, bits).exps == self.aligned(b, bits).exps)
    }

    pub fn is_one(&self, a: View<'_, R::Elem>) -> bool {
        a.is_constant() && self.ring.is_one(a.coeffs.first().unwrap_or(&self.ring.zero()))
    }
}
