//! The C boundary: one module for each header, with no mathematics in it.

mod families;
