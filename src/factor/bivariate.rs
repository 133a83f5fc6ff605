//! Two variables over a finite field (section 8.3.2 of Schultz's paper).
//!
//! The factors of one univariate image, over an extension if need be, are lifted to monic power
//! series in `z = y - value`. The leading coefficient times the series that make up a true factor is
//! a polynomial, which division confirms. Linear algebra first joins series that no factor can part,
//! so that the search through subsets nearly always ends with single ones. The factors are then
//! irreducible over the extension, and the products of their conjugates over the field.

use super::separable::Subject;
use super::subsets::recombine;
use crate::factor::Factorable;
use crate::factor::recombine::classes;
use crate::lift::series::{Points, SeriesLift};
use crate::modular::{Attempt, Candidate, Problem, Reduction, Request};
use crate::mpoly::prelude::*;
use crate::upoly;

const ATTEMPTS: usize = 33;

/// The attempts over the field itself, and the greatest degree for them. Few points tell little of how
/// the pieces join, but up to this degree there are too few of those for that to matter.
const OWN_ATTEMPTS: usize = 3;
const OWN_DEGREE: u64 = 24;

/// The irreducible factors, unless no point gives a squarefree image.
pub fn factors<R: Factorable>(subject: &Subject<'_, R>) -> Option<PolyList<R>> {
    Attempt::repeat(ATTEMPTS, |attempt| {
        // An extension has slower arithmetic and more pieces, so a small problem tries its own field first.
        // Then there must be room for the points of the lift, and for a value that is no root of an image.
        let degree = subject.degree(subject.poly);
        let is_own = attempt.index < OWN_ATTEMPTS
            && degree <= OWN_DEGREE
            && subject.polys.ring.characteristic() > 3.into();
        let least_order =
            if is_own { 0 } else { (4 * degree + 30) << attempt.index.saturating_sub(OWN_ATTEMPTS).min(24) };
        let request = Request { least_order, lead: &subject.poly.coeffs[0], multiples: &[subject.poly] };
        R::reconstruct(subject.polys, &mut BivariateLift(subject), &request, attempt)
    })
}

struct BivariateLift<'a, R: Factorable>(&'a Subject<'a, R>);

impl<R: Factorable> Problem<R> for BivariateLift<'_, R> {
    type Answer = PolyList<R>;

    /// Each factor over the field, times a divisor of the leading coefficient. None if there is only one.
    fn images<F: FiniteField>(&mut self, map: &Reduction<'_, R, F>, rng: &mut Rng) -> Option<PolyList<F>> {
        let (field, polys) = (map.field, self.0.polys.over(map.field.clone()));
        let a = map.of_poly(&polys, self.0.poly);
        let plane = Plane { polys: &polys, x: self.0.main, y: self.0.others[0], value: field.random(rng) };
        let columns = plane.columns(a.view());
        let image: Vec<_> =
            memory::collect(columns.iter().map(|column| column.first().cloned().unwrap_or_default()));
        if field.is_zero(image.last()?)
            || upoly::gcd(field, &image, &upoly::derivative(field, &image)).len() > 1
        {
            return None;
        }
        let point =
            (0..8).map(|_| field.random(rng)).find(|x| !field.is_zero(&upoly::evaluate(field, &image, x)))?;
        let pieces: Vec<_> =
            upoly::factor::finite::factor(field, &image).factors.into_iter().map(|f| f.0).collect();
        let orders = polys.degree(a.view(), plane.y) as usize + 1;
        let series = match pieces.len() {
            1 => return Some(Vec::new()),
            count => plane.lift(&columns, &pieces, precision(orders, count), rng)?,
        };
        let tails = plane.logarithmic_tails(&columns, &series, orders, &point)?;

        let lead = &columns[columns.len() - 1];
        let multiple = polys.mul(a.view(), plane.polynomial(std::slice::from_ref(lead)).view());
        let candidate = |classes: &[Vec<usize>]| {
            let members = classes.iter().flatten().map(|&piece| &series[piece]);
            let product = members.fold(vec![lead.clone()], |product, f| plane.mul_low(&product, f, orders));
            plane.polynomial(&product)
        };
        let mut factors = Vec::new();
        let rest = recombine(classes(field, &tails), |chosen, _| {
            let factor = candidate(chosen);
            Some(polys.divides(multiple.view(), factor.view()).map(|_| factors.push(factor)).is_some())
        })?;
        if !factors.is_empty() {
            factors.push(candidate(&rest));
        }
        factors.iter_mut().for_each(|factor| polys.make_monic(factor));
        Some(factors)
    }

    fn most_conjugates(&self) -> usize {
        self.0.degree(self.0.poly) as usize
    }

    fn accept(&mut self, candidates: Vec<Candidate<R::Elem>>) -> Option<Self::Answer> {
        let (subject, polys) = (self.0, self.0.polys);
        if candidates.is_empty() {
            return Some(vec![subject.poly.to_poly()]);
        }
        let mut factors: Vec<_> = candidates.iter().map(|c| subject.primitive_part(c.poly.view())).collect();
        factors.sort_by(|a, b| polys.compare(a.view(), b.view()));
        factors.dedup_by(|a, b| polys.equal(a.view(), b.view()));
        polys.equal(subject.product(&factors).view(), subject.poly).then_some(factors)
    }
}

