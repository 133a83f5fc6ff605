//! Products of polynomials: the schoolbook method in vectors, and then Kronecker's substitution into
//! the prime field, or Karatsuba's method where there are too many coordinates for that.

use std::ops::Range;

use super::{Form, Gf};
use crate::kernel::lanes::LANES;
use crate::kernel::packed::DigitModulus;
use crate::ring::prelude::*;
use crate::ring::{Batch, Convolve};

impl Convolve for Gf {
    fn convolve_range(&self, a: &[u64], b: &[u64], range: Range<usize>) -> Vec<u64> {
        let (a, b) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        if a.len() * b.len() < thresholds::GF_CONVOLUTION.get() || a.len() == 1 {
            return crate::ring::convolve::schoolbook(self, a, b, range);
        }
        match &self.0.form {
            _ if a.len().min(range.len()) < self.fast_product_len() => self.schoolbook(a, b, range),
            Form::Digits(modulus) => self.kronecker(modulus, a, b, range),
            _ => self.karatsuba(&a[..a.len().min(range.end)], &b[..b.len().min(range.end)])[range].to_vec(),
        }
    }

    fn fast_product_len(&self) -> usize {
        match &self.0.form {
            Form::Bits(_) => 192,
            Form::Digits(modulus) if modulus.tail.len() <= 4 => 48,
            Form::Digits(_) => 4,
            Form::Table(_) | Form::Tower(..) => 48,
        }
    }

    fn inversion_len(&self) -> usize {
        match self.0.form {
            Form::Table(_) => 0,
            Form::Tower(..) => 8,
            Form::Bits(_) | Form::Digits(_) => 128,
        }
    }
}

impl Gf {
    /// Each block of the product combines overlapping rows of `b`.
    fn schoolbook(&self, a: &[u64], b: &[u64], range: Range<usize>) -> Vec<u64> {
        let mut space = memory::with_capacity(a.len() + b.len() + 2 * LANES);
        space.extend(a.iter().rev().chain(&[0; LANES]).chain(b).chain(&[0; LANES]));
        let (reversed, padded) = space.split_at(a.len());
        let mut product = memory::filled(range.len(), 0);
        for (start, target) in range.step_by(LANES).zip(product.chunks_mut(LANES)) {
            checkpoint();
            let terms = (start + 1).saturating_sub(b.len())..a.len().min(start + target.len());
            let factors = &reversed[a.len() - terms.end..a.len() - terms.start];
            self.combine_rows(target, &padded[LANES + start + 1 - terms.end..], 1, factors);
        }
        product
    }

    fn kronecker(&self, modulus: &DigitModulus, a: &[u64], b: &[u64], range: Range<usize>) -> Vec<u64> {
        let (n, stride) = (modulus.tail.len(), 2 * modulus.tail.len() - 1);
        let spread = |f: &[u64]| {
            let mut digits = memory::filled(f.len() * stride, 0);
            for (digits, &c) in digits.chunks_exact_mut(stride).zip(f) {
                digits.iter_mut().zip(modulus.unpack(c)).for_each(|(target, digit)| *target = digit);
            }
            digits
        };
        let (first, second) = (spread(a), (!std::ptr::eq(a, b)).then(|| spread(b)));
        let wanted = range.start * stride..range.end * stride;
        let digits = self.prime_field().convolve_range(&first, second.as_ref().unwrap_or(&first), wanted);
        let part = |part: Range<usize>| {
            memory::collect(
                digits.chunks_exact(stride).map(|c| modulus.pack(c[part.clone()].iter().copied())),
            )
        };
        let mut product = part(0..n);
        self.add_scaled(&mut product, &part(n..stride), &modulus.pack(modulus.tail.iter().copied()));
        product
    }

    fn karatsuba(&self, a: &[u64], b: &[u64]) -> Vec<u64> {
        let (a, b) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        let (half, mut product) = (b.len().div_ceil(2), memory::filled(a.len() + b.len() - 1, 0));
        let add = |target: &mut [u64], source: &[u64]| {
            target.iter_mut().zip(source).for_each(|(x, y)| self.add_assign(x, y));
        };
        let (b0, b1) = b.split_at(half);
        if a.len() <= half {
            add(&mut product, &self.convolve(a, b0));
            add(&mut product[half..], &self.convolve(a, b1));
            return product;
        }
        let (a0, a1) = a.split_at(half);
        let [a2, b2] = [(a0, a1), (b0, b1)].map(|(low, high)| {
            let mut sum = low.to_vec();
            add(&mut sum, high);
            sum
        });
        let mut middle = self.convolve(&a2, &b2);
        for (shift, part) in [(0, self.convolve(a0, b0)), (2 * half, self.convolve(a1, b1))] {
            product[shift..shift + part.len()].copy_from_slice(&part);
            middle.iter_mut().zip(&part).for_each(|(x, y)| self.sub_assign(x, y));
        }
        add(&mut product[half..], &middle);
        product
    }
}
