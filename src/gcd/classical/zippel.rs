//! Zippel's sparse GCD (section 7.3 of Schultz's paper; Freund's SparseMod).
//!
//! With `x` the main variable and `c` the GCD of the two leading coefficients, the monic univariate
//! GCDs times `c` are images of the polynomial `H = c G / lc(G)`, whether or not `G` is monic. Its
//! coefficients are [interpolated](zippel) one variable at a time over the first field, and over
//! the others on the same monomials.
//!
//! No image has a lower degree in `x` than `G` has. So if the primitive part of `H` has that degree
//! and divides both inputs, it is the primitive part of `G`.

use crate::black_box::{Progression, Skeleton, zippel};
use crate::gcd::{Common, Pair};
use crate::modular::{
    Attempt, Candidate, Law, Modular, MonomialTable, Problem, Reduction, Request, Sequence,
};
use crate::mpoly::graded::{Exponents, Grading};
use crate::mpoly::prelude::*;
use crate::ring::batch::LANES;
use crate::upoly::lanes;

const ATTEMPTS: usize = 40;

/// Eight images of this degree take a gigabyte.
const MAX_MAIN_DEGREE: u32 = 1 << 24;

/// Newton's interpolation is quadratic, and at this degree takes minutes for each term.
const MAX_OTHER_DEGREE: u32 = 1 << 18;

pub fn common_factor<R: Modular>(pair: &Pair<'_, R>) -> Outcome<Common<R::Elem>> {
    let polys = pair.polys;
    let lower = |axis: usize| pair.degrees_along(axis).into_iter().fold(u32::MAX, u32::min);
    // The highest degree in the main variable leaves the fewest images.
    let main = (0..pair.vars.len()).max_by_key(|&axis| lower(axis)).ok_or(Declined)?;
    let (others, degrees): (Vec<_>, Vec<_>) =
        (0..pair.vars.len()).filter(|&axis| axis != main).map(|axis| (pair.vars[axis], lower(axis))).unzip();
    if pair.degrees()[main] > MAX_MAIN_DEGREE || degrees.iter().any(|&degree| degree > MAX_OTHER_DEGREE) {
        raise(ErrorKind::TooLarge, "the degrees are too large for Zippel's algorithm");
    }

    let var = pair.vars[main];
    let [a, b] = pair.inputs.map(|input| polys.split_term(input.to_poly()).0);
    let leads = [&a, &b].map(|input| polys.leading_coefficient(input.view(), var));
    let scale = polys.gcd(leads[0].view(), leads[1].view());
    let [a, b, scale] = [&a, &b, &scale].map(|part| Graded::new(polys, part.view(), var, &others));
    let (parts, lead) =
        ([a.ok_or(Declined)?, b.ok_or(Declined)?, scale.ok_or(Declined)?], &leads[0].coeffs[0]);
    // Points are unlucky, and nodes collide, with a chance of about their number over the order.
    let hazards = 8 * pair.degrees().into_iter().map(u64::from).sum::<u64>() + 4 * pair.terms() as u64 + 1000;
    let unlucky = || polys.unlucky_primes(&pair.inputs);
    let common = Attempt::outlast(ATTEMPTS, unlucky, |attempt| {
        let request =
            Request { least_order: hazards << (2 * attempt.index).min(24), lead, multiples: &pair.inputs };
        let mut problem =
            ZippelGcd { pair, var, others: &others, degrees: &degrees, parts: &parts, skeleton: None };
        R::reconstruct(polys, &mut problem, &request, attempt)
    });
    pair.with_content(common.ok_or(Declined)?, var)
}

/// A polynomial with its terms grouped by their degree in the main variable.
struct Graded<'a, R: Modular> {
    coeffs: &'a [R::Elem],
    exponents: Exponents<'a>,
    grading: Grading,
}

impl<'a, R: Modular> Graded<'a, R> {
    fn new(polys: &'a PolyRing<R>, a: View<'a, R::Elem>, var: usize, others: &[usize]) -> Option<Self> {
        let layout = polys.layout(a);
        // Exponents count from zero, since a monomial factor of `c` belongs to `H`.
        let bounds = (vec![0; layout.words()], layout.field_bounds(a.exps).1);
        let exponents = Exponents::with_bounds(&polys.order, a, others, bounds)?;
        let degrees = memory::collect(layout.column(a.exps, var).map(|exponent| exponent as i32));
        Some(Self { coeffs: a.coeffs, exponents, grading: Grading::new(degrees, false) })
    }

