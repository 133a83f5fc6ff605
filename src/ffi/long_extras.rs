//! Random signed words.

use super::prelude::*;

header!("flint/long_extras.h", includes "flint.h", "ulong_extras.h");

export! {
    /// A random signed word of any length, often a special one such as 0, -1 or `WORD_MIN`.
    fn z_randtest(state: *mut flint_rand_struct) -> slong { (*state).rng().test_signed_word() }

    /// The same, but not zero.
    fn z_randtest_not_zero(state: *mut flint_rand_struct) -> slong {
        Some((*state).rng().test_signed_word()).filter(|&value| value != 0).unwrap_or(-1)
    }

    /// A random word of magnitude below `limit`. Zero, or a limit past `WORD_MAX`, stands for `WORD_MAX`.
    fn z_randint(state: *mut flint_rand_struct, limit: ulong) -> slong {
        let limit = slong::try_from(limit).ok().filter(|&limit| limit > 0).unwrap_or(slong::MAX);
        ((*state).rng().below(2 * limit as u64 - 1) as slong).wrapping_sub(limit - 1)
    }
}
