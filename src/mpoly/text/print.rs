//! Printing a polynomial.

use super::notation::write_word;
use super::{Names, Notation};
use crate::mpoly::prelude::*;

/// Text is handed on in pieces of about this many bytes, which stay in the cache.
const PIECE_BYTES: usize = 1 << 14;

impl<R: Notation> PolyRing<R> {
    /// The text of `a`, with its terms in the order that they have.
    pub fn to_text(&self, a: View<'_, R::Elem>, names: Names<'_>) -> Vec<u8> {
        let mut text = Vec::new();
        self.write_text(a, names, &mut |piece| {
            memory::reserve(&mut text, piece.len());
            text.extend_from_slice(piece);
        });
        text
    }

    /// The same in pieces, so that it need not be held twice, or at all.
    pub fn write_text(&self, a: View<'_, R::Elem>, names: Names<'_>, sink: &mut dyn FnMut(&[u8])) {
        if a.is_empty() {
            return sink(b"0");
        }
        let layout = self.layout(a);
        let (table, mut powers) = (self.power_table(a, names), Vec::new());
        let mut text = Vec::with_capacity((64 * a.len()).min(2 * PIECE_BYTES));
        for (index, (coeff, monomial)) in a.terms().enumerate() {
            if text.len() >= PIECE_BYTES {
                checkpoint();
                sink(&text);
                text.clear();
            }
            let unit = self.write_coeff(&mut text, coeff, index == 0);
            let start = text.len();
            match &table {
                Some(table) => table.write(&mut text, monomial),
                None => write_powers(&mut text, layout, monomial, names, &mut powers),
            }
            if unit && text.len() > start {
                text.drain(start - 1..start + 1);
            }
        }
        sink(&text);
    }

    /// Appends a coefficient with its sign, and tells whether it reads as a bare `1`.
    #[inline]
    fn write_coeff(&self, text: &mut Vec<u8>, coeff: &R::Elem, first: bool) -> bool {
        let negative = self.ring.is_negative(coeff);
        if !first && self.ring.is_spaced() {
            text.extend_from_slice(if negative { b" -" } else { b" + " });
        } else if !first && !negative {
            text.push(b'+');
        }
        let mut start = text.len();
        self.ring.write(text, coeff);
        if !first && self.ring.is_spaced() && negative {
            text[start] = b' ';
            start += 1;
        }
        matches!(text[start..], [b'1'] | [b'-', b'1'])
    }

    /// The text of every power that can occur, if those are few beside the terms.
    fn power_table(&self, a: View<'_, R::Elem>, names: Names<'_>) -> Option<PowerTable> {
        let layout = self.layout(a);
        if a.len() < thresholds::PRINT_TABULATED.get() || !layout.is_narrow() {
            return None;
        }
        let mut table = PowerTable { columns: Vec::new(), pieces: Vec::new(), mask: layout.field_mask() };
        let mut text = Vec::new();
        for (var, degree) in self.degrees(a).into_iter().enumerate().filter(|&(_, degree)| degree > 0) {
            if table.pieces.len() as u64 + degree > a.len() as u64
                || table.columns.len() == PowerTable::MAX_VARS
            {
                return None;
            }
            let (word, shift) = layout.position(self.order.field_of(var));
            table.columns.push((word, shift, table.pieces.len()));
            table.pieces.push([0; 16]);
            for exponent in 1..=degree {
                text.clear();
                write_power(&mut text, names, var, exponent);
                let mut piece = [text.len() as u8; 16];
                piece[..15].get_mut(..text.len())?.copy_from_slice(&text);
                table.pieces.push(piece);
            }
        }
        Some(table)
    }
}

/// Ready text for the powers of the variables, so that a monomial takes no branch.
struct PowerTable {
    /// For each variable that occurs: the word and shift of its field, and its first piece.
    columns: Vec<(usize, u32, usize)>,
    /// Up to fifteen bytes, and then their number.
    pieces: Vec<[u8; 16]>,
    mask: u64,
}

impl PowerTable {
    /// With more variables, most are likely to be missing from each term.
    const MAX_VARS: usize = 32;

    #[inline]
    fn write(&self, text: &mut Vec<u8>, monomial: &[u64]) {
        for &(word, shift, first) in &self.columns {
            let piece = &self.pieces[first + (monomial[word] >> shift & self.mask) as usize];
            let end = text.len() + usize::from(piece[15]);
            text.extend_from_slice(piece);
            text.truncate(end);
        }
    }
}

fn write_powers(
    text: &mut Vec<u8>,
    layout: &Layout,
    monomial: &[u64],
    names: Names<'_>,
    powers: &mut Vec<(usize, u64)>,
) {
    powers.clear();
    layout.for_each_power(monomial, |var, exponent| {
        memory::reserve(powers, 1);
        powers.push((var, exponent));
    });
    powers.sort_unstable_by_key(|&(var, _)| var);
    for &(var, exponent) in &*powers {
        if layout.is_narrow() || layout.exponent_int(monomial, var).bits() <= 64 {
            write_power(text, names, var, exponent);
        } else {
            write_power(text, names, var, 1);
            text.push(b'^');
            layout.exponent_int(monomial, var).write_digits(text, 10);
        }
    }
}

fn write_power(text: &mut Vec<u8>, names: Names<'_>, var: usize, exponent: u64) {
    text.push(b'*');
    names.write(text, var);
    if exponent > 1 {
        text.push(b'^');
        write_word(text, exponent);
    }
}
