//! The proof that a polynomial `A` is the norm `N` of a factor `g`, up to a constant.
//!
//! For all but the lowest degrees, a resultant would cost far more than finding `g` did. So `A` is
//! divided by `g` modulo primes, until Hadamard's bound shows that `N` and `A` are proportional.
//!
//! Dividing is not enough, as conjugates may share a factor modulo a prime. Let `D` multiply each term
//! by a weight under which `A` has a single top term. If `A = Q g` and `D A = Trace(Q D g)`, then
//! `D (N / A)` is zero. The weights are far below the prime, so `N / A` is a term, and as the leading
//! monomials agree it is a constant.

use super::AbsoluteFactor;
use super::generator::{dot, power_sums};
use super::orbit::exponents;
use crate::kernel::primes::{FourierPrime, fourier_primes};
use crate::mpoly::graded::weights;
use crate::mpoly::prelude::*;
use crate::ring::Batch;
use crate::upoly::{QuotientRing, integer};

/// Up to this degree, the resultant is a few products of polynomials, which beat the division.
const RESULTANT_DEGREE: usize = 3;

/// A polynomial over a number field. The leading monomial of its norm is that of `A`.
pub struct Factor<'a> {
    pub minpoly: &'a [Int],
    pub monomials: View<'a, u64>,
    /// Reduced polynomials in the generator.
    pub coeffs: &'a [Vec<Int>],
}

impl Factor<'_> {
    /// Whether the norm is proven to be `a` times a constant that is not zero. The quotient is sought
    /// among the monomials of the product of some `others`, which have the width of `a`.
    pub fn has_norm(
        &self,
        polys: &PolyRing<Integers>,
        a: View<'_, Int>,
        (images, others): (&PolyRing<Zn>, &[View<'_, u64>]),
    ) -> bool {
        if self.minpoly.len() <= RESULTANT_DEGREE + 1 {
            return self.has_resultant(polys, a);
        }
        let quotient = others.iter().fold(images.one(), |product, &other| images.mul(product.view(), other));
        let Some(division) = Division::new(polys, images, a, quotient.view(), self.monomials) else {
            return false;
        };
        let needed = (self.norm_bits() + Int::max_bits(a.coeffs) + 2).div_ceil(FourierPrime::BITS) as usize;
        // The unsuitable primes divide integers within the same bound.
        let outcomes = fourier_primes().take(5 * needed).map(|p| division.holds(&Zn::new(p.p), self));
        let mut outcomes = outcomes.filter(|&outcome| outcome != Err(Declined));
        (0..needed).all(|_| outcomes.next() == Some(Ok(())))
    }

    fn has_resultant(&self, polys: &PolyRing<Integers>, a: View<'_, Int>) -> bool {
        let factor = AbsoluteFactor::new(polys, self.minpoly.to_vec(), self.monomials, self.coeffs);
        let minpoly: Vec<_> = self.minpoly.iter().map(|coeff| polys.constant(coeff.clone())).collect();
        let [minpoly, factor] = [&minpoly, &factor.parts].map(|parts| {
            let powers = parts.iter().enumerate().rev().filter(|(_, part)| !part.is_empty());
            powers.map(|(power, part)| (power.into(), part.view()))
        });
        let mut norm = polys.univariate_resultant(minpoly, factor);
        polys.make_primitive(&mut norm);
        polys.equal(norm.view(), a)
    }

    /// Hadamard's bound on the resultant, with every variable on the unit circle.
    fn norm_bits(&self) -> u64 {
        let degree = self.minpoly.len() as u64 - 1;
        let mut sums = vec![Int::ZERO; degree as usize];
        self.coeffs.iter().for_each(|c| sums.iter_mut().zip(c).for_each(|(sum, x)| *sum += &x.abs()));
        let rows = |f: &[Int], count: u64| Integers.dot(f, f).bits() * count;
        (rows(&sums, degree) + rows(self.minpoly, degree - 1)).div_ceil(2)
    }
}

/// Where each product of terms falls, which is the same for every prime.
struct Division<'a> {
    a: View<'a, Int>,
    /// The number of monomials among the products, and which of them each term of `a` has.
    len: usize,
    places: Vec<u32>,
    /// For each term of the factor, the place of its product with each term of the quotient.
    products: Vec<Vec<u32>>,
    /// The weights of the terms of `a` and of the factor, and the term of `a` that has the greatest.
    weights: [Vec<i32>; 2],
    top: usize,
}

