//! Checks of arguments, and arrays that C can see.

use std::mem::ManuallyDrop;

use crate::runtime::{ErrorKind, raise};

/// Raises an error with this message unless the condition holds.
#[inline]
pub fn require(condition: bool, message: &'static str) {
    if !condition {
        raise(ErrorKind::InvalidArgument, message);
    }
}

/// A number that may not be negative. The error calls it `what`.
#[inline]
pub fn count(value: i64, what: &str) -> usize {
    #[cold]
    fn negative(value: i64, what: &str) -> ! {
        raise(ErrorKind::InvalidArgument, format!("the {what} {value} is negative"))
    }
    usize::try_from(value).unwrap_or_else(|_| negative(value, what))
}

/// The caller's array, which may be null if it is empty.
#[inline]
pub unsafe fn slice<'a, T>(start: *const T, len: usize) -> &'a [T] {
    if len == 0 { &[] } else { unsafe { std::slice::from_raw_parts(start, len) } }
}

/// The same for writing.
#[inline]
pub unsafe fn slice_mut<'a, T>(start: *mut T, len: usize) -> &'a mut [T] {
    if len == 0 { &mut [] } else { unsafe { std::slice::from_raw_parts_mut(start, len) } }
}

/// Gives a vector to a handle, as its start, capacity and length.
#[inline]
pub fn into_parts<T>(vector: Vec<T>) -> (*mut T, i64, i64) {
    let mut vector = ManuallyDrop::new(vector);
    (vector.as_mut_ptr(), vector.capacity() as i64, vector.len() as i64)
}

/// Takes back what [`into_parts`] gave.
#[inline]
pub unsafe fn from_parts<T>(start: *mut T, capacity: i64, len: i64) -> Vec<T> {
    match capacity {
        0 => Vec::new(),
        _ => unsafe { Vec::from_raw_parts(start, len as usize, capacity as usize) },
    }
}
