//! Factorization of multivariate polynomials modulo a prime word.

use super::nmod_mpoly::{nmod_mpoly_ctx_struct, nmod_mpoly_struct};
use super::prelude::*;

header!("flint/nmod_mpoly_factor.h", includes "nmod_mpoly.h");

factor_container!(nmod_mpoly, "ulong constant", ui, ulong);
factor_operations!(nmod_mpoly, "\n*");
