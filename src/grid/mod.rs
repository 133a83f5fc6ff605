//! Dense multivariate arrays: evaluation and Newton interpolation on boxes and simplices.
//!
//! A [`Shape`] is a set of exponents, and numbers them. A [`Grid`] turns the coefficients of a
//! polynomial on that set into its values at the points with the same indices, and back. The points
//! of each variable are its [`Nodes`].

mod nodes;
mod shape;
#[cfg(test)]
mod tests;
mod transform;

pub use nodes::{Nodes, Step};
pub use shape::Shape;
pub use transform::Grid;
