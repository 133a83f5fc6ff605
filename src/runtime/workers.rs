//! The threads that work for calls. A call hires idle ones, starts more if there are too few, and has
//! them to itself: so no call waits for another's work, and no caller's thread ever runs another's.

use std::any::Any;
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use super::float::StandardModes;
use super::process::{self, Lock, Locked};

/// Waking a thread takes about this long, and parallel steps often follow each other more closely.
const SPIN: Duration = Duration::from_micros(50);

type Job<'a> = &'a (dyn Fn() + Sync);

enum Task {
    None,
    Offered(Job<'static>),
    Running,
    Failed(Box<dyn Any + Send>),
    Quit,
}

/// What a worker shares with the call that has hired it.
struct Desk {
    task: Mutex<Task>,
    changed: Condvar,
    /// Counts the changes, for a thread that spins.
    changes: AtomicU32,
}

impl Desk {
    fn task(&self) -> MutexGuard<'_, Task> {
        self.task.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn set(&self, task: Task) {
        *self.task() = task;
        self.changes.fetch_add(1, Relaxed);
        self.changed.notify_one();
    }

    /// The task, once it `is_ready` or the time is up.
    fn wait(&self, timeout: Duration, is_ready: impl Fn(&Task) -> bool) -> MutexGuard<'_, Task> {
        let (start, changes) = (Instant::now(), self.changes.load(Relaxed));
        if !is_ready(&self.task()) {
            while self.changes.load(Relaxed) == changes && start.elapsed() < SPIN {
                thread::yield_now();
            }
        }
        let waited = self.changed.wait_timeout_while(self.task(), timeout, |task| !is_ready(task));
        waited.unwrap_or_else(PoisonError::into_inner).0
    }

    fn serve(&self) {
        let _modes = StandardModes::enter();
        loop {
            let mut task = self.wait(Duration::MAX, |task| matches!(task, Task::Offered(_) | Task::Quit));
            let Task::Offered(job) = std::mem::replace(&mut *task, Task::Running) else { return };
            drop(task);
            self.set(panic::catch_unwind(AssertUnwindSafe(job)).map_or_else(Task::Failed, |()| Task::None));
        }
    }

    /// Withdraws a job that has not begun, or waits for one that has. Tells whether it is over.
    fn finish(&self, timeout: Duration) -> bool {
        let mut task = self.wait(timeout, |task| !matches!(task, Task::Running));
        if let Task::Offered(_) = *task {
            *task = Task::None;
        }
        !matches!(*task, Task::Running)
    }
}

struct Worker {
    desk: Arc<Desk>,
    /// It ends with the system's number for it.
    thread: JoinHandle<i64>,
}

impl Worker {
    /// The thread blocks every signal, which are the caller's to handle, but for its own faults.
    fn start() -> Option<Self> {
        let desk =
            Arc::new(Desk { task: Mutex::new(Task::None), changed: Condvar::new(), changes: 0.into() });
        let shared = desk.clone();
        // SAFETY: the sets are plain data, and this thread gets its own mask back.
        let thread = unsafe {
            let (mut blocked, mut before) = std::mem::zeroed();
            libc::sigfillset(&mut blocked);
            for fault in [libc::SIGSEGV, libc::SIGBUS, libc::SIGILL, libc::SIGFPE, libc::SIGPROF] {
                libc::sigdelset(&mut blocked, fault);
            }
            libc::pthread_sigmask(libc::SIG_BLOCK, &blocked, &mut before);
            let thread =
                thread::Builder::new().name("chert".into()).spawn(move || (shared.serve(), thread_id()).1);
            libc::pthread_sigmask(libc::SIG_SETMASK, &before, std::ptr::null_mut());
            thread
        };
        Some(Self { desk, thread: thread.ok()? })
    }

    fn stop(self) {
        self.desk.set(Task::Quit);
        let Ok(id) = process::uncancelled(|| self.thread.join()) else { return };
        // A join returns a moment before the system has let go of the thread.
        let start = Instant::now();
        while is_listed(id) && start.elapsed() < Duration::from_secs(1) {
            thread::yield_now();
        }
    }
}

fn thread_id() -> i64 {
    #[cfg(target_os = "linux")]
    // SAFETY: the call has no arguments.
    return unsafe { libc::syscall(libc::SYS_gettid) };
    #[cfg(not(target_os = "linux"))]
    0
}

fn is_listed(id: i64) -> bool {
    cfg!(target_os = "linux") && std::path::Path::new(&format!("/proc/self/task/{id}")).exists()
}

/// The workers that no call has hired, and the number of forks before they started.
fn idle() -> Locked<'static, (Vec<Worker>, usize)> {
    static IDLE: Lock<(Vec<Worker>, usize)> = Lock::new((Vec::new(), 0));
    let mut idle = IDLE.lock();
    if idle.1 != process::forks() {
        // A child has their memory, but not their threads.
        std::mem::forget(std::mem::replace(&mut *idle, (Vec::new(), process::forks())));
    }
    idle
}

/// Stops the idle workers, and returns when they are gone. The next parallel call starts new ones.
pub fn release() {
    let workers = std::mem::take(&mut idle().0);
    workers.into_iter().for_each(Worker::stop);
}

/// Hired workers. When it is dropped, none of them has the job any more.
struct Crew(Vec<Worker>);

impl Drop for Crew {
    fn drop(&mut self) {
        for worker in &self.0 {
            worker.desk.finish(Duration::MAX);
            *worker.desk.task() = Task::None;
        }
        idle().0.append(&mut self.0);
    }
}

/// Offers `job` to as many as `count` workers while this thread runs `own`. Then waits for those that
/// took it up, with a call of `meanwhile` after each `interval`, and passes on an error of theirs.
pub(super) fn share(count: usize, job: Job<'_>, own: Job<'_>, interval: Duration, meanwhile: impl Fn()) {
    let mut crew = Crew(Vec::with_capacity(count));
    let mut idle = idle();
    let kept = idle.0.len().saturating_sub(count);
    crew.0.extend(idle.0.drain(kept..));
    drop(idle);
    crew.0.extend((crew.0.len()..count).map_while(|_| Worker::start()));
    // SAFETY: the crew is dropped before the job's borrows end, also by an error.
    let job = unsafe { std::mem::transmute::<Job<'_>, Job<'static>>(job) };
    crew.0.iter().for_each(|worker| worker.desk.set(Task::Offered(job)));
    own();
    for worker in &crew.0 {
        while !worker.desk.finish(interval) {
            meanwhile();
        }
        let outcome = std::mem::replace(&mut *worker.desk.task(), Task::None);
        if let Task::Failed(error) = outcome {
            panic::resume_unwind(error);
        }
    }
}
