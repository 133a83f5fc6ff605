//! Linear algebra over a field, and lattice reduction. A matrix is a list of rows of one length.

mod echelon;
mod lattice;

pub use echelon::{null_space, row_reduce};
pub use lattice::Lattice;
