//! Conversions to and from doubles. They round towards zero, and work on the bits alone, so that the
//! floating-point mode has no part in them.

use super::{Int, Rational, Rounding};

const FRACTION_BITS: u64 = 52;
/// The exponent of the last place of the subnormal doubles.
const LEAST_EXPONENT: i64 = -1074;
/// The exponent field of infinity.
const INFINITE: u64 = 0x7ff;

/// `value 2^exponent`, rounded towards zero.
fn scaled(value: &Int, exponent: i64) -> Int {
    match exponent {
        0.. => value << exponent as u64,
        _ => value.shift_down(exponent.unsigned_abs(), Rounding::TowardZero),
    }
}

/// The same as a double, which is infinite if it is too large.
fn to_double(value: &Int, exponent: i64) -> f64 {
    if value.is_zero() {
        return 0.0;
    }
    let last_place = (exponent + value.bits() as i64 - 1 - FRACTION_BITS as i64).max(LEAST_EXPONENT);
    let digits = scaled(value, exponent - last_place).limbs().first().copied().unwrap_or(0);
    // The leading digit of a normal number adds one to the exponent field.
    let field = (last_place.abs_diff(LEAST_EXPONENT)).min(INFINITE);
    let magnitude = ((field << FRACTION_BITS) + digits).min(INFINITE << FRACTION_BITS);
    f64::from_bits(u64::from(value.is_negative()) << 63 | magnitude)
}

impl Int {
    /// The integer part of a double, if that is finite.
    pub fn from_f64(value: f64) -> Option<Self> {
        let bits = value.to_bits();
        let field = bits >> FRACTION_BITS & INFINITE;
        let digits = (bits & ((1 << FRACTION_BITS) - 1) | 1 << FRACTION_BITS) as i64;
        let digits = Self::from(if value.is_sign_negative() { -digits } else { digits });
        (field != INFINITE).then(|| scaled(&digits, field as i64 - 1 + LEAST_EXPONENT))
    }

    /// The value over `2^self.bits()`.
    pub fn leading_fraction(&self) -> f64 {
        to_double(self, -(self.bits() as i64))
    }
}

impl Rational {
    /// The value, or an infinity if it is too large.
    pub fn to_f64(&self) -> f64 {
        // The quotient then has more digits than a double.
        let shift = self.den.bits() as i64 - self.num.bits() as i64 + 2 + FRACTION_BITS as i64;
        to_double(&scaled(&self.num, shift).div_rem(&self.den, Rounding::TowardZero).0, -shift)
    }
}
