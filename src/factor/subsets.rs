//! The search through the subsets of an image's factors.

use crate::runtime::checkpoint;

/// Offers `take` each set of up to half the pieces, by increasing size, with the others. A set that
/// it takes is gone. Returns the pieces left, unless `take` gives up.
pub fn recombine<T>(mut pieces: Vec<T>, mut take: impl FnMut(&[T], &[T]) -> Option<bool>) -> Option<Vec<T>> {
    let mut subset = vec![0];
    while 2 * subset.len() <= pieces.len() {
        checkpoint();
        let size = subset.len();
        // The chosen pieces move to the front, and the rest keep their order.
        subset.iter().enumerate().for_each(|(to, &from)| pieces[to..=from].rotate_right(1));
        if take(&pieces[..size], &pieces[size..])? {
            pieces.drain(..size);
            subset = (0..size).collect();
            continue;
        }
        subset.iter().enumerate().rev().for_each(|(to, &from)| pieces[to..=from].rotate_left(1));
        subset = match (0..size).rfind(|&i| subset[i] + size - i < pieces.len()) {
            Some(i) => subset[..i].iter().copied().chain(subset[i] + 1..).take(size).collect(),
            None => (0..=size).collect(),
        };
    }
    Some(pieces)
}
