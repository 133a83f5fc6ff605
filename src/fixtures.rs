//! What the tests of the algorithms share.

use crate::monomial::BlockKind;
use crate::mpoly::text::{Names, Notation};
use crate::mpoly::{Poly, PolyRing};
use crate::ring::Coefficients;

pub const ORDERS: [BlockKind; 3] = [BlockKind::Lex, BlockKind::DegLex, BlockKind::DegRevLex];

impl<R: Coefficients + Notation> PolyRing<R> {
    /// The value of an expression in `x1`, `x2`, ...
    pub fn expr(&self, text: impl AsRef<[u8]>) -> Poly<R::Elem> {
        self.parse(text, Names::Numbered).unwrap()
    }

    pub fn show(&self, a: &Poly<R::Elem>) -> String {
        String::from_utf8(self.to_text(a.view(), Names::Numbered)).unwrap()
    }
}
