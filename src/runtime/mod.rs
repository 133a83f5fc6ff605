//! What every algorithm needs from its surroundings: errors, limits, memory, threads, randomness and routes.

mod allocator;
mod error;
#[cfg(test)]
pub(crate) mod faults;
mod float;
pub mod headroom;
pub mod limits;
pub mod memory;
pub mod process;
mod random;
pub mod route;
pub mod threads;
pub mod trace;
mod workers;

pub use allocator::Metered;
pub use error::{Error, ErrorKind, catch, or_undo, raise};
pub use float::StandardModes;
pub use limits::checkpoint;
pub use random::Rng;
pub use route::{Miss, Outcome, Route};
pub(crate) use route::{methods, route};

/// Runs a function when it is dropped, also by an error.
struct OnDrop<F: FnMut()>(F);

impl<F: FnMut()> Drop for OnDrop<F> {
    fn drop(&mut self) {
        self.0();
    }
}
