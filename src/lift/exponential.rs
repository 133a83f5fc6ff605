//! Sparse Hensel lifting in all the variables at once, along an exponential curve.
//!
//! Put `x_i = exp(K_i z)`. The coefficient of `z^k / k!` in a sum of terms `c x^e` is then the power
//! sum of `c (K.e)^k`. So one lift in `z`, to twice as many orders as a group has terms, gives
//! sequences for Prony's method, and the nodes `K.e` are Kronecker values of the exponents
//! themselves. The characteristic must exceed the number of orders.

use super::series::{Points, SeriesLift};
use super::{Lifted, Monic};
use crate::modular::shifts::{Block, unplaced};
use crate::modular::{Law, MonomialTable, Samples, Sequence, Spectrum, Support};
use crate::mpoly::prelude::*;
use crate::ring::batch::{LANES, Lanes};

/// A lift that can be continued.
pub struct ExponentialLift<'a, F: FiniteField> {
    monic: &'a Monic<'a, F>,
    series: SeriesLift<'a, F>,
    /// The one block of all the axes, if its Kronecker values are distinct in the field.
    /// Otherwise the rates `K` are random, and only the product's own terms can be recognised.
    kronecker: Option<Block>,
    table: MonomialTable<F::Elem>,
    sequence: Sequence<'a, F::Elem>,
    /// The current power sums of the product, and the inverse factorials that go with them.
    sums: Vec<Lanes<F::Elem>>,
    inverse_factorials: Lanes<F::Elem>,
    factorial: F::Elem,
    order: usize,
    samples: Vec<Samples<F>>,
    settled: Vec<bool>,
}

impl<'a, F: FiniteField> ExponentialLift<'a, F> {
    /// Starts from the monic factors of the image, unless two have a common root.
    pub fn new(
        monic: &'a Monic<'a, F>,
        points: Option<&'a Points<F::Elem>>,
        parts: &'a [Vec<F::Elem>],
        rng: &mut Rng,
    ) -> Option<Self> {
        let (field, degrees) = (monic.field, &monic.exponents.degrees);
        let limit = field.characteristic().to_u64().unwrap_or(u64::MAX);
        let mut blocks = Block::cut(degrees, limit);
        let kronecker = blocks.pop().filter(|all| blocks.is_empty() && all.range <= limit);
        let rates: Vec<_> = match &kronecker {
            Some(block) => block.radices(degrees).into_iter().map(|radix| field.int(&radix.into())).collect(),
            None => degrees.iter().map(|_| field.random(rng)).collect(),
        };
        let table = MonomialTable::new(field, Law::Sum, &rates, degrees, monic.coeffs.len());
        Some(Self {
            monic,
            series: SeriesLift::new(field, points, parts)?,
            kronecker,
            sequence: monic.sequence(monic.grading, &table),
            table,
            sums: Vec::new(),
            inverse_factorials: Default::default(),
            factorial: field.one(),
            order: 0,
            samples: parts.iter().map(|part| Samples::new(part.len() - 1)).collect(),
            settled: vec![false; parts.len()],
        })
    }

    /// The most orders that the characteristic allows.
    pub fn most_orders(field: &F) -> usize {
        field.characteristic().to_u64().map_or(usize::MAX, |p| (p as usize - 1) / LANES * LANES)
    }

    /// Whether every term that is found can also be named.
    pub fn is_complete(&self) -> bool {
        self.kronecker.is_some()
    }

