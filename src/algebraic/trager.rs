//! Trager's algorithm: if the norm of a polynomial is squarefree, each of its irreducible factors over the
//! rational functions has one irreducible factor over the field in common with the polynomial. Almost every
//! shift of the variables by the generators makes the norm squarefree.

use super::tower::Tower;
use crate::modular::Attempt;
use crate::mpoly::prelude::*;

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
            let is_squarefree = factors.iter().all(|(_, multiplicity)| multiplicity.is_one());
            is_squarefree
                .then(|| factors.iter().map(|(factor, _)| self.shifted(factor.view(), &shifts, -1)).collect())
        });
        factors.unwrap_or_else(|| raise(ErrorKind::TooLarge, "no shift makes the norm squarefree"))
    }

    /// `a` with a multiple of each generator added to each variable. Horner's rule reduces at every step,
    /// since the powers of a sum of several generators would not fit in memory otherwise.
    fn shifted(&self, a: View<'_, Int>, shifts: &[i64], sign: i64) -> Poly<Int> {
        let polys = &self.polys;
        (0..self.vars).fold(a.to_poly(), |a, var| {
            let mut image = polys.generator(var);
            for (level, shift) in shifts.iter().skip(var).step_by(self.vars).enumerate() {
                let term = polys.term((sign * shift).into(), &[(self.generator(level), 1)]);
                polys.add_assign(&mut image, term.view());
            }
            let (image, mut parts) = (self.reduce(image), polys.to_univariate(a.view(), var));
            parts.push((Int::ZERO, Poly::default()));
            parts.windows(2).fold(parts[0].1.clone(), |sum, pair| {
                let power = self.pow(image.view(), &(&pair[0].0 - &pair[1].0));
                polys.add(self.mul(sum.view(), power.view()).view(), pair[1].1.view())
            })
        })
    }
}
