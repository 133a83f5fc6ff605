//! Multivariate polynomials: products, division, GCDs and factorization.
//!
//! The modules are a stack, listed here from the bottom up: each uses only those before it.
//! `docs/architecture.md` is the map.

pub mod runtime;

pub mod kernel;

pub mod ring;

pub mod linalg;

pub mod upoly;

pub mod extension;

pub mod dense;

pub mod monomial;

pub mod mpoly;

pub mod interp;

pub mod lift;

pub mod gcd;

pub mod resultant;

pub mod factor;

pub mod rational;

pub mod groebner;

pub mod finite;

pub mod fraction;

pub mod algebraic;

#[cfg(feature = "capi")]
mod ffi;

#[cfg(test)]
mod fault_tests;
