//! Text, in which an element of a field with a root is a polynomial in that, in brackets.

use super::{FinitePolys, FiniteRing};
use crate::mpoly::prelude::*;
use crate::mpoly::text::{Names, Notation, Values, polynomial_values};

impl FiniteRing {
    /// Appends an element without brackets.
    pub fn write_bare(&self, text: &mut Vec<u8>, a: &Int) {
        let Some(root) = self.root().filter(|_| !a.is_zero()) else { return Integers.write(text, a) };
        root.code.unpack(a, |coordinates| {
            for (power, &c) in coordinates.iter().enumerate().rev().filter(|&(_, &c)| c != 0) {
                if power == 0 || c != 1 || self.is_explicit {
                    Integers.write(text, &c.into());
                    text.extend((power > 0).then_some(b'*'));
                }
                if power > 0 {
                    text.extend_from_slice(&root.name);
                }
                if power > 1 {
                    text.push(b'^');
                    Integers.write(text, &power.into());
                }
                text.push(b'+');
            }
        });
        text.pop();
    }
}

impl Notation for FiniteRing {
    #[inline]
    fn is_spaced(&self) -> bool {
        self.root().is_some()
    }

    #[inline]
    fn write(&self, text: &mut Vec<u8>, a: &Int) {
        match self.root() {
            None => Integers.write(text, a),
            Some(_) if self.is_one(a) && !self.is_explicit => text.push(b'1'),
            Some(_) => {
                text.push(b'(');
                self.write_bare(text, a);
                text.push(b')');
            }
        }
    }

    fn generator(&self) -> Option<(&[u8], Int)> {
        self.root().map(|root| (&root.name[..], self.element(&[0, 1])))
    }
}

impl FinitePolys {
    /// The same polynomials, but written with every coefficient, even a one.
    pub fn explicit(&self) -> PolyRing<FiniteRing> {
        let mut polys = PolyRing::clone(self);
        polys.ring.is_explicit = true;
        polys
    }

    /// As [`PolyRing::parse`].
    pub fn parse(&self, text: impl AsRef<[u8]>, names: Names<'_>) -> Result<Poly<Int>, Error> {
        self.parse_in(self, text.as_ref(), names)
    }
}

impl Values<FiniteRing> for FinitePolys {
    polynomial_values!(FiniteRing);
}
