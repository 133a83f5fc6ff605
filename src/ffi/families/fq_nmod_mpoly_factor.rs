//! Factorization of multivariate polynomials over a finite field of word-sized characteristic.

use std::cmp::Ordering;

use super::fq_nmod_mpoly::{for_printing, fq_nmod_mpoly_ctx_struct, fq_nmod_mpoly_struct};
use super::prelude::*;
use crate::domains::finite::FiniteRing;
use crate::ffi::fq_nmod::fq_nmod_struct;

header!("flint/fq_nmod_mpoly_factor.h", includes "fq_nmod_mpoly.h");

/// An `fq_nmod_t` that a factorization owns.
#[repr(transparent)]
pub(super) struct Element(fq_nmod_struct);

impl Constant<FiniteRing> for Element {
    fn new(ring: &FiniteRing, value: Int) -> Self {
        Self(fq_nmod_struct::new(ring.polynomial(&value), nmod_t::new(ring.prime_field().modulus().n)))
    }

    fn value(&self, ring: &FiniteRing) -> Int {
        ring.element(self.0.coeffs())
    }

    /// By degree, and then from the constant up, as FLINT does.
    fn compare(&self, other: &Self) -> Ordering {
        let (a, b) = (self.0.coeffs(), other.0.coeffs());
        a.len().cmp(&b.len()).then_with(|| a.cmp(b))
    }
}

impl Default for Element {
    fn default() -> Self {
        Self(fq_nmod_struct::new(Vec::new(), nmod_t::new(1)))
    }
}

impl Drop for Element {
    fn drop(&mut self) {
        self.0.take();
    }
}

fn bracketed(ring: &FiniteRing, element: &Int) -> Vec<u8> {
    let mut text = vec![b'('];
    ring.write_bare(&mut text, element);
    text.push(b')');
    text
}

factor_container!(fq_nmod_mpoly, "fq_nmod_t constant", fq_nmod, Element, const);
factor_operations!(fq_nmod_mpoly, "\n*", |ring, c| bracketed(ring, &c));
