//! Products of polynomials that fill a box or a simplex of exponents.
//!
//! For a box, Kronecker's substitution gives one univariate product. A simplex in `n` variables
//! fills only `1 / n!` of its box, so there the factors are evaluated on a [`Grid`] with as many
//! points as the product has terms, modulo enough primes, and the product is interpolated.

use std::sync::{Mutex, PoisonError};

use super::Method;
use super::radix::{Digit, Digits, encode};
use super::{Bounds, Factors};
use crate::grid::{Grid, Nodes, Shape, Step};
use crate::kernel::convolve;
use crate::kernel::cpu::Level;
use crate::kernel::crt::Crt;
use crate::kernel::primes::FourierPrime;
use crate::monomial::{Field, Order};
use crate::mpoly::prelude::*;
use crate::runtime::Route;

/// No dense method costs less than this, in nanoseconds, and so much again for each term.
const LEAST_COST: (f64, f64) = (2500.0, 15.0);

/// Polynomials as arrays over the variables that vary, without their least exponents and strides.
pub struct Embedding<'a> {
    order: &'a Order,
    layout: &'a Layout,
    /// The most significant first, as in a [`Shape`].
    digits: Vec<Digit>,
    /// A variable, a word of a monomial, and what that gains with each unit of its exponent.
    steps: Vec<(usize, usize, u64)>,
}

impl<'a> Embedding<'a> {
    pub fn new(order: &'a Order, layout: &'a Layout, digits: &Digits<'_>) -> Self {
        let (digits, mut steps): (Vec<Digit>, _) =
            (digits.variables().into_iter().rev().collect(), Vec::new());
        for (var, digit) in digits.iter().enumerate() {
            steps.extend(digit.steps(layout).map(|(word, step)| (var, word, step)));
        }
        Self { order, layout, digits, steps }
    }

    /// The degrees of an operand with these bounds.
    pub fn degrees(&self, bounds: &Bounds) -> Vec<usize> {
        self.exponents(&bounds.greatest, bounds).collect()
    }

    /// The entries in the result's box.
    pub fn volume(&self) -> f64 {
        self.digits.iter().map(|digit| digit.radix as f64).product()
    }

    #[inline]
    fn exponents(&self, monomial: &[u64], bounds: &Bounds) -> impl Iterator<Item = usize> {
        self.digits.iter().map(move |digit| digit.of(self.layout, monomial, bounds) as usize)
    }

    pub(super) fn total_degree(&self, exps: &[u64], bounds: &Bounds) -> usize {
        let degree = |monomial| self.exponents(monomial, bounds).fold(0, usize::saturating_add);
        // A full box has its far corner first, and nothing can pass that.
        let (mut monomials, corner) = (exps.chunks_exact(self.layout.words()), degree(&bounds.greatest));
        monomials
            .try_fold(0, |most, monomial| Some(degree(monomial).max(most)).filter(|&most| most < corner))
            .unwrap_or(corner)
    }

    fn places(&self, exps: &[u64], bounds: &Bounds, shape: &Shape) -> Vec<usize> {
        let place = |monomial| shape.index(self.exponents(monomial, bounds));
        memory::collect(exps.chunks_exact(self.layout.words()).map(place))
    }

    /// An operand as an array in the result's box, up to its last entry that is not zero.
    pub fn array<E: Clone + Default + PartialEq>(&self, a: View<'_, E>, bounds: &Bounds) -> Vec<E> {
        let digits: Vec<Digit> = self.digits.iter().rev().cloned().collect();
        let corner = self
            .digits
            .iter()
            .zip(self.degrees(bounds))
            .fold(0, |place, (digit, degree)| place * digit.radix as usize + degree);
        let (mut array, mut coeffs) = (memory::filled(corner + 1, E::default()), a.coeffs.iter());
        encode(self.layout, &digits, a.exps, bounds, &mut |places| {
            places.iter().zip(&mut coeffs).for_each(|(&place, coeff)| array[place as usize] = coeff.clone());
        });
        array.truncate(array.iter().rposition(|entry| *entry != E::default()).map_or(0, |last| last + 1));
        array
    }

