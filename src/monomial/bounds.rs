//! The extremes of the fields over many monomials.
//!
//! All the fields of a word are compared at once, without a branch, so the loops run in vectors.

use std::cmp::Ordering;

use super::{Layout, Words, with_words};
use crate::kernel::cpu::tuned;
use crate::runtime::{memory, threads};

/// Words that are bounded side by side. Short monomials fill them with several at a time.
const LANES: usize = 16;

/// Vectors bound about this many words in the time that other passes spend on a term.
const WORDS_PER_TERM_OF_WORK: usize = 16;

impl Layout {
    /// The least and the greatest value of each field, packed, over one or more monomials.
    /// A degree field has its own extremes, so these need not be monomials.
    pub fn field_bounds(&self, exps: &[u64]) -> (Vec<u64>, Vec<u64>) {
        (self.field_minima(exps), self.field_maxima(exps))
    }

    /// The first of the [`Self::field_bounds`].
    pub fn field_minima(&self, exps: &[u64]) -> Vec<u64> {
        self.extremes::<false>(exps)
    }

    /// The second of them.
    pub fn field_maxima(&self, exps: &[u64]) -> Vec<u64> {
        self.extremes::<true>(exps)
    }

    /// Replaces a monomial by its GCD with those of `exps`.
    pub fn gcd_assign(&self, monomial: &mut [u64], exps: &[u64]) {
        self.extend_bounds::<false>(monomial, exps);
        if self.table.degrees.is_empty() || monomial.iter().all(|&word| word == 0) {
            return;
        }
        match [0; 16].get_mut(..self.table.field_of_var.len()).filter(|_| self.is_narrow()) {
            Some(exponents) => {
                self.unpack(exponents, monomial);
                self.pack(monomial, exponents);
            }
            None => self.pack_ints(monomial, &self.unpack_ints(monomial)),
        }
    }

    fn extremes<const GREATEST: bool>(&self, exps: &[u64]) -> Vec<u64> {
        let mut bounds = memory::collect(exps[..self.words()].iter().copied());
        self.extend_bounds::<GREATEST>(&mut bounds, exps);
        bounds
    }

    fn extend_bounds<const GREATEST: bool>(&self, bounds: &mut [u64], exps: &[u64]) {
        let shares = threads::shares(exps.len() / WORDS_PER_TERM_OF_WORK);
        if shares == 1 {
            return self.extend_bounds_here::<GREATEST>(bounds, exps);
        }
        let mut found = bounds.repeat(shares);
        let parts = exps.chunks((exps.len() / self.words()).div_ceil(shares) * self.words());
        threads::for_each(found.chunks_mut(self.words()).zip(parts), |(bounds, part)| {
            self.extend_bounds_here::<GREATEST>(bounds, part)
        });
        self.extend_bounds_here::<GREATEST>(bounds, &found);
    }

    fn extend_bounds_here<const GREATEST: bool>(&self, bounds: &mut [u64], exps: &[u64]) {
        let words = self.words();
        if !self.is_narrow() {
            return self.wide_extremes(
                bounds,
                exps,
                if GREATEST { Ordering::Greater } else { Ordering::Less },
            );
        }
        // The first word has the most fields, and a field that a word lacks is zero throughout.
        let (guards, shift) = (self.guard_mask()[0], self.bits() - 1);
        let extend = |bounds: &mut [u64], words: &[u64]| {
            for (bound, &word) in bounds.iter_mut().zip(words) {
                let (high, low) = if GREATEST { (*bound, word) } else { (word, *bound) };
                // A guard is borrowed where the bound is passed.
                let passed = !((high | guards) - low) & guards;
                *bound ^= (*bound ^ word) & (passed - (passed >> shift));
            }
        };
        if exps.len() <= 2 * LANES {
            with_words!(words, |words| exps
                .chunks_exact(words.count())
                .for_each(|m| extend(&mut bounds[..words.count()], m)));
            return;
        }
        let mut lanes = bounds.repeat(if words < LANES { LANES } else { 1 });
        let width = lanes.len();
        tuned!(|| {
            for chunk in exps.chunks(width) {
                extend(&mut lanes, chunk)
            }
        });
        lanes.chunks_exact(words).for_each(|monomial| extend(bounds, monomial));
    }

    fn wide_extremes(&self, bounds: &mut [u64], exps: &[u64], beyond: Ordering) {
        let span = self.bits() / 64;
        for monomial in exps.chunks_exact(self.words()) {
            for (bound, field) in bounds.chunks_exact_mut(span).zip(monomial.chunks_exact(span)) {
                if field.iter().rev().cmp(bound.iter().rev()) == beyond {
                    bound.copy_from_slice(field);
                }
            }
        }
    }

    /// The greatest exponent of `var` in the monomials of a narrow layout, or zero without any.
    pub fn max_exponent(&self, exps: &[u64], var: usize) -> u64 {
        let (word, shift) = self.var_positions[var];
        let (word, mask) = (word as usize, self.field_mask() << shift);
        let greatest = match self.words() {
            1 if exps.len() > 2 * LANES => tuned!(|| exps.iter().fold(0, |most, x| most.max(x & mask))),
            words => exps.iter().skip(word).step_by(words).fold(0, |most, x| most.max(x & mask)),
        };
        greatest >> shift
    }
}
