//! Dense univariate polynomials over the integers.

use super::prelude::*;

header!("flint/fmpz_poly.h", includes "fmpz.h", "fmpz_vec.h", "nmod_poly.h");

/// `length` coefficients, the constant first and the last not zero.
#[repr(C)]
pub struct fmpz_poly_struct {
    coeffs: *mut fmpz,
    alloc: slong,
    length: slong,
}

dense_handle!(fmpz_poly_struct, fmpz);
