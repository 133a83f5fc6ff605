//! What the algorithms ask of a ring. A ring gets its speed by overriding the slice operations.

use std::fmt::Debug;
use std::hint::select_unpredictable;

use super::{Accumulate, Batch, Convolve, Int, Rounding};
use crate::runtime::{ErrorKind, Rng, raise};

/// A commutative ring with a one, which may equal its zero.
pub trait Ring: Clone + Send + Sync + 'static {
    /// Each element has one representation, and the default value is zero.
    type Elem: Clone + Default + Ord + Debug + Send + Sync + 'static;

    /// The image of an integer.
    fn int(&self, value: &Int) -> Self::Elem;
    /// The least positive `n` whose image is zero, or else zero.
    fn characteristic(&self) -> Int;

    fn add(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    fn sub(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    fn mul(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    /// The inverse, if `a` is a unit.
    fn try_inv(&self, a: &Self::Elem) -> Option<Self::Elem>;

    /// A random element for tests, which often lies at an edge of the representation.
    fn sample(&self, rng: &mut Rng) -> Self::Elem;

    #[inline]
    fn zero(&self) -> Self::Elem {
        Self::Elem::default()
    }

    #[inline]
    fn one(&self) -> Self::Elem {
        self.int(&Int::ONE)
    }

    #[inline]
    fn is_zero(&self, a: &Self::Elem) -> bool {
        *a == self.zero()
    }

    #[inline]
    fn is_one(&self, a: &Self::Elem) -> bool {
        *a == self.one()
    }

    #[inline]
    fn neg(&self, a: &Self::Elem) -> Self::Elem {
        self.sub(&self.zero(), a)
    }

    #[inline]
    fn add_assign(&self, target: &mut Self::Elem, a: &Self::Elem) {
        *target = self.add(target, a);
    }

    #[inline]
    fn sub_assign(&self, target: &mut Self::Elem, a: &Self::Elem) {
        *target = self.sub(target, a);
    }

    /// The sum or the difference of those of two elements that are kept, if it takes no branch and
    /// no allocation.
    #[inline(always)]
    fn quick_sum(
        &self,
        [a, b]: [&Self::Elem; 2],
        [keep_a, keep_b]: [bool; 2],
        minus: bool,
    ) -> Option<Self::Elem> {
        let or_zero = |keep, a: &Self::Elem| select_unpredictable(keep, a.clone(), self.zero());
        (!std::mem::needs_drop::<Self::Elem>()).then(|| {
            let (a, b) = (or_zero(keep_a, a), or_zero(keep_b, b));
            if minus { self.sub(&a, &b) } else { self.add(&a, &b) }
        })
    }

    /// `target += a b`.
    #[inline]
    fn add_mul(&self, target: &mut Self::Elem, a: &Self::Elem, b: &Self::Elem) {
        self.add_assign(target, &self.mul(a, b));
    }

    /// `target -= a b`.
    #[inline]
    fn sub_mul(&self, target: &mut Self::Elem, a: &Self::Elem, b: &Self::Elem) {
        self.sub_assign(target, &self.mul(a, b));
    }

    /// `target = a b + c d`.
    #[inline]
    fn set_two_products(&self, target: &mut Self::Elem, [a, b]: [&Self::Elem; 2], [c, d]: [&Self::Elem; 2]) {
        *target = self.mul(a, b);
        self.add_mul(target, c, d);
    }

    /// The inverse of a unit. Anything else raises an error.
    fn inv(&self, a: &Self::Elem) -> Self::Elem {
        self.try_inv(a).unwrap_or_else(|| match self.is_zero(a) {
            true => raise(ErrorKind::DivisionByZero, "division by zero"),
            false => raise(ErrorKind::NotInvertible, format!("the element {a:?} has no inverse")),
        })
    }

    /// The only `q` with `q b = a`, if there is exactly one.
    fn try_div(&self, a: &Self::Elem, b: &Self::Elem) -> Option<Self::Elem> {
        self.try_inv(b).map(|inverse| self.mul(a, &inverse))
    }

    fn pow(&self, base: &Self::Elem, exponent: u64) -> Self::Elem {
        square_and_multiply(self, base, &exponent.into())
    }

    /// A power whose exponent is not negative.
    fn pow_int(&self, base: &Self::Elem, exponent: &Int) -> Self::Elem {
        exponent.to_u64().map_or_else(|| square_and_multiply(self, base, exponent), |e| self.pow(base, e))
    }

    /// `1, base, base^2, ...`, `count` in all.
    fn powers(&self, base: &Self::Elem, count: usize) -> Vec<Self::Elem> {
        let mut powers = crate::runtime::memory::with_capacity(count);
        powers
            .extend(std::iter::successors(Some(self.one()), |power| Some(self.mul(power, base))).take(count));
        powers
    }

    /// `target[i] *= factor`.
    fn scale(&self, target: &mut [Self::Elem], factor: &Self::Elem) {
        target.iter_mut().for_each(|x| *x = self.mul(x, factor));
    }

    /// `target[i] += factor source[i]`, for slices of one length.
    fn add_scaled(&self, target: &mut [Self::Elem], source: &[Self::Elem], factor: &Self::Elem) {
        target.iter_mut().zip(source).for_each(|(x, y)| self.add_mul(x, y, factor));
    }

    /// `target[i] *= source[i]`, for slices of one length.
    fn mul_pointwise(&self, target: &mut [Self::Elem], source: &[Self::Elem]) {
        target.iter_mut().zip(source).for_each(|(x, y)| *x = self.mul(x, y));
    }

    /// The sum of `a[i] b[i]`, for slices of one length.
    fn dot(&self, a: &[Self::Elem], b: &[Self::Elem]) -> Self::Elem {
        let mut sum = self.zero();
        a.iter().zip(b).for_each(|(x, y)| self.add_mul(&mut sum, x, y));
        sum
    }

    /// The sum of the products of the pairs.
    #[inline]
    fn sum_products<'a>(&self, pairs: impl Iterator<Item = (&'a Self::Elem, &'a Self::Elem)>) -> Self::Elem {
        let mut sum = self.zero();
        pairs.for_each(|(a, b)| self.add_mul(&mut sum, a, b));
        sum
    }

    /// The bits in the largest of the values, in a ring whose elements can grow. Otherwise zero.
    fn growth_bits(&self, _values: &[Self::Elem]) -> u64 {
        0
    }

    /// The quotient and remainder of a coefficient by one that is no unit, where they are defined.
    fn div_rem(&self, _a: &Self::Elem, _b: &Self::Elem, _: Rounding) -> Option<(Self::Elem, Self::Elem)> {
        None
    }
}

/// The part of [`Ring`] for a ring of characteristic zero whose elements have operators of their own.
macro_rules! by_operators {
    () => {
        by_operators!(add +, sub -, mul *);

        #[inline]
        fn neg(&self, a: &Self::Elem) -> Self::Elem {
            -a
        }

        #[inline]
        fn is_zero(&self, a: &Self::Elem) -> bool {
            a.is_zero()
        }

        fn characteristic(&self) -> Int {
            Int::ZERO
        }
    };
    ($($name:ident $operator:tt),*) => {$(
        #[inline]
        fn $name(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
            a $operator b
        }
    )*};
}
pub(super) use by_operators;

/// A power whose exponent is not negative, by the binary method.
pub fn square_and_multiply<R: Ring>(ring: &R, base: &R::Elem, exponent: &Int) -> R::Elem {
    (0..exponent.bits()).rev().fold(ring.one(), |power, bit| {
        let square = ring.mul(&power, &power);
        if exponent.bit(bit) { ring.mul(&square, base) } else { square }
    })
}

/// A ring with all that polynomial arithmetic needs.
pub trait Coefficients: Accumulate + Convolve {}

impl<R: Accumulate + Convolve> Coefficients for R {}

/// A ring that is meant to be a field. A caller's modulus may turn out to be composite: then
/// [`Ring::inv`] raises an error, and an algorithm that needs more asks [`Field::is_field`].
pub trait Field: Coefficients + Batch {
    /// Whether every nonzero element does have an inverse. Asking again costs next to nothing.
    fn is_field(&self) -> bool;

    /// Inverts nonzero elements, by Montgomery's trick: one inversion, and three products each.
    fn invert_all(&self, values: &mut [Self::Elem]) {
        let mut product = self.one();
        let mut before = Vec::with_capacity(values.len());
        for value in &*values {
            let next = self.mul(&product, value);
            before.push(std::mem::replace(&mut product, next));
        }
        let mut inverse = self.inv(&product);
        for (value, before) in values.iter_mut().zip(before).rev() {
            (*value, inverse) = (self.mul(&inverse, &before), self.mul(&inverse, value));
        }
    }
}

/// A field of `characteristic^degree` elements.
pub trait FiniteField: Field {
    /// The degree over the prime field.
    fn degree(&self) -> usize;

    /// A uniform element.
    fn random(&self, rng: &mut Rng) -> Self::Elem;

    /// The least natural number whose image is `a`, if `a` lies in the prime field.
    fn to_int(&self, a: &Self::Elem) -> Option<Int>;

    /// The number of elements.
    fn order(&self) -> Int {
        match self.degree() {
            1 => self.characteristic(),
            degree => self.characteristic().pow(degree as u64),
        }
    }

    /// A uniform nonzero element.
    fn random_unit(&self, rng: &mut Rng) -> Self::Elem {
        std::iter::repeat_with(|| self.random(rng)).find(|a| !self.is_zero(a)).unwrap_or_default()
    }

    /// Distinct random nonzero elements. The field must have that many.
    fn distinct_units(&self, count: usize, rng: &mut Rng) -> Vec<Self::Elem> {
        assert!(self.order() > count.into());
        let mut seen = std::collections::BTreeSet::new();
        std::iter::repeat_with(|| self.random_unit(rng))
            .filter(|a| seen.insert(a.clone()))
            .take(count)
            .collect()
    }

    /// The inverse of the Frobenius map.
    fn pth_root(&self, a: &Self::Elem) -> Self::Elem {
        self.pow_int(a, &self.characteristic().pow(self.degree() as u64 - 1))
    }
}
