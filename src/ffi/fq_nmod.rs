//! Finite fields of word-sized characteristic. An element is a reduced polynomial in the generator.

use super::nmod_poly::nmod_poly_struct;
use super::prelude::*;
use crate::domains::finite::FiniteRing;
use crate::finite_field::defining;
use crate::ring::{Int, Ring, Zn};
use crate::upoly;

header!("flint/fq_nmod.h", includes "nmod_poly.h");
verbatim!(before, "typedef nmod_poly_struct fq_nmod_struct;\ntypedef nmod_poly_t fq_nmod_t;");

pub(super) type fq_nmod_struct = nmod_poly_struct;

/// A field: Z/p with a root of `modulus`.
#[repr(C)]
pub struct fq_nmod_ctx_struct {
    r#mod: nmod_t,
    modulus: [nmod_poly_struct; 1],
    ring: *mut c_void,
}

impl fq_nmod_ctx_struct {
    pub(super) fn new(base: Zn, polynomial: &[u64], name: &[u8]) -> Self {
        Self::of(FiniteRing::extension(base, polynomial, name), nmod_t::new(base.modulus().n), polynomial)
    }

    /// The field of this size that FLINT takes.
    pub(super) fn standard(p: ulong, degree: slong, name: &[u8]) -> Self {
        require(degree > 0, "the degree of the field is not positive");
        let base = Zn::new(p);
        Self::new(base, &defining::standard(&base, degree as usize), name)
    }

