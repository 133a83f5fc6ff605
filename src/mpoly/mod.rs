//! Sparse multivariate polynomials.
//!
//! A [`Poly`] owns its terms and a [`View`] borrows them. Operations are methods of a [`PolyRing`],
//! take views, and return polynomials.

pub mod div;
pub mod mul;
mod poly;
pub mod power;
pub mod random;
mod ring;
mod sort;

pub use poly::{Poly, View};
pub use ring::{Aligned, PolyRing};
