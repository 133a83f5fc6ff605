//! Linear congruences, the Chinese remainder theorem, and quadratic residues.

use gmp_mpfr_sys::gmp;

use super::{Int, guard};

impl Int {
    /// The least `x >= 0` with `divisor x = self` modulo `modulus`, if there is one.
    pub fn div_mod(&self, divisor: &Self, modulus: &Self) -> Option<Self> {
        modulus.require_nonzero();
        let common = divisor.gcd(modulus);
        let (dividend, modulus) = (self.checked_div(&common)?, modulus.div_exact(&common));
        Some((divisor.div_exact(&common).inverse_mod(&modulus)? * &dividend).modulo(&modulus))
    }

    /// The least `x >= 0` that has both residues, each given with its modulus, if those are coprime.
    pub fn chinese_remainder([a, m]: [&Self; 2], [b, n]: [&Self; 2]) -> Option<Self> {
        let a = a.modulo(m);
        let steps = (m.inverse_mod(n)? * &(b - &a).modulo(n)).modulo(n);
        Some((steps * m + &a).modulo(&(m * n)))
    }

    /// Jacobi's symbol `(self / n)`, with Kronecker's extension to every `n`.
    pub fn jacobi(&self, n: &Self) -> i32 {
        let _room = guard::symbol(self.size() + n.size());
        // SAFETY: GMP only reads the operands.
        unsafe { gmp::mpz_jacobi(self.as_mpz().ptr(), n.as_mpz().ptr()) }
    }
}
