//! The absolute factors of an irreducible polynomial modulo p, whose monomials are known.
//!
//! If there are `k`, they are conjugate over GF(p^k). An irreducible factor of degree `k` of a
//! univariate image gives that field, and a smooth point over it, which lies on just one of them.
//! Let the other variables move along `c_i exp(K_i e)`, and the main one follow as a power series in
//! `e` by Newton's iteration. The factor vanishes along that branch, and each order of the series is
//! a linear equation for its coefficients. For general `c` and `K` no other combination of its
//! monomials does so to as many orders as there are terms, since their Wronskian is not zero.

use super::series::Series;
use crate::kernel::word;
use crate::modular::{Law, MonomialTable, Sequence};
use crate::mpoly::graded::{Exponents, Grading};
use crate::mpoly::prelude::*;
use crate::upoly::QuotientRing;

/// Images to try for each unit of a factor's degree. One in that degree has a root, at worst.
const IMAGES_PER_DEGREE: usize = 20;

/// One factor, for itself and its conjugates.
pub struct Orbit {
    /// The field of its coefficients.
    pub field: QuotientRing<Zn>,
    /// The first is one.
    pub coeffs: Vec<Vec<u64>>,
}

/// The variables that occur, and which of them is the main one.
pub struct Axes {
    vars: Vec<usize>,
    main: usize,
    /// The main variable occurs only in powers of this power, which stands for it.
    stride: u32,
}

impl Axes {
    /// The main variable is that of least degree in `a`.
    pub fn new(polys: &PolyRing<Zn>, a: View<'_, u64>) -> Self {
        let (vars, degrees) = (polys.used_vars(a), polys.degrees(a));
        let main = (0..vars.len()).min_by_key(|&axis| degrees[vars[axis]]).unwrap_or(0);
        Self { vars, main, stride: 1 }
    }

    /// The same for the least degree after strides are removed.
    fn deflated(polys: &PolyRing<Zn>, a: View<'_, u64>) -> Self {
        let vars = polys.used_vars(a);
        let exponents = exponents(polys, a, &vars);
        let stride = |axis| exponents.column(axis).fold(0, |stride, e| word::gcd(stride, e.into())) as u32;
        let main = (0..vars.len()).min_by_key(|&axis| exponents.degrees[axis] / stride(axis)).unwrap_or(0);
        Self { main, stride: stride(main), vars }
    }

    /// Random units, with `main` on the main axis.
    pub fn point(&self, field: &Zn, main: u64, rng: &mut Rng) -> Vec<u64> {
        (0..self.vars.len())
            .map(|axis| if axis == self.main { main } else { field.random_unit(rng) })
            .collect()
    }
}

/// The exponents of `vars`, which must not be too large.
pub fn exponents<'a, R: Ring>(polys: &'a PolyRing<R>, a: View<'a, R::Elem>, vars: &[usize]) -> Exponents<'a> {
    Exponents::new(&polys.order, a, vars)
        .unwrap_or_else(|| raise(ErrorKind::TooLarge, "the degrees are too large"))
}

/// The terms of a polynomial, by their powers of the main variable.
pub struct Terms<'a> {
    field: &'a Zn,
    coeffs: &'a [u64],
    exponents: Exponents<'a>,
    grading: Grading,
}

impl<'a> Terms<'a> {
    pub fn new(polys: &'a PolyRing<Zn>, a: View<'a, u64>, axes: &Axes) -> Self {
        let exponents = exponents(polys, a, &axes.vars);
        let powers = memory::collect(exponents.column(axes.main).map(|e| (e / axes.stride) as i32));
        let grading = Grading::of_groups(powers, (exponents.degrees[axes.main] / axes.stride) as usize + 1);
        Self { field: &polys.ring, coeffs: a.coeffs, exponents, grading }
    }

    fn table(&self, law: Law, point: &[u64]) -> MonomialTable<u64> {
        MonomialTable::new(self.field, law, point, &self.exponents.degrees, self.coeffs.len())
    }

    fn monomials(&self, law: Law, point: &[u64]) -> Vec<u64> {
        self.table(law, point).values(self.field, &self.exponents)
    }

    fn values(&self, point: &[u64]) -> Vec<u64> {
        let mut values = self.monomials(Law::Product, point);
        self.field.mul_pointwise(&mut values, self.coeffs);
        values
    }

    fn sums(&self, values: &[u64]) -> Vec<u64> {
        let mut sums = memory::filled(self.grading.degree() + 1, 0);
        self.grading.groups().zip(values).for_each(|(power, x)| self.field.add_assign(&mut sums[power], x));
        sums
    }

