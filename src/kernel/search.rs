//! Binary search over indices, without a branch to mispredict.

/// The first index below `len` at which `holds` is false, or else `len`. It is false from there on.
#[inline(always)]
pub fn count_while(mut len: usize, mut holds: impl FnMut(usize) -> bool) -> usize {
    let mut start = 0;
    while len > 1 {
        let half = len / 2;
        start = std::hint::select_unpredictable(holds(start + half), start + half, start);
        len -= half;
    }
    start + usize::from(len == 1 && holds(start))
}
