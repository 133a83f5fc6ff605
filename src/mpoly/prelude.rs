//! The words that the algorithms on polynomials share.

pub use super::{Poly, PolyRing, View};
pub(crate) use crate::monomial::{BlockKind, Layout, Words, with_words};
pub use crate::ring::prelude::*;
pub use crate::upoly;

/// Several polynomials over a ring.
pub type PolyList<R> = Vec<Poly<<R as Ring>::Elem>>;
