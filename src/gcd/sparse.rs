//! The sparse GCD: Ben-Or and Tiwari's interpolation of whichever of the GCD and the two cofactors
//! has the shortest recurrences, after Hu and Monagan.
//!
//! [Weights](crate::mpoly::graded::weights) give one input `A = G C` a single top term in `t`. At powers of
//! a point, the monic univariate GCD `g` then gives images of the polynomials `lt(A) g = lt(C) G`,
//! `A / g = lt(G) C` and `B / g = lt(G) D`.
//!
//! The leading coefficient of `A` never vanishes, so no image has a lower degree than `G` has in
//! `t`. A common divisor of that degree is therefore `G`, but for a factor free of `t`, and such a
//! factor of `A` is a term.

use super::{Common, Pair};
use crate::modular::{
    Attempt, Candidate, Law, Modular, MonomialTable, Problem, Reduction, Request, Samples, Sequence, Support,
    shifts,
};
use crate::mpoly::graded::weights::{self, Weights};
use crate::mpoly::graded::{Exponents, Grading};
use crate::mpoly::prelude::*;
use crate::ring::batch::LANES;
use crate::upoly::lanes::{self, Images};

const ATTEMPTS: usize = 60;

/// The degree in `t`, over the square root of the number of terms. At about this ratio a univariate
/// GCD costs as much as evaluating the inputs.
const SPREAD: f64 = 0.8;

/// Terms from which a block of images repays a thread.
const PARALLEL_TERMS: usize = 1 << 16;

/// Costs are counted in products of a term by a power, which take about an eighth of a nanosecond.
fn cost_of_images(terms: usize, count: usize) -> f64 {
    2.0 * terms as f64 * count as f64
}

/// The cost for dense inputs, where each factor has a `2^n`-th of the terms.
pub fn likely_cost<R: Modular>(pair: &Pair<'_, R>) -> f64 {
    let terms = pair.terms() as f64;
    let groups = SPREAD * terms.sqrt() / 2.0;
    let per_group = 4.0 * terms / 2f64.powi(pair.vars.len() as i32 + 1) / groups;
    cost_of_images(pair.terms(), LANES + per_group as usize)
}

/// The common factor, unless the images of one attempt cost more than `budget`.
pub fn common_factor<R: Modular>(pair: &Pair<'_, R>, budget: f64) -> Outcome<Common<R::Elem>> {
    let span = SPREAD * (pair.terms() as f64).sqrt();
    let unlucky = || pair.polys.unlucky_primes(&pair.inputs);
    let outcome = Attempt::outlast(ATTEMPTS, unlucky, |attempt| {
        let weights = weights::choose(pair.exponents.each_ref(), span, &mut attempt.rng);
        let lead = &pair.inputs[weights.isolated].coeffs[weights.gradings[weights.isolated].top_term()];
        // Points are unlucky, and nodes collide, with a chance of about their number over the order.
        let degree =
            pair.exponents.iter().flat_map(|exponents| &exponents.degrees).max().copied().unwrap_or(0);
        let least_order = (8 * span as u64 + 4 * u64::from(degree) + 1000) << (2 * attempt.index).min(24);
        let request = Request { least_order, lead, multiples: &pair.inputs };
        // A hint can mislead in a small field, so every other attempt does without.
        let use_hints = attempt.index % 2 == 0;
        let mut problem =
            SparseGcd { pair, weights, lead, use_hints, budget, found: None, over_budget: false };
        R::reconstruct(pair.polys, &mut problem, &request, attempt)
            .or(problem.over_budget.then_some(Err(Declined)))
    });
    outcome.unwrap_or(Err(Declined))
}

/// The polynomial that is interpolated.
#[derive(Clone, Copy)]
enum Target {
    Gcd,
    Cofactor(usize),
}

const TARGETS: [Target; 3] = [Target::Gcd, Target::Cofactor(0), Target::Cofactor(1)];

/// What the first field has shown.
struct Found<E> {
    target: Target,
    /// The degree of the GCD in `t`.
    degree: usize,
    support: Support,
    /// The fraction that removes from the target's images what is known of their constant factor.
    scale: [E; 2],
}

struct SparseGcd<'a, R: Modular> {
    pair: &'a Pair<'a, R>,
    weights: Weights<2>,
    /// The coefficient of the single top term.
    lead: &'a R::Elem,
    use_hints: bool,
    budget: f64,
    found: Option<Found<R::Elem>>,
    over_budget: bool,
}

