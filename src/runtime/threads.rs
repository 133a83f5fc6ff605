//! Independent tasks on a shared pool.
//!
//! The count is the calling thread's own setting. The pool's threads keep the default of one, so
//! nested work runs in place.

use std::cell::Cell;
use std::sync::{Arc, Mutex, PoisonError, mpsc};

use rayon::{ThreadPool, ThreadPoolBuilder};

use super::limits::{Call, POLL_INTERVAL, checkpoint, running_budget};

thread_local! {
    static COUNT: Cell<usize> = const { Cell::new(1) };
}

/// Lets later calls from this thread use `count` threads, itself included.
pub fn set_count(count: usize) {
    COUNT.set(count.max(1));
}

/// How many threads this one may use.
#[inline]
pub fn count() -> usize {
    COUNT.get()
}

/// Returns `task(0), ..., task(len - 1)`, computed on the threads allowed.
pub fn map<T: Send>(len: usize, task: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let mut results: Vec<Option<T>> = (0..len).map(|_| None).collect();
    for_each(results.iter_mut().enumerate(), |(i, result)| *result = Some(task(i)));
    results.into_iter().flatten().collect()
}

/// The same for long tasks that can use threads themselves: those too few for a whole round do.
pub fn map_in_rounds<T: Send>(len: usize, task: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let mut results = map(len - len % count(), &task);
    results.extend((results.len()..len).map(task));
    results
}

/// `task(0), ..., task(N - 1)`, on the threads allowed if there are enough `terms` to repay that.
pub fn each<T: Send, const N: usize>(terms: usize, task: impl Fn(usize) -> T + Sync) -> [T; N] {
    if shares(terms) == 1 {
        return std::array::from_fn(task);
    }
    let mut results = map(N, task).into_iter();
    std::array::from_fn(|_| results.next().expect("there is a result for each task"))
}

/// How many threads should share a pass over so many terms.
#[inline]
pub fn shares(terms: usize) -> usize {
    /// A pass over this many takes several times as long as waking a thread.
    const LEAST_SHARE: usize = 1 << 13;
    if terms < 2 * LEAST_SHARE { 1 } else { count().min(terms / LEAST_SHARE) }
}

/// Runs `task` on every item. Threads take the items in order, one at a time.
pub fn for_each<I: Iterator + Send>(items: I, task: impl Fn(I::Item) + Sync) {
    let threads = count().min(items.size_hint().1.unwrap_or(usize::MAX));
    if threads <= 1 {
        return items.for_each(task);
    }
    let queue = Mutex::new(Some(items));
    let lock = || queue.lock().unwrap_or_else(PoisonError::into_inner);
    let next = || lock().as_mut()?.next();
    run_on(threads, &|| {
        // When one thread fails, the others take no further item.
        let _close = OnDrop(|| *lock() = None);
        while let Some(item) = next() {
            task(item);
        }
    });
}

/// Runs `work` once on each of up to `threads` threads, this one included, under this call's limits.
pub fn run_on(threads: usize, work: &(dyn Fn() + Sync)) {
    let allowed = COUNT.replace(1);
    let _restore = OnDrop(|| COUNT.set(allowed));
    let Some(pool) = (threads > 1).then(|| pool(threads - 1)).flatten() else { return work() };
    let (budget, (working, idle)) = (running_budget(), mpsc::channel::<()>());
    pool.in_place_scope(|scope| {
        for working in std::iter::repeat_n(working, threads - 1) {
            let budget = budget.clone();
            scope.spawn(move |_| {
                let _held = (Call::join(budget), working);
                work();
            });
        }
        work();
        // Only this thread can poll the interrupt, so it goes on doing that until the others are done.
        while budget.is_some() && idle.recv_timeout(POLL_INTERVAL) == Err(mpsc::RecvTimeoutError::Timeout) {
            checkpoint();
        }
    });
}

/// Stops the pool's threads once they are idle. The next parallel call starts new ones.
pub fn release() {
    let mut shared = POOL.lock().unwrap_or_else(PoisonError::into_inner);
    forget_if_inherited(&mut shared);
    *shared = None;
}

/// The pool, and the process that started it.
type SharedPool = Option<(Arc<ThreadPool>, u32)>;

static POOL: Mutex<SharedPool> = Mutex::new(None);

/// A forked child has the pool's memory but none of its threads.
fn forget_if_inherited(shared: &mut SharedPool) {
    std::mem::forget(shared.take_if(|(_, process)| *process != std::process::id()));
}

/// A pool of at least `workers` threads, if the system grants them.
fn pool(workers: usize) -> Option<Arc<ThreadPool>> {
    let mut shared = POOL.lock().unwrap_or_else(PoisonError::into_inner);
    forget_if_inherited(&mut shared);
    if shared.as_ref().is_none_or(|(pool, _)| pool.current_num_threads() < workers) {
        let pool = ThreadPoolBuilder::new().num_threads(workers).build().ok()?;
        *shared = Some((Arc::new(pool), std::process::id()));
    }
    shared.as_ref().map(|(pool, _)| pool.clone())
}

struct OnDrop<F: FnMut()>(F);

impl<F: FnMut()> Drop for OnDrop<F> {
    fn drop(&mut self) {
        self.0();
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runtime::{ErrorKind, catch, raise};

    #[test]
    fn results_keep_their_order() {
        for threads in [1, 3] {
            set_count(threads);
            assert_eq!(map(100, |i| i * i), (0..100).map(|i| i * i).collect::<Vec<_>>());
            assert_eq!(count(), threads);
        }
    }

    #[test]
    fn an_error_on_any_thread_reaches_the_caller() {
        set_count(3);
        let task = |i| if i == 57 { raise(ErrorKind::TooLarge, "57") } else { i };
        assert_eq!(catch(|| map(100, task)).unwrap_err().message, "57");
        assert_eq!(count(), 3);
    }
}
