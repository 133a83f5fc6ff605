//! Products of dense coefficient sequences.

use super::{Integers, Ring, Zn};
use crate::runtime::memory;

/// How a ring multiplies dense univariate polynomials.
pub trait Convolve: Ring {
    /// The `a.len() + b.len() - 1` coefficients of the product of two nonempty sequences.
    fn convolve(&self, a: &[Self::Elem], b: &[Self::Elem]) -> Vec<Self::Elem> {
        let mut product = memory::filled(a.len() + b.len() - 1, self.zero());
        for (i, x) in a.iter().enumerate() {
            self.add_scaled(&mut product[i..i + b.len()], b, x);
        }
        product
    }
}

impl Convolve for Integers {}

impl Convolve for Zn {}