    /// Adds to the words of a monomial what some exponents stand for, times a sign.
    #[inline]
    fn shift(&self, monomial: &mut [u64], exponents: &[usize], sign: i64) {
        for &(var, word, step) in self.steps.iter().take_while(|step| step.0 < exponents.len()) {
            monomial[word] =
                monomial[word].wrapping_add(step.wrapping_mul((exponents[var] as i64 * sign) as u64));
        }
    }

    /// The words that the exponents zero stand for in an operand.
    pub fn origin(&self, exps: &[u64], bounds: &Bounds) -> Vec<u64> {
        let mut origin = exps[..self.layout.words()].to_vec();
        self.shift(&mut origin, &self.exponents(exps, bounds).collect::<Vec<_>>(), -1);
        origin
    }

    /// The polynomial of an array, which may stop short of the end of its shape.
    pub fn polynomial<R: Ring>(
        &self,
        polys: &PolyRing<R>,
        shape: &Shape,
        mut coeffs: Vec<R::Elem>,
        origin: &[u64],
    ) -> Poly<R::Elem> {
        let count = coeffs.iter().filter(|coeff| !polys.ring.is_zero(coeff)).count();
        let (mut exps, mut kept, mut start) = (memory::filled(count * origin.len(), 0), 0, 0);
        let (mut first, mut step) = (origin.to_vec(), vec![0; origin.len()]);
        let unit: Vec<usize> =
            (1..=self.digits.len()).map(|var| usize::from(var == self.digits.len())).collect();
        self.shift(&mut step, &unit, 1);
        with_words!(origin.len(), |words| shape.for_each_run(|others, len| {
            first.copy_from_slice(origin);
            self.shift(&mut first, others, 1);
            // Local copies stay in registers.
            let (first, step, mut next) = (words.at(&first, 0), words.at(&step, 0), kept);
            let (coeffs, exps, run) = (&mut coeffs[..], &mut exps[..], start..start + len);
            for (power, index) in (0u64..).zip(run.start..run.end.min(coeffs.len())) {
                if !polys.ring.is_zero(&coeffs[index]) {
                    for ((word, first), step) in words.at_mut(exps, next).iter_mut().zip(first).zip(step) {
                        *word = first.wrapping_add(step.wrapping_mul(power));
                    }
                    if next < index {
                        coeffs.swap(next, index);
                    }
                    next += 1;
                }
            }
            (kept, start) = (next, run.end);
        }));
        coeffs.truncate(kept);
        let mut result = Poly { coeffs, exps, bits: self.layout.bits() };
        self.put_in_order(polys, &mut result);
        result
    }

    /// Terms that ascend lexicographically are one reversal and one sort by degree from any plain order.
    fn put_in_order<R: Ring>(&self, polys: &PolyRing<R>, a: &mut Poly<R::Elem>) {
        let fields = self.order.fields();
        if !matches!(fields.first(), Some(Field::Exponent { reversed: true, .. })) {
            a.reverse();
        }
        if !self.order.degree_fields().is_empty() {
            sort_by_field(self.layout, a, fields.len() - 1);
            polys.sort_terms(a);
        }
    }
}

/// Sorts stably by one field, descending, if that takes few enough values to be counted.
fn sort_by_field<E: Clone + Default>(layout: &Layout, a: &mut Poly<E>, field: usize) {
    let values = a.exps.chunks_exact(layout.words()).map(|monomial| layout.field(monomial, field) as usize);
    let (least, greatest) = values.clone().fold((usize::MAX, 0), |(low, high), x| (low.min(x), high.max(x)));
    if greatest <= least || greatest - least > a.len() {
        return;
    }
    let mut next = memory::filled(greatest - least + 2, 0);
    values.clone().for_each(|value| next[greatest - value + 1] += 1);
    (1..next.len()).for_each(|i| next[i] += next[i - 1]);
    let (mut coeffs, mut exps) = (memory::filled(a.len(), E::default()), memory::filled(a.exps.len(), 0));
    with_words!(layout.words(), |words| for (index, value) in values.enumerate() {
        let place = &mut next[greatest - value];
        std::mem::swap(&mut coeffs[*place], &mut a.coeffs[index]);
        words.at_mut(&mut exps, *place).copy_from_slice(words.at(&a.exps, index));
        *place += 1;
    });
    (a.coeffs, a.exps) = (coeffs, exps);
}

