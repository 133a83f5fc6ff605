//! Division.
