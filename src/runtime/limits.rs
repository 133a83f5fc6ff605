//! A thread's limits on time and memory, and its interrupt.
//!
//! They apply to each outermost [`catch`](super::catch). Long loops call [`checkpoint`] every few
//! milliseconds at most; until a limit is set or memory runs short, that is one load and one branch.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicIsize, Ordering::Relaxed};
use std::time::{Duration, Instant};

use super::{ErrorKind, headroom, raise};

/// The least time between two polls of the interrupt, which may be slow or draw progress.
pub(super) const POLL_INTERVAL: Duration = Duration::from_millis(5);

/// How many terms a simple pass may take between checkpoints, even if each of them allocates.
pub const PIECE_TERMS: usize = if cfg!(test) { 1 << 4 } else { 1 << 14 };

static WATCHFUL: AtomicBool = AtomicBool::new(false);

/// What a call shares with the threads that work for it.
pub(super) struct Budget {
    deadline: Option<Instant>,
    bytes: Option<usize>,
    /// What the call has allocated, less what it has freed.
    taken: AtomicIsize,
    interrupted: AtomicBool,
}

thread_local! {
    static TIME: Cell<Option<Duration>> = const { Cell::new(None) };
    static BYTES: Cell<Option<usize>> = const { Cell::new(None) };
    static INTERRUPT: RefCell<Option<Rc<dyn Fn() -> bool>>> = const { RefCell::new(None) };
    static LAST_POLL: Cell<Option<Instant>> = const { Cell::new(None) };
    /// From `Arc::as_ptr`, while a [`Call`] holds it. The allocator reads this, so it has no destructor.
    static RUNNING: Cell<*const Budget> = const { Cell::new(std::ptr::null()) };
}

/// Makes the checkpoints look around, from now on and in every thread.
pub(super) fn watch() {
    WATCHFUL.store(true, Relaxed);
}

/// Limits the time of each later call on this thread.
pub fn set_time_limit(limit: Option<Duration>) {
    watch();
    TIME.set(limit);
}

/// Limits the memory that each later call on this thread holds at once, beyond what it was given.
/// Without the allocator [`Metered`](super::Metered), only each buffer by itself is held to the limit.
pub fn set_memory_limit(bytes: Option<usize>) {
    watch();
    BYTES.set(bytes);
}

/// Sets a function that long calls poll, on this thread only. It returns true to cancel the call.
pub fn set_interrupt(poll: Option<Rc<dyn Fn() -> bool>>) {
    watch();
    INTERRUPT.set(poll);
}

/// Raises an error if the running call is out of time or memory, or has been interrupted.
#[inline]
pub fn checkpoint() {
    #[cfg(test)]
    super::faults::opportunity(ErrorKind::Interrupted);
    if WATCHFUL.load(Relaxed) {
        look_around();
    }
}

/// Whether a call may well be stopped half way, so that it must not work on its inputs in place.
#[inline]
pub fn may_be_stopped() -> bool {
    WATCHFUL.load(Relaxed) && (with_budget(|_| ()).is_some() || headroom::is_limited())
}

#[inline(never)]
fn look_around() {
    headroom::check();
    with_budget(|budget| {
        budget.admit(0);
        let now = Instant::now();
        if budget.deadline.is_some_and(|deadline| now >= deadline) {
            raise(ErrorKind::TimeLimit, "the time limit was reached");
        }
        if LAST_POLL.get().is_none_or(|last| now - last >= POLL_INTERVAL) {
            // The poll may call the library, and must not be polled again from there.
            let paused = Pause(RUNNING.replace(std::ptr::null()), INTERRUPT.take());
            if paused.1.as_ref().is_some_and(|poll| poll()) {
                budget.interrupted.store(true, Relaxed);
            }
            LAST_POLL.set(Some(now));
        }
        if budget.interrupted.load(Relaxed) {
            raise(ErrorKind::Interrupted, "the call was interrupted");
        }
    });
}

/// The budget and the interrupt, while the latter runs.
struct Pause(*const Budget, Option<Rc<dyn Fn() -> bool>>);

