//! The free blocks for integers that no thread holds, and the memory that they are cut from.
//!
//! Slabs come from the allocator and are cut into pages, and a page into blocks of one class. Making
//! or freeing an integer never looks at its page. Only when the depot would grow well beyond what was
//! ever in use does it sweep: it counts the free blocks of each page, and gives the pages that have no
//! others to whichever class asks next.

use std::alloc::{self, Layout};
use std::ptr::{self, NonNull};

use gmp_mpfr_sys::gmp::mpz_t;

use crate::kernel::cpu::prefetch;
use crate::runtime::process::Lock;
use crate::runtime::{headroom, limits, memory};

/// Class `c` holds blocks of `2 (c + 1)` limbs.
pub(super) const CLASSES: usize = 16;
pub(super) const BATCH_BLOCKS: usize = 256;

const PAGE_BYTES: usize = 32 << 10;
const HUGE_PAGE: usize = 2 << 20;

/// The depot may hold this much beyond the most that was in use, and this fraction of that besides.
const SLACK_BYTES: usize = 1 << 20;
const SLACK_SHARE: usize = 8;

/// A sweep takes time by all the free blocks, so it waits until this fraction of the pages is freed anew.
const SWEEP_SHARE: usize = 16;

pub(super) const fn block_bytes(limbs: usize) -> usize {
    size_of::<mpz_t>() + 8 * limbs
}

const fn class_bytes(class: usize) -> usize {
    block_bytes(2 * (class + 1))
}

const fn blocks_in_page(class: usize) -> usize {
    (PAGE_BYTES - size_of::<Page>()) / class_bytes(class)
}

/// A stack of free blocks. Every fourth holds the addresses of the three above it, and of the last such
/// block. Freed blocks lie anywhere, so a plain list would wait for memory at each one.
#[derive(Clone, Copy)]
pub(super) struct Batch {
    top: *mut Links,
    pub len: usize,
}

/// The least block has room for so many addresses.
const LINKS: usize = 4;
type Links = [*mut mpz_t; LINKS];

impl Batch {
    /// # Safety
    /// The block is free, and in no other batch.
    #[inline(always)]
    pub unsafe fn push(&mut self, block: *mut mpz_t) {
        match self.len % LINKS {
            0 => unsafe {
                (*block.cast::<Links>())[0] = std::mem::replace(&mut self.top, block.cast()).cast()
            },
            slot => unsafe { (*self.top)[slot] = block },
        }
        self.len += 1;
    }