impl<R: Modular> Problem<R> for SparseGcd<'_, R> {
    type Answer = Outcome<Common<R::Elem>>;

    fn images<F: FiniteField>(&mut self, map: &Reduction<'_, R, F>, rng: &mut Rng) -> Option<PolyList<F>> {
        let (field, degrees) = (map.field, self.pair.degrees());
        let point: Vec<_> = degrees.iter().map(|_| field.random_unit(rng)).collect();
        let table = MonomialTable::new(field, Law::Product, &point, &degrees, self.pair.terms());
        let mut coefficients = match &self.found {
            &Some(Found { target, degree, ref support, .. }) => {
                let samples = self.stream(map, &table, None).take(target, degree, support.values_needed())?;
                let nodes = support.values(field, &self.pair.exponents[self.input_of(target)], &table);
                support.solve(field, &samples, &nodes)?
            }
            None => self.interpolate(map, &point, &table, rng)?,
        };
        let Some(found) = &self.found else { return Some(Vec::new()) };
        let [numerator, denominator] = found.scale.each_ref().map(|x| map.of(x));
        field.scale(&mut coefficients, &field.try_div(&numerator, &denominator)?);
        Some(vec![found.support.with_coefficients(coefficients)])
    }

    fn accept(&mut self, mut candidates: Vec<Candidate<R::Elem>>) -> Option<Self::Answer> {
        let Some(found) = &self.found else { return Some(Err(Impossible)) };
        let (pair, polys) = (self.pair, self.pair.polys);
        let candidate = polys.split_term(candidates.pop().filter(|c| !c.poly.is_empty())?.poly).0;
        let exponents = Exponents::new(&polys.order, candidate.view(), &pair.vars)?;
        let span = weights::span(&exponents, &self.weights.weights);
        match found.target {
            Target::Gcd if span == found.degree => pair.divide(candidate).map(Ok),
            Target::Cofactor(input) if span + found.degree == self.weights.gradings[input].degree() => {
                pair.divide_by_cofactor(input, candidate).map(Ok)
            }
            _ => None,
        }
    }
}

impl<'a, R: Modular> SparseGcd<'a, R> {
    /// The input among whose terms those of the target lie.
    fn input_of(&self, target: Target) -> usize {
        match target {
            Target::Gcd => self.weights.isolated,
            Target::Cofactor(input) => input,
        }
    }

    /// Images at the powers of the table's point, times the point of `shift`.
    fn stream<'s, F: FiniteField>(
        &'s self,
        map: &'s Reduction<'_, R, F>,
        table: &MonomialTable<F::Elem>,
        shift: Option<&MonomialTable<F::Elem>>,
    ) -> Stream<'s, F> {
        let (field, pair, gradings) = (map.field, self.pair, &self.weights.gradings);
        let inputs = threads::each(pair.terms(), |i| {
            let mut sequence =
                Sequence::new(field, &gradings[i], &pair.exponents[i], table, &|block, first| {
                    (map.map)(block, &pair.inputs[i].coeffs[first..][..block.len()]);
                });
            shift.inspect(|shift| sequence.shift(field, &pair.exponents[i], shift));
            sequence
        });
        Stream { field, inputs, isolated: self.weights.isolated }
    }

    /// Finds the support and returns its coefficients, or none of either if the inputs are coprime.
    fn interpolate<F: FiniteField>(
        &mut self,
        map: &Reduction<'_, R, F>,
        point: &[F::Elem],
        table: &MonomialTable<F::Elem>,
        rng: &mut Rng,
    ) -> Option<Vec<F::Elem>> {
        let (field, pair) = (map.field, self.pair);
        let mut stream = self.stream(map, table, None);
        let first = stream.next(1)?.pop()?;
        let degree = first.gcd.len() - 1;
        if degree == 0 {
            return Some(Vec::new());
        }
        let limit = self.budget / cost_of_images(pair.terms(), 1);
        let settled =
            if self.suits_a_grid(degree) { Err(Declined) } else { stream.until_settled(first, limit) };
        if matches!(settled, Err(Declined)) {
            self.over_budget = true;
            return None;
        }
        let (target, samples) = settled.ok()?;

        let input = self.input_of(target);
        let (exponents, grading) = (&pair.exponents[input], &self.weights.gradings[input]);
        let first_group = grading.ends.len() - samples.groups();
        let hint = |group| self.use_hints.then_some((&stream.inputs[input], first_group + group));
        let spectra = (0..samples.groups()).map(|group| samples.spectrum(field, group, hint(group), rng));
        let spectra: Vec<_> = spectra.collect::<Option<_>>()?;
        drop(stream);

        let resample = &mut |shift: &[F::Elem], count| {
            let shift = MonomialTable::new(field, Law::Product, shift, &pair.degrees(), pair.terms());
            self.stream(map, table, Some(&shift)).take(target, degree, count)
        };
        let unplaced = shifts::find_exponents(field, &spectra, (point, &exponents.degrees), resample, rng)?;
        let support = Support::new(&pair.polys.order, (exponents, grading), &spectra, &unplaced)?;
        self.found = Some(Found { target, degree, support, scale: self.scale(target) });
        Some(spectra.into_iter().flat_map(|spectrum| spectrum.coefficients).collect())
    }

    /// Whether the inputs have most of the terms of their boxes, and a GCD of this degree leaves no target
    /// small. Brown's algorithm was then measured to take half the time, unless the terms are few.
    fn suits_a_grid(&self, degree: usize) -> bool {
        const LEAST_TERMS: usize = 100;
        let suits = |(exponents, grading): (&Exponents<'_>, &Grading)| {
            let entries: f64 = exponents.degrees.iter().map(|&degree| f64::from(degree + 1)).product();
            let is_full = exponents.terms() >= LEAST_TERMS && entries <= 1.5 * exponents.terms() as f64;
            is_full && 3 * degree.min(grading.degree().saturating_sub(degree)) >= grading.degree()
        };
        self.budget.is_finite() && self.pair.exponents.iter().zip(&self.weights.gradings).all(suits)
    }

    /// The top coefficient of the primitive GCD divides those of both primitive inputs, and is
    /// usually their GCD.
    fn scale(&self, target: Target) -> [R::Elem; 2] {
        let (ring, inputs, isolated) = (&self.pair.polys.ring, self.pair.inputs, self.weights.isolated);
        let contents = inputs.map(|input| ring.content(input.coeffs));
        let tops = [0, 1].map(|i| {
            let top = if i == isolated {
                self.lead
            } else {
                &inputs[i].coeffs[self.weights.gradings[i].top_term()]
            };
            ring.try_div(top, &contents[i]).unwrap_or_default()
        });
        let gcd_top = ring.content(&tops);
        match target {
            Target::Gcd => [gcd_top, self.lead.clone()],
            Target::Cofactor(input) => [ring.one(), ring.mul(&gcd_top, &contents[input])],
        }
    }
}

