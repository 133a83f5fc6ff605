//! Brown's dense modular GCD, on a grid instead of one variable at a time.
//!
//! With `x` the main variable and `c` the GCD of the two leading coefficients, the monic univariate
//! GCDs times `c` are images of the polynomial `H = c G / lc(G)`. Newton interpolation along each
//! axis ends early and shows its degrees, so only the points under those are used.
//!
//! No image has a lower degree in `x` than `G` has. So if the primitive part of `H` divides both
//! inputs, it is the primitive part of `G`.

use super::{Common, Pair};
use crate::grid::{Grid, Nodes, Shape};
use crate::modular::{Attempt, Candidate, Modular, Problem, Reduction, Request};
use crate::mpoly::graded::Exponents;
use crate::mpoly::prelude::*;
use crate::ring::batch::{LANES, Lanes};
use crate::upoly::{copied, lanes};

const ATTEMPTS: usize = 30;

/// Beyond this many entries the array would not fit in memory.
const MAX_ENTRIES: f64 = (1u64 << 31) as f64;

/// The main variable, and the degrees in the others.
struct Plan {
    main: usize,
    others: Vec<usize>,
    degrees: Vec<usize>,
}

impl Plan {
    /// The main variable has the highest degree, which leaves the fewest points.
    fn new<R: Modular>(pair: &Pair<'_, R>) -> Self {
        let main =
            (0..pair.vars.len()).max_by_key(|&axis| pair.degrees_along(axis).into_iter().min()).unwrap_or(0);
        let (others, degrees): (Vec<_>, _) =
            ((0..pair.vars.len()).filter(|&axis| axis != main).collect(), pair.degrees());
        Self { main, degrees: others.iter().map(|&axis| degrees[axis] as usize).collect(), others }
    }
}

/// The cost in the units of [`super::sparse`]: the transforms, and the fixed work for each entry.
pub fn cost<R: Modular>(pair: &Pair<'_, R>) -> f64 {
    const PER_ENTRY: f64 = 200.0;
    const PER_CALL: f64 = 2e5;
    let degrees = (0..pair.vars.len()).map(|axis| pair.degrees_along(axis).into_iter().fold(0, u32::max));
    let (entries, sum) =
        degrees.fold((2.0, 0.0), |(entries, sum), d| (entries * f64::from(d + 1), sum + f64::from(d)));
    if entries > MAX_ENTRIES { f64::INFINITY } else { PER_CALL + entries * (PER_ENTRY + sum) }
}

pub fn common_factor<R: Modular>(pair: &Pair<'_, R>) -> Outcome<Common<R::Elem>> {
    let (polys, plan) = (pair.polys, Plan::new(pair));
    let var = pair.vars[plan.main];
    let stripped = pair.inputs.map(|input| {
        let monomial =
            Some(polys.monomial_content(input)).filter(|monomial| !monomial.view().is_constant())?;
        polys.div_monomial(input, monomial.view())
    });
    let inputs = [0, 1].map(|i| stripped[i].as_ref().map_or(pair.inputs[i], Poly::view));
    let leads = inputs.map(|input| polys.leading_coefficient(input, var));
    let scale = polys.gcd(leads[0].view(), leads[1].view());
    let parts = [inputs[0], inputs[1], scale.view()];
    let mut problem = DenseGcd::new(pair, plan, parts).ok_or(Declined)?;
    let lead = polys.ring.mul(&leads[0].coeffs[0], &leads[1].coeffs[0]);
    let unlucky = || polys.unlucky_primes(&pair.inputs);
    let common = Attempt::outlast(ATTEMPTS, unlucky, |attempt| {
        let points = problem.grid.shape().size() as u64 + problem.plan.degrees.iter().sum::<usize>() as u64;
        let least_order = (4 * points + 100) << attempt.index.min(24);
        let request = Request { least_order, lead: &lead, multiples: &pair.inputs };
        problem.found = None;
        R::reconstruct(polys, &mut problem, &request, attempt)
    });
    pair.with_content(common.ok_or(Declined)?, var)
}

/// What the first field has shown about `H`.
struct Found {
    /// One more than the degree in the main variable.
    len: usize,
    grid: Grid,
}

