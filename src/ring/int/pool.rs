//! Storage for large integers: a GMP header and its limbs in one block.
//!
//! Products make and free millions of integers of a few limbs, and `malloc` would cost more than
//! the arithmetic. So small blocks are cut from slabs and recycled through a free list for each
//! size. A thread keeps at most two batches of a size and passes the rest to a shared depot, so
//! blocks freed on another thread come back into use. Slabs are kept for the life of the process.

use std::cell::Cell;
use std::ptr::{self, NonNull};
use std::sync::{Mutex, MutexGuard, PoisonError};

use gmp_mpfr_sys::gmp::mpz_t;

use crate::runtime::{ErrorKind, memory, raise};

/// Class `c` holds blocks of `2 (c + 1)` limbs. Larger blocks come from `malloc`.
const CLASSES: usize = 16;
const BATCH_BLOCKS: usize = 256;
const HUGE_PAGE: usize = 2 << 20;

/// The most limbs in an integer: GMP counts them in an `int`, and needs room to work.
pub(super) const MAX_LIMBS: usize = 1 << 30;

const fn block_bytes(limbs: usize) -> usize {
    size_of::<mpz_t>() + 8 * limbs
}

/// A list of free blocks, each holding the address of the next.
#[derive(Clone, Copy)]
struct Batch {
    first: *mut mpz_t,
    len: usize,
}

const EMPTY: Batch = Batch { first: ptr::null_mut(), len: 0 };

struct Depot {
    batches: [Vec<Batch>; CLASSES],
    slabs: Vec<*mut u8>,
    unused: *mut u8,
    unused_bytes: usize,
}

// SAFETY: free blocks belong to no thread.
unsafe impl Send for Depot {}

fn depot() -> MutexGuard<'static, Depot> {
    static DEPOT: Mutex<Depot> = Mutex::new(Depot {
        batches: [const { Vec::new() }; CLASSES],
        slabs: Vec::new(),
        unused: ptr::null_mut(),
        unused_bytes: 0,
    });
    DEPOT.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Depot {
    fn take(&mut self, class: usize) -> Batch {
        self.batches[class].pop().unwrap_or_else(|| self.cut(block_bytes(2 * (class + 1))))
    }

    fn cut(&mut self, block: usize) -> Batch {
        let bytes = block * BATCH_BLOCKS;
        if self.unused_bytes < bytes {
            self.add_slab();
        }
        let first = self.unused;
        // SAFETY: the slab has `bytes` unused bytes from `first` on, aligned for pointers.
        unsafe {
            for offset in (0..bytes).step_by(block) {
                let next = if offset + block < bytes { first.add(offset + block) } else { ptr::null_mut() };
                first.add(offset).cast::<*mut u8>().write(next);
            }
            self.unused = first.add(bytes);
        }
        self.unused_bytes -= bytes;
        Batch { first: first.cast(), len: BATCH_BLOCKS }
    }

    /// The first slabs are small, so that a small program stays small.
    fn add_slab(&mut self) {
        let (alignment, bytes) =
            if self.slabs.len() < 8 { (64, 1 << 18) } else { (HUGE_PAGE, 8 * HUGE_PAGE) };
        // SAFETY: the size is a multiple of the alignment.
        let slab = unsafe { libc::aligned_alloc(alignment, bytes) }.cast::<u8>();
        if slab.is_null() {
            memory::refused(bytes);
        }
        if alignment == HUGE_PAGE {
            memory::advise_huge_pages(slab.addr(), bytes);
        }
        self.slabs.push(slab);
        (self.unused, self.unused_bytes) = (slab, bytes);
    }
}

/// A thread's blocks of one class: the batch in use, and a full one or none.
struct Cache {
    active: Cell<Batch>,
    spare: Cell<Batch>,
}

/// Returns a thread's blocks to the depot when the thread ends. It stands apart from the caches,
/// which must outlive every destructor that frees an integer.
struct Janitor;

thread_local! {
    static CACHES: [Cache; CLASSES] =
        const { [const { Cache { active: Cell::new(EMPTY), spare: Cell::new(EMPTY) } }; CLASSES] };
    static JANITOR: Janitor = const { Janitor };
}

impl Drop for Janitor {
    fn drop(&mut self) {
        CACHES.with(|caches| {
            for (cache, batches) in caches.iter().zip(&mut depot().batches) {
                let held = [cache.active.replace(EMPTY), cache.spare.replace(EMPTY)];
                batches.extend(held.into_iter().filter(|batch| batch.len > 0));
            }
        });
    }
}

impl Cache {
    #[cold]
    fn refill(&self, class: usize) -> Batch {
        let _ = JANITOR.try_with(|_| ());
        let spare = self.spare.replace(EMPTY);
        if spare.len > 0 { spare } else { depot().take(class) }
    }

    /// Makes way for a new active batch.
    #[cold]
    fn set_aside(&self, class: usize, batch: Batch) {
        let _ = JANITOR.try_with(|_| ());
        if batch.len > 0 {
            let older = self.spare.replace(batch);
            if older.len > 0 {
                depot().batches[class].push(older);
            }
        }
    }
}

/// A GMP integer of value zero with room for `limbs >= 1` limbs, which GMP must never reallocate.
#[inline]
pub(super) fn allocate(limbs: usize) -> NonNull<mpz_t> {
    let class = (limbs - 1) / 2;
    let (block, capacity) = if class < CLASSES {
        let block = CACHES.with(|caches| {
            let cache = &caches[class];
            let batch = if cache.active.get().len > 0 { cache.active.get() } else { cache.refill(class) };
            // SAFETY: the batch is not empty, and a free block holds the address of the next.
            cache.active.set(Batch { first: unsafe { *batch.first.cast() }, len: batch.len - 1 });
            batch.first
        });
        (block, 2 * (class + 1))
    } else {
        (allocate_large(limbs), limbs)
    };
    // SAFETY: the block is not null, and has room for a header and `capacity` limbs.
    unsafe {
        block.write(mpz_t {
            alloc: capacity as i32,
            size: 0,
            d: NonNull::new_unchecked(block.add(1).cast()),
        });
        NonNull::new_unchecked(block)
    }
}

/// Raises an error unless an integer of this many limbs may be made.
pub(super) fn admit(limbs: usize) {
    if limbs > MAX_LIMBS {
        raise(ErrorKind::TooLarge, "an integer would have more than 2^36 bits");
    }
    memory::admit(block_bytes(limbs));
}

fn allocate_large(limbs: usize) -> *mut mpz_t {
    admit(limbs);
    // SAFETY: `malloc` has no preconditions.
    let block = unsafe { libc::malloc(block_bytes(limbs)) };
    if block.is_null() {
        memory::refused(block_bytes(limbs));
    }
    block.cast()
}

/// # Safety
/// `block` comes from [`allocate`], and is not used again.
#[inline]
pub(super) unsafe fn free(block: *mut mpz_t) {
    let class = (unsafe { (*block).alloc } as usize - 1) / 2;
    if class >= CLASSES {
        return unsafe { libc::free(block.cast()) };
    }
    CACHES.with(|caches| {
        let cache = &caches[class];
        let mut batch = cache.active.get();
        if batch.len.is_multiple_of(BATCH_BLOCKS) {
            cache.set_aside(class, batch);
            batch = EMPTY;
        }
        unsafe { block.cast::<*mut mpz_t>().write(batch.first) };
        cache.active.set(Batch { first: block, len: batch.len + 1 });
    });
}
