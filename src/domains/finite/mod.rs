//! Z/n and GF(p^k) of any size, as one ring whose elements are integers.
//!
//! That form is compact and is the same for every size, so it suits storage and single terms. For
//! real work a polynomial's coefficients move to the ring's *carrier*, which is the fastest type that
//! holds them, and back. So the algorithms are compiled for the carriers alone.

mod carrier;
mod code;
mod composite;
mod polys;
mod ring;
#[cfg(test)]
mod tests;
mod text;

pub(crate) use carrier::with_carrier;
pub use carrier::{Carried, Carrier};
pub use composite::dense_resultant;
pub use polys::FinitePolys;
pub use ring::FiniteRing;
