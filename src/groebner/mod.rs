//! Gröbner bases over a field, after chapter 5 of Becker and Weispfenning's "Gröbner Bases".
//!
//! Over Z the ideals are those of Q, and primitive polynomials stand in for monic ones.

mod buchberger;
mod reduction;
#[cfg(test)]
mod tests;

pub use reduction::Normalise;
