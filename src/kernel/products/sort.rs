//! Sorting the products of terms by key, within the cache and without unpredictable branches.
//!
//! A pass sorts by the leading bits of the keys that are present: a long list by two rounds of
//! counting, a short one by finding each key's rank in vectors. Ties then get a pass of their own.

use super::rank::rank_halves;
use crate::kernel::cpu::tuned;
use crate::kernel::word::bit_count;

/// The most bits in a round of counting: the counters and the open cache lines stay near the core.
const ROUND_BITS: u32 = 11;
/// Ranks take quadratic time, at eight comparisons an instruction. Counting wins from here on.
const RANK_LEN: usize = 128;
/// Shorter lists are sorted by insertion.
const INSERTION_LEN: usize = 4;

/// A product of the terms at a row and a column.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C, align(16))]
pub struct Item {
    pub key: u64,
    pub row: u32,
    pub column: u32,
}

/// Sorts by ascending key.
pub fn sort(items: &mut [Item], spare: &mut [Item]) {
    debug_assert!(spare.len() >= items.len());
    if items.len() < INSERTION_LEN {
        for end in 1..items.len() {
            for i in (0..end).rev() {
                let swap = usize::from(items[i].key > items[i + 1].key);
                (items[i], items[i + 1]) = (items[i + swap], items[i + 1 - swap]);
            }
        }
        return;
    }
    let spare = &mut spare[..items.len()];
    let (least, shift) = tuned!(|| sort_leading_bits(items, spare));
    let mut start = 0;
    while shift > 0 && start + 1 < items.len() {
        let leading = |item: &Item| (item.key - least) >> shift;
        let Some(skipped) = items[start..].windows(2).position(|pair| leading(&pair[0]) == leading(&pair[1]))
        else {
            break;
        };
        start += skipped;
        let len = items[start..].iter().take_while(|item| leading(item) == leading(&items[start])).count();
        sort(&mut items[start..start + len], spare);
        start += len;
    }
}

/// Sorts by `(key - least) >> shift`, and returns those two numbers.
#[inline(always)]
fn sort_leading_bits(items: &mut [Item], spare: &mut [Item]) -> (u64, u32) {
    let (mut least, mut greatest) = (u64::MAX, 0);
    for item in &*items {
        (least, greatest) = (least.min(item.key), greatest.max(item.key));
    }
    let bits = bit_count(greatest - least);
    if bits == 0 {
        return (least, 0);
    }
    let round = bit_count(items.len() as u64).min(ROUND_BITS).min(bits.div_ceil(2));
    let shift = bits.saturating_sub(if items.len() <= RANK_LEN { 31 - RANK_LEN.ilog2() } else { 2 * round });
    let leading = |item: &Item| ((item.key - least) >> shift) as usize;
    match items.len() {
        ..=RANK_LEN => sort_by_rank(items, spare, leading),
        _ => sort_by_counting(items, spare, round, leading),
    }
    (least, shift)
}

#[inline(always)]
fn sort_by_rank(items: &mut [Item], spare: &mut [Item], leading: impl Fn(&Item) -> usize) {
    // The position makes the keys distinct.
    let (mut keys, mut ranks) = ([0; RANK_LEN], [0; RANK_LEN]);
    for (position, (key, item)) in keys.iter_mut().zip(&*items).enumerate() {
        *key = -((leading(item) * RANK_LEN + position) as i32);
    }
    rank_halves(&keys, items.len(), &mut ranks);
    spare.copy_from_slice(items);
    for (item, &rank) in spare.iter().zip(&ranks) {
        items[rank as usize] = *item;
    }
}

#[inline(always)]
fn sort_by_counting(items: &mut [Item], spare: &mut [Item], round: u32, leading: impl Fn(&Item) -> usize) {
    let mask = ((1 << round) - 1) % (1 << ROUND_BITS);
    let mut counters = vec![[0u32; 2]; mask + 1];
    for item in &*items {
        counters[leading(item) & mask][0] += 1;
        counters[leading(item) >> round & mask][1] += 1;
    }
    let mut total = [0; 2];
    for counter in &mut counters {
        (*counter, total) = (total, [total[0] + counter[0], total[1] + counter[1]]);
    }
    for item in &*items {
        let next = &mut counters[leading(item) & mask][0];
        spare[*next as usize] = *item;
        *next += 1;
    }
    for item in &*spare {
        let next = &mut counters[leading(item) >> round & mask][1];
        items[*next as usize] = *item;
        *next += 1;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runtime::Rng;

    #[test]
    fn agrees_with_a_comparison_sort() {
        let mut rng = Rng::new(1);
        for len in (0..140).chain([1000, 5000]).flat_map(|len| [len; 3]) {
            let mask = rng.word() & rng.word() & rng.word() | 1 << 63;
            let key = |rng: &mut Rng| (rng.word() & mask) >> rng.below(64);
            let mut items: Vec<_> = (0..len).map(|row| Item { key: key(&mut rng), row, column: 0 }).collect();
            let mut expected = items.clone();
            expected.sort_by_key(|item| item.key);
            sort(&mut items, &mut expected.clone());
            assert_eq!(items, expected);
        }
    }
}
