//! Storage for large integers: a GMP header and its limbs in one block.
//!
//! Products make and free millions of integers of a few limbs, and `malloc` would cost more than
//! the arithmetic. So small blocks are cut from slabs and recycled through a free list for each
//! size. A thread keeps at most two batches of a size and passes the rest to a shared depot, so
//! blocks freed on another thread come back into use. Slabs are kept until [`trim`] is called.

use std::alloc::{self, Layout};
use std::cell::Cell;
use std::ptr::{self, NonNull};
use std::sync::{Mutex, MutexGuard, PoisonError};

use gmp_mpfr_sys::gmp::mpz_t;

use crate::kernel::cpu::prefetch;
#[cfg(test)]
use crate::runtime::faults;
use crate::runtime::{ErrorKind, checkpoint, headroom, limits, memory, raise};

/// Class `c` holds blocks of `2 (c + 1)` limbs. Larger blocks come from the allocator.
const CLASSES: usize = 16;
const BATCH_BLOCKS: usize = 256;
const HUGE_PAGE: usize = 2 << 20;

/// The most limbs in an integer: GMP counts them in an `int`, and needs room to work.
pub(super) const MAX_LIMBS: usize = 1 << 30;

const fn block_bytes(limbs: usize) -> usize {
    size_of::<mpz_t>() + 8 * limbs
}

/// A stack of free blocks. Every fourth holds the addresses of the three above it, and of the last such
/// block. Freed blocks lie anywhere, so a plain list would wait for memory at each one.
#[derive(Clone, Copy)]
struct Batch {
    top: *mut Links,
    len: usize,
}

/// The least block has room for so many addresses.
const LINKS: usize = 4;
type Links = [*mut mpz_t; LINKS];

impl Batch {
    /// # Safety
    /// The block is free, and in no other batch.
    #[inline(always)]
    unsafe fn push(&mut self, block: *mut mpz_t) {
        match self.len % LINKS {
            0 => unsafe {
                (*block.cast::<Links>())[0] = std::mem::replace(&mut self.top, block.cast()).cast()
            },
            slot => unsafe { (*self.top)[slot] = block },
        }
        self.len += 1;
    }

    #[inline(always)]
    fn pop(&mut self) -> Option<*mut mpz_t> {
        self.len = self.len.checked_sub(1)?;
        // SAFETY: the batch was not empty, and `push` has written this link.
        let link = unsafe { (*self.top)[self.len % LINKS] };
        if !self.len.is_multiple_of(LINKS) {
            return Some(link);
        }
        prefetch(link);
        Some(std::mem::replace(&mut self.top, link.cast()).cast())
    }

    /// Each block comes after its links have been read.
    fn blocks(mut self) -> impl Iterator<Item = *mut mpz_t> {
        std::iter::from_fn(move || self.pop())
    }
}

const EMPTY: Batch = Batch { top: ptr::null_mut(), len: 0 };

struct Slab {
    start: *mut u8,
    layout: Layout,
    /// The bytes that have been cut into blocks.
    cut: usize,
}

struct Depot {
    batches: [Vec<Batch>; CLASSES],
    slabs: Vec<Slab>,
}

// SAFETY: free blocks belong to no thread.
unsafe impl Send for Depot {}

fn depot() -> MutexGuard<'static, Depot> {
    static DEPOT: Mutex<Depot> =
        Mutex::new(Depot { batches: [const { Vec::new() }; CLASSES], slabs: Vec::new() });
    DEPOT.lock().unwrap_or_else(PoisonError::into_inner)
}

/// What the depot holds belongs to no call, so tests do not count it as a leak.
fn with_depot<T>(work: impl FnOnce(&mut Depot) -> T) -> T {
    #[cfg(test)]
    return faults::uncounted(|| work(&mut depot()));
    #[cfg(not(test))]
    work(&mut depot())
}

impl Depot {
    fn take(&mut self, class: usize) -> Batch {
        self.batches[class].pop().unwrap_or_else(|| self.cut(block_bytes(2 * (class + 1))))
    }

    fn cut(&mut self, block: usize) -> Batch {
        let bytes = block * BATCH_BLOCKS;
        let slab = match self.slabs.last_mut().filter(|slab| slab.cut + bytes <= slab.layout.size()) {
            Some(slab) => slab,
            None => self.add_slab(),
        };
        let (first, mut batch) = (slab.start.wrapping_add(slab.cut), EMPTY);
        // SAFETY: the slab has `bytes` unused bytes from `first` on, aligned for pointers.
        (0..BATCH_BLOCKS).rev().for_each(|index| unsafe { batch.push(first.add(index * block).cast()) });
        slab.cut += bytes;
        batch
    }

