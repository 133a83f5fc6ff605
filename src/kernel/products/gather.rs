//! Copying by a table of indices.

use crate::kernel::cpu::prefetch;

/// How many entries ahead the source is fetched. The processor by itself looks only a few cache
/// lines ahead, and cannot guess the rest.
const DISTANCE: usize = 384;

/// `target[i] = source[table[i]]`, or the default where that is out of range. The table may go on
/// with the indices of later calls.
#[inline]
pub fn gather<E: Clone + Default>(target: &mut [E], table: &[u32], source: &[E]) {
    debug_assert!(table.len() >= target.len());
    let ahead = table.get(DISTANCE..DISTANCE + target.len()).unwrap_or(table);
    for ((target, &index), &later) in target.iter_mut().zip(table).zip(ahead) {
        prefetch(source.as_ptr().wrapping_add((later as usize).min(source.len())));
        *target = source.get(index as usize).cloned().unwrap_or_default();
    }
}
