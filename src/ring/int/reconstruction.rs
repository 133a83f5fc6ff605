//! The fraction that a residue stands for (Wang's rational reconstruction).
//!
//! If there is one, it is the first remainder within the bound, in Euclid's algorithm on the modulus and the
//! residue, over that remainder's cofactor. The earlier steps are found from leading bits, after Schönhage and
//! Möller, at the cost of a logarithmic number of products.

use super::{Int, Rational, Rounding};
use crate::runtime::checkpoint;

/// A value, and the coefficients that make it from the two starting values.
type Row = [Int; 3];

fn subtract_multiple(row: &mut Row, multiple: &Int, other: &Row) {
    row.iter_mut().zip(other).for_each(|(entry, other)| entry.sub_mul(multiple, other));
}

/// Subtracts the smaller value from the larger for as long as both stay at or above `2^floor`.
fn descend(a: Int, b: Int, floor: u64) -> [Row; 2] {
    /// By estimate, fewer bits are sooner removed by single steps.
    const FEW_BITS: u64 = 16;
    let half_way = a.bits().max(b.bits()).saturating_sub(floor) / 2;
    let mut rows = [[a, Int::ONE, Int::ZERO], [b, Int::ZERO, Int::ONE]];
    if rows.iter().any(|row| row[0].bits() <= floor) {
        return rows;
    }
    let least = &Int::ONE << floor;
    loop {
        checkpoint();
        let bits = rows[0][0].bits().max(rows[1][0].bits());
        let removed = half_way.min(bits - floor);
        if removed >= FEW_BITS {
            // Above half of the leading bits, the coefficients are at most half the values. So the dropped
            // bits cost the whole values at most one bit.
            let dropped = bits.saturating_sub(2 * removed);
            let leading_floor = ((bits - dropped) / 2 + 1).max((floor + 1).saturating_sub(dropped));
            let steps = descend(&rows[0][0] >> dropped, &rows[1][0] >> dropped, leading_floor);
            rows = steps.map(|[_, s, t]| [0, 1, 2].map(|i| &s * &rows[0][i] + &(&t * &rows[1][i])));
        }
        rows.sort_by(|a, b| b[0].cmp(&a[0]));
        let [larger, smaller] = &mut rows;
        let (multiple, _) = (&larger[0] - &least).div_rem(&smaller[0], Rounding::Floor);
        if multiple.is_zero() {
            return rows;
        }
        subtract_multiple(larger, &multiple, smaller);
    }
}

impl Rational {
    /// The fraction `n / d` with this residue modulo `modulus > 0`, where `|n|` and `d` are within their bounds.
    /// It is unique, and sure to be found, if twice the product of the bounds is below the modulus.
    pub fn reconstruct(residue: &Int, modulus: &Int, num_bound: &Int, den_bound: &Int) -> Option<Self> {
        let [mut larger, mut smaller] = descend(modulus.clone(), residue.modulo(modulus), num_bound.bits());
        while smaller[0].cmp_abs(num_bound).is_gt() {
            let (multiple, _) = larger[0].div_rem(&smaller[0], Rounding::Floor);
            subtract_multiple(&mut larger, &multiple, &smaller);
            std::mem::swap(&mut larger, &mut smaller);
        }
        let [num, _, den] = smaller;
        let (num, den) = if den.is_negative() { (-num, -den) } else { (num, den) };
        Some(Self { num, den }).filter(|found| found.den <= *den_bound && found.is_canonical())
    }

    /// The same with both bounds equal, and as large as they may be.
    pub fn reconstruct_balanced(residue: &Int, modulus: &Int) -> Option<Self> {
        let bound = (&(modulus - &Int::ONE) >> 1).isqrt();
        Self::reconstruct(residue, modulus, &bound, &bound.clone().max(Int::ONE))
    }
}
