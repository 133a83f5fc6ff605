//! The resultant as the determinant of a Bézout matrix, expanded by minors.
//!
//! There are exponentially many minors, but each product has one small operand, and nothing is
//! divided. With low degrees and many variables that beats subresultants, whose products are far
//! larger than the result (Gentleman and Johnson, "Analysis of algorithms, a case study:
//! determinants of matrices with polynomial entries").

use super::{Eliminate, Meter, Terms};
use crate::mpoly::{Poly, PolyRing};
use crate::ring::Int;
use crate::runtime::memory;

/// Whether minors are likely to be faster than subresultants.
pub fn suits<R: Eliminate>(polys: &PolyRing<R>, a: &Terms<R::Elem>, b: &Terms<R::Elem>) -> bool {
    a[0].0 <= Int::from(6) && b[0].0 > Int::ONE && super::used_vars(polys, a, b).len() > 1
}

/// The resultant of `a` and `b`, whose degrees `m >= n >= 1` are small.
pub fn resultant<R: Eliminate>(
    meter: &Meter<'_, R>,
    a: &Terms<R::Elem>,
    b: &Terms<R::Elem>,
) -> Option<Poly<R::Elem>> {
    determinant(meter, &bezout_matrix(meter, &dense(a), &dense(b))?)
}

fn dense<E: Clone>(a: &Terms<E>) -> Vec<Poly<E>> {
    let index = |exponent: &Int| exponent.to_u64().expect("the degree is small") as usize;
    let mut coeffs = vec![Poly::default(); index(&a[0].0) + 1];
    a.iter().for_each(|(exponent, coeff)| coeffs[index(exponent)] = coeff.clone());
    coeffs
}

/// The `m` rows, constant first: `x^i b` for `i < m - n`, and then `n` combinations of `a` and
/// `x^(m-n) b` in which the terms from `x^m` on cancel.
fn bezout_matrix<R: Eliminate>(
    meter: &Meter<'_, R>,
    a: &[Poly<R::Elem>],
    b: &[Poly<R::Elem>],
) -> Option<Vec<Vec<Poly<R::Elem>>>> {
    let (m, n, zero) = (a.len() - 1, b.len() - 1, Poly::default());
    let shifted =
        |shift: usize, column: usize| column.checked_sub(shift).and_then(|j| b.get(j)).unwrap_or(&zero);
    let mut rows: Vec<Vec<_>> = (0..m - n).map(|i| (0..m).map(|j| shifted(i, j).clone()).collect()).collect();
    let mut row = vec![zero.clone(); m];
    for k in 0..n {
        row.rotate_right(1);
        row[0] = zero.clone();
        for (j, entry) in row.iter_mut().enumerate() {
            meter.accumulate(entry, false, &a[m - k], shifted(m - n, j))?;
            meter.accumulate(entry, true, &b[n - k], &a[j])?;
        }
        rows.push(row.clone());
    }
    Some(rows)
}

/// `minors[s]` is the determinant of the first rows and the set `s` of columns.
fn determinant<R: Eliminate>(meter: &Meter<'_, R>, rows: &[Vec<Poly<R::Elem>>]) -> Option<Poly<R::Elem>> {
    let mut minors = memory::collect((0..1usize << rows.len()).map(|_| Poly::default()));
    rows[0].iter().enumerate().for_each(|(column, entry)| minors[1 << column] = entry.clone());
    for (size, row) in rows.iter().enumerate().skip(1) {
        for set in (0..minors.len()).filter(|set| set.count_ones() as usize == size) {
            let minor = std::mem::take(&mut minors[set]);
            for (column, entry) in row.iter().enumerate().filter(|(column, _)| set >> column & 1 == 0) {
                let is_odd = (set >> column).count_ones() % 2 == 1;
                meter.accumulate(&mut minors[set | 1 << column], is_odd, &minor, entry)?;
            }
        }
    }
    minors.pop()
}
