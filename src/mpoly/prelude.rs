//! The words that every algorithm on polynomials uses.

pub use super::{Poly, PolyRing, View};
pub use crate::ring::{Coefficients, Field, FiniteField, Int, Integers, Ring, Zn};
pub use crate::runtime::Miss::{Declined, Impossible};
pub use crate::runtime::{ErrorKind, Outcome, Rng, checkpoint, memory, raise};
