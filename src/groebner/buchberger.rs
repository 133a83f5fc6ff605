//! Buchberger's algorithm, with the criteria of Gebauer and Möller and the normal strategy: the pair
//! whose leading monomials have the least common multiple goes first.

use super::reduction::{Normalise, divides};
use crate::mpoly::prelude::*;

/// Two generators whose S-polynomial is still to be reduced.
struct Pair {
    members: [usize; 2],
    /// The exponents of the least common multiple of their leading monomials.
    multiple: Vec<Int>,
}

/// The pairs that no criterion has ruled out.
#[derive(Default)]
struct Pairs {
    leads: Vec<Vec<Int>>,
    /// The generators whose leading monomial no later one divides.
    minimal: Vec<usize>,
    waiting: Vec<Pair>,
}

impl Pairs {
    /// Takes in the next generator, by the exponents of its leading monomial.
    fn update(&mut self, lead: Vec<Int>) {
        let (new, leads) = (self.leads.len(), &self.leads);
        let multiple_with = |old: usize| -> Vec<Int> {
            leads[old].iter().zip(&lead).map(|(a, b)| a.max(b).clone()).collect()
        };
        let coprime =
            |pair: &Pair| leads[pair.members[0]].iter().zip(&lead).all(|(a, b)| a.is_zero() || b.is_zero());
        self.waiting.retain(|pair| {
            !divides(&lead, &pair.multiple)
                || pair.members.iter().any(|&old| multiple_with(old) == pair.multiple)
        });
        let pair_with = |&old: &usize| Pair { members: [old, new], multiple: multiple_with(old) };
        let mut candidates: Vec<_> = self.minimal.iter().map(pair_with).collect();
        let mut kept: Vec<Pair> = Vec::new();
        while let Some(pair) = candidates.pop() {
            checkpoint();
            if coprime(&pair)
                || !candidates.iter().chain(&kept).any(|other| divides(&other.multiple, &pair.multiple))
            {
                kept.push(pair);
            }
        }
        memory::reserve(&mut self.waiting, kept.len());
        self.waiting.extend(kept.into_iter().filter(|pair| !coprime(pair)));
        self.minimal.retain(|&old| !divides(&lead, &leads[old]));
        self.minimal.push(new);
        self.leads.push(lead);
    }
}

impl<R: Normalise> PolyRing<R> {
    /// A Gröbner basis for the generators, and true. `allows` sees each member with the length of the
    /// basis so far; if it refuses one, the result only generates the ideal, and comes with false.
    pub fn buchberger(
        &self,
        generators: &[View<'_, R::Elem>],
        allows: impl Fn(usize, View<'_, R::Elem>) -> bool,
    ) -> (PolyList<R>, bool) {
        let mut basis = self.distinct_generators(generators);
        if basis.len() > 1 && !basis.iter().all(|a| allows(basis.len(), a.view())) {
            return (basis, false);
        }
        let mut pairs = Pairs::default();
        basis.iter().for_each(|a| pairs.update(self.leading_exponents(a.view())));
        while let Some([i, j]) = self.take_least(&mut pairs.waiting) {
            let divisors: Vec<_> = pairs.minimal.iter().map(|&k| basis[k].view()).collect();
            let remainder =
                self.reduce(self.s_polynomial(basis[i].view(), basis[j].view()).view(), &divisors);
            if remainder.is_empty() {
                continue;
            }
            if remainder.view().is_constant() {
                return (vec![remainder], true);
            }
            if !allows(basis.len() + 1, remainder.view()) {
                return (basis, false);
            }
            pairs.update(self.leading_exponents(remainder.view()));
            basis.push(remainder);
        }
        (basis, true)
    }

    fn take_least(&self, waiting: &mut Vec<Pair>) -> Option<[usize; 2]> {
        let least = (0..waiting.len())
            .min_by(|&i, &j| self.order.cmp_ints(&waiting[i].multiple, &waiting[j].multiple))?;
        Some(waiting.remove(least).members)
    }

    /// Whether the polynomials are a Gröbner basis of their ideal.
    pub fn is_groebner(&self, polys: &[View<'_, R::Elem>]) -> bool {
        let polys: Vec<_> = polys.iter().copied().filter(|a| !a.is_empty()).collect();
        let mut pairs = Pairs::default();
        polys.iter().for_each(|&a| pairs.update(self.leading_exponents(a)));
        let vanishes = |&Pair { members: [i, j], .. }: &Pair| {
            self.reduce(self.s_polynomial(polys[i], polys[j]).view(), &polys).is_empty()
        };
        pairs.waiting.iter().all(vanishes)
    }
}
