//! Greatest common divisors.
