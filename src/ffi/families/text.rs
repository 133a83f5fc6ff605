//! The text of polynomials, to C's strings and files.

use super::prelude::*;
use crate::ffi::heap;
use crate::monomial::Order;

/// The caller's names for the variables, if it gave any.
pub struct NameList<'a>(Option<Vec<&'a [u8]>>);

impl NameList<'_> {
    pub unsafe fn new(names: *const *const c_char, nvars: usize) -> Self {
        let read = || unsafe { memory::collect(slice(names, nvars).iter().map(|&name| bytes(name))) };
        Self((!names.is_null()).then(read))
    }

    /// Reads only the names of the variables that occur in some polynomials.
    pub unsafe fn of_used<E>(names: *const *const c_char, order: &Order, polys: &[View<'_, E>]) -> Self {
        let name = |(var, used)| if used != 0 { unsafe { bytes(*names.add(var)) } } else { &[] };
        let read = || memory::collect(used_flags(order, polys).into_iter().enumerate().map(name));
        Self((!names.is_null()).then(read))
    }

    pub fn names(&self) -> Names<'_> {
        self.0.as_deref().map_or(Names::Numbered, Names::Given)
    }
}

/// Writes the pieces that `text` gives, and returns the number of bytes, or -1 on failure.
pub unsafe fn print(file: *mut FILE, text: impl FnOnce(&mut dyn FnMut(&[u8]))) -> c_int {
    let mut total: c_int = 0;
    text(&mut |piece| {
        let written = unsafe { write(file, piece) };
        total = if total < 0 || written < 0 { -1 } else { total.saturating_add(written) };
    });
    total
}

/// Joins them in a string, which the caller frees.
pub fn to_c_string(text: impl FnOnce(&mut dyn FnMut(&[u8]))) -> *mut c_char {
    let mut string = GrowingString { start: std::ptr::null_mut(), len: 0, capacity: 0 };
    text(&mut |piece| string.append(piece));
    std::mem::ManuallyDrop::new(string).start
}

/// A string in the caller's [heap], which is freed if an error stops it short.
struct GrowingString {
    start: *mut c_char,
    len: usize,
    capacity: usize,
}

impl GrowingString {
    fn append(&mut self, piece: &[u8]) {
        if self.capacity <= self.len + piece.len() {
            self.capacity = (self.len + piece.len() + 1).max(2 * self.capacity);
            memory::admit(self.capacity);
            // SAFETY: the block is null or came from there.
            self.start = unsafe { heap::reallocate(self.start.cast(), self.capacity) }.cast();
        }
        // SAFETY: there is room for the piece and a zero byte.
        unsafe { c_string_in(self.start.add(self.len), piece) };
        self.len += piece.len();
    }
}

impl Drop for GrowingString {
    fn drop(&mut self) {
        // SAFETY: the block is null or came from there.
        unsafe { heap::free(self.start.cast()) }
    }
}

/// The ring whose text goes to files. A family whose strings have another text has its own function.
pub fn for_printing<P>(polys: P) -> P {
    polys
}
