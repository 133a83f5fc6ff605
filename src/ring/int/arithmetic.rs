//! Sums, products and shifts.
//!
//! GMP writes straight into our blocks. Its manual promises no reallocation when a result has one
//! limb to spare, and every `unsafe` block here gives it that.

use std::ops::{Add, AddAssign, Mul, MulAssign, Neg, Shl, Shr, Sub, SubAssign};

use gmp_mpfr_sys::gmp::{self, mpz_t};

use super::{Int, guard};

type GmpOperation = unsafe extern "C" fn(*mut mpz_t, *const mpz_t, *const mpz_t);

impl Int {
    #[inline]
    pub(super) fn size(&self) -> usize {
        self.limbs().len()
    }

    #[inline(always)]
    fn made_by(set: impl FnOnce(&mut Self)) -> Self {
        let mut result = Self::ZERO;
        set(&mut result);
        result
    }

    /// The limbs that GMP wants for a sum or a difference.
    fn sum_limbs(&self, other: &Self) -> usize {
        self.size().max(other.size()) + 1
    }

    #[inline(never)]
    fn set_large_sum(&mut self, a: &Self, b: &Self, operation: GmpOperation) {
        unsafe { self.overwrite(a.sum_limbs(b), |z| operation(z, a.as_mpz().ptr(), b.as_mpz().ptr())) };
    }

    #[inline(never)]
    fn set_large_product(&mut self, a: &Self, b: &Self) {
        let _room = guard::product(a.size(), b.size());
        unsafe {
            self.overwrite(a.size() + b.size() + 1, |z| gmp::mpz_mul(z, a.as_mpz().ptr(), b.as_mpz().ptr()))
        };
    }

    /// `self *= factor`, in the same block if that has room.
    #[inline(never)]
    fn large_scale(&mut self, factor: i64) {
        unsafe { self.update(self.size() + 1, |z| gmp::mpz_mul_si(z, z, factor)) };
    }

    /// `self = a b`, in the same block if that has room.
    #[inline]
    pub fn set_product(&mut self, a: &Self, b: &Self) {
        match (a.small(), b.small()) {
            (Some(a), Some(b)) => *self = (i128::from(a) * i128::from(b)).into(),
            _ => self.set_large_product(a, b),
        }
    }

    #[inline(never)]
    fn large_sum_assign(&mut self, other: &Self, operation: GmpOperation) {
        unsafe { self.update(self.sum_limbs(other), |z| operation(z, z, other.as_mpz().ptr())) };
    }

    /// Applies `mpz_addmul` or `mpz_submul`.
    #[inline(never)]
    fn large_product(&mut self, a: &Self, b: &Self, operation: GmpOperation) {
        let limbs = self.size().max(a.size() + b.size()) + 1;
        let _room = guard::added_product(a.size(), b.size());
        unsafe { self.update(limbs, |z| operation(z, a.as_mpz().ptr(), b.as_mpz().ptr())) };
    }

    /// `self = a b + c d`, in the same block if that has room.
    #[inline(never)]
    pub(in crate::ring) fn set_large_products(&mut self, [a, b]: [&Self; 2], [c, d]: [&Self; 2]) {
        let product = |x: &Self, y: &Self| y.to_i128()?.checked_mul(x.small()?.into());
        if let Some(sum) = product(a, b).and_then(|first| first.checked_add(product(c, d)?)) {
            return *self = sum.into();
        }
        if b.is_zero() || d.is_zero() {
            return if b.is_zero() { self.set_product(c, d) } else { self.set_product(a, b) };
        }
        let _room = guard::added_product(a.size().max(c.size()), b.size().max(d.size()));
        unsafe {
            self.overwrite((a.size() + b.size()).max(c.size() + d.size()) + 1, |z| {
                gmp::mpz_mul(z, a.as_mpz().ptr(), b.as_mpz().ptr());
                gmp::mpz_addmul(z, c.as_mpz().ptr(), d.as_mpz().ptr());
            })
        };
    }

    /// `self += a b`.
    #[inline]
    pub fn add_mul(&mut self, a: &Self, b: &Self) {
        match (self.small(), a.small(), b.small()) {
            (Some(c), Some(a), Some(b)) => *self = Self::from(i128::from(c) + i128::from(a) * i128::from(b)),
            _ => self.large_product(a, b, gmp::mpz_addmul),
        }
    }

    /// `self -= a b`.
    #[inline]
    pub fn sub_mul(&mut self, a: &Self, b: &Self) {
        match (self.small(), a.small(), b.small()) {
            (Some(c), Some(a), Some(b)) => *self = Self::from(i128::from(c) - i128::from(a) * i128::from(b)),
            _ => self.large_product(a, b, gmp::mpz_submul),
        }
    }

