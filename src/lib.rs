//! Fast multivariate polynomials: products, division, GCDs and factorization.
//!
//! ```
//! let ring = chert::PolynomialRing::over_integers(&["x", "y"])?;
//! let (f, g) = (ring.parse("2*x^2 - 2*y^2")?, ring.parse("x + y")?.pow(3)?);
//! assert_eq!(f.gcd(&g)?, ring.parse("x + y")?);
//! assert_eq!(f.mul(&g)?.factor()?.to_string(), "2*(x-y)*(x+y)^4");
//! # Ok::<(), chert::Error>(())
//! ```
//!
//! Threads and limits are each thread's own settings.
//!
//! ```
//! let ring = chert::PolynomialRing::over_integers(&["x", "y", "z"])?;
//! chert::set_thread_count(2);
//! chert::set_memory_limit(Some(1 << 20));
//! assert_eq!(ring.parse("(x+y+z+1)^200").unwrap_err().kind, chert::ErrorKind::OutOfMemory);
//! # Ok::<(), chert::Error>(())
//! ```
//!
//! The default feature `capi` exports FLINT's C names, and installs the allocator [`Metered`]. A Rust
//! program needs neither, and should turn it off. The crate needs `panic = "unwind"`.

pub use api::{Factorization, Polynomial, PolynomialRing};
pub use runtime::limits::{set_interrupt, set_memory_limit, set_time_limit};
pub use runtime::threads::set_count as set_thread_count;
pub use runtime::{Error, ErrorKind, Metered};

// The layers, from the bottom up: `docs/architecture.md` is the map. They are public for the benchmarks,
// and are no part of the interface.
#[doc(hidden)]
pub mod algebraic;
#[doc(hidden)]
pub mod black_box;
#[doc(hidden)]
pub mod domains;
#[doc(hidden)]
pub mod factor;
#[doc(hidden)]
pub mod finite_field;
#[doc(hidden)]
pub mod gcd;
#[doc(hidden)]
pub mod grid;
#[doc(hidden)]
pub mod groebner;
#[doc(hidden)]
pub mod kernel;
#[doc(hidden)]
pub mod lift;
#[doc(hidden)]
pub mod linalg;
#[doc(hidden)]
pub mod modular;
#[doc(hidden)]
pub mod monomial;
#[doc(hidden)]
pub mod mpoly;
#[doc(hidden)]
pub mod resultant;
#[doc(hidden)]
pub mod ring;
#[doc(hidden)]
pub mod runtime;
#[doc(hidden)]
pub mod upoly;

mod api;

#[cfg(feature = "capi")]
mod ffi;

#[cfg(test)]
mod fault_tests;
#[cfg(test)]
mod fixtures;
#[cfg(test)]
mod route_tests;
