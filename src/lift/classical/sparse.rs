//! Monagan and Tuncer's sparse solver for the Diophantine equation of Hensel lifting.
//!
//! About a random value, every order of a factor's series very likely has only monomials that
//! order zero has. Their coefficients follow from univariate solutions at the powers of one point,
//! by shifted transposed Vandermonde systems. The talk takes the monomials of the order before.
//! Those of order zero hold in small characteristic too, and let all orders share their systems.

use super::fractions::PartialFractions;
use crate::mpoly::prelude::*;
use crate::ring::batch::{LANES, Lanes};
use crate::upoly::TransposedVandermonde;

/// Points to try. If so many have monomials that collide, the field is too small for them.
const TRIES: usize = 8;

pub struct SparseSolver<'a, F: FiniteField> {
    point: Point<'a, F>,
    /// For each factor, the groups below its leading coefficient.
    groups: Vec<Vec<Group<F>>>,
    /// For each power of the point, the images of the factors.
    fractions: Vec<PartialFractions<F::Elem>>,
}

/// The terms of a factor with one exponent of the main variable.
struct Group<F: FiniteField> {
    exponent: usize,
    terms: Poly<F::Elem>,
    system: TransposedVandermonde<F>,
}

impl<'a, F: FiniteField> SparseSolver<'a, F> {
    /// Prepares for factors in the main variable and `vars`, unless they need more than
    /// `most_points` powers of a point, or no point serves.
    pub fn new(
        polys: &'a PolyRing<F>,
        (main, vars): (usize, &[usize]),
        factors: &[Poly<F::Elem>],
        most_points: usize,
        rng: &mut Rng,
    ) -> Option<Self> {
        let split: Vec<_> = factors.iter().map(|factor| by_exponent(polys, factor.view(), main)).collect();
        let count = split.iter().flat_map(|groups| &groups[1..]).map(|(_, terms)| terms.len()).max()?;
        if count > most_points {
            return None;
        }
        (0..TRIES).find_map(|_| {
            let values = vars.iter().map(|&var| (var, polys.ring.random_unit(rng))).collect();
            Self::at(Point { polys, main, values }, &split, count)
        })
    }

    fn at(point: Point<'a, F>, factors: &[ByExponent<F::Elem>], count: usize) -> Option<Self> {
        let (polys, field) = (point.polys, &point.polys.ring);
        let group = |(exponent, terms): &(usize, Poly<F::Elem>)| {
            let system = TransposedVandermonde::shifted(field, &point.monomials(terms.view()), 1)?;
            let power = polys.term(field.one(), &[(point.main, *exponent as u64)]);
            Some(Group { exponent: *exponent, terms: polys.mul_monomial(terms.view(), power.view()), system })
        };
        let groups =
            factors.iter().map(|factor| factor[1..].iter().map(group).collect()).collect::<Option<_>>()?;

        let mut images: Vec<_> =
            factors.iter().map(|factor| point.images(factor, count).into_iter()).collect();
        let fractions = (0..count).map(|_| {
            checkpoint();
            let images = images.iter_mut().zip(factors);
            let whole =
                images.map(|(images, factor)| images.next().filter(|image| image.len() > factor[0].0));
            PartialFractions::new(field, &whole.collect::<Option<Vec<_>>>()?)
        });
        Some(Self { groups, fractions: fractions.collect::<Option<_>>()?, point })
    }

    /// The solution for a nonzero `target`, if it has the expected monomials, and otherwise nonsense.
    pub fn guess(&self, target: View<'_, F::Elem>) -> PolyList<F> {
        let (polys, field) = (self.point.polys, &self.point.polys.ring);
        let images = self.point.images(&by_exponent(polys, target, self.point.main), self.fractions.len());
        let numerators = memory::collect(self.fractions.iter().zip(images).map(|(fractions, image)| {
            checkpoint();
            fractions.numerators(field, &image)
        }));
        let interpolate = |(factor, groups): (usize, &Vec<Group<F>>)| {
            let mut solution = Poly::default();
            for Group { exponent, terms, system } in groups {
                let values = numerators[..terms.len()].iter().map(|at| at[factor].get(*exponent).cloned());
                let coeffs = system.solve(field, &memory::collect(values.map(Option::unwrap_or_default)));
                polys.append(&mut solution, Poly { coeffs, ..terms.clone() });
            }
            polys.canonicalise(&mut solution);
            solution
        };
        self.groups.iter().enumerate().map(interpolate).collect()
    }
}

/// The exponents of the main variable that occur, descending, each with its coefficient.
type ByExponent<E> = Vec<(usize, Poly<E>)>;

fn by_exponent<R: Ring>(polys: &PolyRing<R>, a: View<'_, R::Elem>, main: usize) -> ByExponent<R::Elem> {
    let groups = polys.to_univariate(a, main).into_iter();
    groups.map(|(exponent, terms)| (exponent.to_u64().unwrap_or(u64::MAX) as usize, terms)).collect()
}

/// Values for the variables other than the main one.
struct Point<'a, F: FiniteField> {
    polys: &'a PolyRing<F>,
    main: usize,
    values: Vec<(usize, F::Elem)>,
}

impl<F: FiniteField> Point<'_, F> {
    /// The value of each monomial of `a`.
    fn monomials(&self, a: View<'_, F::Elem>) -> Vec<F::Elem> {
        let (field, layout) = (&self.polys.ring, self.polys.layout(a));
        let mut products = memory::filled(a.len(), field.one());
        for (var, value) in &self.values {
            let powers = field.powers(value, self.polys.degree(a, *var) as usize + 1);
            let factors = layout.column(a.exps, *var).map(|exponent| powers[exponent as usize].clone());
            field.mul_pointwise(&mut products, &memory::collect(factors));
        }
        products
    }

    /// The dense images of a nonzero polynomial at the first `count` powers of the point.
    fn images(&self, a: &ByExponent<F::Elem>, count: usize) -> Vec<Vec<F::Elem>> {
        let field = &self.polys.ring;
        let mut images = memory::collect((0..count).map(|_| memory::filled(a[0].0 + 1, field.zero())));
        for (exponent, group) in a {
            let (mut terms, ratios) = (group.coeffs.clone(), self.monomials(group.view()));
            for block in images.chunks_mut(LANES) {
                checkpoint();
                let mut sums = [Lanes::<F::Elem>::default()];
                field.power_sums(&mut sums, &mut terms, &ratios, &[group.len()]);
                block.iter_mut().zip(&sums[0]).for_each(|(image, sum)| image[*exponent] = sum.clone());
            }
        }
        images.iter_mut().for_each(|image| upoly::normalise(field, image));
        images
    }
}
