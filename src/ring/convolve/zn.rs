//! Products over Z/n: modulo `n` itself, or over Z by way of up to four Fourier primes.

use std::ops::Range;

use super::Convolve;
use crate::kernel::convolve::{Sequence, Shape};
use crate::kernel::cpu::Level;
use crate::kernel::crt::Crt;
use crate::kernel::primes::FourierPrime;
use crate::kernel::thresholds;
use crate::kernel::word::{bit_count, wide_mul};
use crate::ring::Zn;
use crate::runtime::StandardModes;

/// Estimated cycles that each prime costs for one product, and for each element read or written.
const PRIME_COST: f64 = 350.0;
const ELEMENT_COST: f64 = 2.0;

impl Convolve for Zn {
    fn convolve_range(&self, a: &[u64], b: &[u64], range: Range<usize>) -> Vec<u64> {
        let modulus = self.modulus();
        // One reduction takes a sum below `n 2^64`.
        let fits = modulus.n.checked_mul(a.len().min(b.len()) as u64).is_some();
        if range.is_empty() || (a.len() * b.len() < thresholds::ZN_CONVOLUTION.get() && fits) {
            let terms = |k: usize| (k + 1).saturating_sub(b.len())..a.len().min(k + 1);
            return range
                .map(|k| modulus.div_rem(terms(k).map(|i| wide_mul(a[i], b[k - i])).sum()).1)
                .collect();
        }
        let _modes = StandardModes::enter();
        let shape = Shape::new(a.len(), b.len(), range.clone());
        let bits = u64::from(2 * bit_count(modulus.n - 1) + bit_count(shape.depth() as u64));
        let each_prime = shape.fourier_cost() + PRIME_COST + ELEMENT_COST * shape.volume() as f64;
        if shape.cost(modulus) <= (bits / FourierPrime::BITS + 1) as f64 * each_prime {
            return modulus.convolve(Sequence::Residues(a), Sequence::Residues(b), &shape).into_vec();
        }
        let crt = Crt::for_bits(bits);
        let sequence =
            if modulus.n >> FourierPrime::BITS == 0 { Sequence::Residues } else { Sequence::Words };
        let images: Vec<_> = crt.moduli().map(|p| p.convolve(sequence(a), sequence(b), &shape)).collect();
        crt.convert_all(&images, range.len(), modulus)
    }

    fn fast_product_len(&self) -> usize {
        if self.modulus().level() == Level::Scalar && !self.modulus().is_wide() { 64 } else { 192 }
    }

    fn inversion_len(&self) -> usize {
        usize::MAX
    }

    #[inline]
    fn euclid_step(&self, a: &mut [u64], b: &[u64], weights: &[u64; 3]) {
        self.modulus().euclid_step(a, b, weights);
    }
}
