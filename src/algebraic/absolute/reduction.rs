//! Short integers of a number field, as in Cohen and Diaz y Diaz's polynomial reduction.
//!
//! At a root of any integer polynomial, the values in Horner's rule are algebraic integers, and span
//! an order (Dedekind). Its index is huge if the root is large. But two unrelated elements have nearly
//! coprime indices, so together their orders span nearly all the integers, with nothing to factor.
//! LLL on the complex values of both bases finds the short ones.

use super::complex::{Complex, Precision, radius_bits};
use super::generator::{Generator, Quotient};
use super::minpoly::Minpoly;
use crate::linalg::Lattice;
use crate::mpoly::prelude::*;

/// The leading bits of the values that one reduction in doubles sees. With the identity beside them,
/// its row operations stay exact.
const ROUND_BITS: u64 = 40;

/// The bits after the point that decide which integers are shortest.
const FINAL_BITS: u64 = 16;

/// Rows must start at one size, or the leading bits would not show the shorter ones. Each basis is
/// scaled by powers of its own prime of eight bits, which the other basis makes up for.
const LEVELLERS: [u64; 2] = [251, 257];

/// Beyond this degree, the reduction is estimated to cost more than all the rest.
const MAX_DEGREE: usize = 32;

/// Whether a polynomial is large enough to repay the search. Small fields of every degree have
/// polynomials within this bound.
pub fn is_worthwhile(minpoly: &Minpoly) -> bool {
    let degree = minpoly.poly.len() - 1;
    degree <= MAX_DEGREE
        && (Int::max_bits(&minpoly.poly) > 3 + degree as u64 / 4 || !minpoly.poly[degree].is_one())
}

/// Integers of the field, the shortest first, and then sums of them, which are likelier to generate it.
/// The factor's `coeffs` are polynomials in the first of the two elements.
pub fn short_integers(elements: [(&Quotient, &Minpoly); 2], coeffs: &[Vec<Int>]) -> Vec<Generator> {
    let [(_, first), (_, second)] = elements;
    let degree = first.poly.len() - 1;
    let size = |f: &[Int]| Int::max_bits(f) + degree as u64 * radius_bits(f);
    let longest = coeffs.iter().map(|c| Int::max_bits(c)).max().unwrap_or(0);
    let precision = Precision(128 + 2 * size(&first.poly).max(size(&second.poly)) + longest);
    let Some(mut rows) = embeddings(precision, elements, coeffs) else { return Vec::new() };
    let count = rows.len();
    let top = rows.iter().map(|row| Int::max_bits(row)).max().unwrap_or(0);
    for (index, row) in rows.iter_mut().enumerate() {
        let power = Int::from(LEVELLERS[index / degree]).pow((top - Int::max_bits(row)) / 8);
        row.extend((0..count).map(|column| Int::from(u64::from(column == index))));
        Integers.scale(row, &power);
    }
    reduce(&mut rows, degree, precision.0);

    // An integer that is not zero has a value of magnitude one or more.
    rows.retain(|row| Int::max_bits(&row[..degree]) + 2 > precision.0);
    rows.sort_by_cached_key(|row| Integers.dot(&row[..degree], &row[..degree]));
    let sums = rows.iter().scan(vec![Int::ZERO; degree + count], |sum, row| {
        Integers.add_scaled(sum, row, &Int::ONE);
        Some(sum.clone())
    });
    let generator = |row: Vec<Int>| {
        let part = |((quotient, minpoly), weights): ((&Quotient, &Minpoly), &[Int])| {
            (quotient.clone(), minpoly.clone(), combination(&minpoly.poly, weights))
        };
        Generator::Integer(elements.into_iter().zip(row[degree..].chunks(degree)).map(part).collect())
    };
    rows.iter().cloned().chain(sums.skip(1)).map(generator).collect()
}

/// The values of each member of the two bases, at every root. The sum of the real and the imaginary
/// part stands for each, which keeps the length of a conjugate pair.
fn embeddings(
    precision: Precision,
    [(_, first), (quotient, second)]: [(&Quotient, &Minpoly); 2],
    coeffs: &[Vec<Int>],
) -> Option<Vec<Vec<Int>>> {
    let degree = first.poly.len() - 1;
    let [u, v] = quotient.of(&Integers, coeffs);
    let fraction = second.of_quotient(&Integers, &u, &v);
    let mut rows = vec![Vec::new(); 2 * degree];
    for root in precision.roots(&first.poly)? {
        let [top, bottom] = fraction.each_ref().map(|f| precision.evaluate(f, &root));
        let basis = |f: &[Int], x: &Complex| {
            std::iter::once(precision.int(&Int::ONE))
                .chain(precision.horner(&f[1..], x).skip(1))
                .collect::<Vec<_>>()
        };
        let values = [basis(&first.poly, &root), basis(&second.poly, &precision.div(&top, &bottom)?)];
        rows.iter_mut().zip(values.concat()).for_each(|(row, [real, imaginary])| row.push(real + &imaginary));
    }
    Some(rows)
}

/// The polynomial for a combination of the basis: one, and then the values in Horner's rule for `f`.
fn combination(f: &[Int], weights: &[Int]) -> Vec<Int> {
    let mut sum = vec![Int::ZERO; weights.len()];
    sum[0] = weights[0].clone();
    for (index, weight) in weights.iter().enumerate().skip(1) {
        Integers.add_scaled(&mut sum[..=index], &f[weights.len() - index..], weight);
    }
    sum
}

/// Shortens the first `columns` of rows that need not be independent, by their leading bits at a time.
fn reduce(rows: &mut Vec<Vec<Int>>, columns: usize, point: u64) {
    let mut before = u64::MAX;
    loop {
        checkpoint();
        let sizes = || rows.iter().map(|row| Int::max_bits(&row[..columns]).max(point));
        let total = sizes().sum();
        if total >= std::mem::replace(&mut before, total) {
            return;
        }
        let shift = (sizes().fold(0, u64::max) - ROUND_BITS).max(point - FINAL_BITS);
        let leading = |(index, row): (usize, &Vec<Int>)| {
            let unit = (0..rows.len()).map(|column| f64::from(column == index));
            unit.chain(row[..columns].iter().map(|x| (x >> shift).to_f64())).collect()
        };
        let mut lattice = Lattice { rows: rows.iter().enumerate().map(leading).collect() };
        lattice.reduce();
        let combine = |weights: &Vec<f64>| {
            let mut sum = vec![Int::ZERO; rows[0].len()];
            for (row, &weight) in rows.iter().zip(weights).filter(|(_, weight)| **weight != 0.0) {
                Integers.add_scaled(&mut sum, row, &(weight as i64).into());
            }
            sum
        };
        *rows = lattice.rows.iter().map(combine).collect();
    }
}
