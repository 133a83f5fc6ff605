//! Absolute factorization, after section 9 of Schultz's "Algorithms for multivariate polynomials".
//!
//! Over the algebraic closure, an irreducible polynomial is the product of the conjugates of one
//! factor. The Newton polytope settles most inputs, and each ring has a method for the rest.

mod complex;
mod finite;
mod generator;
mod images;
mod integers;
mod minpoly;
mod norm;
mod orbit;
mod polytope;
mod reduction;
mod series;
mod strides;
#[cfg(test)]
mod tests;

use crate::factor::Factorable;
use crate::mpoly::prelude::*;
use minpoly::Minpoly;
use polytope::Segment;

/// An absolutely irreducible factor, over the least field that has one. Its leading coefficient is one
/// over a finite field; over Q it is a positive integer, and the factor is primitive.
#[derive(Clone, Debug)]
pub struct AbsoluteFactor<E> {
    /// The polynomial of a generator of that field. Its degree is the number of absolute factors.
    pub minpoly: Vec<E>,
    /// The factor's coefficient of each power of the generator, below that degree.
    pub parts: Vec<Poly<E>>,
}

impl<E: Clone + Default> AbsoluteFactor<E> {
    /// From some monomials, and a reduced polynomial in the generator for each.
    fn new<R: Ring<Elem = E>, T>(
        polys: &PolyRing<R>,
        minpoly: Vec<E>,
        monomials: View<'_, T>,
        coeffs: &[Vec<E>],
    ) -> Self {
        let part = |power: usize| {
            let mut column = coeffs.iter().map(|coeff| coeff.get(power).cloned());
            polys.map_coeffs(monomials, |_| column.next().flatten().unwrap_or_default())
        };
        Self { parts: (0..minpoly.len() - 1).map(part).collect(), minpoly }
    }

    /// The factor, with `var` for the generator.
    pub fn in_variable<R: Ring<Elem = E>>(&self, polys: &PolyRing<R>, var: usize) -> Poly<E> {
        polys.join_univariate(self.parts.iter().enumerate().map(|(i, part)| (i.into(), part.view())), var)
    }
}

/// A ring whose polynomials can be factored over its algebraic closure.
pub trait Absolute: Factorable {
    /// A factor of a normal irreducible polynomial, unless that is one. Their number divides `multiple`.
    fn split_absolutely(
        polys: &PolyRing<Self>,
        a: View<'_, Self::Elem>,
        multiple: &Int,
    ) -> Option<AbsoluteFactor<Self::Elem>>;

    /// The factor `u - z v` of a normal irreducible `form` in the two `monomials`.
    fn split_form(
        polys: &PolyRing<Self>,
        form: Vec<Self::Elem>,
        monomials: View<'_, Self::Elem>,
    ) -> AbsoluteFactor<Self::Elem> {
        let ring = &polys.ring;
        let coeffs = [vec![ring.one()], vec![ring.zero(), ring.neg(&ring.one())]];
        AbsoluteFactor::new(polys, form, monomials, &coeffs)
    }
}

impl<R: Absolute> PolyRing<R> {
    /// An absolute factor of `a`, unless `a` is constant or reducible. Over Z its content is ignored.
    pub fn factor_absolute(&self, a: View<'_, R::Elem>) -> Option<AbsoluteFactor<R::Elem>> {
        let _modes = StandardModes::enter();
        let whole = |a| AbsoluteFactor { minpoly: vec![self.ring.zero(), self.ring.one()], parts: vec![a] };
        if strides::deflated(self, a).is_some_and(|small| self.is_absolutely_irreducible(small.view())) {
            return Some(whole(self.split_term(a.to_poly()).0));
        }
        let (a, multiple) = self.irreducible_base(a)?;
        let factor = (!multiple.is_one()).then(|| match Segment::new(self, a.view()) {
            Some(segment) => {
                Some(R::split_form(self, segment.form(&a.coeffs), segment.monomials(self).view()))
            }
            None => R::split_absolutely(self, a.view(), &multiple),
        });
        Some(factor.flatten().unwrap_or_else(|| whole(a)))
    }

    /// Whether `a` is irreducible over the algebraic closure. A constant is not.
    pub fn is_absolutely_irreducible(&self, a: View<'_, R::Elem>) -> bool {
        let _modes = StandardModes::enter();
        self.ring.require_domain();
        let deflated = strides::deflated(self, a);
        let a = deflated.as_ref().map_or(a, Poly::view);
        if let Some(segment) = Segment::new(self, a) {
            return segment.is_linear();
        }
        self.irreducible_base(a).is_some_and(|(a, multiple)| {
            multiple.is_one() || R::split_absolutely(self, a.view(), &multiple).is_none()
        })
    }

    /// The normal form of an irreducible polynomial in the narrowest fields, and a multiple of the
    /// number of its absolute factors.
    fn irreducible_base(&self, a: View<'_, R::Elem>) -> Option<(Poly<R::Elem>, Int)> {
        let [(mut base, _)] = <[_; 1]>::try_from(self.factor(a).factors).ok().filter(|[f]| f.1.is_one())?;
        let bits = self.order.bits_for(self.layout(base.view()).value_bits(&base.exps));
        self.repack(&mut base, bits);
        let multiple = polytope::count_multiple(self, base.view());
        Some((base, multiple))
    }
}

impl Absolute for Integers {
    fn split_absolutely(
        polys: &PolyRing<Self>,
        a: View<'_, Int>,
        multiple: &Int,
    ) -> Option<AbsoluteFactor<Int>> {
        integers::ModularFactoring::new(polys, a).run(multiple)
    }

    fn split_form(polys: &PolyRing<Self>, form: Vec<Int>, monomials: View<'_, Int>) -> AbsoluteFactor<Int> {
        let minpoly = Minpoly::new(&form).simplified();
        let coeffs = minpoly.rewrite([&[Int::ONE, Int::ZERO][..], &[Int::ZERO, -Int::ONE]].into_iter());
        AbsoluteFactor::new(polys, minpoly.poly, monomials, &coeffs)
    }
}
