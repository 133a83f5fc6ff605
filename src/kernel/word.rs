//! Elementary number theory on single words.

/// The number of bits in `x`; none for zero.
#[inline]
pub const fn bit_count(x: u64) -> u32 {
    u64::BITS - x.leading_zeros()
}

/// The full product.
#[inline(always)]
pub const fn wide_mul(a: u64, b: u64) -> u128 {
    a as u128 * b as u128
}

/// The greatest common divisor, by Stein's binary algorithm after one division.
#[inline]
pub fn gcd(a: u64, b: u64) -> u64 {
    let (mut a, mut b) = (a.min(b), a.max(b));
    if a <= 1 {
        return if a == 0 { b } else { 1 };
    }
    b %= a;
    if b == 0 {
        return a;
    }
    let twos = (a | b).trailing_zeros();
    a >>= a.trailing_zeros();
    while b != 0 {
        b >>= b.trailing_zeros();
        (a, b) = (a.min(b), a.abs_diff(b));
    }
    a << twos
}

/// The inverse of `a` modulo `n`.
pub fn inverse_mod(a: u64, n: u64) -> Option<u64> {
    debug_assert!(a < n);
    // Euclid's few divisions win when `a` is small.
    if n % 2 == 1 && a >> 12 != 0 { binary_inverse(a, n) } else { euclidean_inverse(a, n) }
}

/// Kaliski's binary algorithm, for an odd `n`. It finds the inverse times a power of two, which
/// Montgomery's reduction removes.
fn binary_inverse(a: u64, n: u64) -> Option<u64> {
    // Throughout, `u s + v r = n`, and `a s = v 2^twos` and `a r = -u 2^twos` up to a common sign.
    let mut twos = a.trailing_zeros();
    let (mut u, mut v, mut r, mut s, mut negative) = (n, a >> twos, 0u64, 1u64, false);
    while u != v {
        let (shift, swap) = (u.wrapping_sub(v).trailing_zeros(), u < v);
        (u, v) = (u.abs_diff(v) >> shift, u.min(v));
        (r, s) = (r + s, std::hint::select_unpredictable(swap, r, s) << shift);
        (twos, negative) = (twos + shift, negative ^ swap);
    }
    let (mut inverse, minus_reciprocal) = (if negative { r } else { s }, inverse_mod_word(n).wrapping_neg());
    while twos > 0 {
        let shift = twos.min(63);
        let multiple = inverse.wrapping_mul(minus_reciprocal) & ((1 << shift) - 1);
        (inverse, twos) = (((wide_mul(multiple, n) + u128::from(inverse)) >> shift) as u64, twos - shift);
    }
    (u == 1).then_some(inverse)
}

fn euclidean_inverse(a: u64, n: u64) -> Option<u64> {
    // The cofactors alternate in sign, so their magnitudes are enough.
    let (mut r0, mut r1, mut s0, mut s1, mut negative) = (n, a, 0u64, 1u64, false);
    while r1 > 1 {
        (r0, r1, s0, s1, negative) = (r1, r0 % r1, s1, s0 + r0 / r1 * s1, !negative);
    }
    match r1 {
        1 => Some(if negative { n - s1 } else { s1 }),
        _ => (n == 1).then_some(0),
    }
}

/// The inverse of an odd `a` modulo 2^64, by Newton's iteration.
#[inline]
pub const fn inverse_mod_word(a: u64) -> u64 {
    let mut inverse = a.wrapping_mul(3) ^ 2;
    let mut correct_bits = 5;
    while correct_bits < 64 {
        inverse = inverse.wrapping_mul(2u64.wrapping_sub(a.wrapping_mul(inverse)));
        correct_bits *= 2;
    }
    inverse
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runtime::Rng;

    #[test]
    fn an_inverse_exists_exactly_for_coprime_words() {
        let mut rng = Rng::new(1);
        for _ in 0..20_000 {
            let n = (rng.word() >> rng.below(64)).max(1);
            let a = rng.below(n);
            let (mut x, mut y) = (a, n);
            while y != 0 {
                (x, y) = (y, x % y);
            }
            assert_eq!(gcd(a, n), x);
            let product = inverse_mod(a, n).map(|b| wide_mul(a, b) % u128::from(n));
            assert_eq!(product, (x == 1).then_some(1 % u128::from(n)));
            assert_eq!(inverse_mod_word(n | 1).wrapping_mul(n | 1), 1);
        }
    }
}
