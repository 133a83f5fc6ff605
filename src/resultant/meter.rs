//! Polynomial arithmetic that gives up before it would pass a budget.
//!
//! Costs are estimates in nanoseconds, made from lengths alone, so that every run takes the same steps.

use std::cell::Cell;

use crate::mpoly::prelude::*;

/// The cost of a call, of a term in an operand, and of a product of two words. They are rough
/// guesses, since they only set how much is spent on an attempt that may be lost.
const CALL: f64 = 100.0;
const TERM: f64 = 10.0;
const PRODUCT: f64 = 2.0;

pub struct Meter<'a, R: Coefficients> {
    pub polys: &'a PolyRing<R>,
    /// The size of a coefficient.
    words: fn(&R::Elem) -> usize,
    budget: f64,
    spent: Cell<f64>,
}

impl<'a, R: Coefficients> Meter<'a, R> {
    pub fn new(polys: &'a PolyRing<R>, words: fn(&R::Elem) -> usize, budget: f64) -> Self {
        Self { polys, words, budget, spent: Cell::new(0.0) }
    }

    pub fn unlimited(polys: &'a PolyRing<R>) -> Self {
        Self::new(polys, |_| 1, f64::INFINITY)
    }

    /// A meter for a side attempt, whose cost does not count here.
    pub fn share(&self, budget: f64) -> Self {
        Self::new(self.polys, self.words, budget.min(self.budget))
    }

    pub fn spent(&self) -> f64 {
        self.spent.get()
    }

    fn charge(&self, lengths: [usize; 2], a: &Poly<R::Elem>, b: &Poly<R::Elem>) -> Outcome<()> {
        checkpoint();
        let words = |f: &Poly<_>| f.coeffs.get(f.len() / 2).map_or(1, self.words) as f64;
        let [r, s] = lengths.map(|len| len as f64);
        // Long coefficients are moved in linear time, and multiplied in less than quadratic.
        let (short, long) = (words(a).min(words(b)), words(a).max(words(b)));
        let cost =
            CALL + (TERM * (r + s) * short.min(4.0) + PRODUCT * r * s * short.min(2.0 * short.sqrt())) * long;
        self.spent.set(self.spent() + cost);
        Declined.unless(self.spent() <= self.budget)
    }

    pub fn mul(&self, a: &Poly<R::Elem>, b: &Poly<R::Elem>) -> Outcome<Poly<R::Elem>> {
        self.charge([a.len(), b.len()], a, b)?;
        Ok(self.polys.mul(a.view(), b.view()))
    }

    /// `a *= b`.
    pub fn scale(&self, a: &mut Poly<R::Elem>, b: &Poly<R::Elem>) -> Outcome<()> {
        if !self.polys.is_one(b.view()) {
            *a = self.mul(a, b)?;
        }
        Ok(())
    }

    /// `a /= b`, which must be exact.
    pub fn divide(&self, a: &mut Poly<R::Elem>, b: &Poly<R::Elem>) -> Outcome<()> {
        if !self.polys.is_one(b.view()) {
            // The quotient's length is not known, but is seldom below a quarter of the dividend's.
            self.charge([a.len() / 4, b.len()], a, b)?;
            *a = self.polys.div_exact(a.view(), b.view());
        }
        Ok(())
    }

    /// `sum += a b` or `sum -= a b`.
    pub fn accumulate(
        &self,
        sum: &mut Poly<R::Elem>,
        subtract: bool,
        a: &Poly<R::Elem>,
        b: &Poly<R::Elem>,
    ) -> Outcome<()> {
        if a.is_empty() || b.is_empty() {
            return Ok(());
        }
        let product = self.mul(a, b)?;
        match (sum.is_empty(), subtract) {
            (true, _) => *sum = self.polys.negated_if(subtract, product),
            (false, true) => self.polys.sub_assign(sum, product.view()),
            (false, false) => self.polys.add_assign(sum, product.view()),
        }
        Ok(())
    }

    pub fn pow(&self, base: &Poly<R::Elem>, exponent: &Int) -> Outcome<Poly<R::Elem>> {
        if base.len() == 1 || exponent.bits() <= 1 || self.budget == f64::INFINITY {
            return Ok(self.polys.pow_int(base.view(), exponent));
        }
        let half = self.pow(base, &(exponent >> 1))?;
        let square = self.mul(&half, &half)?;
        if exponent.is_odd() { self.mul(&square, base) } else { Ok(square) }
    }
}
