//! Monomials as numbers in a mixed radix.
//!
//! Each field that varies is a digit, once its least value and its stride are taken out. The radices
//! are those of the result, so the numbers of two monomials add up to that of their product without
//! a carry. A packed monomial is linear in its digits, which gives the way back.

use super::Bounds;
use crate::kernel::cpu::tuned;
use crate::kernel::word::{gcd, inverse_mod_word};
use crate::monomial::{Field, Order};
use crate::mpoly::prelude::*;

/// The monomials that are encoded together, a digit at a time.
const BATCH: usize = 256;

/// A field that varies.
#[derive(Clone, Debug)]
pub struct Digit {
    pub field: usize,
    pub stride: u64,
    pub radix: u64,
    /// Whether the digit counts up from the field's least value, or else down from its greatest.
    pub rises: bool,
    /// Another field or none, and what is added to it when this one grows by one.
    followers: [(usize, u64); 2],
}

impl Digit {
    /// The digit of a monomial of an operand with these bounds.
    #[inline]
    pub fn of(&self, layout: &Layout, monomial: &[u64], bounds: &Bounds) -> u64 {
        let distance = layout.field(monomial, self.field).abs_diff(self.base(layout, bounds));
        if self.stride == 1 { distance } else { distance / self.stride }
    }

    #[inline]
    fn base(&self, layout: &Layout, bounds: &Bounds) -> u64 {
        layout.field(if self.rises { &bounds.least } else { &bounds.greatest }, self.field)
    }

    /// Words of a monomial, and what is added to each when the digit grows by one.
    pub fn steps(&self, layout: &Layout) -> impl Iterator<Item = (usize, u64)> {
        let step = if self.rises { self.stride } else { self.stride.wrapping_neg() };
        let fields = [(self.field, 1)].into_iter().chain(self.followers).filter(|&(_, rate)| rate != 0);
        fields.map(move |(field, rate)| {
            let (word, shift) = layout.position(field);
            (word, step.wrapping_mul(rate) << shift)
        })
    }
}

/// The fields that vary in a result, least significant first.
pub struct Digits<'a> {
    order: &'a Order,
    all: Vec<Digit>,
    /// Whether there is no degree field, but the result is homogeneous.
    is_homogeneous: bool,
}

impl<'a> Digits<'a> {
    /// The operands show the strides and homogeneity. Without any, nothing is assumed.
    pub fn new(order: &'a Order, layout: &Layout, result: &Bounds, operands: &[&[u64]]) -> Self {
        let (per_word, mut all) = (64 / layout.bits(), Vec::with_capacity(order.fields().len().min(32)));
        for word in (0..layout.words()).filter(|&word| result.least[word] != result.greatest[word]) {
            for field in word * per_word..order.fields().len().min((word + 1) * per_word) {
                let span = layout.field(&result.greatest, field) - layout.field(&result.least, field);
                if span > 0 {
                    let stride = if operands.is_empty() { 1 } else { stride(layout, operands, field, span) };
                    let rises = matches!(order.fields()[field], Field::Exponent { reversed: true, .. });
                    all.push(Digit {
                        field,
                        stride,
                        radix: span / stride + 1,
                        rises,
                        followers: [(0, 0); 2],
                    });
                }
            }
        }
        let is_homogeneous = order.degree_fields().is_empty()
            && !operands.is_empty()
            && operands.iter().all(|exps| {
                let degree =
                    |monomial| all.iter().map(|d| u128::from(layout.field(monomial, d.field))).sum::<u128>();
                let mut degrees = exps.chunks_exact(layout.words()).map(degree);
                degrees.next().is_some_and(|first| degrees.all(|degree| degree == first))
            });
        Self { order, all, is_homogeneous }
    }

    /// Digits whose numbers ascend as the monomials descend. The last field of a degree order, or
    /// of homogeneous polynomials, follows from the others and is left out.
    pub fn ordered(&self) -> Vec<Digit> {
        let mut digits = self.all.clone();
        self.drop_implied(&mut digits);
        digits
    }

    /// Digits for the variables alone, each rising. A constant degree makes one of them needless.
    pub fn variables(&self) -> Vec<Digit> {
        let mut digits = self.all.clone();
        let top = self.all.first().and_then(|last| self.degree_field(last.field));
        if !top.is_some_and(|(top, _)| self.all.iter().any(|digit| digit.field == top)) {
            self.drop_implied(&mut digits);
        }
        digits.retain(|digit| matches!(self.order.fields()[digit.field], Field::Exponent { .. }));
        for digit in &mut digits {
            digit.rises = true;
            if digit.followers[0].1 == 0 {
                digit.followers[1] = self.degree_field(digit.field).unwrap_or_default();
            }
        }
        digits
    }

    fn drop_implied(&self, digits: &mut Vec<Digit>) {
        let Some(last) = digits.first().map(|digit| digit.field) else { return };
        let block = self.degree_field(last);
        if !self.is_homogeneous && block.is_none_or(|(_, weight)| weight != 1) {
            return;
        }
        digits.remove(0);
        for digit in digits {
            let rate = match (block, self.degree_field(digit.field)) {
                (None, _) => -1,
                (Some((top, _)), _) if top == digit.field => 1,
                (Some((top, _)), Some((other, weight))) if top == other => (weight as i64).wrapping_neg(),
                _ => 0,
            };
            digit.followers[0] = (last, rate as u64);
        }
    }

    /// The degree field that counts an exponent's field, and the weight that it gives it.
    fn degree_field(&self, field: usize) -> Option<(usize, u64)> {
        let Field::Exponent { var, .. } = self.order.fields()[field] else { return None };
        let (top, _) = self.order.degree_fields().iter().find(|(_, vars)| vars.contains(&var))?;
        Some((*top, self.order.weights()[var]))
    }
}

