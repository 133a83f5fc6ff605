//! A thread's limits on time and memory, and its interrupt.
//!
//! They apply to each outermost [`catch`](super::catch). Long loops call [`checkpoint`] every few
//! milliseconds at most; until a limit is set or memory runs short, that is one load and one branch.

use std::cell::Cell;
use std::mem::ManuallyDrop;
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicIsize, AtomicUsize, Ordering::Relaxed};
use std::time::{Duration, Instant};

use super::{ErrorKind, OnDrop, headroom, process, raise};

/// The least time between two polls of the interrupt, which may be slow or draw progress.
pub(super) const POLL_INTERVAL: Duration = Duration::from_millis(5);

/// After a poll, the work has this many times as long as the poll took.
const WORK_PER_POLL: u32 = 4;

/// How many terms a simple pass may take between checkpoints, even if each of them allocates.
pub const PIECE_TERMS: usize = if cfg!(test) { 1 << 4 } else { 1 << 14 };

/// The reasons for checkpoints to look around: threads with a limit, budgets, and a lack of memory.
static WATCHERS: AtomicUsize = AtomicUsize::new(0);

/// What a call shares with the threads that work for it.
pub(super) struct Budget {
    deadline: Option<Instant>,
    bytes: Option<usize>,
    /// What the call has allocated, less what it has freed.
    taken: AtomicIsize,
    interrupted: AtomicBool,
}

type Poll = Rc<dyn Fn() -> bool>;

/// A thread's settings. It has no destructor, since the allocator reads it, and so may the caller's own
/// destructors and `atexit` handlers.
struct Settings {
    time: Cell<Option<Duration>>,
    bytes: Cell<Option<usize>>,
    interrupt: ManuallyDrop<Cell<Option<Poll>>>,
    /// When the interrupt is next due in this call, and when at the earliest in any.
    due: Cell<[Option<Instant>; 2]>,
    is_polling: Cell<bool>,
    /// From `Arc::as_ptr`, while a [`Call`] holds it.
    running: Cell<*const Budget>,
}

thread_local! {
    static SETTINGS: Settings = const { Settings {
        time: Cell::new(None),
        bytes: Cell::new(None),
        interrupt: ManuallyDrop::new(Cell::new(None)),
        due: Cell::new([None; 2]),
        is_polling: Cell::new(false),
        running: Cell::new(std::ptr::null()),
    } };
    /// Frees the interrupt when the thread ends.
    static JANITOR: OnDrop<fn()> = const { OnDrop(|| set_interrupt(None)) };
}

impl Settings {
    fn interrupt(&self) -> Option<Poll> {
        let poll = self.interrupt.take();
        self.interrupt.set(poll.clone());
        poll
    }

    fn has_limits(&self) -> bool {
        self.time.get().is_some() || self.bytes.get().is_some() || self.interrupt().is_some()
    }

    /// Whether the interrupt asks to stop, if it is due.
    fn is_interrupted(&self, now: Instant) -> bool {
        let is_due = !self.is_polling.get() && self.due.get()[0].is_none_or(|due| now >= due);
        let Some(poll) = self.interrupt().filter(|_| is_due) else { return false };
        // The poll may call the library: those calls have budgets of their own, and are not polled.
        let running = self.running.replace(std::ptr::null());
        self.is_polling.set(true);
        let _resume = OnDrop(|| (self.running.set(running), self.is_polling.set(false)).1);
        let stops = process::call_back(&*poll);
        let end = Instant::now();
        let earliest = end + (end - now) * WORK_PER_POLL;
        self.due.set([earliest.max(end + POLL_INTERVAL), earliest].map(|due| (!stops).then_some(due)));
        stops
    }
}

/// Counts a reason for the checkpoints of every thread to look around, or takes one back.
pub(super) fn watch(begins: bool) {
    WATCHERS.fetch_add(if begins { 1 } else { usize::MAX }, Relaxed);
}

#[inline(always)]
fn is_watchful() -> bool {
    WATCHERS.load(Relaxed) != 0
}

fn change<T>(setting: impl FnOnce(&Settings) -> T) {
    SETTINGS.with(|settings| {
        let (had_limits, _replaced) = (settings.has_limits(), setting(settings));
        if settings.has_limits() != had_limits {
            watch(!had_limits);
        }
    });
}

/// Limits the time of each later call on this thread.
pub fn set_time_limit(limit: Option<Duration>) {
    change(|settings| settings.time.set(limit));
}

/// Limits the memory that each later call on this thread holds at once, beyond what it was given.
/// Without the allocator [`Metered`](super::Metered), only each buffer by itself is held to the limit.
pub fn set_memory_limit(bytes: Option<usize>) {
    change(|settings| settings.bytes.set(bytes));
}

