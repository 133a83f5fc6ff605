//! The arithmetic of elements and of slices. A sum of products is reduced once.

use super::{Element, Form, Multiword, with_form};
use crate::finite_field::Coordinates;
use crate::ring::batch::{LANES, Lanes, Scaled};
use crate::ring::prelude::*;
use crate::ring::{Batch, square_and_multiply};

/// Operations between two looks at the limits. Those of the largest rings take microseconds each.
const CHECKED_OPERATIONS: usize = 1 << 10;

/// The slice operations, kept apart so that each form's loop is compiled once.
impl Multiword {
    /// `target[i] = sum of a(i, j) b(i, j)` over `j < count`.
    #[inline(always)]
    fn dots<'a>(
        &self,
        target: &mut [Element],
        count: usize,
        pair: impl Fn(usize, usize) -> (&'a Element, &'a Element),
    ) {
        with_form!(self, |form| for (i, target) in target.iter_mut().enumerate() {
            pace(i, count);
            *target = form.dot((0..count).map(|j| pair(i, j)));
        });
    }
}

/// Checks the limits now and then, in a loop whose rounds take `count` operations each.
#[inline(always)]
fn pace(round: usize, count: usize) {
    if (round + 1) * count % CHECKED_OPERATIONS < count {
        checkpoint();
    }
}

impl Ring for Multiword {
    type Elem = Element;

    fn int(&self, value: &Int) -> Element {
        self.element(&value.modulo(&self.0.characteristic).limbs())
    }

    fn characteristic(&self) -> Int {
        self.0.characteristic.clone()
    }

    #[inline]
    fn one(&self) -> Element {
        self.0.one.clone()
    }

    #[inline]
    fn is_one(&self, a: &Element) -> bool {
        *a == self.0.one
    }

    #[inline]
    fn is_zero(&self, a: &Element) -> bool {
        a.inline.iter().fold(0, |all, word| all | word) == 0 && a.spilled.is_zero()
    }

    #[inline(never)]
    fn add(&self, a: &Element, b: &Element) -> Element {
        with_form!(self, |form| form.add(a, b))
    }

    #[inline(never)]
    fn sub(&self, a: &Element, b: &Element) -> Element {
        with_form!(self, |form| form.sub(a, b))
    }

    #[inline(never)]
    fn mul(&self, a: &Element, b: &Element) -> Element {
        with_form!(self, |form| form.mul(a, b))
    }

    fn try_inv(&self, a: &Element) -> Option<Element> {
        if self.is_one(a) { Some(a.clone()) } else { with_form!(self, |form| form.invert(a)) }
    }

    /// GMP's windows repay the trip to its integers once the exponent is long.
    fn pow_int(&self, base: &Element, exponent: &Int) -> Element {
        match self.0.degree == 1 && exponent.small().is_none() {
            true => self.element(&self.digits(base).pow_mod(exponent, self.modulus()).limbs()),
            false => square_and_multiply(self, base, exponent),
        }
    }

    fn sample(&self, rng: &mut Rng) -> Element {
        match rng.below(4) {
            0 => self.int(&Integers.sample(rng)),
            1 => self.int(&(rng.below(5) as i64 - 2).into()),
            _ => self.random(rng),
        }
    }

    #[inline(never)]
    fn scale(&self, target: &mut [Element], factor: &Element) {
        with_form!(self, |form| for (i, x) in target.iter_mut().enumerate() {
            pace(i, 1);
            *x = form.mul(x, factor);
        });
    }

    #[inline(never)]
    fn add_scaled(&self, target: &mut [Element], source: &[Element], factor: &Element) {
        let is_one = self.is_one(factor);
        with_form!(self, |form| for (i, (x, y)) in target.iter_mut().zip(source).enumerate() {
            pace(i, 1);
            *x = if is_one { form.add(x, y) } else { form.add(x, &form.mul(y, factor)) };
        });
    }

    #[inline(never)]
    fn mul_pointwise(&self, target: &mut [Element], source: &[Element]) {
        with_form!(self, |form| for (i, (x, y)) in target.iter_mut().zip(source).enumerate() {
            pace(i, 1);
            *x = form.mul(x, y);
        });
    }

    #[inline(never)]
    fn dot(&self, a: &[Element], b: &[Element]) -> Element {
        with_form!(self, |form| form.dot(a.iter().zip(b)))
    }

