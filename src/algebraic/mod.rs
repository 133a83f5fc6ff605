//! Polynomials over number fields and function fields, and absolute factorization.
//!
//! The plan is that of Javadi and Monagan's "On factorization of multivariate polynomials over algebraic
//! number and function fields": split one univariate image, lift the variables and the parameters modulo
//! primes, and prove the result by exact division. The primes need not split the minimal polynomials.
//!
//! | files | job |
//! | --- | --- |
//! | `field`, `frame` | the interface, and the way from a caller's variables to ours and back |
//! | `tower`, `norm`, `divide` | exact arithmetic |
//! | `algebra`, `graded`, `residues` | images modulo a prime |
//! | `series`, `lift` | a divisor from its image |
//! | `univariate`, `trager` | factoring an image over a number field |
//! | `gcd`, `factor` | the two algorithms |
//! | `absolute` | factors over the algebraic closure |

mod absolute;
mod algebra;
mod divide;
mod factor;
mod field;
mod frame;
mod gcd;
mod graded;
mod lift;
mod norm;
mod residues;
mod series;
#[cfg(test)]
mod tests;
mod tower;
mod trager;
mod univariate;

pub use absolute::{Absolute, AbsoluteFactor};
pub use field::AlgebraicField;
pub use tower::Fraction;
