//! The handles that hold several polynomials.
//!
//! As in FLINT, every allocated entry is initialised, so a caller may fill some and then set the length.

use std::cmp::Ordering;
use std::mem::take;
use std::ops::{Deref, DerefMut};

use super::prelude::*;
use crate::factor::Factorization;

/// A boxed slice that C can see.
#[repr(C)]
pub struct Slots<T> {
    start: *mut T,
    alloc: usize,
}

impl<T: Default> Slots<T> {
    fn new(items: Vec<T>) -> Self {
        Self { alloc: items.len(), start: Box::into_raw(items.into_boxed_slice()).cast() }
    }

    /// Makes at least `len` entries, in amortised constant time for each.
    fn fit(&mut self, len: usize) {
        if len > self.alloc {
            let len = len.max(2 * self.alloc);
            let mut items = memory::with_capacity(len);
            items.extend(self.iter_mut().map(take));
            items.resize_with(len, T::default);
            *self = Self::new(items);
        }
    }
}

impl<T> Default for Slots<T> {
    #[inline]
    fn default() -> Self {
        Self { start: std::ptr::dangling_mut(), alloc: 0 }
    }
}

impl<T> Deref for Slots<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        // SAFETY: the fields are the parts of a boxed slice.
        unsafe { slice(self.start, self.alloc) }
    }
}

impl<T> DerefMut for Slots<T> {
    fn deref_mut(&mut self) -> &mut [T] {
        // SAFETY: the fields are the parts of a boxed slice.
        unsafe { slice_mut(self.start, self.alloc) }
    }
}

impl<T> Drop for Slots<T> {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: the fields are the parts of a boxed slice.
        drop(unsafe { Box::from_raw(&raw mut **self) });
    }
}

/// A list of polynomials.
#[derive(Default)]
#[repr(C)]
pub struct Vector<H> {
    polys: Slots<H>,
    length: usize,
}

impl<H: Stored + Default> Vector<H> {
    pub fn new(polys: Vec<H::Value>) -> Self {
        Self { length: polys.len(), polys: Slots::new(memory::collect(polys.into_iter().map(H::from))) }
    }

    pub fn len(&self) -> usize {
        self.length
    }

    pub fn views(&self) -> Vec<H::View<'_>> {
        memory::collect(self.polys[..self.length].iter().map(H::view))
    }

    pub fn entry(&self, i: slong) -> *mut H {
        self.polys.start.wrapping_add(index(i, self.length))
    }

    pub fn view(&self, i: slong) -> H::View<'_> {
        self.polys[index(i, self.length)].view()
    }

    pub fn fit(&mut self, len: usize) {
        self.polys.fit(len);
    }

    /// Drops entries, or adds zeros.
    pub fn resize(&mut self, len: usize) {
        self.fit(len);
        self.polys[self.length.min(len)..self.length.max(len)].fill_with(H::default);
        self.length = len;
    }

    pub fn push(&mut self, poly: H::Value) {
        self.fit(self.length + 1);
        self.polys[self.length] = poly.into();
        self.length += 1;
    }
}

/// Polynomials, each with an exponent: the terms of a `univar`, or the bases of a factorization.
#[derive(Default)]
#[repr(C)]
pub struct Powers<H> {
    pub polys: Vector<H>,
    exps: Slots<Int>,
}

impl<H: Stored + Default> Powers<H> {
    pub fn new(pairs: impl IntoIterator<Item = (Int, H::Value)>) -> Self {
        let (mut exps, mut polys) = (Vec::new(), Vec::new());
        for (exponent, poly) in pairs {
            memory::reserve(&mut exps, 1);
            memory::reserve(&mut polys, 1);
            exps.push(exponent);
            polys.push(poly);
        }
        Self { polys: Vector::new(polys), exps: Slots::new(exps) }
    }

    pub fn exps(&self) -> &[Int] {
        &self.exps[..self.polys.length]
    }

    pub fn exp_si(&self, i: slong) -> slong {
        fitting_si(&self.exps[index(i, self.polys.length)], "exponent")
    }

    pub fn pairs(&self) -> impl Iterator<Item = (Int, H::View<'_>)> {
        self.exps().iter().cloned().zip(self.polys.polys.iter().map(H::view))
    }

