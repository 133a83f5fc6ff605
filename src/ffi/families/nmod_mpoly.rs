//! Multivariate polynomials modulo a word.

use super::prelude::*;
use crate::ffi::nmod_poly::nmod_poly_struct;
use crate::ring::Zn;

header!("flint/nmod_mpoly.h", includes "fmpz.h", "nmod.h", "nmod_poly.h", "mpoly.h");

/// The variables, their order and the modulus. Callers may read `minfo` and `mod`.
#[repr(C)]
pub struct nmod_mpoly_ctx_struct {
    minfo: [mpoly_ctx_struct; 1],
    r#mod: nmod_t,
    ring: *mut c_void,
}

boxed_context!(nmod_mpoly_ctx_struct, PolyRing<Zn>);

impl nmod_mpoly_ctx_struct {
    pub(super) fn new(shape: Shape, modulus: ulong) -> Self {
        Self {
            r#mod: nmod_t::new(modulus),
            ring: Self::allocate(PolyRing { ring: Zn::new(modulus), order: shape.order }),
            minfo: [shape.info],
        }
    }
}

context_initialisers!(nmod_mpoly, ", with a modulus that is not zero", modulus: ulong => modulus);

export! {

    /// The modulus.
    fn nmod_mpoly_ctx_modulus(ctx: *const nmod_mpoly_ctx_struct) -> ulong { (*ctx).r#mod.n }
}

poly_handle!(nmod_mpoly, ulong);
common_operations!(nmod_mpoly);
array_operations!(nmod_mpoly);
coefficient_reference!(nmod_mpoly, ulong);
own_scalar_operations!(nmod_mpoly, ui);
scalar_operations!(nmod_mpoly, ui);
field_operations!(nmod_mpoly, ui);
random_operations!(nmod_mpoly, |ctx, state| ctx.sample_coeff(state));
dense_operations!(nmod_mpoly, nmod_poly, nmod_poly_struct);
dense_composition!(nmod_mpoly, nmod_poly, nmod_poly_struct);

operations! { nmod_mpoly, ctx;
    /// The value of `a` at the point `vals`.
    fn evaluate_all_ui(a: poly, vals: (*const ulong)) -> ulong {
        ctx.evaluate(a, &memory::collect(slice(vals, ctx.nvars()).iter().map(|&val| ctx.ring.word(val))))
    }

    /// Sets `a` to `b` with `val` for one variable.
    fn evaluate_one_ui(a: out, b: poly, var: var, val: ui) { a.set(ctx.evaluate_one(b, var, &val)) }

    /// As `nmod_mpoly_divides`, by one dense division. Returns -1 if that would be too large.
    fn divides_dense(q: out, a: poly, b: poly) -> c_int | -1 {
        q.set_outcome(ctx.divides_by(a, b, &[div::Method::Kronecker]))
    }

    /// Sets `a` to `b^k`, by repeated products with `b`.
    fn pow_rmul(a: out, b: poly, k: ulong) { a.set(ctx.pow_rmul(b, k)) }
}
