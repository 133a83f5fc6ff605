//! Primes, modular powers and factorials.
//!
//! The `unsafe` blocks pass GMP read-only operands, a nonzero modulus, and results that it owns.

use gmp_mpfr_sys::gmp;

use super::{Int, guard};
use crate::kernel::word::bit_count;
use crate::kernel::{Reciprocal, primes};
use crate::runtime::{ErrorKind, Rng, checkpoint, limits, raise};

/// Asked for this many rounds, GMP runs the Baillie-PSW test and one more round of Miller-Rabin.
const BAILLIE_PSW_ROUNDS: i32 = 25;

/// A modular power of this many limbs cubed takes GMP about 10 ms, in which it cannot be stopped.
const UNINTERRUPTED_POWER: usize = 1 << 17;

impl Int {
    /// Whether this is a positive prime. Beyond a word the answer rests on the Baillie-PSW test.
    pub fn is_prime(&self) -> bool {
        let passes = || {
            let _room = guard::modular_power(self.size(), self.bits(), self.size());
            unsafe { gmp::mpz_probab_prime_p(self.as_mpz().ptr(), BAILLIE_PSW_ROUNDS) != 0 }
        };
        !self.is_negative() && self.to_u64().map_or_else(passes, primes::is_prime)
    }

    /// The least prime above this.
    pub fn next_prime(&self) -> Self {
        if self.is_negative() {
            return 2.into();
        }
        self.to_u64().and_then(primes::next_prime).map(Self::from).unwrap_or_else(|| {
            // GMP's own search could not be interrupted.
            let mut candidate = self + &(1 + u64::from(self.is_odd())).into();
            while !candidate.is_prime() {
                checkpoint();
                candidate += &2.into();
            }
            candidate
        })
    }

    /// A random prime of exactly `bits >= 2` bits.
    pub fn random_prime(rng: &mut Rng, bits: u64) -> Self {
        assert!(bits >= 2);
        loop {
            checkpoint();
            let prime = (Self::random_of_bits(rng, bits) - &Self::ONE).next_prime();
            if prime.bits() == bits {
                return prime;
            }
        }
    }

    /// A power, in `0..|modulus|`. A negative exponent needs an invertible base.
    pub fn pow_mod(&self, exponent: &Self, modulus: &Self) -> Self {
        if exponent.is_negative() {
            let inverse = self.inverse_mod(modulus);
            let inverse =
                inverse.unwrap_or_else(|| raise(ErrorKind::NotInvertible, "the base has no inverse"));
            return inverse.pow_mod(&-exponent, modulus);
        }
        modulus.require_nonzero();
        if let (Some(exponent), Some(modulus)) = (exponent.to_u64(), modulus.to_u64().map(Reciprocal::new)) {
            return modulus.pow(self.residue(&modulus), exponent).into();
        }
        if let Some(exponent) = exponent.to_u64().filter(|&k| k.saturating_mul(self.bits()) <= modulus.bits())
        {
            return self.pow(exponent).modulo(modulus);
        }
        if limits::has_budget() && modulus.size().pow(2).saturating_mul(exponent.size()) > UNINTERRUPTED_POWER
        {
            let base = self.modulo(modulus);
            return (0..exponent.bits()).rev().fold(Self::ONE, |power, index| {
                checkpoint();
                let square = (&power * &power).modulo(modulus);
                if exponent.bit(index) { (square * &base).modulo(modulus) } else { square }
            });
        }
        let room = guard::modular_power(self.size(), exponent.bits(), modulus.size());
        let [power] = Self::from_gmp(room, |[z]| unsafe {
            gmp::mpz_powm(z, self.as_mpz().ptr(), exponent.as_mpz().ptr(), modulus.as_mpz().ptr())
        });
        power
    }

    pub fn factorial(n: u64) -> Self {
        if n <= 20 {
            return (1..=n).product::<u64>().into();
        }
        let room = guard::allocating((n.saturating_mul(bit_count(n).into()) / 64) as usize, 5);
        let [factorial] = Self::from_gmp(room, |[z]| unsafe { gmp::mpz_fac_ui(z, n) });
        factorial
    }

    /// The number of ways to choose `k` of `n`.
    pub fn binomial(n: u64, k: u64) -> Self {
        let Some(rest) = n.checked_sub(k) else { return Self::ZERO };
        let room =
            guard::allocating((k.min(rest).saturating_mul(bit_count(n).into()).min(n) / 64) as usize, 10);
        let [binomial] = Self::from_gmp(room, |[z]| unsafe { gmp::mpz_bin_uiui(z, n, k) });
        binomial
    }
}
