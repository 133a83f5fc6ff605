//! The record of the methods that a call tries: on the standard error under `CHERT_TRACE=1`, and in a
//! list for tests and benchmarks. While nobody looks, a method pays one load and one branch for it.

use std::cell::{Cell, RefCell};
use std::sync::atomic::{AtomicU8, AtomicUsize, Ordering::Relaxed};
use std::time::Instant;

use super::{Miss, OnDrop, Outcome, process};

/// The running calls of [`observe`], and one for the environment until that is known to ask for nothing.
static OBSERVERS: AtomicUsize = AtomicUsize::new(1);

/// A method that was tried, and its outcome.
pub type Tried = (&'static str, Outcome<()>);

thread_local! {
    /// The methods that are running, on this thread and on the one that it works for.
    pub(super) static DEPTH: Cell<usize> = const { Cell::new(0) };
    /// The methods that [`observe`] leaves out, and those that it has seen.
    static LOG: RefCell<Option<(Vec<&'static str>, Vec<Tried>)>> = const { RefCell::new(None) };
}

fn is_printed() -> bool {
    const UNREAD: u8 = 2;
    static IS_PRINTED: AtomicU8 = AtomicU8::new(UNREAD);
    if IS_PRINTED.load(Relaxed) == UNREAD {
        let is_wanted =
            std::env::var_os("CHERT_TRACE").is_some_and(|value| !value.is_empty() && value != "0");
        if IS_PRINTED.swap(is_wanted.into(), Relaxed) == UNREAD && !is_wanted {
            OBSERVERS.fetch_sub(1, Relaxed);
        }
    }
    IS_PRINTED.load(Relaxed) == 1
}

/// Runs `work` while the methods named in `disabled` decline, and lists the methods that it tries on this
/// thread, in the order in which they end.
pub fn observe<T>(disabled: &[&'static str], work: impl FnOnce() -> T) -> (T, Vec<Tried>) {
    OBSERVERS.fetch_add(1, Relaxed);
    LOG.set(Some((disabled.to_vec(), Vec::new())));
    let _end = OnDrop(|| _ = (OBSERVERS.fetch_sub(1, Relaxed), LOG.take()));
    (work(), LOG.take().unwrap_or_default().1)
}

/// A method that is running. Its line is written when it ends, also by an error.
pub(super) struct Step<'a> {
    name: &'static str,
    terms: &'a [usize],
    start: Instant,
    outcome: &'static str,
}

impl<'a> Step<'a> {
    /// Nothing unless somebody looks. It declines for a method that is disabled.
    #[inline(always)]
    pub fn begin(describe: impl FnOnce() -> (&'static str, &'a [usize])) -> Outcome<Option<Box<Self>>> {
        if OBSERVERS.load(Relaxed) == 0 { Ok(None) } else { Self::begin_observed(describe()) }
    }

    #[cold]
    fn begin_observed((name, terms): (&'static str, &'a [usize])) -> Outcome<Option<Box<Self>>> {
        let is_disabled = LOG.try_with(|log| log.borrow().as_ref().map(|log| log.0.contains(&name)));
        let is_disabled = is_disabled.ok().flatten();
        Miss::Declined.unless(is_disabled != Some(true))?;
        Ok((is_printed() || is_disabled.is_some()).then(|| {
            DEPTH.set(DEPTH.get() + 1);
            Box::new(Self { name, terms, start: Instant::now(), outcome: "stopped" })
        }))
    }

    #[cold]
    #[expect(clippy::boxed_local, reason = "the caller passes on a pointer, and holds no step on its stack")]
    pub fn end(mut self: Box<Self>, miss: Option<Miss>, impossible: &'static str) {
        self.outcome =
            miss.map_or("found", |miss| if miss == Miss::Declined { "declined" } else { impossible });
        let tried = (self.name, miss.map_or(Ok(()), Err));
        let _ = LOG.try_with(|log| log.borrow_mut().iter_mut().for_each(|log| log.1.push(tried)));
    }
}

impl Drop for Step<'_> {
    #[cold]
    fn drop(&mut self) {
        DEPTH.set(DEPTH.get() - 1);
        if is_printed() {
            let Self { name, outcome, .. } = self;
            let terms: Vec<_> = self.terms.iter().map(usize::to_string).collect();
            let (indent, time) = ("  ".repeat(DEPTH.get()), self.start.elapsed());
            let line = format!("{indent}{name} {} terms: {outcome} in {time:.1?}\n", terms.join(" x "));
            // One write, so that the lines of several threads do not mix, and no lock, which a child would inherit.
            process::uncancelled(|| unsafe {
                libc::write(libc::STDERR_FILENO, line.as_ptr().cast(), line.len())
            });
        }
    }
}
