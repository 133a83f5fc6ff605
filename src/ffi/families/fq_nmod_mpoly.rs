//! Multivariate polynomials over a finite field of word-sized characteristic.

use super::prelude::*;
use crate::domains::finite::{FinitePolys, FiniteRing};
use crate::ffi::fq_nmod::{self, fq_nmod_ctx_struct, fq_nmod_struct};
use crate::ffi::fq_nmod_poly::fq_nmod_poly_struct;
use crate::finite_field::defining;
use crate::ring::Zn;

header!("flint/fq_nmod_mpoly.h", includes "fq_nmod_poly.h", "nmod_mpoly.h");

/// The name of the generator, where the caller gives none.
const UNNAMED: &[u8] = b"#";

/// The variables, their order and the field. Callers may read `minfo` and `fqctx`.
#[repr(C)]
pub struct fq_nmod_mpoly_ctx_struct {
    minfo: [mpoly_ctx_struct; 1],
    fqctx: [fq_nmod_ctx_struct; 1],
    ring: *mut c_void,
}

boxed_context!(fq_nmod_mpoly_ctx_struct, FinitePolys, fqctx);

impl fq_nmod_mpoly_ctx_struct {
    /// # Safety
    /// The field is initialised.
    pub(super) unsafe fn new(shape: Shape, field: fq_nmod_ctx_struct) -> Self {
        let polys = FinitePolys::new(unsafe { field.ring() }.clone(), shape.order);
        Self { minfo: [shape.info], fqctx: [field], ring: Self::allocate(polys) }
    }
}

/// In this family alone, FLINT prints other text than it returns.
pub(super) fn for_printing(polys: &FinitePolys) -> PolyRing<FiniteRing> {
    polys.explicit()
}

export! {
    /// Initialises a context of `nvars` variables in the order `ord`, with a copy of a field.
    fn fq_nmod_mpoly_ctx_init(
        ctx: *mut fq_nmod_mpoly_ctx_struct, nvars: slong, ord: ordering_t, fqctx: *const fq_nmod_ctx_struct
    ) {
        ctx.write_bytes(0, 1);
        ctx.write(fq_nmod_mpoly_ctx_struct::new(Shape::plain(nvars, ord), (*fqctx).copy()));
    }

    /// The same with the field of `fq_nmod_ctx_init_ui`, whose generator is called `#`.
    fn fq_nmod_mpoly_ctx_init_deg(ctx: *mut fq_nmod_mpoly_ctx_struct, nvars: slong, ord: ordering_t, p: ulong, deg: slong) {
        ctx.write_bytes(0, 1);
        ctx.write(fq_nmod_mpoly_ctx_struct::new(Shape::plain(nvars, ord), fq_nmod_ctx_struct::standard(p, deg, UNNAMED)));
    }

    /// Initialises a context of up to `max_nvars` variables in a random order, over a random field whose
    /// characteristic has at most `p_bits` bits, or two, and whose degree is at most `deg_bound`, or one.
    fn fq_nmod_mpoly_ctx_init_rand(
        ctx: *mut fq_nmod_mpoly_ctx_struct, state: *mut flint_rand_struct, max_nvars: slong, p_bits: flint_bitcnt_t,
        deg_bound: slong
    ) {
        ctx.write_bytes(0, 1);
        let rng = (*state).rng();
        let (shape, bits) = (random_shape(rng, max_nvars), 2 + rng.below(p_bits.clamp(2, 64) - 1));
        let (base, degree) = (Zn::new(rng.prime_of_bits(bits as u32)), 1 + rng.index(deg_bound.max(1) as usize));
        let field = fq_nmod_ctx_struct::new(base, &defining::random(&base, degree, rng), UNNAMED);
        ctx.write(fq_nmod_mpoly_ctx_struct::new(shape, field));
    }
}

poly_handle!(fq_nmod_mpoly, fmpz, "codes", "`length` and `bits`");
common_operations!(fq_nmod_mpoly);
own_scalar_operations!(fq_nmod_mpoly, fq_nmod);
scalar_operations!(fq_nmod_mpoly, fq_nmod);
field_operations!(fq_nmod_mpoly, fq_nmod);
random_operations!(fq_nmod_mpoly, |ctx, state| ctx.sample_coeff(state));
dense_operations!(fq_nmod_mpoly, fq_nmod_poly, fq_nmod_poly_struct);
dense_composition!(fq_nmod_mpoly, fq_nmod_poly, fq_nmod_poly_struct);

operations! { fq_nmod_mpoly, ctx;
    /// Sets `a` to the residue of `c`.
    fn set_ui(a: out, c: ui) { a.edit(|a| ctx.set_term(a, c, &[])) }

    /// Sets `a` to the generator of the field.
    fn set_fq_nmod_gen(a: out) { a.edit(|a| ctx.set_term(a, ctx.ring.element(&[0, 1]), &[])) }

    /// Whether the leading coefficient exists and is one.
    fn is_monic(a: poly) -> c_int { a.coeffs.first().is_some_and(|lead| ctx.ring.is_one(lead)).into() }

    /// Sets `value` to `a` at the point `vals`.
    fn evaluate_all_fq_nmod(value: (*mut fq_nmod_struct), a: poly, vals: (*const *mut fq_nmod_struct)) {
        let point = memory::collect(slice(vals, ctx.nvars()).iter().map(|&val| fq_nmod::value(&ctx.ring, val)));
        fq_nmod::store(&ctx.ring, value, &ctx.evaluate(a, &point));
    }

    /// Sets `a` to `b` with `val` for one variable.
    fn evaluate_one_fq_nmod(a: out, b: poly, var: var, val: fq_nmod) { a.set(ctx.evaluate_one(b, var, &val)) }
}
