//! The forms of an extension of Z/p: the coordinates of an element in the powers of a root.

use super::{Element, Form, INLINE_WORDS, Multiword};
use crate::kernel::Reciprocal;
use crate::kernel::word::wide_mul;
use crate::ring::{FiniteField, Int, Zn};
use crate::upoly::{self, QuotientRing};

/// A prime field, whose elements are written as limbs.
pub trait Base: FiniteField {
    fn polynomial(&self, digits: &[u64]) -> Vec<Self::Elem>;
    fn joined(&self, polynomial: &[Self::Elem]) -> Int;
}

impl Base for Zn {
    fn polynomial(&self, digits: &[u64]) -> Vec<u64> {
        upoly::trimmed(self, digits).to_vec()
    }

    fn joined(&self, polynomial: &[u64]) -> Int {
        Int::from_limbs(false, polynomial)
    }
}

impl Base for Multiword {
    fn polynomial(&self, digits: &[u64]) -> Vec<Element> {
        let coordinates = digits.chunks(self.0.characteristic.limbs().len());
        upoly::normalised(self, coordinates.map(|limbs| self.element(limbs)).collect())
    }

    fn joined(&self, polynomial: &[Element]) -> Int {
        let (len, mut all) = (self.0.characteristic.limbs().len(), Vec::new());
        for (i, coordinate) in polynomial.iter().enumerate() {
            self.read_digits(coordinate, &mut |digits| all.extend_from_slice(digits));
            all.resize((i + 1) * len, 0);
        }
        Int::from_limbs(false, &all)
    }
}

/// Any number of coordinates, as the limbs of one integer.
#[derive(Clone, Debug)]
pub struct Long<B: Base>(QuotientRing<B>);

impl<B: Base> Long<B> {
    pub fn new(base: B, polynomial: &[Int]) -> Self {
        Self(QuotientRing::new(&base, &polynomial.iter().map(|c| base.int(c)).collect::<Vec<_>>()))
    }

    fn open(&self, a: &Element) -> Vec<B::Elem> {
        self.0.base().polynomial(&a.spilled.limbs())
    }

    fn close(&self, polynomial: &[B::Elem]) -> Element {
        Element::spilled(self.0.base().joined(polynomial))
    }
}

impl<B: Base> Form for Long<B> {
    type Sum = Vec<B::Elem>;

    fn element(&self, digits: &[u64]) -> Element {
        Element::spilled(Int::from_limbs(false, digits))
    }

    fn with_digits<T>(&self, a: &Element, read: impl FnOnce(&[u64]) -> T) -> T {
        read(&a.spilled.limbs())
    }

    fn add(&self, a: &Element, b: &Element) -> Element {
        let mut sum = self.open(a);
        upoly::add_assign(self.0.base(), &mut sum, &self.open(b));
        self.close(&sum)
    }

    fn sub(&self, a: &Element, b: &Element) -> Element {
        let mut difference = self.open(a);
        upoly::sub_assign(self.0.base(), &mut difference, &self.open(b));
        self.close(&difference)
    }

    fn invert(&self, a: &Element) -> Option<Element> {
        Some(self.close(&upoly::inverse_mod(self.0.base(), &self.open(a), self.0.modulus())?))
    }

    fn add_product(&self, sum: &mut Self::Sum, a: &Element, b: &Element) {
        let product = upoly::mul(self.0.base(), &self.open(a), &self.open(b));
        match sum.is_empty() {
            true => *sum = product,
            false => upoly::add_assign(self.0.base(), sum, &product),
        }
    }

    fn reduce(&self, sum: Self::Sum) -> Element {
        self.close(&self.0.reduce(sum))
    }

    fn nanoseconds(&self) -> f64 {
        let words = (self.0.degree() * self.0.base().characteristic().limbs().len()) as f64;
        80.0 + 0.3 * words * words
    }
}

/// `K` coordinates of a word each.
#[derive(Clone, Debug)]
pub struct Short<const K: usize> {
    long: Long<Zn>,
    p: Reciprocal,
    /// The coordinates of the powers of the root from `K` on.
    powers: [[u64; K]; INLINE_WORDS - 1],
}

impl<const K: usize> Short<K> {
    pub fn new(long: Long<Zn>) -> Self {
        let powers = std::array::from_fn(|i| {
            let power = long.0.pow(&[0, 1], &(K + i).into());
            std::array::from_fn(|j| power.get(j).copied().unwrap_or(0))
        });
        Self { p: **long.0.base().modulus(), long, powers }
    }

    #[inline(always)]
    fn each(coordinate: impl Fn(usize) -> u64) -> Element {
        Element::inline(std::array::from_fn(|i| if i < K { coordinate(i) } else { 0 }))
    }

    #[inline(always)]
    fn residue(&self, [low, middle, high]: [u64; 3]) -> u64 {
        match high == 0 && middle < self.p.n {
            true => self.p.div_rem(u128::from(middle) << 64 | u128::from(low)).1,
            false => self.p.reduce_limbs(&[low, middle, high]),
        }
    }
}

#[inline(always)]
fn accumulate([low, middle, high]: &mut [u64; 3], a: u64, b: u64) {
    let (sum, carry) = (u128::from(*middle) << 64 | u128::from(*low)).overflowing_add(wide_mul(a, b));
    (*low, *middle, *high) = (sum as u64, (sum >> 64) as u64, *high + u64::from(carry));
}

impl<const K: usize> Form for Short<K> {
    type Sum = [[u64; 3]; 2 * INLINE_WORDS - 1];

    #[inline]
    fn element(&self, digits: &[u64]) -> Element {
        Self::each(|i| digits.get(i).copied().unwrap_or(0))
    }

    #[inline]
    fn with_digits<T>(&self, a: &Element, read: impl FnOnce(&[u64]) -> T) -> T {
        read(&a.inline[..K])
    }

    #[inline(always)]
    fn add(&self, a: &Element, b: &Element) -> Element {
        Self::each(|i| self.p.add(a.inline[i], b.inline[i]))
    }

    #[inline(always)]
    fn sub(&self, a: &Element, b: &Element) -> Element {
        Self::each(|i| self.p.sub(a.inline[i], b.inline[i]))
    }

    fn invert(&self, a: &Element) -> Option<Element> {
        Some(self.element(&self.long.invert(&self.long.element(&a.inline))?.spilled.limbs()))
    }

    #[inline(always)]
    fn add_product(&self, sum: &mut Self::Sum, a: &Element, b: &Element) {
        for i in 0..K {
            (0..K).for_each(|j| accumulate(&mut sum[i + j], a.inline[i], b.inline[j]));
        }
    }

    #[inline(always)]
    fn reduce(&self, mut sum: Self::Sum) -> Element {
        for i in 0..K - 1 {
            let high = self.residue(sum[K + i]);
            (0..K).for_each(|j| accumulate(&mut sum[j], high, self.powers[i][j]));
        }
        Self::each(|i| self.residue(sum[i]))
    }

    fn nanoseconds(&self) -> f64 {
        (K * K) as f64
    }
}
