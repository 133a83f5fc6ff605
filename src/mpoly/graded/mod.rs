//! A polynomial as one in a new variable `t`, after the substitution `x_i -> x_i t^(w_i)`.
//!
//! [`Exponents`] reads its terms as points in a box, [`weights`] chooses the `w_i`, and a [`Grading`] groups the
//! terms by their powers of `t`.

mod exponents;
mod grading;
pub mod weights;

pub use exponents::{Exponents, varying};
pub use grading::Grading;
