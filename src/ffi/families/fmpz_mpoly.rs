//! Multivariate polynomials over the integers.

use super::prelude::*;
use crate::ffi::fmpz_poly::fmpz_poly_struct;
use crate::ring::Integers;

header!("flint/fmpz_mpoly.h", includes "fmpz.h", "fmpz_vec.h", "fmpq.h", "fmpz_poly.h", "mpoly.h");

/// The variables and their order. Callers may read `minfo`.
#[repr(C)]
pub struct fmpz_mpoly_ctx_struct {
    pub(super) minfo: [mpoly_ctx_struct; 1],
    ring: *mut c_void,
}

boxed_context!(fmpz_mpoly_ctx_struct, PolyRing<Integers>);

impl fmpz_mpoly_ctx_struct {
    pub(super) fn new(shape: Shape) -> Self {
        Self { ring: Self::allocate(PolyRing { ring: Integers, order: shape.order }), minfo: [shape.info] }
    }
}

context_initialisers!(fmpz_mpoly);

export! {

    /// As `fmpz_mpoly_sqrt`, by a heap. The result is checked whatever `_check` says.
    fn fmpz_mpoly_sqrt_heap(
        q: *mut fmpz_mpoly_struct, a: *const fmpz_mpoly_struct, ctx: *const fmpz_mpoly_ctx_struct, _check: c_int
    ) -> c_int {
        Output::new(q).set_or_zero((*ctx).polys().sqrt_heap((*a).view()))
    }

    /// The most bits in a coefficient, negated if any coefficient is negative.
    fn fmpz_mpoly_max_bits(a: *const fmpz_mpoly_struct) -> slong {
        let coeffs = (*a).view().coeffs;
        Int::max_bits(coeffs) as slong * if coeffs.iter().any(Int::is_negative) { -1 } else { 1 }
    }
}

poly_handle!(fmpz_mpoly, fmpz);
common_operations!(fmpz_mpoly);
array_operations!(fmpz_mpoly);
integral_operations!(fmpz_mpoly);
coefficient_reference!(fmpz_mpoly, fmpz);
own_scalar_operations!(fmpz_mpoly, fmpz);
scalar_operations!(fmpz_mpoly, fmpz);
scalar_operations!(fmpz_mpoly, ui);
scalar_operations!(fmpz_mpoly, si);
random_operations!(fmpz_mpoly, |ctx, state, coeff_bits| match coeff_bits {
    0 => Int::ZERO,
    bits => Int::test_nonzero(state, bits),
});
dense_operations!(fmpz_mpoly, fmpz_poly, fmpz_poly_struct);
dense_composition!(fmpz_mpoly, fmpz_poly, fmpz_poly_struct);
ideal_operations!(fmpz_mpoly, primitive, |ctx, state, bits| Int::test_nonzero(state, bits.max(0) as u64));

macro_rules! scalar_quotients {
    ($($scalar:ident),*) => {$(
        operations! { fmpz_mpoly, ctx;
            /// Sets `a` to `b / c`. It is an error unless that is exact.
            fn scalar_divexact $scalar(a: out, b: poly, c: $scalar) {
                require(a.set_some(scalar_quotient(ctx, b, &c)) == 1, "the division is not exact")
            }

            /// Sets `a` to `b / c` and returns 1 if that is exact, or else sets it to zero and returns 0.
            fn scalar_divides $scalar(a: out, b: poly, c: $scalar) -> c_int {
                a.set_or_zero(scalar_quotient(ctx, b, &c))
            }
        }
    )*};
}
scalar_quotients!(fmpz, ui, si);

fn scalar_quotient(polys: &PolyRing<Integers>, a: View<'_, Int>, divisor: &Int) -> Option<Poly<Int>> {
    if divisor.is_zero() && !a.is_empty() {
        raise(ErrorKind::DivisionByZero, "division by zero");
    }
    polys.divides_scalar(a, divisor)
}

