//! For tests: an error at each place in turn where one can come, and a count of what is held.

use std::cell::Cell;
use std::fmt::Debug;

use super::{ErrorKind, catch, limits, raise};

thread_local! {
    /// The kind of error to inject, and the opportunities to pass first.
    static PLAN: Cell<Option<(ErrorKind, usize)>> = const { Cell::new(None) };
    /// The bytes that this thread has taken and not given back.
    static HELD: Cell<isize> = const { Cell::new(0) };
}

pub(crate) fn count(bytes: isize) {
    HELD.set(HELD.get() + bytes);
}

/// Runs `work` without counting what it keeps, which is no leak.
pub(crate) fn uncounted<T>(work: impl FnOnce() -> T) -> T {
    let held = HELD.get();
    (work(), HELD.set(held)).0
}

/// A place where an error of this kind can come.
pub(crate) fn opportunity(kind: ErrorKind) {
    if let Some((_, left)) = PLAN.get().filter(|&(planned, _)| planned == kind) {
        PLAN.set(left.checked_sub(1).map(|left| (kind, left)));
        if left == 0 {
            raise(kind, "injected");
        }
    }
}

/// Cancels `work` at every checkpoint in turn, and then refuses each of its allocations. Each run must
/// fail with that error and leak nothing, and the run without one must give the first answer.
pub(crate) fn inject_everywhere<T: Debug>(name: &str, work: impl Fn() -> T) {
    limits::set_time_limit(Some(std::time::Duration::from_secs(1 << 20)));
    let (expected, mut injected) = (format!("{:?}", catch(&work).unwrap()), 0);
    for kind in [ErrorKind::Interrupted, ErrorKind::OutOfMemory] {
        for place in 0.. {
            let held = HELD.get();
            PLAN.set(Some((kind, place)));
            let outcome = catch(&work);
            if PLAN.take().is_some() {
                assert_eq!(format!("{:?}", outcome.unwrap()), expected, "{name}");
                break;
            }
            assert_eq!(outcome.err().map(|error| error.kind), Some(kind), "{name} at {place}");
            assert_eq!(HELD.get(), held, "{name} leaks after {kind:?} at {place}");
            injected += 1;
        }
    }
    assert!(injected > 0, "{name}");
}
