//! The results that calls store in C's handles.

use super::prelude::*;
use crate::runtime::limits::may_be_stopped;
use crate::runtime::{Miss, Outcome};

/// A handle, as the operations see it.
pub trait Stored: Lender + From<Self::Value> {
    /// Its value, borrowed.
    type View<'a>: Copy
    where
        Self: 'a;

    fn view(&self) -> Self::View<'_>;

    /// Whether `a` shows this very value. A zero may show that of another.
    fn holds(&self, a: Self::View<'_>) -> bool;

    /// Copies a value that it does not hold, into its own storage if that has room.
    fn assign(&mut self, a: Self::View<'_>);
}

/// A handle that a call writes. It may be one of the inputs, whose views end when it changes.
pub struct Output<H>(*mut H);

impl<H: Stored> Output<H> {
    #[inline(always)]
    pub unsafe fn new(handle: *mut H) -> Self {
        Self(handle)
    }

    #[inline(always)]
    pub unsafe fn holds(&self, a: H::View<'_>) -> bool {
        unsafe { (*self.0).holds(a) }
    }

    #[inline(always)]
    pub unsafe fn set(&self, value: H::Value) {
        unsafe { *self.0 = value.into() }
    }

    /// Stores a result, and returns C's word for success.
    pub unsafe fn store(&self, value: H::Value) -> c_int {
        unsafe { self.set(value) };
        1
    }

    /// Stores a result if there is one, and tells whether there was.
    pub unsafe fn set_some(&self, value: Option<H::Value>) -> c_int {
        value.map(|value| unsafe { self.set(value) }).is_some().into()
    }

    #[inline(always)]
    pub unsafe fn edit<T>(&self, edit: impl FnOnce(&mut H::Value) -> T) -> T {
        unsafe { (*self.0).edit(edit) }
    }

    /// Whether this is that handle.
    pub fn is(&self, other: &Self) -> bool {
        self.0 == other.0
    }

    /// Makes this a copy of the input, unless it is the input already.
    #[inline(always)]
    pub unsafe fn copy(&self, input: H::View<'_>) -> &Self {
        unsafe {
            if !self.holds(input) {
                (*self.0).assign(input);
            }
        }
        self
    }
}

impl<H: Stored<Value: Clone + Default>> Output<H> {
    /// Stores a result or else zero, and tells whether there was one.
    pub unsafe fn set_or_zero(&self, value: Option<H::Value>) -> c_int {
        let found = value.is_some();
        unsafe { self.set(value.unwrap_or_default()) };
        found.into()
    }

    /// Lets `work` write here, with `operand` as its first operand. If this is one of the `others`, it
    /// works on new storage.
    #[inline(always)]
    pub unsafe fn write<'v, T>(
        &self,
        operand: H::View<'v>,
        others: &[H::View<'v>],
        work: impl FnOnce(Destination<'_, H::Value, H::View<'v>>) -> T,
    ) -> T {
        unsafe {
            if others.iter().any(|&other| self.holds(other)) {
                let mut result = Default::default();
                return (work(Destination::Spare(&mut result, operand)), self.set(result)).0;
            }
            let is_operand = self.holds(operand);
            self.edit(|a| {
                work(if is_operand { Destination::Operand(a) } else { Destination::Spare(a, operand) })
            })
        }
    }

    /// Stores what a method has found, or zero if there is nothing to find. Returns 1 or 0 for those, and -1
    /// if it has declined.
    pub unsafe fn set_outcome(&self, outcome: Outcome<H::Value>) -> c_int {
        if matches!(outcome, Err(Miss::Declined)) { -1 } else { unsafe { self.set_or_zero(outcome.ok()) } }
    }

    /// An edit that an error could leave half done, and that so works on a copy.
    pub unsafe fn edit_whole(&self, edit: impl FnOnce(&mut H::Value)) {
        unsafe {
            self.edit(|value| match may_be_stopped().then(|| value.clone()) {
                Some(mut copy) => *value = (edit(&mut copy), copy).1,
                None => edit(value),
            })
        }
    }
}
