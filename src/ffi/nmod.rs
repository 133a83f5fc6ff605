//! Arithmetic modulo a word. Operands are residues, below the modulus, unless a function says otherwise.

use super::prelude::*;
use crate::runtime::{ErrorKind, raise};

header!("flint/nmod.h", includes "flint.h", "ulong_extras.h");
verbatim!(
    after,
    "
CHERT_INLINE ulong nmod_add(ulong a, ulong b, nmod_t m) { return a < m.n - b ? a + b : a - (m.n - b); }
CHERT_INLINE ulong nmod_sub(ulong a, ulong b, nmod_t m) { return a - b + (a < b ? m.n : 0); }
CHERT_INLINE ulong nmod_neg(ulong a, nmod_t m) { return a == 0 ? 0 : m.n - a; }"
);

pub(super) fn inverse(a: ulong, n: ulong) -> ulong {
    require(n != 0, "the modulus is zero");
    crate::kernel::word::inverse_mod(a % n, n)
        .unwrap_or_else(|| raise(ErrorKind::NotInvertible, format!("{a} has no inverse modulo {n}")))
}

export! {
    /// Prepares the nonzero modulus `n`.
    fn nmod_init(modulus: *mut nmod_t, n: ulong) { modulus.write(nmod_t::new(n)) }

    /// `a + b`.
    fn nmod_add(a: ulong, b: ulong, modulus: nmod_t) -> ulong { modulus.reciprocal().add(a, b) }

    /// `a - b`.
    fn nmod_sub(a: ulong, b: ulong, modulus: nmod_t) -> ulong { modulus.reciprocal().sub(a, b) }

    /// `-a`.
    fn nmod_neg(a: ulong, modulus: nmod_t) -> ulong { modulus.reciprocal().neg(a) }

    /// `a b`.
    fn nmod_mul(a: ulong, b: ulong, modulus: nmod_t) -> ulong { modulus.reciprocal().mul(a, b) }

    /// `1 / a`, which must exist.
    fn nmod_inv(a: ulong, modulus: nmod_t) -> ulong { inverse(a, modulus.n) }

    /// `a / b`, where `b` must have an inverse.
    fn nmod_div(a: ulong, b: ulong, modulus: nmod_t) -> ulong {
        modulus.reciprocal().mul(a, inverse(b, modulus.n))
    }

    /// `a` to the power `exponent`.
    fn nmod_pow_ui(a: ulong, exponent: ulong, modulus: nmod_t) -> ulong {
        modulus.reciprocal().pow(modulus.reciprocal().reduce(a), exponent)
    }

    /// The residue of any word.
    fn nmod_set_ui(a: ulong, modulus: nmod_t) -> ulong { modulus.reciprocal().reduce(a) }

    /// The residue of any signed word.
    fn nmod_set_si(a: slong, modulus: nmod_t) -> ulong { modulus.reciprocal().reduce_signed(a) }
}
