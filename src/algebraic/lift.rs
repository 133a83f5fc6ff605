//! A divisor from its univariate image, with all the variables and parameters lifted at once.
//!
//! Let `A = f g` have a single top monomial, and let `lt` be the top term. By Gauss's lemma the
//! coefficients of `lt(g) f` are integral, so `F = d lt(g) f`, where `d` is the conductor, is a polynomial in
//! the parameters too. It is the factor of `d A` whose cofactor is monic in `T`. So there are no leading
//! coefficients to distribute, and no rational functions to reconstruct.
//!
//! Along the curve on which axis `i` is `exp(K_i s)` times its value at the point, the derivatives of `F` are
//! power sums of the `K.e` over its exponents `e`, and Prony's method reads those off. Further primes reuse
//! them. Only the exact division at the end makes the answer certain.

use std::ops::ControlFlow;

use super::algebra::Algebra;
use super::graded::Graded;
use super::residues::Residues;
use super::series::{Pair, Series};
use crate::kernel::primes::FourierPrime;
use crate::modular::shifts::Block;
use crate::modular::{Attempt, Samples};
use crate::mpoly::prelude::*;
use crate::ring::Remainders;
use crate::upoly::TransposedVandermonde;

/// Where the Kronecker values of all the axes do not fit a prime, a block has at most this many. They are
/// added to random values for the earlier blocks, and the sums must not meet.
const BLOCK_RANGE: u64 = 1 << 24;

/// Each attempt starts this much further along the sequence of primes.
const PRIMES_PER_ATTEMPT: usize = 7;

/// The index of the first prime of an attempt.
pub fn first_prime(attempt: &Attempt) -> usize {
    PRIMES_PER_ATTEMPT * attempt.failures
}

/// The image of a divisor: the GCD of the multiple's image and a selector.
pub struct Image<'a> {
    pub weights: &'a [i32],
    pub point: &'a [Int],
    /// The selector modulo a prime, given the point modulo that prime.
    pub selector: &'a dyn Fn(&Zn, &[u64]) -> Vec<u64>,
    /// The degree of the GCD, which is neither zero nor that of the multiple.
    pub degree: usize,
}

/// For each power of `T`, the exponents of its terms along the axes.
type Support = Vec<Vec<Vec<u32>>>;

impl Algebra<'_> {
    /// A divisor of `a` with the image's degree in `T`, and its cofactor, each up to a unit. There is none
    /// if the point or a prime is unlucky, or if the attempt is too early for so large a divisor.
    pub fn split(
        &self,
        a: View<'_, Int>,
        image: &Image<'_>,
        attempt: &mut Attempt,
    ) -> Option<[Poly<Int>; 2]> {
        let (tower, multiple) = (self.tower, self.times_conductor(a));
        let subject = tower.graded(multiple.as_ref().map_or(a, Poly::view), image.weights);
        let lift = Lift::new(self, a, subject, image, attempt.index)?;
        let next = |support: &mut _, known: &Remainders| {
            let (ring, point) = self.modulo(first_prime(attempt) + known.primes, image.point);
            Some((ring.field, lift.coefficients(&ring, &point, support, &mut attempt.rng)?))
        };
        let mut parts = Remainders::join(&mut None, next, |support, known| {
            let coeffs = known.numerators(0..known.values.len());
            let divisor =
                support.as_ref().zip(coeffs).and_then(|(support, coeffs)| lift.divisor(support, coeffs));
            let parts = divisor.and_then(|divisor| Some([tower.cofactor(a, divisor.view())?, divisor]));
            let is_over = parts.is_some() || known.modulus.bits() > lift.most_bits;
            if is_over { ControlFlow::Break(parts) } else { ControlFlow::Continue(()) }
        })?;
        parts.rotate_left(usize::from(lift.degree == image.degree));
        Some(parts)
    }
}

struct Lift<'a> {
    algebra: &'a Algebra<'a>,
    subject: Graded<'a>,
    image: &'a Image<'a>,
    /// The degree of `F`, which is the divisor or the cofactor, whichever has the lower.
    degree: usize,
    /// An axis whose exponent follows from the others and the power of `T`.
    implied: usize,
    /// Bounds on the exponents of `F`, with zero for that axis.
    degrees: Vec<u32>,
    /// Where to give up. Both limits grow with the attempts, as in the paper.
    most_orders: usize,
    most_bits: u64,
}

impl<'a> Lift<'a> {
    fn new(
        algebra: &'a Algebra<'a>,
        a: View<'_, Int>,
        subject: Graded<'a>,
        image: &'a Image<'a>,
        attempts: usize,
    ) -> Option<Self> {
        let (tower, own) = (algebra.tower, algebra.tower.polys.degrees(a));
        let mut degrees: Vec<_> = tower.axes().map(|var| own[var] as u32).collect();
        for (degree, growth) in degrees[tower.vars..].iter_mut().zip(algebra.growth) {
            *degree = degree.saturating_add(*growth);
        }
        let implied =
            (0..tower.vars).filter(|&axis| image.weights[axis] != 0).max_by_key(|&axis| degrees[axis])?;
        degrees[implied] = 0;
        let height =
            Int::max_bits(subject.coeffs) + Int::max_bits(algebra.products.coeffs) + subject.degree as u64;
        Some(Self {
            degree: image.degree.min(subject.degree - image.degree),
            most_orders: (3 * subject.grading.widest() + 24) << attempts.min(24),
            most_bits: (4 * height + 256) << attempts.min(24),
            algebra,
            subject,
            image,
            implied,
            degrees,
        })
    }

