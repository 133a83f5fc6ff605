//! Weights that give a polynomial a single top term (Huang and Monagan; Demin and van der Hoeven).
//!
//! Under `x_i -> x_i t^(w_i)` the leading coefficient in `t` is then a monomial, and so is that of
//! every factor. So there is no leading-coefficient problem, and no factor free of `t` but a
//! monomial. Larger weights spread the terms over more powers of `t`: fewer images are needed, and
//! each costs more.

use std::sync::Mutex;

use super::{Exponents, Grading};
use crate::kernel::{cpu::tuned, word};
use crate::runtime::{ErrorKind, Rng, checkpoint, raise, threads};

/// The greatest degree in `t`. Eight images of it take a gigabyte.
const MAX_SPAN: u64 = 1 << 24;

/// Weights, and the terms of some polynomials grouped by them.
pub struct Weights<const N: usize> {
    pub weights: Vec<i32>,
    pub gradings: [Grading; N],
    /// The polynomial whose top group is a single term.
    pub isolated: usize,
}

/// Finds weights under which one of the inputs has a single top term, aiming at a degree of `span`
/// in `t`. Each failure raises the aim, and by the isolation lemma large weights succeed often.
pub fn choose<const N: usize>(inputs: [&Exponents<'_>; N], span: f64, rng: &mut Rng) -> Weights<N> {
    let axes = inputs[0].degrees.len();
    let degree = |axis: usize| inputs.iter().map(|input| input.degrees[axis]).max().unwrap_or(0);
    let degrees: Vec<u32> = (0..axes).map(degree).collect();
    let least = degrees.iter().copied().filter(|&degree| degree > 0).min().unwrap_or(1);
    let terms = inputs.iter().map(|input| input.terms()).sum();
    let mut aim = span.max(least.into());
    loop {
        checkpoint();
        let mut weights = draw(&degrees, aim, rng);
        let most: u64 =
            weights.iter().zip(&degrees).map(|(w, &d)| u64::from(w.unsigned_abs()) * u64::from(d)).sum();
        if most > MAX_SPAN {
            raise(ErrorKind::TooLarge, "the degrees are too large");
        }
        let weighted: [_; N] = threads::each(terms, |i| {
            let degrees = inputs[i].weighted_degrees(&weights);
            (isolated_end(&degrees), Mutex::new(degrees))
        });
        if let Some((isolated, sign)) = weighted.iter().enumerate().find_map(|(i, input)| Some((i, input.0?)))
        {
            weights.iter_mut().for_each(|weight| *weight *= sign);
            let take = |i: usize| {
                weighted[i].1.lock().map(|mut degrees| std::mem::take(&mut *degrees)).unwrap_or_default()
            };
            return Weights {
                weights,
                gradings: threads::each(terms, |i| Grading::new(take(i), sign < 0)),
                isolated,
            };
        }
        aim *= 1.2;
    }
}

/// Random coprime weights, for which exponents that varied independently would span at most `aim`.
fn draw(degrees: &[u32], aim: f64, rng: &mut Rng) -> Vec<i32> {
    let mut weights = vec![0; degrees.len()];
    let mut open: Vec<usize> = (0..degrees.len()).filter(|&axis| degrees[axis] > 0).collect();
    let mut room = aim * aim;
    while !open.is_empty() {
        let pick = rng.index(open.len());
        let axis = open[pick];
        let step = 1 + weights[axis] / 4;
        let growth = f64::from(step) * f64::from(2 * weights[axis] + step) * f64::from(degrees[axis]).powi(2);
        if growth <= room {
            room -= growth;
            weights[axis] += step;
        } else {
            open.swap_remove(pick);
        }
    }
    let common = weights.iter().fold(0, |common, &weight| word::gcd(common, weight as u64)) as i32;
    weights.iter_mut().for_each(|weight| *weight /= if rng.word() & 1 == 0 { common } else { -common });
    weights
}

/// 1 if the greatest degree occurs once, or else -1 if the least does.
fn isolated_end(degrees: &[i32]) -> Option<i32> {
    tuned!(|| {
        let (mut least, mut greatest, mut bottoms, mut tops) = (i32::MAX, i32::MIN, 0u32, 0u32);
        for &degree in degrees {
            (least, greatest) = (least.min(degree), greatest.max(degree));
        }
        for &degree in degrees {
            bottoms += u32::from(degree == least);
            tops += u32::from(degree == greatest);
        }
        if tops == 1 { Some(1) } else { (bottoms == 1).then_some(-1) }
    })
}

/// The difference between the greatest and the least weighted degree.
pub fn span(exponents: &Exponents<'_>, weights: &[i32]) -> usize {
    let degrees = exponents.weighted_degrees(weights);
    degrees.iter().max().zip(degrees.iter().min()).map_or(0, |(greatest, least)| (greatest - least) as usize)
}
