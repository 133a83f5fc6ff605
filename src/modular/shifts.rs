//! The exponents of terms whose nodes are known, from sequences at shifted points.
//!
//! Multiplying the starting point by `w^(K_i)` multiplies each coefficient by `w` to the Kronecker
//! value of its exponents. The axes go a block at a time, so no range need pass one word.

use std::ops::Range;

use super::{Logarithm, Samples, Spectrum};
use crate::mpoly::prelude::*;

/// A block of axes, with the number of monomials in it.
pub struct Block {
    pub axes: Range<usize>,
    pub range: u64,
}

impl Block {
    /// Cuts the axes into blocks of at most `limit` monomials, but for single axes that have more.
    pub fn cut(degrees: &[u32], limit: u64) -> Vec<Self> {
        let mut blocks: Vec<Self> = Vec::new();
        for (axis, count) in degrees.iter().map(|&degree| u64::from(degree) + 1).enumerate() {
            match blocks.last_mut() {
                Some(block) if block.range.checked_mul(count).is_some_and(|range| range <= limit) => {
                    (block.axes.end, block.range) = (axis + 1, block.range * count);
                }
                _ => blocks.push(Self { axes: axis..axis + 1, range: count }),
            }
        }
        blocks
    }

    /// The Kronecker weight of every axis: zero outside the block.
    pub fn radices(&self, degrees: &[u32]) -> Vec<u64> {
        let (mut radices, mut radix) = (vec![0; degrees.len()], 1);
        for axis in self.axes.clone() {
            radices[axis] = radix;
            radix *= u64::from(degrees[axis]) + 1;
        }
        radices
    }

    /// `point` with the block's coordinates taken from a Kronecker value, if that is in range.
    pub fn decode(&self, mut point: Vec<u32>, degrees: &[u32], mut value: u64) -> Option<Vec<u32>> {
        for axis in self.axes.clone() {
            let count = u64::from(degrees[axis]) + 1;
            (point[axis], value) = ((value % count) as u32, value / count);
        }
        (value == 0).then_some(point)
    }
}

/// The groups and indices of the terms that have no slot.
pub fn unplaced<E>(spectra: &[Spectrum<E>]) -> Vec<(usize, usize)> {
    let slots =
        spectra.iter().enumerate().flat_map(|(g, s)| s.slots.iter().enumerate().map(move |(i, s)| (g, i, s)));
    slots.filter(|(.., slot)| slot.is_none()).map(|(group, index, _)| (group, index)).collect()
}

/// At least so many values of every sequence, with the starting point multiplied by a shift.
pub type Resample<'a, F, E> = dyn FnMut(&[E], usize) -> Option<Samples<F>> + 'a;

/// The coordinates of the [`unplaced`] terms, whose nodes are monomials at `point`.
pub fn find_exponents<F: FiniteField>(
    field: &F,
    spectra: &[Spectrum<F::Elem>],
    (point, degrees): (&[F::Elem], &[u32]),
    resample: &mut Resample<'_, F, F::Elem>,
    rng: &mut Rng,
) -> Option<Vec<Vec<u32>>> {
    let terms = unplaced(spectra);
    let Some(longest) = terms.iter().map(|&(group, _)| spectra[group].nodes.len()).max() else {
        return Some(Vec::new());
    };
    let blocks = Block::cut(degrees, Logarithm::cheap_range(field));
    let range = blocks.iter().map(|block| block.range).max()?;
    let logarithm = Logarithm::new(field, range, terms.len() * blocks.len(), rng);
    let mut inverses: Vec<_> =
        memory::collect(terms.iter().map(|&(group, i)| spectra[group].coefficients[i].clone()));
    if inverses.iter().any(|coefficient| field.is_zero(coefficient)) {
        return None;
    }
    field.invert_all(&mut inverses);

    let mut exponents = memory::filled(terms.len(), memory::filled(degrees.len(), 0));
    for block in blocks {
        let shift: Vec<_> =
            block.radices(degrees).iter().map(|&radix| field.pow(&logarithm.base, radix)).collect();
        let samples = resample(&shift, longest + 1)?;
        let mut unknowns = inverses.iter().zip(&mut exponents);
        for run in terms.chunk_by(|x, y| x.0 == y.0) {
            let shifted = samples.solve(field, run[0].0, &spectra[run[0].0].nodes)?;
            for (&(_, index), (inverse, exponents)) in run.iter().zip(unknowns.by_ref()) {
                let value = logarithm.of(field, &field.mul(&shifted[index], inverse))?;
                *exponents = block.decode(std::mem::take(exponents), degrees, value)?;
            }
        }
    }
    let node = |exponents: &[u32]| {
        point
            .iter()
            .zip(exponents)
            .fold(field.one(), |node, (x, &e)| field.mul(&node, &field.pow(x, e.into())))
    };
    let fits = terms
        .iter()
        .zip(&exponents)
        .all(|(&(group, i), exponents)| node(exponents) == spectra[group].nodes[i]);
    fits.then_some(exponents)
}
