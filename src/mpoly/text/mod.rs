//! FLINT's text form, such as `3*x^2*y-y+1`, read and printed.
//!
//! [`grammar`] knows the syntax and nothing of values, so that fractions can share it. A ring takes
//! part by saying how its elements are written, in [`Notation`].

pub mod grammar;
mod names;
mod notation;
mod print;
mod read;
#[cfg(test)]
mod tests;

pub use names::Names;
pub use notation::Notation;
