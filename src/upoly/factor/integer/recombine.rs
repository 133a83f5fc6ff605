//! From the factors modulo a prime to those over Z.
//!
//! The lattice only joins local factors that no true factor separates, and the search only stops at
//! unions that hold no smaller candidate. So once trial division accepts them, they are irreducible.

use super::hensel::lift;
use super::local::Local;
use super::traces::{Bounds, Trace, Traces};
use super::van_hoeij::Knapsack;
use super::zassenhaus::{Group, Sieve};
use crate::ring::prelude::*;
use crate::upoly::integer::{divides, norm_bits, primitive_part};
use crate::upoly::{copied, product};

/// The search uses this many traces, since one or two may vanish by a symmetry.
const SIEVE_TRACES: usize = 4;

/// Up to this many groups are searched while the lattice is still larger than the answer.
const SEARCHED_GROUPS: usize = 17;

/// How often the precision may double. The lattice needs about the degree squared in bits at worst.
const MAX_DOUBLINGS: usize = 24;

/// The irreducible factors of a primitive `f`.
pub(super) fn factors(f: &[Int], local: &Local) -> Vec<Vec<Int>> {
    let (count, bounds) = (local.factors.len(), Bounds::new(f));
    let wanted = if count <= SEARCHED_GROUPS { count } else { 3 * count } as u64;
    let first_bits = bounds.bits(0, 2).min(bounds.bits(1, 2)) + Traces::LEAST_BITS + wanted;
    let (mut digits, mut knapsack) = (digits_for(local, first_bits), None);
    for _ in 0..MAX_DOUBLINGS {
        let lifted = lift(&local.field, f, &local.factors, digits);
        let mut traces = Traces::new(f, &bounds, lifted, local.field.characteristic().pow(digits as u64));
        let first: Vec<Trace> = traces.by_ref().take(SIEVE_TRACES).collect();
        let degrees = local.factors.iter().map(|g| g.len() - 1).collect();
        let mut sieve = Sieve { degrees, possible: &local.possible, words: Vec::new() };
        first.iter().for_each(|trace| sieve.add(trace));

        let mut tried = usize::MAX;
        let mut attempt = |groups: Vec<Group>, dimension: usize| {
            if groups.len() >= tried || groups.len() > dimension.max(SEARCHED_GROUPS) || first.is_empty() {
                return None;
            }
            tried = groups.len();
            true_factors(f, local, &sieve.partition(groups)?)
        };
        let singles = || (0..count).map(|i| vec![i]).collect();
        if let Some(found) = attempt(knapsack.as_ref().map_or_else(singles, Knapsack::groups), count) {
            return found;
        }
        let knapsack = knapsack.get_or_insert_with(|| Knapsack::new(count));
        let mut feed =
            |trace: &Trace| knapsack.feed(trace, |state| attempt(state.groups(), state.dimension()));
        if let Some(found) =
            first.iter().find_map(&mut feed).or_else(|| traces.find_map(|trace| feed(&trace)))
        {
            return found;
        }
        digits *= 2;
    }
    raise(ErrorKind::TooLarge, "the polynomial has too many factors modulo every prime")
}

fn digits_for(local: &Local, bits: u64) -> usize {
    (bits as f64 / (local.field.modulus().n as f64).log2()) as usize + 1
}

/// The factors that the groups stand for, if they all do.
///
/// The precision starts at what an even share of the coefficients' bits would need, and doubles up to
/// Mignotte's bound. The largest factor is what the others leave.
fn true_factors(f: &[Int], local: &Local, groups: &[Group]) -> Option<Vec<Vec<Int>>> {
    let field = &local.field;
    let image = |group: &Group| product(field, &group.iter().map(|&i| &local.factors[i]).collect::<Vec<_>>());
    let mut images: Vec<_> = groups.iter().map(image).collect();
    images.sort_by_key(Vec::len);
    let (mut rest, mut found, mut bits) = (copied(f), Vec::new(), 0);
    while let [.., second, _] = &images[..] {
        let (lead, norm, degree) = (rest[rest.len() - 1].clone(), norm_bits(&rest), second.len() as u64 - 1);
        let share = lead.bits() + (norm - lead.bits()) * degree / (rest.len() as u64 - 1) * 9 / 8 + 16;
        let enough = norm + degree + 1;
        bits = share.max(2 * bits).min(enough);
        let digits = digits_for(local, bits);
        let modulus = field.characteristic().pow(digits as u64);
        let lifted = lift(field, &rest, &images, digits);
        for (i, g) in lifted.iter().enumerate().rev().skip(1) {
            let scaled: Vec<Int> = memory::collect(g.iter().map(|c| (c * &lead).symmetric_modulo(&modulus)));
            let candidate = primitive_part(&scaled);
            if let Some(quotient) = divides(&rest, &candidate) {
                rest = quotient;
                found.push(candidate);
                images.remove(i);
            }
        }
        if images.len() > 1 && bits == enough {
            return None;
        }
    }
    found.push(rest);
    Some(found)
}
