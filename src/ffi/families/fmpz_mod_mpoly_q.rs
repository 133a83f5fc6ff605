//! Multivariate rational functions modulo a prime of any size.

use super::fmpz_mod_mpoly::fmpz_mod_mpoly_ctx_struct;
use super::pairs::FractionHandle;
use super::prelude::*;
use crate::domains::fraction::{Fraction, Fractions};

header!("flint/fmpz_mod_mpoly_q.h", includes "fmpz.h", "fmpz_vec.h", "fmpq.h", "fmpz_mod.h", "fmpz_mod_mpoly.h");

fraction_operations!(fmpz_mod_mpoly_q, fmpz_mod_mpoly, |ctx, state| ctx.ring.sample(state));
fraction_number_operations!(fmpz_mod_mpoly_q; add "+" fmpz, sub "-" fmpz, mul "*" fmpz);
fraction_number_operations!(fmpz_mod_mpoly_q; add "+" fmpz_mod, sub "-" fmpz_mod, mul "*" fmpz_mod);
fraction_number_operations!(fmpz_mod_mpoly_q; add "+" si, sub "-" si, mul "*" si);
fraction_number_operations!(fmpz_mod_mpoly_q, checked; add "+" fmpq, sub "-" fmpq, mul "*" fmpq);
fraction_number_operations!(fmpz_mod_mpoly_q, checked; div "/" fmpq, div "/" fmpz, div "/" si);

operations! { fmpz_mod_mpoly_q, ctx;
    /// Sets `res` to the number `c` and returns 1, or returns 0 if its denominator has no inverse.
    fn set_fmpq(res: out, c: fmpq) -> c_int | 0 {
        Fractions(ctx).with_number(&c.num, &c.den, |c| res.copy(c)).is_some().into()
    }
}