/// The two inputs and their monic GCD at [`LANES`] points.
struct Block<E> {
    inputs: [Images<E>; 2],
    gcd: Images<E>,
}

/// Blocks at consecutive powers of a point.
struct Stream<'a, F: FiniteField> {
    field: &'a F,
    inputs: [Sequence<'a, F::Elem>; 2],
    /// The input with a single top term.
    isolated: usize,
}

impl<F: FiniteField> Stream<'_, F> {
    /// The next blocks, unless some point is unlucky.
    fn next(&mut self, count: usize) -> Option<Vec<Block<F::Elem>>> {
        let (field, isolated) = (self.field, self.isolated);
        let images: Vec<_> =
            (0..count).map(|_| self.inputs.each_mut().map(|input| input.advance(field))).collect();
        let gcds = threads::map(count, |i| lanes::gcd(field, &images[i][isolated], &images[i][1 - isolated]));
        images.into_iter().zip(gcds).map(|(inputs, gcd)| Some(Block { inputs, gcd: gcd? })).collect()
    }

    /// How many blocks to make at once, when about `wanted` more are.
    fn stride(&self, wanted: usize) -> usize {
        let terms: usize = self.inputs.iter().map(|input| input.terms.len()).sum();
        if terms < PARALLEL_TERMS { 1 } else { threads::count().min(wanted).max(1) }
    }

    fn image(&self, block: &Block<F::Elem>, target: Target) -> Option<Images<F::Elem>> {
        match target {
            Target::Gcd => {
                let mut image = block.gcd.clone();
                lanes::scale(self.field, &mut image, block.inputs[self.isolated].last()?);
                Some(image)
            }
            Target::Cofactor(input) => lanes::quotient(self.field, &block.inputs[input], &block.gcd),
        }
    }

    /// At least `count` values of a target, if every GCD has the given degree.
    fn take(mut self, target: Target, degree: usize, count: usize) -> Option<Samples<F>> {
        let groups = match target {
            Target::Gcd => degree + 1,
            Target::Cofactor(input) => self.inputs[input].grading.ends.len() - degree,
        };
        let mut samples = Samples::new(groups);
        while samples.count() < count {
            for block in self.next(self.stride((count - samples.count()).div_ceil(LANES)))? {
                samples.push_lanes(&self.image(Some(&block).filter(|b| b.gcd.len() == degree + 1)?, target)?);
            }
        }
        Some(samples)
    }

    /// The first target to show its recurrences. It declines after `limit` values, and is impossible if
    /// some point is unlucky.
    fn until_settled(&mut self, first: Block<F::Elem>, limit: f64) -> Outcome<(Target, Samples<F>)> {
        let len = first.gcd.len();
        let (mut blocks, mut all) = (vec![first], [None, None, None]);
        loop {
            for (target, slot) in TARGETS.into_iter().zip(&mut all) {
                for block in &blocks {
                    Impossible.unless(block.gcd.len() == len)?;
                    let image = self.image(block, target).ok_or(Impossible)?;
                    slot.get_or_insert_with(|| Samples::new(image.len())).push_lanes(&image);
                }
                if let Some(samples) = slot.take_if(|samples| samples.settle(self.field)) {
                    return Ok((target, samples));
                }
            }
            let taken = all[0].as_ref().ok_or(Impossible)?.count();
            if taken as f64 > limit {
                return Err(Declined);
            }
            blocks = self.next(self.stride(taken / (2 * LANES))).ok_or(Impossible)?;
        }
    }
}
