//! Hensel lifting.
//!
//! A polynomial with a single top term in `t` is [`Monic`] up to a monomial,
//! and so are its factors. [`series`] lifts the factors of one univariate image to
//! power series. [`exponential`] and [`sparse`] turn those into factors in all the variables.
//!
//! [`classical`] is the dense method, for a main variable with known leading coefficients.

pub mod classical;
pub mod exponential;
pub mod line;
mod monic;
pub mod series;
pub mod sparse;

pub use monic::{Lifted, Monic};

crate::runtime::methods! { "lift", "bad image";
    /// The main lift: all the variables at once, along an exponential curve. It needs a large characteristic.
    Exponential,
    /// Monagan and Tuncer's, one variable at a time.
    Stepwise,
}
