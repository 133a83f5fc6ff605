//! Factorization of univariate polynomials over the integers.

use std::ptr::null_mut;

use super::fmpz_poly::fmpz_poly_struct;
use super::prelude::*;
use crate::ring::Int;
use crate::upoly::factor::{Factors, integer};

header!("flint/fmpz_poly_factor.h", includes "fmpz_poly.h");

/// The constant `c` times each of the `num` polynomials `p[i]` to the power `exp[i]`.
#[repr(C)]
pub struct fmpz_poly_factor_struct {
    c: fmpz,
    p: *mut fmpz_poly_struct,
    exp: *mut slong,
    num: slong,
    alloc: slong,
}

dense_factors!(fmpz_poly_factor_struct, fmpz_poly_struct);

unsafe fn store(result: *mut fmpz_poly_factor_struct, Factors { constant, factors }: Factors<Int>) {
    let result = unsafe { &mut *result };
    result.c = constant;
    result.set(factors, fmpz_poly_struct::new);
}

export! {
    /// Initialises `result` to one.
    fn fmpz_poly_factor_init(result: *mut fmpz_poly_factor_struct) {
        result.write(fmpz_poly_factor_struct { c: Int::ONE, p: null_mut(), exp: null_mut(), num: 0, alloc: 0 });
    }

    /// Frees what `result` holds.
    fn fmpz_poly_factor_clear(result: *mut fmpz_poly_factor_struct) {
        store(result, Factors { constant: Int::ONE, factors: Vec::new() });
    }

    /// The signed content of `f`, and its irreducible factors, with positive leading coefficients.
    fn fmpz_poly_factor(result: *mut fmpz_poly_factor_struct, f: *const fmpz_poly_struct) {
        store(result, integer::factor((*f).coeffs()));
    }

    /// The signed content of `f`, and coprime squarefree factors, by increasing exponent.
    fn fmpz_poly_factor_squarefree(result: *mut fmpz_poly_factor_struct, f: *const fmpz_poly_struct) {
        store(result, integer::squarefree((*f).coeffs()));
    }
}
