//! Roots of quadratics among the coefficients, and the values that show a polynomial to be no square.

use crate::kernel::primes::next_prime;
use crate::mpoly::prelude::*;
use crate::upoly::QuotientRing;

/// On a field of fewer bits, a polynomial that is no square may well have only squares for values.
const AMPLE_BITS: u64 = 24;

/// The products for each term from which a value in an algebra over such a field is cheap beside them.
const ALGEBRA_EFFORT: usize = 1 << 12;

/// A domain in which square roots can be found.
pub trait SquareRoots: Coefficients {
    /// A square root, if there is one. Over Z it is not negative.
    fn square_root(&self, a: &Self::Elem) -> Option<Self::Elem>;

    /// Whether a random value proves that `a` is no square. The characteristic is not two, and the search
    /// for a root has taken `effort` products for each term.
    fn refutes_square(polys: &PolyRing<Self>, a: View<'_, Self::Elem>, effort: usize, rng: &mut Rng) -> bool;

    /// In characteristic two, a solution of `z^2 + z = c` if there is one.
    fn artin_schreier_root(&self, c: &Self::Elem) -> Option<Self::Elem> {
        self.is_zero(c).then(|| self.zero())
    }
}

impl SquareRoots for Integers {
    fn square_root(&self, a: &Int) -> Option<Int> {
        a.checked_sqrt()
    }

    fn refutes_square(polys: &PolyRing<Self>, a: View<'_, Int>, effort: usize, rng: &mut Rng) -> bool {
        let images =
            polys.over(Zn::new(next_prime(1 << 40 | rng.word() >> 24).expect("it is far below a word")));
        Zn::refutes_square(&images, images.map_coeffs(a, |c| images.ring.int(c)).view(), effort, rng)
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

    /// A small field takes the value in `F[t] / (m)` for a random `m`. The norm of a square is a square.
    fn refutes_square(polys: &PolyRing<F>, a: View<'_, F::Elem>, effort: usize, rng: &mut Rng) -> bool {
        let (field, bits) = (&polys.ring, polys.ring.order().bits() - 1);
        let mut random = |len: usize| memory::collect((0..len).map(|_| field.random(rng)));
        if bits >= AMPLE_BITS || effort < ALGEBRA_EFFORT {
            return field.square_root(&polys.evaluate(a, &random(polys.nvars()))).is_none();
        }
        let degree = AMPLE_BITS.div_ceil(bits) as usize;
        let algebra = QuotientRing::new(field, &[random(degree), vec![field.one()]].concat());
        let point: Vec<_> = polys
            .used_vars(a)
            .into_iter()
            .map(|var| (var, upoly::normalised(field, random(degree))))
            .collect();
        let mut value = Vec::new();
        for (coeff, monomial) in a.terms() {
            let powers =
                point.iter().map(|(var, x)| algebra.pow(x, &polys.layout(a).exponent_int(monomial, *var)));
            upoly::add_assign(
                field,
                &mut value,
                &powers.fold(vec![coeff.clone()], |x, y| algebra.mul(&x, &y)),
            );
        }
        field.square_root(&upoly::resultant(field, algebra.modulus(), &value)).is_none()
    }

    /// By the formula in section 8.2.2 of Schultz's paper, from an element of trace one.
    fn artin_schreier_root(&self, c: &F::Elem) -> Option<F::Elem> {
        let conjugates = |x: &F::Elem| {
            std::iter::successors(Some(x.clone()), |x| Some(self.mul(x, x))).take(self.degree())
        };
        let trace = |x: &F::Elem| conjugates(x).fold(self.zero(), |sum, x| self.add(&sum, &x));
        if !self.is_zero(&trace(c)) {
            return None;
        }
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
