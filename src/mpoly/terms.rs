//! Access to single terms, and to the storage that holds them.

use std::cmp::Ordering;

use crate::monomial::Exponents;
use crate::mpoly::prelude::*;

impl<R: Ring> PolyRing<R> {
    /// Makes room for `terms` terms in all.
    pub fn reserve(&self, a: &mut Poly<R::Elem>, terms: usize) {
        let more = terms.saturating_sub(a.len());
        memory::reserve(&mut a.coeffs, more);
        memory::reserve(&mut a.exps, more.saturating_mul(self.order.layout(a.bits).words()));
    }

    /// Leaves room for just `terms` terms, and drops any beyond them.
    pub fn reallocate(&self, a: &mut Poly<R::Elem>, terms: usize) {
        self.resize(a, a.len().min(terms));
        self.reserve(a, terms);
        a.coeffs.shrink_to(terms);
        a.exps.shrink_to(terms * self.order.layout(a.bits).words());
    }

    /// Drops terms from the end, or appends constant terms that are zero.
    pub fn resize(&self, a: &mut Poly<R::Elem>, terms: usize) {
        self.reserve(a, terms);
        a.coeffs.resize_with(terms, Default::default);
        a.exps.resize(terms * self.order.layout(a.bits).words(), 0);
    }

    /// Moves the terms of `b` behind those of `a`. The result need not be canonical.
    pub fn append(&self, a: &mut Poly<R::Elem>, mut b: Poly<R::Elem>) {
        self.repack(a, a.bits.max(b.bits));
        self.repack(&mut b, a.bits);
        self.reserve(a, a.len() + b.len());
        a.coeffs.append(&mut b.coeffs);
        a.exps.append(&mut b.exps);
    }

    /// The coefficient of the monomial with these exponents.
    pub fn coeff(&self, a: View<'_, R::Elem>, exponents: &(impl Exponents + ?Sized)) -> R::Elem {
        if exponents.value_bits(&self.order) >= a.bits {
            return self.ring.zero();
        }
        let layout = self.layout(a);
        let found = with_monomial(layout.words(), |monomial| {
            exponents.pack(layout, monomial);
            self.find(a, monomial)
        });
        found.map_or_else(|_| self.ring.zero(), |i| a.coeffs[i].clone())
    }

    /// The coefficient of the monomial of a single term.
    pub fn coeff_of_monomial(&self, a: View<'_, R::Elem>, term: View<'_, R::Elem>) -> R::Elem {
        if term.bits > a.bits && self.layout(term).value_bits(term.exps) >= a.bits {
            return self.ring.zero();
        }
        let found = self.find(a, self.aligned(term, a.bits).view().exps);
        found.map_or_else(|_| self.ring.zero(), |i| a.coeffs[i].clone())
    }

    /// A single term with the coefficient one.
    pub fn monomial_of(&self, term: View<'_, R::Elem>) -> Poly<R::Elem> {
        self.map_coeffs(term, |_| self.ring.one())
    }

    /// Sets the coefficient of the monomial with these exponents.
    pub fn set_coeff(&self, a: &mut Poly<R::Elem>, exponents: &(impl Exponents + ?Sized), coeff: R::Elem) {
        let layout = self.widen(a, exponents.value_bits(&self.order));
        with_monomial(layout.words(), |monomial| {
            exponents.pack(layout, monomial);
            self.edit_coeff(a, monomial, |target| *target = coeff);
        });
    }

    /// Changes the monomial of one term. The result need not be canonical.
    pub fn set_exponents(&self, a: &mut Poly<R::Elem>, index: usize, exponents: &(impl Exponents + ?Sized)) {
        let layout = self.widen(a, exponents.value_bits(&self.order));
        exponents.pack(layout, layout.words().at_mut(&mut a.exps, index));
    }

    /// `a += constant`.
    pub fn add_constant(&self, a: &mut Poly<R::Elem>, constant: &R::Elem) {
        let words = self.widen(a, 0).words();
        let has_constant = !a.is_empty() && a.exps[a.exps.len() - words..].iter().all(|&word| word == 0);
        match a.coeffs.last_mut().filter(|_| has_constant) {
            Some(last) => self.ring.add_assign(last, constant),
            None => self.push_powers(a, constant.clone(), &[]),
        }
        if a.coeffs.pop_if(|last| self.ring.is_zero(last)).is_some() {
            a.exps.truncate(a.exps.len() - words);
        }
    }

    /// Whether no exponent of a single term has more than `bits` bits, where that is at least 63.
    #[inline(always)]
    pub fn exponents_fit(&self, term: View<'_, R::Elem>, bits: u64) -> bool {
        term.bits <= 64 || Int::max_bits(&self.layout(term).unpack_ints(term.exps)) <= bits
    }

    /// The value of `a`, if it is a constant.
    #[inline]
    pub fn as_constant(&self, a: View<'_, R::Elem>) -> Option<R::Elem> {
        a.is_constant().then(|| a.coeffs.first().cloned().unwrap_or_default())
    }

    /// The variable that `a` is, if it is one.
    pub fn as_generator(&self, a: View<'_, R::Elem>) -> Option<usize> {
        let [coeff] = a.coeffs else { return None };
        let [var] = self.used_vars(a)[..] else { return None };
        (self.ring.is_one(coeff) && self.layout(a).exponent_int(a.exps, var).is_one()).then_some(var)
    }

    /// FLINT's total order: by length, then by the monomials, then by the coefficients.
    pub fn compare(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Ordering {
        a.len().cmp(&b.len()).then_with(|| {
            let layout = self.order.layout(a.bits.max(b.bits));
            let (x, y) = (self.aligned(a, layout.bits()), self.aligned(b, layout.bits()));
            let mut orders = x.view().terms().zip(y.view().terms()).map(|(x, y)| layout.cmp(x.1, y.1));
            orders.find(|order| order.is_ne()).unwrap_or_else(|| a.coeffs.cmp(b.coeffs))
        })
    }
}

/// Lends the monomial one, from the stack if it is short.
#[inline(always)]
pub(crate) fn with_monomial<T>(words: usize, work: impl FnOnce(&mut [u64]) -> T) -> T {
    let (mut short, mut long) = ([0; 8], Vec::new());
    work(short.get_mut(..words).unwrap_or_else(|| {
        long = memory::filled(words, 0);
        &mut long
    }))
}
