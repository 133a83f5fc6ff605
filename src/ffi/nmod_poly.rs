//! Dense univariate polynomials modulo a word.

use super::prelude::*;
use crate::domains::finite;
use crate::ring::{Ring, Zn};
use crate::upoly;

header!("flint/nmod_poly.h", includes "nmod.h");

/// `length` residues, the constant first and the last not zero.
#[repr(C)]
pub struct nmod_poly_struct {
    coeffs: *mut ulong,
    alloc: slong,
    length: slong,
    pub r#mod: nmod_t,
}

dense_handle!(nmod_poly_struct, ulong);

impl nmod_poly_struct {
    pub(super) fn new(coeffs: Vec<ulong>, modulus: nmod_t) -> Self {
        let (coeffs, alloc, length) = into_parts(coeffs);
        Self { coeffs, alloc, length, r#mod: modulus }
    }
}

/// Sets `f` to the result of an operation over the ring of `g`.
#[inline]
unsafe fn apply(
    f: *mut nmod_poly_struct,
    g: *const nmod_poly_struct,
    h: *const nmod_poly_struct,
    operation: impl FnOnce(&Zn, &[u64], &[u64]) -> Vec<u64>,
) {
    unsafe {
        let result = operation(&(*g).r#mod.ring(), (*g).coeffs(), (*h).coeffs());
        (*f).set(result);
    }
}

export! {
    /// Initialises `f` to zero modulo `n`.
    fn nmod_poly_init(f: *mut nmod_poly_struct, n: ulong) {
        // If the modulus is refused, the handle can still be cleared.
        f.write(nmod_poly_struct::new(Vec::new(), nmod_t::new(1)));
        (*f).r#mod = nmod_t::new(n);
    }

    /// Initialises `f` to zero with a prepared modulus.
    fn nmod_poly_init_mod(f: *mut nmod_poly_struct, modulus: nmod_t) {
        f.write(nmod_poly_struct::new(Vec::new(), modulus));
    }

    /// Frees what `f` holds.
    fn nmod_poly_clear(f: *mut nmod_poly_struct) { (*f).take(); }

    /// `f = 0`.
    fn nmod_poly_zero(f: *mut nmod_poly_struct) { (*f).take(); }

    /// `f = g`.
    fn nmod_poly_set(f: *mut nmod_poly_struct, g: *const nmod_poly_struct) {
        let copy = copied((*g).coeffs());
        (*f).set(copy);
    }

    /// Whether `f` is 0.
    fn nmod_poly_is_zero(f: *const nmod_poly_struct) -> c_int { ((*f).length == 0).into() }

    /// Whether `f = g`.
    fn nmod_poly_equal(f: *const nmod_poly_struct, g: *const nmod_poly_struct) -> c_int {
        ((*f).coeffs() == (*g).coeffs()).into()
    }

    /// One more than the degree.
    fn nmod_poly_length(f: *const nmod_poly_struct) -> slong { (*f).length }

    /// The degree, or -1 for zero.
    fn nmod_poly_degree(f: *const nmod_poly_struct) -> slong { (*f).length - 1 }

    /// The coefficient of `x^n`.
    fn nmod_poly_get_coeff_ui(f: *const nmod_poly_struct, n: slong) -> ulong { (*f).coeff(n) }

    /// Sets the coefficient of `x^n` to the residue of `c`.
    fn nmod_poly_set_coeff_ui(f: *mut nmod_poly_struct, n: slong, c: ulong) {
        (*f).set_coeff(n, (*f).r#mod.reciprocal().reduce(c));
    }

    /// `f = g + h`.
    fn nmod_poly_add(f: *mut nmod_poly_struct, g: *const nmod_poly_struct, h: *const nmod_poly_struct) {
        apply(f, g, h, upoly::add);
    }

    /// `f = g - h`.
    fn nmod_poly_sub(f: *mut nmod_poly_struct, g: *const nmod_poly_struct, h: *const nmod_poly_struct) {
        apply(f, g, h, upoly::sub);
    }

    /// `f = g h`.
    fn nmod_poly_mul(f: *mut nmod_poly_struct, g: *const nmod_poly_struct, h: *const nmod_poly_struct) {
        apply(f, g, h, upoly::mul);
    }

    /// `a = q b + r`, where `r` has a lower degree than `b`, whose leading coefficient must be a unit.
    fn nmod_poly_divrem(
        q: *mut nmod_poly_struct, r: *mut nmod_poly_struct, a: *const nmod_poly_struct, b: *const nmod_poly_struct,
    ) {
        let (quotient, remainder) = match (*b).r#mod.n {
            1 => Default::default(),
            _ => upoly::div_rem(&(*b).r#mod.ring(), (*a).coeffs(), (*b).coeffs()),
        };
        (*q).set(quotient);
        (*r).set(remainder);
    }

    /// The monic greatest common divisor, or zero if both are zero. Modulo a composite, an inverse may be lacking.
    fn nmod_poly_gcd(f: *mut nmod_poly_struct, g: *const nmod_poly_struct, h: *const nmod_poly_struct) {
        apply(f, g, h, upoly::gcd_modulo_composite);
    }

    /// The resultant, which is zero if either polynomial is.
    fn nmod_poly_resultant(f: *const nmod_poly_struct, g: *const nmod_poly_struct) -> ulong {
        finite::dense_resultant(&(*f).r#mod.ring(), (*f).coeffs(), (*g).coeffs())
    }

    /// `f(point)`.
    fn nmod_poly_evaluate_nmod(f: *const nmod_poly_struct, point: ulong) -> ulong {
        let ring = (*f).r#mod.ring();
        upoly::evaluate(&ring, (*f).coeffs(), &ring.modulus().reduce(point))
    }

    /// A random polynomial of at most `len` coefficients.
    fn nmod_poly_randtest(f: *mut nmod_poly_struct, state: *mut flint_rand_struct, len: slong) {
        let ring = (*f).r#mod.ring();
        (*f).set((*state).rng().test_vector(count(len, "length"), |rng| ring.sample(rng)));
    }
}
