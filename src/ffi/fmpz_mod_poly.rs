//! Dense univariate polynomials modulo an integer of any size.

use super::fmpz_mod::fmpz_mod_ctx_struct;
use super::prelude::*;
use crate::ring::Ring;

header!("flint/fmpz_mod_poly.h", includes "fmpz_mod.h");

/// `length` residues, the constant first and the last not zero.
#[repr(C)]
pub struct fmpz_mod_poly_struct {
    coeffs: *mut fmpz,
    alloc: slong,
    length: slong,
}

dense_handle!(fmpz_mod_poly_struct, fmpz);

export! {
    /// Initialises `f` to zero.
    fn fmpz_mod_poly_init(f: *mut fmpz_mod_poly_struct, _ctx: *const fmpz_mod_ctx_struct) { f.write_bytes(0, 1) }

    /// Frees what `f` holds.
    fn fmpz_mod_poly_clear(f: *mut fmpz_mod_poly_struct, _ctx: *const fmpz_mod_ctx_struct) { (*f).take(); }

    /// One more than the degree.
    fn fmpz_mod_poly_length(f: *const fmpz_mod_poly_struct, _ctx: *const fmpz_mod_ctx_struct) -> slong { (*f).length }

    /// The degree, or -1 for zero.
    fn fmpz_mod_poly_degree(f: *const fmpz_mod_poly_struct, _ctx: *const fmpz_mod_ctx_struct) -> slong {
        (*f).length - 1
    }

    /// Sets `c` to the coefficient of `x^n`.
    fn fmpz_mod_poly_get_coeff_fmpz(
        c: *mut fmpz, f: *const fmpz_mod_poly_struct, n: slong, _ctx: *const fmpz_mod_ctx_struct
    ) {
        *c = (*f).coeff(n)
    }

    /// Sets the coefficient of `x^n` to the residue of `c`.
    fn fmpz_mod_poly_set_coeff_fmpz(
        f: *mut fmpz_mod_poly_struct, n: slong, c: *const fmpz, ctx: *const fmpz_mod_ctx_struct
    ) {
        let c = (*ctx).ring().int(&*c);
        (*f).set_coeff(n, c);
    }

    /// Sets `r` to the resultant, which is zero if either polynomial is.
    fn fmpz_mod_poly_resultant(
        r: *mut fmpz, f: *const fmpz_mod_poly_struct, g: *const fmpz_mod_poly_struct, ctx: *const fmpz_mod_ctx_struct
    ) {
        *r = (*ctx).ring().dense_resultant((*f).coeffs(), (*g).coeffs())
    }
}
