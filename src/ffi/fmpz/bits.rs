//! Single bits and logical operations. A negative integer is its two's complement.

use crate::ffi::prelude::*;

export! {
    /// The exponent of the greatest power of two that divides `f`, or 0 for zero.
    fn fmpz_val2(f: *const fmpz) -> flint_bitcnt_t { (*f).trailing_zeros().unwrap_or(0) }

    /// Bit `index` of `f`. Here and below, a negative integer is its two's complement.
    fn fmpz_tstbit(f: *const fmpz, index: ulong) -> c_int { (*f).signed_bit(index).into() }

    /// Sets that bit to one.
    fn fmpz_setbit(f: *mut fmpz, index: ulong) { (*f).set_signed_bit(index, true) }

    /// Sets it to zero.
    fn fmpz_clrbit(f: *mut fmpz, index: ulong) { (*f).set_signed_bit(index, false) }

    /// `f = g & h`.
    fn fmpz_and(f: *mut fmpz, g: *const fmpz, h: *const fmpz) { *f = (*g).bitwise(&*h, |a, b| a & b) }

    /// `f = g | h`.
    fn fmpz_or(f: *mut fmpz, g: *const fmpz, h: *const fmpz) { *f = (*g).bitwise(&*h, |a, b| a | b) }

    /// The exclusive or of `g` and `h`.
    fn fmpz_xor(f: *mut fmpz, g: *const fmpz, h: *const fmpz) { *f = (*g).bitwise(&*h, |a, b| a ^ b) }
}
