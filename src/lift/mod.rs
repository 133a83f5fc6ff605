//! Hensel lifting.
