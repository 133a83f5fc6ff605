//! Algebraic fields, and absolute factorization.

mod absolute;

pub use absolute::{Absolute, AbsoluteFactor};
