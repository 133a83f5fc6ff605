//! Gauss-Jordan elimination.

use crate::ring::prelude::*;

/// Brings the rows to reduced echelon form, without zero rows. Returns the columns of the pivots.
pub fn row_reduce<F: Field>(field: &F, rows: &mut Vec<Vec<F::Elem>>) -> Vec<usize> {
    let mut pivots = Vec::new();
    for column in 0..rows.first().map_or(0, Vec::len) {
        checkpoint();
        let rank = pivots.len();
        let Some(found) = (rank..rows.len()).find(|&i| !field.is_zero(&rows[i][column])) else { continue };
        rows.swap(rank, found);
        let mut pivot = std::mem::take(&mut rows[rank]);
        let inverse = field.inv(&pivot[column]);
        field.scale(&mut pivot[column..], &inverse);
        for row in rows.iter_mut().filter(|row| row.get(column).is_some_and(|c| !field.is_zero(c))) {
            let factor = field.neg(&row[column]);
            field.add_scaled(&mut row[column..], &pivot[column..], &factor);
        }
        rows[rank] = pivot;
        pivots.push(column);
    }
    rows.truncate(pivots.len());
    pivots
}

/// A basis of the vectors of `columns` entries whose product with every row is zero. Each is one in
/// a column where the others are zero.
pub fn null_space<F: Field>(field: &F, mut rows: Vec<Vec<F::Elem>>, columns: usize) -> Vec<Vec<F::Elem>> {
    let pivots = row_reduce(field, &mut rows);
    let solution = |free: usize| {
        let mut vector = memory::filled(columns, field.zero());
        vector[free] = field.one();
        pivots.iter().zip(&rows).for_each(|(&pivot, row)| vector[pivot] = field.neg(&row[free]));
        vector
    };
    (0..columns).filter(|column| pivots.binary_search(column).is_err()).map(solution).collect()
}

#[test]
fn rank_and_nullity_add_up() {
    use crate::ring::{FiniteField, Ring, Zn};
    let mut rng = crate::runtime::Rng::new(18);
    for field in [2, 32003, u64::MAX - 58].map(Zn::new) {
        for (height, width) in [(0, 3), (4, 4), (3, 9), (12, 5), (20, 30)] {
            let mut row = |_| (0..width).map(|_| field.random(&mut rng)).collect::<Vec<_>>();
            let mut rows: Vec<_> = (0..height).map(&mut row).collect();
            rows.extend(rows.first().cloned());
            let mut basis = null_space(&field, rows.clone(), width);
            assert!(basis.iter().all(|v| rows.iter().all(|row| field.dot(row, v) == 0)));
            let count = basis.len();
            assert_eq!(row_reduce(&field, &mut basis).len(), count);
            assert_eq!(row_reduce(&field, &mut rows).len() + count, width);
        }
    }
}
