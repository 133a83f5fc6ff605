//! What every algorithm needs from its surroundings: errors, limits, memory, threads and randomness.

mod error;
pub mod limits;
pub mod memory;
mod random;
pub mod threads;

pub use error::{Error, ErrorKind, catch, raise};
pub use limits::checkpoint;
pub use random::Rng;
