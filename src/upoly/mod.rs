//! Dense univariate polynomials.
//!
//! A polynomial is a slice of coefficients, with the constant first and no leading zero. Functions
//! take the ring and slices, and return vectors. Those that divide raise an error when a leading
//! coefficient has no inverse; [`integer`] has their counterparts over Z.

mod basic;
mod composition;
mod division;
mod domain;
mod euclid;
pub mod factor;
mod gcd;
pub mod integer;
pub mod lanes;
mod points;
mod quotient;
mod recurrence;
mod roots;
#[cfg(test)]
pub(crate) mod tests;

pub use basic::{
    add, add_assign, copied, derivative, evaluate, make_monic, mul, mul_low, neg, normalise, normalised, pad,
    pow, product, scale, sub, sub_assign, taylor_shift, trimmed,
};
pub use composition::Composition;
pub(crate) use division::quotient_by;
pub use division::{div, div_rem, div_series, divides, inverse_series, rem};
pub use domain::{GcdDomain, last_remainder};
pub use gcd::{extended_gcd, gcd, gcd_modulo_composite, inverse_mod, resultant};
pub use points::{TransposedVandermonde, evaluate_many, from_roots, interpolate};
pub use quotient::{QuotientRing, pow_mod};
pub use recurrence::BerlekampMassey;
pub use roots::distinct_roots;
