//! Quotients and remainders.

use crate::ffi::prelude::*;
use crate::ring::Rounding;

export! {
    /// `f = g / h`, where `h` must divide `g`.
    fn fmpz_divexact(f: *mut fmpz, g: *const fmpz, h: *const fmpz) { *f = (*g).div_exact(&*h) }

    /// `f = g / h`, where `h` must divide `g`.
    fn fmpz_divexact_ui(f: *mut fmpz, g: *const fmpz, h: ulong) { *f = (*g).div_exact(&h.into()) }

    /// `f = g / h`, where `h` must divide `g`.
    fn fmpz_divexact_si(f: *mut fmpz, g: *const fmpz, h: slong) { *f = (*g).div_exact(&h.into()) }

    /// Whether `f` is a multiple of `g`.
    fn fmpz_divisible(f: *const fmpz, g: *const fmpz) -> c_int { (*f).checked_div(&*g).is_some().into() }

    /// Whether `f` is a multiple of `g`.
    fn fmpz_divisible_si(f: *const fmpz, g: slong) -> c_int { (*f).checked_div(&g.into()).is_some().into() }

    /// Sets `q = f / g` and returns 1 if `f` is a multiple of `g`. Otherwise returns 0, with `q` zero.
    fn fmpz_divides(q: *mut fmpz, f: *const fmpz, g: *const fmpz) -> c_int {
        let quotient = (*f).checked_div(&*g);
        let is_exact = quotient.is_some();
        *q = quotient.unwrap_or_default();
        is_exact.into()
    }


    /// The remainder of `g / h` rounded down, which has the sign of `h`.
    fn fmpz_fdiv_r(r: *mut fmpz, g: *const fmpz, h: *const fmpz) { *r = (*g).div_rem(&*h, Rounding::Floor).1 }




    /// The residue of `g` in `0..h`.
    fn fmpz_fdiv_ui(g: *const fmpz, h: ulong) -> ulong { (*g).modulo_word(h) }

    /// `q = g / 2^bits`, rounded down.
    fn fmpz_fdiv_q_2exp(q: *mut fmpz, g: *const fmpz, bits: ulong) { *q = &*g >> bits }

    /// The residue of `g` in `0..2^bits`.
    fn fmpz_fdiv_r_2exp(r: *mut fmpz, g: *const fmpz, bits: ulong) { *r = (*g).low_bits(bits) }





    /// `q = g / 2^bits`, rounded up.
    fn fmpz_cdiv_q_2exp(q: *mut fmpz, g: *const fmpz, bits: ulong) { *q = (*g).shift_down(bits, Rounding::Ceiling) }





    /// `q = g / 2^bits`, rounded towards zero.
    fn fmpz_tdiv_q_2exp(q: *mut fmpz, g: *const fmpz, bits: ulong) {
        *q = (*g).shift_down(bits, Rounding::TowardZero);
    }

    /// The residue of `|g|` in `0..h`.
    fn fmpz_tdiv_ui(g: *const fmpz, h: ulong) -> ulong {
        let residue = (*g).modulo_word(h);
        if (*g).is_negative() && residue != 0 { h - residue } else { residue }
    }

    /// The residue of `g` in `0..|h|`.
    fn fmpz_mod(r: *mut fmpz, g: *const fmpz, h: *const fmpz) { *r = (*g).modulo(&*h) }

    /// Sets `r` to the residue of `g` in `0..h`, and returns it.
    fn fmpz_mod_ui(r: *mut fmpz, g: *const fmpz, h: ulong) -> ulong {
        let residue = (*g).modulo_word(h);
        *r = residue.into();
        residue
    }

    /// The residue of `f`.
    fn fmpz_get_nmod(f: *const fmpz, modulus: nmod_t) -> ulong { (*f).residue(&modulus.reciprocal()) }

    /// The negative of a residue `g` modulo `h`.
    fn fmpz_negmod(r: *mut fmpz, g: *const fmpz, h: *const fmpz) {
        *r = if (*g).is_zero() { fmpz::ZERO } else { &*h - &*g };
    }

    /// The residue of `g` with `-|h| < 2 r <= |h|`.
    fn fmpz_smod(r: *mut fmpz, g: *const fmpz, h: *const fmpz) { *r = (*g).symmetric_modulo(&*h) }

    /// The same for words with `g < h`.
    fn fmpz_set_ui_smod(r: *mut fmpz, g: ulong, h: ulong) {
        *r = (i128::from(g) - if g > h / 2 { i128::from(h) } else { 0 }).into();
    }
}

/// Defines the quotients for each rounding, from FLINT's name for it, ours, and its description.
macro_rules! rounded_quotients {
    ($($name:ident $rounding:ident $doc:literal),*) => {
        pastey::paste! { export! { $(
            #[doc = concat!(" `q = g / h`, rounded ", $doc, ".")]
            fn [<fmpz_ $name _q>](q: *mut fmpz, g: *const fmpz, h: *const fmpz) {
                *q = (*g).div_rem(&*h, Rounding::$rounding).0;
            }
            /// The same, with the remainder.
            fn [<fmpz_ $name _qr>](q: *mut fmpz, r: *mut fmpz, g: *const fmpz, h: *const fmpz) {
                (*q, *r) = (*g).div_rem(&*h, Rounding::$rounding);
            }
            /// The same quotient by a word.
            fn [<fmpz_ $name _q_ui>](q: *mut fmpz, g: *const fmpz, h: ulong) {
                *q = (*g).div_rem(&h.into(), Rounding::$rounding).0;
            }
            /// The same by a signed word.
            fn [<fmpz_ $name _q_si>](q: *mut fmpz, g: *const fmpz, h: slong) {
                *q = (*g).div_rem(&h.into(), Rounding::$rounding).0;
            }
        )* } }
    };
}
rounded_quotients!(fdiv Floor "down", cdiv Ceiling "up", tdiv TowardZero "towards zero");