    /// The images of `F` and of its monic cofactor.
    fn images(&self, ring: &Residues, point: &[u64]) -> Option<[Vec<u64>; 2]> {
        let whole = self.subject.image(&ring.field, point);
        let gcd = ring.gcd(&whole, (self.image.selector)(&ring.field, point))?;
        if gcd.len() != (self.image.degree + 1) * ring.degree || point.contains(&0) {
            return None;
        }
        let [quotient, _] = ring.div_rem(whole.clone(), &ring.divisor(&gcd)?);
        if self.degree != self.image.degree {
            return Some([quotient, gcd]);
        }
        let f = ring.scale(&whole[whole.len() - ring.degree..], &ring.multiples(&gcd));
        let [g, _] = ring.div_rem(whole, &ring.divisor(&f)?);
        Some([f, g])
    }

    fn series<'s>(&'s self, pair: &'s Pair<'s>, curve: &Curve<'_>) -> Series<'s> {
        let (algebra, Curve { field, point, rates, offset }) = (self.algebra, curve);
        let moves = algebra.products.exponents.degrees[1..].iter().any(|&degree| degree > 0);
        let products = moves.then(|| {
            let (point, rates) = (algebra.for_products(1, point), algebra.for_products(0, rates));
            algebra.products.derivatives(field, &point, &rates, 0)
        });
        Series::new(pair, self.subject.derivatives(field, point, rates, *offset), products)
    }

    /// The coordinates of each term of `F` modulo a prime. The first prime finds the support.
    fn coefficients(
        &self,
        ring: &Residues,
        point: &[u64],
        support: &mut Option<Support>,
        rng: &mut Rng,
    ) -> Option<Vec<u64>> {
        let (field, images) = (&ring.field, self.images(ring, point)?);
        let rates = point.iter().map(|_| field.random(rng)).collect();
        let mut curve = Curve { field, point, rates, offset: field.random(rng) };
        curve.rates[self.implied] = 0;
        let derivatives = match support {
            _ if self.degrees.iter().all(|&degree| degree == 0) => {
                let term = |power| self.completed(power, self.degrees.clone()).into_iter().collect();
                support.get_or_insert_with(|| (0..=self.degree).map(term).collect());
                images[..1].to_vec()
            }
            Some(support) => {
                let pair = Pair::new(ring, images)?;
                let mut series = self.series(&pair, &curve);
                (1..support.iter().map(Vec::len).max()?).for_each(|_| series.step());
                series.derivatives
            }
            None => {
                let (found, derivatives) = self.find_support(&Pair::new(ring, images)?, &mut curve, rng)?;
                *support = Some(found);
                derivatives
            }
        };
        curve.solve(ring.degree, support.as_ref()?, &derivatives)
    }

    /// The support, a block of axes at a time, and the derivatives along the curve as that leaves it.
    fn find_support(
        &self,
        pair: &Pair<'_>,
        curve: &mut Curve<'_>,
        rng: &mut Rng,
    ) -> Option<(Support, Vec<Vec<u64>>)> {
        let Curve { field, point, .. } = *curve;
        let mut blocks = Block::cut(&self.degrees, 1 << FourierPrime::BITS);
        if blocks.len() > 1 {
            blocks = Block::cut(&self.degrees, BLOCK_RANGE);
        }
        let (random, mut derivatives) = (curve.rates.clone(), Vec::new());
        let mut support: Support = vec![vec![vec![0; point.len()]]; self.degree + 1];
        for block in blocks {
            curve.rates = block.radices(&self.degrees);
            curve.rates[..block.axes.start].copy_from_slice(&random[..block.axes.start]);
            curve.rates[self.implied] = 0;
            let mut series = self.series(pair, curve);
            let samples = self.until_settled(&mut series, field, rng)?;
            for (power, terms) in support.iter_mut().enumerate() {
                let nodes = samples.spectrum(field, power, None, rng)?.nodes;
                *terms = self.extend(curve, &block, terms, &nodes)?;
            }
            derivatives = series.derivatives;
        }
        let complete =
            |(power, terms): (usize, Vec<_>)| terms.into_iter().map(|e| self.completed(power, e)).collect();
        Some((support.into_iter().enumerate().map(complete).collect::<Option<_>>()?, derivatives))
    }

    /// Lifts until a random combination of the coordinates has a recurrence for each power of `T`.
    fn until_settled(&self, series: &mut Series<'_>, field: &Zn, rng: &mut Rng) -> Option<Samples<Zn>> {
        let weights: Vec<_> = (0..self.algebra.tower.degree()).map(|_| field.random(rng)).collect();
        let mut samples = Samples::new(self.degree + 1);
        for order in 1..=self.most_orders {
            series.step();
            samples.push(
                series.derivatives[order].chunks(weights.len()).map(|coeff| field.dot(coeff, &weights)),
            );
            if order >= 3 && order % 2 == 1 && samples.settle(field) {
                return Some(samples);
            }
        }
        None
    }

