//! Roots of `q^2 + a q = b`, as in sections 8.2.1 and 8.2.2 of Schultz's paper.
//!
//! In characteristic two the left side is additive in `q`, so the terms of a root come one by one:
//! the leading term of what is left of `b` is the square of the next, its product with the leading
//! term of `a`, or the sum of both.

use super::SquareRoots;
use super::sqrt::halve;
use crate::mpoly::mul::Merge;
use crate::mpoly::prelude::*;

impl<R: SquareRoots> PolyRing<R> {
    /// A solution of `q^2 + a q = b`, if there is one.
    pub fn quadratic_root(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Option<Poly<R::Elem>> {
        if a.is_empty() || b.is_empty() {
            return self.sqrt(b);
        }
        if self.has_characteristic_two() {
            let bits = self.widened(a, 2).view().bits.max(self.widened(b, 2).view().bits);
            let [a, b] = [a, b].map(|operand| self.aligned(operand, bits));
            return self.additive_root(a.view(), b.view()).ok();
        }
        let [two, four] = [2, 4].map(|n| self.ring.int(&n.into()));
        let root = self.sqrt(self.add(self.mul(a, a).view(), self.scale(b, &four).view()).view())?;
        self.divides_scalar(self.sub(root.view(), a).view(), &two)
    }

    /// The fields have a bit to spare.
    fn additive_root(&self, a: View<'_, R::Elem>, b: View<'_, R::Elem>) -> Outcome<Poly<R::Elem>> {
        let (ring, layout, words) = (&self.ring, self.layout(a), a.words());
        // No degree of a root passes both that of `a` and that of `b`.
        let greatest = layout.field_maxima(&[a.exps, b.exps].map(|exps| layout.field_maxima(exps)).concat());
        let (mut root, mut squares) = (Poly { bits: a.bits, ..Poly::default() }, Poly::<R::Elem>::default());
        let (mut merge, mut given, mut squared) =
            (Merge::new(layout, words, a.len()), b.terms().peekable(), 0);
        let [mut monomial, mut next, mut scratch] = std::array::from_fn(|_| vec![0; words]);
        loop {
            let square = squares.exps.chunks_exact(words).nth(squared);
            let tops = [merge.peek(), square, given.peek().map(|term| term.1)];
            let Some(top) = tops.into_iter().flatten().max_by(|x, y| layout.cmp(x, y)) else {
                return Ok(root);
            };
            monomial.copy_from_slice(top);
            let pairs = merge.pop(&monomial, a.exps, &root.exps);
            let mut rest = ring.sum_products(pairs.iter().map(|&(i, j)| (&a.coeffs[i], &root.coeffs[j])));
            given.next_if(|term| term.1 == monomial).inspect(|term| ring.add_assign(&mut rest, term.0));
            if square == Some(&monomial) {
                ring.add_assign(&mut rest, &squares.coeffs[squared]);
                squared += 1;
            }
            if ring.is_zero(&rest) {
                continue;
            }
            let coeff = self.next_root_term(a, &rest, &monomial, &mut next).ok_or(Impossible)?;
            Impossible.unless(layout.div(&mut scratch, &greatest, &next))?;
            // What the new term gives at this monomial cancels the rest, so only the lower products count.
            layout.mul(&mut scratch, &next, &next);
            if scratch != monomial {
                squares.push(ring.mul(&coeff, &coeff), &scratch);
            }
            root.push(coeff, &next);
            merge.add_column(root.len() - 1, a.exps, &root.exps);
            merge.pop(&monomial, a.exps, &root.exps);
        }
    }

    /// The term `m` for which `m^2 + a m` leads with the given one. Writes its monomial to `next`.
    fn next_root_term(
        &self,
        a: View<'_, R::Elem>,
        coeff: &R::Elem,
        monomial: &[u64],
        next: &mut [u64],
    ) -> Option<R::Elem> {
        let (ring, layout, lead) = (&self.ring, self.layout(a), a.words().at(a.exps, 0));
        layout.mul(next, lead, lead);
        let place = layout.cmp(monomial, next);
        if place.is_gt() {
            return halve(layout, next, monomial).ok().and_then(|()| ring.square_root(coeff));
        }
        if !layout.div(next, monomial, lead) {
            return None;
        }
        let quotient = ring.try_div(coeff, &a.coeffs[0])?;
        if place.is_lt() {
            return Some(quotient);
        }
        Some(ring.mul(&ring.artin_schreier_root(&ring.try_div(&quotient, &a.coeffs[0])?)?, &a.coeffs[0]))
    }
}
