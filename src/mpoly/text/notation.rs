//! How the elements of a ring are written.

use crate::ring::{Int, Integers, Rational, Rationals, Ring, Zn};

/// A ring whose elements have a text form.
pub trait Notation: Ring {
    /// Whether the signs between terms have a space on either side.
    fn is_spaced(&self) -> bool {
        false
    }

    /// Appends `a` as the first factor of a term: with a leading `-` if it is negative, and in
    /// brackets if it is a sum. A `1` or `-1` is shortened when variables follow.
    fn write(&self, text: &mut Vec<u8>, a: &Self::Elem);

    /// Whether the text of `a` starts with `-`.
    fn is_negative(&self, _a: &Self::Elem) -> bool {
        false
    }

    /// The name and the value of an element that text may use beside the integers.
    fn generator(&self) -> Option<(&[u8], Self::Elem)> {
        None
    }
}

impl Notation for Integers {
    #[inline]
    fn is_negative(&self, a: &Int) -> bool {
        a.is_negative()
    }

    #[inline]
    fn write(&self, text: &mut Vec<u8>, a: &Int) {
        match a.small() {
            Some(value) => {
                text.push(b'-');
                text.truncate(text.len() - usize::from(value >= 0));
                write_word(text, value.unsigned_abs());
            }
            None => a.write_digits(text, 10),
        }
    }
}

impl Notation for Rationals {
    fn is_spaced(&self) -> bool {
        true
    }

    #[inline]
    fn is_negative(&self, a: &Rational) -> bool {
        a.num.is_negative()
    }

    #[inline]
    fn write(&self, text: &mut Vec<u8>, a: &Rational) {
        Integers.write(text, &a.num);
        if !a.den.is_one() {
            text.push(b'/');
            Integers.write(text, &a.den);
        }
    }
}

impl Notation for Zn {
    #[inline]
    fn write(&self, text: &mut Vec<u8>, a: &u64) {
        write_word(text, *a);
    }
}

const EIGHT_DIGITS: u64 = 100_000_000;

/// Appends the decimal digits of a word.
#[inline]
pub(super) fn write_word(text: &mut Vec<u8>, value: u64) {
    if value >= EIGHT_DIGITS {
        write_word(text, value / EIGHT_DIGITS);
        return text.extend_from_slice(&(eight_digits(value % EIGHT_DIGITS) | ZEROS).to_le_bytes());
    }
    let digits = eight_digits(value);
    let leading_zeros = (digits | 1 << 56).trailing_zeros() / 8;
    text.extend_from_slice(&((digits | ZEROS) >> (8 * leading_zeros)).to_le_bytes());
    text.truncate(text.len() - leading_zeros as usize);
}

const ZEROS: u64 = u64::from_le_bytes(*b"00000000");

/// The digits of a value below 10^8, one to a byte and the highest first, by halving three times.
#[inline(always)]
fn eight_digits(value: u64) -> u64 {
    let fours = (value / 10_000) | (value % 10_000) << 32;
    let hundreds = (fours * 10_486) >> 20 & 0x7f_0000_007f;
    let twos = hundreds | (fours - 100 * hundreds) << 16;
    let tens = (twos * 103) >> 10 & 0x000f_000f_000f_000f;
    tens | (twos - 10 * tens) << 8
}
