//! Residues modulo an integer of any size.

use super::prelude::*;
use crate::domains::finite::FiniteRing;
use crate::ring::Ring;

header!("flint/fmpz_mod.h", includes "fmpz.h");
// The tag is FLINT's, because C++ names functions by it.
verbatim!(
    before,
    "// A positive modulus.\ntypedef struct fmpz_mod_ctx {\n  fmpz_t n;\n  void *ring;\n} fmpz_mod_ctx_struct;\n\n\
    typedef fmpz_mod_ctx_struct fmpz_mod_ctx_t[1];"
);

#[repr(C)]
pub(super) struct fmpz_mod_ctx_struct {
    n: [fmpz; 1],
    ring: *mut c_void,
}

impl fmpz_mod_ctx_struct {
    pub(super) fn new(n: &fmpz) -> Self {
        let ring = Box::new(FiniteRing::modulo(n));
        Self { n: [n.clone()], ring: Box::into_raw(ring).cast() }
    }

    /// # Safety
    /// The context is initialised.
    pub(super) unsafe fn ring(&self) -> &FiniteRing {
        unsafe { &*self.ring.cast() }
    }

    pub(super) fn modulus(&self) -> &fmpz {
        &self.n[0]
    }

    /// # Safety
    /// The context is initialised or all zeros, as it is afterwards.
    pub(super) unsafe fn release(&mut self) {
        if !self.ring.is_null() {
            drop(unsafe { Box::<FiniteRing>::from_raw(self.ring.cast()) });
        }
        *self = Self { n: [fmpz::ZERO], ring: std::ptr::null_mut() };
    }
}

export! {
    /// Initialises a context for a positive modulus.
    fn fmpz_mod_ctx_init(ctx: *mut fmpz_mod_ctx_struct, n: *const fmpz) {
        ctx.write_bytes(0, 1);
        ctx.write(fmpz_mod_ctx_struct::new(&*n));
    }

    /// Frees a context.
    fn fmpz_mod_ctx_clear(ctx: *mut fmpz_mod_ctx_struct) { (*ctx).release() }

    /// The modulus, which belongs to the context.
    fn fmpz_mod_ctx_modulus(ctx: *const fmpz_mod_ctx_struct) -> *const fmpz { (*ctx).modulus() }

    /// Sets `a` to the residue of any integer `b`.
    fn fmpz_mod_set_fmpz(a: *mut fmpz, b: *const fmpz, ctx: *const fmpz_mod_ctx_struct) { *a = (*ctx).ring().int(&*b) }

    /// Whether `a` is the residue of any integer `b`.
    fn fmpz_mod_equal_fmpz(a: *const fmpz, b: *const fmpz, ctx: *const fmpz_mod_ctx_struct) -> c_int {
        (*a == (*ctx).ring().int(&*b)).into()
    }

    /// Whether the residue `a` is one.
    fn fmpz_mod_is_one(a: *const fmpz, ctx: *const fmpz_mod_ctx_struct) -> c_int { (*ctx).ring().is_one(&*a).into() }

    /// `a = b + c`. Here and below the operands are residues.
    fn fmpz_mod_add(a: *mut fmpz, b: *const fmpz, c: *const fmpz, ctx: *const fmpz_mod_ctx_struct) {
        *a = (*ctx).ring().add(&*b, &*c)
    }

    /// `a = b - c`.
    fn fmpz_mod_sub(a: *mut fmpz, b: *const fmpz, c: *const fmpz, ctx: *const fmpz_mod_ctx_struct) {
        *a = (*ctx).ring().sub(&*b, &*c)
    }

    /// `a = -b`.
    fn fmpz_mod_neg(a: *mut fmpz, b: *const fmpz, ctx: *const fmpz_mod_ctx_struct) { *a = (*ctx).ring().neg(&*b) }

    /// `a = b c`.
    fn fmpz_mod_mul(a: *mut fmpz, b: *const fmpz, c: *const fmpz, ctx: *const fmpz_mod_ctx_struct) {
        *a = (*ctx).ring().mul(&*b, &*c)
    }

    /// `a = 1 / b`. It is an error unless that exists.
    fn fmpz_mod_inv(a: *mut fmpz, b: *const fmpz, ctx: *const fmpz_mod_ctx_struct) { *a = (*ctx).ring().inv(&*b) }

    /// Sets `a` to a solution of `a c = b` and returns 1, or returns 0 if there is none.
    fn fmpz_mod_divides(a: *mut fmpz, b: *const fmpz, c: *const fmpz, ctx: *const fmpz_mod_ctx_struct) -> c_int {
        (*b).div_mod(&*c, (*ctx).modulus()).map(|quotient| *a = quotient).is_some().into()
    }

    /// `a = b^exponent`, where `0^0 = 1`.
    fn fmpz_mod_pow_ui(a: *mut fmpz, b: *const fmpz, exponent: ulong, ctx: *const fmpz_mod_ctx_struct) {
        *a = (*b).pow_mod(&exponent.into(), (*ctx).modulus())
    }
}
