//! Solving a problem over a ring through its images over finite fields.
//!
//! An algorithm says how to compute images and how to check a candidate. The ring says which
//! fields to use, and how to get candidates from images. Only the check makes an answer certain.

use crate::kernel::primes::FourierPrime;
use crate::mpoly::prelude::*;
use crate::upoly::GcdDomain;

/// A domain with GCDs, whose polynomials can be recovered from images over finite fields.
pub trait Modular: GcdDomain {
    /// Makes one attempt at a problem. It fails if the images are unlucky.
    fn reconstruct<P: Problem<Self>>(
        polys: &PolyRing<Self>,
        problem: &mut P,
        request: &Request<'_, Self::Elem>,
        attempt: &mut Attempt,
    ) -> Option<P::Answer>;
}

/// A search for some polynomials, each up to a constant and a monomial.
pub trait Problem<R: Ring> {
    type Answer;

    /// Images of the polynomials, whose terms may be zero and in any order. Later calls give images
    /// of the same polynomials, on the same monomials.
    /// The fewer bits their coefficients have as fractions, the fewer calls there are.
    fn images<F: FiniteField>(&mut self, map: &Reduction<'_, R, F>, rng: &mut Rng) -> Option<PolyList<F>>;

    /// The most conjugates that an image over an extension can have.
    fn most_conjugates(&self) -> usize {
        1
    }

    /// The answer, if these candidates prove it.
    fn accept(&mut self, candidates: Vec<Candidate<R::Elem>>) -> Option<Self::Answer>;
}

/// A polynomial over the ring: the product of an image and its conjugates.
pub struct Candidate<E> {
    pub poly: Poly<E>,
    pub conjugates: usize,
}

/// What a problem asks of its fields.
pub struct Request<'a, E> {
    /// The fewest elements that make an attempt likely to succeed.
    pub least_order: u64,
    /// An element that must not vanish.
    pub lead: &'a E,
    /// Polynomials that the sought ones divide, which bounds their coefficients.
    pub multiples: &'a [View<'a, E>],
}

/// A homomorphism from a ring into a finite field.
pub struct Reduction<'a, R: Ring, F: Ring> {
    pub field: &'a F,
    /// Writes the image of each element of the second slice into the first.
    pub map: &'a SliceMap<'a, R::Elem, F::Elem>,
}

type SliceMap<'a, From, To> = dyn Fn(&mut [To], &[From]) + Sync + 'a;

impl<R: Ring, F: Ring> Reduction<'_, R, F> {
    pub fn of(&self, a: &R::Elem) -> F::Elem {
        let mut image = [F::Elem::default()];
        (self.map)(&mut image, std::slice::from_ref(a));
        std::mem::take(&mut image[0])
    }

    pub fn of_all(&self, values: &[R::Elem]) -> Vec<F::Elem> {
        let mut images = crate::runtime::memory::filled(values.len(), F::Elem::default());
        (self.map)(&mut images, values);
        images
    }

    /// The canonical image of a polynomial among `polys`.
    pub fn of_poly(&self, polys: &PolyRing<F>, a: View<'_, R::Elem>) -> Poly<F::Elem> {
        let exps = crate::runtime::memory::collect(a.exps.iter().copied());
        let mut image = Poly { coeffs: self.of_all(a.coeffs), exps, bits: a.bits };
        polys.drop_zeros(&mut image);
        image
    }
}

/// The state that retries carry over, so that each makes new choices.
pub struct Attempt {
    /// The number of attempts that have failed, and that modulo the limit, which sets the effort.
    pub failures: usize,
    pub index: usize,
    pub rng: Rng,
    pub(super) primes_used: usize,
}

impl Attempt {
    /// The first answer from up to `limit` attempts.
    pub fn repeat<T>(limit: usize, solve: impl FnMut(&mut Self) -> Option<T>) -> Option<T> {
        Self::outlast(limit, || 0, solve)
    }

    /// The same, and then from one more for each prime that may be [unlucky](PolyRing::unlucky_primes).
    pub fn outlast<T>(
        limit: usize,
        unlucky: impl FnOnce() -> usize,
        mut solve: impl FnMut(&mut Self) -> Option<T>,
    ) -> Option<T> {
        let mut attempt = Self { failures: 0, index: 0, rng: Rng::default(), primes_used: 0 };
        let further = std::iter::once_with(unlucky).flat_map(|count| limit..limit + count);
        (0..limit).chain(further).find_map(|failures| {
            checkpoint();
            (attempt.failures, attempt.index) = (failures, failures % limit);
            solve(&mut attempt)
        })
    }
}

impl<R: Modular> PolyRing<R> {
    /// About the most primes that can spoil every image of these. They divide a resultant or a
    /// discriminant, so Hadamard's inequality bounds their product. A finite field has none.
    pub fn unlucky_primes(&self, inputs: &[View<'_, R::Elem>]) -> usize {
        /// So that a problem that fails for another cause still ends.
        const COUNTED_DEGREE: u64 = 1 << 10;
        let degree: u64 = inputs.iter().flat_map(|&a| self.degrees(a)).map(|d| d.min(COUNTED_DEGREE)).sum();
        let bits = inputs.iter().map(|a| self.ring.growth_bits(a.coeffs)).max().unwrap_or(0);
        (2 * degree).saturating_mul(bits).div_ceil(FourierPrime::BITS) as usize
    }
}
