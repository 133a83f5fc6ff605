//! Arithmetic on machine words, in vectors where the processor has them.
//!
//! A kernel is written once against [`simd::Simd`], and [`simd::dispatch`] compiles it for AVX-512
//! IFMA, for AVX2 with FMA, and for plain words. The [`Modulus`] carries the choice.

pub mod convolve;
pub mod cpu;
pub mod crt;
mod fourier;
pub mod lanes;
mod modulus;
pub mod packed;
pub mod primes;
pub mod products;
mod resultants;
pub mod search;
pub mod simd;
mod slices;
pub mod thresholds;
pub mod word;

pub use modulus::{Modulus, Reciprocal};
