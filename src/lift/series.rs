//! Linear Hensel lifting of a monic factorization in `F[t]` to `F[[z]][t]`, one order at a time.
//!
//! With polynomials in `t` held as values at points, an order costs a few matrix products and one
//! pointwise convolution for each factor. This is Monagan and Paluck's cubic form of Bernardin's
//! algorithm.

use std::ops::Range;

use crate::mpoly::prelude::*;
use crate::upoly::copied;

/// From this degree on, the matrices would take more than 32 MB.
const MATRIX_DEGREE: usize = 1400;

/// Up to this length a row of a factor is multiplied term by term, which allocates nothing.
const SHORT_ROW: usize = 4;

/// As many distinct points as a degree, shared by all lifts of that degree.
pub struct Points<E> {
    count: usize,
    /// The powers of the points from zero to `count`, a row for each.
    powers: Vec<E>,
    /// The polynomial that vanishes at the points, and the inverses of its derivative there.
    master: Vec<E>,
    weights: Vec<E>,
}

impl<E: Clone + Default> Points<E> {
    /// There are none if the field is too small or the degree too large. Lifts then use coefficients.
    pub fn new<F: FiniteField<Elem = E>>(field: &F, count: usize, rng: &mut Rng) -> Option<Self> {
        if count >= MATRIX_DEGREE || field.order() <= (2 * count).into() {
            return None;
        }
        let points = field.distinct_units(count, rng);
        let mut this = Self {
            count,
            powers: power_rows(field, &points, count),
            master: upoly::from_roots(field, &points),
            weights: Vec::new(),
        };
        this.weights = this.values(field, &upoly::derivative(field, &this.master));
        field.invert_all(&mut this.weights);
        Some(this)
    }

    fn values<F: FiniteField<Elem = E>>(&self, field: &F, poly: &[E]) -> Vec<E> {
        let mut values = vec![E::default(); self.count];
        field.combine_rows(&mut values, &self.powers, self.count, poly);
        values
    }

    /// Row `j` holds, for each factor `f` with inverse cofactor `s`, the coefficients of `s L_j mod f`,
    /// where `L_j` is Lagrange's polynomial for point `j`. It fails if a factor vanishes at a point.
    fn solver<F: FiniteField<Elem = E>>(
        &self,
        field: &F,
        factors: &[Vec<E>],
        inverses: &[Vec<E>],
    ) -> Option<Vec<E>> {
        let (count, mut column) = (self.count, 0);
        let mut matrix = memory::filled(count * count, E::default());
        for (f, s) in factors.iter().zip(inverses) {
            // h / (t - a) modulo f is the exact quotient of h - f h(a) / f(a), by Horner's rule.
            let h = upoly::rem(field, &upoly::mul(field, &upoly::rem(field, &self.master, f), s), f);
            let mut ratios =
                Some(self.values(field, f)).filter(|values| !values.iter().any(|x| field.is_zero(x)))?;
            field.invert_all(&mut ratios);
            field.mul_pointwise(&mut ratios, &self.values(field, &h));
            field.mul_pointwise(&mut ratios, &self.weights);
            let mut quotients = vec![E::default(); count];
            for k in (1..f.len()).rev() {
                field.mul_pointwise(&mut quotients, &self.powers[count..2 * count]);
                field.add_scaled(&mut quotients, &ratios, &field.neg(&f[k]));
                h.get(k).inspect(|h| field.add_scaled(&mut quotients, &self.weights, h));
                let entries = matrix[column + k - 1..].iter_mut().step_by(count);
                entries.zip(&quotients).for_each(|(entry, x)| entry.clone_from(x));
            }
            column += f.len() - 1;
        }
        Some(matrix)
    }
}

/// The powers of some points from zero to `degree`, a row for each.
pub fn power_rows<F: FiniteField>(field: &F, points: &[F::Elem], degree: usize) -> Vec<F::Elem> {
    let mut powers = memory::with_capacity((degree + 1) * points.len());
    powers.resize(points.len(), field.one());
    for row in 1..=degree {
        powers.extend_from_within((row - 1) * points.len()..);
        field.mul_pointwise(&mut powers[row * points.len()..], points);
    }
    powers
}

