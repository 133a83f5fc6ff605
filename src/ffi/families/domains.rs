//! The ways out for composite moduli, which the families over Z and Q never take.

use super::prelude::*;
use crate::domains::rational::RationalPolys;
use crate::ring::Integers;

/// The families of residues have methods of these names.
pub trait WithoutZeroDivisors {
    #[inline(always)]
    fn composite_cofactors<V, P>(&self, _: V, _: V) -> Option<[P; 3]> {
        None
    }

    #[inline(always)]
    fn is_composite_remainder<V>(&self, _: V, _: &[V]) -> bool {
        false
    }
}

impl WithoutZeroDivisors for PolyRing<Integers> {}

impl WithoutZeroDivisors for RationalPolys<'_> {}
