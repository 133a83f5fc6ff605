//! Roots of quadratics among the coefficients.

use crate::ring::{Coefficients, FiniteField, Int, Integers};
use crate::runtime::{ErrorKind, Rng, raise};

/// A domain in which square roots can be found.
pub trait SquareRoots: Coefficients {
    /// A square root, if there is one. Over Z it is not negative.
    fn square_root(&self, a: &Self::Elem) -> Option<Self::Elem>;

    /// In characteristic two, a solution of `z^2 + z = c` if there is one.
    fn artin_schreier_root(&self, c: &Self::Elem) -> Option<Self::Elem> {
        self.is_zero(c).then(|| self.zero())
    }
}

impl SquareRoots for Integers {
    fn square_root(&self, a: &Int) -> Option<Int> {
        a.checked_sqrt()
    }
}

impl<F: FiniteField> SquareRoots for F {
    /// By Tonelli and Shanks.
    fn square_root(&self, a: &F::Elem) -> Option<F::Elem> {
        if !self.is_field() {
            raise(ErrorKind::NotInvertible, "square roots need a prime modulus");
        }
        if self.is_zero(a) || self.is_one(a) {
            return Some(a.clone());
        }
        let units = self.order() - &Int::ONE;
        if units.is_odd() {
            return Some(self.pth_root(a));
        }
        let twos = (0..).find(|&bit| units.bit(bit))?;
        let (odd, square) = (&units >> twos, |x: &F::Elem| Some(self.mul(x, x)));
        // The logarithm of the order of an element whose order is a power of two.
        let height = |x: &F::Elem| {
            std::iter::successors(Some(x.clone()), square).take_while(|x| !self.is_one(x)).count()
        };
        let half = self.pow_int(a, &(&odd >> 1));
        let mut root = self.mul(&half, a);
        let mut error = self.mul(&root, &half);
        if self.is_one(&error) || height(&error) == twos as usize {
            return self.is_one(&error).then_some(root);
        }
        let mut rng = Rng::new(0);
        let mut candidates = std::iter::repeat_with(|| self.pow_int(&self.random_unit(&mut rng), &odd));
        let generator = candidates.find(|x| height(x) == twos as usize)?;
        let roots_of_one: Vec<_> =
            std::iter::successors(Some(generator), square).take(twos as usize).collect();
        while let height @ 1.. = height(&error) {
            root = self.mul(&root, &roots_of_one[twos as usize - height - 1]);
            error = self.mul(&error, &roots_of_one[twos as usize - height]);
        }
        Some(root)
    }

    /// By the formula in section 8.2.2 of Schultz's paper, from an element of trace one.
    fn artin_schreier_root(&self, c: &F::Elem) -> Option<F::Elem> {
        let conjugates = |x: &F::Elem| {
            std::iter::successors(Some(x.clone()), |x| Some(self.mul(x, x))).take(self.degree())
        };
        let trace = |x: &F::Elem| conjugates(x).fold(self.zero(), |sum, x| self.add(&sum, &x));
        self.is_zero(&trace(c)).then_some(())?;
        let mut rng = Rng::new(0);
        let unit = std::iter::repeat_with(|| self.random(&mut rng)).find(|x| self.is_one(&trace(x)))?;
        let (mut root, mut partial) = (self.zero(), self.zero());
        for (c, unit) in conjugates(c).skip(1).zip(conjugates(&unit)) {
            self.add_assign(&mut partial, &unit);
            self.add_mul(&mut root, &c, &partial);
        }
        Some(root)
    }
}
