//! Multivariate polynomials modulo an integer of any size.

use super::fmpz_mpoly::{fmpz_mpoly_ctx_struct, fmpz_mpoly_struct};
use super::prelude::*;
use crate::domains::finite::FinitePolys;
use crate::ffi::fmpz_mod::fmpz_mod_ctx_struct;
use crate::ffi::fmpz_mod_poly::fmpz_mod_poly_struct;

header!("flint/fmpz_mod_mpoly.h", includes "fmpz_mod_poly.h", "fmpz_mpoly.h");

/// The variables, their order and the modulus. Callers may read `minfo` and `ffinfo`.
#[repr(C)]
pub struct fmpz_mod_mpoly_ctx_struct {
    minfo: [mpoly_ctx_struct; 1],
    ffinfo: [fmpz_mod_ctx_struct; 1],
    ring: *mut c_void,
}

boxed_context!(fmpz_mod_mpoly_ctx_struct, FinitePolys, ffinfo);

impl fmpz_mod_mpoly_ctx_struct {
    pub(super) fn new(shape: Shape, modulus: &Int) -> Self {
        let ffinfo = fmpz_mod_ctx_struct::new(modulus);
        // SAFETY: it has just been initialised.
        let polys = FinitePolys::new(unsafe { ffinfo.ring() }.clone(), shape.order);
        Self { minfo: [shape.info], ffinfo: [ffinfo], ring: Self::allocate(polys) }
    }
}

context_initialisers!(fmpz_mod_mpoly, ", with a positive modulus", modulus: *const fmpz => &*modulus);

export! {

    /// The same with a random modulus from 2 to `2^max_bits + 1`.
    fn fmpz_mod_mpoly_ctx_init_rand_bits(
        ctx: *mut fmpz_mod_mpoly_ctx_struct, state: *mut flint_rand_struct, max_nvars: slong, max_bits: flint_bitcnt_t
    ) {
        ctx.write_bytes(0, 1);
        let modulus = Int::test_unsigned((*state).rng(), max_bits) + &Int::from(2);
        ctx.write(fmpz_mod_mpoly_ctx_struct::new(random_shape((*state).rng(), max_nvars), &modulus));
    }

    /// The same with a random prime of at most `max_bits` bits, or of two.
    fn fmpz_mod_mpoly_ctx_init_rand_bits_prime(
        ctx: *mut fmpz_mod_mpoly_ctx_struct, state: *mut flint_rand_struct, max_nvars: slong, max_bits: flint_bitcnt_t
    ) {
        ctx.write_bytes(0, 1);
        let rng = (*state).rng();
        let bits = 2 + rng.below(max_bits.max(2) - 1);
        let modulus = Int::random_prime(rng, bits);
        ctx.write(fmpz_mod_mpoly_ctx_struct::new(random_shape(rng, max_nvars), &modulus));
    }

    /// The modulus, which belongs to the context.
    fn fmpz_mod_mpoly_ctx_modulus(ctx: *const fmpz_mod_mpoly_ctx_struct) -> *const fmpz { (*ctx).ffinfo[0].modulus() }

    /// Sets `a` to the residues of an integer polynomial `b` in as many variables.
    fn fmpz_mod_mpoly_set_fmpz_mpoly(
        a: *mut fmpz_mod_mpoly_struct, b: *const fmpz_mpoly_struct, ctx: *mut fmpz_mod_mpoly_ctx_struct,
        ctx_b: *mut fmpz_mpoly_ctx_struct
    ) {
        let (polys, integers) = ((*ctx).polys(), (*ctx_b).polys());
        require(polys.nvars() == integers.nvars(), "the contexts have different numbers of variables");
        let reordered = (polys.order.fields() != integers.order.fields()).then(|| {
            let same = memory::collect((0..polys.nvars()).map(Some));
            integers.rename((*b).view(), &same, &polys.over(integers.ring))
        });
        Output::new(a).set(polys.map_coeffs(reordered.as_ref().map_or((*b).view(), Poly::view), |c| polys.ring.int(c)));
    }

    /// Sets `a` to the integer polynomial with the coefficients of `b`, whose variables and order are those of `ctx`.
    fn fmpz_mod_mpoly_get_fmpz_mpoly(
        a: *mut fmpz_mpoly_struct, b: *const fmpz_mod_mpoly_struct, _ctx: *mut fmpz_mpoly_ctx_struct
    ) {
        Output::new(a).copy((*b).view());
    }
}

poly_handle!(fmpz_mod_mpoly, fmpz);
common_operations!(fmpz_mod_mpoly);
dense_product!(fmpz_mod_mpoly);
named_gcds!(fmpz_mod_mpoly; subresultant Subresultant "a subresultant remainder sequence");
own_scalar_operations!(fmpz_mod_mpoly, fmpz);
scalar_operations!(fmpz_mod_mpoly, fmpz);
scalar_setters!(fmpz_mod_mpoly, ui);
scalar_setters!(fmpz_mod_mpoly, si);
field_operations!(fmpz_mod_mpoly, fmpz);
random_operations!(fmpz_mod_mpoly, |ctx, state| ctx.sample_coeff(state));
dense_operations!(fmpz_mod_mpoly, fmpz_mod_poly, fmpz_mod_poly_struct);
ideal_operations!(fmpz_mod_mpoly, monic, |ctx, state| ctx.ring.sample(state));

operations! { fmpz_mod_mpoly, ctx;
    /// Sets `m` to the modulus.
    fn ctx_get_modulus(m: (*mut fmpz)) { *m = ctx.ring.characteristic() }

    /// Sets `value` to `a` at the point `vals`.
    fn evaluate_all_fmpz(value: (*mut fmpz), a: poly, vals: (*const *mut fmpz)) {
        let point = memory::collect(slice(vals, ctx.nvars()).iter().map(|&val| ctx.ring.int(&*val)));
        *value = ctx.evaluate(a, &point);
    }

    /// Sets `a` to `b` with `val` for one variable.
    fn evaluate_one_fmpz(a: out, b: poly, var: var, val: fmpz) { a.set(ctx.evaluate_one(b, var, &val)) }
}