/// For each power of `x`, a dense polynomial in `z`.
type Columns<E> = Vec<Vec<E>>;

/// The change between polynomials in `x` and `y`, and columns in `z = y - value`.
struct Plane<'a, F: FiniteField> {
    polys: &'a PolyRing<F>,
    x: usize,
    y: usize,
    value: F::Elem,
}

impl<F: FiniteField> Plane<'_, F> {
    fn columns(&self, a: View<'_, F::Elem>) -> Columns<F::Elem> {
        let polys = self.polys;
        let column = |exponent| polys.to_dense(polys.coefficient(a, &[(self.x, exponent)]).view(), self.y);
        (0..=polys.degree(a, self.x))
            .map(|e| upoly::taylor_shift(&polys.ring, &column(e), &self.value))
            .collect()
    }

    fn polynomial(&self, columns: &[Vec<F::Elem>]) -> Poly<F::Elem> {
        let (field, mut a) = (&self.polys.ring, Poly::default());
        for (i, column) in (0..).zip(columns) {
            for (j, coeff) in (0..).zip(upoly::taylor_shift(field, column, &field.neg(&self.value))) {
                self.polys.push_powers(&mut a, coeff, &[(self.x, i), (self.y, j)]);
            }
        }
        self.polys.canonicalise(&mut a);
        a
    }

    /// The monic factors of `a` over its leading coefficient, modulo `z^orders`, that lie over `pieces`.
    fn lift(
        &self,
        a: &[Vec<F::Elem>],
        pieces: &[Vec<F::Elem>],
        orders: usize,
        rng: &mut Rng,
    ) -> Option<Vec<Columns<F::Elem>>> {
        let field = &self.polys.ring;
        let (lead, lower) = a.split_last()?;
        let inverse = upoly::inverse_series(field, lead, orders);
        let monic =
            memory::collect(lower.iter().map(|column| upoly::mul_low(field, column, &inverse, orders)));
        let points = Points::new(field, lower.len(), rng);
        let mut lift = SeriesLift::new(field, points.as_ref(), pieces)?;
        let mut series: Vec<Columns<_>> =
            pieces.iter().map(|piece| piece.iter().map(|c| vec![c.clone()]).collect()).collect();
        for order in 1..orders {
            let row: Vec<_> =
                memory::collect(monic.iter().map(|column| column.get(order).cloned().unwrap_or_default()));
            let lifted = lift.step(&row);
            for (piece, columns) in series.iter_mut().enumerate() {
                columns
                    .iter_mut()
                    .zip(&lifted[lift.range(piece)])
                    .for_each(|(column, c)| column.push(c.clone()));
            }
        }
        series.iter_mut().flatten().for_each(|column| upoly::normalise(field, column));
        Some(series)
    }

    /// For each series `F`, the orders of `a F' / F` at `x = point` that no polynomial `a f' / f` has.
    /// So they add up to zero over the series of each true factor `f`. It fails at a root of an image.
    fn logarithmic_tails(
        &self,
        a: &[Vec<F::Elem>],
        series: &[Columns<F::Elem>],
        orders: usize,
        point: &F::Elem,
    ) -> Option<Vec<Vec<F::Elem>>> {
        let field = &self.polys.ring;
        let (precision, (a, _)) = (precision(orders, series.len()), self.value_and_derivative(a, point));
        let tail = |columns: &Columns<F::Elem>| {
            let (value, derivative) = self.value_and_derivative(columns, point);
            value.first().filter(|constant| !field.is_zero(constant))?;
            let numerator = upoly::mul_low(field, &a, &derivative, precision);
            let mut quotient = upoly::div_series(field, &numerator, &value, precision);
            quotient.resize(precision, field.zero());
            Some(quotient.split_off(orders))
        };
        series.iter().map(tail).collect()
    }

    fn value_and_derivative(
        &self,
        columns: &[Vec<F::Elem>],
        point: &F::Elem,
    ) -> (Vec<F::Elem>, Vec<F::Elem>) {
        let field = &self.polys.ring;
        columns.iter().rev().fold((Vec::new(), Vec::new()), |(value, derivative), column| {
            let step =
                |sum: &[F::Elem], next: &[F::Elem]| upoly::add(field, &upoly::scale(field, sum, point), next);
            (step(&value, column), step(&derivative, &value))
        })
    }

    /// `a b` modulo `z^orders`.
    fn mul_low(&self, a: &[Vec<F::Elem>], b: &[Vec<F::Elem>], orders: usize) -> Columns<F::Elem> {
        let field = &self.polys.ring;
        let mut product = memory::filled(a.len() + b.len() - 1, Vec::new());
        for (i, a) in a.iter().enumerate() {
            checkpoint();
            for (sum, b) in product[i..].iter_mut().zip(b) {
                upoly::add_assign(field, sum, &upoly::mul_low(field, a, b, orders));
            }
        }
        product
    }
}

/// The orders to lift. Each beyond those of the polynomial is an equation for the pieces, and twice
/// as many equations as pieces nearly always suffice.
fn precision(orders: usize, pieces: usize) -> usize {
    orders + 2 * pieces + 2
}
