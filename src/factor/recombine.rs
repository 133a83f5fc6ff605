//! Which factors of a univariate image over a finite field belong together, by linear algebra
//! (Belabas, van Hoeij, Klüners and Steel; Lecerf).
//!
//! Lift the factors `F_i` of `A` along a line in one variable. For a true factor `f`, the sum of
//! `A F_i' / F_i` over its `F_i` is the polynomial `A f' / f`, and has no orders beyond the degree of
//! `A`. So the true factors solve a linear system, and `F_i` that no solution tells apart lie in one
//! factor. That holds at any precision: more of it, and more lines, only join more.

use crate::lift::Monic;
use crate::lift::line::Line;
use crate::lift::series::{Points, SeriesLift, power_rows};
use crate::mpoly::prelude::*;
use crate::ring::batch::LANES;
use crate::{linalg, upoly};

/// From this effort on, even a long line is followed.
const THOROUGH_EFFORT: usize = 4;

/// Whether a line of this degree, whose cost is quadratic, is dearer than many images of theirs.
pub fn is_long(degree: u32, image_degree: usize) -> bool {
    degree as usize > 1000.max(30 * image_degree)
}

/// Multiplies together coprime monic parts of the image that must lie in one factor. With no
/// effort it stops once every part has moved along some line, which nearly always is enough.
pub fn join<F: FiniteField>(
    monic: &Monic<'_, F>,
    mut parts: Vec<Vec<F::Elem>>,
    effort: usize,
    rng: &mut Rng,
) -> Option<Vec<Vec<F::Elem>>> {
    let (field, degrees) = (monic.field, &monic.exponents.degrees);
    let points = Points::new(field, monic.degree(), rng);
    let mut axes: Vec<_> = (0..degrees.len()).collect();
    axes.sort_by_key(|&axis| degrees[axis]);
    let mut moved = vec![false; parts.len()];
    for axis in axes {
        if parts.len() == 1 || (effort == 0 && !moved.contains(&false)) {
            break;
        }
        if effort < THOROUGH_EFFORT && is_long(degrees[axis], monic.degree()) {
            break;
        }
        let extra = (2 << (2 * effort).min(24)).min(2 * (monic.degree() + 1) * degrees[axis] as usize);
        let (line, rows) = (Line::new(monic, axis, extra), rows_along(monic, axis));
        let mut series = SeriesLift::new(field, points.as_ref(), &parts)?;
        let lifted = line.lift(&mut series, &parts, &line.expand(&rows, line.top));
        let ranges: Vec<_> = (0..parts.len()).map(|part| series.range(part)).collect();
        for (moved, range) in moved.iter_mut().zip(&ranges) {
            let higher_orders = lifted.chunks(monic.degree()).skip(1);
            *moved |= higher_orders.flat_map(|row| &row[range.clone()]).any(|x| !field.is_zero(x));
        }
        let classes = classes(field, &residuals(monic, &line, &rows, (&lifted, &ranges), rng));
        moved = classes.iter().map(|class| class.iter().any(|&part| moved[part])).collect();
        let members = |class: &[usize]| class.iter().map(|&i| &parts[i]).collect::<Vec<_>>();
        parts = classes.iter().map(|class| upoly::product(field, &members(class))).collect();
    }
    Some(parts)
}

/// The coefficients in `t` of each power of one variable, with the others at one and the top term left out.
fn rows_along<F: FiniteField>(monic: &Monic<'_, F>, axis: usize) -> Vec<F::Elem> {
    let (field, width) = (monic.field, monic.degree());
    let mut rows = memory::filled((monic.exponents.degrees[axis] as usize + 1) * width, field.zero());
    for ((group, exponent), coeff) in
        monic.grading.groups().zip(monic.exponents.column(axis)).zip(&monic.coeffs)
    {
        if group < width {
            field.add_assign(&mut rows[exponent as usize * width + group], coeff);
        }
    }
    rows
}

/// For each lifted part, the orders of `A F' / F` beyond the degree, at some random values of `t`.
fn residuals<F: FiniteField>(
    monic: &Monic<'_, F>,
    line: &Line<'_, F>,
    rows: &[F::Elem],
    (lifted, ranges): (&[F::Elem], &[std::ops::Range<usize>]),
    rng: &mut Rng,
) -> Vec<Vec<F::Elem>> {
    let (field, degree, image) = (monic.field, monic.degree(), monic.image());
    let draws = std::iter::repeat_with(|| field.random(rng));
    let count = (ranges.len() + 1).next_multiple_of(LANES);
    let points: Vec<_> =
        draws.filter(|t| !field.is_zero(&upoly::evaluate(field, &image, t))).take(count).collect();
    let powers = power_rows(field, &points, degree);
    let values = |poly: &[F::Elem]| {
        let mut values = vec![field.zero(); count];
        field.combine_rows(&mut values, &powers, count, poly);
        values
    };

    let mut in_y = memory::with_capacity((line.degree + 1) * count);
    in_y.extend(rows.chunks(degree).flat_map(values));
    field.add_scaled(&mut in_y[line.top * count..][..count], &powers[degree * count..], &field.one());
    let product = line.expand(&in_y, 0);

    let residual = |range: &std::ops::Range<usize>| {
        let [mut factor, mut derivative] = [(); 2].map(|()| memory::with_capacity(product.len()));
        for (order, row) in lifted.chunks(degree).enumerate() {
            let lead = if order == 0 { field.one() } else { field.zero() };
            let poly = upoly::normalised(field, [&row[range.clone()], &[lead]].concat());
            factor.extend(values(&poly));
            derivative.extend(values(&upoly::derivative(field, &poly)));
        }
        divide_series(field, &mut derivative, &factor, count);
        let mut residual = memory::filled((line.orders - line.degree - 1) * count, field.zero());
        for (row, end) in residual.chunks_mut(count).zip((line.degree + 2..).map(|orders| orders * count)) {
            checkpoint();
            field.convolve_rows(row, &product[..end], &derivative[..end]);
        }
        residual
    };
    ranges.iter().map(residual).collect()
}

/// Divides `width` power series by as many others. Each order is a row.
fn divide_series<F: FiniteField>(field: &F, series: &mut [F::Elem], divisor: &[F::Elem], width: usize) {
    let (mut inverses, mut sum) = (divisor[..width].to_vec(), vec![field.zero(); width]);
    field.invert_all(&mut inverses);
    for start in (0..series.len()).step_by(width) {
        checkpoint();
        field.convolve_rows(&mut sum, &series[..start], &divisor[width..][..start]);
        field.add_scaled(&mut series[start..][..width], &sum, &field.neg(&field.one()));
        field.mul_pointwise(&mut series[start..][..width], &inverses);
    }
}

/// The sets of vectors that have equal weights in every combination that vanishes.
pub fn classes<F: FiniteField>(field: &F, vectors: &[Vec<F::Elem>]) -> Vec<Vec<usize>> {
    let rows =
        (0..vectors[0].len()).map(|entry| vectors.iter().map(|vector| vector[entry].clone()).collect());
    let solutions = linalg::null_space(field, rows.collect(), vectors.len());
    let weights = |i: usize| solutions.iter().map(move |solution| &solution[i]);
    let mut indices: Vec<_> = (0..vectors.len()).collect();
    indices.sort_by(|&i, &j| weights(i).cmp(weights(j)));
    indices.chunk_by(|&i, &j| weights(i).eq(weights(j))).map(<[usize]>::to_vec).collect()
}