    #[inline]
    fn sum_products<'a>(&self, mut pairs: impl Iterator<Item = (&'a Element, &'a Element)>) -> Element {
        self.sum_any_products(&mut pairs)
    }
}

impl Batch for Multiword {
    fn power_sums(
        &self,
        sums: &mut [Lanes<Element>],
        terms: &mut [Element],
        ratios: &[Element],
        ends: &[usize],
    ) {
        with_form!(self, |form| {
            let mut start = 0;
            for (sums, &end) in sums.iter_mut().zip(ends) {
                *sums = power_sums(form, &mut terms[start..end], &ratios[start..end]);
                start = end;
            }
        });
    }

    fn combine_lanes<const N: usize>(
        &self,
        target: &mut [Lanes<Element>],
        keep: &Lanes<Element>,
        sources: [Scaled<'_, Element>; N],
    ) {
        self.combine_any_lanes(target, keep, &sources);
    }

    #[inline(never)]
    fn combine_rows(&self, target: &mut [Element], rows: &[Element], stride: usize, factors: &[Element]) {
        self.dots(target, factors.len(), |i, row| (&rows[row * stride + i], &factors[row]));
    }

    #[inline(never)]
    fn convolve_rows(&self, target: &mut [Element], a: &[Element], b: &[Element]) {
        let width = target.len().max(1);
        let count = a.len().min(b.len()) / width;
        self.dots(target, count, |i, row| (&a[row * width + i], &b[b.len() - (row + 1) * width + i]));
    }
}

impl Multiword {
    #[inline(never)]
    fn combine_any_lanes(
        &self,
        target: &mut [Lanes<Element>],
        keep: &Lanes<Element>,
        sources: &[Scaled<'_, Element>],
    ) {
        with_form!(self, |form| for (i, target) in target.iter_mut().enumerate() {
            pace(i, 4 * LANES);
            for (lane, target) in target.iter_mut().enumerate() {
                let others = sources.iter().map(|(source, factor)| (&source[i][lane], &factor[lane]));
                *target = form.dot(std::iter::once((&*target, &keep[lane])).chain(others));
            }
        });
    }
}

/// One group of [`Batch::power_sums`]. Only every other power is reduced: the rest go straight into sums.
fn power_sums<F: Form>(form: &F, terms: &mut [Element], ratios: &[Element]) -> Lanes<Element> {
    let mut odd: [F::Sum; LANES / 2] = Default::default();
    let mut even: [Element; LANES / 2] = Default::default();
    for (i, (term, ratio)) in terms.iter_mut().zip(ratios).enumerate() {
        pace(i, LANES);
        let square = form.mul(ratio, ratio);
        for (odd, even) in odd.iter_mut().zip(&mut even) {
            form.add_product(odd, term, ratio);
            *term = form.mul(term, &square);
            *even = form.add(even, term);
        }
    }
    std::array::from_fn(|k| match k % 2 {
        0 => form.reduce(std::mem::take(&mut odd[k / 2])),
        _ => std::mem::take(&mut even[k / 2]),
    })
}

impl Field for Multiword {
    fn is_field(&self) -> bool {
        self.0.degree > 1 || self.0.is_field.get_or_init(|| self.0.characteristic.is_prime())
    }
}

impl FiniteField for Multiword {
    fn degree(&self) -> usize {
        self.0.degree
    }

    fn random(&self, rng: &mut Rng) -> Element {
        let coordinates = (0..self.0.degree).map(|_| Int::random_below(rng, &self.0.characteristic));
        self.with_coordinates(&coordinates.collect::<Vec<_>>())
    }

    fn to_int(&self, a: &Element) -> Option<Int> {
        Some(self.digits(a)).filter(|digits| *digits < self.0.characteristic)
    }
}

impl Coordinates for Multiword {
    fn coordinates_of(&self, a: &Element) -> Vec<Int> {
        let digits = self.digits(a);
        let limbs = digits.limbs();
        let mut chunks = limbs.chunks(self.0.characteristic.limbs().len());
        (0..self.0.degree).map(|_| Int::from_limbs(false, chunks.next().unwrap_or_default())).collect()
    }

    fn with_coordinates(&self, coordinates: &[Int]) -> Element {
        let (len, mut digits) = (self.0.characteristic.limbs().len(), Vec::new());
        for (i, coordinate) in coordinates.iter().enumerate() {
            digits.extend_from_slice(&coordinate.limbs());
            digits.resize((i + 1) * len, 0);
        }
        self.element(&digits)
    }
}
