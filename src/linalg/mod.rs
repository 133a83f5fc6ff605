//! Linear algebra over finite fields, and lattice reduction.
