//! Being a guest in a process that forks, cancels its threads, and is called back.
//!
//! A forked child has one thread, so a lock that another held would never open. Whatever outlives a
//! call is therefore behind a [`Lock`], which `fork` waits for, or is made without any lock at all
//! (`once_cell::race`). `Mutex` and `OnceLock` serve only within one call.

use std::ffi::c_int;
use std::ops::{Deref, DerefMut};
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::{OnDrop, float};

/// How many locks are held or awaited, or else [`FORKING`].
static HOLDERS: AtomicUsize = AtomicUsize::new(0);
const FORKING: usize = usize::MAX;

static FORKS: AtomicUsize = AtomicUsize::new(0);

/// Handlers that prepare for a fork run from the last to the first, so ours must be there from the
/// start: one of the caller's may wait for a thread that is inside Chert.
#[used]
#[cfg_attr(target_vendor = "apple", unsafe(link_section = "__DATA,__mod_init_func"))]
#[cfg_attr(not(target_vendor = "apple"), unsafe(link_section = ".init_array"))]
static AT_LOAD: extern "C" fn() = at_load;

extern "C" fn at_load() {
    extern "C" fn before_fork() {
        while HOLDERS.compare_exchange(0, FORKING, Acquire, Relaxed).is_err() {
            std::thread::yield_now();
        }
    }
    extern "C" fn in_parent() {
        HOLDERS.store(0, Release);
    }
    extern "C" fn in_child() {
        FORKS.fetch_add(1, Relaxed);
        super::headroom::forget_pledges();
        in_parent();
    }
    // SAFETY: the handlers only touch atomics, and the C library forgets them when Chert is unloaded.
    unsafe { libc::pthread_atfork(Some(before_fork), Some(in_parent), Some(in_child)) };
    #[cfg(test)]
    float::round_as_the_tests_are_told();
}

/// How many forks lie between the process that loaded Chert and this one.
pub(super) fn forks() -> usize {
    FORKS.load(Relaxed)
}

/// A mutex that is never held across a fork. Hold it briefly, and let an error leave its value sound.
#[derive(Debug, Default)]
pub struct Lock<T>(Mutex<T>);

/// The value of a [`Lock`], while that is held.
pub struct Locked<'a, T> {
    value: MutexGuard<'a, T>,
    /// Dropped after the guard.
    _holder: OnDrop<fn()>,
}

impl<T> Lock<T> {
    pub const fn new(value: T) -> Self {
        Self(Mutex::new(value))
    }

    pub fn lock(&self) -> Locked<'_, T> {
        while HOLDERS.fetch_update(Acquire, Relaxed, |holders| holders.checked_add(1)).is_err() {
            std::thread::yield_now();
        }
        let value = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        Locked { value, _holder: OnDrop(|| _ = HOLDERS.fetch_sub(1, Release)) }
    }
}

impl<T> Deref for Locked<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T> DerefMut for Locked<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.value
    }
}

/// Runs `work`, which may reach one of the C library's points of cancellation, with `pthread_cancel`
/// put off. That would unwind through [`catch`](super::catch), which ends the process.
pub fn uncancelled<T>(work: impl FnOnce() -> T) -> T {
    unsafe extern "C" {
        fn pthread_setcancelstate(state: c_int, before: *mut c_int) -> c_int;
    }
    const DISABLE: c_int = if cfg!(target_vendor = "apple") { 0 } else { 1 };
    let set = |state| {
        let mut before = 0;
        // SAFETY: the state is a valid one.
        unsafe { pthread_setcancelstate(state, &raw mut before) };
        before
    };
    let before = set(DISABLE);
    let _restore = OnDrop(|| _ = set(before));
    work()
}

/// Runs a function that the caller gave.
pub fn call_back<T>(callback: impl FnOnce() -> T) -> T {
    uncancelled(|| float::with_callers_modes(callback))
}
