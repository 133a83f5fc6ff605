//! Factorization by contents alone.
//!
//! A polynomial has no content in any of its variables when each irreducible factor has them all. So the
//! result gathers the irreducible factors by the variables that they have, and is unique.

use super::{Factorable, Factorization};
use crate::mpoly::prelude::*;

impl<R: Factorable> PolyRing<R> {
    /// The factorization into powers of variables, and polynomials without a content in any of their variables.
    pub fn factor_content(&self, a: View<'_, R::Elem>) -> Factorization<R::Elem> {
        let (mut result, term) = self.factor_term(a);
        let mut pending = Vec::from_iter(term.map(|term| self.div_exact(a, term.view())));
        while let Some(mut part) = pending.pop() {
            for var in self.used_vars(part.view()) {
                // An earlier content may have taken the variable with it.
                if self.degree_int(part.view(), var).is_zero() {
                    continue;
                }
                let content = self.content_in(part.view(), &[var]);
                if content.len() > 1 {
                    part = self.div_exact(part.view(), content.view());
                    pending.push(content);
                }
            }
            result.factors.push((part, Int::ONE));
        }
        result
    }
}
