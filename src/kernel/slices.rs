//! Modular arithmetic on slices of residues.

use super::Modulus;
use super::packed::slices::{horner_chains, scale};
use super::simd::{Packed, SUM_CAPACITY, Simd, dispatch};

/// Runs the body on each vector's worth of a target and a source of the same length.
macro_rules! for_vectors {
    ($simd:ident, $target:ident, $source:ident, $body:expr) => {{
        let whole = $target.len() - $target.len() % $simd.width();
        let ((targets, last_target), (sources, last_source)) =
            ($target.split_at_mut(whole), $source.split_at(whole));
        for ($target, $source) in
            targets.chunks_exact_mut($simd.width()).zip(sources.chunks_exact($simd.width()))
        {
            $body;
        }
        if !last_target.is_empty() {
            let ($target, $source) = (last_target, last_source);
            $body;
        }
    }};
}

impl Modulus {
    /// `target[i] *= factor`.
    pub fn scale(&self, target: &mut [u64], factor: u64) {
        debug_assert!(factor < self.n && self.are_residues(target));
        dispatch!(self, |simd| scale(simd, target, factor))
    }

    /// `target[i] += factor * source[i]`.
    pub fn add_scaled(&self, target: &mut [u64], source: &[u64], factor: u64) {
        debug_assert!(factor < self.n && self.are_residues(target) && self.are_residues(source));
        assert_eq!(target.len(), source.len());
        dispatch!(self, |simd| {
            let factor = simd.multiplier(simd.splat(factor));
            for_vectors!(simd, target, source, {
                simd.store(target, simd.add(simd.load(target), simd.mul_by(simd.load(source), factor)))
            })
        })
    }

    /// `target[i] *= source[i]`.
    pub fn mul_pointwise(&self, target: &mut [u64], source: &[u64]) {
        debug_assert!(self.are_residues(target) && self.are_residues(source));
        assert_eq!(target.len(), source.len());
        dispatch!(self, |simd| {
            for_vectors!(simd, target, source, {
                simd.store(target, simd.mul(simd.load(target), simd.load(source)))
            })
        })
    }

    /// The sum of `a[i] * b[i]`.
    pub fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        debug_assert!(self.are_residues(a) && self.are_residues(b));
        assert_eq!(a.len(), b.len());
        dispatch!(self, |simd| {
            let width = simd.width();
            let mut total = simd.splat(0);
            for (a, b) in a.chunks(SUM_CAPACITY * width).zip(b.chunks(SUM_CAPACITY * width)) {
                let (a, b) = (a.chunks_exact(width), b.chunks_exact(width));
                let mut sum =
                    simd.add_product(simd.empty_sum(), simd.load(a.remainder()), simd.load(b.remainder()));
                for (a, b) in a.zip(b) {
                    sum = simd.add_product(sum, simd.load(a), simd.load(b));
                }
                total = simd.add(total, simd.reduce_sum(sum));
            }
            self.reduce(simd.total(total))
        })
    }

    /// `a = c a + (q0 + q1 x) b`, cut to the length of `a`.
    pub fn euclid_step(&self, a: &mut [u64], b: &[u64], weights: &[u64; 3]) {
        debug_assert!(self.are_residues(a) && self.are_residues(b) && self.are_residues(weights));
        dispatch!(self, |simd| {
            let width = simd.width();
            let c = simd.multiplier(simd.splat(weights[0]));
            let q0 = simd.multiplier(simd.splat(weights[1]));
            let q1 = simd.multiplier(simd.splat(weights[2]));
            let mut before = simd.splat(0);
            macro_rules! step {
                ($a:expr, $b:expr) => {{
                    let (a, b) = ($a, simd.load($b));
                    simd.store(a, simd.combine([(simd.load(a), c), (b, q0), (simd.shift_in(before, b), q1)]));
                    before = b;
                }};
            }
            let whole = a.len().min(b.len()) / width * width;
            for (a, b) in a.chunks_exact_mut(width).zip(b.chunks_exact(width)) {
                step!(a, b);
            }
            for start in (whole..a.len()).step_by(width) {
                step!(&mut a[start..], &b[start.min(b.len())..]);
            }
        })
    }

    /// Replaces each point by the value of the polynomial there.
    pub fn horner(&self, poly: &[u64], points: &mut [u64]) {
        debug_assert!(self.are_residues(poly) && self.are_residues(points));
        dispatch!(self, |simd| {
            for points in points.chunks_mut(HORNER_CHAINS * simd.width()) {
                match points.len() > simd.width() {
                    true => horner_chains::<_, HORNER_CHAINS>(simd, poly, points),
                    false => horner_chains::<_, 1>(simd, poly, points),
                }
            }
        })
    }
}

/// Independent evaluations that it takes to hide the latency of a product.
const HORNER_CHAINS: usize = 4;

#[cfg(test)]
mod tests {
    use crate::kernel::simd::test_moduli;
    use crate::runtime::Rng;

    #[test]
    fn kernels_agree_with_plain_arithmetic() {
        let mut rng = Rng::new(3);
        for m in test_moduli() {
            for (len, spread) in (0..20).chain([40_000]).flat_map(|len| [(len, m.n), (len, m.n.min(2))]) {
                let mut residues = || (0..len).map(|_| m.n - 1 - rng.below(spread)).collect::<Vec<_>>();
                let (a, b, c) = (residues(), residues(), rng.below(m.n));
                let expect = |f: &dyn Fn(u64, u64) -> u64| -> Vec<u64> {
                    a.iter().zip(&b).map(|(&a, &b)| f(a, b)).collect()
                };
                let (mut scaled, mut added, mut multiplied) = (a.clone(), a.clone(), a.clone());
                m.scale(&mut scaled, c);
                m.add_scaled(&mut added, &b, c);
                m.mul_pointwise(&mut multiplied, &b);
                assert_eq!(scaled, expect(&|a, _| m.mul(a, c)), "{m:?}");
                assert_eq!(added, expect(&|a, b| m.add(a, m.mul(b, c))), "{m:?}");
                assert_eq!(multiplied, expect(&|a, b| m.mul(a, b)), "{m:?}");
                let (mut stepped, mut values) = (a.clone(), a.clone());
                m.euclid_step(&mut stepped, &b[..len / 2], &[c, m.n - 1, c]);
                let term = |i: usize| b[..len / 2].get(i).copied().unwrap_or(0);
                let step = |i: usize| m.sub(m.mul(m.add(a[i], term(i.wrapping_sub(1))), c), term(i));
                assert_eq!(stepped, (0..len).map(step).collect::<Vec<_>>(), "{m:?}");
                m.horner(&[c, 0, m.n - 1], &mut values);
                assert_eq!(values, expect(&|a, _| m.sub(c, m.mul(a, a))), "{m:?}");
                assert_eq!(m.dot(&a, &b), multiplied.iter().fold(0, |sum, &x| m.add(sum, x)), "{m:?}");
            }
        }
    }
}
