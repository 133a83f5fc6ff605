//! C's names for Rust's types. The headers define the same names in verbatim text.

use std::ffi::c_uint;

use gmp_mpfr_sys::gmp::{mpq_t, mpz_t};

use crate::ring::{Int, Rational};

pub type ulong = u64;
pub type slong = i64;
pub type flint_bitcnt_t = u64;
pub type fmpz = Int;
pub type fmpq = Rational;
pub type mpz_ptr = *mut mpz_t;
pub type mpz_srcptr = *const mpz_t;
pub type mpq_ptr = *mut mpq_t;
pub type mpq_srcptr = *const mpq_t;
/// An enumeration in C, where it may hold any value.
pub type ordering_t = c_uint;
