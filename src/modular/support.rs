//! The monomials of an interpolated polynomial. Once they are known, an image needs half as many
//! values, and only a Vandermonde system for each group.

use super::{MonomialTable, Samples, Spectrum};
use crate::monomial::Order;
use crate::mpoly::graded::{Exponents, Grading};
use crate::mpoly::prelude::*;

/// Packed monomials, group after group, in the layout and the box of a multiple.
pub struct Support {
    pub exps: Vec<u64>,
    bits: usize,
    lengths: Vec<usize>,
}

impl Support {
    /// The monomials of the spectra's terms: from the slots of `product` that they name, and for
    /// the others, in turn, from the coordinates in `unplaced`.
    pub fn new<E>(
        order: &Order,
        (product, grading): (&Exponents<'_>, &Grading),
        spectra: &[Spectrum<E>],
        unplaced: &[Vec<u32>],
    ) -> Option<Self> {
        let slots = || spectra.iter().flat_map(|spectrum| &spectrum.slots);
        let mut placed = grading.terms_in(&slots().flatten().copied().collect::<Vec<_>>()).into_iter();
        let mut unplaced = unplaced.iter();
        let mut exps = memory::with_capacity((placed.len() + unplaced.len()) * product.layout().words());
        for slot in slots() {
            match slot {
                Some(_) => exps.extend_from_slice(product.monomial(placed.next()?)),
                None => exps.extend(product.pack(order, unplaced.next()?)?),
            }
        }
        let lengths = spectra.iter().map(|spectrum| spectrum.nodes.len()).collect();
        Some(Self { exps, bits: product.layout().bits(), lengths })
    }

    /// The monomials with these coordinates, given group by group.
    pub fn from_points<'a>(
        order: &Order,
        product: &Exponents<'_>,
        groups: impl Iterator<Item = impl ExactSizeIterator<Item = &'a [u32]>>,
    ) -> Option<Self> {
        let mut support = Self { exps: Vec::new(), bits: product.layout().bits(), lengths: Vec::new() };
        for points in groups {
            support.lengths.push(points.len());
            for point in points {
                support.exps.extend(product.pack(order, point)?);
            }
        }
        Some(support)
    }

    /// The number of values of each sequence that [`Self::solve`] takes.
    pub fn values_needed(&self) -> usize {
        self.lengths.iter().max().map_or(0, |longest| longest + 1)
    }

    /// The value of each monomial.
    pub fn values<F: FiniteField>(
        &self,
        field: &F,
        product: &Exponents<'_>,
        table: &MonomialTable<F::Elem>,
    ) -> Vec<F::Elem> {
        table.values(field, &product.of(&self.exps))
    }

    /// The coefficients, from the nodes of all the monomials, unless the samples have other terms.
    pub fn solve<F: FiniteField>(
        &self,
        field: &F,
        samples: &Samples<F>,
        mut nodes: &[F::Elem],
    ) -> Option<Vec<F::Elem>> {
        let mut coefficients = memory::with_capacity(nodes.len());
        for (group, &length) in self.lengths.iter().enumerate() {
            checkpoint();
            coefficients.extend(samples.solve(field, group, nodes.split_off(..length)?)?);
        }
        Some(coefficients)
    }

    /// The terms with these coefficients, in this order.
    pub fn with_coefficients<E>(&self, coeffs: Vec<E>) -> Poly<E> {
        Poly { coeffs, exps: self.exps.clone(), bits: self.bits }
    }
}
