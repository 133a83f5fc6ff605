//! The inner loops of polynomial products.

#[cfg(target_arch = "x86_64")]
pub mod digits;
mod gather;
mod limbs;
mod marks;
pub mod rank;
pub mod sort;
mod triangle;

pub use gather::gather;
pub use limbs::add_limb_product;
pub use marks::Marks;
pub use triangle::{TILE, Triangle};
