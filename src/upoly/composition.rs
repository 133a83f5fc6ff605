//! Modular composition, by Brent and Kung's baby steps and giant steps.

use super::basic::{add_assign, normalised, pad};
use super::quotient::QuotientRing;
use crate::ring::{Batch, Convolve};
use crate::runtime::{checkpoint, memory};

/// The map from `a` to `a(h)` in a quotient ring.
#[derive(Clone, Debug)]
pub struct Composition<'a, R: Convolve + Batch> {
    ring: &'a QuotientRing<R>,
    /// The first `count` powers of `h`, as the rows of a matrix.
    powers: Vec<R::Elem>,
    count: usize,
    /// The next power.
    giant: Vec<R::Elem>,
}

impl<'a, R: Convolve + Batch> Composition<'a, R> {
    /// Balances the preparation against about `uses` applications.
    pub fn new(ring: &'a QuotientRing<R>, h: &[R::Elem], uses: usize) -> Self {
        let n = ring.degree().max(1);
        let count = n.div_ceil(n.div_ceil((n * uses.max(1)).isqrt()));
        let (mut powers, mut giant) = (memory::with_capacity(count * n), vec![ring.base().one()]);
        for done in 1..=count {
            checkpoint();
            powers.extend_from_slice(&giant);
            pad(&mut powers, done * n);
            giant = ring.mul(&giant, h);
        }
        Self { ring, powers, count, giant }
    }

    pub fn apply(&self, a: &[R::Elem]) -> Vec<R::Elem> {
        let (base, n) = (self.ring.base(), self.ring.degree());
        a.chunks(self.count).rfold(Vec::new(), |sum, block| {
            checkpoint();
            let mut value = memory::filled(n, base.zero());
            base.combine_rows(&mut value, &self.powers, n, block);
            add_assign(base, &mut value, &self.ring.mul(&sum, &self.giant));
            normalised(base, value)
        })
    }
}