/// How a polynomial in `t` is held as a row.
enum Basis<'a, E> {
    /// Its values, with the matrix that takes an error to the factors' corrections.
    Values { points: &'a Points<E>, solver: Vec<E> },
    /// Its coefficients, with each factor and the inverse of its cofactor modulo it.
    Coefficients { factors: &'a [Vec<E>], inverses: Vec<Vec<E>> },
}

/// Factors as power series in `z`, known to some order.
pub struct SeriesLift<'a, F: FiniteField> {
    field: &'a F,
    basis: Basis<'a, F::Elem>,
    /// The entries in a row.
    width: usize,
    /// Where each factor's coefficients lie among those of all the factors.
    ranges: Vec<Range<usize>>,
    /// For each factor, a row for each order.
    factors: Vec<Vec<F::Elem>>,
    /// Likewise for the products of the first one, two, ... factors, short of them all.
    products: Vec<Vec<F::Elem>>,
}

impl<'a, F: FiniteField> SeriesLift<'a, F> {
    /// Starts from two or more monic factors, unless two have a common root.
    pub fn new(
        field: &'a F,
        points: Option<&'a Points<F::Elem>>,
        factors: &'a [Vec<F::Elem>],
    ) -> Option<Self> {
        let product = upoly::product(field, factors);
        let inverse = |f: &Vec<F::Elem>| {
            upoly::inverse_mod(field, &upoly::rem(field, &upoly::div(field, &product, f), f), f)
        };
        let inverses: Vec<_> = factors.iter().map(inverse).collect::<Option<_>>()?;
        let (basis, width) =
            match points.and_then(|points| Some((points, points.solver(field, factors, &inverses)?))) {
                Some((points, solver)) => (Basis::Values { points, solver }, points.count),
                None => (Basis::Coefficients { factors, inverses }, product.len()),
            };
        let ranges =
            factors.iter().scan(0, |end, f| Some(std::mem::replace(end, *end + f.len() - 1)..*end)).collect();
        let mut lift = Self { field, basis, width, ranges, factors: Vec::new(), products: Vec::new() };
        lift.factors = factors.iter().map(|factor| lift.encode(factor)).collect();
        lift.products.push(lift.factors[0].clone());
        for i in 1..factors.len() - 1 {
            lift.products.push(lift.convolve(i, &lift.products[i - 1], &lift.factors[i]));
        }
        Some(lift)
    }

    /// Makes room for more orders. Many rows that double in turn would leave as much again in gaps.
    pub fn reserve(&mut self, orders: usize) {
        for rows in self.factors.iter_mut().chain(&mut self.products) {
            memory::reserve(rows, orders.saturating_mul(self.width));
        }
    }

    /// Where the coefficients of a factor lie in what [`Self::step`] returns.
    pub fn range(&self, factor: usize) -> Range<usize> {
        self.ranges[factor].clone()
    }

    /// Takes the product's coefficient of the next power of `z`, and returns those of the factors,
    /// side by side. All leave out the leading coefficient in `t`, which stays one.
    pub fn step(&mut self, coefficient: &[F::Elem]) -> Vec<F::Elem> {
        checkpoint();
        let (field, width, last) = (self.field, self.width, self.products.len() - 1);
        let minus_one = field.neg(&field.one());
        let mut partial = memory::filled(width, field.zero());
        for i in 0..=last {
            append(&mut self.products[i], &partial);
            partial = self.convolve(i + 1, &self.products[i][width..], &self.factors[i + 1]);
        }
        let mut error = self.encode(coefficient);
        field.add_scaled(&mut error, &partial, &minus_one);
        let corrections = self.solve(&error);

        let mut change = Vec::new();
        for i in 0..self.factors.len() {
            let row = self.encode(&corrections[self.range(i)]);
            append(&mut self.factors[i], &row);
            change = match i {
                0 => row,
                _ if i > last => break,
                _ => self.convolve(
                    i,
                    &[&self.products[i - 1][..width], &change].concat(),
                    &[&self.factors[i][..width], &row].concat(),
                ),
            };
            let start = self.products[i].len() - width;
            field.add_scaled(&mut self.products[i][start..], &change, &field.one());
        }
        corrections
    }

