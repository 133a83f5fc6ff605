//! Trager's algorithm: if the norm of a polynomial is squarefree, each of its irreducible factors over the
//! rational functions has one irreducible factor over the field in common with the polynomial. Almost every
//! shift of the variables by the generators makes the norm squarefree.

use super::tower::Tower;
use crate::interp::Attempt;
use crate::mpoly::{Poly, View};
use crate::ring::Int;
use crate::runtime::{ErrorKind, raise};

const ATTEMPTS: usize = 40;

impl Tower {
    /// Polynomials whose GCDs with a squarefree `a` are its irreducible factors. The degree of each is that
    /// of its factor times that of the field.
    pub fn trager(&self, a: View<'_, Int>) -> Vec<Poly<Int>> {
        let factors = Attempt::repeat(ATTEMPTS, |attempt| {
            let reach = 1i64 << (attempt.index + usize::from(self.is_rational(a)));
            let draw = |_| attempt.rng.below(2 * reach as u64 - 1) as i64 + 1 - reach;
            let shifts: Vec<_> = (0..self.vars * self.degrees.len()).map(draw).collect();
            let mut factors = self.polys.factor(self.norm(self.shifted(a, &shifts, 1).view()).view()).factors;
            factors.retain(|(factor, _)| !self.is_constant(factor.view()));
            factors.iter().all(|(_, multiplicity)| multiplicity.is_one()).then_some(())?;
            Some(factors.iter().map(|(factor, _)| self.shifted(factor.view(), &shifts, -1)).collect())
        });
        factors.unwrap_or_else(|| raise(ErrorKind::TooLarge, "no shift makes the norm squarefree"))
    }

    /// `a` with a multiple of each generator added to each variable.
    fn shifted(&self, a: View<'_, Int>, shifts: &[i64], sign: i64) -> Poly<Int> {
        let polys = &self.polys;
        let mut images: Vec<_> = (0..polys.nvars()).map(|var| polys.generator(var)).collect();
        for (index, shift) in shifts.iter().enumerate() {
            let term = polys.term((sign * shift).into(), &[(self.generator(index / self.vars), 1)]);
            polys.add_assign(&mut images[index % self.vars], term.view());
        }
        self.reduce(polys.compose(a, &images.iter().map(Poly::view).collect::<Vec<_>>(), polys))
    }
}
