//! Division, GCDs, roots and residues.
//!
//! The `unsafe` blocks pass GMP read-only operands, nonzero divisors, and results that it owns or
//! that have a limb to spare.

use gmp_mpfr_sys::gmp;

use super::{Int, guard};
use crate::kernel::thresholds;
use crate::kernel::{Reciprocal, word};
use crate::runtime::{ErrorKind, raise};

/// Which way a quotient is rounded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    Floor,
    Ceiling,
    TowardZero,
}

impl Int {
    /// Raises the error for a division by zero if this is zero.
    #[inline]
    pub fn require_nonzero(&self) {
        if self.is_zero() {
            raise(ErrorKind::DivisionByZero, "division by zero");
        }
    }

    /// The rounded quotient, and the remainder that goes with it.
    #[inline]
    pub fn div_rem(&self, divisor: &Self, rounding: Rounding) -> (Self, Self) {
        divisor.require_nonzero();
        let (quotient, remainder) = match (self.small(), divisor.small()) {
            (Some(a), Some(b)) => (Self(a / b), Self(a % b)),
            _ => self.large_div_rem(divisor),
        };
        match (rounding, remainder.signum() * divisor.signum()) {
            (Rounding::Floor, -1) => (quotient - &Self::ONE, remainder + divisor),
            (Rounding::Ceiling, 1) => (quotient + &Self::ONE, remainder - divisor),
            _ => (quotient, remainder),
        }
    }

    fn large_div_rem(&self, divisor: &Self) -> (Self, Self) {
        let _room = guard::division(self.size(), divisor.size());
        let (mut quotient, mut remainder) = (Self::ZERO, Self::ZERO);
        let size = divisor.limbs().len();
        unsafe {
            quotient.update(self.limbs().len().saturating_sub(size) + 2, |q| {
                remainder.update(size + 1, |r| {
                    gmp::mpz_tdiv_qr(q, r, self.as_mpz().ptr(), divisor.as_mpz().ptr())
                });
            });
        }
        (quotient, remainder)
    }

    /// The quotient, if there is no remainder. Only zero is divisible by zero.
    #[inline]
    pub fn checked_div(&self, divisor: &Self) -> Option<Self> {
        if divisor.is_zero() {
            return self.is_zero().then_some(Self::ZERO);
        }
        let (quotient, remainder) = self.div_rem(divisor, Rounding::TowardZero);
        remainder.is_zero().then_some(quotient)
    }

    /// The quotient of a division that is known to be exact.
    #[inline]
    pub fn div_exact(&self, divisor: &Self) -> Self {
        divisor.require_nonzero();
        match (self.small(), divisor.small()) {
            (Some(a), Some(b)) => Self(a / b),
            _ => self.large_div_exact(divisor),
        }
    }

    fn large_div_exact(&self, divisor: &Self) -> Self {
        let _room = guard::division(self.size(), divisor.size());
        let mut quotient = Self::ZERO;
        let limbs = self.limbs().len().saturating_sub(divisor.limbs().len()) + 2;
        unsafe {
            quotient.update(limbs, |q| gmp::mpz_divexact(q, self.as_mpz().ptr(), divisor.as_mpz().ptr()))
        };
        quotient
    }

    /// The residue in `0..|modulus|`.
    pub fn modulo(&self, modulus: &Self) -> Self {
        modulus.require_nonzero();
        if let (Some(a), Some(n)) = (self.small(), modulus.small()) {
            return Self(a.rem_euclid(n));
        }
        if !self.is_negative() && self.cmp_abs(modulus).is_lt() {
            return self.clone();
        }
        let _room = guard::division(self.size(), modulus.size());
        let mut residue = Self::ZERO;
        unsafe {
            residue.overwrite(modulus.limbs().len() + 1, |r| {
                gmp::mpz_mod(r, self.as_mpz().ptr(), modulus.as_mpz().ptr())
            })
        };
        residue
    }

    /// The sum of two residues in `0..modulus`, as such a residue.
    pub fn add_mod(&self, other: &Self, modulus: &Self) -> Self {
        self.sum_mod::<false>(other, modulus)
    }

    /// Their difference, likewise.
    pub fn sub_mod(&self, other: &Self, modulus: &Self) -> Self {
        self.sum_mod::<true>(other, modulus)
    }

    fn sum_mod<const MINUS: bool>(&self, other: &Self, modulus: &Self) -> Self {
        /// Up to this many limbs, calling GMP takes longer than the arithmetic.
        const LIMBS: usize = 10;
        let (a, b, n) = (self.limbs(), other.limbs(), modulus.limbs());
        if n.len() > LIMBS {
            let sum = if MINUS { self - other + modulus } else { self + other };
            return if sum >= *modulus { sum - modulus } else { sum };
        }
        // The plain result, and the one that the modulus corrects.
        let (mut results, mut carries) = ([[0; LIMBS]; 2], [false; 2]);
        let step = |minus, x: u64, y, carry| {
            if minus { x.borrowing_sub(y, carry) } else { x.carrying_add(y, carry) }
        };
        for (i, &n) in n.iter().enumerate() {
            let [x, y] = [&a, &b].map(|limbs| limbs.get(i).copied().unwrap_or(0));
            (results[0][i], carries[0]) = step(MINUS, x, y, carries[0]);
            (results[1][i], carries[1]) = step(!MINUS, results[0][i], n, carries[1]);
        }
        Self::from_limbs(
            false,
            &results[usize::from(carries[0] == carries[1] && (carries[0] || !MINUS))][..n.len()],
        )
    }

