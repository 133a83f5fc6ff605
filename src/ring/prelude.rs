//! The words that the algorithms over rings share.

pub use super::{Coefficients, Field, FiniteField, Int, Integers, Rational, Ring, Rounding, Zn};
pub use crate::kernel::thresholds;
pub use crate::runtime::Miss::{Declined, Impossible};
pub use crate::runtime::{Error, ErrorKind, Outcome, Rng, StandardModes, checkpoint, memory, raise, threads};