    fn step(&mut self) {
        let (field, lane) = (self.monic.field, self.order % LANES);
        let times = |factorial: &F::Elem, k: usize| field.mul(factorial, &field.int(&k.into()));
        if lane == 0 {
            self.sums = self.sequence.advance(field);
            let mut factorial = self.factorial.clone();
            self.inverse_factorials = std::array::from_fn(|i| {
                factorial = times(&factorial, self.order + i + 1);
                factorial.clone()
            });
            field.invert_all(&mut self.inverse_factorials);
        }
        self.order += 1;
        self.factorial = times(&self.factorial, self.order);
        let mut coefficient: Vec<_> =
            memory::collect(self.sums[..self.monic.degree()].iter().map(|sums| sums[lane].clone()));
        field.scale(&mut coefficient, &self.inverse_factorials[lane]);
        let mut sums = self.series.step(&coefficient);
        field.scale(&mut sums, &self.factorial);
        for (part, samples) in self.samples.iter_mut().enumerate().filter(|(part, _)| !self.settled[*part]) {
            samples.push(sums[self.series.range(part)].iter().cloned());
        }
    }

    /// Lifts until all factors but one have settled, or to `limit` orders. Returns how many have.
    pub fn advance(&mut self, limit: usize) -> usize {
        let mut count = self.settled.iter().filter(|&&settled| settled).count();
        while self.order < limit && count + 1 < self.settled.len() {
            self.step();
            if is_time_to_look(self.order) {
                for part in 0..self.settled.len() {
                    if count + 1 < self.settled.len()
                        && !self.settled[part]
                        && self.samples[part].settle(self.monic.field)
                    {
                        self.settled[part] = true;
                        count += 1;
                    }
                }
            }
        }
        count
    }

    /// The factors that have settled, unless some term cannot be named.
    pub fn factors(&self, rng: &mut Rng) -> Option<Vec<Lifted<F::Elem>>> {
        let settled = (0..self.settled.len()).filter(|&part| self.settled[part]);
        settled.map(|part| self.factor(part, rng)).collect()
    }

    fn factor(&self, part: usize, rng: &mut Rng) -> Option<Lifted<F::Elem>> {
        let Monic { field, order, exponents, grading, .. } = *self.monic;
        let samples = &self.samples[part];
        let first_group = grading.degree() - samples.groups();
        let spectrum =
            |group| samples.spectrum(field, group, Some((&self.sequence, first_group + group)), rng);
        let spectra: Vec<Spectrum<_>> = (0..samples.groups()).map(spectrum).collect::<Option<_>>()?;
        let points =
            unplaced(&spectra).into_iter().map(|(group, index)| self.decode(&spectra[group].nodes[index]));
        let support =
            Support::new(order, (exponents, grading), &spectra, &points.collect::<Option<Vec<_>>>()?)?;
        let coeffs = spectra.into_iter().flat_map(|spectrum| spectrum.coefficients).collect();
        Some(Lifted { part, support, coeffs })
    }

    /// The coordinates that a node stands for.
    fn decode(&self, node: &F::Elem) -> Option<Vec<u32>> {
        let Monic { field, exponents, top, .. } = *self.monic;
        let mut value = [field.zero()];
        self.table.evaluate(field, &mut value, exponents, top);
        let value = field.to_int(&field.add(&value[0], node)).as_ref().and_then(Int::to_u64)?;
        self.kronecker.as_ref()?.decode(vec![0; exponents.degrees.len()], &exponents.degrees, value)
    }

    /// The coefficients of a factor whose monomials are known, unless it has others.
    pub fn coefficients(&mut self, part: usize, support: &Support) -> Option<Vec<F::Elem>> {
        while self.order < support.values_needed() {
            self.step();
        }
        let mut nodes = support.values(self.monic.field, self.monic.exponents, &self.table);
        self.monic.relative_to_top(&mut nodes, &self.table);
        support.solve(self.monic.field, &self.samples[part], &nodes)
    }
}

/// Looking costs more than a step of a small lift, and less often is enough for a long one. The strides
/// are powers of two, since one that grew steadily could stay ahead of all its multiples.
fn is_time_to_look(order: usize) -> bool {
    order >= 3 && (order - 1).is_multiple_of((2 + order / 32).next_power_of_two())
}

#[cfg(test)]
mod tests {
    use super::is_time_to_look;

    #[test]
    fn a_lift_goes_at_most_an_eighth_too_far() {
        assert!((3..20_000).all(|order| (order..=order + 4 + order / 8).any(is_time_to_look)));
    }
}
