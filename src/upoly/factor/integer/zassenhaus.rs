//! Zassenhaus's search through the subsets of the local factors, smallest first.
//!
//! As in Abbott, Shoup and Zimmermann's "Factorization in Z[x]: the searching phase", a subset costs one
//! addition of words: the leading bits of its traces must cancel.

use super::traces::Trace;
use crate::runtime::checkpoint;

/// The most subsets that one search looks at. Lattice reduction is faster for more.
const MAX_SUBSETS: usize = 1 << 17;

/// Indices of local factors that belong together.
pub(super) type Group = Vec<usize>;

/// Tests that every true factor passes.
pub(super) struct Sieve<'a> {
    pub degrees: Vec<usize>,
    pub possible: &'a [bool],
    /// For each trace, the leading word of each fraction, and how far a true sum may be from zero.
    pub words: Vec<(Vec<u64>, u64)>,
}

impl Sieve<'_> {
    pub fn add(&mut self, trace: &Trace) {
        self.words
            .push((trace.window(0), (1 << 64u64.saturating_sub(trace.bits)) + self.degrees.len() as u64));
    }

    /// The word of a trace for some factors together.
    fn word<'a>(&self, trace: usize, factors: impl IntoIterator<Item = &'a usize>) -> u64 {
        factors.into_iter().fold(0, |sum, &i| sum.wrapping_add(self.words[trace].0[i]))
    }

    fn cancels(&self, trace: usize, word: u64) -> bool {
        (word as i64).unsigned_abs() <= self.words[trace].1
    }

    fn passes(&self, factors: &[usize]) -> bool {
        self.possible[factors.iter().map(|&i| self.degrees[i]).sum::<usize>()]
            && (0..self.words.len()).all(|trace| self.cancels(trace, self.word(trace, factors)))
    }

    /// Merges the groups into ones that hold no smaller union that passes, unless that takes too long.
    /// So if these give true factors, they give irreducible ones.
    pub fn partition(&self, mut groups: Vec<Group>) -> Option<Vec<Group>> {
        // The budget always covers single groups, since each of them may be a true factor.
        let (mut parts, mut size, mut budget) = (Vec::new(), 1, MAX_SUBSETS + 2 * self.degrees.len().pow(2));
        while 2 * size <= groups.len() {
            checkpoint();
            let words: Vec<u64> = groups.iter().map(|group| self.word(0, group)).collect();
            let mut subset = SubsetSum { sieve: self, groups: &groups, words, chosen: Vec::new(), budget };
            let found = subset.extend(0, size, 0)?;
            budget = subset.budget;
            if found {
                parts.push(subset.chosen.into_iter().rev().flat_map(|i| groups.remove(i)).collect());
            } else {
                size += 1;
            }
        }
        parts.push(groups.concat());
        Some(parts)
    }
}

/// A subset of the groups whose words cancel, as it is being chosen.
struct SubsetSum<'a> {
    sieve: &'a Sieve<'a>,
    groups: &'a [Group],
    /// Each group's word of the first trace.
    words: Vec<u64>,
    chosen: Vec<usize>,
    budget: usize,
}

impl SubsetSum<'_> {
    /// Says whether `missing` more groups from `first` on complete a subset that passes.
    fn extend(&mut self, first: usize, missing: usize, word: u64) -> Option<bool> {
        self.budget = self.budget.checked_sub(self.groups.len() - first)?;
        for i in first..=self.groups.len() - missing {
            let word = word.wrapping_add(self.words[i]);
            if missing == 1 && !self.sieve.cancels(0, word) {
                continue;
            }
            self.chosen.push(i);
            if if missing == 1 { self.chosen_pass()? } else { self.extend(i + 1, missing - 1, word)? } {
                return Some(true);
            }
            self.chosen.pop();
        }
        Some(false)
    }

    fn chosen_pass(&mut self) -> Option<bool> {
        let factors: Group = self.chosen.iter().flat_map(|&i| &self.groups[i]).copied().collect();
        self.budget = self.budget.checked_sub(factors.len())?;
        Some(self.sieve.passes(&factors))
    }
}

#[test]
fn any_number_of_true_factors_is_within_the_budget() {
    let sieve = Sieve { degrees: vec![1; 700], possible: &[true; 701], words: vec![(vec![0; 700], 0)] };
    let groups: Vec<Group> = (0..700).map(|i| vec![i]).collect();
    assert_eq!(sieve.partition(groups.clone()), Some(groups));
}
