//! Sums of many products, kept unreduced.

use super::{Integers, Ring, Zn};

/// How a ring sums the products of two polynomials' coefficients.
pub trait Accumulate: Ring {}

impl Accumulate for Integers {}

impl Accumulate for Zn {}
