//! Between exponents and packed monomials.

use std::cmp::Ordering;

use super::order::Table;
use super::{Field, Layout, Order};
use crate::kernel::word::bit_count;
use crate::ring::Int;
use crate::runtime::{checkpoint, limits::PIECE_TERMS, memory};

/// Monomials of so many words are expected to lack most of their variables.
const SPARSE_WORDS: usize = 8;

/// The exponent of each variable, as words or as integers.
pub trait Exponents {
    /// The bits in the largest field of the monomial.
    fn value_bits(&self, order: &Order) -> usize;

    /// Packs the monomial into fields that it fits.
    fn pack(&self, layout: &Layout, monomial: &mut [u64]);
}

impl Exponents for [u64] {
    #[inline]
    fn value_bits(&self, order: &Order) -> usize {
        order.value_bits(self)
    }

    #[inline]
    fn pack(&self, layout: &Layout, monomial: &mut [u64]) {
        layout.pack(monomial, self);
    }
}

impl Exponents for [Int] {
    fn value_bits(&self, order: &Order) -> usize {
        order.value_bits_int(self)
    }

    fn pack(&self, layout: &Layout, monomial: &mut [u64]) {
        layout.pack_ints(monomial, self);
    }
}

impl Order {
    /// Compares the monomials with these exponents.
    pub fn cmp_ints(&self, a: &[Int], b: &[Int]) -> Ordering {
        let mut orders = self.fields().iter().rev().map(|field| match field {
            Field::Exponent { var, reversed: false } => a[*var].cmp(&b[*var]),
            Field::Exponent { var, reversed: true } => b[*var].cmp(&a[*var]),
            Field::Degree { vars } => degree(self.weights(), a, vars).cmp(&degree(self.weights(), b, vars)),
        });
        orders.find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
    }

    /// The bits in the largest field of the monomial with these exponents.
    #[inline]
    pub fn value_bits(&self, exponents: &[u64]) -> usize {
        let (all, table) = (exponents.iter().fold(0, |all, e| all | e), &self.table);
        if !table.degrees.is_empty()
            && all.checked_mul(table.total_weight).is_none_or(|most| most == u64::MAX)
        {
            return self.value_bits_int(&memory::collect(exponents.iter().map(|&e| e.into())));
        }
        bit_count(table.degrees.iter().fold(all, |all, (_, vars)| all | table.degree(exponents, vars)))
            as usize
    }

    /// The same for exponents of any size, none of them negative.
    pub fn value_bits_int(&self, exponents: &[Int]) -> usize {
        let degrees =
            self.degree_fields().iter().map(|(_, vars)| degree(self.weights(), exponents, vars).bits());
        degrees.fold(Int::max_bits(exponents), u64::max) as usize
    }
}

impl Table {
    /// A weighted degree that fits a word.
    #[inline]
    fn degree(&self, exponents: &[u64], vars: &std::ops::Range<usize>) -> u64 {
        let exponents = exponents[vars.clone()].iter();
        match self.is_unweighted() {
            true => exponents.sum(),
            false => exponents.zip(&self.weights[vars.clone()]).map(|(e, weight)| e * weight).sum(),
        }
    }
}

fn degree(weights: &[u64], exponents: &[Int], vars: &std::ops::Range<usize>) -> Int {
    let mut degree = Int::ZERO;
    vars.clone()
        .filter(|&var| !exponents[var].is_zero())
        .for_each(|var| degree.add_mul(&exponents[var], &weights[var].into()));
    degree
}

impl Layout {
    /// The low word of a field: all of it, in a narrow layout.
    #[inline(always)]
    pub fn field(&self, monomial: &[u64], field: usize) -> u64 {
        let (word, shift) = self.position(field);
        monomial[word] >> shift & self.field_mask()
    }

    pub fn field_int(&self, monomial: &[u64], field: usize) -> Int {
        if self.is_narrow() {
            return self.field(monomial, field).into();
        }
        Int::from_limbs(false, &monomial[self.position(field).0..][..self.bits() / 64])
    }

    /// The low word of an exponent: all of it, in a narrow layout.
    #[inline(always)]
    pub fn exponent(&self, monomial: &[u64], var: usize) -> u64 {
        let (word, shift) = self.var_positions[var];
        monomial[word as usize] >> shift & self.field_mask()
    }

    #[inline]
    pub fn exponent_int(&self, monomial: &[u64], var: usize) -> Int {
        match self.is_narrow() {
            true => self.exponent(monomial, var).into(),
            false => self.field_int(monomial, self.table.field_of_var[var]),
        }
    }

