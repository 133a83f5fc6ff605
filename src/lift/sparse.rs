//! Monagan and Tuncer's sparse Hensel lifting (MTSHL), through bivariate images, in any characteristic.
//!
//! Variables come in one at a time. A factor is assumed to have the same monomials in the earlier
//! ones before and after. So it follows from as many lifts in the new variable, at consecutive powers
//! of a point in the earlier ones, as its largest group has terms. One more lift checks the
//! assumption. No multivariate error term is formed, and the last factor is never interpolated.

use super::line::Line;
use super::series::{Points, SeriesLift};
use super::{Lifted, Monic};
use crate::modular::{Law, MonomialTable, Support};
use crate::mpoly::graded::Grading;
use crate::mpoly::prelude::*;
use crate::ring::batch::{LANES, Lanes};
use crate::upoly::TransposedVandermonde;

/// A term of a factor, in the variables lifted so far.
#[derive(Clone)]
struct Term<E> {
    coordinates: Vec<u32>,
    coefficient: E,
    /// Its monomial at the point, over the top monomial.
    node: E,
}

/// All factors but the last of those whose images are `parts`, unless the points are unlucky or
/// the parts belong to no factors.
pub fn lift<F: FiniteField>(
    monic: &Monic<'_, F>,
    points: Option<&Points<F::Elem>>,
    parts: &[Vec<F::Elem>],
    rng: &mut Rng,
) -> Option<Vec<Lifted<F::Elem>>> {
    let (field, axes) = (monic.field, monic.exponents.degrees.len());
    let degrees: Vec<usize> = parts[..parts.len() - 1].iter().map(|part| part.len() - 1).collect();
    let term = |c: &F::Elem| Term { coordinates: Vec::new(), coefficient: c.clone(), node: field.one() };
    let groups = parts.iter().zip(&degrees).flat_map(|(part, &degree)| &part[..degree]);
    let groups = groups.map(|c| if field.is_zero(c) { Vec::new() } else { vec![term(c)] }).collect();
    let mut state = State { monic, points, degrees, groups, point: vec![field.one(); axes] };
    for axis in 0..axes {
        state.bring_in(axis, field.random_unit(rng))?;
    }

    let mut groups = &state.groups[..];
    let factor = |(part, &degree): (usize, &usize)| {
        let groups = groups.split_off(..degree)?;
        let coordinates = groups.iter().map(|terms| terms.iter().map(|term| &term.coordinates[..]));
        let support = Support::from_points(monic.order, monic.exponents, coordinates)?;
        let coeffs = groups.iter().flatten().map(|term| term.coefficient.clone()).collect();
        Some(Lifted { part, support, coeffs })
    };
    state.degrees.iter().enumerate().map(factor).collect()
}

struct State<'a, F: FiniteField> {
    monic: &'a Monic<'a, F>,
    points: Option<&'a Points<F::Elem>>,
    /// The degrees in `t` of the factors that are interpolated.
    degrees: Vec<usize>,
    /// The terms for each power of `t` below the top, one factor after another.
    groups: Vec<Vec<Term<F::Elem>>>,
    /// The point in the variables lifted so far, and one in the others.
    point: Vec<F::Elem>,
}

