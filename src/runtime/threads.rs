//! Independent tasks on several threads.
//!
//! The count is the calling thread's own setting. Workers keep the default of one, so nested work
//! runs in place.

use std::cell::Cell;
use std::sync::{Mutex, PoisonError};

use super::float::StandardModes;
use super::limits::{Call, POLL_INTERVAL, checkpoint, running_budget};
use super::{OnDrop, trace, workers};

pub use workers::release;

thread_local! {
    static COUNT: Cell<usize> = const { Cell::new(1) };
}

/// Lets later calls from this thread use `count` threads, itself included.
pub fn set_count(count: usize) {
    COUNT.set(count.max(1));
}

/// How many threads this one may use.
#[inline]
pub fn count() -> usize {
    COUNT.get()
}

/// Returns `task(0), ..., task(len - 1)`, computed on the threads allowed.
pub fn map<T: Send>(len: usize, task: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let mut results: Vec<Option<T>> = (0..len).map(|_| None).collect();
    for_each(results.iter_mut().enumerate(), |(i, result)| *result = Some(task(i)));
    results.into_iter().flatten().collect()
}

/// The same for long tasks that can use threads themselves: those too few for a whole round do.
pub fn map_in_rounds<T: Send>(len: usize, task: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let mut results = map(len - len % count(), &task);
    results.extend((results.len()..len).map(task));
    results
}

/// `task(0), ..., task(N - 1)`, on the threads allowed if there are enough `terms` to repay that.
pub fn each<T: Send, const N: usize>(terms: usize, task: impl Fn(usize) -> T + Sync) -> [T; N] {
    if shares(terms) == 1 {
        return std::array::from_fn(task);
    }
    let mut results = map(N, task).into_iter();
    std::array::from_fn(|_| results.next().expect("there is a result for each task"))
}

/// How many threads should share a pass over so many terms.
#[inline]
pub fn shares(terms: usize) -> usize {
    /// A pass over this many takes several times as long as waking a thread.
    const LEAST_SHARE: usize = 1 << 13;
    if terms < 2 * LEAST_SHARE { 1 } else { count().min(terms / LEAST_SHARE) }
}

/// Runs `task` on every item. Threads take the items in order, one at a time.
pub fn for_each<I: Iterator + Send>(items: I, task: impl Fn(I::Item) + Sync) {
    let threads = count().min(items.size_hint().1.unwrap_or(usize::MAX));
    if threads <= 1 {
        return items.for_each(task);
    }
    let queue = Mutex::new(Some(items));
    let lock = || queue.lock().unwrap_or_else(PoisonError::into_inner);
    let next = || lock().as_mut()?.next();
    run_on(threads, &|| {
        // When one thread fails, the others take no further item.
        let _close = OnDrop(|| *lock() = None);
        while let Some(item) = next() {
            task(item);
        }
    });
}

/// Runs `work` on this thread, and under this call's limits on up to `threads - 1` others: those that
/// are ready before this one is done.
pub fn run_on(threads: usize, work: &(dyn Fn() + Sync)) {
    let allowed = COUNT.replace(1);
    let _restore = OnDrop(|| COUNT.set(allowed));
    if threads <= 1 {
        return work();
    }
    let (budget, depth, _modes) = (running_budget(), trace::DEPTH.get(), StandardModes::enter());
    let job = || {
        trace::DEPTH.set(depth);
        let _call = Call::join(budget.clone());
        work();
    };
    // Only this thread can poll the interrupt, so it goes on doing that until the others are done.
    workers::share(threads - 1, &job, work, POLL_INTERVAL, checkpoint);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runtime::{ErrorKind, catch, raise};

    #[test]
    fn results_keep_their_order() {
        for threads in [1, 3] {
            set_count(threads);
            assert_eq!(map(100, |i| i * i), (0..100).map(|i| i * i).collect::<Vec<_>>());
            assert_eq!(count(), threads);
        }
    }

    #[test]
    fn an_error_on_any_thread_reaches_the_caller() {
        set_count(3);
        let task = |i| if i == 57 { raise(ErrorKind::TooLarge, "57") } else { i };
        assert_eq!(catch(|| map(100, task)).unwrap_err().message, "57");
        assert_eq!(count(), 3);
    }

    /// Each barrier opens only if all four threads are at work at once.
    #[test]
    fn one_callers_workers_do_not_hold_up_another() {
        let (meeting, arrivals) = (std::sync::Barrier::new(4), Mutex::new(0));
        let arrive = || (meeting.wait(), *arrivals.lock().unwrap() += 1).1;
        std::thread::scope(|scope| (scope.spawn(|| run_on(2, &arrive)), run_on(2, &arrive)).1);
        assert_eq!(arrivals.into_inner().unwrap(), 4);
    }

    #[test]
    fn a_worker_leaves_a_calls_limits_behind() {
        let meeting = std::sync::Barrier::new(2);
        let meet = || (meeting.wait(), checkpoint()).1;
        crate::set_time_limit(Some(std::time::Duration::ZERO));
        assert_eq!(catch(|| run_on(2, &meet)).unwrap_err().kind, ErrorKind::TimeLimit);
        crate::set_time_limit(None);
        assert_eq!(catch(|| run_on(2, &meet)), Ok(()));
    }
}