    fn of(ring: FiniteRing, r#mod: nmod_t, polynomial: &[u64]) -> Self {
        let modulus = [nmod_poly_struct::new(copied(polynomial), r#mod)];
        Self { r#mod, modulus, ring: Box::into_raw(Box::new(ring)).cast() }
    }

    /// # Safety
    /// Here and below, the context is initialised.
    pub(super) unsafe fn ring(&self) -> &FiniteRing {
        unsafe { &*self.ring.cast() }
    }

    pub(super) unsafe fn copy(&self) -> Self {
        Self::of(unsafe { self.ring() }.clone(), self.r#mod, self.modulus[0].coeffs())
    }

    /// The context may also be all zeros, as it is afterwards.
    pub(super) unsafe fn release(&mut self) {
        unsafe {
            if !self.ring.is_null() {
                drop((Box::<FiniteRing>::from_raw(self.ring.cast()), self.modulus[0].take()));
            }
            std::ptr::write_bytes(self, 0, 1);
        }
    }
}

/// The element in a handle.
pub(super) unsafe fn value(ring: &FiniteRing, a: *const fq_nmod_struct) -> Int {
    ring.element(unsafe { (*a).coeffs() })
}

/// Puts an element in a handle.
pub(super) unsafe fn store(ring: &FiniteRing, a: *mut fq_nmod_struct, value: &Int) {
    unsafe { (*a).set(ring.polynomial(value)) }
}

/// Sets `a` to a function of some elements.
unsafe fn apply<const N: usize>(
    ctx: *const fq_nmod_ctx_struct,
    a: *mut fq_nmod_struct,
    operands: [*const fq_nmod_struct; N],
    function: impl FnOnce(&FiniteRing, [Int; N]) -> Int,
) {
    unsafe {
        let ring = (*ctx).ring();
        store(ring, a, &function(ring, operands.map(|operand| value(ring, operand))));
    }
}

unsafe fn text(a: *const fq_nmod_struct, ctx: *const fq_nmod_ctx_struct) -> Vec<u8> {
    let (ring, mut text) = (unsafe { (*ctx).ring() }, Vec::new());
    ring.write_bare(&mut text, &unsafe { value(ring, a) });
    text
}

export! {
    /// Initialises the field of `p^d` elements, whose generator is called `var`. A small field is
    /// defined by its Conway polynomial.
    fn fq_nmod_ctx_init_ui(ctx: *mut fq_nmod_ctx_struct, p: ulong, d: slong, var: *const c_char) {
        ctx.write_bytes(0, 1);
        ctx.write(fq_nmod_ctx_struct::standard(p, d, bytes(var)));
    }

    /// The same from a polynomial modulo a prime. It is an error unless that is irreducible.
    fn fq_nmod_ctx_init_modulus(ctx: *mut fq_nmod_ctx_struct, modulus: *const nmod_poly_struct, var: *const c_char) {
        ctx.write_bytes(0, 1);
        ctx.write(fq_nmod_ctx_struct::new((*modulus).r#mod.ring(), (*modulus).coeffs(), bytes(var)));
    }

    /// Frees a context.
    fn fq_nmod_ctx_clear(ctx: *mut fq_nmod_ctx_struct) { (*ctx).release() }

    /// The degree over Z/p.
    fn fq_nmod_ctx_degree(ctx: *const fq_nmod_ctx_struct) -> slong { (*ctx).modulus[0].coeffs().len() as slong - 1 }

    /// The characteristic.
    fn fq_nmod_ctx_prime(ctx: *const fq_nmod_ctx_struct) -> ulong { (*ctx).r#mod.n }

    /// The defining polynomial, which belongs to the context.
    fn fq_nmod_ctx_modulus(ctx: *const fq_nmod_ctx_struct) -> *const nmod_poly_struct { (*ctx).modulus.as_ptr() }

    /// Initialises `a` to zero.
    fn fq_nmod_init(a: *mut fq_nmod_struct, ctx: *const fq_nmod_ctx_struct) {
        a.write(nmod_poly_struct::new(Vec::new(), (*ctx).r#mod))
    }

    /// Frees what `a` holds.
    fn fq_nmod_clear(a: *mut fq_nmod_struct, _ctx: *const fq_nmod_ctx_struct) { (*a).take(); }

    /// `a = b`.
    fn fq_nmod_set(a: *mut fq_nmod_struct, b: *const fq_nmod_struct, _ctx: *const fq_nmod_ctx_struct) {
        let copy = copied((*b).coeffs());
        (*a).set(copy);
    }

    /// Sets `a` to the residue of `c`.
    fn fq_nmod_set_ui(a: *mut fq_nmod_struct, c: ulong, ctx: *const fq_nmod_ctx_struct) {
        (*a).set(vec![(*ctx).r#mod.reciprocal().reduce(c)])
    }

    /// Sets `a` to the value of any polynomial `f` at the generator.
    fn fq_nmod_set_nmod_poly(a: *mut fq_nmod_struct, f: *const nmod_poly_struct, ctx: *const fq_nmod_ctx_struct) {
        apply(ctx, a, [f], |_, [value]| value)
    }

    /// Sets `f` to the least polynomial whose value there is `a`.
    fn fq_nmod_get_nmod_poly(f: *mut nmod_poly_struct, a: *const fq_nmod_struct, ctx: *const fq_nmod_ctx_struct) {
        apply(ctx, f, [a], |_, [value]| value);
        (*f).r#mod = (*ctx).r#mod;
    }

    /// Sets `a` to the generator.
    fn fq_nmod_gen(a: *mut fq_nmod_struct, ctx: *const fq_nmod_ctx_struct) {
        apply(ctx, a, [], |ring, []| ring.element(&[0, 1]))
    }

    /// `a = 0`.
    fn fq_nmod_zero(a: *mut fq_nmod_struct, _ctx: *const fq_nmod_ctx_struct) { (*a).take(); }

    /// `a = 1`.
    fn fq_nmod_one(a: *mut fq_nmod_struct, _ctx: *const fq_nmod_ctx_struct) { (*a).set(vec![1]) }

    /// Whether `a` is 0.
    fn fq_nmod_is_zero(a: *const fq_nmod_struct, _ctx: *const fq_nmod_ctx_struct) -> c_int {
        (*a).coeffs().is_empty().into()
    }

    /// Whether `a` is 1.
    fn fq_nmod_is_one(a: *const fq_nmod_struct, _ctx: *const fq_nmod_ctx_struct) -> c_int {
        ((*a).coeffs() == [1]).into()
    }

    /// Whether `a = b`.
    fn fq_nmod_equal(a: *const fq_nmod_struct, b: *const fq_nmod_struct, _ctx: *const fq_nmod_ctx_struct) -> c_int {
        ((*a).coeffs() == (*b).coeffs()).into()
    }

    /// `a = -b`.
    fn fq_nmod_neg(a: *mut fq_nmod_struct, b: *const fq_nmod_struct, ctx: *const fq_nmod_ctx_struct) {
        apply(ctx, a, [b], |ring, [b]| ring.neg(&b))
    }

    /// `a = b + c`.
    fn fq_nmod_add(
        a: *mut fq_nmod_struct, b: *const fq_nmod_struct, c: *const fq_nmod_struct, ctx: *const fq_nmod_ctx_struct
    ) {
        let sum = upoly::add((*ctx).ring().prime_field(), (*b).coeffs(), (*c).coeffs());
        (*a).set(sum);
    }

    /// `a = b - c`.
    fn fq_nmod_sub(
        a: *mut fq_nmod_struct, b: *const fq_nmod_struct, c: *const fq_nmod_struct, ctx: *const fq_nmod_ctx_struct
    ) {
        let difference = upoly::sub((*ctx).ring().prime_field(), (*b).coeffs(), (*c).coeffs());
        (*a).set(difference);
    }

    /// `a = b - 1`.
    fn fq_nmod_sub_one(a: *mut fq_nmod_struct, b: *const fq_nmod_struct, ctx: *const fq_nmod_ctx_struct) {
        apply(ctx, a, [b], |ring, [b]| ring.sub(&b, &ring.one()))
    }

    /// `a = b c`.
    fn fq_nmod_mul(
        a: *mut fq_nmod_struct, b: *const fq_nmod_struct, c: *const fq_nmod_struct, ctx: *const fq_nmod_ctx_struct
    ) {
        apply(ctx, a, [b, c], |ring, [b, c]| ring.mul(&b, &c))
    }

    /// `a = 1 / b`. It is an error if `b` is zero.
    fn fq_nmod_inv(a: *mut fq_nmod_struct, b: *const fq_nmod_struct, ctx: *const fq_nmod_ctx_struct) {
        apply(ctx, a, [b], |ring, [b]| ring.inv(&b))
    }

    /// `a = b^e`, where 0^0 is 1.
    fn fq_nmod_pow_ui(a: *mut fq_nmod_struct, b: *const fq_nmod_struct, e: ulong, ctx: *const fq_nmod_ctx_struct) {
        apply(ctx, a, [b], |ring, [b]| ring.pow(&b, e))
    }

    /// Writes `a` to the standard output, as a polynomial in the generator.
    fn fq_nmod_print_pretty(a: *const fq_nmod_struct, ctx: *const fq_nmod_ctx_struct) { write(stdout(), text(a, ctx)); }

    /// The same text, which the caller frees.
    fn fq_nmod_get_str_pretty(a: *const fq_nmod_struct, ctx: *const fq_nmod_ctx_struct) -> *mut c_char {
        c_string(text(a, ctx))
    }

    /// A random element.
    fn fq_nmod_randtest(a: *mut fq_nmod_struct, state: *mut flint_rand_struct, ctx: *const fq_nmod_ctx_struct) {
        apply(ctx, a, [], |ring, []| ring.sample((*state).rng()))
    }

    /// A random element that is not zero.
    fn fq_nmod_randtest_not_zero(a: *mut fq_nmod_struct, state: *mut flint_rand_struct, ctx: *const fq_nmod_ctx_struct) {
        apply(ctx, a, [], |ring, []| Some(ring.sample((*state).rng())).filter(|a| !a.is_zero()).unwrap_or_else(|| ring.one()))
    }
}