/// Sets a function that long calls poll, on this thread only. It returns true to cancel the call.
pub fn set_interrupt(poll: Option<Rc<dyn Fn() -> bool>>) {
    let _ = JANITOR.try_with(|_| ());
    change(|settings| (settings.due.set([None; 2]), settings.interrupt.replace(poll)));
}

/// Raises an error if the running call is out of time or memory, or has been interrupted.
#[inline]
pub fn checkpoint() {
    #[cfg(test)]
    super::faults::opportunity(ErrorKind::Interrupted);
    if is_watchful() {
        look_around();
    }
}

/// Whether the running call has a limit or an interrupt, so that long passes need checkpoints.
#[inline]
pub fn has_budget() -> bool {
    with_budget(|_| ()).is_some()
}

/// Whether a call may well be stopped half way, so that it must not change its inputs as it goes.
#[inline]
pub fn may_be_stopped() -> bool {
    headroom::is_refusal_expected() || has_budget()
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
        if SETTINGS.with(|settings| settings.is_interrupted(now)) {
            budget.interrupted.store(true, Relaxed);
        }
        if budget.interrupted.load(Relaxed) {
            raise(ErrorKind::Interrupted, "the call was interrupted");
        }
    });
}

impl Drop for Budget {
    fn drop(&mut self) {
        watch(false);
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

fn running() -> *const Budget {
    SETTINGS.with(|settings| settings.running.get())
}

#[inline]
fn with_budget<T>(read: impl FnOnce(&Budget) -> T) -> Option<T> {
    // SAFETY: a `Call` on this thread's stack holds the budget.
    is_watchful().then(|| unsafe { running().as_ref() }.map(read))?
}

pub(super) fn running_budget() -> Option<Arc<Budget>> {
    // SAFETY: the pointer is that of an `Arc` that is alive.
    with_budget(|_| unsafe {
        Arc::increment_strong_count(running());
        Arc::from_raw(running())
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
    if is_watchful() {
        count(bytes);
    }
}

/// Holds a budget in force on this thread until it is dropped.
pub(super) struct Call(Option<Arc<Budget>>);

impl Call {
    /// Starts the clock, unless a call is running already.
    #[inline(always)]
    pub fn begin() -> Self {
        if is_watchful() { Self::begin_limited() } else { Self(None) }
    }

    #[inline(never)]
    fn begin_limited() -> Self {
        Self::join(SETTINGS.with(|settings| {
            (settings.running.get().is_null() && settings.has_limits()).then(|| {
                watch(true);
                settings.due.set([settings.due.get()[1]; 2]);
                let deadline = settings.time.get().and_then(|time| Instant::now().checked_add(time));
                let bytes = settings.bytes.get();
                Arc::new(Budget { deadline, bytes, taken: 0.into(), interrupted: false.into() })
            })
        }))
    }

    /// Works under a budget, on a thread that has none.
    pub fn join(budget: Option<Arc<Budget>>) -> Self {
        Self(budget.inspect(|budget| SETTINGS.with(|settings| settings.running.set(Arc::as_ptr(budget)))))
    }
}

impl Drop for Call {
    #[inline(always)]
    fn drop(&mut self) {
        if self.0.is_some() {
            SETTINGS.with(|settings| settings.running.set(std::ptr::null()));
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

    /// Counts its polls, and runs `also` in each.
    fn counted_interrupt(also: fn()) -> Rc<Cell<u32>> {
        let polls = Rc::new(Cell::new(0));
        let counter = polls.clone();
        set_interrupt(Some(Rc::new(move || (counter.set(counter.get() + 1), also(), false).2)));
        polls
    }

    #[test]
    fn a_slow_interrupt_is_not_due_again_until_the_work_has_had_its_share() {
        let (polls, start) = (counted_interrupt(|| std::thread::sleep(2 * POLL_INTERVAL)), Instant::now());
        while polls.get() < 3 {
            catch(checkpoint).unwrap();
        }
        assert!(start.elapsed() >= 2 * POLL_INTERVAL * (3 + 2 * WORK_PER_POLL));
    }

    #[test]
    fn an_interrupt_may_remove_itself_or_call_the_library() {
        let polls = counted_interrupt(|| (catch(checkpoint).unwrap(), set_interrupt(None)).1);
        for _ in 0..3 {
            catch(|| (checkpoint(), std::thread::sleep(POLL_INTERVAL), checkpoint())).unwrap();
        }
        assert_eq!((polls.get(), Rc::strong_count(&polls)), (1, 1));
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
