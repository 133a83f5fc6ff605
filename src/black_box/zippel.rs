//! Zippel's sparse interpolation, one variable at a time (section 6.2 of Schultz's paper).
//!
//! All variables start at a random anchor, and are set free in turn. A coefficient that vanishes at
//! the anchor is taken to be zero. So each value of the next variable costs only a linear system on
//! the monomials found so far, and Newton's interpolation joins the solutions.

use std::collections::BTreeSet;

use super::skeleton::Systems;
use super::{Progression, Sampler, Skeleton};
use crate::mpoly::prelude::*;
use crate::upoly;

/// Values of one variable that may be passed over for a bad point, before the anchor is blamed.
const SPARE_NODES: usize = 4;

/// The terms of the sampler's polynomials, if the random choices are lucky. The caller checks them.
pub fn interpolate<F: FiniteField>(
    field: &F,
    degrees: &[u32],
    sampler: &mut Sampler<'_, F::Elem>,
    rng: &mut Rng,
) -> Option<(Skeleton, Vec<F::Elem>)> {
    let anchor: Vec<_> = degrees.iter().map(|_| field.random_unit(rng)).collect();
    let first = sampler(Progression { start: &anchor, ratio: &vec![field.one(); anchor.len()] }, 1)?;
    let constant = |values: &Vec<_>| vec![vec![0; anchor.len()]; usize::from(!field.is_zero(&values[0]))];
    let mut skeleton = Skeleton { groups: first.iter().map(constant).collect() };
    let mut coeffs: Vec<_> =
        first.iter().map(|values| values[0].clone()).filter(|c| !field.is_zero(c)).collect();
    for (axis, &degree) in degrees.iter().enumerate() {
        if degree > 0 && !coeffs.is_empty() {
            let systems = Systems::new(field, &skeleton, axis, rng)?;
            let mut newton = Newton::new(field, &anchor[axis], coeffs);
            free_variable(&mut newton, (&anchor[axis..], degree), &systems, sampler, rng)?;
            (skeleton, coeffs) = newton.expand(&skeleton, axis);
        }
    }
    Some((skeleton, coeffs))
}

/// Adds values of the first variable of `anchor`, until one changes nothing or the degree is reached.
fn free_variable<F: FiniteField>(
    newton: &mut Newton<'_, F>,
    (anchor, degree): (&[F::Elem], u32),
    systems: &Systems<'_, F>,
    sampler: &mut Sampler<'_, F::Elem>,
    rng: &mut Rng,
) -> Option<()> {
    let field = newton.field;
    let (mut point, mut seen) = (anchor.to_vec(), BTreeSet::from([anchor[0].clone()]));
    let others = field.order().to_u64().map_or(usize::MAX, |order| order as usize - 1);
    let nodes = std::iter::repeat_with(|| field.random(rng)).filter(|node| seen.insert(node.clone()));
    let mut spare = SPARE_NODES;
    for node in nodes.take(others) {
        point[0] = node;
        match systems.sample(&point, sampler) {
            None => spare = spare.checked_sub(1)?,
            Some(values) => {
                let changed = newton.push(&point[0], systems.solve(&values)?);
                if !changed || newton.degree() == degree as usize {
                    return Some(());
                }
            }
        }
    }
    None
}

/// Newton's interpolation of many polynomials at the same nodes.
struct Newton<'a, F: FiniteField> {
    field: &'a F,
    count: usize,
    /// For each power of the variable, its coefficient in each polynomial.
    rows: Vec<F::Elem>,
    /// The monic polynomial that vanishes at the nodes.
    basis: Vec<F::Elem>,
}

impl<'a, F: FiniteField> Newton<'a, F> {
    fn new(field: &'a F, node: &F::Elem, values: Vec<F::Elem>) -> Self {
        Self { field, count: values.len(), rows: values, basis: vec![field.neg(node), field.one()] }
    }

    fn degree(&self) -> usize {
        self.basis.len() - 2
    }

    /// Takes in the values at a new node, and tells whether any polynomial missed its value.
    fn push(&mut self, node: &F::Elem, mut errors: Vec<F::Elem>) -> bool {
        let field = self.field;
        checkpoint();
        let (powers, mut predicted) = (field.powers(node, self.basis.len()), errors.clone());
        field.combine_rows(&mut predicted, &self.rows, self.count, &powers[..=self.degree()]);
        errors.iter_mut().zip(&predicted).for_each(|(error, value)| field.sub_assign(error, value));
        if errors.iter().all(|error| field.is_zero(error)) {
            return false;
        }
        field.scale(&mut errors, &field.inv(&field.dot(&self.basis, &powers)));
        memory::reserve(&mut self.rows, self.count);
        self.rows.resize(self.basis.len() * self.count, field.zero());
        for (row, factor) in self.rows.chunks_mut(self.count).zip(&self.basis) {
            field.add_scaled(row, &errors, factor);
        }
        self.basis = upoly::mul(field, &self.basis, &[field.neg(node), field.one()]);
        true
    }

    /// The nonzero terms, when these polynomials in `axis` are the coefficients of a skeleton.
    fn expand(&self, skeleton: &Skeleton, axis: usize) -> (Skeleton, Vec<F::Elem>) {
        let (mut groups, mut coeffs) = (memory::filled(skeleton.groups.len(), Vec::new()), Vec::new());
        for (index, (group, term)) in skeleton.terms().enumerate() {
            let column = self.rows[index..].iter().step_by(self.count).zip(0..);
            for (coeff, exponent) in column.filter(|(coeff, _)| !self.field.is_zero(coeff)) {
                let mut term = term.to_vec();
                term[axis] = exponent;
                groups[group].push(term);
                coeffs.push(coeff.clone());
            }
        }
        (Skeleton { groups }, coeffs)
    }
}
