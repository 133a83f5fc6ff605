//! Staying clear of the end of the memory that the system grants.
//!
//! Neither GMP nor most of Rust's collections survive a refused allocation. So an error is raised
//! while there is still room: a large request must leave some [headroom](secure) behind it, and a
//! small one that is refused is served from a reserve, after which the next check fails.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use super::{limits, memory};

/// The most address space that is held back. It is never touched, so it costs no memory.
const RESERVE_BYTES: usize = 32 << 20;

/// The reserve is at most this fraction of a limit on the address space.
const RESERVE_SHARE: usize = 16;

/// Without a limit on the process, the system refuses nothing smaller.
const NEVER_REFUSED: usize = 1 << 26;

/// A smaller request is tried on the heap alone, which needs no system call.
const HEAP_BYTES: usize = 1 << 16;

/// `malloc` keeps a smaller block, once freed, for requests of just that size.
const LEAST_PROBE: usize = 1 << 12;

/// The reserve's address, or zero, and its size.
static RESERVE: [AtomicUsize; 2] = [const { AtomicUsize::new(0) }; 2];
/// Whether the reserve has been used up, and not yet been made again.
static IS_STARVED: AtomicBool = AtomicBool::new(false);
/// Whether the process had a limit when that was last asked.
static IS_LIMITED: AtomicBool = AtomicBool::new(false);
/// Whether it ever had one, or a caller has meant to survive errors.
static IS_REFUSAL_EXPECTED: AtomicBool = AtomicBool::new(false);
/// What GMP may take yet, for the calls of it that are running on any thread.
static PLEDGED: AtomicUsize = AtomicUsize::new(0);

/// The limit on the size of the process, if there is one.
fn process_limit() -> Option<usize> {
    let soft = |resource| {
        let mut limit = libc::rlimit { rlim_cur: libc::RLIM_INFINITY, rlim_max: 0 };
        // SAFETY: the structure is there to be written.
        unsafe { libc::getrlimit(resource, &mut limit) };
        limit.rlim_cur
    };
    let limit = Some(soft(libc::RLIMIT_AS).min(soft(libc::RLIMIT_DATA)))
        .filter(|&limit| limit != libc::RLIM_INFINITY);
    IS_LIMITED.store(limit.is_some(), Relaxed);
    limit.inspect(|_| IS_REFUSAL_EXPECTED.store(true, Relaxed)).map(|limit| limit as usize)
}

/// Whether the process had a limit when that was last asked.
#[inline]
pub fn is_limited() -> bool {
    IS_LIMITED.load(Relaxed)
}

#[inline]
pub(super) fn is_refusal_expected() -> bool {
    IS_REFUSAL_EXPECTED.load(Relaxed)
}

fn map(bytes: usize) -> Option<usize> {
    let (access, kind) = (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANONYMOUS);
    // SAFETY: a new mapping disturbs nothing.
    let address = unsafe { libc::mmap(std::ptr::null_mut(), bytes, access, kind, -1, 0) };
    (address != libc::MAP_FAILED).then(|| address.expose_provenance())
}

/// The mapping is the caller's own, from [`map`].
fn unmap(address: usize, bytes: usize) {
    // SAFETY: nothing else knows of it.
    unsafe { libc::munmap(std::ptr::with_exposed_provenance_mut(address), bytes) };
}

/// Holds back the reserve, for a caller that means to survive errors. Tells whether it is there.
pub fn keep_reserve() -> bool {
    IS_REFUSAL_EXPECTED.store(true, Relaxed);
    let share = process_limit().map_or(RESERVE_BYTES, |limit| RESERVE_BYTES.min(limit / RESERVE_SHARE));
    // Its size is chosen once, so that whoever takes the address knows it.
    let bytes = RESERVE[1]
        .compare_exchange(0, share.max(1), Relaxed, Relaxed)
        .map_or_else(|chosen| chosen, |_| share.max(1));
    if RESERVE[0].load(Relaxed) == 0 {
        let Some(address) = map(bytes) else { return false };
        if RESERVE[0].compare_exchange(0, address, Relaxed, Relaxed).is_err() {
            unmap(address, bytes);
        }
    }
    true
}

/// Gives the reserve to the system after a refusal, and tells whether there was one.
#[cold]
pub(super) fn spend_reserve() -> bool {
    let address = RESERVE[0].swap(0, Relaxed);
    if address != 0 {
        unmap(address, RESERVE[1].load(Relaxed));
        set_starved(true);
    }
    address != 0
}

fn set_starved(is_starved: bool) {
    if IS_STARVED.swap(is_starved, Relaxed) != is_starved {
        limits::watch(is_starved);
        memory::check_every_size(is_starved);
    }
}

/// Raises an error if the reserve has been spent and cannot be made again.
#[inline]
pub(super) fn check() {
    if IS_STARVED.load(Relaxed) {
        // Memory that has been freed may lie in the heap, where a new mapping cannot use it.
        if !keep_reserve() && !heap_has(RESERVE[1].load(Relaxed) * 2) {
            memory::refused(RESERVE[1].load(Relaxed));
        }
        if RESERVE[0].load(Relaxed) != 0 {
            set_starved(false);
        }
    }
}

/// Whether `malloc` grants so much in one piece.
fn heap_has(bytes: usize) -> bool {
    // SAFETY: the block is freed at once, and the compiler may not take that for doing nothing.
    unsafe {
        let block = std::hint::black_box(libc::malloc(bytes));
        libc::free(block);
        !block.is_null()
    }
}

/// Raises an error unless the system would grant `bytes` now, beside what is pledged. They are for work
/// that cannot recover from a refusal.
pub fn secure(bytes: usize) {
    check();
    let bytes = bytes.saturating_add(PLEDGED.load(Relaxed));
    let is_granted = if bytes < HEAP_BYTES {
        heap_has(bytes.max(LEAST_PROBE))
    } else {
        let can_map = || map(bytes).map(|address| unmap(address, bytes)).is_some();
        process_limit().is_none() && bytes < NEVER_REFUSED || can_map() || heap_has(bytes)
    };
    if !is_granted {
        memory::refused(bytes);
    }
}

/// Memory that GMP may take, unseen by the allocator, until this is dropped. It counts against the
/// memory limit, and every other large request must leave room for it.
#[must_use]
pub struct Pledge(usize);

impl Pledge {
    pub const NONE: Self = Self(0);

    /// Raises an error unless the running call may take `bytes` more, and the system would grant them.
    #[inline]
    pub fn of(bytes: usize) -> Self {
        #[cfg(test)]
        super::faults::pledged(bytes);
        if memory::is_checked(bytes) || is_limited() { Self::checked(bytes) } else { Self::NONE }
    }

    #[inline(never)]
    fn checked(bytes: usize) -> Self {
        limits::admit(bytes);
        limits::charge(bytes as isize);
        PLEDGED.fetch_add(bytes, Relaxed);
        (Self(bytes), secure(0)).0
    }
}

impl Drop for Pledge {
    #[inline]
    fn drop(&mut self) {
        if self.0 != 0 {
            limits::charge(-(self.0 as isize));
            PLEDGED.fetch_sub(self.0, Relaxed);
        }
    }
}

/// In a forked child, the threads that made them are gone.
pub(super) fn forget_pledges() {
    PLEDGED.store(0, Relaxed);
}
