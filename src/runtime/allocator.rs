//! The allocator that makes the memory limit a total, and falls back on the reserve.

use std::alloc::{GlobalAlloc, Layout, System};

use super::{headroom, limits};

/// The system's allocator, with each call's memory counted. The C library has it; a Rust program
/// without the feature `capi` may make it its `#[global_allocator]`.
pub struct Metered;

#[cfg(any(feature = "capi", test))]
#[global_allocator]
static ALLOCATOR: Metered = Metered;

/// Asks for a block that changes the memory held by `growth`.
#[inline(always)]
fn obtain(growth: isize, ask: impl Fn() -> *mut u8) -> *mut u8 {
    let mut block = ask();
    if block.is_null() && headroom::spend_reserve() {
        block = ask();
    }
    if !block.is_null() {
        count(growth);
    }
    block
}

#[inline(always)]
fn count(bytes: isize) {
    #[cfg(test)]
    super::faults::count(bytes);
    limits::charge(bytes);
}

// SAFETY: every block is the system allocator's, and nothing here allocates or unwinds.
unsafe impl GlobalAlloc for Metered {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        obtain(layout.size() as isize, || unsafe { System.alloc(layout) })
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        obtain(layout.size() as isize, || unsafe { System.alloc_zeroed(layout) })
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        obtain(size as isize - layout.size() as isize, || unsafe { System.realloc(block, layout, size) })
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        count(-(layout.size() as isize));
        unsafe { System.dealloc(block, layout) }
    }
}
