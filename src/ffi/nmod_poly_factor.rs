//! Factorization of univariate polynomials modulo a prime.

use std::ptr::null_mut;

use super::nmod_poly::nmod_poly_struct;
use super::prelude::*;
use crate::ring::Zn;
use crate::upoly::factor::{Factors, finite, linear};

header!("flint/nmod_poly_factor.h", includes "nmod_poly.h");

/// The product of each of the `num` monic polynomials `p[i]` to the power `exp[i]`.
#[repr(C)]
pub struct nmod_poly_factor_struct {
    p: *mut nmod_poly_struct,
    exp: *mut slong,
    num: slong,
    alloc: slong,
}

dense_factors!(nmod_poly_factor_struct, nmod_poly_struct);

/// Stores the factors of `f`, and returns its leading coefficient.
unsafe fn factor_by(
    result: *mut nmod_poly_factor_struct,
    f: *const nmod_poly_struct,
    algorithm: impl FnOnce(&Zn, &[u64]) -> Factors<u64>,
) -> ulong {
    unsafe {
        let modulus = (*f).r#mod;
        let Factors { constant, factors } = match *(*f).coeffs() {
            // It need not be a unit.
            [constant] => Factors { constant, factors: Vec::new() },
            ref coeffs => algorithm(&modulus.ring(), coeffs),
        };
        (*result).set(factors, |coeffs| nmod_poly_struct::new(coeffs, modulus));
        constant
    }
}

export! {
    /// Initialises `result` to one.
    fn nmod_poly_factor_init(result: *mut nmod_poly_factor_struct) {
        result.write(nmod_poly_factor_struct { p: null_mut(), exp: null_mut(), num: 0, alloc: 0 });
    }

    /// Frees what `result` holds.
    fn nmod_poly_factor_clear(result: *mut nmod_poly_factor_struct) {
        (*result).set(Vec::new(), |coeffs| nmod_poly_struct::new(coeffs, nmod_t::new(1)));
    }

    /// Stores the irreducible factors of `f`, and returns its leading coefficient, or 0 for zero.
    fn nmod_poly_factor(result: *mut nmod_poly_factor_struct, f: *const nmod_poly_struct) -> ulong {
        factor_by(result, f, finite::factor)
    }

    /// The same factors, by the algorithm of Cantor and Zassenhaus.
    fn nmod_poly_factor_cantor_zassenhaus(result: *mut nmod_poly_factor_struct, f: *const nmod_poly_struct) {
        factor_by(result, f, finite::factor);
    }

    /// The same factors, by Berlekamp's algorithm.
    fn nmod_poly_factor_berlekamp(result: *mut nmod_poly_factor_struct, f: *const nmod_poly_struct) {
        factor_by(result, f, finite::factor_berlekamp);
    }

    /// The linear factors of `f`, which may not be zero. Their exponents are one, unless `with_multiplicity`.
    fn nmod_poly_roots(result: *mut nmod_poly_factor_struct, f: *const nmod_poly_struct, with_multiplicity: c_int) {
        require(!(*f).coeffs().is_empty(), "the polynomial is zero");
        factor_by(result, f, |field, f| linear::factors(field, f, with_multiplicity != 0));
    }

    /// Whether `f` is irreducible. As in FLINT, constants are, and linear polynomials whatever the modulus.
    fn nmod_poly_is_irreducible(f: *const nmod_poly_struct) -> c_int {
        ((*f).coeffs().len() <= 2 || finite::is_irreducible(&(*f).r#mod.ring(), (*f).coeffs())).into()
    }
}
