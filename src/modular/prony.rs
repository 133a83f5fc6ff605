//! From sequences `sum c_i m_i^k` to their nodes `m_i` and coefficients `c_i`, by Prony's method as
//! Ben-Or and Tiwari use it, with Kaltofen and Lee's early termination.
//!
//! A factor's terms, times the top term of its cofactor, are nearly always terms of the product.
//! So the nodes are first sought among the product's own, which spares the root finding and the
//! logarithms, and works in any field.

use super::Sequence;
use crate::mpoly::prelude::*;
use crate::ring::batch::{LANES, Lanes};
use crate::upoly::{BerlekampMassey, TransposedVandermonde};

/// A false recurrence is accepted with a chance of about 2^-24, and then costs one retry.
const CONFIRMING_BITS: u64 = 24;

/// The values of several sequences for `k = 1, 2, ...`, and the recurrences found so far.
pub struct Samples<F: FiniteField> {
    groups: usize,
    /// One row of `groups` values for each `k`.
    values: Vec<F::Elem>,
    /// The recurrences, in the order of [`Self::nth_group`].
    recurrences: Vec<Vec<F::Elem>>,
    /// The search for the next recurrence.
    pending: Option<BerlekampMassey<F>>,
}

/// The terms of one sequence.
pub struct Spectrum<E> {
    pub nodes: Vec<E>,
    pub coefficients: Vec<E>,
    /// For each node, the slot of the product's term that has it, if that is clear.
    pub slots: Vec<Option<usize>>,
}

impl<F: FiniteField> Samples<F> {
    pub fn new(groups: usize) -> Self {
        Self { groups, values: Vec::new(), recurrences: Vec::new(), pending: None }
    }

    pub fn groups(&self) -> usize {
        self.groups
    }

    /// The number of values of each sequence.
    pub fn count(&self) -> usize {
        self.values.len() / self.groups
    }

    /// Appends one value to each sequence.
    pub fn push(&mut self, row: impl IntoIterator<Item = F::Elem>) {
        memory::reserve(&mut self.values, self.groups);
        self.values.extend(row);
    }

    /// Appends [`LANES`] values to each sequence.
    pub fn push_lanes(&mut self, rows: &[Lanes<F::Elem>]) {
        memory::reserve(&mut self.values, LANES * self.groups);
        (0..LANES).for_each(|lane| self.push(rows.iter().map(|lanes| lanes[lane].clone())));
    }

    fn sequence(&self, group: usize) -> impl Iterator<Item = F::Elem> {
        self.values.iter().skip(group).step_by(self.groups).cloned()
    }

    /// The middle groups tend to be the longest, so the search starts there.
    fn nth_group(&self, n: usize) -> usize {
        (n + self.groups / 2) % self.groups
    }

    /// Whether every sequence has shown its recurrence. Work stops at the first that has not.
    pub fn settle(&mut self, field: &F) -> bool {
        let confirmations = CONFIRMING_BITS.div_ceil(field.order().bits()) as usize;
        while self.recurrences.len() < self.groups {
            checkpoint();
            let group = self.nth_group(self.recurrences.len());
            if self.sequence(group).all(|value| field.is_zero(&value)) {
                self.recurrences.push(vec![field.one()]);
                continue;
            }
            let mut search = self.pending.take().unwrap_or_else(|| BerlekampMassey::new(field));
            self.sequence(group).skip(search.values().len()).for_each(|value| search.push(value));
            if search.confirmations() < confirmations {
                self.pending = Some(search);
                return false;
            }
            self.recurrences.push(search.minimal_polynomial());
        }
        true
    }