fn spread<E: Clone + Default>(values: &[E], places: &[usize], len: usize) -> Vec<E> {
    let mut array = memory::filled(len, E::default());
    places.iter().zip(values).for_each(|(&place, value)| array[place].clone_from(value));
    array
}

/// The time in nanoseconds for a univariate product of this length modulo `primes` primes, and for
/// the passes around it.
pub fn kronecker_cost(len: f64, primes: usize) -> f64 {
    if len > Shape::MAX_LEN as f64 {
        return f64::INFINITY;
    }
    if primes > FourierPrime::TABULATED {
        // Coefficients that long are cut into words, whose products take three primes.
        return kronecker_cost(len * (primes as u64 * FourierPrime::BITS / 64) as f64, 3);
    }
    let half = len as usize / 2 + 1;
    let cycles = convolve::Shape::new(half, half, 0..2 * half - 1).fourier_cost();
    primes as f64 * (0.4 * cycles + (2.0 + 0.1 * primes as f64) * len) + 8.0 * len + LEAST_COST.0
}

/// The same for evaluation and interpolation on a shape.
fn grid_cost(degrees: &[usize], total: usize, primes: usize) -> f64 {
    // Roughly, for one entry in one stage: the fixed cost, and that of each product.
    let (fixed, product) = match Level::current() {
        Level::Avx512 => (2.0, 0.1),
        Level::Avx2 => (2.5, 0.5),
        Level::Scalar => (5.0, 0.7),
    };
    let line = |&degree: &usize| 1.0 + (degree as f64 / 2.0).min(total as f64 / (degrees.len() + 1) as f64);
    let stages: f64 = degrees.iter().map(|degree| 3.5 * (fixed + product * line(degree))).sum();
    let (len, top) = (Shape::count(degrees, total), degrees.iter().max().map_or(0.0, |&top| top as f64));
    let each_prime = len * (stages + 3.0 + 0.1 * primes as f64) + 10.0 * top * top + 5000.0;
    if len > Shape::MAX_LEN as f64 {
        f64::INFINITY
    } else {
        Crt::setup_cost(primes) + primes as f64 * each_prime + len * (10.0 + 6.0 * degrees.len() as f64)
    }
}

/// How a dense method places the terms, and for the grid the factors' total degrees.
pub struct DensePlan<'a> {
    embedding: Embedding<'a>,
    totals: Option<[usize; 2]>,
}

impl DensePlan<'_> {
    pub fn is_grid(&self) -> bool {
        self.totals.is_some()
    }
}

