//! The box that holds the monomials of a polynomial, for fields of up to a word.

use crate::monomial::Layout;

/// The least and the greatest value of each field, packed.
#[derive(Clone, Debug, PartialEq)]
pub struct Bounds {
    pub least: Vec<u64>,
    pub greatest: Vec<u64>,
}

impl Bounds {
    /// The bounds of one or more monomials.
    pub fn of(layout: &Layout, exps: &[u64]) -> Self {
        let (least, greatest) = layout.field_bounds(exps);
        Self { least, greatest }
    }

    /// The bounds of a product that does not overflow.
    pub fn times(&self, other: &Self) -> Self {
        let sum = |a: &[u64], b: &[u64]| a.iter().zip(b).map(|(x, y)| x + y).collect();
        Self { least: sum(&self.least, &other.least), greatest: sum(&self.greatest, &other.greatest) }
    }

    /// The bounds of an exact quotient over a domain, unless there can be none.
    pub fn over(&self, layout: &Layout, other: &Self) -> Option<Self> {
        let mut quotient = self.clone();
        let exists = layout.div(&mut quotient.least, &self.least, &other.least)
            && layout.div(&mut quotient.greatest, &self.greatest, &other.greatest);
        (exists && quotient.contains(layout, &quotient.least)).then_some(quotient)
    }

    /// Whether a monomial that does not overflow lies within the bounds.
    #[inline(always)]
    pub fn contains(&self, layout: &Layout, monomial: &[u64]) -> bool {
        let words = monomial.iter().zip(&self.least).zip(&self.greatest);
        let borrows =
            words.fold(0, |all, ((&x, &low), &high)| all | x.wrapping_sub(low) | high.wrapping_sub(x));
        borrows & layout.guard_mask()[0] == 0
    }
}
