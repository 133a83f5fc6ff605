//! Contents: the terms and the polynomials that divide every coefficient.

use crate::modular::Modular;
use crate::mpoly::Destination;
use crate::mpoly::prelude::*;

impl<R: Modular> PolyRing<R> {
    /// `a` with a normal leading coefficient, and the unit that it was divided by.
    pub fn unit_normal(&self, mut a: Poly<R::Elem>) -> (Poly<R::Elem>, R::Elem) {
        let unit = a.coeffs.first().map_or_else(|| self.ring.one(), |lead| self.ring.unit_part(lead));
        if !self.ring.is_one(&unit) {
            self.scale_assign(&mut a, &self.ring.inv(&unit));
        }
        (a, unit)
    }

    /// A nonzero polynomial as the product of a normal one that no term divides, and a term.
    pub fn split_term(&self, a: Poly<R::Elem>) -> (Poly<R::Elem>, Poly<R::Elem>) {
        let term = self.greatest_term(a.view());
        (self.over_term(a, term.view()), term)
    }

    /// The term of [`Self::split_term`].
    pub fn greatest_term(&self, a: View<'_, R::Elem>) -> Poly<R::Elem> {
        let mut term = self.monomial_content(a);
        term.coeffs[0] = self.ring.mul(&self.ring.content(a.coeffs), &self.ring.unit_part(&a.coeffs[0]));
        term
    }

    /// The greatest term that divides two nonzero polynomials.
    pub(super) fn common_term(&self, inputs: [View<'_, R::Elem>; 2]) -> Poly<R::Elem> {
        let mut term = Poly::default();
        self.common_term_into(&mut term, inputs);
        term
    }

    pub(super) fn common_term_into(&self, term: &mut Poly<R::Elem>, inputs: [View<'_, R::Elem>; 2]) {
        self.set_common_term(term, self.common_content(inputs), inputs);
    }

    /// The GCD of the coefficients of two nonzero polynomials.
    pub(super) fn common_content(&self, [a, b]: [View<'_, R::Elem>; 2]) -> R::Elem {
        let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        self.ring.content(short.coeffs.iter().chain(long.coeffs))
    }

    pub(super) fn times_term(&self, mut a: Poly<R::Elem>, term: View<'_, R::Elem>) -> Poly<R::Elem> {
        self.mul_term_assign(&mut a, term);
        a
    }

    /// `a` over a term that divides it.
    pub(crate) fn over_term(&self, mut a: Poly<R::Elem>, term: View<'_, R::Elem>) -> Poly<R::Elem> {
        assert!(self.divides_to(Destination::Operand(&mut a), term));
        a
    }

    /// The GCD of any number of polynomials.
    pub fn gcd_all<'a>(&self, polys: impl IntoIterator<Item = View<'a, R::Elem>>) -> Poly<R::Elem> {
        // The shortest come first, since they are cheap and most likely to end the search.
        let (given, mut polys) = (polys, Vec::new());
        for poly in given {
            memory::reserve(&mut polys, 1);
            polys.push(poly);
        }
        // A stable sort takes a buffer.
        memory::admit(size_of_val(&polys[..]));
        polys.sort_by_key(|poly| poly.len());
        let mut gcd = self.constant(self.ring.zero());
        let mut unchanged = false;
        for poly in polys {
            checkpoint();
            if self.is_one(gcd.view()) {
                break;
            }
            // Once a GCD has survived one polynomial, it probably divides the rest.
            if !(unchanged && gcd.len() > 1 && self.divides(poly, gcd.view()).is_some()) {
                let next = self.gcd(gcd.view(), poly);
                unchanged = next.len() <= gcd.len();
                gcd = next;
            }
        }
        gcd
    }

    /// The coefficients of `a` as a polynomial in some variables.
    pub(crate) fn coefficients_in(&self, a: View<'_, R::Elem>, vars: &[usize]) -> PolyList<R> {
        vars.iter().fold(vec![a.to_poly()], |parts, &var| {
            let mut finer = Vec::new();
            for part in parts {
                checkpoint();
                let pieces = self.to_univariate(part.view(), var);
                memory::reserve(&mut finer, pieces.len());
                finer.extend(pieces.into_iter().map(|(_, piece)| piece));
            }
            finer
        })
    }

    /// The GCD of the coefficients of `a` as a polynomial in some variables, which may repeat. In none,
    /// it is `a` as it is.
    pub fn content_in(&self, a: View<'_, R::Elem>, vars: &[usize]) -> Poly<R::Elem> {
        if vars.is_empty() {
            return a.to_poly();
        }
        self.gcd_all(self.coefficients_in(a, vars).iter().map(Poly::view))
    }
}
