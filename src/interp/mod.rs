//! Sparse interpolation, and the recovery of polynomials from their images over finite fields.
//!
//! The GCD and factoring algorithms substitute `x_i -> x_i t^(w_i)` ([`weights`]), so that an input
//! becomes a polynomial in `t` whose coefficients are groups of terms ([`Grading`]). They evaluate
//! the groups along a sequence ([`Sequence`]), solve univariate problems, and read the terms of the
//! answer off the resulting sequences ([`Samples`]). [`Modular`] supplies the fields.

pub mod black_box;
pub(crate) mod chinese;
mod descent;
mod exponents;
mod grading;
mod logarithm;
mod modular;
mod prony;
mod sequence;
pub mod shifts;
mod support;
mod table;
pub mod weights;

pub use descent::Descent;
pub use exponents::{Bounds, Exponents, varying};
pub use grading::Grading;
pub use logarithm::Logarithm;
pub use modular::{Attempt, Candidate, Modular, Problem, Reduction, Request};
pub use prony::{Samples, Spectrum};
pub use sequence::Sequence;
pub use support::Support;
pub use table::{Law, MonomialTable};