    fn along<F: FiniteField>(
        &self,
        map: &Reduction<'_, R, F>,
        progression: &Progression<'_, F::Elem>,
    ) -> Sequence<'_, F::Elem> {
        let (field, exponents) = (map.field, &self.exponents);
        let [start, ratio] = [progression.start, progression.ratio].map(|point| {
            MonomialTable::new(field, Law::Product, point, &exponents.degrees, self.coeffs.len())
        });
        let mut sequence = Sequence::new(field, &self.grading, exponents, &ratio, &|block, first| {
            (map.map)(block, &self.coeffs[first..][..block.len()]);
        });
        sequence.shift(field, exponents, &start);
        sequence
    }
}

struct ZippelGcd<'a, R: Modular> {
    pair: &'a Pair<'a, R>,
    var: usize,
    others: &'a [usize],
    /// Bounds on the degrees of `H` in the other variables.
    degrees: &'a [u32],
    /// The two inputs and `c`.
    parts: &'a [Graded<'a, R>; 3],
    /// The monomials of each coefficient of `H`, as the first field has shown them.
    skeleton: Option<Skeleton>,
}

impl<R: Modular> ZippelGcd<'_, R> {
    /// At least `count` values of each coefficient of `H`, if all the images have the length `len`.
    /// The first image sets that.
    fn sample<F: FiniteField>(
        &self,
        map: &Reduction<'_, R, F>,
        (progression, count): (Progression<'_, F::Elem>, usize),
        len: &mut Option<usize>,
    ) -> Option<Vec<Vec<F::Elem>>> {
        let (field, mut values) = (map.field, Vec::new());
        let mut parts = self.parts.each_ref().map(|part| part.along(map, &progression));
        for _ in 0..count.div_ceil(LANES) {
            let [a, b, scale] = parts.each_mut().map(|part| part.advance(field));
            if a.last()?.iter().any(|lead| field.is_zero(lead)) {
                return None;
            }
            let mut gcd =
                lanes::gcd(field, &a, &b).filter(|gcd| gcd.len() == *len.get_or_insert(gcd.len()))?;
            lanes::scale(field, &mut gcd, &scale[0]);
            values.resize(gcd.len(), Vec::new());
            values.iter_mut().zip(gcd).for_each(|(values, lanes)| values.extend(lanes));
        }
        Some(values)
    }
}

impl<R: Modular> Problem<R> for ZippelGcd<'_, R> {
    type Answer = Outcome<Common<R::Elem>>;

    fn images<F: FiniteField>(&mut self, map: &Reduction<'_, R, F>, rng: &mut Rng) -> Option<PolyList<F>> {
        let (field, known) = (map.field, self.skeleton.take());
        let mut len = known.as_ref().map(|skeleton| skeleton.groups.len());
        let sampler = &mut |progression: Progression<'_, F::Elem>, count| {
            self.sample(map, (progression, count), &mut len)
        };
        let (skeleton, coeffs) = match known {
            Some(skeleton) => {
                let coeffs = skeleton.coefficients(field, self.others.len(), sampler, rng)?;
                (skeleton, coeffs)
            }
            None => {
                // An image of degree zero is all the proof that coprime inputs need.
                let point: Vec<_> = self.others.iter().map(|_| field.random_unit(rng)).collect();
                if sampler(Progression { start: &point, ratio: &point }, 1)?.len() == 1 {
                    return Some(Vec::new());
                }
                zippel::interpolate(field, self.degrees, sampler, rng)?
            }
        };
        let (polys, mut image) = (self.pair.polys.over(field.clone()), Poly::default());
        for ((degree, exponents), coeff) in skeleton.terms().zip(coeffs) {
            let powers = self.others.iter().zip(exponents).map(|(&var, &exponent)| (var, exponent.into()));
            let powers: Vec<_> = powers.chain([(self.var, degree as u64)]).collect();
            polys.push_powers(&mut image, coeff, &powers);
        }
        self.skeleton = Some(skeleton);
        Some(vec![image])
    }

    fn accept(&mut self, mut candidates: Vec<Candidate<R::Elem>>) -> Option<Self::Answer> {
        let Some(skeleton) = &self.skeleton else { return Some(Err(Impossible)) };
        let degree = skeleton.groups.len() as u64 - 1;
        self.pair.divide_by_primitive_part(candidates.pop()?.poly, self.var, degree).map(Ok)
    }
}
