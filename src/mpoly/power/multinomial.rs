//! Powers by the multinomial theorem, for terms whose products never meet.
//!
//! Each term of the result then costs one product: that of a running factor for the earlier terms,
//! and an entry in a table of the powers of the last two.

use super::scale_monomials;
use crate::mpoly::prelude::*;

struct Expansion<'a, R: Coefficients> {
    polys: &'a PolyRing<R>,
    a: View<'a, R::Elem>,
    /// Pascal's triangle.
    binomials: Vec<Vec<R::Elem>>,
    /// The powers of each coefficient.
    powers: Vec<Vec<R::Elem>>,
    /// The coefficients of each power of the last two terms.
    tails: Vec<Vec<R::Elem>>,
    result: Poly<R::Elem>,
}

impl<R: Coefficients> PolyRing<R> {
    /// The power of several terms whose fields hold it.
    pub(super) fn multinomial_power(&self, a: View<'_, R::Elem>, exponent: u64) -> Poly<R::Elem> {
        let (ring, k) = (&self.ring, exponent as usize);
        let terms = (1..a.len()).fold(1.0, |ways, i| ways * (k + i) as f64 / i as f64);
        let mut expansion = Expansion {
            polys: self,
            a,
            result: Poly::with_capacity(terms as usize + 1, a.words(), a.bits),
            // With three terms only the last row is needed, and the rest would be as large as the result.
            binomials: binomial_powers(ring, ring.one(), ring.one())
                .take(k + 1)
                .map(|row| if a.len() > 3 || row.len() > k { row } else { Vec::new() })
                .collect(),
            powers: a.coeffs[..a.len() - 2].iter().map(|coeff| ring.powers(coeff, k + 1)).collect(),
            tails: binomial_powers(ring, a.coeffs[a.len() - 2].clone(), a.coeffs[a.len() - 1].clone())
                .take(k + 1)
                .collect(),
        };
        let mut monomial = a.words().at(a.exps, a.len() - 1).to_vec();
        scale_monomials(&mut monomial, exponent);
        expansion.expand(0, k, &ring.one(), &monomial);
        let mut power = expansion.result;
        self.sort_terms(&mut power);
        self.drop_zeros(&mut power);
        power
    }
}

impl<R: Coefficients> Expansion<'_, R> {
    /// Appends `factor` times the `k`-th power of the terms from `first` on. In `monomial`, all `k`
    /// factors are still the last term.
    fn expand(&mut self, first: usize, k: usize, factor: &R::Elem, monomial: &[u64]) {
        let (ring, a, words) = (&self.polys.ring, self.a, monomial.len());
        let mut current = monomial.to_vec();
        // One call serves each choice of the next term that occurs, so the depth is at most `k`.
        for term in (first..a.len() - 2).take_while(|_| k > 0) {
            for count in (1..=k).rev() {
                self.replace_last(&mut current, monomial, term, count);
                let share = ring.mul(&self.binomials[k][count], &self.powers[term][count]);
                self.expand(term + 1, k - count, &ring.mul(factor, &share), &current);
            }
        }
        checkpoint();
        memory::reserve(&mut self.result.coeffs, k + 1);
        memory::reserve(&mut self.result.exps, (k + 1) * words);
        self.result.coeffs.extend(self.tails[k].iter().map(|coeff| ring.mul(factor, coeff)));
        for count in (0..=k).rev() {
            self.replace_last(&mut current, monomial, a.len() - 2, count);
            self.result.exps.extend(current.iter().copied());
        }
        if a.len() == 3 {
            self.tails[k] = Vec::new();
        }
    }

    /// `target` is `monomial` with `count` factors of the last term changed into another.
    #[inline]
    fn replace_last(&self, target: &mut [u64], monomial: &[u64], term: usize, count: usize) {
        let (words, mut carry) = (monomial.len(), 0);
        let changes = words.at(self.a.exps, term).iter().zip(words.at(self.a.exps, self.a.len() - 1));
        for ((word, &old), (&new, &last)) in target.iter_mut().zip(monomial).zip(changes) {
            carry += i128::from(old) + (i128::from(new) - i128::from(last)) * count as i128;
            (*word, carry) = (carry as u64, carry >> 64);
        }
    }
}

/// The coefficients of each power of `left x + right`, the highest first.
fn binomial_powers<R: Coefficients>(
    ring: &R,
    left: R::Elem,
    right: R::Elem,
) -> impl Iterator<Item = Vec<R::Elem>> {
    std::iter::successors(Some(vec![ring.one()]), move |row| {
        checkpoint();
        let mut next = memory::filled(row.len() + 1, ring.zero());
        ring.add_scaled(&mut next[..row.len()], row, &left);
        ring.add_scaled(&mut next[1..], row, &right);
        Some(next)
    })
}