    /// The low word of the exponent of `var` in each of the monomials.
    #[inline(always)]
    pub fn column<'a>(&self, exps: &'a [u64], var: usize) -> impl ExactSizeIterator<Item = u64> + use<'a> {
        let ((word, shift), mask) = (self.position(self.table.field_of_var[var]), self.field_mask());
        assert!(word < self.words());
        exps.chunks_exact(self.words()).map(move |monomial| monomial[word] >> shift & mask)
    }

    /// Writes the low word of every exponent.
    #[inline(always)]
    pub fn unpack(&self, exponents: &mut [u64], monomial: &[u64]) {
        match *monomial {
            // With a fixed bound, the loop is unrolled instead of set up for vectors.
            [word] => (0..64 / Order::MIN_BITS)
                .zip(exponents.iter_mut().zip(&self.var_positions))
                .for_each(|(_, (exponent, &(_, shift)))| *exponent = word >> shift & self.field_mask()),
            _ => self.unpack_several(exponents, monomial),
        }
    }

    fn unpack_several(&self, exponents: &mut [u64], monomial: &[u64]) {
        if monomial.len() >= SPARSE_WORDS {
            exponents.fill(0);
            return self.for_each_power(monomial, |var, exponent| exponents[var] = exponent);
        }
        for (exponent, &(word, shift)) in exponents.iter_mut().zip(&self.var_positions) {
            *exponent = monomial[word as usize] >> shift & self.field_mask();
        }
    }

    pub fn unpack_ints(&self, monomial: &[u64]) -> Vec<Int> {
        memory::collect(self.table.field_of_var.iter().map(|&field| self.field_int(monomial, field)))
    }

    /// Packs exponents that fit: see [`Order::value_bits`].
    #[inline]
    pub fn pack(&self, monomial: &mut [u64], exponents: &[u64]) {
        if !self.is_narrow() {
            return self.pack_ints(monomial, &memory::collect(exponents.iter().map(|&e| e.into())));
        }
        if let [word] = monomial {
            *word =
                exponents.iter().zip(&self.var_positions).fold(0, |word, (e, &(_, shift))| word | e << shift);
        } else {
            monomial.fill(0);
            for (exponents, places) in exponents.chunks(8).zip(self.var_positions.chunks(8)) {
                if monomial.len() < SPARSE_WORDS || exponents.iter().any(|&e| e != 0) {
                    exponents
                        .iter()
                        .zip(places)
                        .for_each(|(e, &(word, shift))| monomial[word as usize] |= e << shift);
                }
            }
        }
        for (field, vars) in &self.table.degrees {
            let (word, shift) = self.position(*field);
            monomial[word] |= self.table.degree(exponents, vars) << shift;
        }
    }

    /// Packs exponents that fit: see [`Order::value_bits_int`].
    pub fn pack_ints(&self, monomial: &mut [u64], exponents: &[Int]) {
        monomial.fill(0);
        for (exponent, &field) in exponents.iter().zip(&self.table.field_of_var).filter(|(e, _)| !e.is_zero())
        {
            self.fill_field(monomial, field, &exponent.limbs());
        }
        for (field, vars) in &self.table.degrees {
            self.fill_field(monomial, *field, &degree(&self.table.weights, exponents, vars).limbs());
        }
    }

    /// Writes a value that fits into a field that is zero.
    #[inline(always)]
    pub(super) fn fill_field(&self, monomial: &mut [u64], field: usize, limbs: &[u64]) {
        let (word, shift) = self.position(field);
        for (target, limb) in monomial[word..].iter_mut().zip(limbs) {
            *target |= limb << shift;
        }
    }

    /// The bits in the largest field of any of the monomials.
    pub fn value_bits(&self, exps: &[u64]) -> usize {
        if self.is_narrow() {
            let all = exps.iter().fold(0, |all, word| all | word);
            let fields = (0..64 / self.bits()).fold(0, |fields, i| fields | all >> (i * self.bits()));
            return bit_count(fields & self.field_mask()) as usize;
        }
        let bits = |field: &[u64]| {
            field
                .iter()
                .rposition(|&limb| limb != 0)
                .map_or(0, |top| 64 * top + bit_count(field[top]) as usize)
        };
        exps.chunks_exact(self.bits() / 64).map(bits).max().unwrap_or(0)
    }

    /// The monomials in another layout of the same order, whose fields they fit.
    pub fn repack(&self, exps: &[u64], target: &Self) -> Vec<u64> {
        let mut repacked = memory::filled((exps.len() / self.words()).saturating_mul(target.words()), 0);
        let span = self.bits().min(target.bits()).div_ceil(64);
        for (i, (old, new)) in
            exps.chunks_exact(self.words()).zip(repacked.chunks_exact_mut(target.words())).enumerate()
        {
            if i % PIECE_TERMS == PIECE_TERMS - 1 {
                checkpoint();
            }
            self.for_each_field(old, |field, value| match span {
                1 => target.fill_field(new, field, &[value]),
                _ => target.fill_field(new, field, &old[self.position(field).0..][..span]),
            });
        }
        repacked
    }
}
