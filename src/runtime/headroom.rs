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

/// The reserve's address, or zero, and its size.
static RESERVE: [AtomicUsize; 2] = [const { AtomicUsize::new(0) }; 2];
/// Whether the reserve has been used up, and not yet been made again.
static IS_STARVED: AtomicBool = AtomicBool::new(false);
static IS_LIMITED: AtomicBool = AtomicBool::new(false);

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
    limit.inspect(|_| limits::watch()).map(|limit| limit as usize)
}

/// Whether the process had a limit when that was last asked.
pub fn is_limited() -> bool {
    IS_LIMITED.load(Relaxed)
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
        IS_STARVED.store(true, Relaxed);
        limits::watch();
        memory::check_every_size(true);
    }
    address != 0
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
            IS_STARVED.store(false, Relaxed);
            memory::check_every_size(false);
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

/// Raises an error unless the system would grant `bytes` now. They are for work that cannot recover
/// from a refusal.
pub fn secure(bytes: usize) {
    check();
    let can_map = || map(bytes).map(|address| unmap(address, bytes)).is_some();
    if (process_limit().is_some() || bytes >= NEVER_REFUSED) && !can_map() && !heap_has(bytes) {
        memory::refused(bytes);
    }
}
