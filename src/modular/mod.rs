//! The recovery of polynomials from their images over finite fields, and sparse interpolation.
//!
//! The GCD and factoring algorithms [grade](crate::mpoly::graded) an input, evaluate its groups of terms along
//! a [`Sequence`], solve univariate problems, and read the terms of the answer off the resulting [`Samples`].
//! [`Modular`] supplies the fields.

mod descent;
mod integers;
mod logarithm;
mod problem;
mod prony;
mod sequence;
pub mod shifts;
mod support;
mod table;

pub use descent::Descent;
pub use logarithm::Logarithm;
pub use problem::{Attempt, Candidate, Modular, Problem, Reduction, Request};
pub use prony::{Samples, Spectrum};
pub use sequence::Sequence;
pub use support::Support;
pub use table::{Law, MonomialTable};
