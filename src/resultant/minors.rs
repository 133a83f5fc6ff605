//! The resultant as the determinant of a Bézout matrix, expanded by minors.
//!
//! There are exponentially many minors, but each product has one small operand, and nothing is
//! divided. With low degrees and many variables that beats subresultants, whose products are far
//! larger than the result (Gentleman and Johnson, "Analysis of algorithms, a case study:
//! determinants of matrices with polynomial entries").

use super::{Meter, Terms};
use crate::mpoly::prelude::*;

/// Past this degree the minors take too much memory.
pub const MAX_DEGREE: u32 = 14;

/// Up to this degree subresultants cannot save much.
const UNRIVALLED_DEGREE: usize = 4;

/// The cost of a product with an empty minor, in the meter's units.
const VISIT: f64 = 10.0;

/// The resultant of `a` and `b`, whose degrees `m >= n >= 1` are small.
///
/// Subresultants win when their sequence is short, as it is with a large common factor. So whenever
/// the cost has grown fourfold, they are tried on an eighth of it, if `is_rivalled`. That needs an
/// integral domain, where the minors alone serve any ring.
pub fn resultant<R: Coefficients>(
    meter: &Meter<'_, R>,
    [a, b]: [&Terms<R::Elem>; 2],
    is_rivalled: bool,
) -> Outcome<Poly<R::Elem>> {
    let (dense_a, dense_b) = (dense(a), dense(b));
    let (m, mut tried) = (dense_a.len() - 1, 0.0);
    let mut shortcut = || {
        let budget = VISIT * (m << m) as f64 + meter.spent() / 8.0;
        let is_due = is_rivalled && m > UNRIVALLED_DEGREE && budget > 4.0 * tried;
        tried = if is_due { budget } else { tried };
        is_due.then(|| meter.share(budget).resultant(a, b).ok()).flatten()
    };
    if let Some(resultant) = shortcut() {
        return Ok(resultant);
    }
    let rows = meter.bezout_matrix(&dense_a, &dense_b)?;
    let mut minors = memory::collect((0..1usize << m).map(|_| Poly::default()));
    rows[0].iter().enumerate().for_each(|(column, entry)| minors[1 << column] = entry.clone());
    for (size, row) in rows.iter().enumerate().skip(1) {
        if let Some(resultant) = shortcut() {
            return Ok(resultant);
        }
        meter.add_row(&mut minors, size, row)?;
    }
    minors.pop().ok_or(Declined)
}

fn dense<E: Clone>(a: &Terms<E>) -> Vec<Poly<E>> {
    let index = |exponent: &Int| exponent.to_u64().expect("the degree is small") as usize;
    let mut coeffs = vec![Poly::default(); index(&a[0].0) + 1];
    a.iter().for_each(|(exponent, coeff)| coeffs[index(exponent)] = coeff.clone());
    coeffs
}

impl<R: Coefficients> Meter<'_, R> {
    /// The `m` rows, constant first: `x^i b` for `i < m - n`, and then `n` combinations of `a` and
    /// `x^(m-n) b` in which the terms from `x^m` on cancel.
    fn bezout_matrix(&self, a: &[Poly<R::Elem>], b: &[Poly<R::Elem>]) -> Outcome<Vec<PolyList<R>>> {
        let (m, n, zero) = (a.len() - 1, b.len() - 1, Poly::default());
        let shifted =
            |shift: usize, column: usize| column.checked_sub(shift).and_then(|j| b.get(j)).unwrap_or(&zero);
        let mut rows: Vec<Vec<_>> =
            (0..m - n).map(|i| (0..m).map(|j| shifted(i, j).clone()).collect()).collect();
        let mut row = vec![zero.clone(); m];
        for k in 0..n {
            row.rotate_right(1);
            row[0] = zero.clone();
            for (j, entry) in row.iter_mut().enumerate() {
                self.accumulate(entry, false, &a[m - k], shifted(m - n, j))?;
                self.accumulate(entry, true, &b[n - k], &a[j])?;
            }
            rows.push(row.clone());
        }
        Ok(rows)
    }

    /// `minors[s]` is the determinant of the first `size` rows and the set `s` of columns. Takes in one more row.
    fn add_row(&self, minors: &mut [Poly<R::Elem>], size: usize, row: &[Poly<R::Elem>]) -> Outcome<()> {
        for set in (0..minors.len()).filter(|set| set.count_ones() as usize == size) {
            let minor = std::mem::take(&mut minors[set]);
            for (column, entry) in row.iter().enumerate().filter(|(column, _)| set >> column & 1 == 0) {
                let is_odd = (set >> column).count_ones() % 2 == 1;
                self.accumulate(&mut minors[set | 1 << column], is_odd, &minor, entry)?;
            }
        }
        Ok(())
    }
}
