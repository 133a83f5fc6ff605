//! Division by arrays, one [window](crate::mpoly::mul::windows) of the dividend at a time.
//!
//! A window takes the dividend's terms and the products of the quotient's earlier groups. Then its
//! cells are read in order. Each that is not zero may give a term of the quotient, whose products
//! with the divisor's first group fall on later cells of the same window.
//!
//! A window whose head rules out terms of the quotient only verifies it: nothing later depends on it. So
//! such windows may be skipped, or checked afterwards by other means or on other threads.

use super::Operands;
use super::lead::Lead;
use super::operands::Failure;
use crate::mpoly::mul::radix::{Decoder, Digit};
use crate::mpoly::mul::windows::{Array, Groups, Schedule, Windows};
use crate::mpoly::prelude::*;
use crate::ring::accumulate::{Run, Sizes};

/// The neighbouring terms of the dividend that are looked at to count its windows.
const WINDOW_SAMPLES: usize = 256;

/// What is to be done with the terms that do not join the quotient.
#[derive(Clone, Copy, PartialEq)]
pub enum Leftover {
    /// They are a failure.
    Refuse,
    /// They are a failure, but windows that only verify are skipped: the quotient is only a candidate.
    Defer,
    Keep,
    Drop,
}

impl Leftover {
    fn is_failure(self) -> bool {
        matches!(self, Self::Refuse | Self::Defer)
    }
}

/// A split into windows, the groups of the divisor, and the time that it should take.
pub struct Plan<'a> {
    pub windows: Windows<'a>,
    divisor: Groups,
    pub cost: f64,
}

impl<'a, R: Coefficients> Operands<'a, R> {
    /// The best split, if it costs less than `limit`.
    pub fn plan_array(&self, digits: &'a [Digit], mut limit: f64) -> Option<Plan<'a>> {
        let (profile, mut best) = (self.polys.ring.sums(&self.sizes).profile(), None);
        let (terms, words) = (self.a.len(), self.layout.words());
        for windows in Windows::choices(self.layout, digits, profile.cell_bytes) {
            if windows.scan_cost(profile, 1.0) >= limit {
                continue;
            }
            let samples = (0..terms - 1).step_by(terms.div_ceil(WINDOW_SAMPLES) | 1);
            let is_last =
                |&i: &usize| !windows.share_head(words.at(self.a.exps, i), words.at(self.a.exps, i + 1));
            let share = (samples.clone().filter(is_last).count() as f64 + 0.5) / (samples.len() as f64 + 0.5);
            let mut divisor = windows.groups(self.b.exps);
            // The quotient's groups are not known. They multiply with the divisor's to fill a window.
            let divisor_group = self.b.len() as f64 / divisor.count() as f64;
            let block =
                (divisor_group * divisor_group.min(share.powf(-0.5))).max(divisor_group).max(1.0 / share);
            let each_product = windows.product_cost(profile) + windows.pair_cost() / block;
            let cost = self.products * each_product
                + windows.scan_cost(profile, share * terms as f64)
                + (4.0 + 150.0 * share) * terms as f64;
            if cost < limit {
                windows.push_offsets(&mut divisor.offsets, self.b.exps, &self.bounds[1]);
                (limit, best) = (cost, Some(Plan { windows, divisor, cost }));
            } else if self.products * windows.pair_cost() / block >= limit {
                break;
            }
        }
        best
    }

    /// Whether a window can hold a term of the quotient. If so, writes the head of that.
    pub fn meets_quotient(
        &self,
        plan: &Windows<'_>,
        leftover: Leftover,
        head: &[u64],
        shifted: &mut [u64],
    ) -> bool {
        let (guards, quotient) = (self.layout.guard_mask()[0], &self.quotient_bounds);
        let (ceiling, floor) = (plan.head(&quotient.greatest), plan.head(&quotient.least));
        let (mut negative, mut outside) = (0, 0);
        for ((word, (x, lead)), (high, low)) in
            shifted.iter_mut().zip(head.iter().zip(plan.head(self.b.exps))).zip(ceiling.zip(floor))
        {
            *word = x.wrapping_sub(lead);
            (negative, outside) =
                (negative | *word, outside | high.wrapping_sub(*word) | word.wrapping_sub(low));
        }
        // With a remainder, a term beyond the bounds must be met, so that they can be widened.
        negative & guards == 0 && (outside & guards == 0 || !leftover.is_failure())
    }

    /// The quotient, and the remainder if it is kept.
    pub fn array_division(
        &self,
        plan: &Plan<'_>,
        sizes: &Sizes,
        leftover: Leftover,
    ) -> Result<[Poly<R::Elem>; 2], Failure> {
        let (Plan { windows, divisor, .. }, words) = (plan, self.layout.words());
        let mut division = Division::new(self, plan, sizes, leftover);
        let (rows, mut schedule) = (&divisor.heads[words..], Schedule::new(self.layout, divisor.count() - 1));
        let (mut head, mut shifted, mut done) = (vec![0; words], vec![0; words], 0);
        let skips = matches!(leftover, Leftover::Defer | Leftover::Drop);
        let lowest: Vec<u64> = windows.head(self.b.exps).collect();
        while schedule.next_head(windows, &self.a.exps[done * words..], &mut head) {
            let given =
                self.a.slice(done..done + windows.count_with_head(&self.a.exps[done * words..], &head));
            let pairs = schedule.pop(&head, rows, &division.groups.heads);
            done += given.len();
            if !self.meets_quotient(windows, leftover, &head, &mut shifted) && skips {
                match self.layout.cmp(&head, &lowest).is_lt() {
                    true => break,
                    false => continue,
                }
            }
            let known = division.quotient.len();
            division.fill(given, pairs);
            division.drain()?;
            if division.quotient.len() > known {
                division.groups.close(shifted.iter().copied(), division.quotient.len());
                schedule.add_column(division.groups.count() - 1, rows, &division.groups.heads);
            }
        }
        Ok([division.quotient, division.remainder])
    }
}

/// A division under way. The table's factors are the divisor's coefficients, then the quotient's.
struct Division<'a, R: Coefficients> {
    operands: &'a Operands<'a, R>,
    plan: &'a Plan<'a>,
    leftover: Leftover,
    lead: Lead<'a, R>,
    decoder: Decoder,
    array: Array<R::Elem>,
    /// The origin of the window, a monomial in it, and that over the divisor's leading one.
    monomials: [Vec<u64>; 3],
    quotient: Poly<R::Elem>,
    groups: Groups,
    remainder: Poly<R::Elem>,
}

