//! Factorization over Z, into primitive factors with positive leading coefficients.
//!
//! A squarefree polynomial is factored modulo a prime. The local factors are lifted just far enough to
//! see which of them belong together, and only those products are lifted to the size of a true factor.

pub mod hensel;
pub(crate) mod local;
mod newton;
mod recombine;
mod roots;
#[cfg(test)]
mod tests;
pub(crate) mod traces;
pub(crate) mod van_hoeij;
mod zassenhaus;

use super::Factors;
use crate::kernel::word;
use crate::ring::prelude::*;
use crate::upoly::integer::{div, gcd_cofactors, primitive_part, split_content};
use crate::upoly::{copied, derivative, sub};

/// The signed content, and the irreducible factors.
pub fn factor(poly: &[Int]) -> Factors<Int> {
    squarefree(poly).refined(irreducible_factors)
}

/// The signed content, and coprime squarefree factors by increasing exponent, by Yun's algorithm.
pub fn squarefree(poly: &[Int]) -> Factors<Int> {
    let (constant, f) = split_content(poly);
    // A power of `x` would take a round for each unit of its exponent.
    let zeros = f.iter().take_while(|c| c.is_zero()).count();
    let [_, mut simple, mut weighted] = gcd_cofactors(&f[zeros..], &derivative(&Integers, &f[zeros..]));
    let mut factors = Vec::new();
    for exponent in 1.. {
        checkpoint();
        if simple.len() <= 1 {
            break;
        }
        let part;
        [part, simple, weighted] = match sub(&Integers, &weighted, &derivative(&Integers, &simple)) {
            difference if difference.is_empty() => [simple, Vec::new(), Vec::new()],
            difference => gcd_cofactors(&simple, &difference),
        };
        factors.extend((part.len() > 1).then_some((part, exponent)));
    }
    match factors.binary_search_by_key(&(zeros as u64), |&(_, exponent)| exponent) {
        _ if zeros == 0 => {}
        Ok(index) => factors[index].0.insert(0, Int::ZERO),
        Err(index) => factors.insert(index, (vec![Int::ZERO, Int::ONE], zeros as u64)),
    }
    Factors { constant, factors }
}

/// The factors of a primitive squarefree polynomial of positive degree and leading coefficient.
pub fn irreducible_factors(f: Vec<Int>) -> Vec<Vec<Int>> {
    let _modes = StandardModes::enter();
    // A polynomial in a power of `x` has many local factors. Its smaller image sorts them for free.
    let exponents = f.iter().zip(0..).filter(|(c, _)| !c.is_zero());
    let stride = exponents.fold(0, |stride, (_, exponent)| word::gcd(stride, exponent)) as usize;
    let Some(step) = (2..=stride).find(|&step| stride.is_multiple_of(step)) else { return by_degree(f) };
    let inflated = |g: Vec<Int>| {
        let mut spread = memory::filled((g.len() - 1) * step + 1, Int::ZERO);
        spread.iter_mut().step_by(step).zip(g).for_each(|(target, c)| *target = c);
        spread
    };
    irreducible_factors(memory::collect(f.into_iter().step_by(step)))
        .into_iter()
        .map(inflated)
        .flat_map(by_degree)
        .collect()
}

fn by_degree(f: Vec<Int>) -> Vec<Vec<Int>> {
    match &f[..] {
        [_, _] => vec![f],
        [constant, rest @ ..] if constant.is_zero() => {
            let mut factors = irreducible_factors(copied(rest));
            factors.push(vec![Int::ZERO, Int::ONE]);
            factors
        }
        [c, b, a] => match Some(b * b - &(&(a * c) << 2))
            .filter(|d| !d.is_negative())
            .and_then(|d| d.checked_sqrt())
        {
            Some(root) => [b + &root, b - &root].map(|constant| primitive_part(&[constant, a << 1])).into(),
            None => vec![f],
        },
        [_, _, _, _] => {
            let Some(linear) = roots::linear_factors(&f, 1).pop() else { return vec![f] };
            let mut factors = irreducible_factors(div(&f, &linear));
            factors.push(linear);
            factors
        }
        _ => match local::Local::choose(&f) {
            Some(local) => recombine::factors(&f, &local),
            None => vec![f],
        },
    }
}
