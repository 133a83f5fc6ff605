//! Dense univariate polynomials modulo a word.

use super::prelude::*;

header!("flint/nmod_poly.h", includes "nmod.h");

/// `length` residues, the constant first and the last not zero.
#[repr(C)]
pub struct nmod_poly_struct {
    coeffs: *mut ulong,
    alloc: slong,
    length: slong,
    pub r#mod: nmod_t,
}

dense_handle!(nmod_poly_struct, ulong);
