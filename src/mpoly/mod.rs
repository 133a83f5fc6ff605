//! Sparse multivariate polynomials.
//!
//! A [`Poly`] owns its terms and a [`View`] borrows them. Operations are methods of a [`PolyRing`],
//! take views, and return polynomials. Those whose names end in `_to` write to a [`Destination`].

mod add;
mod appender;
mod calculus;
mod combination;
mod compose;
mod degrees;
mod destination;
pub mod div;
mod evaluate;
mod geobucket;
pub mod graded;
mod horner;
mod inflate;
mod monomials;
pub mod mul;
mod poly;
pub mod power;
pub(crate) mod prelude;
pub mod random;
mod ring;
mod scalar;
mod sort;
mod symmetric;
mod terms;
#[cfg(test)]
mod tests;
pub mod text;
mod univariate;

pub use destination::{Destination, Target};
pub use geobucket::Geobucket;
pub use poly::{Poly, View};
pub use ring::{Aligned, PolyRing};
pub(crate) use terms::with_monomial;
pub(crate) use univariate::Ranks;
