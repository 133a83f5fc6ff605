//! A polynomial under `x_i -> x_i T^(w_i)`, and its images in `T`.
//!
//! A point has a coordinate for each variable and then for each parameter: these are the axes. An image is
//! flat: for each power of `T`, from the lowest that occurs, it has a coordinate for each basis element.

use super::tower::Tower;
use crate::modular::{Law, MonomialTable, Sequence};
use crate::mpoly::graded::weights::{self, Weights};
use crate::mpoly::graded::{Exponents, Grading};
use crate::mpoly::prelude::*;
use crate::ring::batch::{LANES, Lanes};

/// The most entries in an image.
pub const MAX_IMAGE_LEN: usize = 1 << 26;

/// The greatest degree in `T`. The algorithms on images are quadratic in it.
const MAX_SPAN: u64 = 1 << 18;

/// The degree in `T` over the cube root of the number of monomials, as for factoring over Z.
const SPREAD: f64 = 1.5;

/// How many sets of weights are compared.
const DRAWS: usize = 4;

pub struct Graded<'a> {
    pub coeffs: &'a [Int],
    pub exponents: Exponents<'a>,
    /// The terms by the entry of an image that they add to.
    pub grading: Grading,
    /// The degree of an image, and the weighted degree that it stands for.
    pub degree: usize,
    pub top: i64,
}

impl Tower {
    /// The exponents along the axes, counted from zero.
    fn exponents<'a>(&'a self, a: View<'a, Int>) -> Exponents<'a> {
        let (layout, axes) = (self.polys.layout(a), self.axes().collect::<Vec<_>>());
        let bounds = (vec![0; layout.words()], layout.field_maxima(a.exps));
        Exponents::with_bounds(&self.polys.order, a, &axes, bounds).unwrap_or_else(|| too_large())
    }

    /// The variable along each axis.
    pub fn axes(&self) -> impl Iterator<Item = usize> {
        (0..self.vars).chain(self.params())
    }

    /// Weights under which `a` has a single top monomial in `x`, and `other` a moderate degree.
    pub fn weights(&self, a: View<'_, Int>, other: View<'_, Int>, rng: &mut Rng) -> Vec<i32> {
        let skeleton = self.skeleton(a);
        let mut exponents = self.exponents(skeleton.view());
        let others = self.exponents(other).degrees.into_iter().take(self.vars);
        exponents.degrees.iter_mut().zip(others).for_each(|(own, other)| *own = other.max(*own));
        // The top coefficient multiplies the divisor that is lifted, so a short one is better.
        let cost = |Weights { gradings: [grading], .. }: &Weights<1>| {
            (&skeleton.coeffs[grading.top_term()] + &self.degree().into()) * &(grading.degree() + 1).into()
        };
        let span = SPREAD * (skeleton.len() as f64).cbrt();
        let draws = (0..DRAWS).map(|_| weights::choose([&exponents], span, rng));
        draws.min_by_key(cost).map(|best| best.weights).unwrap_or_default()
    }

    /// A nonzero polynomial with a weight for each variable.
    pub fn graded<'a>(&'a self, a: View<'a, Int>, weights: &[i32]) -> Graded<'a> {
        let exponents = self.exponents(a);
        let reach =
            weights.iter().zip(&exponents.degrees).map(|(w, &d)| u64::from(w.unsigned_abs()) * u64::from(d));
        if reach.fold(0, u64::saturating_add) > MAX_SPAN {
            too_large();
        }
        let mut groups = exponents.weighted_degrees(weights);
        let (least, top) =
            groups.iter().fold((i32::MAX, i32::MIN), |(least, top), &d| (least.min(d), top.max(d)));
        let degree = (top - least) as usize;
        if (degree + 1) * self.degree() > MAX_IMAGE_LEN {
            too_large();
        }
        groups.iter_mut().for_each(|group| *group -= least);
        for level in self.levels().rev() {
            let column = exponents.layout().column(a.exps, self.generator(level));
            for (group, e) in groups.iter_mut().zip(column) {
                *group = *group * self.degrees[level] as i32 + e as i32;
            }
        }
        let grading = Grading::of_groups(groups, (degree + 1) * self.degree());
        Graded { coeffs: a.coeffs, exponents, grading, degree, top: top.into() }
    }
}

fn too_large() -> ! {
    raise(ErrorKind::TooLarge, "the degrees are too large")
}

impl Graded<'_> {
    fn table<R: Ring>(&self, ring: &R, law: Law, point: &[R::Elem]) -> MonomialTable<R::Elem> {
        MonomialTable::new(ring, law, point, &self.exponents.degrees, self.coeffs.len())
    }

    pub fn image<R: Ring>(&self, ring: &R, point: &[R::Elem]) -> Vec<R::Elem> {
        let mut image = memory::filled(self.grading.ends.len(), ring.zero());
        let mut terms = self.coeffs.iter().zip(self.grading.groups());
        self.table(ring, Law::Product, point).for_each_block(ring, &self.exponents, |_, monomials| {
            for (monomial, (coeff, group)) in monomials.iter().zip(&mut terms) {
                ring.add_mul(&mut image[group], monomial, &ring.int(coeff));
            }
        });
        image
    }

    /// The derivatives at zero of `exp(offset s)` times the image at `point[i] exp(rates[i] s)`.
    pub fn derivatives(&self, field: &Zn, point: &[u64], rates: &[u64], offset: u64) -> Derivatives<'_> {
        let monomials = self.table(field, Law::Product, point);
        let terms = |block: &mut [u64], first: usize| {
            monomials.evaluate(field, block, &self.exponents, first);
            for (term, c) in block.iter_mut().zip(&self.coeffs[first..]) {
                *term = field.mul(term, &field.int(c));
            }
        };
        let mut sequence =
            Sequence::new(field, &self.grading, &self.exponents, &self.table(field, Law::Sum, rates), &terms);
        sequence.ratios.iter_mut().for_each(|ratio| field.add_assign(ratio, &offset));
        Derivatives { field: *field, sequence, sums: Vec::new(), taken: 0 }
    }
}

pub struct Derivatives<'a> {
    field: Zn,
    sequence: Sequence<'a, u64>,
    sums: Vec<Lanes<u64>>,
    taken: usize,
}

impl Derivatives<'_> {
    /// The first derivative, then the second, and so on, each times a constant.
    pub fn next_times(&mut self, factor: u64) -> Vec<u64> {
        let lane = self.taken % LANES;
        if lane == 0 {
            self.sums = self.sequence.advance(&self.field);
        }
        self.taken += 1;
        let mut derivative = memory::collect(self.sums.iter().map(|sums| sums[lane]));
        self.field.scale(&mut derivative, &factor);
        derivative
    }
}
