//! Packed exponents and monomial orders, as in section 2 of Schultz's "Algorithms for multivariate
//! polynomials".
//!
//! An [`Order`] is a table of fields. A [`Layout`] packs those fields at one width into words, least
//! significant first, so that monomials multiply by adding words and compare by comparing them under
//! a mask. The top bit of every field stays clear, to show an overflow or a borrow.

mod bounds;
mod layout;
mod order;
mod packing;
mod powers;
#[cfg(test)]
mod tests;
mod words;

pub use layout::Layout;
pub use order::{Block, BlockKind, Field, Order};
pub use packing::Exponents;
pub(crate) use words::with_words;
pub use words::{Fixed, Words};