impl<'a, R: Coefficients> Factors<'a, R> {
    /// The plan of the faster dense method, of those `forced` if any are, if it should take less than
    /// `limit` nanoseconds.
    pub fn plan_dense(&self, digits: &Digits<'_>, limit: f64, forced: &[Method]) -> Option<DensePlan<'a>> {
        if limit <= LEAST_COST.0 + LEAST_COST.1 * (self.a.len() + self.b.len()) as f64 {
            return None;
        }
        let embedding = Embedding::new(&self.polys.order, self.layout, digits);
        let (ring, degrees) = (&self.polys.ring, embedding.degrees(&self.result_bounds));
        let (top, route) = (degrees.iter().copied().max().unwrap_or(0), Route { forced, terms: &[] });
        let kronecker = kronecker_cost(embedding.volume(), ring.image_count(&self.sizes, None)?);
        let kronecker = if route.allows(Method::Kronecker) { kronecker } else { f64::INFINITY };
        // The total degree is at least the greatest single one, which often settles it unseen.
        if route.allows(Method::Grid)
            && 10.0 * (top as f64).powi(2) < limit.min(kronecker)
            && grid_cost(&degrees, top, 1) < limit.min(kronecker)
            && let Some(primes) = ring.image_count(&self.sizes, Some(top + 1))
        {
            let totals = self.operands().map(|(a, bounds)| embedding.total_degree(a.exps, bounds));
            if grid_cost(&degrees, totals[0] + totals[1], primes) < limit.min(kronecker) {
                return Some(DensePlan { embedding, totals: Some(totals) });
            }
        }
        (kronecker < limit).then_some(DensePlan { embedding, totals: None })
    }

    /// The product by that plan, if there is one.
    pub fn dense_product(&self, plan: Option<&DensePlan<'_>>) -> Outcome<Poly<R::Elem>> {
        let product = match plan.ok_or(Declined)? {
            DensePlan { embedding, totals: Some(totals) } => {
                self.grid_product(embedding, *totals).ok_or(Declined)?
            }
            DensePlan { embedding, .. } => self.kronecker_product(embedding),
        };
        Ok(product.trimmed())
    }

    fn kronecker_product(&self, embedding: &Embedding<'_>) -> Poly<R::Elem> {
        let shape = Shape::new(&embedding.degrees(&self.result_bounds), usize::MAX);
        let product = {
            let a = embedding.array(self.a, &self.bounds[0]);
            let b = (!self.is_square()).then(|| embedding.array(self.b, &self.bounds[1]));
            self.polys.ring.convolve(&a, b.as_ref().unwrap_or(&a))
        };
        embedding.polynomial(self.polys, &shape, product, &self.origin(embedding))
    }

    /// The factors have these total degrees, or less.
    fn grid_product(&self, embedding: &Embedding<'_>, totals: [usize; 2]) -> Option<Poly<R::Elem>> {
        let shape = Shape::new(&embedding.degrees(&self.result_bounds), totals[0] + totals[1]);
        let operands = self.operands().into_iter().zip(totals).take(if self.is_square() { 1 } else { 2 });
        let operands = operands.map(|((a, bounds), total)| {
            let own = Shape::new(&embedding.degrees(bounds), total);
            (embedding.places(a.exps, bounds, &own), Grid::new(own, 1))
        });
        let multiplier = GridProduct {
            operands: operands.collect(),
            grid: Grid::new(shape.clone(), 1),
            scratch: Default::default(),
        };
        let points = shape.degrees().iter().max().map_or(1, |top| top + 1);
        let image =
            Box::new(move |field: &Zn, residues: [&[u64]; 2]| multiplier.image(field, points, residues));
        let product =
            self.polys.ring.by_images(&self.sizes, points, [self.a.coeffs, self.b.coeffs], image)?;
        Some(embedding.polynomial(self.polys, &shape, product, &self.origin(embedding)))
    }

    fn origin(&self, embedding: &Embedding<'_>) -> Vec<u64> {
        let [a, b] = self.operands().map(|(a, bounds)| embedding.origin(a.exps, bounds));
        a.iter().zip(b).map(|(x, y)| x.wrapping_add(y)).collect()
    }
}

/// What the images of one product share.
struct GridProduct {
    /// For each factor, or the one of a square: the places of its terms in its own, smaller grid.
    operands: Vec<(Vec<usize>, Grid)>,
    grid: Grid,
    /// Buffers that no image is using.
    scratch: Mutex<Vec<[Vec<u64>; 2]>>,
}

impl GridProduct {
    fn image(&self, field: &Zn, points: usize, residues: [&[u64]; 2]) -> Vec<u64> {
        let unused = || self.scratch.lock().unwrap_or_else(PoisonError::into_inner);
        let mut scratch = unused().pop().unwrap_or_default();
        let (nodes, shape) = (Nodes::new(field, (0..points as u64).collect()), self.grid.shape());
        let nodes = vec![&nodes; shape.degrees().len()];
        let mut values = self.operands.iter().zip(residues).map(|((places, own), residues)| {
            // Newton's form has the factor's own shape, so only the values need the large grid.
            let mut newton = spread(residues, places, own.size());
            own.transform::<Zn>(&nodes, &[Step::PowersToNewton], &mut newton, &mut scratch);
            let (mut values, mut rest) = (memory::filled(shape.size(), 0), &newton[..]);
            own.shape().for_each_run(|others, len| {
                values[shape.index(others.iter().copied())..][..len].copy_from_slice(&rest[..len]);
                rest = &rest[len..];
            });
            self.grid.transform::<Zn>(&nodes, &[Step::NewtonToValues], &mut values, &mut scratch);
            values
        });
        let mut product = values.next().unwrap_or_default();
        let other = values.next().unwrap_or_else(|| memory::collect(product.iter().copied()));
        let share = product.len().div_ceil(threads::shares(product.len()));
        threads::for_each(product.chunks_mut(share).zip(other.chunks(share)), |(x, y)| {
            field.mul_pointwise(x, y)
        });
        self.grid.transform::<Zn>(&nodes, &Step::INTERPOLATION, &mut product, &mut scratch);
        unused().push(scratch);
        product
    }
}
