//! The families of multivariate polynomials: `fmpz_mpoly`, `nmod_mpoly` and their kin.
//!
//! Each operation is defined once, in a macro under [`operations`]. A family's module defines its
//! context, names the groups of operations that it has, and adds what only it has.
//!
//! The macros ask little of a family `x`: the types `x_struct` and `x_ctx_struct`, and a method
//! `polys` on the context whose result has the methods of a `PolyRing`. A family that keeps its
//! coefficients in another form can so put a type of its own in front of the ring.

#[macro_use]
mod signature;
#[macro_use]
mod operations;

mod absolute;
mod algebraic;
mod arguments;
mod containers;
mod context;
mod domains;
#[cfg(test)]
mod fault_tests;
mod fmpq_mpoly;
mod fmpq_mpoly_factor;
mod fmpz_mod_mpoly;
mod fmpz_mod_mpoly_factor;
mod fmpz_mod_mpoly_q;
mod fmpz_mpoly;
mod fmpz_mpoly_factor;
mod fmpz_mpoly_q;
mod fq_nmod_mpoly;
mod fq_nmod_mpoly_factor;
mod handle;
mod interpolate;
mod nmod_mpoly;
mod nmod_mpoly_factor;
mod order;
mod output;
mod pairs;
mod text;

/// What the operations need in a family's module.
mod prelude {
    pub use super::arguments::*;
    pub use super::containers::{Constant, Factors, Powers, Vector};
    pub use super::context::{Boxed, Shape, random_shape};
    pub use super::domains::WithoutZeroDivisors;
    pub use super::handle::Handle;
    pub use super::output::{Output, Stored};
    pub use super::text::{NameList, for_printing, print, to_c_string};
    pub use crate::ffi::mpoly::mpoly_ctx_struct;
    pub use crate::ffi::prelude::*;
    pub use crate::mpoly::text::Names;
    pub use crate::mpoly::{Destination, Poly, PolyRing, View, div, mul};
    pub use crate::ring::{Int, Ring};
    pub use crate::runtime::{ErrorKind, checkpoint, limits, memory, raise};
    pub use crate::{factor, gcd};
}
