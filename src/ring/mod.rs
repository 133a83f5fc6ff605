//! Coefficient rings. A ring is a value, and its elements mean nothing without it.

pub mod accumulate;
#[cfg(test)]
pub(crate) mod axioms;
pub mod batch;
pub mod convolve;
mod int;
mod integers;
pub(crate) mod prelude;
mod rationals;
mod remainders;
mod residues;
mod traits;
mod zn;

pub use accumulate::Accumulate;
pub use batch::Batch;
pub use convolve::Convolve;
pub use int::{Int, Rational, Rounding, trim_integers};
pub use integers::Integers;
pub use rationals::Rationals;
pub use remainders::Remainders;
pub use traits::{Coefficients, Field, FiniteField, Ring, square_and_multiply};
pub use zn::Zn;
