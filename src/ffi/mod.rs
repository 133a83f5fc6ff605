//! The C boundary: one module for each header, with no mathematics in it.
//!
//! Every function trusts what C's callers promise: pointers are valid, and handles are initialised.
//! Any output may alias any input, so a function takes pointers, computes its result from shared
//! references, and stores it last. That also leaves the arguments as they were after an error.

#![allow(non_camel_case_types, clippy::missing_safety_doc)]

#[macro_use]
mod boundary;

mod chert;
mod families;
mod flint;
mod fmpq;
mod fmpq_poly;
mod fmpz;
mod fmpz_mod;
mod fmpz_mod_poly;
mod fmpz_poly;
mod fmpz_poly_factor;
mod fmpz_vec;
mod fq_nmod;
mod fq_nmod_poly;
mod gr;
mod heap;
mod long_extras;
mod mpoly;
mod nmod;
mod nmod_poly;
mod nmod_poly_factor;
mod profiler;
mod recurrence;
mod types;
mod ulong_extras;

/// What every header's module needs.
mod prelude {
    pub use std::ffi::{c_char, c_int, c_void};

    pub use libc::FILE;

    pub use super::boundary::arguments::*;
    pub use super::boundary::loan::Lender;
    pub use super::boundary::text::*;
    pub use super::boundary::types::*;
    pub use super::flint::{flint_rand_struct, nmod_t};
    pub use crate::upoly::copied;
}
