//! Computing the pieces of a result on several threads, and joining them in order.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::mpoly::prelude::*;
use crate::ring::accumulate::Sums;

/// Waking a thread takes some tens of microseconds, so each is given ten times that much work.
const NANOSECONDS_PER_THREAD: f64 = 300_000.0;

/// The threads that are worth using for work of this cost.
pub fn threads_for(nanoseconds: f64) -> usize {
    threads::count().min((nanoseconds / NANOSECONDS_PER_THREAD) as usize).max(1)
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Whether `run` holds for every task. Each thread has a state of its own, from `start`.
pub fn all<T, S>(
    threads: usize,
    tasks: impl Iterator<Item = T> + Send,
    start: impl Fn() -> S + Sync,
    run: impl Fn(&mut S, T) -> bool + Sync,
) -> bool {
    /// Stops the other threads when it is dropped: at a failure, or by an error.
    struct Alarm<'a>(&'a AtomicBool);
    impl Drop for Alarm<'_> {
        fn drop(&mut self) {
            self.0.store(true, Relaxed);
        }
    }
    let (tasks, failed) = (Mutex::new(tasks), AtomicBool::new(false));
    let next = || if failed.load(Relaxed) { None } else { lock(&tasks).next() };
    threads::run_on(threads, &|| {
        let (alarm, mut state) = (Alarm(&failed), start());
        if std::iter::from_fn(next).all(|task| run(&mut state, task)) {
            std::mem::forget(alarm);
        }
    });
    !failed.into_inner()
}

/// The pieces that are done but not yet joined.
struct Backlog<E> {
    /// Absent while a thread is appending to it.
    result: Option<Poly<E>>,
    joined: usize,
    waiting: BTreeMap<usize, Poly<E>>,
    /// Empty buffers, to be used again while they are in the cache.
    spare: Vec<Poly<E>>,
}

/// Appends to `result` the terms that `run` gives for each task, in the order of the tasks.
pub fn join<E: Send, T, S>(
    threads: usize,
    mut result: Poly<E>,
    tasks: impl Iterator<Item = T> + Send,
    start: impl Fn() -> S + Sync,
    run: impl Fn(&mut S, T, &mut Poly<E>) + Sync,
) -> Poly<E> {
    if threads == 1 {
        let mut state = start();
        tasks.for_each(|task| run(&mut state, task, &mut result));
        return result;
    }
    let backlog =
        Mutex::new(Backlog { result: Some(result), joined: 0, waiting: BTreeMap::new(), spare: Vec::new() });
    all(threads, tasks.enumerate(), start, |state, (index, task)| {
        let mut piece = lock(&backlog).spare.pop().unwrap_or_default();
        run(state, task, &mut piece);
        hand_in(&backlog, index, piece);
        true
    });
    lock(&backlog).result.take().expect("no thread is appending")
}

/// No thread waits: if another is appending, that one will come to this piece too.
fn hand_in<E>(backlog: &Mutex<Backlog<E>>, index: usize, piece: Poly<E>) {
    let mut state = lock(backlog);
    state.waiting.insert(index, piece);
    let Some(mut result) = state.result.take() else { return };
    while let Some(mut piece) = {
        let next = state.joined;
        state.waiting.remove(&next)
    } {
        drop(state);
        memory::reserve(&mut result.coeffs, piece.coeffs.len());
        memory::reserve(&mut result.exps, piece.exps.len());
        result.coeffs.append(&mut piece.coeffs);
        result.exps.append(&mut piece.exps);
        state = lock(backlog);
        state.joined += 1;
        state.spare.push(piece);
    }
    state.result = Some(result);
}

/// Appends the values of the cells to a polynomial that has their monomials already, and drops
/// the terms that are zero.
pub fn take_terms<E: Default + PartialEq>(sums: &mut dyn Sums<E>, cells: &[u32], target: &mut Poly<E>) {
    let start = target.len();
    sums.take(cells, &mut target.coeffs);
    drop_zeros_from(target, start);
}

/// Drops the zeros among the terms from `start` on, with no branch on where they lie.
#[inline]
pub fn drop_zeros_from<E: Default + PartialEq>(target: &mut Poly<E>, start: usize) {
    let zero = E::default();
    let Some(skipped) = target.coeffs[start..].iter().position(|coeff| *coeff == zero) else { return };
    let (words, mut kept) = (target.view().words(), start + skipped);
    let (coeffs, exps) = (&mut target.coeffs[..], &mut target.exps[..]);
    with_words!(words, |words| for index in kept + 1..coeffs.len() {
        let (is_kept, words) = (coeffs[index] != zero, words.count());
        coeffs.swap(kept, index);
        (0..words).for_each(|word| exps[kept * words + word] = exps[index * words + word]);
        kept += usize::from(is_kept);
    });
    target.coeffs.truncate(kept);
    target.exps.truncate(kept * words);
}
