//! Splitting by degree, with Kaltofen and Shoup's baby steps and giant steps, and then within a degree.
//!
//! An irreducible polynomial divides `x^(q^i) - x^(q^j)` exactly when its degree divides `i - j`. So one
//! GCD with a product over the baby steps `j` takes out all the degrees just below a giant step `i`.

use crate::ring::prelude::*;
use crate::upoly::{
    BerlekampMassey, Composition, QuotientRing, add_assign, copied, distinct_roots, div, gcd, normalised,
    rem, sub,
};

/// The `q`-th power map of a quotient ring.
enum Frobenius<'a, F: FiniteField> {
    Power(&'a QuotientRing<F>, Int),
    Composition(Composition<'a, F>),
}

impl<'a, F: FiniteField> Frobenius<'a, F> {
    /// `image` is that of `x`. Over a small field, plain powers take fewer products.
    fn new(ring: &'a QuotientRing<F>, image: &[F::Elem], uses: usize) -> Self {
        let order = ring.base().order();
        if order.bits() as usize <= 1 + (ring.degree() / uses).isqrt() {
            Self::Power(ring, order)
        } else {
            Self::Composition(Composition::new(ring, image, uses))
        }
    }

    fn apply(&self, a: &[F::Elem]) -> Vec<F::Elem> {
        match self {
            Self::Power(ring, order) => ring.pow(a, order),
            Self::Composition(composition) => composition.apply(a),
        }
    }
}

/// A monic squarefree polynomial, as the products of its irreducible factors of each degree.
pub struct DegreeSplit<E> {
    parts: Vec<(Vec<E>, usize)>,
    /// `x^q` modulo the whole.
    frobenius: Vec<E>,
}

impl<E: Clone + Default + Ord> DegreeSplit<E> {
    pub fn new<F: FiniteField<Elem = E>>(field: &F, f: &[E]) -> Self {
        Self::search(field, f, false)
    }

    /// Whether `f` is irreducible. It stops at the first factor.
    pub fn is_trivial<F: FiniteField<Elem = E>>(field: &F, f: &[E]) -> bool {
        Self::search(field, f, true).parts[0].1 == f.len() - 1
    }

    /// The degree of each irreducible factor.
    pub fn degrees(&self) -> impl Iterator<Item = usize> {
        self.parts.iter().flat_map(|(part, degree)| std::iter::repeat_n(*degree, (part.len() - 1) / degree))
    }

    fn search<F: FiniteField<Elem = E>>(field: &F, f: &[E], stop_at_first: bool) -> Self {
        if f.len() == 2 {
            return Self { parts: vec![(copied(f), 1)], frobenius: Vec::new() };
        }
        let (mut ring, x) = (QuotientRing::new(field, f), vec![field.zero(), field.one()]);
        let mut split = Self { parts: Vec::new(), frobenius: ring.pow(&x, &field.order()) };
        let (stride, mut steps) = ((ring.degree() / 2).isqrt(), vec![x, split.frobenius.clone()]);
        if stride > 1 {
            let frobenius = Frobenius::new(&ring, &split.frobenius, stride - 1);
            (1..stride).for_each(|i| steps.push(frobenius.apply(&steps[i])));
        }
        // No factor of `rest` has a degree up to `done`.
        let (mut rest, mut giant, mut done) = (copied(f), copied(&steps[stride]), 0);
        let unfinished = |rest: &[E], done: usize| 2 * (done + 1) < rest.len();
        while unfinished(&rest, done) {
            let (mut leap, degree) = (None, ring.degree());
            // Work moves to a smaller ring once a good part of the degree has gone.
            while unfinished(&rest, done) && 4 * rest.len() > 3 * degree {
                if done > 0 {
                    let uses = (rest.len() / 2 - done).div_ceil(stride);
                    giant = leap
                        .get_or_insert_with(|| Composition::new(&ring, &steps[stride], uses))
                        .apply(&giant);
                }
                let babies = steps[..stride].iter().rev().take((rest.len() - 1) / 2 - done);
                let differences: Vec<_> = babies.map(|baby| sub(field, &giant, baby)).collect();
                let product = differences[1..].iter().fold(differences[0].clone(), |a, b| ring.mul(&a, b));
                let found = gcd(field, &rest, &product);
                rest = div(field, &rest, &found);
                split.separate(field, found, &differences, done);
                done += stride;
                if stop_at_first && !split.parts.is_empty() {
                    return split;
                }
            }
            if unfinished(&rest, done) {
                ring = QuotientRing::new(field, &rest);
                steps
                    .iter_mut()
                    .chain([&mut giant])
                    .for_each(|step| *step = ring.reduce(std::mem::take(step)));
            }
        }
        let degree = rest.len() - 1;
        split.parts.extend((degree > 0).then_some((rest, degree)));
        split
    }

    /// Splits `found` among the degrees from `done + 1` on, each of which has its difference of steps.
    fn separate<F: FiniteField<Elem = E>>(
        &mut self,
        field: &F,
        mut found: Vec<E>,
        differences: &[Vec<E>],
        done: usize,
    ) {
        for (degree, difference) in (done + 1..).zip(differences) {
            checkpoint();
            let left = found.len() - 1;
            if left < 2 * degree {
                return self.parts.extend((left > 0).then_some((found, left)));
            }
            let part = gcd(field, &found, difference);
            if part.len() > 1 {
                found = div(field, &found, &part);
                self.parts.push((part, degree));
            }
        }
    }

    /// The irreducible factors. The trace of an element lies in the base field modulo each of them.
    pub fn factors<F: FiniteField<Elem = E>>(self, field: &F, rng: &mut Rng) -> Vec<Vec<E>> {
        let (mut pending, mut factors) = (self.parts, Vec::new());
        while let Some((part, degree)) = pending.pop() {
            if part.len() - 1 == degree {
                factors.push(part);
            } else if degree == 1 {
                let roots = distinct_roots(field, &part, rng).expect("the factors are linear");
                factors.extend(roots.iter().map(|root| vec![field.neg(root), field.one()]));
            } else {
                let ring = QuotientRing::new(field, &part);
                let frobenius = Frobenius::new(&ring, &ring.reduce(self.frobenius.clone()), degree - 1);
                let element = normalised(field, memory::collect((1..part.len()).map(|_| field.random(rng))));
                let trace = (1..degree).fold(element.clone(), |sum, _| {
                    let mut sum = frobenius.apply(&sum);
                    add_assign(field, &mut sum, &element);
                    sum
                });
                let pieces = split_by_values(&ring, &trace, ring.degree() / degree, rng);
                pending.extend(pieces.into_iter().map(|piece| (piece, degree)));
            }
        }
        factors
    }
}

/// Splits the modulus by the values of an element that is constant modulo each of its at most `count`
/// irreducible factors. The values are the roots of the element's minimal polynomial.
pub(super) fn split_by_values<F: FiniteField>(
    ring: &QuotientRing<F>,
    element: &[F::Elem],
    count: usize,
    rng: &mut Rng,
) -> Vec<Vec<F::Elem>> {
    let field = ring.base();
    let count = field.order().to_u64().map_or(count, |order| order.min(count as u64) as usize);
    let form: Vec<_> = memory::collect((0..ring.degree()).map(|_| field.random(rng)));
    let (mut power, mut recurrence) = (vec![field.one()], BerlekampMassey::new(field));
    for _ in 0..2 * count {
        checkpoint();
        recurrence.push(field.dot(&power, &form[..power.len()]));
        power = ring.mul(&power, element);
    }
    // An unlucky form hides some values, and their factors stay together.
    let values =
        distinct_roots(field, &recurrence.minimal_polynomial(), rng).expect("the values are distinct");
    let (mut rest, mut element, mut pieces) = (copied(ring.modulus()), copied(element), Vec::new());
    for value in values {
        let piece = gcd(field, &rest, &sub(field, &element, &[value]));
        rest = div(field, &rest, &piece);
        element = rem(field, &element, &rest);
        pieces.push(piece);
    }
    pieces.extend((rest.len() > 1).then_some(rest));
    pieces
}
