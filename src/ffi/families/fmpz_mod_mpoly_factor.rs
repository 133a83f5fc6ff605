//! Factorization of multivariate polynomials modulo a prime of any size.

use super::fmpz_mod_mpoly::{fmpz_mod_mpoly_ctx_struct, fmpz_mod_mpoly_struct};
use super::prelude::*;

header!("flint/fmpz_mod_mpoly_factor.h", includes "fmpz_mod_mpoly.h");

factor_container!(fmpz_mod_mpoly, "fmpz_t constant", fmpz, Int);
factor_operations!(fmpz_mod_mpoly, "\n*");