struct DenseGcd<'a, R: Modular> {
    pair: &'a Pair<'a, R>,
    plan: Plan,
    /// The two inputs and `c`, each with the entry of every term.
    parts: [(View<'a, R::Elem>, Vec<u32>); 3],
    /// At each point, the coefficients of the parts lie side by side. These are where they end.
    ends: [usize; 3],
    grid: Grid,
    found: Option<Found>,
}

impl<'a, R: Modular> DenseGcd<'a, R> {
    fn new(pair: &'a Pair<'a, R>, plan: Plan, parts: [View<'a, R::Elem>; 3]) -> Option<Self> {
        let polys = pair.polys;
        let narrow = parts.map(|part| Exponents::new(&polys.order, part, &pair.vars));
        let mut weights = vec![1; pair.vars.len()];
        weights[plan.main] = 0;
        let totals = narrow[..2].iter().flatten().flat_map(|exponents| exponents.weighted_degrees(&weights));
        let total = totals.max()? as usize;
        let [a, b] = pair.degrees_along(plan.main).map(|degree| degree as usize + 1);
        let ends = [a, a + b, a + b + 1];
        if plan.degrees.iter().sum::<usize>() >> 20 != 0
            || Shape::count(&plan.degrees, total) * ends[2] as f64 > MAX_ENTRIES
        {
            raise(ErrorKind::TooLarge, "the degrees are too large for a dense GCD");
        }
        let shape = Shape::new(&plan.degrees, total);
        let parts = [0, 1, 2].map(|i| {
            let layout = polys.layout(parts[i]);
            let entries = parts[i].terms().map(|(_, monomial)| {
                let exponent = |axis: usize| layout.exponent(monomial, pair.vars[axis]) as usize;
                let point = shape.index(plan.others.iter().map(|&axis| exponent(axis)));
                (point * ends[2] + [0, a, a + b][i] + exponent(plan.main)) as u32
            });
            (parts[i], memory::collect(entries))
        });
        Some(Self { pair, plan, parts, ends, grid: Grid::new(shape, ends[2]), found: None })
    }

    /// The images of `H` at some points of the grid, side by side, and the length of each.
    /// It fails if a leading coefficient vanishes or the lengths differ.
    fn images_at<F: FiniteField>(
        &self,
        field: &F,
        values: &[F::Elem],
        points: &[usize],
    ) -> Option<(Vec<F::Elem>, usize)> {
        let [a, b, width] = self.ends;
        let blocks = threads::map(points.len().div_ceil(LANES), |block| {
            let points = &points[block * LANES..points.len().min((block + 1) * LANES)];
            let row = |k: usize| {
                std::array::from_fn(|lane| values[points[lane % points.len()] * width + k].clone())
            };
            let rows: Vec<Lanes<F::Elem>> = memory::collect((0..width).map(row));
            if rows[a - 1].iter().any(|lead| field.is_zero(lead)) {
                return None;
            }
            let mut gcd = lanes::gcd(field, &rows[..a], &rows[a..b])?;
            lanes::scale(field, &mut gcd, &rows[b]);
            Some(gcd)
        });
        let len = blocks[0].as_ref()?.len();
        let mut images = memory::with_capacity(blocks.len() * LANES * len);
        for block in blocks {
            let block = block.filter(|block| block.len() == len)?;
            (0..LANES).for_each(|lane| images.extend(block.iter().map(|row| row[lane].clone())));
        }
        images.truncate(points.len() * len);
        Some((images, len))
    }

    /// The degree of `H` along one axis: where the divided differences of a combination of its
    /// coefficients first vanish. The images that this takes go into `known`.
    fn degree_along<F: FiniteField>(
        &self,
        field: &F,
        (axis, nodes): (usize, &[F::Elem]),
        (values, known): (&[F::Elem], &mut Known<F::Elem>),
        mixer: &[F::Elem],
    ) -> Option<usize> {
        let shape = self.grid.shape();
        let mut differences: Vec<F::Elem> = Vec::new();
        for first in (0..=shape.degrees()[axis]).step_by(LANES) {
            let steps = first..(first + LANES).min(shape.degrees()[axis] + 1);
            let point = |step| {
                shape.index((0..self.plan.others.len()).map(|other| if other == axis { step } else { 0 }))
            };
            let points: Vec<_> = steps.clone().map(point).collect();
            let (images, _) =
                self.images_at(field, values, &points).filter(|(_, len)| *len == mixer.len())?;
            for ((step, point), image) in steps.zip(points).zip(images.chunks(mixer.len())) {
                checkpoint();
                known.insert(point, copied(image));
                let (mut interpolant, mut basis) = (field.zero(), field.one());
                for (difference, node) in differences.iter().zip(nodes) {
                    field.add_mul(&mut interpolant, difference, &basis);
                    basis = field.mul(&basis, &field.sub(&nodes[step], node));
                }
                let error = field.sub(&field.dot(image, mixer), &interpolant);
                if field.is_zero(&error) {
                    return step.checked_sub(1);
                }
                differences.push(field.mul(&error, &field.inv(&basis)));
            }
        }
        Some(shape.degrees()[axis])
    }
}

/// Images by the index of their point.
type Known<E> = std::collections::BTreeMap<usize, Vec<E>>;

impl<R: Modular> Problem<R> for DenseGcd<'_, R> {
    type Answer = Outcome<Common<R::Elem>>;

    fn images<F: FiniteField>(&mut self, map: &Reduction<'_, R, F>, rng: &mut Rng) -> Option<PolyList<F>> {
        let (field, shape) = (map.field, self.grid.shape());
        let axis = |&degree: &usize| Nodes::new(field, field.distinct_units(degree + 1, rng));
        let nodes: Vec<_> = shape.degrees().iter().map(axis).collect();
        let mut values = memory::filled(self.grid.size(), field.zero());
        for (part, entries) in &self.parts {
            for (value, &entry) in map.of_all(part.coeffs).into_iter().zip(entries) {
                values[entry as usize] = value;
            }
        }
        self.grid.evaluate(&nodes, &mut values);

        let mut known = Known::new();
        if self.found.is_none() {
            let len = self.images_at(field, &values, &[0])?.1;
            if len == 1 {
                return Some(Vec::new());
            }
            let mixer: Vec<_> = (0..len).map(|_| field.random(rng)).collect();
            let along = |(axis, nodes): (usize, &Nodes<F>)| {
                self.degree_along(field, (axis, nodes.points()), (&values, &mut known), &mixer)
            };
            let degrees: Vec<_> = nodes.iter().enumerate().map(along).collect::<Option<_>>()?;
            self.found = Some(Found { len, grid: Grid::new(Shape::new(&degrees, shape.total()), len) });
        }
        let Found { len, grid } = self.found.as_ref()?;
        let mut points = memory::with_capacity(grid.shape().size());
        grid.shape().for_each(|exponents| points.push(shape.index(exponents.iter().copied())));
        let missing: Vec<_> = points.iter().copied().filter(|point| !known.contains_key(point)).collect();
        let fresh = if missing.is_empty() {
            Vec::new()
        } else {
            self.images_at(field, &values, &missing).filter(|found| found.1 == *len)?.0
        };
        let (mut coeffs, mut fresh) = (memory::with_capacity(grid.size()), fresh.chunks(*len));
        for point in &points {
            coeffs.extend_from_slice(known.get(point).map(Vec::as_slice).or_else(|| fresh.next())?);
        }
        grid.interpolate(&nodes, &mut coeffs);

        let polys = self.pair.polys.over(field.clone());
        let (mut image, mut coeffs) = (Poly::default(), coeffs.into_iter());
        let mut powers: Vec<_> =
            self.plan.others.iter().chain([&self.plan.main]).map(|&axis| (self.pair.vars[axis], 0)).collect();
        grid.shape().for_each(|exponents| {
            powers.iter_mut().zip(exponents).for_each(|(power, &exponent)| power.1 = exponent as u64);
            for (exponent, coeff) in (0..*len as u64).zip(&mut coeffs) {
                powers[exponents.len()].1 = exponent;
                polys.push_powers(&mut image, coeff, &powers);
            }
        });
        Some(vec![image])
    }

    fn accept(&mut self, mut candidates: Vec<Candidate<R::Elem>>) -> Option<Self::Answer> {
        let Some(found) = &self.found else { return Some(Err(Impossible)) };
        let (var, degree) = (self.pair.vars[self.plan.main], found.len as u64 - 1);
        self.pair.divide_by_primitive_part(candidates.pop()?.poly, var, degree).map(Ok)
    }
}
