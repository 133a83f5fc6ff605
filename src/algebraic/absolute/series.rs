//! Power series over GF(p^k): products by Kronecker's substitution, roots by Newton's iteration, and
//! linear relations.

use crate::kernel::word;
use crate::linalg;
use crate::mpoly::prelude::*;
use crate::ring::Convolve;
use crate::upoly::QuotientRing;

/// The series over a proper extension. Each order is a row with room for an unreduced product.
pub struct Series<'a>(pub &'a QuotientRing<Zn>);

impl Series<'_> {
    fn width(&self) -> usize {
        2 * self.0.degree() - 1
    }

    /// So many orders of a series over the prime field.
    pub fn scalar(&self, series: &[u64], orders: usize) -> Vec<u64> {
        let mut rows = memory::filled(orders * self.width(), 0);
        rows.iter_mut().step_by(self.width()).zip(series).for_each(|(target, x)| *target = *x);
        rows
    }

    /// As many orders of the product as `a` has.
    pub fn mul(&self, a: &[u64], b: &[u64]) -> Vec<u64> {
        checkpoint();
        let mut product = self.0.base().convolve_range(a, &b[..b.len().min(a.len())], 0..a.len());
        for row in product.chunks_mut(self.width()) {
            let remainder = self.0.reduce(row.to_vec());
            row.fill(0);
            row[..remainder.len()].copy_from_slice(&remainder);
        }
        product
    }

    /// The value at `x` of a polynomial with ascending powers and scalar series as coefficients.
    fn evaluate(&self, poly: &[(usize, Vec<u64>)], x: &[u64]) -> Vec<u64> {
        let (mut sum, mut squares) = (vec![0; x.len()], vec![x.to_vec()]);
        for (index, (power, coeff)) in poly.iter().enumerate().rev() {
            let rows = sum.iter_mut().step_by(self.width());
            rows.zip(coeff).for_each(|(target, c)| self.0.base().add_assign(target, c));
            let gap = power - index.checked_sub(1).map_or(0, |next| poly[next].0);
            for bit in 0..word::bit_count(gap as u64) as usize {
                if bit == squares.len() {
                    squares.push(self.mul(&squares[bit - 1], &squares[bit - 1]));
                }
                if gap >> bit & 1 == 1 {
                    sum = self.mul(&sum, &squares[bit]);
                }
            }
        }
        sum
    }

    /// The root of such a polynomial that starts at the field's generator, unless that is repeated.
    pub fn root(&self, poly: &[(usize, Vec<u64>)], orders: usize) -> Option<Vec<u64>> {
        let (prime, minus_one) = (self.0.base(), self.0.base().neg(&1));
        let slope = |(power, coeff): &(usize, Vec<u64>)| {
            Some((power.checked_sub(1)?, upoly::scale(prime, coeff, &(*power as u64))))
        };
        let derivative: Vec<_> = poly.iter().filter_map(slope).collect();
        let mut root = self.scalar(&[], 1);
        root[1] = 1;
        let start = upoly::normalised(prime, self.evaluate(&derivative, &root));
        let mut inverse = upoly::inverse_mod(prime, &start, self.0.modulus())?;
        for halvings in (0..orders.next_power_of_two().ilog2()).rev() {
            root.resize(orders.div_ceil(1 << halvings) * self.width(), 0);
            let correction = self.mul(&self.evaluate(poly, &root), &inverse);
            prime.add_scaled(&mut root, &correction, &minus_one);
            if halvings > 0 {
                let mut error = self.mul(&self.evaluate(&derivative, &root), &inverse);
                prime.sub_assign(&mut error[0], &1);
                inverse.resize(root.len(), 0);
                let correction = self.mul(&error, &inverse);
                prime.add_scaled(&mut inverse, &correction, &minus_one);
            }
        }
        Some(root)
    }

    /// The only combination of the series that vanishes and takes the first once. The coordinates of
    /// its coefficients solve a system over the prime field.
    pub fn relation(&self, columns: &[Vec<u64>]) -> Option<Vec<Vec<u64>>> {
        let (prime, degree) = (self.0.base(), self.0.degree());
        let unknowns = (columns.len() - 1) * degree;
        let mut rows: Vec<_> = (0..unknowns + degree).map(|_| memory::filled(unknowns + 1, 0)).collect();
        for (order, rows) in rows.chunks_mut(degree).enumerate() {
            checkpoint();
            let entry = |term: usize| columns[term][order * self.width()..][..degree].to_vec();
            rows.iter_mut().zip(entry(0)).for_each(|(row, x)| row[unknowns] = x);
            for term in 1..columns.len() {
                let mut multiple = entry(term);
                for unknown in (term - 1) * degree..term * degree {
                    rows.iter_mut().zip(&multiple).for_each(|(row, x)| row[unknown] = *x);
                    multiple.rotate_right(1);
                    let top = prime.neg(&std::mem::take(&mut multiple[0]));
                    prime.add_scaled(&mut multiple, &self.0.modulus()[..degree], &top);
                }
            }
        }
        let [solution] = <[_; 1]>::try_from(linalg::null_space(prime, rows, unknowns + 1)).ok()?;
        let others = solution[..unknowns].chunks(degree).map(|c| upoly::normalised(prime, c.to_vec()));
        (solution[unknowns] == 1).then(|| std::iter::once(vec![1]).chain(others).collect())
    }
}
