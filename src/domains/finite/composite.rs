//! What can be answered modulo a composite number, where a coefficient may have no inverse.
//!
//! A GCD there is a common divisor with the leading coefficient one that is the GCD modulo every prime
//! factor, or else one if a nonzero constant lies in the ideal of the operands.

use crate::modular::Modular;
use crate::mpoly::prelude::*;
use crate::mpoly::with_monomial;

/// Beyond this degree a GCD is declined, where a dense copy might exhaust memory.
const DENSE_DEGREE: u64 = 1 << 24;

/// The resultant in any Z/n or finite field. It is zero if either polynomial is.
pub fn dense_resultant<F: FiniteField>(ring: &F, a: &[F::Elem], b: &[F::Elem]) -> F::Elem {
    if ring.is_field() {
        return upoly::resultant(ring, a, b);
    }
    // Euclid's steps hold while the divisor leads with a unit, and what is left is taken over Z.
    let [mut a, mut b] = [a, b].map(|f| memory::collect(f.iter().cloned()));
    let mut factor = ring.one();
    while !a.is_empty()
        && let [_, .., lead] = &b[..]
        && ring.try_inv(lead).is_some()
    {
        checkpoint();
        let remainder = upoly::rem(ring, &a, &b);
        factor = ring.mul(&factor, &ring.pow(lead, (a.len() - remainder.len()) as u64));
        if a.len().is_multiple_of(2) && b.len().is_multiple_of(2) {
            factor = ring.neg(&factor);
        }
        (a, b) = (b, remainder);
    }
    let [a, b] = [a, b].map(|f| memory::collect(f.iter().map(|c| ring.to_int(c).unwrap_or_default())));
    ring.mul(&factor, &ring.int(&upoly::integer::resultant(&a, &b)))
}

impl<F: Modular + Field> PolyRing<F> {
    /// `[g, a / g, b / g]` if the modulus is composite, and the GCD `g` is plain or Euclid's algorithm finds it.
    #[inline]
    pub fn composite_cofactors(
        &self,
        a: View<'_, F::Elem>,
        b: View<'_, F::Elem>,
    ) -> Option<[Poly<F::Elem>; 3]> {
        if a.is_empty() || b.is_empty() || self.ring.is_field() {
            return None;
        }
        let gcd = self.composite_gcd(a, b)?;
        let [a, b] = [a, b].map(|multiple| self.div_exact(multiple, gcd.view()));
        Some([gcd, a, b])
    }

    #[cold]
    fn composite_gcd(&self, a: View<'_, F::Elem>, b: View<'_, F::Elem>) -> Option<Poly<F::Elem>> {
        if a.is_constant() || b.is_constant() {
            return Some(self.one());
        }
        let is_unit = |c| self.ring.try_inv(c).is_some();
        let varying = |x| self.used_vars(self.div_exact(x, self.monomial_content(x).view()).view());
        let [first, second] = [a, b].map(varying);
        if a.coeffs.iter().chain(b.coeffs).all(is_unit)
            && first.iter().all(|var| second.binary_search(var).is_err())
        {
            return Some(self.common_monomial(a, b));
        }
        for (divisor, multiple) in [(a, b), (b, a)] {
            if is_unit(&divisor.coeffs[0]) && self.divides(multiple, divisor).is_some() {
                return Some(self.unit_normal(divisor.to_poly()).0);
            }
        }
        let [var] = self.used_vars(a)[..] else { return None };
        let gcd = || upoly::gcd_modulo_composite(&self.ring, &self.to_dense(a, var), &self.to_dense(b, var));
        let is_short = |x| self.degree(x, var) <= DENSE_DEGREE;
        (self.is_univariate(b, var) && is_short(a) && is_short(b)).then(|| self.dense_in(&gcd(), var))
    }

    /// Whether the modulus is composite and `a` is its own remainder, which then needs no inverse.
    #[inline]
    pub fn is_composite_remainder(&self, a: View<'_, F::Elem>, divisors: &[View<'_, F::Elem>]) -> bool {
        !self.ring.is_field() && self.is_own_remainder(a, divisors)
    }
}

impl<R: Ring> PolyRing<R> {
    /// Whether every divisor has a leading monomial, and none of those divides a term of `a`.
    #[cold]
    pub(super) fn is_own_remainder(&self, a: View<'_, R::Elem>, divisors: &[View<'_, R::Elem>]) -> bool {
        let spares = |b: View<'_, R::Elem>| {
            checkpoint();
            let layout = self.order.layout(a.bits.max(b.bits));
            let [a, lead] = [a, b.slice(0..1)].map(|x| self.aligned(x, layout.bits()));
            with_monomial(layout.words(), |quotient| {
                !a.view().terms().any(|(_, monomial)| layout.div(quotient, monomial, lead.view().exps))
            })
        };
        divisors.iter().all(|&b| !b.is_empty() && spares(b))
    }
}