impl Drop for Pause {
    fn drop(&mut self) {
        RUNNING.set(self.0);
        INTERRUPT.with_borrow_mut(|poll| *poll = poll.take().or(self.1.take()));
    }
}

impl Budget {
    fn admit(&self, bytes: usize) {
        let taken = self.taken.load(Relaxed).max(0) as usize;
        if let Some(limit) = self.bytes.filter(|&limit| taken.saturating_add(bytes) > limit) {
            raise(ErrorKind::OutOfMemory, format!("the memory limit of {limit} bytes was reached"));
        }
    }
}

#[inline]
fn with_budget<T>(read: impl FnOnce(&Budget) -> T) -> Option<T> {
    // SAFETY: a `Call` on this thread's stack holds the budget.
    WATCHFUL.load(Relaxed).then(|| unsafe { RUNNING.get().as_ref() }.map(read))?
}

pub(super) fn running_budget() -> Option<Arc<Budget>> {
    // SAFETY: the pointer is that of an `Arc` that is alive.
    with_budget(|_| unsafe {
        Arc::increment_strong_count(RUNNING.get());
        Arc::from_raw(RUNNING.get())
    })
}

/// Raises an error unless the running call may take `bytes` more.
pub(super) fn admit(bytes: usize) {
    with_budget(|budget| budget.admit(bytes));
}

/// Counts memory that the running call takes or gives back.
#[inline(always)]
pub(super) fn charge(bytes: isize) {
    #[inline(never)]
    fn count(bytes: isize) {
        with_budget(|budget| budget.bytes.map(|_| budget.taken.fetch_add(bytes, Relaxed)));
    }
    if WATCHFUL.load(Relaxed) {
        count(bytes);
    }
}

/// Holds a budget in force on this thread until it is dropped.
pub(super) struct Call(Option<Arc<Budget>>);

impl Call {
    /// Starts the clock, unless a call is running already.
    #[inline(always)]
    pub fn begin() -> Self {
        if WATCHFUL.load(Relaxed) { Self::begin_limited() } else { Self(None) }
    }

    #[inline(never)]
    fn begin_limited() -> Self {
        let polls = INTERRUPT.try_with(|poll| poll.borrow().is_some()).unwrap_or(false);
        let limited = polls || TIME.get().is_some() || BYTES.get().is_some();
        Self::join(limited.then(|| {
            let deadline = TIME.get().and_then(|time| Instant::now().checked_add(time));
            Arc::new(Budget { deadline, bytes: BYTES.get(), taken: 0.into(), interrupted: false.into() })
        }))
    }

    /// Works under the budget of a call that may have begun on another thread.
    pub fn join(budget: Option<Arc<Budget>>) -> Self {
        Self(budget.filter(|_| RUNNING.get().is_null()).inspect(|budget| {
            RUNNING.set(Arc::as_ptr(budget));
            LAST_POLL.set(None);
        }))
    }
}

impl Drop for Call {
    #[inline(always)]
    fn drop(&mut self) {
        if self.0.is_some() {
            RUNNING.set(std::ptr::null());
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

    #[test]
    fn the_memory_limit_counts_what_is_held_at_once() {
        set_memory_limit(Some(1 << 20));
        let buffer = |_| {
            checkpoint();
            vec![1u8; 1 << 10]
        };
        assert_eq!(
            catch(|| (0..2000).map(buffer).collect::<Vec<_>>()).unwrap_err().kind,
            ErrorKind::OutOfMemory
        );
        assert_eq!(catch(|| (0..2000).map(buffer).map(|buffer| buffer.len()).sum()), Ok(2000 << 10));
    }

    #[test]
    fn an_interrupt_is_polled_while_only_other_threads_work() {
        threads::set_count(2);
        let (caller, started) = (std::thread::current().id(), AtomicBool::new(false));
        set_interrupt(Some(Rc::new(|| true)));
        let work = || match std::thread::current().id() == caller {
            true => std::iter::repeat_with(std::thread::yield_now)
                .take_while(|()| !started.load(Relaxed))
                .for_each(drop),
            false => (started.store(true, Relaxed), spin()).1,
        };
        assert_eq!(catch(|| threads::run_on(2, &work)).unwrap_err().kind, ErrorKind::Interrupted);
    }
}
