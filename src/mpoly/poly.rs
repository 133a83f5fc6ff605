//! The terms of a polynomial, owned and borrowed.

use crate::monomial::Order;
use crate::mpoly::prelude::*;

/// A polynomial with coefficients of type `E`. It is canonical when no coefficient is zero and the
/// monomials descend strictly; operations take and return canonical polynomials unless they say so.
#[derive(Debug)]
pub struct Poly<E> {
    pub coeffs: Vec<E>,
    /// One packed monomial for each coefficient.
    pub exps: Vec<u64>,
    /// The width of the fields in `exps`.
    pub bits: usize,
}

/// A borrowed [`Poly`].
#[derive(Debug)]
pub struct View<'a, E> {
    pub coeffs: &'a [E],
    pub exps: &'a [u64],
    pub bits: usize,
}

impl<E> Poly<E> {
    /// Zero, with room for `terms` terms of `words` words.
    #[inline(always)]
    pub fn with_capacity(terms: usize, words: usize, bits: usize) -> Self {
        Self {
            coeffs: memory::with_capacity(terms),
            exps: memory::with_capacity(terms.saturating_mul(words)),
            bits,
        }
    }

    #[inline(always)]
    pub fn view(&self) -> View<'_, E> {
        View { coeffs: &self.coeffs, exps: &self.exps, bits: self.bits }
    }

    /// The number of terms.
    #[inline(always)]
    pub fn len(&self) -> usize {
        self.coeffs.len()
    }

    /// Whether this is zero.
    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.coeffs.is_empty()
    }

    /// Appends a term whose monomial is packed at this polynomial's width.
    #[inline(always)]
    pub fn push(&mut self, coeff: E, monomial: &[u64]) {
        memory::reserve(&mut self.coeffs, 1);
        memory::reserve(&mut self.exps, monomial.len());
        self.coeffs.push(coeff);
        self.exps.extend_from_slice(monomial);
    }

    /// Appends a term, and lends its monomial to be changed.
    #[inline(always)]
    pub(super) fn push_copy(&mut self, words: impl Words, coeff: E, monomial: &[u64]) -> &mut [u64] {
        let index = self.len();
        self.push(coeff, words.at(monomial, 0));
        words.at_mut(&mut self.exps, index)
    }

    /// The same polynomial, without its spare room if that is most of its storage.
    pub(super) fn trimmed(mut self) -> Self {
        if self.coeffs.capacity() > 2 * self.len() {
            self.coeffs.shrink_to_fit();
            self.exps.shrink_to_fit();
        }
        self
    }

    /// Makes this zero, and keeps its storage.
    #[inline]
    pub fn clear(&mut self) {
        self.coeffs.clear();
        self.exps.clear();
    }

    /// Makes this zero, with room for `terms` terms of `words` words.
    #[inline(always)]
    pub fn reset(&mut self, terms: usize, words: usize, bits: usize) {
        if self.coeffs.capacity() < terms || self.exps.capacity() < terms.saturating_mul(words) {
            // The old storage goes first, so that the two are never held together.
            *self = Self::default();
            *self = Self::with_capacity(terms, words, bits);
        }
        self.clear();
        self.bits = bits;
    }

    /// Makes this a copy of `a`, in its own storage if that has room.
    #[inline(always)]
    pub fn assign(&mut self, a: View<'_, E>)
    where
        E: Clone,
    {
        if self.coeffs.capacity() < a.len() || self.exps.capacity() < a.exps.len() {
            self.reset(a.len(), a.words(), a.bits);
        }
        // If a coefficient cannot be copied, this is left zero.
        let mut coeffs = std::mem::take(&mut self.coeffs);
        self.exps.clear();
        a.coeffs.clone_into(&mut coeffs);
        (self.coeffs, self.bits) = (coeffs, a.bits);
        match *a.exps {
            [word] => self.exps.push(word),
            _ => self.exps.extend_from_slice(a.exps),
        }
    }

    /// The same with other coefficients, which may be zero.
    #[inline]
    pub fn assign_map(&mut self, a: View<'_, E>, image: impl FnMut(&E) -> E) {
        self.reset(a.len(), a.words(), a.bits);
        let mut coeffs = std::mem::take(&mut self.coeffs);
        memory::extend(&mut coeffs, a.coeffs.iter().map(image));
        self.coeffs = coeffs;
        self.exps.extend_from_slice(a.exps);
    }

    /// Puts the terms in the opposite order.
    pub fn reverse(&mut self) {
        let words = self.view().words();
        self.coeffs.reverse();
        self.exps.reverse();
        if words > 1 {
            self.exps.chunks_exact_mut(words).for_each(<[u64]>::reverse);
        }
    }
}

/// Zero.
impl<E> Default for Poly<E> {
    #[inline]
    fn default() -> Self {
        Self { coeffs: Vec::new(), exps: Vec::new(), bits: Order::MIN_BITS }
    }
}

impl<E: Clone> Clone for Poly<E> {
    fn clone(&self) -> Self {
        self.view().to_poly()
    }
}

impl<'a, E> View<'a, E> {
    /// The number of terms.
    #[inline(always)]
    pub fn len(self) -> usize {
        self.coeffs.len()
    }

    /// Whether this is zero.
    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.coeffs.is_empty()
    }

    /// Whether no variable occurs.
    #[inline]
    pub fn is_constant(self) -> bool {
        self.len() <= 1 && self.exps.iter().all(|&word| word == 0)
    }

    /// The words in a monomial. Zero has no monomial to tell by, and says one.
    #[inline(always)]
    pub fn words(self) -> usize {
        match self.exps.len() {
            all if all == self.len() => 1,
            all if all == 2 * self.len() => 2,
            all => all / self.len().max(1),
        }
    }

    /// Each coefficient with its packed monomial.
    #[inline]
    pub fn terms(self) -> impl DoubleEndedIterator<Item = (&'a E, &'a [u64])> + ExactSizeIterator + Clone {
        self.coeffs.iter().zip(self.exps.chunks_exact(self.words()))
    }

    /// The polynomial made of some consecutive terms.
    #[inline]
    pub fn slice(self, terms: std::ops::Range<usize>) -> Self {
        let words = self.words();
        Self { exps: &self.exps[terms.start * words..terms.end * words], coeffs: &self.coeffs[terms], ..self }
    }

    pub fn to_poly(self) -> Poly<E>
    where
        E: Clone,
    {
        self.map(E::clone)
    }

    /// The same monomials with other coefficients, which may be zero.
    pub fn map<T>(self, image: impl FnMut(&E) -> T) -> Poly<T> {
        let exps = memory::collect(self.exps.iter().copied());
        Poly { coeffs: memory::collect(self.coeffs.iter().map(image)), exps, bits: self.bits }
    }
}

impl<E> Clone for View<'_, E> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<E> Copy for View<'_, E> {}