operations! { fmpz_mpoly, ctx;
    /// Sets `h` to `f` with every entry reduced by the others.
    fn vec_autoreduction(h: [mut vec], f: [const vec]) { *h = Vector::new(ctx.autoreduce(&(*f).views())) }

    /// Sets `a` to `b c + d e`.
    fn scalar_fmma(a: out, b: poly, c: fmpz, d: poly, e: fmpz) { a.set(ctx.linear_combination(b, &c, d, &e)) }

    /// Sets `a` to `b` over its content, with a positive leading coefficient.
    fn primitive_part(a: out, b: poly) { a.copy(b).edit(|a| ctx.make_primitive(a)); }

    /// Sets `m` to the GCD of the terms of `a`, with a positive coefficient, or to zero if `a` is zero.
    fn term_content(m: out, a: poly) {
        m.set(ctx.scale(ctx.monomial_content(a).view(), &Int::content(a.coeffs)))
    }

    /// Sets `a` to an integral of `scale b`, for the least positive `scale` that has one.
    fn integral(a: out, scale: (*mut fmpz), b: poly, var: var) {
        let (least, integral) = ctx.integral(b, var);
        *scale = least;
        a.set(integral);
    }

    /// Sets `value` to `a` at the point `vals`. Returns 0 if that is too large to compute.
    fn evaluate_all_fmpz(value: (*mut fmpz), a: poly, vals: (*const *mut fmpz)) -> c_int | 0 {
        *value = ctx.evaluate(a, &gather(vals, ctx.nvars()));
        1
    }

    /// Sets `a` to `b` with `val` for one variable. Returns 0 if that is too large to compute.
    fn evaluate_one_fmpz(a: out, b: poly, var: var, val: fmpz) -> c_int | 0 {
        a.store(ctx.evaluate_one(b, var, &val))
    }

    /// Sets `a` to `b` in the variable of index `var`.
    fn set_gen_fmpz_poly(a: out, var: var, b: (*const fmpz_poly_struct)) {
        a.set(ctx.dense_in((*b).coeffs(), var))
    }

    /// Sets `a` to `b^k` by Monagan and Pearce's recurrence.
    fn pow_fps(a: out, b: poly, k: ulong) { a.set(ctx.pow_fps(b, k)) }

    /// As `fmpz_mpoly_divides`, in arrays. Returns -1 if they would be too large.
    fn divides_array(q: out, a: poly, b: poly) -> c_int | -1 {
        q.set_outcome(ctx.divides_by(a, b, &[div::Method::Array]))
    }

    /// As `fmpz_mpoly_divrem`, in arrays. Returns 0 if they would be too large.
    fn divrem_array(q: out, r: out, a: poly, b: poly) -> c_int | 0 {
        let division = ctx.div_rem_by(a, b, &[div::with_remainder::Method::Array]);
        let Some((quotient, remainder)) = division else { return 0 };
        q.set(quotient);
        r.store(remainder)
    }

    /// Sets `q` to the quotient of `scale a` by `b`, for a positive `scale` that needs no fractions.
    fn quasidiv(scale: (*mut fmpz), q: out, a: poly, b: poly) {
        let (multiplier, quotient) = ctx.quasi_div(a, b);
        *scale = multiplier;
        q.set(quotient);
    }

    /// The same with the remainder `r`, no term of which the leading monomial of `b` divides.
    fn quasidivrem(scale: (*mut fmpz), q: out, r: out, a: poly, b: poly) {
        let (quotient, remainder);
        (*scale, quotient, remainder) = ctx.quasi_div_rem(a, b);
        q.set(quotient);
        r.set(remainder);
    }

    /// The same by a heap.
    fn quasidivrem_heap(scale: (*mut fmpz), q: out, r: out, a: poly, b: poly) {
        let (quotient, remainder);
        (*scale, quotient, remainder) = ctx.quasi_div_rem(a, b);
        q.set(quotient);
        r.set(remainder);
    }

    /// The same for `len` divisors, so that `scale a` is `r` plus the sum of the `q[i] b[i]`.
    fn quasidivrem_ideal(scale: (*mut fmpz), q: outs, r: out, a: poly, b: polys, len: slong) {
        let (multiplier, quotients, remainder) = ctx.quasi_div_rem_list(a, &views(b, count(len, "length")));
        *scale = multiplier;
        scatter(q, quotients.into_iter().map(Handle::from));
        r.set(remainder);
    }

    /// Sets `a` to the elementary symmetric polynomial of degree `k` in all the variables.
    fn symmetric(a: out, k: ulong) { a.set(ctx.symmetric(k as usize, &memory::collect(0..ctx.nvars()))) }

    /// The same in `n` distinct variables.
    fn symmetric_gens(a: out, k: ulong, vars: (*mut slong), n: slong) {
        a.set(ctx.symmetric(k as usize, &variables(vars, n.max(0), ctx.nvars())))
    }
}
