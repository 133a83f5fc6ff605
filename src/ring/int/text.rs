//! Integers as digits.

use std::fmt;

use gmp_mpfr_sys::gmp;

use super::Int;
use crate::runtime::memory;

impl Int {
    /// Reads one or more decimal digits, and nothing else.
    pub fn from_digits(digits: &[u8]) -> Option<Self> {
        if digits.is_empty() || !digits.iter().all(u8::is_ascii_digit) {
            return None;
        }
        if digits.len() <= 38 {
            return Some(
                digits.iter().fold(0u128, |value, digit| 10 * value + u128::from(digit - b'0')).into(),
            );
        }
        let terminated = [digits, &[0]].concat();
        // SAFETY: the text ends in a zero byte.
        let [value] =
            Self::from_gmp(|[z]| _ = unsafe { gmp::mpz_set_str(z, terminated.as_ptr().cast(), 10) });
        Some(value)
    }

    /// Appends the sign and the digits in a base from 2 to 62.
    pub fn write_digits(&self, text: &mut Vec<u8>, base: i32) {
        assert!((2..=62).contains(&base));
        // SAFETY: GMP writes a sign, at most `mpz_sizeinbase` digits, and a zero byte.
        unsafe {
            memory::reserve(text, gmp::mpz_sizeinbase(self.as_mpz().ptr(), base) + 2);
            let end = text.as_mut_ptr().add(text.len()).cast();
            gmp::mpz_get_str(end, base, self.as_mpz().ptr());
            text.set_len(text.len() + libc::strlen(end));
        }
    }
}

impl fmt::Display for Int {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = Vec::new();
        self.write_digits(&mut text, 10);
        f.write_str(&String::from_utf8_lossy(&text))
    }
}

impl fmt::Debug for Int {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
