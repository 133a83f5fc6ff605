//! The inner loops of polynomial products.

mod triangle;

pub use triangle::{TILE, Triangle};
