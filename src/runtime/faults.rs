//! For tests: an error at each place in turn where one can come, and a count of what is held.

use std::cell::Cell;
use std::fmt::Debug;

use super::{ErrorKind, catch, limits, raise};

thread_local! {
    /// The kind of error to inject, and the opportunities to pass first.
    static PLAN: Cell<Option<(ErrorKind, usize)>> = const { Cell::new(None) };
    /// The bytes that this thread has taken and not given back.
    static HELD: Cell<isize> = const { Cell::new(0) };
    /// The greatest pledge since this was last reset.
    pub(crate) static PLEDGE: Cell<usize> = const { Cell::new(0) };
}

pub(super) fn pledged(bytes: usize) {
    PLEDGE.set(PLEDGE.get().max(bytes));
}

pub(crate) fn count(bytes: isize) {
    HELD.set(HELD.get() + bytes);
}

/// Runs `work` without counting what it keeps, which is no leak.
pub(crate) fn uncounted<T>(work: impl FnOnce() -> T) -> T {
    let held = HELD.get();
    (work(), HELD.set(held)).0
}

/// Runs `work` with no place for an error in it.
pub(crate) fn without_faults<T>(work: impl FnOnce() -> T) -> T {
    let plan = PLAN.take();
    (work(), PLAN.set(plan)).0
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
    assert!(inject_wherever_possible(name, work) > 0, "{name}");
}

/// The same for work that may have no such place. Returns the number of errors.
pub(crate) fn inject_wherever_possible<T: Debug>(name: &str, work: impl Fn() -> T) -> usize {
    // Some operations take a more careful way under a limit, which must lead to the same answer.
    limits::set_time_limit(None);
    let (expected, mut injected) = (format!("{:?}", catch(&work).unwrap()), 0);
    limits::set_time_limit(Some(std::time::Duration::from_secs(1 << 20)));
    catch(&work).unwrap();
    for kind in [ErrorKind::Interrupted, ErrorKind::OutOfMemory] {
        let stop_at = |place| {
            PLAN.set(Some((kind, place)));
            let outcome = catch(&work);
            if PLAN.take().is_some() {
                assert_eq!(format!("{:?}", outcome.unwrap()), expected, "{name}");
                return false;
            }
            let error = outcome.expect_err(name);
            assert_eq!(error.kind, kind, "{name} at {place}: {error}");
            true
        };
        for place in 0.. {
            let held = HELD.get();
            if !stop_at(place) {
                break;
            }
            // A table that is made on first use is no leak, and is not made again.
            if HELD.get() != held {
                let held = HELD.get();
                stop_at(place);
                assert_eq!(HELD.get(), held, "{name} leaks after {kind:?} at {place}");
            }
            injected += 1;
        }
    }
    injected
}
