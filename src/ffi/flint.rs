//! Basic types and macros, memory, errors, threads and random state.

use super::prelude::*;
use crate::kernel::Reciprocal;
use crate::ring::Zn;
use crate::ring::trim_integers;
use crate::runtime::process::{Lock, uncancelled};
use crate::runtime::{Rng, threads};

header!("flint/flint.h");
verbatim!(before, include_str!("c/flint.h.in"));

#[unsafe(export_name = "flint_version")]
static VERSION: [u8; 6] = *b"3.6.0\0";

static ABORT: Lock<Option<unsafe extern "C-unwind" fn()>> = Lock::new(None);

/// The state of a random generator.
#[repr(C)]
pub struct flint_rand_struct {
    state: ulong,
}

impl flint_rand_struct {
    pub(super) fn rng(&mut self) -> &mut Rng {
        const { assert!(size_of::<Rng>() == size_of::<ulong>() && align_of::<Rng>() <= align_of::<ulong>()) };
        // SAFETY: a generator is one word, and any word is a state.
        unsafe { &mut *(&raw mut self.state).cast() }
    }
}

/// A modulus `n`, with the inverse of `n << norm` that turns divisions into products.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct nmod_t {
    pub n: ulong,
    pub ninv: ulong,
    pub norm: flint_bitcnt_t,
}

impl nmod_t {
    pub(super) fn new(n: u64) -> Self {
        require(n != 0, "the modulus is zero");
        let Reciprocal { n, inverse, shift } = Reciprocal::new(n);
        Self { n, ninv: inverse, norm: shift.into() }
    }

    #[inline(always)]
    pub(super) fn reciprocal(self) -> Reciprocal {
        Reciprocal { n: self.n, inverse: self.ninv, shift: self.norm as u32 }
    }

    pub(super) fn ring(self) -> Zn {
        Zn::new(self.n)
    }
}

/// Flushes the standard output, calls the function given to `flint_set_abort`, and then `abort`.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn flint_abort() -> ! {
    uncancelled(|| unsafe { libc::fflush(stdout()) });
    let handler = *ABORT.lock();
    if let Some(handler) = handler {
        unsafe { handler() };
    }
    std::process::abort()
}

export! {
    /// Sets the function that `flint_abort` calls. It may leave by `longjmp` or by a C++ exception.
    fn flint_set_abort(handler: Option<unsafe extern "C-unwind" fn()>) {
        *ABORT.lock() = handler;
    }

    /// Gives the memory that is kept for integers back to the system.
    fn flint_cleanup() { trim_integers() }

    /// The same, and ends the worker threads that no call is using. They start again when they are needed.
    fn flint_cleanup_master() {
        threads::release();
        trim_integers();
    }

    /// Lets later calls from this thread use `count` threads, itself included.
    fn flint_set_num_threads(count: c_int) { threads::set_count(count.max(1) as usize) }

    /// How many threads this one may use.
    fn flint_get_num_threads() -> c_int { threads::count() as c_int }

    /// Lowers the number of threads that may work for this one, and returns what it was.
    fn flint_set_num_workers(workers: c_int) -> c_int {
        let before = threads::count() as c_int - 1;
        threads::set_count(workers.clamp(0, before) as usize + 1);
        before
    }

    /// Puts that number back.
    fn flint_reset_num_workers(workers: c_int) { threads::set_count(workers.max(0) as usize + 1) }

    /// Starts a random generator from a fixed seed.
    fn flint_rand_init(state: *mut flint_rand_struct) { state.write(flint_rand_struct { state: 0 }) }

    /// Ends the use of a random generator.
    fn flint_rand_clear(_state: *mut flint_rand_struct) {}

    /// Restarts a random generator from two seeds.
    fn flint_rand_set_seed(state: *mut flint_rand_struct, first: ulong, second: ulong) {
        (*state).state = Rng::new(Rng::new(first).word() ^ second).word();
    }

    /// An older name of `flint_rand_init`.
    fn flint_randinit(state: *mut flint_rand_struct) { flint_rand_init(state) }

    /// An older name of `flint_rand_clear`.
    fn flint_randclear(_state: *mut flint_rand_struct) {}

    /// A uniform word.
    fn n_randlimb(state: *mut flint_rand_struct) -> ulong { (*state).rng().word() }

    /// A random word below `limit`, or any word if that is zero.
    fn n_randint(state: *mut flint_rand_struct, limit: ulong) -> ulong {
        if limit == 0 { (*state).rng().word() } else { (*state).rng().below(limit) }
    }

    /// A random word of any length, often a special one such as 0, 1 or `COEFF_MAX`.
    fn n_randtest(state: *mut flint_rand_struct) -> ulong { (*state).rng().test_word() }

    /// The same, but not zero.
    fn n_randtest_not_zero(state: *mut flint_rand_struct) -> ulong { (*state).rng().test_word().max(1) }
}
