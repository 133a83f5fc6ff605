//! The arithmetic of elements and of slices.

use super::{Form, Gf, packed};
use crate::kernel::packed::slices::{self, Weights};
use crate::kernel::packed::{Carryless, Packed};
use crate::ring::batch::{Lanes, Scaled};
use crate::ring::prelude::*;
use crate::ring::{Batch, square_and_multiply};

impl Gf {
    /// Out of line, so that the many forms are compiled once and not at every use.
    #[inline(never)]
    fn any_sum(&self, a: u64, b: u64, subtract: bool) -> u64 {
        packed!(one self, |f| {
            let (a, b) = (f.splat(a), f.splat(b));
            f.first(if subtract { f.sub(a, b) } else { f.add(a, b) })
        })
    }

    #[inline(always)]
    fn sum(&self, a: u64, b: u64, subtract: bool) -> u64 {
        if let Form::Bits(_) = self.0.form { a ^ b } else { self.any_sum(a, b, subtract) }
    }

    #[inline(never)]
    fn scale_lanes(&self, target: &mut [Lanes<u64>], source: Option<&[Lanes<u64>]>, factor: &Lanes<u64>) {
        packed!(wide self, |f| slices::scale_lanes(f, target, source, factor));
    }

    #[inline(never)]
    fn sum_rows(&self, target: &mut [u64], rows: &[u64], stride: usize, weights: Weights) {
        packed!(wide self, |f| slices::sum_rows(f, target, rows, stride, weights));
    }
}

impl Ring for Gf {
    type Elem = u64;

    fn int(&self, value: &Int) -> u64 {
        self.embed(self.prime_field().int(value))
    }

    fn characteristic(&self) -> Int {
        self.p().into()
    }

    #[inline]
    fn one(&self) -> u64 {
        1
    }

    #[inline]
    fn add(&self, a: &u64, b: &u64) -> u64 {
        self.sum(*a, *b, false)
    }

    #[inline]
    fn sub(&self, a: &u64, b: &u64) -> u64 {
        self.sum(*a, *b, true)
    }

    #[inline(never)]
    fn mul(&self, a: &u64, b: &u64) -> u64 {
        packed!(one self, |f| f.first(f.mul(f.splat(*a), f.splat(*b))))
    }

    fn try_inv(&self, &a: &u64) -> Option<u64> {
        let modulus = match &self.0.form {
            _ if a <= 1 => return (a == 1).then_some(1),
            Form::Bits(modulus) => return Some(modulus.invert(a)),
            Form::Table(table) => return Some(table.zech().invert(a)),
            Form::Digits(modulus) | Form::Tower(modulus, _) => modulus,
        };
        // Itoh and Tsujii: the product of all the conjugates is a single digit.
        let first = self.conjugate(modulus, a);
        let others = (2..modulus.tail.len())
            .fold(first, |product, _| self.mul(&first, &self.conjugate(modulus, product)));
        let inverse = match (&self.0.form, self.mul(&a, &others)) {
            (Form::Tower(_, table), norm) => table.zech().invert(norm),
            (_, norm) => self.prime_field().inv(&norm),
        };
        Some(self.mul(&others, &inverse))
    }

    fn sample(&self, rng: &mut Rng) -> u64 {
        match rng.below(4) {
            0 => {
                self.element(&(0..self.degree()).map(|_| self.prime_field().sample(rng)).collect::<Vec<_>>())
            }
            1 => self.embed(self.prime_field().sample(rng)),
            _ => self.random(rng),
        }
    }

    fn pow(&self, base: &u64, exponent: u64) -> u64 {
        if let (Form::Table(table), Some(logarithm)) = (&self.0.form, base.checked_sub(1)) {
            return logarithm * (exponent % (table.order() - 1)) % (table.order() - 1) + 1;
        }
        square_and_multiply(self, base, &exponent.into())
    }

    fn scale(&self, target: &mut [u64], factor: &u64) {
        if target.len() < thresholds::GF_VECTORS.get() {
            return target.iter_mut().for_each(|x| *x = self.mul(x, factor));
        }
        packed!(wide self, |f| slices::scale(f, target, *factor));
    }

    fn add_scaled(&self, target: &mut [u64], source: &[u64], factor: &u64) {
        if target.len() < thresholds::GF_VECTORS.get() {
            return target.iter_mut().zip(source).for_each(|(x, y)| self.add_mul(x, y, factor));
        }
        packed!(wide self, |f| slices::add_scaled(f, target, source, *factor));
    }

    fn mul_pointwise(&self, target: &mut [u64], source: &[u64]) {
        packed!(wide self, |f| slices::mul_pointwise(f, target, source));
    }

    fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        packed!(wide self, |f| slices::dot(f, a, b))
    }

    #[inline]
    fn sum_products<'a>(&self, pairs: impl Iterator<Item = (&'a u64, &'a u64)>) -> u64 {
        let Form::Bits(modulus) = self.0.form else {
            return pairs.fold(0, |sum, (a, b)| self.add(&sum, &self.mul(a, b)));
        };
        let field = Carryless(modulus);
        field.reduce_sum(pairs.fold(field.empty_sum(), |sum, (&a, &b)| field.add_product(sum, a, b)))
    }
}

impl Batch for Gf {
    fn power_sums(&self, sums: &mut [Lanes<u64>], terms: &mut [u64], ratios: &[u64], ends: &[usize]) {
        packed!(wide self, |f| {
            let mut start = 0;
            for (sums, &end) in sums.iter_mut().zip(ends) {
                match end - start {
                    0 => *sums = Lanes::default(),
                    _ => slices::power_sums(f, sums, &mut terms[start..end], &ratios[start..end]),
                }
                start = end;
            }
        });
    }

    fn combine_lanes<const N: usize>(
        &self,
        target: &mut [Lanes<u64>],
        keep: &Lanes<u64>,
        sources: [Scaled<'_, u64>; N],
    ) {
        if keep.iter().any(|&factor| factor != 1) {
            self.scale_lanes(target, None, keep);
        }
        sources.into_iter().for_each(|(source, factor)| self.scale_lanes(target, Some(source), factor));
    }

    fn combine_rows(&self, target: &mut [u64], rows: &[u64], stride: usize, factors: &[u64]) {
        self.sum_rows(target, rows, stride, Weights::Constants(factors));
    }

    fn convolve_rows(&self, target: &mut [u64], a: &[u64], b: &[u64]) {
        self.sum_rows(target, a, target.len(), Weights::Reversed(b));
    }

    fn horner(&self, poly: &[u64], points: &[u64]) -> Vec<u64> {
        let mut values = memory::collect(points.iter().copied());
        packed!(wide self, |f| slices::horner(f, poly, &mut values));
        values
    }
}

impl Field for Gf {
    fn is_field(&self) -> bool {
        true
    }
}

impl FiniteField for Gf {
    fn degree(&self) -> usize {
        self.0.degree
    }

    fn random(&self, rng: &mut Rng) -> u64 {
        match &self.0.form {
            Form::Bits(_) => rng.word() >> (64 - self.degree()),
            Form::Table(table) => rng.below(table.order()),
            Form::Digits(modulus) => modulus.pack(modulus.tail.iter().map(|_| rng.below(self.p()))),
            Form::Tower(modulus, table) => {
                modulus.pack(modulus.tail.iter().map(|_| rng.below(table.order())))
            }
        }
    }

    fn to_int(&self, a: &u64) -> Option<Int> {
        self.project(*a).map(Int::from)
    }
}