impl<'a, R: Coefficients> Division<'a, R> {
    fn new(operands: &'a Operands<'a, R>, plan: &'a Plan<'a>, sizes: &Sizes, leftover: Leftover) -> Self {
        let (ring, b) = (&operands.polys.ring, operands.b);
        let mut sums = ring.sums(sizes);
        sums.push_factors(b.coeffs);
        let lead = Lead::new(ring, &b.coeffs[0]);
        Self {
            operands,
            plan,
            leftover,
            lead: if leftover.is_failure() { lead } else { lead.rounding_for(operands.a, b) },
            decoder: plan.windows.decoder(),
            array: Array::new(sums, plan.windows.cells),
            monomials: std::array::from_fn(|_| vec![0; operands.layout.words()]),
            quotient: Poly { bits: b.bits, ..Poly::default() },
            groups: Groups::default(),
            remainder: Poly { bits: b.bits, ..Poly::default() },
        }
    }

    /// Sums a window's products less its given terms, and finds its origin.
    fn fill(&mut self, given: View<'_, R::Elem>, pairs: &[(usize, usize)]) {
        let (Operands { layout, b, bounds, .. }, divisor) = (self.operands, &self.plan.divisor);
        let (origin, words) = (&mut self.monomials[0], layout.words());
        let offset = match self.array.subtract(&self.plan.windows, given, &bounds[0]) {
            Some(offset) => {
                origin.copy_from_slice(words.at(given.exps, 0));
                offset
            }
            None => {
                let (i, j) = (divisor.terms(pairs[0].0 + 1).start, self.groups.terms(pairs[0].1).start);
                layout.mul(origin, words.at(b.exps, i), words.at(&self.quotient.exps, j));
                divisor.offsets[i] + self.groups.offsets[j]
            }
        };
        self.decoder.rewind(origin, offset);
        self.array
            .add_blocks(pairs.iter().map(|&(i, j)| [divisor.run(i + 1, 0), self.groups.run(j, b.len())]));
    }

    /// Reads the window in order.
    fn drain(&mut self) -> Result<(), Failure> {
        let Operands { polys, layout, b, quotient_bounds, .. } = self.operands;
        let (ring, room) = (&polys.ring, self.array.sums.profile().room);
        let (lead_offset, tail) = (self.plan.divisor.offsets[0], &self.plan.divisor.run(0, 0).offsets[1..]);
        let [origin, monomial, shifted] = &mut self.monomials;
        while let Some((cell, sum)) = self.array.sums.take_first_marked(&mut self.array.marks) {
            self.decoder.decode(monomial, origin, cell as u32);
            let mut rest = ring.neg(&sum);
            if layout.div(shifted, monomial, b.exps) {
                let coeff;
                (coeff, rest) = match self.leftover.is_failure() {
                    true => (self.lead.divide(&rest).ok_or(Failure::Inexact)?, ring.zero()),
                    false => self.lead.div_rem(&rest),
                };
                if !ring.is_zero(&coeff) {
                    Failure::Inexact.unless(quotient_bounds.contains(layout, shifted))?;
                    let factor = std::slice::from_ref(&coeff);
                    Failure::Outgrown.unless(ring.growth_bits(factor) <= room)?;
                    let offsets = [cell as u32 - lead_offset];
                    self.array.sums.push_factors(factor);
                    if !tail.is_empty() {
                        let row = Run { first: b.len() + self.quotient.len(), offsets: &offsets };
                        self.array.add_blocks(std::iter::once([row, Run { first: 1, offsets: tail }]));
                    }
                    memory::reserve(&mut self.groups.offsets, 1);
                    self.groups.offsets.extend(offsets);
                    self.quotient.push(coeff, shifted);
                }
            }
            match self.leftover {
                _ if ring.is_zero(&rest) => {}
                Leftover::Keep => self.remainder.push(rest, monomial),
                Leftover::Drop => {}
                _ => return Err(Failure::Inexact),
            }
        }
        checkpoint();
        Ok(())
    }
}
