//! Algebraic fields: see docs/absolute.md for factors over the closure, and docs/algebraic.md for the rest.

use super::fmpz_mod_mpoly::{fmpz_mod_mpoly_ctx_struct, fmpz_mod_mpoly_struct};
use super::fmpz_mpoly::{fmpz_mpoly_ctx_struct, fmpz_mpoly_struct};
use super::fq_nmod_mpoly::{fq_nmod_mpoly_ctx_struct, fq_nmod_mpoly_struct};
use super::nmod_mpoly::{nmod_mpoly_ctx_struct, nmod_mpoly_struct};
use super::prelude::*;
use crate::ffi::boundary::errors::record;
use crate::ffi::fmpz_mod_poly::fmpz_mod_poly_struct;
use crate::ffi::fmpz_poly::fmpz_poly_struct;
use crate::ffi::fq_nmod_poly::fq_nmod_poly_struct;
use crate::ffi::nmod_poly::nmod_poly_struct;
use crate::runtime::Error;

header!("chert/algebraic.h", includes "chert.h", "../flint/fmpz_mpoly_factor.h", "../flint/fmpz_mod_mpoly.h", "../flint/fq_nmod_mpoly.h");

/// Leaves a message and gives the failure code, in either error mode.
fn decline(name: &str, message: &'static str) -> c_int {
    record(name, Error::new(ErrorKind::InvalidArgument, message));
    0
}

/// `$dense` is the family's handle for a polynomial in one variable.
macro_rules! absolute_operations {
    ($family:ident, $dense:ident) => {
        operations! { $family, ctx;
            /// Sets `g` to an absolutely irreducible factor of `a`, over the least field that has one. In `g`,
            /// the variable `var` stands for a root of `minpoly`, whose degree is the number of such factors.
            /// Returns 0, with a message and the outputs unchanged, unless `a` is irreducible and free of `var`.
            fn factor_absolute(g: out, minpoly: (*mut $dense), a: poly, var: var) -> c_int | 0 {
                let name = concat!(stringify!($family), "_factor_absolute");
                if ctx.degree(a, var) > 0 {
                    return decline(name, "the variable for the root occurs in the polynomial");
                }
                let Some(factor) = ctx.factor_absolute(a) else {
                    return decline(name, if a.is_constant() {
                        "the polynomial is constant, and so not irreducible"
                    } else {
                        "the polynomial is reducible, and must be irreducible"
                    });
                };
                g.set(factor.in_variable(ctx, var));
                (*minpoly).set(factor.minpoly);
                1
            }

            /// Whether `a` is irreducible over the algebraic closure: 1 or 0, or else -1 on failure.
            fn is_absolutely_irreducible(a: poly) -> c_int | -1 { ctx.is_absolutely_irreducible(a).into() }
        }
    };
}

absolute_operations!(fmpz_mpoly, fmpz_poly_struct);
absolute_operations!(nmod_mpoly, nmod_poly_struct);
absolute_operations!(fmpz_mod_mpoly, fmpz_mod_poly_struct);
absolute_operations!(fq_nmod_mpoly, fq_nmod_poly_struct);
