//! S-polynomials, and the reduction of polynomials by each other.

use std::mem::take;

use crate::mpoly::prelude::*;

/// A ring over which generators of ideals have a normal form up to constants.
pub trait Normalise: Coefficients {
    fn normalise(polys: &PolyRing<Self>, a: &mut Poly<Self::Elem>);

    /// The remainder of a multiple of `a`, no term of which a divisor's leading monomial divides.
    fn remainder(
        polys: &PolyRing<Self>,
        a: View<'_, Self::Elem>,
        divisors: &[View<'_, Self::Elem>],
    ) -> Poly<Self::Elem>;

    /// `[s, t]` such that `s a` and `t b` are the least common multiple.
    fn multipliers(&self, a: &Self::Elem, b: &Self::Elem) -> [Self::Elem; 2];
}

impl Normalise for Integers {
    fn normalise(polys: &PolyRing<Self>, a: &mut Poly<Int>) {
        polys.make_primitive(a);
    }

    fn remainder(polys: &PolyRing<Self>, a: View<'_, Int>, divisors: &[View<'_, Int>]) -> Poly<Int> {
        polys.quasi_div_rem_list(a, divisors).2
    }

    fn multipliers(&self, a: &Int, b: &Int) -> [Int; 2] {
        let multiple = (a.div_exact(&a.gcd(b)) * b).abs();
        [multiple.div_exact(a), multiple.div_exact(b)]
    }
}

impl<F: Field> Normalise for F {
    fn normalise(polys: &PolyRing<F>, a: &mut Poly<F::Elem>) {
        polys.make_monic(a);
    }

    fn remainder(polys: &PolyRing<F>, a: View<'_, F::Elem>, divisors: &[View<'_, F::Elem>]) -> Poly<F::Elem> {
        polys.div_rem_list(a, divisors).1
    }

    fn multipliers(&self, a: &F::Elem, b: &F::Elem) -> [F::Elem; 2] {
        [self.inv(a), self.inv(b)]
    }
}

impl<R: Normalise> PolyRing<R> {
    /// The difference of the least multiples of `f` and `g` that have one leading term. Zero gives zero.
    pub fn s_polynomial(&self, f: View<'_, R::Elem>, g: View<'_, R::Elem>) -> Poly<R::Elem> {
        if f.is_empty() || g.is_empty() {
            return Poly::default();
        }
        let (x, y) = (self.leading_exponents(f), self.leading_exponents(g));
        let shifted_tail = |a: View<'_, R::Elem>, own: &[Int], other: &[Int]| {
            let lacking: Vec<_> = own.iter().zip(other).map(|(own, other)| other.max(own) - own).collect();
            let mut monomial = Poly::default();
            self.push_term_int(&mut monomial, self.ring.one(), &lacking);
            self.mul_monomial(a.slice(1..a.len()), monomial.view())
        };
        let [s, t] = self.ring.multipliers(&f.coeffs[0], &g.coeffs[0]);
        let (f, g) = (shifted_tail(f, &x, &y), shifted_tail(g, &y, &x));
        self.linear_combination(f.view(), &s, g.view(), &self.ring.neg(&t))
    }

    pub(super) fn leading_exponents(&self, a: View<'_, R::Elem>) -> Vec<Int> {
        self.layout(a).unpack_ints(a.exps)
    }

    /// The normalised remainder of `a` by those of the divisors that are not zero.
    pub fn reduce(&self, a: View<'_, R::Elem>, divisors: &[View<'_, R::Elem>]) -> Poly<R::Elem> {
        checkpoint();
        let divisors: Vec<_> = divisors.iter().copied().filter(|divisor| !divisor.is_empty()).collect();
        let mut remainder = if divisors.is_empty() { a.to_poly() } else { R::remainder(self, a, &divisors) };
        R::normalise(self, &mut remainder);
        remainder
    }

    /// The normalised polynomials, without zeros and repeats.
    pub fn distinct_generators(&self, polys: &[View<'_, R::Elem>]) -> PolyList<R> {
        let mut distinct: PolyList<R> = Vec::new();
        for a in polys.iter().map(|&a| self.reduce(a, &[])) {
            if !a.is_empty() && !distinct.iter().any(|earlier| self.equal(earlier.view(), a.view())) {
                distinct.push(a);
            }
        }
        distinct
    }

    /// Generators of the same ideal, none of which can be reduced by another.
    pub fn autoreduce(&self, polys: &[View<'_, R::Elem>]) -> PolyList<R> {
        let mut polys = self.distinct_generators(polys);
        // Only a new leading monomial can make a reduced polynomial reducible again.
        let mut unsettled = true;
        while take(&mut unsettled) {
            for i in 0..polys.len() {
                let old = take(&mut polys[i]);
                polys[i] = self.reduce(old.view(), &polys.iter().map(Poly::view).collect::<Vec<_>>());
                unsettled |= !polys[i].is_empty()
                    && self.leading_exponents(polys[i].view()) != self.leading_exponents(old.view());
            }
            polys.retain(|a| !a.is_empty());
        }
        polys
    }

    /// Whether the polynomials are normalised and not zero, and none can be reduced by another.
    pub fn is_autoreduced(&self, polys: &[View<'_, R::Elem>]) -> bool {
        polys.iter().enumerate().all(|(i, &a)| {
            let others = [&polys[..i], &polys[i + 1..]].concat();
            !a.is_empty() && self.equal(self.reduce(a, &others).view(), a)
        })
    }

    /// The reduced Gröbner basis, from any Gröbner basis.
    pub fn reduced_basis(&self, basis: &[View<'_, R::Elem>]) -> PolyList<R> {
        let basis: Vec<_> = basis.iter().copied().filter(|a| !a.is_empty()).collect();
        let leads: Vec<_> = basis.iter().map(|&a| self.leading_exponents(a)).collect();
        let replaces = |j: usize, i: usize| divides(&leads[j], &leads[i]) && (j < i || leads[j] != leads[i]);
        let minimal = (0..basis.len()).filter(|&i| !(0..basis.len()).any(|j| replaces(j, i)));
        self.autoreduce(&minimal.map(|i| basis[i]).collect::<Vec<_>>())
    }
}

/// Whether the monomial with the exponents `a` divides that with `b`.
pub(super) fn divides(a: &[Int], b: &[Int]) -> bool {
    a.iter().zip(b).all(|(a, b)| a <= b)
}