impl<F: FiniteField> State<'_, F> {
    /// Lifts one more variable, and gives it this coordinate in the point.
    fn bring_in(&mut self, axis: usize, coordinate: F::Elem) -> Option<()> {
        let (field, line) = (self.monic.field, Line::new(self.monic, axis, 1));
        let images = self.images(axis, &line)?;
        let mut powers = field.powers(&coordinate, line.degree + 1);
        let top = field.inv(&powers[line.top]);
        field.scale(&mut powers, &top);

        let width = self.groups.len();
        for (group, terms) in self.groups.iter_mut().enumerate() {
            checkpoint();
            let known = std::mem::take(terms);
            let nodes: Vec<_> = known.iter().map(|term| term.node.clone()).collect();
            let system = TransposedVandermonde::shifted(field, &nodes, 1)?;
            for (exponent, power) in powers.iter().enumerate() {
                let at = exponent * width + group;
                let values: Vec<_> = images[..=known.len()].iter().map(|image| image[at].clone()).collect();
                if values.iter().all(|value| field.is_zero(value)) {
                    continue;
                }
                if !field.is_zero(&field.dot(system.master(), &values)) {
                    return None;
                }
                for (term, coefficient) in
                    known.iter().zip(system.solve(field, &values)).filter(|(_, c)| !field.is_zero(c))
                {
                    let coordinates = [&term.coordinates[..], &[exponent as u32]].concat();
                    terms.push(Term { coordinates, coefficient, node: field.mul(&term.node, power) });
                }
            }
        }
        self.point[axis] = coordinate;
        Some(())
    }

    /// For each power of the point, the factors as polynomials in `t` and the new variable.
    fn images(&self, axis: usize, line: &Line<'_, F>) -> Option<Vec<Vec<F::Elem>>> {
        let Monic { field, exponents, .. } = *self.monic;
        let count = self.groups.iter().map(Vec::len).max()? + 1;
        let grading = self.bivariate_grading(axis);
        let table =
            MonomialTable::new(field, Law::Product, &self.point, &exponents.degrees, exponents.terms());
        let mut product = self.monic.sequence(&grading, &table);

        let all = || self.groups.iter().flatten();
        let (mut terms, nodes): (Vec<_>, Vec<_>) =
            all().map(|term| (term.coefficient.clone(), term.node.clone())).unzip();
        let mut ends: Vec<_> = self.groups.iter().map(Vec::len).collect();
        (1..ends.len()).for_each(|group| ends[group] += ends[group - 1]);
        let mut factors = memory::filled(ends.len(), Lanes::<F::Elem>::default());

        let mut images = Vec::with_capacity(count);
        while images.len() < count {
            let product = product.advance(field);
            field.power_sums(&mut factors, &mut terms, &nodes, &ends);
            let block = threads::map(LANES.min(count - images.len()), |lane| {
                let lane =
                    |sums: &[Lanes<F::Elem>]| memory::collect(sums.iter().map(|sums| sums[lane].clone()));
                self.lift_image(line, &lane(&product[..product.len() - 1]), &lane(&factors))
            });
            images.extend(block.into_iter().collect::<Option<Vec<_>>>()?);
        }
        Some(images)
    }

    /// The terms by their exponent along `axis` and then by their power of `t`, with the top one last.
    fn bivariate_grading(&self, axis: usize) -> Grading {
        let Monic { exponents, grading, top, .. } = *self.monic;
        let width = grading.degree();
        let cells = (exponents.degrees[axis] as usize + 1) * width;
        if i32::try_from(cells).is_err() {
            raise(ErrorKind::TooLarge, "the degrees are too large");
        }
        let key = |(group, e): (usize, u32)| (e as usize * width + group) as i32;
        let mut keys = memory::collect(grading.groups().zip(exponents.column(axis)).map(key));
        keys[top] = cells as i32;
        Grading::of_groups(keys, cells + 1)
    }

    /// Lifts the images of the factors, given side by side, along the line.
    fn lift_image(
        &self,
        line: &Line<'_, F>,
        rows: &[F::Elem],
        mut factors: &[F::Elem],
    ) -> Option<Vec<F::Elem>> {
        let field = self.monic.field;
        let with_lead = |lower: &[F::Elem]| [lower, &[field.one()]].concat();
        let mut parts: Vec<_> =
            self.degrees.iter().map(|&d| factors.split_off(..d).map(with_lead)).collect::<Option<_>>()?;
        let orders = line.expand(rows, line.top);
        let whole = with_lead(&orders[..self.monic.degree()]);
        parts.push(upoly::divides(field, &whole, &upoly::product(field, &parts))?);
        let lifted = line.lift(&mut SeriesLift::new(field, self.points, &parts)?, &parts, &orders);
        line.polynomial(&lifted, self.groups.len())
    }
}