    /// The polynomial in the main variable, with the others at a point that is one on the main axis.
    pub fn image(&self, point: &[u64]) -> Vec<u64> {
        upoly::normalised(self.field, self.sums(&self.values(point)))
    }

    /// The powers of the main variable that occur, ascending, each with its coefficient along the curve.
    fn series(&self, point: &[u64], rates: &[u64], inverse_factorials: &[u64]) -> Vec<(usize, Vec<u64>)> {
        let values = self.values(point);
        let copy = |block: &mut [u64], first: usize| block.copy_from_slice(&values[first..][..block.len()]);
        let table = self.table(Law::Sum, rates);
        let mut sequence = Sequence::new(self.field, &self.grading, &self.exponents, &table, &copy);
        let occurs = |(power, _): &(usize, u64)| !self.grading.group(*power).is_empty();
        let sums = self.sums(&values).into_iter().enumerate().filter(occurs);
        let mut all: Vec<_> = sums.map(|(power, sum)| (power, vec![sum])).collect();
        while all[0].1.len() < inverse_factorials.len() {
            checkpoint();
            let sums = sequence.advance(self.field);
            all.iter_mut().for_each(|(power, series)| series.extend(sums[*power]));
        }
        for (_, series) in &mut all {
            series.truncate(inverse_factorials.len());
            self.field.mul_pointwise(series, inverse_factorials);
        }
        all
    }
}

impl Orbit {
    /// A monic factor that is defined over the prime field.
    pub fn single(field: &Zn, coeffs: &[u64]) -> Self {
        Self { field: QuotientRing::new(field, &[0, 1]), coeffs: coeffs.iter().map(|&c| vec![c]).collect() }
    }

    /// The `count` factors of an irreducible `a`, unless they lack the monomials of `support`, or the
    /// random choices are unlucky.
    pub fn new(
        polys: &PolyRing<Zn>,
        a: View<'_, u64>,
        support: View<'_, u64>,
        count: usize,
        rng: &mut Rng,
    ) -> Option<Self> {
        let (prime, axes) = (&polys.ring, Axes::deflated(polys, support));
        let [terms, support] = [a, support].map(|poly| Terms::new(polys, poly, &axes));
        let (point, modulus) = (0..IMAGES_PER_DEGREE * support.grading.degree()).find_map(|_| {
            let point = axes.point(prime, 1, rng);
            Some(simple_factor(prime, terms.image(&point), count)?).map(|modulus| (point, modulus))
        })?;
        let (field, rates) = (QuotientRing::new(prime, &modulus), axes.point(prime, 0, rng));
        let (series, weights) = (Series(&field), inverse_factorials(prime, support.coeffs.len()));
        let root = series.root(&terms.series(&point, &rates, &weights), weights.len())?;

        let mut powers = vec![series.scalar(&[1], weights.len())];
        (0..support.grading.degree()).for_each(|i| powers.push(series.mul(&powers[i], &root)));
        let column = |((power, value), rate): ((usize, u64), u64)| {
            let mut scalar = upoly::scale(prime, &prime.powers(&rate, weights.len()), &value);
            let len = scalar.len();
            prime.mul_pointwise(&mut scalar, &weights[..len]);
            series.mul(&powers[power], &series.scalar(&scalar, weights.len()))
        };
        let monomials = support.grading.groups().zip(support.monomials(Law::Product, &point));
        let columns: Vec<_> = monomials.zip(support.monomials(Law::Sum, &rates)).map(column).collect();
        let coeffs = series.relation(&columns)?;
        Some(Self { field, coeffs })
    }
}

/// An irreducible factor of this degree that is not repeated, if the degrees of all are multiples of it.
fn simple_factor(field: &Zn, image: Vec<u64>, degree: usize) -> Option<Vec<u64>> {
    if image.len() == degree + 1 {
        return Some(image);
    }
    let mut factors = upoly::factor::finite::factor(field, &image).factors.into_iter();
    factors.find(|(factor, exponent)| factor.len() == degree + 1 && *exponent == 1).map(|(factor, _)| factor)
}

fn inverse_factorials(field: &Zn, count: usize) -> Vec<u64> {
    let mut factorials = memory::filled(count, 1);
    (1..count).for_each(|i| factorials[i] = field.mul(&factorials[i - 1], &(i as u64)));
    field.invert_all(&mut factorials);
    factorials
}
