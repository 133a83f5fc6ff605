//! Fields at one width, and arithmetic on the monomials packed so.
//!
//! The operations take their length from their first slice, so they unroll when that was cut by a
//! [`Fixed`](super::Fixed) count.

use std::cmp::Ordering;
use std::sync::Arc;

use super::order::Table;
use super::{Field, Order};
use crate::runtime::memory;

/// Where the fields of an [`Order`] lie when each takes `bits` bits.
#[derive(Debug)]
pub struct Layout {
    pub(super) table: Arc<Table>,
    bits: usize,
    words: usize,
    per_word: usize,
    /// `2^16 / bits`, rounded up.
    reciprocal: usize,
    /// The first word of each field, and its shift in that word.
    positions: Vec<(usize, u32)>,
    /// The same for the exponent of each variable.
    pub(super) var_positions: Vec<(u32, u32)>,
    field_mask: u64,
    order_mask: Vec<u64>,
    guard_mask: Vec<u64>,
}

impl Layout {
    pub(super) fn new(table: Arc<Table>, bits: usize) -> Self {
        assert!(bits >= Order::MIN_BITS && (bits <= 64 || bits.is_multiple_of(64)));
        let (per_word, span) = ((64 / bits).max(1), bits.div_ceil(64));
        let fields = table.fields.len();
        let words = fields.div_ceil(per_word).saturating_mul(span).max(1);
        let (mut order_mask, mut guard_mask) = (memory::filled(words, 0), memory::filled(words, 0));
        let positions =
            memory::collect((0..fields).map(|i| (i / per_word * span, (i % per_word * bits) as u32)));
        let ones = u64::MAX >> (64 - bits.min(64));
        for (field, &(word, shift)) in table.fields.iter().zip(&positions) {
            guard_mask[word + span - 1] |= (ones ^ ones >> 1) << shift;
            if let Field::Exponent { reversed: true, .. } = field {
                order_mask[word..word + span].iter_mut().for_each(|mask| *mask |= ones << shift);
            }
        }
        let var_positions =
            memory::collect(table.field_of_var.iter().map(|&i| (positions[i].0 as u32, positions[i].1)));
        let (reciprocal, field_mask) = ((1usize << 16).div_ceil(bits), ones);
        Self {
            table,
            bits,
            words,
            per_word,
            reciprocal,
            positions,
            var_positions,
            field_mask,
            order_mask,
            guard_mask,
        }
    }

    #[inline(always)]
    pub fn bits(&self) -> usize {
        self.bits
    }

    /// The words in a monomial: at least one, even without variables.
    #[inline(always)]
    pub fn words(&self) -> usize {
        self.words
    }

    /// Whether every field fits a word.
    #[inline(always)]
    pub fn is_narrow(&self) -> bool {
        self.bits <= 64
    }

    #[inline(always)]
    pub(super) fn fields_per_word(&self) -> usize {
        self.per_word
    }

    /// Which of a word's fields holds this bit.
    #[inline(always)]
    pub(super) fn slot_of_bit(&self, bit: u32) -> usize {
        (bit as usize * self.reciprocal) >> 16
    }

    /// The first word of a field, and its shift in that word.
    #[inline(always)]
    pub fn position(&self, field: usize) -> (usize, u32) {
        self.positions[field]
    }

    /// The bits of a field that lie in its first word, shifted down.
    #[inline(always)]
    pub fn field_mask(&self) -> u64 {
        self.field_mask
    }

    /// The bits to flip so that monomials compare as integers.
    #[inline(always)]
    pub fn order_mask(&self) -> &[u64] {
        &self.order_mask
    }

    /// The top bit of every field.
    #[inline(always)]
    pub fn guard_mask(&self) -> &[u64] {
        &self.guard_mask
    }

    #[inline(always)]
    pub fn cmp(&self, a: &[u64], b: &[u64]) -> Ordering {
        let (b, mask) = (&b[..a.len()], &self.order_mask[..a.len()]);
        let word = (1..a.len()).rev().find(|&i| a[i] != b[i]).unwrap_or(0);
        (a[word] ^ mask[word]).cmp(&(b[word] ^ mask[word]))
    }

    /// `product = a b`. Unless the fields are known to be wide enough, ask [`Self::overflows`].
    #[inline(always)]
    pub fn mul(&self, product: &mut [u64], a: &[u64], b: &[u64]) {
        let mut carry = false;
        for ((target, a), b) in product.iter_mut().zip(a).zip(b) {
            (*target, carry) = a.carrying_add(*b, carry);
        }
    }

    /// `product *= a`, likewise.
    #[inline(always)]
    pub fn mul_assign(&self, product: &mut [u64], a: &[u64]) {
        let mut carry = false;
        for (target, a) in product.iter_mut().zip(a) {
            (*target, carry) = target.carrying_add(*a, carry);
        }
    }

    /// Whether `b` divides `a`. If so, `quotient = a / b`.
    #[inline(always)]
    pub fn div(&self, quotient: &mut [u64], a: &[u64], b: &[u64]) -> bool {
        let mut borrow = false;
        for ((target, a), b) in quotient.iter_mut().zip(a).zip(b) {
            (*target, borrow) = a.borrowing_sub(*b, borrow);
        }
        !self.overflows(quotient)
    }

    /// Whether a field has reached its top bit.
    #[inline(always)]
    pub fn overflows(&self, monomial: &[u64]) -> bool {
        monomial.iter().zip(&self.guard_mask).fold(0, |guards, (word, mask)| guards | word & mask) != 0
    }
}
