//! Univariate resultants, one in each lane, by Euclid's algorithm without divisions.
//!
//! Let `a`, `b` have degrees `m >= n`, let `l` lead `b`, and let `r = l^(m-n+1) a mod b` have degree
//! `d`. Then `res(a, b) = (-1)^(mn) l^(m-d) res(b, r) / l^((m-n+1) n)`. The last power is paid off
//! as the degree falls from `n` to zero, so a step costs a few products beyond the remainder.

use super::Modulus;
use super::lanes::LANES;
use super::simd::{Packed, Simd, dispatch};

impl Modulus {
    /// Sets `numerators[i] / denominators[i]` to the resultant of the pair in column `i`. The rows,
    /// `stride` apart, are the `m + 1` coefficients of `a` and the `n + 1` of `b`, with `m >= n >= 1`.
    ///
    /// Lanes share their degrees. One whose leading coefficient vanishes early gets the denominator zero.
    pub fn resultants(
        &self,
        [numerators, denominators]: [&mut [u64]; 2],
        rows: &[u64],
        stride: usize,
        [m, n]: [usize; 2],
    ) {
        debug_assert!(numerators.is_empty() || (m + n + 1) * stride + numerators.len() <= rows.len());
        assert!(m >= n && n >= 1 && numerators.len() == denominators.len());
        dispatch!(self, |simd| {
            let mut coeffs = vec![simd.splat(0); m + n + 2];
            for start in (0..numerators.len()).step_by(simd.width()) {
                let lanes = simd.width().min(numerators.len() - start);
                for (row, coeff) in coeffs.iter_mut().enumerate() {
                    *coeff = simd.load(&rows[row * stride + start..][..lanes]);
                }
                let (a, b) = coeffs.split_at_mut(m + 1);
                let (numerator, denominator) = resultant(simd, a, b);
                simd.store(&mut numerators[start..], numerator);
                simd.store(&mut denominators[start..], denominator);
            }
        })
    }
}

#[inline(always)]
fn resultant<'a, S: Simd>(
    simd: S,
    mut a: &'a mut [S::Vector],
    mut b: &'a mut [S::Vector],
) -> (S::Vector, S::Vector) {
    let one = simd.splat(1);
    let (mut numerator, mut denominator, mut owed) = (one, one, one);
    while b.len() > 1 {
        let (m, n) = (a.len() - 1, b.len() - 1);
        let scale = if m == n + 1 { normal_remainder(simd, a, b) } else { remainder(simd, a, b) };
        let mut d = n - 1;
        while d > 0 && is_zero(simd, a[d]) {
            d -= 1;
        }
        let scale_multiplier = simd.multiplier(scale);
        owed = simd.mul_by(owed, scale_multiplier);
        numerator = match d + 1 == n {
            true => simd.mul_by(numerator, scale_multiplier),
            false => times_power(simd, numerator, b[n], m - d),
        };
        denominator = times_power(simd, denominator, owed, n - d);
        if m % 2 == 1 && n % 2 == 1 {
            numerator = simd.sub(simd.splat(0), numerator);
        }
        (a, b) = (b, &mut a[..=d]);
    }
    (times_power(simd, numerator, b[0], a.len() - 1), denominator)
}

/// Leaves `l^(m-n+1) a mod b` in the low coefficients of `a`, and returns that power of `l`.
#[inline(always)]
fn remainder<S: Simd>(simd: S, a: &mut [S::Vector], b: &[S::Vector]) -> S::Vector {
    let n = b.len() - 1;
    let (lead, mut scale) = (simd.multiplier(b[n]), simd.splat(1));
    for low in (0..a.len() - n).rev() {
        // A coefficient makes up the scaling that it has missed when the divisor first reaches it.
        a[low] = simd.mul(a[low], scale);
        let digit = simd.multiplier(simd.sub(simd.splat(0), a[low + n]));
        for (x, &y) in a[low..low + n].iter_mut().zip(b) {
            *x = simd.combine([(*x, lead), (y, digit)]);
        }
        scale = simd.mul_by(scale, lead);
    }
    scale
}

/// The same for `m = n + 1`, with both digits of the quotient in one pass.
#[inline(always)]
fn normal_remainder<S: Simd>(simd: S, a: &mut [S::Vector], b: &[S::Vector]) -> S::Vector {
    let (n, zero) = (b.len() - 1, simd.splat(0));
    let (lead, top) = (simd.multiplier(b[n]), simd.multiplier(a[n + 1]));
    let square = simd.mul_by(b[n], lead);
    let high = simd.multiplier(simd.sub(zero, simd.mul_by(a[n + 1], lead)));
    let low = simd.multiplier(simd.combine([(b[n - 1], top), (simd.sub(zero, a[n]), lead)]));
    let (scale, mut below) = (simd.multiplier(square), zero);
    for (x, &y) in a[..n].iter_mut().zip(b) {
        *x = simd.combine([(*x, scale), (y, low), (below, high)]);
        below = y;
    }
    square
}

/// `product base^exponent`, for a positive exponent.
#[inline(always)]
fn times_power<S: Simd>(
    simd: S,
    mut product: S::Vector,
    mut base: S::Vector,
    mut exponent: usize,
) -> S::Vector {
    while exponent > 1 {
        if exponent % 2 == 1 {
            product = simd.mul(product, base);
        }
        (base, exponent) = (simd.mul(base, base), exponent / 2);
    }
    simd.mul(product, base)
}

#[inline(always)]
fn is_zero<S: Simd>(simd: S, a: S::Vector) -> bool {
    let mut residues = [0; LANES];
    simd.store(&mut residues, a);
    residues[0] == 0 && residues == [0; LANES]
}

#[cfg(test)]
mod tests {
    use crate::kernel::primes::is_prime;
    use crate::kernel::simd::test_moduli;
    use crate::ring::Zn;
    use crate::runtime::Rng;
    use crate::upoly;

    #[test]
    fn agrees_with_the_resultant_of_each_column() {
        const COLUMNS: usize = 11;
        let mut rng = Rng::new(21);
        for modulus in test_moduli().filter(|modulus| is_prime(modulus.n)) {
            for round in 0..60 {
                let n = 1 + rng.index(7);
                let m = n + rng.index(6);
                let mut rows = Vec::new();
                for row in 0..m + n + 2 {
                    // Rows of zeros make the degrees fall by more than one.
                    let is_kept = row == m || row == m + n + 1 || round % 2 == 0 || rng.below(2) == 0;
                    rows.extend((0..COLUMNS).map(|_| u64::from(is_kept) * (1 + rng.below(modulus.n - 1))));
                }
                let (mut numerators, mut denominators) = ([0; COLUMNS], [0; COLUMNS]);
                modulus.resultants([&mut numerators, &mut denominators], &rows, COLUMNS, [m, n]);
                assert!(modulus.n < 1 << 30 || !denominators.contains(&0));
                for i in (0..COLUMNS).filter(|&i| denominators[i] != 0) {
                    let column: Vec<u64> = rows[i..].iter().step_by(COLUMNS).copied().collect();
                    let expected = upoly::resultant(&Zn::from(modulus), &column[..=m], &column[m + 1..]);
                    assert_eq!(
                        numerators[i],
                        modulus.mul(expected, denominators[i]),
                        "{modulus:?} {column:?}"
                    );
                }
            }
        }
    }
}
