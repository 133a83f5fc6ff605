//! The Berlekamp-Massey algorithm.

use super::nmod_poly::nmod_poly_struct;
use super::prelude::*;
use crate::ring::Zn;
use crate::runtime::memory;
use crate::upoly::BerlekampMassey;

header!("flint/nmod_poly.h");

/// A growing sequence modulo a prime, and its shortest linear recurrence.
#[repr(C)]
pub struct nmod_berlekamp_massey_struct {
    state: *mut c_void,
    v: nmod_poly_struct,
    r: nmod_poly_struct,
}

impl nmod_berlekamp_massey_struct {
    /// An empty sequence.
    fn new(modulus: nmod_t) -> Self {
        let state = BerlekampMassey::new(&modulus.ring());
        let [v, r] = state.euclidean_row().map(|coeffs| nmod_poly_struct::new(coeffs, modulus));
        Self { state: Box::into_raw(Box::new(state)).cast(), v, r }
    }

    fn state(&self) -> *mut BerlekampMassey<Zn> {
        self.state.cast()
    }
}

impl Drop for nmod_berlekamp_massey_struct {
    fn drop(&mut self) {
        // SAFETY: the handle owns the box.
        drop((unsafe { Box::from_raw(self.state()) }, self.v.take(), self.r.take()));
    }
}

export! {
    /// Initialises `b` to an empty sequence modulo the prime `p`.
    fn nmod_berlekamp_massey_init(b: *mut nmod_berlekamp_massey_struct, p: ulong) {
        // If the modulus is refused, the handle can still be cleared.
        b.write(nmod_berlekamp_massey_struct::new(nmod_t::new(p.max(1))));
        require(p != 0, "the modulus is zero");
    }

    /// Frees what `b` holds.
    fn nmod_berlekamp_massey_clear(b: *mut nmod_berlekamp_massey_struct) { b.drop_in_place() }

    /// Empties the sequence.
    fn nmod_berlekamp_massey_start_over(b: *mut nmod_berlekamp_massey_struct) {
        *b = nmod_berlekamp_massey_struct::new((*b).v.r#mod);
    }

    /// Appends a value.
    fn nmod_berlekamp_massey_add_point(b: *mut nmod_berlekamp_massey_struct, value: ulong) {
        (*(*b).state()).push((*b).v.r#mod.reciprocal().reduce(value));
    }

    /// Appends `len` values.
    fn nmod_berlekamp_massey_add_points(b: *mut nmod_berlekamp_massey_struct, values: *const ulong, len: slong) {
        let (values, modulus) = (slice(values, count(len, "length")), (*b).v.r#mod.reciprocal());
        (*(*b).state()).extend(&memory::collect(values.iter().map(|&value| modulus.reduce(value))));
    }

    /// Brings `V` and `R` up to date, and returns whether that changed `V`.
    fn nmod_berlekamp_massey_reduce(b: *mut nmod_berlekamp_massey_struct) -> c_int {
        // An interrupted reduction must leave the sequence as it was.
        // The copy holds the values, and two rows that together are at most twice as long.
        memory::admit(3 * size_of_val((*(*b).state()).values()));
        let mut state = (*(*b).state()).clone();
        let changed = state.reduce();
        let [v, r] = state.euclidean_row();
        *(*b).state() = state;
        (*b).v.set(v);
        (*b).r.set(r);
        changed.into()
    }

    /// The number of values.
    fn nmod_berlekamp_massey_point_count(b: *const nmod_berlekamp_massey_struct) -> slong {
        (*(*b).state()).values().len() as slong
    }

    /// `V`, the recurrence at the last reduction.
    #[allow(non_snake_case)]
    fn nmod_berlekamp_massey_V_poly(b: *const nmod_berlekamp_massey_struct) -> *const nmod_poly_struct {
        &raw const (*b).v
    }

    /// `R`, whose degree is below that of `V` exactly when all the values obey the recurrence.
    #[allow(non_snake_case)]
    fn nmod_berlekamp_massey_R_poly(b: *const nmod_berlekamp_massey_struct) -> *const nmod_poly_struct {
        &raw const (*b).r
    }
}