    /// The terms of a settled sequence, whose nodes may be among the ratios of a group of `hints`.
    pub fn spectrum(
        &self,
        field: &F,
        group: usize,
        hints: Option<(&Sequence<'_, F::Elem>, usize)>,
        rng: &mut Rng,
    ) -> Option<Spectrum<F::Elem>> {
        checkpoint();
        let recurrence = &self.recurrences[(group + self.groups - self.groups / 2) % self.groups];
        let mut spectrum = Spectrum { nodes: Vec::new(), coefficients: Vec::new(), slots: Vec::new() };
        if recurrence.len() == 1 {
            return Some(spectrum);
        }
        let hits =
            hints.map_or(Vec::new(), |(product, group)| roots_among(field, recurrence, product, group));
        let same_node = || hits.chunk_by(|x, y| x.0 == y.0);
        spectrum.nodes = same_node().map(|hits| hits[0].0.clone()).collect();
        if spectrum.nodes.len() + 1 < recurrence.len() {
            let rest = upoly::div(field, recurrence, &upoly::from_roots(field, &spectrum.nodes));
            spectrum.nodes.extend(upoly::distinct_roots(field, &rest, rng)?);
        }
        spectrum.coefficients = self.solve(field, group, &spectrum.nodes)?;
        // In a small field several terms may share a node. The right one has the coefficient too.
        for (hits, coefficient) in same_node().zip(&spectrum.coefficients) {
            let product = hints?.0;
            let mut slots = hits.iter().map(|hit| hit.1);
            let mut likely = slots
                .by_ref()
                .filter(|&slot| hits.len() == 1 || product.started_with(field, slot, coefficient));
            spectrum.slots.push(likely.next().filter(|_| likely.next().is_none()));
        }
        spectrum.slots.resize(spectrum.nodes.len(), None);
        Some(spectrum)
    }

    /// The coefficients of a sequence with known nodes, unless two of those are equal or a further
    /// value shows that there are others.
    pub fn solve(&self, field: &F, group: usize, nodes: &[F::Elem]) -> Option<Vec<F::Elem>> {
        let values: Vec<_> = self.sequence(group).take(nodes.len() + 1).collect();
        if nodes.is_empty() {
            return field.is_zero(&values[0]).then(Vec::new);
        }
        let system = TransposedVandermonde::shifted(field, nodes, 1)?;
        field.is_zero(&field.dot(system.master(), &values)).then(|| system.solve(field, &values))
    }
}

/// The roots of `recurrence` among the ratios of a group, sorted, each with its slot.
fn roots_among<F: FiniteField>(
    field: &F,
    recurrence: &[F::Elem],
    product: &Sequence<'_, F::Elem>,
    group: usize,
) -> Vec<(F::Elem, usize)> {
    let (ratios, slots) = (product.ratios_of(group), product.grading.group(group));
    let values = upoly::evaluate_many(field, recurrence, ratios);
    let roots = values.iter().zip(ratios.iter().zip(slots)).filter(|(value, _)| field.is_zero(value));
    let mut roots: Vec<_> = roots.map(|(_, (ratio, slot))| (ratio.clone(), slot)).collect();
    roots.sort_unstable();
    roots
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ring::{Ring, Zn};

    #[test]
    fn terms_are_found_and_wrong_nodes_are_noticed() {
        let (field, nodes, coefficients) = (Zn::new((1 << 31) - 1), [5, 77, 1234], [3, 1, 4]);
        let mut samples = Samples::new(1);
        for k in 1..=7 {
            assert!(k < 3 || !samples.settle(&field));
            samples.push([field.dot(&coefficients, &nodes.map(|node| field.pow(&node, k)))]);
        }
        assert!(samples.settle(&field));
        let spectrum = samples.spectrum(&field, 0, None, &mut Rng::default()).unwrap();
        let mut terms: Vec<_> = spectrum.nodes.into_iter().zip(spectrum.coefficients).collect();
        terms.sort_unstable();
        assert_eq!(terms, [(5, 3), (77, 1), (1234, 4)]);
        assert_eq!(samples.solve(&field, 0, &[5, 77]), None, "a term is missing");
        assert_eq!(samples.solve(&field, 0, &[5, 77, 77, 1234]), None, "two nodes collide");
    }
}
