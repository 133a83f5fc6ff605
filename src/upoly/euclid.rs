//! The Euclidean remainder sequence, which GCDs, resultants and Berlekamp-Massey all walk.
//!
//! A row is kept only up to a known unit, so the usual step, whose quotient is linear, needs no
//! inversion. Long stretches are skipped by the half-GCD of Knuth and Schönhage: the quotients that
//! lower the degree by `k` depend only on the top `2 k + 1` terms (von zur Gathen and Gerhard,
//! "Modern Computer Algebra", lemma 11.3).

use super::basic::{add_assign, add_shifted, copied, low, mul, normalise, pad, sub_assign};
use super::division::div_rem;
use crate::ring::Convolve;
use crate::ring::prelude::*;

/// Quotients up to this degree, which are common in small fields, are taken two terms at a time.
const SHORT_QUOTIENT: usize = 5;

/// A remainder and `N` of its cofactors, all multiplied by `unit`.
#[derive(Clone, Debug)]
pub(super) struct Row<E, const N: usize> {
    pub remainder: Vec<E>,
    pub cofactors: [Vec<E>; N],
    pub unit: E,
}

/// One division: its divisor led with `lead / unit`.
pub(super) struct Division<E> {
    pub lead: E,
    pub unit: E,
    pub quotient_degree: usize,
}

/// Two consecutive rows. The first remainder is not the shorter.
#[derive(Clone, Debug)]
pub(super) struct Euclid<E, const N: usize>(pub [Row<E, N>; 2]);

/// Where the divisions are recorded, if anywhere.
type Log<'a, E> = Option<&'a mut Vec<Division<E>>>;

impl<E: Clone + Default, const N: usize> Euclid<E, N> {
    /// Starts from `a` and `b`. The cofactors are those of `b` and then of `a`.
    pub fn new<R: Convolve<Elem = E>>(ring: &R, a: &[E], b: &[E]) -> Self {
        let row = |remainder: &[E], own: usize| Row {
            remainder: copied(remainder),
            cofactors: std::array::from_fn(|i| if i == own { vec![ring.one()] } else { Vec::new() }),
            unit: ring.one(),
        };
        Self(if a.len() >= b.len() { [row(a, 1), row(b, 0)] } else { [row(b, 0), row(a, 1)] })
    }

    /// Divides until the second remainder has at most `len` terms.
    pub fn reduce_to<R: Convolve<Elem = E>>(&mut self, ring: &R, len: usize, mut log: Log<E>) {
        let crossover = thresholds::HALF_GCD.get() * ring.fast_product_len();
        while self.0[1].remainder.len() > len {
            checkpoint();
            let degree = self.0[0].remainder.len() - 1;
            let fall = degree - len;
            // A skip pays when it leaves out a good part of the terms.
            let skip = if 5 * fall <= 2 * degree { fall } else { (fall / 2).min(degree / 3) };
            if skip >= crossover && self.0[1].remainder.len() > degree - skip {
                self.skip(ring, skip, log.as_deref_mut());
            }
            if self.0[1].remainder.len() > len {
                self.step(ring, log.as_deref_mut());
            }
        }
    }

    fn step<R: Convolve<Elem = E>>(&mut self, ring: &R, log: Log<E>) {
        let [a, b] = &mut self.0;
        let len = b.remainder.len();
        let (lead, quotient_degree) = (&b.remainder[len - 1], a.remainder.len() - len);
        if let Some(log) = log {
            log.push(Division { lead: lead.clone(), unit: b.unit.clone(), quotient_degree });
        }
        if quotient_degree <= SHORT_QUOTIENT && len > 1 {
            while a.remainder.len() >= len {
                a.cancel_top(ring, b);
            }
        } else {
            let quotient;
            (quotient, a.remainder) = div_rem(ring, &a.remainder, &b.remainder);
            for (u, v) in a.cofactors.iter_mut().zip(&b.cofactors) {
                sub_assign(ring, u, &mul(ring, &quotient, v));
            }
        }
        std::mem::swap(a, b);
    }

    /// Takes all the divisions whose quotients' degrees add up to at most `fall`.
    fn skip<R: Convolve<Elem = E>>(&mut self, ring: &R, fall: usize, log: Log<E>) {
        let [a, b] = &self.0;
        let shift = a.remainder.len() - 1 - 2 * fall;
        let mut top = Euclid::<E, 2>::new(ring, &a.remainder[shift..], &b.remainder[shift..]);
        (top.0[0].unit, top.0[1].unit) = (a.unit.clone(), b.unit.clone());
        top.reduce_to(ring, fall, log);
        self.0 = top.0.map(|Row { remainder: top, cofactors: [of_b, of_a], unit }| {
            let combine = |u: &[E], v: &[E]| {
                let mut sum = mul(ring, &of_b, v);
                add_assign(ring, &mut sum, &mul(ring, &of_a, u));
                sum
            };
            let mut remainder = combine(low(&a.remainder, shift), low(&b.remainder, shift));
            add_shifted(ring, &mut remainder, &top, shift);
            Row {
                remainder,
                cofactors: std::array::from_fn(|i| combine(&a.cofactors[i], &b.cofactors[i])),
                unit,
            }
        });
    }
}

impl<E: Clone + Default, const N: usize> Row<E, N> {
    /// Cancels the top two terms, or the one that can be, by a row that is not constant.
    #[inline]
    fn cancel_top<R: Convolve<Elem = E>>(&mut self, ring: &R, divisor: &Self) {
        let (a, b) = (&mut self.remainder, &divisor.remainder);
        let degree = b.len() - 1;
        let (lead, shift) = (&b[degree], a.len().saturating_sub(degree + 2));
        let mut weights = match a.get(shift + degree + 1) {
            None => [lead.clone(), ring.neg(&a[degree]), ring.zero()],
            Some(top) => [
                ring.mul(lead, lead),
                ring.sub(&ring.mul(top, &b[degree - 1]), &ring.mul(&a[shift + degree], lead)),
                ring.neg(&ring.mul(top, lead)),
            ],
        };
        if degree >= ring.inversion_len() {
            let inverse = ring.inv(&weights[0]);
            weights = [ring.one(), ring.mul(&weights[1], &inverse), ring.mul(&weights[2], &inverse)];
        }
        let step = |u: &mut Vec<E>, v: &[E]| {
            let (low, high) = u.split_at_mut(shift);
            if shift > 0 && !ring.is_one(&weights[0]) {
                ring.scale(low, &weights[0]);
            }
            ring.euclid_step(high, v, &weights);
            normalise(ring, u);
        };
        a.truncate(shift + degree);
        step(a, b);
        for (u, v) in self.cofactors.iter_mut().zip(&divisor.cofactors) {
            pad(u, shift + v.len() + 1);
            step(u, v);
        }
        self.unit = ring.mul(&self.unit, &weights[0]);
    }
}