/// The greatest divisor of `span` and of a field's differences within each operand.
fn stride(layout: &Layout, operands: &[&[u64]], field: usize, span: u64) -> u64 {
    let mut stride = span;
    for exps in operands {
        let mut last = layout.field(exps, field);
        for monomial in exps.chunks_exact(layout.words()) {
            if stride == 1 {
                return 1;
            }
            let difference = std::mem::replace(&mut last, layout.field(monomial, field)).abs_diff(last);
            if difference != 0 && difference != stride && !difference.is_multiple_of(stride) {
                stride = gcd(stride, difference);
            }
        }
    }
    stride
}

/// Passes the numbers of the monomials to `take`, a batch at a time. The digits come least
/// significant first, and their radices multiply to less than 2^64.
pub fn encode(
    layout: &Layout,
    digits: &[Digit],
    exps: &[u64],
    bounds: &Bounds,
    take: &mut dyn FnMut(&[u64]),
) {
    let (words, mut buffer) = (layout.words(), [0; BATCH]);
    for batch in exps.chunks(BATCH * words) {
        let (numbers, mut weight) = (&mut buffer[..batch.len() / words], 1u64);
        numbers.fill(0);
        for digit in digits {
            // The division by the stride is exact: a shift, and a product with an inverse.
            let ((word, shift), twos) = (layout.position(digit.field), digit.stride.trailing_zeros());
            let (base, mask, shift) =
                (digit.base(layout, bounds) >> twos, layout.field_mask() >> twos, shift + twos);
            let inverse = if digit.stride == 1 { 1 } else { inverse_mod_word(digit.stride >> twos) };
            let factor = (if digit.rises { weight } else { weight.wrapping_neg() }).wrapping_mul(inverse);
            let add = |number: &mut u64, word: u64| {
                *number = number.wrapping_add((word >> shift & mask).wrapping_sub(base).wrapping_mul(factor));
            };
            tuned!(|| match words {
                1 => numbers.iter_mut().zip(batch).for_each(|(number, &word)| add(number, word)),
                _ => numbers.iter_mut().zip(batch.chunks_exact(words)).for_each(|(x, m)| add(x, m[word])),
            });
            weight *= digit.radix;
        }
        take(numbers);
    }
}

/// Adds `floor(number / weight) factor` to a word, for one digit's weight.
struct Term {
    reciprocal: u32,
    shift: u32,
    word: usize,
    factor: u64,
}

impl Term {
    #[inline(always)]
    fn value(&self, number: u32) -> u64 {
        ((u64::from(number) * u64::from(self.reciprocal)) >> self.shift).wrapping_mul(self.factor)
    }
}

/// Turns numbers below 2^31 back into monomials, given the origin: the words that zero stands for.
pub struct Decoder(Vec<Term>);

impl Decoder {
    pub fn new(layout: &Layout, digits: &[Digit]) -> Self {
        let (mut terms, mut weight) = (Vec::<Term>::with_capacity(2 * digits.len()), 1u64);
        for (index, digit) in digits.iter().enumerate() {
            // A digit is its own floor, less its radix times the next one.
            let below = digits[..index].last().into_iter().flat_map(|below| {
                below.steps(layout).map(|(word, step)| (word, step.wrapping_mul(below.radix).wrapping_neg()))
            });
            let (first, shift) = (terms.len(), 31 + weight.next_power_of_two().ilog2());
            let reciprocal = (1u64 << shift).div_ceil(weight) as u32;
            for (word, factor) in digit.steps(layout).chain(below) {
                match terms[first..].iter_mut().find(|term| term.word == word) {
                    Some(term) => term.factor = term.factor.wrapping_add(factor),
                    None => terms.push(Term { reciprocal, shift, word, factor }),
                }
            }
            weight *= digit.radix;
        }
        Self(terms)
    }

    /// Turns a monomial into the origin, given its number.
    #[inline]
    pub fn rewind(&self, monomial: &mut [u64], number: u32) {
        self.0
            .iter()
            .for_each(|term| monomial[term.word] = monomial[term.word].wrapping_sub(term.value(number)));
    }

    #[inline]
    pub fn decode(&self, monomial: &mut [u64], origin: &[u64], number: u32) {
        monomial.iter_mut().zip(origin).for_each(|(word, &origin)| *word = origin);
        self.0
            .iter()
            .for_each(|term| monomial[term.word] = monomial[term.word].wrapping_add(term.value(number)));
    }

    /// Appends the monomials of the numbers.
    pub fn extend(&self, exps: &mut Vec<u64>, origin: &[u64], numbers: &[u32]) {
        let (start, words) = (exps.len(), origin.len());
        memory::reserve(exps, numbers.len() * words);
        tuned!(|| {
            match *origin {
                [word] => exps.resize(start + numbers.len(), word),
                [low, high] => numbers.iter().for_each(|_| exps.extend([low, high])),
                _ => numbers.iter().for_each(|_| exps.extend_from_slice(origin)),
            }
            for term in &self.0 {
                let add = |word: &mut u64, number: u32| *word = word.wrapping_add(term.value(number));
                let new = &mut exps[start..];
                match words {
                    1 => new.iter_mut().zip(numbers).for_each(|(word, &number)| add(word, number)),
                    _ => {
                        new.chunks_exact_mut(words).zip(numbers).for_each(|(m, &x)| add(&mut m[term.word], x))
                    }
                }
            }
        });
    }
}
