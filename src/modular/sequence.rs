//! The values of a polynomial's groups at consecutive powers of a point.

use super::MonomialTable;
use crate::mpoly::graded::{Exponents, Grading};
use crate::mpoly::prelude::*;
use crate::ring::batch::{LANES, Lanes};

/// Terms in one task: enough to repay handing it to a thread, and few enough to check limits often.
const TASK_TERMS: usize = 1 << 15;

/// For each group, the sums of `term ratio^k` over its slots, for `k = 1, 2, ...`.
pub struct Sequence<'a, E> {
    pub grading: &'a Grading,
    /// Each slot's term, times its ratio to the power `taken`.
    pub terms: Vec<E>,
    pub ratios: Vec<E>,
    taken: u64,
}

impl<'a, E: Clone + Default + Send + Sync + PartialEq> Sequence<'a, E> {
    /// `coefficients(block, first)` fills a block with the terms from `first` on, and `ratios`
    /// gives the values of their monomials.
    pub fn new<F: FiniteField<Elem = E>>(
        field: &F,
        grading: &'a Grading,
        exponents: &Exponents<'_>,
        ratios: &MonomialTable<E>,
        coefficients: &(dyn Fn(&mut [E], usize) + Sync),
    ) -> Self {
        let len = exponents.terms();
        let [terms, ratios] = threads::each(len, |array| {
            let mut slots = memory::filled(len, E::default());
            if array == 0 {
                let mut block = vec![E::default(); len.min(MonomialTable::<E>::BLOCK)];
                for first in (0..len).step_by(block.len()) {
                    checkpoint();
                    block.truncate(len - first);
                    coefficients(&mut block, first);
                    grading.scatter(&mut slots, first, &mut block);
                }
            } else {
                ratios.for_each_block(field, exponents, |first, block| {
                    grading.scatter(&mut slots, first, block)
                });
            }
            slots
        });
        Self { grading, terms, ratios, taken: 0 }
    }

    /// Multiplies each term by its monomial at another point.
    pub fn shift<F: FiniteField<Elem = E>>(
        &mut self,
        field: &F,
        exponents: &Exponents<'_>,
        point: &MonomialTable<E>,
    ) {
        let mut factors = memory::filled(self.terms.len(), E::default());
        self.grading.scatter(&mut factors, 0, &mut point.values(field, exponents));
        field.mul_pointwise(&mut self.terms, &factors);
    }

    /// The next [`LANES`] values of each group.
    pub fn advance<F: FiniteField<Elem = E>>(&mut self, field: &F) -> Vec<Lanes<E>> {
        let ends = &self.grading.ends;
        let mut sums = memory::filled(ends.len(), Lanes::<E>::default());
        self.taken += LANES as u64;
        if self.terms.len() <= TASK_TERMS {
            field.power_sums(&mut sums, &mut self.terms, &self.ratios, ends);
            return sums;
        }
        let (mut tasks, mut rest, mut start) =
            (Vec::new(), (&mut sums[..], &mut self.terms[..], &ends[..]), 0);
        while !rest.2.is_empty() {
            let groups = rest.2.partition_point(|&end| end <= start + TASK_TERMS).max(1);
            let (ends, later_ends) = rest.2.split_at(groups);
            let end = ends[groups - 1];
            let ((sums, later_sums), (terms, later_terms)) =
                (rest.0.split_at_mut(groups), rest.1.split_at_mut(end - start));
            tasks.push((
                sums,
                terms,
                &self.ratios[start..end],
                ends.iter().map(|e| e - start).collect::<Vec<_>>(),
            ));
            (rest, start) = ((later_sums, later_terms, later_ends), end);
        }
        threads::for_each(tasks.into_iter(), |(sums, terms, ratios, ends)| {
            checkpoint();
            field.power_sums(sums, terms, ratios, &ends);
        });
        sums
    }

    /// The ratios of a group.
    pub fn ratios_of(&self, group: usize) -> &[E] {
        &self.ratios[self.grading.group(group)]
    }

    /// Whether the term in a slot was `coefficient` at the start.
    pub fn started_with<F: FiniteField<Elem = E>>(&self, field: &F, slot: usize, coefficient: &E) -> bool {
        field.mul(coefficient, &field.pow(&self.ratios[slot], self.taken)) == self.terms[slot]
    }
}
