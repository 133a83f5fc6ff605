//! Factorization of multivariate polynomials over the rational numbers.

use super::fmpq_mpoly::{fmpq_mpoly_ctx_struct, fmpq_mpoly_struct};
use super::prelude::*;
use crate::domains::rational::RationalPoly;

header!("flint/fmpq_mpoly_factor.h", includes "fmpq_mpoly.h", "fmpz_mpoly_factor.h");

factor_container!(fmpq_mpoly, "fmpq_t constant", fmpq, fmpq);

operations! { fmpq_mpoly, ctx;
    /// Makes the bases monic. Returns 0 if the constant would be too large.
    fn factor_make_monic(f: [mut factor]) -> c_int | 0 {
        Factors::store(f, &ctx.ring, ctx.rescale_factors(&(*f).constant, (*f).powers.pairs(), RationalPoly::monic))
    }

    /// Makes them primitive over the integers, with positive leading coefficients. Likewise.
    fn factor_make_integral(f: [mut factor]) -> c_int | 0 {
        let integral = |base| RationalPoly::from_parts(fmpq::ONE, base);
        Factors::store(f, &ctx.ring, ctx.rescale_factors(&(*f).constant, (*f).powers.pairs(), integral))
    }
}
