//! A thread's limits on time and memory, and its interrupt.
//!
//! They apply to each outermost [`catch`](super::catch). Long loops call [`checkpoint`] every few
//! milliseconds at most; until some thread sets a limit, that is one load and one branch.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

use super::{ErrorKind, raise};

/// The least time between two polls of the interrupt, which may be slow or draw progress.
const POLL_INTERVAL: Duration = Duration::from_millis(5);

static ANY_LIMIT_SET: AtomicBool = AtomicBool::new(false);

/// What a call shares with the threads that work for it.
#[derive(Clone)]
pub(super) struct Budget {
    deadline: Option<Instant>,
    bytes: Option<usize>,
    interrupted: Arc<AtomicBool>,
}

thread_local! {
    static TIME: Cell<Option<Duration>> = const { Cell::new(None) };
    static BYTES: Cell<Option<usize>> = const { Cell::new(None) };
    static INTERRUPT: RefCell<Option<Rc<dyn Fn() -> bool>>> = const { RefCell::new(None) };
    static LAST_POLL: Cell<Option<Instant>> = const { Cell::new(None) };
    static RUNNING: RefCell<Option<Budget>> = const { RefCell::new(None) };
}

/// Limits the time of each later call on this thread.
pub fn set_time_limit(limit: Option<Duration>) {
    ANY_LIMIT_SET.store(true, Relaxed);
    TIME.set(limit);
}

/// Makes each later call on this thread refuse any one buffer of more than `bytes`.
pub fn set_memory_limit(bytes: Option<usize>) {
    ANY_LIMIT_SET.store(true, Relaxed);
    BYTES.set(bytes);
}

/// Sets a function that long calls poll, on this thread only. It returns true to cancel the call.
pub fn set_interrupt(poll: Option<Rc<dyn Fn() -> bool>>) {
    ANY_LIMIT_SET.store(true, Relaxed);
    INTERRUPT.set(poll);
}

/// Raises an error if the running call is out of time or has been interrupted.
#[inline]
pub fn checkpoint() {
    if ANY_LIMIT_SET.load(Relaxed) {
        check_budget();
    }
}

#[inline(never)]
fn check_budget() {
    let Some(budget) = running_budget() else { return };
    let now = Instant::now();
    if budget.deadline.is_some_and(|deadline| now >= deadline) {
        raise(ErrorKind::TimeLimit, "the time limit was reached");
    }
    if LAST_POLL.get().is_none_or(|last| now - last >= POLL_INTERVAL) {
        LAST_POLL.set(Some(now));
        if INTERRUPT.with_borrow(Clone::clone).is_some_and(|poll| poll()) {
            budget.interrupted.store(true, Relaxed);
        }
    }
    if budget.interrupted.load(Relaxed) {
        raise(ErrorKind::Interrupted, "the call was interrupted");
    }
}

pub(super) fn running_budget() -> Option<Budget> {
    ANY_LIMIT_SET.load(Relaxed).then(|| RUNNING.try_with(|b| b.borrow().clone()).ok().flatten()).flatten()
}

pub(super) fn memory_limit() -> Option<usize> {
    running_budget()?.bytes
}

/// Holds a budget in force on this thread until it is dropped.
pub(super) struct Call {
    outermost: bool,
}

impl Call {
    /// Starts the clock, unless a call is running already.
    #[inline(always)]
    pub fn begin() -> Self {
        if ANY_LIMIT_SET.load(Relaxed) { Self::begin_limited() } else { Self { outermost: false } }
    }

    #[inline(never)]
    fn begin_limited() -> Self {
        let polls = INTERRUPT.try_with(|poll| poll.borrow().is_some()).unwrap_or(false);
        let limited = polls || TIME.get().is_some() || BYTES.get().is_some();
        Self::join(limited.then(|| Budget {
            deadline: TIME.get().and_then(|time| Instant::now().checked_add(time)),
            bytes: BYTES.get(),
            interrupted: Arc::default(),
        }))
    }

    /// Works under the budget of a call that may have begun on another thread.
    pub fn join(budget: Option<Budget>) -> Self {
        let outermost =
            budget.is_some() && RUNNING.try_with(|running| running.borrow().is_none()).unwrap_or(false);
        if outermost {
            RUNNING.set(budget);
            LAST_POLL.set(None);
        }
        Self { outermost }
    }
}

impl Drop for Call {
    #[inline(always)]
    fn drop(&mut self) {
        if self.outermost {
            RUNNING.set(None);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runtime::{catch, memory, threads};

    fn spin() {
        loop {
            checkpoint();
        }
    }

    #[test]
    fn the_time_limit_stops_every_thread_of_one_call() {
        threads::set_count(2);
        set_time_limit(Some(Duration::from_millis(1)));
        assert_eq!(catch(|| threads::map(2, |_| spin())).unwrap_err().kind, ErrorKind::TimeLimit);
        set_time_limit(None);
        assert_eq!(catch(checkpoint), Ok(()));
    }

    #[test]
    fn an_interrupt_cancels_when_it_says_so() {
        let polls = Rc::new(Cell::new(0));
        let counter = polls.clone();
        set_interrupt(Some(Rc::new(move || counter.replace(counter.get() + 1) == 2)));
        assert_eq!(catch(spin).unwrap_err().kind, ErrorKind::Interrupted);
        assert_eq!(polls.get(), 3);
        assert_eq!(catch(checkpoint), Ok(()));
    }

    #[test]
    fn the_memory_limit_refuses_a_larger_buffer() {
        set_memory_limit(Some(1 << 20));
        assert_eq!(catch(|| memory::filled(1 << 20, 0u64)).unwrap_err().kind, ErrorKind::OutOfMemory);
        assert_eq!(catch(|| memory::filled(1 << 16, 0u64).len()), Ok(1 << 16));
    }
}