    /// The exponents with these nodes. Each adds exponents within the block to one of the known ones.
    fn extend(
        &self,
        curve: &Curve<'_>,
        block: &Block,
        known: &[Vec<u32>],
        nodes: &[u64],
    ) -> Option<Vec<Vec<u32>>> {
        let mut starts = memory::collect(known.iter().map(|exponents| (curve.node(exponents), exponents)));
        starts.sort_unstable();
        let term = |node: &u64| {
            let before = starts.partition_point(|(start, _)| start <= node).checked_sub(1);
            let (start, known) = before.map_or(starts.last(), |index| starts.get(index))?;
            block.decode(known.to_vec(), &self.degrees, curve.field.sub(node, start))
        };
        nodes.iter().map(term).collect()
    }

    /// The exponents with the implied one filled in, if there is one that gives this power of `T`.
    fn completed(&self, power: usize, mut exponents: Vec<u32>) -> Option<Vec<u32>> {
        let weights = self.image.weights;
        let others: i64 = weights.iter().zip(&exponents).map(|(&w, &e)| i64::from(w) * i64::from(e)).sum();
        let (rest, weight) =
            (self.subject.top - (self.degree - power) as i64 - others, i64::from(weights[self.implied]));
        let fits =
            |e: &u32| i64::from(*e) * weight == rest && *e <= self.subject.exponents.degrees[self.implied];
        exponents[self.implied] = u32::try_from(rest / weight).ok().filter(fits)?;
        Some(exponents)
    }

    /// `F` without the conductor and the monomial, if it has the right degree.
    fn divisor(&self, support: &Support, coeffs: Vec<Int>) -> Option<Poly<Int>> {
        let tower = self.algebra.tower;
        let (mut f, mut exponents) = (Poly::default(), vec![0; tower.polys.nvars()]);
        for (term, coordinates) in support.iter().flatten().zip(coeffs.chunks(tower.degree())) {
            tower.axes().zip(term).for_each(|(var, &e)| exponents[var] = e.into());
            for (mut index, coeff) in coordinates.iter().enumerate().filter(|(_, coeff)| !coeff.is_zero()) {
                for (level, degree) in tower.degrees.iter().enumerate() {
                    (exponents[tower.generator(level)], index) = ((index % degree) as u64, index / degree);
                }
                tower.polys.push_term(&mut f, coeff.clone(), &exponents);
            }
        }
        tower.polys.canonicalise(&mut f);
        let [_, f] = tower.split_monomial(Some(f).filter(|f| !f.is_empty())?);
        (tower.graded(f.view(), self.image.weights).degree == self.degree)
            .then(|| self.algebra.over_conductor(f.view()))
    }
}

/// A point modulo a prime, the rates `K`, and a rate for the whole subject, which keeps the nodes away from zero.
struct Curve<'a> {
    field: &'a Zn,
    point: &'a [u64],
    rates: Vec<u64>,
    offset: u64,
}

impl Curve<'_> {
    fn node(&self, exponents: &[u32]) -> u64 {
        let mut node = self.offset;
        self.rates
            .iter()
            .zip(exponents)
            .for_each(|(rate, &e)| self.field.add_mul(&mut node, rate, &e.into()));
        node
    }

    /// The `degree` coordinates of each term, from the derivatives of their sums at the point.
    fn solve(&self, degree: usize, support: &Support, derivatives: &[Vec<u64>]) -> Option<Vec<u64>> {
        let (field, mut inverses) = (self.field, self.point.to_vec());
        field.invert_all(&mut inverses);
        let inverse_value = |exponents: &Vec<u32>| {
            inverses
                .iter()
                .zip(exponents)
                .fold(1, |value, (x, &e)| field.mul(&value, &field.pow(x, e.into())))
        };
        let mut coeffs = memory::filled(support.iter().map(Vec::len).sum::<usize>() * degree, 0);
        let mut rest = &mut coeffs[..];
        for (power, terms) in support.iter().enumerate().filter(|(_, terms)| !terms.is_empty()) {
            checkpoint();
            let nodes: Vec<_> = terms.iter().map(|exponents| self.node(exponents)).collect();
            let (system, scales) = (
                TransposedVandermonde::new(field, &nodes)?,
                memory::collect(terms.iter().map(inverse_value)),
            );
            let group = rest.split_off_mut(..terms.len() * degree)?;
            for coordinate in 0..degree {
                let values: Vec<_> =
                    derivatives[..terms.len()].iter().map(|row| row[power * degree + coordinate]).collect();
                let mut solution = system.solve(field, &values);
                field.mul_pointwise(&mut solution, &scales);
                group[coordinate..]
                    .iter_mut()
                    .step_by(degree)
                    .zip(solution)
                    .for_each(|(coeff, x)| *coeff = x);
            }
        }
        Some(coeffs)
    }
}
