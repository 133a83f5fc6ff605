//! Cargo builds FLINT as this crate's dependency. Chert itself never links it.
