//! The values of many monomials at one point.
//!
//! Axes of low degree share a table of all their joint powers, so that a monomial costs a few
//! look-ups and vector products. An axis of high degree is cut into digits.

use std::ops::Range;

use crate::mpoly::graded::Exponents;
use crate::mpoly::prelude::*;

/// The most entries in one table: with the block being filled, it stays in the first cache.
const MAX_ENTRIES: usize = 2048;

/// How the coordinates of a monomial act on a point.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Law {
    /// The product of `point[i]^e[i]`.
    Product,
    /// The sum of `point[i] e[i]`.
    Sum,
}

/// Some bits of a linear form in consecutive axes, as an index into the entries from `start` on.
struct Digit {
    axes: Range<usize>,
    shift: u32,
    mask: i32,
    start: usize,
}

/// Evaluates the monomials within some degrees at a point.
pub struct MonomialTable<E> {
    law: Law,
    /// The weight of each axis in its digit's linear form.
    radices: Vec<i32>,
    digits: Vec<Digit>,
    entries: Vec<E>,
}

impl<E: Clone + Default> MonomialTable<E> {
    /// Terms whose values stay in the first cache while each table is applied.
    pub(super) const BLOCK: usize = 512;

    /// Tables that are small beside the number of `terms` to be evaluated.
    pub fn new<R: Ring<Elem = E>>(ring: &R, law: Law, point: &[E], degrees: &[u32], terms: usize) -> Self {
        let room = (terms / 2).clamp(2, MAX_ENTRIES);
        let digit_bits = room.max(32).ilog2();
        let entries = Vec::with_capacity(degrees.len() * 8);
        let mut table = Self { law, radices: vec![1; degrees.len()], digits: Vec::new(), entries };
        for (axis, (base, &degree)) in point.iter().zip(degrees).enumerate() {
            let count = degree as usize + 1;
            let new_digit = |shift, mask, start| Digit { axes: axis..axis + 1, shift, mask, start };
            match table.digits.last_mut() {
                Some(digit) if digit.mask == -1 && (table.entries.len() - digit.start) * count <= room => {
                    let start = digit.start;
                    digit.axes.end = axis + 1;
                    table.radices[axis] = (table.entries.len() - start) as i32;
                    table.extend(ring, start, base, count);
                }
                _ if degree >> digit_bits == 0 => {
                    table.begin(ring, new_digit(0, -1, table.entries.len()), base, count)
                }
                _ => {
                    let mut base = base.clone();
                    for shift in (0..=degree.ilog2()).step_by(digit_bits as usize) {
                        let count = ((degree >> shift) as usize + 1).min(1 << digit_bits);
                        table.begin(
                            ring,
                            new_digit(shift, (1 << digit_bits) - 1, table.entries.len()),
                            &base,
                            count,
                        );
                        base = table.apply(ring, &table.entries[table.entries.len() - 1], &base);
                    }
                }
            }
        }
        table
    }

    fn apply<R: Ring<Elem = E>>(&self, ring: &R, a: &E, b: &E) -> E {
        if self.law == Law::Product { ring.mul(a, b) } else { ring.add(a, b) }
    }

    fn begin<R: Ring<Elem = E>>(&mut self, ring: &R, digit: Digit, base: &E, count: usize) {
        self.entries.push(if self.law == Law::Product { ring.one() } else { ring.zero() });
        self.extend(ring, digit.start, base, count);
        self.digits.push(digit);
    }

    /// Repeats the last table with each of `count` powers of `base`.
    fn extend<R: Ring<Elem = E>>(&mut self, ring: &R, start: usize, base: &E, count: usize) {
        let len = self.entries.len() - start;
        memory::reserve(&mut self.entries, len * (count - 1));
        for from in (start..).step_by(len).take(count - 1) {
            if self.law == Law::Product && len > 1 {
                self.entries.extend_from_within(from..);
                ring.scale(&mut self.entries[from + len..], base);
            } else {
                (from..from + len).for_each(|i| self.entries.push(self.apply(ring, &self.entries[i], base)));
            }
        }
    }

    /// Sets `values[i]` to the value of term `first + i`.
    pub fn evaluate<R: Ring<Elem = E>>(
        &self,
        ring: &R,
        values: &mut [E],
        exponents: &Exponents<'_>,
        first: usize,
    ) {
        let (mut indices, mut factors) = (vec![0; values.len()], vec![E::default(); values.len()]);
        for (position, digit) in self.digits.iter().enumerate() {
            exponents.linear_form(&mut indices, first, digit.axes.clone(), &self.radices[digit.axes.clone()]);
            let (entries, target) =
                (&self.entries[digit.start..], if position == 0 { &mut *values } else { &mut factors });
            for (target, index) in target.iter_mut().zip(&indices) {
                *target = entries[(index >> digit.shift & digit.mask) as usize].clone();
            }
            match self.law {
                _ if position == 0 => {}
                Law::Product => ring.mul_pointwise(values, &factors),
                Law::Sum => ring.add_scaled(values, &factors, &ring.one()),
            }
        }
    }

    pub fn law(&self) -> Law {
        self.law
    }

    /// Visits the values of all the terms, a block at a time, with the index of its first term.
    pub fn for_each_block<R: Ring<Elem = E>>(
        &self,
        ring: &R,
        exponents: &Exponents<'_>,
        mut visit: impl FnMut(usize, &mut [E]),
    ) {
        let len = exponents.terms();
        let mut block = vec![E::default(); len.min(Self::BLOCK)];
        for first in (0..len).step_by(Self::BLOCK) {
            checkpoint();
            block.truncate(len - first);
            self.evaluate(ring, &mut block, exponents, first);
            visit(first, &mut block);
        }
    }

    /// The values of all the terms.
    pub fn values<R: Ring<Elem = E>>(&self, ring: &R, exponents: &Exponents<'_>) -> Vec<E> {
        let mut values = memory::with_capacity(exponents.terms());
        self.for_each_block(ring, exponents, |_, block| values.extend_from_slice(block));
        values
    }
}
