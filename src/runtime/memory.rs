//! Buffers whose size depends on the input. They raise an error where `Vec` would abort.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::{ErrorKind, headroom, limits, raise, threads};

/// Smaller buffers are left to the next checkpoint, so that they cost no more than `Vec`'s.
const CHECKED_BYTES: usize = 1 << 16;

/// That, or zero while memory is short.
static UNCHECKED_BELOW: AtomicUsize = AtomicUsize::new(CHECKED_BYTES);

pub(super) fn check_every_size(is_short: bool) {
    UNCHECKED_BELOW.store(if is_short { 0 } else { CHECKED_BYTES }, Relaxed);
}

#[inline(always)]
pub(super) fn is_checked(bytes: usize) -> bool {
    #[cfg(test)]
    super::faults::opportunity(ErrorKind::OutOfMemory);
    bytes >= UNCHECKED_BELOW.load(Relaxed)
}

/// Smaller buffers tend to come from the heap, where pages are reused and huge ones would fill the gaps.
const HUGE_PAGE_BYTES: usize = 8 << 20;

/// From this size on, one request for all the pages costs less than faulting them in one by one.
const POPULATED_BYTES: usize = 1 << 20;

/// A buffer must leave this fraction of its size to spare.
const HEADROOM_SHARE: usize = 4;

/// Makes room for `additional` more elements, in amortised constant time for each.
#[inline]
pub fn reserve<T>(buffer: &mut Vec<T>, additional: usize) {
    if buffer.capacity() - buffer.len() < additional {
        grow(buffer, additional.max(buffer.capacity()));
    }
}

/// An empty buffer with room for `capacity` elements.
#[inline]
pub fn with_capacity<T>(capacity: usize) -> Vec<T> {
    if !is_checked(capacity.saturating_mul(size_of::<T>())) {
        return Vec::with_capacity(capacity);
    }
    let mut buffer = Vec::new();
    grow(&mut buffer, capacity);
    buffer
}

/// The same for a buffer that will be filled at once.
#[inline]
fn about_to_fill<T>(len: usize) -> Vec<T> {
    let buffer: Vec<T> = with_capacity(len);
    if len * size_of::<T>() >= POPULATED_BYTES {
        populate(buffer.as_ptr().addr(), len * size_of::<T>());
    }
    buffer
}

/// A buffer of `len` copies of `value`.
#[inline]
pub fn filled<T: Clone>(len: usize, value: T) -> Vec<T> {
    let mut buffer = about_to_fill(len);
    buffer.resize(len, value);
    buffer
}

/// A buffer of the given items.
#[inline]
pub fn collect<T>(items: impl ExactSizeIterator<Item = T>) -> Vec<T> {
    let mut buffer = about_to_fill(items.len());
    extend(&mut buffer, items);
    buffer
}

/// Appends the items to a buffer that has room for them, with checkpoints if they are many.
#[inline(always)]
pub fn extend<T>(buffer: &mut Vec<T>, items: impl ExactSizeIterator<Item = T>) {
    #[cold]
    fn in_pieces<T>(buffer: &mut Vec<T>, items: &mut dyn ExactSizeIterator<Item = T>) {
        while items.len() > 0 {
            limits::checkpoint();
            buffer.extend(items.take(limits::PIECE_TERMS));
        }
    }
    if std::mem::needs_drop::<T>() && items.len() > limits::PIECE_TERMS && limits::has_budget() {
        in_pieces(buffer, &mut { items });
    } else {
        buffer.extend(items);
    }
}

/// Raises an error unless the running call may take `bytes` more, and the system would grant them.
#[inline]
pub fn admit(bytes: usize) {
    if is_checked(bytes) {
        limits::admit(bytes);
        headroom::secure(bytes);
    }
}

/// Raises the error for an allocation that the system refused.
#[cold]
pub fn refused(bytes: usize) -> ! {
    raise(ErrorKind::OutOfMemory, format!("cannot allocate {bytes} bytes"))
}

#[inline(never)]
fn grow<T>(buffer: &mut Vec<T>, additional: usize) {
    let bytes = buffer.len().saturating_add(additional).saturating_mul(size_of::<T>());
    let is_checked = is_checked(bytes);
    if is_checked {
        limits::admit(bytes.saturating_sub(buffer.capacity() * size_of::<T>()));
    }
    if buffer.try_reserve_exact(additional).is_err() {
        refused(bytes);
    }
    if is_checked {
        // What is made beside a large buffer, and cannot fail safely, is far smaller.
        headroom::secure(bytes / HEADROOM_SHARE + 1);
    }
    if bytes >= HUGE_PAGE_BYTES {
        advise_huge_pages(buffer.as_ptr().addr(), bytes);
    }
}

/// Faulting in a large result page by page can take longer than computing it.
pub(crate) fn advise_huge_pages(address: usize, bytes: usize) {
    #[cfg(target_os = "linux")]
    advise(address, bytes, libc::MADV_HUGEPAGE);
    #[cfg(not(target_os = "linux"))]
    let _ = (address, bytes);
}

/// Gives whole pages back to the system, which supplies zeros if they are used again.
///
/// # Safety
/// The pages are the caller's, and hold nothing that it needs.
pub(crate) unsafe fn discard(start: *mut u8, bytes: usize) {
    unsafe { libc::madvise(start.cast(), bytes, libc::MADV_DONTNEED) };
}

/// Has the system supply the pages of a buffer now, on the threads allowed.
fn populate(address: usize, bytes: usize) {
    #[cfg(target_os = "linux")]
    threads::for_each((0..bytes).step_by(2 * POPULATED_BYTES), |start| {
        limits::checkpoint();
        advise(address + start, (bytes - start).min(2 * POPULATED_BYTES), libc::MADV_POPULATE_WRITE);
    });
    #[cfg(not(target_os = "linux"))]
    let _ = (address, bytes);
}

/// A system that does not know the advice loses only time.
#[cfg(target_os = "linux")]
fn advise(address: usize, bytes: usize, advice: libc::c_int) {
    // Whole pages, or the mapping would be split and `realloc` could not move it in one piece.
    let start = address & !4095;
    // SAFETY: neither kind of advice changes the contents or the protection of any page.
    unsafe { libc::madvise(start as *mut libc::c_void, address + bytes - start, advice) };
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runtime::catch;

    #[test]
    fn an_impossible_size_is_an_error() {
        for len in [1 << 55, usize::MAX] {
            assert_eq!(catch(|| with_capacity::<u64>(len)).unwrap_err().kind, ErrorKind::OutOfMemory);
        }
    }
}
