//! The handles of two parts: a content with its integer polynomial, and a fraction.

use super::prelude::*;
use crate::domains::fraction::{Fraction, FractionView};
use crate::domains::rational::{RationalPoly, RationalView};

/// The parts of a [`RationalPoly`].
#[derive(Default)]
#[repr(C)]
pub struct RationalHandle {
    pub content: fmpq,
    zpoly: Handle<Int>,
}

impl RationalHandle {
    /// The handle that has the monomials.
    #[inline(always)]
    pub fn terms(&self) -> &Handle<Int> {
        &self.zpoly
    }

    #[inline(always)]
    pub fn terms_mut(&mut self) -> &mut Handle<Int> {
        &mut self.zpoly
    }

    /// Frees the storage, and leaves zero.
    #[inline(always)]
    pub fn clear(&mut self) {
        self.content = fmpq::ZERO;
        self.zpoly.clear();
    }
}

impl From<RationalPoly> for RationalHandle {
    #[inline(always)]
    fn from(a: RationalPoly) -> Self {
        Self { content: a.content, zpoly: a.primitive.into() }
    }
}

impl Lender for RationalHandle {
    type Value = RationalPoly;

    #[inline(always)]
    unsafe fn read(&self) -> RationalPoly {
        unsafe { RationalPoly { content: std::ptr::read(&self.content), primitive: self.zpoly.read() } }
    }

    #[inline(always)]
    fn rebuilt(&self, a: RationalPoly) -> Self {
        Self { content: a.content, zpoly: self.zpoly.rebuilt(a.primitive) }
    }
}

impl Stored for RationalHandle {
    type View<'a> = RationalView<'a>;

    #[inline(always)]
    fn view(&self) -> RationalView<'_> {
        RationalView { content: &self.content, primitive: self.zpoly.view() }
    }

    #[inline(always)]
    fn holds(&self, a: RationalView<'_>) -> bool {
        std::ptr::eq(&self.content, a.content)
    }

    #[inline(always)]
    fn assign(&mut self, a: RationalView<'_>) {
        self.edit(|target| target.assign(a));
    }
}

/// The parts of a [`Fraction`].
#[derive(Default)]
#[repr(C)]
pub struct FractionHandle<E> {
    pub num: Handle<E>,
    pub den: Handle<E>,
}

impl<E> From<Fraction<E>> for FractionHandle<E> {
    #[inline(always)]
    fn from(x: Fraction<E>) -> Self {
        Self { num: x.num.into(), den: x.den.into() }
    }
}

impl<E> Lender for FractionHandle<E> {
    type Value = Fraction<E>;

    #[inline(always)]
    unsafe fn read(&self) -> Fraction<E> {
        unsafe { Fraction { num: self.num.read(), den: self.den.read() } }
    }

    #[inline(always)]
    fn rebuilt(&self, x: Fraction<E>) -> Self {
        Self { num: self.num.rebuilt(x.num), den: self.den.rebuilt(x.den) }
    }
}

impl<E: Clone> Stored for FractionHandle<E> {
    type View<'a>
        = FractionView<'a, E>
    where
        E: 'a;

    #[inline(always)]
    fn view(&self) -> FractionView<'_, E> {
        FractionView { num: self.num.view(), den: self.den.view() }
    }

    #[inline(always)]
    fn holds(&self, x: FractionView<'_, E>) -> bool {
        self.num.holds(x.num) && self.den.holds(x.den)
    }

    #[inline(always)]
    fn assign(&mut self, x: FractionView<'_, E>) {
        if limits::may_be_stopped() {
            return *self = x.to_fraction().into();
        }
        self.den.assign(x.den);
        self.num.assign(x.num);
    }
}

impl<E: Clone> Output<FractionHandle<E>> {
    /// Lets `fill` write the result: in this handle's storage, unless an input lies there, or a stop
    /// could leave it without a denominator.
    #[inline(always)]
    pub unsafe fn fill<const N: usize>(
        &self,
        inputs: [FractionView<'_, E>; N],
        fill: impl FnOnce(&mut Fraction<E>),
    ) {
        unsafe {
            if inputs.iter().any(|&input| self.holds(input)) || limits::may_be_stopped() {
                self.set(Fraction::made_by(fill))
            } else {
                self.edit(fill)
            }
        }
    }
}