    pub fn abs(&self) -> Self {
        if self.is_negative() { -self } else { self.clone() }
    }

    /// `self` to the power `exponent`, where 0^0 is 1.
    pub fn pow(&self, exponent: u64) -> Self {
        if self.bits() <= 1 {
            return if exponent == 0 {
                Self::ONE
            } else if exponent % 2 == 1 {
                self.clone()
            } else {
                self.abs()
            };
        }
        if let Some(power) = self.small().and_then(|base| base.checked_pow(exponent.try_into().ok()?)) {
            return power.into();
        }
        if let Some(twos @ 1..) = self.trailing_zeros() {
            let shift = twos.saturating_mul(exponent);
            super::pool::require_representable((shift / 64) as usize);
            return &(self >> twos).pow(exponent) << shift;
        }
        let room = guard::allocating((self.bits().saturating_mul(exponent) / 64) as usize, 7);
        let [power] =
            Self::from_gmp(room, |[z]| unsafe { gmp::mpz_pow_ui(z, self.as_mpz().ptr(), exponent) });
        power
    }
}

macro_rules! additive {
    ($Trait:ident, $method:ident, $Assign:ident, $assign:ident, $set:ident, $gmp:path) => {
        impl Int {
            /// Stores the result in the same block, if that has room.
            #[inline]
            pub fn $set(&mut self, a: &Int, b: &Int) {
                match (a.small(), b.small()) {
                    (Some(a), Some(b)) => *self = a.$method(b).into(),
                    _ => self.set_large_sum(a, b, $gmp),
                }
            }
        }

        impl $Trait for &Int {
            type Output = Int;

            #[inline]
            fn $method(self, other: &Int) -> Int {
                match (self.small(), other.small()) {
                    (Some(a), Some(b)) => a.$method(b).into(),
                    _ => Int::made_by(|result| result.set_large_sum(self, other, $gmp)),
                }
            }
        }

        impl $Trait<&Int> for Int {
            type Output = Int;

            #[inline]
            fn $method(mut self, other: &Int) -> Int {
                self.$assign(other);
                self
            }
        }

        impl $Assign<&Int> for Int {
            #[inline]
            fn $assign(&mut self, other: &Int) {
                match (self.small(), other.small()) {
                    (Some(a), Some(b)) => *self = a.$method(b).into(),
                    _ => self.large_sum_assign(other, $gmp),
                }
            }
        }
    };
}
additive!(Add, add, AddAssign, add_assign, set_sum, gmp::mpz_add);
additive!(Sub, sub, SubAssign, sub_assign, set_difference, gmp::mpz_sub);

impl Mul for &Int {
    type Output = Int;

    #[inline]
    fn mul(self, other: &Int) -> Int {
        if let (Some(a), Some(b)) = (self.small(), other.small()) {
            return (i128::from(a) * i128::from(b)).into();
        }
        Int::made_by(|product| product.set_large_product(self, other))
    }
}

impl Mul<&Int> for Int {
    type Output = Int;

    #[inline]
    fn mul(mut self, other: &Int) -> Int {
        self *= other;
        self
    }
}

impl MulAssign<&Int> for Int {
    #[inline]
    fn mul_assign(&mut self, other: &Int) {
        match (self.small(), other.small()) {
            (None, Some(factor)) => self.large_scale(factor),
            _ => *self = &*self * other,
        }
    }
}

impl Neg for Int {
    type Output = Int;

    #[inline]
    fn neg(mut self) -> Int {
        match self.small() {
            Some(value) => self.0 = -value,
            None => unsafe { (*self.block()).size *= -1 },
        }
        self
    }
}

impl Neg for &Int {
    type Output = Int;

    #[inline]
    fn neg(self) -> Int {
        -self.clone()
    }
}

impl Shl<u64> for &Int {
    type Output = Int;

    fn shl(self, bits: u64) -> Int {
        match self.small() {
            Some(0) => Int::ZERO,
            Some(value) if bits <= 64 => (i128::from(value) << bits).into(),
            _ => {
                let mut shifted = Int::ZERO;
                let limbs = self.size() + (bits / 64) as usize + 2;
                unsafe { shifted.update(limbs, |z| gmp::mpz_mul_2exp(z, self.as_mpz().ptr(), bits)) };
                shifted
            }
        }
    }
}

/// Rounds down.
impl Shr<u64> for &Int {
    type Output = Int;

    fn shr(self, bits: u64) -> Int {
        if let Some(value) = self.small() {
            return Int(value >> bits.min(63));
        }
        let mut shifted = Int::ZERO;
        let limbs = self.size().saturating_sub((bits / 64) as usize) + 2;
        unsafe { shifted.update(limbs, |z| gmp::mpz_fdiv_q_2exp(z, self.as_mpz().ptr(), bits)) };
        shifted
    }
}
