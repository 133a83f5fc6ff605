//! The forms of Z/n.

use std::hint::select_unpredictable;

use super::{Element, Form, INLINE_WORDS};
use crate::kernel::word::inverse_mod_word;
use crate::ring::Int;

type Limbs = [u64; INLINE_WORDS];

/// Montgomery's form `a R` modulo an odd number of up to `N` limbs. `R` has one limb more than that,
/// so that one reduction serves for a whole sum of products.
#[derive(Clone, Debug)]
pub struct Montgomery<const N: usize> {
    modulus: Int,
    n: Limbs,
    /// `-1 / n` modulo 2^64.
    inverse: u64,
    r_squared: Element,
}

fn padded(digits: &[u64]) -> Limbs {
    std::array::from_fn(|i| digits.get(i).copied().unwrap_or(0))
}

impl<const N: usize> Montgomery<N> {
    pub fn new(modulus: &Int) -> Self {
        let (n, r_squared) =
            (padded(&modulus.limbs()), (&Int::ONE << (128 * (N as u64 + 1))).modulo(modulus));
        let r_squared = Element::inline(padded(&r_squared.limbs()));
        Self { modulus: modulus.clone(), n, inverse: inverse_mod_word(n[0]).wrapping_neg(), r_squared }
    }

    #[inline(always)]
    fn sum(a: &Limbs, b: &Limbs) -> (Limbs, bool) {
        let (mut sum, mut carry) = (Limbs::default(), false);
        for i in 0..N {
            (sum[i], carry) = a[i].carrying_add(b[i], carry);
        }
        (sum, carry)
    }

    #[inline(always)]
    fn difference(a: &Limbs, b: &Limbs) -> (Limbs, bool) {
        let (mut difference, mut borrow) = (Limbs::default(), false);
        for i in 0..N {
            (difference[i], borrow) = a[i].borrowing_sub(b[i], borrow);
        }
        (difference, borrow)
    }

    /// The residue of a number below `2 n`.
    #[inline(always)]
    fn tightened(&self, (a, carry): (Limbs, bool)) -> Element {
        let (less, borrow) = Self::difference(&a, &self.n);
        Element::inline(std::array::from_fn(|i| select_unpredictable(borrow & !carry, a[i], less[i])))
    }
}

impl<const N: usize> Form for Montgomery<N> {
    type Sum = [u64; 2 * INLINE_WORDS + 1];

    #[inline]
    fn element(&self, digits: &[u64]) -> Element {
        self.mul(&Element::inline(padded(digits)), &self.r_squared)
    }

    #[inline]
    fn with_digits<T>(&self, a: &Element, read: impl FnOnce(&[u64]) -> T) -> T {
        read(&self.reduce(std::array::from_fn(|i| if i < N { a.inline[i] } else { 0 })).inline[..N])
    }

    #[inline(always)]
    fn add(&self, a: &Element, b: &Element) -> Element {
        self.tightened(Self::sum(&a.inline, &b.inline))
    }

    #[inline(always)]
    fn sub(&self, a: &Element, b: &Element) -> Element {
        let (difference, borrow) = Self::difference(&a.inline, &b.inline);
        Element::inline(Self::sum(&difference, &self.n.map(|limb| select_unpredictable(borrow, limb, 0))).0)
    }

    fn invert(&self, a: &Element) -> Option<Element> {
        let inverse =
            self.with_digits(a, |digits| Int::from_limbs(false, digits)).inverse_mod(&self.modulus)?;
        Some(self.element(&inverse.limbs()))
    }

    #[inline(always)]
    fn add_product(&self, sum: &mut Self::Sum, a: &Element, b: &Element) {
        let mut overflow = false;
        for i in 0..N {
            let mut carry = 0;
            for j in 0..N {
                (sum[i + j], carry) = a.inline[i].carrying_mul_add(b.inline[j], sum[i + j], carry);
            }
            (sum[i + N], overflow) = sum[i + N].carrying_add(carry, overflow);
        }
        sum[2 * N] += u64::from(overflow);
    }

    #[inline(always)]
    fn reduce(&self, mut sum: Self::Sum) -> Element {
        let mut overflow = false;
        for i in 0..=N {
            let (multiple, mut carry) = (sum[i].wrapping_mul(self.inverse), 0);
            for j in 0..N {
                (sum[i + j], carry) = multiple.carrying_mul_add(self.n[j], sum[i + j], carry);
            }
            (sum[i + N], overflow) = sum[i + N].carrying_add(carry, overflow);
        }
        self.tightened((padded(&sum[N + 1..=2 * N]), overflow))
    }

    fn nanoseconds(&self) -> f64 {
        1.0 + 0.5 * (N * N) as f64
    }
}

/// Residues as integers, for any modulus.
#[derive(Clone, Debug)]
pub struct Remainders(pub Int);

impl Form for Remainders {
    type Sum = Int;

    fn element(&self, digits: &[u64]) -> Element {
        Element::spilled(Int::from_limbs(false, digits))
    }

    fn with_digits<T>(&self, a: &Element, read: impl FnOnce(&[u64]) -> T) -> T {
        read(&a.spilled.limbs())
    }

    fn add(&self, a: &Element, b: &Element) -> Element {
        Element::spilled(a.spilled.add_mod(&b.spilled, &self.0))
    }

    fn sub(&self, a: &Element, b: &Element) -> Element {
        Element::spilled(a.spilled.sub_mod(&b.spilled, &self.0))
    }

    fn invert(&self, a: &Element) -> Option<Element> {
        a.spilled.inverse_mod(&self.0).map(Element::spilled)
    }

    fn add_product(&self, sum: &mut Int, a: &Element, b: &Element) {
        sum.add_mul(&a.spilled, &b.spilled);
    }

    fn reduce(&self, sum: Int) -> Element {
        Element::spilled(sum.modulo(&self.0))
    }

    fn nanoseconds(&self) -> f64 {
        20.0 + 0.6 * (self.0.limbs().len() as f64).powf(1.8)
    }
}
