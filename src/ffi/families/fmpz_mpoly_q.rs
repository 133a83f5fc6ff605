//! Multivariate rational functions over the rational numbers.

use super::fmpz_mpoly::fmpz_mpoly_ctx_struct;
use super::pairs::FractionHandle;
use super::prelude::*;
use crate::fraction::{Fraction, Fractions};

header!("flint/fmpz_mpoly_q.h", includes "fmpz.h", "fmpz_vec.h", "fmpq.h", "fmpz_mpoly.h");

fraction_operations!(fmpz_mpoly_q, fmpz_mpoly, |ctx, state, coeff_bits| Int::test_signed(state, coeff_bits));
fraction_number_operations!(fmpz_mpoly_q; add "+" fmpq, sub "-" fmpq, mul "*" fmpq, div "/" fmpq);
fraction_number_operations!(fmpz_mpoly_q; add "+" fmpz, sub "-" fmpz, mul "*" fmpz, div "/" fmpz);
fraction_number_operations!(fmpz_mpoly_q; add "+" si, sub "-" si, mul "*" si, div "/" si);

operations! { fmpz_mpoly_q, ctx;
    /// Sets `res` to the number `c`.
    fn set_fmpq(res: out, c: fmpq) {
        c.den.require_nonzero();
        Fractions(ctx).with_number(&c.num, &c.den, |c| res.copy(c));
    }

    /// Sets `used[i]` to whether the variable of index `i` occurs.
    fn used_vars(used: (*mut c_int), f: poly) { mark_used(&ctx.order, used, &[f.num, f.den]) }

    /// The same for the numerator.
    fn used_vars_num(used: (*mut c_int), f: poly) { mark_used(&ctx.order, used, &[f.num]) }

    /// The same for the denominator.
    fn used_vars_den(used: (*mut c_int), f: poly) { mark_used(&ctx.order, used, &[f.den]) }
}

operations! { fmpz_mpoly_q, _ctx;
    /// Sets `res` to the content of the numerator over that of the denominator, or to one if `x` is zero.
    fn content(res: (*mut fmpq), x: poly) {
        *res = fmpq { num: Int::content(x.num.coeffs).max(Int::ONE), den: Int::content(x.den.coeffs) }
    }
}
