//! Linear tests for whether local factors make up a true one (Belabas, van Hoeij, Klüners and Steel).
//!
//! `f g' / g` is the sum of `f / (x - r)` over the roots `r` of `g`. So it adds over products, and for a
//! true factor it has small integer coefficients. Those near the ends are the smallest: they come from
//! the top of `f`, and from the top of its reversal.

use crate::ring::prelude::*;
use crate::upoly::copied;

/// One coefficient of `f g' / g` for each local factor `g`, as a fraction of the modulus.
pub struct Trace {
    /// The fractions times `2^(bits + 64)`, rounded down.
    pub fractions: Vec<Int>,
    /// Over a true factor, they add up to within `2^-bits` of an integer.
    pub bits: u64,
}

impl Trace {
    /// For each factor, the 64 bits that follow the first `skipped` of its fraction.
    pub fn window(&self, skipped: u64) -> Vec<u64> {
        let low = |x: Int| x.limbs().first().copied().unwrap_or(0);
        self.fractions.iter().map(|fraction| low(fraction >> (self.bits - skipped))).collect()
    }
}

/// Bounds on the coefficients of `f g' / g`, as logarithms, at the top (0) and the bottom (1).
pub struct Bounds {
    /// For each end, the logarithms of the nonzero coefficients, by their distance from it.
    terms: [Vec<(f64, f64)>; 2],
    degree: usize,
}

impl Bounds {
    pub fn new(f: &[Int]) -> Self {
        let terms = |f: &mut dyn Iterator<Item = &Int>| {
            f.enumerate().filter(|(_, c)| !c.is_zero()).map(|(i, c)| (i as f64, c.bits() as f64)).collect()
        };
        Self { terms: [terms(&mut f.iter().rev()), terms(&mut f.iter())], degree: f.len() - 1 }
    }

    /// The bits in coefficient `j` from an end.
    ///
    /// That of `f / (x - r)` is the sum of `f_i r^(j - i)` over `i <= j`, and also minus the sum over
    /// `i > j`. For any radius, the first sum at that radius covers the roots inside it, and the second
    /// those outside. The best radius is where their largest terms meet.
    pub fn bits(&self, end: usize, j: usize) -> u64 {
        let (terms, j) = (&self.terms[end], j as f64);
        let (near, far) = terms.split_at(terms.partition_point(|&(i, _)| i <= j));
        let largest = |terms: &[(f64, f64)], radius: f64| {
            terms.iter().map(|&(i, bits)| bits + (j - i) * radius).fold(f64::MIN, f64::max)
        };
        // The far terms fall below one near term at a known radius. The least of those is the meeting.
        let meeting =
            |&(i, bits): &(f64, f64)| far.iter().map(|&(k, c)| (c - bits) / (k - i)).fold(f64::MIN, f64::max);
        let radius = near.iter().map(meeting).fold(f64::MAX, f64::min);
        let count = (self.degree * near.len().max(far.len())) as f64;
        (largest(near, radius).max(largest(far, radius)) + count.log2() + 0.01).ceil() as u64
    }
}

/// The traces of lifted factors, the best first, as long as they have [`Traces::LEAST_BITS`].
pub struct Traces<'a> {
    bounds: &'a Bounds,
    modulus: Int,
    ends: [End; 2],
}

/// The division of `f g'` by each `g`, from one end. Polynomials here start at that end.
struct End {
    f: Vec<Int>,
    /// Each `g`, monic at this end.
    factors: Vec<Vec<Int>>,
    quotients: Vec<Vec<Int>>,
}

impl<'a> Traces<'a> {
    /// A trace with fewer bits tells little.
    pub const LEAST_BITS: u64 = 24;

    pub fn new(f: &[Int], bounds: &'a Bounds, lifted: Vec<Vec<Int>>, modulus: Int) -> Self {
        let reversed = |f: &[Int]| memory::collect(f.iter().rev().cloned());
        let end = |f, factors| End { f, factors, quotients: Vec::new() };
        let top = end(reversed(f), lifted.iter().map(|g| reversed(g)).collect());
        Self { bounds, modulus, ends: [top, end(copied(f), lifted)] }
    }
}

impl Iterator for Traces<'_> {
    type Item = Trace;

    fn next(&mut self) -> Option<Trace> {
        // The first coefficient from an end is only a multiple of the degree.
        let next = self.ends.each_ref().map(|end| end.quotients.first().map_or(1, Vec::len));
        if next[0] + next[1] > self.bounds.degree {
            return None;
        }
        let (bound, end) = (0..2).map(|end| (self.bounds.bits(end, next[end]), end)).min()?;
        let bits = (self.modulus.bits() - 1).checked_sub(bound).filter(|&bits| bits >= Self::LEAST_BITS)?;
        let (end, modulus) = (&mut self.ends[end], &self.modulus);
        if end.quotients.is_empty() {
            end.start(modulus);
        }
        end.advance(modulus);
        let fraction = |q: &Vec<Int>| (&q[q.len() - 1] << (bits + 64)).div_rem(modulus, Rounding::Floor).0;
        Some(Trace { fractions: end.quotients.iter().map(fraction).collect(), bits })
    }
}

impl End {
    fn start(&mut self, modulus: &Int) {
        self.quotients = self.factors.iter().map(|g| vec![&self.f[0] * &(g.len() - 1).into()]).collect();
        for g in self.factors.iter_mut().filter(|g| !g[0].is_one()) {
            let inverse = g[0].inverse_mod(modulus).expect("the prime keeps the constant term");
            g.iter_mut().for_each(|c| *c = (&*c * &inverse).modulo(modulus));
        }
    }

    fn advance(&mut self, modulus: &Int) {
        for (g, quotient) in self.factors.iter().zip(&mut self.quotients) {
            checkpoint();
            let (j, degree) = (quotient.len(), g.len() - 1);
            let mut sum = -Integers.sum_products(g[1..].iter().zip(quotient.iter().rev()));
            for (i, c) in g.iter().enumerate().take(degree.min(j + 1)) {
                sum.add_mul(&(c * &(degree - i).into()), &self.f[j - i]);
            }
            quotient.push(sum.modulo(modulus));
        }
    }
}