    pub fn fit(&mut self, len: usize) {
        self.exps.fit(len);
        self.polys.fit(len);
    }

    /// Sorts by exponent, and then by polynomial.
    pub fn sort(&mut self, compare: impl Fn(H::View<'_>, H::View<'_>) -> Ordering) {
        let (exps, polys) = (&mut self.exps, &mut self.polys.polys);
        let mut order = memory::collect(0..self.polys.length);
        order.sort_unstable_by(|&i, &j| {
            checkpoint();
            exps[i].cmp(&exps[j]).then_with(|| compare(polys[i].view(), polys[j].view())).then(i.cmp(&j))
        });
        // Nothing may fail once the entries have left their places.
        let mut sorted = memory::with_capacity(order.len());
        sorted.extend(order.iter().map(|&i| (take(&mut exps[i]), take(&mut polys[i]))));
        sorted.into_iter().enumerate().for_each(|(i, pair)| (exps[i], polys[i]) = pair);
    }
}

impl<E: Clone> Powers<Handle<E>> {
    /// Sets the polynomial that goes with an exponent, where exponents descend and zeros are left out.
    pub fn set_coeff(&mut self, exponent: Int, poly: Poly<E>) {
        let len = self.polys.length;
        match (self.exps().binary_search_by(|other| exponent.cmp(other)), poly.is_empty()) {
            (Ok(i), false) => self.polys.polys[i] = poly.into(),
            (Ok(i), true) => {
                self.exps[i..len].rotate_left(1);
                self.polys.polys[i..len].rotate_left(1);
                self.polys.resize(len - 1);
            }
            (Err(i), false) => {
                self.fit(len + 1);
                self.exps[len] = exponent;
                self.polys.push(poly);
                self.exps[i..=len].rotate_right(1);
                self.polys.polys[i..=len].rotate_right(1);
            }
            (Err(_), true) => {}
        }
    }
}

/// An element of a ring, as C sees it in a factorization.
pub trait Constant<R: Ring> {
    fn new(ring: &R, value: R::Elem) -> Self;
    fn value(&self, ring: &R) -> R::Elem;
    fn compare(&self, other: &Self) -> Ordering;
}

macro_rules! constants_as_they_are {
    ($($element:ty),*) => {$(
        impl<R: Ring<Elem = Self>> Constant<R> for $element {
            fn new(_: &R, value: Self) -> Self {
                value
            }

            fn value(&self, _: &R) -> Self {
                self.to_owned()
            }

            fn compare(&self, other: &Self) -> Ordering {
                self.cmp(other)
            }
        }
    )*};
}
constants_as_they_are!(ulong, fmpz, fmpq);

/// A constant times powers of polynomials.
#[repr(C)]
pub struct Factors<E, H> {
    pub constant: E,
    pub powers: Powers<H>,
}

impl<E, H: Stored + Default> Factors<E, H> {
    #[inline]
    pub fn constant(constant: E) -> Self {
        Self { constant, powers: Powers::default() }
    }

    pub fn one<R: Ring>(ring: &R) -> Self
    where
        E: Constant<R>,
    {
        Self::constant(E::new(ring, ring.one()))
    }

    /// Replaces what is in a handle, and returns C's word for success.
    pub unsafe fn store<R: Ring>(
        handle: *mut Self,
        ring: &R,
        found: Factorization<R::Elem, H::Value>,
    ) -> c_int
    where
        E: Constant<R>,
    {
        let Factorization { constant, factors } = found;
        let powers = Powers::new(factors.into_iter().map(|(base, exponent)| (exponent, base)));
        unsafe { *handle = Self { constant: E::new(ring, constant), powers } };
        1
    }
}

impl<C, E: Clone + Ord> Factors<C, Handle<E>> {
    pub fn compare<R: Ring<Elem = E>>(&self, other: &Self, polys: &PolyRing<R>) -> Ordering
    where
        C: Constant<R>,
    {
        let pairs = self.powers.pairs().zip(other.powers.pairs());
        let mut orders = pairs.map(|(a, b)| a.0.cmp(&b.0).then_with(|| polys.compare(a.1, b.1)));
        (self.constant.compare(&other.constant))
            .then(self.powers.polys.len().cmp(&other.powers.polys.len()))
            .then_with(|| orders.find(|order| order.is_ne()).unwrap_or(Ordering::Equal))
    }
}