    #[inline(always)]
    pub fn pop(&mut self) -> Option<*mut mpz_t> {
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

pub(super) const EMPTY: Batch = Batch { top: ptr::null_mut(), len: 0 };

/// The head of a page, which is aligned to its size.
#[repr(align(64))]
struct Page {
    /// Zero, but during a sweep.
    free_blocks: usize,
}

fn page_of(block: *mut mpz_t) -> *mut Page {
    block.map_addr(|address| address & !(PAGE_BYTES - 1)).cast()
}

pub(super) struct Depot {
    batches: [Vec<Batch>; CLASSES],
    slabs: Vec<(*mut Page, Layout)>,
    /// The pages of no class: those that are in memory, and those that the system has yet to supply.
    /// Both lists have room for every page.
    swept: Vec<*mut Page>,
    untouched: Vec<*mut Page>,
    /// The bytes of the pages that have a class, and of the blocks in `batches`.
    cut: usize,
    free: usize,
    /// The least of `free` since the last sweep, and the most that was ever cut and not free.
    unsweepable: usize,
    peak: usize,
}

// SAFETY: free blocks belong to no thread.
unsafe impl Send for Depot {}

pub(super) fn with_depot<T>(work: impl FnOnce(&mut Depot) -> T) -> T {
    static DEPOT: Lock<Depot> = Lock::new(Depot::new());
    // What the depot holds belongs to no call, so tests do not count it as a leak.
    #[cfg(test)]
    return crate::runtime::faults::uncounted(|| work(&mut DEPOT.lock()));
    #[cfg(not(test))]
    work(&mut DEPOT.lock())
}

impl Depot {
    const fn new() -> Self {
        Self {
            batches: [const { Vec::new() }; CLASSES],
            slabs: Vec::new(),
            swept: Vec::new(),
            untouched: Vec::new(),
            cut: 0,
            free: 0,
            unsweepable: 0,
            peak: 0,
        }
    }

    /// A batch that is not empty.
    pub fn take(&mut self, class: usize) -> Batch {
        if self.batches[class].is_empty() {
            self.cut_page(class);
        }
        let batch = self.batches[class].pop().expect("a page has been cut");
        self.free -= batch.len * class_bytes(class);
        self.unsweepable = self.unsweepable.min(self.free);
        self.peak = self.peak.max(self.cut - self.free);
        batch
    }

    pub fn give(&mut self, class: usize, batch: Batch) {
        self.free += batch.len * class_bytes(class);
        self.batches[class].extend((batch.len > 0).then_some(batch));
    }

    fn cut_page(&mut self, class: usize) {
        let is_bloated = self.cut > self.peak + self.peak / SLACK_SHARE + SLACK_BYTES;
        if self.swept.is_empty() && is_bloated && self.repays_sweep() {
            self.sweep();
        }
        if self.swept.is_empty() && self.untouched.is_empty() {
            self.add_slab();
        }
        let page = self.swept.pop().or_else(|| self.untouched.pop()).expect("a slab has been added");
        self.cut += PAGE_BYTES;
        // SAFETY: the page is unused, and has room for its head and so many blocks.
        unsafe {
            page.write(Page { free_blocks: 0 });
            for first in (0..blocks_in_page(class)).step_by(BATCH_BLOCKS).rev() {
                let mut batch = EMPTY;
                for index in (first..blocks_in_page(class).min(first + BATCH_BLOCKS)).rev() {
                    batch.push(page.add(1).byte_add(index * class_bytes(class)).cast());
                }
                self.give(class, batch);
            }
        }
    }

    /// The first slabs are small, so that a small program stays small. So are all when memory is limited.
    fn add_slab(&mut self) {
        let is_small = self.slabs.len() < 8 || headroom::is_limited() || limits::has_budget();
        let (alignment, bytes) =
            if is_small { (PAGE_BYTES, 16 * PAGE_BYTES) } else { (HUGE_PAGE, 8 * HUGE_PAGE) };
        let layout = Layout::from_size_align(bytes, alignment).expect("the alignment is a power of two");
        memory::admit(bytes + alignment);
        memory::reserve(&mut self.slabs, 1);
        memory::reserve(&mut self.swept, (self.cut + bytes) / PAGE_BYTES);
        memory::reserve(&mut self.untouched, (self.cut + bytes) / PAGE_BYTES);
        // SAFETY: the size is not zero.
        let start = NonNull::new(unsafe { alloc::alloc(layout) }).unwrap_or_else(|| memory::refused(bytes));
        if !is_small {
            memory::advise_huge_pages(start.addr().get(), bytes);
        }
        let start = start.as_ptr().cast::<Page>();
        self.slabs.push((start, layout));
        self.untouched
            .extend((0..bytes).step_by(PAGE_BYTES).rev().map(|offset| start.wrapping_byte_add(offset)));
    }

    fn repays_sweep(&self) -> bool {
        self.free - self.unsweepable > self.cut / SWEEP_SHARE
    }

    /// Takes the pages whose blocks are all here from their classes.
    fn sweep(&mut self) {
        const SWEPT: usize = usize::MAX;
        self.free = 0;
        for class in 0..CLASSES {
            let mut batches = std::mem::take(&mut self.batches[class]);
            // SAFETY: every block lies in a page, whose head only the depot touches.
            let count = |block| unsafe { &mut (*page_of(block)).free_blocks };
            batches.iter().flat_map(|batch| batch.blocks()).for_each(|block| *count(block) += 1);
            // The blocks that stay are linked anew, in as few batches as hold them.
            let (mut open, mut full) = (EMPTY, 0);
            for index in 0..batches.len() {
                for block in batches[index].blocks() {
                    if *count(block) == blocks_in_page(class) {
                        (*count(block), self.cut) = (SWEPT, self.cut - PAGE_BYTES);
                        self.swept.push(page_of(block));
                    } else if *count(block) != SWEPT {
                        *count(block) = 0;
                        // SAFETY: the block is free, and its old links have been read.
                        unsafe { open.push(block) };
                        if open.len == BATCH_BLOCKS {
                            (batches[full], open, full) = (open, EMPTY, full + 1);
                        }
                    }
                }
            }
            batches.truncate(full);
            self.free += full * BATCH_BLOCKS * class_bytes(class);
            self.batches[class] = batches;
            self.give(class, open);
        }
        self.unsweepable = self.free;
    }

    /// Gives the idle pages back to the system, if they are many: integers of another kind need the room.
    pub fn make_way(&mut self) {
        if self.free + self.swept.len() * PAGE_BYTES > SLACK_BYTES
            && (self.repays_sweep() || !self.swept.is_empty())
        {
            self.release(self.repays_sweep());
        }
    }

    /// Gives the idle pages back to the system, after a sweep if that is wanted.
    pub fn release(&mut self, sweeps: bool) {
        if sweeps {
            self.sweep();
        }
        self.swept.sort_unstable();
        for run in self.swept.chunk_by(|&page, &next| page.wrapping_byte_add(PAGE_BYTES) == next) {
            // SAFETY: the pages are unused.
            unsafe { memory::discard(run[0].cast(), run.len() * PAGE_BYTES) };
        }
        self.untouched.append(&mut self.swept);
        self.untouched.sort_unstable_by(|a, b| b.cmp(a));
        let untouched = &mut self.untouched;
        self.slabs.retain(|&(start, layout)| {
            let place = |bound| untouched.partition_point(|&page| page >= bound);
            let pages = place(start.wrapping_byte_add(layout.size()))..place(start);
            let is_idle = pages.len() * PAGE_BYTES == layout.size();
            if is_idle {
                untouched.drain(pages);
                // SAFETY: none of its pages is in use or in a list.
                unsafe { alloc::dealloc(start.cast(), layout) };
            }
            !is_idle
        });
        self.peak = self.cut - self.free;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Takes about so many bytes of a class, and marks the end of each block with its address.
    fn take(depot: &mut Depot, class: usize, bytes: usize) -> Vec<*mut mpz_t> {
        let batches = std::iter::repeat_with(|| depot.take(class));
        let mut blocks = Vec::new();
        for batch in batches {
            blocks.extend(batch.blocks());
            if blocks.len() * class_bytes(class) >= bytes {
                break;
            }
        }
        blocks.iter().for_each(|&block| unsafe { *last_word(block, class) = block.addr() });
        blocks
    }

    fn last_word(block: *mut mpz_t, class: usize) -> *mut usize {
        block.wrapping_byte_add(class_bytes(class) - 8).cast()
    }

    fn give(depot: &mut Depot, class: usize, blocks: &[*mut mpz_t]) {
        for blocks in blocks.chunks(BATCH_BLOCKS) {
            let mut batch = EMPTY;
            for &block in blocks {
                assert_eq!(unsafe { *last_word(block, class) }, block.addr());
                unsafe { batch.push(block) };
            }
            depot.give(class, batch);
        }
    }

    #[test]
    fn freed_blocks_of_one_class_serve_the_others_and_then_the_system() {
        const BYTES: usize = 8 << 20;
        let (mut depot, mut survivors) = (Depot::new(), Vec::new());
        for class in 0..CLASSES {
            let mut blocks = take(&mut depot, class, BYTES);
            survivors.push(blocks.swap_remove(blocks.len() / 2));
            give(&mut depot, class, &blocks);
            assert!(depot.cut + depot.swept.len() * PAGE_BYTES < BYTES * 5 / 4 + SLACK_BYTES);
        }
        depot.make_way();
        assert_eq!((depot.cut, depot.swept.len()), (CLASSES * PAGE_BYTES, 0));
        (0..CLASSES).for_each(|class| give(&mut depot, class, &survivors[class..=class]));
        depot.release(true);
        assert!(depot.slabs.is_empty() && depot.untouched.is_empty() && depot.free == 0);
    }
}
