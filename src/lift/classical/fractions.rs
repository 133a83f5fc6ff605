//! Univariate partial fractions.

use crate::mpoly::prelude::*;

/// Pairwise coprime denominators, each with the inverse of the product of the others modulo it.
pub struct PartialFractions<E>(Vec<(Vec<E>, Vec<E>)>);

impl<E: Clone> PartialFractions<E> {
    /// Prepares for denominators of positive degree, unless two have a common root.
    pub fn new<F: Field<Elem = E>>(field: &F, denominators: &[Vec<E>]) -> Option<Self> {
        let product = upoly::product(field, denominators);
        let with_inverse = |f: &Vec<E>| {
            let cofactor = upoly::rem(field, &upoly::div(field, &product, f), f);
            Some((f.clone(), upoly::inverse_mod(field, &cofactor, f)?))
        };
        denominators.iter().map(with_inverse).collect::<Option<_>>().map(Self)
    }

    /// The numerators for `target` over the product of the denominators, which has the higher degree.
    pub fn numerators<F: Field<Elem = E>>(&self, field: &F, target: &[E]) -> Vec<Vec<E>> {
        let numerator = |(f, inverse): &(Vec<E>, Vec<E>)| {
            upoly::rem(field, &upoly::mul(field, &upoly::rem(field, target, f), inverse), f)
        };
        self.0.iter().map(numerator).collect()
    }
}