impl<'a> Division<'a> {
    fn new(
        polys: &PolyRing<Integers>,
        images: &PolyRing<Zn>,
        a: View<'a, Int>,
        quotient: View<'_, u64>,
        factor: View<'_, u64>,
    ) -> Option<Self> {
        let all = images.mul(quotient.map(|_| 1).view(), factor.map(|_| 1).view());
        if u32::try_from(all.len()).is_err() {
            raise(ErrorKind::TooLarge, "the polynomial has too many terms");
        }
        let [all, quotient] = [all.view(), quotient].map(|poly| images.aligned(poly, a.bits));
        let (layout, all, quotient) = (polys.layout(a), all.view(), quotient.view());
        let products = factor.terms().map(|(_, monomial)| places(layout, all.exps, quotient.exps, monomial));
        let exponents = exponents(polys, a, &polys.used_vars(a));
        let chosen = weights::choose([&exponents], 1.0, &mut Rng::default());
        Some(Self {
            a,
            len: all.len(),
            places: places(layout, all.exps, a.exps, &vec![0; layout.words()])?,
            products: products.collect::<Option<_>>()?,
            weights: [a.exps, factor.exps].map(|exps| exponents.of(exps).weighted_degrees(&chosen.weights)),
            top: chosen.gradings[0].top_term(),
        })
    }

    /// Whether both identities hold modulo a prime, unless some leading coefficient vanishes there.
    /// Each monomial has a row: its coordinates in the first identity, and its entry in the second.
    fn holds(&self, field: &Zn, factor: &Factor<'_>) -> Outcome<()> {
        let (degree, width) = (factor.minpoly.len() - 1, factor.minpoly.len());
        let leads = [&self.a.coeffs[0], &self.a.coeffs[self.top], &factor.minpoly[degree]];
        Declined.unless(leads.iter().all(|lead| field.int(lead) != 0))?;
        let multiples = self.multiples(field, factor).ok_or(Declined)?;
        let mut rest = memory::filled(self.len.saturating_mul(width), 0);
        for ((coeff, &place), &weight) in self.a.coeffs.iter().zip(&self.places).zip(&self.weights[0]) {
            let row = &mut rest[place as usize * width..][..width];
            row[0] = field.int(coeff);
            row[degree] = field.mul(&row[0], &field.modulus().reduce_signed(weight.into()));
        }
        let (p, mut products) = (field.modulus().n, vec![0; self.products.len() * width]);
        for (term, &lead) in self.products[0].iter().enumerate() {
            if term % 64 == 0 {
                checkpoint();
            }
            let stride = products.len();
            field.combine_rows(&mut products, &multiples, stride, &rest[lead as usize * width..][..degree]);
            for (places, product) in self.products.iter().zip(products.chunks_exact(width)) {
                for (x, y) in rest[places[term] as usize * width..][..width].iter_mut().zip(product) {
                    // The sign of the difference selects the correction, so that the loop runs in vectors.
                    let difference = x.wrapping_sub(*y);
                    *x = difference.wrapping_add(p & (difference >> 63).wrapping_neg());
                }
            }
        }
        Impossible.unless(rest.iter().all(|&x| x == 0))
    }

    /// For each power of the generator, the rows of its products with the terms of the monic factor.
    fn multiples(&self, field: &Zn, factor: &Factor<'_>) -> Option<Vec<u64>> {
        let ring = QuotientRing::new(field, &integer::reduce(field, factor.minpoly));
        let (degree, terms) = (ring.degree(), factor.coeffs.len());
        let inverse = upoly::inverse_mod(field, &integer::reduce(field, &factor.coeffs[0]), ring.modulus())?;
        let traces = power_sums(field, ring.modulus(), degree);
        let mut multiples = memory::filled(degree * terms * (degree + 1), 0);
        for (term, (coeff, &weight)) in factor.coeffs.iter().zip(&self.weights[1]).enumerate() {
            checkpoint();
            let mut multiple = ring.mul(&integer::reduce(field, coeff), &inverse);
            for row in multiples.chunks_exact_mut(degree + 1).skip(term).step_by(terms) {
                row[..multiple.len()].copy_from_slice(&multiple);
                row[degree] =
                    field.mul(&dot(field, &multiple, &traces), &field.modulus().reduce_signed(weight.into()));
                multiple.insert(0, 0);
                multiple = ring.reduce(multiple);
            }
        }
        Some(multiples)
    }
}

/// The index among `all` of each of some descending monomials times `shift`, if all are there.
fn places(layout: &Layout, all: &[u64], monomials: &[u64], shift: &[u64]) -> Option<Vec<u32>> {
    checkpoint();
    let (mut all, mut product) = (all.chunks_exact(layout.words()).zip(0..), shift.to_vec());
    let mut places = memory::with_capacity(monomials.len() / layout.words());
    for monomial in monomials.chunks_exact(layout.words()) {
        layout.mul(&mut product, monomial, shift);
        places.push(all.find(|(other, _)| layout.cmp(other, &product).is_eq())?.1);
    }
    Some(places)
}
