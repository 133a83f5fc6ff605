//! Sums of products, and products of polynomials. Long ones are taken over Z, or by Kronecker's
//! substitution over the prime field.

use std::ops::Range;

use super::{Element, Form, Multiword, with_form};
use crate::finite_field::Coordinates;
use crate::kernel::primes::FourierPrime;
use crate::ring::accumulate::{Accumulator, Image, Sizes, Sums, Table};
use crate::ring::prelude::*;
use crate::ring::{Accumulate, Convolve};

struct Unreduced<F>(F, Element);

impl<F: Form> Accumulator for Unreduced<F> {
    type Elem = Element;
    type Factor = Element;
    type Sum = F::Sum;

    fn factor(&self, value: &Element) -> Element {
        value.clone()
    }

    #[inline(always)]
    fn add_product(&self, sum: &mut F::Sum, a: &Element, b: &Element) {
        self.0.add_product(sum, a, b);
    }

    fn negated(&self, value: &Element) -> F::Sum {
        let (Self(form, minus_one), mut sum) = (self, F::Sum::default());
        form.add_product(&mut sum, value, minus_one);
        sum
    }

    fn finish(&self, sum: F::Sum) -> Element {
        self.0.reduce(sum)
    }
}

impl Multiword {
    #[inline(never)]
    pub(super) fn sum_any_products<'a>(
        &self,
        pairs: &mut dyn Iterator<Item = (&'a Element, &'a Element)>,
    ) -> Element {
        with_form!(self, |form| form.dot(pairs))
    }

    /// The sizes of the same sums over Z.
    fn lifted_sizes(&self, sizes: &Sizes) -> Sizes {
        let bits = self.0.characteristic.bits();
        Sizes {
            factors: [bits; 2],
            typical: 2 * bits,
            terms: sizes.terms.saturating_mul(self.degree()),
            subtracted: 0,
        }
    }

    /// The coordinates of all the values, with room after each for those of a product.
    fn spread(&self, values: &[Element]) -> Vec<Int> {
        let stride = 2 * self.degree() - 1;
        if stride == 1 {
            return memory::collect(values.iter().map(|value| self.digits(value)));
        }
        let mut all = memory::filled(values.len() * stride, Int::ZERO);
        for (slots, value) in all.chunks_exact_mut(stride).zip(values) {
            slots[..self.degree()].swap_with_slice(&mut self.coordinates_of(value));
        }
        all
    }

    /// The elements whose unreduced coordinates these are.
    fn gathered(&self, mut all: Vec<Int>) -> Vec<Element> {
        let degree = self.degree();
        if degree == 1 {
            return memory::collect(all.iter().map(|value| self.int(value)));
        }
        let shift = self.pow(&self.with_coordinates(&[Int::ZERO, Int::ONE]), degree as u64);
        memory::collect(all.chunks_exact_mut(2 * degree - 1).map(|slots| {
            checkpoint();
            slots.iter_mut().for_each(|slot| *slot = slot.modulo(&self.0.characteristic));
            let [low, high] = [&slots[..degree], &slots[degree..]].map(|part| self.with_coordinates(part));
            self.add(&low, &self.mul(&high, &shift))
        }))
    }
}

impl Accumulate for Multiword {
    fn sums(&self, _: &Sizes) -> Box<dyn Sums<Element>> {
        let minus_one = self.neg(&self.0.one);
        with_form!(self, |form| Table::boxed(
            Unreduced(form.clone(), minus_one),
            form.nanoseconds(),
            u64::MAX
        ))
    }

    fn image_count(&self, sizes: &Sizes, points: Option<usize>) -> Option<usize> {
        /// Converting the elements costs about as much as this many images.
        const CONVERSION: usize = 4;
        let primes = (self.lifted_sizes(sizes).sum_bits() / FourierPrime::BITS) as usize + 1;
        (points.is_none() || self.degree() == 1).then(|| (primes + CONVERSION) * (2 * self.degree() - 1))
    }

    fn by_images(
        &self,
        sizes: &Sizes,
        points: usize,
        factors: [&[Element]; 2],
        image: Image<'_>,
    ) -> Option<Vec<Element>> {
        let [a, b] = (self.degree() == 1).then(|| factors.map(|values| self.spread(values)))?;
        Some(self.gathered(Integers.by_images(&self.lifted_sizes(sizes), points, [&a, &b], image)?))
    }
}

impl Convolve for Multiword {
    fn convolve_range(&self, a: &[Element], b: &[Element], range: Range<usize>) -> Vec<Element> {
        if 2 * a.len().min(b.len()).min(range.len()) >= self.fast_product_len() {
            let (stride, first) = (2 * self.degree() - 1, self.spread(a));
            let second = (!std::ptr::eq(a, b)).then(|| self.spread(b));
            let wanted = range.start * stride..range.end * stride;
            return self.gathered(Integers.convolve_range(&first, second.as_ref().unwrap_or(&first), wanted));
        }
        with_form!(self, |form| memory::collect(range.map(|k| {
            let terms = (k + 1).saturating_sub(b.len())..a.len().min(k + 1);
            if k % 16 == 15 {
                checkpoint();
            }
            form.dot(terms.map(|i| (&a[i], &b[k - i])))
        })))
    }

    fn fast_product_len(&self) -> usize {
        if self.is_inline() { 128 } else { 24 }
    }

    fn inversion_len(&self) -> usize {
        if self.is_inline() { 128 } else { 16 }
    }

    fn euclid_step(&self, a: &mut [Element], b: &[Element], [c, q0, q1]: &[Element; 3]) {
        let is_monic = self.is_one(c);
        with_form!(self, |form| for (i, a) in a.iter_mut().enumerate() {
            let others = b.get(i).zip(Some(q0)).into_iter().chain(b.get(i.wrapping_sub(1)).zip(Some(q1)));
            let sum = form.dot(others.chain((!is_monic).then_some((&*a, c))));
            *a = if is_monic { form.add(a, &sum) } else { sum };
        });
    }
}
