//! Methods that are off the main path, and stay because a C name calls for them.

pub mod berlekamp;