    /// The first slabs are small, so that a small program stays small. So are all when memory is limited.
    fn add_slab(&mut self) -> &mut Slab {
        let is_small = self.slabs.len() < 8 || limits::may_be_stopped();
        let (alignment, bytes) = if is_small { (64, 1 << 18) } else { (HUGE_PAGE, 8 * HUGE_PAGE) };
        let layout = Layout::from_size_align(bytes, alignment).expect("the alignment is a power of two");
        memory::admit(bytes + alignment);
        memory::reserve(&mut self.slabs, 1);
        // SAFETY: the size is not zero.
        let start =
            NonNull::new(unsafe { alloc::alloc(layout) }).unwrap_or_else(|| memory::refused(bytes)).as_ptr();
        if !is_small {
            memory::advise_huge_pages(start.addr(), bytes);
        }
        self.slabs.push(Slab { start, layout, cut: 0 });
        self.slabs.last_mut().expect("one has been pushed")
    }

    /// Takes back what a thread holds.
    fn collect(&mut self, caches: &[Cache; CLASSES]) {
        for (cache, batches) in caches.iter().zip(&mut self.batches) {
            let held = [cache.active.replace(EMPTY), cache.spare.replace(EMPTY)];
            batches.extend(held.into_iter().filter(|batch| batch.len > 0));
        }
    }

    /// Frees the slabs whose blocks are all here.
    fn free_idle_slabs(&mut self) {
        self.slabs.sort_unstable_by_key(|slab| slab.start);
        let slab_of = |block: *mut mpz_t| self.slabs.partition_point(|slab| slab.start <= block.cast()) - 1;
        let mut busy: Vec<_> = self.slabs.iter().map(|slab| slab.cut).collect();
        for (class, batches) in self.batches.iter().enumerate() {
            let blocks = batches.iter().flat_map(|batch| batch.blocks());
            blocks.for_each(|block| busy[slab_of(block)] -= block_bytes(2 * (class + 1)));
        }
        for batches in &mut self.batches {
            // The blocks that stay are linked anew, in as few batches as hold them.
            let (mut open, mut full) = (EMPTY, 0);
            for index in 0..batches.len() {
                for block in batches[index].blocks().filter(|&block| busy[slab_of(block)] > 0) {
                    // SAFETY: the block is free, and its old links have been read.
                    unsafe { open.push(block) };
                    if open.len == BATCH_BLOCKS {
                        (batches[full], open, full) = (open, EMPTY, full + 1);
                    }
                }
            }
            batches.truncate(full);
            batches.extend((open.len > 0).then_some(open));
        }
        let mut busy = busy.into_iter();
        for slab in self.slabs.extract_if(.., |_| busy.next() == Some(0)) {
            // SAFETY: none of its blocks is in use or in a list.
            unsafe { alloc::dealloc(slab.start, slab.layout) };
        }
    }
}

/// Gives back to the system the slabs in which no integer lives. It takes time by the free blocks.
pub fn trim() {
    let mut depot = depot();
    CACHES.with(|caches| depot.collect(caches));
    depot.free_idle_slabs();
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
        CACHES.with(|caches| depot().collect(caches));
    }
}

impl Cache {
    #[cold]
    fn refill(&self, class: usize) -> Batch {
        let _ = JANITOR.try_with(|_| ());
        let spare = self.spare.replace(EMPTY);
        if spare.len > 0 { spare } else { with_depot(|depot| depot.take(class)) }
    }

    /// Makes way for a new active batch.
    #[cold]
    fn set_aside(&self, class: usize, batch: Batch) {
        let _ = JANITOR.try_with(|_| ());
        if batch.len > 0 {
            let older = self.spare.replace(batch);
            if older.len > 0 {
                with_depot(|depot| depot.batches[class].push(older));
            }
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
            let cache = &caches[class];
            let mut batch = if cache.active.get().len > 0 { cache.active.get() } else { cache.refill(class) };
            let block = batch.pop().expect("no batch in store is empty");
            cache.active.set(batch);
            block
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

/// Comes before a call of GMP on so many limbs that is more than one pass. That cannot be interrupted,
/// and ends the process if its scratch memory is refused.
#[inline]
pub(super) fn prepare(limbs: usize) {
    /// Shorter operands take microseconds, and scratch on the stack.
    const LONG: usize = 64;
    /// GMP's manual puts a transform's memory at several times the result's.
    const SCRATCH_FACTOR: usize = 8;
    if limbs >= LONG {
        checkpoint();
        admit(limbs);
        if limbs >= LONG * LONG / 4 {
            headroom::secure(SCRATCH_FACTOR * block_bytes(limbs));
        }
    }
}

fn large_layout(limbs: usize) -> Layout {
    Layout::from_size_align(block_bytes(limbs), align_of::<mpz_t>()).expect("the size has been admitted")
}

fn allocate_large(limbs: usize) -> *mut mpz_t {
    admit(limbs);
    // SAFETY: the size is not zero.
    let block = unsafe { alloc::alloc(large_layout(limbs)) };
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
        return unsafe { alloc::dealloc(block.cast(), large_layout((*block).alloc as usize)) };
    }
    #[cfg(test)]
    faults::count(-1);
    CACHES.with(|caches| {
        let cache = &caches[class];
        let mut batch = cache.active.get();
        if batch.len.is_multiple_of(BATCH_BLOCKS) {
            cache.set_aside(class, batch);
            batch = EMPTY;
        }
        unsafe { batch.push(block) };
        cache.active.set(batch);
    });
}
