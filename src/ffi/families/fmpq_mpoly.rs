//! Multivariate polynomials over the rational numbers.

use std::ops::{Deref, DerefMut};

use super::fmpz_mpoly::{fmpz_mpoly_ctx_struct, fmpz_mpoly_struct};
use super::pairs::RationalHandle;
use super::prelude::*;
use crate::domains::rational::{RationalPoly, RationalPolys};
use crate::ffi::fmpq_poly::fmpq_poly_struct;

header!("flint/fmpq_mpoly.h", includes "fmpq.h", "fmpq_poly.h", "fmpz_mpoly.h");

/// The context of the integer polynomials. Callers may read `zctx`.
#[repr(C)]
pub struct fmpq_mpoly_ctx_struct {
    pub(super) zctx: [fmpz_mpoly_ctx_struct; 1],
}

impl fmpq_mpoly_ctx_struct {
    pub(super) fn new(shape: Shape) -> Self {
        Self { zctx: [fmpz_mpoly_ctx_struct::new(shape)] }
    }

    #[inline(always)]
    pub(super) unsafe fn polys(&self) -> RationalPolys<'_> {
        RationalPolys::new(unsafe { self.zctx[0].polys() })
    }
}

impl Deref for fmpq_mpoly_ctx_struct {
    type Target = fmpz_mpoly_ctx_struct;

    fn deref(&self) -> &Self::Target {
        &self.zctx[0]
    }
}

impl DerefMut for fmpq_mpoly_ctx_struct {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.zctx[0]
    }
}

context_initialisers!(fmpq_mpoly);

pub(super) type fmpq_mpoly_struct = RationalHandle;
verbatim!(
    before,
    "// `content` times `zpoly`, which is primitive with a positive leading coefficient, or else both are zero.
typedef struct {
  fmpq_t content;
  fmpz_mpoly_t zpoly;
} fmpq_mpoly_struct;

typedef fmpq_mpoly_struct fmpq_mpoly_t[1];"
);
verbatim!(
    after,
    "CHERT_INLINE slong fmpq_mpoly_length(const fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *ctx)
{ return (void) ctx, a->zpoly->length; }
CHERT_INLINE int fmpq_mpoly_is_zero(const fmpq_mpoly_struct *a, const fmpq_mpoly_ctx_struct *ctx)
{ return (void) ctx, !a->zpoly->length; }

CHERT_INLINE void fmpq_mpoly_swap(fmpq_mpoly_struct *a, fmpq_mpoly_struct *b, const fmpq_mpoly_ctx_struct *ctx)
{
  const fmpq_mpoly_struct first = *a;
  (void) ctx, *a = *b, *b = first;
}"
);

basic_operations!(fmpq_mpoly);
integral_operations!(fmpq_mpoly);
own_scalar_operations!(fmpq_mpoly, fmpq);
coefficient_setter!(fmpq_mpoly, fmpq, ui);
coefficient_getter!(fmpq_mpoly, fmpq, ui);
coefficient_setter!(fmpq_mpoly, fmpq, fmpz);
coefficient_getter!(fmpq_mpoly, fmpq, fmpz);
random_operations!(fmpq_mpoly, |ctx, state, coeff_bits| Int::test_nonzero(state, coeff_bits));

macro_rules! rational_scalars {
    ($($scalar:ident),*) => {$(
        scalar_arithmetic!(fmpq_mpoly, $scalar);
        operations! { fmpq_mpoly, ctx;
            /// Sets `a` to `b / c`.
            fn scalar_div $scalar(a: out, b: poly, c: $scalar) {
                let inverse = c.inverse();
                a.copy(b).edit(|a| ctx.scale_assign(a, &inverse));
            }
        }
    )*};
}
rational_scalars!(fmpq, fmpz, ui, si);

