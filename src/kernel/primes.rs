//! Primality of words, and the primes that modular algorithms work with.

use super::Reciprocal;
pub use super::fourier::{FourierPrime, fourier_prime, fourier_primes, small_factors};

/// Whether `n` is prime. Sinclair's seven Miller-Rabin bases decide every word.
pub fn is_prime(n: u64) -> bool {
    const SMALL: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    if SMALL.iter().any(|&p| n.is_multiple_of(p)) {
        return SMALL.contains(&n);
    }
    if n < 41 * 41 {
        return n > 1;
    }
    let modulus = Reciprocal::new(n);
    let twos = (n - 1).trailing_zeros();
    let passes = |&base: &u64| {
        let base = modulus.reduce(base);
        let x = modulus.pow(base, (n - 1) >> twos);
        let mut squares = std::iter::successors(Some(x), |&x| Some(modulus.mul(x, x))).take(twos as usize);
        base == 0 || x == 1 || squares.any(|x| x == n - 1)
    };
    // Jaeschke's three bases are enough below 2^32.
    let bases: &[u64] =
        if n >> 32 == 0 { &[2, 7, 61] } else { &[2, 325, 9375, 28178, 450775, 9780504, 1795265022] };
    bases.iter().all(passes)
}

/// The least prime above `n`, if one fits a word.
pub fn next_prime(n: u64) -> Option<u64> {
    (n.checked_add(1)?..=u64::MAX).find(|&candidate| is_prime(candidate))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_trial_division() {
        for n in (0..5000u64).chain((1 << 32) - 200..(1 << 32) + 200) {
            assert_eq!(is_prime(n), n > 1 && (2..=n.isqrt()).all(|d| n % d != 0), "{n}");
        }
    }

    #[test]
    fn strong_pseudoprimes_are_composite() {
        for n in [2047, 3215031751, 4759123141, 341550071728321, 3825123056546413051] {
            assert!(!is_prime(n));
        }
        assert_eq!(next_prime(u64::MAX - 60), Some(u64::MAX - 58));
        assert_eq!(next_prime(u64::MAX - 58), None);
    }
}
