//! Sums, products and powers.

use crate::ffi::prelude::*;
use crate::ring::{Int, Integers, Ring};

/// Applies `operation` to `f` in place, with copies of the operands if either is `f` itself.
#[inline(always)]
unsafe fn update(f: *mut Int, g: *const Int, h: *const Int, operation: impl Fn(&mut Int, &Int, &Int)) {
    unsafe {
        if g == f || h == f {
            let (g, h) = ((*g).clone(), (*h).clone());
            operation(&mut *f, &g, &h);
        } else {
            operation(&mut *f, &*g, &*h);
        }
    }
}

/// Sets `f` from `g` and `h`, in its own block if it can: `in_place` serves when `f` is `g`.
#[inline(always)]
unsafe fn store(
    f: *mut Int,
    g: *const Int,
    h: *const Int,
    set: impl Fn(&mut Int, &Int, &Int),
    in_place: impl Fn(&mut Int, &Int),
) {
    unsafe { if g == f && h != f { in_place(&mut *f, &*h) } else { update(f, g, h, set) } }
}

/// `f = g`, in its own block if it can.
#[inline(always)]
pub unsafe fn set(f: *mut Int, g: *const Int) {
    if g != f {
        unsafe { (*f).clone_from(&*g) }
    }
}

/// `f = -g` if the condition holds, and otherwise `f = g`.
#[inline(always)]
unsafe fn negate_if(condition: bool, f: *mut Int, g: *const Int) {
    unsafe {
        set(f, g);
        if condition {
            *f = -std::mem::take(&mut *f);
        }
    }
}

export! {
    /// `f = -g`.
    fn fmpz_neg(f: *mut fmpz, g: *const fmpz) { negate_if(true, f, g) }

    /// `f = |g|`.
    fn fmpz_abs(f: *mut fmpz, g: *const fmpz) { negate_if((*g).is_negative(), f, g) }










    /// `f = 2^bits g`.
    fn fmpz_mul_2exp(f: *mut fmpz, g: *const fmpz, bits: ulong) { *f = &*g << bits }

    /// `f = 2^bits`.
    fn fmpz_one_2exp(f: *mut fmpz, bits: ulong) { *f = &Int::ONE << bits }







    /// `f = a b + c d`.
    fn fmpz_fmma(f: *mut fmpz, a: *const fmpz, b: *const fmpz, c: *const fmpz, d: *const fmpz) {
        *f = &*a * &*b + &(&*c * &*d);
    }

    /// `f = a b - c d`.
    fn fmpz_fmms(f: *mut fmpz, a: *const fmpz, b: *const fmpz, c: *const fmpz, d: *const fmpz) {
        *f = &*a * &*b - &(&*c * &*d);
    }

    /// `f = g^exponent`, where `0^0 = 1`.
    fn fmpz_pow_ui(f: *mut fmpz, g: *const fmpz, exponent: ulong) { *f = (*g).pow(exponent) }

    /// The same for a word.
    fn fmpz_ui_pow_ui(f: *mut fmpz, g: ulong, exponent: ulong) { *f = Int::from(g).pow(exponent) }

    /// The same for any exponent that is not negative. Returns 1, or 0 if the power is too large.
    fn fmpz_pow_fmpz(f: *mut fmpz, g: *const fmpz, exponent: *const fmpz) -> c_int | 0 {
        require(!(*exponent).is_negative(), "the exponent is negative");
        *f = Integers.pow_int(&*g, &*exponent);
        1
    }
}

/// Defines each operation for an integer, a word and a signed word as its last operand.
macro_rules! for_each_operand {
    ($($(#[$doc:meta])* $name:ident = $operation:ident($($more:expr),*);)*) => {
        pastey::paste! { export! { $(
            $(#[$doc])*
            fn $name(f: *mut fmpz, g: *const fmpz, h: *const fmpz) { $operation(f, g, h, $($more),*) }
            $(#[$doc])*
            fn [<$name _ui>](f: *mut fmpz, g: *const fmpz, h: ulong) { $operation(f, g, &h.into(), $($more),*) }
            $(#[$doc])*
            fn [<$name _si>](f: *mut fmpz, g: *const fmpz, h: slong) { $operation(f, g, &h.into(), $($more),*) }
        )* } }
    };
}

for_each_operand! {
    /// `f = g + h`.
    fmpz_add = store(Int::set_sum, |f, h| *f += h);
    /// `f = g - h`.
    fmpz_sub = store(Int::set_difference, |f, h| *f -= h);
    /// `f = g h`.
    fmpz_mul = store(Int::set_product, |f, h| *f *= h);
    /// `f += g h`.
    fmpz_addmul = update(Int::add_mul);
    /// `f -= g h`.
    fmpz_submul = update(Int::sub_mul);
}
