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

/// Coordinates of a word each: `K` in the element itself, or if those are too many, up to `K` as the
/// limbs of an integer.
#[derive(Clone, Debug)]
pub struct Short<const K: usize> {
    long: Long<Zn>,
    p: Reciprocal,
    /// For each coordinate, its value in each power of the root from the degree on.
    powers: Box<[[u64; K]; K]>,
}

/// Three words for each coefficient of a product: those below the degree, and the rest.
#[derive(Clone)]
pub struct Columns<const K: usize>([[[u64; 3]; K]; 2]);

impl<const K: usize> Default for Columns<K> {
    #[inline(always)]
    fn default() -> Self {
        Self([[[0; 3]; K]; 2])
    }
}

impl<const K: usize> Short<K> {
    const IS_INLINE: bool = K <= INLINE_WORDS;

    pub fn new(long: Long<Zn>) -> Self {
        let powers: [_; K] = std::array::from_fn(|i| long.0.pow(&[0, 1], &(long.0.degree() + i).into()));
        let powers =
            std::array::from_fn(|j| powers.each_ref().map(|power| power.get(j).copied().unwrap_or(0)));
        Self { p: **long.0.base().modulus(), long, powers: Box::new(powers) }
    }

    #[inline(always)]
    fn degree(&self) -> usize {
        if Self::IS_INLINE { K } else { self.long.0.degree().min(K) }
    }

    #[inline(always)]
    fn open(a: &Element) -> [u64; K] {
        let limbs = a.spilled.limbs();
        let digits = if Self::IS_INLINE { &a.inline[..] } else { &limbs[..] };
        std::array::from_fn(|i| digits.get(i).copied().unwrap_or(0))
    }

    #[inline(always)]
    fn each(&self, mut coordinate: impl FnMut(usize) -> u64) -> Element {
        let mut digits = [0; K];
        (0..self.degree()).for_each(|i| digits[i] = coordinate(i));
        self.element(&digits[..self.degree()])
    }

    #[inline(always)]
    fn residue(&self, [low, middle, high]: [u64; 3]) -> u64 {
        match high == 0 && middle < self.p.n {
            true => self.p.div_rem(u128::from(middle) << 64 | u128::from(low)).1,
            false => self.p.reduce_limbs(&[low, middle, high]),
        }
    }
}

/// A sum of three words, and some products.
#[inline(always)]
fn accumulated([low, middle, mut high]: [u64; 3], pairs: impl Iterator<Item = (u64, u64)>) -> [u64; 3] {
    let mut sum = u128::from(middle) << 64 | u128::from(low);
    for (a, b) in pairs {
        let carry;
        (sum, carry) = sum.overflowing_add(wide_mul(a, b));
        high += u64::from(carry);
    }
    [sum as u64, (sum >> 64) as u64, high]
}

impl<const K: usize> Form for Short<K> {
    type Sum = Columns<K>;

    #[inline(always)]
    fn element(&self, digits: &[u64]) -> Element {
        if Self::IS_INLINE { Element::with_limbs(digits) } else { self.long.element(digits) }
    }

    #[inline]
    fn with_digits<T>(&self, a: &Element, read: impl FnOnce(&[u64]) -> T) -> T {
        read(&Self::open(a)[..self.degree()])
    }

    #[inline]
    fn add(&self, a: &Element, b: &Element) -> Element {
        let (a, b) = (Self::open(a), Self::open(b));
        self.each(|i| self.p.add(a[i], b[i]))
    }

    #[inline]
    fn sub(&self, a: &Element, b: &Element) -> Element {
        let (a, b) = (Self::open(a), Self::open(b));
        self.each(|i| self.p.sub(a[i], b[i]))
    }

    fn invert(&self, a: &Element) -> Option<Element> {
        Some(self.element(&self.long.invert(&self.long.element(&Self::open(a)))?.spilled.limbs()))
    }

    #[inline]
    fn add_product(&self, Columns([low, high]): &mut Self::Sum, a: &Element, b: &Element) {
        let (a, b, degree) = (Self::open(a), Self::open(b), self.degree());
        for k in 0..degree {
            low[k] = accumulated(low[k], (0..k + 1).map(|i| (a[i], b[k - i])));
            high[k] = accumulated(high[k], (k + 1..degree).map(|i| (a[i], b[degree + k - i])));
        }
    }

    #[inline]
    fn reduce(&self, Columns([low, high]): Self::Sum) -> Element {
        let mut excess = [0; K];
        let excess = &mut excess[..self.degree() - 1];
        excess.iter_mut().zip(high).for_each(|(residue, sum)| *residue = self.residue(sum));
        self.each(|j| self.residue(accumulated(low[j], excess.iter().copied().zip(self.powers[j]))))
    }

    fn nanoseconds(&self) -> f64 {
        self.degree().pow(2) as f64
    }
}
