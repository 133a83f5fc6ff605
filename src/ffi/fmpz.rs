//! Integers of any size.

use super::prelude::*;

header!("flint/fmpz.h", includes "flint.h", "ulong_extras.h");

export! {
    /// Writes `f` in decimal, and returns the number of bytes, or a negative number on failure.
    fn fmpz_fprint(file: *mut FILE, f: *const fmpz) -> c_int { write(file, (*f).to_string()) }
}
