//! Factorization of multivariate polynomials over the integers.

use super::fmpz_mpoly::{fmpz_mpoly_ctx_struct, fmpz_mpoly_struct};
use super::prelude::*;

header!("flint/fmpz_mpoly_factor.h", includes "fmpz_mpoly.h", "fmpz_poly_factor.h");

factor_container!(fmpz_mpoly, "fmpz_t constant", fmpz, Int);
factor_operations!(fmpz_mpoly, "*");

getters! { fmpz_mpoly, _ctx, fmpq;
    /// The constant factor as a fraction.
    fn factor_get_constant_fmpq(f: [const factor]) { fmpq { num: (*f).constant.clone(), den: Int::ONE } }
}
