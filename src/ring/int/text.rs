//! Integers as digits.

use std::fmt;

use gmp_mpfr_sys::gmp;

use super::{Int, guard};
use crate::runtime::{ErrorKind, StandardModes, memory, raise};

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
        Self::read_with_gmp(digits, 10)
    }

    /// Reads all that GMP does: a sign, spaces, and a base from 2 to 62, or a prefix if `base` is zero.
    pub fn parse(text: &[u8], base: i32) -> Self {
        let plain = || match text {
            [b'-', digits @ ..] => Self::from_digits(digits).map(|magnitude| -magnitude),
            digits => Self::from_digits(digits),
        };
        let value = (base == 10).then(plain).flatten().or_else(|| Self::read_with_gmp(text, base));
        value.unwrap_or_else(|| raise(ErrorKind::Syntax, format!("the text is no integer in base {base}")))
    }

    fn read_with_gmp(text: &[u8], base: i32) -> Option<Self> {
        let mut terminated: Vec<u8> = memory::with_capacity(text.len() + 1);
        terminated.extend(text.iter().chain(&[0u8]));
        let mut valid = base == 0 || (2..=62).contains(&base);
        // SAFETY: the text ends in a zero byte.
        let read = |z| unsafe { gmp::mpz_set_str(z, terminated.as_ptr().cast(), base) } == 0;
        let [value] = Self::from_gmp(guard::allocating(text.len() / 8, 8), |[z]| valid = valid && read(z));
        valid.then_some(value)
    }

    /// The number of digits in a base from 2 to 62.
    pub fn digit_count(&self, base: i32) -> usize {
        assert!((2..=62).contains(&base));
        if let Some(value) = self.small() {
            return value.abs().checked_ilog(base.into()).unwrap_or(0) as usize + 1;
        }
        // SAFETY: GMP only reads the operand. Its count is right, or one too many.
        let count = unsafe { gmp::mpz_sizeinbase(self.as_mpz().ptr(), base) };
        let _modes = StandardModes::enter();
        let margin = (self.bits() - 1) as f64 - (count - 1) as f64 * f64::from(base).log2();
        let is_right = margin > 0.01 || self.cmp_abs(&Self::from(base).pow(count as u64 - 1)).is_ge();
        count - usize::from(!is_right)
    }

    /// Appends the sign and the digits in a base from 2 to 62.
    pub fn write_digits(&self, text: &mut Vec<u8>, base: i32) {
        assert!((2..=62).contains(&base));
        if let (Some(value), 10) = (self.small(), base) {
            return write_small(text, value);
        }
        // SAFETY: GMP writes a sign, at most `mpz_sizeinbase` digits, and a zero byte.
        unsafe {
            memory::reserve(text, gmp::mpz_sizeinbase(self.as_mpz().ptr(), base) + 2);
            let _room = guard::allocating(self.size(), 9);
            let end = text.as_mut_ptr().add(text.len()).cast();
            gmp::mpz_get_str(end, base, self.as_mpz().ptr());
            text.set_len(text.len() + libc::strlen(end));
        }
    }
}

fn write_small(text: &mut Vec<u8>, value: i64) {
    let (mut digits, mut rest) = ([b'-'; 20], value.unsigned_abs());
    let mut start = digits.len();
    while rest != 0 || start == digits.len() {
        start -= 1;
        (digits[start], rest) = (b'0' + (rest % 10) as u8, rest / 10);
    }
    memory::reserve(text, digits.len());
    text.extend_from_slice(&digits[start - usize::from(value < 0)..]);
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
