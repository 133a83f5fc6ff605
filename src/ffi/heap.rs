//! The memory that changes hands with the caller: strings, arrays of integers, and its own blocks.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::prelude::*;
use crate::runtime::process::{Lock, call_back};
use crate::runtime::{ErrorKind, memory, raise};

header!("flint/flint.h");

#[derive(Clone, Copy)]
struct Functions {
    malloc: unsafe extern "C" fn(usize) -> *mut c_void,
    calloc: unsafe extern "C" fn(usize, usize) -> *mut c_void,
    realloc: unsafe extern "C" fn(*mut c_void, usize) -> *mut c_void,
    free: unsafe extern "C" fn(*mut c_void),
    aligned_alloc: unsafe extern "C" fn(usize, usize) -> *mut c_void,
    aligned_free: unsafe extern "C" fn(*mut c_void),
}

const STANDARD: Functions = Functions {
    malloc: libc::malloc,
    calloc: libc::calloc,
    realloc: libc::realloc,
    free: libc::free,
    aligned_alloc: libc::aligned_alloc,
    aligned_free: libc::free,
};

static CHOSEN: Lock<Functions> = Lock::new(STANDARD);
/// Spares most programs the lock.
static IS_CHOSEN: AtomicBool = AtomicBool::new(false);

#[inline(always)]
fn with_functions<T>(call: impl FnOnce(Functions) -> T) -> T {
    if !IS_CHOSEN.load(Relaxed) {
        return call(STANDARD);
    }
    let functions = *CHOSEN.lock();
    call_back(|| call(functions))
}

fn granted(bytes: usize, ask: impl FnOnce(Functions) -> *mut c_void) -> *mut c_void {
    Some(with_functions(ask)).filter(|block| !block.is_null()).unwrap_or_else(|| memory::refused(bytes))
}

pub fn allocate(bytes: usize) -> *mut c_void {
    // SAFETY: `malloc` has no preconditions.
    granted(bytes, |heap| unsafe { (heap.malloc)(bytes.max(1)) })
}

pub fn zeroed(count: usize, size: usize) -> *mut c_void {
    // SAFETY: nor has `calloc`.
    granted(count.saturating_mul(size), |heap| unsafe { (heap.calloc)(count.max(1), size.max(1)) })
}

/// The block is null, or from one of these functions.
pub unsafe fn reallocate(block: *mut c_void, bytes: usize) -> *mut c_void {
    match block.is_null() {
        true => allocate(bytes),
        false => granted(bytes, |heap| unsafe { (heap.realloc)(block, bytes.max(1)) }),
    }
}

/// Likewise.
pub unsafe fn free(block: *mut c_void) {
    with_functions(|heap| unsafe { (heap.free)(block) })
}

fn given<F>(function: Option<F>) -> F {
    function.unwrap_or_else(|| raise(ErrorKind::InvalidArgument, "a function is null"))
}

export! {
    /// C's `malloc`, except that failure is an error.
    fn flint_malloc(bytes: usize) -> *mut c_void { allocate(bytes) }

    /// C's `calloc`, except that failure is an error.
    fn flint_calloc(count: usize, size: usize) -> *mut c_void { zeroed(count, size) }

    /// C's `realloc`, except that failure is an error.
    fn flint_realloc(block: *mut c_void, bytes: usize) -> *mut c_void { reallocate(block, bytes) }

    /// C's `free`.
    fn flint_free(block: *mut c_void) { free(block) }

    /// Replaces the functions behind those four, and behind the strings and arrays that Chert returns.
    /// What lies behind a handle stays in `malloc`'s heap.
    fn __flint_set_memory_functions(
        malloc: Option<unsafe extern "C" fn(usize) -> *mut c_void>,
        calloc: Option<unsafe extern "C" fn(usize, usize) -> *mut c_void>,
        realloc: Option<unsafe extern "C" fn(*mut c_void, usize) -> *mut c_void>,
        free: Option<unsafe extern "C" fn(*mut c_void)>,
    ) {
        let (malloc, calloc, realloc, free) = (given(malloc), given(calloc), given(realloc), given(free));
        *CHOSEN.lock() = Functions { malloc, calloc, realloc, free, ..STANDARD };
        IS_CHOSEN.store(true, Relaxed);
    }

    /// The same with a pair for aligned blocks, which Chert only keeps. A null one stands for C's.
    fn __flint_set_all_memory_functions(
        malloc: Option<unsafe extern "C" fn(usize) -> *mut c_void>,
        calloc: Option<unsafe extern "C" fn(usize, usize) -> *mut c_void>,
        realloc: Option<unsafe extern "C" fn(*mut c_void, usize) -> *mut c_void>,
        free: Option<unsafe extern "C" fn(*mut c_void)>,
        aligned_alloc: Option<unsafe extern "C" fn(usize, usize) -> *mut c_void>,
        aligned_free: Option<unsafe extern "C" fn(*mut c_void)>,
    ) {
        let (malloc, calloc, realloc, free) = (given(malloc), given(calloc), given(realloc), given(free));
        let aligned_alloc = aligned_alloc.unwrap_or(STANDARD.aligned_alloc);
        let aligned_free = aligned_free.unwrap_or(STANDARD.aligned_free);
        *CHOSEN.lock() = Functions { malloc, calloc, realloc, free, aligned_alloc, aligned_free };
        IS_CHOSEN.store(true, Relaxed);
    }

    /// Gives the four functions that are in use.
    fn __flint_get_memory_functions(
        malloc: *mut Option<unsafe extern "C" fn(usize) -> *mut c_void>,
        calloc: *mut Option<unsafe extern "C" fn(usize, usize) -> *mut c_void>,
        realloc: *mut Option<unsafe extern "C" fn(*mut c_void, usize) -> *mut c_void>,
        free: *mut Option<unsafe extern "C" fn(*mut c_void)>,
    ) {
        let heap = *CHOSEN.lock();
        (*malloc, *calloc) = (Some(heap.malloc), Some(heap.calloc));
        (*realloc, *free) = (Some(heap.realloc), Some(heap.free));
    }

    /// Gives all six.
    fn __flint_get_all_memory_functions(
        malloc: *mut Option<unsafe extern "C" fn(usize) -> *mut c_void>,
        calloc: *mut Option<unsafe extern "C" fn(usize, usize) -> *mut c_void>,
        realloc: *mut Option<unsafe extern "C" fn(*mut c_void, usize) -> *mut c_void>,
        free: *mut Option<unsafe extern "C" fn(*mut c_void)>,
        aligned_alloc: *mut Option<unsafe extern "C" fn(usize, usize) -> *mut c_void>,
        aligned_free: *mut Option<unsafe extern "C" fn(*mut c_void)>,
    ) {
        __flint_get_memory_functions(malloc, calloc, realloc, free);
        let heap = *CHOSEN.lock();
        (*aligned_alloc, *aligned_free) = (Some(heap.aligned_alloc), Some(heap.aligned_free));
    }
}
