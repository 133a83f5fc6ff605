//! Arrays of integers.

use super::heap::{self, zeroed};
use super::prelude::*;
use crate::ring::Int;

header!("flint/fmpz_vec.h", includes "fmpz.h");

export! {
    /// A new array of `len` zeros.
    fn _fmpz_vec_init(len: slong) -> *mut fmpz { zeroed(count(len, "length"), size_of::<fmpz>()).cast() }

    /// Frees an array and its `len` integers.
    fn _fmpz_vec_clear(array: *mut fmpz, len: slong) {
        std::ptr::drop_in_place(slice_mut(array, len.max(0) as usize));
        heap::free(array.cast());
    }

    /// Sets `content` to the greatest common divisor of `len` integers.
    fn _fmpz_vec_content(content: *mut fmpz, array: *const fmpz, len: slong) {
        *content = Int::content(slice(array, count(len, "length")));
    }
}