    fn encode(&self, poly: &[F::Elem]) -> Vec<F::Elem> {
        match &self.basis {
            Basis::Values { points, .. } => points.values(self.field, poly),
            Basis::Coefficients { .. } => self.padded(copied(poly), self.width),
        }
    }

    fn padded(&self, mut poly: Vec<F::Elem>, len: usize) -> Vec<F::Elem> {
        upoly::pad(&mut poly, len);
        poly
    }

    /// The sum of the products of the rows of `a` with those of `b` in reverse. These belong to a
    /// factor, and those to the product of the factors before it.
    fn convolve(&self, factor: usize, a: &[F::Elem], b: &[F::Elem]) -> Vec<F::Elem> {
        let (field, mut sum) = (self.field, memory::filled(self.width, self.field.zero()));
        match &self.basis {
            Basis::Values { .. } => field.convolve_rows(&mut sum, a, b),
            Basis::Coefficients { .. } => {
                let (before, own) = (self.ranges[factor].start, self.ranges[factor].len());
                for (a, b) in a.chunks(self.width).zip(b.rchunks(self.width)) {
                    let (a, b) = (upoly::trimmed(field, &a[..=before]), upoly::trimmed(field, &b[..=own]));
                    if b.len() <= SHORT_ROW {
                        b.iter()
                            .enumerate()
                            .for_each(|(k, x)| field.add_scaled(&mut sum[k..][..a.len()], a, x));
                    } else {
                        let product = upoly::mul(field, a, b);
                        field.add_scaled(&mut sum[..product.len()], &product, &field.one());
                    }
                }
            }
        }
        sum
    }

    /// The numerators of the partial fractions of the error over the product.
    fn solve(&self, error: &[F::Elem]) -> Vec<F::Elem> {
        let field = self.field;
        match &self.basis {
            Basis::Values { solver, .. } => {
                let mut numerators = vec![field.zero(); self.width];
                field.combine_rows(&mut numerators, solver, self.width, error);
                numerators
            }
            Basis::Coefficients { factors, inverses } => {
                let numerator = |(f, inverse): (&Vec<_>, &Vec<_>)| {
                    let reduced = upoly::rem(field, upoly::trimmed(field, error), f);
                    self.padded(upoly::rem(field, &upoly::mul(field, &reduced, inverse), f), f.len() - 1)
                };
                factors.iter().zip(inverses).flat_map(numerator).collect()
            }
        }
    }
}

fn append<E: Clone>(rows: &mut Vec<E>, row: &[E]) {
    memory::reserve(rows, row.len());
    rows.extend_from_slice(row);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ring::Zn;

    #[test]
    fn both_bases_recover_known_series() {
        let (field, mut rng) = (Zn::new((1 << 50) - 27), Rng::new(13));
        for degrees in [&[1, 1][..], &[5, 12], &[3, 1, 9, 2]] {
            // Each factor has four orders, and only the first reaches its degree.
            let mut random = |len| (0..len).map(|_| field.random_unit(&mut rng)).collect::<Vec<_>>();
            let series: Vec<[Vec<u64>; 4]> = degrees
                .iter()
                .map(|&d| [[random(d), vec![1]].concat(), random(d), random(d), random(d)])
                .collect();
            let product = series[1..].iter().fold(series[0].clone(), |a, b| {
                let order = |k: usize| {
                    (0..=k).fold(vec![], |sum, i| {
                        upoly::add(&field, &sum, &upoly::mul(&field, &a[i], &b[k - i]))
                    })
                };
                [0, 1, 2, 3].map(order)
            });
            let base: Vec<_> = series.iter().map(|factor| factor[0].clone()).collect();
            let points = Points::new(&field, degrees.iter().sum(), &mut rng).unwrap();
            for points in [None, Some(&points)] {
                let mut lift = SeriesLift::new(&field, points, &base).unwrap();
                for (k, coefficient) in product.iter().enumerate().skip(1) {
                    let expected: Vec<_> = series.iter().flat_map(|f| f[k].clone()).collect();
                    assert_eq!(lift.step(coefficient), expected);
                }
            }
        }
    }
}
