//! The inner loops of polynomial products.

#[cfg(target_arch = "x86_64")]
pub mod digits;
mod marks;
pub mod sort;
mod triangle;

pub use marks::Marks;
pub use triangle::{TILE, Triangle};
