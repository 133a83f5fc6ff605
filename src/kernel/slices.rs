//! Modular arithmetic on slices of residues.

use super::Modulus;
use super::simd::{SUM_CAPACITY, Simd, dispatch};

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
        dispatch!(self, |simd| {
            let factor = simd.multiplier(simd.splat(factor));
            for chunk in target.chunks_mut(simd.width()) {
                simd.store(chunk, simd.mul_by(simd.load(chunk), factor));
            }
        })
    }

    /// `target[i] += factor * source[i]`.
    pub fn add_scaled(&self, target: &mut [u64], source: &[u64], factor: u64) {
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
        assert_eq!(target.len(), source.len());
        dispatch!(self, |simd| {
            for_vectors!(simd, target, source, {
                simd.store(target, simd.mul(simd.load(target), simd.load(source)))
            })
        })
    }

    /// The sum of `a[i] * b[i]`.
    pub fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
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
}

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
                assert_eq!(m.dot(&a, &b), multiplied.iter().fold(0, |sum, &x| m.add(sum, x)), "{m:?}");
            }
        }
    }
}
