//! Where an operation puts its result.

use super::{Poly, View};

/// The place of a result, together with the operation's first operand.
///
/// An operation changes an [`Operand`](Self::Operand) only after the last point at which it can fail. It may
/// use [`Spare`](Self::Spare) storage at any time, and an error then leaves some valid value there.
pub enum Destination<'t, P, V> {
    /// Storage that no operand lies in, and the operand.
    Spare(&'t mut P, V),
    /// The operand, which the result replaces.
    Operand(&'t mut P),
}

/// The [`Destination`] of a polynomial.
pub type Target<'t, 'v, E> = Destination<'t, Poly<E>, View<'v, E>>;

impl<P, V> Destination<'_, P, V> {
    /// Stores a result that was made elsewhere.
    #[inline(always)]
    pub fn commit(self, result: P) {
        let (Self::Spare(place, _) | Self::Operand(place)) = self;
        *place = result;
    }
}

impl<E> Target<'_, '_, E> {
    #[inline(always)]
    pub fn operand(&self) -> View<'_, E> {
        match self {
            Self::Spare(_, operand) => *operand,
            Self::Operand(operand) => operand.view(),
        }
    }

    /// Lets `compute` make a result from the operand, in such storage as is spare. Stores the result if there
    /// is one, and tells whether there was.
    #[inline(always)]
    pub fn replace(mut self, compute: impl FnOnce(&mut Poly<E>, View<'_, E>) -> Option<Poly<E>>) -> bool {
        let mut none = Poly::default();
        let result = match &mut self {
            Self::Spare(spare, operand) => compute(spare, *operand),
            Self::Operand(operand) => compute(&mut none, operand.view()),
        };
        result.map(|result| self.commit(result)).is_some()
    }
}

impl<E> Poly<E> {
    /// Zero with room for `terms` terms of `words` words, in the storage of this polynomial if that will do.
    /// This is left zero.
    #[inline(always)]
    pub fn recycled(&mut self, terms: usize, words: usize, bits: usize) -> Self {
        self.reset(terms, words, bits);
        std::mem::take(self)
    }
}
