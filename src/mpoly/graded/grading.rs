//! The terms of a polynomial, grouped by a degree.

use std::ops::Range;

use crate::runtime::{ErrorKind, memory, raise};

/// An arrangement of terms in slots, group after group, by ascending degree.
pub struct Grading {
    /// The group and the slot of each term.
    groups: Vec<i32>,
    slots: Vec<i32>,
    /// Where each group ends. The first holds the least degree, and some may be empty.
    pub ends: Vec<usize>,
}

impl Grading {
    /// Groups one or more terms by their degrees, or by the negatives of those.
    pub fn new(mut degrees: Vec<i32>, negated: bool) -> Self {
        let (least, greatest) = degrees
            .iter()
            .fold((i32::MAX, i32::MIN), |(least, greatest), &d| (least.min(d), greatest.max(d)));
        degrees
            .iter_mut()
            .for_each(|degree| *degree = if negated { greatest - *degree } else { *degree - least });
        Self::of_groups(degrees, (greatest - least) as usize + 1)
    }

    /// From the group of each term, which is below `count`.
    pub fn of_groups(groups: Vec<i32>, count: usize) -> Self {
        if i32::try_from(groups.len()).is_err() {
            raise(ErrorKind::TooLarge, "a polynomial has more than 2^31 terms");
        }
        let mut ends = memory::filled(count, 0);
        groups.iter().for_each(|&group| ends[group as usize] += 1);
        let mut start = 0;
        for end in &mut ends {
            start += std::mem::replace(end, start);
        }
        let take_slot = |&group: &i32| {
            let end = &mut ends[group as usize];
            std::mem::replace(end, *end + 1) as i32
        };
        Self { slots: memory::collect(groups.iter().map(take_slot)), groups, ends }
    }

    /// The group of each term.
    pub fn groups(&self) -> impl ExactSizeIterator<Item = usize> {
        self.groups_from(0)
    }

    /// The same from one term on.
    pub fn groups_from(&self, first: usize) -> impl ExactSizeIterator<Item = usize> {
        self.groups[first..].iter().map(|&group| group as usize)
    }

    /// The index of the top group.
    pub fn degree(&self) -> usize {
        self.ends.len() - 1
    }

    /// The slots of a group.
    pub fn group(&self, group: usize) -> Range<usize> {
        group.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[group]
    }

    /// The number of terms in the largest group.
    pub fn widest(&self) -> usize {
        (0..self.ends.len()).map(|group| self.group(group).len()).max().unwrap_or(0)
    }

    /// The term in the last slot.
    pub fn top_term(&self) -> usize {
        self.slots.iter().position(|&slot| slot as usize == self.slots.len() - 1).unwrap_or(0)
    }

    /// The terms in some distinct slots.
    pub fn terms_in(&self, slots: &[usize]) -> Vec<usize> {
        // Few slots are asked for, so one pass that tests a bit beats keeping the inverse map.
        let mut wanted = memory::filled(self.slots.len().div_ceil(64), 0u64);
        slots.iter().for_each(|slot| wanted[slot / 64] |= 1 << (slot % 64));
        let mut sorted: Vec<_> = memory::collect(slots.iter().enumerate().map(|(index, slot)| (slot, index)));
        sorted.sort_unstable();
        let mut terms = memory::filled(slots.len(), 0);
        for (term, slot) in self.slots.iter().map(|&slot| slot as usize).enumerate() {
            if wanted[slot / 64] >> (slot % 64) & 1 == 1 {
                terms[sorted[sorted.partition_point(|other| *other.0 < slot)].1] = term;
            }
        }
        terms
    }

    /// Moves the values of consecutive terms, from `first` on, to their slots in `target`.
    #[inline]
    pub fn scatter<E: Default>(&self, target: &mut [E], first: usize, values: &mut [E]) {
        for (value, &slot) in values.iter_mut().zip(&self.slots[first..]) {
            target[slot as usize] = std::mem::take(value);
        }
    }
}
