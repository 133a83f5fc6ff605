//! Assignment, conversion, comparison and random values.

use crate::ffi::prelude::*;
use crate::ring::Int;
use crate::runtime::{ErrorKind, raise};

/// The value modulo 2^64.
#[inline]
pub fn low_word(f: &Int) -> u64 {
    f.small().map_or_else(|| f.limbs()[0].wrapping_mul(f.signum() as u64), |value| value as u64)
}

/// What `write` appends in a base from 2 to 62. As in GMP, one from -2 to -36 asks for capital letters.
pub fn digits(base: c_int, write: impl FnOnce(&mut Vec<u8>, c_int)) -> Vec<u8> {
    require(matches!(base, -36..=-2 | 2..=62), "the base is not from 2 to 62, or from -2 to -36");
    let mut text = Vec::new();
    write(&mut text, base.abs());
    if base < 0 {
        text.make_ascii_uppercase();
    }
    text
}

export! {
    /// Initialises `f` to zero.
    fn fmpz_init(f: *mut fmpz) { f.write(Int::ZERO) }

    /// The same. The room is only a hint.
    fn fmpz_init2(f: *mut fmpz, _limbs: ulong) { f.write(Int::ZERO) }

    /// Initialises `f` to `g`.
    fn fmpz_init_set(f: *mut fmpz, g: *const fmpz) {
        f.write(Int::ZERO);
        *f = (*g).clone();
    }

    /// Initialises `f` to `g`.
    fn fmpz_init_set_ui(f: *mut fmpz, g: ulong) { f.write(g.into()) }

    /// Initialises `f` to `g`.
    fn fmpz_init_set_si(f: *mut fmpz, g: slong) { f.write(g.into()) }

    /// Frees what `f` holds.
    fn fmpz_clear(f: *mut fmpz) { *f = Int::ZERO }

    /// `f = 0`.
    fn fmpz_zero(f: *mut fmpz) { *f = Int::ZERO }

    /// `f = 1`.
    fn fmpz_one(f: *mut fmpz) { *f = Int::ONE }

    /// `f = g`.
    fn fmpz_set(f: *mut fmpz, g: *const fmpz) { super::arithmetic::set(f, g) }

    /// `f = g`.
    fn fmpz_set_ui(f: *mut fmpz, g: ulong) { *f = g.into() }

    /// `f = g`.
    fn fmpz_set_si(f: *mut fmpz, g: slong) { *f = g.into() }

    /// `f = -g`.
    fn fmpz_neg_ui(f: *mut fmpz, g: ulong) { *f = -Int::from(g) }

    /// The integer part of `g`, which must be finite.
    fn fmpz_set_d(f: *mut fmpz, g: f64) {
        *f = Int::from_f64(g).unwrap_or_else(|| raise(ErrorKind::InvalidArgument, "the number is not finite"));
    }

    /// `f = g`.
    fn fmpz_set_mpz(f: *mut fmpz, g: mpz_srcptr) { *f = Int::from_mpz(g) }

    /// `f = 2^64 high + low`.
    fn fmpz_set_uiui(f: *mut fmpz, high: ulong, low: ulong) { *f = Int::from_limbs(false, &[low, high]) }

    /// Sets `f` from `len` words, least significant first.
    fn fmpz_set_ui_array(f: *mut fmpz, words: *const ulong, len: slong) {
        *f = Int::from_limbs(false, slice(words, count(len, "length")));
    }

    /// Reads a sign and digits, ignoring spaces. Returns 0, or -1 if it is malformed.
    fn fmpz_set_str(f: *mut fmpz, text: *const c_char, base: c_int) -> c_int | -1 {
        let text = bytes(text).trim_ascii_start();
        *f = match text.strip_prefix(b"- ").filter(|rest| !rest.contains(&b'-')) {
            Some(magnitude) => -Int::parse(magnitude, base),
            None => Int::parse(text, base),
        };
        0
    }

    /// Exchanges `f` and `g`.
    fn fmpz_swap(f: *mut fmpz, g: *mut fmpz) { f.swap(g) }

    /// The low word of the magnitude.
    fn fmpz_get_ui(f: *const fmpz) -> ulong { (*f).limbs().first().copied().unwrap_or(0) }

    /// The value, if it fits.
    fn fmpz_get_si(f: *const fmpz) -> slong { low_word(&*f) as slong }

    /// The value, rounded towards zero.
    fn fmpz_get_d(f: *const fmpz) -> f64 { (*f).to_f64() }

    /// The same for `f / 2^exponent`, where `exponent` is set to the number of bits in `f`.
    fn fmpz_get_d_2exp(exponent: *mut slong, f: *const fmpz) -> f64 {
        let (fraction, bits) = ((*f).leading_fraction(), (*f).bits());
        *exponent = bits as slong;
        fraction
    }

    /// `g = f`.
    fn fmpz_get_mpz(g: mpz_ptr, f: *const fmpz) { (*f).store_in_mpz(g) }

    /// Initialises `f` to `g`, for reading only.
    fn fmpz_init_set_readonly(f: *mut fmpz, g: mpz_srcptr) {
        f.write(Int::ZERO);
        *f = Int::from_mpz(g);
    }

    /// Ends the use of such an `f`.
    fn fmpz_clear_readonly(f: *mut fmpz) { *f = Int::ZERO }

    /// Initialises `g` to `f`, for reading only, and while `f` stays as it is.
    fn flint_mpz_init_set_readonly(g: mpz_ptr, f: *const fmpz) {
        // A large integer lends its limbs. A small one has none to lend, so `g` owns one.
        g.write(*(*f).as_mpz().ptr());
        (*g).alloc = 0;
        if let Some(value) = (*f).small() {
            ((*g).d, (*g).alloc) = (Box::leak(Box::new(value.unsigned_abs())).into(), 1);
        }
    }

    /// Ends the use of such a `g`.
    fn flint_mpz_clear_readonly(g: mpz_ptr) {
        if std::mem::take(&mut (*g).alloc) != 0 {
            drop(Box::from_raw((*g).d.as_ptr()));
        }
    }

    /// The two low words of the magnitude.
    fn fmpz_get_uiui(high: *mut ulong, low: *mut ulong, f: *const fmpz) {
        [*low, *high] = [0, 1].map(|i| (*f).limbs().get(i).copied().unwrap_or(0));
    }

    /// The `len` low words of the magnitude, least significant first.
    fn fmpz_get_ui_array(words: *mut ulong, len: slong, f: *const fmpz) {
        let limbs = (*f).limbs();
        (0..count(len, "length")).for_each(|i| *words.add(i) = limbs.get(i).copied().unwrap_or(0));
    }

    /// Writes `f` in a base from 2 to 62 into `buffer`, or into a new string if that is null.
    /// A base from -2 to -36 asks for capital letters.
    fn fmpz_get_str(buffer: *mut c_char, base: c_int, f: *const fmpz) -> *mut c_char {
        c_string_in(buffer, &digits(base, |text, base| (*f).write_digits(text, base)))
    }

    /// Writes `f` in decimal, and returns the number of bytes, or a negative number on failure.
    fn fmpz_fprint(file: *mut FILE, f: *const fmpz) -> c_int { write(file, (*f).to_string()) }

    /// The same on the standard output.
    fn fmpz_print(f: *const fmpz) -> c_int { write(stdout(), (*f).to_string()) }

    /// Whether `f` is 0.
    fn fmpz_is_zero(f: *const fmpz) -> c_int { (*f).is_zero().into() }

    /// Whether `f` is 1.
    fn fmpz_is_one(f: *const fmpz) -> c_int { (*f).is_one().into() }

    /// Whether `f` is 1 or -1.
    fn fmpz_is_pm1(f: *const fmpz) -> c_int { (*f).is_unit().into() }

    /// Whether `f` is even.
    fn fmpz_is_even(f: *const fmpz) -> c_int { (!(*f).is_odd()).into() }

    /// Whether `f` is odd.
    fn fmpz_is_odd(f: *const fmpz) -> c_int { (*f).is_odd().into() }

    /// Whether `f = g`.
    fn fmpz_equal(f: *const fmpz, g: *const fmpz) -> c_int { (*f == *g).into() }

    /// Whether `f = g`.
    fn fmpz_equal_si(f: *const fmpz, g: slong) -> c_int { ((*f).to_i64() == Some(g)).into() }

    /// Whether `f = g`.
    fn fmpz_equal_ui(f: *const fmpz, g: ulong) -> c_int { ((*f).to_u64() == Some(g)).into() }

    /// The sign of `f - g`.
    fn fmpz_cmp(f: *const fmpz, g: *const fmpz) -> c_int { (*f).cmp(&*g) as c_int }

    /// The sign of `f - g`.
    fn fmpz_cmp_si(f: *const fmpz, g: slong) -> c_int {
        (*f).to_i64().map_or_else(|| (*f).signum(), |f| f.cmp(&g) as c_int)
    }

    /// The sign of `f - g`.
    fn fmpz_cmp_ui(f: *const fmpz, g: ulong) -> c_int {
        (*f).to_u64().map_or_else(|| (*f).signum(), |f| f.cmp(&g) as c_int)
    }

    /// The sign of `|f| - |g|`.
    fn fmpz_cmpabs(f: *const fmpz, g: *const fmpz) -> c_int { (*f).cmp_abs(&*g) as c_int }

    /// The sign of `f`.
    fn fmpz_sgn(f: *const fmpz) -> c_int { (*f).signum() }

    /// The number of bits in the magnitude; none for zero.
    fn fmpz_bits(f: *const fmpz) -> flint_bitcnt_t { (*f).bits() }

    /// The number of words in the magnitude; none for zero.
    fn fmpz_size(f: *const fmpz) -> slong { (*f).limbs().len() as slong }

    /// The number of digits in a base of at least 2.
    fn fmpz_sizeinbase(f: *const fmpz, base: c_int) -> usize {
        require(base >= 2, "the base is below 2");
        if base <= 62 { (*f).digit_count(base) } else { (*f).abs().floor_log(&base.into()).0 as usize + 1 }
    }

    /// Whether `f` fits a signed word.
    fn fmpz_fits_si(f: *const fmpz) -> c_int { (*f).to_i64().is_some().into() }

    /// Whether the magnitude fits a word.
    fn fmpz_abs_fits_ui(f: *const fmpz) -> c_int { ((*f).limbs().len() <= 1).into() }

    /// A random integer of either sign and exactly `bits` bits.
    fn fmpz_randbits(f: *mut fmpz, state: *mut flint_rand_struct, bits: flint_bitcnt_t) {
        *f = Int::random_of_bits((*state).rng(), bits).with_random_sign((*state).rng());
    }

    /// A uniform integer from zero to below `|limit|`, or zero if that is zero.
    fn fmpz_randm(f: *mut fmpz, state: *mut flint_rand_struct, limit: *const fmpz) {
        *f = if (*limit).is_zero() { Int::ZERO } else { Int::random_below((*state).rng(), &*limit) };
    }

    /// A random integer of either sign and at most `bits` bits, often next to a power of two.
    fn fmpz_randtest(f: *mut fmpz, state: *mut flint_rand_struct, bits: flint_bitcnt_t) {
        *f = Int::test_signed((*state).rng(), bits);
    }

    /// The same, but not negative.
    fn fmpz_randtest_unsigned(f: *mut fmpz, state: *mut flint_rand_struct, bits: flint_bitcnt_t) {
        *f = Int::test_unsigned((*state).rng(), bits);
    }

    /// The same, of either sign but not zero.
    fn fmpz_randtest_not_zero(f: *mut fmpz, state: *mut flint_rand_struct, bits: flint_bitcnt_t) {
        require(bits > 0, "only zero has no bits");
        *f = Int::test_nonzero((*state).rng(), bits);
    }
}
