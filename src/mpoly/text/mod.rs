//! FLINT's text form, such as `3*x^2*y-y+1`, read and printed.
//!
//! [`grammar`] knows the syntax and nothing of values. A ring of coefficients takes part by saying how
//! its elements are written, in [`Notation`], and a ring that contains polynomials through [`Values`].

mod expand;
pub mod grammar;
mod names;
mod notation;
mod print;
mod read;
#[cfg(test)]
mod tests;

pub use expand::Values;
pub use names::Names;
pub use notation::Notation;
pub(crate) use read::{DIVISION_BY_ZERO, INEXACT_QUOTIENT, polynomial_values};
