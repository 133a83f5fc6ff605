//! Dense univariate polynomials over a finite field of word-sized characteristic.

use super::fq_nmod::{fq_nmod_ctx_struct, fq_nmod_struct, store, value};
use super::prelude::*;
use crate::ring::Ring;

header!("flint/fq_nmod_poly.h", includes "fmpz.h", "fq_nmod.h");

/// `length` coefficients, in a form that only the field can read.
#[repr(C)]
pub struct fq_nmod_poly_struct {
    codes: *mut fmpz,
    alloc: slong,
    length: slong,
}

dense_handle!(fq_nmod_poly_struct, fmpz, codes);

export! {
    /// Initialises `f` to zero.
    fn fq_nmod_poly_init(f: *mut fq_nmod_poly_struct, _ctx: *const fq_nmod_ctx_struct) { f.write_bytes(0, 1) }

    /// Frees what `f` holds.
    fn fq_nmod_poly_clear(f: *mut fq_nmod_poly_struct, _ctx: *const fq_nmod_ctx_struct) { (*f).take(); }

    /// `f = 0`.
    fn fq_nmod_poly_zero(f: *mut fq_nmod_poly_struct, _ctx: *const fq_nmod_ctx_struct) { (*f).take(); }

    /// Whether `f` is 0.
    fn fq_nmod_poly_is_zero(f: *const fq_nmod_poly_struct, _ctx: *const fq_nmod_ctx_struct) -> c_int {
        ((*f).length == 0).into()
    }

    /// One more than the degree.
    fn fq_nmod_poly_length(f: *const fq_nmod_poly_struct, _ctx: *const fq_nmod_ctx_struct) -> slong { (*f).length }

    /// The degree, or -1 for zero.
    fn fq_nmod_poly_degree(f: *const fq_nmod_poly_struct, _ctx: *const fq_nmod_ctx_struct) -> slong { (*f).length - 1 }

    /// Sets `c` to the coefficient of `x^n`.
    fn fq_nmod_poly_get_coeff(
        c: *mut fq_nmod_struct, f: *const fq_nmod_poly_struct, n: slong, ctx: *const fq_nmod_ctx_struct
    ) {
        store((*ctx).ring(), c, &(*f).coeff(n))
    }

    /// Sets the coefficient of `x^n`.
    fn fq_nmod_poly_set_coeff(
        f: *mut fq_nmod_poly_struct, n: slong, c: *const fq_nmod_struct, ctx: *const fq_nmod_ctx_struct
    ) {
        (*f).set_coeff(n, value((*ctx).ring(), c))
    }

    /// The same from an integer.
    fn fq_nmod_poly_set_coeff_fmpz(
        f: *mut fq_nmod_poly_struct, n: slong, c: *const fmpz, ctx: *const fq_nmod_ctx_struct
    ) {
        (*f).set_coeff(n, (*ctx).ring().int(&*c))
    }

    /// `c = f(point)`.
    fn fq_nmod_poly_evaluate_fq_nmod(
        c: *mut fq_nmod_struct, f: *const fq_nmod_poly_struct, point: *const fq_nmod_struct, ctx: *const fq_nmod_ctx_struct
    ) {
        let ring = (*ctx).ring();
        store(ring, c, &ring.dense_value((*f).coeffs(), &value(ring, point)))
    }

    /// A random polynomial of at most `len` coefficients.
    fn fq_nmod_poly_randtest(
        f: *mut fq_nmod_poly_struct, state: *mut flint_rand_struct, len: slong, ctx: *const fq_nmod_ctx_struct
    ) {
        (*f).set((*state).rng().test_vector(count(len, "length"), |rng| (*ctx).ring().sample(rng)))
    }
}
