//! Fractions. Operands must be canonical, and results are.

use super::prelude::*;

header!("flint/fmpq.h", includes "fmpz.h");

export! {
    /// Writes `x` in decimal, and returns the number of bytes, or a negative number on failure.
    fn fmpq_fprint(file: *mut FILE, x: *const fmpq) -> c_int { write(file, (*x).to_string()) }
}
