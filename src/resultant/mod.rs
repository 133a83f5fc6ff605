//! Resultants and discriminants.
