//! The interface for Rust programs: values that know their ring, and errors as results.

mod polynomial;
mod ring;

pub use polynomial::{Factorization, Polynomial};
pub use ring::PolynomialRing;
