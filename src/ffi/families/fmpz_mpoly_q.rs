//! Multivariate rational functions over the rational numbers.

use super::fmpz_mpoly::{fmpz_mpoly_ctx_struct, fmpz_mpoly_struct};
use super::pairs::FractionHandle;
use super::prelude::*;
use crate::domains::fraction::{Fraction, FractionView, Fractions};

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

    /// Whether `x` is an integer.
    fn is_fmpz(x: poly) -> c_int { (x.num.is_constant() && ctx.is_one(x.den)).into() }

    /// Sets `used[i]` to whether the variable of index `i` occurs.
    fn used_vars(used: (*mut c_int), f: poly) { mark_used(&ctx.order, used, &[f.num, f.den]) }

    /// The same for the numerator.
    fn used_vars_num(used: (*mut c_int), f: poly) { mark_used(&ctx.order, used, &[f.num]) }

    /// The same for the denominator.
    fn used_vars_den(used: (*mut c_int), f: poly) { mark_used(&ctx.order, used, &[f.den]) }
}

operations! { fmpz_mpoly_q, _ctx;
    /// Whether `x` is a rational number.
    fn is_fmpq(x: poly) -> c_int { (x.num.is_constant() && x.den.is_constant()).into() }

    /// Sets `res` to the content of the numerator over that of the denominator, or to one if `x` is zero.
    fn content(res: (*mut fmpq), x: poly) {
        let [num, den] = [x.num, x.den].map(|part| Int::content(part.coeffs));
        *res = if num.is_zero() { fmpq::ONE } else { fmpq { num, den } }
    }
}

/// Defines operations on fractions whose parts are handles of their own.
macro_rules! operations_on_parts {
    ($($operation:ident $sign:literal),*) => {
        pastey::paste! { export! { $(
            #[doc = concat!(" Sets `num / den` to `(x_num / x_den) ", $sign, " (y_num / y_den)`.")]
            fn [<_fmpz_mpoly_q_ $operation>](
                num: *mut fmpz_mpoly_struct, den: *mut fmpz_mpoly_struct,
                x_num: *const fmpz_mpoly_struct, x_den: *const fmpz_mpoly_struct,
                y_num: *const fmpz_mpoly_struct, y_den: *const fmpz_mpoly_struct,
                ctx: *const fmpz_mpoly_ctx_struct,
            ) {
                let x = FractionView { num: (*x_num).view(), den: (*x_den).view() };
                let y = FractionView { num: (*y_num).view(), den: (*y_den).view() };
                let result = Fractions((*ctx).polys()).$operation(x, y);
                Output::new(num).set(result.num);
                Output::new(den).set(result.den);
            }
        )* } }
    };
}
operations_on_parts!(add "+", sub "-", mul "*", div "/");