    /// The residue modulo a word that is used only once.
    #[inline]
    pub fn modulo_word(&self, modulus: u64) -> u64 {
        Self::from(modulus.min(1)).require_nonzero();
        let Some(value) = self.small() else {
            return unsafe { gmp::mpz_fdiv_ui(self.as_mpz().ptr(), modulus) };
        };
        let rest = value.unsigned_abs() % modulus;
        if value < 0 && rest != 0 { modulus - rest } else { rest }
    }

    /// The residue `r` with `-|modulus| < 2 r <= |modulus|`.
    pub fn symmetric_modulo(&self, modulus: &Self) -> Self {
        let residue = self.modulo(modulus);
        if (&residue << 1).cmp_abs(modulus).is_gt() { residue - &modulus.abs() } else { residue }
    }

    /// The residue modulo a word.
    #[inline]
    pub fn residue(&self, modulus: &Reciprocal) -> u64 {
        self.small().map_or_else(|| self.large_residue(modulus), |value| modulus.reduce_signed(value))
    }

    fn large_residue(&self, modulus: &Reciprocal) -> u64 {
        let limbs = self.limbs();
        let magnitude = match limbs.len() {
            len if len < thresholds::RESIDUE_BY_GMP.get() => modulus.reduce_limbs(&limbs),
            len => unsafe { gmp::mpn_mod_1(limbs.as_ptr(), len as _, modulus.n) },
        };
        if self.is_negative() { modulus.neg(magnitude) } else { magnitude }
    }

    /// The greatest common divisor, which is never negative.
    #[inline]
    pub fn gcd(&self, other: &Self) -> Self {
        match (self.small(), other.small()) {
            (Some(a), Some(b)) => Self(word::gcd(a.unsigned_abs(), b.unsigned_abs()) as i64),
            _ => self.large_gcd(other),
        }
    }

    fn large_gcd(&self, other: &Self) -> Self {
        let (small, large) = if self.small().is_some() { (self, other) } else { (other, self) };
        if let Some(divisor @ 1..) = small.small().map(i64::unsigned_abs) {
            return word::gcd(large.residue(&Reciprocal::new(divisor)), divisor).into();
        }
        if small.is_zero() {
            return large.abs();
        }
        let _room = guard::gcd(self.size(), other.size());
        let (mut gcd, limbs) = (Self::ZERO, self.limbs().len().min(other.limbs().len()) + 1);
        unsafe { gcd.overwrite(limbs, |g| gmp::mpz_gcd(g, self.as_mpz().ptr(), other.as_mpz().ptr())) };
        gcd
    }

    /// The least common multiple, which is never negative.
    pub fn lcm(&self, other: &Self) -> Self {
        if self.is_zero() { Self::ZERO } else { (self.div_exact(&self.gcd(other)) * other).abs() }
    }

    /// `[g, s, t]` with `g = s self + t other` the GCD, and the cofactors least.
    pub fn extended_gcd(&self, other: &Self) -> [Self; 3] {
        Self::from_gmp(guard::allocating(self.size() + other.size(), 9), |[g, s, t]| unsafe {
            gmp::mpz_gcdext(g, s, t, self.as_mpz().ptr(), other.as_mpz().ptr())
        })
    }

    /// The same with FLINT's cofactors: that of the smaller operand has the operand's sign.
    pub fn extended_gcd_signed(&self, other: &Self) -> [Self; 3] {
        if self.cmp_abs(other).is_gt() {
            let [gcd, t, s] = other.extended_gcd_signed(self);
            return [gcd, s, t];
        }
        if self.cmp_abs(other).is_eq() {
            return [self.abs(), self.signum().into(), Self::ZERO];
        }
        match self.extended_gcd(other) {
            [gcd, s, t] if s.signum() * self.signum() >= 0 => [gcd, s, t],
            [gcd, s, t] if self.signum() == other.signum() => [gcd, s + other, t - self],
            [gcd, s, t] => [gcd, s - other, t + self],
        }
    }

    /// The inverse in `0..|modulus|`.
    pub fn inverse_mod(&self, modulus: &Self) -> Option<Self> {
        modulus.require_nonzero();
        if let Some(modulus) = modulus.to_u64() {
            return word::inverse_mod(self.modulo_word(modulus), modulus).map(Self::from);
        }
        let mut exists = false;
        let [inverse] = Self::from_gmp(guard::allocating(self.size() + modulus.size(), 10), |[z]| {
            exists = unsafe { gmp::mpz_invert(z, self.as_mpz().ptr(), modulus.as_mpz().ptr()) } != 0
        });
        exists.then_some(inverse)
    }

    /// The integer part of the square root of the magnitude.
    pub fn isqrt(&self) -> Self {
        if let Some(value) = self.small() {
            return Self(value.abs().isqrt());
        }
        let (magnitude, room) = (self.abs(), guard::allocating(self.size(), 5));
        let [root] = Self::from_gmp(room, |[z]| unsafe { gmp::mpz_sqrt(z, magnitude.as_mpz().ptr()) });
        root
    }

    /// The square root that is not negative, if this is a square.
    pub fn checked_sqrt(&self) -> Option<Self> {
        self.is_square().then(|| self.isqrt())
    }

    pub fn is_square(&self) -> bool {
        let _room = guard::symbol(self.size());
        unsafe { gmp::mpz_perfect_square_p(self.as_mpz().ptr()) != 0 }
    }
}
