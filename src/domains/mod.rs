//! The families as they are stored, each in front of the ring of polynomials that does its work.

pub mod finite;
pub mod fraction;
pub mod rational;