operations! { fmpq_mpoly, _ctx;
    /// Where the content is stored.
    fn content_ref(a: [mut]) -> *mut fmpq { &raw mut (*a).content }

    /// Where the integer polynomial is stored.
    fn zpoly_ref(a: [mut]) -> *mut fmpz_mpoly_struct { (*a).terms_mut() }

    /// Where the integer polynomial's coefficient of index `i` is stored.
    fn zpoly_term_coeff_ref(a: terms_mut, i: slong) -> *mut fmpz {
        a.edit(|a| a.coeffs.as_mut_ptr().add(index(i, a.len())))
    }

    /// Sets `g` to the GCD of the coefficients, which is not negative.
    fn content(g: (*mut fmpq), a: poly) { *g = a.content.abs() }

    /// Sets `d` to the least positive integer for which `d a` has integer coefficients.
    fn get_denominator(d: (*mut fmpz), a: poly) { *d = a.content.den.clone() }

    /// Sets `c` to the coefficient of the term of index `i`.
    fn get_term_coeff_fmpq(c: (*mut fmpq), a: poly, i: slong) { *c = a.coeff(index(i, a.primitive.len())) }

    /// Sets `m` to the term of index `i`.
    fn get_term(m: out, a: poly, i: slong) {
        a.with_term(index(i, a.primitive.len()), |term| if m.holds(a) { m.set(term.to_poly()) } else { m.copy(term); })
    }

    /// Whether the leading coefficient is one.
    fn is_monic(a: poly) -> c_int { a.is_monic().into() }

    /// Sets `a` to `b` over its leading coefficient, which must exist.
    fn make_monic(a: out, b: poly) {
        let content = fmpq::new(&Int::ONE, b.primitive.coeffs.first().unwrap_or(&Int::ZERO));
        a.copy(b).edit(|a| a.content = content);
    }
}

operations! { fmpq_mpoly, ctx;
    /// Sets the coefficient of the term of index `i`. A zero stays there.
    fn set_term_coeff_fmpq(a: out, i: slong, c: fmpq) {
        a.edit(|a| ctx.set_term_coeff(a, index(i, a.primitive.len()), &c))
    }

    /// Makes the integer polynomial primitive, with a positive leading coefficient.
    fn reduce(a: out) { a.edit(|a| ctx.reduce(a)) }

    /// Sets `m` to the greatest monomial that divides `a`, or to zero if `a` is zero.
    fn term_content(m: out, a: terms) {
        m.set(RationalPoly::monic(if a.is_empty() { Poly::default() } else { ctx.monomial_content(a) }))
    }

    /// Sets `a` to the integral of `b` that the variable of index `var` divides.
    fn integral(a: out, b: poly, var: var) { a.set(ctx.integral(b, var)) }

    /// Sets `value` to `a` at the point `vals`. Returns 0 if that is too large to compute.
    fn evaluate_all_fmpq(value: (*mut fmpq), a: poly, vals: (*const *mut fmpq)) -> c_int | 0 {
        *value = ctx.evaluate(a, &gather(vals, ctx.nvars()));
        1
    }

    /// Sets `a` to `b` with `val` for one variable. Returns 0 if that is too large to compute.
    fn evaluate_one_fmpq(a: out, b: poly, var: var, val: fmpq) -> c_int | 0 {
        a.store(ctx.evaluate_one(b, var, &val))
    }

    /// Sets `a` to `b` and returns 1, if `b` is a polynomial in that variable alone and not too long.
    fn get_fmpq_poly(a: (*mut fmpq_poly_struct), b: poly, var: var) -> c_int | 0 {
        ctx.is_univariate(b.primitive, var).then(|| (*a).set(ctx.to_dense(b, var))).is_some().into()
    }

    /// Sets `a` to `b` with `c[i]` for its variable `i`. Returns 0 if that is too large to compute.
    fn compose_fmpq_poly(a: (*mut fmpq_poly_struct), b: poly, c: (*const *mut fmpq_poly_struct)) -> c_int | 0 {
        let images = memory::collect(slice(c, ctx.nvars()).iter().map(|&image| (*image).view()));
        let composed = ctx.compose_dense(b, &memory::collect(images.iter().map(|image| &**image)));
        (*a).set(composed);
        1
    }
}
