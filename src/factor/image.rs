//! A univariate image, split into at least as many parts as the polynomial has factors.
//!
//! Over Z an image at small integers nearly always splits as the polynomial does (Hilbert). Over a
//! finite field it splits further, and [`recombine`] joins the pieces.

use super::{integer_image, recombine};
use crate::kernel::primes::next_prime;
use crate::lift::Monic;
use crate::modular::{Descent, Modular, Reduction};
use crate::monomial::Order;
use crate::mpoly::graded::{Exponents, Grading};
use crate::mpoly::power::SquareRoots;
use crate::mpoly::prelude::*;
use crate::upoly;

/// A polynomial whose weights give it a single top term.
pub struct Subject<'a, E> {
    pub order: &'a Order,
    pub coeffs: &'a [E],
    pub exponents: &'a Exponents<'a>,
    pub grading: &'a Grading,
}

impl<E> Subject<'_, E> {
    fn monic<'a, R: Ring<Elem = E>, F: FiniteField>(
        &'a self,
        map: &Reduction<'a, R, F>,
        point: Vec<F::Elem>,
    ) -> Monic<'a, F> {
        Monic::new(map.field, (self.order, self.exponents, self.grading), map.of_all(self.coeffs), point)
    }
}

/// An image over the ring itself, which serves in every field.
pub struct RingImage<E> {
    point: Vec<E>,
    pub parts: Vec<Vec<E>>,
}

impl<E> RingImage<E> {
    /// The same over a field, unless a coordinate or a leading coefficient vanishes there.
    pub fn reduce<'a, R: Ring<Elem = E>, F: FiniteField>(
        &self,
        subject: &'a Subject<'a, E>,
        map: &Reduction<'a, R, F>,
    ) -> Option<FieldImage<'a, F>> {
        let (point, mut parts) =
            (map.of_all(&self.point), self.parts.iter().map(|part| map.of_all(part)).collect::<Vec<_>>());
        if point.iter().chain(parts.iter().filter_map(|part| part.last())).any(|x| map.field.is_zero(x)) {
            return None;
        }
        parts.iter_mut().for_each(|part| upoly::make_monic(map.field, part));
        Some(FieldImage { monic: subject.monic(map, point), parts })
    }
}

/// A polynomial at a point of a field, and the monic parts of its image there.
pub struct FieldImage<'a, F: FiniteField> {
    pub monic: Monic<'a, F>,
    pub parts: Vec<Vec<F::Elem>>,
}

/// What an image shows.
pub enum Split<'a, E, F: FiniteField> {
    /// It has a repeated root or the root zero.
    Degenerate,
    Irreducible,
    /// The image of every factor is a product of some of these parts, which ascend in degree.
    Parts(FieldImage<'a, F>, Option<RingImage<E>>),
}

/// A ring over which polynomials can be factored.
pub trait Factorable: Modular + SquareRoots {
    /// The normal irreducible factors of a dense univariate polynomial, with their multiplicities.
    fn dense_factors(&self, a: &[Self::Elem]) -> Vec<(Vec<Self::Elem>, u64)>;

    /// In characteristic p, the element whose p-th power is `a`.
    fn frobenius_root(&self, a: &Self::Elem) -> Self::Elem {
        a.clone()
    }

    /// Splits a random image. More effort makes superfluous parts less likely.
    fn split_image<'a, F: FiniteField>(
        subject: &'a Subject<'a, Self::Elem>,
        map: &Reduction<'a, Self, F>,
        effort: usize,
        rng: &mut Rng,
    ) -> Split<'a, Self::Elem, F>;
}

fn is_separable<F: FiniteField>(field: &F, image: &[F::Elem]) -> bool {
    !field.is_zero(&image[0]) && upoly::gcd(field, image, &upoly::derivative(field, image)).len() == 1
}

impl Factorable for Integers {
    fn dense_factors(&self, a: &[Int]) -> Vec<(Vec<Int>, u64)> {
        upoly::factor::integer::factor(a).factors
    }

    fn split_image<'a, F: FiniteField>(
        subject: &'a Subject<'a, Int>,
        map: &Reduction<'a, Self, F>,
        effort: usize,
        rng: &mut Rng,
    ) -> Split<'a, Int, F> {
        let point = small_point(&subject.exponents.degrees, effort, rng);
        let image = integer_image::at(subject, &point);
        if !is_separable(map.field, &map.of_all(&image)) {
            return Split::Degenerate;
        }
        let mut parts = upoly::factor::integer::irreducible_factors(upoly::integer::primitive_part(&image));
        if parts.len() == 1 {
            return Split::Irreducible;
        }
        parts.sort_by_key(Vec::len);
        let image = RingImage { point, parts };
        image.reduce(subject, map).map_or(Split::Degenerate, |reduced| Split::Parts(reduced, Some(image)))
    }
}

/// Distinct primes with random signs, so that no monomial is a power by accident. The smallest go
/// to the highest degrees.
fn small_point(degrees: &[u32], effort: usize, rng: &mut Rng) -> Vec<Int> {
    let mut axes: Vec<_> = (0..degrees.len()).collect();
    axes.sort_by_key(|&axis| std::cmp::Reverse(degrees[axis]));
    let (mut point, mut prime) = (vec![Int::ZERO; degrees.len()], 1);
    for axis in axes {
        prime = next_prime(prime + rng.below(1 << (3 * effort).min(30))).unwrap_or(2);
        point[axis] = if rng.word() & 1 == 0 { prime.into() } else { -Int::from(prime) };
    }
    point
}

impl<K: Descent> Factorable for K {
    fn dense_factors(&self, a: &[K::Elem]) -> Vec<(Vec<K::Elem>, u64)> {
        upoly::factor::finite::factor(self, a).factors
    }

    fn frobenius_root(&self, a: &K::Elem) -> K::Elem {
        self.pth_root(a)
    }

    fn split_image<'a, F: FiniteField>(
        subject: &'a Subject<'a, K::Elem>,
        map: &Reduction<'a, Self, F>,
        effort: usize,
        rng: &mut Rng,
    ) -> Split<'a, K::Elem, F> {
        /// Lifting costs by the number of pieces. For each so many orders, one more image repays factoring.
        const ORDERS_PER_IMAGE: u32 = 40;
        /// Where a line is too long to join the pieces, one of so many images likely has no more than it must.
        const UNJOINED_IMAGES: u32 = 32;
        let (field, degrees) = (map.field, &subject.exponents.degrees);
        let count = match degrees.iter().any(|&degree| recombine::is_long(degree, subject.grading.degree())) {
            true => UNJOINED_IMAGES,
            false => 1 + degrees.iter().min().map_or(0, |&least| least / ORDERS_PER_IMAGE).min(4),
        };
        let images = (0..count).filter_map(|_| {
            let monic = subject.monic(map, degrees.iter().map(|_| field.random_unit(rng)).collect());
            let image = Some(monic.image()).filter(|image| is_separable(field, image))?;
            let pieces =
                upoly::factor::finite::factor(field, &image).factors.into_iter().map(|(piece, _)| piece);
            Some((monic, pieces.collect::<Vec<_>>()))
        });
        let Some((monic, pieces)) = images.min_by_key(|(_, pieces)| pieces.len()) else {
            return Split::Degenerate;
        };
        match recombine::join(&monic, pieces, effort, rng) {
            None => Split::Degenerate,
            Some(parts) if parts.len() == 1 => Split::Irreducible,
            Some(mut parts) => {
                parts.sort_by_key(Vec::len);
                Split::Parts(FieldImage { monic, parts }, None)
            }
        }
    }
}
