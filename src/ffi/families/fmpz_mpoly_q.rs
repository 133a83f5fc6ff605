//! Multivariate rational functions over the rational numbers.

use super::fmpz_mpoly::fmpz_mpoly_ctx_struct;
use super::pairs::FractionHandle;
use super::prelude::*;
use crate::fraction::{Fraction, Fractions};
use crate::ring::Integers;

header!("flint/fmpz_mpoly_q.h", includes "fmpz.h", "fmpz_vec.h", "fmpq.h", "fmpz_mpoly.h");

fraction_operations!(fmpz_mpoly_q, fmpz_mpoly, |ctx, state, coeff_bits| Int::test_signed(state, coeff_bits));
fraction_integer_operations!(fmpz_mpoly_q, fmpz, fmpz: add "+", sub "-", mul "*", div "/");
fraction_integer_operations!(fmpz_mpoly_q, si, si: add "+", sub "-", mul "*", div "/");

operations! { fmpz_mpoly_q, ctx;
    /// Sets `res` to the number `c`.
    fn set_fmpq(res: out, c: fmpq) { res.set(number(ctx, &c)) }

    /// Sets `res` to `x + c`.
    fn add_fmpq(res: out, x: poly, c: fmpq) { res.set(Fractions(ctx).add(x, number(ctx, &c).view())) }

    /// Sets `res` to `x - c`.
    fn sub_fmpq(res: out, x: poly, c: fmpq) { res.set(Fractions(ctx).sub(x, number(ctx, &c).view())) }

    /// Sets `res` to `x c`.
    fn mul_fmpq(res: out, x: poly, c: fmpq) { res.set(Fractions(ctx).mul(x, number(ctx, &c).view())) }

    /// Sets `res` to `x / c`.
    fn div_fmpq(res: out, x: poly, c: fmpq) { res.set(Fractions(ctx).div(x, number(ctx, &c).view())) }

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

fn number(polys: &PolyRing<Integers>, c: &fmpq) -> Fraction<Int> {
    let number = Fractions(polys).number(&c.num, &c.den);
    number.unwrap_or_else(|| raise(ErrorKind::DivisionByZero, "the denominator is zero"))
}
