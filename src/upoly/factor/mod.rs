//! Factorization over finite fields and over Z.

pub mod finite;
pub mod integer;
pub mod linear;

/// A polynomial as a constant times powers of nonconstant factors. Zero is the constant zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Factors<E> {
    pub constant: E,
    pub factors: Vec<(Vec<E>, u64)>,
}

impl<E: Ord> Factors<E> {
    /// Replaces each factor by its own factors, and sorts them by degree and then from the top.
    fn refined(self, mut split: impl FnMut(Vec<E>) -> Vec<Vec<E>>) -> Self {
        let powers = |(part, exponent)| split(part).into_iter().map(move |factor| (factor, exponent));
        let mut factors: Vec<_> = self.factors.into_iter().flat_map(powers).collect();
        factors
            .sort_by(|(a, _), (b, _)| a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev())));
        Self { constant: self.constant, factors }
    }
}
