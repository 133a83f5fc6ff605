//! Elementary symmetric polynomials.

use crate::mpoly::prelude::*;

/// A term takes time by the variables, which may be thousands.
const CHECKED_TERMS: usize = 256;

impl<R: Ring> PolyRing<R> {
    /// The sum of all products of `degree` of the distinct variables `vars`.
    pub fn symmetric(&self, degree: usize, vars: &[usize]) -> Poly<R::Elem> {
        let mut sum = Poly::default();
        let Some(spare) = vars.len().checked_sub(degree) else { return sum };
        let terms = (0..degree.min(spare))
            .try_fold(1usize, |count, i| Some(count.checked_mul(vars.len() - i)? / (i + 1)));
        self.reserve(
            &mut sum,
            terms.unwrap_or_else(|| raise(ErrorKind::TooLarge, "the polynomial has too many terms")),
        );
        let (mut chosen, mut powers): (Vec<_>, _) = ((0..degree).collect(), Vec::new());
        loop {
            if sum.len().is_multiple_of(CHECKED_TERMS) {
                checkpoint();
            }
            powers.clear();
            powers.extend(chosen.iter().map(|&i| (vars[i], 1)));
            self.push_powers(&mut sum, self.ring.one(), &powers);
            let Some(last) = (0..degree).rfind(|&i| chosen[i] < spare + i) else { break };
            let next = chosen[last] + 1;
            chosen[last..].iter_mut().zip(next..).for_each(|(slot, i)| *slot = i);
        }
        self.canonicalise(&mut sum);
        sum
    }
}
