//! Storage for large integers: a GMP header and its limbs in one block.
//!
//! Products make and free millions of integers of a few limbs, and `malloc` would cost more than
//! the arithmetic. So small blocks are recycled through a free list for each size. A thread keeps at
//! most two batches of a size and passes the rest to the shared [depot](super::depot), so blocks freed
//! on another thread come back into use. Larger blocks come from the allocator.

use std::alloc::{self, Layout};
use std::cell::Cell;
use std::ptr::NonNull;

use gmp_mpfr_sys::gmp::mpz_t;

use super::depot::{BATCH_BLOCKS, Batch, CLASSES, Depot, EMPTY, block_bytes, with_depot};
#[cfg(test)]
use crate::runtime::faults;
use crate::runtime::{ErrorKind, memory, raise};

/// The most limbs in an integer: GMP counts them in an `int`, and needs room to work.
const MAX_LIMBS: usize = 1 << 30;

/// Each time that a thread's larger blocks have grown by this much, the depot makes way for them.
const GROWTH_BYTES: isize = 1 << 20;

/// Gives back to the system the pages in which no integer lives. It takes time by the free blocks.
pub fn trim() {
    with_depot(|depot| {
        collect(depot);
        depot.release(true);
    });
}

/// Takes back what this thread holds.
fn collect(depot: &mut Depot) {
    CACHES.with(|caches| {
        for (class, cache) in caches.iter().enumerate() {
            [&cache.active, &cache.spare]
                .into_iter()
                .for_each(|batch| depot.give(class, batch.replace(EMPTY)));
        }
    });
}

/// A thread's blocks of one class: the batch in use, and a full one or none.
struct Cache {
    active: Cell<Batch>,
    spare: Cell<Batch>,
}

/// Returns a thread's blocks to the depot when the thread ends. It stands apart from the caches,
/// which must outlive every destructor that frees an integer, and after it they stay empty.
struct Janitor;

thread_local! {
    static CACHES: [Cache; CLASSES] =
        const { [const { Cache { active: Cell::new(EMPTY), spare: Cell::new(EMPTY) } }; CLASSES] };
    static JANITOR: Janitor = const { Janitor };
    /// How much more this thread may take in larger blocks before the depot is asked to make way.
    static ALLOWANCE: Cell<isize> = const { Cell::new(GROWTH_BYTES) };
}

impl Drop for Janitor {
    fn drop(&mut self) {
        with_depot(collect);
    }
}

impl Cache {
    /// Takes a block when the active batch is empty.
    #[cold]
    fn refill(&self, class: usize) -> *mut mpz_t {
        let spare = self.spare.replace(EMPTY);
        let mut batch = if spare.len > 0 { spare } else { with_depot(|depot| depot.take(class)) };
        let block = batch.pop().expect("no batch in store is empty");
        self.keep(class, batch);
        block
    }

    /// Frees a block when the active batch is full or empty.
    ///
    /// # Safety
    /// The block is of this class, and is not used again.
    #[cold]
    unsafe fn begin_batch(&self, class: usize, block: *mut mpz_t) {
        if self.active.get().len > 0 {
            let older = self.spare.replace(self.active.get());
            if older.len > 0 {
                with_depot(|depot| depot.give(class, older));
            }
        }
        let mut batch = EMPTY;
        unsafe { batch.push(block) };
        self.keep(class, batch);
    }

    fn keep(&self, class: usize, batch: Batch) {
        match JANITOR.try_with(|_| ()) {
            Ok(()) => self.active.set(batch),
            Err(_) => with_depot(|depot| depot.give(class, batch)),
        }
    }
}

/// A GMP integer of value zero with room for `limbs >= 1` limbs, which GMP must never reallocate.
#[inline]
pub(super) fn allocate(limbs: usize) -> NonNull<mpz_t> {
    let class = (limbs - 1) / 2;
    let (block, capacity) = if class < CLASSES {
        #[cfg(test)]
        {
            faults::opportunity(ErrorKind::OutOfMemory);
            faults::count(1);
        }
        let block = CACHES.with(|caches| {
            let (cache, mut batch) = (&caches[class], caches[class].active.get());
            batch.pop().inspect(|_| cache.active.set(batch)).unwrap_or_else(|| cache.refill(class))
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

pub(super) fn require_representable(limbs: usize) {
    if limbs > MAX_LIMBS {
        raise(ErrorKind::TooLarge, "an integer would have more than 2^36 bits");
    }
}

/// Raises an error unless an integer of this many limbs may be made.
pub(super) fn admit(limbs: usize) {
    require_representable(limbs);
    memory::admit(block_bytes(limbs));
}

fn large_layout(limbs: usize) -> Layout {
    Layout::from_size_align(block_bytes(limbs), align_of::<mpz_t>()).expect("the size has been admitted")
}

fn allocate_large(limbs: usize) -> *mut mpz_t {
    if ALLOWANCE.get() < 0 {
        ALLOWANCE.set(GROWTH_BYTES);
        with_depot(Depot::make_way);
    }
    admit(limbs);
    // SAFETY: the size is not zero.
    let block = unsafe { alloc::alloc(large_layout(limbs)) };
    if block.is_null() {
        memory::refused(block_bytes(limbs));
    }
    ALLOWANCE.set(ALLOWANCE.get() - block_bytes(limbs) as isize);
    block.cast()
}

#[inline(never)]
unsafe fn free_large(block: *mut mpz_t) {
    let layout = large_layout(unsafe { (*block).alloc } as usize);
    ALLOWANCE.set(ALLOWANCE.get() + layout.size() as isize);
    unsafe { alloc::dealloc(block.cast(), layout) }
}

/// # Safety
/// `block` comes from [`allocate`], and is not used again.
#[inline]
pub(super) unsafe fn free(block: *mut mpz_t) {
    let class = (unsafe { (*block).alloc } as usize - 1) / 2;
    if class >= CLASSES {
        return unsafe { free_large(block) };
    }
    #[cfg(test)]
    faults::count(-1);
    CACHES.with(|caches| {
        let cache = &caches[class];
        let mut batch = cache.active.get();
        if batch.len.is_multiple_of(BATCH_BLOCKS) {
            return unsafe { cache.begin_batch(class, block) };
        }
        unsafe { batch.push(block) };
        cache.active.set(batch);
    });
}
