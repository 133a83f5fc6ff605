//! Univariate polynomials over a number field modulo a prime, which in general has zero divisors.
//!
//! A polynomial is flat: the coordinates of each coefficient, the constant first. One operand of a product
//! is held as its multiples by the basis, so that all the work is in the vector kernels. Whatever needs an
//! inverse that does not exist returns nothing, and the caller moves to another prime.

use super::algebra::strides;
use crate::linalg::row_reduce;
use crate::mpoly::prelude::*;
use crate::ring::Batch;

pub struct Residues {
    pub field: Zn,
    /// The number of coordinates.
    pub degree: usize,
    /// The products of basis elements. That of two is at the sum of their `positions`.
    pub products: Vec<u64>,
    pub positions: Vec<usize>,
    levels: Vec<Level>,
}

struct Level {
    /// The dimensions of the ring without and with this generator.
    below: usize,
    size: usize,
    /// The first power of the generator that is not reduced, times each basis element below.
    overflow: Vec<u64>,
}

/// A polynomial times each basis element, a row for each.
pub struct Multiples {
    rows: Vec<u64>,
    pub len: usize,
}

/// A polynomial whose leading coefficient has an inverse.
pub struct Divisor {
    pub multiples: Multiples,
    inverse: Multiples,
}

impl Residues {
    pub fn new(field: Zn, degrees: &[usize], products: Vec<u64>) -> Self {
        let (degree, mut positions, mut levels) = (degrees.iter().product(), vec![0], Vec::new());
        for (&count, stride) in degrees.iter().zip(strides(degrees)).filter(|(count, _)| **count > 1) {
            let (below, size) = (positions.len(), positions.len() * count);
            let rows =
                positions.iter().map(|position| &products[(position + count * stride) * degree..][..size]);
            levels.push(Level { below, size, overflow: rows.flatten().copied().collect() });
            (below..size).for_each(|i| positions.push(positions[i - below] + stride));
        }
        Self { field, degree, products, positions, levels }
    }

    /// `a` without leading coefficients that are zero.
    pub fn trimmed(&self, mut a: Vec<u64>) -> Vec<u64> {
        a.truncate(a.iter().rposition(|&x| x != 0).map_or(0, |last| (last / self.degree + 1) * self.degree));
        a
    }

    pub fn multiples(&self, a: &[u64]) -> Multiples {
        let mut rows = memory::filled(a.len() * self.degree, 0);
        rows[..a.len()].copy_from_slice(a);
        for Level { below, size, overflow } in &self.levels {
            let block = below * a.len();
            for start in (1..size / below).map(|power| power * block) {
                checkpoint();
                let (done, rest) = rows.split_at_mut(start);
                for (source, target) in done[start - block..].chunks(*size).zip(rest.chunks_mut(*size)) {
                    let (low, high) = source.split_at(size - below);
                    self.field.combine_rows(target, overflow, *size, high);
                    target[*below..].iter_mut().zip(low).for_each(|(x, y)| self.field.add_assign(x, y));
                }
            }
        }
        Multiples { rows, len: a.len() }
    }

    /// An element times a polynomial.
    pub fn scale(&self, element: &[u64], a: &Multiples) -> Vec<u64> {
        let mut product = memory::filled(a.len, 0);
        self.field.combine_rows(&mut product, &a.rows, a.len, element);
        product
    }

    /// `target -= a b`, where the target grows if it must.
    pub fn sub_mul(&self, target: &mut Vec<u64>, a: &[u64], b: &Multiples) {
        let (field, mut product) = (&self.field, memory::filled(b.len, 0));
        target.resize(target.len().max(a.len() + b.len - self.degree), 0);
        for (index, coeff) in a.chunks(self.degree).enumerate() {
            checkpoint();
            field.combine_rows(&mut product, &b.rows, b.len, coeff);
            field.add_scaled(&mut target[index * self.degree..][..b.len], &product, &field.neg(&1));
        }
    }

    fn inverse(&self, element: &[u64]) -> Option<Vec<u64>> {
        let (rows, degree) = (self.multiples(element).rows, self.degree);
        let equation =
            |i: usize| rows[i..].iter().step_by(degree).copied().chain([u64::from(i == 0)]).collect();
        let mut equations: Vec<Vec<u64>> = (0..degree).map(equation).collect();
        let pivots = row_reduce(&self.field, &mut equations);
        pivots.into_iter().eq(0..degree).then(|| equations.iter().map(|row| row[degree]).collect())
    }

    pub fn divisor(&self, a: &[u64]) -> Option<Divisor> {
        let inverse = self.multiples(&self.inverse(a.rchunks(self.degree).next()?)?);
        Some(Divisor { multiples: self.multiples(a), inverse })
    }

    /// The quotient and the remainder, neither of them trimmed.
    pub fn div_rem(&self, mut a: Vec<u64>, b: &Divisor) -> [Vec<u64>; 2] {
        let (field, degree, len) = (&self.field, self.degree, b.multiples.len);
        let (mut quotient, mut product) =
            (memory::filled((a.len() + degree).saturating_sub(len), 0), memory::filled(len, 0));
        for (index, coeff) in quotient.chunks_mut(degree).enumerate().rev() {
            let window = &mut a[index * degree..][..len];
            if window[len - degree..].iter().any(|&x| x != 0) {
                checkpoint();
                field.combine_rows(coeff, &b.inverse.rows, degree, &window[len - degree..]);
                field.combine_rows(&mut product, &b.multiples.rows, len, coeff);
                field.add_scaled(window, &product, &field.neg(&1));
            }
        }
        a.resize(len - degree, 0);
        [quotient, a]
    }

    /// The monic GCD of `a`, which leads with a unit, and `b`. It is the GCD over every residue field.
    pub fn gcd(&self, a: &[u64], b: Vec<u64>) -> Option<Vec<u64>> {
        self.euclid(a, [b, Vec::new()]).map(|[gcd, _]| gcd)
    }

    /// The inverse of `a` modulo a polynomial that leads with a unit.
    pub fn inverse_mod(&self, a: Vec<u64>, modulus: &[u64]) -> Option<Vec<u64>> {
        let one = (0..self.degree).map(|i| u64::from(i == 0)).collect();
        let [gcd, inverse] = self.euclid(modulus, [a, one])?;
        (gcd.len() == self.degree).then_some(inverse)
    }

    /// Euclid's algorithm on the rows `[a, 0]` and `second`. It returns the last row, made monic.
    fn euclid(&self, a: &[u64], second: [Vec<u64>; 2]) -> Option<[Vec<u64>; 2]> {
        let ([mut a, mut a_cofactor], [mut b, mut b_cofactor]) = ([a.to_vec(), Vec::new()], second);
        loop {
            let divisor = self.divisor(&a)?;
            let [quotient, remainder] = self.div_rem(b, &divisor);
            let (remainder, multiples) = (self.trimmed(remainder), self.multiples(&a_cofactor));
            if remainder.is_empty() {
                let inverse = &divisor.inverse.rows[..self.degree];
                return Some([self.scale(inverse, &divisor.multiples), self.scale(inverse, &multiples)]);
            }
            if !a_cofactor.is_empty() {
                self.sub_mul(&mut b_cofactor, &quotient, &multiples);
            }
            (b, a) = (a, remainder);
            (b_cofactor, a_cofactor) = (a_cofactor, self.trimmed(b_cofactor));
        }
    }
}
