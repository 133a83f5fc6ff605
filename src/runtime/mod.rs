//! What every algorithm needs from its surroundings: errors, limits, memory, threads and randomness.

mod allocator;
mod error;
#[cfg(test)]
pub(crate) mod faults;
pub mod headroom;
pub mod limits;
pub mod memory;
mod random;
pub mod threads;

pub use allocator::Metered;
pub use error::{Error, ErrorKind, catch, raise};
pub use limits::checkpoint;
pub use random::Rng;
